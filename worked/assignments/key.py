"""The answer key: a CSV file with a row for each parameter and each answer."""

import csv
import io
import re
from collections.abc import Iterable

from worked.assignments.jobs import KeyRow

COLUMNS = ["problem", "title", "case", "quantity", "value", "unit"]
STUDENT_COLUMNS = ["student", "name"]
_NUMBER = re.compile(r"-?[0-9.]+(e[-+][0-9]+)?")


def key_csv(head: list[str], rows: Iterable[KeyRow]) -> bytes:
    """With a byte-order mark, without which Excel misreads accents."""
    text = io.StringIO()
    csv.writer(text).writerows([head, *([_inert(cell) for cell in row] for row in rows)])
    return text.getvalue().encode("utf-8-sig")


def _inert(cell: str) -> str:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{cell}" if cell[:1] in tuple("=+-@\t\r") and not _NUMBER.fullmatch(cell) else cell
