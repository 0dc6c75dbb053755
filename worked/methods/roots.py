"""A polynomial in a distance, and where it is zero, solved as by hand."""

from sympy import Expr

from worked.exact.numbers import approx, magnitude, sign
from worked.methods.working import Working
from worked.statics.polynomial import Polynomial
from worked.trace.building import NOUGHT, Signed, added, equals, multiple, signed, times, whole
from worked.trace.expression import Group, Name, Node, Num, Power, Quotient, Root
from worked.trace.steps import Line, Phrase, phrase

_SHORT = 24


def variable(working: Working, choices: str, value: Expr | None = None, sub: str = "") -> Name:
    return Name(working.naming.lend(choices, keep=False), sub, value)


def polynomial_in(name: Name, polynomial: Polynomial) -> Node:
    terms: list[Signed] = []
    # Fractions such as 37/3 are kept only if no other coefficient has to be rounded.
    endless = [f for f in polynomial if f.is_number and not (f.is_Rational and 1000 % f.q == 0)]
    fractions = all(f.is_Rational and f.q <= _SHORT for f in endless)
    for power, factor in enumerate(polynomial):
        if factor != 0 and power == 0:
            terms.append(signed(factor))
        elif factor != 0:
            exact = fractions and factor in endless
            raised = name if power == 1 else Power(name, whole(power))
            terms.append(multiple(factor, raised, "exact" if exact else "value"))
    return added(terms)


def solved(working: Working, name: Name, polynomial: Polynomial) -> list[Line | Phrase]:
    """polynomial = 0, and the root that `name` holds."""
    assert name.value is not None
    items: list[Line | Phrase] = [Line(equals(polynomial_in(name, polynomial), NOUGHT))]
    while polynomial[0] == 0:
        polynomial = polynomial[1:]
    answer = Num(name.value, "result", working.problem.units.length)
    if len(polynomial) > 3:
        return [*items, Line(equals(name, answer), "result", lead=phrase("by.trial"))]
    if working.problem.letters:
        return [*items, Line(equals(name, answer), "result")]
    return [*items, Line(equals(name, _formula(polynomial, name.value), answer), "result")]


def _formula(polynomial: Polynomial, root: Expr) -> Node:
    if len(polynomial) == 2:
        return Quotient(Num(magnitude(polynomial[0])), Num(magnitude(polynomial[1])), inline=True)
    c, b, a = (sign(polynomial[2]) * each for each in polynomial)
    if b == 0:
        return Root(Quotient(Num(-c), Num(a), inline=True))
    four_ac = Group(times(whole(4), Num(a), Num(magnitude(c))))
    radical = Root(added([(1, Power(Num(magnitude(b)), whole(2))), (-sign(c), four_ac)]))
    side = 1 if approx(root) > -approx(b) / (2 * approx(a)) else -1
    return Quotient(added([signed(-b), (side, radical)]), times(whole(2), Num(a)))
