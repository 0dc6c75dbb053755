"""Reading PDFs back, as text and as ink."""

import io
import re
import subprocess
import unicodedata

from pypdf import PdfReader
from support.needs import program

PAPER_WIDTHS = {"a4": 595.276, "letter": 612.0}


def reader(pdf):
    return PdfReader(io.BytesIO(pdf))


def squeezed(text):
    """Without spaces, ligatures or mathematical italics, in which the engines differ."""
    return re.sub(r"[\s\u200b]", "", unicodedata.normalize("NFKC", text))


def page_texts(pdf):
    return [squeezed(page.extract_text()) for page in reader(pdf).pages]


def ink_boxes(pdf):
    """For each page, the left, top, right and bottom of all that is printed, in points."""
    run = subprocess.run(
        [program("pdftoppm"), "-gray", "-r", "72", "-"], input=pdf, capture_output=True, check=True
    )
    stream, boxes = io.BytesIO(run.stdout), []
    while stream.readline():
        width, height = map(int, stream.readline().split())
        stream.readline()
        rows = [stream.read(width) for _ in range(height)]
        inked = {y: row for y, row in enumerate(rows) if row.strip(b"\xff")}
        left = min(width - len(row.lstrip(b"\xff")) for row in inked.values())
        right = max(len(row.rstrip(b"\xff")) for row in inked.values())
        boxes.append((left, min(inked), right, max(inked)))
    return boxes


def pages_past_the_margin(pdf, paper="a4"):
    """Text is 470 points wide. Step numbers hang at its left, and page numbers stand below it."""
    margin = (PAPER_WIDTHS[paper] - 470) / 2
    foot = (841.9 if paper == "a4" else 792) - 30
    return [
        number
        for number, (left, top, right, bottom) in enumerate(ink_boxes(pdf), 1)
        if left < margin - 26 or right > margin + 470 + 2 or top < 20 or bottom > foot
    ]
