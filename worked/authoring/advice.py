"""What makes a poor question of a problem that can be solved."""

import math
import random
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import replace

from sympy import Integer

from worked.errors import Fault, Refusal
from worked.exact.geometry import DOWN, RIGHT, Direction
from worked.exact.numbers import approx
from worked.problem.fields import Section
from worked.problem.model import PointLoad, Problem
from worked.problem.schema import ProblemEntry
from worked.statics.solution import solve_exactly
from worked.trace.steps import Trace

_MAGNIFICATION = 15
_FORCE_KEY = re.compile(r"(reaction|pin)\..*\.size|force\.|axial\.")


def on_file(entry: ProblemEntry, problem: Problem) -> Iterator[Fault]:
    for name in entry.points:
        if name not in problem.points:
            cause = f"The point {name} is unused: no member reaches it."
            yield Fault(problem.file, name.line, cause, "Remove it, or add its members.")
    numbers = (entry.points, entry.supports, entry.loads, entry.cases, entry.parameters)
    used = {name for text in _texts(numbers) for name in re.findall(r"[^\W\d]\w*", text)}
    for name in dict.fromkeys((*entry.parameters, *entry.symbols)):
        if name not in used:
            cause = f"{name} is unused: no point, support or load depends on it."
            yield Fault(problem.file, name.line, cause, "Use it, or remove it.")


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | Section):
        yield from _texts(list(dict(value).values()))
    elif isinstance(value, list | tuple):
        for part in value:
            yield from _texts(part)


def on_loads(problem: Problem) -> Iterator[Fault]:
    for case in problem.cases or (None,):
        if not problem.in_case(case).loads:
            cause = f"Case {case} has no load." if case else "There is no load."
            yield _at(problem, "cases" if case else "loads", cause, "Every answer will be zero.")


def on_remarks(problem: Problem, trace: Trace) -> Iterator[Fault]:

    places = {place for step in trace.steps for place in (str(step.number), *step.finds)}
    for key in problem.remarks:
        if key not in places:
            cause = f"No step is or finds {key}, so its remark is printed at the end."
            yield _at(problem, f"remarks.{key}", cause, '"worked solve" shows the steps.')


def on_geometry(problem: Problem) -> Iterator[Fault]:
    yield from _passing_through(problem)
    yield from _near_mechanism(problem)


def _at(problem: Problem, key: str, cause: str, cure: str) -> Fault:
    return Fault(problem.file, problem.lines.get(key, 1), cause, cure)


def _passing_through(problem: Problem) -> Iterator[Fault]:
    at = {name: complex(*point.floats) for name, point in problem.points.items()}
    by_x = sorted(at, key=lambda name: at[name].real)
    xs = [at[name].real for name in by_x]
    for member in problem.members:
        for a, b in member.stretches:
            span = at[b] - at[a]
            left, right = sorted((at[a].real, at[b].real))
            margin = 1e-3 * abs(span)
            for name in by_x[bisect_left(xs, left - margin) : bisect_right(xs, right + margin)]:
                along = (at[name] - at[a]) / span
                if name not in member.points and 0 < along.real < 1 and abs(along.imag) < 1e-3:
                    cause = f"The member {member.key} passes through {name} without joining it."
                    cure = f"If they should meet, write {a}-{name} and {name}-{b}."
                    if problem.kind != "truss":
                        cure = f"If they should meet, put {name} between {a} and {b} in its chain."
                    yield _at(problem, "members", cause, cure)


def _near_mechanism(problem: Problem) -> Iterator[Fault]:
    """Whatever the author's loads, some load must not bring forces out of all proportion."""
    ways = (DOWN,) if problem.kind == "beam" else (DOWN, RIGHT)
    times, key = max(_magnification(problem, way) for way in ways)
    # A long truss is slender without being unsound.
    if times > max(_MAGNIFICATION, len(problem.points) / 3):
        cause = f"This is nearly a mechanism: {key} can be some {times:.0f} times a load."
        cure = "Make it deeper, or move the supports further apart."
        yield _at(problem, "points", cause, cure)


def _magnification(problem: Problem, way: Direction) -> tuple[float, str]:
    """The largest force for a typical load, from loads of mixed signs at every point."""
    largest = []
    for seed in range(2):
        chance = random.Random(seed)
        sizes = {name: 1 + int(9 * chance.random()) for name in problem.points}
        loads = tuple(
            PointLoad(name, Integer(size), -way if seed and chance.random() < 0.5 else way)
            for name, size in sizes.items()
        )
        try:
            answers = solve_exactly(replace(problem, loads=loads, cases={})).answers
        except Refusal:
            continue
        scale = math.hypot(*sizes.values()) if seed else sum(sizes.values())
        largest += [(abs(approx(v)) / scale, k) for k, v in answers.items() if _FORCE_KEY.match(k)]
    return max(largest, default=(0.0, ""))
