"""One student's habits of writing."""

import math
import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from random import Random

from benchmarks.workings.statics import Equation

_REACTIONS = (
    {"y": "V_{p}", "x": "H_{p}"},
    {"y": "V{p}", "x": "H{p}"},
    {"y": "V{l}", "x": "H{l}"},
    {"y": "R{p}", "x": "H{p}"},
    {"y": "{p}y", "x": "{p}x"},
    {"y": "{p}_y", "x": "{p}_x"},
    {"y": "{p}v", "x": "{p}h"},
    {"y": "R_{{{p}y}}", "x": "R_{{{p}x}}"},
    {"y": "Y{l}", "x": "X{l}"},
)
_MEMBERS = ("F{a}{b}", "F_{a}{b}", "F_{{{a}{b}}}", "F_{{{b}{a}}}", "T_{a}{b}", "{a}{b}", "N_{a}{b}")
_SENSES = ((" (T)", " (C)"), (" T", " C"), (" (tension)", " (compression)"), (" tie", " strut"))
_WAYS = (
    {"y": (" ↑", " ↓"), "x": (" →", " ←")},
    {"y": (" up", " down"), "x": (" to the right", " to the left")},
    {"y": (" (upwards)", " (downwards)"), "x": (" (right)", " (left)")},
)
_HEADINGS = (
    {"m": "Moments about {p}:\n", "y": "Resolving vertically\n", "x": "Resolving horizontally\n"},
    {"m": "ΣM_{p} = 0: ", "y": "ΣFy = 0: ", "x": "ΣFx = 0: "},
    {"m": "sum M{p} = 0\n", "y": "sum Fy = 0\n", "x": "sum Fx = 0\n"},
    {"m": "M{l}=0: ", "y": "vertical: ", "x": "horizontal: "},
    {"m": "Now I take moments about {p}, so ", "y": "Up must balance down, so ", "x": "Across, "},
    {"m": "", "y": "", "x": ""},
)


@dataclass
class Notation:
    random: Random

    def __post_init__(self) -> None:
        pick, chance = self.random.choice, self.random.random
        self.latex = chance() < 0.2
        self.reactions = pick(_REACTIONS[::5] if self.latex else _REACTIONS)
        self.members = "F_{{{a}{b}}}" if self.latex else pick(_MEMBERS)
        self.times = r" \times " if self.latex else pick(("*", " * ", " x ", "x", " × ", "·", "()"))
        self.senses, self.ways, self.headings = pick(_SENSES), pick(_WAYS), pick(_HEADINGS)
        self.ratios = pick(("angle", "angle", "decimal", "fraction"))
        self.layout = pick(("zero", "zero", "sides", "solved"))
        self.joiner = pick(("\n", "\n", " => ", " ∴ ", ", so ")) if not self.latex else "\n"
        self.bullet = pick(("", "", "", "* ", "{n}. ", "({n}) "))
        self.figures, self.turn = pick((3, 4, 4)), pick((1, -1))
        self.comma, self.sizes = chance() < 0.15, chance() < 0.45
        self.substitutes, self.units = chance() < 0.6, chance() < 0.8

    def rounded(self, value: float) -> float:
        if abs(value) < 1e-9:
            return 0.0
        place = Decimal(1).scaleb(math.floor(math.log10(abs(value))) + 1 - self.figures)
        return float(Decimal(f"{value:.12g}").quantize(min(place, Decimal(1)), ROUND_HALF_UP))

    def number(self, value: float) -> str:
        return f"{value:.8f}".rstrip("0").rstrip(".")

    def name(self, name: tuple[str, ...]) -> str:
        kind, point = name[:2]
        if kind == "F":
            return self.members.format(a=point, b=name[2])
        if kind == "V":
            return f"V_{{{point},right}}" if self.latex else f"Shear just right of {point}"
        if kind in "mM":
            return f"M_{point}"
        return self.reactions[kind].format(p=point, l=point.lower())

    def product(self, factors: list[str]) -> str:
        if self.times == "()":
            return factors[0] if len(factors) == 1 else "".join(f"({f})" for f in factors)
        # "Ax" and "8" joined by a bare x could be read in two ways.
        tight = self.times == "x" and any(re.search("[A-Za-z]", factor) for factor in factors)
        return (" x " if tight else self.times).join(factors)

    def heading(self, equation: Equation) -> str:
        if not equation.axis:
            return ""
        return self.headings[equation.axis].format(p=equation.about, l=equation.about.lower())

    def maths(self, text: str) -> str:
        text = (
            re.sub(r"(?<=\d)\.(?=\d)", "{,}" if self.latex else ",", text) if self.comma else text
        )
        if not self.latex:
            return text
        text = re.sub(r"(sin|cos)", r"\\\1 ", text).replace("°", r"^\circ")
        text = re.sub(r"√\(([^)]*)\)", r"\\sqrt{\1}", text)
        return "$" + re.sub(r" (kNm|kN)", r" \\text{ \1}", text) + "$"
