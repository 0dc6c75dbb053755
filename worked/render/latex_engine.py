"""Running pdflatex: once, in a private folder, against the clock, and with no shell escape."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from worked.render.failure import CannotSet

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


def compile_latex(source: str, seconds: float = SECONDS) -> bytes:
    program = shutil.which("pdflatex")
    if program is None:
        raise CannotSet("LaTeX (pdflatex) is not installed.", _TRY_TYPST)
    with tempfile.TemporaryDirectory(prefix="worked-") as name:
        folder = Path(name)
        (folder / "sheet.tex").write_text(source, encoding="utf-8")
        try:
            status = _run(program, folder, seconds)
        except subprocess.TimeoutExpired:
            raise CannotSet(f"LaTeX took more than {seconds:g} s.", _TRY_TYPST) from None
        except OSError as error:
            raise CannotSet(f"LaTeX would not start: {error.strerror}.", _TRY_TYPST) from error
        log, pdf = folder / "sheet.log", folder / "sheet.pdf"
        fault = _FAULT.search(log.read_text("utf-8", errors="replace")) if log.exists() else None
        if status or not pdf.exists() or (fault and fault[1].startswith("Missing character")):
            raise CannotSet(f"LaTeX failed: {fault[1] if fault else 'it made no PDF'}.", _TRY_TYPST)
        return pdf.read_bytes()


def _run(program: str, folder: Path, seconds: float) -> int:
    return subprocess.run(
        [program, *_FLAGS, "sheet.tex"],
        cwd=folder,
        env=os.environ | _SETTINGS,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        timeout=seconds,
        check=False,
    ).returncode
