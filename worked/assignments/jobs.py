"""What a build is asked for, and the separate pieces of work that it comes to."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from worked.assignments.assignment import Assignment
from worked.assignments.students import Student
from worked.errors import Fault, Refusal
from worked.render.files import write_atomically

Document = Literal["solution", "questions", "solutions", "marks", "handout"]
KeyRow = list[str]


@dataclass(frozen=True)
class Settings:
    output: Path = Path("output")
    style: str | None = None
    engine: str = "auto"
    format: str = "pdf"
    paper: str = "a4"
    templates: Path | None = None
    steps_shown: int | None = None
    seed: str = "0"


@dataclass(frozen=True)
class Job:
    """One student's documents, or one file's. It is done whole or not at all."""

    assignment: Assignment
    stem: str
    """Within the output folder: "homework", or "homework/1001" for a student."""
    documents: tuple[Document, ...]
    student: Student | None = None

    @property
    def has_key(self) -> bool:
        return "solutions" in self.documents


@dataclass
class Outcome:
    files: list[str] = field(default_factory=list)
    """Within the output folder."""
    faults: list[Fault] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    key: list[KeyRow] = field(default_factory=list)
    variants: list[str] = field(default_factory=list)
    """For each question, text that is the same only where the numbers are."""
    built: bool = True
    """False when the files were already up to date."""


@contextmanager
def noting(faults: list[Fault], file: str) -> Iterator[None]:
    """Whatever goes wrong with one file, even a fault of ours, must not lose the others."""
    try:
        yield
    except Refusal as refusal:
        faults += refusal.faults
    except Exception as error:
        cause = f"This failed inside worked ({type(error).__name__}: {error})."
        faults.append(Fault(file, None, cause, "Please report it, with the file."))


def write_files(
    output: Path, stem: str, files: Mapping[tuple[str, str], bytes], complete: bool
) -> list[str]:
    """By part and suffix. Files that lack a problem are named apart, to replace no whole one."""
    names = []
    for (part, suffix), data in files.items():
        ending = f".{suffix}" if part == "solution" else f"-{part}.{suffix}"
        whole, partial = f"{stem}{ending}", f"{stem}-incomplete{ending}"
        names.append(whole if complete else partial)
        write_atomically(output / names[-1], data)
        if complete and part != "solution":
            (output / partial).unlink(missing_ok=True)
    return names


def jobs_for(
    assignment: Assignment, stem: str, students: Sequence[Student], settings: Settings
) -> list[Job]:
    handout: tuple[Document, ...] = () if settings.steps_shown is None else ("handout",)
    marks: tuple[Document, ...] = ("marks",) if any(q.marks for q in assignment.questions) else ()
    if not students:
        if assignment.lone:
            return [Job(assignment, stem, ("solution", *handout))]
        return [Job(assignment, stem, ("questions", "solutions", *marks, *handout))]
    papers: tuple[Document, ...] = ("questions", "solutions", *handout)
    jobs = [Job(assignment, f"{stem}/{s.file_stem}", papers, s) for s in students]
    return jobs + ([Job(assignment, f"{stem}-class", marks, students[0])] if marks else [])


def stems_for(assignments: Sequence[Assignment]) -> list[str]:
    """Each file's own name; with its folders' names in front where outputs would clash."""
    paths = [Path(assignment.file).absolute() for assignment in assignments]
    depths = [1] * len(paths)
    while True:
        stems = [_stem(path, depth) for path, depth in zip(paths, depths, strict=True)]
        taken = [set(_names(a, stem)) for a, stem in zip(assignments, stems, strict=True)]
        uses = Counter(name for names in taken for name in names)
        clashing = [i for i, names in enumerate(taken) if any(uses[name] > 1 for name in names)]
        if not clashing:
            return stems
        folders = {paths[index].parent for index in clashing}
        for rank, index in enumerate(clashing):
            tied = len(folders) == 1 or depths[index] >= len(paths[index].parts) - 1
            if tied:
                paths[index] = paths[index].with_stem(f"{paths[index].stem}-{rank + 1}")
            depths[index] = 1 if tied else depths[index] + 1


def _stem(path: Path, depth: int) -> str:
    return "-".join(part for part in path.with_suffix("").parts[1:][-depth:] if part != "..")


def _names(assignment: Assignment, stem: str) -> Iterable[str]:
    parts = ("",) if assignment.lone else ("-questions", "-solutions", "-marks")
    return (f"{stem}{part}".casefold() for part in (*parts, "-handout"))
