"""Everything known of one problem under one case, made once and kept for the next working."""

import math
from bisect import bisect_left, bisect_right
from collections import OrderedDict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from threading import Lock

from sympy import Expr

from worked.checking.reading.mentions import Vocabulary
from worked.checking.truth.equations import Equations
from worked.checking.truth.givens import Givens, given
from worked.checking.truth.quantity import Quantity
from worked.checking.truth.structure import Structure
from worked.exact.numbers import approx
from worked.problem.model import Problem
from worked.statics.bodies import Bodies
from worked.statics.solution import Forces, solve_exactly

_KEPT = 64
_MOST_PARTS = 12


class Pool:
    """Quantities in order of size, to find those that a number may stand for."""

    def __init__(self, quantities: Iterable[Quantity]) -> None:
        self._quantities = sorted(quantities, key=lambda quantity: abs(quantity.value))
        self._sizes = [abs(quantity.value) for quantity in self._quantities]

    def near(self, size: float, error: float) -> list[Quantity]:
        """The nearest first."""
        if math.isnan(size):
            return []
        error += 1e-9 * size
        start, end = bisect_left(self._sizes, size - error), bisect_right(self._sizes, size + error)
        return sorted(self._quantities[start:end], key=lambda q: abs(abs(q.value) - size))


class Facts:
    def __init__(self, forces: Forces, bodies: Bodies, letters: Mapping[str, float]) -> None:
        self.problem, self.letters = forces.problem, letters
        self.structure = Structure(forces, bodies, letters)
        self.givens = Givens(self.structure)
        self.equations = Equations(self.structure)

    @cached_property
    def floor(self) -> float:
        """The share of any unknown that may be put down to rounding which is not shown."""
        return 5e-3 if self.problem.rounding else 1e-3 if self.givens.inclines else 3e-4

    @cached_property
    def largest(self) -> float:
        forces = (q for q in self.structure.quantities.values() if q.dimension == "force")
        return max(abs(quantity.value) for quantity in forces) or 1.0

    @cached_property
    def parameters(self) -> dict[str, Quantity]:
        values = self.problem.parameters.items()
        return {n: given(n, "number", approx(v)) for n, v in values if n not in self.letters}

    @cached_property
    def data(self) -> Pool:
        """What the question gives, and what follows from it at once."""
        givens = self.givens
        couples = [given("a couple", "moment", load.size) for load in givens.loads if not load.way]
        return Pool([*givens.forces, *givens.intensities, *givens.lengths, *couples])

    @cached_property
    def slopes(self) -> Pool:
        roots = [given("a root", "number", math.sqrt(n)) for n in (2, 3, 5)]
        return Pool([*self.givens.ratios, *roots] if self.givens.ratios else ())

    @cached_property
    def angles(self) -> Pool:
        return Pool(self.givens.angles)

    @cached_property
    def results(self) -> Pool:
        """The forces and moments that a working finds."""
        structure = self.structure
        peaks = [structure.internal("moment", curve, s) for curve, s in structure.diagrams.peaks]
        return Pool([*structure.quantities.values(), *peaks])

    @cached_property
    def sundries(self) -> Pool:
        """Other values that a student may have reason to name."""
        givens, bars = self.givens, self.structure.bars.values()
        centres = [*self.structure.supports, *list(self.problem.points)[:_MOST_PARTS]]
        moments = [moment for about in dict.fromkeys(centres) for moment in givens.moments(about)]
        parts = [givens.components(bar, axis) for bar in bars for axis in "xy"]
        return Pool(
            [
                *moments,
                *parts,
                *givens.areas,
                *givens.combined,
                *givens.at_peaks,
                *givens.arms,
                *givens.ratios,
                *givens.angles,
                *givens.counts,
            ]
        )

    def recognise(
        self, size: float, error: float, dimension: str | None, only_results: bool
    ) -> Quantity | None:
        """What a value of the student's is the value of, if anything."""
        for pool in ("results",) if only_results else ("results", "data", "sundries"):
            for found in getattr(self, pool).near(size, error + self.floor * size):
                if dimension in (None, found.dimension):
                    return found
        return None

    @cached_property
    def parts(self) -> list["Facts"]:
        """The structure under each load alone, as superposition takes it."""
        if not 1 < len(self.problem.loads) <= _MOST_PARTS:
            return []
        alone = (replace(self.problem, loads=(load,)) for load in self.problem.loads)
        return [Facts(solve_exactly(each), Bodies(each), self.letters) for each in alone]


class Subject:
    """A problem made ready for checking."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.vocabulary = Vocabulary(problem)
        self._facts: dict[str | None, list[Facts]] = {}

    def facts(self, case: str | None) -> list[Facts]:
        """One for each trial of the letters; the last takes their drawing values."""
        if case not in self._facts:
            forces = solve_exactly(self.problem.in_case(case))
            bodies = Bodies(forces.problem)
            self._facts[case] = [Facts(forces, bodies, letters) for letters in _trials(forces)]
        return self._facts[case]


def _trials(forces: Forces) -> list[dict[str, float]]:
    """Two unrelated sets of values, near enough to the drawing's that no answer changes sign."""
    letters = forces.problem.letters
    drawn = {letter.name: letter.value for letter in letters}
    if not letters:
        return [drawn]
    answers = [*forces.answers.values(), *(s.run.x for s in forces.stretches)]
    trials = []
    for seed in (math.sqrt(2), -math.sqrt(3)):
        for spread in (0.4, 0.1, 0.02, 0.004):
            steps = (math.copysign(0.4 + 0.6 * (seed * n % 1), seed) for n in range(1, 99))
            trial = {
                name: v * (1 + spread * s)
                for (name, v), s in zip(drawn.items(), steps, strict=False)
            }
            if all(_keeps_sign(answer, trial) for answer in answers):
                break
        trials.append(trial)
    return [*trials, drawn]


def _keeps_sign(answer: Expr, letters: Mapping[str, float]) -> bool:
    try:
        return approx(answer) * approx(answer, letters) >= 0
    except (ArithmeticError, ValueError):
        return False


_subjects: OrderedDict[int, Subject] = OrderedDict()
_lock = Lock()


def subject_for(problem: Problem) -> Subject:
    """The same one again for an equal problem, since a working is checked as it is typed."""
    with _lock:
        kept = _subjects.get(id(problem))
        subject = kept or next((s for s in _subjects.values() if s.problem == problem), None)
        subject = subject or Subject(problem)
        _subjects[id(subject.problem)] = subject
        _subjects.move_to_end(id(subject.problem))
        if len(_subjects) > _KEPT:
            _subjects.popitem(last=False)
        return subject
