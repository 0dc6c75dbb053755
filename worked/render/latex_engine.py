"""Running pdflatex: once, in a private folder, against the clock, and with no shell escape."""

import os
import re
import shutil
import subprocess
import tempfile
from contextlib import suppress
from functools import cache
from itertools import count
from pathlib import Path

from worked.render.failure import CannotSet
from worked.resources import TEMPLATES

SECONDS = 120
HOW_TO_INSTALL = {
    "Debian or Ubuntu": "sudo apt install texlive-latex-base texlive-latex-recommended "
    "texlive-pictures lmodern",
    "macOS": "install MacTeX, from https://tug.org/mactex/",
    "Windows": "install MiKTeX, from https://miktex.org/",
}
_FLAGS = ("-no-shell-escape", "-interaction=batchmode", "-halt-on-error")
_SETTINGS = {
    # TeX may read and write only its own folder and its own installation.
    "openin_any": "p",
    "openout_any": "p",
    "max_print_line": "1000",
    "SOURCE_DATE_EPOCH": "0",
}
_FAULT = re.compile(r"^(?:! ?|(?=Missing character))(.+?)[.!]?$", re.MULTILINE)
_TRY_TYPST = "Run `worked doctor`, or use --engine typst."
_WORTH_PRECOMPILING = 5
"""Precompiling the packages costs what it saves on about this many sheets."""
_sheets_set = count()


def compile_latex(source: str, seconds: float = SECONDS) -> bytes:
    program = shutil.which("pdflatex")
    if program is None:
        raise CannotSet("LaTeX (pdflatex) is not installed.", _TRY_TYPST)
    with tempfile.TemporaryDirectory(prefix="worked-") as name:
        folder = Path(name)
        flags = []
        packages = _packages()
        seasoned = next(_sheets_set) >= _WORTH_PRECOMPILING
        if seasoned and source.startswith(packages) and (dump := _precompiled(program)):
            (folder / "packages.fmt").write_bytes(dump)
            flags.append("-fmt=packages")
            # A dump loses the colour that xcolor starts the page with, and the bytes would differ.
            source = r"\color{black}" + source.removeprefix(packages)
        try:
            status = _run(program, folder, source, seconds, *flags)
        except subprocess.TimeoutExpired:
            raise CannotSet(f"LaTeX took more than {seconds:g} s.", _TRY_TYPST) from None
        except OSError as error:
            raise CannotSet(f"LaTeX would not start: {error.strerror}.", _TRY_TYPST) from error
        log, pdf = folder / "sheet.log", folder / "sheet.pdf"
        fault = _FAULT.search(log.read_text("utf-8", errors="replace")) if log.exists() else None
        if status or not pdf.exists() or (fault and fault[1].startswith("Missing character")):
            raise CannotSet(f"LaTeX failed: {fault[1] if fault else 'it made no PDF'}.", _TRY_TYPST)
        return pdf.read_bytes()


@cache
def _packages() -> str:
    """The opening of the bundled template, as far as it is the same for every sheet."""
    template = (TEMPLATES / "latex" / "sheet.tex").read_text(encoding="utf-8")
    return template[: template.index("<<")].rpartition("\n")[0]


@cache
def _precompiled(program: str) -> bytes | None:
    """A TeX format with those packages loaded, or None if this installation cannot make one."""
    with tempfile.TemporaryDirectory(prefix="worked-") as name:
        folder = Path(name)
        with suppress(OSError, subprocess.TimeoutExpired):
            if not _run(program, folder, _packages() + "\n\\dump", SECONDS, "-ini", "&pdflatex"):
                return (folder / "sheet.fmt").read_bytes()
    return None


def _run(program: str, folder: Path, source: str, seconds: float, *flags: str) -> int:
    (folder / "sheet.tex").write_text(source, encoding="utf-8")
    return subprocess.run(
        [program, *_FLAGS, *flags, "sheet.tex"],
        cwd=folder,
        env=os.environ | _SETTINGS,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        timeout=seconds,
        check=False,
    ).returncode
