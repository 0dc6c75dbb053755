"""A scene as a TikZ picture that an instructor can edit: a named style a pen, a line a mark.

The preamble needs the arrows.meta library, and the symbols that `latex_text` declares.
"""

from itertools import groupby

from pylatex import NoEscape, TikZ, TikZCoordinate, TikZDraw, TikZNode, TikZOptions, TikZPath

from worked.figures.scene import HEAD_SHAPE, Disc, Label, Line, Pen, Point, Scene, Shape, Span
from worked.render.latex_text import escape

_LEVELS = {"sub": r"\textsubscript", "super": r"\textsuperscript"}
# Set at 10 and scaled, since Latin Modern's smaller sizes are wider designs.
_LABEL = (
    r"every node/.style={anchor=base, inner sep=0, "
    r"font=\normalfont\fontsize{10bp}{10bp}\selectfont\frenchspacing}"
)


def tikz(scene: Scene) -> str:
    pens = dict.fromkeys(shape.pen for shape in scene.shapes if shape.pen)
    styles = [f"\n  {style}" for style in (_LABEL, *map(_style, pens))]
    picture = TikZ(options=TikZOptions("x=1bp", "y=1bp", "line join=round", *styles))
    frame = [_coordinate(0j), "rectangle", _coordinate(complex(scene.width, scene.height))]
    picture.append(TikZPath(frame, TikZOptions("use as bounding box")))
    picture.extend(map(_shape, scene.shapes))
    picture.extend(map(_node, scene.labels))
    return str(picture.dumps())


def _style(pen: Pen) -> str:
    options = [f"line width={pen.width:.3g}bp", f"draw={_grey(pen.grey)}"]
    if pen.dash:
        options.append(f"dash pattern=on {pen.dash[0]:g}bp off {pen.dash[1]:g}bp")
    elif pen.width < 2.8:
        options.append("line cap=round")
    if pen.head:
        size = f"length={pen.head:.3g}bp, width={pen.head * HEAD_SHAPE:.3g}bp"
        options.append(f">={{Triangle[{size}]}}")
    return f"{_style_name(pen)}/.style={{{', '.join(options)}}}"


def _style_name(pen: Pen) -> str:
    """Never one of TikZ's own, such as `thin`."""
    return f"{pen.name} pen"


def _grey(level: float) -> str:
    return {0.0: "black", 1.0: "white"}.get(level, f"black!{round(100 * (1 - level))}")


def _coordinate(p: Point) -> TikZCoordinate:
    return TikZCoordinate(round(p.real, 1), round(p.imag, 1))


def _shape(shape: Shape) -> TikZPath | NoEscape:
    options = [_style_name(shape.pen)] if shape.pen else []
    if isinstance(shape, Line | Disc) and shape.fill is not None:
        options.append(f"fill={_grey(shape.fill)}")
    if isinstance(shape, Disc):
        path = f"{_coordinate(shape.centre).dumps()} circle[radius={shape.radius:.3g}]"
    elif isinstance(shape, Line):
        path = _route(shape)
    else:
        ends = [_coordinate(shape.tail), "--", _coordinate(shape.tip)]
        return TikZDraw(ends, TikZOptions(*options, "->"))
    # PyLaTeX's paths have no circles, curves or `cycle`.
    return NoEscape(f"\\path[{','.join(options)}] {path};")


def _route(line: Line) -> str:
    points = [_coordinate(p).dumps() for p in line.points]
    if line.curved:
        curves = (
            f" .. controls {points[i]} and {points[i + 1]} .. {points[i + 2]}"
            for i in range(1, len(points), 3)
        )
        route = points[0] + "".join(curves)
    else:
        route = " -- ".join(points)
    return route + " -- cycle" * line.closed


def _node(label: Label) -> TikZNode:
    options = [f"scale={label.size / 10:.3g}"]
    if abs(label.degrees) > 0.05:
        options.append(f"rotate={label.degrees:.1f}")
    pieces = []
    for radicand, spans in groupby(label.spans, lambda span: span.radicand):
        text = "".join(map(_span, spans))
        pieces.append(f"$\\sqrt{{\\mbox{{{text}}}}}$" if radicand else text)
    return TikZNode(options=TikZOptions(*options), at=_coordinate(label.at), text="".join(pieces))


def _span(span: Span) -> str:
    # The text font's middle dot is too wide for kN·m.
    text = escape(span.text.replace("·", "\u22c5"))
    if span.italic:
        text = f"{{\\itshape {text}}}"
    return f"{_LEVELS[span.level]}{{{text}}}" if span.level in _LEVELS else text
