"""The angles of sloping members, with their sines and cosines, listed before they are used."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from worked.exact.geometry import Direction
from worked.exact.numbers import magnitude
from worked.methods.slopes import slope_of
from worked.methods.terms import ratio_value
from worked.methods.working import Working
from worked.statics.free_body import Action
from worked.trace.building import equals, given
from worked.trace.expression import Group, Name, Quotient, Trig
from worked.trace.steps import Line, phrase

_NAMED = 6


def list_angles(working: Working, actions: Iterable[Action]) -> None:
    """Of the members among these that will be resolved by an angle not yet stated."""
    if working.conventions.slopes != "angles":
        return
    groups: dict[float, list[tuple[str, Direction]]] = defaultdict(list)
    for action in actions:
        direction = action.direction
        if action.role != "member" or direction is None:
            continue
        by_angle = direction.is_sloping and needs_working(direction, fractions=False)
        if by_angle and working.once(f"angle of {action.key}"):
            groups[round(direction.incline, 9)].append((working.name(action.key).sub, direction))
    if groups:
        working.say("angles", count=sum(map(len, groups.values())))
    for group in groups.values():
        labels = tuple(label for label, _ in group)
        lead = phrase("angle", members=labels[:_NAMED], more=len(labels[_NAMED:]))
        direction = group[0][1]
        found = replace(angle_line(direction), lead=lead)
        if working.conventions.products != "spelt":
            working.step("geometry", found)
            continue
        angle, unit = slope_of(direction).angle, direction.unit
        sine = equals(Trig("sin", angle), ratio_value(working, magnitude(unit.y)))
        cosine = equals(Trig("cos", angle), ratio_value(working, magnitude(unit.x)))
        working.step(
            "geometry",
            found,
            Line(sine, after=phrase("and", other=cosine)),
            Line(cosine, printed=False),
        )


def needs_working(direction: Direction, fractions: bool) -> bool:
    """Whether a sloping line is resolved by an angle that has to be found from its slope."""
    slope = slope_of(direction)
    return not slope.by_sides(fractions) and slope.degrees.is_number


def angle_line(direction: Direction) -> Line:
    run = direction.slope
    gradient = Group(Quotient(given(magnitude(run.y)), given(magnitude(run.x)), inline=True))
    return Line(equals(Name("θ"), Trig("atan", gradient), slope_of(direction).angle))
