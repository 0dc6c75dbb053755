"""Mathematics in Typst. Whatever a user may have typed goes in as a string, never as markup."""

import re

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

_ESCAPES = {ord("\\"): "\\\\", ord('"'): '\\"'} | {code: f"\\u{{{code:x}}}" for code in range(32)}
_GREEK = frozenset("αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΦΨΩ")
# The font would turn these into dashes and quotation marks.
_LIGATURE = re.compile(r"--|,,|<<|>>|''|`")
_SIGNS = {"/": "\\/", "Σ": "Σ", "°": "°", "◀": "#answer;"}


def typst_maths(node: Node) -> str:
    """What goes between dollar signs."""
    return spell(atoms(node))


def string(text: str) -> str:
    return f'"{text.translate(_ESCAPES)}"'


def words(text: str) -> str:
    """Code for text as it was typed, but that the dot of kN·m is closed up."""
    source = " + tight-dot + ".join(map(string, text.split("·")))
    return f"text(ligatures: false, {source})" if _LIGATURE.search(text) else source


def spell(row: Atoms) -> str:
    source = ""
    for atom in row:
        part = _atom(atom)
        # Beside a string, a space in the source would be printed.
        close = not source or source.endswith(('"', ";")) or part.startswith(('"', "#"))
        source += part if close else f" {part}"
    return source


def _atom(atom: Atom) -> str:
    match atom:
        case Scripted(base, script, raised):
            return f"attach({spell(base) or 'zws'}, {'tr' if raised else 'br'}: {spell(script)})"
        case Stacked(top, bottom):
            return f"frac({spell(top)}, {spell(bottom)})"
        case Radical(inner):
            return f"sqrt({spell(inner)})"
        case Bracketed(brackets, inner) if is_tall(inner):
            return f"{brackets[0]}{spell(inner)}{brackets[1]}"
        case Bracketed(brackets, inner):
            return f"\\{brackets[0]} {spell(inner)} \\{brackets[1]}"
        case Fence(text, tall):
            return f"stretch(\\{text}, size: #2.4em)" if tall else f"\\{text}"
    return _token(atom)


def _token(token: Token) -> str:
    kind, text = token
    match kind:
        case "thin":
            return "thin"
        case "relation":
            return text
        case "operator":
            return f'class("binary", {text})'
        case "sign":
            return _SIGNS.get(text) or f'class("normal", \\{text})'
        case "letters" if all(c in _GREEK or (c.isascii() and c.isalnum()) for c in text):
            return " ".join(text)
        case "letters":
            return f"#slanted({string(text)});"
        case "digits" if text.replace(".", "", 1).isdecimal():
            return text
    return f"#upright({words(text)});"
