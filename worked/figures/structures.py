"""A structure or a free body: the scale that it wants, and the order in which it is drawn."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from statistics import median

from worked.figures.arms import draw_arms
from worked.figures.canvas import BORDER, Canvas
from worked.figures.centres import draw_centres, drawn_at
from worked.figures.couples import draw_couples
from worked.figures.dimensions import draw_dimensions
from worked.figures.forces import draw_forces
from worked.figures.inclines import draw_inclines
from worked.figures.lettering import Lettering
from worked.figures.members import BAR_LABEL_SIZE, draw_bars, draw_key, draw_places, label_bars
from worked.figures.placing import add_notes, place_all
from worked.figures.plane import angle_between, bounds_of, point
from worked.figures.sections import draw_section
from worked.figures.spreads import draw_spreads
from worked.figures.stage import Stage
from worked.figures.supports import draw_supports
from worked.figures.view import Room, Shape, View, fitted
from worked.trace.sketch import Sketch

_BAR = 62.0
"""The length at which a typical bar reads well."""
_BEAM = 290.0
_DENSE = 19.0


def structure_figure(sketch: Sketch, letter: Lettering, room: Room) -> Canvas:
    def draw(view: View) -> Canvas:
        canvas = draw_sketch(stage_of(sketch, letter, view), room.width)
        moved = any(drawn_at(sketch, centre) != point(centre.at) for centre in sketch.centres)
        add_notes(canvas, view.to_scale and not moved)
        return canvas

    if len(sketch.places) == 1 and not sketch.centres:
        return _joint_figure(sketch, letter, room)
    return fitted(draw, shape_of([sketch], letter), room, margins_of(sketch))


def _joint_figure(sketch: Sketch, letter: Lettering, room: Room) -> Canvas:
    """A joint has no scale to grow, so its arrows grow instead when its labels are crowded."""
    tries = []
    ways = [point(arrow.along) for arrow in sketch.arrows if arrow.along is not None]
    narrow = any(angle_between(a, b) < 24 for a, b in combinations(ways, 2))
    for reach in (1.3, 1.6) if narrow else (1.0, 1.3, 1.6):
        stage = replace(stage_of(sketch, letter, View(1.0, 1.0)), reach=reach)
        canvas = draw_sketch(stage, room.width)
        overflow = max((canvas.bounds.width + 2 * BORDER) / room.width, 1.05)
        tries.append((overflow, canvas.crowding, canvas))
        if not canvas.crowding:
            break
    canvas = min(tries, key=lambda attempt: attempt[:2])[2]
    add_notes(canvas, to_scale=True)
    return canvas


def stage_of(sketch: Sketch, letter: Lettering, view: View) -> Stage:
    at = {place.name: view(point(place.at)) for place in sketch.places}
    lengths = [abs(at[bar.end] - at[bar.start]) for bar in sketch.bars]
    dense = len(lengths) > 20 and sorted(lengths)[len(lengths) // 4] < _DENSE
    middle = bounds_of(at.values()).centre
    return Stage(sketch, letter, view, at, middle, dense, rays={name: [] for name in at})


def draw_sketch(stage: Stage, width: float) -> Canvas:
    """Every line first, so that labels can be tried against them; dimensions outside it all."""
    draw_bars(stage)
    label_bars(stage)
    draw_arms(stage)
    draw_supports(stage)
    draw_spreads(stage)
    shafts = draw_forces(stage)
    draw_couples(stage)
    draw_section(stage)
    draw_places(stage)
    draw_centres(stage, shafts)
    draw_inclines(stage, shafts)
    centre, reach = stage.canvas.bounds.centre.real, width / 2 - BORDER - 1.5
    place_all(stage.canvas, stage.tags, (centre - reach, centre + reach), leaders=not stage.dense)
    draw_dimensions(stage)
    draw_key(stage)
    return stage.canvas


def margins_of(sketch: Sketch) -> Room:
    """A guess at the room that arrows, names and dimensions take round a sketch."""
    dimensioned = sketch.dimension_unit is not None
    sideways = any(arrow.direction.slope.x != 0 for arrow in sketch.arrows)
    width = 40 + 50 * sideways + 35 * (dimensioned and not sketch.beam)
    return Room(width, 80 + 20 * dimensioned)


def shape_of(sketches: Sequence[Sketch], letter: Lettering) -> Shape:
    """Of one sketch, or of the parts of one structure."""
    points = [point(place.at) for sketch in sketches for place in sketch.places]
    points += [drawn_at(sketch, centre) for sketch in sketches for centre in sketch.centres]
    extent = bounds_of(points)
    size = max(extent.width, extent.height)
    if not size:
        return Shape(extent, 1.0)
    bars, needs = [], [0.0]
    for sketch in sketches:
        at = {place.name: point(place.at) for place in sketch.places}
        for bar in sketch.bars:
            bars.append(at[bar.end] - at[bar.start])
            if bar.label is not None and bars[-1]:
                needs.append((letter(bar.label, BAR_LABEL_SIZE).width + 30) / abs(bars[-1]))
    lengths = [abs(bar) for bar in bars if bar] or [size]
    closed = len(bars) >= len(set(points))
    least = _BEAM if sketches[0].beam else 88.0 if closed else 150.0
    usual = max(least / size, _BAR / median(lengths))
    needs.append(30 / min(lengths))
    if any(sketch.dimension_unit is not None for sketch in sketches):
        xs = sorted({round(p.real / size, 6) for p in points})
        needs += [28 / ((b - a) * size) for a, b in pairwise(xs)]
    wanted = max(usual, min(max(needs), 1.7 * usual))
    depth = 0.0 if not closed else 72.0 if any(b.label for b in sketches[0].bars) else 48.0
    if short := min(extent.width, extent.height):
        wanted = max(wanted, min(depth / short, 2 * usual))
    stops = sorted({p.real for p in points}) if sketches[0].beam else []
    return Shape(extent, wanted, depth, tuple(stops))
