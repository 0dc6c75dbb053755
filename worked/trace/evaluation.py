"""What an expression comes to."""

import math
from collections.abc import Callable
from contextlib import suppress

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

Leaf = Callable[[Num | Name, Expr], float]

_NOISE = 1e-8
_TRIG = {
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
}


class NotArithmetic(Exception):
    """The expression holds words, or a name with no value."""


def worth(node: Node, leaf: Leaf, gross: bool = False) -> float:
    """From the value that `leaf` gives each number and name. If `gross`, nothing cancels."""
    match node:
        case Num(value) | Name(value=value) if value is not None:
            size = leaf(node, value)
            return abs(size) if gross else size
        case Group(inner):
            return worth(inner, leaf, gross)
        case Sum(terms):
            return math.fsum((1 if gross else way) * worth(t, leaf, gross) for way, t in terms)
        case Product(factors):
            return math.prod(worth(factor, leaf, gross) for factor in factors)
        case Quotient(top, bottom):
            return worth(top, leaf, gross) / worth(bottom, leaf)
        case Power(base, exponent):
            return math.pow(worth(base, leaf, gross), worth(exponent, leaf))
        case Root(inner):
            return math.sqrt(worth(inner, leaf, gross))
        case Trig(function, inner):
            return _TRIG[function](worth(inner, leaf))
    raise NotArithmetic


def _unrounded(_: Num | Name, value: Expr) -> float:
    return approx(value)


def holds(node: Node) -> bool:
    """Whether an equation is true before rounding, as far as it is arithmetic."""
    if not isinstance(node, Chain) or node.relation != "=":
        return True
    sides, values = [], []
    for side in node.sides:
        with suppress(NotArithmetic):
            values.append(worth(side, _unrounded))
            sides.append(side)
    gap = max(values, default=0) - min(values, default=0)
    return gap == 0 or any(gap <= _NOISE * abs(worth(side, _unrounded, True)) for side in sides)
