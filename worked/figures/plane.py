"""Plane geometry in floats, with points as complex numbers."""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from worked.exact.geometry import Vec
from worked.figures.scene import Point

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, 0 - 1j


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return complex(self.left + self.right, self.bottom + self.top) / 2


def bounds_of(points: Iterable[Point]) -> Bounds:
    xs, ys = [], []
    for p in points:
        xs.append(p.real)
        ys.append(p.imag)
    return Bounds(min(xs), min(ys), max(xs), max(ys))


def point(vector: Vec) -> Point:
    return complex(*vector.floats)


def unit(vector: Point) -> Point:
    """Upwards, for a vector with no length."""
    return vector / abs(vector) if vector else UP


def heading(degrees: float) -> Point:
    return cmath.rect(1, math.radians(degrees))


def bearing(vector: Point) -> float:
    return math.degrees(cmath.phase(vector))


def angle_between(a: Point, b: Point) -> float:
    """From 0 to 180 degrees."""
    return abs(math.degrees(cmath.phase(a * b.conjugate())))


def dot(a: Point, b: Point) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: Point, b: Point) -> float:
    return a.real * b.imag - a.imag * b.real


def is_sloping(way: Point) -> bool:
    return abs(way.real * way.imag) > 1e-6


def nearest_axis(vector: Point) -> Point:
    return max((DOWN, UP, LEFT, RIGHT), key=lambda axis: dot(axis, vector))


def segments_cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    return (
        cross(b - a, c - a) * cross(b - a, d - a) < 0
        and cross(d - c, a - c) * cross(d - c, b - c) < 0
    )


def distance_to_segment(p: Point, a: Point, b: Point) -> float:
    share = dot(p - a, b - a) / abs(b - a) ** 2 if a != b else 0.0
    return abs(a + (b - a) * min(1.0, max(0.0, share)) - p)


def arc(centre: Point, radius: float, start: float, sweep: float) -> list[Point]:
    """Bézier points of an arc. Angles are in degrees, anticlockwise."""
    pieces = max(1, math.ceil(abs(sweep) / 90))
    handle = 4j / 3 * math.tan(math.radians(sweep / pieces) / 4)
    spokes = [radius * heading(start + sweep * i / pieces) for i in range(pieces + 1)]
    points = [centre + spokes[0]]
    for a, b in pairwise(spokes):
        points += [centre + a * (1 + handle), centre + b * (1 - handle), centre + b]
    return points


def straight(a: Point, b: Point) -> list[Point]:
    """The Bézier points that carry a curve on from `a` to `b` in a straight line."""
    return [a + (b - a) / 3, b - (b - a) / 3, b]


def flattened(curve: Sequence[Point]) -> list[Point]:
    """Points along a Bézier curve whose chords stray from it by less than 0.4."""
    points = [curve[0]]
    for i in range(0, len(curve) - 1, 3):
        a, b, c, d = curve[i : i + 4]
        bend = max(abs(a - 2 * b + c), abs(b - 2 * c + d))
        steps = max(1, math.ceil(math.sqrt(bend * 1.9)))
        for step in range(1, steps + 1):
            t = step / steps
            s = 1 - t
            points.append(s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d))
    return points
