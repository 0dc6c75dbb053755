"""Couples, as curved arrows that open towards the member."""

from collections import Counter
from collections.abc import Iterator

from worked.figures import pens
from worked.figures.lettering import Text
from worked.figures.obstacles import Box
from worked.figures.placing import COMPASS, Spot, Tag, beside
from worked.figures.plane import UP, arc, bearing, dot, heading
from worked.figures.scene import Point
from worked.figures.stage import Stage

_RADIUS = 14.5
_HALF_SWEEP = 112.0


def draw_couples(stage: Stage) -> None:
    drawn: Counter[str] = Counter()
    for turn in stage.sketch.turns:
        at, sense = stage.at[turn.at], 1 if turn.anticlockwise else -1
        radius = _RADIUS + 7 * drawn[turn.at]
        drawn[turn.at] += 1
        crown = max(COMPASS, key=lambda way: _merit(stage, turn.at, way, sense))
        head = 57.3 * pens.FORCE.head / radius
        start = bearing(crown) - sense * _HALF_SWEEP
        curve = arc(at, radius, start, sense * (2 * _HALF_SWEEP - head))
        stage.canvas.curve(curve, pens.FORCE)
        tip = at + radius * crown * heading(sense * (_HALF_SWEEP + 1))
        stage.canvas.arrow(curve[-1], tip, pens.FORCE)
        text = stage.letter.brief(turn.label)
        anchor = at + radius * crown * heading(-sense * 45)
        stage.tags.append(Tag(text, anchor, _round_arc(text, at, radius, crown)))


def _merit(stage: Stage, name: str, crown: Point, sense: int) -> float:
    """The arc should face away from the members, with its head and tail clear of all lines."""
    members = sum(dot(ray.way, crown) for ray in stage.rays[name] if ray.reach is None)
    head = stage.clearance(name, crown * heading(sense * (_HALF_SWEEP - 12)))
    tail = stage.clearance(name, crown * heading(-sense * _HALF_SWEEP))
    tip = stage.at[name] + crown * heading(sense * (_HALF_SWEEP - 12)) * _RADIUS
    if stage.sketch.spreads and Box(tip, 1, 1).hits(stage.canvas.of_kind("band")):
        head = -10
    return min(head, 28) + min(tail, 12) / 2 - 25 * members + 4 * dot(crown, UP)


def _round_arc(text: Text, at: Point, radius: float, crown: Point) -> Iterator[Spot]:
    # Labels are wide, so they sit best above or below.
    ways = sorted(COMPASS, key=lambda way: -dot(way, crown) - 0.4 * abs(way.imag))
    for count, gap in ((9, 3.0), (11, 6.0), (16, 10.0), (11, 16.0)):
        for way in ways[:count]:
            yield beside(text, at, way, radius + gap)
