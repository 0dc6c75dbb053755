"""Geometry stays exact while one surd serves it all; beyond that, exact algebra is too slow."""

from dataclasses import replace

from sympy import Expr

from worked.exact.geometry import Direction, Vec
from worked.exact.numbers import inexact
from worked.problem.model import Problem, Support


def with_workable_geometry(problem: Problem) -> Problem:
    vectors = [*problem.points.values(), *(s.line.slope for s in problem.supports if s.line)]
    found = {part for v in vectors for value in (v.x, v.y) for part in _irrationals(value)}
    if len(found) <= 1 and all(part.is_Pow and (part**2).is_Rational for part in found):
        return problem
    points = {name: _loosened(at) for name, at in problem.points.items()}
    return replace(problem, points=points, supports=tuple(map(_support, problem.supports)))


def _irrationals(value: Expr) -> set[Expr]:
    if value.is_Rational or value.is_Symbol:
        return set()
    if value.is_Add or value.is_Mul or value.free_symbols:
        return {part for argument in value.args for part in _irrationals(argument)}
    return {value}


def _loosened(vector: Vec) -> Vec:
    return Vec(*(inexact(v) if _irrationals(v) else v for v in (vector.x, vector.y)))


def _support(support: Support) -> Support:
    line = support.line
    return (
        replace(support, line=Direction(_loosened(line.slope), line.degrees)) if line else support
    )
