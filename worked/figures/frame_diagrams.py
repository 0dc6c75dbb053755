"""Axial force, shear and moment, each drawn on a frame's outline: in a row, or in several."""

import math

from worked.figures.canvas import Canvas
from worked.figures.lettering import Lettering, words
from worked.figures.members import draw_bars, draw_places
from worked.figures.ordinates import draw_plots, mark_signs, plots_of, range_of, value_tags
from worked.figures.placing import add_notes, place, place_all, write_below
from worked.figures.plane import point
from worked.figures.sizing import proportions_of
from worked.figures.structures import stage_of
from worked.figures.view import TALLEST, Proportions, Room, View
from worked.trace.sketch import Bar, Diagram, Diagrams, Sketch

_GUTTER = 16.0
_MARGINS = Room(70.0, 70.0)
_DEPTH = 26.0


def frame_figure(drawing: Diagrams, letter: Lettering, room: Room) -> Canvas:
    """The arrangement that draws the frame largest; taller than the room if labels need it."""
    frame = drawing.structure
    outline = Sketch(frame.places, tuple(Bar(bar.start, bar.end) for bar in frame.bars))
    shape = proportions_of([outline], letter)._replace(depth=0.0)
    short, size = sorted((shape.extent.width, shape.extent.height))
    tries = []
    for height, across in ((room.height, 170.0), (TALLEST, 300.0)):
        wanted = shape._replace(wanted=across / min(size, 3 * short or size))
        columns, scale = _arrangement(wanted, len(drawing.diagrams), Room(room.width, height))
        for _ in range(3):
            view = shape.view(scale)
            canvas = _grid([_panel(outline, d, letter, view) for d in drawing.diagrams], columns)
            bounds = canvas.bounds
            overflow = max((bounds.width + 3) / room.width, (bounds.height + 18) / TALLEST, 1.0)
            if overflow == 1:
                break
            scale /= overflow**2 + 0.02
        add_notes(canvas, view.to_scale)
        tries.append((overflow, canvas.crowding, canvas))
        if canvas.crowding <= 1 and scale * size > 110:
            break
    return min(reversed(tries), key=lambda attempt: attempt[:2])[2]


def _arrangement(shape: Proportions, count: int, room: Room) -> tuple[int, float]:
    """How many to a row, and at what scale. Fewer rows are worth a slightly smaller frame."""

    def scale(columns: int) -> float:
        width = (room.width + _GUTTER) / columns - _GUTTER - _MARGINS.width
        height = room.height / math.ceil(count / columns) - _MARGINS.height
        return min(shape.wanted, shape.scale_within(width, height))

    columns = max(range(1, max(count, 1) + 1), key=lambda n: scale(n) * 1.2**n)
    return columns, scale(columns)


def _panel(outline: Sketch, diagram: Diagram, letter: Lettering, view: View) -> Canvas:
    stage = stage_of(outline, letter, view)
    canvas = stage.canvas
    plots = plots_of(diagram, {place.name: point(place.at) for place in outline.places}, view)
    low, high = range_of(plots)
    depth = _DEPTH * (0.7 if diagram.quantity == "axial" else 1.0)
    plots = [plot._replace(scale=depth / (max(high, -low) or 1.0)) for plot in plots]
    draw_plots(canvas, plots)
    draw_bars(stage)
    draw_places(stage)
    place_all(canvas, value_tags(plots, letter))
    mark_signs(canvas, plots)
    # The names are on the frame's own figure, so here they take only what room is left.
    for tag in stage.tags:
        place(canvas, tag)
    caption = diagram.caption if high > low else f"{diagram.caption}: zero throughout"
    write_below(canvas, words(caption), stage.middle.real)
    return canvas


def _grid(panels: list[Canvas], columns: int) -> Canvas:
    """Rows centred one below another, with the frames of a row on one level."""
    whole = Canvas()
    for first in range(0, len(panels), columns):
        row, x = Canvas(), 0.0
        for panel in panels[first : first + columns]:
            bounds = panel.bounds
            row.include(panel, complex(x - bounds.left))
            x += bounds.width + _GUTTER
        bounds = row.bounds
        whole.include(row, complex(-bounds.centre.real, whole.bounds.bottom - 12 - bounds.top))
    return whole
