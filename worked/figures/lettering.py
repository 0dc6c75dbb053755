"""Expressions flattened to one line of spans, and measured."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from worked.figures.glyphs import width_of
from worked.figures.scene import Span
from worked.trace import expression as ex

SIZE = 9.0
SMALL = 7.5
# TeX sets scripts at 0.7 of the size, but in a wider design than the text's.
_SCRIPT_WIDTH = 0.83
LONGEST = 10.5
"""In ems."""
_MARKS = {
    "up": "↑", "down": "↓", "left": "←", "right": "→", "up-right": "↗", "up-left": "↖",
    "down-right": "↘", "down-left": "↙", "clockwise": "clockwise",
    "anticlockwise": "anticlockwise", "therefore": "", "answer": "", "sum": "Σ",
}  # fmt: skip


class Text(NamedTuple):
    """A label that has no place yet."""

    spans: tuple[Span, ...]
    size: float
    width: float
    ascent: float
    descent: float

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    @property
    def plain(self) -> str:
        """As it would be typed."""
        marks = {"base": "", "sub": "_", "super": "^"}
        pieces = []
        for radicand, spans in groupby(self.spans, lambda span: span.radicand):
            text = "".join(
                marks[level] + "".join(span.text for span in run)
                for level, run in groupby(spans, lambda span: span.level)
            )
            pieces.append(text if not radicand else f"√{text}" if text.isalnum() else f"√({text})")
        return "".join(pieces)


class Lettering:
    """Rounds and measures each expression once, however often a figure is tried."""

    def __init__(self, show: Callable[[ex.Node], ex.Node]) -> None:
        self._show = show
        self._texts: dict[tuple[ex.Node, float], Text] = {}
        self.footnotes: dict[tuple[Span, ...], str] = {}
        """Expressions that were too long for their place, and the mark that stands for each."""

    def __call__(self, node: ex.Node, size: float = SIZE) -> Text:
        text = self._texts.get((node, size))
        if text is None:
            text = self._texts[node, size] = measured(tuple(_spans(self._show(node))), size)
        return text

    def brief(self, node: ex.Node, size: float = SIZE, longest: float = LONGEST) -> Text:
        """Too long a label gives way to its name if it has one, or else to a footnote."""
        text = self(node, size)
        if text.width <= longest * size:
            return text
        if name := name_in(node):
            return self(name, size)
        return words(self.footnotes.setdefault(text.spans, f"[{len(self.footnotes) + 1}]"), size)


def name_in(label: ex.Node) -> ex.Name | None:
    """F_AB, of "F_AB = 12 kN"."""
    first = label.sides[0] if isinstance(label, ex.Chain) else None
    return first if isinstance(first, ex.Name) and first.sub else None


def words(text: str, size: float = SIZE, italic: bool = False) -> Text:
    return measured((Span(text, italic),), size)


@lru_cache(maxsize=1024)
def point_name(name: str) -> Text:
    return measured(tuple(_letters(name)), SIZE)


@lru_cache(maxsize=4096)
def measured(spans: tuple[Span, ...], size: float) -> Text:
    spans = tuple(
        Span("".join(span.text for span in run), *look)
        for look, run in groupby((span for span in spans if span.text), lambda span: span[1:])
    )
    roots = sum(radicand for radicand, _ in groupby(span.radicand for span in spans))
    width = sum(map(span_width, spans)) + roots * width_of("√", False)
    levels = {span.level for span in spans}
    ascent = 0.95 if roots or "super" in levels else 0.74
    descent = 0.28 if "sub" in levels else 0.2
    return Text(spans, size, width * size, ascent * size, descent * size)


def span_width(span: Span) -> float:
    """In ems, with room for the lean of a last italic letter."""
    width = width_of(span.text, span.italic) + (0.08 if span.italic else 0.0)
    return width if span.level == "base" else width * _SCRIPT_WIDTH


def _letters(name: str) -> list[Span]:
    return [Span("".join(run), italic) for italic, run in groupby(name, str.isalpha)]


def _spans(node: ex.Node) -> list[Span]:
    match node:
        case ex.Digits() | ex.Words():
            return [Span(node.text)]
        case ex.Measure():
            gap = "" if node.unit in ("°", "") else " "
            return [*_spans(node.of), Span(gap + node.unit)]
        case ex.Name():
            return _letters(node.base) + [s._replace(level="sub") for s in _letters(node.sub)]
        case ex.Sign():
            return [Span(_MARKS[node.mark])]
        case ex.Sum():
            return _sum(node)
        case ex.Product():
            return _product(node)
        case ex.Quotient():
            over = isinstance(node.bottom, ex.Product)
            return [*_operand(node.top), Span("/"), *_operand(node.bottom, over)]
        case ex.Power():
            raised = [span._replace(level="super") for span in _spans(node.exponent)]
            return _operand(node.base) + raised
        case ex.Root():
            return _root(_spans(node.of))
        case ex.Trig() if node.function == "atan":
            return [Span("tan"), Span("−1", level="super"), Span(" "), *_operand(node.of)]
        case ex.Trig():
            return [Span(node.function + " "), *_operand(node.of)]
        case ex.Group():
            opening, closing = "[]" if node.square else "()"
            return [Span(opening), *_spans(node.of), Span(closing)]
        case ex.Chain():
            return _joined(map(_spans, node.sides), f" {node.relation} ")
        case ex.Run():
            return _joined(map(_spans, node.parts), "")
    raise TypeError(f"{node} must be rounded before it is lettered")


def _sum(node: ex.Sum) -> list[Span]:
    spans: list[Span] = []
    for sign, term in node.terms:
        mark = "+" if sign > 0 else "−"
        if spans:
            spans.append(Span(f" {mark} "))
        elif sign < 0 or node.lead_plus:
            spans.append(Span(mark))
        spans += _spans(term)
    return spans


def _product(node: ex.Product) -> list[Span]:
    if node.times:
        return _joined(map(_spans, node.factors), " × ")
    spans: list[Span] = []
    for factor in node.factors:
        if spans and isinstance(factor, ex.Trig):
            spans.append(Span(" "))
        spans += _operand(factor)
    return spans


def _operand(node: ex.Node, bracket: bool = False) -> list[Span]:
    """On one line, a sum or a fraction needs the brackets that stacking spared it."""
    loose = isinstance(node, ex.Quotient) or (isinstance(node, ex.Sum) and len(node.terms) > 1)
    return _spans(ex.Group(node) if bracket or loose else node)


def _root(inside: list[Span]) -> list[Span]:
    if any(span.radicand for span in inside):
        return [Span("√("), *inside, Span(")")]
    return [span._replace(radicand=True) for span in inside]


def _joined(pieces: Iterable[list[Span]], between: str) -> list[Span]:
    spans: list[Span] = []
    for piece in pieces:
        spans += [Span(between), *piece] if spans else piece
    return spans
