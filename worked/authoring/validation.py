"""Checking files across their parameters' ranges."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice, product
from math import prod
from pathlib import Path

from worked.api import solve
from worked.assignments.assignment import Assignment, Question, read_assignment
from worked.assignments.jobs import noting
from worked.assignments.variants import Draw, Variants
from worked.assignments.workers import each_done
from worked.authoring import advice
from worked.errors import Fault, Refusal
from worked.exact.numbers import approx
from worked.problem.bank import gather
from worked.problem.decoding import guess_made
from worked.problem.loading import ProblemFile
from worked.problem.model import Problem
from worked.problem.parameters import Pick
from worked.sheets.compose import solution_chapter

_TRIED = 200
"""Every combination of values is tried up to this many; beyond it, a sample of this size."""


@dataclass
class Verdict:
    file: str
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    summary: str = "OK"


def validate(
    names: Sequence[str], banks: Sequence[Path] = (), templates: Path | None = None
) -> list[Verdict]:
    """A verdict on each file named, and on each problem that an assignment among them sets."""
    paths, missing = gather(names, banks, leaving=templates)
    verdicts = [Verdict(fault.file, [fault]) for fault in missing]
    questions: dict[Path, Question] = {}
    for path in paths:
        try:
            assignment = read_assignment(path, banks)
        except Refusal as refusal:
            verdicts.append(Verdict(str(path), list(refusal.faults)))
            continue
        if not assignment.lone:
            verdicts.append(_on_assignment(assignment, templates))
        questions |= {Path(q.file).resolve(): q for q in assignment.questions if not q.faults}
    done = dict(each_done(partial(on_problem, templates=templates), list(questions.values())))
    return verdicts + [done[index] for index in sorted(done)]


def _on_assignment(assignment: Assignment, templates: Path | None) -> Verdict:
    faults = [fault for question in assignment.questions for fault in question.faults]
    count = len(assignment.questions)
    return Verdict(assignment.file, faults, summary=f"names {count} problem{'s' * (count > 1)}")


def on_problem(question: Question, templates: Path | None = None) -> Verdict:
    verdict = Verdict(question.file)
    with noting(verdict.faults, question.file):
        variants = Variants(ProblemFile.parse(question.data, question.file))
        problem = variants.problem(())
        solution = solve(problem, templates=templates)
        # These two are called for their refusals: of phrases, and of impossible conditions.
        solution_chapter(solution, figures=False)
        variants.draw_for("1", 0)
        if guess := guess_made(question.data):
            verdict.warnings.append(Fault(question.file, 1, guess, ""))
        verdict.warnings += advice.on_file(variants.source.entry, problem)
        verdict.warnings += advice.on_loads(problem)
        verdict.warnings += advice.on_remarks(problem, solution.trace)
        _try_ranges(variants, verdict)
    return verdict


def _try_ranges(variants: Variants, verdict: Verdict) -> None:
    counts = _counts(variants)
    draws = list(dict.fromkeys(variants.draw(_clamped(d)) for d in _combinations(counts)))
    unusable, usable, shapes = [], 0, set()
    for index, draw in enumerate(draws):
        rejection = variants.rejection(draw)
        if rejection is None:
            usable += 1
            if (shape := _shape(variants.problem(draw))) not in shapes:
                shapes.add(shape)
                _advise(variants, draw, verdict)
        elif not rejection.unmet:
            unusable.append((draw, rejection.faults[0]))
        elif index == 0:
            fault = rejection.faults[0]
            cause = f"The first values, used when no student is named, fail {fault.cause}."
            verdict.warnings.append(replace(fault, cause=cause, cure="Put good values first."))
    if unusable:
        draw, fault = unusable[0]
        lead = f"{len(unusable)} of {len(draws)} variants cannot be used, and are drawn again."
        cause = f"{lead} {_with(variants, draw)}: {fault.cause}"
        verdict.warnings.append(replace(fault, cause=cause, cure="Narrow the ranges."))
    if (total := prod(counts.values())) > 1:
        sample = f" of {total:,}" if total > _TRIED else ""
        verdict.summary = f"OK ({len(draws)}{sample} variants tried, {usable} usable)"


def _counts(variants: Variants) -> dict[str, int]:
    """How many values each parameter may take."""
    counts = {}

    def first(name: str, count: int) -> int:
        counts[name] = count
        return 0

    variants.draw(first)
    return counts


def _clamped(indices: dict[str, int]) -> Pick:
    """One parameter's range may depend on another's value, and so be shorter than at first."""
    return lambda name, count: min(indices.get(name, 0), count - 1)


def _combinations(counts: dict[str, int]) -> Iterator[dict[str, int]]:
    """The first values first. A sample has the corners of the ranges, and points between."""
    choices: list[Sequence[int]]
    if prod(counts.values()) <= _TRIED:
        choices = list(product(*map(range, counts.values())))
    else:
        choices = list(islice(product(*({0: 0, n - 1: 0} for n in counts.values())), _TRIED // 3))
        chance = random.Random(0)
        while len(choices) < _TRIED:
            choices.append([int(n * chance.random()) for n in counts.values()])
    return (dict(zip(counts, choice, strict=True)) for choice in choices)


def _shape(problem: Problem) -> object:
    named = tuple(at for name, at in problem.points.items() if name not in problem.unnamed)
    return named, problem.supports


def _advise(variants: Variants, draw: Draw, verdict: Verdict) -> None:
    """Each kind of warning once, with the first values that bring it."""
    said = {warning.cure for warning in verdict.warnings}
    for warning in advice.on_geometry(variants.problem(draw)):
        if warning.cure not in said:
            lead = f"{_with(variants, draw)}: " if any(index for _, index in draw) else ""
            verdict.warnings.append(replace(warning, cause=lead + warning.cause))


def _with(variants: Variants, draw: Draw) -> str:
    drawn = variants.parameters(draw).drawn
    values = (f"{name} = {approx(drawn[name].value):g}" for name, _ in draw if name in drawn)
    return f"With {', '.join(values)}"
