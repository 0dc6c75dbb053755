"""A beam's axial force, shear and moment at each of its key points."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from sympy import Expr

from worked.exact.numbers import ZERO, equal
from worked.methods.equations import side_of
from worked.methods.stating import answer_keys, named, stated, sum_of, unit_of
from worked.methods.terms import amount, live, product
from worked.methods.working import Working
from worked.statics.bodies import resultants
from worked.statics.free_body import Action, FreeBody
from worked.statics.internal import Stretch
from worked.statics.system import pieces_by_stretch
from worked.trace.building import NOUGHT, Signed, equals, measured
from worked.trace.expression import Name
from worked.trace.steps import Line, phrase

BENDING = ("sagging", "hogging")
AXIAL = ("tension", "compression")

_MOST_STRETCHES = 6


@dataclass(frozen=True)
class Station:
    """A key point, between the stretches to its left and right."""

    index: int
    point: str
    left: Stretch | None
    right: Stretch | None

    def values(self, quantity: str) -> tuple[Expr, Expr]:
        left, right = (s.at(quantity, self.point) if s else ZERO for s in (self.left, self.right))
        return left, right

    def keys(self, working: Working, quantity: str) -> tuple[str, ...]:
        ends = [s.start for s in [self.left] if s] + [s.end for s in [self.right] if s]
        return answer_keys(working, quantity, *((self.point, end) for end in ends))

    def readings(self, working: Working, quantity: str) -> Iterator[tuple[list[Name], Stretch]]:
        """One name for the point, or one for each side where the value jumps."""
        sides = [(s, side) for s, side in ((self.left, "left"), (self.right, "right")) if s]
        names = [named(quantity, f"{self.point},{side}") for _, side in sides]
        if len(sides) == 2 and not equal(*self.values(quantity)):
            yield from (([name], s) for name, (s, _) in zip(names, sides, strict=True))
            return
        # V_A and M_A may already name a reaction.
        fixed = any(s.at == self.point and s.kind == "fixed" for s in working.problem.supports)
        taken = (
            fixed
            if quantity == "moment"
            else len(sides) == 1 or working.conventions.reactions == "V_A"
        )
        yield names if taken else [named(quantity, self.point)], sides[0][0]


class _Reading(NamedTuple):
    names: list[Name]
    terms: list[Signed]
    value: Expr


def stations(working: Working) -> list[Station]:
    stretches = working.forces.stretches
    sides = zip(working.problem.points, (None, *stretches), (*stretches, None), strict=True)
    return [Station(index, *each) for index, each in enumerate(sides)]


def loads_on(working: Working) -> dict[str, list[Action]]:
    """The resultants on each stretch, by the point where it starts."""
    return {
        start: [action for piece in pieces for action in resultants(piece)]
        for (start, _), pieces in pieces_by_stretch(working.problem).items()
    }


def along_the_beam(working: Working, quantity: str) -> None:
    """Shear or axial force, each value from the one before it."""
    way = 1 if quantity == "shear" else -1
    spread, unit = loads_on(working), unit_of(working, quantity)

    def changed(before: Expr, actions: list[Action]) -> list[Signed]:
        equation = FreeBody("", tuple(actions)).forces("y" if quantity == "shear" else "x")
        terms = live(working, equation.terms)
        return (
            [amount(working, before, unit)] * (before != 0) + side_of(working, terms, way)
            if terms
            else []
        )

    steps: list[tuple[list[_Reading], list[str]]] = []
    for station in stations(working):
        applied, fresh = working.bodies.applied.get(station.point, []), []
        for names, stretch in station.readings(working, quantity):
            if stretch is station.left:
                terms = changed(stretch.at(quantity, stretch.start), spread.get(stretch.start, []))
            else:
                terms = changed(station.values(quantity)[0], applied)
            if not terms and steps:
                # Nothing has changed, so the last line reaches this far.
                steps[-1][0][-1].names[1:] = names[-1:]
            else:
                fresh.append(_Reading(names, terms, stretch.at(quantity, station.point)))
        steps += [(fresh, [])] if fresh else []
        steps[-1][1].extend(station.keys(working, quantity))
    sense = AXIAL if quantity == "axial" else None
    closing = changed(station.values(quantity)[0], applied)
    for readings, finds in steps:
        lines = [stated(working, quantity, *reading, sense) for reading in readings]
        if readings is steps[-1][0] and len(closing) > 1 and quantity == "shear":
            beyond = named(quantity, f"{station.point},right")
            lines.append(
                Line(equals(beyond, sum_of(working, closing), NOUGHT), tail=phrase("agrees"))
            )
        working.step(quantity, *lines, finds=tuple(finds))


def moments(working: Working) -> None:
    spread = loads_on(working)
    bends = any(value != 0 for station in stations(working) for value in station.values("moment"))
    working.say("moment.sign", positive=working.conventions.bending, bends=bends)
    idle = []
    for station in stations(working):
        lines = []
        for names, stretch in station.readings(working, "moment"):
            value = stretch.at("moment", station.point)
            side, terms = _moment_terms(working, station, stretch, spread)
            if value == 0 and (not terms or station.point in working.problem.hinges):
                idle.append((names[0], station))
                continue
            line = stated(working, "moment", names, terms, value, BENDING)
            lines.append(Line(line.maths, line.role, phrase("side", side=side), result=line.result))
        if lines:
            working.step("moment", *lines, finds=station.keys(working, "moment"))
    if idle:
        hinges = tuple(s.point for _, s in idle if s.point in working.problem.hinges)
        finds = tuple(key for _, station in idle for key in station.keys(working, "moment"))
        ends = any(None in (station.left, station.right) for _, station in idle)
        bare = any(s.left and s.right and s.point not in hinges for _, s in idle)
        line = Line(equals(*(name for name, _ in idle), NOUGHT), "result")
        working.step(
            "moment", phrase("moment.zero", hinges=hinges, ends=ends, bare=bare), line, finds=finds
        )


def _moment_terms(
    working: Working, station: Station, stretch: Stretch, spread: dict[str, list[Action]]
) -> tuple[str, list[Signed]]:
    """From the simpler side; or, far from both ends of a long beam, from the point before."""
    links, at = working.bodies.links, working.problem.points[station.point]
    here = working.bodies.applied.get(station.point, [])
    couples = [action for action in here if action.direction is None]
    on_left = couples if stretch is station.right else []
    on_right = couples if stretch is station.left else []
    options = []
    for side, way, part, extra in (
        ("left", -1, links[: station.index], on_left),
        ("right", 1, links[station.index :], on_right),
    ):
        if len(part) <= _MOST_STRETCHES:
            body = working.bodies.part("", part, {station.point}, extra)
            options.append((side, way, live(working, body.moments(at).terms)))
    if options:
        side, way, terms = min(options, key=lambda option: len(option[2]))
        return side, side_of(working, terms, way)
    assert station.left is not None
    body = FreeBody("", (*spread.get(station.left.start, []), *on_left))
    return "previous", carried_on(working, station.left, station.left.length) + side_of(
        working, live(working, body.moments(at).terms), -1
    )


def carried_on(working: Working, stretch: Stretch, distance: Expr) -> list[Signed]:
    """The moment at a stretch's start, and what the shear there adds over a distance."""
    moment, shear, units = stretch.moment[0], stretch.shear[0], working.problem.units
    terms = [amount(working, moment, units.moment)] * (moment != 0)
    if shear != 0:
        way, size = amount(working, shear, units.force)
        terms.append((way, product(working, size, measured(distance, size.unit and units.length))))  # type: ignore[union-attr]
    return terms
