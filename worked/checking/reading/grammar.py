"""The grammar of one side of an equation."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import Any

import lark

from worked.checking.reading.formula import (
    Applied,
    Factors,
    Formula,
    Measured,
    Number,
    Raised,
    Symbol,
    Terms,
    walk,
)
from worked.checking.reading.tokens import Doubts, Token
from worked.checking.reading.units import Unit

_GRAMMAR = """
?sum: signed (sign signed)*
?sign: PLUS | MINUS
?signed: product | sign signed -> negated
?product: power (power | (TIMES | OVER) operand)*
?operand: power | sign operand -> negated
?power: atom | atom POWER operand
?atom: primary | primary UNIT -> measured | FUNCTION argument -> applied
?argument: atom | MINUS atom -> negated
?primary: NUMBER -> number
    | NAME -> name
    | CALL OPEN sum CLOSE -> call
    | OPEN sum CLOSE -> bracket
    | OPEN_STEP sum CLOSE_STEP -> step
    | OPEN_BAR sum CLOSE_BAR -> size
%declare NUMBER NAME CALL UNIT FUNCTION PLUS MINUS TIMES OVER POWER
%declare OPEN CLOSE OPEN_STEP CLOSE_STEP OPEN_BAR CLOSE_BAR
"""


_MOST_PREFIXES = 4
"""Signs and functions in a row, each of which nests the tree deeper."""
_RECIPROCALS = {"cot": "tan", "sec": "cos", "csc": "sin", "cosec": "sin"}


class _Scanned(lark.lexer.Lexer):
    """Hands the parser tokens that are already made."""

    def __init__(self, _: object) -> None:
        pass

    def lex(self, tokens: Any) -> Iterator[Any]:  # type: ignore[override]
        return iter(tokens)


@lark.v_args(inline=True)
class _Build(lark.Transformer[Token, Formula]):
    def number(self, digits: Token) -> Formula:
        return Number(digits.text)

    def name(self, name: Token) -> Formula:
        assert name.symbol
        return name.symbol

    def call(self, name: Token, _: Token, argument: Formula, __: Token) -> Formula:
        assert name.symbol
        shown = argument.text if isinstance(argument, Number | Symbol) else id(argument)
        return Symbol(name.text, f"{name.symbol.key}({shown})", name.symbol.mentions, argument)

    def bracket(self, _: Token, inner: Formula, __: Token) -> Formula:
        return inner

    def step(self, _: Token, inner: Formula, __: Token) -> Formula:
        return Applied("step", inner)

    def size(self, _: Token, inner: Formula, __: Token) -> Formula:
        return Applied("abs", inner)

    def measured(self, of: Formula, unit: Token) -> Formula:
        assert unit.unit
        return Applied("radians", of) if unit.unit.angle == "rad" else Measured(of, unit.unit)

    def applied(self, function: Token, of: Formula) -> Formula:
        if function.text == "√":
            if isinstance(of, Measured):
                return Measured(Applied("root", of.of), of.unit)
            return Applied("root", of)
        if any(isinstance(node, Symbol) and node.key == "π" for node in walk(of)):
            of = Applied("radians", of)
        if inverse := _RECIPROCALS.get(function.text.removeprefix("a")):
            return Factors((Number("1"),), (Applied(inverse, of),))
        return Applied(function.text, of)

    def power(self, base: Formula, _: Token, exponent: Formula) -> Formula:
        if isinstance(exponent, Measured):
            return Measured(Raised(base, exponent.of), exponent.unit)
        return Raised(base, exponent)

    def negated(self, sign: Token, of: Formula) -> Formula:
        return Terms(((-1, of),)) if sign.type == "MINUS" else of

    def product(self, *pieces: Formula | Token) -> Formula:
        above: list[Formula] = []
        below: list[Formula] = []
        into = above
        for piece in pieces:
            if isinstance(piece, Token):
                into = below if piece.type == "OVER" else above
            else:
                into.append(piece)
                into = above
        return Factors(tuple(above), tuple(below))

    def sum(self, first: Formula, *rest: Any) -> Formula:
        signs = (-1 if sign.type == "MINUS" else 1 for sign in rest[::2])
        alone = isinstance(first, Terms) and len(first.terms) == 1
        start = first.terms if isinstance(first, Terms) and alone else ((1, first),)
        return Terms((*start, *zip(signs, rest[1::2], strict=True)))


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, start="sum", parser="lalr", lexer=_Scanned, transformer=_Build())


def parse(tokens: Sequence[Token], doubts: Doubts) -> Formula | None:
    """None when the tokens are no arithmetic."""
    tokens = _made_explicit(tokens, doubts)
    prefixes = groupby(token.type in ("PLUS", "MINUS", "FUNCTION") for token in tokens)
    if not tokens or any(
        is_prefix and len(list(run)) > _MOST_PREFIXES for is_prefix, run in prefixes
    ):
        return None
    # "12 + 64 kN": a lone unit at the end belongs to the whole side.
    unit = tokens[-1].unit
    whole = unit and not unit.angle and not any(t.unit and not t.unit.angle for t in tokens[:-1])
    try:
        formula: Any = _parser().parse(tokens[:-1] if whole else tokens)
    except lark.LarkError:
        return None
    return Measured(formula, unit) if whole and unit else formula


def _made_explicit(tokens: Sequence[Token], doubts: Doubts) -> list[Token]:
    """Settles P/2sin30 and sin 0.93, and refuses two numbers side by side."""
    out: list[Token] = []
    for at, token in enumerate(tokens):
        last = [before.type for before in out[-3:]]
        if token.type == "NUMBER" and last[-1:] == ["NUMBER"]:
            return []
        follows = token.type in ("NAME", "FUNCTION", "OPEN") and token.space < 2
        divided = last[-2:] in (["OVER", "NUMBER"], ["OVER", "NAME"])
        if follows and divided:
            usual = not token.space and last[0] == "NAME"
            if usual != doubts.unusual("divisor"):
                out.append(Token("OVER", "/"))
        out.append(token)
        if _may_be_radians(out, tokens[at + 1 : at + 2]) and not doubts.unusual("radians"):
            out.append(Token("UNIT", "rad", unit=Unit(angle="rad")))
    return out


def _may_be_radians(tokens: list[Token], after: Sequence[Token]) -> bool:
    """Whether they end in the sine of a small decimal that has no degree sign."""
    *before, number = tokens[-3:]
    if number.type != "NUMBER" or "." not in number.text or float(number.text) > 1.6:
        return False
    function = [token.text for token in before if token.text != "("][-1:]
    return function in (["sin"], ["cos"], ["tan"]) and all(
        t.type in ("CLOSE", "TIMES", "PLUS", "MINUS") for t in after
    )
