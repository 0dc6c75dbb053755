"""The embedded engine."""

import re
import tempfile
import threading
from functools import cache

import typst

from worked.render.failure import CannotSet, named

# Without a PDF/A standard, a missing glyph would be printed as an empty box and no more said.
_STANDARD: list["typst.PDFStandard"] = ["a-2b"]
_MISSING_GLYPH = re.compile(r'the text `"(.+?)"`')
_TIMESTAMP = 0
_ONE_AT_A_TIME = threading.Lock()


def compile_typst(source: str) -> bytes:
    try:
        try:
            return _compile(source, system_fonts=False)
        except typst.TypstError as error:
            if not _missing(error):
                raise
            return _compile(source, system_fonts=True)
    except typst.TypstError as error:
        if missing := _missing(error):
            cure = "Install a font that has it, or write it another way."
            raise CannotSet(f"No font here can print {named(missing)}.", cure) from error
        cure = "If you have overridden a template in typst/, mend it."
        raise CannotSet(f"Typst failed: {error.message}.", cure) from error


def _missing(error: typst.TypstError) -> list[str]:
    if not error.message.startswith("PDF/A"):
        return []
    found = dict.fromkeys(_MISSING_GLYPH.findall(error.message))
    return [re.sub(r"\\u\{(\w+)\}", lambda code: chr(int(code[1], 16)), text) for text in found]


def _compile(source: str, system_fonts: bool) -> bytes:
    # The root is an empty folder, so that no template can read a file.
    with _ONE_AT_A_TIME, tempfile.TemporaryDirectory(prefix="worked-") as root:
        compiler = typst.Compiler(
            root=root,
            font_paths=_fonts(system_fonts),
            package_path=root,
            package_cache_path=root,
        )
        pdf = compiler.compile(
            source.encode(errors="replace"),
            pdf_standards=_STANDARD,
            timestamp=_TIMESTAMP,
            pdf_tags=False,
        )
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _fonts(system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system)
