"""Finding each label a place: the first of its wishes that is free, or else a leader."""

import math
from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import NamedTuple

from worked.figures import pens
from worked.figures.canvas import Canvas, room_for
from worked.figures.lettering import SIZE, SMALL, Lettering, Text, measured, words
from worked.figures.obstacles import Box, blocked
from worked.figures.plane import RIGHT, heading
from worked.figures.scene import Point, Span

Spot = tuple[Point, Point]
"""Where a label's centre is, and the way that it reads."""
COMPASS = tuple(heading(22.5 * i) for i in range(16))
ANYWHERE = (-math.inf, math.inf)
_SLANTS = tuple(heading(a) for a in (60, 120, -60, -120, 30, 150, -30, -150, 80, -100, 10, 190))
_MOST_LEADERS = 14
_NEARBY = 14.0


class Rank(IntEnum):
    """Who chooses first, and so who is left out last."""

    FORCE = 0
    KEY_NAME = 1
    BAR = 2
    NAME = 3


class Tag(NamedTuple):
    text: Text
    anchor: Point
    """What a leader would point at."""
    spots: Iterable[Spot]
    rank: Rank = Rank.FORCE


def beside(text: Text, anchor: Point, towards: Point, gap: float) -> Spot:
    """Level, with its nearest edge or corner `gap` from the anchor."""
    x, y = towards.real, towards.imag
    longer = max(abs(x), abs(y))
    reach = complex(text.width * x, text.height * y) / (2 * longer)
    return anchor + towards * gap + reach, RIGHT


def clear_of_line(text: Text, on_line: Point, normal: Point, gap: float) -> Spot:
    """Level, and `gap` clear of a line whatever its slope."""
    x, y = abs(normal.real), abs(normal.imag)
    return on_line + normal * ((text.width / 2 + gap) * x + (text.height / 2 + gap) * y), RIGHT


def around(text: Text, anchor: Point, towards: Point, gaps: Iterable[float]) -> Iterator[Spot]:
    """All round the anchor, beginning on the side `towards`."""
    for gap in gaps:
        for i in (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8):
            yield beside(text, anchor, towards * COMPASS[i], gap)


def standing_alone(canvas: Canvas, text: Text, spots: Iterable[Spot]) -> Iterator[Spot]:
    """A letter or sign just before or after another label would be read as a part of it."""
    labels = canvas.of_kind("label")
    for spot in spots:
        if not Box(spot[0], text.width / 2 + 7, text.height / 2).hits(labels):
            yield spot


def place_all(
    canvas: Canvas,
    tags: Iterable[Tag],
    between: tuple[float, float] = ANYWHERE,
) -> None:
    """Labels keep `between` two values of x if they can."""
    homeless = [
        tag for tag in sorted(tags, key=lambda t: t.rank) if not place(canvas, tag, between)
    ]
    # A few leaders help; a thicket of them does not.
    limit = _MOST_LEADERS
    if len(homeless) > limit:
        limit = min(limit, sum(tag.rank == Rank.FORCE for tag in homeless))
    for i, tag in enumerate(homeless):
        if i < limit and _lead(canvas, tag):
            canvas.leaders += 1
        else:
            canvas.dropped += 1


def place(canvas: Canvas, tag: Tag, between: tuple[float, float] = ANYWHERE) -> bool:
    text, obstacles = tag.text, canvas.obstacles
    reach = text.width + text.height + _NEARBY
    for tried, (centre, along) in enumerate(_inside_first(tag, between)):
        if tried == 2:
            obstacles = canvas.near(tag.anchor, reach + text.width / 2 + text.height)
        known = obstacles if abs(centre - tag.anchor) < reach else canvas.obstacles
        if not room_for(text, centre, along).hits(known):
            canvas.write(text, centre, along)
            return True
    return False


def _inside_first(tag: Tag, between: tuple[float, float]) -> Iterator[Spot]:
    """Spots within the limits; then the others slid within them; then those as they are."""
    outside = []
    for spot in tag.spots:
        x, reach = spot[0].real, tag.text.width * abs(spot[1].real) / 2
        excess = max(between[0] - x, x - between[1]) + reach
        if excess > 0:
            outside.append((excess, spot))
        else:
            yield spot
    outside.sort(key=lambda item: item[0])
    for excess, (centre, along) in outside:
        if excess < 0.45 * tag.text.width and along == RIGHT:
            yield centre + math.copysign(excess, between[0] + between[1] - 2 * centre.real), along
    yield from (spot for _, spot in outside)


def _lead(canvas: Canvas, tag: Tag) -> bool:
    """Set the label farther off, on a leader that crosses no label and as few lines as may be."""
    labels = canvas.of_kind("label")
    choices = []
    for length in (14, 22, 32, 44, 58, 76):
        for way in _SLANTS:
            centre, _ = beside(tag.text, tag.anchor, way, length + 2)
            start, end = tag.anchor + way * 1.5, tag.anchor + way * length
            if canvas.fits(tag.text, centre) and not Box.round_line(start, end, 1).hits(labels):
                crossed = len(blocked(tag.anchor + way * 6, end, 1, canvas.obstacles))
                choices.append((length + 14 * crossed, centre, start, end))
        if choices and min(choice[0] for choice in choices) <= length + 8:
            break
    if not choices:
        return False
    _, centre, start, end = min(choices, key=lambda choice: choice[0])
    canvas.line((start, end), pens.THIN)
    canvas.write(tag.text, centre)
    return True


def write_below(canvas: Canvas, text: Text, x: float | None = None, gap: float = 5.0) -> None:
    bounds = canvas.bounds
    x = bounds.centre.real if x is None else x
    canvas.write(text, complex(x, bounds.bottom - gap - text.height / 2))


def add_notes(canvas: Canvas, to_scale: bool) -> None:
    """Own up to the liberties taken."""
    if not to_scale:
        write_below(canvas, words("Not to scale", SMALL, italic=True))
    if canvas.dropped or canvas.withheld:
        write_below(canvas, words("Some labels are left out for clarity", SMALL, italic=True))


def list_footnotes(canvas: Canvas, letter: Lettering) -> None:
    left, printed = canvas.bounds.left, {label.text for label in canvas.labels}
    for spans, mark in letter.footnotes.items():
        if mark in printed:
            text = measured((Span(f"{mark} "), *spans), SIZE)
            write_below(canvas, text, left + text.width / 2, gap=4.0)
