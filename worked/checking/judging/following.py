"""Whether an untrue line follows from the student's own earlier figures and equations."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice, product

from worked.checking.judging.combining import combination
from worked.checking.judging.consequences import derived, their_meanings
from worked.checking.judging.functions import ALONG, CURVE, variables_in
from worked.checking.judging.link import Link, Option, Options, earliest
from worked.checking.judging.student import Student, Written
from worked.checking.reading.formula import ZERO, Number, Value, walk
from worked.checking.truth.facts import Facts

_MOST_REPAIRS = 128
_MOST_OPTIONS = 8
_UNSEEN = 2e-3
"""The share by which rounding may move a value that the student did not write down."""
_TRIAL_POSITIONS = (0.7, 1.9, 3.1)
_STEP = 1e-3


@dataclass(frozen=True)
class Followed:
    origin: int | None
    """The line at fault; None when only rounding parts it from the truth."""


def repairs(link: Link, student: Student) -> Iterator[tuple[Link, int]]:
    """The link with the student's untrue figures put right: all of them first, then fewer."""
    suspects = [n for n in link.nodes if isinstance(n, Number) and n.size in student.mistaken][:6]
    known = {number.size: student.mistaken[number.size] for number in suspects}
    subsets = [
        some for count in range(len(suspects), 0, -1) for some in combinations(suspects, count)
    ]

    def every() -> Iterator[tuple[Link, int]]:
        for values in product(*(instead for instead, _ in known.values())):
            right = dict(zip(known, values, strict=True))
            for numbers in subsets:
                changed = {n: (right[n.size], 1e-3 * abs(right[n.size])) for n in numbers}
                yield link.with_numbers(changed), min(known[n.size][1] for n in numbers)

    return islice(every(), _MOST_REPAIRS)


@dataclass
class Follower:
    link: Link
    options: Options
    subject: str
    """The name that the link gives a value to, if any."""
    facts: Facts
    student: Student

    def from_figures(self, is_true: Callable[[Link], bool]) -> Followed | None:
        """It would be true, but for untrue figures of theirs that it uses."""
        found = (origin for mended, origin in repairs(self.link, self.student) if is_true(mended))
        return next(map(Followed, found), None)

    def from_values(self) -> Followed | None:
        """It holds with their values, or follows from their equations or from true ones."""
        options, keys = self.options, self.link.symbols
        if not keys or not all(options.get(key) for key in keys):
            return None
        theirs = {key: self.student.values_of(options[key]) for key in keys}
        either = {key: [*theirs[key], *options[key]] for key in keys}
        found = self._with(either) or self._from_equations() or self.from_functions()
        for key in keys:
            if not found and (key == self.subject or not theirs[key]):
                found = self._with(either | {key: self._consequences(key)})
        return found

    def _with(self, options: Options) -> Followed | None:
        origins = [earliest(o.origin for o in c.values()) for c in self.link.solutions(options)]
        return Followed(origins[0] if all(origins) else None) if origins else None

    def _consequences(self, key: str) -> list[Option]:
        """What true statics gives for a name, from the student's values of other unknowns."""
        options, student = self.options[key][:_MOST_OPTIONS], self.student
        found = [
            result.signed(option.sign)
            for option in (options if student.drift or student.has_erred else ())
            for result in derived(option.quantity, self.facts, student)
        ]
        signs = {option.sign for option in options} if options[0].value else {1, -1}
        for meanings, origin in their_meanings(self.facts, student):
            for q in meanings.of(self.link.symbols[key], True).quantities:
                if q.section or q.kind == "position":
                    own = Option(q, 1, q.value, q.error + _UNSEEN * abs(q.value), origin)
                    found += map(own.signed, signs)
        return found

    def _from_equations(self) -> Followed | None:
        meant = {key: self.options[key][0].quantity for key in self.link.symbols}
        claim = Written(self.link, meant, self.student.line, None)
        origins = combination(claim, self.subject, self.student, self.facts.largest)
        return self._solves_one(claim) if origins is None else Followed(earliest(origins))

    def _solves_one(self, claim: Written) -> Followed | None:
        """Whether its value solves an earlier untrue equation that is not linear."""
        key = self.subject
        solved = list(claim.meant) == [key] and self.link.solved_for(key, claim.meant[key], {})
        for each in self.student.equations[::-1]:
            if solved and key in each.meant and each.origin:
                true = {name: [Option.of(quantity)] for name, quantity in each.meant.items()}
                own = {name: self.student.values_of(o) or o for name, o in true.items()}
                if each.link.solutions(own | {key: [Option(claim.meant[key], 1, *solved)]}):
                    return Followed(each.origin)
        return None

    def from_functions(self) -> Followed | None:
        """It repeats their own untrue V(x) or M(x), takes a value from one, or gets the one
        from the other by dM/dx = V."""
        if not self.subject or not all(self.options.get(key) for key in self._constants):
            return None
        for each in self.student.functions[::-1]:
            if variables_in(self.link):
                follows = any(
                    all(agrees(each, x) for x in _TRIAL_POSITIONS)
                    for agrees in (self._agrees, self._is_slope_of, self._has_slope)
                )
            else:
                follows = any(self._agrees(each, x) for x in self._positions())
            if follows:
                return Followed(each.origin)
        return None

    @property
    def _constants(self) -> set[str]:
        return set(self.link.symbols) - {self.subject, *variables_in(self.link)}

    def _positions(self) -> Sequence[float]:
        symbol, points = self.link.symbols[self.subject], self.facts.structure.points
        found = [node.size for node in walk(symbol.argument or ZERO) if isinstance(node, Number)]
        found += self.student.position[:1] if self.student.position else ()
        return found + [points[m.place[0]][0] for m in symbol.mentions if m.place]

    def _agrees(self, function: Written, x: float) -> bool:
        return self._gives(x, *_value_at(function, x))

    def _is_slope_of(self, function: Written, x: float) -> bool:
        (before, _), (after, _) = _value_at(function, x - _STEP), _value_at(function, x + _STEP)
        return self._gives(x, (after - before) / (2 * _STEP), 0.0)

    def _has_slope(self, function: Written, x: float) -> bool:
        meant = {key: self.options[key][0].quantity for key in self._constants}
        meant |= dict.fromkeys(variables_in(self.link), ALONG) | {self.subject: CURVE}
        own = Written(self.link, meant, self.student.line, None)
        (before, _), (after, _) = _value_at(own, x - _STEP), _value_at(own, x + _STEP)
        value, error = _value_at(function, x)
        return abs((after - before) / (2 * _STEP) - value) <= error + _UNSEEN * abs(value)

    def _gives(self, x: float, value: float, error: float) -> bool:
        here = {key: [Option(ALONG, 1, x)] for key in variables_in(self.link)}
        here[self.subject] = [Option(CURVE, 1, value, error + _UNSEEN * abs(value))]
        return bool(self.link.solutions({**self.options, **here}))


def _value_at(function: Written, x: float) -> Value:
    name = next(key for key, quantity in function.meant.items() if quantity is CURVE)
    at = {k: Option(q, 1, x if q is ALONG else q.value) for k, q in function.meant.items()}
    return function.link.solved_for(name, CURVE, at) or (math.nan, 0.0)
