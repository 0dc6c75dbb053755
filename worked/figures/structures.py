"""A structure or a free body: the order in which it is drawn."""

from worked.figures.angles import draw_angles
from worked.figures.arms import draw_arms
from worked.figures.canvas import BORDER, Canvas
from worked.figures.centres import draw_centres, drawn_at
from worked.figures.couples import draw_couples
from worked.figures.dimensions import draw_dimensions
from worked.figures.forces import draw_forces
from worked.figures.lettering import Lettering
from worked.figures.members import draw_bars, draw_key, draw_places, label_bars
from worked.figures.placing import add_notes, place_all
from worked.figures.plane import bounds_of, point
from worked.figures.sections import draw_section
from worked.figures.sizing import margins_of, proportions_of
from worked.figures.slopes import draw_slopes
from worked.figures.spreads import draw_spreads
from worked.figures.stage import Stage
from worked.figures.supports import draw_supports
from worked.figures.view import Room, View, fitted
from worked.trace.sketch import Sketch

_DENSE = 19.0
"""Bars shorter than this on the page leave no room for the names of their joints."""


def structure_figure(sketch: Sketch, letter: Lettering, room: Room) -> Canvas:
    def draw(view: View) -> Canvas:
        canvas = draw_sketch(stage_of(sketch, letter, view), room.width)
        moved = any(drawn_at(sketch, centre) != point(centre.at) for centre in sketch.centres)
        add_notes(canvas, view.to_scale and not moved)
        return canvas

    return fitted(draw, proportions_of([sketch], letter), room, margins_of(sketch))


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
    inclines = draw_supports(stage)
    draw_spreads(stage)
    shafts = draw_forces(stage)
    draw_couples(stage)
    draw_section(stage)
    draw_places(stage)
    draw_centres(stage, shafts)
    draw_angles(stage, shafts + inclines)
    draw_slopes(stage, shafts + inclines)
    centre, reach = stage.canvas.bounds.centre.real, width / 2 - BORDER - 1.5
    place_all(stage.canvas, stage.tags, (centre - reach, centre + reach))
    draw_dimensions(stage)
    draw_key(stage)
    return stage.canvas
