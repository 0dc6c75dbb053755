"""The symbols for a pin, a roller and a wall, each on the side that the members leave free."""

from worked.exact.geometry import Direction
from worked.figures import pens
from worked.figures.canvas import Layer
from worked.figures.forces import Shaft
from worked.figures.plane import DOWN, LEFT, RIGHT, UP, dot, nearest_axis, point, unit
from worked.figures.scene import Line, Point
from worked.figures.stage import Ray, Stage
from worked.problem.model import Support
from worked.trace.expression import Num
from worked.trace.sketch import Arrow

_DEPTH = 13.0
_HATCH = 4.0
_GROUND, _INCLINE = 11.0, 38.0
_CLEAR = 48.0
"""Degrees that a symbol needs to each side."""


def draw_supports(stage: Stage) -> list[Shaft]:
    """Returns the inclines that rollers run on, for their slopes to be marked like an arrow's."""
    inclines = []
    for support in stage.sketch.supports:
        at = stage.at[support.at]
        if support.kind == "fixed":
            way = _behind_members(stage, support.at)
            _ground(stage, at, way, 13.0, heavy=True)
            stage.rays[support.at].append(Ray(way, _HATCH + 1, 85.0))
            continue
        way = _free_side(stage, support)
        apex = at + way * (1.5 if stage.sketch.beam else 0.0)
        _pedestal(stage, apex, way, rolls=support.kind == "roller")
        _ground(stage, apex + way * _DEPTH, way, _GROUND)
        stage.rays[support.at].append(Ray(way, _DEPTH + _HATCH + 2, 38.0))
        if support.line and support.line.is_sloping and stage.sketch.dimension_unit is not None:
            inclines.append(_incline(stage, support.at, support.line, apex + way * _DEPTH))
    return inclines


def _incline(stage: Stage, name: str, reaction: Direction, ground: Point) -> Shaft:
    """The ground under a roller, carried on away from the structure."""
    surface = reaction.left
    along = unit(point(surface.slope))
    if (stage.looks_inwards(ground, along), -dot(along, ground - stage.middle)) > (
        stage.looks_inwards(ground, -along),
        dot(along, ground - stage.middle),
    ):
        along = -along
    near, far = ground + along * _GROUND, ground + along * (_GROUND + _INCLINE)
    stage.canvas.line((near, far), pens.THIN)
    if reaction.degrees is None:
        run, rise = (Num(abs(side), "exact") for side in (surface.slope.x, surface.slope.y))
        return Shaft(Arrow(name, surface, run, slope=(run, rise)), near, far)
    angle = Num(abs(90 - reaction.degrees % 180), "given", "°")
    return Shaft(Arrow(name, surface, angle, angle=angle), near, far)


def _behind_members(stage: Stage, name: str) -> Point:
    pull = sum([ray.way for ray in stage.rays[name]], 0j)
    if abs(pull) < 0.1:
        return max((DOWN, LEFT), key=lambda way: stage.clearance(name, way))
    axes = [DOWN] if pull.imag > 0.5 * abs(pull) else []
    axes += [nearest_axis(-pull)]
    return next((way for way in axes if stage.clearance(name, way) > 115), -unit(pull))


def _free_side(stage: Stage, support: Support) -> Point:
    name, at = support.at, stage.at[support.at]
    outwards = LEFT if at.real <= stage.middle.real else RIGHT
    if support.kind == "roller":
        line = unit(point(support.line.slope)) if support.line else UP
        ways = [-line, line] if line.imag else [outwards, -outwards]
    elif _on_a_wall(stage, support):
        ways = [outwards, DOWN, UP, -outwards]
    else:
        ways = [DOWN, outwards, UP, -outwards]
    free = [way for way in ways if stage.clearance(name, way) >= _CLEAR]
    if free:
        return next((way for way in free if not stage.looks_inwards(at, way)), free[0])
    if support.kind == "pin":
        ways.append(max(stage.openings(name), key=lambda gap: gap[0])[1])
    return max(ways, key=lambda way: stage.clearance(name, way))


def _on_a_wall(stage: Stage, support: Support) -> bool:
    """Another support stands plumb above or below, and could be on the same wall."""
    x = stage.at[support.at].real
    return any(
        other is not support
        and abs(stage.at[other.at].real - x) < 1
        and (other.kind != "roller" or (other.line is not None and other.line.slope.y == 0))
        for other in stage.sketch.supports
    )


def _pedestal(stage: Stage, apex: Point, way: Point, rolls: bool) -> None:
    wheel = 2.0
    depth = _DEPTH - 2 * wheel if rolls else _DEPTH
    corners = (apex, apex + way * complex(depth, 6.5), apex + way * complex(depth, -6.5))
    stage.canvas.paint(Line(corners, pens.OUTLINE, closed=True, fill=pens.SHADE), Layer.BEHIND)
    stage.canvas.reserve(corners)
    if rolls:
        for side in (3.6, -3.6):
            stage.canvas.disc(apex + way * complex(depth + wheel, side), wheel - 0.2)


def _ground(stage: Stage, middle: Point, way: Point, half: float, heavy: bool = False) -> None:
    def at(depth: float, side: float) -> Point:
        return middle + way * complex(depth, side)

    canvas = stage.canvas
    canvas.line((at(0, -half), at(0, half)), pens.MEMBER if heavy else pens.OUTLINE)
    strokes = round(half / 2)
    for i in range(strokes + 1):
        side = half - i * (2 * half - _HATCH) / strokes
        canvas.paint(Line((at(0, side), at(_HATCH, side - _HATCH)), pens.THIN))
    canvas.reserve((at(0, -half), at(0, half), at(_HATCH, half), at(_HATCH, -half)))
