"""An unknown force that is carried through the joints as a letter."""

from sympy import Expr, Float

from worked.exact.numbers import ONE, ZERO, Letter, tidy, total
from worked.trace.building import Signed, added, multiple, signed
from worked.trace.expression import Name, Node, Num, Role, rebuild, walk


class Carried(Letter):
    """Its value is the one that it turns out to have."""

    __slots__ = ()


def split(value: Expr, letter: Carried) -> tuple[Expr, Expr]:
    """The constant and the factor of constant + factor × letter."""
    constant = tidy(value.xreplace({letter: ZERO}))
    return constant, total((value.xreplace({letter: ONE}), -constant))


def with_carried(node: Node) -> Node:
    """With each such value spelt out as numbers and names, so that it rounds like any line."""
    if all(not isinstance(leaf, Num) or leaf.value.is_number for leaf in walk(node)):
        return node
    if not isinstance(node, Num):
        return rebuild(node, with_carried)
    rest = node.value
    terms: list[Signed] = []
    role: Role = "subtotal" if node.role in ("result", "subtotal") else "value"
    for letter in sorted(rest.atoms(Carried), key=str):
        rest, factor = split(rest, letter)
        terms.append(multiple(factor, Name(letter.name, "", Float(letter.value)), role))
    return added(terms + [signed(rest, role)] * (rest != 0)) if terms else node
