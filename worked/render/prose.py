"""Running text, made ready for any format."""

import re
import unicodedata

from worked.render.breaking import text_width, width
from worked.render.notation import atoms, is_tall
from worked.render.text_maths import text_maths
from worked.sheets.blocks import Strong, Text
from worked.trace.expression import Node

BOLD_SPREAD = 1.16
_LINE_ENDS = re.compile(r"\s*[\t\n\r\f\v\x85\u2028\u2029]\s*")
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_LONG_WORD = re.compile(r"\S{8,}")


def tidy(text: str) -> str:
    """On one line, with each accent joined to its letter."""
    return _LINE_ENDS.sub(" ", unicodedata.normalize("NFC", text))


def breakable(text: str, room: float) -> str:
    """With zero-width spaces in any word that is too long for a line, such as a web address."""

    def loosened(word: re.Match[str]) -> str:
        return "\u200b".join(word[0]) if text_width(word[0]) > room else word[0]

    return _LONG_WORD.sub(loosened, tidy(text))


def prose_width(text: Text) -> float:
    total = 0.0
    for part in text:
        if isinstance(part, str):
            total += text_width(part)
        elif isinstance(part, Strong):
            total += text_width(part.text) * BOLD_SPREAD
        else:
            total += width(atoms(part))
    return total


def prose_is_tall(text: Text) -> bool:
    return any(is_tall(atoms(part)) for part in text if not isinstance(part, str | Strong))


def plain(text: Text | str) -> str:
    """For a terminal or a bookmark, where a control character would do harm."""
    words = ""
    for part in (text,) if isinstance(text, str) else text:
        words += part if isinstance(part, str) else _plain_part(part)
    return _CONTROLS.sub("\ufffd", tidy(words))


def _plain_part(part: Strong | Node) -> str:
    return part.text if isinstance(part, Strong) else text_maths(part)
