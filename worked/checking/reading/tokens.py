"""The pieces of a line."""

from dataclasses import dataclass, field

from worked.checking.reading.formula import Symbol
from worked.checking.reading.mentions import Place
from worked.checking.reading.units import Unit


@dataclass(slots=True)
class Token:
    type: str
    """A terminal of the grammar, or EQUALS, LESS, WORD, PLACE, ARROW or STOP."""
    text: str
    space: int = 0
    """Before it: none, a space, or 2 for a gap."""
    symbol: Symbol | None = None
    unit: Unit | None = None
    place: Place = ()
    sense: str = ""
    """Of a name in words such as "the tension in AB"."""
    # Lark copies these from the last token to its end marker.
    start_pos = end_pos = line = end_line = column = end_column = None

    @property
    def word(self) -> str:
        return self.text.lower()


@dataclass
class Doubts:
    """Where a line can be read in two ways: which doubts it met, and which go the unusual way."""

    flipped: frozenset[str] = frozenset()
    met: list[str] = field(default_factory=list)

    def unusual(self, doubt: str) -> bool:
        if doubt not in self.met:
            self.met.append(doubt)
        return doubt in self.flipped


ENDS_OPERAND = frozenset(("NUMBER", "NAME", "UNIT", "CLOSE", "CLOSE_STEP", "CLOSE_BAR"))
STARTS_OPERAND = frozenset(("NUMBER", "NAME", "CALL", "FUNCTION", "OPEN", "OPEN_STEP", "OPEN_BAR"))
OPERATORS = frozenset(("PLUS", "MINUS", "TIMES", "OVER", "POWER"))
MATHS = ENDS_OPERAND | STARTS_OPERAND | OPERATORS | {"EQUALS", "LESS"}
