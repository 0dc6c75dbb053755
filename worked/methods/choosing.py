"""Which equation of a free body gives one unknown by itself."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import combinations

from worked.exact.geometry import Direction, Vec, meeting_point
from worked.exact.numbers import sign
from worked.methods.terms import live
from worked.methods.working import Working
from worked.statics.free_body import Action, Equation, FreeBody


@dataclass(frozen=True)
class Choice:
    key: str
    equation: Equation
    centre: Vec | None = None
    meeting: tuple[Action, Action] | None = None
    """The two lines that fix the centre, where it is no named point."""

    def effort(self, working: Working) -> float:
        extra = {"moment": 0.5, "along": 2.5}.get(self.equation.kind, 0)
        return len(live(working, self.equation.terms)) + extra + (4 if self.meeting else 0)


def isolating(working: Working, body: FreeBody, key: str, others: Collection[str]) -> Choice | None:
    """The shortest equation that holds `key` and none of the `others`."""
    rest = [action for action in body.actions if action.key in others and action.key != key]
    found = [
        choice
        for choice in _candidates(working, body, key, rest)
        if key in choice.equation.coefficients
        and not any(action.key in choice.equation.coefficients for action in rest)
    ]
    return min(found, key=lambda choice: choice.effort(working), default=None)


def _candidates(working: Working, body: FreeBody, key: str, rest: list[Action]) -> Iterator[Choice]:
    lines = [(action, action.direction) for action in rest if action.direction]
    crossing = next(
        (pair for pair in combinations(lines, 2) if pair[0][1].slope.cross(pair[1][1].slope) != 0),
        None,
    )
    if crossing is None:
        if not lines or not lines[0][1].is_sloping:
            yield Choice(key, body.forces("x"))
            yield Choice(key, body.forces("y"))
        else:
            yield Choice(
                key,
                body.forces_along(
                    _rightwards(lines[0][1]), _label(working, lines[0][0]), square=True
                ),
            )
    if len(lines) < len(rest) or not body.stretches:
        return
    if crossing is None:
        for name in _points_on(working, body, key, [action for action, _ in lines]):
            centre = working.problem.points[name]
            yield Choice(key, body.moments(centre, name), centre)
        return
    (a, along_a), (b, along_b) = crossing
    meet = meeting_point(a.at, along_a.slope, b.at, along_b.slope)
    if meet is not None and all((meet - c.at).cross(way.slope) == 0 for c, way in lines):
        name = name_at(working, meet)
        yield Choice(key, body.moments(meet, name), meet, None if name else (a, b))


def _rightwards(direction: Direction) -> Direction:
    """So that square to it on its left is upwards."""
    return direction if sign(direction.slope.x) > 0 else -direction


def _label(working: Working, action: Action) -> str:
    return (
        working.name(action.key).sub
        if action.role == "member"
        else f"the reaction at {action.point}"
    )


def name_at(working: Working, place: Vec) -> str:
    x, y = place.floats
    for name, at in working.problem.points.items():
        near = abs(at.floats[0] - x) + abs(at.floats[1] - y) <= 1e-9 * (abs(x) + abs(y) + 1e-9)
        if near and (at - place).is_zero:
            return name
    return ""


def _points_on(working: Working, body: FreeBody, key: str, lines: list[Action]) -> list[str]:
    """Points worth taking moments about that lie on all these parallel lines."""
    if lines:
        names = [lines[0].point, name_at(working, lines[0].far) if lines[0].far else None]
    else:
        names = [action.point for action in body.actions if action.key == key]
    points = working.problem.points
    return [
        name
        for name in dict.fromkeys(names)
        if name
        and all(a.direction and (points[name] - a.at).cross(a.direction.slope) == 0 for a in lines)
    ]


def next_choice(
    working: Working, body: FreeBody, wanted: Collection[str] | None = None
) -> Choice | None:
    """The easiest unknown that this body gives outright."""
    unknown = body.unknowns(working.known)
    keys = [key for key in unknown if wanted is None or key in wanted]
    found = [choice for key in keys if (choice := isolating(working, body, key, unknown))]
    turned = any(name == body.name and kind.startswith("moment") for name, kind in working.spent)
    forces = ("x", "y") if working.conventions.products == "units" else ("y", "x")
    order = (*forces, "moment", "along") if turned else ("moment", *forces, "along")

    def preference(choice: Choice) -> tuple[int, int, float]:
        """Moments once, about the point with most unknowns, as a teacher begins; then forces."""
        removed = sum(a.point == choice.equation.about and a.size is None for a in body.actions)
        rank = len(order) if choice.meeting else order.index(choice.equation.kind)
        return rank, -removed, choice.effort(working)

    return min(found, key=preference, default=None)
