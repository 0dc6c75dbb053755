"""A figure being drawn, which remembers the room that each mark takes."""

from collections.abc import Sequence
from enum import IntEnum
from itertools import pairwise

from worked.figures import pens
from worked.figures.lettering import Text
from worked.figures.obstacles import Box, Kind, Obstacle, blocked, polygon, segment
from worked.figures.plane import RIGHT, Bounds, bearing, flattened, unit
from worked.figures.scene import HEAD_SHAPE, Disc, Label, Line, Pen, Point, Pointer, Scene, Shape

CLEARANCE = 1.1
"""Between a label and anything else."""
BORDER = 1.5


class Layer(IntEnum):
    SHADING = 0
    BEHIND = 1
    LINES = 2
    PINS = 3


def room_for(text: Text, centre: Point, along: Point) -> Box:
    return Box(centre, text.width / 2 + CLEARANCE, text.height / 2 + CLEARANCE, along)


class Canvas:
    def __init__(self) -> None:
        self.layers: list[list[Shape]] = [[] for _ in Layer]
        self.labels: list[Label] = []
        self.obstacles: list[Obstacle] = []
        self.leaders = 0
        self.dropped = 0
        """Labels that found no place."""
        self.withheld = False
        """Some labels were not even tried, as no scale would make room for them."""

    @property
    def crowding(self) -> int:
        """Nought when every label stands beside what it names."""
        return self.leaders + 4 * self.dropped

    @property
    def bounds(self) -> Bounds:
        if not self.obstacles:
            return Bounds(0, 0, 0, 0)
        left, bottom, right, top, *_ = zip(*self.obstacles, strict=True)
        return Bounds(min(left), min(bottom), max(right), max(top))

    def of_kind(self, *kinds: Kind) -> list[Obstacle]:
        return [obstacle for obstacle in self.obstacles if obstacle.kind in kinds]

    def near(self, p: Point, reach: float) -> list[Obstacle]:
        x0, x1, y0, y1 = p.real - reach, p.real + reach, p.imag - reach, p.imag + reach
        return [o for o in self.obstacles if o[0] < x1 and o[2] > x0 and o[1] < y1 and o[3] > y0]

    def paint(self, shape: Shape, layer: Layer = Layer.LINES) -> None:
        """Add a shape whose room is accounted for in some other way."""
        self.layers[layer].append(shape)

    def reserve(self, corners: Sequence[Point], kind: Kind = "line", margin: float = 0.5) -> None:
        self.obstacles.append(polygon(corners, margin, kind))

    def line(
        self, points: Sequence[Point], pen: Pen, layer: Layer = Layer.LINES, kind: Kind = "line"
    ) -> None:
        self.layers[layer].append(Line(tuple(points), pen))
        self.obstacles += [segment(a, b, pen.width / 2, kind) for a, b in pairwise(points)]

    def curve(self, points: Sequence[Point], pen: Pen) -> None:
        self.paint(Line(tuple(points), pen, curved=True))
        radius = pen.width / 2 + 0.4
        self.obstacles += [segment(a, b, radius, "line") for a, b in pairwise(flattened(points))]

    def arrow(self, tail: Point, tip: Point, pen: Pen) -> None:
        self.paint(Pointer(tail, tip, pen))
        along = unit(tip - tail)
        neck, wing = tip - along * pen.head, along * 0.5j * pen.head * HEAD_SHAPE
        self.obstacles.append(segment(tail, neck, pen.width / 2, "line"))
        self.obstacles.append(polygon((tip, neck + wing, neck - wing), 0.2, "line"))

    def disc(self, centre: Point, radius: float, fill: float = pens.WHITE) -> None:
        self.paint(Disc(centre, radius, pens.OUTLINE, fill), Layer.PINS)
        self.obstacles.append(segment(centre, centre, radius + pens.OUTLINE.width / 2, "line"))

    def broken_line(self, a: Point, b: Point, pen: Pen, avoiding: Sequence[Obstacle]) -> None:
        """A line behind the rest, with gaps where it would touch what it is `avoiding`."""
        along, length, reached = unit(b - a), abs(b - a), 0.0
        for start, end in [*blocked(a, b, 1.5, avoiding), (length + 2, length)]:
            if start - 2 - reached > (8 if reached else 3):
                self.line((a + along * reached, a + along * (start - 2)), pen, Layer.BEHIND)
            reached = max(reached, end + 2)

    def fits(self, text: Text, centre: Point, along: Point = RIGHT) -> bool:
        return not room_for(text, centre, along).hits(self.obstacles)

    def write(self, text: Text, centre: Point, along: Point = RIGHT) -> None:
        baseline = centre + along * 0.5j * (text.descent - text.ascent)
        spans, size, width, ascent, descent = text
        self.labels.append(Label(spans, baseline, size, width, ascent, descent, bearing(along)))
        # Two labels side by side need a wider gap than a line does, or they read as one.
        room = Box(centre, width / 2 + 1.2, text.height / 2, along)
        self.obstacles.append(room.obstacle("label"))

    def include(self, other: "Canvas", by: Point) -> None:
        for mine, theirs in zip(self.layers, other.layers, strict=True):
            mine += [_placed(shape, by) for shape in theirs]
        self.labels += [label._replace(at=label.at + by) for label in other.labels]
        self.obstacles += [obstacle.moved(by) for obstacle in other.obstacles]
        self.leaders += other.leaders
        self.dropped += other.dropped
        self.withheld |= other.withheld

    def scene(self, description: str, max_width: float, max_height: float) -> Scene:
        """What has been drawn; reduced as a whole, as a last resort, if it is too large."""
        bounds = self.bounds
        width, height = bounds.width + 2 * BORDER, bounds.height + 2 * BORDER
        by = complex(BORDER - bounds.left, BORDER - bounds.bottom)
        k = min(1.0, max_width / width, max_height / height)
        shapes = [_placed(shape, by) for layer in self.layers for shape in layer]
        labels = [
            Label(spans, (at + by) * k, size * k, wide * k, ascent * k, descent * k, degrees)
            for spans, at, size, wide, ascent, descent, degrees in self.labels
        ]
        if k < 1:
            shapes = [_reduced(shape, k) for shape in shapes]
        width, height = min(width * k, max_width), min(height * k, max_height)
        return Scene(width, height, tuple(shapes), tuple(labels), description)


def _placed(shape: Shape, by: Point) -> Shape:
    if isinstance(shape, Line):
        return Line(tuple([p + by for p in shape.points]), *shape[1:])
    if isinstance(shape, Pointer):
        return Pointer(shape.tail + by, shape.tip + by, shape.pen)
    return Disc(shape.centre + by, *shape[1:])


def _reduced(shape: Shape, k: float) -> Shape:
    def finer(pen: Pen) -> Pen:
        return pen._replace(width=pen.width * k, head=pen.head * k)

    if isinstance(shape, Line):
        pen = shape.pen and finer(shape.pen)
        return shape._replace(points=tuple(p * k for p in shape.points), pen=pen)
    if isinstance(shape, Pointer):
        return Pointer(shape.tail * k, shape.tip * k, finer(shape.pen))
    return Disc(shape.centre * k, shape.radius * k, finer(shape.pen), shape.fill)
