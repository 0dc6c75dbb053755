"""What an expression comes to."""

import math
from collections.abc import Callable

from sympy import Expr

from worked.exact.numbers import approx
from worked.trace.expression import (
    Chain,
    Group,
    Name,
    Node,
    Num,
    Power,
    Product,
    Quotient,
    Root,
    Sum,
    Trig,
)
from worked.trace.lettered import Carried

Leaf = Callable[[Num | Name, Expr], tuple[float, float]]

_TRIG = {
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}


class NotArithmetic(Exception):
    """The expression holds words, or a name with no value."""


def worth(node: Node, leaf: Leaf) -> tuple[float, float]:
    """Its value and its slack, from those that `leaf` gives each number and name."""
    match node:
        case Num(value) | Name(value=value) if value is not None:
            return leaf(node, value)
        case Group(inner):
            return worth(inner, leaf)
        case Sum(terms):
            parts = [(way, *worth(term, leaf)) for way, term in terms]
            return math.fsum(way * v for way, v, _ in parts), sum(s for _, _, s in parts)
        case Product(factors):
            product, slack = 1.0, 0.0
            for v, s in (worth(factor, leaf) for factor in factors):
                product, slack = product * v, slack * abs(v) + s * abs(product)
            return product, slack
        case Quotient(top, bottom):
            (a, slack_a), (b, slack_b) = worth(top, leaf), worth(bottom, leaf)
            return a / b, slack_a / abs(b) + slack_b * abs(a) / b**2
        case Power(base, exponent):
            (a, slack), (n, _) = worth(base, leaf), worth(exponent, leaf)
            return a**n, n * abs(a) ** (n - 1) * slack
        case Root(inner):
            square, slack = worth(inner, leaf)
            return math.sqrt(square), slack / (2 * math.sqrt(square) or 1)
        case Trig(function, inner):
            angle, slack = worth(inner, leaf)
            value = _TRIG[function](angle)
            return value, abs(_TRIG[function](angle + slack) - value)
    raise NotArithmetic


def _unrounded(_: Num | Name, value: Expr) -> tuple[float, float]:
    if not value.is_Rational and value.has(Carried):
        raise NotArithmetic
    size = approx(value)
    return size, 1e-8 * abs(size)


def holds(node: Node) -> bool:
    """Whether an equation is true before rounding, as far as it is arithmetic."""
    if not isinstance(node, Chain) or node.relation != "=":
        return True
    found = []
    for side in node.sides:
        try:
            found.append(worth(side, _unrounded))
        except NotArithmetic:
            continue
    slack = sum(slack for _, slack in found)
    return all(abs(value - found[0][0]) <= slack for value, _ in found)
