from fractions import Fraction

import pytest
from support.calculator import steps_of
from support.solved import from_bank, pratt, sheet_text, solved

from worked import Refusal
from worked.sheets.blocks import Beside, Blank, Figure, Sheet, Table
from worked.sheets.compose import solution_chapter
from worked.sheets.marks import spread


def steps(chapter):
    return list(steps_of(Sheet("", (chapter,))))


@pytest.mark.parametrize("style", ["tutorial", "free-body", "calc-sheet"])
def test_a_truss_sheet_has_all_its_figures(style):
    blocks = solution_chapter(from_bank("trusses/three-bay-side-load", style=style)).blocks
    parts = [
        p for b in blocks for p in ((*b.figures[:1], *b.blocks) if isinstance(b, Beside) else (b,))
    ]
    # The question, the whole free body, six joints and the member forces.
    assert sum(isinstance(part, Figure) for part in parts) == 9
    assert isinstance(parts[-1], Table)


def test_a_problem_with_no_title_still_has_a_heading():
    assert solution_chapter(solved(pratt(4), style="tutorial")).label == "Question"
    assert solution_chapter(solved(pratt(4, more="title: Bridge"), style="tutorial")).label == ""


@pytest.mark.parametrize("marks", [1, 2.5, 7, 10, 33, 100, 7.25])
def test_marks_add_up(marks):
    shares = spread(from_bank("trusses/overhanging-truss").trace, marks)
    assert sum(shares.values()) == Fraction(str(marks)) and min(shares.values()) > 0


@pytest.mark.parametrize("shown", [0, 1, 4, 9])
def test_a_handout_stops_after_the_steps_shown(shown):
    chapter = solution_chapter(from_bank("trusses/overhanging-truss"), steps_shown=shown)
    assert [step.number for step in steps(chapter)] == list(range(1, shown + 1))
    assert any(isinstance(block, Blank) for block in chapter.blocks)
    assert not any(isinstance(block, Table) for block in chapter.blocks)


def test_a_remark_goes_with_its_step_and_is_never_lost():
    solution = solved(pratt(3, more="remarks: {1: Count first., L0-U1: A strut., 99: Spare.}"))
    by_remark = {step.remark: step for step in steps(solution_chapter(solution, figures=False))}
    assert by_remark["Count first."].number == 1 and "force.L0-U1" in by_remark["A strut."].finds
    assert "Spare." in sheet_text(solution)


def override(folder, text):
    (folder / "styles").mkdir()
    (folder / "styles" / "tutorial.yaml").write_text(text, encoding="utf-8")
    return from_bank("trusses/triangular-bracket", templates=folder)


def test_phrases_and_conventions_can_be_overridden(tmp_path):
    text = sheet_text(
        override(
            tmp_path, 'phrases: {title.joint: "Knoten {{ joint }}"}\nconventions: {reactions: R_A}'
        )
    )
    assert "Knoten A" in text and "R_C" in text


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (
            "phrases:\n  title.jiont: x",
            'line 2: "title.jiont" is no phrase. The nearest is "title.joint"',
        ),
        ("phrases:\n  title.joint: '{{ jiont }}'", "line 2.*It may use: joint"),
        ("phrases:\n  title.joint: '{% if'", "line 2"),
        ("phrases:\n  title.joint: '{{ joint.__class__.__mro__ }}'", "cannot be filled in"),
        ("conventions: {slopes: steep}", "Choose from angles, fractions"),
        ("phrases: [", "not YAML"),
        ("- a list", "not a style file"),
    ],
)
def test_a_bad_override_is_refused(tmp_path, text, said):
    with pytest.raises(Refusal, match=said):
        sheet_text(override(tmp_path, text))
