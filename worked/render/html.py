"""A sheet as one self-contained web page, or as parts of another."""

from collections.abc import Iterable
from pathlib import Path

from markupsafe import Markup, escape

from worked.figures.scene import Scene
from worked.render.mathml_maths import mathml_maths
from worked.render.page import document_title
from worked.render.prose import plain
from worked.render.svg import svg
from worked.render.templating import Templates
from worked.sheets.blocks import Block, Sheet, Strong, Text


def html_page(sheet: Sheet, overrides: Path | None) -> str:
    return _TEMPLATES.render("sheet.html", overrides, sheet=sheet, title=document_title(sheet))


def html_blocks(blocks: Iterable[Block], overrides: Path | None = None) -> str:
    """For a page that has `stylesheet`, under a second-level heading."""
    return _TEMPLATES.render("blocks.html", overrides, blocks=blocks, depth=2)


def stylesheet(overrides: Path | None = None) -> str:
    return _TEMPLATES.render("sheet.css", overrides)


def _prose(text: Text) -> Markup:
    source = ""
    for part in text:
        if isinstance(part, str):
            source += str(escape(plain(part)))
        elif isinstance(part, Strong):
            source += f"<strong>{escape(plain(part.text))}</strong>"
        else:
            source += mathml_maths(part)
    return Markup(source)


def _picture(scene: Scene) -> Markup:
    return Markup(svg(scene))


_TEMPLATES = Templates(
    "html",
    {
        "prose": _prose,
        "maths": lambda node: Markup(mathml_maths(node, display=True)),
        "picture": _picture,
    },
)
