"""How far each number in a line may be from what it stands for.

Half of the last figure is too much for an operand: the 0.6 and the 25 of 47.3 × 0.6 − 25 are
exact. So a number is allowed only its distance from the value that it rounds.
"""

from worked.checking.judging.student import Student
from worked.checking.reading.formula import (
    Applied,
    Factors,
    Formula,
    Number,
    Raised,
    Symbol,
    Value,
    bare_number,
    lone,
    walk,
)
from worked.checking.truth.facts import Facts
from worked.checking.truth.quantity import same

_HALF_A_DEGREE = 0.007
"""How far it moves a sine."""


def figures_of(
    side: Formula, other: Formula, facts: Facts, student: Student, rough: bool = False
) -> dict[Number, Value]:
    """The numbers on one side of an equation, each with its error bar."""
    if bare := bare_number(side):
        number, term = bare[1], lone(other)
        named = any(isinstance(node, Symbol) for node in walk(other))
        in_equation = named and not (term and isinstance(term[1], Symbol))
        if not (in_equation and facts.data.near(number.size, 0)):
            size, error = _result(number, min(facts.problem.preferences.figures or 3, 3 - rough))
            return {number: (size, error + in_equation * _drift(number.size, student))}
    found: dict[Number, Value] = {}
    if coefficient := coefficient_of(side, facts):
        # The 24 of 24P is a result too; but the 2 of 2P is taken as exact.
        size, error = _result(coefficient, 3)
        error = error if size >= 10 or coefficient.last_place < 1 else 0.005
        found[coefficient] = size, error + _drift(coefficient.size, student)
    for node in walk(side):
        if isinstance(node, Applied) and node.takes_angle:
            if angle := bare_number(node.of):
                found[angle[1]] = angle[1].size, _angle_error(angle[1], facts)
        elif isinstance(node, Number) and node not in found:
            found[node] = node.size, max(_operand_error(node, facts), _drift(node.size, student))
    return found


def coefficient_of(side: Formula, facts: Facts) -> Number | None:
    """Of a side that is one number times the problem's letters."""
    term = lone(side) if facts.letters else None
    if not term or not isinstance(term[1], Factors) or term[1].below:
        return None
    first, *rest = term[1].above
    nodes = [
        node for factor in rest for node in walk(factor) if not isinstance(node, Number | Raised)
    ]
    in_letters = all(isinstance(node, Symbol) and node.key in facts.letters for node in nodes)
    plain = not any(isinstance(factor, Number) for factor in rest)
    return (
        first if isinstance(first, Number) and first.size != 0.5 and in_letters and plain else None
    )


def _result(number: Number, figures: int) -> Value:
    """Rounded at its last figure; or cut short there, if it shows three or more. `figures` is
    how many the instructor asks for."""
    size, place = number.size, number.last_place
    if figures < 3 and number.text.isdigit() and len(number.text.rstrip("0")) <= figures:
        place = 10.0 ** max(len(number.text) - figures, 0)
    if size == 0:
        return 0.0, place / 2 if place < 1 else 0.0
    if size < 100 * place:
        return size, place / 2
    return size + 0.2 * place, 0.7 * place


def _drift(size: float, student: Student) -> float:
    return 1.02 * abs(size - student.drift.get(size, size))


def _angle_error(number: Number, facts: Facts) -> float:
    near = facts.angles.near(number.size, number.last_place)
    return 1.02 * abs(near[0].value - number.size) if near else number.last_place / 2


def _operand_error(number: Number, facts: Facts) -> float:
    size, place = number.size, number.last_place
    whole = size == int(size)
    if size == 0.5 or (whole and size < 10):
        return 0.0
    is_rough = place >= 0.1
    if is_rough and facts.data.near(size, 0):
        return 0.0
    reach = place / 2 if is_rough else max(0.9 * place, _HALF_A_DEGREE)
    slopes = facts.slopes.near(size, reach) if size < 10 else []
    if slopes:
        return 1.02 * abs(slopes[0].value - size)
    reach = place * (0.9 if size >= 100 * place else 0.5)
    near = [*facts.data.near(size, reach), *facts.results.near(size, reach)]
    if any(same(abs(quantity.value), size) for quantity in near):
        return 0.0
    furthest = max((abs(abs(quantity.value) - size) for quantity in near), default=0.0)
    if whole and size < 100 * place:
        return furthest
    # It may be a product of their own, with a sine of a rounded angle in it.
    unseen = 2 * facts.floor * size if facts.givens.inclines and not near else 0.0
    return max(furthest, place / 2 + unseen)
