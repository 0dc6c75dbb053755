"""One joint as a free body. It has no scale to grow, so its arrows grow, or fan out, instead."""

from dataclasses import replace
from itertools import combinations

from sympy import Float

from worked.exact.geometry import Direction, Vec
from worked.figures.canvas import BORDER, Canvas
from worked.figures.lettering import Lettering, name_in
from worked.figures.placing import add_notes
from worked.figures.plane import angle_between, bearing, dot, heading, point
from worked.figures.structures import draw_sketch, stage_of
from worked.figures.view import Room, View
from worked.trace.sketch import Arrow, Sketch

# Degrees between two members.
_INDISTINCT, _FANNED, _NARROW = 8.0, 17.0, 24.0
_SLIGHT = 1.05
"""An overflow that reducing the whole figure can mend unnoticed."""


def joint_figure(sketch: Sketch, letter: Lettering, room: Room) -> Canvas:
    arrows = _fanned(sketch.arrows)
    canvas = _least_crowded(replace(sketch, arrows=arrows), letter, room.width)
    if _overflow(canvas, room.width) > _SLIGHT:
        # The values are in the working beside it; small print would serve worse than names.
        named = tuple(replace(a, label=name_in(a.label) or a.label) for a in arrows)
        canvas = _least_crowded(replace(sketch, arrows=named), letter, room.width)
    add_notes(canvas, to_scale=arrows == sketch.arrows)
    return canvas


def _least_crowded(sketch: Sketch, letter: Lettering, width: float) -> Canvas:
    ways = [point(arrow.along) for arrow in sketch.arrows if arrow.along is not None]
    narrow = any(angle_between(a, b) < _NARROW for a, b in combinations(ways, 2))
    tries = []
    for reach in (1.3, 1.6) if narrow else (1.0, 1.3, 1.6):
        stage = replace(stage_of(sketch, letter, View(1.0, 1.0)), reach=reach)
        tries.append(draw_sketch(stage, width))
        if not tries[-1].crowding:
            break
    return min(tries, key=lambda canvas: (_overflow(canvas, width), canvas.crowding))


def _overflow(canvas: Canvas, width: float) -> float:
    return max((canvas.bounds.width + 2 * BORDER) / width, _SLIGHT)


def _fanned(arrows: tuple[Arrow, ...]) -> tuple[Arrow, ...]:
    """Sloping members that are too near an axis, or one another, are drawn farther apart."""
    bearings = {
        i: bearing(point(arrow.along)) % 360
        for i, arrow in enumerate(arrows)
        if arrow.along is not None and arrow.direction.is_sloping
    }
    fanned = list(arrows)
    for axis in (0, 90, 180, 270):
        within = sorted((b - axis, i) for i, b in bearings.items() if 0 <= b - axis < 90)
        angles = [0.0, *(angle for angle, _ in within), 90.0]
        if any(b - a < _INDISTINCT for a, b in combinations(angles, 2)):
            for (_, i), angle in zip(within, _spaced(angles)[1:], strict=False):
                fanned[i] = _turned(arrows[i], axis + angle)
    return tuple(fanned)


def _spaced(angles: list[float]) -> list[float]:
    """The first and last stay where they are."""
    spaced, gap = list(angles), min(_FANNED, 90 / (len(angles) - 1))
    for i in range(1, len(spaced) - 1):
        spaced[i] = max(spaced[i], spaced[i - 1] + gap)
    for i in range(len(spaced) - 2, 0, -1):
        spaced[i] = min(spaced[i], spaced[i + 1] - gap)
    return spaced


def _turned(arrow: Arrow, degrees: float) -> Arrow:
    way = heading(degrees)
    along = Vec(Float(way.real), Float(way.imag))
    pulls = dot(way, point(arrow.direction.slope)) > 0
    return replace(arrow, along=along, direction=Direction(along if pulls else -along))
