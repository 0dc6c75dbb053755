"""True equations of equilibrium that hold a given unknown, for following and naming mistakes."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations

from sympy import Rational

from worked.checking.truth.givens import Load, load_of
from worked.checking.truth.quantity import Point, Quantity, dot
from worked.checking.truth.structure import Structure
from worked.exact.geometry import Direction, Vec, meeting_point
from worked.problem.model import Member
from worked.statics.bodies import is_two_force, pins_of
from worked.statics.free_body import Equation, FreeBody, Term

_MOST_CENTRES = 12


@dataclass(frozen=True, eq=False)
class Part:
    """One term: the size of a load or an unknown × its direction factor × its lever arm."""

    source: Load | Quantity
    share: float
    arm: float | None = None
    axis: str = ""
    """The component that is taken: "x" or "y"."""
    at: Point = (0.0, 0.0)

    @property
    def factor(self) -> float:
        return self.share if self.arm is None else self.share * self.arm

    @property
    def size(self) -> float:
        return self.source.size if isinstance(self.source, Load) else self.source.value


@dataclass(frozen=True, eq=False)
class Balance:
    """Parts that sum to zero."""

    body: str
    """"whole", "joint:B", "section" or "member:A-B-C"."""
    axis: str
    """"x", "y", "m" or "along"."""
    parts: tuple[Part, ...]
    about: str = ""
    centre: Point = (0.0, 0.0)

    def coefficient(self, quantity: Quantity) -> float:
        return sum(part.factor for part in self.parts if part.source is quantity)

    def unknowns(self) -> list[Quantity]:
        sources = (part.source for part in self.parts if isinstance(part.source, Quantity))
        return [q for q in dict.fromkeys(sources) if abs(self.coefficient(q)) > 1e-9]


class Equations:
    def __init__(self, structure: Structure) -> None:
        self.structure, self.bodies = structure, structure.bodies
        self.problem = structure.problem
        self._of = lru_cache(maxsize=512)(self._make)
        self._section = lru_cache(maxsize=512)(self._at_section)
        self._loads = lru_cache(maxsize=4096)(lambda action: load_of(action, structure))

    def holding(self, quantity: Quantity, about: str = "") -> list[Balance]:
        """`about` is a further point to take moments about."""
        if quantity.section:
            found = self._section(quantity.family, *quantity.section)
            return [replace(b, parts=(Part(quantity, -1.0), *b.parts)) for b in found]
        if quantity.kind == "total":
            upright = self._of(("whole",), "")[0]
            loads = (part for part in upright.parts if isinstance(part.source, Load))
            return [replace(upright, parts=(Part(quantity, 1.0), *loads))]
        names = [quantity, *(twin for twin, _ in self.structure.twins(quantity))]
        bodies = dict.fromkeys(body for each in names for body in self._bodies_with(each))
        balances = [balance for body in bodies for balance in self._of(body, about)]
        renamed = [self._renamed(balance, quantity) for balance in balances]
        return [balance for balance in renamed if abs(balance.coefficient(quantity)) > 1e-9]

    def _renamed(self, balance: Balance, quantity: Quantity) -> Balance:
        twins = dict(self.structure.twins(quantity))
        if not any(part.source in twins for part in balance.parts):
            return balance
        parts = (
            replace(part, source=quantity, share=part.share * twins[part.source])
            if isinstance(part.source, Quantity) and part.source in twins
            else part
            for part in balance.parts
        )
        return replace(balance, parts=tuple(parts))

    def _bodies_with(self, quantity: Quantity) -> Iterator[tuple[str, ...]]:
        kind = quantity.kind
        if kind == "reaction":
            yield ("whole",)
            yield from (("hinge", hinge) for hinge in self.problem.hinges)
        if self.problem.kind == "truss" and kind in ("force", "reaction"):
            yield from (("joint", point) for point in quantity.member or (quantity.point,))
            yield from self._cuts(quantity.member)
        elif self.problem.kind == "pinned-frame" and kind in ("force", "pin"):
            touched = {quantity.point} if quantity.point else set(quantity.member)
            for member in self.problem.members:
                if touched & set(member.points):
                    yield ("member", *member.points)
        elif kind == "end":
            yield ("end", *quantity.member, quantity.point)

    def _cuts(self, member: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        """Each side of the cuts through a member and at most three others."""
        sides = (side for kept in self._straight_cuts(member) for side in self._bent(kept, member))
        for kept in dict.fromkeys(sides):
            rest = self.structure.points.keys() - kept
            if len(kept) > 1 and len(rest) > 1:
                yield ("cut", *sorted(kept))
                yield ("cut", *sorted(rest))

    def _straight_cuts(self, member: tuple[str, ...]) -> Iterator[frozenset[str]]:
        """Upright, level or slightly leaning."""
        points = self.structure.points
        for way in ((1, 1e-6), (1, -1e-6), (1e-6, 1), (-1e-6, 1)) if member else ():
            order = [
                name for _, name in sorted((dot(way, at), name) for name, at in points.items())
            ]
            first, last = sorted(map(order.index, member))
            for end in range(first + 1, min(last, first + 6) + 1):
                yield frozenset(order[:end])

    def _bent(self, kept: frozenset[str], member: tuple[str, ...]) -> Iterator[frozenset[str]]:
        """The cut itself, and in a K truss the one that steps round the point of the K."""
        severed = self._severed(kept)
        if len(severed) <= 4:
            yield kept
        ends = Counter(point for link in severed for point in link)
        for point, count in ends.items() if len(severed) == 4 else ():
            if count == 2 and point not in member and len(self._severed(kept ^ {point})) <= 4:
                yield kept ^ {point}

    def _severed(self, kept: frozenset[str]) -> list[tuple[str, str]]:
        return [(a, b) for a, b in self.bodies.links if (a in kept) != (b in kept)]

    def _make(self, name: tuple[str, ...], about: str) -> list[Balance]:
        kind, *points = name
        if kind == "whole":
            centres = [about, *self.structure.supports, *list(self.problem.points)[:_MOST_CENTRES]]
            return self._all(self.bodies.whole, centres)
        if kind == "hinge":
            sides = (self.bodies.side(points[0], p) for p in self.bodies.neighbours[points[0]])
            found = [self._moments(side, points[0], "section") for side in sides if side]
            return found + list(self._parted(points[0]))
        if kind == "joint":
            return self._resolved(self.bodies.joint(points[0]))
        if kind == "cut":
            return self._cut(self.bodies.cut(points), about)
        if kind == "end":
            return self._end(*points)
        member = Member(tuple(points))
        return self._all(self._member(member), [about, *member.points])

    def _parted(self, hinge: str) -> Iterator[Balance]:
        """Each side of a beam's hinge, with the force that the hinge passes to it."""
        at = self.structure.points[hinge]
        for force in self.structure.at[hinge] if self.problem.kind == "beam" else ():
            if force.kind != "end" or force.family != "y":
                continue
            side = self.bodies.side(hinge, next(p for p in force.member if p != hinge))
            for balance in self._all(side, self.structure.supports) if side else ():
                arm = at[0] - balance.centre[0] if balance.axis == "m" else None
                part = Part(force, 1.0, arm, "y", at)
                if balance.axis != "x" and arm != 0:
                    yield replace(balance, body="section", parts=(*balance.parts, part))

    def _all(self, body: FreeBody, centres: list[str]) -> list[Balance]:
        moments = [self._moments(body, p, body.name) for p in dict.fromkeys(centres) if p]
        return [self._balance(body.forces(axis), body.name) for axis in ("y", "x")] + moments

    def _moments(self, body: FreeBody, about: str, name: str) -> Balance:
        centre = self.problem.points[about]
        return self._balance(body.moments(centre, about), name, centre)

    def _resolved(self, body: FreeBody) -> list[Balance]:
        """Across and up, and square to each sloping member, which then drops out."""
        upright, level = found = self._all(body, [])
        members = (q for q in level.unknowns() if q.kind == "force" and upright.coefficient(q))
        for x, y in [(-upright.coefficient(q), level.coefficient(q)) for q in members]:
            parts = [replace(p, share=x * p.share, axis="") for p in level.parts]
            parts += [replace(p, share=y * p.share, axis="") for p in upright.parts]
            found.append(Balance(body.name, "along", tuple(parts)))
        return found

    def _cut(self, body: FreeBody, about: str) -> list[Balance]:
        pulls = [action for action in body.actions if action.role == "member" and action.direction]
        ends = [point for action in pulls for point in action.key.partition(".")[2].split("-")]
        found = self._all(body, [about, *ends])
        for a, b in combinations(pulls, 2):
            assert a.direction and b.direction
            centre = meeting_point(a.at, a.direction.slope, b.at, b.direction.slope)
            if centre and all(centre != self.problem.points[point] for point in ends):
                found.append(self._balance(body.moments(centre), body.name, centre))
        return found

    def _member(self, member: Member) -> FreeBody:
        """With a two-force neighbour's action as one unknown, as a student would have it."""
        body = self.bodies.member(member)
        actions = list(body.actions)
        for pin in pins_of(self.problem, member):
            others = [other for other in self.bodies.members_at[pin] if other != member]
            bare = not self.bodies.applied.get(pin)
            if len(others) == 1 and bare and is_two_force(self.problem, others[0], straight=True):
                far = next(point for point in pins_of(self.problem, others[0]) if point != pin)
                actions = [a for a in actions if not a.key.startswith(f"pin.{pin}.")]
                actions.append(replace(self.bodies.pull(others[0], pin, far), far=None))
        return replace(body, actions=tuple(actions))

    def _end(self, start: str, end: str, point: str) -> list[Balance]:
        """The force on a stretch's end balances all that lies beyond that end."""
        body = self.bodies.side(point, end if point == start else start)
        found = []
        for balance in self._all(body, []) if body else ():
            force = self.structure.quantities[f"end.{start}-{end}.{point}.{balance.axis}"]
            found.append(replace(balance, body="section", parts=(Part(force, 1), *balance.parts)))
        return found

    def _at_section(self, family: str, index: int, distance: float) -> list[Balance]:
        """The parts that add up to an internal force, from each side."""
        curve, stretch = (
            self.structure.diagrams.curves[index],
            self.structure.forces.stretches[index],
        )
        share = Rational(distance / curve.length).limit_denominator(10**6)
        centre = self.problem.points[curve.start] + stretch.run * share
        about = {0: curve.start, 1: curve.end}.get(share, "")
        found = []
        for side, near, far, reach in (
            (1, curve.start, curve.end, share),
            (-1, curve.end, curve.start, 1 - share),
        ):
            if body := self._up_to(near, far, reach):
                way = Direction(stretch.run.left if family == "shear" else stretch.run)
                equation = (
                    body.moments(centre, about) if family == "moment" else body.forces_along(way)
                )
                balance = self._balance(equation, "section", centre)
                sign = side if family == "shear" else -side
                parts = tuple(replace(part, share=sign * part.share) for part in balance.parts)
                found.append(replace(balance, parts=parts))
        return found

    def _up_to(self, near: str, far: str, reach: Rational) -> FreeBody | None:
        beyond = self.bodies.beyond(near, far)
        if beyond is None:
            return None
        links = [link for link in self.bodies.links if link not in beyond]
        on = [piece for piece in self.bodies.pieces if {piece.start, piece.end} == {near, far}]
        facing = [piece if piece.start == near else piece.reversed() for piece in on]
        pieces = [piece.up_to(reach, far if reach == 1 else "") for piece in facing if reach]
        extra = () if links else self.bodies.applied.get(near, ())
        return self.bodies.part("section", links, extra=extra, pieces=pieces)

    def _balance(self, equation: Equation, body: str, centre: Vec | None = None) -> Balance:
        parts = tuple(part for term in equation.terms if (part := self._part(term)))
        axis = "m" if equation.kind == "moment" else equation.kind
        at = self.structure.point(centre) if centre else (0.0, 0.0)
        return Balance(body, axis, parts, equation.about, at)

    def _part(self, term: Term) -> Part | None:
        action, number = term.action, self.structure.number
        share, arm = number(term.share), None if term.arm is None else number(term.arm)
        axis, at = term.part if term.part in "xy" else "", self.structure.point(action.at)
        if action.role == "load":
            return Part(self._loads(action), share, arm, axis, at)
        if not action.key.endswith(".r"):
            return Part(self.structure.quantities[action.key], share, arm, axis, at)
        # A sloping roller's reaction is known to the student by its size.
        along = number(self.structure.forces.values[action.key])
        size = self.structure.quantities.get(action.key.removesuffix("r") + "size")
        return Part(size, share if along > 0 else -share, arm, axis, at) if size else None
