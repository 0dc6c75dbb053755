import os
from itertools import count

import pytest
from support.handmade import sheet_of
from support.needs import program
from support.pages import page_texts

from worked.errors import Refusal
from worked.render import latex_engine
from worked.render.failure import CannotSet
from worked.render.files import write_atomically
from worked.render.latex_engine import compile_latex
from worked.render.output import render_sheet
from worked.resources import TEMPLATES
from worked.sheets.blocks import Paragraph

SHEET = sheet_of(Paragraph(("Find the forces.",)))


def document(body):
    return rf"\documentclass{{article}}\begin{{document}}{body}\end{{document}}"


def override(folder, name, text):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")


def test_auto_takes_latex_and_keeps_its_source():
    program("pdflatex")
    rendered = render_sheet(SHEET)
    assert (rendered.engine, rendered.note) == ("latex", "")
    assert rendered.source == render_sheet(SHEET, "tex").data.decode()


def test_without_latex_auto_takes_typst_and_says_so(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert render_sheet(SHEET)[1:] == ("typst", "LaTeX is not installed, so Typst was used.", None)
    with pytest.raises(Refusal, match=r"not installed.*worked doctor"):
        render_sheet(SHEET, engine="latex")


def test_precompiled_packages_give_the_same_bytes(monkeypatch):
    program("pdflatex")
    runs, run = [], latex_engine._run
    monkeypatch.setattr(latex_engine, "_run", lambda *given: runs.append(given) or run(*given))
    source = render_sheet(SHEET, "tex").data.decode()
    monkeypatch.setattr(latex_engine, "_sheets_set", count())
    first = compile_latex(source)
    monkeypatch.setattr(latex_engine, "_sheets_set", count(100))
    assert compile_latex(source) == first
    assert "-fmt=packages" in runs[-1] and "-fmt=packages" not in runs[0]


def test_latex_is_stopped_in_time():
    program("pdflatex")
    with pytest.raises(CannotSet, match=r"more than 0\.5 s"):
        compile_latex(document(r"\def\again{\again}\again"), seconds=0.5)


def test_latex_has_no_shell_and_reads_only_its_own_folder(tmp_path):
    program("pdflatex")
    (outside := tmp_path / "outside.tex").write_text("private")
    body = rf"shell \the\pdfshellescape, \IfFileExists{{{outside.as_posix()}}}{{read}}{{unread}}"
    assert page_texts(compile_latex(document(body)))[0].startswith("shell0,unread")


def test_a_template_is_overridden_by_name(engine, tmp_path):
    name = {"latex": "latex/layouts/tutorial.tex", "typst": "typst/layouts/tutorial.typ"}[engine]
    extra = {"latex": r"\AtBeginDocument{Draft \par}", "typst": "Draft"}[engine]
    override(tmp_path, name, (TEMPLATES / name).read_text("utf-8") + "\n" + extra)
    (page,) = page_texts(render_sheet(SHEET, engine=engine, templates=tmp_path).data)
    assert page.startswith("DraftAbracketFindtheforces.")


@pytest.mark.parametrize(
    "fault", ["{% if %}", "{{ nothing }}", "{{ sheet.__class__ }}", "{{ 1 / 0 }}"]
)
def test_a_faulty_template_is_refused_at_its_line(tmp_path, fault):
    override(tmp_path, "html/sheet.css", f"p {{ color: red }}\n{fault}\n")
    with pytest.raises(Refusal, match=r"sheet\.css, line 2: This template fails"):
        render_sheet(SHEET, "html", templates=tmp_path)


def test_a_typst_template_reads_no_file(tmp_path):
    override(tmp_path, "notes.txt", "private")
    override(tmp_path, "typst/sheet.typ", f'#read("{(tmp_path / "notes.txt").as_posix()}")')
    with pytest.raises(Refusal, match="Typst failed"):
        render_sheet(SHEET, engine="typst", templates=tmp_path)


def test_an_interrupted_write_leaves_the_earlier_file(tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    write_atomically(path := tmp_path / "out" / "x.pdf", b"earlier")
    monkeypatch.setattr(os, "replace", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(path, b"later")
    assert [file.read_bytes() for file in path.parent.iterdir()] == [b"earlier"]
