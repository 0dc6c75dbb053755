import io

from pypdf import PdfReader
from support.workings import problem

from worked.api import solve
from worked.checking.compare import comparison_pdf, match_steps
from worked.checking.report import check
from worked.sheets.compose import single_sheet, solution_chapter


def finds(name, text):
    chapter = solution_chapter(solve(problem(name)), figures=False)
    return {n: step.finds for n, step in match_steps(check(problem(name), text), chapter).items()}


def test_each_line_is_matched_to_the_step_that_finds_the_same_thing():
    found = finds("three-bay", "Joint D\nF_CD sin 53.1 = 12.2\nVA = 40\nF_AB = 47.2 (C)")
    assert list(found) == [2, 3, 4]
    assert "force.C-D" in found[2]
    assert "reaction.A.y" in found[3]
    assert "force.A-B" in found[4]


def test_a_peak_and_a_point_of_a_beam_are_told_apart():
    found = finds("span", "MB = 82.5\nMmax = 83.3")
    assert any(key.startswith("moment.") and key.endswith(".B") for key in found[1])
    assert "moment.max" in found[2]


def test_the_pdf_holds_their_lines_the_verdicts_and_the_model_even_with_an_emoji():
    report = check(problem("span"), "8 RC = 64*4 \U0001f600 100% sure & #1\nRC = 32 kN")
    pdf = comparison_pdf(report, single_sheet(solve(problem("span"))))
    text = " ".join(" ".join(p.extract_text() for p in PdfReader(io.BytesIO(pdf)).pages).split())
    for phrase in ("100% sure & #1", "Wrong.", "Carried.", "36.5", "Model solution"):
        assert phrase in text
