"""What is served, and to whom. Every file is read here, at the start: a request reads none."""

import base64
import hmac
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from worked.assignments.assignment import Assignment, Question, read_assignment
from worked.assignments.students import Student, canonical_id
from worked.errors import Fault, Refusal
from worked.problem.bank import entries, entry_of, locate
from worked.problem.decoding import read_bytes

_GROUPS = {
    "truss": "Trusses",
    "beam": "Beams",
    "frame": "Rigid frames",
    "pinned-frame": "Pinned frames",
}


@dataclass(frozen=True)
class Exercise:
    """A problem on offer."""

    name: str
    title: str
    group: str
    difficulty: str
    varies: bool
    assignment: Assignment
    """With this problem as its only question."""
    number: str = ""


@dataclass(frozen=True)
class Options:
    seed: str = "0"
    paper: Literal["a4", "letter"] = "a4"
    templates: Path | None = None


@dataclass(frozen=True)
class Course:
    title: str
    exercises: Mapping[str, Exercise]
    options: Options = Options()
    hide_solutions: bool = False
    students: Mapping[str, Student] = field(default_factory=dict)
    """By the key in each one's link. With any, nobody else is let in."""


def course_from(source: str | None, banks: Sequence[Path] = ()) -> Course:
    """From a folder, an assignment or one problem; by default, from the banks."""
    if source is None:
        return Course("Statics problems", _from_banks(banks))
    if Path(source).is_dir():
        folder = Path(source)
        listed = _from_banks([folder])
        own = {n: e for n, e in listed.items() if Path(e.assignment.file).is_relative_to(folder)}
        if not own:
            raise Refusal(
                Fault(source, None, "It holds no problems.", "Name a folder of problem files.")
            )
        return Course("Statics problems", own)
    assignment = read_assignment(locate(source, banks), banks)
    if faults := [fault for question in assignment.questions for fault in question.faults]:
        raise Refusal(*faults)
    exercises = [_set_in(assignment, n, q) for n, q in enumerate(assignment.questions, 1)]
    title = " – ".join(filter(None, (assignment.course, assignment.title)))
    return Course(title or exercises[0].title, {e.name: e for e in exercises})


def _from_banks(banks: Sequence[Path]) -> dict[str, Exercise]:
    found = {}
    for entry in sorted(entries(banks), key=lambda entry: list(_GROUPS).index(entry.kind)):
        question = Question(str(entry.path), read_bytes(entry.path))
        alone = Assignment(question.file, (question,), lone=True)
        found[entry.name] = Exercise(
            entry.name, entry.title or entry.name, _GROUPS[entry.kind], entry.difficulty or "",
            entry.varies, alone,
        )  # fmt: skip
    return found


def _set_in(assignment: Assignment, number: int, question: Question) -> Exercise:
    path = Path(question.file)
    entry = entry_of(path.stem, path)
    return Exercise(
        name=str(number),
        title=(entry and entry.title) or path.stem,
        group="",
        difficulty="",
        varies=bool(entry and entry.varies),
        assignment=replace(assignment, questions=(question,)),
        number="" if assignment.lone else str(number),
    )


def keyed(students: Iterable[Student], secret: str) -> dict[str, Student]:
    """A key depends on the secret and the id alone, so it outlasts restarts and enrolments."""

    def key(student: Student) -> str:
        digest = hmac.digest(secret.encode(), canonical_id(student.id).encode(), "sha256")
        return base64.b32encode(digest[:15]).decode().lower()

    return {key(student): student for student in students}
