"""Axial force, shear and moment, each drawn on a frame's outline: in a row, or in several."""

import math
from typing import NamedTuple

from worked.figures.canvas import Canvas
from worked.figures.lettering import Lettering, Text, words
from worked.figures.members import draw_bars, draw_places
from worked.figures.ordinates import draw_plots, mark_signs, plots_of, range_of, value_tags
from worked.figures.placing import add_notes, place, place_all
from worked.figures.plane import point
from worked.figures.sizing import proportions_of
from worked.figures.structures import stage_of
from worked.figures.view import TALLEST, Proportions, Room, View
from worked.trace.sketch import Bar, Diagram, Diagrams, Sketch

_GUTTER = 26.0
_MARGINS = Room(70.0, 70.0)
_DEPTH = 26.0
_ALONE = 1.45
"""How much larger a diagram is drawn that has the last row to itself: the moment, as a rule."""


class _Panel(NamedTuple):
    canvas: Canvas
    caption: Text
    middle: float


def frame_figure(drawing: Diagrams, letter: Lettering, room: Room) -> Canvas:
    """The arrangement that draws the frame largest; taller than the room if labels need it."""
    frame = drawing.structure
    outline = Sketch(frame.places, tuple(Bar(bar.start, bar.end) for bar in frame.bars))
    shape = proportions_of([outline], letter).with_true_angles()
    short, size = sorted((shape.extent.width, shape.extent.height))
    tries = []
    for height, across in ((room.height, 170.0), (TALLEST, 300.0)):
        wanted = shape._replace(wanted=across / min(size, 3 * short or size))
        columns, scale = _arrangement(wanted, len(drawing.diagrams), Room(room.width, height))
        for _ in range(3):
            view = shape.view(scale)
            growths = [1.0] * len(drawing.diagrams)
            if columns > 1 and len(growths) % columns == 1:
                growths[-1] = _ALONE
            panels = [
                _panel(outline, diagram, letter, shape.view(scale * growth), growth)
                for diagram, growth in zip(drawing.diagrams, growths, strict=True)
            ]
            canvas = _grid(panels, columns)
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


def _panel(
    outline: Sketch, diagram: Diagram, letter: Lettering, view: View, growth: float
) -> _Panel:
    stage = stage_of(outline, letter, view)
    canvas = stage.canvas
    plots = plots_of(diagram, {place.name: point(place.at) for place in outline.places}, view)
    low, high = range_of(plots)
    depth = growth * _DEPTH * (0.7 if diagram.quantity == "axial" else 1.0)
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
    return _Panel(canvas, words(caption), stage.middle.real)


def _grid(panels: list[_Panel], columns: int) -> Canvas:
    """Rows centred one below another. The frames of a row are level, and so are their captions."""
    whole = Canvas()
    for first in range(0, len(panels), columns):
        row, x = Canvas(), 0.0
        members = panels[first : first + columns]
        foot = min(panel.canvas.bounds.bottom for panel in members)
        for canvas, caption, middle in members:
            canvas.write(
                caption, complex(middle, foot - 5 - caption.ascent / 2 - caption.descent / 2)
            )
            bounds = canvas.bounds
            row.include(canvas, complex(x - bounds.left))
            x += bounds.width + _GUTTER
        bounds = row.bounds
        whole.include(row, complex(-bounds.centre.real, whole.bounds.bottom - 16 - bounds.top))
    return whole
