"""The examples in the manual's pages on problem files and assignments."""

import re
import shlex
from pathlib import Path

import pytest

from worked.assignments.assignment import Question
from worked.authoring.validation import on_problem
from worked.cli.main import main
from worked.problem import limits
from worked.problem.schema import ProblemEntry

DOCS = Path(__file__).parents[2] / "docs"
PROBLEM_FILES = (DOCS / "problem-files.md").read_text(encoding="utf-8")
ASSIGNMENTS = (DOCS / "assignments.md").read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page, re.DOTALL)


@pytest.mark.parametrize(
    "text", blocks(PROBLEM_FILES, "yaml"), ids=lambda text: text.split("\n")[0]
)
def test_each_example_problem_is_sound(text):
    verdict = on_problem(Question("example.yaml", text.encode()))
    assert (verdict.faults, verdict.warnings) == ([], [])


def test_every_key_and_limit_is_described():
    for key in set(ProblemEntry.model_fields) - {"line", "lines"}:
        assert f"`{key}`" in PROBLEM_FILES
    stated = re.findall(r"\d[\d,]*\d|\d", PROBLEM_FILES.partition("## Limits")[2])
    for name in ("VALUES", "POINTS", "MEMBERS", "SYMBOLS", "EXPONENT", "ROSTER_ROWS", "DRAWS"):
        assert f"{getattr(limits, name):,}" in stated


def test_from_nothing_to_a_class(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("homework.yaml").write_text(blocks(ASSIGNMENTS, "yaml")[0])
    for command in "".join(blocks(ASSIGNMENTS, "sh")).splitlines():
        # A smaller class on the embedded engine keeps the test short.
        command = command.replace("--variants 30", "--variants 2")
        command = command.replace("worked build", "worked build --engine typst")
        assert main(shlex.split(command)[1:]) == 0, command
    assert len(list(Path("output/homework").glob("*.pdf"))) == 4
    assert Path("output/roof.pdf").exists() and Path("output/homework-class-print.pdf").exists()
