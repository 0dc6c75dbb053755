"""What the templates of both PDF engines are given, beside the sheet itself."""

from itertools import accumulate
from typing import Any

from worked.render.arrange import GUTTER, arrange
from worked.render.breaking import text_width
from worked.render.failure import CannotSet
from worked.render.prose import tidy
from worked.sheets.blocks import TEXT_WIDTH, Chapter, Sheet

_PAPER_WIDTHS = {"a4": 595.276, "letter": 612.0}
_LONGEST_TITLE = 600
_HEADER_ROOM = (560.0, 340.0)


def page_values(sheet: Sheet) -> dict[str, Any]:
    if (
        max(map(len, (sheet.title, sheet.course, *(c.title for c in sheet.chapters))))
        > _LONGEST_TITLE
    ):
        cause = f"A title of more than {_LONGEST_TITLE} characters cannot head a page."
        raise CannotSet(cause, "Shorten it, and put the rest in the statement.")
    return {
        "sheet": sheet,
        "title": document_title(sheet),
        "header": running_header(sheet),
        "chapters": [(chapter, arrange(chapter, sheet.layout)) for chapter in sheet.chapters],
        "page_each": sheet.page_each or sheet.layout == "calc-sheet",
        "text_width": TEXT_WIDTH,
        "margin": round((_PAPER_WIDTHS[sheet.paper] - TEXT_WIDTH) / 2, 2),
        "gutter": GUTTER,
        "chapter_name": chapter_name,
    }


def chapter_name(chapter: Chapter) -> str:
    return tidy(": ".join(filter(None, (chapter.label, chapter.title or chapter.topic))))


def document_title(sheet: Sheet) -> str:
    if sheet.title:
        return tidy(f"{sheet.title}: {sheet.purpose}")
    return (chapter_name(sheet.chapters[0]) if sheet.chapters else "") or sheet.purpose


def running_header(sheet: Sheet) -> tuple[str, str]:
    """Its left and right ends, each of two lines at most."""
    subject = sheet.title or (sheet.chapters[0].title if len(sheet.chapters) == 1 else "")
    return (
        _shortened((sheet.course, subject), _HEADER_ROOM[0]),
        _shortened((sheet.purpose, sheet.student), _HEADER_ROOM[1]),
    )


def _shortened(parts: tuple[str, str], room: float) -> str:
    text = tidy(" – ".join(filter(None, parts)))
    fitting = sum(length <= room for length in accumulate(map(text_width, text)))
    return text if fitting == len(text) else f"{text[:fitting].rstrip()}…"
