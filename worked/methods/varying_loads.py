"""The resultant and centroid of each triangular or trapezoidal load, before they are used."""

from sympy import Rational

from worked.exact.numbers import magnitude, tidy
from worked.methods.results import acts
from worked.methods.terms import load_factors, product, unbracketed
from worked.methods.working import Working
from worked.statics.free_body import Action
from worked.trace.building import added, equals, given, times
from worked.trace.expression import Group, Name, Node, Num
from worked.trace.steps import Line, phrase


def list_resultants(working: Working) -> None:
    varying = [
        action
        for action in working.bodies.whole.actions
        if action.block and action.block.piece.first != action.block.piece.last
    ]
    if varying:
        working.stage(phrase("title.resultant.loads"))
    for index, action in enumerate(varying, 1):
        _resultant(working, action, str(index) if len(varying) > 1 else "")
    working.summed.update(varying)


def _resultant(working: Working, action: Action, number: str) -> None:
    assert action.block is not None and action.size is not None
    piece, problem = action.block.piece, working.problem
    units = working.conventions.products != "bracketed" and not problem.letters
    size = unbracketed(product(working, *load_factors(working, action, units)))
    share = Rational(tidy((action.at - piece.origin).dot(piece.run) / piece.run.dot(piece.run)))
    origin = next(iter(problem.points)) if problem.kind == "beam" else piece.start
    offset = magnitude((piece.origin - problem.points[origin]).x)
    along: Node = times(Num(share, "exact"), given(piece.run.length))
    if offset != 0:
        along = added([(1, given(offset)), (1, Group(along))])
    distance = Num(tidy(offset + share * piece.run.length), "result", problem.units.length)
    opening = phrase(
        "resultant.load",
        start=piece.start,
        end=piece.end,
        triangular=action.block.triangular,
        split=piece.first != 0 and piece.last != 0,
        tallest=piece.end if share > Rational(1, 2) else piece.start,
        height=given(action.block.height, problem.units.intensity),
        way=acts(action.direction, 1),
    )
    taken = {letter.name for letter in problem.letters}
    force, arm = (next(n for n in names if n not in taken) for names in ("WQRZ", "dcez"))
    working.step(
        "resultant",
        opening,
        Line(equals(Name(force, number), size, Num(action.size, "result", problem.units.force))),
        Line(equals(Name(arm, number), along, distance), after=phrase("from.point", point=origin)),
    )
