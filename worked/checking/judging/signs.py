"""Sign conventions: what each name may be taken as, narrowed line by line."""

from collections.abc import Sequence
from dataclasses import dataclass

from worked.checking.judging.link import Choice
from worked.checking.judging.sections import EXTREMES
from worked.checking.judging.student import Student, slot
from worked.checking.reading.formula import Symbol
from worked.checking.truth.facts import Facts
from worked.checking.truth.quantity import SENSES, Quantity, dot

_WAYS = {"up": (0, 1), "down": (0, -1), "left": (-1, 0), "right": (1, 0)}
_ANY = frozenset((1, -1, 0))


@dataclass(frozen=True)
class Use:
    """How a name is used in a claim."""

    assigned: bool = False
    """It stands alone, and the other sides hold no unknown."""
    outright: bool = False
    """It is given a bare number, with no working."""
    as_size: bool = False
    """It is plainly a size: a direction follows, or it is in a triangle of forces."""


def allowed(
    symbol: Symbol, quantity: Quantity, use: Use, student: Student, strict: bool
) -> tuple[int, ...]:
    """The signs with which a name may stand for a quantity, likeliest first.

    `strict` says that it is known not to be assumed against its true sense.
    """
    family, true = quantity.family, quantity.sign
    if not true or (family == "size" and not use.assigned):
        return (1,)
    if not quantity.has_sense:
        return (1, -1)
    if use.as_size or any(mention.detail in EXTREMES for mention in symbol.mentions):
        signed = _fits(-1, quantity, use, student) or true < 0
        return (true, -true) if signed or not use.assigned else (true,)
    held, _ = student.held.get(slot(symbol.key, quantity), (None, 0))
    if held:
        return (held, 1) if held < 0 and use.outright and true < 0 else (held,)
    declared = student.declared.get(family)
    if declared and held is None and family in ("axial", "moment"):
        return (declared,)
    reverse = _fits(-1, quantity, use, student) and not (true > 0 and strict)
    if held == 0 or (true < 0 and _fits(0, quantity, use, student)):
        reverse = reverse or true < 0
    return (1, -1) if reverse else (1,)


def _fits(convention: int, quantity: Quantity, use: Use, student: Student) -> bool:
    """Whether the reverse convention (−1), or plain sizes (0), may be theirs for this name."""
    family = quantity.family
    if not use.assigned or student.declared.get(family) == convention:
        return True
    open_still = convention in student.conventions.get(family, _ANY)
    if family in ("shear", "moment"):
        return open_still
    if convention == 0:
        return True
    if family == "y" and quantity.kind == "reaction":
        return student.conventions.get("y") == {-1}
    return open_still or not use.outright or family != "axial"


def hold(
    symbol: Symbol, use: Use, solutions: Sequence[Choice], student: Student, facts: Facts
) -> None:
    """Holds the student to a sign, if every reading of a true line agrees on it."""
    options = [solution[symbol.key] for solution in solutions]
    quantity, sign = options[0].quantity, options[0].sign
    if not quantity.sign or not quantity.has_sense:
        return
    if len({option.value > 0 for option in options}) > 1:
        return
    key = slot(symbol.key, quantity)
    held = student.held.get(key, (None, 0))[0]
    if use.as_size and sign == quantity.sign:
        if (held or student.declared.get(quantity.family, sign)) != sign:
            student.held[key] = 0, student.line
        for other, (taken, _) in list(student.held.items()):
            if other[1] == quantity.key and taken == -sign:  # The same force, by another name.
                student.held[other] = 0, student.line
        return
    placed = any(mention.place for mention in symbol.mentions) or symbol.key in student.bound
    if placed and held != sign:
        student.held[key] = (0 if held else sign), student.line
    alone = all(option.quantity.family == quantity.family for option in options)
    in_frame = quantity.section and facts.problem.kind != "beam"
    extreme = any(mention.detail in EXTREMES for mention in symbol.mentions)
    if alone and not in_frame and not (extreme and sign == quantity.sign):
        fitting = {sign, 0} if sign == quantity.sign else {sign}
        before = student.conventions.get(quantity.family, _ANY)
        student.conventions[quantity.family] = before & fitting or before


def sense(quantity: Quantity, qualifiers: Sequence[str], joint: str) -> int | None:
    """The sign that a T, C or direction gives to a quantity; 0 if it cannot act that way, and
    None if they say nothing of it. A member's force has a direction only at a `joint`."""
    words = SENSES.get(quantity.family, {})
    if named := {words[word] for word in qualifiers if word in words}:
        facing = quantity.underside if quantity.family == "moment" else 1
        return named.pop() * facing if len(named) == 1 and facing else None
    if not quantity.way or quantity.section:
        return None
    shares = [dot(quantity.way, _WAYS[word]) for word in qualifiers if word in _WAYS]
    signs = {(share > 1e-9) - (share < -1e-9) for share in shares}
    if quantity.family == "axial":
        ends = {quantity.member[0]: 1, quantity.member[-1]: -1}
        signs = (
            {sign * ends[joint] for sign in signs} if joint in ends and 0 not in signs else set()
        )
    return (signs.pop() if len(signs) == 1 else 0) if signs else None
