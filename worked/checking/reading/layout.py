"""How a working is laid out: its lines, and equations that run over several."""

import re
from collections.abc import Iterator, Sequence

from worked.checking.reading.lines import Line, usual_reading
from worked.checking.reading.mentions import Vocabulary
from worked.checking.reading.tables import spelt_out

_MOST_JOINED = 8
_GOES_ON = re.compile(r"[\s$&\\]*(?:quad\s*)*(?:[-+−×]|\\times)(?! ?(?:[←-↓↺↻]|ve\b))")
_DECIMAL_COMMA = re.compile(r"[=+*×·(-] ?(?:\d+\{?,\}?\d{1,2}|0\{?,\}?\d+)(?![\d,]|\))")
_HANGS = re.compile(r"(?:[\w)}] ?[-+−×*/=]|\\times)$")
_NO_OPERATOR = re.compile(r"(?:[a-z]{3} ?\+|\S\*)$")
"""Ends such as "clockwise +" and "*emphasis*"."""


def lines_of(text: str) -> list[Line]:
    """Those that are not blank."""
    every = enumerate(re.split(r"\r\n|\r|\n", text), 1)
    numbered = [(number, line) for number, line in every if line.strip()]
    dashed = [False, *(line.lstrip().startswith("- ") for _, line in numbered), False]
    habits = frozenset(["decimal comma"] if _DECIMAL_COMMA.search(text) else [])
    rows = list(spelt_out([line for _, line in numbered]))
    return [
        Line(number, line, dashed[at + 1] and (dashed[at] or dashed[at + 2]), habits, rows[at])
        for at, (number, line) in enumerate(numbered)
    ]


def hangs(text: str) -> bool:
    """Whether a line ends in an operator."""
    end = text.rstrip(" $\\")[-8:]
    return bool(_HANGS.search(end) and not _NO_OPERATOR.search(end))


def joinings(vocabulary: Vocabulary, lines: Sequence[Line], at: int) -> Iterator[Line]:
    """A line with one more that may go on from it, then with two more, and so on."""
    joined = lines[at]
    for line in lines[at + 1 : at + _MOST_JOINED]:
        reading = usual_reading(vocabulary, joined)
        # After a claim, "= …" is judged as a link of its own.
        equals = line.text.lstrip(" $&").startswith("=")
        goes_on = not reading.claims if equals else reading.unfinished and _GOES_ON.match(line.text)
        if reading.refusal or joined.row or line.row or not (goes_on or hangs(joined.text)):
            return
        joined = joined._replace(text=f"{joined.text.rstrip(' $')} {line.text.lstrip(' $&')}")
        yield joined
