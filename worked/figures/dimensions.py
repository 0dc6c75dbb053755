"""Dimension chains, outside everything else: x below, y at the freer side or at both."""

from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from sympy import Expr

from worked.exact.numbers import total
from worked.figures import pens
from worked.figures.centres import drawn_at
from worked.figures.lettering import Lettering, Text, measured
from worked.figures.obstacles import Obstacle, blocked
from worked.figures.placing import Spot, Tag, beside, place_all
from worked.figures.plane import DOWN, LEFT, RIGHT, UP, dot, is_sloping
from worked.figures.scene import Point, Span
from worked.figures.stage import Stage
from worked.trace.expression import Num

SIZE = 8.5
_LONG_RUN = 7
_OVERSHOOT = 3.0
_ABOUT_AS_NEAR = 70.0
_OWN = 56.0
"""A label this near to a point is its name, or belongs to one of its arrows."""


class _Station(NamedTuple):
    """One coordinate, and the points on the page that have it."""

    value: float
    exact: Expr
    points: list[Point]


class _Bay(NamedTuple):
    first: _Station
    last: _Station
    text: Text


class _Chain(NamedTuple):
    """It runs `along` an axis, `distance` from it on the side `out`."""

    along: Point
    out: Point
    distance: float

    def foot(self, station: _Station) -> Point:
        return self.along * dot(station.points[0], self.along) + self.out * self.distance

    def nearest(self, station: _Station) -> Point:
        return max(station.points, key=lambda p: dot(p, self.out))


def draw_dimensions(stage: Stage) -> None:
    sketch, unit = stage.sketch, stage.sketch.dimension_unit
    if unit is None:
        return
    bounds, (no_x, no_y) = stage.canvas.bounds, _implied(stage)
    located = [(place.name, place.at, stage.at[place.name]) for place in sketch.places]
    located += [("", c.at, stage.view(drawn_at(sketch, c))) for c in sketch.centres]
    across = _stations([(v.floats[0], v.x, p) for name, v, p in located if name not in no_x])
    upwards = _stations([(v.floats[1], v.y, p) for name, v, p in located if name not in no_y])
    drawn = list(stage.canvas.obstacles)
    if len(across) > 1:
        bays = _bays(across, RIGHT, stage.letter, unit)
        _draw_chain(stage, _Chain(RIGHT, DOWN, 15 - bounds.bottom), bays, drawn)
    if len(upwards) > 1:
        sides = _Chain(UP, RIGHT, bounds.right + 11), _Chain(UP, LEFT, 11 - bounds.left)
        for chain, stations in _shared_out(upwards, sides, drawn):
            _draw_chain(stage, chain, _bays(stations, UP, stage.letter, unit), drawn)


def _shared_out(
    stations: list[_Station], sides: tuple[_Chain, _Chain], drawn: list[Obstacle]
) -> list[tuple[_Chain, list[_Station]]]:
    """One side takes every height if it can; else each takes those of the points that face it."""
    seen = [[not _hiding(side, s, drawn) for s in stations] for side in sides]
    detours = [[_detour(side, s, drawn) for s in stations] for side in sides]
    either = sum(map(any, zip(*seen, strict=True)))
    if serving := [i for i in (0, 1) if sum(seen[i]) == either]:
        return [(sides[min(serving, key=lambda i: sum(detours[i]) + i)], stations)]
    owned = [
        {
            k
            for k in range(len(stations))
            if (not seen[i][k], detours[i][k] - _ABOUT_AS_NEAR)
            < (not seen[1 - i][k], detours[1 - i][k])
        }
        for i in (0, 1)
    ]
    if not owned[0] & owned[1]:
        # The two chains need a level in common, and the top is in sight from both sides.
        owned = [indices | {len(stations) - 1} for indices in owned]
    chains = [
        (side, [stations[k] for k in sorted(own)]) for side, own in zip(sides, owned, strict=True)
    ]
    return [(side, own) for side, own in chains if len(own) > 1]


def _hiding(chain: _Chain, station: _Station, drawn: list[Obstacle]) -> list[float]:
    """How far from the chain each member is that stands between it and a station."""
    foot, place = chain.foot(station), chain.nearest(station)
    met = blocked(foot, place, 0.1, (obstacle for obstacle in drawn if obstacle.kind == "bar"))
    return [enters for enters, leaves in met if leaves < abs(place - foot) - 1]


def _detour(chain: _Chain, station: _Station, drawn: list[Obstacle]) -> float:
    """The length of an extension line, and more for each label in its way."""
    foot, place = chain.foot(station), chain.nearest(station)
    labels = (
        obstacle
        for obstacle in drawn
        if obstacle.kind == "label" and obstacle.right - obstacle.left > 12
    )
    return abs(place - foot) + 30 * len(blocked(foot, place, 1.5, labels))


def _implied(stage: Stage) -> tuple[set[str], set[str]]:
    """Places part way along a straight member whose x, and whose y, is no lever arm and follows
    from the other."""
    sketch = stage.sketch
    joined = {place.name for place in sketch.places if place.pin} | {s.at for s in sketch.supports}
    loose = {name for name in stage.at if name not in joined and stage.is_passed_through(name)}
    sloping = {name for name in loose if is_sloping(stage.rays[name][0].way)}
    loads = [(arrow.at, arrow.direction) for arrow in sketch.arrows]
    loads += [(at, load.direction) for load in sketch.spreads for at in (load.start, load.end)]
    sideways = {at for at, direction in loads if direction.slope.x != 0}
    upright = {at for at, direction in loads if direction.slope.y != 0}
    return sloping & sideways - upright, sloping - sideways


def _stations(coordinates: list[tuple[float, Expr, Point]]) -> list[_Station]:
    coordinates.sort(key=lambda c: c[0])
    noise = 1e-9 * (coordinates[-1][0] - coordinates[0][0])
    stations: list[_Station] = []
    for value, exact, at in coordinates:
        if stations and value - stations[-1].value <= noise:
            stations[-1].points.append(at)
        else:
            stations.append(_Station(value, exact, [at]))
    return stations


def _bays(stations: list[_Station], along: Point, letter: Lettering, unit: str) -> list[_Bay]:
    """Each gap with its length; a run of equal gaps as one, if it is long or they are narrow."""

    def length(first: _Station, last: _Station) -> Text:
        return letter(Num(total((last.exact, -first.exact)), "given", unit), SIZE)

    bays = []
    for _, group in groupby(pairwise(stations), lambda gap: f"{gap[1].value - gap[0].value:.8g}"):
        run = list(group)
        each = length(*run[0])
        room = dot(run[0][1].points[0] - run[0][0].points[0], along)
        narrow = room < (each.width if along == RIGHT else each.height) + 4
        if len(run) >= _LONG_RUN or (narrow and len(run) > 2):
            first, last = run[0][0], run[-1][1]
            count, whole = Span(f"{len(run)} × "), length(first, last)
            spans = (count, *_bracketed(each), Span(" = "), *whole.spans)
            bays.append(_Bay(first, last, measured(spans, SIZE)))
        else:
            bays += [_Bay(first, last, each) for first, last in run]
    return bays


def _bracketed(text: Text) -> tuple[Span, ...]:
    is_sum = " + " in text.plain or " − " in text.plain
    return (Span("("), *text.spans, Span(")")) if is_sum else text.spans


def _draw_chain(stage: Stage, chain: _Chain, bays: list[_Bay], drawn: list[Obstacle]) -> None:
    canvas, out, foot = stage.canvas, chain.out, chain.foot
    # An extension line may pass one member of a frame; inside a truss it would look like a bar.
    passes = 0 if all(place.pin for place in stage.sketch.places) else 1
    canvas.line((foot(bays[0].first), foot(bays[-1].last)), pens.THIN)
    for station in (bays[0].first, *(bay.last for bay in bays)):
        end, reach = foot(station), _reach(chain, station, drawn, passes)
        canvas.broken_line(end + out * _OVERSHOOT, end - out * reach, pens.EXTENSION, drawn)
        canvas.line((end - (2 + 2j), end + (2 + 2j)), pens.OUTLINE)
    spans = [(text, foot(a), foot(b)) for a, b, text in bays]
    narrow = [text.width + 3 > abs(b - a) for text, a, b in spans]
    many_narrow = sum(this and following for this, following in pairwise(narrow)) > 3
    tags = []
    for text, a, b in spans:
        spots = _below(text, a, b, many_narrow) if out == DOWN else _aside(text, a, b, out)
        tags.append(Tag(text, (a + b) / 2, spots))
    place_all(canvas, tags)


def _reach(chain: _Chain, station: _Station, drawn: list[Obstacle], passes: int) -> float:
    """An extension line stops at the structure, or at the labels and arrows of its own point."""
    foot, place = chain.foot(station), chain.nearest(station)
    length, members = abs(place - foot), _hiding(chain, station, drawn)
    stops = [(members[0] if len(members) > passes else length) - 4]
    # A level line that ends close to a number reads as its minus sign.
    gap = 3.5 if chain.out == DOWN else 9.0
    for enters, leaves in blocked(foot, place, 1.5, (o for o in drawn if o.kind == "label")):
        if length - leaves < _OWN:
            stops.append(enters - gap)
    return max(3.0, min(stops))


def _below(text: Text, a: Point, b: Point, many_narrow: bool) -> Iterator[Spot]:
    """Within its bay; or else under the chain, staggered, or on end if there are many."""
    middle, gap = (a + b) / 2, _OVERSHOOT + 1.5
    if text.width + 3 <= abs(b - a):
        yield beside(text, middle, UP, 1.6)
    if many_narrow:
        yield middle + DOWN * (gap + text.width / 2), UP
        return
    for drop in (0.0, text.height + 2):
        yield beside(text, middle, DOWN, gap + drop)
    for shift in (-0.4, 0.4):
        yield beside(text, middle + shift * text.width, DOWN, gap)


def _aside(text: Text, a: Point, b: Point, out: Point) -> Iterator[Spot]:
    middle = (a + b) / 2
    if 38 < text.width < abs(b - a) + 12:
        yield middle + out * (text.height / 2 + 2), UP
    for shift in (0.0, -0.4j, 0.4j):
        yield beside(text, middle + shift * text.height, out, _OVERSHOOT + 1.5)
