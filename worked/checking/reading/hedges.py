"""Words round an equation that change what it says, so that it must not be taken as it stands."""

import re
from itertools import takewhile

from worked.checking.reading.tokens import Token
from worked.checking.reading.words import COMMON

_SUPPOSING = re.compile(
    r"if|suppose|try|instead|not|without|would|expect(?:ed)?|wrote|thought|guess(?:ed)?"
)
_A_LOAD = r"(?:loads?|udl|uvl|couple|weight|wind|triangle|rectangle)"
_PARTLY = re.compile(
    rf"\b(?:(?:due to|owing to|caused by) (?!(?:the )?(?:symm|equil|round))"
    rf"|from (?:the |this )?(?:(?:point|uniform|distributed|triangular|[\d.]+ \w+) )?{_A_LOAD}\b"
    rf"|{_A_LOAD} (?:only|alone)|contribution|free (?:bending )?(?:moment|bm)"
    r"|shear (?:force )?(?:in|across) (?:the )?(?:panel|bay)|stress|modulus|[mk]pa\b|not statics"
    r"|(?:change|jump|step|drop|rise|increase|decrease|difference) (?:in|of|at)\b)"
    rf"|\( ?(?:the )?(?:point |uniform )?{_A_LOAD} ?\)|\( moment of (?:the )?(?:\w+ )?{_A_LOAD}"
)
_MEASURE = re.compile(
    r"\b(?:slope|gradient|area|average|mean|twice|double|square|ratio|fraction|percentage|share"
    r"|projection|arm|centroid|udl|intensity|error|(?:comp|component|part) (?:\. )?of"
    r"|(?<!left )(?<!right )(?<!hand )half)(?: (?:of|the|in|on|under|over))*$"
)
_TOLERANCE = re.compile(r"=-?\(?(?P<value>n)u?(?P<tolerance>±nu?)(?:\)u?)?$")
_SHAPES = {"EQUALS": "=", "MINUS": "-", "OPEN": "(", "CLOSE": ")", "NUMBER": "n", "UNIT": "u"}
_WIDEST_TOLERANCE = 0.05
"""Of the value. A wider ± gives the two roots of a quadratic."""


def without_tolerance(maths: list[Token], tail: list[Token]) -> list[Token]:
    """ "= 39.5 ± 0.1 kN" as "= 39.5 kN"."""
    shape = "".join("±" if token.text == "±" else _SHAPES.get(token.type, "?") for token in maths)
    if not (found := _TOLERANCE.search(shape)):
        return maths
    start, end = found.span("tolerance")
    value, tolerance = float(maths[found.start("value")].text), float(maths[start + 1].text)
    if tolerance > _WIDEST_TOLERANCE * value and [token.text for token in tail[:1]] != ["%"]:
        return maths
    return maths[:start] + maths[end if shape[start - 1] == "u" else start + 2 :]


def is_supposed(before: list[Token]) -> bool:
    return any(_SUPPOSING.fullmatch(token.word) for token in before)


def is_partial(said: list[Token], after: list[Token]) -> bool:
    """As "R_A due to the point load" is."""
    aside = takewhile(lambda token: token.text not in (",", ";", ".", "⇒"), after[:6])
    return bool(_PARTLY.search(" ".join(token.text.lower() for token in (*said, *aside))))


def is_a_measure(before: list[Token]) -> bool:
    """In "slope CD" and "half of R_A", the name is not what is given a value."""
    return bool(_MEASURE.search(" ".join(token.text.lower() for token in before[-5:])))


def follows_a_noun(maths: list[Token], before: list[Token]) -> bool:
    """In "panel 2 = 14", the 2 is no side of an equation."""
    noun = before and before[-1].type == "WORD" and before[-1].word not in COMMON
    types = [token.type for token in maths[:3]]
    return bool(noun) and types[:1] == ["NUMBER"] and "EQUALS" in types and "NAME" not in types


def ends_in_a_mark(before: list[Token]) -> bool:
    """In "↑ = 76" the mark is a name, and the equals sign does not go on from the last line."""
    last = before[-1] if before else Token("STOP", "")
    return last.type != "WORD" and last.text not in ("", "⇒", "→", ";", ":", ".", ")")
