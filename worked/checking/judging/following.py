"""Whether an untrue line follows from the student's own earlier figures and equations."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, islice, product

from worked.checking.judging.functions import ALONG, is_variable
from worked.checking.judging.link import Link, Option, Options
from worked.checking.judging.meanings import Meanings
from worked.checking.judging.student import Student, Written
from worked.checking.reading.formula import ZERO, Number, Value, walk
from worked.checking.truth.equations import Balance
from worked.checking.truth.facts import Facts
from worked.checking.truth.givens import Load
from worked.checking.truth.quantity import Quantity, same

_MOST_REPAIRS = 40
_MOST_DRIFT = 0.03
"""Of the largest force: past this, rounding is no explanation."""


@dataclass(frozen=True)
class Followed:
    origin: int | None
    """The line at fault; None when only rounding parts it from the truth."""


def repairs(link: Link, student: Student) -> Iterator[tuple[Link, int]]:
    """The link with the student's untrue figures put right: all of them first, then fewer."""
    suspects = [n for n in link.nodes if isinstance(n, Number) and n.size in student.mistaken][:8]

    def every() -> Iterator[tuple[Link, int]]:
        for count in range(len(suspects), 0, -1):
            for numbers in combinations(suspects, count):
                known = [student.mistaken[number.size] for number in numbers]
                for values in product(*(instead for instead, _ in known)):
                    changed = {n: (v, 1e-3 * abs(v)) for n, v in zip(numbers, values, strict=True)}
                    yield link.with_numbers(changed), min(origin for _, origin in known)

    return islice(every(), _MOST_REPAIRS)


class Follower:
    def __init__(self, facts: Facts, student: Student) -> None:
        self.facts, self.student = facts, student

    def follows(
        self, link: Link, options: Options, is_true: Callable[[Link], bool], subject: str
    ) -> Followed | None:
        """`subject` is the name that the link gives a value to, if any."""
        for repaired, origin in repairs(link, self.student):
            if is_true(repaired):
                return Followed(origin)
        if not link.symbols or not all(options.get(key) for key in link.symbols):
            return None
        own = {key: [*self.theirs(options[key]), *options[key]] for key in link.symbols}
        found = self._with(link, own) or self._from_equations(link, options, subject)
        found = found or self._from_functions(link, options, subject)
        for key in link.symbols:
            if not found and (key == subject or not self.theirs(options[key])):
                found = self._with(link, own | {key: self.consequences(link, key, options[key])})
        return found

    def _with(self, link: Link, options: Options) -> Followed | None:
        origins = [
            [o.origin for o in choice.values() if o.origin] for choice in link.solutions(options)
        ]
        if not origins:
            return None
        return Followed(min(origins[0]) if all(origins) else None)

    def theirs(self, options: Sequence[Option]) -> list[Option]:
        """The student's own values of a name."""
        found = []
        for option in options:
            stated = self.student.stated.get(option.quantity.key)
            for value in stated.values if stated else ():
                assert stated
                sign = option.sign
                found.append(
                    Option(option.quantity, sign, sign * value, stated.error, stated.origin)
                )
        return found

    def consequences(self, link: Link, key: str, options: Sequence[Option]) -> list[Option]:
        """What true equations give for a name, from the student's values of other unknowns."""
        found = []
        listed = options[:8]
        for option in listed if self.student.drift or self.student.has_erred else ():
            for value, error, origin in self.derived(option.quantity):
                found.append(
                    Option(option.quantity, option.sign, option.sign * value, error, origin)
                )
        signs = {option.sign for option in listed} | ({1, -1} if not listed[0].value else set())
        for quantity, origin in self._on_their_diagrams(link, key):
            error = quantity.error + 2e-3 * abs(quantity.value)
            found += [Option(quantity, s, s * quantity.value, error, origin) for s in signs]
        return found

    def derived(self, quantity: Quantity, depth: int = 1) -> list[tuple[float, float, int | None]]:
        if quantity.family in ("size", "free") or quantity.key.startswith("part."):
            return []
        found: dict[float, tuple[float, float, int | None]] = {}
        for balance in self.facts.equations.holding(quantity, self.student.context.about):
            for result in self._solved(balance, quantity, depth):
                drift = abs(result[0] - quantity.value)
                if drift > 1e-9 and (result[2] or drift <= _MOST_DRIFT * self.facts.largest):
                    found.setdefault(round(result[0], 7), result)
        return list(found.values())

    def _solved(
        self, balance: Balance, target: Quantity, depth: int
    ) -> Iterator[tuple[float, float, int | None]]:
        others = [quantity for quantity in balance.unknowns() if quantity is not target]
        skipped = [q for q in others if q.key not in self.student.stated]
        values = []
        for other in others:
            if stated := self.student.stated.get(other.key):
                values.append([(value, stated.error, stated.origin) for value in stated.values])
            else:
                further = depth and len(skipped) == 1 and self.student.has_erred
                values.append(
                    [(other.value, 0, None), *(self.derived(other, 0) if further else ())]
                )
        loads = sum(p.factor * p.size for p in balance.parts if isinstance(p.source, Load))
        own, factors = balance.coefficient(target), [balance.coefficient(q) for q in others]
        for picked in islice(product(*values), 16):
            total = loads + sum(f * value for f, (value, _, _) in zip(factors, picked, strict=True))
            error = sum(abs(f) * bar for f, (_, bar, _) in zip(factors, picked, strict=True))
            origin = min((origin for _, _, origin in picked if origin), default=None)
            if origin or not skipped:
                yield -total / own, (error + self.facts.floor * abs(total)) / abs(own), origin

    def their_meanings(self) -> Iterator[tuple[Meanings, int]]:
        """Names as they stand on a beam with the student's own reactions."""
        if self.facts.problem.kind != "beam":
            return
        errors, origins = {}, []
        for point in self.facts.structure.supports:
            out = [0.0, 0.0]
            for index, part in enumerate("ym"):
                stated = self.student.stated.get(key := f"reaction.{point}.{part}")
                if stated and stated.origin:
                    out[index] = stated.values[0] - self.facts.structure.quantities[key].value
                    origins.append(stated.origin)
            errors[point] = out[0], out[1]
        for diagrams in self.facts.structure.diagrams.with_reactions_out(errors) if origins else ():
            yield Meanings(self.facts, self.student, diagrams=diagrams), min(origins)

    def _on_their_diagrams(self, link: Link, key: str) -> Iterator[tuple[Quantity, int]]:
        for meanings, origin in self.their_meanings():
            for quantity in meanings.of(link.symbols[key], True).quantities:
                if quantity.section or quantity.key.startswith("position"):
                    yield quantity, origin

    def _from_equations(self, link: Link, options: Options, subject: str) -> Followed | None:
        """Whether it is a combination of up to three earlier equations."""
        meant = {key: options[key][0].quantity for key in link.symbols}
        names = {key: _variable(key, quantity) for key, quantity in meant.items()}
        earlier = self.student.equations[::-1]
        unstated = {names[k] for k, q in meant.items() if k == subject or not self._is_given(q)}
        for open_names in dict.fromkeys(map(frozenset, (unstated, names.values()))):
            rows = [(each, list(self._rows(each.link, each.meant, open_names))) for each in earlier]
            rows = [(each, forms) for each, forms in rows if forms and forms[0].slopes]
            for claim in self._rows(link, meant, open_names) if open_names else ():
                for count in (1, 2, 3):
                    for group in combinations(rows, count):
                        if found := _combined(claim, group):
                            return found
        return self._satisfies(link, meant, subject)

    def _satisfies(self, link: Link, meant: dict[str, Quantity], subject: str) -> Followed | None:
        """Whether its value solves an earlier equation that is not linear."""
        if list(meant) != [subject] or not (solved := link.solved_for(subject, meant[subject], {})):
            return None
        for each in self.student.equations[::-1]:
            if subject in each.meant and each.origin:
                own = {
                    k: self.theirs([o := Option(q, 1, q.value)]) or [o]
                    for k, q in each.meant.items()
                }
                if each.link.solutions(own | {subject: [Option(meant[subject], 1, *solved)]}):
                    return Followed(each.origin)
        return None

    def _from_functions(self, link: Link, options: Options, subject: str) -> Followed | None:
        """Whether it repeats their own untrue V(x) or M(x), or takes a value from one."""
        if not subject or not self.student.functions:
            return None
        symbol, variables = (
            link.symbols[subject],
            [k for k, s in link.symbols.items() if is_variable(s)],
        )
        places = [n.size for n in walk(symbol.argument or ZERO) if isinstance(n, Number)]
        places += [self.student.position[0]] if self.student.position else []
        places += [self.facts.structure.points[m.place[0]][0] for m in symbol.mentions if m.place]
        for each in self.student.functions[::-1]:
            name = next(key for key, q in each.meant.items() if q.key.startswith("function."))

            def agrees(x: float, each: Written = each, name: str = name) -> bool:
                own = {k: Option(q, 1, x if q is ALONG else q.value) for k, q in each.meant.items()}
                value = each.link.solved_for(name, each.meant[name], own)
                at = {key: [Option(ALONG, 1, x)] for key in variables}
                given = value and [
                    Option(each.meant[name], 1, value[0], value[1] + 2e-3 * abs(value[0]))
                ]
                return bool(given and link.solutions({**options, **at, subject: given}))

            if all(map(agrees, (0.7, 1.9, 3.1))) if variables else any(map(agrees, places)):
                return Followed(each.origin)
        return None

    def _is_given(self, quantity: Quantity) -> bool:
        stated = self.student.stated.get(quantity.key)
        return bool(stated and stated.given)

    def _rows(
        self, link: Link, meant: dict[str, Quantity], open_names: frozenset[str]
    ) -> Iterator["_Row"]:
        """As a linear form in the open names, for each sign that their known values may have."""
        choices: dict[str, list[Option]] = {}
        variables = {}
        for key, quantity in meant.items():
            name = _variable(key, quantity)
            if name in open_names or not self._is_given(quantity):
                variables[key] = name
                choices[key] = [Option(quantity, 1, _typical(quantity, self.facts))]
            else:
                held = self.student.held.get(("".join(sorted(key)), quantity.key), (0, 0))[0]
                signs = (held,) if held else (1,) if quantity.family == "size" else (1, -1)
                choices[key] = self.theirs([Option(quantity, sign, 0) for sign in signs])
        for choice in islice(link.choices(choices), 4):
            if row := _linear(link, choice, variables):
                yield row


def _variable(key: str, quantity: Quantity) -> str:
    return key if quantity.family in ("size", "free") or quantity.section else quantity.key


def _typical(quantity: Quantity, facts: Facts) -> float:
    return abs(quantity.value) or facts.largest


@dataclass(frozen=True)
class _Row:
    """constant + Σ slope × name, with its error at typical values."""

    constant: Value
    slopes: dict[str, float]
    sizes: dict[str, float]
    origin: int | None

    def less(self, other: "_Row", name: str) -> "_Row":
        share = self.slopes.get(name, 0.0) / other.slopes[name]
        names = {*self.slopes, *other.slopes} - {name}
        slopes = {n: self.slopes.get(n, 0.0) - share * other.slopes.get(n, 0.0) for n in names}
        kept = {n: v for n, v in slopes.items() if abs(v) > 4e-3 * abs(self.slopes.get(n, 0.0))}
        constant = self.constant[0] - share * other.constant[0]
        error = self.constant[1] + abs(share) * other.constant[1]
        return _Row((constant, error), kept, self.sizes | other.sizes, self.origin)


def _linear(link: Link, choice: dict[str, Option], variables: dict[str, str]) -> _Row | None:
    def gap(shares: Mapping[str, float]) -> Value:
        moved = {
            k: Option(choice[k].quantity, 1, choice[k].value * shares.get(k, 1)) for k in variables
        }
        return link.gap(choice | moved)

    middle, error = gap({})
    slopes: dict[str, float] = {}
    constant = middle
    for key, name in variables.items():
        rise = gap({key: 2})[0] - middle
        constant -= rise
        slopes[name] = slopes.get(name, 0.0) + rise / choice[key].value
    at_zero = gap(dict.fromkeys(variables, 0))[0]
    if not (same(at_zero, constant) or abs(at_zero - constant) < 1e-9 * abs(middle)):
        return None
    sizes = {name: choice[key].value for key, name in variables.items()}
    origin = min((option.origin for option in choice.values() if option.origin), default=None)
    return _Row((constant, error), {n: s for n, s in slopes.items() if s}, sizes, origin)


def _combined(claim: _Row, group: tuple[tuple[Written, list[_Row]], ...]) -> Followed | None:
    names = [name for _, forms in group for name in forms[0].slopes]
    if not claim.slopes or not set(claim.slopes) <= set(names):
        return None
    if any(names.count(name) < 2 for name in names if name not in claim.slopes):
        return None
    for rows in islice(product(*(forms for _, forms in group)), 8):
        rest, waiting = claim, list(rows)
        while waiting and waiting[0].slopes:
            row = waiting.pop(0)
            pivot = max(row.slopes, key=lambda name: abs(row.slopes[name]) * row.sizes[name])  # noqa: B023
            rest, waiting = rest.less(row, pivot), [each.less(row, pivot) for each in waiting]
        if not waiting and not rest.slopes and abs(rest.constant[0]) <= rest.constant[1]:
            origins = [*(each.origin for each, _ in group), *(row.origin for row in (claim, *rows))]
            return Followed(min(filter(None, origins), default=None))
    return None
