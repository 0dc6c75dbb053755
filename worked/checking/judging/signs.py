"""Sign conventions: what each name may be taken as, narrowed line by line."""

from collections.abc import Sequence
from dataclasses import dataclass

from worked.checking.judging.link import Choice
from worked.checking.judging.meanings import EXTREMES
from worked.checking.judging.student import Student
from worked.checking.reading.formula import Symbol
from worked.checking.truth.facts import Facts
from worked.checking.truth.quantity import Quantity, dot

_WAYS = {"up": (0, 1), "down": (0, -1), "left": (-1, 0), "right": (1, 0)}
_SENSES = {
    "axial": {"tension": 1, "compression": -1},
    "couple": {"anticlockwise": 1, "clockwise": -1},
    "moment": {"sagging": 1, "hogging": -1},
}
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


def slot(symbol: Symbol, quantity: Quantity) -> tuple[str, str]:
    """F_AB and F_BA are one name."""
    return "".join(sorted(symbol.key)), quantity.key


def allowed(
    symbol: Symbol, quantity: Quantity, use: Use, student: Student, strict: frozenset[str]
) -> tuple[int, ...]:
    """The signs with which a name may stand for a quantity, likeliest first.

    `strict` holds the keys of unknowns that are known not to be assumed against their true sense.
    """
    family, true = quantity.family, quantity.sign
    if not true or (family in ("size", "resultant") and not use.assigned and not quantity.way):
        return (1,)
    if family in ("size", "free"):
        return (1, -1)
    if use.as_size or any(mention.detail in EXTREMES for mention in symbol.mentions):
        signed = _fits(-1, quantity, use, student) or true < 0
        return (true, -true) if signed or not use.assigned else (true,)
    held, _ = student.held.get(slot(symbol, quantity), (None, 0))
    if held:
        return (held, 1) if held < 0 and use.outright and true < 0 else (held,)
    declared = student.declared.get(family)
    if declared and held is None and family in ("axial", "moment"):
        return (declared,)
    reverse = _fits(-1, quantity, use, student) and not (true > 0 and quantity.key in strict)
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
    if family == "y" and quantity.key.startswith("reaction"):
        return student.conventions.get("y") == {-1}
    return open_still or not use.outright or family != "axial"


def hold(
    symbol: Symbol, use: Use, solutions: Sequence[Choice], student: Student, facts: Facts
) -> None:
    """Holds the student to a sign, if every reading of a true line agrees on it."""
    options = [solution[symbol.key] for solution in solutions]
    quantity, sign = options[0].quantity, options[0].sign
    if not quantity.sign or quantity.family in ("size", "free"):
        return
    if len({option.value > 0 for option in options}) > 1:
        return
    key = slot(symbol, quantity)
    held = student.held.get(key, (None, 0))[0]
    if use.as_size and sign == quantity.sign:
        if (held or student.declared.get(quantity.family, sign)) != sign:
            student.held[key] = 0, student.line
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


def sense(quantity: Quantity, qualifiers: Sequence[str], joint: str, facts: Facts) -> int | None:
    """The sign that a T, C or direction gives to a quantity; 0 if it cannot act that way, and
    None if they say nothing of it."""
    named = {_SENSES.get(quantity.family, {}).get(word) for word in qualifiers} - {None}
    if named and quantity.family == "moment" and quantity.way:
        # Sagging is told by the underside, whichever way the member was written.
        across = quantity.way[0]
        return named.pop() * (1 if across > 0 else -1) if abs(across) > 0.5 else None  # type: ignore[operator]
    if named:
        return named.pop() if len(named) == 1 else None
    ways = [_WAYS[word] for word in qualifiers if word in _WAYS]
    if not ways or not quantity.way or quantity.section:
        return None
    shares = [dot(quantity.way, way) for way in ways]
    signs = {(share > 1e-9) - (share < -1e-9) for share in shares}
    if quantity.family != "axial":
        return signs.pop() if len(signs) == 1 else 0
    ends = (quantity.member[0], quantity.member[-1])
    if joint not in ends or 0 in signs or facts.problem.kind != "truss":
        return None
    return signs.pop() * (1 if joint == ends[0] else -1) if len(signs) == 1 else 0


def sense_in_words(quantity: Quantity, sign: int) -> str:
    """ "in compression", "upwards"; empty where a sign is only a convention."""
    if quantity.family in ("x", "y", "resultant") and quantity.way:
        x, y = (sign * share for share in quantity.way)
        upright = ["upwards" if y > 0 else "downwards"] * bool(y)
        return " and ".join(upright + [f"to the {'right' if x > 0 else 'left'}"] * bool(x))
    if quantity.family == "moment" and quantity.way:
        sign *= (quantity.way[0] > 0.5) - (quantity.way[0] < -0.5)
    word = next((w for w, s in _SENSES.get(quantity.family, {}).items() if s == sign), "")
    return f"in {word}" if quantity.family == "axial" and word else word


def of_function(symbol: Symbol, student: Student) -> tuple[int, ...]:
    """The signs that V(x) or M(x) may have."""
    family = "moment" if any(mention.kind == "moment" for mention in symbol.mentions) else "shear"
    if declared := student.declared.get(family):
        return (declared,)
    return (1, -1)
