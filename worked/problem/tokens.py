"""Arithmetic as typed, split into numbers, names and signs."""

import re
import unicodedata
from functools import lru_cache

from worked.problem.document import comma_mistake
from worked.problem.faults import Mistake, quoted

_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("×·⋅∙•", "*")
    | {"÷": "/", "⁄": "/", "º": "°", "˚": "°", "√": " sqrt ", "π": " pi "}
    | {"≤": "<=", "≥": ">=", "≠": "!=", "″": '"', "′": "'"}
)
NUMERAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
ANSWER_KEY = r"(?:reaction|force|pin|axial|shear|moment)(?:\.\w+(?:-\w+)*)+"
_TOKEN = re.compile(rf"\s*({NUMERAL}|{ANSWER_KEY}|[^\W\d]\w*|[<>=!]=|[-+*/^()°'\"<>=])")
_VULGAR = re.compile("([0-9]*) ?([¼-¾⅐-⅞])")


def not_arithmetic(text: str) -> Mistake:
    cure = "Write a number, or a sum such as 19/3, 2*L or 4*tan(30)."
    return Mistake(f"{quoted(text)} is not arithmetic.", cure)


@lru_cache(maxsize=4096)
def tokens_of(text: str) -> tuple[str, ...]:
    plain = _VULGAR.sub(_fraction, text).translate(_SIGNS).replace("**", "^").strip()
    plain = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda up: f"^{_plain(up[0]).replace('−', '-')}", plain)
    plain = re.sub(r"(?<=\d) ?x ?(?=\d)(?<!\b0x)", "*", plain)
    plain = re.sub("[！-～]", lambda wide: _plain(wide[0]), plain)
    plain = re.sub(r"(?i)\b(in|ft|lbs?|deg)\.$", r"\1", plain)
    plain = re.sub(r"(?<=[A-Za-z])\.(?=(?:[cm]?m|ft|in)\b)", "*", plain)
    _refuse_ambiguous(plain)
    tokens, position = [], 0
    while position < len(plain):
        if not (found := _TOKEN.match(plain, position)):
            raise not_arithmetic(text)
        tokens.append(found[1])
        position = found.end()
    return tuple(tokens)


def refuse_range(text: str, cure: str) -> None:
    """Where a range would make sense, 0-6 is more likely one than a way to write −6."""
    found = re.match(
        r"([0-9]+(?:\.[0-9]+)?) ?(?:[-–—]|to) ?([0-9]+(?:\.[0-9]+)?) ?[A-Za-z/]*$", text
    )
    if found and (float(found[1]) < float(found[2]) or "to" in text):
        raise Mistake(f"{quoted(text)} looks like a range.", cure.format(*found.groups()))


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _fraction(found: re.Match[str]) -> str:
    return f"({found[1] or 0}+{_plain(found[2])})"


def _refuse_ambiguous(text: str) -> None:
    if found := re.search(r"[\d.]*\d(,\d+)+", text):
        raise comma_mistake(found[0])
    if found := re.search(r"([\d.]+) *: *([\d.]+)", text):
        cure = f"Write a fraction as {found[1]}/{found[2]}, or a slope as [dx, dy]."
        raise Mistake(f"{quoted(found[0])} may be a ratio, a slope or a time.", cure)
    if found := re.search(r"(?<![\w.])(?<![\d.][eE][+-])0+(\d[\d.]*)", text):
        cause = f"{quoted(found[0])} has a leading zero: it may be octal, or have lost its point."
        raise Mistake(cause, f"Write {found[1]}, if that is what is meant.")
    if found := re.search(r"(?<![\w.])\d+ +\d+/\d+", text):
        cure = f"Write {'+'.join(found[0].split())} in brackets, or a decimal."
        raise Mistake(f"{quoted(found[0])} may be a sum or a product.", cure)
    if found := re.search(r"(?<![\w.])\d{1,3}([ '_]\d{3})+(?!\d)", text):
        cure = f"Write {re.sub('[^0-9]', '', found[0])}."
        raise Mistake(f"{quoted(found[0])} has its digits in groups.", cure)
