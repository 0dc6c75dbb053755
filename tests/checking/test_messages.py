"""What a student is told: the cause in the problem's terms, remarks, and what is left to find."""

import pytest
from support.workings import problem

from worked.checking.report import check
from worked.checking.terminal import report_text
from worked.render.text_maths import text_maths

CAUSES = [
    (
        "overhanging-truss",
        "moments about A:\n10 Ve = 50x5 + 30x10 + 20x15",
        ["25 kN load at B is missing", "5 m above A"],
    ),
    (
        "span",
        "12*3 + 64*8 - 8*VC = 0",
        ["64 kN resultant", "middle", "4 m from A", "not at its end"],
    ),
    (
        "three-bay",
        "V_A = 37.8 kN\nF_AB cos 53.1 = 37.8",
        ["vertical component of the force in AB", "sine of 53.1°, not the cosine"],
    ),
    ("mast", "FBD = 11.18 kN (T)", ["size is right", "BD is in compression"]),
    (
        "cantilever",
        "M_A = -(16*1) - (20*2) - (6*2.75) = -62.5 kNm",
        ["the terms are right", "add up to −72.5"],
    ),
    ("span", "8 RC = 12*5 + 64*4", ["12 kN load at B", "3 m from A, not 5 m"]),
    ("ramp", "6 RB = 9*6*4", ["½ is missing", "triangular load from A to B"]),
    ("two-triangles", "Zero shear: 9.78 = 0.625x^2", ["9.78 should be 9.87"]),
    ("three-bay", "F_ED = 34.2 kN\nF_AF = 34.2 kN (T)", ["true of the force in ED"]),
    ("span", "RA = 51.7 kN", ["vertical reaction at A is 39.5 kN upwards"]),
    ("portal", "Mc = 19.5x5 + 17.2x6", ["3 m from C, not 6 m"]),
    ("two-triangles", "VD = 17.9 kN", ["14.13 kN"]),
    ("uniform-letters", "Mmax = wL^2/12", ["not true"]),
]


@pytest.mark.parametrize(("name", "text", "phrases"), CAUSES)
def test_the_message_gives_the_cause(name, text, phrases):
    message = check(problem(name), text).first_wrong.message
    assert [phrase for phrase in phrases if phrase not in message] == []


def test_an_equals_sign_used_for_and_then_is_named():
    assert "and then" in check(problem("span"), "8*8 = 64 + 12 = 76").first_wrong.message


def test_in_letters_no_trial_value_is_shown():
    message = check(problem("point-letters"), "R_C (a + b) = P b").first_wrong.message
    assert "load at B" in message
    assert not any(mark.isdigit() for mark in message)


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("RA = 39.5", "Give the unit too (kN)."),
        ("RA = 39.5 N", "should be kN, not N"),
        ("MB = 82.5 kN", "should be kN·m, not kN"),
        ("RB = 36.5 kN", "taken to mean the vertical reaction at C"),
    ],
)
def test_a_right_number_gets_a_remark_and_no_blame(text, remark):
    (row,) = check(problem("span"), text).lines
    assert row.verdict == "correct"
    assert remark in row.message


def test_a_shear_in_a_frame_may_lose_its_sign_with_a_remark():
    (row,) = check(problem("sloping-leg"), "Shear in CD = 46.5*0.6 - 40*0.8 = 4.1 kN").lines
    assert row.verdict == "correct"
    assert "minus sign" in row.message


def test_a_carried_line_points_at_the_first_mistake():
    rows = check(problem("span"), "\n8 RC = 64*4\nRC = 32\n\nRA = 76 - 32 = 44").lines
    assert [(row.line, row.origin) for row in rows] == [(2, None), (3, 2), (5, 2)]
    assert "line 2" in rows[-1].hint


@pytest.mark.parametrize(
    ("name", "text", "missing"),
    [
        ("span", "", ["reaction.A.y", "reaction.C.y", "moment.max"]),
        ("span", "RA = 39.5\nRC = 30\nMB = 82.5", ["reaction.C.y", "moment.max"]),
        ("span", "RA = 39.5\nRC = 36.5\nMmax = 83.3", []),
        ("overhang", "RA = 27, RB = 51\nMB = -18", ["moment.max"]),
        ("numbered", "F12 = 10 kN (C)\nF23 = F12", ["force.1-3"]),
        ("bridge", "F_BD = -36", ["force.C-D", "force.C-E"]),
        ("lever", "F_BD = 780 lb\nCx = -720 lb", ["reaction.C.y"]),
    ],
)
def test_what_is_still_to_be_found(name, text, missing):
    assert list(check(problem(name), text).missing) == missing


def test_the_mathematics_is_shown_as_it_was_understood():
    (row,) = check(problem("three-bay"), "so FABsin53.1=37,8 => FAB = 47.3kn (c)").lines
    shown = [text_maths(node) for node in row.understood]
    assert shown == ["F_AB × sin 53.1 = 37.8", "F_AB = 47.3 kN (compression)"]


def test_the_terminal_puts_the_first_mistake_foremost_and_obeys_no_escape():
    text = report_text(check(problem("span"), "RA = 39.5 kN\nRC = 63.5 kN\n\x1b[2J"))
    assert text.startswith("The first mistake is on line 2.")
    assert "1 ✓ RA = 39.5 kN" in text
    assert text.rstrip().endswith("the greatest sagging moment.")
    assert "\x1b" not in text


def test_an_earlier_check_leaves_no_trace_in_a_later_one():
    check(problem("span"), "8 RC = 64*4\nRC = 32 kN")
    assert check(problem("span"), "8 RC = 292\nRC = 32 kN").lines[1].verdict == "wrong"
    assert check(problem("span"), "8 RC = 64*4\nRC = 32 kN").lines[1].verdict == "carried"
