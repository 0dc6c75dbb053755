"""Axial force, shear and moment along each stretch, and the places on them that matter."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, zip_longest

from worked.checking.truth.quantity import Point, between, cross, dot
from worked.statics.polynomial import float_at

Polynomial = tuple[float, ...]
_REACH = 100


@dataclass(frozen=True, eq=False)
class Curve:
    """One stretch. Distances run from its start."""

    index: int
    start: str
    end: str
    origin: Point
    way: Point
    length: float
    axial: Polynomial
    shear: Polynomial
    moment: Polynomial

    @property
    def intensity(self) -> Polynomial:
        return _slope(self.shear)

    @property
    def rise(self) -> Polynomial:
        return 0.0, *self.intensity[1:]

    @property
    def shares(self) -> tuple[float, ...]:
        """Of a distance along it: all, and on a slope what shows on plan."""
        return tuple(dict.fromkeys((1.0, abs(self.way[0]) or 1.0)))

    def at(self, family: str, distance: float) -> float:
        polynomial = getattr(self, family)
        value = float_at(polynomial, distance)
        noise = 1e-11 * float_at([abs(c) for c in polynomial], abs(distance))
        return value if abs(value) > noise else 0.0

    def scale(self, family: str) -> float:
        return max(abs(self.at(family, share * self.length)) for share in (0, 0.5, 1))

    def slope(self, family: str, distance: float) -> float:
        return float_at(_slope(getattr(self, family)), distance)

    def place(self, distance: float) -> Point:
        return self.origin[0] + self.way[0] * distance, self.origin[1] + self.way[1] * distance

    def distance_to(self, point: Point) -> float | None:
        """Along its line; None for a point off that line."""
        offset = between(self.origin, point)
        in_line = abs(cross(self.way, offset)) <= 2e-3 * (self.length + abs(dot(self.way, offset)))
        return dot(self.way, offset) if in_line else None

    def zeros(self, family: str) -> list[float]:
        return _zeros(getattr(self, family), self.length)

    def zeros_beyond(self, family: str) -> list[float]:
        """Of the same polynomial, carried on past both ends."""
        polynomial, reach = getattr(self, family), _REACH * self.length
        backwards = tuple((-1) ** power * c for power, c in enumerate(polynomial))
        found = [*_zeros(polynomial, reach), *(-s for s in _zeros(backwards, reach))]
        return [s for s in found if abs(s / self.length - 0.5) > 0.5 + 1e-6]


@dataclass(frozen=True)
class Diagrams:
    curves: tuple[Curve, ...]

    @cached_property
    def peaks(self) -> list[tuple[Curve, float]]:
        """Where the shear passes through zero inside a stretch."""
        return [(curve, s) for curve in self.curves for s in curve.zeros("shear")]

    @cached_property
    def ends(self) -> list[tuple[Curve, float]]:
        return [(curve, s) for curve in self.curves for s in (0.0, curve.length)]

    @cached_property
    def plateaus(self) -> list[tuple[Curve, float]]:
        """The middle of each stretch that is in pure bending."""
        level = (c for c in self.curves if c.scale("moment") and not c.scale("shear"))
        return [(curve, curve.length / 2) for curve in level]

    def crossings(self, family: str) -> list[tuple[Curve, float]]:
        """Where it is zero or changes sign, whether inside a stretch or at a point."""
        found = [(curve, s) for curve in self.curves for s in curve.zeros(family)]
        for before, after in pairwise(self.curves):
            changes = before.at(family, before.length) * after.at(family, 0) <= 0
            if before.end == after.start and changes:
                found.append((after, 0.0))
        return found

    def with_reactions_out(self, errors: Mapping[str, tuple[float, float]]) -> Iterator["Diagrams"]:
        """A beam's diagrams as a student gets them from the left, and from the right, whose
        upward reaction and anticlockwise moment at each support are out by these amounts."""
        for side, curves in ((1, self.curves), (-1, self.curves[::-1])):
            force = moment = 0.0
            changed = []
            for curve in curves:
                upward, turning = errors.get(curve.start if side > 0 else curve.end, (0.0, 0.0))
                force, moment = force + upward, moment - side * turning
                far = moment + force * curve.length
                shift = (moment, force) if side > 0 else (far, -force)
                bent = _added(curve.moment, shift)
                changed.append(replace(curve, moment=bent, shear=_slope(bent)))
                moment = far
            yield Diagrams(tuple(changed[::side]))


def _added(a: Polynomial, b: Polynomial) -> Polynomial:
    return tuple(x + y for x, y in zip_longest(a, b, fillvalue=0.0))


def _slope(polynomial: Polynomial) -> Polynomial:
    return tuple(c * power for power, c in enumerate(polynomial))[1:] or (0.0,)


def _zeros(polynomial: Polynomial, length: float) -> list[float]:
    """Strictly between the ends, by halving each run over which it only rises or falls."""
    if len(polynomial) < 2:
        return []
    noise = 1e-10 * float_at([abs(c) for c in polynomial], length)
    found = []
    for low, high in pairwise((0.0, *_zeros(_slope(polynomial), length), length)):
        first, last = float_at(polynomial, low), float_at(polynomial, high)
        if first * last < 0 and min(abs(first), abs(last)) > noise:
            for _ in range(45):
                middle = (low + high) / 2
                below = float_at(polynomial, middle) * first > 0
                low, high = (middle, high) if below else (low, middle)
            found.append(low)
    return found
