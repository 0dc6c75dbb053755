"""A whole build: files and folders in; sheets, keys and a report out."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from worked.assignments.assignment import Assignment, read_assignment
from worked.assignments.jobs import Job, Outcome, Settings, jobs_for, stems_for, write_files
from worked.assignments.key import COLUMNS, STUDENT_COLUMNS, key_csv
from worked.assignments.stamps import Stamps, digest
from worked.assignments.students import Student
from worked.assignments.workers import each_done
from worked.errors import Fault, Refusal
from worked.problem.bank import gather

Progress = Callable[[int, int], None]
"""Told how many jobs are done, and how many there are to do."""


@dataclass
class Report:
    outcomes: list[tuple[Job | None, Outcome]] = field(default_factory=list)
    """The job is None for what is gathered from a whole class, and for unreadable files."""
    inputs: list[Path] = field(default_factory=list)

    @property
    def faults(self) -> list[Fault]:
        return list(dict.fromkeys(f for _, outcome in self.outcomes for f in outcome.faults))

    @property
    def notes(self) -> list[str]:
        return list(dict.fromkeys(n for _, outcome in self.outcomes for n in outcome.notes))


def build(
    names: Sequence[str],
    settings: Settings,
    *,
    students: Sequence[Student] = (),
    banks: Sequence[Path] = (),
    force: bool = False,
    progress: Progress = lambda done, total: None,
) -> Report:
    """Whatever cannot be built is reported, and the rest is built."""
    report = Report()
    assignments = _read(names, banks, report, settings)
    stems = stems_for(assignments)
    plans = [
        jobs_for(a, stem, students, settings) for a, stem in zip(assignments, stems, strict=True)
    ]
    stamps = Stamps(settings)
    done = _do([job for plan in plans for job in plan], settings, stamps, force, progress)
    for assignment, stem, plan in zip(assignments, stems, plans, strict=True):
        report.outcomes += [(job, done[job.stem]) for job in plan]
        if stem != Path(assignment.file).stem:
            note = f'{assignment.file} shares its name with another file, so it gives "{stem}".'
            report.outcomes.append((None, Outcome(notes=[note])))
        if students:
            papers = [(job, done[job.stem]) for job in plan if job.has_key]
            report.outcomes.append((None, _for_instructor(stem, papers, settings, stamps, force)))
    return report


def _read(
    names: Sequence[str], banks: Sequence[Path], report: Report, settings: Settings
) -> list[Assignment]:
    paths, faults = gather(names, banks, leaving=settings.templates)
    assignments = []
    for path in paths:
        try:
            assignments.append(read_assignment(path, banks))
        except Refusal as refusal:
            faults += refusal.faults
    report.outcomes.append((None, Outcome(faults=faults)))
    report.inputs = paths + [Path(q.file) for a in assignments for q in a.questions]
    return assignments


def _do(
    jobs: list[Job], settings: Settings, stamps: Stamps, force: bool, progress: Progress
) -> dict[str, Outcome]:
    prints = {job.stem: stamps.fingerprint(job) for job in jobs}
    recalled = {} if force else {stem: stamps.recall(stem, prints[stem]) for stem in prints}
    done = {stem: outcome for stem, outcome in recalled.items() if outcome}
    waiting = [job for job in jobs if job.stem not in done]
    progress(0, len(waiting))
    results = each_done(partial(_carry_out, settings=settings), waiting)
    for count, (index, outcome) in enumerate(results, 1):
        stem = waiting[index].stem
        stamps.record(stem, prints[stem], outcome)
        done[stem] = outcome
        progress(count, len(waiting))
    return done


def _carry_out(job: Job, settings: Settings) -> Outcome:
    # Imported here, so that a build with nothing to do does not wait for SymPy.
    from worked.assignments.documents import carry_out

    return carry_out(job, settings)


def _for_instructor(
    stem: str, papers: list[tuple[Job, Outcome]], settings: Settings, stamps: Stamps, force: bool
) -> Outcome:
    """The class's one key, and its one file for printing."""
    complete = not any(outcome.faults for _, outcome in papers)
    papers = [(job, outcome) for job, outcome in papers if outcome.files]
    if not papers:
        return Outcome()
    name, fingerprint = f"{stem}/", digest(repr([stamps.fingerprint(job) for job, _ in papers]))
    unchanged = complete and not force and not any(outcome.built for _, outcome in papers)
    if not (outcome := stamps.recall(name, fingerprint) if unchanged else None):
        files = _gathered(papers, settings)
        outcome = Outcome(write_files(settings.output, f"{stem}-class", files, complete))
        if complete:
            stamps.record(name, fingerprint, outcome)
    outcome.notes = _shortages(papers)
    return outcome


def _gathered(
    papers: list[tuple[Job, Outcome]], settings: Settings
) -> dict[tuple[str, str], bytes]:
    students = [(job.student, outcome) for job, outcome in papers if job.student]
    rows = ([s.id, s.name, *row] for s, outcome in students for row in outcome.key)
    files = {("key", "csv"): key_csv(STUDENT_COLUMNS + COLUMNS, rows)}
    if settings.format == "pdf":
        from worked.assignments.printing import print_file

        # The question paper is the first of a student's files.
        questions = ((s.label, settings.output / outcome.files[0]) for s, outcome in students)
        files["print", "pdf"] = print_file(questions)
    return files


def _shortages(papers: list[tuple[Job, Outcome]]) -> list[str]:
    notes = []
    for index, question in enumerate(papers[0][0].assignment.questions):
        drawn = [outcome.variants[index] for _, outcome in papers if outcome.variants[index]]
        if (distinct := len(set(drawn))) < len(drawn):
            cure = "Add parameters, or widen their ranges, for more."
            notes.append(
                f"{question.file}: fewer distinct variants were drawn ({distinct}) than there "
                f"are students ({len(drawn)}), so some share their numbers. {cure}"
            )
    return notes
