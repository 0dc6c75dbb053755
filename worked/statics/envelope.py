"""The extreme moments of a structure in letters, where no one place governs in every case."""

import sympy
from sympy import Expr

from worked.exact.numbers import ZERO, total
from worked.statics.internal import Peak, Stretch, candidates, extreme
from worked.statics.proportions import Proportions
from worked.statics.solution import Forces


def rivals(forces: Forces, side: int, proportions: Proportions) -> list[Peak]:
    """The peak that governs as drawn, then each that governs for some other proportions."""
    peaks = candidates(forces.stretches)
    found = [extreme(peaks, side)]
    for sample in proportions.samples if forces.problem.letters else ():
        best = proportions.greatest([side * peak.moment for peak in (*found, *peaks)], sample)
        if best >= len(found):
            found.append(peaks[best - len(found)])
    return found


def in_any_proportions(forces: Forces) -> dict[str, Expr]:
    """Answers that replace those for the drawing, unless the author gave the letters values."""
    problem = forces.problem
    if problem.kind not in ("beam", "frame") or {x.name for x in problem.letters} <= problem.stated:
        return {}
    proportions, answers = Proportions(problem), {}
    roving = [
        _held_inside(stretch)
        for stretch in forces.stretches
        if len(stretch.shear) == 2
        and not all(
            proportions.settle(stretch.at("shear", p)) for p in (stretch.start, stretch.end)
        )
    ]
    for key, side, best in (("moment.max", 1, sympy.Max), ("moment.min", -1, sympy.Min)):
        moving = [peak for peak in roving if (peak.stretch.shear[1] * side).is_positive is not True]
        fixed = rivals(forces, side, proportions)
        peaks = [p for p in fixed if all(p.stretch is not m.stretch for m in moving)] + moving
        if len(peaks) == 1 and not moving:
            continue
        answers[key] = best(*(peak.moment for peak in peaks), evaluate=False)
        if problem.kind == "beam":
            peaks.sort(key=lambda peak: forces.stretches.index(peak.stretch))
            answers[f"{key}.x"] = _place(forces, peaks, side)
    return answers


def _held_inside(stretch: Stretch) -> Peak:
    """The top of a parabola, or the end of the stretch that is nearest to it."""
    vertex = total((-stretch.shear[0] / stretch.shear[1],))
    s = sympy.Max(ZERO, sympy.Min(vertex, stretch.length, evaluate=False), evaluate=False)
    return Peak(stretch, s, sympy.Add(*(c * s**n for n, c in enumerate(stretch.moment))))


def _place(forces: Forces, peaks: list[Peak], side: int) -> Expr:
    pieces = []
    for index, peak in enumerate(peaks):
        beats = (
            sympy.Ge(side * peak.moment, side * p.moment, evaluate=False)
            for p in peaks[index + 1 :]
        )
        pieces.append(
            (forces.problem.points[peak.stretch.start].x + peak.distance, sympy.And(*beats))
        )
    return sympy.Piecewise(*pieces, evaluate=False)
