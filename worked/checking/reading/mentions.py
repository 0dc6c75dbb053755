"""What a name may stand for, going by its spelling: RA, F_{BA}, Ay, M_max, V_B,left."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from worked.checking.reading.latex import GREEK
from worked.problem.model import Problem

Kind = Literal[
    "reaction", "force", "shear", "moment", "end", "load", "intensity", "length", "angle",
    "position", "count", "sum",
]  # fmt: skip
Place = tuple[str, ...]


@dataclass(frozen=True)
class Mention:
    """A kind of quantity at a place. A "reaction" is also a pin's force, a "force" is along a
    member, an "end" is the force on a member's end, and a "sum" is ΣF or ΣM."""

    kind: Kind
    place: Place = ()
    axis: str = ""
    """"x", "y", "m" for a moment, or empty."""
    detail: str = ""
    """"left", "right", "max", "min", "sagging", "hogging", "per length" for a tension
    coefficient, or a reaction's number."""
    on: Place = ()
    """The member at whose point `place` it acts."""
    numbered: bool = False
    """V_B1 or V_B′: one part of a superposition, or one side of a point."""
    vague: bool = False
    """A guess, by which no line is to be called wrong."""
    worded: bool = False
    """Its kind was given in words, and is not in doubt."""
    bare: bool = False
    """Only a point was named, so that the heading says what is meant there."""


_AXES = {"x": "x", "h": "x", "y": "y", "v": "y", "z": "y"}
_AXES |= {"hor": "x", "horiz": "x", "horizontal": "x", "vert": "y", "vertical": "y"}
_SIDES = dict.fromkeys(("l", "left", "lhs", "before", "below"), "left")
_SIDES |= dict.fromkeys(("r", "right", "rhs", "after", "above"), "right")
_EXTREMES = {"max": "max", "peak": "max", "min": "min"}
_EXTREMES |= {f"{word}{end}": full for full in ("sagging", "hogging")
              for word in ("", "max") for end in (full, full[:3])}  # fmt: skip
_INTERNAL: dict[str, Kind] = dict.fromkeys(("v", "q", "s", "sf", "fs", "shear"), "shear")
_INTERNAL |= {"m": "moment", "bm": "moment", "n": "force", "af": "force"}
_ANGLES = "θαβγφψ"
_UNPLACED: dict[str, tuple[Kind, ...]] = {
    "w": ("intensity", "load"),
    "q": ("intensity",),
    "udl": ("load", "intensity"),
    "p": ("load",),
    "f": ("load",),
    "l": ("length",),
    "h": ("reaction",),
    "r": ("reaction", "load", "count"),
}
_UNPLACED |= dict.fromkeys(_ANGLES, ("angle",)) | dict.fromkeys("mjnb", ("count",))


def flat(word: str) -> str:
    return word.replace("_", "").replace("-", "")


def _spellings(letter: str) -> set[str]:
    """w0 is also w_0, and theta is θ."""
    base, rest = re.findall(r"([^\d_]*)_?(.*)", letter)[0]
    joins = ("", "_") if rest else ("",)
    return {letter} | {f"{GREEK.get(base, base)}{join}{rest}" for join in joins}


class Vocabulary:
    """The names of one problem's points, members and letters."""

    def __init__(self, problem: Problem) -> None:
        self.kind = problem.kind
        self.imperial = problem.units.length in ("in", "ft")
        self.cases = tuple(problem.cases)
        names = [letter.name for letter in problem.letters]
        self.letters = {spelling: name for name in names for spelling in _spellings(name)}
        """The problem's letters, by each way of writing them."""
        factors = sorted({*self.letters, "x"}, key=len, reverse=True)
        self.letter_pattern = re.compile("|".join(map(re.escape, factors)))
        self.supports = frozenset(support.at for support in problem.supports)
        self._points = frozenset(problem.points)
        self._folded = {point.lower(): point for point in problem.points}
        self._longest = max(map(len, problem.points))
        self._members = {frozenset(member.points) for member in problem.members}
        self.mentions = lru_cache(maxsize=4096)(self._mentions)

    def place(self, word: str, any_case: bool = False) -> Place:
        """The points that a word spells: B, AB, A-B-C."""
        word = flat(word)
        if not word or len(word) > 8 * self._longest:
            return ()
        for end in range(min(len(word), self._longest), 0, -1):
            head = word[:end]
            point = head if head in self._points else any_case and self._folded.get(head.lower())
            if point and end == len(word):
                return (point,)
            if point and (rest := self.place(word[end:], any_case)) and point not in rest:
                return (point, *rest)
        return ()

    def is_member(self, place: Place) -> bool:
        """Also a run of stretches, as a student may take a beam or frame apart anywhere."""
        if self.kind in ("beam", "frame"):
            return len(place) > 1
        return len(place) > 1 and any(member >= set(place) for member in self._members)

    def _mentions(self, word: str) -> tuple[Mention, ...]:
        letters = flat(word).rstrip("'")
        if len(letters) > 16 + 2 * self._longest:
            return ()
        if re.fullmatch(r"[A-Za-z][a-z]{4,}", word) and not word.endswith(("left", "right")):
            return tuple(_unplaced(word))
        head = word.partition("_")[0] if "_" in word else None
        found = self._placed(letters, head, False) or self._placed(letters, head, True)
        found = found or self._qualified(word)
        if word[0] in "XY":  # y_A may be a distance, but Y_A is a force.
            found = [m for m in found if m.kind != "length" or len(m.place) > 1]
        if found and word in ("a", "b", "c", "d", "e", "h") and word not in self._points:
            # More often a distance than the reaction at A.
            found = [Mention("length"), *(replace(m, vague=True) for m in found)]
        if word[0] == "t":
            found += [replace(m, detail="per length") for m in found if m.kind == "force"]
        if word.endswith("'"):
            found = [replace(mention, numbered=True) for mention in found]
        if word.isdigit() or word == "x":
            found = []
        return tuple(dict.fromkeys(found + _unplaced(letters)))

    def _qualified(self, word: str) -> list[Mention]:
        """A name at a point with more after it: V_B1, or C_x,ABC for the force on a member."""
        numbered = re.fullmatch(r"(.*?[^\d_])_?\d{1,2}", word)
        if numbered and not self.place(numbered[1], any_case=True):
            return [
                replace(m, numbered=True) for m in self.mentions(numbered[1]) if len(m.place) == 1
            ]
        name, _, member = word.rpartition("_")
        on = self.place(member)
        if not name or not self.is_member(on):
            return []
        return [replace(m, on=on) for m in self.mentions(name) if m.place and m.place[0] in on]

    def _placed(self, letters: str, head: str | None, any_case: bool) -> list[Mention]:
        found: list[Mention] = []
        for start in range(min(6, len(letters))):
            if head and start and start < len(head) and letters[:start].lower() not in "rfm":
                continue
            for end in range(len(letters), start, -1):
                place = self.place(letters[start:end], any_case)
                prefix, suffix = letters[:start].lower(), letters[end:].lower()
                if len(place) == 1:
                    found += _at_point(prefix, place, suffix)
                elif self.is_member(place) and not (head and not start and len(head) < end):
                    found += _in_member(prefix, place, suffix)
        if self.kind == "truss":
            found = [m for m in found if m.kind not in ("shear", "end")]
        members = [mention for mention in found if len(mention.place) > 1]
        # With points named F and M, FAB also spells a run of three points.
        if any(len(mention.place) == 2 for mention in members):
            found = [mention for mention in found if len(mention.place) < 3 or "F" in letters[1:]]
        return sorted(found, key=lambda mention: self._unlikeliness(mention, head))

    def _unlikeliness(self, mention: Mention, head: str | None) -> int:
        if mention.kind == "reaction":
            return 0 if mention.place[0] in self.supports and (head or mention.axis) else 2
        if len(mention.place) > 1:
            has_bars = self.kind in ("truss", "pinned-frame") and mention.kind == "force"
            return -2 + bool(mention.axis) if has_bars else 3
        return 2


def _at_point(prefix: str, place: Place, suffix: str) -> list[Mention]:
    found = []
    letter, axis = prefix[:1], prefix[1:] or suffix
    if letter in ("", "r", "f", "p", "n") and not (prefix[1:] and suffix):
        if not axis or axis in _AXES:
            found.append(Mention("reaction", place, _AXES.get(axis, ""), bare=not letter + axis))
            if letter in ("f", "p"):
                found.append(Mention("load", place, _AXES.get(axis, "")))
    elif prefix in _AXES and _AXES[prefix] == _AXES.get(suffix or prefix):
        found.append(Mention("reaction", place, _AXES[prefix]))
    if prefix in ("m", "mr", "rm") and suffix in ("", "z"):
        found.append(Mention("reaction", place, "m"))
    if prefix in _INTERNAL and (not suffix or suffix in _SIDES):
        found.append(Mention(_INTERNAL[prefix], place, detail=_SIDES.get(suffix, "")))
    if not suffix and prefix:
        kinds: dict[str, Kind] = {"w": "load", "x": "length", "y": "length", "d": "length"}
        if kind := "angle" if prefix in _ANGLES else kinds.get(prefix):
            found.append(Mention(kind, place))
    return found


def _in_member(prefix: str, place: Place, suffix: str) -> list[Mention]:
    if prefix[1:] in _AXES and not suffix:
        prefix, suffix = prefix[0], prefix[1:]
    found = []
    axis = _AXES.get(suffix, "")
    if prefix in ("", "f", "t", "n", "p", "s", "c", "r") and (axis or not suffix):
        found.append(Mention("force", place, axis))
    if prefix in _INTERNAL and prefix != "n" and (not suffix or suffix in _EXTREMES):
        found.append(Mention(_INTERNAL[prefix], place, detail=_EXTREMES.get(suffix, "")))
    if suffix:
        return found
    if prefix in ("h", "v", "x", "y"):
        found += [Mention("end", place, _AXES[prefix]), Mention("force", place, _AXES[prefix])]
    if prefix in ("w", "p", "f", "r", "q"):
        found.append(Mention("load", place))
    if prefix in ("", "l", "d"):
        found.append(Mention("length", place))
    if prefix and prefix in _ANGLES:
        found.append(Mention("angle", place))
    return found


_NUMBERED = re.compile(r"([a-zα-ω]+?)(\d{0,2})")


def _unplaced(letters: str) -> list[Mention]:
    """Names with no point in them: Mmax, R1, W, θ, x."""
    low = letters.lower()
    for prefix, kind in _INTERNAL.items():
        rest = low.removeprefix(prefix) if low.startswith(prefix) else low.removesuffix(prefix)
        if rest != low and rest in _EXTREMES:
            return [Mention(kind, detail=_EXTREMES[rest])]
        anywhere = re.fullmatch(r"x?\d?|mid(?:span|dle)?|cent(?:re|er)|span", rest)
        if low.startswith(prefix) and anywhere and (letters[0].isupper() or len(prefix) > 1):
            mention = Mention(kind, detail="mid" if rest[:1] in ("m", "c") else "")
            numbered = prefix == "v" and rest.isdigit()
            return [Mention("reaction", (), "y", rest)] * numbered + [mention]
    if found := re.fullmatch(r"([rvh])([xyhv]?)(\d|l|r|left|right)([xyhv]?)", low):
        axis = _AXES.get(found[2] or found[4] or found[1], "")
        mention = Mention("reaction", (), axis, _SIDES.get(found[3], found[3]))
        return [mention, replace(mention, kind="load", detail="")]
    if re.fullmatch(r"[xyzs]\d?|x(?:max|m|o|cf|zero|peak)", low):
        return [Mention("position")]
    if re.fullmatch(r"[wpfr](?:udl|uvl|tri|rect|eq|res|tot|total|t|r)\d?", low):
        return [Mention("load")]
    if found := re.fullmatch(r"[fpr]([xyhv])", low):
        kinds: tuple[Kind, ...] = ("reaction", "load") if low[0] == "r" else ("load",)
        return [Mention(kind, (), _AXES[found[1]]) for kind in kinds]
    found = _NUMBERED.fullmatch(low)
    kinds = _UNPLACED.get(found[1], ()) if found and letters != "h" else ()
    return [Mention(kind, (), "x" if low[0] == "h" else "") for kind in kinds]
