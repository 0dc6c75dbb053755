"""A rigid frame member by member and joint by joint: the forces at the ends of each member."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from statistics import fmean

from worked.exact.geometry import ORIGIN, RIGHT, UP, Direction, Vec
from worked.exact.numbers import magnitude, sign
from worked.methods.equations import check, lines_for
from worked.methods.sketching import free_body
from worked.methods.terms import live
from worked.methods.working import Working
from worked.problem.model import label_of
from worked.statics.free_body import Action, FreeBody
from worked.statics.internal import Stretch
from worked.statics.parts import Assembly
from worked.trace.expression import Num
from worked.trace.sketch import Exploded, Sketch, Turn
from worked.trace.steps import Picture, phrase

_MOST_IN_A_FIGURE = 10


@dataclass(frozen=True)
class Run:
    """A straight member: stretches in line, from one joint or end to the next."""

    stretches: tuple[Stretch, ...]

    @property
    def points(self) -> tuple[str, ...]:
        return (self.stretches[0].start, *(stretch.end for stretch in self.stretches))

    @property
    def label(self) -> str:
        return label_of(self.points if len(self.points) < 6 else (self.points[0], self.points[-1]))

    @cached_property
    def direction(self) -> Direction:
        return Direction(sum((stretch.run for stretch in self.stretches), ORIGIN))

    def ends(self) -> list[tuple[str, str, Stretch, Vec]]:
        """Each end, the far end, the stretch there, and the force on it."""
        first, last = self.stretches[0], self.stretches[-1]
        return [
            (first.start, last.end, first, first.on_start),
            (last.end, first.start, last, last.on_end),
        ]


def runs_of(working: Working, stretches: list[Stretch]) -> list[Run]:
    bodies = working.bodies
    breaks = {*working.problem.hinges, *(support.at for support in working.problem.supports)}
    leaving = {stretch.start: stretch for stretch in stretches}

    def after(stretch: Stretch) -> Stretch | None:
        point, following = stretch.end, leaving.get(stretch.end)
        if following is None or point in breaks or len(bodies.neighbours[point]) != 2:
            return None
        return following if stretch.run.cross(following.run) == 0 else None

    followers = {id(following) for stretch in stretches if (following := after(stretch))}
    runs = []
    for stretch in stretches:
        chain = [stretch]
        while id(stretch) not in followers and (following := after(chain[-1])):
            chain.append(following)
        runs += [Run(tuple(chain))] * (id(stretch) not in followers)
    return runs


def _in_groups(sketches: list[Sketch]) -> list[tuple[Sketch, ...]]:
    """From left to right, with no more in one figure than a page can show."""
    count = -(-len(sketches) // _MOST_IN_A_FIGURE)
    if count > 1:
        sketches = sorted(sketches, key=lambda s: fmean(place.at.floats[0] for place in s.places))
    size = -(-len(sketches) // count)
    return [tuple(sketches[start : start + size]) for start in range(0, len(sketches), size)]


class EndForces:
    """`assembly` is given for a frame with a loop, whose pin forces have been found already."""

    def __init__(self, working: Working, runs: list[Run], assembly: Assembly | None) -> None:
        self.working, self.runs, self.assembly = working, runs, assembly
        self.at_joint: dict[str, list[Action]] = defaultdict(list)
        self.on_end: dict[tuple[Run, str], list[Action]] = {
            (run, point): self._on_end(run, point, far, force)
            for run in runs
            for point, far, _, force in run.ends()
        }

    def _on_end(self, run: Run, point: str, far: str, force: Vec) -> list[Action]:
        working, assembly = self.working, self.assembly
        if len(working.bodies.neighbours[point]) == 1:
            return working.bodies.applied.get(point, [])
        if assembly and point in working.problem.hinges:
            part = next(p for p in assembly.parts if set(run.points) <= set(p.member.points))
            return assembly.on(part, point)
        actions = []
        for axis, way in (("x", RIGHT), ("y", UP)):
            key = f"end.{point}.{far}.{axis}"
            working.truth[key] = getattr(force, axis)
            working.senses[key] = sign(working.truth[key]) or 1
            actions.append(Action("pin", key, working.problem.points[point], point, way))
            self.at_joint[point].append(replace(actions[-1], direction=-way))
        return actions

    def member(self, run: Run) -> FreeBody:
        ends = (run.points[0], run.points[-1])
        links = [(stretch.start, stretch.end) for stretch in run.stretches]
        inner = self.working.bodies.part(f"member:{'-'.join(run.points)}", links, ends)
        first, last = (self.on_end[run, point] for point in ends)
        return replace(inner, actions=(*first, *inner.actions, *last))

    def joint(self, point: str) -> FreeBody:
        applied = self.working.bodies.applied.get(point, [])
        return FreeBody(f"joint:{point}", (*applied, *self.at_joint[point]), (point,))

    def solve(self) -> None:
        working = self.working
        if not self.at_joint:
            return
        members = [(self.member(run), run.label) for run in self.runs]
        joints = [(self.joint(point), point) for point in self.at_joint]
        working.stage(phrase("title.end.forces"))
        sample = next(iter(self.at_joint.values()))
        point = next(iter(self.at_joint))
        member = next(run.label for run in self.runs if (run, point) in self.on_end)
        names = tuple(working.name(action.key) for action in sample[:2])
        working.say("end.forces", names=names, member=member, point=point)
        sketches = [
            self._member_sketch(run, body)
            for run, (body, _) in zip(self.runs, members, strict=True)
        ]
        sketches += [self._joint_sketch(body) for body, _ in joints]
        unit = "" if working.problem.letters else working.problem.units.moment
        for group in _in_groups(sketches):
            working.add(Picture(Exploded(group), phrase("caption.ends", unit=unit)))
        waiting = [*members, *joints]
        while ready := [each for each in waiting if len(each[0].unknowns(working.known)) == 2]:
            waiting.remove(ready[0])
            self._balance(*ready[0])
        for body, label in waiting:
            equations = (body.forces("y"), body.forces("x"))
            tested = [e for e in equations if len(live(working, e.terms)) > 1]
            if tested and not body.stretches:
                working.stage(phrase("title.check.joint", joint=label), level=2)
                for equation in tested:
                    check(working, body, equation)

    def _balance(self, body: FreeBody, label: str) -> None:
        working, keys = self.working, body.unknowns(self.working.known)
        lines = [
            line
            for equation, key in ((body.forces("y"), keys[1]), (body.forces("x"), keys[0]))
            for line in lines_for(working, body, equation, key, terse=True)
        ]
        opening = phrase("consider", member=bool(body.stretches), name=label)
        working.step("end-forces", opening, *lines, body=body.name)

    def _turns(self, run: Run) -> dict[str, Turn]:
        """The bending moment at each end that meets a joint, as a couple on the member."""
        turns = {}
        for (point, _, stretch, _), way in zip(run.ends(), (-1, 1), strict=True):
            moment = stretch.at("moment", point)
            if moment != 0 and point in self.at_joint:
                label = Num(magnitude(moment), "result")
                turns[point] = Turn(point, way * sign(moment) > 0, label, "member")
        return turns

    def _member_sketch(self, run: Run, body: FreeBody) -> Sketch:
        sketch = free_body(self.working, body, dimensions=False)
        return replace(sketch, turns=(*sketch.turns, *self._turns(run).values()))

    def _joint_sketch(self, body: FreeBody) -> Sketch:
        working, point = self.working, body.points[0]
        applied = working.bodies.applied.get(point, [])
        sketch = free_body(working, replace(body, actions=tuple(applied)))
        arrows, turns = list(sketch.arrows), list(sketch.turns)
        for run in (run for run in self.runs if (run, point) in self.on_end):
            arm = run.direction.slope if point == run.points[0] else -run.direction.slope
            keys = {action.key for action in self.on_end[run, point]}
            mine = tuple(action for action in self.at_joint[point] if action.key in keys)
            arrows += [
                replace(a, arm=arm) for a in free_body(working, replace(body, actions=mine)).arrows
            ]
            if turn := self._turns(run).get(point):
                turns.append(replace(turn, anticlockwise=not turn.anticlockwise, arm=arm))
        return replace(sketch, arrows=tuple(arrows), turns=tuple(turns))
