"""Exact operations on quantities, each checked against the limits before it can grow costly."""

from collections.abc import Callable
from typing import NamedTuple

import sympy
from sympy import Add, Expr, Rational

from worked.exact.numbers import DIGITS, approx, cos_degrees, magnitude, root, sin_degrees, tidy
from worked.problem import limits
from worked.problem.faults import Mistake
from worked.problem.units import ANGLE, NUMBER, Dimension

_TOO_LONG = 10**limits.DIGITS


class Quantity(NamedTuple):
    value: Expr
    dimension: Dimension = NUMBER
    certain: bool = False
    """False where a bare number has a part in it: that number may stand for anything."""


def checked(value: Expr) -> Expr:
    value = tidy(value)
    if len(Add.make_args(value)) > limits.TERMS or _parts(value) > 20 * limits.TERMS:
        raise Mistake(f"The value is past the limit of {limits.TERMS} terms.", "Simplify it.")
    if any(max(abs(n.p), n.q) > _TOO_LONG for n in value.atoms(Rational)):
        raise Mistake(f"The number is past the limit of {limits.DIGITS} digits.", "Round it.")
    if any(p.base.free_symbols and abs(p.exp) > limits.EXPONENT for p in value.atoms(sympy.Pow)):
        raise _power_limit(limits.EXPONENT)
    size = abs(approx(value))
    if size > limits.LARGEST or 0 < size < 1 / limits.LARGEST:
        raise size_limit()
    return value


def _parts(value: Expr) -> int:
    return 1 + sum(map(_parts, value.args))


def size_limit() -> Mistake:
    cause = f"The number is past the limit: sizes run from 1e-15 to {limits.LARGEST:.0e}."
    return Mistake(cause.replace("e+", "e"), "Check it, or choose other units.")


def _power_limit(most: int) -> Mistake:
    cause = f"The number is past the limit: an exponent here may be at most {most}."
    return Mistake(cause, "Write a smaller power.")


def add(a: Quantity, b: Quantity, sign: int) -> Quantity:
    if a.certain and b.certain and a.dimension != b.dimension:
        raise Mistake("Quantities of different kinds are added.", "Check their units.")
    return (a if a.certain else b)._replace(value=checked(a.value + sign * b.value))


def multiply(a: Quantity, b: Quantity, power: int = 1) -> Quantity:
    if power < 0 and abs(approx(b.value)) < 1e-30:
        raise Mistake("This divides by zero.", "Check the arithmetic.")
    value = checked(a.value * b.value**power)
    return Quantity(value, a.dimension.times(b.dimension, power), a.certain and b.certain)


def raised(base: Quantity, exponent: Quantity) -> Quantity:
    value, power = base.value, exponent.value
    if power.free_symbols:
        raise Mistake("A symbol stands in an exponent.", "Give the power as a number.")
    most = limits.LETTER_EXPONENT if value.is_Add or value.free_symbols else limits.EXPONENT
    if abs(approx(power)) > most:
        raise _power_limit(most)
    if value == 0 and approx(power) < 0:
        raise Mistake("This divides by zero.", "Check the arithmetic.")
    if power.is_Integer:
        if len(Add.make_args(value)) ** abs(int(power)) > limits.TERMS**2:
            raise Mistake(f"The value is past the limit of {limits.TERMS} terms.", "Simplify it.")
        dimension = NUMBER.times(base.dimension, int(power))
        return Quantity(checked(value**power), dimension, base.certain)
    if approx(value) < 0:
        raise Mistake("This takes a root of a negative number.", "Check the arithmetic.")
    if power == sympy.S.Half:
        return Quantity(checked(root(value)))
    simple = power.is_Rational and power.q <= 4
    return Quantity(checked(value ** (power if simple else power.evalf(DIGITS))))


def in_degrees(angle: Expr) -> Expr:
    if angle.has(sympy.pi) and not (angle / sympy.pi).has(sympy.pi):
        cause = "An angle with pi in it looks like radians, but angles are in degrees."
        raise Mistake(cause, 'Write it in degrees, or add its unit: "pi/6 rad".')
    return angle


def _trigonometric(function: Callable[[Expr], Expr]) -> Callable[[Quantity], Quantity]:
    def apply(angle: Quantity) -> Quantity:
        if angle.certain and angle.dimension != ANGLE:
            raise Mistake("A sine, cosine or tangent needs an angle.", "Give it in degrees.")
        return Quantity(checked(function(in_degrees(angle.value))))

    return apply


def _inverse(function: Callable[[Expr], Expr], bounded: bool) -> Callable[[Quantity], Quantity]:
    def apply(ratio: Quantity) -> Quantity:
        if ratio.value.free_symbols:
            raise Mistake("An angle cannot be found from symbols.", "Give a slope [dx, dy].")
        if bounded and abs(approx(ratio.value)) > 1:
            raise Mistake("No angle has a sine or cosine beyond 1.", "Check the arithmetic.")
        degrees = function(ratio.value) * 180 / sympy.pi
        return Quantity(degrees if degrees.is_Rational else degrees.evalf(DIGITS), ANGLE, True)

    return apply


_sin, _cos = _trigonometric(sin_degrees), _trigonometric(cos_degrees)
FUNCTIONS: dict[str, Callable[[Quantity], Quantity]] = {
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: multiply(_sin(angle), _cos(angle), -1),
    "asin": _inverse(sympy.asin, bounded=True),
    "acos": _inverse(sympy.acos, bounded=True),
    "atan": _inverse(sympy.atan, bounded=False),
    "sqrt": lambda square: raised(square, Quantity(sympy.S.Half)),
    "abs": lambda size: size._replace(value=magnitude(size.value)),
}
