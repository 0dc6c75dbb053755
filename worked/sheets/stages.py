"""The stages of a trace as blocks: headings, figures beside their working, and tables."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import accumulate

from worked.figures.layout import lay_out
from worked.problem.model import Problem
from worked.sheets import blocks
from worked.sheets.blocks import TEXT_WIDTH, Beside, Block, Figure, Heading, Paragraph, Table, Text
from worked.sheets.phrasing import plain, worded
from worked.sheets.rounding import Rounder
from worked.sheets.rows import set_step
from worked.sheets.style import Style
from worked.trace.sketch import Diagram, Diagrams, Drawing, Exploded, ForceTriangle
from worked.trace.steps import Entry, Listing, Phrase, Picture, Stage, Step, phrase

_JOINT_ROOM = (180.0, 130.0)
_BODY_ROOM = (TEXT_WIDTH, 230.0)
_LARGE_ROOM = (TEXT_WIDTH, 400.0)
_PART_ROOM = (TEXT_WIDTH, 205.0)
_SMALL_DIAGRAMS = (320.0, 230.0)
_WIDEST_ASIDE = 205.0
_LINES_BESIDE = 12
_WHOLE_BESIDE = 24
_WIDEST_BY_A_TABLE = 275.0
_ROWS_BESIDE = 13
_ONE_COLUMN = 5


@dataclass(frozen=True)
class Setter:
    style: Style
    rounder: Rounder
    figures: bool = True

    @classmethod
    def of(cls, problem: Problem, style: Style, figures: bool = True) -> "Setter":
        # Lines in letters cannot be tried on a calculator, so their ratios keep a figure in hand.
        extra = {"ratio": 1} if problem.letters else {}
        return cls(style, Rounder(style.conventions, bool(problem.letters), extra), figures)

    def words(self, said: Phrase | None) -> Text:
        return worded(self.style, said, self.rounder) if said else ()

    def figure(
        self, drawing: Drawing, caption: Phrase | None = None, small: bool = False
    ) -> Figure:
        if isinstance(drawing, Diagrams):
            captioned = (replace(d, caption=self._caption(d)) for d in drawing.diagrams)
            drawing = replace(drawing, diagrams=tuple(captioned))
        if isinstance(drawing, Diagrams | Exploded):
            room = _SMALL_DIAGRAMS if small else _LARGE_ROOM
        elif isinstance(drawing, ForceTriangle) or not drawing.bars:
            room = _JOINT_ROOM
        else:
            room = _PART_ROOM if small else _BODY_ROOM
        return Figure(lay_out(drawing, self.rounder, *room), self.words(caption))

    def _caption(self, diagram: Diagram) -> str:
        """A method gives only the unit; the style says the rest."""
        return plain(
            self.style, phrase("caption.diagram", quantity=diagram.quantity, unit=diagram.caption)
        )

    def heading(self, stage: Stage) -> list[Block]:
        title = self.words(stage.title)
        return [Heading(title, stage.level)] if title else []

    def stage(self, stage: Stage) -> list[Block]:
        body = [block for entry in stage.entries for block in self._entry(entry, stage)]
        if (
            isinstance(last := stage.entries[-1] if stage.entries else None, Listing)
            and last.narrow
        ):
            body = _closed_up(body)
        aside = [
            self.figure(drawing, small=stage.level > 1) for drawing in stage.aside if self.figures
        ]
        if not aside or max(figure.scene.width for figure in aside) > _WIDEST_ASIDE:
            return [*self.heading(stage), *aside, *body]
        near = _fitting(body)
        return [*self.heading(stage), Beside(tuple(aside), tuple(near)), *body[len(near) :]]

    def _entry(self, entry: Entry, stage: Stage) -> Iterable[Block]:
        if isinstance(entry, Step):
            yield replace(set_step(entry, self.style, self.rounder), case=stage.case)
        elif isinstance(entry, Listing):
            rows = tuple(tuple(map(self._cell, row)) for row in entry.rows)
            yield Table(tuple(map(self.words, entry.head)), rows, entry.align)
        elif isinstance(entry, Picture):
            if self.figures:
                yield self.figure(entry.drawing, entry.caption, entry.small)
        elif text := self.words(entry):
            yield Paragraph(text)

    def _cell(self, cell: object) -> Text:
        if isinstance(cell, Phrase):
            return self.words(cell)
        return (cell if isinstance(cell, str) else self.rounder(cell),)  # type: ignore[arg-type]


def _closed_up(body: list[Block]) -> list[Block]:
    """A narrow table at the end goes beside the figure before it, or else in two halves."""
    *before, table = body
    assert isinstance(table, Table)
    figure = before[-1] if before else None
    fits = isinstance(figure, Figure) and figure.scene.width <= _WIDEST_BY_A_TABLE
    if isinstance(figure, Figure) and fits and len(table.rows) <= _ROWS_BESIDE:
        return [*before[:-1], Beside((figure,), (table,))]
    if len(table.rows) <= _ONE_COLUMN:
        return body
    depth = -(-len(table.rows) // 2)
    rows = [*table.rows, ((),) * len(table.head)]
    halves = tuple(rows[index] + rows[index + depth] for index in range(depth))
    return [*before, Table(table.head * 2, halves, table.align * 2)]


def _fitting(body: list[Block]) -> list[Paragraph | blocks.Step]:
    """What goes in the column beside a figure. Only long working returns to the full width."""
    near: list[Paragraph | blocks.Step] = []
    for block in body:
        if not isinstance(block, Paragraph | blocks.Step):
            break
        near.append(block)
    lines = list(accumulate(len(b.lines) if isinstance(b, blocks.Step) else 1 for b in near))
    if not lines or lines[-1] <= _WHOLE_BESIDE:
        return near
    return near[: max(1, bisect_right(lines, _LINES_BESIDE))]
