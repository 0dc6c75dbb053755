"""Units of force, length and angle, as exact multiples of the newton, metre and degree."""

import re
from fractions import Fraction
from typing import NamedTuple


class Dimension(NamedTuple):
    force: int = 0
    length: int = 0
    angle: int = 0

    def times(self, other: "Dimension", power: int = 1) -> "Dimension":
        return Dimension(*(a + power * b for a, b in zip(self, other, strict=True)))


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
ANGLE = Dimension(angle=1)
MOMENT = Dimension(force=1, length=1)
INTENSITY = Dimension(force=1, length=-1)
DIMENSION_NAMES = {
    NUMBER: "a plain number",
    FORCE: "a force",
    LENGTH: "a length",
    ANGLE: "an angle",
    MOMENT: "a moment",
    INTENSITY: "a force per length",
}

_POUND = Fraction("4.4482216152605")
_FORCES: dict[str, Fraction | int] = {
    "N": 1,
    "kN": 1000,
    "MN": 10**6,
    "lb": _POUND,
    "kip": 1000 * _POUND,
}
_LENGTHS = {"mm": "0.001", "cm": "0.01", "m": "1", "in": "0.0254", "ft": "0.3048"}
FORCE_SYNONYMS = {
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "MN": "meganewton meganewtons",
    "lb": "lbs lbf pound pounds",
    "kip": "kips k kipf",
}
LENGTH_SYNONYMS = {
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "m": "metre metres meter meters",
    "in": 'inch inches ins in. " ″',
    "ft": "foot feet ft. ' ′",
}
_SPELLINGS = {
    spelling: unit
    for unit, others in (FORCE_SYNONYMS | LENGTH_SYNONYMS).items()
    for spelling in (unit.lower(), *others.split())
}
_PER_FOOT = {"plf": "lb", "klf": "kip"}


class Unit(NamedTuple):
    size: Fraction
    """In the problem's own units."""
    dimension: Dimension


def length_unit(word: str) -> str | None:
    name = _SPELLINGS.get(word.lower())
    return name if name in _LENGTHS else None


def unit_named(word: str, force: str, length: str) -> Unit | None:
    """One word, such as kN, feet, deg or kNm, in a problem with the given units."""
    spelling = word.lower()
    name = _SPELLINGS.get(spelling)
    if spelling == "k" and force not in ("kip", "lb"):  # Among SI units, 2k is not two kips.
        return None
    if word == "mN":  # Millinewtons, which must not be taken for meganewtons.
        return Unit(Fraction(1, 1000) / Fraction(_FORCES[force]), FORCE)
    if name in _FORCES:
        return Unit(Fraction(_FORCES[name]) / _FORCES[force], FORCE)
    if name in _LENGTHS:
        return Unit(Fraction(_LENGTHS[name]) / Fraction(_LENGTHS[length]), LENGTH)
    if spelling in ("°", "deg", "degs", "degree", "degrees"):
        return Unit(Fraction(1), ANGLE)
    if spelling in _PER_FOOT:
        return _joined(_PER_FOOT[spelling], "ft", -1, force, length)
    if both := re.fullmatch(r"([km]?n|lbf?|kips?|k)(mm|cm|m|in|ft)|(in|ft)(lbf?|kips?)", spelling):
        return _joined(both[1] or both[4], both[2] or both[3], 1, force, length)
    return None


def _joined(first: str, second: str, power: int, force: str, length: str) -> Unit | None:
    a, b = unit_named(first, force, length), unit_named(second, force, length)
    return Unit(a.size * b.size**power, a.dimension.times(b.dimension, power)) if a and b else None
