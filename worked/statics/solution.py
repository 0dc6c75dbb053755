"""The exact solution by matrix, which every route must match."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr

from worked.exact.geometry import ORIGIN, Vec
from worked.exact.numbers import ZERO, tidy, total
from worked.problem.model import Problem
from worked.statics.bodies import is_two_force
from worked.statics.determinacy import require_determinate
from worked.statics.internal import QUANTITIES, Stretch, candidates, extreme
from worked.statics.linear import solve_square
from worked.statics.system import (
    Unknown,
    assemble,
    constants,
    pieces_by_stretch,
    spread_on,
    stretches_of,
)


@dataclass(frozen=True)
class Forces:
    problem: Problem
    solved: dict[Unknown, Expr]

    @cached_property
    def stretches(self) -> tuple[Stretch, ...]:
        """Of a beam or frame, as written."""
        if self.problem.kind == "truss":
            return ()
        on, points = pieces_by_stretch(self.problem), self.problem.points
        found = []
        for _, a, b in stretches_of(self.problem):
            x, y, couple = (self.solved.get(Unknown("stretch", (a, b), p), ZERO) for p in "xym")
            spread = spread_on(on.get((a, b), []))
            found.append(Stretch.loaded(a, b, points[b] - points[a], Vec(x, y), couple, spread))
        return tuple(found)

    @cached_property
    def answers(self) -> dict[str, Expr]:
        """Everything that can be asked, by its key."""
        answers = self._reactions()
        if self.problem.kind == "truss":
            answers |= self._bar_forces()
        elif self.problem.kind == "pinned-frame":
            answers |= self._pin_forces()
        else:
            answers |= self._internal_forces()
        return answers

    @cached_property
    def values(self) -> dict[str, Expr]:
        """The answers, and each sloping roller's reaction along its line ("reaction.A.r")."""
        along = {
            f"reaction.{s.at}.r": tidy(
                self.solved[Unknown("reaction", (s.at,), "r")]
                * (1 if s.line.degrees is not None else s.line.slope.length)
            )
            for s in self.problem.supports
            if s.line and s.line.is_sloping
        }
        return self.answers | along

    def _reactions(self) -> dict[str, Expr]:
        answers: dict[str, Expr] = {}
        for support in self.problem.supports:
            key = f"reaction.{support.at}"
            x, y, m, r = (
                self.solved.get(Unknown("reaction", (support.at,), p), ZERO) for p in "xymr"
            )
            force = support.line.slope * r if support.line else Vec(x, y)
            answers |= _components(key, force)
            if support.line and not support.line.is_sloping:
                del answers[f"{key}.x" if support.line.slope.x == 0 else f"{key}.y"]
            if support.kind == "fixed":
                answers[f"{key}.m"] = m
        return answers

    def _bar_forces(self) -> dict[str, Expr]:
        points = self.problem.points
        return {
            f"force.{member.key}": tidy(
                self.solved[Unknown("member", member.points)]
                * (points[member.points[1]] - points[member.points[0]]).length
            )
            for member in self.problem.members
        }

    def _pin_forces(self) -> dict[str, Expr]:
        problem = self.problem
        answers: dict[str, Expr] = {}
        meeting = Counter(p for member in problem.members for p in set(member.points))
        meeting.update(support.at for support in problem.supports)
        on: dict[tuple[str, str], Vec] = defaultdict(lambda: ORIGIN)
        for (member, a, b), stretch in zip(stretches_of(problem), self.stretches, strict=True):
            on[member.key, a] += stretch.on_start
            on[member.key, b] += stretch.on_end
        for member in problem.members:
            pins = [point for point in dict.fromkeys(member.points) if meeting[point] > 1]
            for point in pins:
                answers |= _components(f"pin.{point}.{member.key}", on[member.key, point])
            if is_two_force(problem, member, straight=True):
                run = problem.points[pins[1]] - problem.points[pins[0]]
                answers[f"force.{member.key}"] = tidy(on[member.key, pins[1]].dot(run) / run.length)
        return answers

    def _internal_forces(self) -> dict[str, Expr]:
        problem = self.problem
        answers: dict[str, Expr] = {}
        opening = None
        for stretch in self.stretches:
            opening = opening if stretch.start in problem.unnamed else stretch
            if opening and stretch.end not in problem.unnamed:
                name = f"{opening.start}-{stretch.end}"
                for part, point in ((opening, opening.start), (stretch, stretch.end)):
                    answers |= {f"{q}.{name}.{point}": part.at(q, point) for q in QUANTITIES}
        peaks = candidates(self.stretches)
        for key, side in (("moment.max", 1), ("moment.min", -1)):
            peak = extreme(peaks, side)
            answers[key] = peak.moment
            if problem.kind == "beam":
                answers[f"{key}.x"] = total((problem.points[peak.stretch.start].x, peak.distance))
        return answers


def _components(key: str, force: Vec) -> dict[str, Expr]:
    return {f"{key}.x": force.x, f"{key}.y": force.y, f"{key}.size": force.length}


def solve_exactly(problem: Problem) -> Forces:
    """For a problem under one case. Refuses one that is unstable or indeterminate."""
    system = assemble(problem)
    require_determinate(problem, system)
    values = solve_square(list(system.rows.values()), constants(system))
    return Forces(problem, dict(zip(system.unknowns, values, strict=True)))
