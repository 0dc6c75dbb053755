"""Directions of loads and lines of rollers, from words, angles and slopes."""

import re

from worked.exact.geometry import DOWN, LEFT, RIGHT, UP, Direction, Vec
from worked.exact.numbers import approx
from worked.problem.arithmetic import Scope
from worked.problem.document import Items, Text
from worked.problem.faults import Mistake, nearest, quoted
from worked.problem.fields import folded
from worked.problem.names import values_of
from worked.problem.quantities import in_degrees
from worked.problem.schema import ANTICLOCKWISE, CLOCKWISE
from worked.problem.units import ANGLE, LENGTH

_SPELLINGS = {
    DOWN: "down downward downwards vertically-down vertically-downwards ↓ -y",
    UP: "up upward upwards vertically-up vertically-upwards ↑ +y",
    LEFT: "left leftward leftwards to-the-left ← -x",
    RIGHT: "right rightward rightwards to-the-right → +x",
}
_WAYS = {word: way for way, words in _SPELLINGS.items() for word in words.split()}
_LINES = _WAYS | {"vertical": UP, "vertically": UP, "horizontal": RIGHT, "horizontally": RIGHT}


def direction_of(written: Text | Items, scope: Scope) -> Direction:
    return _read(written, scope, _WAYS, "down, up, left, right")


def roller_line(written: Text | Items, scope: Scope) -> Direction:
    """Pointing upwards, or to the right if level."""
    line = _read(written, scope, _LINES, "vertical, horizontal")
    x, y = line.slope.floats
    line = -line if (y, x) < (0, 0) else line
    if line.degrees is not None and line.degrees.is_Rational:
        return Direction(line.slope, line.degrees % 360)
    return line


def is_anticlockwise(written: Text | Items) -> bool:
    word = folded(str(written))
    if word in ("clockwise", *CLOCKWISE.split()):
        return False
    if word in ("anticlockwise", *ANTICLOCKWISE.split()):
        return True
    cause = f"{quoted(written)} is not a direction for a couple."
    raise Mistake(cause, "Write clockwise or anticlockwise.", written)


def _read(
    written: Text | Items, scope: Scope, words: dict[str, Direction], usual: str
) -> Direction:
    values = values_of(written)
    cure = f"Write {usual}, an angle in degrees or a slope [dx, dy]."
    if len(values) == 2:
        return _along(Vec(*(scope.value(value, LENGTH) for value in values)), written)
    if isinstance(written, Items) or len(values) != 1:
        raise Mistake("A slope needs two values.", cure, written)
    if written.lstrip("+-") not in scope.names:
        word = folded(written)
        if word in words:
            return words[word]
        if word.replace("-", "").isalpha() and not any(
            name in scope.names for name in re.findall(r"\w+", written)
        ):
            close = nearest(word, usual.split(", "))
            cure = f'The nearest is "{close}".' if close else cure
            raise Mistake(f"{quoted(written)} is not a direction here.", cure, written)
    return Direction.at_angle(in_degrees(scope.value(written, ANGLE)))


def _along(slope: Vec, written: object) -> Direction:
    if slope.is_zero:
        raise Mistake("The slope [0, 0] points nowhere.", "Give dx or dy a size.", written)
    if slope.x == 0:
        return UP if approx(slope.y) > 0 else DOWN
    if slope.y == 0:
        return RIGHT if approx(slope.x) > 0 else LEFT
    return Direction(slope)
