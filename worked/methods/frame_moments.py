"""The bending moment at each named point of a rigid frame, from the simpler side."""

from collections import defaultdict
from collections.abc import Callable

from worked.exact.numbers import equal
from worked.methods.equations import side_of
from worked.methods.stating import answer_keys, named, stated
from worked.methods.terms import live
from worked.methods.working import Working
from worked.problem.model import label_of
from worked.statics.free_body import FreeBody
from worked.statics.internal import Stretch
from worked.trace.building import NOUGHT, equals
from worked.trace.steps import Line, phrase

Side = Callable[[str, str], FreeBody | None]

_LISTED = 5


def moments(working: Working, stretches: list[Stretch], side: Side) -> None:
    meeting: dict[str, list[Stretch]] = defaultdict(list)
    for stretch in stretches:
        meeting[stretch.start].append(stretch)
        meeting[stretch.end].append(stretch)
    fixed = {support.at for support in working.problem.supports if support.kind == "fixed"}
    idle = []
    for point, here in meeting.items():
        values = [stretch.at("moment", point) for stretch in here]
        finds = answer_keys(working, "moment", *((point, _far(s, point)) for s in here))
        if all(value == 0 for value in values) and (
            len(here) == 1 or point in working.problem.hinges
        ):
            idle.append((point, finds))
            continue
        single = point not in fixed and len(here) <= 2 and equal(values[0], values[-1])
        lines = [
            _moment(
                working,
                stretch,
                point,
                side,
                point if single else label_of((point, _far(stretch, point))),
            )
            for stretch in (here[:1] if single else here)
        ]
        working.step("moment", *lines, finds=finds)
    if idle:
        hinges = tuple(point for point, _ in idle if point in working.problem.hinges)
        line = Line(equals(*(named("moment", point) for point, _ in idle), NOUGHT), "result")
        finds = tuple(key for _, keys in idle for key in keys)
        working.step(
            "moment",
            phrase("moment.zero", hinges=hinges, ends=len(hinges) < len(idle), bare=False),
            line,
            finds=finds,
        )


def _far(stretch: Stretch, point: str) -> str:
    return stretch.end if point == stretch.start else stretch.start


def _moment(working: Working, stretch: Stretch, point: str, side: Side, sub: str) -> Line:
    towards, at = _far(stretch, point), working.problem.points[point]
    ahead = 1 if point == stretch.start else -1
    couples = [a for a in working.bodies.applied.get(point, []) if a.direction is None]
    near = [side(point, towards)]
    rest = [side(point, other) for other in working.bodies.neighbours[point] if other != towards]
    options = []
    for way, bodies, extra in ((ahead, near, []), (-ahead, rest, couples)):
        actions = [action for body in filter(None, bodies) for action in body.actions]
        terms = live(working, FreeBody("", (*actions, *extra)).moments(at).terms)
        held = dict.fromkeys(p for body in filter(None, bodies) for p in body.points)
        options.append((way, terms, tuple(held)))
    way, terms, points = min(options, key=lambda option: len(option[1]))
    line = stated(
        working,
        "moment",
        [named("moment", sub)],
        side_of(working, terms, way),
        stretch.at("moment", point),
    )
    part = label_of(points) if len(points) <= _LISTED else f"{points[0]} to {points[-1]}"
    return Line(
        line.maths,
        "result",
        phrase("side.part", part=part, fixed=bool(terms) and not part),
        result=line.result,
    )
