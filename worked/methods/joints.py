"""The method of joints: reactions if they are needed, zero-force members, joints, and a check."""

from worked.methods import reactions, zero_force
from worked.methods.angles import list_angles
from worked.methods.cuts import Cuts
from worked.methods.equations import check
from worked.methods.joint import open_joint
from worked.methods.symmetry import mirror_of
from worked.methods.terms import live
from worked.methods.walk import Walk, peels
from worked.methods.working import Working
from worked.statics.free_body import Equation, FreeBody
from worked.trace.steps import phrase


def solve(working: Working) -> None:
    problem, image = working.problem, mirror_of(working)
    keys = reactions.reaction_keys(working)
    walk = Walk(working, Cuts(working.bodies), image if len(problem.members) > 3 else None)
    from_free_end = peels(working) and (len(keys) > 3 or _is_cantilever(working))
    if not from_free_end:
        reactions.by_equilibrium(working, reactions.open_whole(working), image is not None)
        walk.reactions_at_hinges()
    working.stage(phrase("title.members"))
    if from_free_end:
        working.say("free.end", count=len(keys))
    if walk.image:
        working.say("truss.symmetric")
    pulls = [working.bodies.pull(member, member.points[0]) for member in problem.members]
    list_angles(
        working, (a for a in pulls if walk.on_near_side(a.key) and working.truth[a.key] != 0)
    )
    zero_force.inspect(working, walk.joints)
    wanted = working.asked or [*(action.key for action in pulls), *keys]
    walk.finish(wanted)
    if not working.asked:
        _close(working, from_free_end)


def _is_cantilever(working: Working) -> bool:
    """On a wall: a small bracket is quicker by its reactions."""
    places = {working.problem.points[support.at].x for support in working.problem.supports}
    return len(places) == 1 and len(working.problem.points) > 4


def _close(working: Working, from_free_end: bool) -> None:
    """At the joint with the most to test among those whose equations found nothing."""
    if from_free_end:
        working.stage(phrase("title.check"))
        reactions.check_whole(working)
        return
    spare = []
    for point in working.problem.points:
        body = working.bodies.joint(point)
        equations = [
            equation
            for equation in (body.forces("y"), body.forces("x"))
            if not {(body.name, equation.kind), (body.name, "across")} & working.spent
            and len(live(working, equation.terms)) > 1
        ]
        if equations:
            spare.append((body, equations))
    mirrored = {
        key
        for stage in working.stages
        for s in stage.steps
        if s.kind == "symmetry"
        for key in s.finds
    }

    def worth(option: tuple[FreeBody, list[Equation]]) -> tuple[bool, int, int]:
        keys = [a.key for a in option[0].actions if a.role == "member"]
        echo = 2 * sum(key in mirrored for key in keys) > len(keys)
        return not echo, len(option[1]), len(live(working, option[1][0].terms))

    if spare:
        body, equations = max(spare, key=worth)
        open_joint(working, body, "title.check.joint")
        for equation in equations:
            check(working, body, equation)
