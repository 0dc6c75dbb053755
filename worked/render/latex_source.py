"""A sheet as one self-contained .tex file."""

from collections.abc import Sequence
from pathlib import Path

from pylatex import Command, LongTable, NoEscape, Tabular

from worked.render.arrange import Grid, Item
from worked.render.breaking import gap_before, pieces
from worked.render.failure import CannotSet, named
from worked.render.latex_maths import spell
from worked.render.latex_text import cannot_set, declarations, escape
from worked.render.notation import atoms, is_tall
from worked.render.page import page_values
from worked.render.prose import BOLD_SPREAD, breakable
from worked.render.templating import Templates
from worked.render.tikz import tikz
from worked.sheets.blocks import TEXT_WIDTH, Sheet, Strong, Text
from worked.trace.expression import Node

_ALIGNMENTS = {"l": "L", "c": "C", "r": "R"}


def latex_source(sheet: Sheet, overrides: Path | None) -> str:
    values = page_values(sheet)
    body = _TEMPLATES.render("body.tex", overrides, **values)
    if lacking := cannot_set(body):
        cure = "Build the PDF with --engine typst, or write it another way."
        raise CannotSet(f"LaTeX cannot print {named(lacking)}.", cure)
    return _TEMPLATES.render(
        "sheet.tex", overrides, body=body, symbols=declarations(body), **values
    )


def _maths(node: Node, room: float, display: bool = True) -> str:
    parts: list[str] = []
    for piece in pieces(atoms(node), room):
        source = ("{}" if parts and gap_before(piece) else "") + spell(piece)
        parts.append(rf"$\displaystyle {source}$" if display and is_tall(piece) else f"${source}$")
    return "\\brk\n    ".join(parts)


def _prose(text: Text | str, room: float = TEXT_WIDTH, display: bool = False) -> str:
    source = ""
    for part in (text,) if isinstance(text, str) else text:
        if isinstance(part, str):
            source += escape(breakable(part, room))
        elif isinstance(part, Strong):
            source += Command(
                "textbf", NoEscape(escape(breakable(part.text, room / BOLD_SPREAD)))
            ).dumps()
        else:
            source += _maths(part, room, display)
    return source


def _table(grid: Grid) -> str:
    """Its columns' widths are fixed, so a long table is right after one pass."""
    widths = zip(grid.table.align, grid.fit.widths, strict=True)
    columns = " ".join(f"{_ALIGNMENTS[letter]}{{{width}bp}}" for letter, width in widths)
    table = (LongTable if grid.breaks else Tabular)(NoEscape(columns), width=len(grid.fit.widths))
    table.content_separator = "\n"

    def add(cells: tuple[Text, ...]) -> None:
        sources = (_prose(*cell, display=True) for cell in zip(cells, grid.fit.rooms, strict=True))
        table.add_row([NoEscape(rf"\cell{{{source}}}") for source in sources])

    table.append(Command("toprule"))
    if grid.table.head:
        add(grid.table.head)
        table.append(Command("midrule"))
    if grid.breaks:
        table.end_table_header()
    for index, row in enumerate(grid.table.rows):
        if index >= len(grid.table.rows) - grid.last_rows:
            table.append(Command("nopagebreak"))
        add(row)
    table.append(Command("bottomrule"))
    return str(table.dumps())


def _leads_to_long_table(items: Sequence[Item], start: int) -> bool:
    """A longtable starts a new page when it likes, whatever should have stayed with it."""
    end = start
    while items[end].keep and end + 1 < len(items):
        end += 1
    last = items[end]
    return end > start and isinstance(last, Grid) and last.breaks


def _pdf_string(text: str) -> str:
    """As pdfTeX takes a bookmark or a title: as it is if it is simple, or else in UTF-16."""
    if all(c.isascii() and (c.isalnum() or c in " .,:-") for c in text):
        return f"({text})"
    return f"<FEFF{text.encode('utf-16-be', errors='replace').hex().upper()}>"


_TEMPLATES = Templates(
    "latex",
    {
        "prose": _prose,
        "maths": _maths,
        "picture": tikz,
        "table": _table,
        "pdf_string": _pdf_string,
        "leads_to_long_table": _leads_to_long_table,
    },
)
