"""A false link, and what is known about it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from worked.checking.judging.link import Choice, Link, Options
from worked.checking.judging.student import Student
from worked.checking.reading.formula import Factors, Formula, Number, Symbol, evaluate, parts, walk
from worked.checking.truth.facts import Facts
from worked.checking.wording import Wording


@dataclass
class Evidence:
    link: Link
    options: Options
    facts: Facts
    student: Student
    is_true: Callable[[Link], bool]
    subject: str = ""
    """The name that it gives a value to, if any."""

    @cached_property
    def say(self) -> Wording:
        return Wording(self.facts)

    @property
    def knows_every_name(self) -> bool:
        return all(self.options.get(key) for key in self.link.symbols)

    def is_true_with(self, number: Number, size: float, error: float) -> bool:
        return self.is_true(self.link.with_numbers({number: (size, error)}))

    def is_as_typed(self, number: Number) -> bool:
        """And not put right from an earlier mistake."""
        size, _ = self.link.numbers.get(number, (number.size, 0.0))
        return abs(size - number.size) <= number.last_place

    def shown(self, choice: Choice) -> list[float]:
        """The size of every number and piece of arithmetic in it."""
        scope = self.link.scope(choice)
        known = {*choice, *self.link.letters}
        sizes = []
        for node in self.link.nodes:
            if _only(node, known):
                sizes.append(abs(evaluate(node, scope)[0]))
            if isinstance(node, Factors):
                above = [part for part in node.above if _only(part, self.link.letters)]
                below = tuple(part for part in node.below if _only(part, self.link.letters))
                pieces = [tuple(above), tuple(above[:2]), tuple(above[:3]), tuple(above[1:])]
                pieces += [(part,) for part in above]
                for piece in pieces:
                    sizes += [abs(evaluate(Factors(piece, b), scope)[0]) for b in ((), below)]
        return sizes

    @cached_property
    def has_working(self) -> bool:
        """More than a name and a number."""
        return any(len(parts(node)) > 1 for node in self.link.nodes)


def _only(formula: Formula, names: Iterable[str]) -> bool:
    return all(node.key in names for node in walk(formula) if isinstance(node, Symbol))
