"""A sheet as Typst source. It is all code, in which users' text appears only inside strings."""

from pathlib import Path

from worked.render.breaking import gap_before, pieces
from worked.render.notation import atoms, is_tall
from worked.render.page import page_values
from worked.render.prose import BOLD_SPREAD, breakable, tidy
from worked.render.svg import svg
from worked.render.templating import Templates
from worked.render.typst_maths import spell, string, words
from worked.sheets.blocks import TEXT_WIDTH, Sheet, Strong, Text
from worked.trace.expression import Node

_GAPS = {"relation": "#gap(0.278em);", "operator": "#gap(0.222em);", "": "#gap(0em);"}


def typst_source(sheet: Sheet, overrides: Path | None) -> str:
    return _TEMPLATES.render("sheet.typ", overrides, **page_values(sheet))


def _maths(node: Node, room: float, display: bool = True) -> str:
    source = ""
    for piece in pieces(atoms(node), room):
        source += _GAPS[gap_before(piece)] if source else ""
        maths = f"display({spell(piece)})" if display and is_tall(piece) else spell(piece)
        source += f"#box(${maths}$);"
    return source


def _prose(text: Text | str, room: float = TEXT_WIDTH, display: bool = False) -> str:
    source = ""
    for part in (text,) if isinstance(text, str) else text:
        if isinstance(part, str):
            source += f"#({words(breakable(part, room))});" if part else ""
        elif isinstance(part, Strong):
            source += f"#strong({words(breakable(part.text, room / BOLD_SPREAD))});"
        else:
            source += _maths(part, room, display)
    return f"[{source}]"


_TEMPLATES = Templates(
    "typst",
    {
        "string": lambda text: string(tidy(text)),
        "prose": _prose,
        "maths": lambda node, room: f"[{_maths(node, room)}]",
        "picture": lambda scene: string(svg(scene)),
    },
)
