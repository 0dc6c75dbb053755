"""A class's workings on one problem: a row for each, and the commonest mistakes."""

import csv
import io
from collections import Counter, defaultdict
from collections.abc import Mapping

from worked.checking.findings import KINDS
from worked.checking.report import Report
from worked.checking.terminal import printable

COLUMNS = (
    "file", "correct", "wrong", "carried", "unread",
    "first_wrong_line", "kind", "message", "missing",
)  # fmt: skip
_MOST_KINDS = 10


def summary_csv(reports: Mapping[str, Report | str]) -> str:
    """By file name: its report, or why it could not be read."""
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(COLUMNS)
    for name, report in reports.items():
        writer.writerow(map(_as_text, (name, *_cells(report))))
    return out.getvalue()


def _cells(report: Report | str) -> tuple[str | int, ...]:
    if isinstance(report, str):
        return "", "", "", "", "", "refused", report, ""
    counts = Counter[str](row.verdict for row in report.lines)
    first = report.first_wrong
    mistake = (first.line, first.kind, first.message) if first else ("", "", "")
    return *(counts[verdict] for verdict in COLUMNS[1:5]), *mistake, " ".join(report.missing)


def _as_text(cell: str | int) -> str | int:
    """A spreadsheet would run a cell that begins like a formula."""
    risky = isinstance(cell, str) and cell.lstrip()[:1] in ("=", "+", "-", "@")
    return f"'{cell}" if risky else cell


def commonest_mistakes(reports: Mapping[str, Report | str]) -> str:
    """Each kind, by how many workings have it, with its commonest message."""
    read = [report for report in reports.values() if isinstance(report, Report)]
    workings: Counter[str] = Counter()
    messages: dict[str, Counter[str]] = defaultdict(Counter)
    for report in read:
        wrong = [row for row in report.lines if row.verdict == "wrong"]
        workings.update({row.kind for row in wrong})
        for row in wrong:
            messages[row.kind][row.message] += 1
    faulty = sum(bool(report.first_wrong) for report in read)
    lines = [f"{faulty} of {len(read)} workings {'has' if faulty == 1 else 'have'} a mistake."]
    for kind, count in sorted(workings.items(), key=lambda pair: (-pair[1], pair[0]))[:_MOST_KINDS]:
        example = printable(messages[kind].most_common(1)[0][0])
        lines += [f"{count:>4}  {KINDS[kind][0]}", f"      such as: {example}"]
    return "\n".join(lines) + "\n"
