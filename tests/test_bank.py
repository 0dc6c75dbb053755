from pathlib import Path

import pytest
import yaml

from worked.api import solve
from worked.assignments.assignment import read_assignment
from worked.assignments.variants import Variants
from worked.authoring import advice
from worked.problem.bank import entries, files_in
from worked.problem.loading import ProblemFile, load_problem
from worked.resources import BANK

PUBLISHED = yaml.safe_load((Path(__file__).parent / "data" / "published.yaml").read_text())
ENTRIES = entries()


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_values(name):
    """To 0.5 % of the largest, since the sources round at each step; places to 0.5 % of theirs."""
    record = PUBLISHED[name]
    for case, values in record.get("cases", {None: record.get("values")}).items():
        answers = solve(load_problem(BANK / name), case=case).answers
        for key, value in values.items():
            place = key in ("moment.max.x", "moment.min.x")
            scale = value if place else max(map(abs, values.values()))
            assert answers[key].value == pytest.approx(value, abs=0.005 * scale), key


@pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.name)
def test_each_problem_is_a_good_question(entry):
    variants = Variants(ProblemFile.load(entry.path))
    problem = variants.problem(())
    assert problem.title and problem.statement and problem.tags and problem.difficulty
    assert "{" not in problem.statement
    assert not [*advice.on_file(variants.source.entry, problem), *advice.on_geometry(problem)]
    if entry.varies:
        assert len({variants.draw_for(str(student), 0) for student in range(4)}) > 1


def test_the_bank_is_broad():
    assert len(ENTRIES) >= 50
    assert sum(entry.varies for entry in ENTRIES) >= 20
    assert len(ENTRIES) + len(files_in(BANK / "assignments")) == len(files_in(BANK))


def test_there_is_an_assignment_in_each_style():
    assignments = [read_assignment(path) for path in files_in(BANK / "assignments")]
    assert {a.style for a in assignments} == {"tutorial", "free-body", "calc-sheet"}
    assert not [q.faults for a in assignments for q in a.questions if q.faults]
