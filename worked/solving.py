"""A problem solved in a style: its answers and its trace."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from sympy import Expr

from worked.exact.numbers import ZERO, approx, exact_text
from worked.methods.route import trace_of
from worked.problem.model import Problem, Units
from worked.sheets.style import Style, load_style
from worked.statics.envelope import in_any_proportions
from worked.statics.polynomial import shifted
from worked.statics.solution import Forces, solve_exactly
from worked.trace.export import steps_as_data
from worked.trace.steps import Trace


@dataclass(frozen=True)
class Answer:
    value: float | None
    """None where letters remain."""
    exact: str
    """Text that `sympy.sympify` reads."""
    unit: str


class Solution:
    """Made by `worked.solve`. Its public parts are `answers` and `to_json`."""

    def __init__(
        self, problem: Problem, style: Style, trace: Trace, forces: Mapping[str | None, Forces]
    ) -> None:
        self.problem, self.style, self.trace, self.forces = problem, style, trace, forces

    @cached_property
    def answers(self) -> dict[str, Answer]:
        """By key, for the first case."""
        return self.answers_in(next(iter(self.forces)))

    def answers_in(self, case: str | None) -> dict[str, Answer]:
        forces = self.forces[case]
        exact = forces.answers | in_any_proportions(forces)
        if self.problem.find:
            asked = {f"force.{member.key}" for member in self.problem.find}
            exact = {k: v for k, v in exact.items() if k in asked or not k.startswith("force.")}
        return {key: _answer(key, value, self.problem.units) for key, value in exact.items()}

    def to_json(self) -> dict[str, Any]:
        data = {
            "format": 1,
            "answers": {key: dict(vars(answer)) for key, answer in self.answers.items()},
            "steps": steps_as_data(self.trace),
        }
        if self.problem.kind in ("beam", "frame"):
            data["functions"] = _functions(next(iter(self.forces.values())))
        return data


def solve_problem(
    problem: Problem,
    style: str | None = None,
    case: str | None = None,
    templates: Path | None = None,
) -> Solution:
    chosen = load_style(style, problem, templates)
    if case is not None:
        problem.in_case(case)
        problem = replace(problem, cases={case: problem.cases[case]})
    names: list[str | None] = [*problem.cases] or [None]
    forces = {name: solve_exactly(problem.in_case(name)) for name in names}
    return Solution(problem, chosen, trace_of(forces, chosen.conventions), forces)


def _answer(key: str, value: Expr, units: Units) -> Answer:
    if key in ("moment.max.x", "moment.min.x"):
        unit = units.length
    elif key.startswith("moment.") or (key.startswith("reaction.") and key.endswith(".m")):
        unit = units.moment
    else:
        unit = units.force
    return Answer(None if value.free_symbols else approx(value), exact_text(value), unit)


def _functions(forces: Forces) -> list[dict[str, str]]:
    """In x from the origin on a beam; in s from each stretch's start on a frame."""
    problem, found = forces.problem, []
    variable = "x" if problem.kind == "beam" else "s"
    variable += "_" * any(letter.name == variable for letter in problem.letters)
    for stretch in forces.stretches:
        origin = problem.points[stretch.start].x if problem.kind == "beam" else ZERO
        entry = {
            "stretch": f"{stretch.start}-{stretch.end}",
            "variable": variable,
            "from": exact_text(origin),
            "to": exact_text(origin + stretch.length),
        }
        for quantity in ("axial", "shear", "moment"):
            terms = [
                f"({exact_text(c)})" + ("", f"*{variable}", f"*{variable}**{n}")[min(n, 2)]
                for n, c in enumerate(shifted(getattr(stretch, quantity), origin))
                if c != 0
            ]
            entry[quantity] = " + ".join(terms) or "0"
        found.append(entry)
    return found
