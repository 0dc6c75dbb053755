"""The parts of a frame, each drawn on its own and then moved just clear of the others."""

import math
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, combinations, permutations

from worked.figures.canvas import BORDER, Canvas
from worked.figures.footprints import CELL, Footprint, moved, row_above
from worked.figures.lettering import Lettering
from worked.figures.placing import add_notes
from worked.figures.plane import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    bearing,
    bounds_of,
    dot,
    heading,
    point,
    unit,
)
from worked.figures.scene import Point
from worked.figures.sizing import proportions_of
from worked.figures.stage import Stage
from worked.figures.structures import draw_sketch, stage_of
from worked.figures.view import Room, View, fitted
from worked.trace.sketch import Exploded

_ROUNDS = 20
_GAP = 3
"""Cells between two joints."""
_NESTING = 1.2
"""A row of joints may be this much wider than the page, as they nest at different levels."""
_MOST_PUSHED = 10
"""More members than this cannot keep the frame's shape on one page."""


@dataclass
class _Part:
    stage: Stage
    footprint: Footprint
    at: Point
    """Its corner, in cells from the left margin."""

    @property
    def is_joint(self) -> bool:
        return not self.stage.sketch.bars

    @property
    def has_arms(self) -> bool:
        return self.is_joint and len(self.stage.at) > 1

    def after(self, step: Point, columns: int) -> Point:
        """Where a step would take it, without leaving the page."""
        to = self.at + step
        return complex(min(max(to.real, 0), columns - self.footprint.columns), to.imag)


def exploded_figure(exploded: Exploded, letter: Lettering, room: Room) -> Canvas:
    def draw(view: View) -> Canvas:
        stages = [stage_of(part, letter, view) for part in exploded.parts]
        canvas = _arranged(stages, room.width)
        add_notes(canvas, view.to_scale)
        return canvas

    shape = proportions_of(exploded.parts, letter).with_true_angles()
    # The height is set by the arrows between the parts, which no scale makes smaller.
    margins = Room(230.0 + 45 * _lie_end_to_end(exploded), 230.0)
    return fitted(draw, shape, Room(room.width, max(room.height, 520.0)), margins)


def _lie_end_to_end(exploded: Exploded) -> bool:
    """Whether two members follow one another across the page, with arrows between them."""
    extents = (bounds_of(point(p.at) for p in part.places) for part in exploded.parts)
    wide = [extent for extent in extents if extent.width > extent.height]
    return any(a.right == b.left for a, b in permutations(wide, 2))


def _arranged(stages: list[Stage], width: float) -> Canvas:
    """Members keep the frame's shape; pins take the nearest room, and joints go above."""
    footprints = [Footprint.of(draw_sketch(stage, width)) for stage in stages]
    columns = max(int((width - 2 * BORDER) / CELL), *(f.columns for f in footprints))
    middle = bounds_of(p for stage in stages for p in stage.at.values()).centre
    parts = []
    for stage, footprint in zip(stages, footprints, strict=True):
        parts.append(_Part(stage, footprint, (footprint.corner - middle) / CELL + columns / 2))
        parts[-1].at = parts[-1].after((stage.middle - middle) * 0.2 / CELL, columns)
    members = [part for part in parts if not part.is_joint]
    if len(members) <= _MOST_PUSHED:
        _push_apart(members, columns)
    taken, settled = 0, [part for part in parts if not part.has_arms]
    for part in sorted(
        settled, key=lambda part: (part.is_joint, -part.footprint.cells.bit_count())
    ):
        if part.is_joint:
            part.at = part.after(_drift(part, members), columns)
        outwards = heading(45 * round(bearing(part.stage.middle - middle + UP * 20) / 45))
        part.at = _nearest_free(part, columns, taken, outwards)
        taken |= moved(part.footprint.halo, part.at)
    joints = [part for part in parts if part.has_arms]
    for joint in joints:
        outwards = (joint.stage.middle - middle).real * 0.3 / CELL
        joint.at = joint.after(_drift(joint, members) + outwards, columns)
    _set_above(joints, columns, taken)
    whole = Canvas()
    for part in parts:
        whole.include(part.stage.canvas, part.at * CELL - part.footprint.corner)
    return whole


def _set_above(joints: list[_Part], columns: int, taken: int) -> None:
    for row in _rows(joints, columns):
        _spread(row, columns)
        for joint in row:
            joint.at = _lowered(joint, taken)
            taken |= moved(joint.footprint.halo, joint.at)


def _rows(joints: list[_Part], columns: int) -> list[list[_Part]]:
    """As many to a row as will fit, the lowest joints first."""
    rows: list[list[_Part]] = []
    for joint in sorted(joints, key=lambda joint: joint.stage.middle.imag):
        if not rows or sum(j.footprint.columns for j in (*rows[-1], joint)) > _NESTING * columns:
            rows.append([])
        rows[-1].append(joint)
    return rows


def _spread(row: list[_Part], columns: int) -> None:
    """Part a row sideways, by the mean of pushing it from the left and from the right."""
    row = sorted(row, key=lambda joint: joint.stage.middle.real)
    spare = columns - sum(joint.footprint.columns for joint in row)
    gap = min(_GAP, spare // max(len(row) - 1, 1))
    before = list(accumulate((joint.footprint.columns + gap for joint in row), initial=0))
    wishes = [joint.at.real - used for joint, used in zip(row, before, strict=False)]
    for i, joint in enumerate(row):
        shift = (max(wishes[: i + 1]) + min(wishes[i:])) / 2
        shift = min(max(shift, 0), columns + gap - before[-1])
        joint.at = complex(max(0, before[i] + math.floor(shift)), round(joint.at.imag))


def _lowered(joint: _Part, taken: int) -> Point:
    """Let down from above until it rests on another part, or reaches its own level."""
    at = complex(joint.at.real, max(row_above(taken), joint.at.imag))
    while at.imag > joint.at.imag and not moved(joint.footprint.cells, at + DOWN) & taken:
        at += DOWN
    return at


def _push_apart(parts: list[_Part], columns: int) -> None:
    """Both of two parts that touch give way, so that a symmetric frame stays symmetric."""
    for _ in range(_ROUNDS):
        partings = [(a, b, _parting(a, b, columns)) for a, b in combinations(parts, 2)]
        if not any(step for _, _, step in partings):
            return
        for a, b, step in partings:
            if step:
                # Short steps, since each part may be pushed by several others.
                step = unit(step) * min(abs(step), 3.0)
                a.at, b.at = a.after(-step, columns), b.after(step, columns)


def _parting(a: _Part, b: _Part, columns: int) -> Point:
    """The shortest step that parts two, each taking it its own way. Nought if they are apart."""
    apart = b.stage.middle - a.stage.middle
    # Members that cross at their middles part sideways.
    away = unit(apart) if abs(apart) > 1 else RIGHT
    for step in _steps_apart(round(bearing(away) / 15) * 15):
        cells = moved(a.footprint.cells, a.after(-step, columns))
        if not cells & moved(b.footprint.halo, b.after(step, columns)):
            return step
    return away


@cache
def _steps_apart(degrees: int) -> list[Point]:
    """Cheapest first: straight apart, and sideways, cost least."""
    away = heading(degrees)
    ways = [away, *(axis for axis in (RIGHT, UP, LEFT, DOWN) if dot(axis, away) > -0.01)]
    steps = [way * length for way in ways for length in (1, 2, 3, 5, 7, 10, 14, 20)]
    steps.sort(key=lambda step: 3 * abs(step) - 2.3 * dot(step, away) + 0.4 * abs(step.imag))
    return [0j, *steps]


def _drift(joint: _Part, members: list[_Part]) -> Point:
    """How far the joint has yet to go to follow the members that meet it."""

    def travel(part: _Part) -> Point:
        return part.at - part.footprint.corner / CELL

    name = joint.stage.sketch.places[0].name
    meeting = [travel(member) for member in members if name in member.stage.at]
    return sum(meeting) / len(meeting) - travel(joint) if meeting else 0j


def _nearest_free(part: _Part, columns: int, taken: int, outwards: Point) -> Point:
    start = complex(round(part.at.real), round(part.at.imag))
    last = columns - part.footprint.columns
    if not moved(part.footprint.cells, start) & taken:
        return start
    for step in _steps(outwards):
        to = start + step
        if 0 <= to.real <= last and not moved(part.footprint.cells, to) & taken:
            return to
    return complex(start.real, row_above(taken))


@cache
def _steps(outwards: Point) -> list[Point]:
    """Nearest first, with a step inwards counted as longer than one outwards."""
    steps = [complex(x, y) for x in range(-40, 41, 2) for y in range(-60, 61, 2)]
    return sorted(steps, key=lambda step: abs(step) - 0.7 * dot(step, outwards))
