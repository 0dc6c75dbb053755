"""A sloping line's direction factors, as a fraction of its slope triangle or by its angle."""

from dataclasses import dataclass
from functools import lru_cache

import sympy
from sympy import Expr, Float, Rational

from worked.exact.geometry import Direction, Vec
from worked.exact.numbers import ONE, Cosine, Sine, approx, magnitude, tidy, total
from worked.trace.expression import Node, Num, Quotient, Trig

_LONGEST_SIDE = 40


@dataclass(frozen=True)
class Slope:
    sides: tuple[Expr, Expr, Expr] | None
    """Run, rise and hypotenuse, where they are short enough to be worth writing."""
    degrees: Expr
    """Acute, with the horizontal."""
    stated: bool
    """Whether the angle is itself a plain number, as 30° is and 53.13…° is not."""

    @property
    def angle(self) -> Num:
        return Num(self.degrees, "given" if self.stated else "angle", "°")

    def by_sides(self, fractions: bool) -> bool:
        if self.sides is None:
            return False
        return fractions or any(side.free_symbols for side in self.sides)

    def factor(self, axis: str, fractions: bool) -> Node:
        if self.sides and self.by_sides(fractions):
            top = self.sides[axis == "y"]
            return Quotient(Num(top, "exact"), Num(self.sides[2], "exact"))
        return Trig("cos" if axis == "x" else "sin", self.angle)


@lru_cache(maxsize=4096)
def slope_of(direction: Direction) -> Slope:
    if direction.degrees is not None:
        return Slope(None, _acute(direction.degrees), stated=True)
    ratio = magnitude(direction.slope.y / direction.slope.x)
    for sine in ratio.atoms(Sine):
        if ratio == sine / Cosine(*sine.args):
            return Slope(None, sine.args[0], stated=True)
    degrees = direction.incline
    plain = abs(degrees - round(degrees, 1)) < 1e-9
    return Slope(_sides(direction.slope), angle_value(degrees), plain)


def angle_value(degrees: float) -> Expr:
    tenths = round(degrees * 10)
    return Rational(tenths, 10) if abs(degrees * 10 - tenths) < 1e-8 else Float(degrees)


def _acute(degrees: Expr) -> Expr:
    return magnitude(total((degrees, -180 * ONE * round(approx(degrees) / 180))))


def _sides(slope: Vec) -> tuple[Expr, Expr, Expr] | None:
    run, rise = magnitude(slope.x), magnitude(slope.y)
    ratio = tidy(rise / run)
    if ratio.free_symbols and not ratio.has(Float):
        rise, run = (magnitude(side) for side in sympy.fraction(sympy.factor(ratio)))
    elif ratio.is_Rational and max(ratio.p, ratio.q) <= _LONGEST_SIDE:
        rise, run = Rational(ratio.p), Rational(ratio.q)
    elif ratio.free_symbols:
        pass
    else:
        return None
    return run, rise, Vec(run, rise).length
