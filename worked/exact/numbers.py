"""Exact values, kept in a form in which zero is seen at once.

A value is a SymPy expression: a sum of rational multiples of surds, letters, and sines and
cosines. Where geometry cannot stay exact (tan 25° in a coordinate) it is a long Float, and so is
everything computed from it.
"""

import builtins
import keyword
import math
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

import sympy
from sympy import Add, Expr, Float, Rational, S
from sympy.printing.str import StrPrinter

ZERO: Expr = S.Zero
ONE: Expr = S.One
DIGITS = 40
_NOISE = 1e-24
_COMMON_DENOMINATOR = 252_000


class Letter(sympy.Symbol):
    """A positive quantity that stays a letter. Its `value` sets proportions in drawings."""

    __slots__ = ("value",)
    value: float

    def __new__(cls, name: str, value: float) -> "Letter":
        letter = sympy.Symbol.__xnew__(cls, name, positive=True)
        letter.value = float(value)
        return letter

    def _hashable_content(self) -> tuple[Any, ...]:
        return (*super()._hashable_content(), self.value)

    def __getnewargs_ex__(self) -> tuple[tuple[str, float], dict[str, Any]]:
        return (self.name, self.value), {}


class _Trig(sympy.Function):
    """Of an acute angle in degrees. SymPy's own would turn cos 36° into nested surds."""

    is_positive = True
    is_real = True
    of_radians: Any

    def in_radians(self) -> Expr:
        return type(self).of_radians(self.args[0] * sympy.pi / 180, evaluate=False)

    def _eval_evalf(self, prec: int) -> Expr | None:
        return None if self.free_symbols else self.in_radians()._eval_evalf(prec)


class Sine(_Trig):
    of_radians = sympy.sin


class Cosine(_Trig):
    of_radians = sympy.cos


def cos_degrees(angle: Expr) -> Expr:
    return _trig(angle, Cosine)


def sin_degrees(angle: Expr) -> Expr:
    return _trig(angle, Sine)


def _trig(angle: Expr, function: type[_Trig]) -> Expr:
    if angle.is_Rational and (angle % 30 == 0 or angle % 45 == 0):
        return function.of_radians(angle * sympy.pi / 180)
    if not angle.is_Rational and not angle.free_symbols:
        return function.of_radians(angle * sympy.pi / 180).evalf(DIGITS)
    quarter = math.floor(approx(angle) / 90)
    acute = (90 * (quarter + 1) - angle) if quarter % 2 else angle - 90 * quarter
    negative = quarter % 4 in ((1, 2) if function is Cosine else (2, 3))
    return -function(acute) if negative else function(acute)


def inexact(value: Expr) -> Expr:
    """The value with every irrational number in it replaced by a long Float."""
    return value if value.is_Rational else value.evalf(DIGITS)


def approx(value: Expr, letters: Mapping[str, float] | None = None) -> float:
    """A float, quickly. Letters take their drawing values unless `letters` names others."""
    if value.is_Rational:
        return int(value.p) / int(value.q)
    return _evaluate(value, letters) if letters else _approx(value)


@lru_cache(maxsize=20_000)
def _approx(value: Expr) -> float:
    return _evaluate(value, None)


def _evaluate(value: Expr, letters: Mapping[str, float] | None) -> float:
    if isinstance(value, Letter):
        return letters.get(value.name, value.value) if letters else value.value
    parts = [approx(part, letters) for part in value.args]
    if value.is_Add:
        return math.fsum(parts)
    if value.is_Mul:
        return math.prod(parts)
    if value.is_Pow:
        return math.pow(*parts)
    if isinstance(value, _Trig):
        return (math.sin if isinstance(value, Sine) else math.cos)(math.radians(parts[0]))
    return float(value)


def precise(value: Expr) -> Expr:
    """A Rational or a long Float, with letters at their drawing values."""
    if value.is_Rational or value.is_Float:
        return value
    return value.xreplace({s: Rational(repr(s.value)) for s in value.free_symbols}).evalf(DIGITS)


def tidy(value: Expr) -> Expr:
    """The usual form of a value: expanded, with no surd in a denominator that can lose it."""
    if value.is_Float:
        return _snapped(value)
    return value if value.is_Atom else _tidy(value)


def _snapped(value: Expr) -> Expr:
    """A long Float that is a simple fraction, as tan 25° ÷ tan 25° is, becomes exact again."""
    scaled = float(value) * _COMMON_DENOMINATOR
    if abs(scaled) > 1e14 or abs(scaled - round(scaled)) > 1e-12 * abs(scaled):
        return value
    fraction = Rational(round(scaled), _COMMON_DENOMINATOR)
    return fraction if abs(value - fraction) <= _NOISE * abs(value) else value


@lru_cache(maxsize=20_000)
def _tidy(value: Expr) -> Expr:
    if value.has(Float):
        value = _spread(value.evalf(DIGITS))
        return value.xreplace({number: _snapped(number) for number in value.atoms(Float)})
    below = [p.base for p in value.atoms(sympy.Pow) if p.exp.is_negative and p.base.is_Add]
    if any(base.free_symbols for base in below):
        return sympy.factor(value)
    if below and all(_is_short_surd(base) for base in below):
        value = value.replace(
            lambda p: p.is_Pow and p.exp.is_Integer and p.exp < 0 and p.base.is_Add,
            lambda p: sympy.radsimp(1 / p.base) ** -p.exp,
        )
    return _spread(value)


def _is_short_surd(value: Expr) -> bool:
    return len(value.args) <= 3 and all((term**2).is_Rational for term in value.args)


def _spread(value: Expr) -> Expr:
    """Multiply out brackets, and nothing else: several times quicker than `expand`."""
    if value.is_Add:
        return Add(*map(_spread, value.args))
    if value.is_Pow and value.base.is_Add and value.exp.is_Integer and value.exp > 1:
        factors = [value.base] * int(value.exp)
    elif value.is_Mul and any(f.is_Add or (f.is_Pow and f.base.is_Add) for f in value.args):
        factors = list(value.args)
    else:
        return value
    product = ONE
    for factor in map(_spread, factors):
        product = Add(*(a * b for a in Add.make_args(product) for b in Add.make_args(factor)))
    # A root times itself leaves a new bracket.
    if any(t.is_Mul and any(f.is_Add for f in t.args) for t in Add.make_args(product)):
        return _spread(product)
    return product


def total(terms: Iterable[Expr]) -> Expr:
    """A tidy sum, which is exactly zero when the terms cancel."""
    terms = list(terms)
    if all(term.is_Rational for term in terms):
        return sum(terms[1:], terms[0]) if terms else ZERO
    result = tidy(Add(*terms))
    if result.is_Rational:
        return result
    scale = max(abs(approx(term)) for term in terms)
    if result.has(Float):
        return Add(*(t for t in Add.make_args(result) if abs(approx(t)) > _NOISE * scale))
    if result.is_Add and not result.free_symbols and abs(approx(result)) < 1e-12 * scale:
        return ZERO if abs(precise(result)) < _NOISE * scale else result
    return result


def equal(a: Expr, b: Expr) -> bool:
    return bool(a == b or total((a, -b)) == 0)


def sign(value: Expr) -> int:
    """−1, 0 or 1, with letters at their drawing values."""
    size = approx(value)
    return (size > 0) - (size < 0)


def magnitude(value: Expr) -> Expr:
    return -value if approx(value) < 0 else value


@lru_cache(maxsize=20_000)
def root(square: Expr) -> Expr:
    """The positive square root, as simple as is cheap to make it."""
    if square.is_Rational or square.is_Float:
        return tidy(sympy.sqrt(square))
    if square.has(Cosine):
        # sin² + cos² = 1, where that leaves less to write.
        sines = {c**2: 1 - Sine(*c.args) ** 2 for c in square.atoms(Cosine)}
        top, bottom = sympy.fraction(sympy.together(square))
        simpler = _spread(_spread(top).xreplace(sines))
        if len(Add.make_args(simpler)) < len(Add.make_args(_spread(top))):
            square = simpler / bottom
    if square.has(Float):
        return tidy(sympy.sqrt(sympy.factor_terms(square)))
    if square.free_symbols:
        result = sympy.sqrt(sympy.factor(square))
        return result.replace(sympy.Abs, magnitude)
    if square.is_Add and len(square.args) == 2 and _is_short_surd(square):
        return sympy.sqrtdenest(sympy.sqrt(square))
    return sympy.sqrt(square)


class _Readable(StrPrinter):
    def _print_Symbol(self, letter: sympy.Symbol) -> str:
        name = letter.name
        taken = hasattr(sympy, name) or hasattr(builtins, name) or keyword.iskeyword(name)
        return f"Symbol({name!r})" if taken or not name.isascii() else name

    def _print_Function(self, function: Expr) -> str:
        shown = function.in_radians() if isinstance(function, _Trig) else function
        return super()._print_Function(shown)

    def _print_Float(self, value: Float) -> str:
        return f"{float(value):.15g}"


def exact_text(value: Expr) -> str:
    """Text that `sympy.sympify` reads back as this value, even with letters named E or I."""
    if value.is_Rational:
        return str(value.p) if value.q == 1 else f"{value.p}/{value.q}"
    return _exact_text(value)


@lru_cache(maxsize=20_000)
def _exact_text(value: Expr) -> str:
    return _Readable().doprint(value)
