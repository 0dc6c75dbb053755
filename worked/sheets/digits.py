"""How many figures a number is printed with. Halves round away from zero."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from sympy import Expr

from worked.exact.numbers import approx

_WIDE = Context(prec=60, rounding=ROUND_HALF_UP)
_FLOAT = Context(prec=13, rounding=ROUND_HALF_UP)
_GIVEN = 7
_POINTED = 4
"""The power of ten from which a decimal place is no longer insisted on."""
PLAIN_SIZES = range(-5, 9)
"""Powers of ten at which a number is written out in full."""


@dataclass(frozen=True)
class Printed:
    size: Decimal
    """Unsigned, with just the places that are shown."""
    negative: bool
    place: float
    """One in the last figure that counts."""

    @property
    def value(self) -> float:
        return -float(self.size) if self.negative else float(self.size)


@lru_cache(maxsize=50_000)
def printed(value: Expr, role: str, figures: int, digits: str, extra: int = 0) -> Printed:
    if value.is_Rational:
        true = _WIDE.divide(Decimal(int(value.p)), Decimal(int(value.q)))
    else:
        true = _FLOAT.create_decimal_from_float(approx(value))
    size = abs(true).normalize(_WIDE)
    if size == 0:
        return Printed(Decimal(0), False, 0.0)
    length, first = len(size.as_tuple().digits), size.adjusted()
    count = _count(size, role, figures, digits) + extra
    last = first - count + 1
    if (digits != "strict" or role != "result") and first in PLAIN_SIZES:
        last = min(last, -1 if digits == "pointed" and role != "angle" and first < _POINTED else 0)
    place = 10.0**last
    short = length <= (_GIVEN if role == "given" else count + (digits in ("short", "pointed")))
    padded = role == "result" and digits in ("padded", "strict")
    shown = size if short and not padded else _to_place(size, last)
    if shown.adjusted() > first and last < 0 and shown != size:
        shown = _to_place(shown, last + 1)
    if shown == size and not padded:
        point = digits == "pointed" and role != "angle" and size == size.to_integral_value()
        shown = _to_place(size, -1) if point and first < _POINTED else size
    return Printed(shown, true < 0, min(place, 10.0 ** int(shown.as_tuple().exponent)))


def _count(size: Decimal, role: str, figures: int, digits: str) -> int:
    if role == "angle":
        return max(size.adjusted() + 2 + (digits == "pointed"), 3)
    if role == "given":
        return max(figures, 4)
    leading_one = digits == "padded" and size.as_tuple().digits[0] == 1
    return figures + (leading_one or (role == "ratio" and digits == "padded"))


def _to_place(size: Decimal, last: int) -> Decimal:
    return size.quantize(Decimal(1).scaleb(last), context=_WIDE)
