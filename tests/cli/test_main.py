import json
import os
import subprocess
import sys

import pytest
from support.needs import program

from worked.cli.main import COMMANDS, main

# By hand: moments about A give R_B = 12 × 2 / 6 = 4 kN, so R_A = 8 kN and M = 16 kN·m at P.
BEAM = """\
title: Träger
kind: beam
points: {A: 0, P: 2, B: 6}
supports: {A: pin, B: roller}
cases:
  light: {loads: [{at: P, force: 12}]}
  heavy: {loads: [{at: P, force: 30}]}
"""


@pytest.fixture
def beam(tmp_path):
    (path := tmp_path / "beam.yaml").write_text(BEAM, encoding="utf-8")
    return str(path)


def worked(*arguments, **options):
    return subprocess.run([sys.executable, *arguments], stderr=subprocess.PIPE, **options)


def test_help_lists_every_command_without_sympy():
    run = worked("-X", "importtime", "-m", "worked", "--help", stdout=subprocess.PIPE, text=True)
    assert all(command in run.stdout for command in COMMANDS)
    assert "sympy" not in run.stderr


@pytest.mark.parametrize("arguments", [["--version"], *([name, "--help"] for name in COMMANDS)])
def test_each_command_explains_itself(arguments, capsys):
    with pytest.raises(SystemExit, match="0"):
        main(arguments)
    assert "worked " in capsys.readouterr().out


@pytest.mark.parametrize(("case", "reaction"), [([], 8), (["--case", "heavy"], 20)])
def test_solve_gives_json(beam, capsys, case, reaction):
    assert main(["solve", beam, "--json", *case]) == 0
    answer = json.loads(capsys.readouterr().out)["answers"]["reaction.A.y"]
    assert answer == {"value": reaction, "exact": str(reaction), "unit": "kN"}


def test_solve_gives_functions_on_request(beam, capsys):
    main(["solve", beam])
    assert "M(x)" not in capsys.readouterr().out
    main(["solve", beam, "--functions"])
    assert "M(x)" in capsys.readouterr().out


def test_a_refusal_is_one_message_with_status_2(beam, capsys):
    assert main(["solve", beam, "--case", "wind"]) == 2
    out, err = capsys.readouterr()
    assert (out, err) == (
        "",
        f'{beam}, line 5: There is no case "wind". Choose from light, heavy.\n',
    )


def test_an_ascii_terminal_has_the_signs_spelt_out(beam):
    run = worked(
        "-m", "worked", "solve", beam, "--style", "free-body",
        stdout=subprocess.PIPE, env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )  # fmt: skip
    text = run.stdout.decode("ascii")
    assert "Trager" in text
    assert "+(up) sum F_y = 0" in text
    assert "\\u" not in text


def test_a_closed_pipe_is_not_an_error_message(beam):
    reading, writing = os.pipe()
    os.close(reading)
    run = worked("-m", "worked", "solve", beam, stdout=writing)
    os.close(writing)
    assert (run.returncode, run.stderr) == (141, b"")


def test_doctor_says_how_to_get_latex(monkeypatch, tmp_path, capsys):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert main(["doctor"]) == 0
    said = capsys.readouterr().out
    assert all(part in said for part in ("Typst: works", "not installed", "texlive-pictures"))


def test_doctor_tries_latex(capsys):
    program("pdflatex")
    assert main(["doctor"]) == 0
    assert "LaTeX: works" in capsys.readouterr().out
