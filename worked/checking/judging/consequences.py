"""What sound statics makes of the student's own values, for steps that they do not show."""

from collections.abc import Iterator
from itertools import islice, product

from worked.checking.judging.link import Option, earliest
from worked.checking.judging.meanings import Meanings
from worked.checking.judging.student import Student
from worked.checking.truth.equations import Balance
from worked.checking.truth.facts import Facts
from worked.checking.truth.givens import Load
from worked.checking.truth.quantity import Quantity

_MOST_DRIFT = 0.03
"""Of the largest force: past this, rounding is no explanation."""
_MOST_CHOICES = 16


def derived(quantity: Quantity, facts: Facts, student: Student, depth: int = 1) -> list[Option]:
    """Its values, other than the true one, by true equations. `depth` unknowns may be found
    on the way."""
    if not quantity.has_sense or quantity.kind == "part":
        return []
    found: dict[float, Option] = {}
    for balance in facts.equations.holding(quantity, student.context.about):
        for result in _solved(balance, quantity, facts, student, depth):
            drift = abs(result.value - quantity.value)
            if drift > 1e-9 and (result.origin or drift <= _MOST_DRIFT * facts.largest):
                found.setdefault(round(result.value, 7), result)
    return list(found.values())


def _solved(
    balance: Balance, target: Quantity, facts: Facts, student: Student, depth: int
) -> Iterator[Option]:
    others = [quantity for quantity in balance.unknowns() if quantity is not target]
    skipped = [quantity for quantity in others if quantity.key not in student.stated]
    values = [student.values_of([Option.of(other)]) or [Option.of(other)] for other in others]
    if depth and len(skipped) == 1 and student.has_erred:
        values[others.index(skipped[0])] += derived(skipped[0], facts, student, depth - 1)
    loads = sum(part.factor * part.size for part in balance.parts if isinstance(part.source, Load))
    own = balance.coefficient(target)
    for picked in islice(product(*values), _MOST_CHOICES):
        origin = earliest(option.origin for option in picked)
        if origin or not skipped:
            total = loads + sum(balance.coefficient(o.quantity) * o.value for o in picked)
            error = sum(abs(balance.coefficient(o.quantity)) * o.error for o in picked)
            error += facts.floor * abs(total)
            yield Option(target, 1, -total / own, error / abs(own), origin)


def their_meanings(facts: Facts, student: Student) -> Iterator[tuple[Meanings, int]]:
    """Names as they stand on a beam with the student's untrue reactions, and the line at fault."""
    structure = facts.structure
    untrue = {
        key: stated
        for key, stated in student.stated.items()
        if stated.origin and key.startswith("reaction") and key in structure.quantities
    }
    origin = earliest(stated.origin for stated in untrue.values())
    if not origin or facts.problem.kind != "beam":
        return
    out = {key: each.values[0] - structure.quantities[key].value for key, each in untrue.items()}
    errors = {
        point: (out.get(f"reaction.{point}.y", 0.0), out.get(f"reaction.{point}.m", 0.0))
        for point in structure.supports
    }
    for diagrams in structure.diagrams.with_reactions_out(errors):
        yield Meanings(facts, student, diagrams=diagrams), origin
