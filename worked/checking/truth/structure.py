"""A solved structure in floats, at one choice of values for its letters."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from itertools import pairwise

from sympy import Expr

from worked.checking.truth.diagrams import Curve, Diagrams
from worked.checking.truth.quantity import Family, Point, Quantity, between, dot, same, unit
from worked.exact.geometry import Vec
from worked.exact.numbers import approx
from worked.problem.model import label_of
from worked.statics.bodies import Bodies
from worked.statics.solution import Forces

AXES: dict[Family, tuple[str, Point]] = {"x": ("horizontal", (1, 0)), "y": ("vertical", (0, 1))}
INTERNAL = {"axial": "axial force", "shear": "shear force", "moment": "bending moment"}
_TURNING = {"couple", "moment"}


class Structure:
    def __init__(self, forces: Forces, bodies: Bodies, letters: Mapping[str, float]) -> None:
        self.forces, self.bodies, self.letters = forces, bodies, letters
        self.problem = forces.problem
        self.points = {name: self.point(at) for name, at in self.problem.points.items()}
        self.supports = sorted((s.at for s in self.problem.supports), key=self.points.__getitem__)
        self.origins = cache(self._origins)

    def number(self, value: Expr) -> float:
        return approx(value, self.letters)

    def point(self, at: Vec) -> Point:
        return self.number(at.x), self.number(at.y)

    def run_through(self, place: tuple[str, ...]) -> set[str]:
        """The points named, and those on the straight line between each pair of them."""
        points, found = self.points, set(place)
        for a, b in ((points[a], points[b]) for a, b in pairwise(place)):
            whole = math.dist(a, b) * (1 + 1e-6)
            found |= {n for n, at in points.items() if math.dist(a, at) + math.dist(at, b) <= whole}
        return found

    def _origins(self, index: int, side: int) -> list[float]:
        """Where x may start for a stretch, going its way (1) or back: the furthest first."""
        curve = self.diagrams.curves[index]
        in_line = {curve.distance_to(at) for at in (*self.points.values(), (0.0, 0.0))}
        start = 0.0 if side > 0 else curve.length
        behind = (s for s in in_line if s is not None and side * (s - start) <= 1e-9)
        return sorted(behind, reverse=side < 0)

    @cached_property
    def diagrams(self) -> Diagrams:
        curves = []
        for index, stretch in enumerate(self.forces.stretches):
            run = self.point(stretch.run)
            polynomials = (tuple(map(self.number, getattr(stretch, name))) for name in INTERNAL)
            place = (self.points[stretch.start], unit(run), math.hypot(*run))
            curves.append(Curve(index, stretch.start, stretch.end, *place, *polynomials))
        return Diagrams(tuple(curves))

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        """Every force and moment that has a place, by its key."""
        found = [*self._reactions(), *self._pins(), *self._members(), *self._ends()]
        return {quantity.key: quantity for quantity in found}

    @cached_property
    def at(self) -> Mapping[str, list[Quantity]]:
        found = defaultdict(list)
        for quantity in self.quantities.values():
            found[quantity.point].append(quantity)
        return found

    @cached_property
    def bars(self) -> Mapping[frozenset[str], Quantity]:
        """The force in each two-force member, by its ends."""
        forces = (q for q in self.quantities.values() if q.kind == "force")
        return {frozenset((q.member[0], q.member[-1])): q for q in forces}

    def twins(self, quantity: Quantity) -> Iterator[tuple[Quantity, int]]:
        """The same thing under other keys, such as a pin's force on each of two members."""
        for other in self.at.get(quantity.point, ()) if quantity.point else ():
            alike = other.family == quantity.family or {other.family, quantity.family} <= _TURNING
            if alike and other is not quantity and same(abs(other.value), abs(quantity.value)):
                yield other, 1 if other.sign == quantity.sign else -1

    def internal(self, family: Family, curve: Curve, distance: float, error: float = 0) -> Quantity:
        """At a section, which may be out by `error`."""
        stretch = label_of((curve.start, curve.end))
        point = curve.start if distance == 0 else curve.end if distance == curve.length else ""
        if not point:
            where = f"between {curve.start} and {curve.end}"
        elif self.problem.kind != "beam":
            where = f"in {stretch} at {point}"
        elif family == "moment":
            where = f"at {point}"
        else:
            where = f"just {'right' if point == curve.start else 'left'} of {point}"
        return Quantity(
            f"{family}.{curve.start}-{curve.end}.{point or round(distance, 9)}",
            f"the {INTERNAL[family]} {where}",
            "moment" if family == "moment" else "force",
            curve.at(family, distance),
            family,
            point,
            (curve.start, curve.end),
            curve.way,
            abs(curve.slope(family, distance)) * error,
            (curve.index, distance),
        )

    def _vector(
        self, key: str, label: str, force: Point, point: str, member: tuple[str, ...] = ()
    ) -> Iterator[Quantity]:
        for axis, (word, way) in AXES.items():
            named = label.format(f"{word} ")
            yield Quantity(
                f"{key}.{axis}", named, "force", dot(force, way), axis, point, member, way
            )
        if force[0] and force[1]:
            size, named = math.hypot(*force), label.format("resultant ")
            way = unit(force)
            yield Quantity(f"{key}.size", named, "force", size, "resultant", point, member, way)

    def _components(self, key: str) -> Point:
        x, y = (self.forces.answers.get(f"{key}.{axis}") for axis in "xy")
        return 0.0 if x is None else self.number(x), 0.0 if y is None else self.number(y)

    def _reactions(self) -> Iterator[Quantity]:
        for at in self.supports:
            key = f"reaction.{at}"
            yield from self._vector(key, f"the {{}}reaction at {at}", self._components(key), at)
            if (couple := self.forces.answers.get(f"{key}.m")) is not None:
                label = f"the fixing moment at {at}"
                yield Quantity(f"{key}.m", label, "moment", self.number(couple), "couple", at)

    def _pins(self) -> Iterator[Quantity]:
        for member in self.problem.members if self.problem.kind == "pinned-frame" else ():
            for point in member.points:
                if f"{(key := f'pin.{point}.{member.key}')}.x" in self.forces.answers:
                    label = f"the {{}}force on {member.label} at {point}"
                    yield from self._vector(key, label, self._components(key), point, member.points)

    def _members(self) -> Iterator[Quantity]:
        for member in self.problem.members:
            if (force := self.forces.answers.get(f"force.{member.key}")) is not None:
                way = unit(between(self.points[member.points[0]], self.points[member.points[-1]]))
                key, label = f"force.{member.key}", f"the force in {member.label}"
                yield Quantity(
                    key, label, "force", self.number(force), "axial", "", member.points, way
                )

    def _ends(self) -> Iterator[Quantity]:
        for curve, stretch in zip(self.diagrams.curves, self.forces.stretches, strict=True):
            ends = (curve.start, curve.end)
            forces = (stretch.on_start, stretch.on_end)
            for point, distance, force in zip(ends, (0.0, curve.length), forces, strict=True):
                families: tuple[Family, ...] = ("axial", "shear", "moment")
                yield from (self.internal(family, curve, distance) for family in families)
                key = f"end.{curve.start}-{curve.end}.{point}"
                label = f"the {{}}force on {label_of(ends)} at {point}"
                yield from self._vector(key, label, self.point(force), point, ends)
