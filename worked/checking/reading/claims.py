"""Parts a line's tokens into claims, each with its T, C or direction."""

from dataclasses import dataclass, field
from itertools import pairwise

from worked.checking.reading.formula import ZERO, Formula, Number, Symbol
from worked.checking.reading.grammar import parse
from worked.checking.reading.mentions import Vocabulary
from worked.checking.reading.tokens import ENDS_OPERAND, MATHS, STARTS_OPERAND, Doubts, Token
from worked.checking.reading.words import (
    COMMON,
    FILLERS,
    NOT_A_DIRECTION,
    PREPOSITIONS,
    QUALIFIERS,
)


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
    introduces: bool = False
    """A colon follows it, as one follows the heading "Ma = 0"."""
    relation: bool = False
    """Its sides are joined by < or ≤."""
    has_figures: bool = True
    """With none, an equation of words or unknown letters is a rule, and claims nothing."""


@dataclass
class _Run:
    """Unbroken mathematics, and the prose that follows it."""

    maths: list[Token] = field(default_factory=list)
    tail: list[Token] = field(default_factory=list)

    def has(self, type_: str) -> bool:
        return any(token.type == type_ for token in self.maths)


def read_claims(tokens: list[Token], vocabulary: Vocabulary, doubts: Doubts) -> list[Claim]:
    runs = [piece for run in _runs(tokens) for piece in _parted(run, doubts)]
    supposed = any(token.word in ("if", "suppose", "try", "instead", "not") for token in tokens)
    claims = []
    for index, run in enumerate(runs):
        if run.has("EQUALS") or run.has("LESS"):
            claim = _claim(run, runs[index + 1 :], doubts)
            before = runs[index - 1].tail if index else []
            claim.unsure |= supposed and any(t.word in _SUPPOSING for t in before)
            claims.append(claim)
    return claims + _statements(tokens, vocabulary)


_SUPPOSING = ("if", "suppose", "try", "instead", "not")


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
    maths = run.maths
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
    return Claim(
        tuple(parse(side, doubts) for side in sides),
        tuple(dict.fromkeys(qualifiers)),
        angle,
        continues,
        unsure=unknown_noun and maths[-1].type != "UNIT",
        introduces=bool(after and after.text == ":"),
        relation=run.has("LESS"),
        has_figures=any(each.has("NUMBER") for each in (run, *later[:2])),
    )


def _angle(run: _Run, later: list[_Run]) -> Number | None:
    leads = {token.word for token in run.tail} <= {"at", "@", "∠", "↗", "↖", "↘", "↙", ",", ""}
    maths = later[0].maths if later and leads else []
    return Number(maths[0].text) if [t.text for t in maths[1:]] == ["°"] and _is(maths[0]) else None


def _is(token: Token) -> bool:
    return token.type == "NUMBER"


def _qualifiers(run: _Run, later: list[_Run]) -> tuple[str, ...]:
    tail = list(run.tail)
    if later and later[0].has("EQUALS"):
        # An arrow that leads straight to the next claim means "so".
        if tail and tail[-1].text == "→" and (later[0].maths[0].space < 2 or tail[-1].space == 2):
            tail.pop()
    elif later and tail and tail[-1].text == "→" and tail[-1].space:
        tail.pop()
    if tail and tail[-1].text == "↗" and _angle(run, later):
        tail.pop()  # Serves as the sign for an angle, whichever way the force points.
    return senses(tail)


def senses(tail: list[Token]) -> tuple[str, ...]:
    """The T, C or directions with which some prose begins."""
    found: list[str] = []
    for token, after in zip(tail, [*tail[1:], Token("STOP", "")], strict=False):
        sense = token.sense or QUALIFIERS.get(token.word)
        if sense:
            if token.type == "ARROW" or (after.word not in NOT_A_DIRECTION and not after.place):
                found += sense.split()
            elif after.word not in ("as", "on") or sense not in ("left", "right"):
                if after.word in ("as", "on") and sense not in ("tension", "compression"):
                    found += sense.split()
                break
        elif token.text in (".", ";", "?") and len(after.text) > 1 and after.text[0].isupper():
            break
        elif token.type != "STOP" and token.word not in FILLERS:
            break
        if token.word in ("is", "it's", "that's") and after.word == "right":
            break
    return tuple(found)


def _statements(tokens: list[Token], vocabulary: Vocabulary) -> list[Claim]:
    """Claims with no equals sign: "BC and FG are zero-force members", "AB is a strut"."""
    text = " ".join(token.word for token in tokens)
    if vocabulary.kind == "beam" or not any(token.type == "WORD" for token in tokens):
        return []
    if any(word in text for word in ("assum", " if ", "suppose", " not ", "whether", "?", "draw")):
        return []
    claims: list[Claim] = []
    subjects: list[Symbol] = []
    listing = False
    for at, token in enumerate(tokens):
        member = _member(token, vocabulary)
        if member and listing:
            claims.append(Claim((member, ZERO)))
        elif member:
            joined = at and tokens[at - 1].word in (",", "and", "&", "member")
            subjects = [*subjects, member] if joined else [member]
        elif token.word in ("is", "are", "acts", "act", "carries", "carry", "has", "have"):
            claims += _predicated(subjects, token, tokens[at + 1 :])
            listing = not subjects and _says_zero(tokens[max(at - 4, 0) : at])
            subjects = []
        elif token.text == ":":
            listing, subjects = _says_zero(tokens[max(at - 6, 0) : at]) and "=" not in text, []
        elif token.word not in (",", "and", "&", "member", "members", ""):
            listing, subjects = False, []
        if token.word in ("since", "because", "as"):
            break
    return claims


def _member(token: Token, vocabulary: Vocabulary) -> Symbol | None:
    if len(token.place) == 2:
        return Symbol(token.text, token.word, vocabulary.mentions(token.text)[:1])
    mentions = token.symbol.mentions if token.symbol else ()
    is_member = mentions and mentions[0].kind == "force" and len(mentions[0].place) == 2
    return token.symbol if is_member else None


def _says_zero(tokens: list[Token]) -> bool:
    text = " ".join(token.word for token in tokens).replace("-", " ")
    return any(phrase in text for phrase in ("zero force", "no force", "no load", "zfm"))


def _predicated(subjects: list[Symbol], verb: Token, rest: list[Token]) -> list[Claim]:
    prose = next((rest[:at] for at, token in enumerate(rest) if token.type in MATHS), rest)
    first = [token for token in prose if token.word not in ("a", "both", "all", "also")][:2]
    if _says_zero(first) and verb.word not in ("has", "have"):
        return [Claim((member, ZERO)) for member in subjects]
    said = senses(prose)
    elsewhere = any(token.word in PREPOSITIONS and token.word in ("at", "on") for token in prose)
    if not verb.word.startswith("act") or elsewhere:
        said = tuple(sense for sense in said if sense in ("tension", "compression"))
    return [Claim((member,), said) for member in subjects if said]
