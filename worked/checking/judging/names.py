"""The names in one claim: what each may stand for, and whether a link can be made true."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from worked.checking.judging import signs
from worked.checking.judging.functions import Function, is_identity, is_variable
from worked.checking.judging.link import Choice, Link, Option, System
from worked.checking.judging.meanings import Meaning, Meanings
from worked.checking.judging.rounding import bare_number
from worked.checking.judging.student import Student
from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import (
    Factors,
    Formula,
    Number,
    Scope,
    Symbol,
    Value,
    evaluate,
    lone,
    walk,
)
from worked.checking.reading.units import Unit
from worked.checking.truth.facts import Facts
from worked.checking.truth.quantity import Quantity

NOTHING = Quantity("nothing", "the sum", "force", 0.0)


@dataclass(frozen=True)
class Setting:
    """What is known from the working as a whole."""

    systems: tuple[System, ...] = ()
    """Other units that the student writes somewhere."""
    reused: frozenset[str] = frozenset()
    """Names that appear in more than one claim."""
    strict: frozenset[str] = frozenset()


@dataclass
class Names:
    claim: Claim
    sides: Sequence[Formula]
    facts: Facts
    student: Student
    setting: Setting
    letters: dict[str, Value]
    unit: Unit | None
    """Of the claim's result."""
    options: dict[str, list[Option]] = field(default_factory=dict)
    loose: set[str] = field(default_factory=set)
    """Names that may stand for something else besides."""
    uses: dict[str, signs.Use] = field(default_factory=dict)

    def __post_init__(self) -> None:
        nodes = [node for side in self.sides for node in walk(side)]
        self.symbols = {
            n.key: n for n in nodes if isinstance(n, Symbol) and n.key not in self.letters
        }
        alone = (term[1] for side in self.sides if (term := lone(side)) and term[0] > 0)
        self.subjects = [n for n in alone if isinstance(n, Symbol) and n.key in self.symbols]
        self.meanings = Meanings(self.facts, self.student, self.claim.qualifiers)
        self._numbers = [node for node in nodes if isinstance(node, Number)]
        for key, symbol in self.symbols.items():
            use = self.uses[key] = self._use(symbol)
            meaning = self._meaning(symbol, any(symbol.key == s.key for s in self.subjects))
            self.options[key] = [
                o for q in meaning.quantities for o in self._options(symbol, q, use)
            ]
            if not meaning.firm:
                self.loose.add(key)

    def _use(self, symbol: Symbol) -> signs.Use:
        subject = any(symbol.key == each.key for each in self.subjects)
        assigned = subject and len(self.symbols) == len(self.subjects) == 1
        result = bare_number(self.sides[-1])
        directed = subject and bool(self.claim.qualifiers) and not (result and result[0] < 0)
        over = [t[1] for side in self.sides if (t := lone(side))]
        triangle = len(over) == len(self.sides) > 1 and all(
            isinstance(f, Factors) and f.below for f in over
        )
        outright = assigned and len(self.sides) == 2 and bool(result)
        return signs.Use(assigned, outright, directed or triangle)

    def _meaning(self, symbol: Symbol, subject: bool) -> Meaning:
        bound = self.student.bound.get(symbol.key)
        alone = len(self.symbols) == 1
        if bound and not (alone and self._may_rename(symbol, bound, subject)):
            others = self.meanings.of(symbol, subject).quantities if is_variable(symbol) else ()
            return Meaning((bound, *others), firm=True)
        meanings = replace(self.meanings, positions=self._positions(symbol))
        meaning = meanings.of(symbol, subject)
        if symbol.argument and not (
            isinstance(symbol.argument, Symbol) and is_variable(symbol.argument)
        ):
            meaning = self._at_argument(symbol, meanings)
        quantities = self._fitting([*meaning.quantities, *self._sums(symbol, subject)])
        return Meaning((*[bound] * bool(bound), *quantities) if bound else quantities, meaning.firm)

    def _may_rename(self, symbol: Symbol, bound: Quantity, subject: bool) -> bool:
        """A name that has had its value may be taken for something new."""
        stated = self.student.stated.get(bound.key)
        settled = bool(stated and stated.given) and not bound.key.startswith("reaction")
        return bound.dimension == "angle" or is_variable(symbol) or (subject and settled)

    def _positions(self, symbol: Symbol) -> list[Value]:
        if not any(m.kind in ("shear", "moment") and len(m.place) != 1 for m in symbol.mentions):
            return []
        found = [self.student.position] if self.student.position else []
        if self.facts.problem.kind == "beam" and len(self._numbers) > 1:
            found += [
                (n.size, n.last_place / 2 * (n.last_place < 0.1)) for n in self._numbers[:-1][:12]
            ]
        return list(dict.fromkeys(found))

    def _at_argument(self, symbol: Symbol, meanings: Meanings) -> Meaning:
        """M(3), or V(L/2)."""
        assert symbol.argument
        try:
            x = evaluate(symbol.argument, Scope(self.letters, {}))[0]
        except KeyError:
            return Meaning(meanings.of(symbol, True).quantities)
        number = bare_number(symbol.argument)
        error = number[1].last_place / 2 if number and number[1].last_place < 1 else 0.0
        kinds = {"shear": "shear", "moment": "moment", "force": "axial"}
        family = next((kinds[m.kind] for m in symbol.mentions if m.kind in kinds), None)
        found = list(meanings.at_distance(family, x, error)) if family else []  # type: ignore[arg-type]
        if len(symbol.text) > 1:
            local = (c for c in meanings.curves(()) if 0 <= x <= c.length and family)
            found += [self.facts.structure.internal(family, c, x, error) for c in local]  # type: ignore[arg-type]
        return Meaning(tuple(found), firm=bool(found) and self.facts.problem.kind == "beam")

    def _sums(self, symbol: Symbol, subject: bool) -> list[Quantity]:
        """M_A and Fy, written for ΣM_A and ΣF_y."""
        context = self.student.context
        turning = next(
            (m for m in symbol.mentions if m.kind == "moment" and len(m.place) == 1), None
        )
        if not subject or (not turning and symbol.key not in ("fx", "fy", "fh", "fv")):
            return []
        if context.topic in ("moment", "peak") and turning:
            return []
        found = [NOTHING] if len(self.symbols) > 1 else []
        if turning and (
            context.axis == "m" or self.facts.problem.kind in ("truss", "pinned-frame")
        ):
            found += self.facts.givens.moments(turning.place[0])[:3]
        return found

    def _fitting(self, quantities: list[Quantity]) -> tuple[Quantity, ...]:
        """Those that the claim's unit and direction suit, if any do."""
        if self.unit and len(self.symbols) == 1:
            suited = [q for q in quantities if q.dimension == self.unit.dimension]
            quantities = suited or quantities
        context = self.student.context
        if self.claim.qualifiers and context.topic != "shear":
            said = self.claim.qualifiers, context.joint, self.facts
            quantities = [q for q in quantities if signs.sense(q, *said) is not None] or quantities
        return tuple(quantities)

    def _options(self, symbol: Symbol, quantity: Quantity, use: signs.Use) -> list[Option]:
        stated = self.student.stated.get(quantity.key)
        error = quantity.error + self.facts.floor * abs(quantity.value)
        if stated and not stated.origin:
            error += 1.02 * abs(abs(stated.values[0]) - abs(quantity.value))
        allowed = signs.allowed(symbol, quantity, use, self.student, self.setting.strict)
        return [Option(quantity, sign, sign * quantity.value, error) for sign in allowed]

    def solutions(self, link: Link) -> list[Choice]:
        """Every choice of meanings and signs that makes a link true."""
        if not link.symbols:
            return [{}] if link.holds({}) else []
        curves = self.facts.structure.diagrams.curves
        if curves and is_identity(link, self.options, curves[0].length):
            return [{}]
        if self.function_sign(link, self.meanings):
            return [{}]
        if self.is_function(link):
            function = Function.within(link, self.meanings)
            if function and len(function.symbol.key) > 2 and self.student.context.span:
                return []
        free = [key for key in link.symbols if not self.options[key]]
        found = [] if free else link.solutions(self.options)
        if found or len(free) > 1:
            return found
        loose = [key for key in link.symbols if key in self.loose]
        return self._by_value(link, loose[0]) if len(loose) == 1 else []

    def is_function(self, link: Link) -> bool:
        varies = any(map(is_variable, link.symbols.values()))
        return varies and Function.within(link, self.meanings) is not None

    def function_sign(self, link: Link, meanings: Meanings) -> int | None:
        function = Function.within(link, meanings)
        if not function:
            return None
        return function.holds(link, self.options, signs.of_function(function.symbol, self.student))

    def _by_value(self, link: Link, key: str) -> list[Choice]:
        """A name of the student's own is whatever has the value that they give it."""
        dimension = (
            self.unit.dimension if self.unit and key in (s.key for s in self.subjects) else None
        )
        near = Quantity("?", "", dimension or "force", 1.0)
        facts, number = self.facts, bare_number(link.right)
        # A bare whole number, taken as rounded, would be near something or other.
        whole = self.uses[key].outright and number and number[1].last_place >= 1
        for others in list(link.choices(self.options, without=key))[:16]:
            solved = link.solved_for(key, near, others)
            if not solved:
                continue
            value, error = solved[0], 0.0 if whole else solved[1]
            for pool in (lambda: facts.results, lambda: facts.data, lambda: facts.sundries):
                for match in pool().near(abs(value), error + facts.floor * abs(value)):
                    if dimension in (None, match.dimension):
                        size = abs(match.value) * (1 if value >= 0 else -1)
                        family = "size" if match.family == "size" else "free"
                        own = Quantity(f"name.{key}", match.label, match.dimension, size, family)
                        return [others | {key: Option(own, 1, size, solved[1])}]
        return []

    def narrow(self, solutions: list[Choice]) -> None:
        """Keeps to the meanings that a true link has left."""
        for key in solutions[0]:
            self.options[key] = list(dict.fromkeys(solution[key] for solution in solutions))
            self.loose.discard(key)
