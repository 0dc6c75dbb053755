"""One question's part of each document. Students who draw the same numbers share the work."""

from dataclasses import dataclass, replace
from functools import lru_cache

from worked.api import Solution, solve
from worked.assignments.assignment import Assignment, Question
from worked.assignments.jobs import Document, Job, KeyRow, Settings
from worked.assignments.variants import Draw, Variants
from worked.errors import Refusal
from worked.exact.numbers import approx, exact_text
from worked.problem.loading import ProblemFile
from worked.problem.model import Problem
from worked.sheets.blocks import Chapter
from worked.sheets.compose import question_chapter, solution_chapter
from worked.sheets.style import Style


@dataclass(frozen=True)
class Prepared:
    chapters: dict[Document, Chapter]
    style: Style
    key: list[KeyRow]
    variant: str


def prepare(job: Job, index: int, settings: Settings) -> Prepared:
    question = job.assignment.questions[index]
    if question.faults:
        raise Refusal(*question.faults)
    draw = variants_of(question).draw_for(job.student.id, settings.seed) if job.student else ()
    return _prepared(job.assignment, index, draw, job.documents, settings)


@lru_cache(maxsize=256)
def variants_of(question: Question) -> Variants:
    return Variants(ProblemFile.parse(question.data, question.file))


@lru_cache(maxsize=400)
def _prepared(
    assignment: Assignment,
    index: int,
    draw: Draw,
    documents: tuple[Document, ...],
    settings: Settings,
) -> Prepared:
    question = assignment.questions[index]
    problem = variants_of(question).problem(draw)
    preferences = replace(problem.preferences, **dict(assignment.conventions))
    solution = solve(
        replace(problem, preferences=preferences),
        style=settings.style or assignment.style,
        templates=settings.templates,
    )
    number = "" if assignment.lone else str(index + 1)
    chapters = {d: _chapter(d, solution, number, question.marks, settings) for d in documents}
    rows = _key(solution) if "solutions" in documents else []
    key = [[str(index + 1), problem.title, *row] for row in rows]
    return Prepared(chapters, solution.style, key, repr(dict(problem.parameters)))


def _chapter(
    document: Document, solution: Solution, number: str, marks: float | None, settings: Settings
) -> Chapter:
    if document == "questions":
        return question_chapter(solution.problem, solution.style, number, marks=marks)
    shown = settings.steps_shown if document == "handout" else None
    scheme = document == "marks" and bool(marks)
    return solution_chapter(solution, number, marks=marks, scheme=scheme, steps_shown=shown)


def _key(solution: Solution) -> list[KeyRow]:
    """Case, quantity, value and unit."""
    problem = solution.problem
    rows = _parameter_rows(problem)
    for case in problem.cases or (None,):
        for name, answer in solution.answers_in(case).items():
            value = answer.exact if answer.value is None else _decimal(answer.value)
            rows.append([case or "", name, value, answer.unit])
    return rows


def _parameter_rows(problem: Problem) -> list[KeyRow]:
    return [
        ["", f"parameter.{name}", exact_text(v) if v.free_symbols else _decimal(approx(v)), ""]
        for name, v in problem.parameters.items()
    ]


def _decimal(value: float) -> str:
    return f"{value + 0.0:.8g}"
