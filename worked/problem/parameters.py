"""The values of a problem's parameters and symbols, for one draw."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction

from worked.exact.numbers import Letter, approx
from worked.problem import limits
from worked.problem.arithmetic import Scope
from worked.problem.document import Items, Text
from worked.problem.faults import AlreadyReported, Faults, Mistake, quoted
from worked.problem.model import Units
from worked.problem.quantities import Quantity, add
from worked.problem.schema import ParameterEntry, ProblemEntry
from worked.problem.tokens import refuse_range

Pick = Callable[[str, int], int]
"""Given a parameter's name and how many values it may take, the index of the one to take."""


def first(name: str, count: int) -> int:
    return 0


class Parameters:
    """Each is worked out when first needed, so that one may depend on another in any order."""

    def __init__(
        self,
        entry: ProblemEntry,
        faults: Faults,
        pick: Pick,
        drawing_values: Mapping[str, float],
    ) -> None:
        self.entries, self.symbols = entry.parameters, entry.symbols
        self.faults, self.pick, self.drawing_values = faults, pick, drawing_values
        units = Units(entry.units.force, entry.units.length) if entry.units else Units()
        self.names = {str(name): name for name in (*self.symbols, *self.entries)}
        self.scope = Scope(units, self.names, self.look_up)
        self.drawn: dict[str, Quantity] = {}
        self.known: dict[str, Quantity | None] = {}
        self.pending: list[str] = []
        for name in self.names.values():
            with faults.at(name):
                self.look_up(name)

    @property
    def letters(self) -> tuple[Letter, ...]:
        found = (self.known[name] for name in dict.fromkeys(self.symbols))
        return tuple(quantity.value for quantity in found if quantity)

    def look_up(self, name: str) -> Quantity:
        if name in self.pending:
            raise Mistake(f"{name} depends on itself.", "Give it a value.", self.names[name])
        if len(self.pending) > limits.NESTING:
            cause = f"Parameters rest on one another past the limit of {limits.NESTING} levels."
            raise Mistake(cause, "Define each before those that use it.")
        if name not in self.known:
            self.known[name] = None
            self.pending.append(name)
            with self.faults.at(self.names[name]):
                self.known[name] = self._work_out(str(name))
            self.pending.pop()
        if (quantity := self.known[name]) is None:
            raise AlreadyReported
        return quantity

    def _work_out(self, name: str) -> Quantity:
        if not name.isidentifier() or name[0] == "_" or len(name) > limits.NAME_LENGTH:
            cause = f"{quoted(name)} cannot name a parameter or symbol."
            raise Mistake(cause, "Use a letter, then a few letters or digits: P, w1, theta.")
        if name not in self.entries:
            return Quantity(Letter(name, self.drawing_values[name]))
        if (entry := self.entries[Text(name)]) is None:
            raise AlreadyReported
        quantity = self.drawn[name] = self._draw(name, entry)
        if name not in self.symbols:
            return quantity
        if approx(quantity.value) <= 0:
            cause = f"{name} is a symbol, so it is positive, but its value is not."
            raise Mistake(cause, f"Give a positive value, and write -{name} where it is used.")
        return quantity._replace(value=Letter(name, approx(quantity.value)))

    def _draw(self, name: str, entry: ParameterEntry) -> Quantity:
        keys = set(entry.lines)
        if isinstance(entry.value, Items):
            cause = f"The list for {name} may be a range or a set of choices."
            raise Mistake(cause, "Write {choices: [4, 6, 8]} or {from: 4, to: 8, step: 2}.")
        if keys == {"value"} and entry.value:
            refuse_range(entry.value, "Write {{from: {}, to: {}, step: 1}}.")
            return self.scope.quantity(entry.value)
        if keys == {"choices"} and entry.choices:
            choices = [self.scope.quantity(choice) for choice in entry.choices]
            return choices[self.pick(name, len(choices))]
        if keys <= {"from", "to", "step"} and entry.start and entry.to:
            return self._from_range(name, entry.start, entry.to, entry.step)
        cause = f"{name} needs one value, or a range, or choices."
        raise Mistake(cause, "Write 4, {from: 10, to: 30, step: 2} or {choices: [4, 6, 8]}.")

    def _from_range(self, name: str, start: Text, end: Text, stride: Text | None) -> Quantity:
        low, high, step = (self.scope.quantity(text) for text in (start, end, stride or "1"))
        if len({low.certain, high.certain, step.certain}) > 1:
            cause = f"Only some of from, to and step have a unit in the range of {name}."
            raise Mistake(cause, "Give all three a unit, or none.")
        span = add(high, low, -1).value
        if step.value == 0 or approx(span / step.value) < 0:
            cause = f"The range of {name} never gets from {start} to {end}."
            raise Mistake(cause, "Put the smaller value first, and give a positive step.")
        steps = span / step.value
        count = math.floor(Fraction(steps.p, steps.q) if steps.is_Rational else approx(steps)) + 1
        return add(low, step._replace(value=step.value * self.pick(name, count)), 1)
