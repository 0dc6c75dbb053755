"""Finds what touches a label in a scene. It shares no geometry with the code that placed them."""

import cmath
import math
from itertools import combinations, pairwise

from worked.figures.scene import HEAD_SHAPE, Disc, Line

TOLERANCE = 0.05


def overlaps(scene):
    """A sentence for each label that meets another or a line, and each thing outside the scene."""
    strokes = [stroke for shape in scene.shapes for stroke in strokes_of(shape)]
    boxes = [(label, corners_of(label)) for label in scene.labels]
    faults = []
    for (one, box), (other, other_box) in combinations(boxes, 2):
        if _near(box, other_box, 0) and _boxes_meet(box, other_box):
            faults.append(f'"{one.text}" overlaps "{other.text}"')
    for label, box in boxes:
        if any(_near(box, (a, b), r) and _gap(box, a, b) < r + TOLERANCE for a, b, r in strokes):
            faults.append(f'"{label.text}" touches a line')
        if not all(_inside(scene, corner, 0) for corner in box):
            faults.append(f'"{label.text}" is outside the scene')
    faults += [
        f"a line from {a:.0f} to {b:.0f} is outside the scene"
        for a, b, radius in strokes
        if not (_inside(scene, a, radius) and _inside(scene, b, radius))
    ]
    return faults


def corners_of(label):
    turn, half = cmath.rect(1, math.radians(label.degrees)), label.width / 2
    low, high = -label.descent, label.ascent
    corners = ((-half, low), (half, low), (half, high), (-half, high))
    return [label.at + complex(*corner) * turn for corner in corners]


def strokes_of(shape):
    """The ink of a shape, as segments with half their thickness."""
    if shape.pen is None:
        return []
    radius = shape.pen.width / 2
    if isinstance(shape, Disc):
        return [(shape.centre, shape.centre, shape.radius + radius)]
    if isinstance(shape, Line):
        points = points_of(shape)
        return [(a, b, radius) for a, b in pairwise(points + points[:1] * shape.closed)]
    back = cmath.rect(shape.pen.head, cmath.phase(shape.tail - shape.tip))
    wings = [shape.tip + back * complex(1, side * HEAD_SHAPE / 2) for side in (1, -1)]
    edges = pairwise([shape.tip, *wings, shape.tip])
    return [(shape.tail, shape.tip + back, radius), *((a, b, 0) for a, b in edges)]


def points_of(line, steps=24):
    if not line.curved:
        return list(line.points)
    return [
        _casteljau(line.points[i : i + 4], step / steps)
        for i in range(0, len(line.points) - 1, 3)
        for step in range(steps + 1)
    ]


def _casteljau(points, t):
    while len(points) > 1:
        points = [a + (b - a) * t for a, b in pairwise(points)]
    return points[0]


def _inside(scene, p, radius):
    slack = TOLERANCE - radius
    return -slack <= p.real <= scene.width + slack and -slack <= p.imag <= scene.height + slack


def _near(one, other, radius):
    """A quick first look, by enclosing circles."""
    circles = [((s[0] + s[len(s) // 2]) / 2, abs(s[0] - s[len(s) // 2]) / 2) for s in (one, other)]
    (c, r), (d, s) = circles
    return abs(c - d) <= r + s + radius + 1


def _edges(box):
    return pairwise([*box, box[0]])


def _side(a, b, p):
    return ((p - a) * (b - a).conjugate()).imag


def _holds(box, p):
    return all(_side(a, b, p) > 0 for a, b in _edges(box))


def crosses(a, b, c, d):
    return _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0


def distance(p, a, b):
    t = 0 if a == b else min(1, max(0, ((p - a) / (b - a)).real))
    return abs(a + (b - a) * t - p)


def _gap(box, a, b):
    if _holds(box, a) or any(crosses(a, b, c, d) for c, d in _edges(box)):
        return 0
    to_ends = [distance(p, c, d) for c, d in _edges(box) for p in (a, b)]
    return min(to_ends + [distance(corner, a, b) for corner in box])


def _boxes_meet(one, other):
    return _holds(other, sum(one) / 4) or any(_gap(one, a, b) < TOLERANCE for a, b in _edges(other))
