"""Numbered equations, reduced, eliminated and substituted as by hand."""

import math
from dataclasses import dataclass, replace
from itertools import combinations

from sympy import Expr, Rational

from worked.exact.numbers import ONE, equal, magnitude, sign, tidy, total
from worked.methods.equations import Item, announce, linear, statement, tag
from worked.methods.results import result_line
from worked.methods.working import RouteError, Working
from worked.statics.free_body import Equation, FreeBody
from worked.trace.building import added, equals, joined, signed, times
from worked.trace.expression import Group, Num, Quotient
from worked.trace.steps import Line, Phrase, phrase

_SMALL = 60


@dataclass(frozen=True)
class Numbered:
    """Σ factor × name = constant."""

    number: int
    factors: dict[str, Expr]
    constant: Expr
    reduced: bool = True
    """Whether the reader has seen it in this form."""

    def open(self, working: Working) -> list[str]:
        return [key for key in self.factors if key not in working.known]

    def scaled(self, by: Expr) -> "Numbered":
        factors = {key: tidy(factor * by) for key, factor in self.factors.items()}
        return replace(self, factors=factors, constant=tidy(self.constant * by))

    def line(self, working: Working, lead: Phrase | None = None, number: bool = True) -> Line:
        maths = equals(added(linear(working, self.factors)), Num(self.constant, "subtotal"))
        return Line(maths, "reduced", lead, _label(self.number) if number else None)


def _label(number: int) -> Phrase:
    return phrase("equation.number", number=number)


def write_down(
    working: Working,
    body: FreeBody,
    equation: Equation,
    opening: Phrase | None = None,
    reduce: bool = True,
) -> Numbered:
    """States an equation and numbers it, to be solved later."""
    factors = {
        key: working.sense(key) * equation.coefficients[key]
        for key in equation.unknowns(working.known)
    }
    numbered = Numbered(working.next_equation(), factors, -equation.constant(working.known), reduce)
    numbered = _simplest(numbered) if reduce else numbered.scaled(sign(_first(numbered)) * ONE)
    lines = statement(working, equation)
    if reduce:
        lines.append(numbered.line(working, phrase("or")))
    else:
        lines[-1] = replace(lines[-1], tail=_label(numbered.number))
    working.spent.add((body.name, tag(equation)))
    opening = opening or announce(body, equation)
    working.step("equation", opening, *lines, body=body.name, equation=tag(equation))
    return numbered


def _first(equation: Numbered) -> Expr:
    return next(iter(equation.factors.values()))


def _simplest(equation: Numbered) -> Numbered:
    """With small whole factors, if their ratios allow."""
    unit = equation.scaled(1 / _first(equation))
    if all(factor.is_Rational for factor in unit.factors.values()):
        whole = unit.scaled(Rational(math.lcm(*(factor.q for factor in unit.factors.values()))))
        if all(abs(factor) <= _SMALL for factor in whole.factors.values()):
            return whole
    return equation.scaled(sign(_first(equation)) * ONE)


def solve_together(working: Working, equations: list[Numbered]) -> None:
    waiting, set_aside = list(equations), []
    while waiting := [each for each in waiting if each.open(working)]:
        single = next((each for each in waiting if len(each.open(working)) == 1), None)
        if single:
            _substitute(working, single)
            continue
        first, second, key = _best_pair(working, waiting)
        waiting = [each for each in waiting if each is not first and each is not second]
        first, second = _restated(working, first), _restated(working, second)
        twins = _twins(first, second)
        combined = _eliminate(working, first, second, key)
        if twins:
            _eliminate(working, first, second, next(iter(combined.factors)))
        # Only the simpler of the two is still needed.
        simpler = min((first, second), key=lambda e: (len(e.factors), not _has_unit(e, key)))
        if len(combined.factors) > 1 and not any(key in each.factors for each in waiting):
            set_aside.append(simpler)
        else:
            waiting.insert(0, simpler)
        waiting.append(combined)
    for equation in reversed(set_aside):
        solve_together(working, [equation])


def _has_unit(equation: Numbered, key: str) -> bool:
    return bool(magnitude(equation.factors[key]) == ONE)


def _twins(first: Numbered, second: Numbered) -> bool:
    """Whether adding gives one unknown and subtracting the other."""
    return len(first.factors) == 2 and {k: magnitude(f) for k, f in first.factors.items()} == {
        k: magnitude(f) for k, f in second.factors.items()
    }


def _best_pair(working: Working, waiting: list[Numbered]) -> tuple[Numbered, Numbered, str]:
    order = list(dict.fromkeys(key for each in waiting for key in each.open(working)))
    options = []
    for first, second in combinations(waiting, 2):
        a, b = first.open(working), second.open(working)
        for key in set(a) & set(b):
            sizes = magnitude(first.factors[key]), magnitude(second.factors[key])
            ease = 0 if equal(*sizes) else 1 if ONE in sizes else 2
            subtracts = sign(first.factors[key]) == sign(second.factors[key])
            # Beyond a pair, a fixed order of elimination is what guarantees an end.
            rank = (0, ease, subtracts) if len({*a, *b}) == 2 else (1, order.index(key), ease)
            options.append(((*rank, len({*a, *b}), order.index(key)), first, second, key))
    if not options:
        raise RouteError("the equations do not settle their unknowns")
    return min(options, key=lambda option: option[0])[1:]


def _restated(working: Working, equation: Numbered) -> Numbered:
    """In its reduced form, with a number of its own, if the reader has not yet seen that."""
    keys = equation.open(working)
    if equation.reduced and len(keys) == len(equation.factors):
        return equation
    factors = {key: equation.factors[key] for key in keys}
    fresh = Numbered(working.next_equation(), factors, _remainder(working, equation))
    lines = [_with_values(working, equation)] if len(keys) < len(equation.factors) else []
    lines.append(fresh.line(working))
    working.step(
        "reduce", replace(lines[0], lead=phrase("from", number=equation.number)), *lines[1:]
    )
    return fresh


def _remainder(working: Working, equation: Numbered) -> Expr:
    known = ((k, f) for k, f in equation.factors.items() if k in working.known)
    return total((equation.constant, *(-f * working.sense(k) * working.known[k] for k, f in known)))


def _with_values(working: Working, equation: Numbered) -> Line:
    terms = []
    for key, factor in equation.factors.items():
        if key not in working.known:
            terms += linear(working, {key: factor})
        elif working.known[key] != 0:
            way, size = signed(working.sense(key) * working.known[key])
            scale = Num(magnitude(factor), "ratio")
            terse = working.conventions.products == "units"
            scaled = joined(scale, Group(size)) if terse else Group(times(scale, size))
            terms.append((way * sign(factor), size if scale.value == ONE else scaled))
    return Line(equals(added(terms), Num(equation.constant, "subtotal")))


def _substitute(working: Working, equation: Numbered) -> None:
    (key,) = equation.open(working)
    line = replace(_with_values(working, equation), lead=phrase("from", number=equation.number))
    working.step("substitute", line, _finish(working, equation, key), finds=(key,))


def _finish(working: Working, equation: Numbered, key: str) -> Line:
    factor, rest = equation.factors[key], _remainder(working, equation)
    working.learn(key, tidy(working.sense(key) * rest / factor))
    if not working.conventions.inspection or magnitude(factor) == ONE or rest == 0:
        return result_line(working, key)
    top, bottom = Num(sign(factor) * rest, "subtotal"), Num(magnitude(factor), "ratio")
    return result_line(working, key, Quotient(top, bottom, inline=not working.problem.letters))


def _eliminate(working: Working, first: Numbered, second: Numbered, key: str) -> Numbered:
    a, b = first.factors[key], second.factors[key]
    by = [magnitude(b), magnitude(a)]
    ratio = tidy(by[0] / by[1])
    if ratio.is_Rational and max(ratio.p, ratio.q) <= _SMALL:
        by = [Rational(ratio.p), Rational(ratio.q)]
    way = -sign(a) * sign(b)
    combined = _combined(first, second, by[0], way * by[1])
    if not combined.factors:
        raise RouteError("two equations say the same")
    if way < 0 and sign(_first(combined)) < 0:
        first, second, by, combined = second, first, by[::-1], combined.scaled(-ONE)
    operands = tuple(
        phrase(
            "multiple",
            number=each.number,
            by=None if m == ONE else Num(m, "exact" if m.is_Integer else "ratio"),
        )
        for each, m in zip((first, second), by, strict=True)
    )
    opening = phrase("eliminate", equations=operands, add=way > 0, name=working.name(key))
    if len(combined.factors) > 1:
        combined = replace(combined, number=working.next_equation())
        working.step("eliminate", opening, combined.line(working))
        return combined
    (found,) = combined.factors
    items: list[Item] = [opening, combined.line(working, number=False)]
    working.step("eliminate", *items, _finish(working, combined, found), finds=(found,))
    return combined


def _combined(first: Numbered, second: Numbered, m: Expr, n: Expr) -> Numbered:
    factors = {
        key: total((m * first.factors.get(key, 0), n * second.factors.get(key, 0)))
        for key in {**first.factors, **second.factors}
    }
    constant = total((m * first.constant, n * second.constant))
    return Numbered(0, {key: factor for key, factor in factors.items() if factor != 0}, constant)
