"""A report as plain text for the terminal."""

import textwrap
from collections import Counter

from worked.checking.findings import Verdict
from worked.checking.report import Report, Row

MARKS: dict[Verdict, str] = {
    "correct": "✓",
    "wrong": "✗",
    "carried": "↳",
    "unread": "?",
    "text": " ",
}
_WIDTH = 100
_MOST_LISTED = 20


def report_text(report: Report) -> str:
    """The first mistake, then every line with its mark, then what is still to be found."""
    width = len(str(report.lines[-1].line)) if report.lines else 1
    rows = [line for row in report.lines for line in _row(row, width)]
    parts = (_wrapped(headline(report)), "\n".join(rows), _tally(report), _wrapped(to_find(report)))
    return "\n\n".join(part for part in parts if part) + "\n"


def headline(report: Report) -> str:
    if first := report.first_wrong:
        return f"The first mistake is on line {first.line}. {first.message}"
    verdicts = Counter(row.verdict for row in report.lines)
    if not verdicts["correct"]:
        return "There is nothing here that could be checked."
    return "No mistake in the lines that could be read." if verdicts["unread"] else "No mistakes."


def to_find(report: Report) -> str:
    labels = report.missing_labels
    if not labels:
        return "Everything that is asked for has been found."
    more = f", and {len(labels) - _MOST_LISTED} more" * (len(labels) > _MOST_LISTED)
    listed = ", ".join(labels[:_MOST_LISTED]).replace(", the force in", ",")
    return f"Still to find: {listed}{more}."


def _row(row: Row, width: int) -> list[str]:
    margin = " " * (width + 5)
    head = f"{row.line:>{width}} {MARKS[row.verdict]} {printable(row.text)}"
    return [
        head,
        *textwrap.wrap(row.message, _WIDTH, initial_indent=margin, subsequent_indent=margin),
    ]


def printable(text: str, longest: int = 300) -> str:
    """Without control characters, which a terminal would obey."""
    shown = "".join(mark if mark.isprintable() else " " for mark in text.strip()[:longest])
    return shown + "…" * (len(text.strip()) > longest)


def _tally(report: Report) -> str:
    counts = Counter(row.verdict for row in report.lines)
    return "   ".join(
        f"{mark} {counts[v]} {v}" for v, mark in MARKS.items() if counts[v] and v != "text"
    )


def _wrapped(text: str) -> str:
    return textwrap.fill(text, _WIDTH)
