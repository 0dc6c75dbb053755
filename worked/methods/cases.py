"""Joins the solutions of a problem's cases, so that what they share is done once."""

from collections.abc import Mapping
from dataclasses import replace

from worked.trace.building import equals
from worked.trace.expression import Chain
from worked.trace.steps import Entry, Line, Picture, Stage, Step, phrase


def merge(cases: Mapping[str, list[Stage]]) -> list[Stage]:
    shared, rests = _common_opening(list(cases.values()))
    names = tuple(cases)
    drawn = next((index for index, stage in enumerate(shared) if stage.aside), None)
    if drawn is not None:
        note = phrase("shared", cases=names)
        shared[drawn] = replace(shared[drawn], entries=(note, *shared[drawn].entries))
    stages, earlier = list(shared), list[tuple[str, Stage]]()
    for name, rest in zip(names, rests, strict=True):
        stages.append(Stage(phrase("title.case", case=name), (), level=0, case=name))
        for stage in rest:
            twin = next((case for case, other in earlier if _repeats(stage, other)), None)
            stages.append(replace(_recalled(stage, twin) if twin else stage, case=name))
        earlier += [(name, stage) for stage in rest]
    return stages


def _common_opening(cases: list[list[Stage]]) -> tuple[list[Stage], list[list[Stage]]]:
    shared: list[Stage] = []
    while len(cases) > 1 and all(cases) and all(c[0].title == cases[0][0].title for c in cases):
        heads = [case[0] for case in cases]
        length = 0
        for entries in zip(*(head.entries for head in heads), strict=False):
            if any(entry != entries[0] for entry in entries) or isinstance(entries[0], Picture):
                break
            length += 1
        if all(len(head.entries) == length for head in heads) and length:
            shared.append(heads[0])
            cases = [case[1:] for case in cases]
            continue
        if any(isinstance(entry, Step) for entry in heads[0].entries[:length]):
            shared.append(replace(heads[0], entries=heads[0].entries[:length]))
            cases = [_after(case, length) for case in cases]
        break
    return shared, cases


def _after(case: list[Stage], length: int) -> list[Stage]:
    entries = case[0].entries[length:]
    return [replace(case[0], entries=entries), *case[1:]] if entries else case[1:]


def _repeats(stage: Stage, other: Stage) -> bool:
    same = stage.title == other.title and stage.entries == other.entries
    numbered = any(step.kind in ("equation", "substitute") for step in stage.steps)
    return same and not numbered and any(_results(step) for step in stage.steps)


def _results(step: Step) -> list[Line]:
    return [item for item in step.items if isinstance(item, Line) and item.result]


def _recalled(stage: Stage, case: str) -> Stage:
    lines = [
        replace(line, maths=equals(line.maths.sides[0], line.maths.sides[-1]), lead=None)
        for step in stage.steps
        for line in _results(step)
        if isinstance(line.maths, Chain)
    ]
    finds = tuple(key for step in stage.steps for key in step.finds)
    entry: Entry = Step("recall", (phrase("as.before", case=case), *lines), finds)
    return replace(stage, entries=(entry,), aside=())
