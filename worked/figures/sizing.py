"""How large a structure wants to be drawn, before the room on the page has its say."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from worked.figures.centres import drawn_at
from worked.figures.lettering import Lettering
from worked.figures.members import BAR_LABEL_SIZE
from worked.figures.plane import bounds_of, is_sloping, point, unit
from worked.figures.runs import whole_loads
from worked.figures.view import Proportions, Room
from worked.trace.sketch import Sketch

# Sizes on the page, in points.
_BAR = 62.0
_SHORTEST_BAR, _SHORTEST_PART, _NARROWEST_BAY = 30.0, 56.0, 28.0
_BEAM, _FRAME, _TRUSS = 290.0, 150.0, 88.0
_DEPTH, _LABELLED_DEPTH, _CROWDED_DEPTH = 48.0, 72.0, 112.0
_CUT_BAR, _LEAST_BAR, _LEG = 52.0, 44.0, 44.0
_MOST_GROWTH = 1.7
"""One short bar or long label may enlarge the whole only so far."""


def margins_of(sketch: Sketch) -> Room:
    """A guess at the room that arrows, names and dimensions take round a sketch."""
    dimensioned = sketch.dimension_unit is not None
    sideways = any(arrow.direction.slope.x != 0 for arrow in sketch.arrows)
    width = 40 + 50 * sideways + 35 * (dimensioned and not sketch.beam)
    return Room(width, 80 + 20 * dimensioned)


def proportions_of(sketches: Sequence[Sketch], letter: Lettering) -> Proportions:
    """Of one sketch, or of the parts of one structure."""
    points = [point(place.at) for sketch in sketches for place in sketch.places]
    points += [drawn_at(sketch, centre) for sketch in sketches for centre in sketch.centres]
    extent = bounds_of(points)
    size = max(extent.width, extent.height)
    if not size:
        return Proportions(extent, 1.0)
    bars = [length for sketch in sketches for length in _bar_lengths(sketch)]
    needs = [need for sketch in sketches for need in _scales_for_labels(sketch, letter)]
    lengths = [length for length in bars if length] or [size]
    closed = len(bars) >= len(set(points))
    pinned = all(place.pin for place in sketches[0].places)
    least = _BEAM if sketches[0].beam else _TRUSS if closed and pinned else _FRAME
    usual = max(least / size, (_BAR if len(sketches) == 1 else _SHORTEST_PART) / median(lengths))
    # Parts with a couple at each end need the length to keep them apart.
    turning = len(sketches) > 1 and any(len(sketch.turns) > 1 for sketch in sketches)
    needs.append((_SHORTEST_PART if turning else _SHORTEST_BAR) / min(lengths))
    if any(sketch.dimension_unit is not None for sketch in sketches):
        xs = sorted({round(p.real / size, 6) for p in points})
        needs += [_NARROWEST_BAY / ((b - a) * size) for a, b in pairwise(xs)]
    wanted = max(usual, min(max(needs), _MOST_GROWTH * usual))
    labelled = any(bar.label for bar in sketches[0].bars)
    depths = (_LABELLED_DEPTH, _CROWDED_DEPTH) if labelled else (_DEPTH, _DEPTH)
    stops = _stops(sketches)
    # Where no member slopes, short legs can be lengthened without falsifying an angle.
    depth, crowded_depth = depths if closed else (_LEG, _LEG) if any(stops) else (0.0, 0.0)
    if short := min(extent.width, extent.height):
        wanted = max(wanted, min(depth / short, 2 * usual))
    legible = _LEAST_BAR / median(lengths)
    if len(sketches) == 1:
        legible = max([legible, *_scales_for_cuts(sketches[0])])
        wanted = max(wanted, min(legible, _MOST_GROWTH * usual))
    return Proportions(extent, wanted, depth, crowded_depth, stops, legible)


def _scales_for_cuts(sketch: Sketch) -> Iterator[float]:
    """At which each cut member has room for its stub and its arrow."""
    for arrow in sketch.arrows:
        if arrow.along is not None:
            yield _CUT_BAR / abs(point(arrow.along))


def _stops(sketches: Sequence[Sketch]) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Only where no member slopes can close points be eased apart without bending one."""
    xs, ys = set(), set()
    for sketch in sketches:
        at = {place.name: point(place.at) for place in sketch.places}
        if sketch.centres or any(is_sloping(unit(at[b.end] - at[b.start])) for b in sketch.bars):
            return (), ()
        xs |= {p.real for p in at.values()}
        ys |= {p.imag for p in at.values()}
    return tuple(sorted(xs)), tuple(sorted(ys))


def _bar_lengths(sketch: Sketch) -> list[float]:
    at = {place.name: point(place.at) for place in sketch.places}
    return [abs(at[bar.end] - at[bar.start]) for bar in sketch.bars]


def _scales_for_labels(sketch: Sketch, letter: Lettering) -> Iterator[float]:
    """At which each label fits along its bar, or over its load."""
    for bar, length in zip(sketch.bars, _bar_lengths(sketch), strict=True):
        if bar.label is not None and length:
            yield (letter.brief(bar.label, BAR_LABEL_SIZE).width + 30) / length
    at = {place.name: point(place.at) for place in sketch.places}
    for load in whole_loads(sketch):
        if load.labels[0] is not None and (length := abs(at[load.end] - at[load.start])):
            yield (letter(load.labels[0]).width + 8) / length
