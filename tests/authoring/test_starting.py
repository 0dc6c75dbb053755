import pytest
from sympy import Rational

from worked.authoring.starting import KINDS, new_text
from worked.cli.main import main
from worked.exact.numbers import approx
from worked.problem.loading import load_problem, parse_problem
from worked.statics.solution import solve_exactly


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("kind", KINDS)
def test_a_new_file_already_solves(kind, capsys):
    assert main(["new", kind, "week 1/my-problem"]) == 0
    assert main(["solve" if kind != "assignment" else "validate", "week 1/my-problem.yaml"]) == 0
    assert "Warning" not in capsys.readouterr().out


@pytest.mark.parametrize("kind", ["truss", "pinned-frame", "pratt"])
def test_the_commented_lines_work_too(kind):
    lines = new_text(kind, "x", None, None, None).splitlines()
    keys = ("# find", "# require", "# statement", "# cases", "#   ", "  # - ")
    text = "\n".join(n.replace("# ", "", 1) if n.startswith(keys) else n for n in lines)
    problem = parse_problem(text)
    assert problem.find or problem.cases
    assert solve_exactly(problem.in_case()).answers


def test_nothing_is_overwritten(tmp_path, capsys):
    (tmp_path / "mine.yaml").write_text("my work")
    assert main(["new", "beam", "mine"]) == 2
    assert "already exists" in capsys.readouterr().err
    assert (tmp_path / "mine.yaml").read_text() == "my work"


@pytest.mark.parametrize(
    ("kind", "bays"),
    [
        *((kind, bays) for kind in ("pratt", "howe", "warren") for bays in (2, 3, 6, 15)),
        *(("k", bays) for bays in (4, 6, 12)),
        ("fink", 4),
        ("fink", 8),
    ],
)
def test_standard_trusses_are_determinate_and_of_the_size_asked(kind, bays):
    truss = parse_problem(new_text(kind, "x", "20", "350cm", bays))
    assert max(at.x for at in truss.points.values()) == 20
    assert max(at.y for at in truss.points.values()) == Rational(7, 2)
    answers = solve_exactly(truss).answers
    for support in truss.supports:
        assert answers[f"reaction.{support.at}.y"] == sum(p.size for p in truss.loads) / 2


@pytest.mark.parametrize(("kind", "sign"), [("pratt", 1), ("howe", -1)])
def test_pratt_diagonals_pull_and_howe_diagonals_push(kind, sign):
    assert main(["new", kind, "bridge", "--span", "120ft", "--depth", "15", "--bays", "6"]) == 0
    truss = load_problem("bridge.yaml")
    answers = solve_exactly(truss).answers
    inner = [m for m in truss.members if not {s.at for s in truss.supports} & set(m.points)]
    runs = {m.key: truss.points[m.points[0]] - truss.points[m.points[1]] for m in inner}
    diagonals = [approx(answers[f"force.{key}"]) for key, run in runs.items() if run.x * run.y]
    assert (truss.units.force, len(diagonals)) == ("kip", 4)
    assert all(force * sign > 0 for force in diagonals)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("k x --bays 5", "even number"),
        ("pratt x --span 0", "not a length"),
        ("pratt x --depth 3kN", "not a length"),
        ("beam x --span 6", "standard truss"),
    ],
)
def test_a_truss_that_cannot_be_laid_out(arguments, words, capsys, tmp_path):
    assert main(["new", *arguments.split()]) == 2
    assert words in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
