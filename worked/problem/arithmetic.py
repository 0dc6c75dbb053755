"""A small parser from typed arithmetic to exact values. Nothing typed is ever run.

sum     = product (("+" | "-") product)*
product = signed (("*" | "/") signed | unit | signed)*
signed  = ("+" | "-")* atom ("^" signed)?
atom    = numeral | name | function atom | "(" sum ")"
"""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from fractions import Fraction

import sympy
from sympy import Expr, Rational

from worked.exact.numbers import DIGITS
from worked.problem import limits
from worked.problem.faults import Mistake, listed, nearest, quoted
from worked.problem.model import Units
from worked.problem.quantities import (
    FUNCTIONS,
    Quantity,
    add,
    checked,
    multiply,
    raised,
    size_limit,
)
from worked.problem.tokens import NUMERAL, not_arithmetic, tokens_of
from worked.problem.units import (
    ANGLE,
    DIMENSION_NAMES,
    FORCE_SYNONYMS,
    LENGTH,
    LENGTH_SYNONYMS,
    NUMBER,
    Dimension,
    unit_named,
)

_NUMERAL = re.compile(NUMERAL)
_SMALL_INTEGER = re.compile(r"-?(0|[1-9][0-9]{0,11})")


@dataclass(frozen=True)
class Scope:
    """The units and the names that arithmetic may use."""

    units: Units
    names: Collection[str]
    look_up: Callable[[str], Quantity]

    def quantity(self, text: str) -> Quantity:
        if _SMALL_INTEGER.fullmatch(text):
            return Quantity(sympy.Integer(int(text)))
        try:
            parser = Parser(text, self)
            quantity = parser.sum()
            parser.finish()
        except Mistake as mistake:
            mistake.line = mistake.line or getattr(text, "line", None)
            raise
        return quantity

    def value(self, text: str, dimension: Dimension) -> Expr:
        """The value in the problem's units, where `text` stands for a quantity of this kind."""
        quantity = self.quantity(text)
        if quantity.certain and quantity.dimension != dimension:
            unit = self.unit_of(dimension)
            cause = f"{quoted(text)} is not {DIMENSION_NAMES[dimension]}"
            if quantity.dimension in DIMENSION_NAMES:
                cause += f" but {DIMENSION_NAMES[quantity.dimension]}"
            raise Mistake(f"{cause}.", f"Give it in {unit}, or as a bare number.", text)
        return quantity.value

    def unit_of(self, dimension: Dimension) -> str:
        if dimension.force and dimension.length:
            return self.units.moment if dimension.length > 0 else self.units.intensity
        if dimension.force:
            return self.units.force
        return self.units.length if dimension.length else "degrees"


class Parser:
    def __init__(self, text: str, scope: Scope) -> None:
        self.text, self.scope = text, scope
        self.tokens = tokens_of(str(text))
        self.position = self.depth = 0

    def peek(self, ahead: int = 0) -> str:
        index = self.position + ahead
        return self.tokens[index] if index < len(self.tokens) else ""

    def take(self) -> str:
        self.position += 1
        return self.peek(-1)

    def finish(self) -> None:
        if self.peek():
            raise not_arithmetic(self.text)

    def sum(self) -> Quantity:
        start = self.position
        total = self.product()
        while self.peek() in ("+", "-"):
            bare = not total.certain and not any(map(str.isidentifier, self.since(start)))
            sign = 1 if self.take() == "+" else -1
            middle = self.position
            term = self.product()
            if bare and term.certain and self.since(middle)[-1] not in self.scope.names:
                cause = f"In {quoted(self.text)} the unit may belong to one term or to all."
                raise Mistake(cause, "Put the sum in brackets, or give each term its unit.")
            total = add(total, term, sign)
        return total

    def since(self, start: int) -> tuple[str, ...]:
        return self.tokens[start : self.position]

    def product(self) -> Quantity:
        product, divided = self.signed(), False
        while token := self.peek():
            if token in ("*", "/"):
                divided = self.take() == "/"
                factor = self.signed()
                if product.certain and self.at_unit():
                    factor = self.with_unit(factor)
                product = multiply(product, factor, -1 if divided else 1)
            elif self.at_unit():
                product = self.with_inches(self.with_unit(product))
            elif token == "(" or (token.isidentifier() and token not in ("and", "or")):
                factor = self.signed()
                if divided:
                    cause = f"In {quoted(self.text)}, {token} may be above or below the line."
                    raise Mistake(cause, "Add brackets, or a * sign.")
                product = multiply(product, factor)
            else:
                break
        return product

    def unit(self, word: str) -> Quantity | None:
        if word.lower() in ("rad", "radian", "radians"):
            return Quantity(180 / sympy.pi, ANGLE, True)
        unit = unit_named(word, self.scope.units.force, self.scope.units.length)
        return Quantity(Rational(unit.size), unit.dimension, True) if unit else None

    def at_unit(self) -> bool:
        return self.unit_at(self.peek()) is not None

    def unit_at(self, word: str) -> Quantity | None:
        """A parameter named M is not the metre; one named m may be."""
        if word in self.scope.names and word not in FORCE_SYNONYMS | LENGTH_SYNONYMS:
            return None
        if word in self.scope.names:
            cause = f"In {quoted(self.text)}, {word} may be a unit or the parameter."
            raise Mistake(cause, f"Write *{word} for the parameter, or rename it.")
        return self.unit(word)

    def with_unit(self, amount: Quantity) -> Quantity:
        if amount.certain:
            raise Mistake(f"{quoted(self.text)} is given a unit twice.", "Remove one.")
        unit = self.unit(self.take())
        assert unit is not None
        while True:
            joiner = self.peek() if self.peek() in ("*", "/", "-", "per") else ""
            word = self.peek(1 if joiner else 0)
            if not (other := self.unit_at(word)):
                break
            self.position += 2 if joiner else 1
            if self.peek() == "^":
                self.take()
                other = raised(other, self.signed())
            unit = multiply(unit, other, -1 if joiner in ("/", "per") else 1)
        value = amount.value * unit.value
        return unit._replace(value=checked(value.evalf(DIGITS) if value.has(sympy.pi) else value))

    def with_inches(self, feet: Quantity) -> Quantity:
        """5 ft 6 in, and 5'-6" as it stands on drawings."""
        dash = int(self.peek() == "-" and self.peek(-1) == "'")
        inches = self.unit(self.peek(dash + 1))
        if feet.dimension != LENGTH or not _NUMERAL.fullmatch(self.peek(dash)) or not inches:
            return feet
        self.position += dash
        return add(feet, self.with_unit(self.atom()), -1 if feet.value.is_negative else 1)

    def signed(self) -> Quantity:
        self.depth += 1
        if self.depth > limits.NESTING:
            cause = f"The arithmetic is past the limit of {limits.NESTING} levels of nesting."
            raise Mistake(cause, "Simplify it.")
        if self.peek() in ("+", "-"):
            negative = self.take() == "-"
            result = self.signed()
            result = result._replace(value=checked(-result.value)) if negative else result
        else:
            result = self.atom()
            if self.peek() == "^":
                self.take()
                result = raised(result, self.signed())
        self.depth -= 1
        return result

    def atom(self) -> Quantity:
        token = self.take()
        if token == "(":
            inside = self.sum()
            if self.take() != ")":
                raise Mistake(f"A bracket in {quoted(self.text)} is not closed.", "Close it.")
            return inside
        if _NUMERAL.fullmatch(token):
            if abs(int(token.lower().partition("e")[2] or 0)) > limits.EXPONENT:
                raise size_limit()
            return Quantity(checked(Rational(Fraction(token))))
        if token in self.scope.names:
            return self.scope.look_up(token)
        if function := FUNCTIONS.get(token.lower().replace("arc", "a")):
            argument = self.atom() if self.peek() == "(" else self.signed()
            if self.unit(self.peek()) == Quantity(sympy.S.One, ANGLE, True):
                self.take()
            return function(argument)
        if token.lower() == "pi":
            return Quantity(sympy.pi, NUMBER)
        raise self.unknown(token)

    def unknown(self, name: str) -> Mistake:
        if not name.isidentifier() or self.peek() == "(":
            return not_arithmetic(self.text)
        cause = f"{quoted(name)} is not a number, a parameter, a symbol or a known unit."
        if len(name) > 1 and all(letter in self.scope.names for letter in name):
            return Mistake(cause, f"For a product, write {'*'.join(name)}.")
        if close := nearest(name, self.scope.names):
            return Mistake(cause, f'The nearest is "{close}".')
        if self.position > 1 and _NUMERAL.fullmatch(self.peek(-2)) and len(name) > 1:
            units = (*FORCE_SYNONYMS, *LENGTH_SYNONYMS)
            return Mistake(cause, f"The units are {listed(units, 'and')}.")
        return Mistake(cause, "Give it a value under parameters, or list it under symbols.")
