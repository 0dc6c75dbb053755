"""Says what moves in an unstable structure, and what would stop it."""

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations

from worked.problem.model import Problem
from worked.statics.elimination import eliminate, transposed
from worked.statics.system import System, stretches_of

Movement = dict[str, complex]

_STILL = 1e-9
_LISTED = 8


def listed(names: Sequence[str]) -> str:
    if len(names) > _LISTED:
        names = [*names[: _LISTED - 1], f"{len(names) - _LISTED + 1} more"]
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} and {names[-1]}"


def describe_mechanism(problem: Problem, system: System) -> tuple[str, str, str]:
    """The key of the file to blame, the movement, and a cure."""
    moves = _movement(problem, system)
    where = {name: complex(*at.floats) for name, at in problem.points.items()}
    turns: dict[str, list[float]] = defaultdict(list)
    for _, a, b in stretches_of(problem):
        turn = ((moves[b] - moves[a]) / (where[b] - where[a])).imag
        turns[a].append(turn)
        turns[b].append(turn)
    fastest = max(abs(turn) for each in turns.values() for turn in each)
    size = max(abs(at - next(iter(where.values()))) for at in where.values())
    turning = fastest * size > _STILL
    folds = [p for p in where if turning and max(turns[p]) - min(turns[p]) > _STILL * fastest]
    moving = [name for name in where if abs(moves[name]) > _STILL]
    if folds:
        movement = f"it folds at {listed(folds)}, so that {listed(moving)} can move"
        key = "members" if problem.kind != "beam" and not problem.hinges else "hinges"
        return key, movement, _brace(problem, folds, where, moves)
    first = moving[0]
    whole = "it" if len(moving) >= len(where) - 1 else f"the part with {listed(moving)}"
    if not turning:
        way = _way(moves[first])
        return "supports", f"{whole} can slide {way}", f"Add a support that holds it {way}."
    centre = where[first] + 1j * moves[first] / turns[first][0]
    about = next((n for n, at in where.items() if abs(at - centre) < 1e-7 * size), None)
    about = about or f"the point ({centre.real + 0:.4g}, {centre.imag + 0:.4g})"
    return (
        "supports",
        f"{whole} can turn about {about}, as no reaction has a moment about that point",
        f"Add or turn a support so that its reaction does not pass through {about}.",
    )


def _movement(problem: Problem, system: System) -> Movement:
    """A virtual displacement that strains no member: a null vector of the transposed equations."""
    echelon = eliminate(transposed(system.decimals, len(system.unknowns)), len(system.rows))
    mode = echelon.null_vector(echelon.free_columns[0])
    moves = dict.fromkeys(problem.points, 0j)
    for index, balance in enumerate(system.rows):
        if balance.part != "m" and balance.point in moves:
            moves[balance.point] += float(mode.get(index, 0)) * (1 if balance.part == "x" else 1j)
    largest = max(map(abs, moves.values()))
    return {name: move / largest for name, move in moves.items()}


def _way(move: complex) -> str:
    if abs(move.imag) < _STILL:
        return "horizontally"
    if abs(move.real) < _STILL:
        return "vertically"
    return f"at {math.degrees(math.atan2(move.imag, move.real)) % 180:.0f}° to the horizontal"


def _brace(problem: Problem, folds: list[str], where: Movement, moves: Movement) -> str:
    if problem.kind in ("beam", "frame"):
        return "Remove a hinge, or add a support."
    near = folds[:40] if len(folds) > 2 else list(where)[:40]
    stretched = [
        (abs(where[b] - where[a]), a, b)
        for a, b in combinations(near, 2)
        if abs(((moves[b] - moves[a]) * (where[b] - where[a]).conjugate()).real)
        > _STILL * abs(where[b] - where[a])
    ]
    if not stretched:
        return "Add a member or a support at a point that moves."
    _, a, b = min(stretched)
    return f"Add a member from {a} to {b}, or another support."
