"""A force triangle: forces head to tail, named outside, with the lengths of its sides inside."""

from collections.abc import Iterator

from worked.figures import pens
from worked.figures.canvas import BORDER, Canvas
from worked.figures.lettering import SMALL, Lettering, Text
from worked.figures.placing import Rank, Spot, Tag, add_notes, beside, clear_of_line, place_all
from worked.figures.plane import bounds_of, cross, point, unit
from worked.figures.scene import Point
from worked.figures.view import Proportions, Room, View, fitted
from worked.trace.sketch import ForceTriangle

_SIZE = 72.0


def triangle_figure(triangle: ForceTriangle, letter: Lettering, room: Room) -> Canvas:
    corners = [0j]
    for vector, _, _ in triangle.sides:
        corners.append(corners[-1] + point(vector))
    extent = bounds_of(corners)
    short, long = sorted((extent.width, extent.height))
    wanted = min(max(_SIZE / long, 48 / short), 1.45 * _SIZE / long) if short else 1.0
    shape = Proportions(extent, wanted, depth=36.0)

    def draw(view: View) -> Canvas:
        canvas = _draw(triangle, [view(corner) for corner in corners], letter, room.width)
        add_notes(canvas, view.to_scale)
        return canvas

    return fitted(draw, shape, room, Room(50.0, 30.0))


def _draw(triangle: ForceTriangle, corners: list[Point], letter: Lettering, width: float) -> Canvas:
    canvas, tags = Canvas(), []
    outside = -1j if cross(corners[1], corners[2]) > 0 else 1j
    for (_, label, length), a, b in zip(triangle.sides, corners, corners[1:], strict=False):
        canvas.arrow(a, b, pens.FORCE)
        out, middle = unit(b - a) * outside, (a + b) / 2
        name = letter.brief(label)
        tags.append(Tag(name, middle, _near_side(name, a, b, out)))
        if length is not None:
            text = letter(length, SMALL)
            tags.append(Tag(text, middle, _near_side(text, a, b, -out), Rank.NAME))
    centre, reach = canvas.bounds.centre.real, width / 2 - BORDER - 1.5
    place_all(canvas, tags, (centre - reach, centre + reach))
    return canvas


def _near_side(text: Text, a: Point, b: Point, normal: Point) -> Iterator[Spot]:
    for share in (0.5, 0.4, 0.6, 0.3, 0.7):
        on_side = a + (b - a) * share
        yield beside(text, on_side, normal, 3.0)
        yield clear_of_line(text, on_side, normal, 2.2)
    along = unit(b - a) if (b - a).real > 0 else unit(a - b)
    yield (a + b) / 2 + normal * (text.height / 2 + 3), along if along.real else 1j
