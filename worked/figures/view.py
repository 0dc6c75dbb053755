"""From the problem's coordinates to points on the page, and the search for a scale that fits."""

from collections.abc import Callable
from typing import NamedTuple

from worked.figures.canvas import BORDER, Canvas
from worked.figures.plane import Bounds
from worked.figures.scene import Point

TALLEST = 620.0
"""No figure is taller, so that any fits on a page with its heading."""
_TRIES = 5


class Room(NamedTuple):
    width: float
    height: float


class View(NamedTuple):
    """Points on the page to a unit of length, along each axis."""

    x: float
    y: float

    def __call__(self, p: Point) -> Point:
        return complex(p.real * self.x, p.imag * self.y)

    @property
    def to_scale(self) -> bool:
        return self.x == self.y


class Shape(NamedTuple):
    """What the choice of a scale needs to know of a structure."""

    extent: Bounds
    wanted: float
    """The scale at which it would be drawn, given room."""
    depth: float = 0.0
    """The least that its shorter side should be on the page. A flat one is stretched to this."""

    def scale_within(self, width: float, height: float) -> float:
        sides = ((width, self.extent.width), (height, self.extent.height))
        return min((max(room, 20.0) / side for room, side in sides if side), default=self.wanted)

    def view(self, scale: float) -> View:
        width, height = self.extent.width, self.extent.height
        short, long = sorted((width, height))
        # A slight stretch is not worth the loss of true angles.
        if not 0 < short * scale < 0.55 * self.depth:
            return View(scale, scale)
        stretched = min(self.depth, long * scale) / short
        return View(scale, stretched) if width >= height else View(stretched, scale)


def fitted(draw: Callable[[View], Canvas], shape: Shape, room: Room, margins: Room) -> Canvas:
    """Draw at the scale wanted, then smaller if it overflows, or larger if labels are crowded.

    `margins` is a first guess at the room taken round the structure; each try measures it.
    """
    scale = shape.scale_within(room.width - margins.width, room.height - margins.height)
    scale, height = min(shape.wanted, scale), room.height
    tries: list[tuple[tuple[float, int, float], Canvas]] = []
    for _ in range(_TRIES):
        view = shape.view(scale)
        canvas = draw(view)
        bounds = canvas.bounds
        wide, high = bounds.width + 2 * BORDER, bounds.height + 2 * BORDER
        overflow = max(wide / room.width, high / TALLEST, 1.0)
        tries.append(((overflow, canvas.crowding, max(high, room.height)), canvas))
        if canvas.crowding:
            height = TALLEST
        elif overflow == 1 and high <= height:
            break
        limit = shape.scale_within(
            room.width - 2 - wide + shape.extent.width * scale,
            height - 2 - high + shape.extent.height * scale,
        )
        if overflow > 1 or high > height:
            better = max(min(limit, scale * 0.97), scale * 0.6)
        else:
            better = min(limit, scale * 1.3)
        if not (shape.extent.width or shape.extent.height) or 0.98 < better / scale < 1.04:
            break
        scale = better
    return min(tries, key=lambda attempt: attempt[0])[1]
