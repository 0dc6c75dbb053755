"""`worked build`: sheets for problems, assignments and classes."""

import argparse
import sys
import time
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

from worked.cli.options import add_bank, add_seed, add_templates, whole_number
from worked.errors import Fault, Refusal
from worked.problem import limits
from worked.problem.styles import STYLES
from worked.resources import BANK

if TYPE_CHECKING:
    from worked.assignments.building import Report
    from worked.assignments.jobs import Settings
    from worked.assignments.students import Student


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "files",
        nargs="*",
        metavar="FILE",
        help="a problem, assignment, folder or bank name (default: the shipped assignments)",
    )
    add("-o", "--output", type=Path, default=Path("output"), metavar="DIR", help="default: output")
    add("--force", action="store_true", help="build even what is up to date")
    add("--watch", action="store_true", help="build again whenever a file is saved")
    add("--style", choices=STYLES, type=str.lower, help="in place of each file's own")
    add("--engine", choices=("auto", "latex", "typst"), default="auto", help="for PDFs")
    add("--format", choices=("pdf", "tex", "html"), default="pdf")
    add("--paper", choices=("a4", "letter"), type=str.lower, default="a4")
    add(
        "--steps-shown",
        type=whole_number(0, 100_000),
        metavar="N",
        help="also write a handout with only the first N steps of each problem",
    )
    students = parser.add_mutually_exclusive_group()
    students.add_argument(
        "--roster", type=Path, metavar="CLASS", help="a variant for each student in a CSV or xlsx"
    )
    students.add_argument(
        "--variants",
        type=whole_number(1, limits.ROSTER_ROWS),
        metavar="N",
        help="variants for students numbered 1 to N",
    )
    add_seed(parser)
    add_bank(parser)
    add_templates(parser)


def run(args: argparse.Namespace) -> int:
    from worked.assignments.jobs import Settings

    if args.templates and not args.templates.is_dir():
        cure = "Give --templates a folder."
        raise Refusal(Fault(str(args.templates), None, "There is no such folder.", cure))
    args.files = args.files or [str(BANK / "assignments")]
    settings = Settings(
        output=args.output,
        style=args.style,
        engine=args.engine,
        format=args.format,
        paper=args.paper,
        templates=args.templates,
        steps_shown=args.steps_shown,
        seed=args.seed.strip(),
    )
    if args.watch:
        _watch(args, settings)
    return 2 if _build(args, settings).faults else 0


def _watch(args: argparse.Namespace, settings: "Settings") -> None:
    from worked.assignments.stamps import own_templates
    from worked.assignments.watching import wait_for_change

    while True:
        started, paths = time.time_ns(), [Path(file) for file in args.files] + args.bank
        try:
            paths += _build(args, settings).inputs
        except Refusal as refusal:
            print(refusal, file=sys.stderr)
        args.force = False
        print("Watching for changes; Ctrl-C stops.", flush=True)
        paths += own_templates(settings) + ([args.roster] if args.roster else [])
        wait_for_change(paths, started)


def _build(args: argparse.Namespace, settings: "Settings") -> "Report":
    from worked.assignments.building import build

    students = _students(args)
    with ExitStack() as stack:
        bars: list[Any] = []

        def progress(done: int, total: int) -> None:
            if done == 0 and total > 2:
                bars.append(stack.enter_context(_bar(total)))
            elif bars:
                bars[0].update()

        report = build(
            args.files,
            settings,
            students=students,
            banks=args.bank,
            force=args.force,
            progress=progress,
        )
    _tell(report, args.output)
    return report


def _bar(total: int) -> Any:
    from tqdm import tqdm

    # In a log, a line every few seconds is progress enough.
    pace = {"leave": False} if sys.stderr.isatty() else {"mininterval": 5, "delay": 5}
    return tqdm(total=total, desc="Building", unit="job", **pace)


def _students(args: argparse.Namespace) -> "list[Student]":
    from worked.assignments.students import numbered

    if args.roster is None:
        return numbered(args.variants or 0)
    from worked.assignments.roster import read_roster

    roster = read_roster(args.roster)
    count = len(roster.students)
    print(f'{args.roster}: {count} student{"s" * (count > 1)}, known by "{roster.id_column}".')
    if roster.note:
        print(f"{args.roster}: {roster.note}", file=sys.stderr)
    return list(roster.students)


def _tell(report: "Report", output: Path) -> None:
    folders: dict[Path, list[bool]] = {}
    for job, outcome in report.outcomes:
        if job and job.student and job.has_key and outcome.files:
            folders.setdefault((output / job.stem).parent, []).append(outcome.built)
        else:
            for file in outcome.files:
                print(f"{'Wrote' if outcome.built else 'Up to date:'} {output / file}")
    for folder, built in folders.items():
        print(f"Students' sheets in {folder}: {sum(built)} built, {built.count(False)} up to date")
    sys.stdout.flush()
    for line in (*report.notes, *report.faults):
        print(line, file=sys.stderr)
