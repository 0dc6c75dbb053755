"""No input crashes the checker, and what is too long or too deep is refused unread."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.workings import WORKINGS, problem

from worked.checking import working
from worked.checking.findings import GRAVITY
from worked.checking.reading.lines import DEEPEST_BRACKETS, LONGEST_LINE
from worked.checking.report import MOST_LINES, check
from worked.checking.working import UNJUDGED
from worked.errors import Refusal

PIECES = [
    "RA",
    "R_C",
    "FAB",
    "F_{BC}",
    "AB",
    "M(x)",
    "V(",
    "M_B",
    "Mmax",
    "x",
    "x^2",
    "θ",
    "W",
    "P",
    "L",
    "w",
    "k",
    "ΣM_A",
    "ΣFy",
    "sum",
    "=",
    "=",
    "=",
    "≈",
    "=>",
    "∴",
    "+",
    "-",
    "*",
    "/",
    "^",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "|",
    "<",
    "≤",
    ">",
    "√",
    "sin",
    "cos",
    "atan",
    "°",
    "kN",
    "m",
    "kNm",
    "N",
    "(T)",
    "(C)",
    "↑",
    "→",
    ",",
    ";",
    ":",
    ".",
    "0",
    "0",
    "1",
    "8",
    "12",
    "39.5",
    "1,200",
    "1e99",
    "0.0",
    "\\frac",
    "\\sqrt",
    "\\text{",
    "$",
    "&",
    "\\\\",
    "_",
    "at",
    "about",
    "joint",
    "member",
    "is",
    "the",
    "force",
    "in",
    "moment",
    "shear",
    "left",
    "max",
    "A",
    "B",
    "C",
    "zero",
]
problems = st.sampled_from(["span", "three-bay", "portal", "lever", "uniform-letters", "numbered"])
soup = st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(["", " ", "  "])), max_size=14)
lines = soup.map(lambda pairs: "".join(piece + space for piece, space in pairs))
seeded = settings(max_examples=120, derandomize=True, deadline=None, database=None)


def assert_reported(name, text):
    report = check(problem(name), text)
    written = [line for line in text.replace("\r", "\n").split("\n") if line.strip()]
    assert len(report.lines) == len(written)
    for row in report.lines:
        assert row.verdict in GRAVITY
        assert row.message != UNJUDGED.message
        assert isinstance(row.understood, tuple)
        assert row.message or row.verdict in ("correct", "text")


@seeded
@given(problems, st.text(max_size=120))
def test_any_text(name, text):
    assert_reported(name, text)


@seeded
@given(problems, st.lists(lines, max_size=4))
def test_any_jumble_of_mathematics(name, written):
    assert_reported(name, "\n".join(written))


@seeded
@given(st.sampled_from(WORKINGS), st.data())
def test_real_workings_with_a_piece_changed(sample, data):
    text = "\n".join(sample.lines[:8])
    start = data.draw(st.integers(0, len(text)))
    end = start + data.draw(st.integers(0, 6))
    assert_reported(sample.problem, text[:start] + data.draw(st.sampled_from(PIECES)) + text[end:])


@pytest.mark.parametrize(
    "line",
    [
        "RA = " + "1 + " * LONGEST_LINE + "1",
        "RA = " + "(" * (DEEPEST_BRACKETS + 1) + "39.5" + ")" * (DEEPEST_BRACKETS + 1),
        "RA = " + r"\frac{1}{" * 60,
        "RA = 9" + "^9" * 200,
        "RA = " + "√" * 400 + "2",
    ],
    ids=["long", "brackets", "fractions", "powers", "roots"],
)
def test_a_line_past_the_limits_is_refused_and_the_next_is_read(line):
    first, second = check(problem("span"), f"{line}\nRC = 36.5 kN").lines
    assert (first.verdict, second.verdict) == ("unread", "correct")
    assert "Break it into steps" in first.message


@pytest.mark.parametrize(
    "piece", ["-", "sin ", "RA*", "RA=", "x ", "a ", "\\", "1 ", "|", "*a", "~~", "M at "]
)
def test_a_line_of_one_piece_repeated_is_survived(piece):
    assert_reported("span", "RA = " + piece * ((LONGEST_LINE - 9) // len(piece)) + "2")


@pytest.mark.parametrize("line", ["RA = 1/0", "RA = 9^9^9^9", "RA = sqrt(-4)", "RA = 1e99^99"])
def test_impossible_arithmetic_is_never_passed(line):
    assert check(problem("span"), line).lines[0].verdict in ("wrong", "unread")


def test_a_failure_on_one_line_spares_the_rest(monkeypatch):
    def judge(claim, facts, student, setting):
        return [][0] if student.line == 1 else real(claim, facts, student, setting)

    real = working.judge
    monkeypatch.setattr(working, "judge", judge)
    rows = check(problem("span"), "RA = 39.500001 kN\nRC = 36.5 kN").lines
    assert [row.verdict for row in rows] == ["unread", "correct"]


def test_code_is_only_text():
    row = check(problem("span"), "RA = __import__('os').getpid()").lines[0]
    assert row.verdict in ("unread", "text")


def test_too_many_lines_are_refused():
    with pytest.raises(Refusal, match=f"more than {MOST_LINES} lines"):
        check(problem("span"), "RA = 39.5\n" * (MOST_LINES + 1))
