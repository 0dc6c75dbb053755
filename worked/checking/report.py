"""Checks a student's working, and reports on every line that is not blank."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from worked.checking.findings import GRAVITY, Verdict
from worked.checking.missing import still_to_find
from worked.checking.reading.formula import symbols_in
from worked.checking.reading.layout import lines_of
from worked.checking.reading.lines import Line
from worked.checking.truth.facts import Subject, subject_for
from worked.checking.typeset import claim_node
from worked.checking.working import Judged, State, go_through, setting_of
from worked.errors import Fault, Refusal
from worked.problem.model import Problem
from worked.trace.expression import Node

MOST_LINES = 5000


@dataclass(frozen=True)
class Row:
    line: int
    text: str
    verdict: Verdict
    message: str
    hint: str
    """Where and what kind, with no value that the student did not type."""
    kind: str
    """Of a wrong line's mistake: a key of `findings.KINDS`."""
    origin: int | None
    """Of a carried line: the line whose mistake it carries."""
    judged: Judged

    @cached_property
    def understood(self) -> tuple[Node, ...]:
        """The mathematics as it was read."""
        return tuple(map(claim_node, self.judged.claims))


@dataclass(frozen=True)
class Report:
    lines: tuple[Row, ...]
    missing: tuple[str, ...]
    """The keys of the answers that are asked for and not yet rightly found."""
    missing_labels: tuple[str, ...]
    """The same in words."""

    @property
    def first_wrong(self) -> Row | None:
        return next((row for row in self.lines if row.verdict == "wrong"), None)

    def to_json(self) -> dict[str, Any]:
        lines = [
            {"line": row.line, "verdict": row.verdict, "message": row.message}
            | ({"kind": row.kind} if row.kind else {})
            for row in self.lines
        ]
        return {"format": 1, "lines": lines, "missing": list(self.missing)}


def check(problem: Problem, text: str, *, hints: bool = False, file: str = "<working>") -> Report:
    """With `hints`, every message is the row's hint. A problem with cases is taken under its
    first, until a heading such as "(b)" names another."""
    lines = lines_of(text)
    if len(lines) > MOST_LINES:
        cause = f"The working has more than {MOST_LINES} lines."
        raise Refusal(Fault(file, lines[MOST_LINES].number, cause, "Check one problem at a time."))
    subject = subject_for(problem)
    judged, state = _fairest_pass(subject, lines)
    if problem.letters:
        judged = _over_all_trials(judged, state, lines)
    rows = (_row(line, each, hints) for line, each in zip(lines, judged, strict=True))
    missing = still_to_find(subject.facts(state.case)[0], state.student)
    return Report(tuple(rows), tuple(missing), tuple(missing.values()))


def _row(line: Line, judged: Judged, hints: bool) -> Row:
    found = judged.finding
    said = (found.hint if hints else found.message, found.hint, found.kind)
    return Row(line.number, line.text, found.verdict, *said, found.origin, judged)


def _count_wrong(judged: Sequence[Judged]) -> int:
    return sum(each.finding.verdict == "wrong" for each in judged)


def _fairest_pass(subject: Subject, lines: Sequence[Line]) -> tuple[list[Judged], State]:
    """A sign slip on an unknown looks at first like an assumed direction. If later lines show
    that none was assumed, the slip is where the mistake began."""
    lenient = judged, state = go_through(subject, lines, setting_of(subject, lines))
    if not _count_wrong(judged) or not (doubted := _doubted(judged, state)):
        return lenient
    strict = go_through(subject, lines, replace(state.setting, strict=doubted))
    return strict if _count_wrong(strict[0]) <= _count_wrong(judged) else lenient


def _doubted(judged: Sequence[Judged], state: State) -> frozenset[str]:
    """Unknowns whose assumed sense a later direction belies, and upward reactions taken as down."""
    keys = {each.finding.doubted for each in judged} - {""}
    quantities = state.subject.facts(state.case)[0].structure.quantities
    for (_, key), (sign, _) in state.student.held.items():
        quantity = quantities.get(key)
        upward = quantity and (quantity.kind, quantity.family, quantity.sign) == (
            "reaction",
            "y",
            1,
        )
        if upward and sign < 0 and state.student.declared.get("y") != -1:
            keys.add(key)
    return frozenset(keys)


def _over_all_trials(first: list[Judged], state: State, lines: Sequence[Line]) -> list[Judged]:
    """In letters a line must hold at unrelated values. Where the author gave the letters values,
    a result in numbers alone may hold at those."""
    subject, problem = state.subject, state.subject.problem
    pairs = zip(first, go_through(subject, lines, state.setting, trial=1)[0], strict=True)
    judged = [max(pair, key=lambda each: GRAVITY[each.finding.verdict]) for pair in pairs]
    if not problem.stated or all(each.finding.verdict in ("correct", "text") for each in judged):
        return judged
    drawn = go_through(subject, lines, state.setting, trial=2)[0]
    pairs = zip(judged, drawn, strict=True)
    return [other if _holds_in_numbers(other, problem) else each for each, other in pairs]


def _holds_in_numbers(judged: Judged, problem: Problem) -> bool:
    results = filter(None, (claim.sides[-1] for claim in judged.claims))
    names = {symbol.key for result in results for symbol in symbols_in(result)}
    in_letters = any(letter.name in names for letter in problem.letters)
    return judged.finding.verdict == "correct" and not in_letters
