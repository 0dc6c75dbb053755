"""Awkward problems in every style: legible figures, true arithmetic, nothing past the margin."""

from functools import cache
from pathlib import Path

import pytest
from support.calculator import slips
from support.needs import program
from support.overlaps import overlaps
from support.pages import pages_past_the_margin, reader
from support.scenes import scenes_in

import worked
from worked.problem.styles import STYLES
from worked.render.output import render_sheet
from worked.sheets.blocks import TEXT_WIDTH, Sheet
from worked.sheets.compose import solution_chapter

FILES = sorted((Path(__file__).parent / "data" / "awkward").glob("*.yaml"))
each_problem = pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)


@cache
def chapter(path, style):
    return solution_chapter(worked.solve(worked.load(path), style=style))


@each_problem
def test_figures_are_legible(path):
    for style in STYLES:
        scenes = scenes_in(chapter(path, style))
        assert scenes
        for scene in scenes:
            assert overlaps(scene) == [], (style, scene.description)
            assert scene.width <= TEXT_WIDTH and scene.height <= 560
            assert min(label.size for label in scene.labels) >= 6.5
            assert not any("left out" in label.text for label in scene.labels)


@each_problem
def test_lines_are_true_as_printed(path):
    problem = worked.load(path)
    for style in STYLES:
        count, wrong = slips(Sheet(path.stem, (chapter(path, style),), style))
        assert not wrong, style
        assert count or problem.letters or not problem.loads


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(("engine", "stride"), [("typst", 3), ("latex", 15)])
def test_nothing_passes_the_margin(engine, stride, style):
    """Typst sets every problem in one style. LaTeX is far slower, and sets a sample."""
    if engine == "latex":
        program("pdflatex")
    chosen = FILES[STYLES.index(style) * stride // 3 :: stride]
    sheet = Sheet("Awkward", tuple(chapter(path, style) for path in chosen), style)
    pdf = render_sheet(sheet, engine=engine).data
    assert len(reader(pdf).pages) >= len(chosen) > 1
    assert pages_past_the_margin(pdf) == []
