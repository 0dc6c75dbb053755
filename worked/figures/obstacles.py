"""What has been drawn, as convex shapes that later marks must keep clear of."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from worked.figures.plane import RIGHT, bounds_of, cross, unit
from worked.figures.scene import Point

Kind = Literal["bar", "line", "band", "label"]


class Obstacle(NamedTuple):
    """A segment, or a convex polygon listed anticlockwise, thickened by `radius`."""

    left: float
    bottom: float
    right: float
    top: float
    points: Sequence[Point]
    radius: float
    kind: Kind

    def moved(self, by: Point) -> "Obstacle":
        x, y = by.real, by.imag
        left, bottom, right, top, points, radius, kind = self
        points = [p + by for p in points]
        return Obstacle(left + x, bottom + y, right + x, top + y, points, radius, kind)


def segment(a: Point, b: Point, radius: float, kind: Kind) -> Obstacle:
    left, right = (a.real, b.real) if a.real < b.real else (b.real, a.real)
    bottom, top = (a.imag, b.imag) if a.imag < b.imag else (b.imag, a.imag)
    return Obstacle(
        left - radius, bottom - radius, right + radius, top + radius, (a, b), radius, kind
    )


def polygon(points: Sequence[Point], radius: float, kind: Kind) -> Obstacle:
    if cross(points[2] - points[0], points[-1] - points[1]) < 0:
        points = points[::-1]
    left, bottom, right, top = bounds_of(points)
    return Obstacle(
        left - radius, bottom - radius, right + radius, top + radius, points, radius, kind
    )


class Box(NamedTuple):
    """A rectangle, whose width lies in the direction `along`."""

    centre: Point
    half_width: float
    half_height: float
    along: Point = RIGHT

    @classmethod
    def round_line(cls, a: Point, b: Point, margin: float) -> "Box":
        return cls((a + b) / 2, abs(b - a) / 2, margin, unit(b - a))

    @property
    def corners(self) -> tuple[Point, ...]:
        centre, w, h, along = self
        rising, falling = complex(w, h) * along, complex(w, -h) * along
        return centre - rising, centre + falling, centre + rising, centre - falling

    def obstacle(self, kind: Kind) -> Obstacle:
        corners = self.corners
        if self.along != RIGHT:
            return polygon(corners, 0.0, kind)
        low, high = corners[0], corners[2]
        return Obstacle(low.real, low.imag, high.real, high.imag, corners, 0.0, kind)

    def hits(self, obstacles: Iterable[Obstacle]) -> bool:
        centre, w, h, along = self
        cos, sin = abs(along.real), abs(along.imag)
        dx, dy = w * cos + h * sin, w * sin + h * cos
        x0, x1, y0, y1 = centre.real - dx, centre.real + dx, centre.imag - dy, centre.imag + dy
        back = along.conjugate()
        for left, bottom, right, top, points, radius, _ in obstacles:
            if left < x1 and right > x0 and bottom < y1 and top > y0:
                local = [(p - centre) * back for p in points]
                if _meets(local, w + radius, h + radius, turned=bool(sin and cos)):
                    return True
        return False


def _meets(points: list[Point], w: float, h: float, turned: bool) -> bool:
    """Whether no axis separates a convex shape from the rectangle ±w, ±h."""
    a = points[-1]
    for b in points:
        dx, dy = b.real - a.real, b.imag - a.imag
        if dx * a.imag - dy * a.real > w * abs(dy) + h * abs(dx):
            return False
        a = b
    if not turned:
        return True
    left, bottom, right, top = bounds_of(points)
    return left < w and right > -w and bottom < h and top > -h


def blocked(
    a: Point, b: Point, margin: float, obstacles: Iterable[Obstacle]
) -> list[tuple[float, float]]:
    """The stretches of the line from `a` to `b` that obstacles come within `margin` of, in order,
    as distances from `a`."""
    x0, y0, x1, y1 = segment(a, b, margin, "line")[:4]
    back, length = unit(b - a).conjugate(), abs(b - a)
    found = []
    for left, bottom, right, top, points, radius, _ in obstacles:
        if left < x1 and right > x0 and bottom < y1 and top > y0:
            xs = _within([(p - a) * back for p in points], margin + radius)
            if xs and max(xs) + radius > 0 and min(xs) - radius < length:
                found.append((min(xs) - radius, max(xs) + radius))
    return sorted(found)


def _within(points: list[Point], reach: float) -> list[float]:
    """The x of each corner of the part of a shape that lies within `reach` of the x axis."""
    xs = []
    a = points[-1]
    for b in points:
        if abs(b.imag) <= reach:
            xs.append(b.real)
        for edge in (reach, -reach):
            if (a.imag < edge) != (b.imag < edge):
                xs.append(a.real + (b.real - a.real) * (edge - a.imag) / (b.imag - a.imag))
        a = b
    return xs
