"""How a table is fitted to the page. Both engines are given its widths, so one pass is enough."""

import math
from dataclasses import dataclass

from worked.render.prose import prose_width
from worked.sheets.blocks import Table, Text

_SQUEEZES = ((18.0, 1.0), (10.0, 1.0), (10.0, 0.91), (8.0, 0.82))
"""The gap between columns and the scale of the type, in the order that they are tried."""
_ABREAST = 24.0


@dataclass(frozen=True)
class Fit:
    rooms: tuple[float, ...]
    """Of each column, in points of full-sized type."""
    gap: float
    scale: float
    wraps: bool = False

    @property
    def widths(self) -> tuple[float, ...]:
        return tuple(math.floor(room * self.scale * 10) / 10 for room in self.rooms)


def fit(table: Table, room: float) -> Fit:
    """Columns close up, then the type shrinks, and only then do the widest columns wrap."""
    rows = (table.head, *table.rows) if table.head else table.rows
    columns = list(zip(*rows, strict=True))
    natural = [max(map(prose_width, cells)) + 1 for cells in columns]
    for gap, scale in _SQUEEZES:
        spare = (room - gap * len(columns)) / scale - sum(natural)
        if spare >= 0:
            return Fit(_parted(table, natural, spare), gap, scale)
    words = [max(map(_longest_word, cells)) + 1 for cells in columns]
    for gap, scale in _SQUEEZES[1:]:
        available = (room - gap * len(columns)) / scale
        if sum(words) <= available:
            break
    least = words if sum(words) <= available else [0.0] * len(columns)
    extra = _shared([n - m for n, m in zip(natural, least, strict=True)], available - sum(least))
    return Fit(tuple(map(sum, zip(least, extra, strict=True))), gap, scale, wraps=True)


def _parted(table: Table, widths: list[float], spare: float) -> tuple[float, ...]:
    """Where the head begins again, two tables stand abreast, and need room between them."""
    ends = [n - 1 for n, cell in enumerate(table.head) if n and cell == table.head[0]]
    return tuple(
        width + (min(_ABREAST, spare / len(ends)) if column in ends else 0)
        for column, width in enumerate(widths)
    )


def _longest_word(cell: Text) -> float:
    words = (word for part in cell if isinstance(part, str) for word in part.split())
    return max((prose_width((word,)) for word in words), default=0.0)


def _shared(wants: list[float], available: float) -> list[float]:
    """The modest get all that they want, and the rest get equal shares of what is left."""
    shares = list(wants)
    for done, column in enumerate(sorted(range(len(wants)), key=wants.__getitem__)):
        shares[column] = min(wants[column], available / (len(wants) - done))
        available -= shares[column]
    return shares
