"""A simulated student, who rounds at each step, and carries any mistake on faithfully."""

import math
from dataclasses import dataclass, field, replace
from random import Random

from benchmarks.workings.notation import Notation
from benchmarks.workings.statics import Equation, Exercise, Term, exact_values, share

IN_EQUATIONS = (
    "missing-term", "counted-twice", "lever-arm", "sign", "sine-cosine", "loaded-length",
    "triangle-half", "centroid",
)  # fmt: skip
IN_RESULTS = ("radians", "sense", "power-of-ten", "swapped-digits", "wrong-name", "arithmetic")


class Unsuitable(Exception):
    """The mistake cannot be made at this step, or would change too little to be one."""


@dataclass
class Student:
    exercise: Exercise
    notation: Notation
    random: Random
    mistake: str = ""
    step: int = -1
    lines: list[str] = field(default_factory=list)
    wrong_line: int | None = None

    def __post_init__(self) -> None:
        self.truth = exact_values(self.exercise.equations)
        self.known: dict[tuple[str, ...], float] = {}
        self.letter = "P" * self.exercise.in_letters
        joint = ""
        for index, equation in enumerate(self.exercise.equations):
            if equation.joint != joint:
                self.lines.append(f"Joint {(joint := equation.joint)}")
            self._solve(equation, self.mistake if index == self.step else "")

    @property
    def text(self) -> str:
        numbered = enumerate(self.lines, 1)
        return "\n".join(self.notation.bullet.format(n=n) + line for n, line in numbered)

    def _sense(self, name: tuple[str, ...]) -> int:
        """−1 where, by inspection, they take an unknown the way that it really acts."""
        return -1 if self.notation.sizes and name[0] not in "MV" and self.truth[name] < 0 else 1

    def _solve(self, equation: Equation, mistake: str) -> None:
        name, notation = equation.finds, self.notation
        terms = self._mutated(equation, mistake) if mistake in IN_EQUATIONS else equation.terms
        turn = notation.turn if equation.axis == "m" else 1
        own = [self._written(t, turn, name) for t in terms if t.force.name == name]
        rest = [self._written(t, turn, name) for t in terms if t.force.name != name]
        value = -sum(v for _, _, v in rest) / sum(v for _, _, v in own)
        if mistake == "radians":
            value = self._in_radians(equation, value)
        result = self._slipped(notation.rounded(value), mistake, name)
        true = abs(self.truth[name])
        plain = result and true and abs(abs(result) - true) >= 0.04 * true + 0.2
        if mistake not in ("", "sense", "wrong-name") and not plain:
            raise Unsuitable
        self.known[name] = result
        first, answer = self._equation(own, rest, equation), self._answer(name, result, mistake)
        heading, *_ = before = notation.heading(equation).split("\n")
        self.lines += [heading] * (len(before) > 1)
        if notation.layout == "solved" or not equation.axis:
            if mistake == "wrong-name":
                raise Unsuitable
            written = [f"{before[-1]}{notation.maths(f'{first} = {answer[1]}')}{answer[2]}"]
        else:
            last = notation.maths(f"{answer[0]} = {answer[1]}") + answer[2]
            written = f"{before[-1]}{notation.maths(first)}{notation.joiner}{last}".split("\n")
        if mistake:
            self.wrong_line = len(self.lines) + (1 if mistake in IN_EQUATIONS else len(written))
        self.lines += written

    def _written(self, term: Term, turn: int, finds: tuple[str, ...]) -> tuple[int, str, float]:
        """A term's sign, its text, and its value as a calculator would get it."""
        notation, force, sign = self.notation, term.force, turn * term.sign
        if force.name:
            sign *= self._sense(force.name)
            size = 1.0 if force.name == finds else self.known[force.name]
            factors = [notation.name(force.name)]
            if force.name != finds and (notation.substitutes or notation.layout == "solved"):
                text = notation.number(size) + self.letter * bool(size)
                factors = [f"({text})" if size < 0 else text]
        elif force.block:
            intensity, length, deepens = force.block
            sizes = [0.5] * bool(deepens and term.halved) + [intensity] + [length] * term.by_length
            size, factors = math.prod(sizes), [notation.number(each) for each in sizes]
        else:
            size, factors = force.size, [notation.number(force.size) + self.letter]
        if term.slope:
            text, ratio = self._ratio(term)
            size, factors = size * ratio, [*factors, text]
        if term.arm:
            arm = round(term.arm, 2)
            size, factors = size * arm, [*factors, notation.number(arm)]
        return sign, notation.product(factors), sign * size

    def _ratio(self, term: Term) -> tuple[str, float]:
        run, rise = term.slope
        if self.notation.ratios == "angle":
            angle = round(math.degrees(math.atan2(rise, run)), self.notation.figures - 2)
            function = getattr(math, term.function)
            return f"{term.function}{self.notation.number(angle)}°", function(math.radians(angle))
        if self.notation.ratios == "decimal":
            return self.notation.number(round(share(term), 3)), round(share(term), 3)
        side, square = (
            self.notation.number(n) for n in (term.slope[term.function == "sin"], run**2 + rise**2)
        )
        return f"({side}/√({square}))", share(term)

    def _equation(self, own: list, rest: list, equation: Equation) -> str:
        def summed(terms: list, sign: int = 1) -> str:
            text = " ".join(f"{'+' if s * sign > 0 else '-'} {t}" for s, t, _ in terms)
            return text.removeprefix("+ ").replace("- ", "-", text.startswith("- ")) or "0"

        sign, name = own[0][0], self.notation.name(equation.finds)
        if not equation.axis or (self.notation.layout == "solved" and len(own) == 1):
            factor = abs(own[0][2])
            over = f"/{self.notation.number(round(factor, 4))}"
            return f"{name} = " + (
                summed(rest, -sign) if factor == 1 else f"({summed(rest, -sign)}){over}"
            )
        if self.notation.layout == "zero":
            return f"{summed(rest + own if equation.axis == 'm' else own + rest)} = 0"
        if self.notation.layout == "solved":
            return f"{summed(own, sign)} = {summed(rest, -sign)}, {name}"
        return f"{summed(own, sign)} = {summed(rest, -sign)}"

    def _answer(self, name: tuple[str, ...], result: float, mistake: str) -> tuple[str, str, str]:
        notation, shown = self.notation, name
        real = result * self._sense(name)
        words = notation.senses if name[0] == "F" else notation.ways.get(name[0])
        directed = words and result > 0 and (notation.sizes or name[0] == "F")
        if mistake == "sense":
            if not directed:
                raise Unsuitable
            real = -real
        if mistake == "wrong-name":
            others = [n for n in self.truth if n[0] == "F" == name[0] and n not in self.known]
            others = [
                n for n in others if abs(abs(self.truth[n]) - abs(result)) > 0.1 * abs(result)
            ]
            if not others or not result:
                raise Unsuitable
            shown = self.random.choice(others)
        unit = (" kNm" if name[0] in "mM" else " kN") * (notation.units and not self.letter)
        value = notation.number(result) + self.letter * bool(result) + unit
        return notation.name(shown), value, words[real < 0] if directed else ""

    def _mutated(self, equation: Equation, mistake: str) -> list[Term]:
        loads = [t for t in equation.terms if not t.force.name]
        others = [t for t in equation.terms if t.force.name != equation.finds]
        blocks = [term for term in loads if term.force.block]
        triangles = [term for term in blocks if term.force.block[2]]
        suitable = {
            "missing-term": loads * (len(others) > 1),
            "counted-twice": loads,
            "lever-arm": [t for t in loads if t.arm and t not in triangles],
            "sign": loads * (len(others) > 1),
            "sine-cosine": [t for t in equation.terms if t.slope and t.slope[0] != t.slope[1]],
            "loaded-length": [term for term in blocks if term not in triangles],
            "triangle-half": triangles,
            "centroid": [term for term in triangles if term.arm],
        }[mistake]
        if not suitable:
            raise Unsuitable
        term = self.random.choice(suitable)
        at = equation.terms.index(term)
        return [
            *equation.terms[:at],
            *self._instead(term, mistake, equation),
            *equation.terms[at + 1 :],
        ]

    def _instead(self, term: Term, mistake: str, equation: Equation) -> list[Term]:
        if mistake == "centroid":
            _, length, deepens = term.force.block
            at = term.force.at[0] - deepens * length / self.random.choice((3, 6))
            return [replace(term, arm=abs(at - equation.centre[0]))]
        if mistake == "lever-arm":
            arm = term.arm + self.random.choice((-2, -1, 1, 1.5, 2, 3))
            return [replace(term, arm=arm if arm > 0 else term.arm + 2.5)]
        return {
            "missing-term": [],
            "counted-twice": [term, term],
            "sign": [replace(term, sign=-term.sign)],
            "sine-cosine": [replace(term, function="cos" if term.function == "sin" else "sin")],
            "loaded-length": [replace(term, by_length=False)],
            "triangle-half": [replace(term, halved=False)],
        }[mistake]

    def _in_radians(self, equation: Equation, value: float) -> float:
        sloping = [term for term in equation.terms if term.slope]
        plain = self.notation.ratios == "angle" and self.notation.layout != "solved"
        if not plain or len(sloping) != 1:
            raise Unsuitable
        (term,) = sloping
        text, ratio = self._ratio(term)
        wrong = getattr(math, term.function)(float(text[3:-1]))
        if term.force.name == equation.finds:
            return value * ratio / wrong
        own = sum(
            self._written(t, 1, equation.finds)[2]
            for t in equation.terms
            if t.force.name == equation.finds
        )
        return value - self._written(term, 1, equation.finds)[2] * (wrong / ratio - 1) / own

    def _slipped(self, result: float, mistake: str, name: tuple[str, ...]) -> float:
        if mistake == "power-of-ten":
            return round(result * self.random.choice((10, 0.1, 1000)), 8)
        if mistake == "arithmetic":
            return self.notation.rounded(result + self.random.choice((-10, -3, -2, 2, 4, 7, 10)))
        if mistake == "swapped-digits":
            text = self.notation.number(abs(result))
            if len(text) < 2 or not text[:2].isdigit() or text[1] == "0":
                raise Unsuitable
            return math.copysign(float(text[1] + text[0] + text[2:]), result)
        return result
