"""Choosing from a bank's entries, and laying them out as a table."""

from collections.abc import Iterable

from worked.problem.bank import Entry
from worked.problem.fields import folded


def matching(
    entries: Iterable[Entry], kind: str | None, method: str | None, tags: Iterable[str]
) -> list[Entry]:
    wanted = set(map(folded, tags))
    return [
        entry
        for entry in entries
        if kind in (None, entry.kind)
        and method in (None, entry.method)
        and wanted <= {*entry.tags, entry.difficulty}
    ]


def table(entries: Iterable[Entry]) -> str:
    rows = [("name", "difficulty", "variants", "title and tags")]
    for entry in entries:
        about = f"{entry.title} [{', '.join(entry.tags)}]" if entry.tags else entry.title
        rows.append((entry.name, entry.difficulty or "", "yes" if entry.varies else "", about))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
