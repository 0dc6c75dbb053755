"""Points of contraflexure, the equations of shear and moment, and the diagrams."""

from collections.abc import Sequence

from sympy import Expr, Float

from worked.exact.numbers import ZERO, approx, tidy, total
from worked.methods.peaks import changes_sign_at, position
from worked.methods.roots import polynomial_in, solved, variable
from worked.methods.stating import convention, named, on_frame, unit_of
from worked.methods.working import Working
from worked.statics.internal import Peak, Stretch
from worked.statics.polynomial import crossings, derivative, shifted, value_at
from worked.trace.building import NOUGHT, added, equals, given
from worked.trace.expression import Chain, Group, Node, Num, Run
from worked.trace.sketch import Curve, Diagram
from worked.trace.steps import Line, phrase


def contraflexure(working: Working) -> list[Expr]:
    """Works each one out, and gives their distances from the left-hand end."""
    points, places = changes_sign_at(working), []
    inside = [(s, at) for s in working.forces.stretches for at in _zeros(working, s)]
    if points or inside:
        working.stage(phrase("title.contraflexure"))
    if points:
        working.step("contraflexure", phrase("contraflexure.at", points=tuple(points)))
    origin, unit = next(iter(working.problem.points)), working.problem.units.length
    for index, (stretch, distance) in enumerate(inside):
        s = variable(working, "xzu" if stretch.start == origin else "sut", distance)
        moment = tuple(working.conventions.bend * c for c in stretch.moment)
        equation, *root = solved(working, s, moment)
        if index and inside[index - 1][0] is stretch:
            items = [phrase("contraflexure.again"), *root]
        else:
            opening = phrase(
                "contraflexure",
                start=stretch.start,
                end=stretch.end,
                s=s,
                loaded=len(moment) > 2,
                first=working.once("contraflexure"),
            )
            items = [opening, equation, *root]
        start = position(working, Peak(stretch, ZERO, ZERO))
        places.append(total((start, distance)))
        if start != 0:
            maths = equals(
                variable(working, "xzu"),
                added([(1, given(start)), (1, Num(distance))]),
                Num(places[-1], "result", unit),
            )
            items.append(Line(maths, "result", after=phrase("from.point", point=origin)))
        working.step("contraflexure", *items)
    return places


def _zeros(working: Working, stretch: Stretch) -> list[Expr]:
    """With letters, only those that are there whatever the letters are."""
    found = crossings(stretch.moment, stretch.length)
    if not working.problem.letters:
        return found
    scaled = [c * stretch.length**n for n, c in enumerate(stretch.moment) if c != 0]
    similar = not any(tidy(c / scaled[0]).free_symbols for c in scaled)
    return [
        s
        for s in found
        if similar or (not s.has(Float) and all(map(working.is_certain, (s, stretch.length - s))))
    ]


def functions(working: Working, stretches: Sequence[Stretch]) -> None:
    beam = working.problem.kind == "beam"
    name, unit = variable(working, "xzu" if beam else "sut"), working.problem.units.length
    working.stage(phrase("title.functions"))
    units = working.problem.units
    working.say(
        "functions",
        name=name,
        origin=next(iter(working.problem.points)) if beam else "",
        units=() if working.problem.letters else (units.length, units.force, units.moment),
    )
    for stretch in stretches:
        start = position(working, Peak(stretch, ZERO, ZERO)) if beam else ZERO
        ends = (
            (given(start, unit) if start != 0 else NOUGHT),
            given(total((start, stretch.length)), unit),
        )
        span = Chain((ends[0], name, ends[1]), "<")
        lines = []
        for quantity in ("shear", "moment"):
            curve = tuple(
                convention(working, quantity) * c
                for c in shifted(getattr(stretch, quantity), start)
            )
            left = Run(
                (named(quantity, "") if beam else on_frame(working, quantity, ""), Group(name))
            )
            lines.append(Line(equals(left, polynomial_in(name, curve)), "result"))
        opening = phrase("function.span", start=stretch.start, end=stretch.end, span=span)
        working.step("functions", opening, *lines)


def diagram(
    working: Working, quantity: str, stretches: Sequence[Stretch], stations: Sequence[Expr] = ()
) -> Diagram:
    shown = convention(working, quantity)
    drawn = shown
    if quantity == "moment":
        drawn = -1 if working.conventions.diagram == "tension" else 1
    curves = []
    for stretch in stretches:
        polynomial = getattr(stretch, quantity)
        turning = crossings(derivative(polynomial), stretch.length)
        values: list[tuple[float, Node]] = [
            (approx(s), Num(shown * value_at(polynomial, s), "result"))
            for s in (ZERO, *turning, stretch.length)
        ]
        ordinates = tuple(drawn * approx(c) for c in polynomial)
        curves.append(Curve(stretch.start, stretch.end, ordinates, tuple(values), drawn == shown))
    unit = "" if working.problem.letters else unit_of(working, quantity)
    return Diagram(quantity, unit, tuple(curves), tuple(stations))  # type: ignore[arg-type]


def is_present(stretches: Sequence[Stretch], quantity: str) -> bool:
    return any(getattr(stretch, quantity) != (0,) for stretch in stretches)
