"""A step of the trace as rows on a sheet: worded, rounded, and with each result in its place."""

from dataclasses import replace

from worked.exact.numbers import magnitude
from worked.sheets import blocks
from worked.sheets.blocks import Paragraph, Row, Strong, Text
from worked.sheets.fitting import fitted
from worked.sheets.phrasing import worded
from worked.sheets.rounding import Rounder
from worked.sheets.style import Style
from worked.trace.expression import (
    Chain,
    Digits,
    Group,
    Measure,
    Name,
    Node,
    Num,
    Run,
    Sum,
    Words,
    rebuild,
)
from worked.trace.steps import Line, Phrase, Result, Step, phrase

_TOLD_IN_A_SENTENCE = ("equilibrium", "substitute", "eliminate")
_LINE_BY_LINE = ("resolve", "shear", "axial", "area")
"""Steps whose lines stand alone, so that one needing more figures need not crowd the rest."""


def set_step(step: Step, style: Style, rounder: Rounder) -> blocks.Step:
    lines = [item for item in step.items if isinstance(item, Line)]
    worked = [line.maths for line in lines if line.printed or line.role != "letters"]
    separate = step.kind in _LINE_BY_LINE
    setter = _Setter(step, style, rounder if separate else fitted(rounder, worked))
    for item in step.items:
        if isinstance(item, Phrase):
            setter.say(item)
        elif item.printed:
            setter.rounder = fitted(rounder, [item.maths]) if separate else setter.rounder
            setter.line(item)
    return blocks.Step(
        step.number, tuple(setter.rows), step.kind, step.finds, step.body, step.equation
    )


class _Setter:
    def __init__(self, step: Step, style: Style, rounder: Rounder) -> None:
        self.step, self.style, self.rounder = step, style, rounder
        self.rows: list[Paragraph | Row] = []
        self._last_was_result = False

    def words(self, said: Phrase | None) -> Text:
        return worded(self.style, said, self.rounder) if said else ()

    def say(self, said: Phrase) -> None:
        if text := self.words(said):
            self.rows.append(Paragraph(text))

    def line(self, line: Line) -> None:
        row = Row(
            _without_repeats(self.rounder(line.maths)), self.words(line.lead), self.words(line.tail)
        )
        above = self._open_row()
        if above and _bare(above.maths) == _bare(row.maths):
            self.rows.pop()
            row = replace(row, lead=above.lead)
        if line.after:
            mark = phrase("result.mark", asked=bool(line.result and line.result.asked))
            self.rows.append(
                replace(self._run_on(row, line.after), tail=row.tail or self.words(mark))
            )
        elif line.result is None:
            self.rows.append(row)
        else:
            self._result(row, line, line.result)
        self._last_was_result = line.result is not None

    def _run_on(self, row: Row, said: Phrase) -> Row:
        assert isinstance(row.maths, Chain)
        *sides, last = row.maths.sides
        after = _spaced(self.words(said))
        return replace(
            row, maths=Chain((*sides, Run((last, *map(_as_maths, after))) if after else last))
        )

    def _open_row(self) -> Row | None:
        """The row above, if nothing yet stands at its right."""
        above = self.rows[-1] if self.rows else None
        return above if isinstance(above, Row) and not above.tail else None

    def _result(self, row: Row, line: Line, result: Result) -> None:
        manner = "therefore" if self.step.kind == "end-forces" else self.style.conventions.results
        assert isinstance(row.maths, Chain)
        sides, above = row.maths.sides, self._open_row()
        names = len(result.name.sides) if isinstance(result.name, Chain) else 1
        short = len(sides) == names + 1 and not row.lead
        facts = _facts(result)
        if manner == "margin" and result.kind != "internal":
            self._in_margin(row, result, short and not _says_more(line, result))
        elif manner == "therefore" and short and above and not self._last_was_result:
            stated = self.words(phrase("result.therefore", maths=row.maths))
            self.rows[-1] = replace(
                above, tail=(*stated, *_spaced(self.words(phrase("result.after", **facts))))
            )
        elif (
            manner == "sentence"
            and result.kind == "member"
            and self.step.kind in _TOLD_IN_A_SENTENCE
        ):
            self.rows.append(row)
            self.say(phrase("result.sentence", **facts))
        else:
            self.rows.append(self._run_on(row, phrase("result.after", **facts)))

    def _in_margin(self, row: Row, result: Result, margin_alone: bool) -> None:
        assert isinstance(row.maths, Chain)
        facts, above, sides = _facts(result), self._open_row(), row.maths.sides
        if result.value == 0 and row.lead:
            self.rows.append(row)
            return
        tail = self.words(phrase("result.margin", **facts))
        if margin_alone and above and not self._last_was_result:
            self.rows[-1] = replace(above, tail=tail)
        elif margin_alone:
            self.rows.append(Row(None, tail=tail))
        else:
            echo = len(sides) > 2 and isinstance(sides[-2], Name)
            self.rows.append(Row(Chain(sides[:-1] if echo else sides), row.lead, tail))


def _says_more(line: Line, result: Result) -> bool:
    """A minus sign or a surd is worth a line before the answer."""
    last = line.maths.sides[-1] if isinstance(line.maths, Chain) else None
    surd = isinstance(last, Num) and last.role == "exact"
    return surd or (result.certain and magnitude(result.value) != result.value)


def _facts(result: Result) -> dict[str, object]:
    size = Num(magnitude(result.value) if result.certain else result.value, "result", result.unit)
    names = result.name.sides if isinstance(result.name, Chain) else (result.name,)
    return {
        "kind": result.kind,
        "label": result.label,
        "size": size,
        "maths": Chain((*names, size)),
        "sense": result.sense,
        "certain": result.certain,
        "asked": result.asked,
        "angle": result.angle,
    }


def _spaced(text: Text) -> Text:
    return (" ", *text) if text else ()


def _as_maths(piece: blocks.Inline) -> Node:
    if isinstance(piece, Strong):
        return Words(piece.text)
    return Words(piece) if isinstance(piece, str) else piece


def _without_repeats(maths: Node) -> Node:
    if not isinstance(maths, Chain):
        return maths
    bare = [*map(_bare, maths.sides), None]
    kept = [side for index, side in enumerate(maths.sides) if bare[index] != bare[index + 1]]
    return Chain(tuple(kept), maths.relation) if len(kept) > 1 else kept[0]


def _bare(node: Node | None) -> Node | None:
    """Without units, brackets, leading signs or trailing zeros: what tells lines apart."""
    match node:
        case None:
            return None
        case Measure(inner) | Group(inner) | Sum(((1, inner),)):
            return _bare(inner)
        case Digits(text):
            return Digits(text.rstrip("0").rstrip(".")) if "." in text else node
        case Sum(terms):
            node = Sum(terms)
    return rebuild(node, lambda child: _bare(child) or child)
