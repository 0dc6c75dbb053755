"""Chooses the method, and holds what it finds against the matrix solution."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import count

from worked.exact.numbers import approx
from worked.methods import beam, cases, counting, frame, joints, pinned_frame
from worked.methods.sections import Sections
from worked.methods.summary import truss_summary
from worked.methods.working import RouteError, Working
from worked.statics.solution import Forces
from worked.trace.conventions import Conventions
from worked.trace.evaluation import holds
from worked.trace.export import exact_maths
from worked.trace.steps import Line, Stage, Step, Trace, phrase

_AGREEMENT = 1e-9


def _truss(working: Working) -> None:
    if working.problem.method == "sections":
        Sections(working).solve()
    else:
        joints.solve(working)
    truss_summary(working)


METHODS: dict[str, Callable[[Working], None]] = {
    "truss": _truss,
    "pinned-frame": pinned_frame.solve,
    "beam": beam.solve,
    "frame": frame.solve,
}


def trace_of(solved: Mapping[str | None, Forces], conventions: Conventions) -> Trace:
    """For each case by its name; a problem with no cases has the one name None."""
    routes = {name: _route(forces, conventions) for name, forces in solved.items()}
    named = {name: stages for name, stages in routes.items() if name is not None}
    return _numbered(cases.merge(named) if named else routes[None])


def _route(forces: Forces, conventions: Conventions) -> list[Stage]:
    working = Working(forces, conventions)
    try:
        counting.count(working)
        if forces.problem.loads:
            METHODS[forces.problem.kind](working)
        else:
            working.step("unloaded", phrase("unloaded"), finds=tuple(forces.answers))
        verify(working)
    except RouteError as error:
        raise forces.problem.refusal(
            "kind",
            f"No sheet was made, because its working could not be confirmed: {error}.",
            "This is a fault in worked, not in the file; please report it with the file.",
        ) from error
    if working.leaned_on_proportions:
        values = tuple(
            (x.name, f"{x.value:g}")
            for x in forces.problem.letters
            if x.name in forces.problem.stated
        )
        working.say("proportions", values=values)
    return working.stages


def verify(working: Working) -> None:
    """With letters, at a second set of values too, so that a lucky agreement does not pass."""
    others = working.proportions.samples[:1] if working.problem.letters else []
    for letters in (None, *others):
        pairs = {
            key: (approx(value, letters), approx(working.truth[key], letters))
            for key, value in working.known.items()
        }
        scale = max((abs(true) for _, true in pairs.values()), default=0)
        for key, (found, true) in pairs.items():
            if abs(found - true) > _AGREEMENT * max(abs(true), 1e-3 * scale):
                raise RouteError(f"it gives {found:.6g} for {key}, and the matrix {true:.6g}")
    for step in (step for stage in working.stages for step in stage.steps):
        for item in step.items:
            if isinstance(item, Line) and not holds(item.maths):
                raise RouteError(f"the line {exact_maths(item.maths)} is not true")


def _numbered(stages: list[Stage]) -> Trace:
    numbers = count(1)
    return Trace(
        tuple(
            replace(
                stage,
                entries=tuple(
                    replace(entry, number=next(numbers)) if isinstance(entry, Step) else entry
                    for entry in stage.entries
                ),
            )
            for stage in stages
        )
    )
