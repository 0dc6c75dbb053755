"""Mathematics as it is shown.

SymPy would fold (12.0 × 3.0) into 36, so what is shown is a small tree of its own. Brackets are
explicit: a printer adds none. A trace holds exact `Num` leaves; a sheet has rounded each of them,
so printers never meet one.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from sympy import Expr

Mark = Literal[
    "up", "down", "left", "right", "up-right", "up-left", "down-right", "down-left",
    "clockwise", "anticlockwise", "therefore", "answer", "sum",
]  # fmt: skip
Role = Literal["value", "given", "subtotal", "result", "ratio", "angle", "exact"]


@dataclass(frozen=True)
class Num:
    """An exact value, yet to be rounded.

    Its role says how: a `given` prints as the author would type it, a `result` to the style's
    figures, a `value`, `subtotal`, `ratio` or `angle` with as many more as its step needs, and an
    `exact` as a fraction or surd. A value with letters in it loses its unit.
    """

    value: Expr
    role: Role = "value"
    unit: str = ""
    signed: bool = False


@dataclass(frozen=True)
class Digits:
    """An unsigned decimal as printed: "47.2"."""

    text: str


@dataclass(frozen=True)
class Name:
    """An italic letter, Latin or Greek, with an optional subscript. Both may be users' text."""

    base: str
    sub: str = ""
    value: Expr | None = field(default=None, compare=False, repr=False)
    """What it turns out to be, so that an equation in it can be kept true once rounded."""


@dataclass(frozen=True)
class Words:
    """Upright text inside mathematics, spaces and all."""

    text: str


@dataclass(frozen=True)
class Sign:
    """An arrow, ∴, ◀ or Σ."""

    mark: Mark


@dataclass(frozen=True)
class Sum:
    """Terms, each with its sign, 1 or −1. A negative number is a sum of one term."""

    terms: tuple[tuple[int, "Node"], ...]
    lead_plus: bool = False


@dataclass(frozen=True)
class Product:
    """Factors with × between them, or else side by side."""

    factors: tuple["Node", ...]
    times: bool = False


@dataclass(frozen=True)
class Quotient:
    """Stacked, or on one line with a slash."""

    top: "Node"
    bottom: "Node"
    inline: bool = False


@dataclass(frozen=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True)
class Root:
    of: "Node"


@dataclass(frozen=True)
class Trig:
    """A function of an angle in degrees. "atan" prints as tan⁻¹."""

    function: Literal["sin", "cos", "tan", "atan"]
    of: "Node"


@dataclass(frozen=True)
class Group:
    of: "Node"
    square: bool = False


@dataclass(frozen=True)
class Measure:
    """A value and its unit, after a thin space; "°" follows with none."""

    of: "Node"
    unit: str


@dataclass(frozen=True)
class Chain:
    """a = b = c, or the same with ≤ or < between the sides."""

    sides: tuple["Node", ...]
    relation: Literal["=", "≤", "<"] = "="


@dataclass(frozen=True)
class Run:
    """Pieces set side by side that make no arithmetic: "+↑ ΣF_y"."""

    parts: tuple["Node", ...]


Node = (
    Num | Digits | Name | Words | Sign | Sum | Product | Quotient | Power | Root | Trig | Group
    | Measure | Chain | Run
)  # fmt: skip


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Sum():
            return tuple(term for _, term in node.terms)
        case Product():
            return node.factors
        case Quotient():
            return node.top, node.bottom
        case Power():
            return node.base, node.exponent
        case Root() | Trig() | Group() | Measure():
            return (node.of,)
        case Chain():
            return node.sides
        case Run():
            return node.parts
    return ()


def rebuild(node: Node, change: Callable[[Node], Node]) -> Node:
    """The same node with each child changed."""
    match node:
        case Sum():
            return Sum(tuple((s, change(term)) for s, term in node.terms), node.lead_plus)
        case Product():
            return Product(tuple(map(change, node.factors)), node.times)
        case Quotient():
            return Quotient(change(node.top), change(node.bottom), node.inline)
        case Power():
            return Power(change(node.base), change(node.exponent))
        case Root() | Trig() | Group() | Measure():
            return replace(node, of=change(node.of))
        case Chain():
            return Chain(tuple(map(change, node.sides)), node.relation)
        case Run():
            return Run(tuple(map(change, node.parts)))
    return node


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)
