"""The joints of a truss, in the order that a teacher would take them."""

from collections.abc import Collection

from worked.exact.numbers import approx
from worked.methods import reactions, section
from worked.methods.carrying import Carry
from worked.methods.choosing import isolating
from worked.methods.cuts import Cuts
from worked.methods.joint import can_finish, needs_pair, solve_joint
from worked.methods.planning import Planner, Source
from worked.methods.results import result_line
from worked.methods.working import RouteError, Working
from worked.trace.steps import phrase

_TRIED_FOR_A_CUT = 24


def peels(working: Working) -> bool:
    """Whether the unsupported joints alone give every member but one between the supports."""
    held = {support.at for support in working.problem.supports}
    left = {point: set(others) for point, others in working.bodies.neighbours.items()}
    waiting = [point for point in left if point not in held]
    while waiting:
        point = waiting.pop()
        if point in left and point not in held and len(left[point]) <= 2:
            for other in left.pop(point):
                left[other].discard(point)
                waiting.append(other)
    return set(left) <= held


def hinge_halves(working: Working) -> list[Source]:
    """The parts of a truss that meet at one joint only, as in a three-pinned arch."""
    bodies, sources = working.bodies, []
    for point, neighbours in bodies.neighbours.items() if len(bodies.links) < 200 else ():
        unseen = set(neighbours)
        while unseen:
            half, waiting = set(), [min(unseen)]
            while waiting:
                half.add(here := waiting.pop())
                waiting += [p for p in bodies.neighbours[here] if p not in half and p != point]
            unseen -= half
            if len(half) > 1 and not half >= set(neighbours):
                links = [link for link in bodies.links if half & set(link)]
                body = bodies.part(f"side:{point}:{min(half)}", links, {point})
                sources.append(reactions.hinge_side(working, body, point))
    return sorted(sources, key=lambda source: len(source.body.actions))


class Walk:
    """From joint to neighbouring joint, with a cut or a carried letter when no joint will do."""

    def __init__(self, working: Working, cuts: Cuts, image: dict[str, str] | None = None) -> None:
        self.working, self.cuts, self.image = working, cuts, image
        points = working.problem.points
        self.bodies = {name: working.bodies.joint(name) for name in points}
        self.twins: dict[str, str] = {}
        self.joints = list(points)
        if image:
            keys = {frozenset(m.points): f"force.{m.key}" for m in working.problem.members}
            self.twins = {
                key: keys[frozenset(image[p] for p in ends)] for ends, key in keys.items()
            }
            self.joints = [p for p in points if approx(points[p].x) <= approx(points[image[p]].x)]
        self.near = set(self.joints)
        self.carry = Carry(working)
        self.last: str | None = None

    def on_near_side(self, key: str) -> bool:
        return any(point in self.near for point in key.split(".")[1].split("-"))

    def settled(self, key: str) -> bool:
        known = self.working.known
        return key in known or (self.twins.get(key) in known and not self.working.carrying)

    def reactions_at_hinges(self) -> None:
        working, keys = self.working, reactions.reaction_keys(self.working)
        halves = hinge_halves(working) if any(k not in working.known for k in keys) else []
        if halves and len(halves) >= 2 * (len(keys) - 3):
            whole = reactions.whole_source(working)
            Planner(working, [whole, *halves], whole).find(keys, give_up=True)

    def finish(self, wanted: Collection[str]) -> None:
        working = self.working
        self._start_reactions(wanted)
        pending, ready = list(wanted)[::-1], dict.fromkeys(self.joints)
        while True:
            while pending and self.settled(pending[-1]):
                pending.pop()
            if not pending and not working.carrying:
                break
            ready = {p: None for p in ready if p in self.near and self._can_do(p)}
            if ready:
                self.last = min(ready, key=self._rank)
                solve_joint(working, self.bodies[self.last], self._open(self.last))
                ready |= dict.fromkeys(working.bodies.neighbours[self.last])
            else:
                self._unstick()
                ready = dict.fromkeys(self.joints)
            self._try_closing()
        self._mirror(wanted)

    def _start_reactions(self, wanted: Collection[str]) -> None:
        """When sections could not finish, the joints need what sections could do without."""
        working, keys = self.working, reactions.reaction_keys(self.working)
        if working.problem.method != "sections" or all(key in working.known for key in keys):
            return
        if not all(key.startswith("reaction.") for key in wanted):
            if peels(working):
                return
            reactions.by_equilibrium(working, reactions.open_whole(working))
        self.reactions_at_hinges()

    def _open(self, joint: str) -> list[str]:
        return [k for k in self.bodies[joint].unknowns(self.working.known) if not self.settled(k)]

    def _can_do(self, joint: str) -> bool:
        return can_finish(self.working, self.bodies[joint]) and bool(self._open(joint))

    def _rank(self, joint: str) -> tuple[bool, bool, bool, bool, float, float]:
        working, body = self.working, self.bodies[joint]
        only_reactions = all(key.startswith("reaction.") for key in self._open(joint))
        beside = self.last is None or joint in working.bodies.neighbours[self.last]
        starts = self.last is not None or any(a.role == "reaction" for a in body.actions)
        x, y = working.problem.points[joint].floats
        return only_reactions, needs_pair(working, body), not beside, not starts, x, -y

    def _try_closing(self) -> None:
        working, whole = self.working, self.working.bodies.whole
        if not working.carrying:
            return
        offered = [(b, b.forces(axis)) for b in self.bodies.values() for axis in ("x", "y")]
        centre = working.problem.supports[0].at
        offered += [(whole, e) for e in (whole.forces("x"), whole.forces("y"))]
        offered.append((whole, whole.moments(working.problem.points[centre], centre)))
        for body, equation in offered:
            self.carry.close(body, equation)

    def _unstick(self) -> None:
        working = self.working
        stuck = [p for p in self.joints if self._open(p)]
        stuck.sort(key=lambda point: len(self.bodies[point].unknowns(working.known)))
        if not stuck:
            raise RouteError("a carried force was never settled")
        if not working.carrying:
            freed = any(len(self._open(point)) <= 2 for point in stuck)
            if (freed and self._mirror(self.twins)) or self._by_a_cut(stuck):
                return
        if self._by_a_lone_member(stuck) or self._mirror(self.twins):
            return
        self.image, self.twins = None, {}
        self.joints = list(self.bodies)
        self.near = set(self.joints)
        self.carry.start(
            min(
                self._open(stuck[0]),
                key=lambda k: (not k.startswith("force."), working.truth[k] == 0),
            )
        )

    def _by_a_lone_member(self, stuck: list[str]) -> bool:
        """Where all the other unknowns at a joint lie in one line."""
        for point in stuck:
            body = self.bodies[point]
            unknown = body.unknowns(self.working.known)
            for key in self._open(point) if len(unknown) == 3 else ():
                if isolating(self.working, body, key, unknown):
                    solve_joint(self.working, body, [key])
                    self.last = point
                    return True
        return False

    def _by_a_cut(self, stuck: list[str]) -> bool:
        working = self.working
        members = {f"force.{m.key}": m for p in stuck for m in working.bodies.members_at[p]}
        keys = [key for key in members if not self.settled(key)][:_TRIED_FOR_A_CUT]
        for most in (3, 5):
            options = [
                each
                for key in keys
                for each in section.sections_of(
                    working, self.cuts.through(members[key], most), {key}
                )
            ]
            if options:
                best = min(options, key=lambda s: (not self._opens(s.finds[0]), s.cost(working)))
                section.write(working, best, phrase("no.joint"))
                return True
        return False

    def _opens(self, key: str) -> bool:
        ends = key.split(".")[1].split("-")
        return any(len(self.bodies[p].unknowns(self.working.known)) == 3 for p in ends)

    def _mirror(self, wanted: Collection[str]) -> bool:
        working = self.working
        keys = [key for key in wanted if key not in working.known and self.settled(key)]
        if not keys:
            return False
        working.stage(phrase("title.symmetry"), level=2)
        lines = []
        for key in keys:
            working.learn(key, working.known[self.twins[key]])
            working.senses[key] = working.sense(self.twins[key])
            lines.append(result_line(working, key, working.name(self.twins[key])))
        working.step("symmetry", phrase("mirrored", count=len(keys)), *lines, finds=tuple(keys))
        return True
