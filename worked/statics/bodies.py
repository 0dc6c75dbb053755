"""The free bodies that a structure offers: the whole, a joint, a cut part, a member."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

from sympy import Expr, Rational

from worked.exact.geometry import RIGHT, UP, Direction
from worked.exact.numbers import magnitude, sign, tidy, total
from worked.problem.model import Couple, DistributedLoad, Member, PointLoad, Problem, Support
from worked.statics.free_body import Action, Block, FreeBody
from worked.statics.loading import Piece, joined, pieces_of

Link = tuple[str, str]


class Bodies:
    """Makes the free bodies of one problem under one case."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.links: list[Link] = [link for m in problem.members for link in m.stretches]
        self.members_at: dict[str, list[Member]] = defaultdict(list)
        self.neighbours: dict[str, list[str]] = defaultdict(list)
        for member in problem.members:
            for point in dict.fromkeys(member.points):
                self.members_at[point].append(member)
        for a, b in self.links:
            self.neighbours[a].append(b)
            self.neighbours[b].append(a)
        self._pulls: dict[tuple[Member, str], Action] = {}

    @cached_property
    def applied(self) -> dict[str, list[Action]]:
        """The reactions, point loads and couples at each point."""
        at: dict[str, list[Action]] = defaultdict(list)
        for support in self.problem.supports:
            at[support.at] += self._reactions(support)
        for index, load in enumerate(self.problem.loads):
            if isinstance(load, DistributedLoad):
                continue
            common = (f"load.{index}", self.problem.points[load.at], load.at)
            if isinstance(load, PointLoad):
                at[load.at].append(Action("load", *common, load.direction, load.size))
            else:
                at[load.at].append(Action("load", *common, None, load.size, load.anticlockwise))
        return at

    @cached_property
    def pieces(self) -> list[Piece]:
        return pieces_of(self.problem)

    def _reactions(self, support: Support) -> list[Action]:
        ways: dict[str, Direction | None] = {"x": RIGHT, "y": UP}
        if support.line and support.line.is_sloping:
            ways = {"r": support.line}
        elif support.line:
            del ways["x" if support.line.slope.x == 0 else "y"]
        if support.kind == "fixed":
            ways["m"] = None
        at = self.problem.points[support.at]
        return [
            Action("reaction", f"reaction.{support.at}.{part}", at, support.at, way)
            for part, way in ways.items()
        ]

    @cached_property
    def whole(self) -> FreeBody:
        return self.part("whole", self.links)

    def part(
        self,
        name: str,
        links: Sequence[Link],
        without: Collection[str] = (),
        extra: Iterable[Action] = (),
        pieces: Iterable[Piece] = (),
    ) -> FreeBody:
        """These stretches with all that is applied to them, except at the points `without`."""
        held = {point for link in links for point in link}
        points = tuple(point for point in self.problem.points if point in held)
        kept = {frozenset(link) for link in links}
        carried = [p for p in self.pieces if frozenset((p.start, p.end)) in kept]
        actions = [a for p in points if p not in without for a in self.applied.get(p, ())]
        actions += [a for piece in joined([*carried, *pieces]) for a in resultants(piece)]
        if self.problem.kind == "beam":
            actions.sort(key=_from_the_left)
        elif carried:
            order = {point: index for index, point in enumerate(points)}
            actions.sort(key=lambda a: order.get(a.point or _start(a), 0) + 0.5 * (not a.point))
        return FreeBody(name, (*actions, *extra), points, tuple(links))

    def pull(self, member: Member, point: str, other: str | None = None) -> Action:
        """A two-force member's action on one of its pins, with tension positive."""
        if (member, point) not in self._pulls:
            other = other or member.points[member.points[0] == point]
            at, far = self.problem.points[point], self.problem.points[other]
            self._pulls[member, point] = Action(
                "member", f"force.{member.key}", at, point, Direction(far - at), far=far
            )
        return self._pulls[member, point]

    def joint(self, point: str) -> FreeBody:
        """Of a truss."""
        pulls = (self.pull(member, point) for member in self.members_at[point])
        return FreeBody(f"joint:{point}", (*self.applied.get(point, ()), *pulls), (point,))

    def cut(self, joints: Collection[str], name: str = "section") -> FreeBody:
        """The part of a truss that holds these joints."""
        points = tuple(point for point in self.problem.points if point in joints)
        actions = [action for point in points for action in self.applied.get(point, ())]
        for member in self.problem.members:
            a, b = member.points
            if (a in joints) != (b in joints):
                actions.append(self.pull(member, a if a in joints else b))
        inside = tuple((a, b) for a, b in self.links if a in joints and b in joints)
        return FreeBody(name, tuple(actions), points, inside)

    def beyond(self, point: str, towards: str) -> list[Link] | None:
        """The stretches reached from a point by way of a neighbour; None if they lead back."""
        seen, waiting = {towards}, [towards]
        while waiting:
            here = waiting.pop()
            for there in self.neighbours[here]:
                if there == point and here != towards:
                    return None
                if there != point and there not in seen:
                    seen.add(there)
                    waiting.append(there)
        return [(a, b) for a, b in self.links if a in seen or b in seen]

    def side(self, point: str, towards: str) -> FreeBody | None:
        """What lies to one side of a section just beside a point; None in a closed loop."""
        links = self.beyond(point, towards)
        return None if links is None else self.part(f"side:{point}:{towards}", links, {point})

    def member(self, member: Member) -> FreeBody:
        """Of a pinned frame, with the force of each of its pins on it as two unknowns."""
        pins = pins_of(self.problem, member)
        forces = [
            Action("pin", f"pin.{pin}.{member.key}.{axis}", self.problem.points[pin], pin, way)
            for pin in pins
            for axis, way in (("x", RIGHT), ("y", UP))
        ]
        couples = [a for pin in pins for a in self.applied.get(pin, ()) if a.direction is None]
        return self.part(f"member:{member.key}", member.stretches, pins, (*couples, *forces))


def _start(action: Action) -> str:
    return action.block.piece.start if action.block else ""


def _from_the_left(action: Action) -> tuple[float, bool]:
    place = action.block.piece.origin if action.block else action.at
    return place.floats[0], action.block is not None


def resultants(piece: Piece) -> list[Action]:
    """A rectangle and a triangle; or two triangles, where the load changes sign."""
    first, last = piece.first, piece.last
    third = Rational(1, 3)
    if sign(first) * sign(last) < 0:
        return [_resultant(piece, first, third), _resultant(piece, last, 2 * third)]
    rising = sign(total((magnitude(last), -magnitude(first)))) > 0
    low, high = (first, last) if rising else (last, first)
    blocks = ((low, Rational(1, 2)), (total((high, -low)), 2 * third if rising else third))
    return [_resultant(piece, height, where) for height, where in blocks if height != 0]


def _resultant(piece: Piece, height: Expr, where: Expr) -> Action:
    block = Block(piece, magnitude(height), triangular=where != Rational(1, 2))
    size = tidy(block.height * piece.extent / (2 if block.triangular else 1))
    direction = piece.load.direction if sign(height) > 0 else -piece.load.direction
    at = piece.origin + piece.run * where
    return Action("load", f"load.{piece.index}", at, None, direction, size, block=block)


def pins_of(problem: Problem, member: Member) -> list[str]:
    """Where a pinned frame's member meets another member or a support."""
    meeting = Counter(point for other in problem.members for point in set(other.points))
    meeting.update(support.at for support in problem.supports)
    return [point for point in dict.fromkeys(member.points) if meeting[point] > 1]


def is_two_force(problem: Problem, member: Member, straight: bool = False) -> bool:
    """Pinned at two points and loaded nowhere else, under this case's loads."""
    pins = pins_of(problem, member)
    if len(pins) != 2 or any(s.kind == "fixed" and s.at in pins for s in problem.supports):
        return False
    links = {frozenset(link) for link in member.stretches}
    for load in problem.loads:
        if isinstance(load, DistributedLoad):
            if links & {frozenset(link) for link in Member(load.path).stretches}:
                return False
        elif load.at in member.points and (isinstance(load, Couple) or load.at not in pins):
            return False
    origin = problem.points[pins[0]]
    line = problem.points[pins[1]] - origin
    between = member.points[member.points.index(pins[0]) : member.points.index(pins[1])]
    return not straight or all(line.cross(problem.points[p] - origin) == 0 for p in between)
