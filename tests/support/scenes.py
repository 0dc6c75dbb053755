"""Reading a scene back, as a person would: which marks are there, and where."""

from support.overlaps import distance, points_of

from worked.figures.scene import Disc, Line, Pointer
from worked.sheets.blocks import Beside, Figure


def scenes_in(chapter):
    figures = [block for block in chapter.blocks if isinstance(block, Figure)]
    figures += [f for block in chapter.blocks if isinstance(block, Beside) for f in block.figures]
    return [figure.scene for figure in figures]


def texts(scene):
    return [label.text for label in scene.labels]


def label(scene, text):
    (found,) = [label for label in scene.labels if label.text == text]
    return found


def lines(scene, pen):
    return [s for s in scene.shapes if isinstance(s, Line) and s.pen and s.pen.name == pen]


def arrows(scene, pen="force"):
    return [s for s in scene.shapes if isinstance(s, Pointer) and s.pen.name == pen]


def pins(scene):
    """Open circles, but not a roller's smaller wheels."""
    return [s.centre for s in scene.shapes if isinstance(s, Disc) and s.fill == 1 and s.radius > 2]


def pin_named(scene, name):
    return min(pins(scene), key=lambda centre: abs(centre - label(scene, name).at))


def arrow_labelled(scene, text):
    at = label(scene, text).at
    return min(arrows(scene), key=lambda arrow: distance(at, arrow.tail, arrow.tip))


def way(arrow):
    return (arrow.tip - arrow.tail) / abs(arrow.tip - arrow.tail)


def pedestals(scene):
    """The apex and the middle of the base of each support's triangle."""
    triangles = [line.points for line in lines(scene, "outline") if line.closed]
    return [(apex, (left + right) / 2) for apex, left, right in triangles]


def shading(scene):
    return [points_of(s) for s in scene.shapes if isinstance(s, Line) and s.pen is None]
