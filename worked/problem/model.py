"""A problem as the engine sees it: frozen, exact, and in the problem's own units."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal

from sympy import Expr

from worked.errors import Fault, Refusal
from worked.exact.geometry import Direction, Vec
from worked.exact.numbers import Letter

Kind = Literal["truss", "beam", "frame", "pinned-frame"]
Method = Literal["joints", "sections", "equilibrium", "superposition"]


@dataclass(frozen=True)
class Units:
    force: str = "kN"
    length: str = "m"

    @property
    def moment(self) -> str:
        return f"{self.force}·{self.length}"

    @property
    def intensity(self) -> str:
        return f"{self.force}/{self.length}"


@dataclass(frozen=True)
class Member:
    """The chain of points that a member passes through, in the order written."""

    points: tuple[str, ...]

    @property
    def key(self) -> str:
        return "-".join(self.points)

    @property
    def label(self) -> str:
        return label_of(self.points)

    @property
    def stretches(self) -> tuple[tuple[str, str], ...]:
        return tuple(pairwise(self.points))


def label_of(points: tuple[str, ...]) -> str:
    """AB and L0U1, but 1-2 and AA-B, which would be misread run together."""
    plain = all(p[0].isalpha() and (len(p) == 1 or p[1:].isdigit()) for p in points)
    return ("" if plain else "-").join(points)


@dataclass(frozen=True)
class Support:
    at: str
    kind: Literal["pin", "roller", "fixed"]
    line: Direction | None = None
    """A roller's line of reaction, pointing upwards, or to the right if level."""


@dataclass(frozen=True)
class PointLoad:
    at: str
    size: Expr
    """Positive: a negative size as written has already reversed the direction."""
    direction: Direction


@dataclass(frozen=True)
class Couple:
    at: str
    size: Expr
    """Positive."""
    anticlockwise: bool


@dataclass(frozen=True)
class DistributedLoad:
    path: tuple[str, ...]
    """Every point from one end to the other; each neighbouring pair is a stretch of a member.
    On a beam it runs left to right."""
    start: Expr
    end: Expr
    """Intensities at the two ends of the path. At least one is positive."""
    direction: Direction
    per: Literal["length", "projection"] = "length"


Load = PointLoad | Couple | DistributedLoad


@dataclass(frozen=True)
class Preferences:
    """The instructor's conventions. None leaves the choice to the style."""

    moments: Literal["clockwise", "anticlockwise"] | None = None
    """The positive sense in equations of equilibrium."""
    bending: Literal["sagging", "hogging"] | None = None
    """The positive bending moment; on a portal, sagging is tension inside."""
    diagram: Literal["tension", "compression"] | None = None
    """The side of a member on which its bending moment is drawn."""
    axial: Literal["tension", "compression"] | None = None
    """The positive axial force."""
    reactions: Literal["V_A", "A_y", "R_A", "R_Ay"] | None = None
    figures: int | None = None


@dataclass(frozen=True)
class Problem:
    kind: Kind
    points: Mapping[str, Vec]
    """A beam's are in order from left to right, with y = 0."""
    members: tuple[Member, ...]
    """A beam has one, through all its points."""
    supports: tuple[Support, ...]
    loads: tuple[Load, ...] = ()
    """Never of zero size. With `cases`, the loads that all cases share."""
    cases: Mapping[str, tuple[Load, ...]] = field(default_factory=dict)
    hinges: tuple[str, ...] = ()
    unnamed: frozenset[str] = frozenset()
    """Places on a beam given only as a distance. Each is lent the next free capital letter for
    the sheet, and has no answer keys."""
    units: Units = Units()
    title: str = ""
    statement: str = ""
    style: str | None = None
    method: Method = "equilibrium"
    find: tuple[Member, ...] = ()
    section: tuple[Member, ...] = ()
    functions: bool = False
    """Print V(x) and M(x) for each stretch."""
    letters: tuple[Letter, ...] = ()
    stated: frozenset[str] = frozenset()
    """Letters whose drawing value the author gave, so that it may decide comparisons."""
    parameters: Mapping[str, Expr] = field(default_factory=dict)
    rounding: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """For points typed as rounded decimals (1.732, 6.33): how far x and y may be from what was
    meant."""
    preferences: Preferences = Preferences()
    remarks: Mapping[str, str] = field(default_factory=dict)
    """The instructor's remarks, by step number ("3") or by the answer that the step finds
    ("force.A-B")."""
    tags: tuple[str, ...] = ()
    difficulty: str | None = None
    file: str = "<problem>"
    lines: Mapping[str, int] = field(default_factory=dict)
    """The line of each top-level key, and of "remarks.KEY", for refusals made after loading."""

    def in_case(self, name: str | None = None) -> "Problem":
        """The problem under one case's loads alone: by default the first."""
        if name is None and not self.cases:
            return self
        name = next(iter(self.cases)) if name is None else name
        if name not in self.cases:
            cure = f"Choose from {', '.join(self.cases)}." if self.cases else "It has no cases."
            raise self.refusal("cases", f'There is no case "{name}".', cure)
        return replace(self, loads=self.loads + self.cases[name], cases={})

    def refusal(self, key: str, cause: str, cure: str) -> Refusal:
        return Refusal(Fault(self.file, self.lines.get(key, 1), cause, cure))
