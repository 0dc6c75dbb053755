"""Reading the unloaded structure: its points, members, hinges and supports."""

import re
from collections import Counter, defaultdict
from decimal import Decimal
from itertools import pairwise

from sympy import Expr

from worked.exact.geometry import UP, Vec
from worked.exact.numbers import ZERO, approx
from worked.problem.arithmetic import Scope
from worked.problem.directions import roller_line
from worked.problem.document import Items, Text
from worked.problem.faults import AlreadyReported, Faults, Mistake
from worked.problem.model import Member, Support
from worked.problem.names import Names, check_name, coordinates_of
from worked.problem.schema import ProblemEntry, SupportEntry
from worked.problem.units import LENGTH

_ROUNDED = re.compile(r"[-+−–]?([0-9]*\.[0-9]{2,}) *[A-Za-z]*")


class Structure:
    def __init__(self, entry: ProblemEntry, scope: Scope, faults: Faults) -> None:
        self.entry, self.kind, self.scope, self.faults = entry, entry.kind, scope, faults
        self.names = Names(entry.points)
        self.points: dict[str, Vec] = {}
        self.rounding: dict[str, tuple[float, float]] = {}
        self.members: list[Member] = []
        self.neighbours: dict[str, list[str]] = defaultdict(list)
        self.hinges: list[str] = []
        self.supports: dict[str, Support] = {}
        for name, written in entry.points.items():
            with faults.at(name):
                self._read_point(name, written)
        self.complete = self._read_members()
        """Whether every member was read, so that a point on none is truly on none."""
        self.members_at = Counter(name for m in self.members for name in set(m.points))
        self._refuse_coincident()
        for hinge in entry.hinges:
            with faults.at(hinge):
                self._read_hinge(hinge)
        for name, support in entry.supports.items():
            with faults.at(name):
                self._read_support(name, support)

    def reached(self, text: Text) -> str:
        """The point that a load or support names, which must be on a member."""
        name = self.names.point(text)
        if name not in self.neighbours and self.complete:
            cure = "Add it to a member (A-B-C passes through B), or use another point."
            raise Mistake(f"No member reaches {name}.", cure, text)
        return name

    def need_one_member(self, name: str, what: str) -> None:
        if self.kind == "truss":
            cure = "Use a pin or forces at joints, or make the kind frame or pinned-frame."
            raise Mistake(f"A truss is pinned at every joint, so it cannot take {what}.", cure)
        if name in self.hinges or (self.kind == "pinned-frame" and self.members_at[name] > 1):
            cause = f"{name} is a pin, where {what} is ambiguous: it needs one member to act on."
            raise Mistake(cause, "Put it at a point that is on one member only.")

    def _read_point(self, name: Text, written: Text | Items | None) -> None:
        check_name(name)
        texts = coordinates_of(name, written, self.kind)
        values = [self.scope.value(text, LENGTH) for text in texts]
        x, y = (*values, ZERO)[:2]
        if self.kind == "beam" and y != 0:
            cure = "Give x alone (1.5, not 1,5), or make the kind frame."
            raise Mistake(f"{name} is off the line of the beam.", cure)
        self.points[str(name)] = Vec(x, y)
        slack = (*map(_rounding, texts, values), 0.0)
        if any(slack):
            self.rounding[str(name)] = slack[0], slack[1]

    def _read_members(self) -> bool:
        entry, before = self.entry, len(self.faults.found)
        if self.kind == "beam":
            self.points = dict(sorted(self.points.items(), key=lambda item: item[1].floats))
            self._join(Member(tuple(self.points)))
            if entry.members:
                cause = "A beam has no list of members: it runs through all its points."
                self.faults.add(entry.lines["members"], cause, "Remove the list.")
            return len(self.points) == len(entry.points) > 1
        for written in entry.members:
            with self.faults.at(written):
                member = Member(self.names.chain(written))
                self._check(member)
                self._join(member)
        return bool(self.members) and len(self.faults.found) == before

    def _check(self, member: Member) -> None:
        if self.kind == "truss" and len(member.points) > 2:
            cure = f"Write {', '.join('-'.join(ends) for ends in member.stretches[:9])}."
            raise Mistake(f"A truss member joins two points, unlike {member.key}.", cure)
        for index, (a, b) in enumerate(member.stretches):
            if a == b:
                cause = f"The member {member.key} joins {a} to itself, with no length."
                raise Mistake(cause, "Name two different points.")
            if b in self.neighbours.get(a, ()) or (index and member.points[index - 1] == b):
                raise Mistake(f"The member between {a} and {b} is repeated.", "List it once.")
        ring = self.kind != "truss" and member.points[0] == member.points[-1]
        if len(set(member.points)) < len(member.points) - ring:
            raise Mistake(f"The member {member.key} passes a point twice.", "Name each point once.")

    def _join(self, member: Member) -> None:
        self.members.append(member)
        for a, b in pairwise(member.points):
            self.neighbours[a].append(b)
            self.neighbours[b].append(a)

    def _refuse_coincident(self) -> None:
        seen: dict[tuple[str, ...], str] = {}
        for name in self.entry.points:
            if name in self.points and name in self.neighbours:
                place = tuple(f"{value + 0.0:.12e}" for value in self.points[name].floats)
                if (other := seen.setdefault(place, name)) != name:
                    cause = f"{name} is at the same place as {other}."
                    self.faults.add(name, cause, "Move one, or use one name for both.")

    def _read_hinge(self, text: Text) -> None:
        name = self.reached(text)
        if self.kind == "pinned-frame" and self.members_at[name] == 1:
            if len(self.neighbours[name]) > 1:
                cause = f"A member of a pinned frame is rigid, so it has no hinge at {name}."
                raise Mistake(cause, f"Split the member in two at {name}.")
        elif self.kind in ("beam", "frame") and name not in self.hinges:
            self.hinges.append(name)

    def _read_support(self, text: Text, entry: SupportEntry | None) -> None:
        name = self.reached(text)
        if name in self.supports:
            raise Mistake(f"{name} already has a support.", "Keep one of the two.")
        if entry is None or (entry.type is None and "type" in entry.lines):
            raise AlreadyReported
        if entry.type is None:
            raise Mistake(f"The support at {name} has no type.", "Add type: pin, roller or fixed.")
        if entry.reaction is not None and entry.type != "roller":
            cause = f"Only a roller has a line of reaction, and the support at {name} is not one."
            raise Mistake(cause, 'Remove "reaction", or make it a roller.')
        if entry.type == "fixed":
            self.need_one_member(name, "a fixed support")
        line = UP if entry.reaction is None else roller_line(entry.reaction, self.scope)
        self.supports[name] = Support(name, entry.type, line if entry.type == "roller" else None)


def _rounding(text: str, value: Expr) -> float:
    """Half the last place of a decimal such as 1.732, which stands for a longer number."""
    if not (found := _ROUNDED.fullmatch(text)):
        return 0.0
    typed = Decimal(found[1])
    if len(typed.as_tuple().digits) < 3:
        return 0.0
    places = len(found[1].partition(".")[2])
    return 0.5 * 10.0**-places * round(abs(approx(value)) / float(typed), 12)
