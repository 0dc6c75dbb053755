"""Mathematics as one line of plain text, which `worked check` can read back."""

from worked.render.notation import (
    Atom,
    Atoms,
    Bracketed,
    Radical,
    Scripted,
    Stacked,
    Token,
    atoms,
)
from worked.trace.expression import Node

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def text_maths(node: Node) -> str:
    return spell(atoms(node))


def spell(row: Atoms) -> str:
    parts = []
    for index, atom in enumerate(row):
        before = row[index - 1] if index else None
        after = row[index + 1] if index + 1 < len(row) else None
        text = _atom(atom)
        if isinstance(atom, Stacked) and (_multiplies(after) or _multiplies(before)):
            text = f"({text})"
        elif _has_subscript(before) and text[:1].isalnum():
            text = f" {text}"
        parts.append(text)
    return "".join(parts)


def _has_subscript(atom: Atom | None) -> bool:
    return isinstance(atom, Scripted) and not atom.raised


def _multiplies(neighbour: Atom | None) -> bool:
    if isinstance(neighbour, Token):
        return neighbour.kind in ("thin", "letters", "digits") or neighbour.text in ("/", "°")
    return neighbour is not None


def _atom(atom: Atom) -> str:
    match atom:
        case Token("operator" | "relation", text):
            return f" {text} "
        case Scripted(base, script, False):
            sub = spell(script)
            return f"{spell(base)}_{sub}" if sub.isalnum() else f"{spell(base)}_{{{sub}}}"
        case Scripted(base, script):
            power = spell(script)
            if power.isdecimal() or power == "−1":
                return _operand(base) + power.translate(_RAISED)
            return f"{_operand(base)}^{_operand(script)}"
        case Stacked(top, bottom):
            return f"{spell(top) if _is_product(top) else _operand(top)}/{_operand(bottom)}"
        case Radical(inner):
            return f"√{_operand(inner)}"
        case Bracketed(brackets, inner):
            return f"{brackets[0]}{spell(inner)}{brackets[1]}"
    return atom.text


def _is_product(row: Atoms) -> bool:
    return not any(
        isinstance(atom, Stacked) or (isinstance(atom, Token) and atom.kind in ("operator", "thin"))
        for atom in row
    )


def _operand(row: Atoms) -> str:
    """With brackets, wherever the bar or the raising was all that held it together."""
    alone = len(row) == 1 and not isinstance(row[0], Stacked)
    return spell(row) if alone else f"({spell(row)})"
