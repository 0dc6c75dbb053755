"""Mathematics on a terminal that is not UTF-8: what it lacks is spelt out, never dropped."""

import codecs
import io
import sys
import unicodedata

_SPELT = {
    "−": "-", "–": "-", "—": "-", "×": "*", "·": "*", "√": "sqrt", "²": "^2", "³": "^3", "⁴": "^4",
    "⁻": "^-", "¹": "1", "°": " deg", "≤": "<=", "≥": ">=", "≈": "~", "≠": "!=", "∴": "so",
    "Σ": "sum ", "◀": "<", "↑": "(up)", "↓": "(down)", "←": "(left)", "→": "(right)",
    "↗": "(up, right)", "↖": "(up, left)", "↘": "(down, right)", "↙": "(down, left)",
    "↻": "(clockwise)", "↺": "(anticlockwise)", "✓": "ok", "✗": "X", "“": '"', "”": '"',
    "‘": "'", "’": "'", "′": "'", "½": "1/2",
}  # fmt: skip


def spell_out_what_streams_lack() -> None:
    codecs.register_error("worked.spell", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="worked.spell")


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(character: str) -> str:
    if character in _SPELT:
        return _SPELT[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK SMALL LETTER"):
        return name.split()[3].lower()
    unaccented = unicodedata.normalize("NFKD", character).encode("ascii", "ignore")
    return (unaccented or character.encode("ascii", "backslashreplace")).decode()
