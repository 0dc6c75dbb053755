"""What to draw of a structure or a free body."""

from collections.abc import Iterable
from dataclasses import replace

from worked.exact.numbers import approx, magnitude, sign
from worked.methods.slopes import slope_of
from worked.methods.terms import by_fractions
from worked.methods.working import Working
from worked.problem.model import Problem
from worked.statics.bodies import Bodies, pins_of
from worked.statics.free_body import Action, FreeBody
from worked.trace.building import equals, given
from worked.trace.expression import Node, Num
from worked.trace.sketch import Arrow, Bar, Centre, Place, Sketch, Spread, Turn


def structure(problem: Problem) -> Sketch:
    """As the question shows it: supports, loads and dimensions."""
    whole = Bodies(problem).whole
    loads = [action for action in whole.actions if action.role == "load"]
    sketch = _outline(problem, whole, problem.units.length)
    marks = [_load(problem, action) for action in loads if action.block is None]
    return replace(
        _with(sketch, marks), supports=problem.supports, spreads=_spreads(problem, loads)
    )


def free_body(
    working: Working, body: FreeBody, centres: Iterable[Centre] = (), dimensions: bool = True
) -> Sketch:
    """Known forces point their true way; unknown ones the way that they are assumed."""
    problem = working.problem
    unit = problem.units.length if dimensions and body.stretches else None
    marks = [
        _load(problem, action) if action.size is not None else _unknown(working, action)
        for action in body.actions
        if action.block is None and (working.known.get(action.key) != 0 or action.role == "member")
    ]
    sketch = _with(_outline(problem, body, unit), marks)
    return replace(sketch, spreads=_spreads(problem, body.actions), centres=tuple(centres))


def outline(problem: Problem, body: FreeBody) -> Sketch:
    return _outline(problem, body, None)


def _outline(problem: Problem, body: FreeBody, unit: str | None) -> Sketch:
    if problem.kind == "pinned-frame":
        pins = {pin for member in problem.members for pin in pins_of(problem, member)}
        pins -= {support.at for support in problem.supports if support.kind == "fixed"}
    else:
        pins = set(body.points if problem.kind == "truss" else problem.hinges)
    return Sketch(
        tuple(Place(name, problem.points[name], name in pins) for name in body.points),
        tuple(Bar(a, b) for a, b in body.stretches),
        dimension_unit=unit,
        beam=problem.kind == "beam",
    )


def _with(sketch: Sketch, marks: list[Arrow | Turn]) -> Sketch:
    return replace(
        sketch,
        arrows=tuple(mark for mark in marks if isinstance(mark, Arrow)),
        turns=tuple(mark for mark in marks if isinstance(mark, Turn)),
    )


def _load(problem: Problem, action: Action) -> Arrow | Turn:
    assert action.size is not None
    unit = problem.units.force if action.direction else problem.units.moment
    return _mark(action, 1, given(action.size, unit), fractions=True)


def _unknown(working: Working, action: Action) -> Arrow | Turn:
    key, conventions = action.key, working.conventions
    label: Node = working.name(key)
    way = working.sense(key)
    if key in working.known and not working.carrying:
        if working.is_certain(working.known[key]):
            way = sign(working.known[key]) or way
        size = Num(way * working.known[key], "result", working.unit(key))
        label = equals(label, size) if conventions.inspection or action.role != "reaction" else size
    return _mark(action, way, label, by_fractions(working, action))


def _mark(action: Action, way: int, label: Node, fractions: bool) -> Arrow | Turn:
    point = action.point or ""
    if action.direction is None:
        anticlockwise = action.anticlockwise == (way > 0)
        return Turn(point, anticlockwise, label, "load" if action.role == "load" else "reaction")
    direction = action.direction if way > 0 else -action.direction
    along = None if action.far is None else action.far - action.at
    arrow = Arrow(point, direction, label, action.role, along)
    if not direction.is_sloping:
        return arrow
    slope = slope_of(direction)
    if slope.sides and slope.by_sides(fractions):
        return replace(arrow, slope=(Num(slope.sides[0], "exact"), Num(slope.sides[1], "exact")))
    return replace(arrow, angle=slope.angle)


def _spreads(problem: Problem, actions: Iterable[Action]) -> tuple[Spread, ...]:
    spreads = []
    for piece in dict.fromkeys(action.block.piece for action in actions if action.block):
        first, last = (
            None if end == 0 else given(magnitude(end), problem.units.intensity)
            for end in (piece.first, piece.last)
        )
        spreads.append(
            Spread(
                piece.start,
                piece.end,
                (approx(piece.first), approx(piece.last)),
                piece.load.direction,
                (first, None if piece.first == piece.last else last),
                piece.load.per == "projection",
            )
        )
    return tuple(spreads)
