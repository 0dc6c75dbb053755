"""A student's own numbers for a problem.

Each parameter is drawn by SHA-256 from the seed, the student's id and the problem's kind and point
names. So nobody's numbers depend on the class, the assignment, the file's name or wording, the
machine or the version of Python.
"""

import hashlib
import json
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from sympy import Expr

from worked.assignments.students import canonical_id
from worked.errors import Fault, Refusal
from worked.problem import limits
from worked.problem.conditions import holds, needs_answers
from worked.problem.document import Text
from worked.problem.faults import Faults, quoted
from worked.problem.loading import ProblemFile
from worked.problem.model import Problem
from worked.problem.parameters import Parameters, Pick
from worked.statics.solution import solve_exactly

Draw = tuple[tuple[str, int], ...]
"""For each parameter that varies, the index of the value taken."""

_HOPELESS = 100
"""So many unusable structures running show a fault in the file, not bad luck."""


def variant(path: str | Path, student: str, seed: str | int = 0) -> Problem:
    variants = Variants(ProblemFile.load(Path(path)))
    return variants.problem(variants.draw_for(student, seed))


@dataclass(frozen=True)
class Rejection:
    faults: tuple[Fault, ...]
    unmet: bool = False
    """The draw only fails one of the author's conditions."""


class Variants:
    def __init__(self, source: ProblemFile) -> None:
        self.source = source
        self.hopeless: tuple[Fault, ...] = ()
        """Kept, so that a whole class does not wait to learn it again for each student."""
        self.rejection = lru_cache(maxsize=4096)(self._rejection)
        self.problem = lru_cache(maxsize=8)(self._problem)

    def draw(self, pick: Pick) -> Draw:
        taken: dict[str, int] = {}
        self.source.parameters(lambda name, count: taken.setdefault(name, pick(name, count)))
        return tuple(taken.items())

    def parameters(self, draw: Draw) -> Parameters:
        return self.source.parameters(_following(draw))

    def _problem(self, draw: Draw) -> Problem:
        return self.source.problem(_following(draw))

    def draw_for(self, student: str, seed: str | int) -> Draw:
        """The first of this student's draws that is stable and meets the conditions."""
        if self.hopeless:
            raise Refusal(*self.hopeless)
        rejections: list[Rejection] = []
        for attempt in range(limits.DRAWS):
            draw = self.draw(self._chance(student, seed, attempt))
            if (rejection := self.rejection(draw)) is None:
                return draw
            rejections.append(rejection)
            if attempt == _HOPELESS and not any(r.unmet for r in rejections):
                break
        self.hopeless = _why_none(rejections)
        raise Refusal(*self.hopeless)

    def _chance(self, student: str, seed: str | int, attempt: int) -> Pick:
        entry = self.source.entry
        context = [str(seed).strip(), canonical_id(student), entry.kind, sorted(entry.points)]

        def pick(name: str, count: int) -> int:
            digest = hashlib.sha256(json.dumps([*context, name, attempt]).encode()).digest()
            return int.from_bytes(digest, "big") % count

        return pick

    def _rejection(self, draw: Draw) -> Rejection | None:
        early = [c for c in self.source.entry.require if not needs_answers(c)]
        late = [c for c in self.source.entry.require if needs_answers(c)]
        try:
            if early and (unmet := self._unmet(early, draw, {})):
                return unmet
            problem = self.problem(draw)
            for case in problem.cases or (None,):
                forces = solve_exactly(problem.in_case(case))
                if late and (unmet := self._unmet(late, draw, forces.answers)):
                    return unmet
        except Refusal as refusal:
            return Rejection(refusal.faults)
        return None

    def _unmet(
        self, conditions: list[Text], draw: Draw, answers: dict[str, Expr]
    ) -> Rejection | None:
        parameters, unmet = self.parameters(draw), Faults(self.source.file)
        for condition in conditions:
            with parameters.faults.at(condition):
                if not holds(condition, parameters.scope, answers):
                    unmet.add(condition, quoted(condition), "")
        parameters.faults.refuse_if_any()
        return Rejection(tuple(unmet.found), unmet=True) if unmet.found else None


def _following(draw: Draw) -> Pick:
    taken = dict(draw)
    return lambda name, count: taken.get(name, 0)


def _why_none(rejections: list[Rejection]) -> tuple[Fault, ...]:
    """Why no draw would do: the condition that failed most often, or else the first refusal."""
    unmet = Counter(fault for r in rejections if r.unmet for fault in r.faults)
    broken = [r for r in rejections if not r.unmet]
    if not unmet or (broken and len({r.faults for r in broken}) == 1 and len(broken) > 1):
        return broken[0].faults
    condition, times = unmet.most_common(1)[0]
    cause = (
        f"No variant meets what is required: {condition.cause} failed "
        f"in {times:,} of {len(rejections):,} draws."
    )
    cure = "Loosen the condition, or change the parameters' ranges."
    return (Fault(condition.file, condition.line, cause, cure),)
