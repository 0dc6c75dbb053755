"""Internal forces that a name may stand for: at a point, at a distance, at a peak."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from worked.checking.judging.student import Context
from worked.checking.reading.formula import Value
from worked.checking.reading.mentions import Mention, Place
from worked.checking.truth.diagrams import Curve, Diagrams
from worked.checking.truth.quantity import Family, Quantity, same
from worked.checking.truth.structure import Structure

FAMILIES: dict[str, Family] = {"shear": "shear", "moment": "moment", "force": "axial"}
EXTREMES = ("max", "min", "sagging", "hogging")


@dataclass(frozen=True)
class Meaning:
    quantities: tuple[Quantity, ...] = ()
    """Likeliest first."""
    firm: bool = False
    """The name can mean nothing else, so that a line which fits none of them is wrong."""


def _beyond_the_end(inside: Quantity) -> Quantity:
    return Quantity("nothing", f"the {inside.family} beyond the end", inside.dimension, 0)


@dataclass
class Sections:
    structure: Structure
    diagrams: Diagrams
    """The true ones, or the student's own."""
    context: Context

    @property
    def on_beam(self) -> bool:
        return self.structure.problem.kind == "beam"

    def curves(self, member: Place = ()) -> list[Curve]:
        run = self.structure.run_through(member)
        return [c for c in self.diagrams.curves if not member or {c.start, c.end} <= run]

    def of(self, mention: Mention, positions: Sequence[Value] = ()) -> Meaning:
        family = FAMILIES[mention.kind]
        member = mention.place if len(mention.place) > 1 else mention.on
        ends = [self.at(family, c, s) for c in self.curves(member) for s in (0.0, c.length)]
        if len(mention.place) == 1:
            return Meaning(self._at_points(ends, mention.place, mention.detail), firm=True)
        curves = self.curves(member) if family == "moment" else []
        peaks = [self.at(family, curve, s) for curve in curves for s in curve.zeros("shear")]
        peaks = [replace(q, label=q.label.replace("the ", "the peak ", 1)) for q in peaks]
        if mention.detail in EXTREMES:
            return Meaning(self._extremes(mention, peaks, ends), firm=True)
        if mention.detail == "mid":
            return Meaning(tuple(self._middles(family)), firm=True)
        taken = [quantity for x in positions for quantity in self.at_distance(family, *x)]
        if member:
            ends.sort(key=lambda quantity: quantity.point != member[0])
            return Meaning((*taken, *peaks, *ends), firm=True)
        return self._unplaced(mention, taken, peaks, ends)

    def located(self, mention: Mention, position: Value) -> Meaning:
        """A bare M or V at a distance, which may be measured from either end or along a stretch."""
        family, (x, error) = FAMILIES[mention.kind], position
        found = list(self.at_distance(family, x, error))
        for curve in self.curves():
            found += [self.at(family, curve, x, error)] if 0 < x < curve.length else []
        length = sum(curve.length for curve in self.curves())
        if found and family == "shear" and (same(x, 0) or same(x, length)):
            found.append(_beyond_the_end(found[0]))
        return Meaning(tuple(found), firm=True) if found else self.of(mention)

    def _unplaced(
        self, mention: Mention, taken: list[Quantity], peaks: list[Quantity], ends: list[Quantity]
    ) -> Meaning:
        """A bare M or V is wherever the headings put it."""
        context = self.context
        run = self.structure.run_through(context.member)
        ends.sort(key=lambda quantity: not set(quantity.member) <= run)
        pointed = self._at_points(ends, context.points, mention.detail or context.side)
        if pointed and context.pointed:
            return Meaning((*pointed, *taken), firm=True)
        along = [quantity for quantity in (*taken, *peaks, *ends) if set(quantity.member) <= run]
        if along and context.pointed and not context.points:
            return Meaning(tuple(along), firm=True)
        if context.topic == "peak" and mention.kind == "moment":
            return Meaning((*peaks, *ends, *taken), firm=True)
        in_member = context.body == "member" and bool(run) and mention.worded
        return Meaning((*taken, *peaks, *ends), firm=in_member)

    def _at_points(
        self, ends: Iterable[Quantity], points: Place, side: str
    ) -> tuple[Quantity, ...]:
        found = [quantity for quantity in ends if quantity.point in points]
        if side not in ("left", "right") or not self.on_beam:
            return tuple(found)
        beside = [q for q in found if (q.point == q.member[0]) == (side == "right")]
        return tuple(beside or map(_beyond_the_end, found))

    def at(self, family: Family, curve: Curve, distance: float, error: float = 0) -> Quantity:
        structure = self.structure
        if self.diagrams is structure.diagrams and distance in (0, curve.length):
            point = curve.end if distance else curve.start
            return structure.quantities[f"{family}.{curve.start}-{curve.end}.{point}"]
        return structure.internal(family, curve, distance, error)

    def _extremes(
        self, mention: Mention, peaks: list[Quantity], ends: list[Quantity]
    ) -> tuple[Quantity, ...]:
        every = sorted([*peaks, *ends], key=lambda quantity: quantity.value)
        found = every[-1:] + every[:1]
        found.sort(key=lambda q: q.value if mention.detail == "min" else -abs(q.value))
        found += peaks
        if self.context.member and not mention.place:
            found += self.of(replace(mention, place=self.context.member)).quantities
        side = {"sagging": 1, "hogging": -1}.get(mention.detail)
        if side and self.on_beam:
            found = [q for q in found if q.sign == side] or [replace(found[0], value=0.0)]
        return tuple([q for q in found if q.value or mention.detail != "max"] or found)

    def _middles(self, family: Family) -> Iterator[Quantity]:
        """Of a beam's span and of its length; or of a frame's stretches."""
        if not self.on_beam:
            yield from (self.at(family, c, c.length / 2) for c in self.curves(self.context.member))
            return
        points, start = self.structure.points, self.diagrams.curves[0].origin[0]
        for names in (self.structure.supports, points):
            xs = [points[name][0] for name in names]
            yield from self.at_distance(family, (min(xs) + max(xs)) / 2 - start, 0)

    def at_distance(self, family: Family, x: float, error: float) -> Iterator[Quantity]:
        """From either end of a beam, or of the member in hand."""
        curves = self.curves(() if self.on_beam else self.context.member)
        if not curves:
            return
        first, last = curves[0].origin, curves[-1].place(curves[-1].length)
        for origin, side in ((first, 1), ((0.0, 0.0) if self.on_beam else first, 1), (last, -1)):
            for curve in curves:
                start = curve.distance_to(origin)
                s = (curve.length * (side < 0) if start is None else start) + side * x
                if -1e-9 <= s <= curve.length * (1 + 1e-9):
                    s = 0.0 if s < 1e-9 else curve.length if same(s, curve.length) else s
                    yield self.at(family, curve, s, error)

    def positions(self) -> Iterator[Quantity]:
        """Of zero shear and of contraflexure, from each point in line with them."""
        diagrams = self.diagrams
        ends = sorted(diagrams.ends, key=lambda end: end[0].at("moment", end[1]))
        # A couple or a wall may put a peak where the shear does not cross zero.
        peaks = [curve.at("moment", s) for curve, s in diagrams.peaks]
        greatest = [
            (curve, s)
            for side, (curve, s) in zip((-1, 1), ends[:1] + ends[-1:], strict=False)
            if side * curve.at("moment", s) > max([1e-9, *(side * peak for peak in peaks)])
        ]
        kinds = [
            ("zero shear", diagrams.crossings("shear") + greatest + diagrams.plateaus),
            ("contraflexure", diagrams.crossings("moment")),
        ]
        for name, sections in kinds[::-1] if self.context.topic == "contraflexure" else kinds:
            for curve, distance in sections if self.context.sought in ("", name) else ():
                yield from self._distances(name, curve, distance)
        if self.context.topic == "contraflexure" and not self.context.sought:
            # "M = 0 at x = 8" is true of a simple end too.
            for curve, distance in diagrams.ends:
                if same(curve.at("moment", distance), 0):
                    yield from self._distances("zero moment", curve, distance)

    def _distances(self, name: str, curve: Curve, distance: float) -> Iterator[Quantity]:
        for point, at in self.structure.points.items():
            start = curve.distance_to(at)
            if start is None or (start and same(start, distance)):
                continue
            key = f"position.{name}.{point}.{curve.index}.{distance:.6g}"
            label = f"the distance from {point} to the point of {name}"
            for share in curve.shares:
                yield Quantity(key, label, "length", share * abs(distance - start), point=point)
