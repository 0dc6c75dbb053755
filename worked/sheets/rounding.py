"""Rounds a step's numbers, with as many figures as it takes for each line to be true as printed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from sympy import Expr

from worked.exact.numbers import approx
from worked.sheets.digits import PLAIN_SIZES, Printed, printed
from worked.trace.conventions import Conventions
from worked.trace.evaluation import NotArithmetic, worth
from worked.trace.expression import (
    Chain,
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
    walk,
)
from worked.trace.lettered import is_neat, shown

_MOST_EXTRA = 7
_OPERANDS = ("value", "given", "ratio", "angle")


@dataclass(frozen=True)
class Rounder:
    conventions: Conventions
    lettered: bool
    """In a problem with letters, plain numbers stay exact where they neatly can."""
    extra: Mapping[str, int] = field(default_factory=dict)

    def _printed(self, value: Expr, role: str) -> Printed:
        digits = self.conventions.digits
        digits = "short" if self.lettered and digits != "strict" else digits
        return printed(value, role, self.conventions.figures, digits, self.extra.get(role, 0))

    def _is_exact(self, number: Num) -> bool:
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
        role = (
            "angle" if unit == "°" and number.role == "given" and _is_short(value) else number.role
        )
        if value == 0:
            return Measure(Digits("0"), unit) if unit == "°" else Digits("0")
        if self._is_exact(number):
            role = "result" if role == "result" else "given"
            node = shown(value, lambda each: _digits(self._printed(each, role)))
            unit = unit if value.is_number else ""
        else:
            figures = self._printed(value, role)
            node = Sum(((-1, _digits(figures)),)) if figures.negative else _digits(figures)
        terms = node.terms if isinstance(node, Sum) else ((1, node),)
        if unit and len(terms) > 1:
            terms = ((1, Group(node)),)
        if unit:
            terms = ((terms[0][0], Measure(terms[0][1], unit)),)
        alone = len(terms) == 1 and terms[0][0] > 0 and not number.signed
        return terms[0][1] if alone else Sum(terms, number.signed)

    def fitted(self, lines: Sequence[Node]) -> "Rounder":
        """With the fewest extra figures that make every one of these lines true."""
        chains = [line for line in lines if isinstance(line, Chain) and line.relation == "="]
        if self._holds(chains):
            return self
        for subtotal in range(_MOST_EXTRA):
            for more in range(subtotal, subtotal + _MOST_EXTRA):
                extra = dict.fromkeys(_OPERANDS, more) | {"subtotal": subtotal}
                if replace(self, extra=extra)._holds(chains):
                    return replace(self, extra=self._spared(extra, chains))
        return self

    def _spared(self, extra: dict[str, int], chains: list[Chain]) -> dict[str, int]:
        for role in _OPERANDS:
            while extra[role] and replace(self, extra=extra | {role: extra[role] - 1})._holds(
                chains
            ):
                extra[role] -= 1
        return extra

    def _holds(self, chains: list[Chain]) -> bool:
        for chain in chains:
            for before, after in pairwise(chain.sides):
                try:
                    (a, slack_a), (b, slack_b) = worth(before, self._leaf), worth(after, self._leaf)
                except NotArithmetic:
                    continue
                except (ZeroDivisionError, ValueError):
                    return False
                slack = slack_a + slack_b or self._last_place(after) or self._last_place(before)
                slack = slack or self._place_of_zero(chain)
                if abs(a - b) > 0.999 * slack + 1e-12 * max(abs(a), abs(b)):
                    return False
        return True

    def _last_place(self, side: Node) -> float:
        """Of a side that is only a number, or numbers to be added."""
        numbers = [term for _, term in side.terms] if isinstance(side, Sum) else [side]
        places = [self._printed(n.value, n.role).place for n in numbers if isinstance(n, Num)]
        return max(places) if len(places) == len(numbers) else 0.0

    def _place_of_zero(self, chain: Chain) -> float:
        found = (n for n in walk(chain) if isinstance(n, Num) and n.role in ("value", "given"))
        return max((self._printed(n.value, "result").place for n in found), default=0.0) / 2

    def _leaf(self, leaf: Num | Name, value: Expr) -> tuple[float, float]:
        if not value.is_number:
            raise NotArithmetic
        if isinstance(leaf, Name):
            figures = self._printed(value, "result")
            return figures.value, figures.place
        return approx(value) if self._is_exact(leaf) else self._printed(value, leaf.role).value, 0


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
