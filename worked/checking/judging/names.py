"""The names in one claim: what each may stand for, and whether a link can be made true."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice

from worked.checking.judging import signs
from worked.checking.judging.functions import Function, is_identity, is_variable, variables_in
from worked.checking.judging.link import Choice, Link, Option, System
from worked.checking.judging.meanings import Meaning, Meanings
from worked.checking.judging.rounding import figures_of
from worked.checking.judging.student import ROUND_FIGURE_DRIFT, Student
from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import (
    Applied,
    Factors,
    Formula,
    Measured,
    Number,
    Symbol,
    Value,
    bare_number,
    is_zero,
    lone,
    walk,
)
from worked.checking.reading.mentions import Mention
from worked.checking.truth.facts import Facts
from worked.checking.truth.quantity import Family, Quantity

_TABLE_STEP = 0.3
"""Degrees."""
_NOTHING = Quantity("nothing", "the sum", "force", 0.0)


@dataclass(frozen=True)
class Setting:
    """What is known from the working as a whole."""

    systems: tuple[System, ...] = ()
    """The units that the student writes somewhere."""
    reused: frozenset[str] = frozenset()
    """Names of their own that appear in more than one claim."""
    strict: frozenset[str] = frozenset()
    """The keys of unknowns that are known not to be assumed against their true sense."""


class Names:
    def __init__(
        self,
        claim: Claim,
        sides: Sequence[Formula],
        facts: Facts,
        student: Student,
        setting: Setting,
    ) -> None:
        self.claim, self.sides, self.setting = claim, sides, setting
        self.facts, self.student = facts, student
        self.letters = {
            name: (value, 0.0) for name, value in {**facts.letters, "π": math.pi}.items()
        }
        self.unit = sides[-1].unit if isinstance(sides[-1], Measured) else None
        self.meanings = Meanings(facts, student, claim.qualifiers)
        self._nodes = [node for side in sides for node in walk(side)]
        named = (node for node in self._nodes if isinstance(node, Symbol))
        self.symbols = {symbol.key: symbol for symbol in named if symbol.key not in self.letters}
        alone = (term[1] for side in sides if (term := lone(side)) and term[0] > 0)
        self.subjects = [n for n in alone if isinstance(n, Symbol) and n.key in self.symbols]
        """The names that stand alone on a side."""
        self.uses = {key: self._use(key) for key in self.symbols}
        meanings = {key: self._meaning(symbol) for key, symbol in self.symbols.items()}
        self.options = {key: self._options(key, meaning) for key, meaning in meanings.items()}
        self.loose = {key for key, meaning in meanings.items() if not meaning.firm}
        """Names that may stand for something else besides."""

    def link(self, left: Formula, right: Formula) -> Link:
        numbers = figures_of(left, right, self.facts, self.student)
        numbers |= figures_of(right, left, self.facts, self.student, self.claim.rough)
        if (bare := bare_number(right)) and self._is_a_given_place(left, bare[1]):
            numbers[bare[1]] = bare[1].size, min(ROUND_FIGURE_DRIFT * bare[1].size, 0.5)
        own = self.facts.problem.units.force, self.facts.problem.units.length
        link = Link(left, right, numbers, own, own, letters=self.letters)
        # "= −20.6 = 20.6 kN (C)": before a direction, only the size is meant.
        return link.by_size() if right is self.sides[-1] and self._ends_in_a_size() else link

    def _is_a_given_place(self, name: Formula, number: Number) -> bool:
        """ "Zero shear at x = 3", with a load at 3 m, means at that load: it is no rounded 3.44."""
        options = self.options.get(name.key, ()) if isinstance(name, Symbol) else ()
        if not options or any(option.quantity.kind != "position" for option in options):
            return False
        whole = number.last_place >= 1 and len(self.sides) == 2 and not self.claim.rough
        return whole and bool(self.facts.data.near(number.size, 0))

    def _ends_in_a_size(self) -> bool:
        """In a frame the sign of a shear is only a convention, and is often dropped at the end."""
        shear = any(s.may_be("shear") and not s.may_be("reaction", "end") for s in self.subjects)
        return bool(self.claim.qualifiers) or (shear and self.facts.problem.kind == "frame")

    def subject_of(self, link: Link) -> str:
        return next((symbol.key for symbol in self.subjects if symbol.key in link.symbols), "")

    def sense_of(self, quantity: Quantity) -> int | None:
        joint = self.student.context.joint if self.facts.problem.kind == "truss" else ""
        return signs.sense(quantity, self.claim.qualifiers, joint)

    def quantities(self) -> tuple[Quantity, ...]:
        each = (self.options[symbol.key] for symbol in (*self.subjects, *self.symbols.values()))
        return tuple(dict.fromkeys(options[0].quantity for options in each if options))

    def _is_subject(self, key: str) -> bool:
        return any(symbol.key == key for symbol in self.subjects)

    def _use(self, key: str) -> signs.Use:
        assigned = self._is_subject(key) and len(self.symbols) == len(self.subjects) == 1
        result = bare_number(self.sides[-1])
        directed = (
            self._is_subject(key) and self.claim.qualifiers and not (result and result[0] < 0)
        )
        terms = (lone(side) for side in self.sides)
        triangle = all(term and isinstance(term[1], Factors) and term[1].below for term in terms)
        outright = assigned and len(self.sides) == 2 and bool(result)
        return signs.Use(assigned, outright, bool(directed) or triangle)

    def _meaning(self, symbol: Symbol) -> Meaning:
        subject, alone = self._is_subject(symbol.key), len(self.symbols) == 1
        if self.claim.locates:
            return Meaning()
        bound = self.student.bound.get(symbol.key)
        if bound and alone and self.claim.measured_from and self.student.has_found(bound):
            bound = None  # Their earlier value may have been measured from elsewhere.
        if bound and not (alone and self._may_rename(symbol, bound)):
            return Meaning((bound, *self._besides(symbol, bound)), firm=True)
        if any(isinstance(n, Applied) and n.takes_angle and n.of is symbol for n in self._nodes):
            symbol = replace(symbol, mentions=(Mention("angle"),))
        if symbol.argument and not (
            isinstance(symbol.argument, Symbol) and is_variable(symbol.argument)
        ):
            meaning = self.meanings.at_argument(symbol, self.letters)
        else:
            meaning = self.meanings.of(symbol, subject, self._positions(symbol))
        noughts = [*self._sums(symbol), *self._closing(symbol)] if subject else []
        found = self._fitting([*meaning.quantities, *noughts])
        # "A = 53.1°" is no reaction, whereas a moment in kN only has the wrong unit.
        given = self.unit.dimension if self.unit and alone else None
        misfit = given in ("length", "angle") and all(q.dimension != given for q in found)
        return Meaning((bound, *found) if bound else found, meaning.firm and not misfit)

    def _may_rename(self, symbol: Symbol, bound: Quantity) -> bool:
        """A name that has had its value may be taken for something new."""
        settled = self.student.has_given(bound) and bound.kind != "reaction"
        free = bound.dimension == "angle" or is_variable(symbol)
        return free or (settled and self._is_subject(symbol.key))

    def _besides(self, symbol: Symbol, bound: Quantity) -> Sequence[Quantity]:
        if is_variable(symbol):
            return self.meanings.of(symbol, self._is_subject(symbol.key)).quantities
        if bound.dimension == "angle" and not self.student.has_found(bound):
            # Which angle a wrong one was meant to be is anyone's guess.
            return [replace(angle, key=bound.key) for angle in self.facts.givens.angles[:8]]
        return ()

    def _positions(self, symbol: Symbol) -> list[Value]:
        """Where an M or V with no place may be: at their x, or at a distance that the line uses."""
        if not any(m.kind in ("shear", "moment") and len(m.place) != 1 for m in symbol.mentions):
            return []
        found: list[Value] = [self.student.position] if self.student.position else []
        numbers = [node for node in self._nodes if isinstance(node, Number)][:-1]
        for number in numbers[:12] if self.facts.problem.kind == "beam" else ():
            found.append((number.size, number.last_place / 2 if number.last_place < 0.1 else 0.0))
        return list(dict.fromkeys(found))

    def _sums(self, symbol: Symbol) -> list[Quantity]:
        """M_A and Fy, written for ΣM_A and ΣF_y."""
        context, about = self.student.context, symbol.moment_point
        if not (about or symbol.key in ("fx", "fy", "fh", "fv")):
            return []
        if about and context.topic in ("moment", "peak"):
            return []
        found = [_NOTHING] if len(self.symbols) > 1 else []
        if about and (context.axis == "m" or self.facts.problem.kind in ("truss", "pinned-frame")):
            found += self.facts.givens.moments(about)[:3]
        return found

    def _closing(self, symbol: Symbol) -> list[Quantity]:
        """V_C = −36.5 + 36.5 = 0 closes the shear diagram at the end of a beam."""
        curves = self.facts.structure.diagrams.curves if self.facts.problem.kind == "beam" else ()
        if not curves or len(self.sides) < 3 or not is_zero(self.sides[-1]):
            return []
        ends = {curves[0].start: curves[0].at("shear", 0)}
        ends[curves[-1].end] = curves[-1].at("shear", curves[-1].length)
        shears = [ends.get(m.place[0], 0) for m in symbol.mentions if m.kind == "shear" and m.place]
        sizes = [node.size for node in self._nodes if isinstance(node, Number) and node.size]
        closes = any(math.isclose(abs(v), size, rel_tol=0.01) for v in shears for size in sizes)
        return [_NOTHING] * closes

    def _fitting(self, quantities: list[Quantity]) -> tuple[Quantity, ...]:
        """Those that the claim's unit and direction suit, if any do."""
        if self.unit and len(self.symbols) == 1:
            quantities = [q for q in quantities if q.dimension == self.unit.dimension] or quantities
        if (origin := self.claim.measured_from) and len(self.symbols) == len(self.subjects) == 1:
            there = [q for q in quantities if q.kind != "position" or q.point == origin]
            quantities = there or quantities
        if self.claim.qualifiers and self.student.context.topic != "shear":
            quantities = [q for q in quantities if self.sense_of(q) is not None] or quantities
        return tuple(quantities)

    def _options(self, key: str, meaning: Meaning) -> list[Option]:
        found: list[Option] = []
        for quantity in meaning.quantities:
            error = quantity.error + self.facts.floor * abs(quantity.value)
            if quantity.dimension == "angle":
                # A sine that is written down may be of the angle as read from a table.
                in_table = len(self.symbols) == 1 and not self.subjects
                error = _TABLE_STEP if in_table else _TABLE_STEP / 10
            option = Option(quantity, 1, quantity.value, error + self.student.drift_of(quantity))
            strict = quantity.key in self.setting.strict
            allowed = signs.allowed(
                self.symbols[key], quantity, self.uses[key], self.student, strict
            )
            found += map(option.signed, allowed)
        return found

    def solutions(self, link: Link) -> list[Choice]:
        """Every choice of meanings and signs that makes a link true."""
        if not link.symbols:
            return [{}] if link.holds({}) else []
        curves = self.facts.structure.diagrams.curves
        if curves and is_identity(link, self.options, curves[0].length):
            return [{}]
        if self.holds_as_function(link, self.meanings):
            return [{}]
        if self.function_in(link):
            return self._at_their_position(link)
        free = [key for key in link.symbols if not self.options[key]]
        if curves and len(free) == 1 and variables_in(link) and self._is_height(link, free[0]):
            return [{}]
        found = [] if free else link.solutions(self.options)
        loose = [key for key in link.symbols if key in self.loose]
        # "RA = whatever" says nothing of RA.
        empty = isinstance(link.right, Symbol) and [link.right.key] == free and not link.numbers
        return found or (self._by_value(link, loose[0]) if len(loose) == 1 and not empty else [])

    def holds_firmly(self, link: Link) -> bool:
        """Without the latitude given to a name of unknown meaning."""
        if self.function_in(link):
            return self.holds_as_function(link, self.meanings)
        return bool(link.solutions(self.options))

    def function_in(self, link: Link) -> Function | None:
        """Of a link that gives V or M in terms of x."""
        return Function.within(link, self.meanings) if variables_in(link) else None

    def holds_as_function(self, link: Link, meanings: Meanings) -> bool:
        function = Function.within(link, meanings)
        return bool(function and function.holds(self.options))

    def _is_height(self, link: Link, key: str) -> bool:
        """The h of h/x = 5/4: how deep a load is at x, or how much it has grown."""
        symbol = link.symbols[key]
        return not is_variable(symbol) and any(
            Function(link, symbol, kind, self.meanings).holds(self.options)
            for kind in ("intensity", "rise")
        )

    def _at_their_position(self, link: Link) -> list[Choice]:
        """M = 27x − 5x², after x has been found, is one value and not a function."""
        if any(symbol.argument for symbol in link.symbols.values()):
            return []
        bound, options = self.student.bound, self.options
        own = {k: [o for o in options[k] if o.quantity is bound.get(k)] for k in variables_in(link)}
        return link.solutions(options | own)

    def _by_value(self, link: Link, key: str) -> list[Choice]:
        """A name of the student's own is whatever has the value that they give it."""
        symbol, number = link.symbols[key], bare_number(link.right)
        dimension = self.unit.dimension if self.unit and self._is_subject(key) else None
        if is_variable(symbol) and self.meanings.sections.curves():
            dimension = "length"
        if self.uses[key].outright and number and number[1].last_place >= 1:
            # A bare whole number, taken as rounded, would be near something or other.
            link = link.with_numbers({number[1]: (number[1].size, 0.0)})
        start = Quantity("name", "", dimension or "force", 1.0)
        misnamed = symbol.looks_like_a_force and not self.options[key]
        for others in islice(link.choices(self.options, without=key), 16):
            value, error = link.solved_for(key, start, others) or (math.nan, 0.0)
            match = self.facts.recognise(abs(value), error, dimension, only_results=misnamed)
            if match and (match.value or not misnamed):
                family: Family = "size" if match.family == "size" else "free"
                true = math.copysign(match.value, value)
                own = Quantity(f"name.{key}", match.label, match.dimension, true, family)
                return [others | {key: Option(own, 1, true, error)}]
        return []

    def narrow(self, solutions: list[Choice]) -> None:
        """Keeps to the meanings that a true link has left."""
        for key in solutions[0]:
            self.options[key] = list(dict.fromkeys(solution[key] for solution in solutions))
            self.loose.discard(key)
