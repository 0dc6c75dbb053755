"""Whether statics can solve a structure, judged by the rank of its equations."""

import random
from dataclasses import replace

from sympy import Rational

from worked.exact.geometry import Vec
from worked.problem.model import Problem, label_of
from worked.statics.elimination import Echelon, eliminate
from worked.statics.mechanism import describe_mechanism, listed
from worked.statics.system import System, Unknown, assemble

_CORNERS = 12
_NAMED_REDUNDANTS = 6


def require_determinate(problem: Problem, system: System) -> None:
    echelon = eliminate(system.decimals, len(system.unknowns))
    noun = "frame" if problem.kind == "pinned-frame" else problem.kind
    if echelon.rank < len(system.rows):
        key, movement, cure = describe_mechanism(problem, system)
        cause = f"The {noun} is unstable: {movement}."
        if len(system.unknowns) >= len(system.rows):
            cause += " It has enough members and supports by count, but they are badly placed."
        raise problem.refusal(key, cause, cure)
    if echelon.free_columns:
        spare = _redundants(system, echelon)
        key = "supports" if spare[0].kind == "reaction" or problem.kind == "beam" else "members"
        degree = len(echelon.free_columns)
        cures = list(dict.fromkeys(_release(unknown) for unknown in spare))
        more = ", and so on" if degree > len(spare) else ""
        raise problem.refusal(
            key,
            f"The {noun} is statically indeterminate to degree {degree}, "
            "so equilibrium alone cannot solve it.",
            f"To make it determinate, {listed(cures)}{more}.",
        )
    if problem.rounding and _singular_within_rounding(problem, echelon):
        raise problem.refusal(
            "points",
            f"The {noun} is unstable to within the rounding of the coordinates of "
            f"{listed(list(problem.rounding))}: points or reactions that must not be in line are.",
            "Move a point or a support; or, if the tiny offset is meant, write it as a fraction.",
        )


def _redundants(system: System, echelon: Echelon) -> list[Unknown]:
    """Restraints that could all go at once: rollers first, then the members written last."""
    states = [echelon.null_vector(free) for free in echelon.free_columns[:_NAMED_REDUNDANTS]]

    def preference(column: int) -> tuple[int, int]:
        unknown = system.unknowns[column]
        order = ("reactionr", "member", "reactionx", "reactionm", "stretchm", "reactiony")
        kind = unknown.kind + unknown.part
        return (order.index(kind) if kind in order else len(order), -column)

    chosen: list[int] = []
    for column in sorted({c for state in states for c in state}, key=preference):
        trial = [*chosen, column]
        rows = [{k: state[c] for k, c in enumerate(trial) if c in state} for state in states]
        if eliminate(rows, len(trial)).rank == len(trial):
            chosen = trial
        if len(chosen) == len(states):
            break
    return [system.unknowns[column] for column in chosen]


def _release(unknown: Unknown) -> str:
    at, label = unknown.points[0], label_of(unknown.points)
    if unknown.kind == "stretch" and unknown.part == "m":
        return f"put a hinge at {at}"
    if unknown.kind != "reaction":
        return f"remove member {label}"
    return {
        "r": f"remove the roller at {at}",
        "m": f"let the support at {at} turn (a pin)",
        "x": f"let the support at {at} slide horizontally (a roller)",
        "y": f"take away the vertical reaction at {at}",
    }[unknown.part]


def _singular_within_rounding(problem: Problem, echelon: Echelon) -> bool:
    """Whether the determinant changes sign when rounded coordinates move by their rounding."""
    chance = random.Random(0)
    unloaded = replace(problem, loads=()) if problem.kind != "beam" else problem
    determinant, swing = echelon.determinant, 0.0
    for corner in range(_CORNERS):
        points = dict(problem.points)
        for name, (dx, dy) in problem.rounding.items():
            if name in points:
                shift = (Rational(repr(d)) * chance.choice((-1, 1)) for d in (dx, dy))
                points[name] += Vec(*shift)
        moved = assemble(replace(unloaded, points=points))
        ratio = float(eliminate(moved.decimals, len(moved.unknowns)).determinant / determinant)
        if ratio < 0:
            return True
        swing = max(swing, abs(ratio - 1))
        if corner >= 2 and swing < 0.2:
            break
    return False
