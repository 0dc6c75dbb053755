"""A student's arithmetic as a tree, evaluated in floats that carry an error bar."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from worked.checking.reading.mentions import Mention
from worked.checking.reading.units import Unit

Value = tuple[float, float]
"""A number, and how far rounding may have moved it."""

TABLE_ERROR = 5e-4
"""A sine or a root that is not shown may have been taken to three decimals."""


@dataclass(slots=True)
class Scope:
    """What the leaves stand for. Nodes go by identity, so that one 8 may differ from another."""

    names: Mapping[str, Value]
    numbers: Mapping["Number", Value]
    units: Mapping[Unit, float] = field(default_factory=dict)


@dataclass(eq=False, slots=True)
class Number:
    text: str
    """Unsigned, with a decimal point and no separators."""

    @property
    def size(self) -> float:
        return float(self.text)

    @property
    def last_place(self) -> float:
        """The worth of the last figure. Zeros that end a whole number count up to three figures."""
        digits, _, exponent = self.text.lower().partition("e")
        whole, point, decimals = digits.partition(".")
        place = -len(decimals) if point else len(whole) - max(3, len(whole.rstrip("0")))
        return 10.0 ** ((place if point else max(place, 0)) + int(exponent or 0))

    def value(self, scope: Scope) -> Value:
        return scope.numbers.get(self) or (self.size, 0.0)


@dataclass(eq=False, slots=True)
class Symbol:
    text: str
    key: str
    """The same for every spelling of one name."""
    mentions: tuple[Mention, ...] = ()
    argument: "Formula | None" = None
    """The 3 of M(3)."""

    def may_be(self, *kinds: str) -> bool:
        return any(mention.kind in kinds for mention in self.mentions)

    @property
    def moment_point(self) -> str:
        """The A of M_A."""
        return next(
            (m.place[0] for m in self.mentions if m.kind == "moment" and len(m.place) == 1), ""
        )

    @property
    def looks_like_a_force(self) -> bool:
        """F_AD or Ve, whether or not the structure has such a place."""
        return bool(re.fullmatch(r"[FRVHTN]_?[A-Z]{1,2}|[A-Z]{2}|[RV][a-h]", self.text))

    @property
    def is_own(self) -> bool:
        """Made up by the student."""
        return not self.looks_like_a_force and all(mention.numbered for mention in self.mentions)

    def value(self, scope: Scope) -> Value:
        return scope.names[self.key]


@dataclass(eq=False, slots=True)
class Terms:
    terms: tuple[tuple[int, "Formula"], ...]

    def value(self, scope: Scope) -> Value:
        total = error = 0.0
        for sign, term in self.terms:
            size, bar = term.value(scope)
            total += sign * size
            error += bar + 1e-12 * abs(size)
        return total, error


@dataclass(eq=False, slots=True)
class Factors:
    above: tuple["Formula", ...]
    below: tuple["Formula", ...] = ()

    def value(self, scope: Scope) -> Value:
        product, error = 1.0, 0.0
        for factor in self.above:
            size, bar = factor.value(scope)
            product, error = product * size, abs(product) * bar + error * (abs(size) + bar)
        for factor in self.below:
            size, bar = factor.value(scope)
            product /= size
            error = (error + abs(product) * bar) / max(abs(size) - bar, abs(size) / 2)
        return product, error


@dataclass(eq=False, slots=True)
class Raised:
    base: "Formula"
    exponent: "Formula"

    def value(self, scope: Scope) -> Value:
        (size, bar), (power, _) = self.base.value(scope), self.exponent.value(scope)
        if isinstance(self.base, Applied) and self.base.function == "step" and size <= 0:
            return 0.0, 0.0
        result = math.pow(size, power)
        return result, abs(math.pow(abs(size) + bar, power) - abs(result))


_FUNCTIONS = {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "asin": lambda ratio: math.degrees(math.asin(max(-1.0, min(1.0, ratio)))),
    "acos": lambda ratio: math.degrees(math.acos(max(-1.0, min(1.0, ratio)))),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "root": math.sqrt,
    "abs": abs,
    "step": lambda length: max(length, 0.0),
    "radians": math.degrees,
}


@dataclass(eq=False, slots=True)
class Applied:
    """A function. Angles are in degrees; "step" is a Macaulay bracket."""

    function: str
    of: "Formula"

    @property
    def takes_angle(self) -> bool:
        return self.function in ("sin", "cos", "tan")

    def value(self, scope: Scope) -> Value:
        size, bar = self.of.value(scope)
        function = _FUNCTIONS[self.function]
        result = function(size)
        error = abs(function(size + bar) - result) if bar else 0.0
        if (self.takes_angle or self.function == "root") and abs(round(result, 3) - result) > 1e-9:
            error += min(TABLE_ERROR, 0.005 * abs(result))
        return result, error


@dataclass(eq=False, slots=True)
class Measured:
    of: "Formula"
    unit: Unit

    def value(self, scope: Scope) -> Value:
        size, bar = self.of.value(scope)
        factor = scope.units.get(self.unit, 1.0)
        return size * factor, bar * factor


Formula = Number | Symbol | Terms | Factors | Raised | Applied | Measured
ZERO = Number("0")


def evaluate(formula: Formula, scope: Scope) -> Value:
    """Not a number where the arithmetic cannot be done, so that every comparison fails."""
    try:
        size, bar = formula.value(scope)
    except (ArithmeticError, ValueError):
        return math.nan, 0.0
    return (size, bar) if math.isfinite(size + bar) else (math.nan, 0.0)


def parts(formula: Formula) -> tuple[Formula, ...]:
    if isinstance(formula, Number | Symbol):
        return ()
    if isinstance(formula, Terms):
        return tuple(term for _, term in formula.terms)
    if isinstance(formula, Factors):
        return formula.above + formula.below
    if isinstance(formula, Raised):
        return formula.base, formula.exponent
    return (formula.of,)


def walk(formula: Formula) -> Iterator[Formula]:
    """Every node, in reading order."""
    waiting = [formula]
    while waiting:
        yield (node := waiting.pop())
        waiting.extend(reversed(parts(node)))


def replaced(formula: Formula, old: Formula, new: Formula) -> Formula:
    """A copy with one node changed."""

    def change(node: Formula) -> Formula:
        return replaced(node, old, new)

    match formula:
        case _ if formula is old:
            return new
        case _ if old not in walk(formula):
            return formula
        case Terms(terms):
            return Terms(tuple((sign, change(term)) for sign, term in terms))
        case Factors(above, below):
            return Factors(tuple(map(change, above)), tuple(map(change, below)))
        case Raised(base, exponent):
            return Raised(change(base), change(exponent))
        case Applied(function, of):
            return Applied(function, change(of))
        case Measured(of, unit):
            return Measured(change(of), unit)
    return formula


def signed_terms(formula: Formula, sign: int = 1) -> list[tuple[int, Formula]]:
    """The terms of a sum, with any brackets round whole terms opened."""
    if isinstance(formula, Measured):
        return signed_terms(formula.of, sign)
    if isinstance(formula, Terms):
        return [pair for own, term in formula.terms for pair in signed_terms(term, sign * own)]
    return [(sign, formula)]


def lone(formula: Formula) -> tuple[int, Formula] | None:
    """The sign and the rest, of a formula that is one term."""
    terms = signed_terms(formula)
    return terms[0] if len(terms) == 1 else None


def bare_number(formula: Formula | None) -> tuple[int, Number] | None:
    """Its sign and digits, if it is a number and no more but a unit."""
    term = lone(formula) if formula else None
    return (term[0], term[1]) if term and isinstance(term[1], Number) else None


def is_zero(formula: Formula | None) -> bool:
    number = bare_number(formula)
    return bool(number and not number[1].size)


def symbols_in(formula: Formula) -> list[Symbol]:
    return [node for node in walk(formula) if isinstance(node, Symbol)]
