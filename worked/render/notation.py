"""An expression as a row of things to set. Signs and spacing are decided here, for every format."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from worked.trace import expression as e

ARROWS_AND_SIGNS: dict[e.Mark, str] = {
    "up": "↑", "down": "↓", "left": "←", "right": "→",
    "up-right": "↗", "up-left": "↖", "down-right": "↘", "down-left": "↙",
    "clockwise": "↻", "anticlockwise": "↺", "therefore": "∴", "answer": "◀", "sum": "Σ",
}  # fmt: skip


class Token(NamedTuple):
    """A `sign` is set close to its neighbours, an `operator` or `relation` with room each side."""

    kind: Literal["digits", "letters", "words", "sign", "operator", "relation", "thin"]
    text: str


class Scripted(NamedTuple):
    base: "Atoms"
    script: "Atoms"
    raised: bool


class Stacked(NamedTuple):
    top: "Atoms"
    bottom: "Atoms"


class Radical(NamedTuple):
    of: "Atoms"


class Bracketed(NamedTuple):
    brackets: str
    of: "Atoms"


class Fence(NamedTuple):
    """One bracket of a pair that a line break may part."""

    text: str
    tall: bool


Atom = Token | Scripted | Stacked | Radical | Bracketed | Fence
Atoms = tuple[Atom, ...]

THIN = Token("thin", " ")
_MINUS = "−"
_WORD = re.compile(r"(max|min|(?<![^\W\d])[a-z]{3,})")


@lru_cache(maxsize=2048)
def atoms(node: e.Node) -> Atoms:
    match node:
        case e.Digits():
            return (Token("digits", node.text),)
        case e.Name():
            return _name(node)
        case e.Words():
            return (Token("words", node.text),) if node.text else ()
        case e.Sign():
            return (Token("sign", ARROWS_AND_SIGNS[node.mark]),)
        case e.Sum():
            return _sum(node)
        case e.Product():
            return _product(node)
        case e.Quotient(inline=True):
            return (*atoms(node.top), Token("sign", "/"), *atoms(node.bottom))
        case e.Quotient():
            return (Stacked(atoms(node.top), atoms(node.bottom)),)
        case e.Power():
            *before, base = atoms(node.base)
            return (*before, Scripted((base,), atoms(node.exponent), raised=True))
        case e.Root():
            return (Radical(atoms(node.of)),)
        case e.Trig():
            return _trig(node)
        case e.Group():
            return (Bracketed("[]" if node.square else "()", atoms(node.of)),)
        case e.Measure():
            return (*atoms(node.of), *_unit(node.unit))
        case e.Chain():
            return _joined(node.sides, Token("relation", node.relation))
        case e.Run():
            return tuple(atom for part in node.parts for atom in atoms(part))
    raise TypeError(f"{node} has not been rounded, so it cannot be printed")


def is_tall(row: Atoms) -> bool:
    """Whether it holds a stacked fraction, so that its brackets and its line must grow."""
    for atom in row:
        match atom:
            case Stacked() | Fence(tall=True):
                return True
            case Radical(inner) | Bracketed(_, inner) | Scripted(inner) if is_tall(inner):
                return True
    return False


def _name(name: e.Name) -> Atoms:
    base = (Token("letters", name.base),)
    return (Scripted(base, _subscript(name.sub), raised=False),) if name.sub else base


def _subscript(text: str) -> Atoms:
    """A word in it, such as "max" or "left", is upright."""
    return tuple(
        Token("words" if _WORD.fullmatch(part) else "letters", part)
        for part in _WORD.split(text)
        if part
    )


def _sum(node: e.Sum) -> Atoms:
    row: list[Atom] = []
    for index, (sign, term) in enumerate(node.terms):
        if index or sign < 0 or node.lead_plus:
            row.append(Token("operator" if index else "sign", _MINUS if sign < 0 else "+"))
        row += atoms(term)
    return tuple(row)


def _product(node: e.Product) -> Atoms:
    if node.times:
        return _joined(node.factors, Token("operator", "×"))
    row: list[Atom] = []
    for before, factor in zip((None, *node.factors), node.factors, strict=False):
        if before is not None and _needs_air(before, factor):
            row.append(THIN)
        row += atoms(factor)
    return tuple(row)


def _needs_air(before: e.Node, after: e.Node) -> bool:
    if isinstance(after, e.Trig) or isinstance(before, e.Trig | e.Measure):
        return True
    return isinstance(before, e.Root | e.Quotient) and not isinstance(after, e.Group)


def _trig(node: e.Trig) -> Atoms:
    function: Atom = Token("words", node.function.removeprefix("a"))
    if node.function == "atan":
        function = Scripted((function,), (Token("sign", _MINUS), Token("digits", "1")), True)
    gap = () if isinstance(node.of, e.Group) else (THIN,)
    return (function, *gap, *atoms(node.of))


def _unit(unit: str) -> Atoms:
    if unit == "°":
        return (Token("sign", unit),)
    return (THIN, Token("words", unit)) if unit else ()


def _joined(nodes: tuple[e.Node, ...], between: Token) -> Atoms:
    row: list[Atom] = []
    for index, node in enumerate(nodes):
        row += (between, *atoms(node)) if index else atoms(node)
    return tuple(row)
