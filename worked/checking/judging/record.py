"""Notes what a claim settles, for the lines that follow it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from worked.checking.findings import Finding, Mistake
from worked.checking.judging import signs
from worked.checking.judging.functions import ALONG, CURVE, Function, is_variable, variables_in
from worked.checking.judging.link import Choice, Link, Option, earliest
from worked.checking.judging.names import Names
from worked.checking.judging.rounding import coefficient_of
from worked.checking.judging.student import ROUND_FIGURE_DRIFT, Stated, Written, slot
from worked.checking.reading.formula import (
    ZERO,
    Formula,
    Number,
    Symbol,
    bare_number,
    evaluate,
    symbols_in,
    walk,
)
from worked.checking.truth.quantity import Quantity

_MOST_FUNCTIONS = 6
_MOST_GUESSES = 12


@dataclass(frozen=True)
class Weighed:
    """A link, and how it fared."""

    link: Link
    solutions: Sequence[Choice] = ()
    """Empty unless it is true."""
    origin: int | None = None
    mistake: Mistake | None = None


class Recorder:
    def __init__(self, names: Names, finding: Finding) -> None:
        self.names, self.student, self.facts = names, names.student, names.facts
        self.finding = finding
        self.origin = self.student.line if finding.verdict == "wrong" else finding.origin

    def record(self, links: Sequence[Weighed]) -> None:
        for each in links:
            if each.solutions:
                self._true_link(each.link, each.solutions)
            else:
                self._untrue_link(each)
        mistake = next((each.mistake for each in links if each.mistake), None)
        result, subjects = self._result(), self.names.subjects
        as_function = any(each.link.symbols and each.solutions == [{}] for each in links)
        for symbol in subjects:
            if result and not as_function:
                self._value(symbol, result, links[-1].link if links else None, mistake)
        if len(self.names.sides) == 1 and self.origin:
            self._wrong_sense(self.names.options[subjects[0].key][0].quantity)

    def _true_link(self, link: Link, solutions: Sequence[Choice]) -> None:
        student, first = self.student, solutions[0]
        for key, option in first.items():
            symbol = link.symbols[key]
            settled = len({abs(solution[key].value) for solution in solutions}) == 1
            # An angle that is never defined may be another one at the next joint.
            guessed = option.quantity.dimension == "angle" and len(self.names.symbols) > 1
            if settled and not guessed:
                self._bind(symbol, option)
            signs.hold(symbol, self.names.uses[key], solutions, student, self.facts)
        if not first:
            return
        for side, other in ((link.left, link.right), (link.right, link.left)):
            if number := bare_number(side):
                student.note_drift(number[1].size, evaluate(other, link.scope(first))[0])
        self._equation(link, {k: student.bound.get(k, o.quantity) for k, o in first.items()}, None)

    def _bind(self, symbol: Symbol, option: Option) -> Quantity:
        """Ties a name of the student's own to what it was found to mean."""
        quantity = option.quantity
        placed = any(mention.place and mention.kind != "load" for mention in symbol.mentions)
        if quantity.kind != "name" and quantity.family != "size" and (placed or quantity.section):
            return quantity
        if not quantity.has_sense:
            value = option.value if quantity.family == "size" else quantity.value
            quantity = replace(quantity, key=f"name.{symbol.key}", value=value)
        self.student.bound[symbol.key] = quantity
        return quantity

    def _untrue_link(self, weighed: Weighed) -> None:
        names, link, origin, mistake = self.names, weighed.link, weighed.origin, weighed.mistake
        if origin and mistake and mistake.figure:
            self.student.note_mistaken(mistake.figure[0], mistake.figure[1:], origin)
        if not link.symbols:
            if origin and (number := bare_number(link.right)):
                right = number[0] * evaluate(link.left, link.scope({}))[0]
                self.student.note_mistaken(number[1].size, (right,), origin)
        elif origin and (function := names.function_in(link)):
            self._function(function, origin)
        elif all(names.options[key] for key in link.symbols):
            meant = {key: self._intended(key, mistake) for key in link.symbols}
            # After a sign slip, either sign of the unknown may be the one that was meant.
            for key, quantity in meant.items() if mistake and mistake.kind != "sign" else ():
                if (
                    mistake
                    and mistake.sign
                    and mistake.quantity is quantity
                    and not names.uses[key].as_size
                ):
                    held = mistake.sign, self.student.line
                    self.student.held.setdefault(slot(key, quantity), held)
            self._equation(link, meant, origin)

    def _equation(self, link: Link, meant: dict[str, Quantity], origin: int | None) -> None:
        """Keeps it, and the value that it implies if only one of its names is still unknown."""
        student, options = self.student, self.names.options
        alone = [symbol.key for symbol in self.names.subjects if symbol.key in meant]
        if not (alone and (bare_number(link.left) or bare_number(link.right))):
            student.remember(Written(link, meant, student.line, origin))
        unknown = [key for key, q in meant.items() if not student.has_given(q)] or alone[:1]
        equated = len(alone) > 1
        if len(unknown) != 1 or not (origin or equated or student.has_erred):
            return
        (key,) = unknown
        own = {name: student.values_of(options[name]) or options[name] for name in meant}
        others = next(link.choices(own, without=key))
        if solved := link.solved_for(key, meant[key], others):
            origin = origin or earliest(option.origin for option in others.values())
            self._state(key, Option(meant[key], 1, *solved, origin), given=equated)

    def _function(self, function: Function, origin: int) -> None:
        """An untrue V(x) or M(x), which they may go on to use or to set to zero."""
        student, link, key = self.student, function.link, function.symbol.key
        known = {
            k: o[0].quantity for k in link.symbols if k != key and (o := self.names.options[k])
        }
        known |= dict.fromkeys(variables_in(link), ALONG)
        if len(known) + 1 == len(link.symbols):
            written = Written(link, known | {key: CURVE}, student.line, origin)
            student.functions = (*student.functions, written)[-_MOST_FUNCTIONS:]
            student.remember(
                replace(written, link=link.changed(function.symbol, ZERO), meant=known)
            )

    def _section_error(self, x: float, written: Formula) -> float:
        """A section at a round distance is exactly there, unless that is a root rounded."""
        numbers = [n for n in walk(written) if isinstance(n, Number) and n.size]
        if not bare_number(written) or not (2 * x).is_integer():
            return abs(x) * sum(n.last_place / 2 / n.size for n in numbers if n.last_place < 1)
        gaps = (abs(root.value - x) for root in self.names.meanings.sections.positions())
        return 1.02 * max((gap for gap in gaps if gap <= ROUND_FIGURE_DRIFT * x), default=0.0)

    def _intended(self, key: str, mistake: Mistake | None, size: float | None = None) -> Quantity:
        quantities = [option.quantity for option in self.names.options[key]]
        first, named = quantities[0], mistake and mistake.quantity
        if named and (named in quantities or named.family == first.family == "size"):
            return named
        if size is None or first.kind in ("reaction", "force", "name", "position"):
            return first
        alike = [quantity for quantity in quantities if quantity.family == first.family]
        return min(alike, key=lambda quantity: abs(abs(quantity.value) - abs(size)))

    def _result(self) -> Formula | None:
        """The side that gives the subject's value: the last, or the number in "12 = R_A"."""
        *before, last = self.names.sides
        if not any(symbol.key in self.names.symbols for symbol in symbols_in(last)):
            return last
        return (
            before[-1]
            if last in self.names.subjects and before and bare_number(before[-1])
            else None
        )

    def _value(
        self, symbol: Symbol, result: Formula, link: Link | None, mistake: Mistake | None
    ) -> None:
        names, student, key = self.names, self.student, symbol.key
        link = link or names.link(result, result)
        value, error = evaluate(result, replace(link, numbers={}).scope({}))[0], 0.0
        if math.isnan(value):
            return
        if (number := bare_number(result)) and value:
            error = number[1].last_place / 2 * abs(value) / number[1].size
        if is_variable(symbol):
            chosen = names.claim.locates
            student.position = value, self._section_error(value, result) if chosen else error
            student.located = student.line if chosen else 0
        if not names.options[key] or (key in names.loose and not self.origin):
            dimension = names.unit.dimension if names.unit else "number"
            student.bound[key] = Quantity(f"name.{key}", symbol.text, dimension, value)
            student.stated[f"name.{key}"] = Stated((value,), error, student.line)
            return
        meant = self._intended(key, mistake, value)
        options = [option for option in names.options[key] if option.quantity is meant]
        scale = link.scale(meant.dimension)
        own = Option(meant, 1, value / scale, error / scale, self.origin)
        if self.origin and self._ends_true(own, options):
            own = replace(own, origin=None)
        quantity = self._bind(symbol, options[0] if options else Option.of(meant))
        if value and (coefficient := coefficient_of(result, self.facts)):
            scale *= coefficient.size / abs(value)
        self._state(key, replace(own, quantity=quantity), given=True, scale=scale)
        if mistake and mistake.kind == "wrong-name" and mistake.quantity:
            student.note_drift(abs(own.value) * scale, mistake.quantity.value * scale)

    def _ends_true(self, own: Option, options: Sequence[Option]) -> bool:
        """A line may go wrong on the way and still end at the truth."""
        near = any(abs(o.value - own.value) <= own.error + o.error for o in options)
        return near and self.names.sense_of(own.quantity) in (None, own.quantity.sign)

    def _state(self, key: str, own: Option, given: bool, scale: float = 1.0) -> None:
        """`scale` takes its value to the figure that the student wrote: in N, or times P."""
        student, quantity, size = self.student, own.quantity, abs(own.value)
        true = quantity.value * scale
        if own.origin:
            stated = Stated(
                self._signed(key, own, given), own.error, student.line, own.origin, given
            )
            instead = tuple(true if value >= 0 else -true for value in stated.values)
            instead += tuple(value * scale for value in self._other_guesses(key, quantity))
            student.note_mistaken(size * scale, instead, own.origin)
            if given and self.names.claim.qualifiers:
                student.held[slot(key, quantity)] = 0, student.line
        elif abs(size - abs(quantity.value)) <= 0.05 * (self.facts.largest + abs(quantity.value)):
            error = 0.0 if given else own.error
            stated = Stated((size * (quantity.sign or 1),), error, student.line, None, given)
            student.note_drift(size * scale, true)
        else:
            return
        if given or own.origin or not student.has_found(quantity):
            student.stated[quantity.key] = stated
            for twin, sign in self.facts.structure.twins(quantity):
                values = tuple(sign * value for value in stated.values)
                student.stated[twin.key] = replace(stated, values=values)

    def _other_guesses(self, key: str, quantity: Quantity) -> list[float]:
        """What a wrong W, θ or x was meant to be is only a guess, so any of its kind will do."""
        options = self.names.options[key] if not quantity.has_sense else []
        sizes = dict.fromkeys(abs(option.value) for option in options)
        return [size for size in sizes if size != abs(quantity.value)][:_MOST_GUESSES]

    def _signed(self, key: str, own: Option, given: bool) -> tuple[float, ...]:
        """An untrue value with the sign that the answers use, as far as that can be told."""
        quantity, value = own.quantity, own.value
        if given and (said := self.names.sense_of(quantity)):
            return (said * abs(value),)
        held, _ = self.student.held.get(slot(key, quantity), (0, 0))
        sign = held or self.student.declared.get(quantity.family)
        if sign or not quantity.has_sense or quantity.family == "resultant":
            return ((sign or 1) * value,)
        internal = quantity.family in ("moment", "shear")
        if (internal and value < 0) or (
            quantity.value > 0 and (internal or quantity.family == "y")
        ):
            return (value,)
        return (value, -value) if value * quantity.value >= 0 else (-value, value)

    def _wrong_sense(self, quantity: Quantity) -> None:
        """After "AB is in tension", when it is not."""
        error, line = 0.01 * abs(quantity.value), self.student.line
        stated = Stated((-quantity.value,), error, line, self.origin, given=False)
        self.student.stated[quantity.key] = stated
