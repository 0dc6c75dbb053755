"""Bars, the pins between them, and the names of places."""

from collections.abc import Iterator
from itertools import chain, product

from worked.figures import pens
from worked.figures.canvas import Canvas, Layer
from worked.figures.lettering import SMALL, Text, point_name, words
from worked.figures.placing import Rank, Spot, Tag, around, beside, clear_of_line, standing_alone
from worked.figures.plane import DOWN, LEFT, RIGHT, UP, dot, heading, unit
from worked.figures.scene import Pen, Point
from worked.figures.stage import Ray, Stage
from worked.trace.sketch import Bar

BAR_LABEL_SIZE = 8.5
_TIGHT_SIZE = 7.0
_FEW = 6
_STATES = {"tension": pens.TENSION, "compression": pens.COMPRESSION, "zero": pens.ZERO_FORCE}
_BESIDE_A_BEAM = (DOWN, heading(-135), heading(-45), LEFT, RIGHT, UP, heading(135), heading(45))


def draw_bars(stage: Stage) -> None:
    for bar in stage.sketch.bars:
        a, b = stage.at[bar.start], stage.at[bar.end]
        layer = Layer.BEHIND if bar.faint else Layer.LINES
        stage.canvas.line((a, b), _pen(stage, bar), layer, "bar")
        way = unit(b - a)
        stage.rays[bar.start].append(Ray(way, end=b))
        stage.rays[bar.end].append(Ray(-way, end=a))
        stage.bars.append((a, b))


def label_bars(stage: Stage) -> None:
    """All in one size, which is smaller if many would otherwise be too long for their bars."""
    labelled = [
        (stage.at[bar.start], stage.at[bar.end], bar.label, _pen(stage, bar))
        for bar in stage.sketch.bars
        if bar.label is not None
    ]
    if stage.dense and len(labelled) > _FEW:
        stage.canvas.withheld = True
        return
    tight = sum(
        stage.letter.brief(label, BAR_LABEL_SIZE).width + 16 > abs(b - a)
        for a, b, label, _ in labelled
    )
    for a, b, label, pen in labelled:
        text = stage.letter.brief(
            label, _TIGHT_SIZE if tight > len(labelled) / 5 else BAR_LABEL_SIZE
        )
        spots = _along_bar(stage, text, a, b, pen)
        stage.tags.append(Tag(text, a + (b - a) * 0.45, spots, Rank.BAR))


def _pen(stage: Stage, bar: Bar) -> Pen:
    if bar.faint or (not (bar.state or bar.label) and stage.shows_forces):
        return pens.FAINT
    if bar.state:
        return _state_pen(bar.state, stage.dense)
    return pens.BEAM if stage.sketch.beam else pens.FINE_MEMBER if stage.dense else pens.MEMBER


def _state_pen(state: str, dense: bool) -> Pen:
    pen = _STATES[state]
    return pen._replace(width=pen.width * 0.45) if dense else pen


def _along_bar(stage: Stage, text: Text, a: Point, b: Point, pen: Pen) -> Iterator[Spot]:
    """Reading from the left or from below, and outside the structure if the bar is at its edge."""
    along, middle = unit(b - a), (a + b) / 2
    if along.real < -1e-6 or (along.real < 1e-6 and along.imag < 0):
        along = -along
    side, slack = along * 1j, (abs(b - a) - text.width) / 2
    if stage.looks_inwards(middle, side) and not stage.looks_inwards(middle, -side):
        side = -side
    if text.width < text.height:
        yield clear_of_line(text, middle, side, pen.width / 2 + 2)
    lift = side * (text.height / 2 + pen.width / 2 + 1.5)
    for share in (0, 0.25, -0.25, 0.5, -0.5, 0.7, -0.7, 0.85, -0.85) if slack > 2 else ():
        yield middle + along * slack * share + lift, along
        yield middle + along * slack * share - lift, along
    # Too short for its label, which stands out from it instead.
    if not stage.looks_inwards(middle, side):
        across = side if side.real > 1e-6 or (side.real > -1e-6 and side.imag > 0) else -side
        for share in (0.0, 0.15, -0.15):
            yield middle + (b - a) * share + side * (text.width / 2 + pen.width / 2 + 2), across
    for way in (side, -side):
        yield clear_of_line(text, middle, way, pen.width / 2 + 1.4)


def draw_places(stage: Stage) -> None:
    """Pins as open circles, and a dot where nothing else would show where a place is."""
    sketch = stage.sketch
    busy = {s.at for s in sketch.supports} | {arrow.at for arrow in sketch.arrows}
    key = {s.at for s in sketch.supports} | {name for pair in sketch.cut for name in pair}
    key |= {arrow.at for arrow in sketch.arrows if arrow.role != "load"}
    if sketch.beam and sketch.dimension_unit is not None:
        busy = set(stage.at)
    turning = {turn.at for turn in sketch.turns}
    for place in sketch.places:
        name, at = place.name, stage.at[place.name]
        passed = stage.is_passed_through(name)
        if place.pin:
            stage.canvas.disc(at, stage.pin_radius())
        elif not sketch.bars or (passed and (name not in busy or name in turning)):
            stage.canvas.disc(at, 1.9 if sketch.beam else 1.5, pens.BLACK)
        if stage.dense and name not in key:
            stage.canvas.withheld = True
        else:
            text = point_name(name)
            rank = Rank.KEY_NAME if name in key or len(sketch.places) < 30 else Rank.NAME
            stage.tags.append(Tag(text, at, _unmistakable(stage, text, name), rank))


def _unmistakable(stage: Stage, text: Text, name: str) -> Iterator[Spot]:
    """Only spots that are clearly nearer to the place than to its neighbours."""
    at, neighbours = stage.at[name], [r.end for r in stage.rays[name] if r.end is not None]
    for spot in _near_place(stage, text, name):
        reach = 1.15 * abs(spot[0] - at)
        if all(reach < abs(spot[0] - other) for other in neighbours):
            yield spot


def _along_members(stage: Stage, text: Text, name: str) -> Iterator[Spot]:
    """Close beside a member's end, which is all that a couple round the place leaves free."""
    ways = [ray.way for ray in stage.rays[name] if ray.reach is None]
    for distance, way, turn in product((9.0, 12.0, 15.0), ways, (1j, -1j)):
        yield clear_of_line(text, stage.at[name] + way * distance, way * turn, 2.0)


def _near_place(stage: Stage, text: Text, name: str) -> Iterator[Spot]:
    at = stage.at[name]
    if stage.sketch.beam:
        row, _ = beside(text, at, DOWN, 3.5)
        yield row, RIGHT
        yield row + DOWN, RIGHT
        if any(turn.at == name for turn in stage.sketch.turns):
            # At the beam's end there is room within the couple's arc.
            yield from (beside(text, at, side, 3.0) for side in (LEFT, RIGHT))
        for gap in (2.2, 4.0, 8.0, 9.6):
            for side in (LEFT, RIGHT) if at.real <= stage.middle.real else (RIGHT, LEFT):
                yield beside(text, row, side, gap)
        for way in _BESIDE_A_BEAM:
            yield beside(text, at, way, 6)
    outwards = unit(at - stage.middle)
    openings = sorted(
        stage.openings(name), key=lambda gap: -min(gap[0], 130) - 35 * dot(gap[1], outwards)
    )
    ways = [way for width, way in openings if width > 25]
    close = [beside(text, at, way, gap) for way in ways for gap in (4.0, 6.0, 8.5)]
    yield from chain(standing_alone(stage.canvas, text, close), close)
    yield from around(text, at, outwards, (3.5, 6.0))
    yield from _along_members(stage, text, name)
    yield from around(text, at, outwards, (8.5,))
    yield from (beside(text, at, way, gap) for way in ways for gap in (11.0, 14.0))
    yield from around(text, at, outwards, (14.0, 18.0))


def draw_key(stage: Stage) -> None:
    """Say what the weights of line mean, below a figure of member forces."""
    states = [s for s in _STATES if any(bar.state == s for bar in stage.sketch.bars)]
    if not states:
        return
    key, x = Canvas(), 0.0
    for state in states:
        text = words("zero force" if state == "zero" else state, SMALL)
        key.line((x, x + 16), _state_pen(state, stage.dense))
        key.write(text, complex(x + 21 + text.width / 2, 0))
        x += text.width + 33
    below = stage.canvas.bounds.bottom - 11
    stage.canvas.include(key, complex(stage.middle.real - key.bounds.width / 2, below))
