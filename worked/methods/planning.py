"""Works through a set of free bodies, one unknown at a time wherever that can be done."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from worked.exact.numbers import sign
from worked.methods.angles import list_angles
from worked.methods.choosing import Choice, next_choice
from worked.methods.equations import solve_for
from worked.methods.locating import centre_of, locate, named
from worked.methods.simultaneous import solve_together, write_down
from worked.methods.sketching import free_body
from worked.methods.working import RouteError, Working
from worked.statics.elimination import decimal, eliminate
from worked.statics.free_body import Equation, FreeBody
from worked.trace.sketch import Sketch
from worked.trace.steps import Phrase, phrase


@dataclass(frozen=True, eq=False)
class Source:
    """A free body that may be drawn on."""

    body: FreeBody
    title: Phrase
    hinge: str = ""
    """Where set, only moments about this point are taken, so its own force is never sought."""

    def equations(self, working: Working) -> list[Equation]:
        points, body = working.problem.points, self.body
        if self.hinge:
            return [body.moments(points[self.hinge], self.hinge)]
        held = (a.point for a in body.actions if a.size is None and a.key not in working.known)
        centres = dict.fromkeys(filter(None, held)) if body.stretches else {}
        return [*(body.moments(points[p], p) for p in centres), body.forces("x"), body.forces("y")]

    def choice(self, working: Working) -> Choice | None:
        if not self.hinge:
            return next_choice(working, self.body)
        (equation,) = self.equations(working)
        keys = equation.unknowns(working.known)
        return Choice(keys[0], equation) if len(keys) == 1 else None


def take(working: Working, body: FreeBody, choice: Choice) -> None:
    """Writes a chosen equation, first locating its centre, and marking it on the figure."""
    choice = named(working, choice)
    aside = working.current.aside
    if choice.meeting and aside and isinstance(aside[-1], Sketch):
        aside[-1] = replace(aside[-1], centres=(*aside[-1].centres, *centre_of(choice)))
    locate(working, choice)
    solve_for(working, body, choice.equation, choice.key)


class Planner:
    def __init__(
        self, working: Working, sources: Sequence[Source], current: Source | None = None
    ) -> None:
        self.working, self.sources, self.current = working, sources, current
        self.drawn = {current} if current else set()

    def turn_to(self, source: Source) -> None:
        if source is self.current:
            return
        again = source in self.drawn
        if source.body.stretches and not self.working.conventions.inspection:
            # A pin force is assumed rightwards or upwards on the first member to need it.
            for action in source.body.actions:
                if action.role == "pin" and action.direction:
                    self.working.senses.setdefault(
                        action.key, sign(action.direction.slope.x + action.direction.slope.y)
                    )
        title = phrase("title.again", title=source.title) if again else source.title
        figures = [] if again else [free_body(self.working, source.body)]
        self.working.stage(title, *figures, level=2)
        list_angles(self.working, source.body.actions)
        self.current = source
        self.drawn.add(source)

    def exhaust(self, source: Source, plain: bool = False) -> None:
        """All that one body gives outright; if `plain`, without leaving its named points."""
        while choice := source.choice(self.working):
            if plain and (choice.meeting or choice.equation.kind == "along"):
                return
            self.turn_to(source)
            take(self.working, source.body, choice)

    def find(self, wanted: Collection[str], give_up: bool = False) -> None:
        while any(key not in self.working.known for key in wanted):
            options = [(s, c) for s in self.sources if (c := s.choice(self.working))]
            plain = [(s, c) for s, c in options if not c.meeting and c.equation.kind != "along"]
            pair = None if plain else self._pair()
            if pair or not options:
                together = pair or self._all_that_is_left()
                if not together and give_up:
                    return
                if not together:
                    raise RouteError("no equation is left for the remaining unknowns")
                self._together(together)
                continue
            source, choice = min(plain or options, key=lambda option: self._rank(option[0]))
            self.turn_to(source)
            take(self.working, source.body, choice)

    def _rank(self, source: Source) -> tuple[bool, bool, bool, bool, bool]:
        """Stay with the body in hand; else take one that can be finished, loaded if possible."""
        body = source.body
        left = 1 if source.hinge else len(body.unknowns(self.working.known))
        unfinished = left > (3 if body.stretches else 2)
        unloaded = all(action.role != "load" for action in body.actions)
        return (
            source is not self.current,
            unfinished,
            body.name == "whole",
            not body.stretches,
            unloaded,
        )

    def _offered(self) -> list[tuple[Source, Equation]]:
        known = self.working.known
        found = [
            (s, e) for s in self.sources for e in s.equations(self.working) if e.unknowns(known)
        ]
        return sorted(found, key=lambda each: (len(each[1].unknowns(known)), len(each[1].terms)))

    def _pair(self) -> list[tuple[Source, Equation]] | None:
        known = self.working.known
        twos = [each for each in self._offered() if len(each[1].unknowns(known)) == 2]
        for a, b in combinations(twos, 2):
            same = set(a[1].unknowns(known)) == set(b[1].unknowns(known))
            if same and independent(self.working, [a[1], b[1]]):
                return sorted((a, b), key=lambda each: each[0] is not self.current)
        return None

    def _all_that_is_left(self) -> list[tuple[Source, Equation]]:
        """The shortest equations, until some of them settle their own unknowns."""
        known = self.working.known
        chosen: list[tuple[Source, Equation]] = []
        for each in self._offered():
            if independent(self.working, [equation for _, equation in (*chosen, each)]):
                chosen.append(each)
                closed = _closed_set([set(equation.unknowns(known)) for _, equation in chosen])
                if closed:
                    picked = [chosen[index] for index in closed]
                    return sorted(picked, key=lambda pick: self.sources.index(pick[0]))
        return []

    def _together(self, equations: list[tuple[Source, Equation]]) -> None:
        numbered = []
        for source, equation in equations:
            self.turn_to(source)
            numbered.append(write_down(self.working, source.body, equation))
        solve_together(self.working, numbered)


def _closed_set(unknowns: list[set[str]]) -> list[int]:
    """Those left once equations with an unknown to themselves are dropped, if as many as theirs."""
    kept = list(range(len(unknowns)))
    while kept:
        if len(set().union(*(unknowns[index] for index in kept))) == len(kept):
            return kept
        loose = [
            i for i in kept if unknowns[i] - set().union(*(unknowns[k] for k in kept if k != i))
        ]
        if not loose:
            break
        kept.remove(max(loose, key=lambda index: len(unknowns[index])))
    return []


def independent(working: Working, equations: Sequence[Equation]) -> bool:
    keys = list(dict.fromkeys(key for each in equations for key in each.unknowns(working.known)))
    rows = [
        {keys.index(key): decimal(each.coefficients[key]) for key in each.unknowns(working.known)}
        for each in equations
    ]
    return eliminate(rows, len(keys)).rank == len(equations)
