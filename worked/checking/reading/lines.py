"""One line of a working, read in each way that it might be meant."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import combinations
from typing import NamedTuple

from worked.checking.reading.claims import Claim, read_claims
from worked.checking.reading.formula import Formula, Measured, Symbol, walk
from worked.checking.reading.headings import Heading, read_heading
from worked.checking.reading.idioms import plainly
from worked.checking.reading.mentions import Vocabulary
from worked.checking.reading.normalise import normalise
from worked.checking.reading.scanner import Scanner
from worked.checking.reading.spoken import with_spoken_names
from worked.checking.reading.statements import read_statements
from worked.checking.reading.tokens import ENDS_OPERAND, MATHS, OPERATORS, Doubts, Token
from worked.checking.reading.units import Unit

LONGEST_LINE = 1000
DEEPEST_BRACKETS = 20
_MOST_READINGS = 8
_KEPT_READINGS = 10_000
_RAISED_POINT = re.compile(r"(?<=\d)·(?=\d)")
_CASE = re.compile(r"(?i)^\W*\((\w+)\)|^(\w)\)|^\W*(?:load )?(?:case|part) \(?(\w+)")


class Line(NamedTuple):
    number: int
    text: str
    bulleted: bool = False
    """It and a neighbour begin with a dash, which is then likely no minus sign."""
    habits: frozenset[str] = frozenset()
    """Doubts that the rest of the working settles the unusual way."""
    row: str = ""
    """What it says, if it is a row of a table."""


@dataclass
class Reading:
    heading: Heading = field(default_factory=Heading)
    claims: tuple[Claim, ...] = ()
    unfinished: bool = False
    """It ends in arithmetic that the next line may go on with."""
    doubts: tuple[str, ...] = ()
    refusal: str = ""
    """Why the line was not read at all."""

    @cached_property
    def _nodes(self) -> list[Formula]:
        return [
            node for claim in self.claims for side in claim.sides if side for node in walk(side)
        ]

    @cached_property
    def units(self) -> set[Unit]:
        return {node.unit for node in self._nodes if isinstance(node, Measured)}

    @cached_property
    def own_names(self) -> set[str]:
        return {node.key for node in self._nodes if isinstance(node, Symbol) and node.is_own}


def usual_reading(vocabulary: Vocabulary, line: Line) -> Reading:
    if len(line.text) > LONGEST_LINE:
        return _refused(f"is longer than {LONGEST_LINE} characters")
    return _read(vocabulary, line.row or line.text, line.bulleted, line.habits)


def readings(vocabulary: Vocabulary, line: Line) -> Iterator[Reading]:
    """The usual reading first. The others are made only if they are asked for."""
    yield (usual := usual_reading(vocabulary, line))
    flips = [doubts for size in (1, 2) for doubts in combinations(usual.doubts, size)]
    for flipped in flips[: _MOST_READINGS - 1]:
        doubts = line.habits ^ frozenset(flipped)
        yield _read(vocabulary, line.row or line.text, line.bulleted, doubts)


def _refused(reason: str) -> Reading:
    return Reading(refusal=f"This line {reason}. Break it into steps.")


def _is_too_deep(text: str) -> bool:
    depth = 0
    for mark in re.findall(r"[][(){}]", text):
        depth = max(depth + (1 if mark in "([{" else -1), 0)
        if depth > DEEPEST_BRACKETS:
            return True
    return len(re.findall(r"\^(?!\{?\\circ)|√|(?<=\w)\*\*(?=\w)", text)) > 2 * DEEPEST_BRACKETS


@lru_cache(maxsize=_KEPT_READINGS)
def _read(vocabulary: Vocabulary, line: str, bulleted: bool, flipped: frozenset[str]) -> Reading:
    if _is_too_deep(line):
        return _refused(f"nests more than {DEEPEST_BRACKETS} deep")
    doubts = Doubts(flipped)
    if _RAISED_POINT.search(line) and doubts.unusual("raised point"):
        line = _RAISED_POINT.sub(".", line)
    text = normalise(line)
    tokens = Scanner(plainly(text, doubts, bulleted), vocabulary, doubts).scan()
    tokens = _with_asides(tokens, vocabulary)
    heading = read_heading(tokens, vocabulary)
    if case := _CASE.match(text):
        named = (case[1] or case[2] or case[3]).lower()
        heading.case = next((name for name in vocabulary.cases if name.lower() == named), "")
    tokens = with_spoken_names(tokens, vocabulary)
    claims = read_claims(tokens, doubts, vocabulary.kind in ("beam", "frame"))
    claims += read_statements(tokens, vocabulary)
    for claim in claims:
        if claim.relation and len(claim.sides) == 3:
            low, middle, high = claim.sides
            heading.span = (low, high) if low and high and isinstance(middle, Symbol) else None
    unfinished = len(tokens) > 1 and tokens[-1].type in MATHS and tokens[-2].type != "EQUALS"
    equations = tuple(claim for claim in claims if not claim.relation)
    return Reading(heading, equations, unfinished, tuple(doubts.met))


def _with_asides(tokens: list[Token], vocabulary: Vocabulary) -> list[Token]:
    """Marks as prose a lone T or C, and the brackets round words or a whole claim."""
    _mark_senses(tokens, vocabulary)
    opened: list[int] = []
    for at, token in enumerate(tokens):
        if token.type == "OPEN":
            opened.append(at)
        elif token.type == "CLOSE" and opened:
            start = opened.pop()
            inside = tokens[start + 1 : at]
            if any(each.type not in MATHS or each.type in ("EQUALS", "LESS") for each in inside):
                tokens[start].type = token.type = "STOP"
    return tokens


def _mark_senses(tokens: list[Token], vocabulary: Vocabulary) -> None:
    stop = Token("STOP", "")
    padded = [stop, stop, *tokens, stop, stop]
    for at, token in enumerate(tokens):
        if token.word not in ("t", "c") or token.type not in ("NAME", "PLACE") or not at:
            continue
        earlier, before, _, after, later = padded[at : at + 5]
        if before.type == "OPEN" and after.type == "CLOSE":
            is_sense = later.type not in OPERATORS | {"EQUALS"} and earlier.type not in OPERATORS
        elif after.type in OPERATORS | {"EQUALS"} and after.space < 2:
            is_sense = False
        elif before.type in ENDS_OPERAND:
            has_members = vocabulary.kind != "beam" and token.text not in vocabulary.letters
            is_sense = has_members and (before.type == "UNIT" or _gives_a_name(tokens[:at]))
        else:
            is_sense = before.text in (",", "⇒", "→") and after.type not in MATHS
        if is_sense:
            token.type, token.symbol, token.place = "WORD", None, ()
            token.sense = "tension" if token.word == "t" else "compression"


def _gives_a_name(tokens: list[Token]) -> bool:
    """Whether the last name before the last equals sign or colon may be a member's."""
    names = [token.symbol for token in tokens if token.symbol]
    placed = any(len(token.place) == 2 for token in tokens)
    return placed or any(m.kind == "force" for name in names for m in name.mentions)
