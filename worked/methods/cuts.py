"""Finds the small cuts that part a truss in two."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

from worked.problem.model import Member
from worked.statics.bodies import Bodies

Edges = dict[str, list[tuple[str, int]]]

_SEARCHES = 1500
_GROUND = -1


@dataclass(frozen=True)
class Cut:
    members: tuple[Member, ...]
    sides: tuple[frozenset[str], frozenset[str]]


class Cuts:
    """The supports may be taken as joined by the ground, which is never cut: that is what holds
    together the part of a cantilever that is left on its wall."""

    def __init__(self, bodies: Bodies) -> None:
        self.members = bodies.problem.members
        self._order = {member: index for index, member in enumerate(self.members)}
        loose: Edges = {
            point: [(m.points[m.points[0] == point], self._order[m]) for m in members]
            for point, members in bodies.members_at.items()
        }
        held = [support.at for support in bodies.problem.supports]
        grounded = loose | {p: loose[p] + [(other, _GROUND) for other in held] for p in held}
        self._graphs = (loose, grounded) if len(held) > 1 else (loose,)
        self._through: dict[tuple[Member, int], list[Cut]] = {}

    def through(self, member: Member, most: int) -> list[Cut]:
        """Every cut of at most so many members that has this one in it."""
        if (member, most) not in self._through:
            found = (cut for edges in self._graphs for cut in self._search(edges, member, most))
            self._through[member, most] = list({cut.members: cut for cut in found}.values())
        return self._through[member, most]

    def exactly(self, members: tuple[Member, ...]) -> Cut | None:
        """The cut through just these members, if they make one."""
        removed = frozenset(self._order[member] for member in members)
        return next(filter(None, (self._parted(edges, removed) for edges in self._graphs)), None)

    def _search(self, edges: Edges, member: Member, most: int) -> Iterator[Cut]:
        """Any path still joining the member's ends must lose one of its own, so branch on those."""
        waiting = deque([(frozenset({self._order[member]}), frozenset({_GROUND}))])
        for _ in range(_SEARCHES):
            if not waiting:
                return
            removed, spared = waiting.popleft()
            path = _path(edges, member.points[0], member.points[1], removed)
            if path is None:
                yield from filter(None, [self._parted(edges, removed)])
            elif len(removed) < most:
                for index, edge in enumerate(path):
                    if edge not in spared:
                        waiting.append((removed | {edge}, spared | set(path[:index])))

    def _parted(self, edges: Edges, removed: frozenset[int]) -> Cut | None:
        members = tuple(self.members[index] for index in sorted(removed))
        near, far = (_reach(edges, point, removed) for point in members[0].points)
        crossing = all(len(near & set(m.points)) == len(far & set(m.points)) == 1 for m in members)
        return Cut(members, (near, far)) if crossing and near != far else None


def _path(edges: Edges, start: str, goal: str, removed: frozenset[int]) -> list[int] | None:
    came: dict[str, tuple[str, int] | None] = {start: None}
    waiting = deque([start])
    while waiting and goal not in came:
        here = waiting.popleft()
        for there, edge in edges[here]:
            if there not in came and edge not in removed:
                came[there] = (here, edge)
                waiting.append(there)
    if goal not in came:
        return None
    path, back = [], came[goal]
    while back:
        path.append(back[1])
        back = came[back[0]]
    return path


def _reach(edges: Edges, start: str, removed: frozenset[int]) -> frozenset[str]:
    seen, waiting = {start}, [start]
    while waiting:
        for there, edge in edges[waiting.pop()]:
            if there not in seen and edge not in removed:
                seen.add(there)
                waiting.append(there)
    return frozenset(seen)
