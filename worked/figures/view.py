"""From the problem's coordinates to points on the page, and the search for a scale that fits."""

from bisect import bisect
from collections.abc import Callable
from itertools import accumulate, pairwise
from typing import NamedTuple

from worked.figures.canvas import BORDER, Canvas
from worked.figures.plane import Bounds
from worked.figures.scene import Point

TALLEST = 620.0
"""No figure is taller, so that any fits on a page with its heading."""
_TRIES = 5
_CLOSEST = 8.0


class Room(NamedTuple):
    width: float
    height: float


class View(NamedTuple):
    """Points on the page to a unit of length, along each axis."""

    x: float
    y: float
    knots: tuple[tuple[float, float], ...] = ()
    """Along a beam that is not to scale: each point's x, and where it is drawn."""

    def __call__(self, p: Point) -> Point:
        if not self.knots:
            return complex(p.real * self.x, p.imag * self.y)
        i = bisect(self.knots, p.real, 1, len(self.knots) - 1, key=lambda knot: knot[0])
        (x0, page0), (x1, page1) = self.knots[i - 1 : i + 1]
        return complex(page0 + (page1 - page0) * (p.real - x0) / (x1 - x0), p.imag * self.y)

    @property
    def to_scale(self) -> bool:
        return self.x == self.y and not self.knots


class Shape(NamedTuple):
    """What the choice of a scale needs to know of a structure."""

    extent: Bounds
    wanted: float
    """The scale at which it would be drawn, given room."""
    depth: float = 0.0
    """The least that its shorter side should be on the page. A flat one is stretched to this."""
    stops: tuple[float, ...] = ()
    """The x of each point of a beam, in order."""

    def scale_within(self, width: float, height: float) -> float:
        sides = ((width, self.extent.width), (height, self.extent.height))
        return min((max(room, 20.0) / side for room, side in sides if side), default=self.wanted)

    def view(self, scale: float) -> View:
        if any((b - a) * scale < _CLOSEST for a, b in pairwise(self.stops)):
            return View(scale, scale, _eased(self.stops, scale))
        width, height = self.extent.width, self.extent.height
        short, long = sorted((width, height))
        # A slight stretch is not worth the loss of true angles.
        if not 0 < short * scale < 0.55 * self.depth:
            return View(scale, scale)
        stretched = min(self.depth, long * scale) / short
        return View(scale, stretched) if width >= height else View(stretched, scale)


def _eased(stops: tuple[float, ...], scale: float) -> tuple[tuple[float, float], ...]:
    """Open the narrowest gaps at the expense of the rest, if the rest have room to give."""
    gaps = [(b - a) * scale for a, b in pairwise(stops)]
    least = min(3 * _CLOSEST, 0.6 * sum(gaps) / len(gaps))
    if least < 2 * min(gaps):
        return ()
    widened = [max(gap, least) for gap in gaps]
    shrink = sum(gaps) / sum(widened)
    page = accumulate((gap * shrink for gap in widened), initial=stops[0] * scale)
    return tuple(zip(stops, page, strict=True))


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
