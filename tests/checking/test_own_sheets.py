"""The product's own printed working, checked as if a student had typed it."""

from dataclasses import replace

import pytest

from worked.api import solve
from worked.checking.report import check
from worked.problem.bank import entries
from worked.problem.loading import load_problem
from worked.render.output import render_sheet
from worked.sheets.compose import single_sheet


@pytest.mark.parametrize("entry", entries(), ids=lambda entry: entry.name)
def test_no_line_is_wrong_or_unread_in_any_style(entry):
    problem = load_problem(entry.path)
    for style in ("tutorial", "free-body", "calc-sheet"):
        printed = replace(problem, functions=style == "free-body")
        sheet = single_sheet(solve(printed, style=style), figures=False)
        report = check(problem, render_sheet(sheet, "text").data.decode())
        doubted = [row for row in report.lines if row.verdict not in ("correct", "text")]
        assert [(style, row.text, row.message) for row in doubted] == []
        assert report.missing == ()
