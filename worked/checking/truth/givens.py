"""What a student may work out from the question alone: resultants, arms, lengths and angles."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, islice, pairwise

from worked.checking.reading.units import Dimension
from worked.checking.truth.quantity import Point, Quantity, between, cross, incline, unit
from worked.checking.truth.structure import AXES, Structure
from worked.problem.model import DistributedLoad, label_of
from worked.statics.bodies import resultants
from worked.statics.free_body import Action
from worked.statics.loading import Piece, joined

_MOST_PAIRS = 2000


@dataclass(frozen=True, eq=False)
class Load:
    """A point load, a couple, or the resultant of a rectangle or triangle of distributed load."""

    key: str
    size: float
    at: Point
    way: Point | None
    place: tuple[str, ...]
    """Its point, or the two ends of its block."""
    anticlockwise: bool = True
    height: float = 0.0
    extent: float = 0.0
    triangular: bool = False
    run: float = 0.0
    """The length of member under a block, which on plan is more than its `extent`."""

    def moment(self, centre: Point) -> float:
        if self.way is None:
            return self.size if self.anticlockwise else -self.size
        return self.size * cross(between(centre, self.at), self.way)


def load_of(action: Action, structure: Structure) -> Load:
    number = structure.number
    way = structure.point(action.direction.unit) if action.direction else None
    common = (action.key, number(action.size), structure.point(action.at), way)
    if not action.block:
        return Load(*common, (action.point or "",), action.anticlockwise)
    piece, block = action.block.piece, action.block
    shape = (number(block.height), number(piece.extent), block.triangular, number(piece.run.length))
    return Load(*common, (piece.start, piece.end), True, *shape)


def given(label: str, dimension: Dimension, value: float, *place: str) -> Quantity:
    return Quantity(f"{label}={value:.9g}", label, dimension, abs(value), member=place)


class Givens:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure

    @cached_property
    def loads(self) -> list[Load]:
        """Each load once."""
        actions = self.structure.bodies.whole.actions
        return [load_of(action, self.structure) for action in actions if action.role == "load"]

    @cached_property
    def blocks(self) -> list[Load]:
        """The resultants of distributed load, in each way that it is usually divided."""
        pieces = self.structure.bodies.pieces
        return [
            load_of(action, self.structure)
            for piece in dict.fromkeys([*joined(pieces), *pieces])
            for action in resultants(piece)
        ]

    @cached_property
    def lumps(self) -> list[Load]:
        """Trapezia, and runs of neighbouring loads, each taken as one force."""
        pieces: list[Piece] = self.structure.bodies.pieces
        found = []
        for first in range(len(pieces)):
            run: list[Load] = []
            for last in range(first, min(first + 4, len(pieces))):
                if last > first and pieces[last].start != pieces[last - 1].end:
                    break
                run += [load_of(action, self.structure) for action in resultants(pieces[last])]
                if len(run) > 1 and all(load.way == run[0].way for load in run):
                    size = sum(load.size for load in run)
                    x, y = (sum(part.size * part.at[n] for part in run) / size for n in (0, 1))
                    place = (pieces[first].start, pieces[last].end)
                    extent = sum(self.structure.number(p.extent) for p in pieces[first : last + 1])
                    peaked = len(run) == 2 > last - first > 0 and all(
                        part.triangular for part in run
                    )
                    height = run[0].height if peaked else 0.0
                    found.append(
                        Load(
                            run[0].key,
                            size,
                            (x, y),
                            run[0].way,
                            place,
                            True,
                            height,
                            extent,
                            peaked,
                        )
                    )
        return found

    @cached_property
    def forces(self) -> list[Quantity]:
        """Loads, their components, and their totals."""
        found = []
        for load in dict.fromkeys([*self.blocks, *self.lumps, *self.loads]):
            where = f"at {load.place[0]}" if len(load.place) == 1 else f"on {label_of(load.place)}"
            shares = {1.0, *map(abs, load.way)} - {0.0} if load.way else set()
            found += [
                given(f"the load {where}", "force", load.size * s, *load.place) for s in shares
            ]
        spread = [load for load in self.loads if load.extent]
        for loads in (self.loads, spread, [load for load in self.loads if not load.extent]):
            for n in (0, 1):
                parts = [load.size * load.way[n] for load in loads if load.way]
                totals = {
                    sum(parts),
                    sum(p for p in parts if p > 0),
                    sum(p for p in parts if p < 0),
                }
                found += [given("the total load", "force", total) for total in totals if total]
        return found

    @cached_property
    def combined(self) -> list[Quantity]:
        """The resultant of the loads at each point, and where that of all the loads acts."""
        at: dict[tuple[str, ...], complex] = defaultdict(complex)
        for load in self.loads:
            at[load.place] += load.size * complex(*load.way) if load.way else 0
        found = [given("a resultant", "force", abs(force), *place) for place, force in at.items()]
        for support in self.structure.supports if self.total.value else ():
            moment = sum(load.moment(self.structure.points[support]) for load in self.loads)
            found.append(given("a distance", "length", moment / self.total.value))
        return found

    def net_at(self, support: str) -> list[Quantity]:
        """Its reaction less the load that stands on it."""
        reaction = self.structure.quantities[f"reaction.{support}.y"].value
        here = (load for load in self.loads if load.place == (support,))
        net = reaction + sum(load.size * load.way[1] for load in here if load.way)
        return [given(f"the net force at {support}", "force", net, support)]

    @cached_property
    def total(self) -> Quantity:
        """The downward load, which the vertical reactions balance."""
        value = -sum(load.size * load.way[1] for load in self.loads if load.way)
        return Quantity("total", "the total load", "force", value, "resultant")

    @cached_property
    def intensities(self) -> list[Quantity]:
        found = []
        for piece in self.structure.bodies.pieces:
            first, last = map(self.structure.number, (piece.first, piece.last))
            for value in {first, last, last - first, (first + last) / 2} - {0.0}:
                found.append(given("the intensity", "intensity", value, piece.start, piece.end))
        return found

    def moments(self, about: str) -> list[Quantity]:
        """Of the loads: each one's, and their totals."""
        centre = self.structure.points[about]
        each = [load.moment(centre) for load in self.loads]
        totals = (sum(each), sum(m for m in each if m > 0), sum(m for m in each if m < 0))
        label = f"the moment of the loads about {about}"
        for q in self.structure.quantities.values():
            if q.kind == "reaction" and q.way:
                each.append(q.value * cross(between(centre, self.structure.points[q.point]), q.way))
        return [given(label, "moment", moment) for moment in (*totals, *each) if moment]

    @cached_property
    def lengths(self) -> list[Quantity]:
        """Distances across and up between points and centroids, and the members' lengths."""
        points = self.structure.points
        places = [*points.values(), *(load.at for load in (*self.blocks, *self.lumps))]
        values = {math.dist(a, b) for a, b in islice(combinations(places, 2), _MOST_PAIRS)}
        values |= {math.dist(points[a], points[b]) for a, b in self.structure.bodies.links}
        for n in (0, 1):
            stations = sorted({round(place[n], 12) for place in places})
            values |= {b - a for a, b in islice(combinations(stations, 2), _MOST_PAIRS)}
        return [given("a distance", "length", value) for value in sorted(values) if value]

    @cached_property
    def arms(self) -> list[Quantity]:
        """Square distances from points to sloping members, and to where such members meet."""
        points = self.structure.points
        lines = [(points[a], unit(between(points[a], points[b]))) for a, b in self._sloping[:30]]
        level = {(0.0, y) for _, y in points.values()}
        centres = list(points.values())[:40]
        for (at, way), (other, along) in combinations([*lines, *((p, (1, 0)) for p in level)], 2):
            if abs(cross(way, along)) > 1e-9:
                reach = cross(between(at, other), along) / cross(way, along)
                centres.append((at[0] + reach * way[0], at[1] + reach * way[1]))
        centres = list({(round(x, 9), round(y, 9)) for x, y in centres})[:80]
        values = {abs(cross(between(at, centre), way)) for at, way in lines for centre in centres}
        values |= {abs(c[n] - p[n]) for c in centres for p in centres[:40] for n in (0, 1)}
        return [given("a lever arm", "length", value) for value in values if value > 1e-9]

    @cached_property
    def _sloping(self) -> list[tuple[str, str]]:
        points = self.structure.points
        links = self.structure.bodies.links
        return [(a, b) for a, b in links if all(between(points[a], points[b]))]

    @cached_property
    def inclines(self) -> list[float]:
        """Of whatever slopes: members, loads and reactions."""
        points, problem = self.structure.points, self.structure.problem
        ways = [between(points[a], points[b]) for a, b in self._sloping]
        for member in problem.members:
            ways += [between(points[a], points[b]) for a, b in combinations(member.points[:12], 2)]
        ways += [load.way for load in self.loads if load.way]
        ways += [self.structure.point(s.line.slope) for s in problem.supports if s.line]
        return sorted({round(incline(way), 11) for way in ways if all(way)})

    @cached_property
    def angles(self) -> list[Quantity]:
        return [given("an angle", "angle", angle) for angle in self._angles()]

    def _angles(self) -> Iterator[float]:
        forces = self.structure.quantities.values()
        resultant = [incline(q.way) for q in forces if q.family == "resultant" and q.way]
        for angle in (*self.inclines, *resultant):
            yield from (angle, 90 - angle)
        for angle in (*self.inclines, *resultant):
            yield from (
                180 - angle,
                90 + angle,
                180 + angle,
                360 - angle,
                2 * angle,
                180 - 2 * angle,
            )
        for a, b in combinations(self.inclines[:12], 2):
            yield from (b - a, a + b, 180 - a - b, 180 - b + a, abs(90 - a - b), 90 - b + a)
        yield 90.0

    @cached_property
    def ratios(self) -> list[Quantity]:
        """Sines, cosines and tangents of the slopes."""
        found = []
        for angle in map(math.radians, self.inclines):
            values = (math.sin(angle), math.cos(angle), math.tan(angle), 1 / math.tan(angle))
            found += [given("a slope", "number", value) for value in values]
        return found

    @cached_property
    def counts(self) -> list[Quantity]:
        """The numbers in a determinacy count."""
        problem = self.structure.problem
        reactions = sum(a.role == "reaction" for a in self.structure.bodies.whole.actions)
        counts = {len(problem.members), len(self.structure.bodies.links), len(problem.points)}
        counts |= {reactions, len(problem.hinges)}
        return [given("a count", "number", count) for count in counts]

    @cached_property
    def areas(self) -> list[Quantity]:
        """Under the shear diagram, between one key point and the next."""
        found = []
        for curve in self.structure.diagrams.curves:
            stations = (0.0, *curve.zeros("shear"), curve.length)
            for a, b in pairwise(curve.at("moment", s) for s in stations):
                found.append(given("an area under the shear diagram", "moment", b - a))
        return found

    @cached_property
    def at_peaks(self) -> list[Quantity]:
        """The load's intensity where the shear is zero, and its growth up to there."""
        peaks = self.structure.diagrams.peaks
        values = (curve.at(what, s) for curve, s in peaks for what in ("intensity", "rise"))
        return [given("the intensity where the shear is zero", "intensity", v) for v in values if v]

    def components(self, force: Quantity, axis: str) -> Quantity:
        assert force.way
        share = force.way[axis == "y"]
        word = AXES["y" if axis == "y" else "x"][0]
        label = f"the {word} component of {force.label}"
        return Quantity(f"{force.key}.{axis}", label, "force", abs(share * force.value), "free")

    def coefficient(self, force: Quantity) -> Quantity:
        length = math.dist(*(self.structure.points[force.member[end]] for end in (0, -1)))
        label = f"the tension coefficient of {label_of(force.member)}"
        return Quantity(f"{force.key}.t", label, "intensity", force.value / length, "free")

    @cached_property
    def has_spread_load(self) -> bool:
        return any(isinstance(load, DistributedLoad) for load in self.structure.problem.loads)
