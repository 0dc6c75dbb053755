"""Turns the exact numbers in an expression into printed ones."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sympy import Expr

from worked.sheets.digits import PLAIN_SIZES, Printed, printed
from worked.trace.carried import Carried, with_carried
from worked.trace.conventions import Conventions
from worked.trace.expression import (
    Digits,
    Group,
    Measure,
    Name,
    Node,
    Num,
    Power,
    Product,
    Quotient,
    Sum,
    rebuild,
)
from worked.trace.lettered import is_neat, shown


@dataclass(frozen=True)
class Rounder:
    conventions: Conventions
    lettered: bool
    """In a problem with letters, plain numbers stay exact where they neatly can."""
    extra: Mapping[str, int] = field(default_factory=dict)
    """Figures beyond the usual, by the role of the number."""

    def figures(self, value: Expr, role: str) -> Printed:
        digits = self.conventions.digits
        digits = "short" if self.lettered and digits != "strict" else digits
        return printed(value, role, self.conventions.figures, digits, self.extra.get(role, 0))

    def is_exact(self, number: Num) -> bool:
        if number.role == "exact" or not number.value.is_number:
            return True
        neat = self.lettered and number.role != "angle" and is_neat(number.value)
        return neat and not (number.value.is_Rational and 1000 % number.value.q == 0)

    def __call__(self, node: Node) -> Node:
        if isinstance(node, Num):
            return self._number(node)
        rounded = rebuild(node, self)
        return (
            _bracket(node, rounded)
            if isinstance(node, Sum | Product | Power | Quotient)
            else rounded
        )

    def _number(self, number: Num) -> Node:
        value, unit = number.value, number.unit
        if not value.is_number and value.has(Carried):
            return self(with_carried(number))
        role = (
            "angle" if unit == "°" and number.role == "given" and _is_short(value) else number.role
        )
        if value == 0:
            return Measure(Digits("0"), unit) if unit == "°" else Digits("0")
        if self.is_exact(number):
            role = "result" if role == "result" else "given"
            node = shown(value, lambda each: _digits(self.figures(each, role)))
            unit = unit if value.is_number else ""
        else:
            rounded = self.figures(value, role)
            node = _digits(rounded)
            node = Sum(((-1, node),)) if rounded.negative else node
        terms = node.terms if isinstance(node, Sum) else ((1, node),)
        if unit and len(terms) > 1:
            terms = ((1, Group(node)),)
        if unit:
            terms = ((terms[0][0], Measure(terms[0][1], unit)),)
        alone = len(terms) == 1 and terms[0][0] > 0 and not number.signed
        return terms[0][1] if alone else Sum(terms, number.signed)


def _is_short(value: Expr) -> bool:
    return bool(value.is_Rational and 10 % value.q == 0)


def _digits(figures: Printed) -> Node:
    power = figures.size.adjusted()
    if power in PLAIN_SIZES:
        return Digits(f"{figures.size:f}")
    exponent: Node = Digits(str(abs(power)))
    exponent = exponent if power > 0 else Sum(((-1, exponent),))
    mantissa = figures.size.scaleb(-power)
    return Product((Digits(f"{mantissa:f}"), Power(Digits("10"), exponent)), times=True)


def _bracket(before: Node, after: Node) -> Node:
    """A number that has become a sum or a product may need brackets where it stands."""

    def compound(node: Node) -> bool:
        node = node.of if isinstance(node, Measure) else node
        return isinstance(node, Sum | Product | Quotient)

    match before, after:
        case Sum(((1, Num()),)), Sum(((1, Sum(terms_within)),), plus):
            return Sum(terms_within, plus)
        case Sum(old), Sum(new, plus):
            terms: list[tuple[int, Node]] = []
            for (_, was), (way, now) in zip(old, new, strict=True):
                if isinstance(now, Sum) and isinstance(was, Num):
                    (inner, only), *more = now.terms
                    terms.append((way, Group(now)) if more else (way * inner, only))
                else:
                    terms.append((way, now))
            return Sum(tuple(terms), plus)
        case Product(old), Product(new, times):
            factors = []
            for index, (was, now) in enumerate(zip(old, new, strict=True)):
                crowded = not times and (index > 0 or (isinstance(now, Product) and now.times))
                loose = isinstance(now, Sum) or (crowded and not isinstance(now, Name))
                factors.append(Group(now) if isinstance(was, Num) and loose else now)
            return Product(tuple(factors), times)
        case Power(Num()), Power(base, exponent) if compound(base) or isinstance(base, Measure):
            return Power(Group(base), exponent)
        case Quotient(), Quotient(top, bottom, True):
            if (
                (isinstance(top, Sum) and len(top.terms) > 1)
                or compound(bottom)
                or isinstance(top, Quotient)
            ):
                return Quotient(top, bottom)
    return after
