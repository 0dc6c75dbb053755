"""A student's lines beside the matching steps of the model solution."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

from worked.checking.report import Report, Row
from worked.checking.terminal import headline, printable, to_find
from worked.checking.truth.quantity import Quantity
from worked.errors import Refusal
from worked.render.output import render_sheet
from worked.sheets import blocks
from worked.sheets.blocks import (
    Block,
    Chapter,
    Heading,
    Paragraph,
    Sheet,
    Step,
    Strong,
    Table,
    Text,
)

_VERDICTS = {"correct": "Right.", "wrong": "Wrong.", "carried": "Carried.", "unread": "Not read."}
_LAST_PLAIN = 0x52F
"""Latin, Greek and Cyrillic come before this; both engines can set them."""
_SIGNS = frozenset("−×·√²³°≈≤≥∴↑↓←→Σ–—‘’“”…")


def steps_in(content: Iterable[Block]) -> Iterator[Step]:
    for block in content:
        if isinstance(block, Step):
            yield block
        elif isinstance(block, blocks.Beside):
            yield from steps_in(block.blocks)


def match_steps(report: Report, chapter: Chapter) -> dict[int, Step]:
    """By line number, the step that finds what the line is about."""
    steps = list(steps_in(chapter.blocks))
    finding: dict[str, list[Step]] = {}
    for step in steps:
        for topic in dict.fromkeys(map(_topic, step.finds)):
            finding.setdefault(topic, []).append(step)
    matched = {}
    for row in report.lines:
        if row.verdict != "text" and (match := _match(row, finding)):
            matched[row.line] = match
    return matched


def _match(row: Row, finding: dict[str, list[Step]]) -> Step | None:
    judged = row.judged
    context = judged.context
    equation = f"moment:{context.about}" if context.axis == "m" else context.axis
    found = []
    for quantity in judged.finding.quantities:
        steps = (step for topic in _topics(quantity) for step in finding.get(topic, ()))
        in_case = (
            step for step in steps if None in (step.case, judged.case) or step.case == judged.case
        )
        found += [first] if (first := next(in_case, None)) else []

    def fit(step: Step) -> tuple[bool, bool, int]:
        """An equation in several unknowns belongs with the last of them to be found."""
        return step.body == f"joint:{context.joint}", step.equation == equation != "", step.number

    return max(found, key=fit, default=None)


def _topic(key: str) -> str:
    """The moment at B is one thing, whichever stretch it is keyed by."""
    kind, *rest = key.split(".")
    return f"moment.{rest[1]}" if kind == "moment" and rest[1:] and "-" in rest[0] else key


def _topics(quantity: Quantity) -> list[str]:
    key = quantity.key
    if key.startswith("position.zero"):
        return ["moment.max.x", "moment.min.x"]
    if quantity.family == "moment" and not quantity.point:
        return ["moment.max" if quantity.value > 0 else "moment.min"]
    if quantity.family == "resultant":
        return [key, *(key.removesuffix("size") + axis for axis in "yx")]
    return [_topic(key)]


def comparison_pdf(report: Report, model: Sheet) -> bytes:
    try:
        return render_sheet(comparison(report, model, _as_typed), "pdf").data
    except Refusal:
        # One stray emoji should not cost a student the whole page.
        return render_sheet(comparison(report, model, _in_plain_letters), "pdf").data


def comparison(report: Report, model: Sheet, as_text: Callable[[str], str] = str) -> Sheet:
    """The comparison, and after it the model solution in full."""
    chapter = model.chapters[0]
    matched = match_steps(report, chapter)
    rows: list[tuple[Text, ...]] = []
    before = None
    for row in report.lines:
        step = matched.get(row.line)
        rows += _rows(row, step, step is before, as_text)
        before = step or before
    head = (("Line",), ("Your working",), ("Step",), ("Model solution",))
    content: tuple[Block, ...] = (
        Heading(("Your working beside the model solution",)),
        Paragraph((as_text(headline(report)),)),
        *[Table(head, tuple(rows), "rlrl")] * bool(rows),
        Paragraph((to_find(report),)),
        Heading(("The model solution in full",)),
    )
    return replace(
        model, purpose="Comparison", chapters=(replace(chapter, blocks=content + chapter.blocks),)
    )


def _rows(
    row: Row, step: Step | None, repeated: bool, as_text: Callable[[str], str]
) -> Iterator[tuple[Text, ...]]:
    theirs: list[Text] = [(as_text(row.text),)]
    if "\\" in row.text and row.understood:
        theirs = [(node,) for node in row.understood]
    if row.verdict == "correct" and not row.message:
        theirs[-1] += (" ", Strong(_VERDICTS["correct"]))
    elif row.verdict != "text":
        theirs.append((Strong(_VERDICTS[row.verdict]), f" {as_text(row.message)}"))
    ours = [] if repeated or not step else [_inline(line) for line in step.lines]
    for index in range(max(len(theirs), len(ours))):
        numbers = (str(row.line), str(step.number) if step else "") if index == 0 else ("", "")
        left, right = (side[index] if index < len(side) else () for side in (theirs, ours))
        yield (numbers[0],), left, (numbers[1],), right


def _inline(line: Paragraph | blocks.Row) -> Text:
    if isinstance(line, Paragraph):
        return line.text
    pieces = (line.lead, (line.maths,) if line.maths else (), line.tail)
    return tuple(inline for piece in pieces if piece for inline in (*piece, " "))


def _as_typed(text: str) -> str:
    return printable(text, longest=600)


def _in_plain_letters(text: str) -> str:
    """With each rare character given by its code."""
    marks = _as_typed(text)
    return "".join(
        m if ord(m) <= _LAST_PLAIN or m in _SIGNS else f"[U+{ord(m):04X}]" for m in marks
    )
