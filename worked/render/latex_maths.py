"""Mathematics in LaTeX."""

import re

from worked.render.latex_text import SYMBOLS, escape
from worked.render.notation import (
    Atom,
    Atoms,
    Bracketed,
    Fence,
    Radical,
    Scripted,
    Stacked,
    Token,
    atoms,
    is_tall,
)
from worked.trace.expression import Node

_ENDS_IN_COMMAND = re.compile(r"\\[A-Za-z]+$")
_PLAIN_SIGNS = {"°": r"^\circ", "/": "/", "Σ": r"\Sigma"}


def latex_maths(node: Node) -> str:
    """What goes between dollar signs."""
    return spell(atoms(node))


def spell(row: Atoms) -> str:
    return _joined([_atom(atom, first=not index) for index, atom in enumerate(row)]).strip()


def _joined(parts: list[str]) -> str:
    source = ""
    for part in parts:
        runs_on = part[:1].isalpha() and _ENDS_IN_COMMAND.search(source[-24:])
        source += f" {part}" if runs_on else part
    return source


def _atom(atom: Atom, first: bool) -> str:
    match atom:
        case Scripted(base, script, raised):
            return f"{_base(base, raised)}{'^' if raised else '_'}{{{spell(script)}}}"
        case Stacked(top, bottom):
            return rf"\frac{{{spell(top)}}}{{{spell(bottom)}}}"
        case Radical(inner):
            return rf"\sqrt{{{spell(inner)}}}"
        case Bracketed(brackets, inner) if is_tall(inner):
            return rf"{{\left{brackets[0]}{spell(inner)}\right{brackets[1]}}}"
        case Bracketed(brackets, inner):
            return f"{brackets[0]}{spell(inner)}{brackets[1]}"
        case Fence(text, tall):
            return rf"\bigg{text}" if tall else text
    return _token(atom, first)


def _base(base: Atoms, raised: bool) -> str:
    source = spell(base)
    # TeX allows a base one script of each kind.
    return f"{{{source}}}" if not source or ("^" if raised else "_") in source else source


def _token(token: Token, first: bool) -> str:
    kind, text = token
    match kind:
        case "thin":
            return r"\,"
        case "operator" | "relation":
            return f" {_symbol(text)} "
        case "sign" if text in "+−" and first:
            return _symbol(text)
        case "sign":
            return _PLAIN_SIGNS.get(text) or f"{{{_symbol(text)}}}"
        case "letters" if all(map(_is_mathematical, text)):
            return _joined([_symbol(letter) for letter in text])
        case "letters":
            return rf"\textit{{{escape(text)}}}"
        case "digits" if text.replace(".", "", 1).isdecimal():
            return text
    return rf"\text{{{escape(text)}}}".replace("  ", r"\ \ ")


def _is_mathematical(character: str) -> bool:
    return character == "," or (
        character.isalnum() and (character.isascii() or character in SYMBOLS)
    )


def _symbol(character: str) -> str:
    return SYMBOLS.get(character, character)
