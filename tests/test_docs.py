"""The manual's Python examples run, its style example works, and its links lead somewhere."""

import re
import runpy
import shlex
from pathlib import Path

import pytest

from worked.cli.main import main

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize(
    "code", [code for page in PAGES for code in blocks(page, "python")], ids=len
)
def test_python_examples(code, tmp_path):
    assert "assert" in code
    (tmp_path / "example.py").write_text(code, encoding="utf-8")
    runpy.run_path(str(tmp_path / "example.py"))


def test_the_style_example(tmp_path, monkeypatch, capsys):
    page = ROOT / "docs" / "styles.md"
    monkeypatch.chdir(tmp_path)
    Path("mine/styles").mkdir(parents=True)
    Path("mine/styles/tutorial.yaml").write_text(blocks(page, "yaml")[0], encoding="utf-8")
    assert main(shlex.split(blocks(page, "sh")[0])[1:]) == 0
    printed = capsys.readouterr().out
    assert "Equilibrium of node A" in printed and "Hence AB carries 12 kN in compression" in printed


def test_the_readme_problem(tmp_path, capsys):
    (tmp_path / "roof.yaml").write_text(blocks(ROOT / "README.md", "yaml")[0], encoding="utf-8")
    assert main(["solve", str(tmp_path / "roof.yaml")]) == 0
    assert "So the force in member AB is 10 kN (compression)" in capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target, anchor in re.findall(
        r"\]\((?!http)([^)#]+)#?([^)]*)\)", page.read_text(encoding="utf-8")
    ):
        assert (page.parent / target).exists(), target
        if anchor:
            headings = re.findall(
                r"^#+ (.*)", (page.parent / target).read_text(encoding="utf-8"), re.M
            )
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings], anchor
