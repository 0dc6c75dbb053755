"""Finds, on the sheet, a centre of moments that is no point of the structure."""

from dataclasses import replace

from sympy import Expr

from worked.exact.geometry import Vec
from worked.exact.numbers import magnitude, sign, total
from worked.methods.choosing import Choice, name_at
from worked.methods.slopes import slope_of
from worked.methods.working import Working
from worked.statics.free_body import Action
from worked.trace.building import Signed, added, equals, given, signed, times
from worked.trace.expression import Group, Name, Node, Num, Quotient, Trig
from worked.trace.sketch import Centre
from worked.trace.steps import Line, phrase


def named(working: Working, choice: Choice) -> Choice:
    """With a letter lent to its centre, if that has no name."""
    if not choice.meeting or choice.equation.about:
        return choice
    return replace(choice, equation=replace(choice.equation, about=working.naming.lend("OQZXY")))


def centre_of(choice: Choice) -> list[Centre]:
    if choice.centre is None:
        return []
    through = tuple(action.point for action in choice.meeting or () if action.point)
    return [Centre(choice.equation.about, choice.centre, through)]


def locate(working: Working, choice: Choice) -> None:
    """From a point on the flatter line: the gap between the two, over how fast it closes."""
    if not choice.meeting or choice.centre is None:
        return
    base, other = sorted(choice.meeting, key=lambda a: a.direction.incline if a.direction else 0)
    start, opposite = _facing_ends(base, other)
    offset, unit = choice.centre - start, working.problem.units.length
    across, up = Name("d", "", magnitude(offset.x)), Name("e", "", magnitude(offset.y))
    lines = []
    if offset.x != 0:
        upright = other.direction is not None and other.direction.slope.x == 0
        sides = [] if upright else [_closing(base, other, start, opposite)]
        lines.append(Line(equals(across, *sides, Num(magnitude(offset.x), "result", unit))))
    if offset.y != 0:
        rise = times(Num(magnitude(offset.x)), _gradient(base)[1])
        lines.append(Line(equals(up, rise, Num(magnitude(offset.y), "result", unit))))
    opening = phrase(
        "locate",
        centre=choice.equation.about,
        forces=tuple(working.name(action.key) for action in choice.meeting),
        start=name_at(working, start),
        across=("", "right", "left")[sign(offset.x)],
        up=("", "above", "below")[sign(offset.y)],
        d=across,
        e=up,
        closing=other.direction is not None and other.direction.slope.x != 0,
    )
    working.step("geometry", opening, *lines)


def _facing_ends(base: Action, other: Action) -> tuple[Vec, Vec]:
    pairs = [(a, b) for a in (base.at, base.far) if a for b in (other.at, other.far) if b]
    return next(((a, b) for a, b in pairs if (b - a).x == 0), pairs[0])


def _gradient(action: Action) -> Signed:
    assert action.direction is not None
    run = action.direction.slope
    way = sign(run.x) * sign(run.y)
    if action.direction.degrees is not None:
        return way, Trig("tan", slope_of(action.direction).angle)
    return way, Quotient(given(magnitude(run.y)), given(magnitude(run.x)))


def _steepness(action: Action) -> Expr:
    assert action.direction is not None
    return action.direction.slope.y / action.direction.slope.x


def _closing(base: Action, other: Action, start: Vec, opposite: Vec) -> Node:
    step = opposite - start
    gap: list[Signed] = [signed(step.y, "given")] if step.y != 0 else []
    if step.x != 0:
        way, gradient = _gradient(other)
        gap.append((-way * sign(step.x), Group(times(given(magnitude(step.x)), gradient))))
    height = sign(total((step.y, -step.x * _steepness(other))))
    rate = sign(total((_steepness(other), -_steepness(base))))
    slopes = [
        (k * rate * w, n) for k, (w, n) in ((1, _gradient(other)), (-1, _gradient(base))) if w
    ]
    slopes = [(w, _flat(node)) for w, node in sorted(slopes, key=lambda term: -term[0])]
    return Quotient(added((height * w, node) for w, node in gap), added(slopes))


def _flat(node: Node) -> Node:
    return replace(node, inline=True) if isinstance(node, Quotient) else node
