"""A figure, laid out: lines, arrows and labels, in points, with y up from the bottom left."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

Point = complex
"""x + iy, so that adding, scaling and turning are plain arithmetic."""


class Pen(NamedTuple):
    name: str
    width: float
    grey: float = 0.0
    """From 0, black, to 1, white."""
    dash: tuple[float, ...] = ()
    head: float = 0.0
    """The length of an arrow's head, which is `HEAD_SHAPE` times as wide."""


HEAD_SHAPE = 0.62


class Line(NamedTuple):
    """Straight from point to point or, when curved, cubic Béziers that share their ends."""

    points: tuple[Point, ...]
    pen: Pen | None
    closed: bool = False
    fill: float | None = None
    """A grey."""
    curved: bool = False


class Pointer(NamedTuple):
    """A straight arrow."""

    tail: Point
    tip: Point
    pen: Pen


class Disc(NamedTuple):
    centre: Point
    radius: float
    pen: Pen
    fill: float | None = 1.0


Shape = Line | Pointer | Disc


class Span(NamedTuple):
    """A run of characters set alike. They may be a user's."""

    text: str
    italic: bool = False
    level: Literal["base", "sub", "super"] = "base"
    radicand: bool = False
    """Under a root sign, which neighbouring radicands share."""


class Label(NamedTuple):
    spans: tuple[Span, ...]
    at: Point
    """The middle of the baseline."""
    size: float
    width: float
    ascent: float
    descent: float
    degrees: float = 0.0
    """Turned anticlockwise about `at`."""

    @property
    def text(self) -> str:
        return "".join(span.text for span in self.spans)


@dataclass(frozen=True)
class Scene:
    width: float
    height: float
    shapes: tuple[Shape, ...] = ()
    """Painted in order, and before the labels."""
    labels: tuple[Label, ...] = ()
    description: str = ""
    """What the figure shows, for someone who cannot see it."""
