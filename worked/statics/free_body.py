"""One free body for everything: a set of actions, with ΣFx, ΣFy and ΣM about any point.

Each term of an equation remembers its action, its direction factor and its lever arm. Sheets print
from that, figures draw from it, and the checker changes it to name a mistake.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from sympy import Expr

from worked.exact.geometry import Direction, Vec
from worked.exact.numbers import ONE, tidy, total
from worked.statics.loading import Piece


@dataclass(frozen=True)
class Block:
    """The rectangle or triangle of distributed load that a resultant stands for."""

    piece: Piece
    height: Expr
    triangular: bool


@dataclass(frozen=True)
class Action:
    """A force, or a couple when it has no direction."""

    role: Literal["load", "reaction", "member", "pin"]
    key: str
    """"load.2" (by its place among the problem's loads), or the key of an unknown."""
    at: Vec
    point: str | None
    direction: Direction | None
    """The way it acts when positive."""
    size: Expr | None = None
    """Of a load; always positive."""
    anticlockwise: bool = True
    block: Block | None = None
    far: Vec | None = None
    """Another point on its line, where it may as well be resolved: a cut member's far end."""


@dataclass(frozen=True)
class Term:
    """size × share × arm."""

    action: Action
    part: Literal["x", "y", "along", "couple"]
    share: Expr
    """The signed direction factor."""
    arm: Expr | None = None
    """Signed, so that anticlockwise is positive."""
    line: Direction | None = None
    """The sloping line whose cosine (x) or sine (y) is the share, if not the action's own."""

    @cached_property
    def factor(self) -> Expr:
        return self.share if self.arm is None else tidy(self.share * self.arm)


@dataclass(frozen=True)
class Equation:
    """Terms that sum to zero; right, up and anticlockwise are positive."""

    kind: Literal["x", "y", "along", "moment"]
    terms: tuple[Term, ...]
    about: str = ""
    way: Direction | None = None
    """Along which forces are resolved, when that is neither x nor y."""

    @cached_property
    def coefficients(self) -> dict[str, Expr]:
        """Of each unknown that does not cancel."""
        factors = defaultdict(list)
        for term in self.terms:
            if term.action.size is None:
                factors[term.action.key].append(term.factor)
        return {key: c for key, each in factors.items() if (c := total(each)) != 0}

    def unknowns(self, known: Mapping[str, Expr]) -> list[str]:
        return [key for key in self.coefficients if key not in known]

    def constant(self, known: Mapping[str, Expr]) -> Expr:
        """The sum of the loads' terms and of those whose unknown is now known."""
        sizes = ((t, known.get(t.action.key, t.action.size)) for t in self.terms)
        return total(term.factor * size for term, size in sizes if size is not None)


@dataclass(frozen=True)
class FreeBody:
    name: str
    """"whole", "joint:B", "member:A-B-C", "section:a"."""
    actions: tuple[Action, ...]
    points: tuple[str, ...] = ()
    stretches: tuple[tuple[str, str], ...] = ()

    def unknowns(self, known: Mapping[str, Expr]) -> list[str]:
        keys = (a.key for a in self.actions if a.size is None and a.key not in known)
        return list(dict.fromkeys(keys))

    def forces(self, axis: Literal["x", "y"]) -> Equation:
        shares = ((a, getattr(a.direction.unit, axis)) for a in self.actions if a.direction)
        return Equation(axis, tuple(Term(a, axis, share) for a, share in shares if share != 0))

    def forces_along(self, line: Direction, about: str = "", square: bool = False) -> Equation:
        """Along a line, or square to it on its left."""
        way = line.left if square else line
        terms = (_resolved(action, way, line, square) for action in self.actions)
        return Equation("along", tuple(filter(None, terms)), about, way)

    def moments(self, centre: Vec, about: str = "") -> Equation:
        terms = tuple(term for action in self.actions for term in _turning(action, centre))
        return Equation("moment", terms, about)


def _resolved(action: Action, way: Direction, line: Direction, square: bool) -> Term | None:
    direction = action.direction
    if direction is None or (share := direction.unit.dot(way.unit)) == 0:
        return None
    if not line.is_sloping:
        return Term(action, "x" if way.slope.y == 0 else "y", share)
    if direction.is_sloping:
        return Term(action, "along", share)
    return Term(action, "x" if (direction.slope.y == 0) != square else "y", share, line=line)


def _turning(action: Action, centre: Vec) -> list[Term]:
    """A sloping force turns by its two components, unless sliding it along leaves only one."""
    if action.direction is None:
        return [Term(action, "couple", ONE if action.anticlockwise else -ONE)]
    offset = action.at - centre
    if offset.cross(action.direction.slope) == 0:
        return []
    if action.far is not None and offset.x != 0 and offset.y != 0:
        other = action.far - centre
        offset = other if other.x == 0 or other.y == 0 else offset
    unit = action.direction.unit
    parts = (Term(action, "x", unit.x, -offset.y), Term(action, "y", unit.y, offset.x))
    return [term for term in parts if term.share != 0 and term.arm != 0]
