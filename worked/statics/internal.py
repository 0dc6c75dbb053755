"""Axial force, shear and bending moment along the stretches of a beam or frame.

Tension is positive, a positive moment stretches the right-hand face, and shear is dM/ds.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr

from worked.exact.geometry import Vec
from worked.exact.numbers import ZERO, approx, tidy, total
from worked.statics.polynomial import Polynomial, crossings, derivative, shifted, trimmed, value_at

QUANTITIES = ("axial", "shear", "moment")


@dataclass(frozen=True)
class Stretch:
    start: str
    end: str
    run: Vec
    axial: Polynomial
    shear: Polynomial
    moment: Polynomial
    on_start: Vec
    """The force on the stretch at its start."""
    on_end: Vec

    @classmethod
    def loaded(
        cls, start: str, end: str, run: Vec, force: Vec, couple: Expr, spread: tuple[Vec, Vec]
    ) -> "Stretch":
        """From the actions at its start and its load at each end, times its length."""
        length = run.length
        first, last = spread
        rise = last - first
        along = [run.dot(force), run.dot(first), run.dot(rise) / 2]
        across = [run.cross(force), run.cross(first) / 2, run.cross(rise) / 6]
        axial = trimmed([tidy(-c / length ** (n + 1)) for n, c in enumerate(along)])
        moment = trimmed([-couple, *(tidy(c / length ** (n + 1)) for n, c in enumerate(across))])
        on_end = Vec(
            total((-force.x, -first.x / 2, -last.x / 2)),
            total((-force.y, -first.y / 2, -last.y / 2)),
        )
        return cls(start, end, run, axial, derivative(moment), moment, force, on_end)

    @property
    def length(self) -> Expr:
        return self.run.length

    def reversed(self) -> "Stretch":
        """Walked from its end: the moment changes sign, and the shear does not."""

        def turned(polynomial: Polynomial, way: int) -> Polynomial:
            from_end = shifted(polynomial, -self.length)
            return tuple(way * (-1) ** power * c for power, c in enumerate(from_end))

        axial, shear, moment = turned(self.axial, 1), turned(self.shear, 1), turned(self.moment, -1)
        return Stretch(
            self.end, self.start, -self.run, axial, shear, moment, self.on_end, self.on_start
        )

    def at(self, quantity: str, point: str) -> Expr:
        return self._ends[quantity][point != self.start]

    @cached_property
    def _ends(self) -> dict[str, tuple[Expr, Expr]]:
        return {
            q: (getattr(self, q)[0], value_at(getattr(self, q), self.length)) for q in QUANTITIES
        }

    @cached_property
    def peaks(self) -> list["Peak"]:
        """Where the shear passes through zero between the ends."""
        return [Peak(self, s, value_at(self.moment, s)) for s in crossings(self.shear, self.length)]


@dataclass(frozen=True)
class Peak:
    stretch: Stretch
    distance: Expr
    moment: Expr

    @property
    def point(self) -> str:
        """Empty for a peak inside its stretch."""
        ends = {ZERO: self.stretch.start, self.stretch.length: self.stretch.end}
        return ends.get(self.distance, "")


def candidates(stretches: Sequence[Stretch]) -> list[Peak]:
    """Every place where the moment may be greatest or least, in order."""
    found = []
    for stretch in stretches:
        found.append(Peak(stretch, ZERO, stretch.at("moment", stretch.start)))
        found += stretch.peaks
        found.append(Peak(stretch, stretch.length, stretch.at("moment", stretch.end)))
    return found


def extreme(peaks: Sequence[Peak], side: int) -> Peak:
    """The greatest (side 1) or least (side −1); the first, in a tie."""
    sizes = [side * approx(peak.moment) for peak in peaks]
    best = max(sizes) - 1e-12 * max(map(abs, sizes))
    return next(peak for peak, size in zip(peaks, sizes, strict=True) if size >= best)
