"""One sketch on its way to the page: where its places are, and what already surrounds each."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from worked.figures.canvas import Canvas
from worked.figures.lettering import Lettering
from worked.figures.placing import Tag
from worked.figures.plane import angle_between, bearing, cross, dot, heading
from worked.figures.scene import Point
from worked.figures.view import View
from worked.trace.sketch import Sketch


class Ray(NamedTuple):
    """Something that leaves a place: a bar, a support, an arrow."""

    way: Point
    reach: float | None = None
    """How far it goes, if an arrow may stand beyond it. None for a member."""
    spread: float = 0.0
    """Degrees to each side."""
    end: Point | None = None
    """The place at a bar's other end."""


@dataclass
class Stage:
    sketch: Sketch
    letter: Lettering
    view: View
    at: dict[str, Point]
    middle: Point
    dense: bool
    """Its joints are so close that it is drawn with fine pens, and only partly labelled."""
    reach: float = 1.0
    """How many times their usual length its arrows are."""
    canvas: Canvas = field(default_factory=Canvas)
    rays: dict[str, list[Ray]] = field(default_factory=dict)
    bars: list[tuple[Point, Point]] = field(default_factory=list)
    tags: list[Tag] = field(default_factory=list)

    @cached_property
    def shows_forces(self) -> bool:
        return any(bar.state for bar in self.sketch.bars)

    def clearance(self, name: str, way: Point) -> float:
        """Degrees from `way` to the nearest thing that leaves a place."""
        return min([angle_between(way, r.way) - r.spread for r in self.rays[name]], default=180.0)

    def openings(self, name: str) -> list[tuple[float, Point]]:
        """The width in degrees and the middle of each gap round a place."""
        taken = sorted([(bearing(ray.way), ray.spread) for ray in self.rays[name]])
        if not taken:
            return [(360.0, heading(135))]
        following = [*taken[1:], (taken[0][0] + 360, taken[0][1])]
        return [
            (b - b_spread - a - a_spread, heading((a + a_spread + b - b_spread) / 2))
            for (a, a_spread), (b, b_spread) in zip(taken, following, strict=True)
        ]

    def looks_inwards(self, start: Point, way: Point) -> bool:
        """Whether a line from `start` would run into the structure."""
        for a, b in self.bars:
            left, right = cross(way, a - start), cross(way, b - start)
            if left * right <= 1e-6 and abs(left - right) > 1e-6:
                meeting = a + (b - a) * left / (left - right)
                if dot(meeting - start, way) > 1:
                    return True
        return False

    def is_passed_through(self, name: str) -> bool:
        """Whether a place lies part way along one straight member, and on no other."""
        bars = [ray.way for ray in self.rays[name] if ray.reach is None]
        return len(bars) == 2 and abs(bars[0] + bars[1]) < 1e-3

    def pin_radius(self) -> float:
        return 1.0 if self.dense else 2.8 if self.sketch.beam else 2.3
