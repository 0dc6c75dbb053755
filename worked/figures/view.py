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
_TOWER = 350.0
_TRIES = 5
_CLOSEST = 8.0
_WORTH_STRETCHING = 0.55
"""Of the depth wanted: a slighter stretch is not worth the loss of true angles."""


Knots = tuple[tuple[float, float], ...]
"""Along an axis that is not to scale: each coordinate, and where it is drawn."""


class Room(NamedTuple):
    width: float
    height: float


class View(NamedTuple):
    """Points on the page to a unit of length, along each axis."""

    x: float
    y: float
    x_knots: Knots = ()
    y_knots: Knots = ()

    def __call__(self, p: Point) -> Point:
        if not (self.x_knots or self.y_knots):
            return self.vector(p)
        return complex(_along(self.x_knots, p.real, self.x), _along(self.y_knots, p.imag, self.y))

    def vector(self, v: Point) -> Point:
        return complex(v.real * self.x, v.imag * self.y)

    @property
    def to_scale(self) -> bool:
        return self.x == self.y and not (self.x_knots or self.y_knots)


def _along(knots: Knots, value: float, scale: float) -> float:
    if not knots:
        return value * scale
    i = bisect(knots, value, 1, len(knots) - 1, key=lambda knot: knot[0])
    (a, page_a), (b, page_b) = knots[i - 1 : i + 1]
    return page_a + (page_b - page_a) * (value - a) / (b - a)


class Proportions(NamedTuple):
    """What the choice of a scale needs to know of a structure."""

    extent: Bounds
    wanted: float
    """The scale at which it would be drawn, given room."""
    depth: float = 0.0
    """The least that its shorter side should be on the page. A flat one is stretched to this."""
    crowded_depth: float = 0.0
    """What that grows to, if the labels on its bars do not fit."""
    stops: tuple[tuple[float, ...], tuple[float, ...]] = ((), ())
    """The x and the y of points that may be eased apart, in order."""
    least: float = 0.0
    """The scale below which its arrows would crowd one another. It may take height for this."""

    def scale_within(self, width: float, height: float) -> float:
        sides = ((width, self.extent.width), (height, self.extent.height))
        return min((max(room, 20.0) / side for room, side in sides if side), default=self.wanted)

    def view(self, scale: float) -> View:
        width, height = self.extent.width, self.extent.height
        short, long = sorted((width, height))
        x = y = scale
        if 0 < short * scale < _WORTH_STRETCHING * self.depth:
            stretched = min(self.depth, long * scale) / short
            x, y = (scale, stretched) if width >= height else (stretched, scale)
        return View(x, y, _eased(self.stops[0], x), _eased(self.stops[1], y))

    def with_true_angles(self) -> "Proportions":
        """Never stretched, unless every member is level or upright."""
        return self if any(self.stops) else self._replace(depth=0.0, crowded_depth=0.0)

    def deepened(self, scale: float) -> "Proportions | None":
        """A long, crowded truss that fills the page can still be drawn deeper."""
        short, long = sorted((self.extent.width, self.extent.height))
        depth = self.crowded_depth
        shallow = long > 4 * short and 0 < short * scale < _WORTH_STRETCHING * depth
        return self._replace(depth=depth) if shallow and self.depth < depth else None


def _eased(stops: tuple[float, ...], scale: float) -> Knots:
    """Open the narrowest gaps at the expense of the rest, if the rest have room to give."""
    gaps = [(b - a) * scale for a, b in pairwise(stops)]
    if min(gaps, default=_CLOSEST) >= _CLOSEST:
        return ()
    least = min(3 * _CLOSEST, 0.6 * sum(gaps) / len(gaps))
    if least < 2 * min(gaps):
        return ()
    widened = [max(gap, least) for gap in gaps]
    shrink = sum(gaps) / sum(widened)
    page = accumulate((gap * shrink for gap in widened), initial=stops[0] * scale)
    return tuple(zip(stops, page, strict=True))


def fitted(draw: Callable[[View], Canvas], shape: Proportions, room: Room, margins: Room) -> Canvas:
    """Draw at the scale wanted, then smaller if it overflows, or larger if labels are crowded.

    `margins` is a first guess at the room taken round the structure; each try measures it.
    """
    if shape.extent.width:
        # A tower takes more height before it is stretched.
        needed = 0.85 * shape.depth * shape.extent.height / shape.extent.width + margins.height
        needed = max(needed, shape.least * shape.extent.height + margins.height + 25)
        room = Room(room.width, max(room.height, min(needed, _TOWER)))
    scale = shape.scale_within(room.width - margins.width, room.height - margins.height)
    scale, tries = min(shape.wanted, scale), []
    for _ in range(_TRIES):
        canvas = draw(shape.view(scale))
        bounds = canvas.bounds
        size = Room(bounds.width + 2 * BORDER, bounds.height + 2 * BORDER)
        overflow = max(size.width / room.width, size.height / TALLEST, 1.0)
        tries.append(((overflow, canvas.crowding, max(size.height, room.height)), canvas))
        if canvas.crowding:
            room = Room(room.width, TALLEST)
        fits = size.width <= room.width and size.height <= room.height
        if fits and not canvas.crowding:
            break
        better = _next_scale(shape, scale, size, room)
        deeper = shape.deepened(scale) if canvas.crowding > 3 and better < 1.2 * scale else None
        if not deeper and (
            scale <= better < 1.04 * scale or _is_nearly_short_enough(size, room, canvas)
        ):
            break
        scale, shape = better, deeper or shape
    return min(tries, key=lambda attempt: attempt[0])[1]


def _is_nearly_short_enough(size: Room, room: Room, canvas: Canvas) -> bool:
    """A few points of height are not worth another drawing."""
    return (
        not canvas.crowding
        and size.width <= room.width
        and size.height <= min(room.height + 8, TALLEST)
    )


def _next_scale(shape: Proportions, scale: float, size: Room, room: Room) -> float:
    """Smaller if the figure overflowed; otherwise larger, as far as the room allows."""
    if not (shape.extent.width or shape.extent.height):
        return scale
    limit = shape.scale_within(
        room.width - 2 - size.width + shape.extent.width * scale,
        room.height - 2 - size.height + shape.extent.height * scale,
    )
    if size.width > room.width or size.height > room.height:
        smaller = max(min(limit, scale * 0.97), scale * 0.6)
        only_tall = size.width <= room.width and size.height <= TALLEST
        return max(smaller, min(scale, 0.85 * shape.least)) if only_tall else smaller
    return max(scale, min(limit, scale * 1.3))
