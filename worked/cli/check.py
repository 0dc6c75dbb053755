"""`worked check`: a student's working, line by line; or a folder of workings, in summary."""

import argparse
import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from worked.cli.options import add_problem_options, problem_from
from worked.errors import Fault, Refusal

if TYPE_CHECKING:
    from worked.checking.report import Report
    from worked.problem.model import Problem

_SUFFIXES = ("", ".txt", ".md", ".markdown", ".tex", ".text")
_MOST_BYTES = 1_000_000


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", help="a problem file, or a name in the bank")
    parser.add_argument(
        "working",
        metavar="WORKING",
        type=Path,
        help="a text or Markdown file, - for standard input, or a folder of workings",
    )
    parser.add_argument("--json", action="store_true", help="print the verdicts as JSON")
    parser.add_argument("--hints", action="store_true", help="say where and what kind, not values")
    parser.add_argument(
        "--compare", type=Path, metavar="PDF", help="write the lines beside the model solution"
    )
    parser.add_argument("--case", metavar="NAME", help="the load case that the working is for")
    add_problem_options(parser)


def run(args: argparse.Namespace) -> int:
    _refuse_clashes(args)
    problem = problem_from(args.problem, args)
    if args.case is not None:
        problem = problem.in_case(args.case)
    if args.working.is_dir():
        return _folder(problem, args)

    from worked.checking.terminal import report_text

    report = _checked(problem, args.working, args.hints)
    if args.compare:
        _write_comparison(problem, report, args.compare)
    print(json.dumps(report.to_json()) if args.json else report_text(report).rstrip())
    return 1 if report.first_wrong else 0


def _refuse_clashes(args: argparse.Namespace) -> None:
    if not args.compare:
        return
    if args.working.is_dir():
        cause, cure = "--compare takes one working, and this is a folder.", "Name one of its files."
    elif args.hints:
        cause, cure = "--compare shows the values that --hints hides.", "Give one or the other."
    elif args.compare.suffix.lower() != ".pdf":
        cause, cure = f'--compare writes a PDF, not "{args.compare}".', "End its name in .pdf."
    else:
        return
    raise Refusal(Fault(str(args.working), None, cause, cure))


def _checked(problem: "Problem", path: Path, hints: bool) -> "Report":
    from worked.checking.report import check
    from worked.problem.decoding import check_size, decode, read_bytes

    piped = str(path) == "-"
    data = sys.stdin.buffer.read(_MOST_BYTES + 1) if piped else read_bytes(path, _MOST_BYTES)
    check_size(data, str(path), _MOST_BYTES)
    if data.startswith((b"%PDF", b"PK\x03\x04", b"\x89PNG", b"\xff\xd8\xff")):
        raise Refusal(Fault(str(path), 1, "This is not a text file.", "Save it as plain text."))
    return check(problem, decode(data, str(path)), hints=hints, file=str(path))


def _write_comparison(problem: "Problem", report: "Report", path: Path) -> None:
    from worked.api import solve
    from worked.checking.compare import comparison_pdf
    from worked.render.files import write_atomically
    from worked.sheets.compose import single_sheet

    write_atomically(path, comparison_pdf(report, single_sheet(solve(problem))))


def _folder(problem: "Problem", args: argparse.Namespace) -> int:
    """The CSV goes to standard output and the rest to standard error, so that `>` saves it."""
    from worked.checking.report import check
    from worked.checking.summary import commonest_mistakes, summary_csv

    check(problem, "")  # A problem that cannot be solved is refused once, not for each file.
    reports: dict[str, Report | str] = {}
    for path in _workings_in(args.working):
        name = path.relative_to(args.working).as_posix()
        try:
            reports[name] = _checked(problem, path, args.hints)
        except Refusal as refusal:
            reports[name] = " ".join(f"{f.cause} {f.cure}" for f in refusal.faults)
    if args.json:
        each = {
            n: {"refused": r} if isinstance(r, str) else r.to_json() for n, r in reports.items()
        }
        print(json.dumps({"format": 1, "workings": each}))
    else:
        print(summary_csv(reports), end="")
        print(commonest_mistakes(reports), end="", file=sys.stderr)
    return int(any(not isinstance(r, str) and r.first_wrong for r in reports.values()))


def _workings_in(folder: Path) -> list[Path]:
    files = (p for p in folder.rglob("*") if p.is_file() and p.suffix.lower() in _SUFFIXES)
    found = sorted(p for p in files if not any(n[0] == "." for n in p.relative_to(folder).parts))
    if not found:
        cure = "Put a .txt, .md or .tex file in it for each student."
        raise Refusal(Fault(str(folder), None, "The folder holds no workings.", cure))
    return found
