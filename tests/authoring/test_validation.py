import pytest
from support.problem_files import BEAM, TRUSS, changed

from worked.assignments.assignment import Question
from worked.authoring.starting import new_text
from worked.authoring.validation import on_problem
from worked.cli.main import main

ROOF = changed(TRUSS, points="{A: [0, 0], B: [4, h], C: [8, 0]}", parameters="{h: 3}")


def verdict(text):
    return on_problem(Question("p.yaml", text.encode()))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (changed(ROOF, parameters="{h: 0.05}"), "nearly a mechanism"),
        (
            changed(ROOF, parameters="{h: {choices: [3, 0.05, 0.02]}}"),
            "With h = 0.05: This is near",
        ),
        (changed(BEAM, points="{A: 0, C: 0.1, B: 8}"), "nearly a mechanism"),
        (changed(ROOF, parameters="{h: {from: 2, to: 0, step: -1}}"), "1 of 3 variants cannot"),
        (changed(ROOF, parameters="{h: {from: 2, to: 4}}", require="h > 2"), "first values"),
        (changed(ROOF, parameters="{h: 3, Q: 4}"), "Q is unused"),
        (changed(ROOF, points="{A: [0, 0], B: [4, h], C: [8, 0], Z: [9, 9]}"), "Z is unused"),
        (changed(ROOF, remarks="{reaction.B.y: None here}"), "No step"),
        (changed(ROOF, loads="[]"), "no load"),
        (
            changed(
                ROOF,
                points="{A: [0, 0], B: [4, h], C: [8, 0], D: [6, 0]}",
                members="[AB, BC, AC, BD, CD]",
            ),
            "A-C passes through D",
        ),
    ],
)
def test_a_poor_question_brings_one_warning(text, words):
    found = verdict(text)
    assert not found.faults
    assert [words in warning.cause for warning in found.warnings] == [True]


@pytest.mark.parametrize("text", [ROOF, BEAM, new_text("pratt", "Long", None, None, 16)])
def test_a_sound_problem_brings_none(text):
    assert verdict(text).warnings == []


def test_a_fault_at_the_far_corner_of_wide_ranges_is_found():
    ranges = "{a: {from: 1, to: 1000}, b: {from: 1, to: 1000}}"
    text = changed(BEAM, parameters=ranges, loads="[{at: (a + b)/249.99, force: 1}]")
    assert "With a = 1000, b = 1000" in verdict(text).warnings[0].cause


def test_impossible_conditions_are_a_fault():
    assert "No variant" in verdict(changed(ROOF, require="h > 5")).faults[0].cause


def test_a_folder_is_checked_to_the_end(tmp_path, capsys):
    (tmp_path / "a.yaml").write_text(changed(BEAM, supports="{A: pin}"))
    (tmp_path / "b.yaml").write_text(BEAM)
    (tmp_path / "set.yaml").write_text("assignment: One\nproblems:\n  - b\n  - absent.yaml\n")
    assert main(["validate", str(tmp_path)]) == 2
    out, err = capsys.readouterr()
    assert "b.yaml: OK" in out
    assert "unstable" in err
    assert 'set.yaml, line 4: "absent.yaml"' in err
