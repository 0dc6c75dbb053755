"""The student's line taken as an attempt at one true equation, and how well it fits."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from worked.checking.judging.link import Choice, Option
from worked.checking.mistakes.evidence import Evidence
from worked.checking.reading.formula import Number
from worked.checking.truth.equations import Balance, Part
from worked.checking.truth.givens import Load
from worked.checking.truth.quantity import Quantity, same

Source = Load | Quantity
_MOST_BALANCES = 40
_MOST_CHOICES = 8
_ALIKE = 0.012
"""Numbers this close are the same, as a student rounds."""


@dataclass
class Attempt:
    """A true equation, with the student's value in place of one unknown."""

    evidence: Evidence
    balance: Balance
    target: Option
    """The unknown, with the value that their line gives it."""
    others: Choice
    shown: Sequence[float]
    slope: float
    """What the student multiplies the unknown by."""

    def __post_init__(self) -> None:
        self.unknown = self.target.quantity
        self.own = abs(self.balance.coefficient(self.unknown))
        self.groups: dict[Source, list[Part]] = defaultdict(list)
        for part in self.balance.parts:
            self.groups[part.source].append(part)
        self.excess = self.total(self.balance.parts)
        floor = self.evidence.facts.floor * abs(self.target.value)
        self.slack = self.own * (self.target.error + floor)
        self._named = {option.quantity.key for option in self.others.values()}

    def total(self, parts: Iterable[Part]) -> float:
        theirs = self.target.sign * self.target.value
        return sum((theirs if p.source is self.unknown else p.size) * p.factor for p in parts)

    def explained_by(self, old: Iterable[Part], new: float) -> bool:
        """Whether their line is this equation with `new` in place of some parts."""
        return abs(self.excess - self.total(old) + new) <= self.slack

    def shows(self, size: float) -> bool:
        return any(seen and math.isclose(abs(size), seen, rel_tol=_ALIKE) for seen in self.shown)

    def _is_another_part(self, size: float, part: Part) -> bool:
        """Whether their number for a size is, more nearly, that of some other term."""
        seen = min(self.shown, key=lambda each: abs(each - abs(size)))
        others = (abs(p.size) for p in self.balance.parts if p.source is not part.source)
        return any(abs(other - seen) < abs(abs(size) - seen) for other in others)

    def as_shown(self, size: float, error: float) -> float | None:
        """The student's own number for a size, if their line has one."""
        near = (seen for seen in self.shown if abs(abs(size) - seen) <= error + 1e-3 * seen)
        return min(near, key=lambda seen: abs(abs(size) - seen), default=None)

    def has(self, part: Part) -> bool:
        value, source = part.size * part.factor, part.source
        if source.key in self._named or self.shows(value):
            return True
        if self.shows(value / self.own) and not self._is_another_part(value / self.own, part):
            return True
        sized = self.shows(part.size) or (isinstance(source, Load) and self.shows(source.height))
        return sized and (part.arm is None or abs(part.arm) == 1 or self.shows(part.arm))

    def support(self, changed: Sequence[Source], kind: str) -> float:
        """How well the rest of their line, and their headings, bear a change out."""
        context, balance = self.evidence.student.context, self.balance
        if self.evidence.has_working:
            support = (
                self._of_the_rest(changed) + self._of_scale() + self._of_term(changed[0], kind)
            )
        else:
            # A bare result fits many changes by chance, and the more so the fewer its figures.
            rough = self.target.error > 0.004 * abs(self.target.value) and balance.body == "section"
            support = -0.15 - 0.1 * len(balance.unknowns()) - 0.3 * rough
        keys = {part.source.key for part in balance.parts}
        named = [option.quantity for option in self.others.values()]
        support -= 0.5 * any(q.key not in keys and q.value and q.family != "size" for q in named)
        support -= 0.25 * (kind == "missing-term" and changed[0].key.startswith("reaction"))
        support -= 0.15 * sum(option.is_odd for option in (self.target, *self.others.values()))
        if context.axis == balance.axis and context.about in ("", balance.about):
            support += 0.4 if context.announced else 0.1
        elif context.announced and context.axis == balance.axis == "m" and balance.about:
            support -= 0.3
        # Few resolve along a slope, or use a force that they have neither found nor named.
        known = {*self._named, self.unknown.key, *self.evidence.student.stated}
        support -= 0.2 * (balance.axis == "along")
        support -= 0.15 * any(q.value and q.key not in known for q in balance.unknowns())
        if context.joint:
            support += 0.15 if balance.body == f"joint:{context.joint}" else -0.2
        return support

    def _of_the_rest(self, changed: Sequence[Source]) -> float:
        rest = [
            p for p in self.balance.parts if p.source not in (*changed, self.unknown) and p.size
        ]
        present = sum(map(self.has, rest))
        if not rest:
            return 0.3
        return 0.5 * (present - 1.5 * (len(rest) - present)) / len(rest) + 0.05 * present

    def _of_scale(self) -> float:
        """Whether the unknown is multiplied, or the rest divided, by what this equation has."""
        if math.isclose(self.slope, 1, rel_tol=1e-6):
            return 0.25 * (self.own != 1 and self.shows(self.own))
        if math.isclose(self.slope, self.own, rel_tol=_ALIKE):
            return 0.25
        return -0.3 if self.own == 1 else -0.1

    def _of_term(self, source: Source, kind: str) -> float:
        """A term with the wrong sign is there to be seen, and a missing one is not."""
        parts, is_unknown = self.groups[source], source is self.unknown
        if kind in ("unresolved", "sine-cosine"):
            seen = is_unknown or source.key in self._named or self.shows(parts[0].size)
            return 0.0 if seen else -0.4
        if kind == "counted-twice":
            numbers = [n.size for n in self.evidence.link.nodes if isinstance(n, Number)]
            sizes = {abs(size) for p in parts for size in (p.size, p.size * p.factor)}
            twice = any(
                self.shows(2 * size) or sum(same(size, n) for n in numbers) > 1 for size in sizes
            )
            return 0.2 if twice else -0.4
        if kind in ("missing-term", "sign"):
            return 0.2 if any(map(self.has, parts)) != (kind == "missing-term") else -0.4
        return 0.0


def attempts(evidence: Evidence, key: str, targets: Sequence[Option]) -> Iterator[Attempt]:
    """Takes the link as written to find one name, whose meanings are `targets`."""
    link, equations = evidence.link, evidence.facts.equations
    for others in islice(link.choices(evidence.options, without=key), _MOST_CHOICES):
        if not (solved := link.solved_for(key, targets[0].quantity, others)):
            continue
        shown = evidence.shown(others)
        low, high = (link.gap(others | {key: replace(targets[0], value=v)})[0] for v in (1, 2))
        for target in targets:
            theirs = Option(target.quantity, target.sign, *solved)
            balances = equations.holding(target.quantity, evidence.student.context.about)
            for balance in balances[:_MOST_BALANCES]:
                attempt = Attempt(evidence, balance, theirs, others, shown, abs(high - low))
                if abs(attempt.excess) > attempt.slack:
                    yield attempt
