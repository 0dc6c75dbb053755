"""One "=" of a claim, and the search for meanings of its names that make it true."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, product

from worked.checking.reading.formula import (
    Formula,
    Measured,
    Number,
    Scope,
    Symbol,
    Value,
    bare_number,
    evaluate,
    replaced,
    walk,
)
from worked.checking.reading.units import Dimension, Unit, unit_of
from worked.checking.truth.quantity import Quantity

MOST_TRIALS = 600
System = tuple[str, str]
"""Units of force and of length."""


@dataclass(frozen=True, slots=True)
class Option:
    """One thing that a name may stand for, and its value then, in the problem's units."""

    quantity: Quantity
    sign: int
    value: float
    error: float = 0.0
    origin: int | None = None
    """Set when the value is the student's own untrue one: the line at fault."""

    @classmethod
    def of(cls, quantity: Quantity, sign: int = 1) -> "Option":
        return cls(quantity, sign, sign * quantity.value)

    @property
    def is_odd(self) -> bool:
        """Few assume an unknown against both the usual convention and its true sense."""
        return self.sign < 0 < self.quantity.value

    def signed(self, sign: int) -> "Option":
        """Of one that has the answers' sign."""
        return Option(self.quantity, sign, sign * self.value, self.error, self.origin)


def earliest(origins: Iterable[int | None]) -> int | None:
    return min(filter(None, origins), default=None)


Choice = dict[str, Option]
Options = Mapping[str, Sequence[Option]]


@dataclass(frozen=True)
class Link:
    left: Formula
    right: Formula
    numbers: Mapping[Number, Value]
    own: System
    """The problem's units."""
    system: System
    """The units in which its bare numbers are taken."""
    heeds_units: bool = True
    sizes: bool = False
    """Only the size of the left side counts."""
    letters: Mapping[str, Value] = field(default_factory=dict)

    @cached_property
    def nodes(self) -> list[Formula]:
        return [*walk(self.left), *walk(self.right)]

    @cached_property
    def symbols(self) -> dict[str, Symbol]:
        """Its names, apart from the problem's letters."""
        return {n.key: n for n in self.nodes if isinstance(n, Symbol) and n.key not in self.letters}

    @cached_property
    def units(self) -> dict[Unit, float]:
        written = (node.unit for node in self.nodes if isinstance(node, Measured))
        return {unit: unit.worth(*self.system) for unit in written} if self.heeds_units else {}

    def scale(self, dimension: Dimension) -> float:
        return 1.0 if self.system == self.own else unit_of(dimension, *self.own).worth(*self.system)

    def scope(self, choice: Mapping[str, Option]) -> Scope:
        names = dict(self.letters)
        for key, option in choice.items():
            scale = self.scale(option.quantity.dimension)
            names[key] = option.value * scale, option.error * scale
        return Scope(names, self.numbers, self.units)

    def gap(self, choice: Mapping[str, Option]) -> Value:
        """The left side less the right."""
        scope = self.scope(choice)
        (left, a), (right, b) = evaluate(self.left, scope), evaluate(self.right, scope)
        return (abs(left) if self.sizes else left) - right, a + b + 1e-9 * (abs(left) + abs(right))

    def holds(self, choice: Mapping[str, Option]) -> bool:
        gap, error = self.gap(choice)
        return abs(gap) <= error

    def choices(self, options: Options, without: str = "") -> Iterator[Choice]:
        """Likeliest first, as far as the search goes."""
        keys = [key for key in self.symbols if key != without]
        for picked in islice(product(*(options.get(key, ()) for key in keys)), MOST_TRIALS):
            yield dict(zip(keys, picked, strict=True))

    def trials(self, options: Options) -> int:
        """How many choices there are, which may be more than are searched."""
        return math.prod(len(options.get(key, ())) or 1 for key in self.symbols)

    def solutions(self, options: Options) -> list[Choice]:
        return [choice for choice in self.choices(options) if self.holds(choice)]

    def solved_for(self, key: str, near: Quantity, others: Mapping[str, Option]) -> Value | None:
        """The value of one name that makes it true, by the secant method from a quantity's."""

        def gap(value: float) -> Value:
            return self.gap({**others, key: Option(near, 1, value)})

        a = near.value or 1.0
        b = 1.1 * a
        (at_a, _), (at_b, error) = gap(a), gap(b)
        for _ in range(30):
            slope = (at_b - at_a) / (b - a)
            if not slope or not math.isfinite(slope):
                return None
            a, at_a, b = b, at_b, b - at_b / slope
            at_b, error = gap(b)
            if abs(at_b) <= 1e-10 * abs(slope) * (abs(a) + abs(b)) or a == b:
                return (0.0 if abs(b) < 1e-10 * abs(a) else b), error / abs(slope)
        return None

    def by_size(self) -> "Link":
        """Without the left side's sign, if it is arithmetic and the right is a positive number."""
        number = bare_number(self.right)
        is_arithmetic = all(symbol.may_be("angle") for symbol in self.symbols.values())
        return replace(self, sizes=True) if number and number[0] > 0 and is_arithmetic else self

    def changed(self, old: Formula, new: Formula) -> "Link":
        return replace(
            self, left=replaced(self.left, old, new), right=replaced(self.right, old, new)
        )

    def with_numbers(self, numbers: Mapping[Number, Value]) -> "Link":
        return replace(self, numbers={**self.numbers, **numbers})

    def variants(self, systems: Sequence[System]) -> Iterator["Link"]:
        """As it stands; in other units that the student uses; and with a wrong unit ignored."""
        yield self
        if self.symbols or self.units:
            yield from (replace(self, system=system) for system in systems if system != self.own)
        if any(worth != 1 for worth in self.units.values()):
            yield replace(self, heeds_units=False)
