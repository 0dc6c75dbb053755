import csv
import io
import json

import pytest
from support.workings import FOLDER

from worked.cli.main import main

SPAN = str(FOLDER / "problems" / "span.yaml")
RIGHT, WRONG = "RA = 39.5 kN ↑\n\nRC = 36.5 kN\n", "Moments about A\n8 RC = 64 × 4\nRC = 32 kN\n"


@pytest.fixture
def run(tmp_path, capsys):
    def checked(text, *flags, problem=SPAN, encoding="utf-8"):
        path = tmp_path / "working.txt"
        path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return main(["check", problem, str(path), *flags]), *capsys.readouterr()

    return checked


def test_json_has_a_row_for_each_line_that_is_not_blank(run):
    status, out, _ = run(RIGHT, "--json")
    rows = [{"line": line, "verdict": "correct", "message": ""} for line in (1, 3)]
    assert (status, json.loads(out)) == (0, {"format": 1, "lines": rows, "missing": ["moment.max"]})


def test_a_wrong_line_exits_1_and_is_explained(run):
    status, out, _ = run(WRONG)
    assert status == 1
    assert "12 kN load at B is missing" in out


def test_an_unread_line_is_not_a_wrong_one(run):
    assert run("Q_7 = k + 3")[0] == 0


@pytest.mark.parametrize("flags", [(), ("--json",)])
def test_hints_give_no_value(run, flags):
    status, out, _ = run(WRONG, "--hints", *flags)
    assert status == 1
    assert "missing" in out
    assert "12" not in out and "36.5" not in out


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_any_usual_encoding(run, encoding):
    _, out, _ = run(WRONG.replace("\n", "\r\n"), "--json", encoding=encoding)
    assert [row["verdict"] for row in json.loads(out)["lines"]] == ["text", "wrong", "carried"]


def test_a_case_is_chosen_by_name(run):
    bars = str(FOLDER / "problems" / "two-bars.yaml")
    assert [run("Ey = 600 N", *flags, problem=bars)[0] for flags in ((), ("--case", "b"))] == [1, 0]
    assert run("Ey = 600 N", "--case", "z", problem=bars)[0] == 2


def test_compare_writes_a_pdf(run, tmp_path):
    assert run(WRONG, "--compare", str(tmp_path / "beside.pdf"))[0] == 1
    assert (tmp_path / "beside.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("text", "flags", "cause"),
    [
        (b"%PDF-1.7 RA = 39.5", (), "not a text file"),
        (RIGHT, ("--compare", "working.txt"), "writes a PDF"),
        (RIGHT, ("--compare", "a.pdf", "--hints"), "--hints hides"),
    ],
)
def test_refusals(run, text, flags, cause):
    status, out, error = run(text, *flags)
    assert (status, out) == (2, "")
    assert cause in error


def test_a_folder_gives_a_csv_and_the_commonest_mistakes(tmp_path, capsys):
    files = {"=s1.txt": RIGHT, "s2.md": WRONG, "s3.txt": WRONG, "s4.txt": "RA = 93.5 kN"}
    for name, text in (files | {"s5.txt": "%PDF", "notes.yaml": "a: 1"}).items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert main(["check", SPAN, str(tmp_path)]) == 1
    out, error = capsys.readouterr()
    rows = [(r["file"], r["first_wrong_line"], r["kind"]) for r in csv.DictReader(io.StringIO(out))]
    assert rows == [
        ("'=s1.txt", "", ""),
        ("s2.md", "2", "missing-term"),
        ("s3.txt", "2", "missing-term"),
        ("s4.txt", "1", "swapped-digits"),
        ("s5.txt", "", "refused"),
    ]
    assert error.splitlines()[:2] == [
        "3 of 4 workings have a mistake.",
        "   2  A load or force left out",
    ]


def test_an_empty_folder_is_refused(tmp_path, capsys):
    assert main(["check", SPAN, str(tmp_path)]) == 2
    assert "no workings" in capsys.readouterr().err
