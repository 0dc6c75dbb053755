"""Parts a line's tokens into claims, each with its T, C or direction."""

from dataclasses import dataclass, field
from itertools import pairwise

from worked.checking.reading import hedges
from worked.checking.reading.formula import Formula, Number, Symbol, symbols_in
from worked.checking.reading.grammar import parse
from worked.checking.reading.tokens import ENDS_OPERAND, MATHS, STARTS_OPERAND, Doubts, Token
from worked.checking.reading.words import (
    COMMON,
    FILLERS,
    NOT_A_DIRECTION,
    QUALIFIERS,
)

_BEFORE_AN_ANGLE = ("at", "@", "angle", "an", "of", "↗", "↖", "↘", "↙", ",", "")
_LOCATING = ("at", "for", "when", "let", "take")
_CONCLUDING = ("so", "hence", "therefore", "thus", "⇒", "hinge", "pin")


@dataclass(eq=False)
class Claim:
    """a = b = c. With one side, it gives only a sense: "AB is in tension"."""

    sides: tuple[Formula | None, ...]
    """None for a side that is no arithmetic."""
    qualifiers: tuple[str, ...] = ()
    angle: Number | None = None
    """The 36.9 of "125 N at 36.9°"."""
    continues: bool = False
    """It begins with "=", and goes on from the line before."""
    unsure: bool = False
    """The words round it may change its meaning, so that it is never called wrong."""
    partial: bool = False
    """It may give only a part of what it names, as "R_A due to the point load" does."""
    rough: bool = False
    """It says that it is rounded, so that the 0 of 730 may be no figure."""
    introduces: bool = False
    """A colon follows it, as one follows the heading "Ma = 0"."""
    relation: bool = False
    """Its sides are joined by < or ≤."""
    has_figures: bool = True
    """With none, an equation of words or unknown letters is a rule, and claims nothing."""
    reasoned: bool = False
    """It is drawn as a conclusion, after "so" or ∴."""
    locates: bool = False
    """It says where something else is, as the x of "at x = 2, M = 63" does."""
    in_prose: bool = False
    """Its equals sign is a verb, so that it is only a remark unless its subject is known."""
    tabulated: bool = False
    """It is an entry in a list or table, whose heading may give the unit."""
    measured_from: str = ""
    """The A of "x = 3.4 m from A"."""
    discarded: bool = False
    """The student throws its result out, as one does a root that is off the beam."""

    def may_name(self, *kinds: str) -> bool:
        return any(s.may_be(*kinds) for side in self.sides if side for s in symbols_in(side))


@dataclass
class _Run:
    """Unbroken mathematics, and the prose that follows it."""

    maths: list[Token] = field(default_factory=list)
    tail: list[Token] = field(default_factory=list)

    def has(self, type_: str) -> bool:
        return any(token.type == type_ for token in self.maths)


def read_claims(tokens: list[Token], doubts: Doubts, bends: bool) -> list[Claim]:
    """`bends` says that members take loads along them, so that one may "carry" a load."""
    runs = [piece for run in _runs(tokens) for piece in _parted(run, doubts)]
    claims: list[Claim] = []
    said: list[Token] = []
    for index, run in enumerate(runs):
        said += run.maths
        if run.has("EQUALS") or run.has("LESS"):
            claim = _claim(*_with_restatement(run, runs[index + 1 : index + 4]), doubts)
            before = runs[index - 1].tail if index else []
            if claim.continues and not claims and hedges.ends_in_a_mark(before):
                claim.sides, claim.continues = (None, *claim.sides), False
            claim.unsure |= hedges.is_supposed(before) or hedges.follows_a_noun(run.maths, before)
            claim.reasoned = any(token.word in _CONCLUDING for token in before)
            claim.locates = claim.introduces or any(t.word in _LOCATING for t in before[-1:])
            claim.partial = hedges.is_partial(said, run.tail) or hedges.is_a_measure(before)
            claim.partial |= bends and _is_carried(claim, run)
            claims += [claim] if claim.sides else []
            said = []
        said += run.tail
    return claims


def _is_carried(claim: Claim, run: _Run) -> bool:
    name = claim.sides[0] if claim.sides and not claim.qualifiers else None
    is_member = isinstance(name, Symbol) and any(len(m.place) > 1 for m in name.mentions)
    return is_member and any(token.word in ("carries", "carry") for token in run.maths)


def _with_restatement(run: _Run, later: list[_Run]) -> tuple[_Run, list[_Run]]:
    """ "= −20.6 kN, that is 20.6 kN (C)" is one claim."""
    again = later[0] if later else _Run()
    is_value = [token.type for token in again.maths] in (["NUMBER"], ["NUMBER", "UNIT"])
    linked = all(t.type == "STOP" or t.word in FILLERS or t.word in ("or", "→") for t in run.tail)
    negative = "MINUS" in [token.type for token in run.maths[-3:]]
    if is_value and linked and negative and senses(again.tail):
        return _Run([*run.maths, Token("EQUALS", "="), *again.maths], again.tail), later[1:]
    return run, later


def _runs(tokens: list[Token]) -> list[_Run]:
    runs = [_Run()]
    for token in tokens:
        if token.type not in MATHS:
            runs[-1].tail.append(token)
        elif runs[-1].tail:
            runs.append(_Run([token]))
        else:
            runs[-1].maths.append(token)
    return runs


def _parted(run: _Run, doubts: Doubts) -> list[_Run]:
    """Claims set side by side with only a space between them: "R_A − 12 = 0  R_A = 12"."""
    pieces, maths = [], run.maths
    start = side = depth = 0
    for at, (before, token) in enumerate(pairwise(maths), 1):
        depth += (before.type == "OPEN") - (before.type == "CLOSE")
        side = at if before.type in ("EQUALS", "LESS") else side
        may_part = token.space and not depth and before.type in ENDS_OPERAND
        if may_part and _parts_here(maths[side:at], maths[at:], side > start, doubts):
            pieces.append(_Run(maths[start:at]))
            start = side = at
    return [*pieces, _Run(maths[start:], run.tail)]


def _parts_here(left: list[Token], right: list[Token], closes: bool, doubts: Doubts) -> bool:
    """`closes` says that an equals sign stands before `left`, so that it could end a claim."""
    token = right[0]
    signed = token.type in ("PLUS", "MINUS")
    if token.type not in STARTS_OPERAND and not signed:
        return False
    if left[-1].text.startswith("Σ"):
        return not signed or token.space == 2
    types = [each.type for each in left if each.type not in ("PLUS", "MINUS")]
    value = types in (["NUMBER"], ["NUMBER", "UNIT"])
    more = any(each.type in ("EQUALS", "LESS") for each in right)
    nought = closes and value and float(next(t.text for t in left if t.type == "NUMBER")) == 0
    if signed:
        usual = nought or (len(right) > 1 and right[1].space < 2 and left[-1].type == "UNIT")
        return closes and value and more and token.space == 2 and usual != doubts.unusual("part")
    if token.space == 2 or (nought and more) or token.type == left[-1].type == "NUMBER":
        return not doubts.unusual("part")
    if closes and more and token.type != "FUNCTION" and token.text != "x":
        usual = left[-1].type == "UNIT" and token.type != "OPEN" and (value or _opens(right))
        return (usual or _opens(right)) and usual != doubts.unusual("part")
    return not closes and _opens(right) and types == ["NAME"] and not doubts.unusual("part")


def _opens(tokens: list[Token]) -> bool:
    return [token.type for token in tokens[:2]] == ["NAME", "EQUALS"]


def _claim(run: _Run, later: list[_Run], doubts: Doubts) -> Claim:
    maths = hedges.without_tolerance(run.maths, run.tail)
    sides: list[list[Token]] = [[]]
    for token in maths:
        if token.type in ("EQUALS", "LESS"):
            sides.append([])
        else:
            sides[-1].append(token)
    continues = not sides[0] and len(sides) > 1
    sides = [side for side in sides if side]
    angle = _angle(run, later)
    qualifiers = _qualifiers(run, later) + tuple(t.sense for t in maths[:1] if t.sense)
    if len(sides) == 1 and not continues:
        sides.append([])
    after = run.tail[0] if run.tail else None
    unknown_noun = bool(
        after and after.type == "WORD" and after.word not in COMMON and not after.sense
    )
    unknown_noun |= bool(after and after.text == "%")
    inexact = len(maths) < len(run.maths) or _is_a_range(run, later)
    return Claim(
        tuple(parse(side, doubts) for side in sides),
        tuple(dict.fromkeys(qualifiers)),
        angle,
        continues,
        unsure=(unknown_noun and maths[-1].type != "UNIT") or inexact,
        rough=any(token.text == "≈" for token in maths),
        introduces=bool(after and after.text == ":"),
        relation=run.has("LESS"),
        in_prose=any(token.type == "EQUALS" and token.text.isalpha() for token in maths),
        tabulated=any(token.text == ":" for token in maths),
        measured_from=_measured_from(run.tail),
        has_figures=run.has("NUMBER")
        or any(r.has("NUMBER") and not r.has("EQUALS") for r in later[:2]),
    )


def _measured_from(tail: list[Token]) -> str:
    is_origin = len(tail) > 1 and tail[0].word == "from" and len(tail[1].place) == 1
    return tail[1].place[0] if is_origin else ""


def _is_a_range(run: _Run, later: list[_Run]) -> bool:
    return [t.word for t in run.tail] == ["to"] and bool(later) and not later[0].has("EQUALS")


def _angle(run: _Run, later: list[_Run]) -> Number | None:
    leads = all(token.word in _BEFORE_AN_ANGLE for token in run.tail)
    maths = later[0].maths if later and leads else []
    is_angle = len(maths) == 2 and maths[0].type == "NUMBER" and maths[1].text == "°"
    return Number(maths[0].text) if is_angle else None


def _qualifiers(run: _Run, later: list[_Run]) -> tuple[str, ...]:
    last = run.tail[-1] if later and run.tail else Token("STOP", "")
    # An arrow that leads straight on means "so"; ↗ before an angle is only the sign for one.
    apart = later and later[0].has("EQUALS") and later[0].maths[0].space == 2 > last.space
    is_sign = (last.text == "→" and not apart) or (last.text == "↗" and _angle(run, later))
    return senses(run.tail[:-1] if is_sign else run.tail)


def senses(tail: list[Token]) -> tuple[str, ...]:
    """The T, C or directions with which some prose begins."""
    found: list[str] = []
    for token, after in pairwise([*tail, Token("STOP", "")]):
        sense = token.sense or QUALIFIERS.get(token.word)
        describes = after.word in NOT_A_DIRECTION or after.place
        if sense and (
            after.word in ("positive", "when", "if") if token.type == "ARROW" else describes
        ):
            break
        ends_sentence = token.text in ".;?" and after.text[1:] and after.text[0].isupper()
        is_filler = token.type == "STOP" or token.word in FILLERS
        agrees = token.word in ("is", "it's", "that's") and after.word == "right"
        if not sense and (ends_sentence or agrees or not is_filler):
            break
        found += sense.split() if sense else ()
    return tuple(found)
