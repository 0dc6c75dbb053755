"""Doing one job: its problems solved, its documents set, and then its files written."""

from dataclasses import replace
from typing import Any

from worked.assignments.chapters import Prepared, prepare
from worked.assignments.jobs import Document, Job, Outcome, Settings, noting, write_files
from worked.assignments.key import COLUMNS, key_csv
from worked.problem.decoding import guess_made
from worked.render.output import render_sheet
from worked.sheets.blocks import Chapter, Paragraph, Sheet
from worked.sheets.compose import chapter_label

_PURPOSES = {
    "solution": "Solution",
    "questions": "Questions",
    "solutions": "Solutions",
    "marks": "Mark scheme",
    "handout": "Handout",
}


def carry_out(job: Job, settings: Settings) -> Outcome:
    outcome = Outcome()
    parts = [_part(job, index, settings, outcome) for index in range(len(job.assignment.questions))]
    if not any(parts):
        return outcome
    complete = all(parts)
    outcome.key = [row for part in parts if part for row in part.key]
    outcome.variants = [part.variant if part else "" for part in parts]
    files: dict[tuple[str, str], bytes] = {}
    with noting(outcome.faults, job.assignment.file):
        files = _files(job, parts, settings, outcome)
    outcome.files = write_files(settings.output, job.stem, files, complete)
    return outcome


def _part(job: Job, index: int, settings: Settings, outcome: Outcome) -> Prepared | None:
    question = job.assignment.questions[index]
    with noting(outcome.faults, question.file):
        prepared = prepare(job, index, settings)
        if guess := guess_made(question.data):
            outcome.notes.append(f"{question.file}: {guess}")
        return prepared
    return None


def _files(
    job: Job, parts: list[Prepared | None], settings: Settings, outcome: Outcome
) -> dict[tuple[str, str], bytes]:
    files: dict[tuple[str, str], bytes] = {}
    for document in job.documents:
        rendered = render_sheet(
            _sheet(job, document, parts, settings),
            settings.format,
            engine=settings.engine,
            templates=settings.templates,
            file=job.assignment.file + (f", for {job.student.label}" if job.student else ""),
        )
        files[document, settings.format] = rendered.data
        if rendered.source is not None:
            files[document, "tex"] = rendered.source.encode()
        if rendered.note:
            outcome.notes.append(rendered.note)
    if job.has_key and not job.student:
        files["key", "csv"] = key_csv(COLUMNS, outcome.key)
    return files


def _sheet(job: Job, document: Document, parts: list[Prepared | None], settings: Settings) -> Sheet:
    chapters = [p.chapters[document] if p else _left_out(n) for n, p in enumerate(parts, 1)]
    # Problems may keep their own styles, but one paper has one layout and one word for them.
    style = next(part.style for part in parts if part)
    chapters = [replace(c, label=chapter_label(style, c.number, c.title)) for c in chapters]
    paper: Any = settings.paper
    return Sheet(
        title=job.assignment.title,
        chapters=tuple(chapters),
        layout=style.layout,
        purpose=_PURPOSES[document],
        course=job.assignment.course,
        student=job.student.label if job.student else "",
        paper=paper,
        page_each=document != "questions" and style.layout == "calc-sheet",
    )


def _left_out(number: int) -> Chapter:
    words = Paragraph(("This problem is missing: its file could not be used.",))
    return Chapter("", str(number), "", "", (words,))
