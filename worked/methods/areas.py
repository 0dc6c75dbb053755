"""The change in bending moment as the area under the shear force diagram."""

from sympy import Expr

from worked.exact.numbers import ZERO, equal, magnitude, sign, tidy, total
from worked.methods.terms import half, product
from worked.methods.working import Working
from worked.statics.polynomial import Polynomial, value_at
from worked.trace.building import Signed, added, measured, signed, whole
from worked.trace.expression import Group, Num, Power, Quotient


def area(working: Working, shear: Polynomial, length: Expr) -> list[Signed]:
    """A rectangle, triangle or trapezium; and, under a varying load, a parabola's bulge over it."""
    first, last, width = shear[0], value_at(shear, length), measured(length)
    if len(shear) == 2 and sign(first) * sign(last) < 0:
        zero = tidy(-first / shear[1])
        return area(working, shear, zero) + area(working, (ZERO, shear[1]), total((length, -zero)))
    if first == 0 and last == 0:
        terms = []
    elif equal(first, last):
        terms = [(sign(first), product(working, Num(magnitude(first)), width))]
    elif first == 0 or last == 0:
        height = first + last
        terms = [(sign(height), product(working, half(working), width, Num(magnitude(height))))]
    else:
        way = sign(first + last) or 1
        heights = Group(added([signed(way * first), signed(way * last)]))
        terms = [(way, product(working, half(working), heights, width))]
    if len(shear) > 2:
        change = Num(tidy(2 * magnitude(shear[2]) * length))
        bulge = product(working, change, Quotient(Power(width, whole(2)), whole(12)))
        terms.append((-sign(shear[2]), bulge))
    return terms
