"""Why a sheet could not be set."""

import unicodedata
from collections.abc import Sequence


class CannotSet(Exception):
    def __init__(self, cause: str, cure: str) -> None:
        super().__init__(cause, cure)
        self.cause, self.cure = cause, cure


def named(texts: Sequence[str]) -> str:
    """Characters or words for a message, with a code point for any that would not show."""
    shown = [
        f"“{text}”"
        if text.isprintable() and not unicodedata.combining(text[0])
        else f"U+{ord(text[0]):04X}"
        for text in texts[:5]
    ]
    return ", ".join(shown) + (" and others" if len(texts) > 5 else "")
