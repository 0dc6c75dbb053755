"""A sheet as plain text, for a terminal."""

import textwrap
from collections.abc import Iterator
from pathlib import Path

from worked.render.prose import plain
from worked.render.templating import Templates
from worked.sheets.blocks import Paragraph, Row, Sheet, Step, Table, Text

WIDTH = 88
_MARGIN = " " * 5
_HELD = "\ue000"
"""Stands for a space at which a line must not break."""


def terminal_text(sheet: Sheet, overrides: Path | None) -> str:
    return _TEMPLATES.render("sheet.txt", overrides, sheet=sheet)


def _wrapped(text: str, first: str = _MARGIN, rest: str = _MARGIN) -> str:
    filled = textwrap.fill(
        text, WIDTH, initial_indent=first, subsequent_indent=rest,
        break_long_words=False, break_on_hyphens=False,
    )  # fmt: skip
    return filled.replace(_HELD, " ")


def _sentence(text: Text) -> str:
    parts = (p if isinstance(p, str) else plain((p,)).replace(" ", _HELD) for p in text)
    return plain(tuple(parts))


def _row(row: Row, margin: str) -> str:
    """An equation stays on one line, however long, so that it can be copied and checked."""
    maths = plain((row.maths,)) if row.maths else ""
    line = margin + ("" if row.lead else "    ") + "  ".join(filter(None, (plain(row.lead), maths)))
    tail = plain(row.tail)
    if not tail:
        return line
    fits = len(line) + 4 + len(tail) <= WIDTH or not maths or "=" not in tail
    return f"{line}    {tail.rjust(WIDTH - len(line) - 4)}" if fits else f"{line}\n{tail:>{WIDTH}}"


def _step_lines(step: Step) -> Iterator[str]:
    for index, line in enumerate(step.lines):
        margin = _MARGIN if index else f"{step.number}. ".rjust(len(_MARGIN))
        if isinstance(line, Paragraph):
            yield _wrapped(_sentence(line.text), margin)
        else:
            yield _row(line, margin)
    if step.marks:
        yield step.marks.rjust(WIDTH)
    if step.remark:
        yield _wrapped(plain((step.remark,)), f"{_MARGIN}  ", f"{_MARGIN}  ")


def _table_lines(table: Table) -> Iterator[str]:
    rows = [[plain(cell) for cell in row] for row in (table.head, *table.rows) if row]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    if table.head:
        rows.insert(1, ["-" * width for width in widths])
    pads = [{"l": str.ljust, "c": str.center, "r": str.rjust}[letter] for letter in table.align]
    for row in rows:
        cells = (pad(cell, width) for pad, cell, width in zip(pads, row, widths, strict=True))
        yield (_MARGIN + "   ".join(cells)).rstrip()


_TEMPLATES = Templates(
    "text",
    {
        "paragraph": lambda text: _wrapped(_sentence(text)),
        "step": lambda step: "\n".join(_step_lines(step)),
        "table": lambda table: "\n".join(_table_lines(table)),
    },
)
