"""The count of unknowns against equations, with which a solution opens."""

from collections import Counter

from worked.methods.working import Working
from worked.statics.parts import Assembly
from worked.statics.system import no_horizontal_force
from worked.trace.building import added, equals, times, whole
from worked.trace.expression import Name, Product
from worked.trace.steps import Line, phrase

_RESTRAINTS = {"roller": 1, "pin": 2, "fixed": 3}


def has_loop(working: Working) -> bool:
    return len(working.bodies.links) >= len(working.problem.points)


def count(working: Working) -> None:
    problem = working.problem
    r = sum(_RESTRAINTS[support.kind] for support in problem.supports)
    working.stage(phrase("title.determinacy"))
    if problem.kind == "truss":
        m, j = len(problem.members), len(problem.points)
        unknowns = added([(1, Name("m")), (1, Name("r"))]), added([(1, whole(m)), (1, whole(r))])
        equations = Product((whole(2), Name("j"))), times(whole(2), whole(j))
        lines = Line(equals(*unknowns, whole(m + r))), Line(equals(*equations, whole(2 * j)))
        working.step("count", phrase("count.truss", m=m, r=r, j=j), *lines, phrase("determinate"))
    elif problem.kind == "pinned-frame" or has_loop(working) or in_pieces(working):
        parts = Assembly(working.bodies).parts
        meeting = Counter(point for part in parts for point in set(part.member.points))
        joins = 2 * sum(number - 1 for number in meeting.values())
        working.step("count", phrase("count.parts", n=len(parts), r=r, joins=joins))
    else:
        level = no_horizontal_force(problem)
        r -= level * sum(support.kind != "roller" for support in problem.supports)
        hinges = sum(len(working.bodies.neighbours[hinge]) - 1 for hinge in problem.hinges)
        working.step("count", phrase("count.rigid", r=r, hinges=hinges, level=level))


def in_pieces(working: Working) -> bool:
    return len(working.bodies.links) < len(working.problem.points) - 1
