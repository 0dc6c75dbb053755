"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import re
import unicodedata
from pathlib import Path

from worked.errors import Fault, Refusal
from worked.problem import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ufffe\uffff]")


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except OSError as error:
        cause = f"The file cannot be read ({error.strerror})."
        raise Refusal(Fault(str(path), None, cause, "Check its name and place.")) from None
    check_size(data, str(path), limit)
    return data


def check_size(data: bytes | str, file: str, limit: int = limits.FILE_BYTES) -> None:
    if len(data) > limit:
        cause = f"The file is past the limit of {limit // 1_000_000} MB."
        raise Refusal(Fault(file, 1, cause, "Check that it is the right file, or split it."))


def decode(data: bytes, file: str) -> str:
    """Text with plain line ends, from UTF-8, UTF-16, UTF-32 or a Windows code page."""
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        cause = "A byte here is not text in the encoding of the rest."
        raise Refusal(Fault(file, line, cause, "Retype it, and save the file as UTF-8.")) from None
    return plain_text(text, file)


def plain_text(text: str, file: str) -> str:
    text = re.sub("\r+\n|[\r\x85\u2028\u2029]", "\n", text.rstrip("\x1a\x00"))
    text = text.replace("\ufeff", "").replace("\f", "")
    if found := _CONTROL.search(text) or re.search("[\ud800-\udfff]", text):
        cause = f"There is a control character here (U+{ord(found[0]):04X})."
        cure = "Remove it, or save the file as plain text."
        raise Refusal(Fault(file, text.count("\n", 0, found.start()) + 1, cause, cure))
    return unicodedata.normalize("NFC", text)


def guess_made(data: bytes) -> str | None:
    """A sentence for the user, where the file does not say how it is encoded."""
    if (encoding := _encoding(data)).startswith("utf"):
        return None
    return f"The file was read as {encoding}. If a letter comes out wrong, save it as UTF-8."


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > len(data[:400]) / 8 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    text = data.decode("utf-8", errors="replace")
    damaged = text.count("\ufffd") - data.count("\ufffd".encode())
    # UTF-8 with a stray byte is refused at that byte, not read as something else throughout.
    if len(text) - len(text.encode("ascii", errors="ignore")) >= 2 * damaged:
        return "utf-8"
    from worked.problem.code_pages import likeliest

    return likeliest(data)
