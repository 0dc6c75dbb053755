"""Polynomials of low degree in the distance along a stretch, lowest power first."""

from collections.abc import Sequence
from itertools import pairwise
from math import comb

import mpmath
from sympy import Expr, Float

from worked.exact.numbers import DIGITS, ZERO, approx, precise, root, tidy, total

Polynomial = tuple[Expr, ...]

_END = 1e-10


def trimmed(coefficients: Sequence[Expr]) -> Polynomial:
    kept = list(coefficients)
    while len(kept) > 1 and kept[-1] == 0:
        kept.pop()
    return tuple(kept)


def value_at(polynomial: Polynomial, s: Expr) -> Expr:
    if s == 0:
        return polynomial[0]
    return total(c * s**power for power, c in enumerate(polynomial))


def float_at(polynomial: Sequence[float], s: float) -> float:
    return sum(c * s**power for power, c in enumerate(polynomial))


def derivative(polynomial: Polynomial) -> Polynomial:
    return tuple(tidy(c * power) for power, c in enumerate(polynomial))[1:] or (ZERO,)


def shifted(polynomial: Polynomial, origin: Expr) -> Polynomial:
    """The same curve in x = origin + s."""
    return trimmed(
        [
            total(
                c * comb(n, power) * (-origin) ** (n - power)
                for n, c in enumerate(polynomial)
                if n >= power
            )
            for power in range(len(polynomial))
        ]
    )


def crossings(polynomial: Polynomial, length: Expr) -> list[Expr]:
    """Where it changes sign strictly between 0 and `length`, in order.

    Exact, but for a cubic with no root at either end, whose roots are long Floats.
    """
    reduced = trimmed(polynomial)
    if len(reduced) > 2 and reduced[0] == 0:
        return crossings(reduced[1:], length)
    if len(reduced) > 2 and value_at(reduced, length) == 0:
        quotient = [reduced[-1]]
        for c in reduced[-2:0:-1]:
            quotient.insert(0, total((c, quotient[0] * length)))
        return crossings(tuple(quotient), length)
    if len(reduced) == 4:
        return _cubic_crossings(reduced, length)
    reach = approx(length)
    inside = [s for s in _roots(reduced) if _END * reach < approx(s) < (1 - _END) * reach]
    return sorted(map(tidy, inside), key=approx)


def _roots(polynomial: Polynomial) -> list[Expr]:
    if len(polynomial) == 1:
        return []
    if len(polynomial) == 2:
        return [-polynomial[0] / polynomial[1]]
    c, b, a = polynomial
    discriminant = total((b * b, -4 * a * c))
    if approx(discriminant) <= 0:
        return []
    return [(-b + side * root(discriminant)) / (2 * a) for side in (-1, 1)]


def _cubic_crossings(cubic: Polynomial, length: Expr) -> list[Expr]:
    """Found as fractions of the length, which leaves them true in letters when only scale is."""
    edges = [ZERO, *crossings(derivative(cubic), length), length]
    found = []
    with mpmath.workdps(DIGITS + 10):
        scaled = [mpmath.mpf(precise(c * length**n).evalf(DIGITS)) for n, c in enumerate(cubic)]
        scale = max(map(abs, scaled))
        curve = [c / scale for c in reversed(scaled)]
        for a, b in pairwise(mpmath.mpf(precise(e / length).evalf(DIGITS)) for e in edges):
            low, high = mpmath.polyval(curve, a), mpmath.polyval(curve, b)
            if low * high < 0 and min(abs(low), abs(high)) > 1e-24:
                share = mpmath.findroot(
                    lambda t: mpmath.polyval(curve, t), (a, b), solver="anderson", verify=False
                )
                found.append(tidy(Float(share, DIGITS) * length))
    return found
