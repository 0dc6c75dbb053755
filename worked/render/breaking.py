"""Where a long line of mathematics may break.

It is cut into pieces that each fit on a line, and the engine fills its lines with them. A cut is
made at "=" by choice, then at + or −, and only then inside a product, a bracket or a fraction.
"""

import unicodedata
from collections.abc import Callable, Iterator
from functools import cache, lru_cache

from worked.render.notation import (
    Atom,
    Atoms,
    Bracketed,
    Fence,
    Radical,
    Scripted,
    Stacked,
    Token,
    is_tall,
)

EM = 10.91
"""The size of the text, in points."""

# In ems of Computer Modern, erring on the wide side.
_WIDTHS = {
    " .,:;!'|ijlfI": 0.32, "()[]rtsz-·²³": 0.42, "0123456789/°acegovxyJ": 0.51,
    "bdhknpquS": 0.56, "+−×=≤<∴w": 0.78, "mM": 0.93, "↑↓": 0.5,
}  # fmt: skip
_WIDTH_OF = {character: width for group, width in _WIDTHS.items() for character in group}
_PADDING = {"operator": 0.45, "relation": 0.56}
_SCRIPT_SIZE = 0.8
_ITALIC_SPREAD = 1.08


@cache
def _character_width(character: str) -> float:
    plain = unicodedata.normalize("NFD", character)[0]
    return _WIDTH_OF.get(plain, 0.78 if plain.isascii() and plain not in "W%@" else 1.05)


def text_width(text: str) -> float:
    """In points, roughly, and seldom too little."""
    return EM * sum(map(_character_width, text))


def width(row: Atoms) -> float:
    return sum(map(_atom_width, row))


@lru_cache(maxsize=4096)
def _atom_width(atom: Atom) -> float:
    match atom:
        case Token("thin"):
            return EM / 6
        case Token("letters", text):
            return text_width(text) * _ITALIC_SPREAD
        case Token(kind, text):
            return text_width(text) + EM * _PADDING.get(kind, 0)
        case Scripted(base, script):
            return width(base) + width(script) * _SCRIPT_SIZE
        case Stacked(top, bottom):
            return max(width(top), width(bottom)) + EM / 4
        case Radical(inner):
            return width(inner) + EM
        case Bracketed(_, inner):
            return width(inner) + EM * (1.7 if is_tall(inner) else 0.8)
    return EM * 0.8


def pieces(row: Atoms, room: float) -> list[Atoms]:
    """Each piece but the first begins with the operator that it was cut before, if any."""
    return list(_cut(row, room)) if row else []


def _cut(row: Atoms, room: float) -> Iterator[Atoms]:
    if width(row) <= room:
        yield row
        return
    for starts_piece in _PLACES:
        cuts = [i for i in range(1, len(row)) if starts_piece(row[i - 1], row[i])]
        if cuts and row[cuts[-1] + 1 :] == (Token("digits", "0"),):
            cuts.pop()  # "= 0" takes the last term down with it.
        if cuts:
            for start, end in zip([0, *cuts], [*cuts, len(row)], strict=True):
                yield from _cut(row[start:end], room)
            return
    widest = max(range(len(row)), key=lambda i: _atom_width(row[i]))
    if opened := _opened(row[widest]):
        yield from _cut((*row[:widest], *opened, *row[widest + 1 :]), room)
    elif len(row) > 1:
        yield from _cut(row[: len(row) // 2], room)
        yield from _cut(row[len(row) // 2 :], room)
    else:
        yield row


def _ends_in(atom: Atom, *endings: str) -> bool:
    return isinstance(atom, Token) and atom.kind == "words" and atom.text.endswith(endings)


_PLACES: tuple[Callable[[Atom, Atom], bool], ...] = (
    lambda before, _: _ends_in(before, ", ", "; ", " and ", "  "),
    lambda _, atom: isinstance(atom, Token) and atom.kind == "relation",
    lambda _, atom: atom in (Token("operator", "+"), Token("operator", "−")),
    lambda _, atom: atom == Token("operator", "×"),
    lambda before, atom: isinstance(before, Bracketed) and isinstance(atom, Bracketed),
    lambda before, _: _ends_in(before, " "),
)


def _opened(atom: Atom) -> Atoms:
    """The same mathematics in a form that can be cut, if it has one."""
    match atom:
        case Bracketed(brackets, inner):
            tall = is_tall(inner)
            return (Fence(brackets[0], tall), *inner, Fence(brackets[1], tall))
        case Stacked(top, bottom):
            return (Bracketed("[]", top), Token("sign", "/"), Bracketed("()", bottom))
        case Radical(inner):
            return (Token("sign", "√"), Bracketed("[]", inner))
        case Scripted((Bracketed() as base,), script, raised):
            *inside, closing = _opened(base)
            return (*inside, Scripted((closing,), script, raised))
        case Scripted(base, script, raised) if width(script) > width(base):
            half = _halves(script)
            return (
                (Scripted(base, half[:1], raised), Scripted((), half[1:], raised)) if half else ()
            )
        case Token():
            return _halves((atom,))
    return ()


def _halves(row: Atoms) -> Atoms:
    """A run of characters in two, parted at a space if it has one."""
    match row:
        case (Token(kind, text),) if len(text) > 1:
            middle = text.rfind(" ", 0, len(text) // 2) + 1 or len(text) // 2
            return Token(kind, text[:middle]), Token(kind, text[middle:])
    return ()


def gap_before(piece: Atoms) -> str:
    """What parts a piece from the last on the same line: "relation", "operator" or nothing."""
    first = piece[0]
    return first.kind if isinstance(first, Token) and first.kind in _PADDING else ""
