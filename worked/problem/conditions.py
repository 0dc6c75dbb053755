"""The author's `require` conditions: comparisons of arithmetic on parameters and answers."""

import operator
import re
from collections.abc import Mapping

from sympy import Expr

from worked.exact.numbers import sign, total
from worked.problem.arithmetic import Parser, Scope
from worked.problem.faults import Mistake, nearest, quoted
from worked.problem.quantities import Quantity
from worked.problem.tokens import ANSWER_KEY

_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "==": operator.eq,
    "!=": operator.ne,
}


def needs_answers(condition: str) -> bool:
    return re.search(ANSWER_KEY, condition) is not None


def holds(condition: str, scope: Scope, answers: Mapping[str, Expr]) -> bool:
    """Comparisons may be chained (1 < a < 5), and joined by "and", which binds first, and "or"."""
    named = {key: _answer(key, answers) for key in re.findall(ANSWER_KEY, condition)}
    parser = Parser(
        condition,
        Scope(scope.units, {*scope.names, *named}, lambda n: named.get(n) or scope.look_up(n)),
    )
    alternatives = [_comparison(parser)]
    while parser.peek() in ("and", "or"):
        if parser.take() == "or":
            alternatives.append(True)
        alternatives[-1] &= _comparison(parser)
    parser.finish()
    return any(alternatives)


def _comparison(parser: Parser) -> bool:
    left, results = parser.sum(), []
    while parser.peek() in _COMPARISONS:
        compare, right = _COMPARISONS[parser.take()], parser.sum()
        results.append(compare(sign(total((left.value, -right.value))), 0))
        left = right
    if not results:
        cure = "Compare two values, as in P > 2*Q or abs(force.A-B) < 50."
        raise Mistake(f"{quoted(parser.text)} is not a condition.", cure)
    return all(results)


def _answer(key: str, answers: Mapping[str, Expr]) -> Quantity:
    if key in answers:
        return Quantity(answers[key])
    for known in answers:
        ends = known.removeprefix("force.").split("-")
        spellings = (joiner.join(ends[::way]) for joiner in ("", "-") for way in (1, -1))
        if known.startswith("force.") and key.removeprefix("force.") in spellings:
            return Quantity(answers[known])
    close = nearest(key, answers)
    cure = f'The nearest is "{close}".' if close else '"worked solve --json" lists them.'
    raise Mistake(f"There is no answer {quoted(key)}.", f"{cure} Put spaces round a minus sign.")
