"""The room that a drawn part takes, as a grid of cells held in the bits of one integer.

Trying a part somewhere is then a shift and an `and`, and parts can nest as boxes could not.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from worked.figures.canvas import Canvas
from worked.figures.obstacles import Obstacle
from worked.figures.plane import Bounds, bounds_of
from worked.figures.scene import Point

CELL = 6.0
_ROW = 256
"""Cells to a row: far more than a page is wide."""
_ORIGIN = 160 * _ROW + 8
"""Leaves room to move down and to grow."""


class Footprint(NamedTuple):
    corner: Point
    """The bottom left of what is drawn."""
    columns: int
    cells: int
    halo: int
    """The cells, and a margin of three round them."""

    @classmethod
    def of(cls, canvas: Canvas) -> "Footprint":
        bounds, cells = canvas.bounds, 0
        corner = complex(bounds.left, bounds.bottom)
        for obstacle in canvas.obstacles:
            for left, bottom, right, top in _cover(obstacle, corner):
                first, last = max(0, int(left / CELL)), int(right / CELL)
                run = ((2 << (last - first)) - 1) << first
                for row in range(max(0, int(bottom / CELL)), int(top / CELL) + 1):
                    cells |= run << row * _ROW
        cells <<= 3 * _ROW + 3
        return cls(corner, int(bounds.width / CELL) + 1, cells, _grown(_grown(_grown(cells))))


def moved(cells: int, to: Point) -> int:
    """`to` is in cells, and is rounded."""
    return cells << max(0, _ORIGIN + round(to.imag) * _ROW + round(to.real))


def row_above(cells: int) -> int:
    return (cells.bit_length() - _ORIGIN) // _ROW + 1


def _cover(obstacle: Obstacle, corner: Point) -> Iterator[Bounds]:
    """Rectangles that cover an obstacle: several, for a long line."""
    groups, radius = [obstacle.points], obstacle.radius
    if len(obstacle.points) == 2:
        a, b = obstacle.points
        count = math.ceil(abs(b - a) / (2 * CELL)) or 1
        groups = [(a + (b - a) * i / count, a + (b - a) * (i + 1) / count) for i in range(count)]
    for group in groups:
        left, bottom, right, top = bounds_of(p - corner for p in group)
        yield Bounds(left - radius, bottom - radius, right + radius, top + radius)


def _grown(cells: int) -> int:
    cells |= cells << 1 | cells >> 1
    return cells | cells << _ROW | cells >> _ROW
