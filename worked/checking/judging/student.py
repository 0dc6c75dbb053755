"""What the lines so far have settled: the student's place, conventions, names and values."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from worked.checking.judging.link import Link, Option
from worked.checking.reading.formula import Formula, Value
from worked.checking.reading.headings import Heading
from worked.checking.reading.mentions import Place
from worked.checking.truth.quantity import Quantity

ROUND_FIGURE_DRIFT = 0.03
"""How far a round figure may be from what it stands for, as a share of itself."""
_MOST_FIGURES = 400
_MOST_EQUATIONS = 10


@dataclass(frozen=True)
class Context:
    """The headings in force. See `Heading`."""

    body: str = ""
    member: Place = ()
    points: tuple[str, ...] = ()
    side: str = ""
    axis: str = ""
    about: str = ""
    announced: int = 0
    """For how many more lines, with this one, the axis is fresh."""
    topic: str = ""
    span: tuple[Formula, Formula] | None = None
    ranged: bool = False
    """The span comes from a heading, and so holds until more words come."""
    alone: bool = False
    pointed: bool = False
    """The place comes from this very line or from a short heading, and not from passing prose."""
    lasting: bool = False
    """It comes from a heading, and so holds for the lines after it."""
    sought: str = ""

    @property
    def joint(self) -> str:
        return self.points[0] if self.body == "joint" and len(self.points) == 1 else ""

    def under(self, heading: Heading, has_claims: bool) -> "Context":
        now: dict[str, Any] = {"pointed": self.pointed and self.lasting}
        now["announced"] = 2 if heading.axis else max(self.announced - 1, 0)
        if heading.body or heading.points:
            now |= {
                "body": heading.body,
                "points": heading.points,
                "side": heading.side,
                "axis": "",
            }
            now |= {"pointed": has_claims or heading.brief, "lasting": not has_claims}
            now["member"] = self.member if heading.body in ("", "joint") else ()
        if heading.member:
            now |= {"member": heading.member, "points": heading.points}
            now |= {} if heading.points else {"pointed": has_claims, "lasting": False}
        if heading.axis:
            now |= {"axis": heading.axis, "about": heading.about}
        if heading.topic and heading.topic != self.topic:
            now["topic"] = heading.topic
            now["pointed"] &= bool(heading.points) or has_claims
        if heading.span or heading.worded or not (has_claims and self.ranged):
            now |= {"span": heading.span, "ranged": not has_claims}
        return replace(self, alone=self.alone or heading.alone, sought=heading.sought, **now)


@dataclass(frozen=True)
class Stated:
    """The student's own value of a quantity."""

    values: tuple[float, ...]
    """With the sign that the answers use: two, while the student's convention is not known."""
    error: float
    line: int
    origin: int | None = None
    """The line whose mistake makes it untrue."""
    given: bool = True
    """Written out, and not just implied by an equation."""


@dataclass(frozen=True)
class Written:
    """An earlier equation, true or not."""

    link: Link
    meant: dict[str, Quantity]
    line: int
    origin: int | None


@dataclass
class Student:
    line: int = 0
    context: Context = Context()
    declared: dict[str, int] = field(default_factory=dict)
    """The sense that they said is positive, by family."""
    conventions: dict[str, frozenset[int]] = field(default_factory=dict)
    """What still fits their values of a family: 1 as the answers, −1 the reverse, 0 sizes."""
    held: dict[tuple[str, str], tuple[int, int]] = field(default_factory=dict)
    """By name and quantity: the sign that they took, or 0 for either, and on which line."""
    bound: dict[str, Quantity] = field(default_factory=dict)
    """Names of their own."""
    stated: dict[str, Stated] = field(default_factory=dict)
    drift: dict[float, float] = field(default_factory=dict)
    """Their rounded figures, and the true size of each."""
    mistaken: dict[float, tuple[tuple[float, ...], int]] = field(default_factory=dict)
    """Their untrue figures: what should stand in the place of each, and the line at fault."""
    equations: tuple[Written, ...] = ()
    last: tuple[Formula | None, ...] = ()
    """The sides that a line beginning with "=" goes on from."""
    last_origin: int | None = None
    position: Value | None = None
    """Their latest x."""
    located: int = 0
    """The last line that chose a section, as "at x = 2, M = 63" does."""
    functions: tuple[Written, ...] = ()
    """Their untrue V(x) and M(x)."""

    def copy(self) -> "Student":
        tables: dict[str, Any] = {k: dict(v) for k, v in vars(self).items() if isinstance(v, dict)}
        return replace(self, **tables)

    def read(self, heading: Heading, has_claims: bool) -> None:
        self.context = self.context.under(heading, has_claims)
        for family, sign in heading.positive.items():
            self.declared[family] = sign
            self.conventions[family] = frozenset((sign,))

    def has_given(self, quantity: Quantity) -> bool:
        stated = self.stated.get(quantity.key)
        return bool(stated and stated.given)

    def has_found(self, quantity: Quantity) -> bool:
        return self.has_given(quantity) and not self.stated[quantity.key].origin

    def drift_of(self, quantity: Quantity) -> float:
        """How far their own rounded value is from the truth."""
        stated = self.stated.get(quantity.key)
        if not stated or stated.origin:
            return 0.0
        return 1.02 * abs(abs(stated.values[0]) - abs(quantity.value))

    def values_of(self, options: Sequence[Option]) -> list[Option]:
        """The same meanings and signs with their own values, where they have any."""
        return [
            Option(option.quantity, 1, value, stated.error, stated.origin).signed(option.sign)
            for option in options
            if (stated := self.stated.get(option.quantity.key))
            for value in stated.values
        ]

    def remember(self, equation: Written) -> None:
        self.equations = (*self.equations[1 - _MOST_EQUATIONS :], equation)

    def note_drift(self, size: float, true: float) -> None:
        # A 3 that once stood for 2.7 must not loosen every later 3.
        most = ROUND_FIGURE_DRIFT * size if size in range(10) else math.inf
        if 1e-9 * size < abs(size - abs(true)) < most:
            _put(self.drift, float(f"{size:.12g}"), abs(true))

    def note_mistaken(self, size: float, instead: tuple[float, ...], origin: int) -> None:
        """Also under the shorter forms in which the figure may come back."""
        shorter = {round(size, places) for places in range(5)} | {float(f"{size:.3g}")}
        for form in shorter | {size}:
            if size and abs(form - size) <= 0.02 * size:
                _put(self.mistaken, form, (instead, origin))

    @property
    def section(self) -> Value | None:
        """The x that this very line chose."""
        return self.position if self.located == self.line else None

    @property
    def has_reactions(self) -> bool:
        return any(key.startswith("reaction") for key in self.stated)

    @property
    def has_erred(self) -> bool:
        return any(stated.origin for stated in self.stated.values())


def slot(name: str, quantity: Quantity) -> tuple[str, str]:
    """Where a name's sign is held. F_AB and F_BA are one name."""
    return "".join(sorted(name)), quantity.key


def _put(figures: dict[float, Any], size: float, value: Any) -> None:
    figures.pop(size, None)
    figures[size] = value
    if len(figures) > _MOST_FIGURES:
        del figures[next(iter(figures))]
