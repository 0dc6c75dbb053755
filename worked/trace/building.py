"""Short ways to build expressions."""

from collections.abc import Iterable

from sympy import Expr, Rational

from worked.exact.numbers import ONE, ZERO, magnitude, sign
from worked.trace.expression import Chain, Group, Node, Num, Product, Role, Sum

Signed = tuple[int, Node]

NOUGHT = Num(ZERO, "exact")
HALF = Num(Rational(1, 2), "given")


def equals(*sides: Node) -> Chain:
    return Chain(sides)


def given(value: Expr, unit: str = "") -> Num:
    return Num(value, "given", unit)


def measured(value: Expr, unit: str = "") -> Num:
    """A distance or an intensity that follows from the givens: in full only if it is short."""
    return Num(value, "given" if value.is_Rational and 100 % value.q == 0 else "value", unit)


def whole(count: int) -> Num:
    return Num(Rational(count), "exact")


def signed(value: Expr, role: Role = "value", unit: str = "") -> Signed:
    return sign(value) or 1, Num(magnitude(value), role, unit)


def added(terms: Iterable[Signed], lead_plus: bool = False) -> Node:
    terms = tuple(terms)
    if not terms:
        return NOUGHT
    if len(terms) == 1 and terms[0][0] > 0 and not lead_plus:
        return terms[0][1]
    return Sum(terms, lead_plus)


def times(*factors: Node) -> Node:
    return factors[0] if len(factors) == 1 else Product(factors, times=True)


def joined(*factors: Node) -> Node:
    return factors[0] if len(factors) == 1 else Product(factors)


def bracketed(*factors: Node) -> Node:
    return factors[0] if len(factors) == 1 else Group(times(*factors))


def multiple(factor: Expr, of: Node, role: Role = "ratio") -> Signed:
    """0.8 F, but never 1 F."""
    size = magnitude(factor)
    return sign(factor) or 1, of if size == ONE else Product((Num(size, role), of))
