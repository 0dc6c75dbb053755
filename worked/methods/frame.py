"""A rigid-jointed frame: reactions, moments, end forces, axial force and shear, and diagrams."""

from worked.exact.numbers import approx, magnitude, tidy
from worked.methods import curves, frame_moments, reactions, resolving
from worked.methods.apart import assembly_of, take_apart
from worked.methods.counting import has_loop, in_pieces
from worked.methods.end_forces import EndForces, runs_of
from worked.methods.faces import faces_of, oriented
from worked.methods.planning import Planner, Source, independent
from worked.methods.simultaneous import solve_together, write_down
from worked.methods.sketching import outline
from worked.methods.stating import unit_of, valued
from worked.methods.symmetry import mirror_of
from worked.methods.varying_loads import list_resultants
from worked.methods.working import Working
from worked.problem.model import label_of
from worked.statics.free_body import Equation
from worked.statics.internal import QUANTITIES, Stretch, candidates, extreme
from worked.trace.expression import Num
from worked.trace.sketch import Diagrams
from worked.trace.steps import Listing, Phrase, Picture, phrase


def solve(working: Working) -> None:
    conventions = working.conventions
    list_resultants(working)
    assembly = assembly_of(working) if has_loop(working) or in_pieces(working) else None
    if assembly:
        take_apart(working, assembly)
    else:
        _reactions(working)
    parts = assembly.parts if assembly else []
    ties = {frozenset(link) for part in parts if part.two_force for link in part.links}
    portal, others = oriented(working, ties)
    bending = [s for s in (*portal, *others) if frozenset((s.start, s.end)) not in ties]
    working.stage(phrase("title.moment"))
    faces = faces_of([s for s in others if frozenset((s.start, s.end)) not in ties])
    working.say(
        "faces",
        portal=bool(portal),
        under=faces.get("under", ()),
        right=faces.get("right", ()),
        sagging=conventions.bend > 0,
        bends=any(s.at("moment", p) != 0 for s in bending for p in (s.start, s.end)),
    )
    frame_moments.moments(working, bending, assembly.side if assembly else working.bodies.side)
    ends = EndForces(working, runs_of(working, bending), assembly)
    ends.solve()
    resolving.resolve(working, ends)
    resolving.peaks_inside(working, bending)
    if working.problem.functions:
        curves.functions(working, bending)
    _summary(working, [*portal, *others])


def _reactions(working: Working) -> None:
    whole = reactions.open_whole(working)
    sides = reactions.hinge_sides(working)
    if sides or working.conventions.numbered:
        _numbered(working, whole, sides)
    else:
        reactions.by_equilibrium(working, whole, mirror_of(working) is not None)


def _numbered(working: Working, whole: Source, sides: list[Source]) -> None:
    """The whole frame's three equations and one for each hinge, then solved in a good order."""
    body, known = whole.body, working.known
    pivot = max(working.problem.supports, key=lambda support: support.kind != "roller").at
    turning = body.moments(working.problem.points[pivot], pivot)
    chosen: list[tuple[Source, Equation]] = [
        (whole, e) for e in (body.forces("y"), body.forces("x"), turning)
    ]

    def effort(option: tuple[Source, Equation]) -> tuple[int, int]:
        unknown = {*option[1].unknowns(known)}
        alone = len(unknown) == 1 or len(turning.unknowns(known)) == 1
        return 0 if alone else len(unknown | {*turning.unknowns(known)}), len(option[1].terms)

    for option in sorted(((side, side.equations(working)[0]) for side in sides), key=effort):
        if independent(working, [equation for _, equation in (*chosen, option)]):
            chosen.append(option)
    working.say("equations", hinges=len(chosen) - 3)
    planner, numbered = Planner(working, [], whole), []
    for source, equation in chosen:
        planner.turn_to(source)
        opening = (
            phrase("hinge.equation", hinge=source.hinge) if source.hinge else phrase("nothing")
        )
        numbered.append(write_down(working, source.body, equation, opening, reduce=False))
    if len(chosen) > 3:
        working.stage(phrase("title.solving"), level=2)
    solve_together(working, numbered)


def _range(working: Working, stretch: Stretch, quantity: str) -> Num | Phrase:
    first, last = (
        Num(valued(working, quantity, stretch.at(quantity, point)).value, "result")
        for point in (stretch.start, stretch.end)
    )
    inside = stretch.peaks if quantity == "moment" else []
    peaks = tuple(Num(valued(working, quantity, peak.moment).value, "result") for peak in inside)
    if first == last and not peaks:
        return first
    return phrase("range", first=first, last=last, peaks=peaks)


def _summary(working: Working, stretches: list[Stretch]) -> None:
    problem, conventions = working.problem, working.conventions
    working.stage(phrase("title.summary"))
    rows = tuple(
        (label_of((s.start, s.end)), *(_range(working, s, q) for q in QUANTITIES))
        for s in stretches
    )
    units = {q: "" if problem.letters else unit_of(working, q) for q in QUANTITIES}
    head = (phrase("caption.diagram", quantity=q, unit=units[q]) for q in QUANTITIES)
    working.add(Listing((phrase("head.member"), *head), rows, "lccc"))
    peaks = candidates(stretches)
    peak = max((extreme(peaks, 1), extreme(peaks, -1)), key=lambda p: abs(approx(p.moment)))
    gaps = (magnitude(peak.moment) - magnitude(p.moment) for p in peaks)
    if peak.moment != 0:
        stretch = peak.stretch
        said = phrase(
            "peak.frame",
            moment=valued(working, "moment", peak.moment),
            at=peak.point,
            member=label_of((stretch.start, stretch.end)),
            certain=all(working.is_certain(tidy(gap)) for gap in gaps),
        )
        working.step("peak", said, finds=("moment.max", "moment.min"))
    working.stage(phrase("title.diagrams"))
    shown = [q for q in QUANTITIES if curves.is_present(stretches, q)] or ["moment"]
    drawing = Diagrams(
        outline(problem, working.bodies.whole),
        tuple(curves.diagram(working, q, stretches) for q in shown),
    )
    caption = phrase(
        "caption.diagrams", side=conventions.diagram, positive=conventions.bending, frame=True
    )
    working.add(Picture(drawing, caption))
