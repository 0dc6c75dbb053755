"""Units as students write them."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal

from worked.problem.units import unit_named

Dimension = Literal["force", "length", "moment", "intensity", "angle", "number"]

_SPELLINGS = {
    "kN": r"(?i:kn|kilo-?newtons?)",
    "MN": r"MN",
    "N": r"(?i:newtons?|n)",
    "kip": r"(?i:kips?)|k",
    "lb": r"(?i:lb[sf]?|pounds?)",
    "mm": r"(?i:mm|millimet(?:re|er)s?)",
    "cm": r"(?i:cm)",
    "m": r"(?i:met(?:re|er)s?|m)",
    "in": r"(?i:inch(?:es)?|in)",
    "ft": r"(?i:ft|feet|foot)",
}
_FORCE = "|".join(_SPELLINGS[name] for name in ("kN", "MN", "N", "kip", "lb"))
_LENGTH = "|".join(_SPELLINGS[name] for name in ("mm", "cm", "m", "in", "ft"))
_UNIT = re.compile(
    rf"(?:(?P<force>{_FORCE})(?:(?P<join> ?[-.*/] ?| per | |)(?P<length>{_LENGTH}))?"
    rf"|(?P<arm>{_LENGTH})(?:[-.* ]?(?P<load>{_FORCE}))?|(?P<angle>°|rad(?:ian)?s?))"
    r"(?:(?<=°)|(?![^\W\d])|(?=x ?[\d(]))(?:(?<=in)\.)?"
)


@dataclass(frozen=True)
class Unit:
    force: str = ""
    length: str = ""
    power: int = 1
    """Of the length."""
    angle: str = ""

    @property
    def dimension(self) -> Dimension:
        if self.force and self.length:
            return "moment" if self.power > 0 else "intensity"
        return "force" if self.force else "length" if self.length else "angle"

    def __str__(self) -> str:
        join = ("·" if self.power > 0 else "/") if self.force and self.length else ""
        return self.angle or f"{self.force}{join}{self.length}"

    def worth(self, force: str, length: str) -> float:
        """One of this unit, in the given ones."""
        return _worth(self.force, force, length) * _worth(self.length, force, length) ** self.power


@cache
def _worth(name: str, force: str, length: str) -> float:
    unit = unit_named(name, force, length)
    return float(unit.size) if unit else 1.0


def unit_of(dimension: Dimension, force: str, length: str) -> Unit:
    return {
        "force": Unit(force),
        "length": Unit("", length),
        "moment": Unit(force, length),
        "intensity": Unit(force, length, -1),
        "angle": Unit(angle="°"),
    }.get(dimension, Unit())


def unit_at(text: str, at: int) -> tuple[Unit, int] | None:
    """The unit that starts here, and where it ends."""
    found = _UNIT.match(text, at)
    if not found:
        return None
    if found["angle"]:
        return Unit(angle="°" if found["angle"] == "°" else "rad"), found.end()
    per = (found["join"] or "").strip() in ("/", "per")
    force, length = found["force"] or found["load"], found["length"] or found["arm"]
    return Unit(_usual(force), _usual(length), -1 if per else 1), found.end()


@lru_cache(maxsize=256)
def _usual(spelling: str | None) -> str:
    names = (name for name, known in _SPELLINGS.items() if re.fullmatch(known, spelling or ""))
    return next(names, "")
