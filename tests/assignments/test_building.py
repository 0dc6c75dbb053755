import csv
import os
import signal
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest
from support.needs import program
from support.pages import page_texts, reader
from support.problem_files import BEAM, TRUSS, changed

from worked.assignments import workers
from worked.assignments.building import build
from worked.assignments.jobs import Settings
from worked.assignments.students import numbered
from worked.cli.main import main

VARIED = changed(
    BEAM,
    statement="The load is {P} kN.",
    parameters="{P: {from: 1001, to: 9999}}",
    loads="[{at: B, force: P}]",
)
HOMEWORK = """\
assignment: Homework #4
course: Statics & more
problems:
  - {problem: beam.yaml, marks: 6}
  - truss
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(workers, "cores", lambda: 1)
    for name, text in {"beam": VARIED, "truss": TRUSS, "hw": HOMEWORK}.items():
        Path(f"{name}.yaml").write_text(text)


def run(arguments):
    return main(["build", "--engine", "typst", *arguments.split()])


def written(folder="output"):
    files = (p for p in Path(folder).rglob("*") if p.is_file() and ".worked" not in p.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def text_of(name):
    return "".join(page_texts(Path("output", name).read_bytes()))


def key(name):
    with Path("output", name).open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_an_assignment_gives_its_papers_and_key():
    assert run("hw.yaml --steps-shown 1") == 0
    parts = ("handout.pdf", "key.csv", "marks.pdf", "questions.pdf", "solutions.pdf")
    assert sorted(written()) == [f"hw-{part}" for part in parts]
    questions, solutions = text_of("hw-questions.pdf"), text_of("hw-solutions.pdf")
    assert "Homework#4" in questions and "Statics&more" in questions and "6marks" in questions
    assert "625.6" in solutions or "626" in solutions
    assert "625.6" not in questions and "626" not in questions
    assert len(text_of("hw-handout.pdf")) < len(solutions)
    assert reader(written()["hw-solutions.pdf"]).outline
    values = {(row["problem"], row["quantity"]): float(row["value"]) for row in key("hw-key.csv")}
    assert values["1", "reaction.A.y"] == 1001 * 5 / 8
    assert values["2", "force.A-B"] == -18


def test_the_key_covers_every_case():
    cases = "{a: {loads: [{at: B, force: 8}]}, b: {loads: [{at: B, force: 16}]}}"
    Path("beam.yaml").write_text(changed(BEAM, loads=None, cases=cases))
    assert run("hw.yaml --format html") == 0
    rows = [r for r in key("hw-key.csv") if (r["problem"], r["quantity"]) == ("1", "reaction.C.y")]
    assert [(row["case"], row["value"]) for row in rows] == [("a", "3"), ("b", "6")]


def test_an_assignments_style_and_conventions_override_the_problems():
    Path("hw.yaml").write_text(HOMEWORK + "style: calc-sheet\nconventions: {figures: 6}\n")
    Path("beam.yaml").write_text(changed(VARIED, style="tutorial", conventions="{figures: 3}"))
    assert run("hw.yaml") == 0
    assert "625.625" in text_of("hw-solutions.pdf")
    assert "Topic" in text_of("hw-solutions.pdf")


def test_only_what_has_changed_is_built_again(capsys):
    def built(arguments=""):
        assert run(f"beam.yaml truss.yaml {arguments}") == 0
        lines = capsys.readouterr().out.splitlines()
        return [Path(line.split()[1]).stem for line in lines if line.startswith("Wrote")]

    assert built() == ["beam", "truss"]
    first = written()
    assert built() == []
    assert built("--force") == ["beam", "truss"]
    Path("output/beam.pdf").write_bytes(b"damaged")
    assert built() == ["beam"]
    assert written() == first
    Path("truss.yaml").write_text(changed(TRUSS, title="Changed"))
    assert built() == ["truss"]
    assert built("--paper letter") == ["beam", "truss"]


def test_latex_leaves_its_source_and_an_edit_to_it_is_kept():
    program("pdflatex")
    assert run("truss.yaml --engine latex") == 0
    Path("output/truss.tex").write_text(Path("output/truss.tex").read_text() + "% mine")
    assert run("truss.yaml --engine latex") == 0
    assert written()["truss.tex"].endswith(b"% mine")


def test_a_bad_problem_loses_neither_the_rest_nor_earlier_output(capsys):
    assert run(".") == 0
    before = written()
    Path("beam.yaml").write_text(changed(BEAM, supports="{A: pin}"))
    assert run(".") == 2
    assert capsys.readouterr().err.count("unstable") == 1
    assert written().items() >= before.items()
    assert "Bracket" in text_of("hw-incomplete-solutions.pdf")
    Path("beam.yaml").write_text(changed(VARIED, title="Mended"))
    assert run(".") == 0
    assert written().keys() == before.keys()


def test_inputs_of_one_name_do_not_overwrite_each_other():
    for name in ("a/x.yaml", "b/x.yaml", "b/x.yml", "hw-solutions.yaml"):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(changed(TRUSS, title=f"From {name}"))
    assert run("a b a/x.yaml hw.yaml hw-solutions.yaml --format tex") == 0
    assert len(written()) == len(set(written().values())) == 4 + 4


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("assignment: One\nproblems: []", "line 2: The assignment has no problems"),
        ("assignment: One\nproblems: [{problem: truss, marks: ten}]", "not a number of marks"),
        ("assignment: One\nproblems: [{marks: 1}]", "names no problem"),
        ("assignment: One\nproblems: [hw.yaml]", "This is an assignment"),
        ("assignment: One\ncorse: Statics\nproblems: [truss]", 'nearest is "course"'),
        ("assignment: One\nstyle: fancy\nproblems: [truss]", "hw.yaml, line 2"),
    ],
)
def test_a_faulty_assignment_is_refused(text, words, capsys):
    Path("hw.yaml").write_text(text)
    assert run("hw.yaml") == 2
    assert words in capsys.readouterr().err
    assert not written()


def test_a_class(capsys):
    Path("class.csv").write_text("id;name\n007;=Élève & Un\n8;../Deux\n", encoding="cp1252")
    assert run("hw.yaml --roster class.csv --seed 5") == 0
    assert "truss.yaml: fewer distinct variants were drawn (1)" in capsys.readouterr().err
    assert sorted(written()) == [
        "hw-class-key.csv",
        "hw-class-marks.pdf",
        "hw-class-print.pdf",
        "hw/007_Élève-Un-questions.pdf",
        "hw/007_Élève-Un-solutions.pdf",
        "hw/8_Deux-questions.pdf",
        "hw/8_Deux-solutions.pdf",
    ]
    row = key("hw-class-key.csv")[0]
    assert (row["student"], row["name"], row["quantity"]) == ("007", "'=Élève & Un", "parameter.P")
    for paper in ("hw/007_Élève-Un-questions.pdf", "hw-class-print.pdf"):
        assert f"Theloadis{row['value']}kN" in text_of(paper)
        assert "=Élève&Un(007)" in text_of(paper)
    printed = reader(written()["hw-class-print.pdf"])
    assert [printed.get_destination_page_number(mark) % 2 for mark in printed.outline] == [0, 0]
    assert main(["solve", "beam.yaml", "--student", "007", "--seed", "5"]) == 0
    assert f"The load is {row['value']} kN" in capsys.readouterr().out


def test_a_late_enrolment_builds_one_more_and_changes_nobody(capsys):
    assert run("beam.yaml --variants 2") == 0
    before = written("output/beam")
    assert run("beam.yaml --variants 3") == 0
    assert "1 built, 2 up to date" in capsys.readouterr().out
    assert written("output/beam").items() > before.items()
    assert {row["student"] for row in key("beam-class-key.csv")} == {"1", "2", "3"}


def test_an_interrupted_build_resumes(capsys):
    def stop(done, total):
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        build(["beam.yaml"], Settings(engine="typst"), students=numbered(3), progress=stop)
    assert run("beam.yaml --variants 3") == 0
    assert "1 built, 2 up to date" in capsys.readouterr().out


def test_several_processes_give_the_same_bytes_as_one(monkeypatch):
    assert run("hw.yaml --variants 3 -o alone") == 0
    monkeypatch.setattr(workers, "cores", lambda: 2)
    assert run("hw.yaml --variants 3 -o together") == 0
    assert written("alone") == written("together")


@pytest.mark.skipif(os.name == "nt", reason="sends SIGINT")
def test_watching_outlives_a_mistake_and_builds_on_save():
    Path("truss.yaml").write_text("kind: trus")
    command = [sys.executable, "-m", "worked", "build", "truss.yaml", "--watch", "--format", "tex"]
    # A suite run as a background job ignores SIGINT, and its children would too.
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, preexec_fn=heed) as watcher:
        try:
            assert watcher.stdout.readline().startswith("Watching")
            Path("truss.yaml").write_text(TRUSS)
            assert watcher.stdout.readline().startswith("Wrote")
            watcher.send_signal(signal.SIGINT)
            watcher.wait(timeout=60)
        finally:
            watcher.kill()
    assert b"Bracket" in written()["truss.tex"]


def test_a_paper_of_mixed_styles_has_one_word_for_its_problems():
    Path("beam.yaml").write_text(changed(BEAM, style="tutorial"))
    Path("truss.yaml").write_text(changed(TRUSS, style="free-body"))
    assert run("hw.yaml") == 0
    text = " ".join(page_texts(written()["hw-questions.pdf"]))
    assert "Question1" in text
    assert "Question2" in text
