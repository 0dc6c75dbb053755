"""A loaded beam with its diagrams below it, all on one x scale."""

from collections.abc import Iterator

from worked.exact.numbers import approx
from worked.figures import pens
from worked.figures.canvas import Canvas
from worked.figures.lettering import SMALL, Lettering, Text, words
from worked.figures.obstacles import blocked
from worked.figures.ordinates import draw_plots, mark_signs, plots_of, range_of, value_tags
from worked.figures.placing import Rank, Spot, Tag, add_notes, beside, place_all, write_below
from worked.figures.plane import DOWN, UP, heading, point
from worked.figures.scene import Point
from worked.figures.sizing import margins_of, proportions_of
from worked.figures.stage import Stage
from worked.figures.structures import draw_sketch, stage_of
from worked.figures.view import TALLEST, Room, View, fitted
from worked.trace.expression import Chain, Name, Num
from worked.trace.sketch import Diagram, Diagrams

_GAP = 14.0
_LONGEST_VALUE = 16.0
"""In ems: a beam's diagrams have more room than most figures."""


def beam_figure(drawing: Diagrams, letter: Lettering, room: Room) -> Canvas:
    count = max(1, len(drawing.diagrams))
    depth = min(76.0, max(48.0, (room.height - 125) / count - 48))

    def draw(view: View) -> Canvas:
        stage = stage_of(drawing.structure, letter, view)
        canvas = draw_sketch(stage, room.width)
        axis = canvas.bounds.bottom - 1
        guides = [] if stage.dense else [complex(at.real, axis) for at in stage.at.values()]
        for diagram in drawing.diagrams:
            panel = _panel(stage, diagram, depth * (0.6 if diagram.quantity == "axial" else 1.0))
            if diagram is drawing.diagrams[-1]:
                write_below(panel, words(diagram.caption), stage.middle.real, gap=4.0)
            else:
                _tuck_caption(panel, words(diagram.caption), [p.real for p in stage.at.values()])
            axis = canvas.bounds.bottom - _GAP - panel.bounds.top
            canvas.include(panel, UP * axis)
            guides += [view(approx(x)) + UP * axis for x in diagram.stations]
        labels = canvas.of_kind("label")
        for top in guides:
            canvas.broken_line(top, complex(top.real, axis), pens.GUIDE, labels)
        add_notes(canvas, view.to_scale)
        return canvas

    shape = proportions_of([drawing.structure], letter)
    return fitted(draw, shape, Room(room.width, TALLEST), margins_of(drawing.structure))


def _panel(stage: Stage, diagram: Diagram, depth: float) -> Canvas:
    """One diagram, with its axis on y = 0."""
    at = {place.name: point(place.at) for place in stage.sketch.places}
    plots = plots_of(diagram, at, stage.view)
    low, high = range_of(plots)
    if high > low:
        one_sided = min(high, -low) < 0.05 * (high - low)
        plots = [p._replace(scale=depth * (0.75 if one_sided else 1) / (high - low)) for p in plots]
    canvas, xs = Canvas(), [p.real for p in stage.at.values()]
    canvas.line((complex(min(xs)), complex(max(xs))), pens.OUTLINE)
    draw_plots(canvas, plots)
    tags = value_tags(plots, stage.letter, _LONGEST_VALUE)
    if stage.dense:
        # The greatest value on each side of the axis.
        tags = list({tag.anchor.imag > 0: tag for tag in reversed(tags)}.values())
        canvas.withheld = True
    if high == low:
        zero = words("0")
        tags.append(Tag(zero, stage.middle, [beside(zero, complex(stage.middle.real), UP, 2.5)]))
    for x in diagram.stations:
        foot = stage.view(complex(approx(x)))
        canvas.disc(foot, 1.4)
        distance = Num(x, "result", stage.sketch.dimension_unit or "")
        text = stage.letter.brief(Chain((Name("x"), distance)), SMALL)
        tags.append(Tag(text, foot, _near_station(text, foot), Rank.NAME))
    place_all(canvas, tags)
    mark_signs(canvas, plots)
    return canvas


def _tuck_caption(canvas: Canvas, text: Text, xs: list[float]) -> None:
    """Close under its own diagram, wherever that is shallow, so as not to head the next one."""
    left, right = min(xs), max(xs)
    choices, slack = [], max(0.0, right - left - text.width - 12) / 2
    for shift in (0.0, -0.5, 0.5, -1.0, 1.0):
        x, floor = (left + right) / 2 + shift * slack, canvas.bounds.bottom - 1
        met = blocked(complex(x, floor), complex(x, 1), text.width / 2 + 12, canvas.obstacles)
        y = floor + min((enters for enters, _ in met), default=0.0) - 5 - text.height / 2
        choices.append((y - 12 * abs(shift), complex(x, y)))
    canvas.write(text, max(choices, key=lambda choice: choice[0])[1])


def _near_station(text: Text, foot: Point) -> Iterator[Spot]:
    """In one of the two corners that a curve leaves free as it crosses the axis."""
    for gap in (3.5, 6.0):
        for degrees in (45, -135, 135, -45):
            yield beside(text, foot, heading(degrees), gap)
    yield beside(text, foot, DOWN, 3.5)
    yield beside(text, foot, UP, 3.5)
