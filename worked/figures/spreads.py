"""Distributed loads, as rows of arrows under an outline."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from worked.figures import pens
from worked.figures.lettering import Text
from worked.figures.obstacles import Box, Obstacle
from worked.figures.placing import Spot, Tag, around, beside, clear_of_line
from worked.figures.plane import UP, cross, dot, point, unit
from worked.figures.runs import whole_loads
from worked.figures.scene import Line, Point, Pointer
from worked.figures.stage import Stage
from worked.trace.sketch import Spread

_PITCH = 10.0
_STOREY = 14.0
"""Between stacked loads: room for the lower one's label."""
_LENGTHWISE = 0.3
"""The sine of the angle to its member below which a load is drawn as running along it."""


class _Band(NamedTuple):
    """A part of a load that keeps one sign: its foot, and how far it stands out at each end."""

    a: Point
    b: Point
    heights: tuple[float, float]
    out: Point
    pushes: bool
    texts: tuple[Text | None, Text | None]

    @property
    def is_uniform(self) -> bool:
        return self.heights[0] == self.heights[1]

    @property
    def corners(self) -> tuple[Point, Point, Point, Point]:
        a, b = self.a, self.b
        return a, b, b + self.out * self.heights[1], a + self.out * self.heights[0]


def draw_spreads(stage: Stage) -> None:
    spreads = whole_loads(stage.sketch)
    greatest = max((abs(w) for spread in spreads for w in spread.intensities), default=1.0)
    drawn: list[_Band] = []
    lengthwise = []
    for spread in sorted(spreads, key=lambda s: -abs(stage.at[s.end] - stage.at[s.start])):
        direction = unit(point(spread.direction.slope))
        along = unit(stage.at[spread.end] - stage.at[spread.start])
        if abs(cross(along, direction)) < _LENGTHWISE and not spread.projected:
            lengthwise.append((spread, direction))
            continue
        for band in _bands(stage, spread, direction, greatest):
            drawn.append(_stacked(band, drawn))
            _draw_band(stage, drawn[-1])
    _label_bands(stage, drawn)
    for spread, direction in lengthwise:
        _draw_lengthwise(stage, spread, direction)


def _texts(stage: Stage, spread: Spread) -> tuple[Text | None, Text | None]:
    first, second = (
        stage.letter(label) if label is not None and intensity else None
        for label, intensity in zip(spread.labels, spread.intensities, strict=True)
    )
    return first, second


def _bands(stage: Stage, spread: Spread, direction: Point, greatest: float) -> Iterator[_Band]:
    a, b = stage.at[spread.start], stage.at[spread.end]
    (w0, w1), (first, second) = spread.intensities, _texts(stage, spread)
    main = direction if w0 + w1 >= 0 else -direction
    middle = a + (b - a) * 0.47
    pushes = _pushes(stage, middle, main)
    if spread.projected:
        out = -main if pushes else main
        level = max(dot(a, out), dot(b, out)) + (3 if abs(dot(b - a, out)) > 1 else 0)
        a, b = (p + out * (level - dot(p, out)) for p in (a, b))
    parts = [(a, b, w0, w1, (first, second))]
    if w0 * w1 < 0:
        zero = a + (b - a) * w0 / (w0 - w1)
        parts = [(a, zero, w0, 0.0, (first, None)), (zero, b, 0.0, w1, (None, second))]
    for start, end, u, v, texts in parts:
        out = direction * (-1 if pushes == (u + v > 0) else 1)
        h0, h1 = (8 + 14 * abs(w) / greatest if w else 0.0 for w in (u, v))
        flipped = stage.sketch.beam and out.imag < 0 and _spans_a_support(stage, start, end)
        out = -out if flipped else out
        lift = out * (1.9 if stage.sketch.beam else 1.3)
        yield _Band(start + lift, end + lift, (h0, h1), out, pushes != flipped, texts)


def _spans_a_support(stage: Stage, a: Point, b: Point) -> bool:
    """If so, a load below the beam would be drawn through the support or its reaction."""
    held = [support.at for support in stage.sketch.supports if support.kind != "fixed"]
    held += [arrow.at for arrow in stage.sketch.arrows if arrow.role == "reaction"]
    left, right = sorted((a.real, b.real))
    return any(left - 6 < stage.at[name].real < right + 6 for name in held)


def _pushes(stage: Stage, on: Point, direction: Point) -> bool:
    """Whether the arrows end on the member or start from it: whichever keeps them outside."""
    if direction.imag < -0.9 or stage.looks_inwards(on, direction):
        return True
    return not stage.looks_inwards(on, -direction) and dot(on - stage.middle, direction) < 25


def _stacked(band: _Band, drawn: list[_Band]) -> _Band:
    """Lifted clear of the loads already on the same stretch."""
    for other in sorted(drawn, key=lambda other: dot(other.a, band.out)):
        if dot(other.out, band.out) < 0.3:
            continue
        foot, head = _clear_heights(band, other)
        if foot < max(band.heights) and head > 0.5:
            lift = band.out * (head + _STOREY)
            band = band._replace(a=band.a + lift, b=band.b + lift)
    return band


def _clear_heights(band: _Band, other: _Band) -> tuple[float, float]:
    """How far above the band's foot the other begins and ends, if they overlap sideways."""
    along = band.b - band.a
    area = cross(along, band.out)
    if abs(area) < 1e-9:
        return 0.0, 0.0
    shares = [cross(p - band.a, band.out) / area for p in (other.a, other.b)]
    if (min(max(shares), 1.0) - max(min(shares), 0.0)) * abs(along) < 1.5:
        return 0.0, 0.0
    heights = [cross(along, p - band.a) / area for p in other.corners]
    return min(heights), max(heights)


def _draw_band(stage: Stage, band: _Band) -> None:
    a, b, top_b, top_a = band.corners
    canvas = stage.canvas
    canvas.reserve(band.corners, "band", margin=1.3)
    canvas.paint(Line((top_a, top_b), pens.OUTLINE))
    middle = (a + b) / 2
    if not any(abs(cross(unit(q - p), middle - p)) < 2.5 for p, q in stage.bars):
        canvas.paint(Line((a, b), pens.THIN))
    for share in _arrow_shares(stage, band):
        foot, top = a + (b - a) * share, top_a + (top_b - top_a) * share
        if abs(top - foot) > pens.FINE_FORCE.head + 0.5:
            tail, tip = (top, foot) if band.pushes else (foot, top)
            canvas.paint(Pointer(tail, tip, pens.FINE_FORCE))


def _arrow_shares(stage: Stage, band: _Band) -> list[float]:
    """Evenly spaced between point loads, so that none is crowded by a small arrow beside it."""
    width = cross(band.b - band.a, band.out)
    if abs(width) < 1e-6:
        return []
    loads = (cross(stage.at[arrow.at] - band.a, band.out) / width for arrow in stage.sketch.arrows)
    stops = [0.0]
    for share in sorted(loads):
        if min(share - stops[-1], 1 - share) * abs(width) > 0.6 * _PITCH:
            stops.append(share)
    shares = [1.0]
    for start, end in pairwise([*stops, 1.0]):
        count = max(1, round((end - start) * abs(width) / _PITCH))
        shares += [start + (end - start) * i / count for i in range(count)]
    return shares


def _label_bands(stage: Stage, bands: list[_Band]) -> None:
    """A uniform load in its middle, others at their ends. Loads that meet share a label."""
    said: list[tuple[Text, Point]] = []
    for band in sorted(bands, key=lambda band: not band.is_uniform):
        _, _, top_b, top_a = band.corners
        if band.is_uniform and (text := band.texts[0]):
            said += [(text, top_a), (text, top_b)]
            spots = _in_the_open(stage, _along_edge(text, top_a, top_b, band.out), band.out)
            stage.tags.append(Tag(text, top_a + (top_b - top_a) * 0.4, spots))
            continue
        for text, top, other in zip(band.texts, (top_a, top_b), (top_b, top_a), strict=True):
            if text and not any(text == old and abs(at - top) < 1 for old, at in said):
                said.append((text, top))
                stage.tags.append(Tag(text, top, _at_corner(text, top, other, band.out)))


def _in_the_open(stage: Stage, spots: Iterable[Spot], out: Point) -> list[Spot]:
    """Last come spots under a stacked load, where a label could be taken for that load's."""
    bands = stage.canvas.of_kind("band")
    return sorted(spots, key=lambda spot: Box(spot[0] + out * 12, 4, 16, out).hits(bands))


def _along_edge(text: Text, a: Point, b: Point, out: Point) -> Iterator[Spot]:
    normal = unit(b - a) * 1j
    normal = normal if dot(normal, out) > 0 else -normal
    for share in (0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14, 0.86, 0.06, 0.94):
        yield clear_of_line(text, a + (b - a) * share, normal, 2.7)
    for end, other in ((a, b), (b, a)):
        yield beside(text, end - out * 4, unit(end - other), 4)


def _at_corner(text: Text, top: Point, other: Point, out: Point) -> Iterator[Spot]:
    yield beside(text, top, out, 2.7)
    inwards = out * 1j if cross(out, other - top) > 0 else out * -1j
    for way in (unit(out + inwards), unit(out - inwards), -inwards):
        yield beside(text, top, way, 4.0)
    yield from around(text, top, out, (4.0, 8.0))


def _draw_lengthwise(stage: Stage, spread: Spread, direction: Point) -> None:
    """Short arrows head to tail beside the member."""
    a, b = stage.at[spread.start], stage.at[spread.end]
    along, (w0, w1) = unit(b - a), spread.intensities
    side = max(along * 1j, along * -1j, key=lambda s: dot(s, (a + b) / 2 - stage.middle + UP))
    taken = stage.canvas.of_kind("band")
    shift = _clear_lane(a, b, side, taken)
    a, b, side = a + shift, b + shift, unit(shift)
    count = max(1, round(abs(b - a) / 15))
    for i in range(count):
        share = (i + 0.5) / count
        intensity = (w0 + (w1 - w0) * share) / max(abs(w0), abs(w1))
        reach = direction * (2.5 + 3.5 * abs(intensity)) * (1 if intensity > 0 else -1)
        middle = a + (b - a) * share
        stage.canvas.arrow(middle - reach, middle + reach, pens.FINE_FORCE)
    stage.canvas.reserve((a - side, b - side, b + side, a + side), "band")
    first, second = _texts(stage, spread)
    if first and w0 == w1:
        stage.tags.append(Tag(first, (a + b) / 2, _along_edge(first, a + side, b + side, side)))
        return
    for text, end, other in ((first, a, b), (second, b, a)):
        if text:
            stage.tags.append(Tag(text, end, _at_corner(text, end + side, other, side)))


def _clear_lane(a: Point, b: Point, side: Point, taken: list[Obstacle]) -> Point:
    inset = (b - a) * 0.1
    for lane in (6.0, -6.0, 22.0, 38.0, 54.0):
        shift = side * lane
        if not Box.round_line(a + inset + shift, b - inset + shift, 2).hits(taken):
            break
    return shift
