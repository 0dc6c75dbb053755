"""A scene as one SVG element, with its text kept as text. It has no ids, so many share a page."""

import re
from collections.abc import Iterator
from html import escape
from itertools import groupby

from worked.figures.glyphs import width_of
from worked.figures.lettering import span_width
from worked.figures.scene import HEAD_SHAPE, Disc, Label, Line, Pen, Point, Scene, Shape, Span

_FONTS = "'New Computer Modern','Latin Modern Roman','CMU Serif','Times New Roman',serif"
_SHIFTS = {"base": 0.0, "sub": 0.2, "super": -0.36}
_NOT_XML = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")

Paint = tuple[Pen | None, float | None]


def svg(scene: Scene) -> str:
    page = _Page(scene.height)
    width, height = _number(scene.width), _number(scene.height)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}" role="img" aria-label="{_escaped(scene.description)}">'
        f'<g fill="none" stroke-linejoin="round">{page.paths(scene.shapes)}</g>'
        f'<g font-family="{_FONTS}" text-anchor="middle" fill="#000" xml:space="preserve">'
        f"{''.join(map(page.label, scene.labels))}</g></svg>"
    )


class _Page:
    """SVG's y runs down the page."""

    def __init__(self, height: float) -> None:
        self._height = height

    def _xy(self, p: Point) -> str:
        return f"{p.real:.1f} {self._height - p.imag:.1f}"

    def paths(self, shapes: tuple[Shape, ...]) -> str:
        """Strokes of one pen share a path, until a pale fill that must cover them comes."""
        done: list[tuple[Paint, list[str]]] = []
        batch: dict[Paint, list[str]] = {}
        for shape in shapes:
            for paint, data in self._outlines(shape):
                covers = bool(paint[1])
                # Plain shading is never merged: areas that overlap could cancel.
                if batch and covers and (next(reversed(batch)) != paint or paint[0] is None):
                    done += batch.items()
                    batch = {}
                batch.setdefault(paint, []).append(data)
        done += batch.items()
        return "".join(f'<path{_paint(*paint)} d="{"".join(data)}"/>' for paint, data in done)

    def _outlines(self, shape: Shape) -> list[tuple[Paint, str]]:
        xy = self._xy
        if isinstance(shape, Line):
            first, *rest = map(xy, shape.points)
            data = f"M{first}{'C' if shape.curved else 'L'}{' '.join(rest)}{'z' * shape.closed}"
            return [((shape.pen, shape.fill), data)]
        if isinstance(shape, Disc):
            r = round(shape.radius, 1)
            half = f"a{r:g} {r:g} 0 1 0"
            data = f"M{xy(shape.centre - r)}{half} {2 * r:g} 0{half} {-2 * r:g} 0z"
            return [((shape.pen, shape.fill), data)]
        tail, tip, pen = shape
        head = (tip - tail) / (abs(tip - tail) or 1.0) * pen.head
        neck, wing = tip - head, head * 0.5j * HEAD_SHAPE
        return [
            ((pen, None), f"M{xy(tail)}L{xy(neck + head * 0.2)}"),
            ((None, pen.grey), f"M{xy(tip)}L{xy(neck + wing)} {xy(neck - wing)}z"),
        ]

    def label(self, label: Label) -> str:
        x, y = label.at.real, self._height - label.at.imag
        turn = ""
        if abs(label.degrees) > 0.05:
            turn = f' transform="rotate({_number(-label.degrees)} {x:.1f} {y:.1f})"'
        if not any(span.radicand for span in label.spans):
            return _text(label.spans, x, y, label.size, turn)
        return f"<g{turn}>{_with_roots(label, x - label.width / 2, y)}</g>"


def _with_roots(label: Label, x: float, y: float) -> str:
    """SVG has no root sign that spans its radicand, so one is drawn."""
    pieces, em = [], label.size
    for radicand, run in groupby(label.spans, lambda span: span.radicand):
        # Browsers drop a plain space at the end of a text.
        spans = tuple(span._replace(text=span.text.replace(" ", "\u00a0")) for span in run)
        width = sum(map(span_width, spans)) * em
        if radicand:
            sign = width_of("√", False)
            corners = (
                (0.08, 0.3),
                (0.2, 0.38),
                (0.4, -0.12),
                (sign, 0.86),
                (sign + width / em, 0.86),
            )
            data = " ".join(f"{x + dx * em:.1f} {y - dy * em:.1f}" for dx, dy in corners)
            pieces.append(f'<path fill="none" stroke="#000" stroke-width="0.45" d="M{data}"/>')
            x += sign * em
        pieces.append(_text(spans, x + width / 2, y, em))
        x += width
    return "".join(pieces)


def _text(spans: tuple[Span, ...], x: float, y: float, size: float, turn: str = "") -> str:
    pieces, shift = [], 0.0
    for span, drop in _with_drops(spans):
        look = ' font-style="italic"' if span.italic else ""
        if span.level != "base":
            look += f' font-size="{_number(size * 0.75)}"'
        if drop != shift:
            look += f' dy="{_number((drop - shift) * size)}"'
            shift = drop
        text = _escaped(span.text)
        pieces.append(f"<tspan{look}>{text}</tspan>" if look else text)
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" font-size="{_number(size)}"{turn}>{"".join(pieces)}</text>'
    )


def _with_drops(spans: tuple[Span, ...]) -> Iterator[tuple[Span, float]]:
    """How far each piece is below the baseline. The font's own middle dot is too wide for kN·m,
    so a full stop is raised in its place."""
    for span in spans:
        for i, piece in enumerate(span.text.split("·")):
            if i:
                yield span._replace(text="."), _SHIFTS[span.level] - 0.2
            yield span._replace(text=piece), _SHIFTS[span.level]


def _paint(pen: Pen | None, fill: float | None) -> str:
    paint = "" if fill is None else f' fill="{_grey(fill)}"'
    if pen:
        paint += f' stroke="{_grey(pen.grey)}" stroke-width="{_number(pen.width)}"'
        if pen.dash:
            paint += f' stroke-dasharray="{" ".join(map(_number, pen.dash))}"'
        elif pen.width < 2.8:
            paint += ' stroke-linecap="round"'
    return paint


def _grey(level: float) -> str:
    return "#" + f"{round(level * 255):02x}" * 3


def _number(value: float) -> str:
    return f"{round(value, 2):g}"


def _escaped(text: str) -> str:
    return escape(_NOT_XML.sub(" ", text))
