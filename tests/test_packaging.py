"""The package as it is installed, away from the checkout."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder
from support.pages import page_texts

ROOT = Path(__file__).resolve().parent.parent
WHERE = "from worked.resources import *; print(TEMPLATES); print(BANK)"


def install(kind, folder):
    """A pure-Python wheel is installed by unpacking it."""
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=[kind])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"


def python(site, *arguments):
    environment = os.environ | {"PYTHONPATH": str(site)}
    run = subprocess.run(
        [sys.executable, *arguments],
        cwd=site.parent,
        env=environment,
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stderr
    return run.stdout.splitlines()


def files_in(folder):
    return {path.relative_to(folder) for path in Path(folder).rglob("*") if path.is_file()}


def test_a_wheel_builds_a_bank_problem_outside_the_checkout(tmp_path):
    site = install("standard", tmp_path)
    for shipped, name in zip(python(site, "-c", WHERE), ("templates", "problem_bank"), strict=True):
        assert Path(shipped).is_relative_to(site.resolve())
        assert files_in(shipped) == files_in(ROOT / name)
    python(site, "-m", "worked", "build", "triangular-bracket", "--engine", "typst")
    pages = page_texts((tmp_path / "output" / "triangular-bracket.pdf").read_bytes())
    assert "Triangularbracket" in pages[0]


def test_an_editable_install_sees_the_live_templates(tmp_path):
    site = install("editable", tmp_path)
    found = python(site, "-c", f"import site; site.addsitedir({str(site)!r}); {WHERE}")
    assert found == [str(ROOT / "templates"), str(ROOT / "problem_bank")]
