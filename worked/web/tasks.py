"""The work behind each route. It is done in a worker process, and returns plain data."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal

from worked.api import Solution, solve, typeset
from worked.assignments.chapters import variants_of
from worked.assignments.students import Student
from worked.checking.compare import match_steps
from worked.checking.report import Report, check
from worked.checking.terminal import to_find
from worked.problem.decoding import decode
from worked.problem.loading import parse_problem
from worked.problem.model import Problem
from worked.render.html import html_blocks
from worked.render.mathml_maths import mathml_maths
from worked.render.output import render_sheet
from worked.render.svg import svg
from worked.sheets.blocks import Chapter, Sheet
from worked.sheets.compose import question_chapter, question_figure, solution_chapter
from worked.sheets.style import Style, load_style
from worked.trace.expression import Node
from worked.web.course import Exercise, Options
from worked.web.reveal import a_step_at_a_time

Export = Literal["pdf", "tex"]


@dataclass(frozen=True)
class Choice:
    """A problem, and whose numbers it has."""

    exercise: Exercise
    student: Student | None
    options: Options


def source_of(exercise: Exercise) -> str:
    (question,) = exercise.assignment.questions
    return decode(question.data, question.file)


def figure(choice: Choice) -> str:
    return svg(question_figure(_problem(choice), _style(choice)))


def question(choice: Choice) -> str:
    return html_blocks(_question(choice).blocks, choice.options.templates)


def steps(choice: Choice) -> list[str]:
    working = solution_chapter(_solution(choice)).blocks[len(_question(choice).blocks) :]
    return [html_blocks(part, choice.options.templates) for part in a_step_at_a_time(working)]


def pdf(choice: Choice, solved: bool) -> bytes:
    assignment, number = choice.exercise.assignment, choice.exercise.number
    marks = assignment.questions[0].marks
    chapter = (
        solution_chapter(_solution(choice), number, marks=marks) if solved else _question(choice)
    )
    sheet = Sheet(
        title=assignment.title,
        chapters=(chapter,),
        layout=_style(choice).layout,
        purpose="Solution" if solved else "Question",
        course=assignment.course,
        student=choice.student.label if choice.student else "",
        paper=choice.options.paper,
    )
    return render_sheet(sheet, engine="typst", templates=choice.options.templates).data


def hints(choice: Choice, working: str) -> dict[str, Any]:
    """All that may be said when solutions are hidden."""
    return _with_hints(check(_problem(choice), working))


def feedback(choice: Choice, working: str, compare: bool) -> dict[str, Any]:
    """The hints, each with its values and, to compare, the number of its step in the model."""
    report = check(_problem(choice), working)
    matched = match_steps(report, _model(choice)) if compare else {}
    answer = _with_hints(report)
    for line, row in zip(answer["lines"], report.lines, strict=True):
        line["message"] = row.message
        line["step"] = matched[row.line].number if row.line in matched else None
    return answer


def _with_hints(report: Report) -> dict[str, Any]:
    lines = [
        {
            "line": row.line,
            "verdict": row.verdict,
            "hint": row.hint,
            "understood": ";&emsp;".join(map(_mathml, row.understood)),
        }
        for row in report.lines
    ]
    return {"lines": lines, "missing": to_find(report), "finished": not report.missing}


@lru_cache(maxsize=4096)
def _mathml(node: Node) -> str:
    return mathml_maths(node, display=True)


def preview(source: str, options: Options) -> dict[str, str]:
    solution = solve(parse_problem(source), templates=options.templates)
    chapter = solution_chapter(solution)
    html = html_blocks(chapter.blocks, options.templates)
    return {"title": chapter.title or chapter.topic, "html": html, "layout": solution.style.layout}


def export(source: str, format: Export, options: Options) -> bytes:
    """Never by LaTeX: the server runs no outside program on what a visitor typed."""
    solution = solve(parse_problem(source), templates=options.templates)
    return typeset(
        solution, format, engine="typst", paper=options.paper, templates=options.templates
    )


@lru_cache(maxsize=512)
def _problem(choice: Choice) -> Problem:
    assignment = choice.exercise.assignment
    variants = variants_of(assignment.questions[0])
    draw = variants.draw_for(choice.student.id, choice.options.seed) if choice.student else ()
    problem = variants.problem(draw)
    return replace(
        problem, preferences=replace(problem.preferences, **dict(assignment.conventions))
    )


def _style(choice: Choice) -> Style:
    return load_style(choice.exercise.assignment.style, _problem(choice), choice.options.templates)


def _question(choice: Choice) -> Chapter:
    marks = choice.exercise.assignment.questions[0].marks
    return question_chapter(_problem(choice), _style(choice), choice.exercise.number, marks=marks)


def _solution(choice: Choice) -> Solution:
    style = choice.exercise.assignment.style
    return solve(_problem(choice), style=style, templates=choice.options.templates)


@lru_cache(maxsize=512)
def _model(choice: Choice) -> Chapter:
    return solution_chapter(_solution(choice), figures=False)
