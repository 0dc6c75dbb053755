"""The dashed line of a section: straight where that will do, and otherwise winding."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from worked.figures import pens
from worked.figures.lettering import words
from worked.figures.obstacles import segment
from worked.figures.placing import Rank, Tag, around
from worked.figures.plane import (
    bounds_of,
    cross,
    distance_to_segment,
    dot,
    heading,
    segments_cross,
    straight,
    unit,
)
from worked.figures.scene import Point
from worked.figures.stage import Stage

Segment = tuple[Point, Point]
_OVERRUN = 17.0
_TILTS = (0, 90, *(sign * angle for angle in range(10, 90, 10) for sign in (1, -1)))


def draw_section(stage: Stage) -> None:
    if not stage.sketch.cut:
        return
    cut = [(stage.at[a], stage.at[b]) for a, b in _oriented(stage)]
    near = bounds_of(p for bar in cut for p in bar)
    whole = [
        (a, b)
        for a, b in stage.bars
        if (a, b) not in cut
        and (b, a) not in cut
        and max(a.real, b.real) > near.left - 40
        and min(a.real, b.real) < near.right + 40
    ]
    path = _straight_cut(stage, cut, whole) or _winding_cut(cut, whole)
    if _crossings(path, whole):
        # Where members pass over one another there may be no way round: leave gaps at them.
        spared = [segment(a, b, 1.5, "bar") for a, b in whole]
        for a, b in pairwise(path):
            stage.canvas.broken_line(a, b, pens.CUT, spared)
    else:
        stage.canvas.curve(_rounded(path), pens.CUT)
    if stage.sketch.cut_name:
        text = words(stage.sketch.cut_name, italic=True)
        for end, before in ((path[0], path[1]), (path[-1], path[-2])):
            spots = around(text, end, unit(end - before), (3.0, 6.0))
            stage.tags.append(Tag(text, end, spots, Rank.KEY_NAME))


def _oriented(stage: Stage) -> list[tuple[str, str]]:
    """The cut bars, each from the same part of the structure to the other."""
    cut = stage.sketch.cut
    severed = {frozenset(pair) for pair in cut}
    joined = defaultdict(list)
    for bar in stage.sketch.bars:
        crosses = frozenset((bar.start, bar.end)) in severed
        joined[bar.start].append((bar.end, crosses))
        joined[bar.end].append((bar.start, crosses))
    side, waiting = {cut[0][0]: True}, [cut[0][0]]
    while waiting:
        name = waiting.pop()
        for other, crosses in joined[name]:
            if other not in side:
                side[other] = side[name] != crosses
                waiting.append(other)
    return [(a, b) if side.get(a, True) else (b, a) for a, b in cut]


def _crossings(path: Sequence[Point], bars: Sequence[Segment]) -> int:
    return sum(segments_cross(p, q, a, b) for p, q in pairwise(path) for a, b in bars)


def _straight_cut(stage: Stage, cut: list[Segment], whole: list[Segment]) -> list[Point] | None:
    """The line that passes farthest from the joints, but level or upright for choice."""
    choices = []
    for tilt in _TILTS:
        normal = heading(tilt)
        if dot(cut[0][1] - cut[0][0], normal) < 0:
            normal = -normal
        low, high = max(dot(a, normal) for a, _ in cut), min(dot(b, normal) for _, b in cut)
        if high - low < (1 if stage.dense else 14):
            continue
        for share in (0.5, 0.35, 0.65):
            level, along = low + (high - low) * share, normal * 1j
            meetings = [a + (b - a) * (level - dot(a, normal)) / dot(b - a, normal) for a, b in cut]
            meetings.sort(key=lambda p: dot(p, along))
            first, last = meetings[0], meetings[-1]
            before, after = _overrun(first, -along, whole), _overrun(last, along, whole)
            if before and after and not _crossings((first, last), whole):
                path = [first - along * before, last + along * after]
                if tilt in (0, 90):
                    return path
                choices.append((high - low, path))
                break
    return max(choices, key=lambda choice: choice[0])[1] if choices else None


def _overrun(end: Point, way: Point, whole: list[Segment]) -> float:
    """How far the line may run on past its last bar and still stop short of any other."""
    clear = (n for n in (_OVERRUN, 9.0) if not _crossings((end, end + way * (n + 7)), whole))
    return next(clear, 0.0)


def _winding_cut(cut: list[Segment], whole: list[Segment]) -> list[Point]:
    """Cross each bar squarely, with the same part always on the left hand."""
    bars = [*cut, *whole]
    gates = [_gate(a, b, bars) for a, b in cut]
    paths = [_through(gates, first, bars) for first in range(min(len(gates), 8))]
    return min(paths, key=lambda path: (_crossings(path, bars), _length(path)))


def _length(path: Sequence[Point]) -> float:
    return sum(abs(b - a) for a, b in pairwise(path))


def _gate(a: Point, b: Point, bars: list[Segment]) -> Segment:
    """A short step across a bar, where there is most room for one."""

    def room(p: Point) -> float:
        others = (distance_to_segment(p, *bar) for bar in bars if bar != (a, b))
        return min(others, default=20.0)

    middle = max((a + (b - a) * t for t in (0.5, 0.35, 0.65)), key=lambda p: min(room(p), 12.0))
    step = unit(b - a) * 1j * min(9.0, 0.6 * room(middle) + 0.1)
    return middle - step, middle + step


def _through(gates: list[Segment], first: int, bars: list[Segment]) -> list[Point]:
    path, waiting = list(gates[first]), gates[:first] + gates[first + 1 :]
    while waiting:
        links = [(_link(path[-1], gate[0], bars), gate) for gate in waiting]
        link, gate = min(links, key=lambda x: (_crossings(x[0], bars), _length(x[0])))
        path += [*link[1:], gate[1]]
        waiting.remove(gate)
    for end, before in ((0, 1), (-1, -2)):
        farther = path[end] + unit(path[end] - path[before]) * (_OVERRUN - 7)
        if not _crossings((path[end], farther), bars):
            path[end] = farther
    return path


def _link(a: Point, b: Point, bars: list[Segment]) -> list[Point]:
    """Straight, or round one corner if a bar is in the way."""
    if not _crossings((a, b), bars):
        return [a, b]
    return next((path for path in _detours(a, b) if not _crossings(path, bars)), [a, b])


def _detours(a: Point, b: Point) -> Iterator[list[Point]]:
    for bulge in (0.25, 0.5, 0.9):
        for share in (0.5, 0.15, 0.85):
            for side in (1, -1):
                yield [a, a + (b - a) * complex(share, side * bulge), b]


def _rounded(path: Sequence[Point]) -> list[Point]:
    curve = [path[0]]
    for before, corner, after in zip(path, path[1:], path[2:], strict=False):
        if cross(corner - before, after - corner):
            into = corner - unit(corner - before) * min(9.0, abs(corner - before) / 2)
            out = corner + unit(after - corner) * min(9.0, abs(after - corner) / 2)
            curve += straight(curve[-1], into)
            curve += [into + (corner - into) * 2 / 3, out + (corner - out) * 2 / 3, out]
    return curve + straight(curve[-1], path[-1])
