"""A solution in progress: what is known so far, what it is called, and the steps taken."""

from dataclasses import dataclass, field
from typing import Any

from sympy import Expr

from worked.exact.numbers import sign
from worked.methods.naming import Naming
from worked.statics.bodies import Bodies
from worked.statics.free_body import Action
from worked.statics.proportions import Proportions
from worked.statics.solution import Forces
from worked.trace.conventions import Conventions
from worked.trace.expression import Name
from worked.trace.sketch import Drawing
from worked.trace.steps import Entry, Line, Phrase, Stage, Step, phrase


@dataclass
class OpenStage:
    title: Phrase
    level: int
    aside: list[Drawing]
    entries: list[Entry] = field(default_factory=list)


class Working:
    def __init__(self, forces: Forces, conventions: Conventions) -> None:
        self.forces = forces
        self.problem = forces.problem
        self.conventions = conventions
        self.bodies = Bodies(self.problem)
        self.proportions = Proportions(self.problem)
        self.naming = Naming(self.problem, conventions)
        self.known: dict[str, Expr] = {}
        """What the route has found: right, up, anticlockwise and tension are positive."""
        self.truth = dict(forces.values)
        """From the matrix. It tells a teacher which way to draw an arrow, and is never printed."""
        self.asked = {f"force.{member.key}" for member in self.problem.find}
        self.senses: dict[str, int] = {}
        self.fresh: set[str] = set()
        """Found since the last free body was drawn, so still drawn the way it was assumed."""
        self.summed: set[Action] = set()
        """Distributed loads whose resultants have been worked out."""
        self.spent: set[tuple[str, str]] = set()
        """The equations used, as (body, kind). Any other is a true check."""
        self.carrying = False
        self.equations = 0
        self.sections = 0
        self.leaned_on_proportions = False
        self._said: set[str] = set()
        self._stages: list[OpenStage] = []

    def sense(self, key: str) -> int:
        """1 if the unknown's name stands for its value, −1 if for the opposite."""
        if key not in self.senses:
            if (
                self.conventions.inspection
                and not self.carrying
                and self.is_certain(self.truth[key])
            ):
                self.senses[key] = sign(self.truth[key]) or 1
            elif key.startswith("force."):
                self.senses[key] = 1 if self.conventions.members == "tension" else -1
            else:
                self.senses[key] = self.conventions.turn if key.endswith(".m") else 1
        return self.senses[key]

    def name(self, key: str) -> Name:
        base, sub = self.naming.of(key)
        return Name(base, sub, self.sense(key) * self.truth[key])

    def unit(self, key: str) -> str:
        return self.problem.units.moment if key.endswith(".m") else self.problem.units.force

    def learn(self, key: str, value: Expr) -> None:
        self.known[key] = value
        self.fresh.add(key)

    def is_certain(self, value: Expr) -> bool:
        """Whether the sheet may state the value's sign."""
        if self.proportions.settle(value):
            return True
        stated = {letter.name for letter in value.free_symbols} <= self.problem.stated
        self.leaned_on_proportions |= stated
        return stated

    def stage(self, title: Phrase, *aside: Drawing, level: int = 1) -> None:
        self._stages.append(OpenStage(title, level, list(aside)))
        self.fresh.clear()

    @property
    def current(self) -> OpenStage:
        return self._stages[-1]

    def add(self, entry: Entry) -> None:
        self.current.entries.append(entry)

    def say(self, key: str, /, **args: Any) -> None:
        self.add(phrase(key, **args))

    def step(
        self,
        kind: str,
        *items: Phrase | Line,
        finds: tuple[str, ...] = (),
        body: str = "",
        equation: str = "",
    ) -> None:
        self.add(Step(kind, items, finds, body, equation))

    def once(self, what: str) -> bool:
        """True the first time only, for what need not be said again."""
        first = what not in self._said
        self._said.add(what)
        return first

    def next_equation(self) -> int:
        self.equations += 1
        return self.equations

    def adopt(self, other: "Working", title: Phrase) -> None:
        """Takes another working's stages as lesser ones, the first under this title."""
        other._stages[0].title = title
        for stage in other._stages:
            stage.level = 2
        self._stages += other._stages

    @property
    def stages(self) -> list[Stage]:
        return [Stage(s.title, tuple(s.entries), s.level, tuple(s.aside)) for s in self._stages]


class RouteError(Exception):
    """A route disagrees with the matrix solution or cannot finish. Nothing may be printed."""
