"""A frame taken apart at its pins: rigid parts, two-force links, and the pins themselves."""

from collections import defaultdict
from dataclasses import dataclass, replace

from worked.exact.geometry import RIGHT, UP
from worked.problem.model import Member, Problem, label_of
from worked.statics.bodies import Bodies, Link, is_two_force
from worked.statics.free_body import Action, FreeBody


@dataclass(frozen=True)
class Part:
    member: Member
    """Its points, in order."""
    links: tuple[Link, ...]
    pins: tuple[str, ...]
    two_force: bool

    @property
    def label(self) -> str:
        return label_of(tuple(dict.fromkeys(self.member.points)))


class Assembly:
    """Two parts that share a plain pin push on each other directly, and a pin on only one part
    that bends goes with that part. Any other pin is a free body of its own."""

    def __init__(self, bodies: Bodies) -> None:
        self.bodies, problem = bodies, bodies.problem
        pinned = problem.kind == "pinned-frame"
        outlines = [(m, m.stretches) for m in problem.members] if pinned else _rigid_parts(bodies)
        # A rigid frame needs the moments in a bent link too, so only a straight one is set aside.
        apart = replace(problem, members=tuple(member for member, _ in outlines))
        meeting: dict[str, int] = defaultdict(int)
        for point in (p for member, _ in outlines for p in set(member.points)):
            meeting[point] += 1
        held = {support.at for support in problem.supports}
        self.parts = [
            Part(
                member,
                tuple(links),
                tuple(p for p in dict.fromkeys(member.points) if meeting[p] > 1 or p in held),
                len(outlines) > 1
                and problem.kind != "beam"
                and _is_link(apart, member, links, straight=not pinned),
            )
            for member, links in outlines
        ]
        self.at: dict[str, list[Part]] = defaultdict(list)
        for part in self.parts:
            for pin in part.pins:
                self.at[pin].append(part)

    def bending_at(self, pin: str) -> list[Part]:
        return [part for part in self.at[pin] if not part.two_force]

    def is_plain(self, pin: str) -> bool:
        return len(self.at[pin]) == len(self.bending_at(pin)) == 2 and not self._applied(pin)

    @property
    def loose_pins(self) -> list[str]:
        return [p for p in self.at if len(self.bending_at(p)) != 1 and not self.is_plain(p)]

    def _applied(self, pin: str) -> list[Action]:
        return self.bodies.applied.get(pin, [])

    def _pulls(self, pin: str) -> list[Action]:
        return [
            self.bodies.pull(part.member, pin, part.pins[part.pins[0] == pin])
            for part in self.at[pin]
            if part.two_force
        ]

    def _pin_force(self, pin: str, part: Part, reverse: bool = False) -> list[Action]:
        at = self.bodies.problem.points[pin]
        return [
            Action("pin", f"pin.{pin}.{part.member.key}.{axis}", at, pin, -way if reverse else way)
            for axis, way in (("x", RIGHT), ("y", UP))
        ]

    def on(self, part: Part, pin: str) -> list[Action]:
        """All that acts on a part that bends at one of its pins."""
        bending = self.bending_at(pin)
        if len(bending) == 1:
            return [*self._applied(pin), *self._pulls(pin)]
        if self.is_plain(pin):
            return self._pin_force(pin, bending[0], reverse=part != bending[0])
        return self._pin_force(pin, part)

    def body(self, part: Part) -> FreeBody:
        forces = [action for pin in part.pins for action in self.on(part, pin)]
        return self.bodies.part(f"member:{part.member.key}", part.links, part.pins, forces)

    def link(self, part: Part) -> FreeBody:
        """A two-force part, with the pins' pull on each of its ends."""
        pulls = [self.bodies.pull(part.member, p, part.pins[part.pins[0] == p]) for p in part.pins]
        ends = [replace(a, direction=-a.direction, far=None) for a in pulls if a.direction]
        return self.bodies.part(f"member:{part.member.key}", part.links, part.pins, ends)

    def pin(self, pin: str) -> FreeBody:
        pushes = [a for part in self.bending_at(pin) for a in self._pin_force(pin, part, True)]
        return FreeBody(f"pin:{pin}", (*self._applied(pin), *self._pulls(pin), *pushes), (pin,))

    def side(self, point: str, towards: str) -> FreeBody:
        """One side of a section, reaching no further than the pins of the part that is cut."""
        part = next(p for p in self.parts if {(point, towards), (towards, point)} & set(p.links))
        reached = {towards}
        for _ in part.links:
            touching = (set(link) for link in part.links if reached & set(link))
            reached = reached.union(*touching) - {point}
        links = [link for link in part.links if reached & set(link)]
        pins = [pin for pin in part.pins if pin in reached]
        forces = [action for pin in pins for action in self.on(part, pin)]
        return self.bodies.part(f"side:{point}:{towards}", links, {point, *pins}, forces)


def _is_link(problem: Problem, member: Member, links: object, straight: bool) -> bool:
    return links == member.stretches and is_two_force(problem, member, straight)


def _rigid_parts(bodies: Bodies) -> list[tuple[Member, tuple[Link, ...]]]:
    hinges = set(bodies.problem.hinges)
    groups: list[list[Link]] = []
    for link in bodies.links:
        rigid = set(link) - hinges
        touching = [g for g in groups if any(rigid & set(other) for other in g)]
        merged = [each for group in touching for each in group] + [link]
        groups = [group for group in groups if group not in touching] + [merged]
    groups.sort(key=lambda group: bodies.links.index(group[0]))
    return [
        (Member(tuple(dict.fromkeys(p for link in group for p in link))), tuple(group))
        for group in groups
    ]
