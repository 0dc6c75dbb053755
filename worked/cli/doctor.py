"""`worked doctor`: tries each PDF engine on a small sheet."""

import argparse
import platform
import shutil

from worked.errors import Refusal


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It takes none."""


def run(args: argparse.Namespace) -> int:
    from importlib.metadata import version

    from worked.problem.bank import entries
    from worked.render.latex_engine import HOW_TO_INSTALL
    from worked.resources import BANK

    print(f"worked {version('worked')}, on Python {platform.python_version()}")
    print(f"Bank:  {len(entries())} problems in {BANK}")
    typst, latex = _failure("typst"), _failure("latex")
    print(f"Typst: {typst or 'works (built in, version ' + version('typst') + ')'}")
    print(f"LaTeX: {latex or 'works (' + str(shutil.which('pdflatex')) + ')'}")
    if not latex:
        print("\n--engine auto takes LaTeX, and Typst for any text that LaTeX cannot set.")
        return 0
    if not typst:
        print("\n--engine auto takes Typst, which needs nothing more.")
    print("To get LaTeX:")
    for system, how in HOW_TO_INSTALL.items():
        print(f"  {system}: {how}")
    return 2 if typst else 0


def _failure(engine: str) -> str:
    from worked.render.output import render_sheet
    from worked.sheets.blocks import Chapter, Paragraph, Sheet
    from worked.trace.expression import Name

    chapter = Chapter("", "", "A trial", "", (Paragraph(("Find ", Name("F", "AB"), ".")),))
    try:
        render_sheet(Sheet("", (chapter,)), engine=engine)
    except Refusal as refusal:
        return refusal.faults[0].cause
    return ""
