"""Exact vectors and directions in the plane: x right, y up, angles anticlockwise."""

import math
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr

from worked.exact.numbers import ONE, ZERO, approx, cos_degrees, root, sin_degrees, tidy, total


@dataclass(frozen=True)
class Vec:
    x: Expr
    y: Expr

    def __add__(self, other: "Vec") -> "Vec":
        return Vec(total((self.x, other.x)), total((self.y, other.y)))

    def __sub__(self, other: "Vec") -> "Vec":
        return Vec(total((self.x, -other.x)), total((self.y, -other.y)))

    def __neg__(self) -> "Vec":
        return Vec(-self.x, -self.y)

    def __mul__(self, factor: Expr) -> "Vec":
        return Vec(tidy(self.x * factor), tidy(self.y * factor))

    def dot(self, other: "Vec") -> Expr:
        return total((self.x * other.x, self.y * other.y))

    def cross(self, other: "Vec") -> Expr:
        return total((self.x * other.y, -self.y * other.x))

    @property
    def left(self) -> "Vec":
        """Turned a quarter turn anticlockwise."""
        return Vec(-self.y, self.x)

    @property
    def is_zero(self) -> bool:
        return bool(self.x == 0 and self.y == 0)

    @cached_property
    def length(self) -> Expr:
        if self.x == 0 or self.y == 0:
            along = self.x + self.y
            return -along if approx(along) < 0 else along
        return root(self.dot(self))

    @cached_property
    def floats(self) -> tuple[float, float]:
        return approx(self.x), approx(self.y)


@dataclass(frozen=True)
class Direction:
    """A way to point, remembering whether it was given as a slope or as an angle."""

    slope: Vec
    degrees: Expr | None = None
    """Set when given as an angle; `slope` is then already of unit length."""

    @classmethod
    def at_angle(cls, degrees: Expr) -> "Direction":
        slope = Vec(cos_degrees(degrees), sin_degrees(degrees))
        return cls(slope) if slope.x == 0 or slope.y == 0 else cls(slope, degrees)

    def __neg__(self) -> "Direction":
        return Direction(-self.slope, None if self.degrees is None else self.degrees + 180)

    @property
    def left(self) -> "Direction":
        return Direction(self.slope.left, None if self.degrees is None else self.degrees + 90)

    @cached_property
    def unit(self) -> Vec:
        return self.slope if self.degrees is not None else self.slope * (1 / self.slope.length)

    @property
    def is_sloping(self) -> bool:
        return bool(self.slope.x != 0 and self.slope.y != 0)

    @property
    def incline(self) -> float:
        """The acute angle with the horizontal, in degrees."""
        x, y = self.slope.floats
        return math.degrees(math.atan2(abs(y), abs(x)))


ORIGIN = Vec(ZERO, ZERO)
RIGHT = Direction(Vec(ONE, ZERO))
UP = Direction(Vec(ZERO, ONE))
LEFT = -RIGHT
DOWN = -UP


def meeting_point(a: Vec, along_a: Vec, b: Vec, along_b: Vec) -> Vec | None:
    """Where two lines cross; None when they are parallel."""
    across = along_a.cross(along_b)
    if across == 0:
        return None
    return a + along_a * tidy((b - a).cross(along_b) / across)
