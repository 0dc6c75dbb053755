"""Which quantities a name may stand for, here."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from worked.checking.judging.student import Student
from worked.checking.reading.formula import Symbol, Value
from worked.checking.reading.mentions import Mention, Place
from worked.checking.truth.diagrams import Curve, Diagrams
from worked.checking.truth.facts import Facts
from worked.checking.truth.givens import given
from worked.checking.truth.quantity import Family, Quantity, same

_FAMILIES: dict[str, Family] = {"shear": "shear", "moment": "moment", "force": "axial"}
EXTREMES = ("max", "min", "sagging", "hogging")


@dataclass(frozen=True)
class Meaning:
    quantities: tuple[Quantity, ...] = ()
    """Likeliest first."""
    firm: bool = False
    """The name can mean nothing else, so that a line which fits none of them is wrong."""


@dataclass
class Meanings:
    facts: Facts
    student: Student
    directions: tuple[str, ...] = ()
    """The qualifiers of the claim in hand."""
    positions: Sequence[Value] = ()
    """Distances along a beam at which an unplaced M or V may have been taken."""
    diagrams: Diagrams | None = None
    """The student's own, in place of the true ones."""

    def __post_init__(self) -> None:
        self.structure, self.context = self.facts.structure, self.student.context

    def of(self, symbol: Symbol, assigned: bool) -> Meaning:
        """`assigned` says that the name stands alone on one side."""
        found = [self._of_mention(mention, assigned) for mention in symbol.mentions]
        if self.context.topic in ("shear", "moment", "peak") and assigned:
            found.sort(key=lambda m: not any(q.family in ("shear", "moment") for q in m.quantities))
        quantities = [quantity for meaning in found for quantity in meaning.quantities]
        if parameter := self.facts.parameters.get(symbol.text):
            quantities.append(parameter)
        if self.context.alone or any(mention.numbered for mention in symbol.mentions):
            quantities += self._under_each_load(symbol)
        return Meaning(_distinct(quantities), any(m.firm and m.quantities for m in found))

    def _under_each_load(self, symbol: Symbol) -> Iterator[Quantity]:
        alone = replace(self.student, context=replace(self.context, alone=False))
        for index, facts in enumerate(self.facts.parts):
            meanings = Meanings(facts, alone)
            found = (meanings._of_mention(mention, True) for mention in symbol.mentions)
            for quantity in (quantity for meaning in found for quantity in meaning.quantities):
                yield replace(quantity, key=f"part.{index}.{quantity.key}", point="", section=None)

    def _of_mention(self, mention: Mention, assigned: bool) -> Meaning:
        givens, place = self.facts.givens, mention.place
        match mention.kind:
            case "reaction":
                return self._reaction(mention) if place else self._unplaced_reaction(mention)
            case "force" if self.structure.bars or self.facts.problem.kind == "pinned-frame":
                return self._bar(mention)
            case "shear" if self._is_reaction_instead(mention, assigned):
                return Meaning()
            case "force" | "shear" | "moment":
                return self._internal(mention)
            case "end":
                return Meaning(self._ends(place, mention.axis), firm=True)
            case "load":
                within = (
                    q for q in givens.forces if not place or set(q.member) <= self._run(place)
                )
                return Meaning(tuple(q for q in within if len(q.member) >= min(len(place), 2)))
            case "intensity":
                return Meaning(tuple(givens.intensities))
            case "length" if len(place) > 1:
                length = math.dist(
                    self.structure.points[place[0]], self.structure.points[place[-1]]
                )
                return Meaning((given(f"the length of {''.join(place)}", "length", length),))
            case "length":
                return Meaning(tuple(givens.lengths[::-1][:40]))
            case "angle":
                return Meaning(tuple(givens.angles[:60]), firm=bool(givens.inclines))
            case "count":
                return Meaning(tuple(givens.counts))
            case "position":
                firm = self.context.topic in ("peak", "contraflexure")
                spread = givens.has_spread_load and not assigned
                return Meaning(tuple(self._positions()), firm or spread)
        return Meaning()

    def _reaction(self, mention: Mention) -> Meaning:
        (point,), problem = mention.place, self.facts.problem
        here = [q for q in self.structure.at.get(point, ()) if q.family in _wanted(mention.axis)]
        kinds = ("reaction", "pin") if point in self.structure.supports else ("pin", "end")
        if problem.kind == "pinned-frame":
            kinds = ("reaction", "pin")
        elif problem.kind == "beam" and point not in problem.hinges:
            kinds = ("reaction",)
        found = [q for q in here if q.key.startswith(kinds)]
        on = set(mention.on or self.context.member)
        if on and any(on <= set(q.member) for q in found):
            others = () if mention.on else self.student.stated
            found = [q for q in found if not q.member or on <= set(q.member) or q.key in others]
        if not mention.axis:
            sideways = self.context.axis == "x" or {"left", "right"} & set(self.directions)
            upright = any(q.family == "y" and q.value for q in found)
            found = [q for q in found if q.family != "x" or (q.value and (sideways or not upright))]
            found = [q for q in found if q.value] or found
            sloping = any(s.at == point and s.line for s in problem.supports)
            found.sort(key=lambda q: q.family != ("resultant" if sloping else "y"))
        firm = problem.kind != "frame" or point in (*self.structure.supports, *problem.hinges)
        return Meaning(tuple(found), firm)

    def _unplaced_reaction(self, mention: Mention) -> Meaning:
        """R1, R_left, H."""
        supports = self.structure.supports
        index = {"left": 1, "right": len(supports)}.get(mention.detail) or int(mention.detail or 0)
        order = [*supports[max(index - 1, 0) : index], *supports]
        if mention.detail in ("left", "right"):
            order = order[:1]
        families = _wanted(mention.axis) if mention.axis else ("y", "resultant", "x")
        at = self.structure.quantities
        parts = {"resultant": "size"}
        keys = (f"reaction.{p}.{parts.get(f, f)}" for f in families for p in order)
        taken = set(self.student.bound.values()) if mention.detail else set()
        found = [at[key] for key in keys if key in at and at[key] not in taken]
        first_two = bool(mention.detail) and 0 < index <= len(supports)
        firm = first_two and self.context.topic not in ("shear", "moment", "peak")
        return Meaning(tuple([q for q in found if q.value] or found), firm)

    def _is_reaction_instead(self, mention: Mention, assigned: bool) -> bool:
        """V_A at a support is the shear only once the reaction is out of the way."""
        at_support = len(mention.place) == 1 and mention.place[0] in self.structure.supports
        if not at_support or mention.detail or mention.worded or mention.numbered:
            return False
        stated = self.student.stated.get(f"reaction.{mention.place[0]}.y")
        found = bool(
            stated and stated.given and not stated.origin and stated.line < self.student.line
        )
        return not (self.context.topic in ("shear", "peak", "moment") or (found and assigned))

    def _bar(self, mention: Mention) -> Meaning:
        place = mention.place if len(mention.place) > 1 else mention.on
        if not place:
            loose = () if mention.place else tuple(self.structure.bars.values())[:40]
            return Meaning(loose)
        if bar := self.structure.bars.get(frozenset((place[0], place[-1]))):
            parts = self.facts.givens.components
            return Meaning((parts(bar, mention.axis) if mention.axis else bar,), firm=True)
        pins = (q for q in self.structure.quantities.values() if q.key.startswith("pin."))
        on = [q for q in pins if set(place) <= set(q.member) and q.point in place]
        wanted = [
            replace(q, family="free") for q in on if q.family == (mention.axis or "resultant")
        ]
        return Meaning((*wanted, *self._internal(mention).quantities))

    def _run(self, place: Place) -> set[str]:
        """The points named, and those on the straight line between each pair of them."""
        points, found = self.structure.points, set(place)
        for a, b in zip(place, place[1:], strict=False):
            whole = math.dist(points[a], points[b]) * (1 + 1e-6)
            found |= {
                name
                for name, at in points.items()
                if math.dist(points[a], at) + math.dist(at, points[b]) <= whole
            }
        return found

    def curves(self, place: Place) -> list[Curve]:
        curves = (self.diagrams or self.structure.diagrams).curves
        run = self._run(place)
        return [c for c in curves if not place or {c.start, c.end} <= run]

    def _ends(self, place: Place, axis: str) -> tuple[Quantity, ...]:
        at = self.structure.quantities
        keys = (f"end.{c.start}-{c.end}.{p}.{axis}" for p in place for c in self.curves(place))
        return (
            tuple(at[key] for key in keys if key in at) if self.facts.problem.kind != "beam" else ()
        )

    def _internal(self, mention: Mention) -> Meaning:
        family, context = _FAMILIES[mention.kind], self.context
        member = mention.place if len(mention.place) > 1 else mention.on
        curves = self.curves(member)
        if mention.axis:
            return Meaning(self._ends(member, mention.axis))
        ends = [(c, s, p) for c in curves for s, p in ((0.0, c.start), (c.length, c.end))]
        if len(mention.place) == 1:
            found = [(c, s) for c, s, point in ends if point == mention.place[0]]
            return Meaning(self._sided(family, found, mention.detail), firm=True)
        peaks = [(c, s) for c in curves for s in c.zeros("shear") if family == "moment"]
        if mention.detail in EXTREMES:
            return Meaning(self._extremes(family, mention, peaks, ends), firm=True)
        if mention.detail == "mid":
            return Meaning(tuple(self._middles(family)), firm=True)
        taken = [q for x in self.positions for q in self.at_distance(family, *x)]
        if member:
            ends.sort(key=lambda end: end[2] != member[0])
        at_points = [(c, s) for c, s, point in ends if point in context.points]
        at_points.sort(key=lambda end: end[0] not in self.curves(context.member))
        if at_points and context.pointed and not member:
            return Meaning((*self._sided(family, at_points, mention.detail), *taken), firm=True)
        everywhere = self._sided(family, [*peaks, *((c, s) for c, s, _ in ends)], "")
        if context.topic == "peak" and family == "moment":
            return Meaning((*everywhere, *taken), firm=True)
        in_member = bool(
            context.member and context.body == "member" and self.curves(context.member)
        )
        return Meaning((*taken, *everywhere), firm=bool(member) or (in_member and mention.worded))

    def _sided(
        self, family: Family, sections: Iterable[tuple[Curve, float]], side: str
    ) -> tuple[Quantity, ...]:
        found = [self._at(family, curve, distance) for curve, distance in sections]
        if side not in ("left", "right") or self.facts.problem.kind != "beam":
            return tuple(found)
        beside = [q for q in found if (q.point == q.member[0]) == (side == "right")]
        off_the_end = [
            Quantity("nothing", f"{q.label} beyond the end", q.dimension, 0) for q in found
        ]
        return tuple(beside or off_the_end)

    def _at(self, family: Family, curve: Curve, distance: float, error: float = 0) -> Quantity:
        quantity = self.structure.internal(family, curve, distance, error)
        return quantity if self.diagrams else self.structure.quantities.get(quantity.key, quantity)

    def _extremes(
        self,
        family: Family,
        mention: Mention,
        peaks: list[tuple[Curve, float]],
        ends: list[tuple[Curve, float, str]],
    ) -> tuple[Quantity, ...]:
        local = self._sided(family, peaks, "")
        every = [*local, *self._sided(family, ((c, s) for c, s, _ in ends), "")]
        if not every:
            return ()
        found = [max(every, key=lambda q: q.value), min(every, key=lambda q: q.value)]
        found.sort(key=lambda q: q.value if mention.detail == "min" else -abs(q.value))
        if self.context.member and not mention.place:
            local += self._internal(replace(mention, place=self.context.member)).quantities
        found += local
        side = {"sagging": 1, "hogging": -1}.get(mention.detail)
        if side and self.facts.problem.kind == "beam":
            found = [q for q in found if q.sign == side] or [replace(found[0], value=0.0)]
        return tuple(q for q in found if q.value or mention.detail != "max") or tuple(found)

    def _middles(self, family: Family) -> Iterator[Quantity]:
        points = self.structure.points
        along = [points[p][0] for p in self.structure.supports], [x for x, _ in points.values()]
        for places in along if self.facts.problem.kind == "beam" else ():
            yield from self.at_distance(family, (min(places) + max(places)) / 2 - min(along[1]), 0)
        for curve in self.curves(self.context.member) if self.facts.problem.kind != "beam" else ():
            yield self._at(family, curve, curve.length / 2)

    def at_distance(self, family: Family, x: float, error: float) -> Iterator[Quantity]:
        """At a distance from either end of a beam, or of the member in hand."""
        beam = self.facts.problem.kind == "beam"
        curves = self.curves(() if beam else self.context.member)
        if not curves:
            return
        first, last = curves[0].origin, curves[-1].place(curves[-1].length)
        for origin, side in ((first, 1), ((0.0, 0.0) if beam else first, 1), (last, -1)):
            for curve in curves:
                start = curve.distance_to(origin)
                s = (start if start is not None else curve.length * (side < 0)) + side * x
                if -1e-9 <= s <= curve.length * (1 + 1e-9):
                    s = 0.0 if s < 1e-9 else curve.length if same(s, curve.length) else s
                    yield self._at(family, curve, s, error)

    def _positions(self) -> Iterator[Quantity]:
        """Of zero shear and of contraflexure, from each point in line."""
        diagrams = self.diagrams or self.structure.diagrams
        kinds = [("shear", "zero shear"), ("moment", "contraflexure")]
        for family, name in kinds[::-1] if self.context.topic == "contraflexure" else kinds:
            sections = diagrams.crossings(family)
            if family == "shear" and not sections and diagrams.curves:
                sections = [max(diagrams.ends, key=lambda end: abs(end[0].at("moment", end[1])))]
            for curve, s in sections:
                for point, at in self.structure.points.items():
                    start = curve.distance_to(at)
                    inside = 0 < s < curve.length
                    if start is not None and (inside or abs(s - start) > 1e-9 or not start):
                        label = f"the distance from {point} to the point of {name}"
                        for share in dict.fromkeys((1.0, abs(curve.way[0]) or 1.0)):
                            found = given(label, "length", share * (s - start))
                            yield replace(
                                found, key=f"position.{name}.{point}.{curve.index}.{s:.6g}"
                            )


def _wanted(axis: str) -> tuple[str, ...]:
    return {"": ("x", "y", "resultant"), "m": ("couple",)}.get(axis, (axis,))


def _distinct(quantities: Iterable[Quantity]) -> tuple[Quantity, ...]:
    found: dict[tuple[str, float], Quantity] = {}
    for quantity in quantities:
        found.setdefault((quantity.family, float(f"{quantity.value:.10g}")), quantity)
    return tuple(found.values())
