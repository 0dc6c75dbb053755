"""Which quantities a name may stand for, here."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from worked.checking.judging.sections import FAMILIES, Meaning, Sections
from worked.checking.judging.student import Student
from worked.checking.reading.formula import Scope, Symbol, Value, bare_number, evaluate, symbols_in
from worked.checking.reading.mentions import Kind, Mention, Place
from worked.checking.truth.diagrams import Diagrams
from worked.checking.truth.facts import Facts
from worked.checking.truth.givens import given
from worked.checking.truth.quantity import Quantity

_INTERNAL_TOPICS = ("shear", "moment", "peak")
_MOST_GUESSES = 60


class Meanings:
    def __init__(
        self,
        facts: Facts,
        student: Student,
        directions: Sequence[str] = (),
        diagrams: Diagrams | None = None,
    ) -> None:
        """`directions` are the claim's qualifiers; `diagrams` replace the true ones."""
        self.facts, self.student, self.directions = facts, student, directions
        self.structure, self.context, self.kind = (
            facts.structure,
            student.context,
            facts.problem.kind,
        )
        self.sections = Sections(self.structure, diagrams or self.structure.diagrams, self.context)

    def of(self, symbol: Symbol, alone: bool, positions: Sequence[Value] = ()) -> Meaning:
        """`alone` says that the name is the whole of one side. An unplaced M or V may be at any
        of the `positions`."""
        symbol = self._under_heading(symbol) if alone else symbol
        found = [self._of_mention(mention, alone, positions) for mention in symbol.mentions]
        if self.context.topic in _INTERNAL_TOPICS and alone:
            found.sort(key=lambda m: not any(q.family in ("shear", "moment") for q in m.quantities))
        quantities = [quantity for meaning in found for quantity in meaning.quantities]
        if parameter := self.facts.parameters.get(symbol.text):
            quantities.append(parameter)
        numbered = any(mention.numbered for mention in symbol.mentions)
        if self.kind == "beam" and (self.context.alone or numbered):
            quantities += self._under_each_load(symbol)
        if self.kind == "beam" and alone:
            quantities += self._for_a_load(symbol)
        guessed = numbered or any(mention.vague for mention in symbol.mentions)
        firm = any(meaning.firm and meaning.quantities for meaning in found) and not guessed
        return Meaning(_distinct(quantities), firm)

    def _under_heading(self, symbol: Symbol) -> Symbol:
        """Under "Bending moments", B = 82.5 is the moment at B."""
        bare = next((mention for mention in symbol.mentions if mention.bare), None)
        topic = self.context.topic
        if not bare or topic not in _INTERNAL_TOPICS or self.kind not in ("beam", "frame"):
            return symbol
        kinds: list[Kind] = ["shear", "moment"] if topic == "shear" else ["moment", "shear"]
        kinds += ["reaction", "load"]
        there = (Mention(kind, bare.place, detail=bare.detail, worded=True) for kind in kinds)
        return replace(symbol, mentions=tuple(there))

    def at_argument(self, symbol: Symbol, letters: Mapping[str, Value]) -> Meaning:
        """M(3), or V(L/2)."""
        argument = symbol.argument
        family = next((FAMILIES[m.kind] for m in symbol.mentions if m.kind in FAMILIES), None)
        if not family or not argument or any(s.key not in letters for s in symbols_in(argument)):
            return Meaning(self.of(symbol, True).quantities)
        x, number = evaluate(argument, Scope(letters, {}))[0], bare_number(argument)
        error = number[1].last_place / 2 if number and number[1].last_place < 1 else 0.0
        found = list(self.sections.at_distance(family, x, error))
        # M_2(1.5) may be measured from the start of its own stretch.
        local = [c for c in self.sections.curves() if len(symbol.text) > 1 and 0 <= x <= c.length]
        found += [self.sections.at(family, curve, x, error) for curve in local]
        return Meaning(tuple(found), firm=bool(found) and self.kind == "beam")

    def _under_each_load(self, symbol: Symbol) -> Iterator[Quantity]:
        for index, facts in enumerate(self.facts.parts):
            meanings = Meanings(facts, self.student)
            for mention in symbol.mentions:
                for q in meanings._of_mention(mention, True, ()).quantities:
                    yield replace(q, key=f"part.{index}.{q.key}", point="", section=None)

    def _for_a_load(self, symbol: Symbol) -> Iterator[Quantity]:
        """On the way to the reactions, V_B may be the load at B, and M_B that load's moment."""
        supports = self.structure.supports
        if self._is_past_the_reactions() or len(supports) < 2:
            return
        named = [m for m in symbol.mentions if not (m.detail or m.worded) and len(m.place) == 1]
        for mention, load in product(named, self.facts.givens.loads):
            if load.place != mention.place or load.place[0] in supports:
                continue
            label = f"the load at {load.place[0]}"
            if mention.kind == "shear" and load.way:
                yield given(label, "force", load.size * load.way[1], *load.place)
            elif mention.kind == "moment":
                for support in supports:
                    moment = load.moment(self.structure.points[support])
                    yield given(f"the moment of {label} about {support}", "moment", moment)

    def _of_mention(self, mention: Mention, alone: bool, positions: Sequence[Value]) -> Meaning:
        match mention.kind:
            case "reaction" if len(mention.place) > 1:
                return self._bar(replace(mention, kind="force"))
            case "reaction":
                return self._reaction(mention) if mention.place else self._by_number(mention)
            case "force" if self.kind in ("truss", "pinned-frame"):
                return self._bar(mention)
            case "shear" if self._is_reaction_instead(mention, alone):
                return Meaning()
            case "force" | "end" if mention.axis:
                return Meaning(self._ends(mention.place, mention.axis), mention.kind == "end")
            case "shear" | "moment" if alone and (section := self._section_for(mention)):
                return self._at_their_section(mention, section)
            case "force" | "shear" | "moment":
                return self.sections.of(mention, positions)
            case "position":
                places = tuple(q for q in self.sections.positions() if q.value or alone)
                solved_for = self.facts.givens.has_spread_load and not alone
                return Meaning(
                    places, solved_for or self.context.topic in ("peak", "contraflexure")
                )
            case "load" if mention.detail == "total":
                # Later on, it may be the load to one side of a section.
                early = not self.student.has_reactions
                whole = early and self.context.body in ("", "whole") and not self.context.member
                return Meaning((self.facts.givens.total, *self.facts.givens.forces), firm=whole)
            case "angle":
                givens = self.facts.givens
                return Meaning(tuple(givens.angles[:_MOST_GUESSES]), firm=bool(givens.inclines))
        return Meaning(tuple(self._given(mention)))

    def _section_for(self, mention: Mention) -> Value | None:
        bare = not (mention.place or mention.detail)
        return self.student.section if self.kind == "beam" and bare else None

    def _at_their_section(self, mention: Mention, position: Value) -> Meaning:
        """Before the reactions are found, "at x = 4, M = 256" may be the moment of a load."""
        meaning, givens = self.sections.located(mention, position), self.facts.givens
        if self._is_past_the_reactions():
            return meaning
        moments = (q for support in self.structure.supports for q in givens.moments(support))
        loads = moments if mention.kind == "moment" else givens.forces
        return Meaning((*meaning.quantities, *loads), meaning.firm)

    def _is_past_the_reactions(self) -> bool:
        return self.student.has_reactions or self.context.topic in _INTERNAL_TOPICS

    def _given(self, mention: Mention) -> Sequence[Quantity]:
        givens, place, points = self.facts.givens, mention.place, self.structure.points
        match mention.kind:
            case "load" if len(place) == 1 and place[0] in self.structure.supports:
                loads = [q for q in givens.forces if q.member == place]
                return [*loads, *givens.net_at(place[0])] if loads else []
            case "load" if place:
                run, least = self.structure.run_through(place), min(len(place), 2)
                return [q for q in givens.forces if len(q.member) >= least and set(q.member) <= run]
            case "load":
                return givens.forces
            case "intensity":
                return givens.intensities
            case "length" if len(place) > 1:
                length = math.dist(points[place[0]], points[place[-1]])
                return [given(f"the length of {''.join(place)}", "length", length)]
            case "length":
                return givens.lengths[::-1][:_MOST_GUESSES]
            case "count":
                return givens.counts
        return ()

    def _reaction(self, mention: Mention) -> Meaning:
        """Also the force at a pin, at a hinge, or across a joint of a frame."""
        (point,) = mention.place
        pinned = point in (*self.structure.supports, *self.facts.problem.hinges)
        kinds = ["reaction", "pin"]
        if point not in self.structure.supports and (pinned or self.kind == "frame"):
            kinds.append("end")
        families = {"": ("x", "y", "resultant"), "m": ("couple",)}.get(
            mention.axis, (mention.axis,)
        )
        here = self.structure.at.get(point, ())
        found = self._on_member(
            [q for q in here if q.kind in kinds and q.family in families], mention
        )
        if not mention.axis:
            found = self._likeliest_first(found, point)
        return Meaning(tuple(found), firm=pinned or self.kind != "frame")

    def _on_member(self, found: list[Quantity], mention: Mention) -> list[Quantity]:
        """A pin's force is on the member in hand, or on one where the name was used before."""
        on = set(mention.on or self.context.member)
        if not on or not any(on <= set(quantity.member) for quantity in found):
            return found
        used = set() if mention.on else {*self.student.stated, *(k for _, k in self.student.held)}
        return [q for q in found if not q.member or on <= set(q.member) or q.key in used]

    def _likeliest_first(self, found: list[Quantity], point: str) -> list[Quantity]:
        """R_A, with no direction in its name, is horizontal only if something says so."""
        sideways = self.context.axis == "x" or {"left", "right"} & set(self.directions)
        if not sideways and any(q.family == "y" and q.value for q in found):
            found = [quantity for quantity in found if quantity.family != "x"]
        roller = any(s.at == point and s.line for s in self.facts.problem.supports)
        first = "resultant" if roller else "y"
        return sorted([q for q in found if q.value] or found, key=lambda q: q.family != first)

    def _by_number(self, mention: Mention) -> Meaning:
        """R1, R_left, H."""
        supports, every = self.structure.supports, self.structure.quantities
        sides = {"left": 1, "right": len(supports)}
        index = int(mention.detail) if mention.detail.isdecimal() else sides.get(mention.detail, 0)
        named = supports[index - 1 : index] if index else []
        order = named if mention.detail in sides else [*named, *supports]
        keys = (
            f"reaction.{p}.{part}" for part in mention.axis or ("y", "size", "x") for p in order
        )
        taken = self.student.bound.values() if index else ()
        found = [q for k in keys if (q := every.get(k)) and (q not in taken or q.point in named)]
        firm = bool(named) and self.context.topic not in _INTERNAL_TOPICS
        return Meaning(tuple([q for q in found if q.value] or found), firm)

    def _is_reaction_instead(self, mention: Mention, alone: bool) -> bool:
        """V_A at a support is the shear only once the reaction is out of the way."""
        reaction = self.structure.quantities.get(f"reaction.{'-'.join(mention.place)}.y")
        if not reaction or mention.detail or mention.worded or mention.numbered:
            return False
        student = self.student
        earlier = student.has_found(reaction) and student.stated[reaction.key].line < student.line
        return not (self.context.topic in _INTERNAL_TOPICS or (earlier and alone))

    def _bar(self, mention: Mention) -> Meaning:
        place, bars = mention.place if len(mention.place) > 1 else mention.on, self.structure.bars
        if not place:
            return Meaning(() if mention.place else tuple(bars.values())[:_MOST_GUESSES])
        if bar := bars.get(frozenset((place[0], place[-1]))):
            if mention.detail == "per length":
                return Meaning((self.facts.givens.coefficient(bar),), firm=True)
            component = self.facts.givens.components
            meant = component(bar, mention.axis) if mention.axis else bar
            # Of a level chord, V_CE is more likely the shear in its panel.
            return Meaning(
                (meant,), firm=not (mention.axis == "y" and bar.value and not meant.value)
            )
        # A bent link's force is the force at either of its pins.
        pins = (q for point in place for q in self.structure.at.get(point, ()) if q.kind == "pin")
        family = mention.axis or "resultant"
        on = [
            replace(q, family="free")
            for q in pins
            if set(place) <= set(q.member) and q.family == family
        ]
        return Meaning((*on, *(() if mention.axis else self.sections.of(mention).quantities)))

    def _ends(self, place: Place, axis: str) -> tuple[Quantity, ...]:
        curves = self.sections.curves(place) if self.kind != "beam" else []
        keys = (f"end.{c.start}-{c.end}.{point}.{axis}" for point in place for c in curves)
        return tuple(filter(None, map(self.structure.quantities.get, keys)))


def _distinct(quantities: Iterable[Quantity]) -> tuple[Quantity, ...]:
    found: dict[tuple[str, float], Quantity] = {}
    for quantity in quantities:
        found.setdefault((quantity.family, float(f"{quantity.value:.10g}")), quantity)
    return tuple(found.values())
