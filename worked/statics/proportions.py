"""What the letters alone decide, and what needs the proportions of the drawing."""

import random
from functools import cached_property

from sympy import Expr

from worked.exact.numbers import approx, sign
from worked.problem.model import Problem

_TRIALS = 400
_KEPT = 60


class Proportions:
    """Other values of the letters that leave every member leaning the way it is drawn."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem

    @cached_property
    def samples(self) -> list[dict[str, float]]:
        points, chance = self.problem.points, random.Random(0)
        runs = (points[b] - points[a] for m in self.problem.members for a, b in m.stretches)
        sides = {side for run in runs for side in (run.x, run.y) if side.free_symbols}
        found: list[dict[str, float]] = []
        for _ in range(_TRIALS):
            reach = chance.choice((0.5, 1.5, 3))
            sample = {
                letter.name: letter.value * 4 ** chance.uniform(-reach, reach)
                for letter in self.problem.letters
            }
            if all(_sign_at(side, sample) == sign(side) for side in sides):
                found.append(sample)
            if len(found) == _KEPT:
                break
        return found

    def settle(self, value: Expr) -> bool:
        """Whether the value has the same sign whatever the letters are."""
        if not value.free_symbols or value.is_positive or value.is_negative:
            return True
        return all(_sign_at(value, sample) in (0, sign(value)) for sample in self.samples)

    @staticmethod
    def greatest(values: list[Expr], sample: dict[str, float]) -> int:
        """The index of the greatest at a sample; the first, in a tie."""
        sizes = [_size_at(value, sample) for value in values]
        known = [size for size in sizes if size is not None]
        best = max(known) - 1e-9 * max(map(abs, known))
        return next(index for index, size in enumerate(sizes) if size is not None and size >= best)


def _size_at(value: Expr, sample: dict[str, float]) -> float | None:
    try:
        return approx(value, sample)
    except (ValueError, ZeroDivisionError):
        return None


def _sign_at(value: Expr, sample: dict[str, float]) -> int | None:
    size = _size_at(value, sample)
    return None if size is None else (size > 0) - (size < 0)
