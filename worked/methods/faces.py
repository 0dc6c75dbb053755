"""Which face of each member of a frame a positive moment stretches, however it was written."""

from collections.abc import Collection, Iterator
from itertools import combinations, islice, pairwise

from worked.exact.numbers import sign
from worked.methods.working import Working
from worked.problem.model import label_of
from worked.statics.internal import Stretch

_MOST_PATHS = 50


def oriented(
    working: Working, ties: Collection[frozenset[str]]
) -> tuple[list[Stretch], list[Stretch]]:
    """The stretches round a portal, walked with its inside on the right; and all the others,
    walked rightwards or else upwards."""
    by_ends = {frozenset((s.start, s.end)): s for s in working.forces.stretches}
    portal = []
    for a, b in pairwise(_portal(working, ties)):
        stretch = by_ends.pop(frozenset((a, b)))
        portal.append(stretch if stretch.start == a else stretch.reversed())
    others = [s if (sign(s.run.x) or sign(s.run.y)) > 0 else s.reversed() for s in by_ends.values()]
    return portal, others


def _portal(working: Working, ties: Collection[frozenset[str]]) -> list[str]:
    """The way from one foot to another that encloses most, if it has an inside."""
    neighbours = {
        point: [other for other in others if frozenset((point, other)) not in ties]
        for point, others in working.bodies.neighbours.items()
    }
    feet = [support.at for support in working.problem.supports]
    if len(feet) == 1:
        feet += [
            point for point, others in neighbours.items() if len(others) == 1 and point != feet[0]
        ]
        feet = feet if len(feet) == 2 else []
    places = {name: complex(*at.floats) for name, at in working.problem.points.items()}
    best, most = [], 0.0
    for start, goal in combinations(feet, 2):
        for path in islice(_paths(neighbours, start, goal), _MOST_PATHS):
            corners = [places[point] - places[start] for point in path]
            area = sum((a.conjugate() * b).imag for a, b in pairwise(corners))
            size = max(map(abs, corners)) ** 2
            # Every corner must lie to one side of the line that joins the feet.
            heights = [(corners[-1].conjugate() * corner).imag * -area for corner in corners]
            if abs(area) > max(most, 1e-3 * size) and min(heights) > -1e-9 * size * abs(area):
                best, most = path if area < 0 else path[::-1], abs(area)
    return best


def _paths(neighbours: dict[str, list[str]], start: str, goal: str) -> Iterator[list[str]]:
    waiting = [[start]]
    for _ in range(200 * len(neighbours)):
        if not waiting:
            return
        path = waiting.pop()
        if path[-1] == goal:
            yield path
        else:
            waiting += [[*path, point] for point in neighbours[path[-1]] if point not in path]


def faces_of(stretches: list[Stretch]) -> dict[str, tuple[str, ...]]:
    """The labels of stretches outside a portal, by the face on their right."""
    found: dict[str, tuple[str, ...]] = {}
    for stretch in stretches:
        face = "right" if stretch.run.x == 0 else "under"
        found[face] = (*found.get(face, ()), label_of((stretch.start, stretch.end)))
    return found
