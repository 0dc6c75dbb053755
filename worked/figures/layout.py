"""The way in: any drawing to a scene."""

from collections.abc import Callable

from worked.figures.beam_diagrams import beam_figure
from worked.figures.description import describe
from worked.figures.exploded import exploded_figure
from worked.figures.frame_diagrams import frame_figure
from worked.figures.joints import joint_figure
from worked.figures.lettering import Lettering
from worked.figures.placing import list_footnotes
from worked.figures.scene import Scene
from worked.figures.structures import structure_figure
from worked.figures.triangles import triangle_figure
from worked.figures.view import TALLEST, Room
from worked.trace.expression import Node
from worked.trace.sketch import Diagrams, Drawing, Exploded, ForceTriangle, Sketch


def lay_out(
    drawing: Drawing, show: Callable[[Node], Node], max_width: float, max_height: float
) -> Scene:
    """`show` rounds the numbers in a label. The scene is never wider than `max_width`, and is
    taller than `max_height` only when its labels need the room."""
    letter, room = Lettering(show), Room(max_width, min(max_height, TALLEST))
    match drawing:
        case Sketch() if len(drawing.places) == 1 and not drawing.centres:
            canvas = joint_figure(drawing, letter, room)
        case Sketch():
            canvas = structure_figure(drawing, letter, room)
        case ForceTriangle():
            canvas = triangle_figure(drawing, letter, room)
        case Exploded():
            canvas = exploded_figure(drawing, letter, room)
        case Diagrams() if drawing.structure.beam:
            canvas = beam_figure(drawing, letter, room)
        case Diagrams():
            canvas = frame_figure(drawing, letter, room)
    list_footnotes(canvas, letter)
    return canvas.scene(describe(drawing, letter), max_width, TALLEST)
