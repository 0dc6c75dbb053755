"""An assignment file, and the problem files that it names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from re import fullmatch
from typing import Annotated, Any, ClassVar

from pydantic import Field

from worked.errors import Fault, Refusal
from worked.problem import limits
from worked.problem.bank import existing, in_bank, is_assignment
from worked.problem.decoding import read_bytes
from worked.problem.document import Entries, Text, read_document
from worked.problem.faults import Faults, quoted
from worked.problem.fields import Many, Prose, Section, Shorthand, Word
from worked.problem.schema import ConventionsEntry, Format, StyleName


class QuestionEntry(Section):
    example: ClassVar[str] = "{problem: beams/overhang.yaml, marks: 10}"
    synonyms: ClassVar[Mapping[str, str]] = {"file": "problem", "mark": "marks", "points": "marks"}
    needed: ClassVar[tuple[str, ...]] = ("problem",)

    problem: Word | None = Field(None, description="Relative to this file, then to the bank.")
    marks: Word | None = None


class AssignmentEntry(Section):
    """Problems that are set together."""

    synonyms: ClassVar[Mapping[str, str]] = {"title": "assignment"}
    needed: ClassVar[tuple[str, ...]] = ("assignment", "problems")
    blanks_allowed: ClassVar[bool] = True

    format: Format = 1
    assignment: Prose | None = Field(None, description="The title.")
    course: Prose | None = None
    style: StyleName | None = None
    conventions: ConventionsEntry | None = None
    problems: Many[Annotated[QuestionEntry, Shorthand("problem")]] = Field([])


@dataclass(frozen=True)
class Question:
    """A problem file's bytes, read once, so that what is built is what was fingerprinted."""

    file: str
    data: bytes = b""
    marks: int | float | None = None
    faults: tuple[Fault, ...] = ()
    """Why the file could not be found or read."""


@dataclass(frozen=True)
class Assignment:
    file: str
    questions: tuple[Question, ...]
    title: str = ""
    course: str = ""
    style: str | None = None
    conventions: tuple[tuple[str, Any], ...] = ()
    lone: bool = False
    """The file is one problem, and not a list of them."""


def read_assignment(path: Path, banks: Sequence[Path] = ()) -> Assignment:
    """A problem file is read as an assignment of itself alone."""
    data, faults = read_bytes(path), Faults(str(path))
    document = read_document(data, faults)
    if not is_assignment(document):
        return Assignment(str(path), (Question(str(path), data),), lone=True)
    entry = _entry(document, faults)
    questions = [_question(item, path, banks, faults) for item in entry.problems]
    if faults.found:
        faults.found += [fault for question in questions for fault in question.faults]
        raise faults.refusal()
    return Assignment(
        file=str(path),
        questions=tuple(questions),
        title=" ".join((entry.assignment or path.stem).split()),
        course=" ".join((entry.course or "").split()),
        style=entry.style,
        conventions=tuple(entry.conventions.chosen().items()) if entry.conventions else (),
    )


def _entry(document: Entries, faults: Faults) -> AssignmentEntry:
    entry = AssignmentEntry.read(document, faults)
    line = entry.lines.get("problems", 1)
    if not entry.problems and not faults.found:
        faults.add(line, "The assignment has no problems.", 'List their files under "problems".')
    if len(entry.problems) > limits.ASSIGNMENT_PROBLEMS:
        cause = f"The assignment is past the limit of {limits.ASSIGNMENT_PROBLEMS} problems."
        faults.add(line, cause, "Split it.")
        raise faults.refusal()
    return entry


def _question(entry: QuestionEntry, home: Path, banks: Sequence[Path], faults: Faults) -> Question:
    marks = _marks(entry.marks, faults) if entry.marks else None
    if (name := entry.problem) is None:
        if "problem" not in entry.lines:
            faults.add(entry, "The item names no problem.", f"Write it as {entry.example}.")
        return Question("")
    try:
        path = existing(home.parent / name.replace("\\", "/")) or in_bank(name, banks)
        return Question(str(path), read_bytes(path), marks)
    except Refusal as refusal:
        found = refusal.faults[0]
        fault = Fault(str(home), name.line, f"{quoted(name)}: {found.cause}", found.cure)
        return Question(str(name), marks=marks, faults=(fault,))


def _marks(text: Text, faults: Faults) -> int | float | None:
    if not (found := fullmatch(r"((?:0|[1-9][0-9]{0,3})(?:\.[0-9]{1,2})?)( *marks?)?", text)):
        faults.add(
            text, f"{quoted(text)} is not a number of marks.", "Write one such as 10 or 2.5."
        )
        return None
    marks = Decimal(found[1])
    return (int(marks) if marks == int(marks) else float(marks)) or None
