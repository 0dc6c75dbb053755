"""The whole class's papers as one PDF."""

import io
from collections.abc import Iterable
from pathlib import Path

from pypdf import PdfReader, PdfWriter


def print_file(papers: Iterable[tuple[str, Path]]) -> bytes:
    """A bookmark for each student, whose paper starts a fresh leaf when printed on both sides."""
    writer, leaves = PdfWriter(), []
    for label, path in papers:
        pages = PdfReader(io.BytesIO(path.read_bytes())).pages
        leaves.append((label, len(writer.pages)))
        for page in pages:
            writer.add_page(page, excluded_keys=("/Annots", "/StructParents"))
        if len(pages) % 2:
            writer.add_blank_page()
    for label, page_number in leaves:
        writer.add_outline_item(title=label, page_number=page_number)
    stream = io.BytesIO()
    writer.write(stream)
    return stream.getvalue()
