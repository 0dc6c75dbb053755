"""Every printed line is true as printed, and none is clumsy."""

import re
from itertools import pairwise

import pytest
from support.calculator import slips, steps_of
from support.random_structures import MAKERS, random_problem

import worked
from worked.problem.bank import entries
from worked.problem.styles import STYLES
from worked.render.text_maths import text_maths
from worked.sheets.blocks import Row
from worked.sheets.compose import single_sheet

CLUMSY = re.compile(
    r"[+−] [+−]|−0(?![.\d])|(?<![\d._/\w])1(\.0)?( × )?[A-Z]_|[+−] 0(?![.\d])|\(0\)|× 0(?![.\d])"
)


def examine(problem, style):
    sheet = single_sheet(worked.solve(problem, style=style), figures=False)
    count, wrong = slips(sheet)
    assert not wrong
    assert count or problem.letters
    for step in steps_of(sheet):
        lines = [text_maths(row.maths) for row in step.lines if isinstance(row, Row) and row.maths]
        assert not [line for line in lines if CLUMSY.search(line)]
        assert all(a != b for a, b in pairwise(lines))


@pytest.mark.parametrize("entry", entries(), ids=lambda entry: entry.name)
def test_the_bank(entry):
    for style in STYLES:
        examine(worked.load(entry.path), style)


@pytest.mark.parametrize("seed", range(15))
@pytest.mark.parametrize("kind", MAKERS)
def test_random_structures(kind, seed):
    for style in STYLES:
        examine(random_problem(kind, seed), style)


@pytest.mark.parametrize("load", ["0.00000123", "987654321000", "1234567"])
def test_tiny_and_huge_values(load):
    problem = worked.loads(
        "kind: truss\npoints: {A: [0, 0], B: [1, 0.003], C: [7, 0]}\nmembers: [AB, BC, AC]\n"
        f"supports: {{A: pin, C: roller}}\nloads: [{{at: B, force: {load}, direction: -35}}]"
    )
    for style in STYLES:
        examine(problem, style)
