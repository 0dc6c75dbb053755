"""A slope triangle on a sloping arrow, with its run and rise."""

from collections.abc import Iterator
from itertools import chain, pairwise, product
from typing import NamedTuple

from worked.figures import pens
from worked.figures.forces import Shaft
from worked.figures.lettering import SMALL, Text
from worked.figures.obstacles import Box
from worked.figures.placing import Rank, Tag, around, beside, place
from worked.figures.plane import RIGHT, angle_between, cross, dot, point, unit
from worked.figures.scene import Point
from worked.figures.stage import Stage

_HYPOTENUSE = 15.0
_NEIGHBOURING = 40.0
"""Degrees."""


def draw_slopes(stage: Stage, shafts: list[Shaft]) -> None:
    for shaft in shafts:
        if shaft.arrow.slope is not None and shaft.arrow.direction.is_sloping:
            run, rise = (stage.letter(side, SMALL) for side in shaft.arrow.slope)
            _slope(stage, shaft, run, rise)


class _Triangle(NamedTuple):
    legs: tuple[Point, Point, Point]
    """The level leg's free end, the right angle, and the upright leg's free end."""
    run_at: Point
    rise_at: Point


def _slope(stage: Stage, shaft: Shaft, run: Text, rise: Text) -> None:
    canvas = stage.canvas

    def is_clear(triangle: _Triangle) -> bool:
        return (
            canvas.fits(run, triangle.run_at)
            and canvas.fits(rise, triangle.rise_at)
            and not Box(triangle.legs[1], 0.4, 0.4).hits(canvas.obstacles)
        )

    def is_possible(triangle: _Triangle) -> bool:
        return not any(Box.round_line(*leg, 1.2).hits(labels) for leg in pairwise(triangle.legs))

    labels = canvas.of_kind("label")
    triangles = sorted(_triangles(shaft, run, rise), key=lambda t: _is_hemmed(stage, shaft, t))
    chosen = next(filter(is_possible, chain(filter(is_clear, triangles), triangles)), None)
    if chosen is None:
        canvas.dropped += 1
        return
    (level, corner, upright), run_at, rise_at = chosen
    canvas.line((level, corner, upright), pens.THIN)
    for text, centre, end in ((run, run_at, level), (rise, rise_at, upright)):
        middle = (end + corner) / 2
        if not place(canvas, Tag(text, middle, [(centre, RIGHT)])):
            spots = around(text, middle, unit(centre - middle), (2.0, 4.0))
            stage.tags.append(Tag(text, middle, spots, Rank.KEY_NAME))


def _is_hemmed(stage: Stage, shaft: Shaft, triangle: _Triangle) -> bool:
    """Whether it lies between its arrow and a close neighbour, and so could be either's."""
    way = unit(shaft.far - shaft.near)
    side = cross(way, triangle.legs[1] - shaft.near)
    return any(
        1 < angle_between(way, ray.way) < _NEIGHBOURING and cross(way, ray.way) * side > 0
        for ray in stage.rays[shaft.arrow.at]
    )


def _triangles(shaft: Shaft, run: Text, rise: Text) -> Iterator[_Triangle]:
    way, length = unit(shaft.far - shaft.near), abs(shaft.far - shaft.near)
    side = min(max(_HYPOTENUSE, 7 / min(abs(way.real), abs(way.imag))), 22.0)
    head = pens.FORCE.head + 1
    pulls = dot(way, point(shaft.arrow.direction.slope)) > 0
    for slide, share in product((1.9, 4.0), (0.6, 1.0, 0.2)):
        inner = shaft.near + way * (max(length - head - side, 0.0) * share + (0 if pulls else head))
        pairs = [(inner, inner + way * side), (inner + way * side, inner)]
        for level, upright in pairs if abs(way.real) < abs(way.imag) else pairs[::-1]:
            corner = complex(upright.real, level.imag)
            off_run, off_rise = unit(corner - upright), unit(corner - level)
            run_at, _ = beside(run, (level + corner) / 2, off_run, 1.5)
            rise_at, _ = beside(rise, (upright + corner) / 2, off_rise, 1.8)
            # A number longer than its leg slides away from the arrow.
            run_at += off_rise * max(0.0, (run.width - abs(corner - level)) / 2 + slide)
            rise_at += off_run * max(0.0, (rise.height - abs(corner - upright)) / 2 + slide)
            yield _Triangle((level, corner, upright), run_at, rise_at)
