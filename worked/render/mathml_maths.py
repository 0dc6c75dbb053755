"""Mathematics in MathML Core."""

from html import escape

from worked.render.breaking import gap_before, pieces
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

PHONE_ROOM = 150.0
"""Browsers do not break mathematics, so it goes in pieces that fit a phone."""


def mathml_maths(node: Node, display: bool = False) -> str:
    """One `math` element, or several between which a line may break."""
    opening = '<math displaystyle="true">' if display else "<math>"
    parts = pieces(atoms(node), PHONE_ROOM)
    return "<wbr>".join(f"{opening}{_piece(part)}</math>" for part in parts)


def _piece(row: Atoms) -> str:
    # With nothing before it, an operator would lose its spacing.
    return ("<mrow></mrow>" if gap_before(row) else "") + "".join(map(_atom, row))


def _row(row: Atoms) -> str:
    return _atom(row[0]) if len(row) == 1 else f"<mrow>{''.join(map(_atom, row))}</mrow>"


def _atom(atom: Atom) -> str:
    match atom:
        case Scripted(base, script, raised):
            tag = "msup" if raised else "msub"
            return f"<{tag}>{_row(base)}{_row(script)}</{tag}>"
        case Stacked(top, bottom):
            return f"<mfrac>{_row(top)}{_row(bottom)}</mfrac>"
        case Radical(inner):
            return f"<msqrt>{_row(inner)}</msqrt>"
        case Bracketed(brackets, inner):
            opening, closing = (_bracket(text, is_tall(inner)) for text in brackets)
            return f"<mrow>{opening}{''.join(map(_atom, inner))}{closing}</mrow>"
        case Fence(text):
            return _bracket(text, grows=False)
    return _token(atom)


def _bracket(text: str, grows: bool) -> str:
    return f"<mo>{text}</mo>" if grows else f'<mo stretchy="false">{text}</mo>'


def _token(token: Token) -> str:
    kind, text = token
    match kind:
        case "thin":
            return '<mspace width="0.17em"></mspace>'
        case "operator" | "relation":
            return f'<mo form="infix">{escape(text)}</mo>'
        case "sign" if text == "◀":
            return f'<mtext mathsize="0.7em">{text}</mtext>'
        case "sign":
            return f'<mo lspace="0" rspace="0" stretchy="false">{text}</mo>'
        case "digits":
            return f"<mn>{escape(text)}</mn>"
        case "letters":
            letters = "".join(
                f"<mn>{c}</mn>" if c.isdigit() else f"<mi>{escape(c)}</mi>" for c in text
            )
            return letters if len(text) == 1 else f"<mrow>{letters}</mrow>"
    return f"<mtext>{escape(text).replace(' ', '&#160;')}</mtext>"
