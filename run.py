#!/usr/bin/env python3
"""Runs `worked` from a fresh clone, setting up .venv first if it needs to.

python3 run.py build          any `worked` command, with its arguments
python3 run.py test           the tests, on all cores; further arguments go to pytest
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def set_up(testing: bool) -> None:
    """Installs again only when pyproject.toml has changed or the clone has moved."""
    wanted = hashlib.sha256(os.fsencode(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = VENV / ("installed-test" if testing else "installed")
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Setting up {VENV} (once) ...", file=sys.stderr, flush=True)
    if not (PYTHON.exists() and any(PYTHON.parent.glob("pip*"))):
        cure = "On Debian or Ubuntu, run: sudo apt install python3-venv"
        must([sys.executable, "-m", "venv", str(VENV)], f"Could not make {VENV}. {cure}")
    install = ["install", "--quiet", "--disable-pip-version-check", "--editable"]
    must(
        [str(PYTHON), "-m", "pip", *install, ".[test]" if testing else "."],
        "Could not install what worked needs. Check the connection and try again.",
    )
    # pip compiles what it copies, but an editable install copies nothing.
    subprocess.call([PYTHON, "-m", "compileall", "-qq", ROOT / "worked"])
    for done in {stamp, VENV / "installed"}:
        done.write_text(wanted)


def must(command: list[str], failure: str) -> None:
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr):
        sys.exit(failure)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("worked needs Python {}.{} or later.".format(*OLDEST_PYTHON))
    testing = arguments[:1] == ["test"]
    set_up(testing)
    if testing:
        return subprocess.call([PYTHON, "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
    return subprocess.call([PYTHON, "-m", "worked", *(arguments or ["--help"])])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
