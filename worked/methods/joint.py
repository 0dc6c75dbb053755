"""One joint of a truss: its free body and the equations that it gives."""

from collections.abc import Collection

from worked.methods.angles import list_angles
from worked.methods.choosing import isolating
from worked.methods.equations import solve_for
from worked.methods.force_triangle import by_triangle
from worked.methods.simultaneous import solve_together, write_down
from worked.methods.sketching import free_body
from worked.methods.working import Working
from worked.statics.free_body import Equation, FreeBody
from worked.trace.steps import phrase


def can_finish(working: Working, body: FreeBody) -> bool:
    lines = [
        action.direction.slope
        for action in body.actions
        if action.size is None and action.key not in working.known and action.direction
    ]
    return len(lines) == 1 or (len(lines) == 2 and lines[0].cross(lines[1]) != 0)


def needs_pair(working: Working, body: FreeBody) -> bool:
    """Whether both unknowns slope, so that neither direction gives one alone."""
    open_ = [a for a in body.actions if a.size is None and a.key not in working.known]
    return len(open_) == 2 and all(a.direction and a.direction.is_sloping for a in open_)


def open_joint(working: Working, body: FreeBody, title: str = "title.joint") -> None:
    working.stage(phrase(title, joint=body.points[0]), free_body(working, body), level=2)
    list_angles(working, (a for a in body.actions if working.known.get(a.key) != 0))


def solve_joint(working: Working, body: FreeBody, wanted: Collection[str] | None = None) -> None:
    """Finds what is wanted here, and no other unknown unless it stands in the way."""
    open_joint(working, body)
    unknown = body.unknowns(working.known)
    wanted = [key for key in unknown if wanted is None or key in wanted]
    if not can_finish(working, body):
        choice = next(filter(None, (isolating(working, body, key, unknown) for key in wanted)))
        solve_for(working, body, choice.equation, choice.key)
        return
    triangles = working.conventions.force_triangles and not working.carrying
    if triangles and len(wanted) == 2 and by_triangle(working, body):
        return
    equations = [body.forces("y"), body.forces("x")]
    if not working.conventions.inspection:
        equations.reverse()
    if needs_pair(working, body):
        if working.conventions.inspection:
            working.say("assume.both", members=tuple(map(working.name, unknown)))
        solve_together(working, [write_down(working, body, each) for each in equations])
        return
    while any(key not in working.known for key in wanted):
        ready = [each for each in equations if len(each.unknowns(working.known)) == 1]
        equation = min(ready, key=lambda each: _rank(working, each, wanted, len(unknown) == 1))
        solve_for(working, body, equation, equation.unknowns(working.known)[0])
        equations.remove(equation)


def _rank(
    working: Working, equation: Equation, wanted: Collection[str], last: bool
) -> tuple[bool, int]:
    return equation.unknowns(working.known)[0] not in wanted, len(equation.terms) if last else 0
