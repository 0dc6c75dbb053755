"""Finds the small cuts that part a truss in two."""

from collections import deque
from dataclasses import dataclass

from worked.problem.model import Member
from worked.statics.bodies import Bodies

_SEARCHES = 1500


@dataclass(frozen=True)
class Cut:
    members: tuple[Member, ...]
    sides: tuple[frozenset[str], frozenset[str]]


class Cuts:
    def __init__(self, bodies: Bodies) -> None:
        self.bodies = bodies
        self._order = {member: index for index, member in enumerate(bodies.problem.members)}
        self._edges = {
            point: [(m.points[m.points[0] == point], self._order[m]) for m in members]
            for point, members in bodies.members_at.items()
        }
        self._through: dict[tuple[Member, int], list[Cut]] = {}

    def through(self, member: Member, most: int) -> list[Cut]:
        """Every cut of at most so many members that has this one in it.

        Any path still joining the member's ends must lose one of its members, so branch on those.
        """
        if (member, most) not in self._through:
            start, goal = member.points
            found, budget = [], _SEARCHES
            waiting = deque([(frozenset({self._order[member]}), frozenset[int]())])
            while waiting and (budget := budget - 1):
                removed, spared = waiting.popleft()
                path = self._path(start, goal, removed)
                if path is None:
                    found.append(self._parted(removed))
                elif len(removed) < most:
                    for index, edge in enumerate(path):
                        if edge not in spared:
                            waiting.append((removed | {edge}, spared | set(path[:index])))
            self._through[member, most] = list(filter(None, found))
        return self._through[member, most]

    def exactly(self, members: tuple[Member, ...]) -> Cut | None:
        """The cut through just these members, if they make one."""
        return self._parted(frozenset(self._order[member] for member in members))

    def _path(self, start: str, goal: str, removed: frozenset[int]) -> list[int] | None:
        came: dict[str, tuple[str, int] | None] = {start: None}
        waiting = deque([start])
        while waiting:
            here = waiting.popleft()
            for there, edge in self._edges[here]:
                if there not in came and edge not in removed:
                    came[there] = (here, edge)
                    waiting.append(there)
            if goal in came:
                path, back = [], came[goal]
                while back:
                    path.append(back[1])
                    back = came[back[0]]
                return path
        return None

    def _reach(self, start: str, removed: frozenset[int]) -> frozenset[str]:
        seen, waiting = {start}, [start]
        while waiting:
            for there, edge in self._edges[waiting.pop()]:
                if there not in seen and edge not in removed:
                    seen.add(there)
                    waiting.append(there)
        return frozenset(seen)

    def _parted(self, removed: frozenset[int]) -> Cut | None:
        members = tuple(self.bodies.problem.members[index] for index in sorted(removed))
        near, far = (self._reach(point, removed) for point in members[0].points)
        crossing = all(len(near & set(m.points)) == len(far & set(m.points)) == 1 for m in members)
        return Cut(members, (near, far)) if crossing and near != far else None
