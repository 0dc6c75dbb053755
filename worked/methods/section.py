"""One section through a truss: what a side of it would give, at what cost, and its working."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from string import ascii_lowercase

from worked.methods.angles import list_angles
from worked.methods.choosing import Choice, isolating, name_at
from worked.methods.cuts import Cut
from worked.methods.equations import announce, solve_for
from worked.methods.joint import can_finish, solve_joint
from worked.methods.locating import centre_of, locate, named
from worked.methods.sketching import free_body, outline
from worked.methods.working import Working
from worked.statics.free_body import FreeBody
from worked.trace.steps import Phrase, Picture, phrase

_ONE_WAY = 0.3
_NAMED = 5


@dataclass(frozen=True)
class Section:
    cut: Cut
    body: FreeBody
    choices: tuple[Choice, ...]
    finds: tuple[str, ...]
    reactions: tuple[str, ...]
    """Those that its equations need."""

    @property
    def is_joint(self) -> bool:
        return len(self.body.points) == 1

    def cost(self, working: Working) -> float:
        effort = sum(choice.effort(working) for choice in self.choices)
        size = len(self.cut.members) + len(self.body.points) / (4 * len(working.problem.points))
        reactions = sum(4 if working.truth[key] != 0 else -0.5 for key in self.reactions)
        return effort + size + reactions + 6 * self.is_joint


def sections_of(
    working: Working,
    cuts: Iterable[Cut],
    wanted: Collection[str],
    obtainable: Collection[str] = (),
    assumed: Collection[str] = (),
) -> list[Section]:
    """Each side that gives something wanted, with these reactions to be had and these forces."""
    found = (
        _plan(working, cut, side, wanted, obtainable, assumed)
        for cut in cuts
        for side in cut.sides
        if _is_one_piece(working, side)
    )
    return [section for section in found if section.finds]


def _is_one_piece(working: Working, side: frozenset[str]) -> bool:
    neighbours = working.bodies.neighbours
    held = [support.at for support in working.problem.supports if support.at in side]
    return len(side) == 1 or all(not side.isdisjoint(neighbours[point]) for point in held)


def _plan(
    working: Working,
    cut: Cut,
    side: frozenset[str],
    wanted: Collection[str],
    obtainable: Collection[str],
    assumed: Collection[str],
) -> Section:
    lone = len(side) == 1
    body = working.bodies.joint(next(iter(side))) if lone else working.bodies.cut(side)
    missing = body.unknowns(working.known)
    unknown = [key for key in missing if key not in obtainable and key not in assumed]
    needed = [key for key in missing if key in obtainable]
    if lone:
        rest = replace(body, actions=tuple(a for a in body.actions if a.key in unknown))
        alone = [
            k for k in unknown if can_finish(working, rest) or isolating(working, rest, k, unknown)
        ]
        return Section(cut, body, (), tuple(key for key in alone if key in wanted), tuple(needed))
    # Each by an equation of its own where there is one, so that a slip does not spread.
    own = (isolating(working, body, key, unknown) for key in unknown if key in wanted)
    choices = sorted(filter(None, own), key=lambda choice: _order(working, choice))
    unknown = [key for key in unknown if all(key != choice.key for choice in choices)]
    while choices:
        options = [isolating(working, body, key, unknown) for key in unknown if key in wanted]
        choice = min(filter(None, options), key=lambda c: _order(working, c), default=None)
        if choice is None:
            break
        choices.append(choice)
        unknown.remove(choice.key)
    used = [key for key in needed if any(key in c.equation.coefficients for c in choices)]
    return Section(cut, body, tuple(choices), tuple(c.key for c in choices), tuple(used))


def _order(working: Working, choice: Choice) -> tuple[bool, float]:
    return choice.equation.kind != "moment" or bool(choice.meeting), choice.effort(working)


def write(working: Working, section: Section, why: Phrase | None = None) -> None:
    """The cut on the truss, the part that is kept, and an equation for each member."""
    if all(key in working.known for key in section.finds):
        return
    if section.is_joint:
        solve_joint(working, section.body, section.finds)
        return
    number, working.sections = working.sections, working.sections + 1
    letter = ascii_lowercase[number % 26] + "′" * (number // 26)
    body = replace(section.body, name=f"section:{letter}")
    choices = [
        named(working, choice) for choice in section.choices if choice.key not in working.known
    ]
    whole = working.bodies.whole
    marked = replace(
        outline(working.problem, whole),
        supports=working.problem.supports,
        cut=tuple((m.points[0], m.points[1]) for m in section.cut.members),
        cut_name=letter,
    )
    working.stage(phrase("title.section", letter=letter), level=2)
    working.add(Picture(marked, small=True))
    working.say(
        "section",
        why=why,
        letter=letter,
        members=tuple(member.label for member in section.cut.members),
        side=_side(working, section),
        joints=body.points[:_NAMED],
        supported=any(key.startswith("reaction.") for key in (*working.known, *body.unknowns({}))),
    )
    centres = dict.fromkeys(centre for choice in choices for centre in centre_of(choice))
    working.add(Picture(free_body(working, body, centres)))
    used = {key for choice in choices for key in choice.equation.coefficients}
    list_angles(working, (action for action in body.actions if action.key in used))
    for choice in choices:
        locate(working, choice)
        solve_for(working, body, choice.equation, choice.key, _explain(working, body, choice))


def _explain(working: Working, body: FreeBody, choice: Choice) -> Phrase:
    """Why this equation: the other cut members drop out of it."""
    equation = choice.equation
    pulls = (action.key for action in body.actions if action.role == "member")
    others = tuple(working.name(key) for key in pulls if key not in equation.coefficients)
    opening = announce(body, equation)
    if not others:
        return opening
    return phrase(
        "isolate",
        opening=opening,
        kind=equation.kind,
        about=equation.about,
        others=others,
        slid=_slid(working, choice),
    )


def _slid(working: Working, choice: Choice) -> Phrase | None:
    """Where the unknown was resolved, if that was at the far end of its member."""
    terms = [term for term in choice.equation.terms if term.action.key == choice.key]
    action = terms[0].action
    if choice.centre is None or action.far is None or not action.direction:
        return None
    offset = action.at - choice.centre
    if len(terms) > 1 or not action.direction.is_sloping or offset.x == 0 or offset.y == 0:
        return None
    return phrase("slid", name=working.name(choice.key), point=name_at(working, action.far))


def _side(working: Working, section: Section) -> str:
    """Left, right, upper or lower: whichever way the cut members run from the part that is kept."""
    pulls = [a.direction.unit.floats for a in section.body.actions if a.far and a.direction]
    x, y = sum(x for x, _ in pulls), sum(y for _, y in pulls)
    if max(abs(x), abs(y)) < _ONE_WAY * len(pulls):
        return ""
    if abs(x) >= abs(y):
        return "left" if x > 0 else "right"
    return "lower" if y > 0 else "upper"
