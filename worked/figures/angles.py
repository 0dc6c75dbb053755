"""The angle between a sloping arrow and the horizontal, as an arc with its size beside it."""

import math
from collections.abc import Iterator
from itertools import chain, pairwise
from typing import NamedTuple

from worked.figures import pens
from worked.figures.forces import Shaft
from worked.figures.lettering import SMALL, Text
from worked.figures.obstacles import Box, Obstacle
from worked.figures.placing import Spot, Tag, beside, place
from worked.figures.plane import angle_between, arc, bearing, unit
from worked.figures.scene import Point
from worked.figures.stage import Stage

_OVERRUN = 7.0


class _Wedge(NamedTuple):
    vertex: Point
    way: Point
    """Along the arrow."""
    radius: float
    at_place: bool = False

    @property
    def level(self) -> Point:
        return complex(math.copysign(1, self.way.real), 0)

    @property
    def middle(self) -> Point:
        """Of the arc."""
        return self.vertex + unit(self.way + self.level) * self.radius

    def meets(self, obstacles: list[Obstacle]) -> bool:
        """Whether the level arm or the arc would cross anything, short of the arrow itself."""
        vertex, level, radius = self.vertex, self.level, self.radius
        arm = vertex + level * 0.7 * radius, vertex + level * (radius + _OVERRUN)
        lines = [arm, (vertex + level * radius, self.middle)]
        return any(Box.round_line(a, b, 1.0).hits(obstacles) for a, b in lines)

    def covers(self, labels: list[Obstacle]) -> bool:
        vertex, level, radius = self.vertex, self.level, self.radius
        ink = vertex, vertex + level * (radius + _OVERRUN), vertex + level * radius, self.middle
        path = pairwise((*ink, vertex + self.way * radius))
        return any(Box.round_line(a, b, 1.8).hits(labels) for a, b in path)


def draw_angles(stage: Stage, shafts: list[Shaft]) -> None:
    """Shallowest first, as they have the least choice."""
    for shaft in sorted(shafts, key=lambda shaft: abs(unit(shaft.far - shaft.near).imag)):
        if shaft.arrow.angle is not None and shaft.arrow.direction.is_sloping:
            _draw_angle(stage, shaft, stage.letter(shaft.arrow.angle, SMALL))


def _draw_angle(stage: Stage, shaft: Shaft, text: Text) -> None:
    canvas, labels = stage.canvas, stage.canvas.of_kind("label")
    wedges = list(_wedges(stage, shaft))

    def is_roomy(wedge: _Wedge) -> bool:
        fits = any(canvas.fits(text, centre) for centre, _ in _inside(text, wedge))
        return fits and (wedge.at_place or not wedge.meets(canvas.obstacles))

    bands = canvas.of_kind("band")
    choices = chain(
        filter(is_roomy, wedges), sorted(wedges, key=lambda w: bool(bands and w.meets(bands)))
    )
    wedge = next((wedge for wedge in choices if not wedge.covers(labels)), None)
    if wedge is None:
        canvas.dropped += 1
        return
    vertex, way, radius, at_place = wedge
    if not (at_place and stage.clearance(shaft.arrow.at, wedge.level) < 1):
        start = vertex + wedge.level * (stage.pin_radius() + 1 if at_place else 0.0)
        canvas.line((start, vertex + wedge.level * (radius + _OVERRUN)), pens.THIN)
    canvas.curve(arc(vertex, radius, bearing(wedge.level), bearing(way * wedge.level)), pens.THIN)
    if not place(canvas, Tag(text, wedge.middle, _inside(text, wedge))):
        stage.tags.insert(0, Tag(text, wedge.middle, _outside(text, wedge)))


def _wedges(stage: Stage, shaft: Shaft) -> Iterator[_Wedge]:
    """At the place itself, if nothing else lies in the angle; or out along the arrow."""
    at, way = stage.at[shaft.arrow.at], unit(shaft.far - shaft.near)
    level = _Wedge(at, way, 0).level
    starts_there = angle_between(shaft.far - at, way) < 1 and abs(shaft.near - at) < 30
    half = angle_between(way, level) / 2
    if starts_there and stage.clearance(shaft.arrow.at, unit(way + level)) > half - 1:
        longest = min(abs(shaft.far - at) - 6, 46)
        yield from (_Wedge(at, way, r, True) for r in (21, 27, 33, 39, 45) if r <= longest)
    for radius in (13.0, 20.0):
        yield _Wedge(shaft.far - way * (radius + 9), way, radius)
        yield _Wedge(shaft.far - way * 7, -way, radius)


def _inside(text: Text, wedge: _Wedge) -> Iterator[Spot]:
    vertex, way, radius, _ = wedge
    for gap in (2.6, 4.6):
        yield beside(text, vertex, unit(way + wedge.level), radius + gap)
    for gap in (2.2, 6.0):
        foot = vertex + wedge.level * (radius + gap + text.width / 2)
        spot = beside(text, foot, 1j * math.copysign(1, way.imag), 2.0)
        if angle_between(spot[0] - vertex, wedge.level) < angle_between(way, wedge.level):
            yield spot


def _outside(text: Text, wedge: _Wedge) -> Iterator[Spot]:
    """Too narrow for its label, which goes at the end of the level arm, or just across it."""
    foot = wedge.vertex + wedge.level * wedge.radius
    for shift in (0.0, 6.0):
        yield beside(text, foot + wedge.level * shift, -1j * math.copysign(1, wedge.way.imag), 2.2)
    yield beside(text, foot, wedge.level, _OVERRUN + 2)
