"""One line of a working, read in each way that it might be meant."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

from worked.checking.reading.claims import Claim, read_claims
from worked.checking.reading.formula import Symbol
from worked.checking.reading.headings import Heading, read_heading
from worked.checking.reading.mentions import Vocabulary
from worked.checking.reading.normalise import normalise, rewritten, rules
from worked.checking.reading.spoken import with_spoken_names
from worked.checking.reading.tokens import ENDS_OPERAND, MATHS, OPERATORS, Doubts, Scanner, Token

LONGEST_LINE = 1000
DEEPEST_BRACKETS = 20
_MOST_READINGS = 8


@dataclass
class Reading:
    heading: Heading
    claims: tuple[Claim, ...]
    unfinished: bool
    """It ends in arithmetic that the next line may go on with."""


_ARROWS = "↑↓←→↻↺"
_MARKER = rf"(?:(?:[+±] ?(?:ve)?\s?[{_ARROWS}]|[{_ARROWS}] ?\+(?:ve)?)|\+ve)"
_LABEL = r"(?:\d{1,2}[a-z]?|[ivx]{1,4}|[a-h])"
_NUMBERING = rules(
    (
        rf"^(?:(?:\({_LABEL}\)|\[\d+\]|{_LABEL}\)|\d{{1,3}}[.:])\s+(?![*/=]|x\s)|\d+[.)](?=[A-Z]))",
        "",
    ),
    (r"^(?i:step|q|question|problem|ex|part)\.? ?\d[\d.]*[a-z]?\b(?!\s*[=+*/-])[.:)]?", ";"),
)
_PROSE = rules(
    (rf"(?i)\b(?:eq(?:uation|n)?s?\.?|from|in|into|steps?) ?(?:\({_LABEL}\)|\d\(\w\))", " ; "),
    (r"(?i)\b(?:eq(?:uation|n)?s?\.?|steps?) ?\d+[a-z]?\b(?!\.\d)", " ; "),
    (rf"(?:(?<=\t)|(?<== 0) |(?<=[Nmbs]) )[(\[]{_LABEL}[)\]](?<!\([ct]\))\.?$", " ; "),
    (
        r"(?i)(?<![a-z])(?:sum|sigma)(?: of)?(?: the)?[ _]?\(?((?:F_?[xyhv]|M(?:_?\w{1,3})?|[VHXY]|F))"
        r"\b\)?(?<!of me)",
        r"Σ\1",
    ),
    (r"Σ\s?\(?([FMVHXYfm]\w*)(?:\((\w+)\)|\)| (?=[xy]\b)(\w))?", r"Σ\1\2\3"),
    (r"\b[ES](F_?[xyvh]|M_?[A-Za-z])(?= ?= ?0)", r"Σ\1"),
    (r"(ΣM) ?(?:@|at|about|around|abt) ?(?:point |joint )?([A-Z]\w*|[a-z]\b)", r"\1\2"),
    (rf"(Σ\w*) ?(?:\([^()=]{{1,24}}\)|{_MARKER}|[{_ARROWS}])(?= ?=)", r"\1"),
    (rf"\(?{_MARKER}\)?(?=\s*(?:Σ|:))|^{_MARKER}", " ; "),
    (r"\b(M|BM|V|SF|R)\(([A-Z]\d*)\)", r"\1_\2"),
    (r"\b(M|BM|V|SF|R) ?@ ?", r"\1 at "),
    (r"\b(M|BM|V|SF) (max|min)\b", r"\1\2"),
    (r"(?<=[MVQF])\(x ?= ?([^()]+)\)", r"(\1)"),
    (r"(?<=[MVQF])\(([\d.]+) ?(?:[-+]|_left|_right|\^[-+])\)", r"(\1)"),
    (r"\bd([MV]) ?/ ?dx\b|\(\(d([MV])\)/\(dx\)\)", lambda d: "w(x)" if "V" in d[0] else "V(x)"),
    (
        r"(?i)(?<!max )(?<!maximum )\b(?:(m|bm|(?:bending )?moment)|v|sf|shear(?: force)?) at "
        r"(?:x ?= ?)?(\d[\d.]*) ?(?:m|ft)?(?: from [A-Z]\w*)?(?= ?(?:=|:|is\b))",
        lambda at: f"{'M' if at[1] else 'V'}({at[2]})",
    ),
    (r"(?i)(?:(?<==)|(?<== )|(?<=\bis )|(?<=\bare ))(?:zero|nil)\b(?![- ](?:force|shear))", "0"),
    (r"(?<=[\d)] )times\b|(?<=[Nm] )times\b|\bmultiplied by\b", "*"),
    (r"\bdivided by\b|(?<=\d )over(?= \d+(?![\d.]| ?[a-z]))", "/"),
    (r"(?<=\w )plus(?= [\dA-Z(])", "+"),
    (r"(?<=[\w=] )minus(?= [\dA-Z(])", "-"),
    (r"(?<=[\d)])\s(?:of )?(?:the )?total load", " W_total"),
)
_TRAILING_LABEL = re.compile(rf"(?<=[\w°]) \({_LABEL}\)(?<!\([ct]\))\.?$")
_CASE = re.compile(r"(?i)^\W*\((\w+)\)|^(\w)\)|^\W*(?:load )?(?:case|part) \(?(\w+)")


def too_much(line: str) -> str:
    """Why a line is refused unread; empty when it is not."""
    if len(line) > LONGEST_LINE:
        return f"This line is longer than {LONGEST_LINE} characters. Break it into steps."
    depth = run = 0
    for mark in line:
        depth = max(depth + (mark in "([{") - (mark in ")]}"), 0)
        run += mark in "^√"
        if depth > DEEPEST_BRACKETS or run > 2 * DEEPEST_BRACKETS:
            return f"This line nests more than {DEEPEST_BRACKETS} deep. Break it into steps."
    return ""


class Reader:
    """Reads the lines of workings on one problem."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._cached = lru_cache(maxsize=2048)(self._reading)

    def usual(self, line: str, bulleted: bool = False) -> Reading:
        return self._cached(line, bulleted, ())[0]

    def readings(self, line: str, bulleted: bool = False) -> Iterator[Reading]:
        """The usual reading first. The others are made only if they are asked for."""
        reading, doubts = self._cached(line, bulleted, ())
        yield reading
        flips = [pair for size in (1, 2) for pair in combinations(doubts, size)]
        for flipped in flips[: _MOST_READINGS - 1]:
            yield self._cached(line, bulleted, flipped)[0]

    def _reading(
        self, line: str, bulleted: bool, flipped: tuple[str, ...]
    ) -> tuple[Reading, list[str]]:
        doubts = Doubts(frozenset(flipped))
        return self._read(normalise(line), doubts, bulleted), doubts.met

    def _read(self, text: str, doubts: Doubts, bulleted: bool) -> Reading:
        case = _CASE.match(text)
        text = rewritten(_without_labels(text, doubts, bulleted), _PROSE)
        tokens = _with_asides(Scanner(text, self.vocabulary, doubts).scan(), self.vocabulary)
        heading = read_heading(tokens, self.vocabulary)
        named = case and (case[1] or case[2] or case[3]).lower()
        heading.case = next((name for name in self.vocabulary.cases if name.lower() == named), "")
        tokens = with_spoken_names(tokens, self.vocabulary)
        claims = read_claims(tokens, self.vocabulary, doubts)
        for claim in claims:
            if claim.relation and len(claim.sides) == 3:
                low, middle, high = claim.sides
                if low and high and isinstance(middle, Symbol):
                    heading.span = low, high
        ends_open = len(tokens) > 1 and tokens[-1].type in MATHS and tokens[-2].type != "EQUALS"
        return Reading(heading, tuple(claim for claim in claims if not claim.relation), ends_open)


def _without_labels(text: str, doubts: Doubts, bulleted: bool) -> str:
    if re.match(r"[-+]\s", text):
        usual = bulleted or bool(re.match(r"-\s+(?:[A-Za-z]\w*\s*[=:]|[A-Za-z][a-z]{2}|Σ)", text))
        if usual and not doubts.unusual("bullet"):
            text = text[1:].lstrip()
    if (step := re.match(r"\d{1,3}\t(?![*/=]|x\s)", text)) and not doubts.unusual("step"):
        text = text[step.end() :]
    text = rewritten(text, _NUMBERING)
    if text.startswith("|") and text.endswith("|") and text.count("|") > 2:
        text = re.sub(r"\s*\|\s*", "\t", text).strip()
    if "=" not in text:
        text = re.sub(r"^([\w-]+)\t(?=[-+]?\d[\d.,]*(?:\s[^\d]*)?$)", r"\1: ", text)
    label = _TRAILING_LABEL.search(text)
    return text[: label.start()] if label and not doubts.unusual("label") else text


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
