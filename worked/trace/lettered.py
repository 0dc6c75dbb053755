"""A SymPy value as an expression to show: wL²/8, 5√5, 0.819P + Q."""

from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache

import sympy
from sympy import Expr

from worked.exact.numbers import ONE, Cosine, Sine, approx, magnitude, sign
from worked.trace.building import Signed, added, joined
from worked.trace.expression import Digits, Group, Measure, Name, Node, Power, Quotient, Root, Trig

Decimals = Callable[[Expr], Node]

_SHORT = 1000
_LARGEST_SURD = 30
_GREEK = dict(
    zip(
        ["alpha", "beta", "gamma", "delta", "theta", "lambda", "mu", "rho", "phi", "psi", "omega"],
        "αβγδθλμρφψω",
        strict=True,
    )
)


def is_neat(value: Expr) -> bool:
    """A short fraction, times a short surd at most; or two such terms."""
    terms = sympy.Add.make_args(value)
    return len(terms) <= 2 and all(_is_neat_term(term) for term in terms)


def _is_neat_term(term: Expr) -> bool:
    factor, rest = term.as_coeff_Mul()
    if (
        not factor.is_Rational
        or factor.q >= _SHORT
        or abs(factor.p) >= _SHORT ** (2 if factor.q == 1 else 1)
    ):
        return False
    return rest == ONE or bool(rest.is_Pow and rest.base.is_Integer and rest.base < _SHORT)


def is_surd(value: Expr, most_below: int = 12) -> bool:
    """Worth printing exactly, beside its decimal."""
    if value.is_Rational or value.free_symbols or not is_neat(value):
        return False
    short = all(power.base <= _LARGEST_SURD for power in value.atoms(sympy.Pow))
    return short and all(t.as_coeff_Mul()[0].q <= most_below for t in sympy.Add.make_args(value))


def shown(value: Expr, decimals: Decimals) -> Node:
    """`decimals` prints the numbers that are not neat."""
    letters = value.free_symbols
    if value.is_Add and any(p.base.is_Add and p.base.free_symbols for p in value.atoms(sympy.Pow)):
        value = _factored(value)
    gathered: dict[Expr, list[Expr]] = defaultdict(list)
    for term in sympy.Add.make_args(value):
        number, rest = term.as_independent(*letters, as_Add=False) if letters else (term, ONE)
        gathered[rest].append(number)
    terms: list[Signed] = []
    for rest, numbers in gathered.items():
        number = sympy.Add(*numbers)
        if rest == ONE and is_neat(number):
            terms += [_term(each, rest, decimals) for each in numbers]
        else:
            terms.append(_term(number, rest, decimals))
    return added(sorted(terms, key=lambda term: -term[0]))


@lru_cache(maxsize=4096)
def _factored(value: Expr) -> Expr:
    """So that a length such as √(a² + h²) is written once."""
    factored = sympy.factor(value)
    return factored if factored.is_Mul and not value.has(sympy.Float) else value


def _term(number: Expr, rest: Expr, decimals: Decimals) -> Signed:
    way, number = sign(number) or 1, magnitude(number)
    top: list[Node] = []
    bottom: list[Node] = []
    if number.is_Add and is_neat(number):
        top.append(Group(shown(number, decimals)))
    elif is_neat(number) and not (number.is_Rational and number.q in (25, 50, 100)):
        fraction, surd = number.as_coeff_Mul()
        top += [Digits(str(fraction.p))] * (fraction.p != 1)
        top += [Root(Digits(str(surd.base)))] if surd != ONE else []
        bottom += [Digits(str(fraction.q))] * (fraction.q != 1)
    elif number != ONE:
        top.append(decimals(number))
    for factor in sorted(sympy.Mul.make_args(rest), key=_order) if rest != ONE else ():
        base, power = factor.as_base_exp()
        if base.is_Add and power.is_Integer and approx(base) < 0:
            base, way = -base, way * (-1) ** (int(power) % 2)
        (bottom if power < 0 else top).append(_factor(base, abs(power), decimals))
    if not bottom:
        return way, joined(*top) if top else Digits("1")
    return way, Quotient(_alone(top or [Digits("1")]), _alone(bottom))


def _alone(factors: list[Node]) -> Node:
    only = joined(*factors)
    return only.of if isinstance(only, Group) else only


def _order(factor: Expr) -> tuple[int, str]:
    """Loads, then lengths, then brackets and roots: the way that wL² and Pab are written."""
    base = factor.as_base_exp()[0]
    if not base.is_Symbol:
        return 3 if base.is_Function else 2, str(base)
    return 0 if base.name[0] in "PQWFwqpM" else 1, base.name.lower()


def _factor(base: Expr, power: Expr, decimals: Decimals) -> Node:
    if base.is_Symbol:
        node: Node = letter_name(base.name)
    elif isinstance(base, Sine | Cosine):
        angle = shown(base.args[0], decimals)
        angle = Measure(angle, "°") if base.args[0].is_Number else angle
        angle = Group(angle) if base.args[0].is_Add else angle
        node = Trig("sin" if isinstance(base, Sine) else "cos", angle)
    else:
        node = shown(base, decimals)
    if power == sympy.S.Half:
        return Root(node)
    if not base.is_Symbol and (base.is_Add or power != 1):
        node = Group(node)
    if power == 1:
        return node
    exponent = Digits(str(power.p))
    return Power(node, exponent if power.q == 1 else Quotient(exponent, Digits(str(power.q)), True))


def letter_name(name: str) -> Name:
    """w0 and w_0 as w with a subscript; theta as θ."""
    base, _, sub = name.partition("_")
    if not sub:
        base = name.rstrip("0123456789")
        sub = name[len(base) :]
    return Name(_GREEK.get(base, base), sub)
