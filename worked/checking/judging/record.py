"""Notes what a claim settles, for the lines that follow it."""

from collections.abc import Sequence
from dataclasses import replace

from worked.checking.findings import Finding, Mistake
from worked.checking.judging import signs
from worked.checking.judging.following import Follower
from worked.checking.judging.functions import ALONG, Function, is_variable
from worked.checking.judging.link import Choice, Link, Option
from worked.checking.judging.names import Names
from worked.checking.judging.rounding import bare_number
from worked.checking.judging.student import Stated, Written
from worked.checking.reading.formula import ZERO, Symbol, Value, evaluate, walk
from worked.checking.truth.quantity import Quantity


class Recorder:
    def __init__(self, names: Names) -> None:
        self.names, self.student, self.facts = names, names.student, names.facts
        self._true: list[tuple[Link, list[Choice]]] = []
        self._untrue: list[tuple[Link, int | None, Mistake | None]] = []

    def note_true(self, link: Link, solutions: list[Choice]) -> None:
        self._true.append((link, solutions))

    def note_untrue(self, link: Link, origin: int | None, mistake: Mistake | None) -> None:
        self._untrue.append((link, origin, mistake))

    def record(
        self, finding: Finding, links: Sequence[Link], mistake: Mistake | None
    ) -> tuple[Quantity, ...]:
        """Returns the quantities that the claim is about."""
        names = self.names
        origin = self.student.line if finding.verdict == "wrong" else finding.origin
        for link, solutions in self._true:
            self._record_true(link, solutions)
        for link, at_fault, cause in self._untrue:
            self._record_untrue(link, at_fault, cause)
        result = self._result(links)
        for symbol in names.subjects if result else ():
            assert result
            self._record_value(symbol, result, origin, finding, mistake)
        if not result and len(names.sides) == 1 and finding.verdict == "wrong":
            self._record_sense(names.subjects[0])
        ordered = [*names.subjects, *names.symbols.values()]
        return tuple(dict.fromkeys(o[0].quantity for s in ordered if (o := names.options[s.key])))

    def _record_true(self, link: Link, solutions: list[Choice]) -> None:
        student, first = self.student, solutions[0]
        for key, option in first.items():
            symbol = link.symbols[key]
            settled = len({abs(solution[key].value) for solution in solutions}) == 1
            # An angle that is never defined may be another one at the next joint.
            guessed = option.quantity.dimension == "angle" and len(self.names.symbols) > 1
            if self._is_their_own(symbol) and settled and not guessed:
                student.bound[key] = self._as_bound(symbol, option)
            signs.hold(symbol, self.names.uses[key], solutions, student, self.facts)
        if first and len(first) == len(link.symbols):
            scope = link.scope(first)
            for side, other in ((link.left, link.right), (link.right, link.left)):
                if number := bare_number(side):
                    student.note_drift(number[1].size, evaluate(other, scope)[0])
            self._remember(
                link, {key: self._meant(link.symbols[key], o) for key, o in first.items()}, None
            )

    def _meant(self, symbol: Symbol, option: Option) -> Quantity:
        return self.student.bound.get(symbol.key, option.quantity)

    def _is_their_own(self, symbol: Symbol) -> bool:
        placed = any(m.place and m.kind != "load" for m in symbol.mentions)
        options = self.names.options[symbol.key]
        if options and options[0].quantity.key.startswith("name."):
            return True
        if options and options[0].quantity.family == "size":
            return True
        return not placed and not any(option.quantity.section for option in options)

    def _as_bound(self, symbol: Symbol, option: Option) -> Quantity:
        if option.quantity.family not in ("size", "free"):
            return option.quantity
        value = option.value if option.quantity.family == "size" else option.quantity.value
        return replace(option.quantity, key=f"name.{symbol.key}", value=value)

    def _remember(self, link: Link, meant: dict[str, Quantity], origin: int | None) -> None:
        """An equation, and the value that it implies if only one of its names is still unknown."""
        student = self.student
        plain = bare_number(link.left) or bare_number(link.right)
        if not (plain and any(side in self.names.subjects for side in (link.left, link.right))):
            student.remember(Written(link, meant, student.line, origin))
        unknown = [
            k for k, q in meant.items() if not (s := student.stated.get(q.key)) or not s.given
        ]
        alone = [s.key for s in self.names.subjects if s.key in meant]
        unknown = unknown or alone[:1]
        if len(unknown) != 1 or not (origin or student.has_erred or len(alone) > 1):
            return
        key, follower = unknown[0], Follower(self.facts, student)
        own = {k: follower.theirs(self.names.options[k]) or self.names.options[k] for k in meant}
        others = next(link.choices(own, without=key), None)
        solved = None if others is None else link.solved_for(key, meant[key], others)
        if solved and others is not None:
            origin = origin or min((o.origin for o in others.values() if o.origin), default=None)
            self._state(link.symbols[key], meant[key], solved, origin, given=len(alone) > 1)

    def _record_untrue(self, link: Link, origin: int | None, mistake: Mistake | None) -> None:
        names, student = self.names, self.student
        if origin and not link.symbols:
            scope = link.scope({})
            if number := bare_number(link.right):
                student.note_mistaken(
                    number[1].size, (number[0] * evaluate(link.left, scope)[0],), origin
                )
        elif origin and names.is_function(link):
            self._record_function(link, origin)
        elif link.symbols and all(names.options[key] for key in link.symbols):
            meant = {key: self._intended(symbol, mistake) for key, symbol in link.symbols.items()}
            for key, symbol in link.symbols.items():
                if (
                    mistake
                    and mistake.sign
                    and mistake.quantity is meant[key]
                    and not names.uses[key].as_size
                ):
                    student.held.setdefault(
                        signs.slot(symbol, meant[key]), (mistake.sign, student.line)
                    )
            self._remember(link, meant, origin)

    def _record_function(self, link: Link, origin: int) -> None:
        function = Function.within(link, self.names.meanings)
        assert function
        others = {k: o[0].quantity for k in link.symbols if (o := self.names.options[k])}
        meant = others | {k: ALONG for k, symbol in link.symbols.items() if is_variable(symbol)}
        meant[function.symbol.key] = Quantity(f"function.{function.family}", "", "number", 1.0)
        if len(meant) == len(link.symbols):
            student = self.student
            student.functions = (
                *student.functions[-5:],
                Written(link, meant, student.line, origin),
            )
            del (level := dict(meant))[function.symbol.key]
            student.remember(
                Written(link.changed(function.symbol, ZERO), level, student.line, origin)
            )

    def _intended(
        self, symbol: Symbol, mistake: Mistake | None, size: float | None = None
    ) -> Quantity:
        quantities = [option.quantity for option in self.names.options[symbol.key]]
        named = mistake.quantity if mistake else None
        if named and (named in quantities or (named.family == quantities[0].family == "size")):
            return named
        first = quantities[0]
        if size is None or first.key.startswith(("reaction", "force", "name", "position")):
            return first
        alike = [quantity for quantity in quantities if quantity.family == first.family]
        return min(alike, key=lambda quantity: abs(abs(quantity.value) - abs(size)))

    def _result(self, links: Sequence[Link]) -> tuple[Value, Link] | None:
        """The last side, if it is a value, and the link in whose units it stands."""
        last = self.names.sides[-1]
        if any(isinstance(node, Symbol) and node.key in self.names.symbols for node in walk(last)):
            last = (
                self.names.sides[-2]
                if last in self.names.subjects and self.names.sides[1:]
                else None
            )  # type: ignore[assignment]
            if not last or not bare_number(last):
                return None
        own = self.facts.problem.units.force, self.facts.problem.units.length
        link = links[-1] if links else Link(last, last, {}, own, own, letters=self.names.letters)
        value, error = evaluate(last, replace(link, numbers={}).scope({}))
        number = bare_number(last)
        if number and number[1].size:
            error = number[1].last_place / 2 * abs(value) / number[1].size
        return ((value, error), link) if value == value else None

    def _record_value(
        self,
        symbol: Symbol,
        result: tuple[Value, Link],
        origin: int | None,
        finding: Finding,
        mistake: Mistake | None,
    ) -> None:
        (value, error), link = result
        names, student = self.names, self.student
        if is_variable(symbol):
            student.position = value, error
        if (
            symbol.key in names.loose
            and finding.verdict in ("unread", "text", "correct")
            or not names.options[symbol.key]
        ):
            dimension = names.unit.dimension if names.unit else "number"
            quantity = student.bound[symbol.key] = Quantity(
                f"name.{symbol.key}", symbol.text, dimension, value
            )
            student.stated[quantity.key] = Stated((value,), error, student.line)
            return
        quantity = self._intended(symbol, mistake, value)
        if self._is_their_own(symbol):
            option = names.options[symbol.key][0]
            own = option if option.quantity is quantity else Option(quantity, 1, quantity.value)
            quantity = student.bound[symbol.key] = self._as_bound(symbol, own)
        scale = link.scale(quantity.dimension)
        if (
            origin
            and finding.kind != "sense"
            and self._is_true(symbol, value / scale, error / scale, quantity)
        ):
            origin = None
        self._state(symbol, quantity, (value / scale, error / scale), origin, True, scale)

    def _is_true(self, symbol: Symbol, value: float, error: float, quantity: Quantity) -> bool:
        """A line may go wrong on the way and still end at the truth."""
        options = [
            option for option in self.names.options[symbol.key] if option.quantity is quantity
        ]
        said = signs.sense(
            quantity, self.names.claim.qualifiers, self.student.context.joint, self.facts
        )
        near = any(abs(option.value - value) <= error + option.error for option in options)
        return near and said in (None, quantity.sign)

    def _state(
        self,
        symbol: Symbol,
        quantity: Quantity,
        value: Value,
        origin: int | None,
        given: bool,
        scale: float = 1.0,
    ) -> None:
        student, (size, error) = self.student, value
        if not origin:
            values: tuple[float, ...] = (abs(size) * (quantity.sign or 1),)
            if abs(values[0] - quantity.value) > 0.05 * self.facts.largest + 0.05 * abs(
                quantity.value
            ):
                return
            student.note_drift(abs(size) * scale, quantity.value * scale)
            error *= not given
        else:
            values = self._signed(symbol, quantity, size, given)
            instead = tuple(quantity.value * scale * (1 if v >= 0 else -1) for v in values)
            student.note_mistaken(abs(size) * scale, instead, origin)
            if given and self.names.claim.qualifiers:
                student.held.pop(signs.slot(symbol, quantity), None)
                student.held[signs.slot(symbol, quantity)] = 0, student.line
        before = student.stated.get(quantity.key)
        if given or not (before and before.given and not before.origin) or origin:
            student.stated[quantity.key] = stated = Stated(
                values, error, student.line, origin, given
            )
            for twin, sign in self.facts.structure.twins(quantity):
                student.stated[twin.key] = replace(stated, values=tuple(sign * v for v in values))

    def _signed(
        self, symbol: Symbol, quantity: Quantity, size: float, given: bool
    ) -> tuple[float, ...]:
        """An untrue value with the sign that the answers use, as far as that can be told."""
        student, names = self.student, self.names
        said = signs.sense(quantity, names.claim.qualifiers, student.context.joint, self.facts)
        if said and given:
            return (said * abs(size),)
        held = student.held.get(signs.slot(symbol, quantity), (0, 0))[0]
        sign = held or student.declared.get(quantity.family)
        if sign or quantity.family in ("size", "free", "resultant"):
            return ((sign or 1) * size,)
        if quantity.family in ("y", "moment", "shear") and (quantity.value > 0 or size < 0):
            return (size,)
        return (size, -size) if size * quantity.value >= 0 else (-size, size)

    def _record_sense(self, symbol: Symbol) -> None:
        """ "AB is in tension", when it is not."""
        quantity = self.names.options[symbol.key][0].quantity
        stated = Stated(
            (-quantity.value,),
            1e-2 * abs(quantity.value),
            self.student.line,
            self.student.line,
            False,
        )
        self.student.stated[quantity.key] = stated
