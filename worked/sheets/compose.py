"""A problem's question and solution as a chapter of a sheet."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Literal, Protocol

from worked.figures.scene import Scene
from worked.methods.sketching import structure
from worked.problem.model import Problem
from worked.sheets import blocks
from worked.sheets.blocks import Beside, Blank, Block, Chapter, Heading, Paragraph, Sheet
from worked.sheets.marks import as_text, spread
from worked.sheets.phrasing import plain
from worked.sheets.stages import Setter
from worked.sheets.style import Style
from worked.trace.steps import Phrase, Stage, Step, Trace, phrase

_LINES_A_STEP = 2
_MOST_BLANK = 24


class Solved(Protocol):
    @property
    def problem(self) -> Problem: ...
    @property
    def style(self) -> Style: ...
    @property
    def trace(self) -> Trace: ...


def question_figure(problem: Problem, style: Style) -> Scene:
    return Setter.of(problem, style).figure(structure(problem.in_case())).scene


def question_chapter(
    problem: Problem, style: Style, number: str = "", *, marks: float | None = None
) -> Chapter:
    return _chapter(problem, style, number, marks, _question(problem, Setter.of(problem, style)))


def solution_chapter(
    solution: Solved,
    number: str = "",
    *,
    marks: float | None = None,
    scheme: bool = False,
    steps_shown: int | None = None,
    figures: bool = True,
) -> Chapter:
    """`scheme` spreads the marks over the steps; `steps_shown` leaves the later ones blank."""
    problem, trace = solution.problem, solution.trace
    setter = Setter.of(problem, solution.style, figures)
    shares = spread(trace, marks) if scheme and marks else {}
    remarks = dict(problem.remarks)

    def annotated(step: blocks.Step) -> blocks.Step:
        said = [remarks.pop(key) for key in (str(step.number), *step.finds) if key in remarks]
        share = f"[{as_text(shares[step.number])}]" if step.number in shares else ""
        return replace(step, remark=" ".join(said), marks=share) if said or share else step

    body = _question(problem, setter)
    if heading := setter.words(phrase("title.solution")):
        body.append(Heading(heading, 0))
    body.append(Paragraph(setter.words(_conventions(problem, solution.style)), small=True))
    body += [_each_step(block, annotated) for block in _working(trace, setter, steps_shown)]
    if steps_shown is None:
        # A step's number depends on the style and the variant, so a remark may find no step.
        body += [Paragraph((remark,)) for remark in remarks.values()]
    return _chapter(problem, solution.style, number, marks, body)


def single_sheet(
    solution: Solved, paper: Literal["a4", "letter"] = "a4", figures: bool = True
) -> Sheet:
    chapter = solution_chapter(solution, figures=figures)
    return Sheet("", (chapter,), solution.style.layout, paper=paper)


def chapter_label(style: Style, number: str, title: str) -> str:
    return plain(style, phrase("label", number=number, titled=bool(title)))


def _chapter(
    problem: Problem, style: Style, number: str, marks: float | None, body: list[Block]
) -> Chapter:
    return Chapter(
        chapter_label(style, number, problem.title),
        number,
        problem.title,
        plain(style, phrase("topic", kind=problem.kind, method=problem.method)),
        tuple(body),
        plain(style, phrase("marks", marks=f"{marks:g}")) if marks else "",
    )


def _question(problem: Problem, setter: Setter) -> list[Block]:
    asked = phrase(
        "statement",
        kind=problem.kind,
        method=problem.method,
        members=tuple(member.label for member in problem.find or problem.section),
        cases=tuple(problem.cases),
        functions=problem.functions,
    )
    paragraphs = [
        " ".join(part.split()) for part in problem.statement.split("\n\n") if part.strip()
    ]
    body: list[Block] = [Paragraph((text,)) for text in paragraphs] or [
        Paragraph(setter.words(asked))
    ]
    for case in (problem.cases or [None]) if setter.figures else ():
        caption = None if case is None else phrase("caption.case", case=case)
        body.append(setter.figure(structure(problem.in_case(case)), caption))
    return body


def _conventions(problem: Problem, style: Style) -> Phrase:
    conventions = style.conventions
    return phrase(
        "conventions",
        kind=problem.kind,
        lettered=bool(problem.letters),
        **{
            key: getattr(conventions, key)
            for key in ("moments", "members", "inspection", "figures", "digits")
        },
    )


def _working(trace: Trace, setter: Setter, shown: int | None) -> Iterator[Block]:
    hidden: list[Stage] = []
    for stage in trace.stages:
        numbers = [step.number for step in stage.steps]
        if shown is not None and (hidden or (numbers and numbers[0] > shown)):
            hidden.append(stage)
        elif shown is not None and numbers and numbers[-1] >= shown:
            last = next(
                i for i, e in enumerate(stage.entries) if isinstance(e, Step) and e.number == shown
            )
            yield from setter.stage(replace(stage, entries=stage.entries[: last + 1]))
            hidden.append(replace(stage, level=2, entries=stage.entries[last + 1 :]))
        else:
            yield from setter.stage(stage)
    yield from _blanks(hidden, setter)


def _blanks(stages: list[Stage], setter: Setter) -> Iterator[Block]:
    """Room to write under each main heading: the lesser ones would give the route away."""
    lines = 0
    for stage in stages:
        if stage.level < 2:
            yield from [Blank(min(lines, _MOST_BLANK))] if lines else []
            yield from setter.heading(stage)
            lines = 0
        lines += _LINES_A_STEP * len(stage.entries)
    yield from [Blank(min(lines, _MOST_BLANK))] if lines else []


def _each_step(block: Block, change: Callable[[blocks.Step], blocks.Step]) -> Block:
    if isinstance(block, Beside):
        changed = (change(b) if isinstance(b, blocks.Step) else b for b in block.blocks)
        return replace(block, blocks=tuple(changed))
    return change(block) if isinstance(block, blocks.Step) else block
