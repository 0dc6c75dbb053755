"""A beam: reactions, shear, moments, peaks and diagrams."""

from dataclasses import replace

from sympy import Expr

from worked.exact.numbers import ZERO, total
from worked.methods import curves, key_values, peaks, reactions
from worked.methods.apart import assembly_of, sources_of
from worked.methods.planning import Planner
from worked.methods.results import result_line
from worked.methods.sketching import free_body
from worked.methods.stating import stated, sum_of
from worked.methods.symmetry import mirror_of
from worked.methods.varying_loads import list_resultants
from worked.methods.working import Working
from worked.problem.model import DistributedLoad, Load, PointLoad
from worked.statics.solution import solve_exactly
from worked.trace.building import given, signed
from worked.trace.sketch import Diagrams
from worked.trace.steps import Phrase, Picture, phrase


def solve(working: Working) -> None:
    stretches, conventions = working.forces.stretches, working.conventions
    if working.problem.method == "superposition" and len(working.problem.loads) > 1:
        _superpose(working)
        peaks.zero_shear(working)
    else:
        _reactions(working)
        if curves.is_present(stretches, "axial"):
            working.stage(phrase("title.axial"))
            working.say("axial.sign", positive=conventions.axial)
            key_values.along_the_beam(working, "axial")
        working.stage(phrase("title.shear"))
        working.say("shear.sign")
        key_values.along_the_beam(working, "shear")
        peaks.zero_shear(working)
        working.stage(phrase("title.moment"))
        key_values.moments(working)
    peaks.greatest_moments(working)
    flexures = curves.contraflexure(working)
    if working.problem.functions:
        curves.functions(working, stretches)
    working.stage(phrase("title.diagrams"))
    caption = phrase(
        "caption.diagrams", side=conventions.diagram, positive=conventions.bending, frame=False
    )
    working.add(Picture(_diagrams(working, flexures), caption))


def _reactions(working: Working) -> None:
    list_resultants(working)
    whole = reactions.open_whole(working)
    reactions.by_equilibrium(working, whole, mirror_of(working) is not None)
    keys = reactions.reaction_keys(working)
    if len(working.problem.hinges) < 2:
        Planner(working, [whole, *reactions.hinge_sides(working)], whole).find(keys)
        return
    # With a span hung between hinges, it is quicker to take the beam apart.
    parts = sources_of(assembly_of(working), "title.part")
    if not curves.is_present(working.forces.stretches, "axial"):
        sideways = (key for part in parts for key in part.body.unknowns(working.known))
        working.known |= {
            key: ZERO for key in sideways if key.startswith("pin.") and key.endswith(".x")
        }
    working.say("beam.apart")
    Planner(working, [*parts, whole], whole).find(keys)


def _diagrams(working: Working, flexures: list[Expr]) -> Diagrams:
    stretches, left = working.forces.stretches, next(iter(working.problem.points.values())).x
    turning = [peaks.position(working, peak) for peak, _ in peaks.inner_peaks(working)]
    stations = {"axial": [], "shear": turning, "moment": flexures}
    shown = ["axial"] * curves.is_present(stretches, "axial") + ["shear", "moment"]
    return Diagrams(
        free_body(working, working.bodies.whole),
        tuple(
            curves.diagram(working, q, stretches, [total((left, x)) for x in stations[q]])
            for q in shown
        ),
    )


def _superpose(working: Working) -> None:
    """Each load on a beam of its own, and then the sums."""
    problem, conventions = working.problem, working.conventions
    working.stage(phrase("title.superposition"))
    working.say("superposition", count=len(problem.loads), positive=conventions.bending)
    parts = []
    for number, load in enumerate(problem.loads, 1):
        part = Working(solve_exactly(replace(problem, loads=(load,))), conventions)
        part.naming.suffix, part.equations = str(number), working.equations
        _reactions(part)
        part.add(Picture(_diagrams(part, []), small=True))
        working.adopt(part, phrase("title.one.load", number=number, load=_described(working, load)))
        working.equations = part.equations
        parts.append(part)
    working.stage(phrase("title.together"))
    for key in reactions.reaction_keys(working):
        shares = [part.known[key] for part in parts if part.known[key] != 0]
        working.learn(key, total(shares))
        terms = [signed(working.sense(key) * share) for share in shares]
        if shares:
            working.step("sum", result_line(working, key, sum_of(working, terms)), finds=(key,))
    for quantity in ("axial", "shear", "moment"):
        if curves.is_present(working.forces.stretches, quantity):
            working.stage(phrase(f"title.{quantity}"), level=2)
            _sums(working, parts, quantity)


def _sums(working: Working, parts: list[Working], quantity: str) -> None:
    sense = {"moment": key_values.BENDING, "axial": key_values.AXIAL}.get(quantity)
    for station in key_values.stations(working):
        lines = []
        for names, stretch in station.readings(working, quantity):
            index = station.index - (stretch is station.left)
            shares = [part.forces.stretches[index].at(quantity, station.point) for part in parts]
            terms = [signed(share) for share in shares if share != 0]
            if terms:
                value = stretch.at(quantity, station.point)
                lines.append(stated(working, quantity, names, terms, value, sense))
        if lines:
            working.step(quantity, *lines, finds=station.keys(working, quantity))


def _described(working: Working, load: Load) -> Phrase:
    units = working.problem.units
    if isinstance(load, DistributedLoad):
        return phrase("load.spread", start=load.path[0], end=load.path[-1])
    unit = units.force if isinstance(load, PointLoad) else units.moment
    return phrase("load.point", size=given(load.size, unit), at=load.at)
