"""Zero-force members, found by inspection."""

from collections.abc import Collection

from worked.exact.numbers import ZERO
from worked.methods.results import result_line
from worked.methods.working import Working
from worked.statics.free_body import Action
from worked.trace.steps import phrase


def inspect(working: Working, joints: Collection[str]) -> None:
    """A member carries nothing where all else at one of its joints lies along another line."""
    waiting, opened = list(joints), False
    while waiting:
        joint = waiting.pop(0)
        actions = [a for a in working.bodies.joint(joint).actions if working.known.get(a.key) != 0]
        idle = [a for a in actions if _stands_alone(working, a, actions)]
        if not idle:
            continue
        if not opened:
            working.stage(phrase("title.zero"), level=2)
            opened = True
        rest = [action for action in actions if action not in idle]
        for action in idle:
            working.learn(action.key, ZERO)
        reason = phrase(
            "zero.force",
            joint=joint,
            members=tuple(working.name(action.key).sub for action in idle),
            in_line=tuple(working.name(a.key).sub for a in rest if a.role == "member"),
            applied=tuple(dict.fromkeys(a.role for a in rest if a.role != "member")),
            after=any(working.known.get(a.key) == 0 and a not in idle and a.role == "member"
                      for a in working.bodies.joint(joint).actions),
        )  # fmt: skip
        keys = tuple(action.key for action in idle)
        lines = (result_line(working, key) for key in keys)
        working.step("zero-force", reason, *lines, finds=keys, body=f"joint:{joint}")
        body = f"joint:{joint}"
        working.spent |= {(body, "x"), (body, "y")} if not rest else {(body, "across")}
        waiting += [p for p in working.bodies.neighbours[joint] if p in joints and p not in waiting]


def _stands_alone(working: Working, action: Action, actions: list[Action]) -> bool:
    if action.role != "member" or action.key in working.known or len(actions) > 4:
        return False
    lines = [a.direction.slope for a in actions if a is not action and a.direction]
    if not lines or action.direction is None:
        return True
    in_line = all(lines[0].cross(line) == 0 for line in lines[1:])
    return in_line and lines[0].cross(action.direction.slope) != 0
