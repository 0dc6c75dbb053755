"""Arrows for forces: outside the structure, and never hidden along a member."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from worked.figures import pens
from worked.figures.lettering import Text, measured, words
from worked.figures.obstacles import Box, blocked
from worked.figures.placing import Spot, Tag, around, beside, clear_of_line
from worked.figures.plane import DOWN, UP, angle_between, dot, point, unit
from worked.figures.scene import Point, Span
from worked.figures.stage import Ray, Stage
from worked.trace.sketch import Arrow

_LENGTH = 28.0
_MARKED_LENGTH = 40.0
"""Long enough to carry a slope triangle or an angle."""
_STUB = 11.0
_OFFSET = 8.0
_INSIDE = 2.4
"""The cost of lying inside the structure, where pulling instead of pushing costs 0.6."""


class Shaft(NamedTuple):
    """Where an arrow lies, whichever way it points."""

    arrow: Arrow
    near: Point
    far: Point


class _Berth(NamedTuple):
    """A way that an arrow might lie, and what there is against it."""

    cost: float
    way: Point
    start: float
    offset: Point = 0j


def draw_forces(stage: Stage) -> list[Shaft]:
    """Cut members go first, having no choice of side; then reactions, then loads."""

    def turn(arrow: Arrow) -> tuple[bool, bool, bool]:
        # A force along a beam lies beside it, wherever the others leave room.
        lengthwise = stage.sketch.beam and arrow.direction.slope.y == 0
        return arrow.along is None, lengthwise, arrow.role == "load"

    arrows = sorted(stage.sketch.arrows, key=turn)
    shafts = [_cut_member(stage, a) if a.along is not None else _force(stage, a) for a in arrows]
    for shaft, text in _captions(stage, shafts):
        spots = _near_shaft(stage, text, shaft)
        stage.tags.append(Tag(text, shaft.far + (shaft.near - shaft.far) * 0.25, spots))
    return shafts


def _length(stage: Stage, arrow: Arrow) -> float:
    if arrow.slope or arrow.angle:
        return _MARKED_LENGTH
    if not stage.sketch.bars and any(other.along for other in stage.sketch.arrows):
        return _LENGTH + (3 if arrow.along else _STUB)
    turning = any(turn.at == arrow.at for turn in stage.sketch.turns)
    return _LENGTH + 5 if turning else _LENGTH


def _cut_member(stage: Stage, arrow: Arrow) -> Shaft:
    assert arrow.along is not None
    at, member = stage.at[arrow.at], stage.view.vector(point(arrow.along))
    way, length = unit(member), _length(stage, arrow) * stage.reach
    stub = _STUB
    if stage.sketch.bars:
        stage.bars.append((at, at + member))
        stub = min(max(_STUB, 0.3 * abs(member)), 26.0)
        # Cut members that meet beyond the cut must not run their arrows together.
        length = max(min(length, 0.8 * abs(member) - stub - 2), 0.65 * length)
    stage.canvas.line((at, at + way * stub), pens.MEMBER, kind="bar")
    near, far = at + way * (stub + 2), at + way * (stub + 2 + length)
    pulls = dot(point(arrow.direction.slope), point(arrow.along)) > 0
    stage.canvas.arrow(*((near, far) if pulls else (far, near)), pens.FORCE)
    stage.rays[arrow.at].append(Ray(way))
    return Shaft(arrow, near, far)


def _force(stage: Stage, arrow: Arrow) -> Shaft:
    at, direction = stage.at[arrow.at], unit(point(arrow.direction.slope))
    length = _length(stage, arrow) * stage.reach
    best: tuple[float, _Berth, float] | None = None
    for berth in sorted(_berths(stage, arrow, direction), key=lambda berth: berth.cost):
        if best and best[0] <= berth.cost:
            break
        origin = at + berth.offset
        end = _past_bands(stage, origin, berth.way, berth.start + length, length - 12)
        # A shallow arrow would run a long way through a distributed load.
        allowed = 30 if arrow.role == "load" else 5
        wading = max(0.0, end - berth.start - length - allowed) * abs(berth.way.real) / 20
        cost = berth.cost + wading + _obstruction(stage, origin, berth, end)
        if best is None or cost < best[0]:
            best = cost, berth, end
    assert best is not None
    _, (_, way, start, offset), end = best
    near, far = at + offset + way * start, at + offset + way * end
    pen = pens.FINE_FORCE if stage.dense and arrow.role == "load" else pens.FORCE
    stage.canvas.arrow(*((near, far) if dot(way, direction) > 0 else (far, near)), pen)
    if offset:
        stage.canvas.line((at, at + offset * 1.3), pens.THIN)
        stage.rays[arrow.at].append(Ray(unit(offset + way * _OFFSET), 0.0, 45.0))
    else:
        stage.rays[arrow.at].append(Ray(way, end))
    return Shaft(arrow, near, far)


def _berths(stage: Stage, arrow: Arrow, direction: Point) -> Iterator[_Berth]:
    """Pushing or pulling: at the place, beyond what is already there, or alongside it."""
    at = stage.at[arrow.at]
    gap = stage.pin_radius() + 0.5
    # Degrees wanted. At a member's free end there is room to point well away from it.
    room = (
        42
        if arrow.role == "load" or sum(r.reach is None for r in stage.rays[arrow.at]) != 1
        else 66
    )
    for cost, way in ((0.0, -direction), (0.6, direction)):
        # Above a beam, a reaction would be taken for a load.
        cost += stage.sketch.beam and arrow.role == "reaction" and way.imag > 0.1
        in_line = [r for r in stage.rays[arrow.at] if angle_between(r.way, way) < 11 + r.spread]
        reaches = [ray.reach for ray in in_line]
        if not in_line:
            squeeze = max(0.0, room - stage.clearance(arrow.at, way)) / 16
            yield _Berth(cost + squeeze, way, gap)
        elif all(reaches):
            behind_support = arrow.role == "reaction" and any(ray.spread for ray in in_line)
            start = max(reach or 0.0 for reach in reaches) + (2 if behind_support else 5)
            yield _Berth(cost + (0.2 if behind_support else 2.0 + start / 40), way, start)
        for side in (way * 1j, way * -1j):
            inwards = dot(side, at - stage.middle + UP) < 0
            yield _Berth(cost + 4.0 + 0.3 * inwards, way, 0.0, side * _OFFSET)
            yield _Berth(cost + 7.0 + 0.3 * inwards, way, 0.0, side * _OFFSET * 2.6)


def _obstruction(stage: Stage, origin: Point, berth: _Berth, end: float) -> float:
    if stage.dense:
        return _INSIDE * (dot(berth.way, stage.middle - origin) > 1)
    start = origin + berth.way * (berth.start + (3 if berth.offset else 11))
    path = Box.round_line(start, origin + berth.way * (end + 3), 1.5)
    crosses = path.hits(stage.canvas.of_kind("bar", "line"))
    return 3.0 * crosses + _INSIDE * stage.looks_inwards(origin, berth.way)


def _past_bands(stage: Stage, origin: Point, way: Point, end: float, clear: float) -> float:
    """A point load reaches clear beyond any distributed load that it would end in."""
    if stage.sketch.spreads:
        bands = stage.canvas.of_kind("band")
        for enters, leaves in blocked(origin + way * 6, origin + way * 400, 0.5, bands):
            if enters + 6 < end + 36:
                end = max(end, leaves + 6 + clear)
    return end


def _captions(stage: Stage, shafts: list[Shaft]) -> list[tuple[Shaft, Text]]:
    """Every arrow's label; but on a dense structure, a row of equal loads is labelled once."""
    captions = [(shaft, stage.letter.brief(shaft.arrow.label)) for shaft in shafts]
    loads = [(shaft, text) for shaft, text in captions if shaft.arrow.role == "load"]
    if not stage.dense or len(loads) < 6:
        return captions
    common, count = Counter(text for _, text in loads).most_common(1)[0]
    if count < 0.7 * len(loads) and len(loads) > 40:
        stage.canvas.withheld = True
        others = [(s, text) for s, text in captions if s.arrow.role != "load"]
        return [*others, (loads[len(loads) // 2][0], words(f"{len(loads)} loads"))]
    if count < 0.7 * len(loads):
        return captions
    row = [shaft for shaft, text in loads if text == common]
    others = [(s, text) for s, text in captions if s.arrow.role != "load" or text != common]
    summary = measured((Span(f"{count} loads of "), *common.spans), common.size)
    return [*others, (row[len(row) // 2], summary)]


def _near_shaft(stage: Stage, text: Text, shaft: Shaft) -> Iterator[Spot]:
    """Beyond the outer end, then to either side of it."""
    near, far = shaft.near, shaft.far
    way = unit(far - near)
    sides = sorted((way * 1j, way * -1j), key=lambda s: -dot(s, unit(far - stage.middle) + UP / 2))
    level = abs(way.imag) < 0.2
    if not (level and text.width > 36):
        yield beside(text, far, way, 2.5)
    if level:
        overhang = abs(far - near) - 6
        for shift in (overhang, overhang / 2, 0.0):
            for side in sides:
                centre = far + way * (text.width / 2 - min(shift, text.width))
                yield clear_of_line(text, centre, side, 3.6)
    yield beside(text, far, way, 2.5)
    if len(stage.sketch.arrows) > 12:
        # In a long row of loads, a label to one side could be taken for its neighbour's.
        yield beside(text, far, way, text.height + 4.5)
    for share in (0.15, 0.4):
        for side in sides:
            yield beside(text, far + (near - far) * share, side, 4.0)
    yield beside(text, far, UP if way.imag > 0 else DOWN, 3.0)
    yield from around(text, far, way, (3.5, 7.0))
    for side in sides:
        yield clear_of_line(text, (near + far) / 2, side, 3.0)
    yield beside(text, far, way, text.height + 4.5)
