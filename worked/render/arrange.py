"""A chapter as lines for a printed page, with their indents and what must not be parted.

Both PDF engines set these, which is why their pages look the same. Lengths are in points.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import ClassVar

from worked.figures.scene import Scene
from worked.render.prose import prose_is_tall, prose_width
from worked.render.tables import Fit, fit
from worked.sheets import blocks
from worked.sheets.blocks import SIDE_WIDTH, TEXT_WIDTH, Block, Text
from worked.trace.expression import Node

GUTTER = 26.0
"""Between a figure and the working beside it. The step numbers stand in it."""
HANG = 22.0
LINE_HEIGHT = 14.0
_INDENTS = {"tutorial": 28.0, "free-body": 0.0, "calc-sheet": 14.0}
_LEAD_COLUMN, _LONGEST_LEAD = 80.0, 110.0
_NARROWEST_WORKING = 200.0
_TALLEST_UNBROKEN = 300.0
_WORTH_SHRINKING, _LEAST_SCALE = 110.0, 0.8
_STANDS_ALONE = 250.0
"""A figure taller than this is enough to end a page with, under its heading."""
_SHORT_STEP, _SHORT_TABLE = 4, 8


@dataclass(frozen=True)
class Heading:
    kind: ClassVar[str] = "heading"
    text: Text
    level: int
    keep: bool = True
    """Whether it stays on the page with the next item."""


@dataclass(frozen=True)
class Line:
    kind: ClassVar[str] = "line"
    text: Text
    room: float
    maths: Node | None = None
    lead_width: float = 0.0
    """The least room that the text takes before the maths, so that equations align."""
    tail: Text = ()
    indent: float = 0.0
    hang: float = 0.0
    """The indent of the lines that it runs on to."""
    margin: float = 0.0
    """How far it is moved right, number and all, when it carries on from beside a figure."""
    number: int | None = None
    opens: bool = False
    """It begins a step or a paragraph, so has more room above."""
    tall: bool = False
    """It holds a fraction, so has more room above and below."""
    voice: str = "plain"
    """Or "small", or "remark"."""
    keep: bool = False

    @property
    def content(self) -> Text:
        return (*self.text, *((self.maths,) if self.maths else ()), *self.tail)


@dataclass(frozen=True)
class Picture:
    kind: ClassVar[str] = "picture"
    scene: Scene
    caption: Text
    room: float
    keep: bool = False
    under: tuple["Item", ...] = ()
    """What must share its page. It shrinks to make room for them too."""

    @property
    def is_tall(self) -> bool:
        return self.scene.height > _WORTH_SHRINKING and self.room == TEXT_WIDTH

    @property
    def least_height(self) -> float | None:
        """How far a tall figure may shrink, rather than leave much of a page empty."""
        may = self.is_tall and not self.keep
        return round(self.scene.height * _LEAST_SCALE, 1) if may else None


@dataclass(frozen=True)
class Grid:
    kind: ClassVar[str] = "grid"
    table: blocks.Table
    fit: Fit
    breaks: bool
    keep: bool = False

    @property
    def last_rows(self) -> int:
        """How many rows at the end stay together, so that none has a page to itself."""
        return 2 * (self.breaks and not self.fit.wraps)


@dataclass(frozen=True)
class Columns:
    kind: ClassVar[str] = "columns"
    pictures: tuple[Picture, ...]
    side: float
    items: tuple["Item", ...]
    keep: bool = False


@dataclass(frozen=True)
class Rules:
    kind: ClassVar[str] = "rules"
    count: int
    keep: bool = False


Item = Heading | Line | Picture | Grid | Columns | Rules


def arrange(chapter: blocks.Chapter, layout: str) -> list[Item]:
    items = list(_items(chapter.blocks, TEXT_WIDTH, _INDENTS[layout]))
    statement = len(list(takewhile(lambda item: isinstance(item, Line), items)))
    for index, item in enumerate(items[:-1]):
        before, after = items[index - 1] if index else None, items[index + 1]
        heads_working = isinstance(before, Heading) and isinstance(after, Line)
        asks = index < statement < len(items) and isinstance(items[statement], Picture)
        shows = isinstance(item, Picture) and item.scene.height <= _STANDS_ALONE
        opens = heads_working and isinstance(item, Line) and item.number is None
        sums_up = isinstance(after, Grid) and not after.breaks and after is items[-1]
        if asks or opens or (shows and (heads_working or sums_up)) or _introduces(item, after):
            items[index] = replace(item, keep=True)
    return list(_gathered([*items[:-1], *(replace(last, keep=False) for last in items[-1:])]))


def _gathered(items: Sequence[Item]) -> Iterator[Item]:
    """Each tall figure takes in the lines or the short table that must stay with it."""
    at = 0
    while at < len(items):
        item = items[at]
        at += 1
        if isinstance(item, Picture) and item.is_tall and item.keep:
            end = next(index for index in range(at, len(items)) if not items[index].keep) + 1
            under = tuple(items[at:end])
            if all(isinstance(i, Line) or (isinstance(i, Grid) and not i.breaks) for i in under):
                item, at = replace(item, keep=False, under=under), end
        yield item


def _introduces(item: Item, after: Item) -> bool:
    if not isinstance(item, Line) or item.maths or not item.text or isinstance(after, Heading):
        return False
    return isinstance(item.text[-1], str) and item.text[-1].endswith(":")


def _items(content: Iterable[Block], room: float, indent: float) -> Iterator[Item]:
    for block in content:
        match block:
            case blocks.Heading():
                yield Heading(block.text, block.level)
            case blocks.Paragraph():
                yield replace(_paragraph(block, room), opens=True)
            case blocks.Step():
                yield from _step(block, room, indent)
            case blocks.Figure():
                yield Picture(block.scene, block.caption, room)
            case blocks.Table():
                fitted = fit(block, room)
                long = fitted.wraps or len(block.rows) > _SHORT_TABLE
                yield Grid(block, fitted, breaks=long and room == TEXT_WIDTH)
            case blocks.Beside():
                yield from _beside(block, indent)
            case blocks.Blank():
                yield Rules(block.lines)


def _paragraph(paragraph: blocks.Paragraph, room: float) -> Line:
    return Line(paragraph.text, room, voice="small" if paragraph.small else "plain")


def _step(step: blocks.Step, room: float, indent: float) -> Iterator[Line]:
    lines: list[Line] = []
    column = 0.0
    for line in step.lines:
        if isinstance(line, blocks.Paragraph):
            lines.append(_paragraph(line, room))
            continue
        if line.lead and line.maths:
            column = _lead_column(line.lead, column)
        lines.append(_row(line, room, indent, column))
    if step.marks:
        last = lines.pop() if lines else Line((), room)
        lines.append(replace(last, tail=(*last.tail, *("\u2003",) * bool(last.tail), step.marks)))
    if step.remark:
        lines.append(Line((step.remark,), room, indent=HANG, hang=HANG, voice="remark"))
    for index, item in enumerate(lines):
        left = len(lines) - index - 1
        keep = left > 0 and (len(lines) <= _SHORT_STEP or index == 0 or left == 1)
        number, tall = None if index else step.number, prose_is_tall(item.content)
        yield replace(item, keep=keep, number=number, opens=not index, tall=tall)


def _lead_column(lead: Text, above: float) -> float:
    """A sum such as "+↑ ΣF = 0:" opens a column, which a word such as "or" may share."""
    length = math.ceil(prose_width(lead))
    if length + 3 <= above:
        return above
    if length > _LONGEST_LEAD or all(isinstance(part, str) for part in lead):
        return 0.0
    return max(_LEAD_COLUMN, length + 3.0)


def _row(row: blocks.Row, room: float, indent: float, column: float) -> Line:
    """Equations line up after a short lead, unless that would make them break."""
    length = prose_width((row.maths,)) if row.maths else 0.0
    if row.lead and not column:
        return Line(row.lead, room, row.maths, tail=row.tail, hang=indent + HANG)
    if row.lead:
        hang = column + HANG / 2 if room == TEXT_WIDTH else HANG
        return Line(row.lead, room, row.maths, column, row.tail, indent, indent + hang)
    aligned = column and indent + column + length <= room
    start = indent + column if aligned else max(indent, HANG / 2)
    return Line((), room, row.maths, tail=row.tail, indent=start, hang=start + HANG)


def _beside(block: blocks.Beside, indent: float) -> Iterator[Item]:
    side = max([SIDE_WIDTH, *(figure.scene.width for figure in block.figures)])
    room = TEXT_WIDTH - side - GUTTER
    if not block.figures or not all(_fits(each, room) for each in block.blocks):
        yield from _items((*block.figures, *block.blocks), TEXT_WIDTH, indent)
        return
    pictures = tuple(Picture(figure.scene, figure.caption, side) for figure in block.figures)
    items = list(_items(block.blocks, room, indent / 2))
    if len(pictures) > 1 and pictures[-1].scene.width <= room:
        # With little working, a second figure goes above it, and not below the first.
        *upper, last = pictures
        if sum(map(_height, items)) < sum(map(_height, upper)):
            pictures, items = tuple(upper), [replace(last, room=room, keep=True), *items]
    alongside = _alongside(items, sum(map(_height, pictures)))
    rest = items[alongside:]
    yield Columns(pictures, side, tuple(items[:alongside]))
    for item in rest:
        if isinstance(item, Line):
            yield replace(item, margin=side + GUTTER)
        elif isinstance(item, Grid):
            yield from _items((item.table,), TEXT_WIDTH, indent)
        else:
            yield item


def _fits(block: Block, room: float) -> bool:
    return room >= _NARROWEST_WORKING or (
        isinstance(block, blocks.Table) and room > 0 and not fit(block, room).wraps
    )


def _alongside(items: Sequence[Item], figure_height: float) -> int:
    """How many items go beside the figures. Those that reach below may go on to the next page."""
    height = 0.0
    for index, item in enumerate(items):
        between_steps = index > 0 and not items[index - 1].keep
        clear = height > figure_height + LINE_HEIGHT and between_steps
        height += _height(item)
        if clear or height > max(figure_height, _TALLEST_UNBROKEN):
            return index
    return len(items)


def _height(item: Item) -> float:
    match item:
        case Line():
            count = math.ceil(0.9 * prose_width(item.content) / (item.room - item.indent)) or 1
            return count * (30.0 if item.tall else LINE_HEIGHT + 3)
        case Picture():
            return item.scene.height + LINE_HEIGHT * bool(item.caption)
        case Grid():
            return (len(item.table.rows) + 2) * (LINE_HEIGHT + 3)
    return LINE_HEIGHT
