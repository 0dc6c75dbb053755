"""A trace: the stages of a solution and their numbered steps, exact and not yet worded."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from sympy import Expr

from worked.trace.expression import Node
from worked.trace.sketch import Drawing


@dataclass(frozen=True)
class Phrase:
    """Something to say. A style holds the words for its key."""

    key: str
    args: Mapping[str, Any] = field(default_factory=dict)
    """Text, numbers, flags, expressions, phrases, and tuples of these."""


def phrase(key: str, /, **args: Any) -> Phrase:
    return Phrase(key, args)


@dataclass(frozen=True)
class Result:
    """What a line has found."""

    kind: Literal["member", "force", "internal"]
    name: Node
    value: Expr
    """Signed as its name is."""
    unit: str
    sense: str
    """What is so: "tension", "up", "clockwise", "sagging"…; empty for zero."""
    certain: bool = True
    """False when letters leave the sign open. `sense` is then what a positive value means."""
    label: str = ""
    """Of a member."""
    asked: bool = True
    angle: Node | None = None
    """With the horizontal, of a sloping force."""


@dataclass(frozen=True)
class Line:
    maths: Node
    role: Literal["letters", "substitution", "reduced", "result"] = "substitution"
    lead: Phrase | None = None
    tail: Phrase | None = None
    result: Result | None = None
    after: Phrase | None = None
    """Words that run on from the last value: "from A"."""
    printed: bool = True
    """False for what is only recorded, as a terse style records the equation in letters."""


@dataclass(frozen=True)
class Step:
    kind: str
    items: tuple[Phrase | Line, ...]
    finds: tuple[str, ...] = ()
    body: str = ""
    equation: str = ""
    number: int = 0


@dataclass(frozen=True)
class Listing:
    """A table. A cell is text, an expression or a phrase."""

    head: tuple[Phrase, ...]
    rows: tuple[tuple[Any, ...], ...]
    align: str
    narrow: bool = False
    """Whether it would fit beside a figure, or beside its own second half."""


@dataclass(frozen=True)
class Picture:
    drawing: Drawing
    caption: Phrase | None = None
    small: bool = False


Entry = Step | Phrase | Listing | Picture


@dataclass(frozen=True)
class Stage:
    title: Phrase
    entries: tuple[Entry, ...]
    level: int = 1
    aside: tuple[Drawing, ...] = ()
    """The free body that the stage works on, to be set beside it if there is room."""
    case: str | None = None
    """None when the problem has no cases, or they share this stage."""

    @property
    def steps(self) -> Iterator[Step]:
        return (entry for entry in self.entries if isinstance(entry, Step))


@dataclass(frozen=True)
class Trace:
    stages: tuple[Stage, ...]

    @property
    def steps(self) -> Iterator[Step]:
        return (step for stage in self.stages for step in stage.steps)
