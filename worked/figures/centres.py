"""Points that moments are taken about, and the construction lines that locate them."""

from itertools import chain

from worked.figures import pens
from worked.figures.canvas import Layer
from worked.figures.forces import Shaft
from worked.figures.lettering import point_name
from worked.figures.placing import Rank, Tag, around, standing_alone
from worked.figures.plane import angle_between, bounds_of, point, unit
from worked.figures.scene import Disc, Point
from worked.figures.stage import Stage
from worked.trace.sketch import Centre, Sketch

_FARTHEST = 2.0
"""In sizes of the structure."""


def drawn_at(sketch: Sketch, centre: Centre) -> Point:
    """Where it is; or nearer, if nearly parallel chords would shrink the structure to a speck."""
    body, at = bounds_of(point(place.at) for place in sketch.places), point(centre.at)
    reach = _FARTHEST * max(body.width, body.height)
    if not reach or abs(at - body.centre) < 2 * reach:
        return at
    x = min(max(at.real, body.left - reach), body.right + reach)
    return complex(x, min(max(at.imag, body.bottom - reach), body.top + reach))


def _aims_at(shaft: Shaft, at: Point) -> bool:
    """Whether a cut member, carried on past its arrow, passes through a point."""
    onwards = shaft.far - shaft.near
    return shaft.arrow.along is not None and angle_between(onwards, at - shaft.far) < 0.1


def draw_centres(stage: Stage, shafts: list[Shaft]) -> None:
    canvas = stage.canvas
    for centre in stage.sketch.centres:
        at = stage.view(drawn_at(stage.sketch, centre))
        is_a_place = any(abs(at - other) < 0.5 for other in stage.at.values())
        starts = [stage.at[name] for name in centre.through]
        starts += [s.far for s in shafts if s.arrow.at not in centre.through and _aims_at(s, at)]
        for start in starts:
            if abs(start - at) > 1:
                canvas.line((start, at), pens.CONSTRUCTION, Layer.BEHIND)
        if is_a_place:
            canvas.disc(at, stage.pin_radius())
            canvas.paint(Disc(at, 0.8, pens.THIN, pens.BLACK), Layer.PINS)
        else:
            canvas.disc(at, 1.5, pens.BLACK)
        if centre.name not in stage.at:
            text = point_name(centre.name)
            near = list(around(text, at, unit(at - stage.middle), (4.0, 7.0, 11.0)))
            spots = chain(standing_alone(canvas, text, near[:32]), near)
            stage.tags.append(Tag(text, at, spots, Rank.KEY_NAME))
