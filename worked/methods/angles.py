"""The angles of sloping members, with their sines and cosines, listed before they are used."""

from collections import defaultdict
from collections.abc import Iterable

from worked.exact.geometry import Direction
from worked.exact.numbers import magnitude
from worked.methods.slopes import slope_of
from worked.methods.terms import ratio_value
from worked.methods.working import Working
from worked.statics.free_body import Action
from worked.trace.building import equals, given
from worked.trace.expression import Group, Name, Quotient, Trig
from worked.trace.steps import Line, phrase

_NAMED = 8


def list_angles(working: Working, actions: Iterable[Action]) -> None:
    """Of the members among these that will be resolved by an angle not yet stated."""
    if working.conventions.slopes != "angles":
        return
    groups: dict[float, list[tuple[str, Direction]]] = defaultdict(list)
    for action in actions:
        direction = action.direction
        if action.role != "member" or action.key in working.angled or direction is None:
            continue
        if direction.is_sloping and not slope_of(direction).by_sides(False):
            working.angled.add(action.key)
            groups[round(direction.incline, 9)].append((working.name(action.key).sub, direction))
    for group in groups.values():
        labels = tuple(label for label, _ in group)
        every = len(groups) == 1 and len(labels) > _NAMED
        opening = phrase("angle", members=labels[:_NAMED], more=len(labels[_NAMED:]), every=every)
        working.step("geometry", opening, *angle_lines(working, group[0][1]))


def angle_lines(working: Working, direction: Direction) -> list[Line]:
    angle, run, unit = slope_of(direction).angle, direction.slope, direction.unit
    gradient = Group(Quotient(given(magnitude(run.y)), given(magnitude(run.x)), inline=True))
    found = Line(equals(Name("θ"), Trig("atan", gradient), angle))
    if working.conventions.products != "spelt":
        return [found]
    sine = equals(Trig("sin", angle), ratio_value(working, magnitude(unit.y)))
    cosine = equals(Trig("cos", angle), ratio_value(working, magnitude(unit.x)))
    return [found, Line(cosine, lead=phrase("and", first=sine))]
