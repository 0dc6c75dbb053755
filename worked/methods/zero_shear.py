"""Where the shear passes through zero inside a stretch."""

from worked.exact.numbers import magnitude, sign, tidy, total
from worked.methods.roots import solved, variable
from worked.methods.terms import half
from worked.methods.working import Working
from worked.statics.internal import Peak, Stretch
from worked.trace.building import added, equals, given, multiple, times, whole
from worked.trace.expression import Group, Name, Node, Num, Power, Quotient, Root
from worked.trace.steps import Line, Phrase, phrase


def locate_on_beam(working: Working, peak: Peak, sub: str) -> None:
    stretch, unit = peak.stretch, working.problem.units.length
    origin = next(iter(working.problem.points))
    start = (working.problem.points[stretch.start] - working.problem.points[origin]).x
    x = variable(working, "xzu", total((start, peak.distance)), sub)
    assert x.value is not None
    answer, tail = Num(x.value, "result", unit), phrase("from.point", point=origin)
    if len(stretch.shear) == 2:
        ratio = _by_ratio(working, stretch)
        place = added([(1, given(start)), (1, Group(ratio))]) if start != 0 else ratio
        opening = phrase(
            "zero.shear.ratio", start=stretch.start, end=stretch.end, beyond=bool(start != 0)
        )
        items: list[Line | Phrase] = [opening]
    else:
        # A triangle is simplest measured from its point.
        backwards = stretch.reversed()
        from_end = backwards.shear[1] == 0
        distance = total((stretch.length, -peak.distance)) if from_end else peak.distance
        if start == 0 and not from_end:
            working.step("zero-shear", *_by_quadratic(working, stretch, x))
            return
        items = _by_quadratic(
            working, backwards if from_end else stretch, variable(working, "sut", distance)
        )
        near = total((start, stretch.length)) if from_end else start
        place = added([(1, given(near))] * (near != 0) + [(-1 if from_end else 1, Num(distance))])
    working.step("zero-shear", *items, Line(equals(x, place, answer), "result", after=tail))


def locate_on_member(working: Working, peak: Peak) -> list[Line | Phrase]:
    stretch = peak.stretch
    s = variable(working, "sut", peak.distance)
    opening = phrase("zero.shear.member", start=stretch.start, end=stretch.end, s=s)
    if len(stretch.shear) > 2:
        return [opening, *solved(working, s, stretch.shear)]
    near, far = (Num(magnitude(stretch.at("shear", p))) for p in (stretch.start, stretch.end))
    ratio = times(given(stretch.length), Quotient(near, added([(1, near), (1, far)])))
    return [
        opening,
        Line(equals(s, ratio, Num(peak.distance, "result", working.problem.units.length))),
    ]


def _by_ratio(working: Working, stretch: Stretch) -> Node:
    shear, load = map(magnitude, stretch.shear)
    return Quotient(Num(shear), given(load), inline=not working.problem.letters)


def _by_quadratic(working: Working, stretch: Stretch, s: Name) -> list[Line | Phrase]:
    """The load between the stretch's start and the section must use up the shear at its start."""
    shear, level, curve = stretch.shear
    rate = tidy(2 * magnitude(curve))
    distance = s.value
    assert distance is not None
    h: Name = variable(working, "hgk", tidy(rate * distance))
    rise = Quotient(given(tidy(rate * stretch.length)), given(stretch.length))
    height = multiple(rate, s)[1]
    triangle = Group(times(half(working), s, height))
    opening = phrase(
        "zero.shear.triangle", start=stretch.start, end=stretch.end, s=s, h=h, pointed=level == 0
    )
    items: list[Line | Phrase] = [
        opening,
        Line(equals(Quotient(h, s), rise), tail=phrase("so", maths=equals(h, height))),
    ]
    way = -sign(shear) or sign(level)
    load = [multiple(way * level, s, "given")] * (level != 0) + [(way * sign(curve), triangle)]
    items += [
        phrase("zero.shear.balance", start=stretch.start),
        Line(equals(added(load), Num(magnitude(shear)))),
    ]
    if level != 0:
        return items + solved(working, s, tuple(sign(curve) * c for c in stretch.shear))
    square = multiple(magnitude(curve), Power(s, whole(2)))[1]
    root = Root(
        Quotient(Num(magnitude(shear)), Num(magnitude(curve), "ratio"), not working.problem.letters)
    )
    answer = Num(distance, "result", working.problem.units.length)
    return [*items, Line(equals(square, Num(magnitude(shear)))), Line(equals(s, root, answer))]
