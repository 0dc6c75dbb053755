"""The Python interface: load, solve, typeset and check."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from worked.problem.model import Problem
from worked.solving import Answer, Solution, solve_problem

if TYPE_CHECKING:
    from worked.checking.report import Report

__all__ = ["Answer", "Problem", "Solution", "check", "load", "loads", "solve", "typeset"]

Place = str | PathLike[str]


def load(problem: Place, *, banks: Sequence[Place] = ()) -> Problem:
    """Reads a problem file, or the bank problem of that name."""
    from worked.problem.bank import locate
    from worked.problem.loading import load_problem

    return load_problem(locate(str(problem), tuple(map(Path, banks))))


def loads(text: str | bytes) -> Problem:
    """Reads a problem from the text of its file."""
    from worked.problem.loading import parse_problem

    return parse_problem(text)


def solve(
    problem: Problem,
    *,
    style: str | None = None,
    case: str | None = None,
    templates: Place | None = None,
) -> Solution:
    """Works every case, or the one named. Raises `Refusal` where statics cannot."""
    return solve_problem(problem, style, case, Path(templates) if templates else None)


def typeset(
    solution: Solution,
    format: Literal["pdf", "tex", "html", "text"] = "pdf",
    *,
    engine: Literal["auto", "latex", "typst"] = "auto",
    paper: Literal["a4", "letter"] = "a4",
    templates: Place | None = None,
) -> bytes:
    """The solution's sheet. Text formats are UTF-8."""
    from worked.render.output import render_sheet
    from worked.sheets.compose import single_sheet

    sheet = single_sheet(solution, paper, figures=format != "text")
    folder = Path(templates) if templates else None
    return render_sheet(
        sheet, format, engine=engine, templates=folder, file=solution.problem.file
    ).data


def check(
    problem: Problem, working: str, *, case: str | None = None, hints: bool = False
) -> "Report":
    """Judges a student's working line by line. With `hints`, no message gives a value away."""
    from worked.checking import report

    return report.check(problem if case is None else problem.in_case(case), working, hints=hints)
