"""Distributed loads, cut to the stretches that they lie on."""

from dataclasses import dataclass
from itertools import pairwise

from sympy import Expr

from worked.exact.geometry import Vec
from worked.exact.numbers import ONE, magnitude, tidy, total
from worked.problem.model import DistributedLoad, Problem


@dataclass(frozen=True)
class Piece:
    """Part of a distributed load, along one straight run."""

    load: DistributedLoad
    index: int
    """Of the load, among the problem's."""
    start: str
    end: str
    origin: Vec
    run: Vec
    first: Expr
    last: Expr

    @property
    def extent(self) -> Expr:
        """The length that the intensity is multiplied by."""
        if self.load.per == "projection":
            return magnitude(self.run.cross(self.load.direction.unit))
        return self.run.length

    def reversed(self) -> "Piece":
        far = self.origin + self.run
        return Piece(
            self.load, self.index, self.end, self.start, far, -self.run, self.last, self.first
        )

    def up_to(self, fraction: Expr, name: str) -> "Piece":
        """The part from its start to a fraction of the way along."""
        last = total((self.first, fraction * self.last, -fraction * self.first))
        run = self.run * fraction
        return Piece(self.load, self.index, self.start, name, self.origin, run, self.first, last)


def pieces_of(problem: Problem) -> list[Piece]:
    """A piece for each stretch under each distributed load."""
    pieces = []
    for index, load in enumerate(problem.loads):
        if isinstance(load, DistributedLoad):
            heights = _intensities(problem, load)
            for (a, b), (first, last) in zip(pairwise(load.path), pairwise(heights), strict=True):
                origin = problem.points[a]
                run = problem.points[b] - origin
                pieces.append(Piece(load, index, a, b, origin, run, first, last))
    return pieces


def _intensities(problem: Problem, load: DistributedLoad) -> list[Expr]:
    if load.start == load.end:
        return [load.start] * len(load.path)
    origin = problem.points[load.path[0]]
    chord = problem.points[load.path[-1]] - origin
    shares = [tidy((problem.points[p] - origin).dot(chord) / chord.dot(chord)) for p in load.path]
    return [total(((ONE - share) * load.start, share * load.end)) for share in shares]


def joined(pieces: list[Piece]) -> list[Piece]:
    """Neighbouring pieces of one load as one, where they lie exactly in line."""
    result: list[Piece] = []
    for piece in pieces:
        last = result[-1] if result else None
        follows = last and last.index == piece.index and last.end == piece.start
        if last and follows and last.run.cross(piece.run) == 0:
            run = last.run + piece.run
            result[-1] = Piece(
                last.load, last.index, last.start, piece.end, last.origin, run,
                last.first, piece.last,
            )  # fmt: skip
        else:
            result.append(piece)
    return result
