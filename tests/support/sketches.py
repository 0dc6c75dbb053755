"""Sketches written by hand, for testing figures without solving anything."""

from itertools import pairwise

from sympy import Rational

from worked.exact.geometry import DOWN, UP, Direction, Vec
from worked.figures.layout import lay_out
from worked.problem.model import Support
from worked.trace.expression import Digits, Measure, Num, Words, rebuild
from worked.trace.sketch import Arrow, Bar, Place, Sketch, Spread


def show(node):
    if not isinstance(node, Num):
        return rebuild(node, show)
    if node.value.free_symbols:
        return Words(str(node.value))
    return Measure(Digits(f"{float(node.value):.4g}"), node.unit)


def scene_of(drawing, width=470, height=300):
    return lay_out(drawing, show, width, height)


def vec(x, y=0):
    return Vec(*(Rational(str(c)) if isinstance(c, int | float) else c for c in (x, y)))


def slope(x, y):
    return Direction(vec(x, y))


def force(at, label, direction=DOWN, **more):
    return Arrow(at, direction, Words(label), **more)


def spread(start, end, first, second=None, direction=DOWN, **more):
    labels = (Words(f"{abs(first)} kN/m"), None if second is None else Words(f"{abs(second)} kN/m"))
    intensities = (first, first if second is None else second)
    return Spread(start, end, intensities, direction, labels, **more)


def pin(at):
    return Support(at, "pin")


def roller(at, line=UP):
    return Support(at, "roller", line)


def truss(points, members, pins=True, **more):
    """`members` is "AB BC", or "L0-U1 U1-L1"."""
    places = tuple(Place(name, vec(*at), pins) for name, at in points.items())
    bars = tuple(Bar(*(m.split("-") if "-" in m else m)) for m in members.split())
    return Sketch(places, bars, **more)


def frame(points, members, **more):
    return truss(points, members, pins=False, **more)


def beam(**more):
    """Capitals are points, by their x."""
    points = {name: (more.pop(name), 0) for name in list(more) if name.isupper()}
    members = " ".join(f"{a}-{b}" for a, b in pairwise(points))
    return frame(points, members, beam=True, **more)


def pratt(bays, depth=3, **more):
    points = {f"L{i}": (3 * i, 0) for i in range(bays + 1)}
    points |= {f"U{i}": (3 * i, depth) for i in range(1, bays)}
    members = ["L0-U1", f"U{bays - 1}-L{bays}"]
    members += [f"L{i}-L{i + 1}" for i in range(bays)] + [f"L{i}-U{i}" for i in range(1, bays)]
    for i in range(1, bays - 1):
        members += [f"U{i}-U{i + 1}", f"U{i}-L{i + 1}" if i < bays / 2 else f"L{i}-U{i + 1}"]
    return truss(points, " ".join(members), **more)
