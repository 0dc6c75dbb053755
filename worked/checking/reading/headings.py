"""What a line's prose says of the lines to come: which body, which equation, which signs."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from worked.checking.reading.formula import Formula
from worked.checking.reading.mentions import Place, Vocabulary
from worked.checking.reading.tokens import Token


@dataclass
class Heading:
    """Every field is empty unless the line speaks of it."""

    body: str = ""
    """"whole", "joint", "member" or "section"."""
    member: Place = ()
    points: tuple[str, ...] = ()
    """Where the line is: the joint, or the places of an unnamed M or V."""
    side: str = ""
    """"left" or "right", of its one point."""
    axis: str = ""
    """Of an equation of equilibrium: "x", "y" or "m"."""
    about: str = ""
    topic: str = ""
    """"reaction", "shear", "moment", "axial", "peak", "contraflexure" or "equilibrium"."""
    span: tuple[Formula, Formula] | None = None
    """The limits in 0 < x < 3."""
    positive: dict[str, int] = field(default_factory=dict)
    """Declared conventions: 1 for tension, sagging or up, and −1 for the reverse."""
    case: str = ""
    worded: bool = False
    brief: bool = False
    """A few words, and not a sentence."""
    alone: bool = False
    """One load of a superposition is being taken by itself."""
    discards: bool = False
    """It throws a result out: "beyond B, so reject"."""
    sought: str = ""
    """"zero shear" or "contraflexure", where the line speaks of that one alone."""


_TOPICS = tuple(
    (re.compile(pattern), topic)
    for pattern, topic in (
        (r"contraflex|inflec", "contraflexure"),
        (r"zero shear|shear (?:force )?(?:is|=|passes|changes|crosses)[a-z ]* (?:0|sign)", "peak"),
        (r"\b(?:v|sf)(?: \( x \))? = 0(?![.\d])|\bmax|\bpeak|greatest", "peak"),
        (r"\bb?m_?(?:max|min)\b.* at x =", "peak"),
        (r"shear|\bsfd?\b", "shear"),
        (r"bending|\bbmd?\b|sagging|hogging|moments? (?:at|diagram)|^moments ?:?$", "moment"),
        (r"axial|normal force|\bafd\b", "axial"),
        (r"reactions?\b", "reaction"),
        (r"about|resolv|equilibrium", "equilibrium"),
    )
)
_BODIES = tuple(
    (re.compile(pattern), body)
    for pattern, body in (
        (
            r"\b(?:section|cut)\b|(?:left|right)(?:-hand| hand)? (?:side|part|half|portion)",
            "section",
        ),
        (r"\b(?:whole|entire|overall|global|reactions)\b", "whole"),
    )
)
_LINK = r"(?: (?:is|as|to|be|taken|are|forces?|moments?|\(|:|=|-))*"
_POSITIVE = r"(?:positive|pos\b|\+ ve\b|\+(?! [\w(]))"
_DECLARED = tuple(
    (
        re.compile(
            rf"\b(?:{word}){_LINK} {_POSITIVE}|positive(?: for| means| in|{_LINK}) (?:{word})\b"
            rf"(?! inside| outside| on)|negative[a-z ]{{0,20}}(?:means|indicates) (?:{other})"
            rf"|assum\w+ (?:that )?(?:all|every|each|unknown)[a-z ]{{0,40}} (?:{word})\b"
            rf"|^assum\w+ (?:{word})\b"
        ),
        family,
        sign,
    )
    for family, one, reverse in (
        ("axial", "tension|tensile", "compression|compressive"),
        ("moment", "sagging", "hogging"),
        ("y", "up|upwards?", "down|downwards?"),
    )
    for word, other, sign in ((one, reverse, 1), (reverse, one, -1))
)
_SIGNS = re.compile(r"positive|pos\b|\+ ve|negative|assum|(?:ion|ing) \(? ?\+")
_DISCARDS = re.compile(
    r"reject|discard|ignor|outside|out of|beyond|invalid|impossible|exceeds|\bpast\b|\bnot\b|n't"
    r"|\bno (?:zero|root|solution|point)|too (?:big|large|far)|(?:greater|more|longer) than"
    r"|[\dmt] > \d|∉"
)
_OF_ZERO_SHEAR = re.compile(r"max|peak|greatest|shear|\b(?:v|sf)\b")
_OF_CONTRAFLEXURE = re.compile(
    r"contraflex|inflec|\bb?m (?:\( x \) )?= 0|zero (?:bend|mom)|sign|is 0"
)


def read_heading(tokens: list[Token], vocabulary: Vocabulary) -> Heading:
    heading = Heading()
    for token in tokens:
        for mention in token.symbol.mentions if token.symbol else ():
            if mention.kind == "sum":
                heading.axis, heading.about = mention.axis, "".join(mention.place[:1])
    text = " ".join(token.word for token in tokens)
    heading.topic = next((topic for pattern, topic in _TOPICS if pattern.search(text)), "")
    heading.discards = bool(_DISCARDS.search(text))
    if heading.topic == "contraflexure" and not _OF_ZERO_SHEAR.search(text):
        heading.sought = "contraflexure"
    elif heading.topic == "peak" and not _OF_CONTRAFLEXURE.search(text):
        heading.sought = "zero shear"
    if not any(token.type == "WORD" for token in tokens):
        return heading
    heading.body = next((body for pattern, body in _BODIES if pattern.search(text)), "")
    heading.worded, heading.brief = True, len(tokens) <= 8
    heading.alone = bool(
        re.search(r"superpos|(?:load|couple|kn|udl).{0,30}(?:\balone|on its own|by itself)", text)
    )
    if _SIGNS.search(text):
        heading.positive = {kind: sign for pattern, kind, sign in _DECLARED if pattern.search(text)}
    vertical, horizontal = "vert" in text, "horiz" in text
    if vertical != horizontal and not heading.axis:
        heading.axis = "y" if vertical else "x"
    _read_places(heading, tokens, vocabulary)
    sides = set(re.findall(r"\b(left of|right of|before|after)\b", text))
    if len(sides) == len(heading.points) == 1 and "just" in text:
        heading.side = "left" if sides <= {"left of", "before"} else "right"
    return heading


def _read_places(heading: Heading, tokens: list[Token], vocabulary: Vocabulary) -> None:
    ends: list[str] = []
    for before, token in pairwise(tokens):
        place = token.place
        if before.text == ":" and token.symbol and token is tokens[-1]:
            place = vocabulary.place(token.text)
        if len(place) > 1:
            if before.word != "in" or vocabulary.kind != "truss":
                heading.member = place
                heading.body = heading.body or ("" if vocabulary.kind == "truss" else "member")
        elif place and before.word in ("about", "around", "abt", "wrt"):
            heading.axis, heading.about = "m", place[0]
        elif place and before.word in ("from", "to", "between", "and"):
            ends += place
        elif place and "about" in (earlier.word for earlier in tokens) and not heading.about:
            heading.axis, heading.about = "m", place[0]
        elif place:
            heading.points += place
            joint = before.word in ("joint", "node") or vocabulary.kind == "truss"
            heading.body = heading.body or ("joint" if joint else "")
    if len(ends) == 2 and ends[0] != ends[1] and not heading.member:
        heading.member = tuple(ends)
