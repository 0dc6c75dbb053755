"""Checks a student's working, and reports on every line that is not blank."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from worked.checking.findings import GRAVITY, Verdict
from worked.checking.missing import still_to_find
from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import Symbol, walk
from worked.checking.truth.facts import Subject, subject_for
from worked.checking.typeset import claim_node
from worked.checking.working import Judged, Line, Pass, lines_of, setting_of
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
        return tuple(claim_node(claim) for claim in self.judged.claims if claim.sides)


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
    first = _fairest_pass(subject, lines)
    judged = _over_all_trials(first) if problem.letters else first.judged
    rows = (_row(line, each, hints) for line, each in zip(lines, judged, strict=True))
    missing = still_to_find(subject.facts(first.case)[0], first.students[first.case])
    return Report(tuple(rows), tuple(missing), tuple(missing.values()))


def _row(line: Line, judged: Judged, hints: bool) -> Row:
    found = judged.finding
    message = found.hint if hints else found.message
    return Row(
        line.number, line.text, found.verdict, message, found.hint, found.kind, found.origin, judged
    )


def _fairest_pass(subject: Subject, lines: Sequence[Line]) -> Pass:
    """A sign slip on an unknown looks at first like an assumed direction. If later lines show
    that none was assumed, the slip is where the mistake began."""
    lenient = Pass(subject, lines, setting_of(subject, lines))
    wrong = [each.finding for each in lenient.judged if each.finding.verdict == "wrong"]
    if not wrong:
        return lenient
    doubted = {finding.doubted for finding in wrong if finding.doubted}
    student, truth = lenient.students[lenient.case], subject.facts(lenient.case)[0].structure
    for (_, key), (sign, _) in student.held.items():
        quantity = truth.quantities.get(key)
        if (
            quantity
            and key.startswith("reaction")
            and quantity.family == "y"
            and sign < 0 < quantity.sign
        ):
            doubted.add(key)
    if not doubted or student.declared.get("y") == -1:
        return lenient
    strict = Pass(subject, lines, replace(lenient.setting, strict=frozenset(doubted)))
    accused = sum(each.finding.verdict == "wrong" for each in strict.judged)
    return strict if accused <= len(wrong) else lenient


def _over_all_trials(first: Pass) -> list[Judged]:
    """In letters a line must hold at unrelated values. Where the author gave the letters values,
    a line in numbers alone may hold at those."""
    second = replace(first, trial=1).judged
    judged = [
        max(pair, key=lambda each: GRAVITY[each.finding.verdict])
        for pair in zip(first.judged, second, strict=True)
    ]
    problem = first.subject.problem
    if not problem.stated or all(each.finding.verdict in ("correct", "text") for each in judged):
        return judged
    drawn = replace(first, trial=2).judged
    return [
        other
        if other.finding.verdict == "correct" and not _in_letters(other.claims, problem)
        else each
        for each, other in zip(judged, drawn, strict=True)
    ]


def _in_letters(claims: Sequence[Claim], problem: Problem) -> bool:
    results = (claim.sides[-1] for claim in claims if claim.sides[-1])
    names = {
        node.key for side in results if side for node in walk(side) if isinstance(node, Symbol)
    }
    return bool(names & {letter.name for letter in problem.letters})
