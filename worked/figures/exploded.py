"""The parts of a frame, each drawn on its own and then moved just clear of the others.

A part's footprint is a grid of cells held as the bits of one integer, so that trying it somewhere
is a shift and an `and`.
"""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from worked.figures.canvas import BORDER, Canvas
from worked.figures.lettering import Lettering
from worked.figures.placing import add_notes
from worked.figures.plane import Bounds, bounds_of
from worked.figures.scene import Point
from worked.figures.stage import Stage
from worked.figures.structures import draw_sketch, shape_of
from worked.figures.view import Room, View, fitted
from worked.trace.sketch import Exploded

_CELL = 6.0
_ROW = 256
"""Cells to a row: more than any page is wide."""
_FLOOR = 120
"""Rows kept free below, for parts to move down into."""


class _Part(NamedTuple):
    canvas: Canvas
    bounds: Bounds
    middle: Point
    cells: int
    columns: int
    is_joint: bool


def exploded_figure(exploded: Exploded, letter: Lettering, room: Room) -> Canvas:
    shape = shape_of(exploded.parts, letter)._replace(depth=0.0)

    def draw(view: View) -> Canvas:
        stages = [draw_sketch(part, letter, view, room.width) for part in exploded.parts]
        canvas = _arranged([_part(stage) for stage in stages], room.width)
        add_notes(canvas, to_scale=True)
        return canvas

    # The height is set by the arrows between the parts, which no scale makes smaller.
    tall = Room(room.width, max(room.height, 520.0))
    return fitted(draw, shape, tall, Room(230.0, 230.0))


def _part(stage: Stage) -> _Part:
    canvas = stage.canvas
    bounds, cells = canvas.bounds, 0
    corner = complex(bounds.left, bounds.bottom)
    for obstacle in canvas.obstacles:
        for left, bottom, right, top in _pieces(obstacle.points, obstacle.radius, corner):
            first, last = max(0, int(left / _CELL)), int(right / _CELL)
            run = ((2 << (last - first)) - 1) << first
            for row in range(max(0, int(bottom / _CELL)), int(top / _CELL) + 1):
                cells |= run << row * _ROW
    columns = int(bounds.width / _CELL) + 1
    return _Part(canvas, bounds, stage.middle, cells, columns, is_joint=not stage.sketch.bars)


def _pieces(points: Sequence[Point], radius: float, corner: Point) -> Iterator[Bounds]:
    """Rectangles that cover an obstacle: several, for a long line."""
    groups = [points]
    if len(points) == 2:
        a, b = points
        count = math.ceil(abs(b - a) / (2 * _CELL)) or 1
        groups = [(a + (b - a) * i / count, a + (b - a) * (i + 1) / count) for i in range(count)]
    for group in groups:
        left, bottom, right, top = bounds_of(p - corner for p in group)
        yield Bounds(left - radius, bottom - radius, right + radius, top + radius)


def _grown(cells: int) -> int:
    cells |= cells << 1 | cells >> 1
    return cells | cells << _ROW | cells >> _ROW


def _arranged(parts: list[_Part], width: float) -> Canvas:
    """Members keep the frame's shape; joints take the nearest room that is left."""
    columns = max(int((width - 2 * BORDER) / _CELL), *(part.columns for part in parts))
    parts = sorted(parts, key=lambda part: (part.is_joint, -part.cells.bit_count()))
    whole, taken = Canvas(), 0
    for part, home in zip(parts, _homes(parts, columns), strict=True):
        column, row = _nearest_free(part, *home, columns, taken)
        taken |= _grown(_grown(_at(part, column, row)))
        corner = complex(part.bounds.left, part.bounds.bottom)
        whole.include(part.canvas, complex(column, row) * _CELL - corner)
    return whole


def _at(part: _Part, column: int, row: int) -> int:
    return part.cells << row * _ROW + column + 4


def _homes(parts: list[_Part], columns: int) -> list[tuple[int, int]]:
    """Spread from the middle until no members touch, sideways only as far as the page allows."""
    members = [part for part in parts if not part.is_joint] or parts
    across = upwards = 0.0
    for step in range(1, 17):
        upwards = step * 0.125
        if _extent(members, _spread(members, upwards, upwards)).width <= columns:
            across = upwards
        homes = _spread(members, across, upwards)
        if _apart(members, homes) or _extent(members, homes).height * _CELL > 360:
            break
    homes = _spread(parts, across, upwards)
    shift = round(columns / 2 - _extent(members, homes).centre.real)
    return [(column + shift, row) for column, row in homes]


def _extent(parts: list[_Part], homes: list[tuple[int, int]]) -> Bounds:
    """In cells."""
    corners = []
    for part, home in zip(parts, homes, strict=False):
        corners += [
            complex(*home),
            complex(*home) + complex(part.columns, part.bounds.height / _CELL),
        ]
    return bounds_of(corners)


def _spread(parts: list[_Part], across: float, upwards: float) -> list[tuple[int, int]]:
    xs = [part.bounds.left + part.middle.real * across for part in parts]
    ys = [part.bounds.bottom + part.middle.imag * upwards for part in parts]
    left, bottom = min(xs), min(ys)
    return [
        (round((x - left) / _CELL), round((y - bottom) / _CELL) + _FLOOR)
        for x, y in zip(xs, ys, strict=True)
    ]


def _apart(parts: list[_Part], homes: list[tuple[int, int]]) -> bool:
    taken = 0
    for part, home in zip(parts, homes, strict=True):
        cells = _at(part, *home)
        if cells & taken:
            return False
        taken |= _grown(_grown(cells))
    return True


def _nearest_free(part: _Part, column: int, row: int, columns: int, taken: int) -> tuple[int, int]:
    last = columns - part.columns
    column = min(max(column, 0), last)
    for across, up in _steps():
        if 0 <= column + across <= last and not _at(part, column + across, row + up) & taken:
            return column + across, row + up
    return column, taken.bit_length() // _ROW + 1


@cache
def _steps() -> list[tuple[int, int]]:
    steps = [(x, y) for x in range(-40, 41, 2) for y in range(-60, 61, 2)]
    return sorted(steps, key=lambda step: math.hypot(*step))
