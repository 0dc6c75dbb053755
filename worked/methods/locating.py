"""Finds, on the sheet, a centre of moments that is no point of the structure."""

from dataclasses import dataclass, replace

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


@dataclass(frozen=True)
class _Line:
    """A line of action, with x and y exchanged if the two lines are steep."""

    ends: tuple[Vec, ...]
    run: Vec
    angle: Num | None

    @classmethod
    def of(cls, action: Action, steep: bool) -> "_Line":
        direction = action.direction
        assert direction is not None
        ends = tuple(_flipped(end, steep) for end in (action.at, action.far) if end)
        angle = None if direction.degrees is None else slope_of(direction).angle
        if angle and steep:
            angle = replace(angle, value=90 - angle.value)
        return cls(ends, _flipped(direction.slope, steep), angle)

    def gradient(self, inline: bool = False) -> Signed:
        way = sign(self.run.x) * sign(self.run.y)
        if self.angle:
            return way, Trig("tan", self.angle)
        return way, Quotient(given(magnitude(self.run.y)), given(magnitude(self.run.x)), inline)


def _flipped(vector: Vec, steep: bool) -> Vec:
    return Vec(vector.y, vector.x) if steep else vector


def locate(working: Working, choice: Choice) -> None:
    """From a point on one line: the gap between the two, over how fast it closes."""
    if not choice.meeting or choice.centre is None:
        return
    inclines = [action.direction.incline for action in choice.meeting if action.direction]
    steep = sum(inclines) > 90 + 1e-9
    order = (0, 1) if (inclines[0] <= inclines[1]) != steep else (1, 0)
    base, other = (_Line.of(choice.meeting[index], steep) for index in order)
    pairs = [(a, b) for a in base.ends for b in other.ends]
    start, opposite = next(((a, b) for a, b in pairs if (b - a).x == 0), pairs[0])
    offset, unit = _flipped(choice.centre, steep) - start, working.problem.units.length
    far, aside = Name("d", "", magnitude(offset.x)), Name("e", "", magnitude(offset.y))
    lines = []
    if offset.x != 0:
        sides = [] if other.run.x == 0 else [_closing(base, other, opposite - start)]
        lines.append(Line(equals(far, *sides, Num(magnitude(offset.x), "result", unit))))
    if offset.y != 0:
        rise = times(Num(magnitude(offset.x)), base.gradient()[1])
        lines.append(Line(equals(aside, rise, Num(magnitude(offset.y), "result", unit))))
    ways = [("", "right", "left"), ("", "up", "down")][:: -1 if steep else 1]
    opening = phrase(
        "locate",
        centre=choice.equation.about,
        forces=tuple(working.name(action.key) for action in choice.meeting),
        start=name_at(working, _flipped(start, steep)),
        moves=tuple(
            (name, way[sign(size)])
            for name, way, size in zip((far, aside), ways, (offset.x, offset.y), strict=True)
            if size != 0
        ),
        how="" if other.run.x == 0 else "similar" if base.run.y == 0 else "closing",
        steep=steep,
    )
    working.step("geometry", opening, *lines)


def _closing(base: _Line, other: _Line, step: Vec) -> Node:
    gap: list[Signed] = [signed(step.y, "given")] if step.y != 0 else []
    if step.x != 0:
        way, gradient = other.gradient(inline=True)
        gap.append((-way * sign(step.x), Group(times(given(magnitude(step.x)), gradient))))
    height = sign(total((step.y, -step.x * other.run.y / other.run.x)))
    top = added((height * way, node) for way, node in gap)
    if base.run.y == 0 and not other.angle:
        run, rise = given(magnitude(other.run.x)), given(magnitude(other.run.y))
        return times(Group(top) if len(gap) > 1 else top, Quotient(run, rise))
    rate = sign(total((other.run.y / other.run.x, -base.run.y / base.run.x)))
    gradients = ((1, other.gradient(inline=True)), (-1, base.gradient(inline=True)))
    slopes = [(k * rate * way, node) for k, (way, node) in gradients if way]
    return Quotient(top, added(sorted(slopes, key=lambda term: -term[0])))
