"""No label touches anything in any figure of the bank, or of seeded random structures."""

from pathlib import Path

import pytest
from support.overlaps import overlaps
from support.random_structures import MAKERS, random_problem
from support.scenes import scenes_in

import worked
from worked.sheets.blocks import TEXT_WIDTH
from worked.sheets.compose import solution_chapter

BANK = Path(__file__).parents[2] / "problem_bank"
PROBLEMS = sorted(path for path in BANK.glob("*/*.yaml") if path.parent.name != "assignments")
STYLES = ("tutorial", "free-body", "calc-sheet")


def scenes_of(problem, style=None):
    return scenes_in(solution_chapter(worked.solve(problem, style=style)))


def assert_legible(scenes, smallest):
    assert scenes
    for scene in scenes:
        assert overlaps(scene) == [], scene.description
        assert scene.width <= TEXT_WIDTH and scene.height <= 620
        assert min(label.size for label in scene.labels) >= smallest
        assert not any("left out" in label.text for label in scene.labels), scene.description


@pytest.mark.parametrize("path", PROBLEMS, ids=lambda path: path.stem)
def test_the_bank(path):
    assert_legible(scenes_of(worked.load(path)), smallest=7)


@pytest.mark.parametrize("seed", range(9))
@pytest.mark.parametrize("kind", MAKERS)
def test_random_structures(kind, seed):
    assert_legible(scenes_of(random_problem(kind, seed), STYLES[seed % 3]), smallest=6)
