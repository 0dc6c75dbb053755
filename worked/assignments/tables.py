"""The rows of a CSV or Excel file, as text with their line numbers."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from worked.errors import Fault, Refusal
from worked.problem import limits
from worked.problem.decoding import decode

_MOST_LINES = 4 * limits.ROSTER_ROWS
_MOST_COLUMNS = 500
_RESAVE = "Save it as .xlsx or as CSV."


class Row(NamedTuple):
    line: int
    cells: list[str]


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def readings(data: bytes, file: str) -> Iterator[Iterator[Row]]:
    """Each way to read the file as a table: one a worksheet, or one a separator."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise Refusal(Fault(file, 1, "This is an old or locked Excel file.", _RESAVE))
    if is_workbook(data):
        yield from (_filled(sheet) for sheet in _worksheets(data, file))
    else:
        text = decode(data, file)
        yield from (_filled(_separated(text, mark, file)) for mark in ",;\t|")


def _filled(rows: Iterable[Row]) -> Iterator[Row]:
    for line, raw in rows:
        cells = [_plain(cell) for cell in raw]
        if any(cells):
            yield Row(line, cells)


def _plain(cell: str) -> str:
    """Without what spreadsheets add to keep leading zeros: ="007" and '007."""
    cell = re.sub("[\u200b\u200e\u200f\u2060\ufeff\x00-\x08\x0e-\x1f]", "", cell)
    cell = " ".join(unicodedata.normalize("NFC", cell).split())
    found = re.fullmatch(r"""="([^"]*)"|'([0-9]\w*)""", cell)
    return (found[1] or found[2] or "") if found else cell


def _separated(text: str, mark: str, file: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=mark, skipinitialspace=mark != "\t")
    line = 1
    try:
        for cells in reader:
            # A line break in a cell is rare; rows swallowed by an unclosed quote are not.
            if any(mark in cell and re.search("\n.*" + re.escape(mark), cell) for cell in cells):
                raise csv.Error("a quotation mark is not closed")
            yield Row(line, cells)
            line = reader.line_num + 1
    except csv.Error as error:
        cause = f"This cannot be read as CSV ({error})."
        raise Refusal(Fault(file, line, cause, "Mend the line, or export it again.")) from None


def _worksheets(data: bytes, file: str) -> list[list[Row]]:
    import openpyxl

    try:
        unpacked = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked > 2 * limits.ROSTER_BYTES:
            raise ValueError("it is past the size limit once unpacked")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [_rows(s) for s in book.worksheets if s.sheet_state == "visible"]
    except Exception as error:  # A damaged workbook can fail in any of openpyxl's parsers.
        cause = f"This cannot be read as an Excel workbook ({error})."
        raise Refusal(Fault(file, 1, cause, _RESAVE)) from None


def _rows(sheet: Any) -> list[Row]:
    sheet.reset_dimensions()
    rows = enumerate(islice(sheet.iter_rows(), _MOST_LINES), 1)
    return [Row(line, [_shown(cell) for cell in row[:_MOST_COLUMNS]]) for line, row in rows]


def _shown(cell: Any) -> str:
    """As Excel shows it: the number 7 in the format 0000 is 0007."""
    value = cell.value
    if type(value) in (int, float) and value == int(value) and abs(value) < 1e15:
        zeros = re.fullmatch("0+", cell.number_format or "")
        return str(int(value)).zfill(len(zeros[0]) if zeros else 0)
    return "" if value is None else str(value)
