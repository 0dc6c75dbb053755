"""Every problem in the bank, and some random ones, as both engines print them."""

from functools import cache

import pytest
from support.handmade import LAYOUTS
from support.pages import pages_past_the_margin, reader
from support.random_structures import MAKERS, random_problem

from worked.api import load, solve
from worked.problem.bank import entries
from worked.render.output import render_sheet
from worked.sheets.blocks import Sheet
from worked.sheets.compose import solution_chapter
from worked.sheets.style import load_style


@cache
def whole_bank(layout):
    problems = (load(entry.path) for entry in entries())
    chosen = (solve(p) for p in problems if load_style(None, p).layout == layout)
    chapters = tuple(solution_chapter(solution, str(n)) for n, solution in enumerate(chosen, 1))
    return Sheet("The bank", chapters, layout, "Solutions", course="Statics")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_nothing_passes_the_margin(engine, layout):
    pdf = render_sheet(whole_bank(layout), engine=engine).data
    assert len(reader(pdf).pages) >= len(whole_bank(layout).chapters) > 5
    assert pages_past_the_margin(pdf) == []


@pytest.mark.parametrize(("seed", "style"), list(enumerate(LAYOUTS)))
def test_nothing_random_passes_the_margin(engine, seed, style):
    solutions = (solve(random_problem(kind, seed), style=style) for kind in MAKERS)
    sheet = Sheet("Random", tuple(map(solution_chapter, solutions)), style, paper="letter")
    assert pages_past_the_margin(render_sheet(sheet, engine=engine).data, "letter") == []
