"""A sheet in the format asked for. Each format's module is imported only when it is needed."""

import shutil
from pathlib import Path
from typing import NamedTuple

from worked.errors import Fault, Refusal
from worked.render.failure import CannotSet
from worked.render.page import document_title
from worked.sheets.blocks import Sheet

FORMATS = ("pdf", "tex", "html", "text")
ENGINES = ("auto", "latex", "typst")


class Rendered(NamedTuple):
    data: bytes
    engine: str = ""
    """Of a PDF: "latex" or "typst"."""
    note: str = ""
    """Why `auto` did not take LaTeX, if it did not."""
    source: str | None = None
    """The .tex of a PDF that LaTeX set."""


def render_sheet(
    sheet: Sheet,
    format: str = "pdf",
    *,
    engine: str = "auto",
    templates: Path | None = None,
    file: str = "",
) -> Rendered:
    """`file` is what a refusal names; by default, the sheet's title."""
    if format not in FORMATS or engine not in ENGINES:
        raise ValueError(f"format is one of {FORMATS}, and engine one of {ENGINES}")
    try:
        if format == "pdf":
            return _pdf(sheet, engine, templates)
        return Rendered(_source(sheet, format, templates).encode(errors="replace"))
    except CannotSet as failure:
        fault = Fault(file or document_title(sheet), None, failure.cause, failure.cure)
        raise Refusal(fault) from failure


def _source(sheet: Sheet, format: str, templates: Path | None) -> str:
    if format == "tex":
        from worked.render.latex_source import latex_source

        return latex_source(sheet, templates)
    if format == "html":
        from worked.render.html import html_page

        return html_page(sheet, templates)
    from worked.render.terminal import terminal_text

    return terminal_text(sheet, templates)


def _pdf(sheet: Sheet, engine: str, templates: Path | None) -> Rendered:
    if engine == "typst":
        return _by_typst(sheet, templates)
    if engine == "latex":
        return _by_latex(sheet, templates)
    if not shutil.which("pdflatex"):
        return _by_typst(sheet, templates, "LaTeX is not installed, so Typst was used.")
    try:
        return _by_latex(sheet, templates)
    except CannotSet as failure:
        return _by_typst(sheet, templates, f"{failure.cause} Typst was used instead.")


def _by_latex(sheet: Sheet, templates: Path | None) -> Rendered:
    from worked.render.latex_engine import compile_latex

    source = _source(sheet, "tex", templates)
    return Rendered(compile_latex(source), "latex", source=source)


def _by_typst(sheet: Sheet, templates: Path | None, note: str = "") -> Rendered:
    from worked.render.typst_engine import compile_typst
    from worked.render.typst_source import typst_source

    return Rendered(compile_typst(typst_source(sheet, templates)), "typst", note)
