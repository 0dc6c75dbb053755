"""Every equation of equilibrium of a structure at once, owing nothing to any method.

A truss member has one unknown, its force ÷ its length, which keeps the matrix rational. A stretch
of a beam or frame has three: the force and couple on it at its start.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from sympy import Expr

from worked.exact.geometry import ORIGIN, Vec
from worked.exact.numbers import ONE, ZERO, tidy, total
from worked.problem.model import Couple, DistributedLoad, Member, PointLoad, Problem
from worked.statics.elimination import Row, decimal
from worked.statics.loading import Piece, pieces_of


class Unknown(NamedTuple):
    kind: str  # member, stretch or reaction
    points: tuple[str, ...]
    part: str = ""  # x, y, m, or r along a roller's line


class Balance(NamedTuple):
    """One equation: forces along x or y at a point, or moments on what is rigid there."""

    point: str
    part: str
    group: Hashable = None


@dataclass
class System:
    """matrix · unknowns + constants = 0."""

    unknowns: list[Unknown] = field(default_factory=list)
    rows: dict[Balance, dict[int, Expr]] = field(default_factory=lambda: defaultdict(dict))
    loads: dict[Balance, list[Expr]] = field(default_factory=lambda: defaultdict(list))

    def add(self, unknown: Unknown, entries: dict[Balance, Expr]) -> None:
        for balance, entry in entries.items():
            row = self.rows[balance]
            if entry != 0:
                row[len(self.unknowns)] = entry
        self.unknowns.append(unknown)

    @cached_property
    def decimals(self) -> list[Row]:
        return [{c: decimal(entry) for c, entry in row.items()} for row in self.rows.values()]


def no_horizontal_force(problem: Problem) -> bool:
    """Whether this is a beam on rollers alone, or on two pins, that nothing pushes sideways."""
    if problem.kind != "beam" or any(s.line and s.line.slope.x != 0 for s in problem.supports):
        return False
    sideways = any(
        load.direction.slope.x != 0 for load in problem.loads if not isinstance(load, Couple)
    )
    return not sideways and sum(s.kind != "roller" for s in problem.supports) != 1


def assemble(problem: Problem) -> System:
    system = System()
    level = no_horizontal_force(problem)
    if problem.kind == "truss":
        _add_bars(system, problem)
    else:
        _add_stretches(system, problem, level)
    rigid = {b.point: b for b in system.rows if b.part == "m"}
    for support in problem.supports:
        x, y, at = Balance(support.at, "x"), Balance(support.at, "y"), (support.at,)
        if support.line:
            slope = support.line.slope
            system.add(Unknown("reaction", at, "r"), {x: slope.x, y: slope.y})
            continue
        if not level:
            system.add(Unknown("reaction", at, "x"), {x: ONE})
        system.add(Unknown("reaction", at, "y"), {y: ONE})
        if support.kind == "fixed":
            system.add(Unknown("reaction", at, "m"), {rigid[support.at]: ONE})
    for load in problem.loads:
        if isinstance(load, PointLoad):
            system.loads[Balance(load.at, "x")].append(load.size * load.direction.unit.x)
            system.loads[Balance(load.at, "y")].append(load.size * load.direction.unit.y)
        elif isinstance(load, Couple):
            system.loads[rigid[load.at]].append(load.size if load.anticlockwise else -load.size)
    if level:
        system.rows = {b: row for b, row in system.rows.items() if b.part != "x"}
    return system


def _add_bars(system: System, problem: Problem) -> None:
    for member in problem.members:
        a, b = member.points
        run = problem.points[b] - problem.points[a]
        entries = {
            Balance(a, "x"): run.x,
            Balance(a, "y"): run.y,
            Balance(b, "x"): -run.x,
            Balance(b, "y"): -run.y,
        }
        system.add(Unknown("member", member.points), entries)


def stretches_of(problem: Problem) -> Iterator[tuple[Member, str, str]]:
    for member in problem.members:
        for a, b in member.stretches:
            yield member, a, b


def _add_stretches(system: System, problem: Problem, level: bool) -> None:
    on = pieces_by_stretch(problem)
    visits: Counter[tuple[str, str]] = Counter((m.key, m.points[0]) for m in problem.members)
    for member, a, b in stretches_of(problem):
        visits[member.key, b] += 1
        # A pinned frame's member drawn as a closed outline is one rigid plate, not a ring with
        # redundants, so the stretch that closes it is left free at its end.
        closes = problem.kind == "pinned-frame" and visits[member.key, b] > 1
        end = f"{b} after {a}" if closes else b
        run = problem.points[b] - problem.points[a]
        turn_a, turn_b = (Balance(p, "m", _group(problem, member, p, (a, b))) for p in (a, end))
        if not level:
            along_x = {Balance(a, "x"): -ONE, Balance(end, "x"): ONE, turn_b: run.y}
            system.add(Unknown("stretch", (a, b), "x"), along_x)
        along_y = {Balance(a, "y"): -ONE, Balance(end, "y"): ONE, turn_b: -run.x}
        system.add(Unknown("stretch", (a, b), "y"), along_y)
        system.add(Unknown("stretch", (a, b), "m"), {turn_a: -ONE, turn_b: ONE})
        first, last = spread_on(on.get((a, b), []))
        system.loads[Balance(end, "x")].append((first.x + last.x) / 2)
        system.loads[Balance(end, "y")].append((first.y + last.y) / 2)
        system.loads[turn_b] += [-run.cross(first) / 3, -run.cross(last) / 6]


def _group(problem: Problem, member: Member, point: str, stretch: tuple[str, str]) -> Hashable:
    """What turns as one at a point."""
    if problem.kind == "pinned-frame":
        return member.key
    return stretch if point in problem.hinges else None


def pieces_by_stretch(problem: Problem) -> dict[tuple[str, str], list[Piece]]:
    """The distributed loads on each stretch, running the way that the stretch was written."""
    on: dict[tuple[str, str], list[Piece]] = defaultdict(list)
    if any(isinstance(load, DistributedLoad) for load in problem.loads):
        written = {(a, b) for _, a, b in stretches_of(problem)}
        for piece in pieces_of(problem):
            piece = piece if (piece.start, piece.end) in written else piece.reversed()
            on[piece.start, piece.end].append(piece)
    return dict(on)


def spread_on(pieces: list[Piece]) -> tuple[Vec, Vec]:
    """The load at each end of a stretch, as a vector, times the stretch's length."""
    first = last = ORIGIN
    for piece in pieces:
        first += piece.load.direction.unit * tidy(piece.first * piece.extent)
        last += piece.load.direction.unit * tidy(piece.last * piece.extent)
    return first, last


def constants(system: System) -> list[Expr]:
    return [total(system.loads[b]) if b in system.loads else ZERO for b in system.rows]
