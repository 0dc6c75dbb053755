"""What a figure shows, in the problem's own coordinates. Where it all goes is left to `figures`."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr

from worked.exact.geometry import Direction, Vec
from worked.problem.model import Support
from worked.trace.expression import Node


@dataclass(frozen=True)
class Place:
    name: str
    at: Vec
    pin: bool = False
    """Drawn as an open circle."""


@dataclass(frozen=True)
class Bar:
    """A straight length of a member, between two places."""

    start: str
    end: str
    faint: bool = False
    """Not part of this free body: drawn only to show where the rest was."""
    label: Node | None = None
    state: Literal["tension", "compression", "zero"] | None = None


@dataclass(frozen=True)
class Arrow:
    """A force at a place."""

    at: str
    direction: Direction
    label: Node
    role: Literal["load", "reaction", "member", "pin"] = "load"
    along: Vec | None = None
    """For a cut member: the vector from `at` to its far joint. A stub of the member is drawn, and
    the arrow lies on that side of the place, pulling or pushing as `direction` says."""
    slope: tuple[Node, Node] | None = None
    """Run and rise, for a slope triangle."""
    angle: Node | None = None
    """The angle with the horizontal, for an arc."""
    arm: Vec | None = None
    """At a rigid joint: the way that the member leaves whose end force this is. A short arm is
    drawn, and the arrow acts at its end."""


@dataclass(frozen=True)
class Turn:
    """A couple at a place."""

    at: str
    anticlockwise: bool
    label: Node
    role: Literal["load", "reaction", "member"] = "load"
    arm: Vec | None = None
    """As for an arrow."""


@dataclass(frozen=True)
class Spread:
    """A distributed load between two places."""

    start: str
    end: str
    intensities: tuple[float, float]
    """Signed along `direction`."""
    direction: Direction
    labels: tuple[Node | None, Node | None]
    """One for each end; a uniform load has only the first."""
    projected: bool = False
    """Per unit of projection, so drawn on a line square to the load."""


@dataclass(frozen=True)
class Centre:
    """A point that moments are taken about. It may lie off the structure."""

    name: str
    at: Vec
    through: tuple[str, ...] = ()
    """Places from which a construction line runs to it."""


@dataclass(frozen=True)
class Sketch:
    """A structure or a free body. With one place and no bars, it is a joint."""

    places: tuple[Place, ...]
    bars: tuple[Bar, ...] = ()
    supports: tuple[Support, ...] = ()
    arrows: tuple[Arrow, ...] = ()
    turns: tuple[Turn, ...] = ()
    spreads: tuple[Spread, ...] = ()
    centres: tuple[Centre, ...] = ()
    cut: tuple[tuple[str, str], ...] = ()
    """The bars that a dashed section line crosses."""
    cut_name: str = ""
    dimension_unit: str | None = None
    """When set, dimension chains locate every place and centre."""
    beam: bool = False
    """Draw the bars as one heavy beam."""


@dataclass(frozen=True)
class ForceTriangle:
    """Three forces in balance, head to tail. Each is its vector, its label and, where the
    triangle is one of slopes, the length of its side."""

    sides: tuple[tuple[Vec, Node, Node | None], ...]


@dataclass(frozen=True)
class Exploded:
    """Free bodies that belong together, each drawn a little apart from where it sits."""

    parts: tuple[Sketch, ...]


@dataclass(frozen=True)
class Curve:
    """An internal force along one stretch."""

    start: str
    end: str
    coefficients: tuple[float, ...]
    """A polynomial in the distance from `start`, lowest power first. A positive ordinate is drawn
    on the left hand, walking from `start` to `end`: above a beam."""
    values: tuple[tuple[float, Node], ...] = ()
    """Key values to print, each at its distance from `start`."""
    positive_left: bool = True
    """Whether the left hand is what the sheet calls positive, for marking areas + and −."""


@dataclass(frozen=True)
class Diagram:
    quantity: Literal["axial", "shear", "moment"]
    caption: str
    curves: tuple[Curve, ...]
    stations: tuple[Expr, ...] = ()
    """On a beam, the x of places worth locating: zero shear, contraflexure."""


@dataclass(frozen=True)
class Diagrams:
    """For a beam, the loaded beam with its diagrams stacked below it on one x scale. For a frame,
    each diagram drawn on the frame's outline."""

    structure: Sketch
    diagrams: tuple[Diagram, ...]


Drawing = Sketch | ForceTriangle | Exploded | Diagrams
