"""Workings as different kinds of student write them, each line with its verdict."""

import re

import pytest
from support.workings import FOLDER, WORKINGS, labelled, problem

from worked.checking.report import check
from worked.render.text_maths import text_maths
from worked.trace.expression import Num, walk

each_working = pytest.mark.parametrize("working", WORKINGS, ids=lambda w: f"{w.problem}: {w.title}")


@each_working
def test_every_line_gets_its_verdict_and_kind(working):
    rows = check(problem(working.problem), working.text).lines
    wanted = list(zip(working.lines, working.verdicts, working.kinds, strict=True))
    got = [
        (row.text, row.verdict, kind and row.kind)
        for row, (*_, kind) in zip(rows, wanted, strict=True)
    ]
    assert got == wanted


@each_working
def test_hints_hold_no_number_but_line_numbers(working):
    subject = problem(working.problem)
    for row in check(subject, working.text, hints=True).lines:
        assert row.message == row.hint
        rest = re.sub(r"line \d+", "", row.hint)
        assert all(
            number in row.text or number in subject.points for number in re.findall(r"\d+", rest)
        )


@each_working
def test_what_was_understood_can_be_typeset(working):
    for row in check(problem(working.problem), working.text).lines:
        for node in row.understood:
            assert not any(isinstance(part, Num) for part in walk(node))
            assert text_maths(node)


@pytest.mark.parametrize("working", labelled(FOLDER / "sound-remarks.txt"), ids=lambda w: w.problem)
def test_a_sound_remark_is_never_blamed(working):
    rows = check(problem(working.problem), working.text).lines
    assert [row.text for row in rows if row.verdict in ("wrong", "carried")] == []
    assert sum(row.verdict == "unread" for row in rows) <= 1


@pytest.mark.parametrize("working", labelled(FOLDER / "hedged-remarks.txt"), ids=lambda w: w.title)
def test_a_name_is_not_blamed_for_a_value_given_to_something_else(working):
    rows = check(problem(working.problem), working.text).lines
    assert [row.text for row in rows if row.verdict in ("wrong", "carried")] == []
