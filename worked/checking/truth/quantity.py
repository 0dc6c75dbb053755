"""One thing that a student may give a value to."""

import math
from dataclasses import dataclass
from typing import Literal

from worked.checking.reading.units import Dimension

Point = tuple[float, float]
Family = Literal["x", "y", "couple", "resultant", "axial", "shear", "moment", "size", "free"]

SENSES = {
    "axial": {"tension": 1, "compression": -1},
    "couple": {"anticlockwise": 1, "clockwise": -1},
    "moment": {"sagging": 1, "hogging": -1},
}


@dataclass(frozen=True, eq=False)
class Quantity:
    key: str
    """Its key among the answers, where it has one."""
    label: str
    """"the vertical reaction at A"."""
    dimension: Dimension
    value: float
    """With the sign that the answers give it."""
    family: Family = "size"
    """Quantities of one family share a sign convention. A "size" is positive; a "free"
    one may be given either sign at any time."""
    point: str = ""
    member: tuple[str, ...] = ()
    way: Point | None = None
    """The way it acts when positive; for a member, from its first point to its last."""
    error: float = 0.0
    """Of a value taken at a position that the student rounded."""
    section: tuple[int, float] | None = None
    """Of an internal force: which stretch, and how far along."""

    @property
    def kind(self) -> str:
        """ "reaction", "force", "pin", "moment" and so on; "name" for a student's own."""
        return self.key.partition(".")[0]

    @property
    def underside(self) -> int:
        """1 where a positive moment sags, −1 where it hogs, and 0 on a steep member."""
        across = self.way[0] if self.way else 1.0
        return (across > 0.5) - (across < -0.5)

    @property
    def has_sense(self) -> bool:
        return self.family not in ("size", "free")

    @property
    def sign(self) -> int:
        return (self.value > 0) - (self.value < 0)


def dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]


def cross(a: Point, b: Point) -> float:
    return a[0] * b[1] - a[1] * b[0]


def between(a: Point, b: Point) -> Point:
    return b[0] - a[0], b[1] - a[1]


def unit(way: Point) -> Point:
    length = math.hypot(*way) or 1.0
    return way[0] / length, way[1] / length


def incline(way: Point) -> float:
    """The acute angle with the horizontal, in degrees."""
    return math.degrees(math.atan2(abs(way[1]), abs(way[0])))


def same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12)
