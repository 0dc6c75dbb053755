"""Spreads a problem's marks over its steps."""

from fractions import Fraction

from worked.trace.steps import Step, Trace

_WEIGHTS = {"count": 1, "geometry": 1, "check": 1, "symmetry": 2, "recall": 0}


def _weight(step: Step) -> int:
    return _WEIGHTS.get(step.kind, 2 + min(len(step.finds), 2))


def spread(trace: Trace, marks: float) -> dict[int, Fraction]:
    """By step number, in whole or half marks that add up exactly to the total."""
    total = Fraction(str(marks))
    weights = {step.number: _weight(step) for step in trace.steps}
    unit = Fraction(1) if total >= 2 * len(weights) else Fraction(1, 2)
    shares, given, due = {}, Fraction(0), Fraction(0)
    for number, weight in weights.items():
        # Rounding the running total spreads the marks evenly from first step to last.
        due += total * weight / sum(weights.values())
        shares[number] = min(round(due / unit) * unit, total) - given
        given += shares[number]
    shares[max(weights, key=lambda number: (shares[number], weights[number]))] += total - given
    return {number: share for number, share in shares.items() if share}


def as_text(marks: Fraction) -> str:
    if marks.denominator != 2:
        return f"{float(marks):g}"
    return f"{marks.numerator // 2 or ''}½"
