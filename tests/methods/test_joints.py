import pytest
import sympy
from support.solved import from_bank, kinds, moves, sheet_text, solved, values

from worked import Refusal
from worked.methods import equations

HEXAGON = """
kind: truss
points: {A: [0, 0], B: [-1, 3], C: [2, 6], D: [5, 5], E: [7, 3], F: [6, 0]}
members: [AB, BC, CD, DE, EF, AF, AD, BE, CF]
supports: {A: pin, F: roller}
loads: [{at: C, force: 10}]
"""


@pytest.mark.parametrize(
    ("name", "published"),
    [
        ("symmetric-pratt", 12),
        ("three-bay-side-load", 14),
        ("triangular-bracket", 8),
        ("overhanging-truss", 19),
        ("wall-bracket", 5),
        ("shallow-two-bay", 9),
        ("braced-mast", 8),
        ("howe-roof", 11),
    ],
)
def test_about_as_many_steps_as_the_published_solution(name, published):
    taken = [
        kind for kind in kinds(from_bank(f"trusses/{name}")) if kind not in ("count", "geometry")
    ]
    assert published - 1 <= len(taken) <= published + 3
    assert taken[-1] == "check"


def test_the_howe_roof_takes_the_moves_of_its_source():
    solution = from_bank("trusses/howe-roof")
    assert {"symmetry", "zero-force", "force-triangle", "eliminate"} <= set(kinds(solution))
    text = sheet_text(solution)
    assert "Members AC and CE are in line at joint C" in text
    assert "add equation (2) to equation (1)" in text and "subtract equation (2)" in text


def test_symmetry_halves_the_work():
    visited = {body for body, _ in moves(from_bank("trusses/symmetric-pratt"), "equilibrium")}
    assert visited == {"whole", "joint:A", "joint:B", "joint:C", "joint:D"}


def test_a_cantilever_starts_at_its_free_end():
    solution = from_bank("trusses/cantilever-canopy")
    assert all(body != "whole" for body, _ in moves(solution, "equilibrium"))
    assert moves(solution, "check")[0][0] == "whole"


def test_a_three_pinned_truss_takes_moments_about_its_crown():
    solution = from_bank("trusses/three-pinned-arch")
    assert any(body.startswith("side:") for body, _ in moves(solution, "equilibrium", "equation"))


def test_a_cut_opens_a_fink_truss():
    bodies = [body for body, _ in moves(from_bank("trusses/fink-roof"), "equilibrium")]
    assert bodies.count("section:a") == 1 and "section:b" not in bodies


@pytest.mark.parametrize("style", ["tutorial", "free-body", "calc-sheet"])
def test_a_force_is_carried_as_a_letter_where_nothing_else_will_do(style):
    solution = solved(HEXAGON, style=style)
    assert "carry" in kinds(solution)
    found = {key for step in solution.to_json()["steps"] for key in step["finds"]}
    assert {key for key in solution.answers if key.startswith("force.")} <= found


def test_answers_in_letters_and_surds():
    solution = solved(
        """
        kind: truss
        symbols: [P, L]
        points: {A: [0, 0], B: [L, L*sqrt(3)], C: [2*L, 0]}
        members: [AB, BC, AC]
        supports: {A: pin, C: roller}
        loads: [{at: B, force: P}]
        """
    )
    answer = solution.answers["force.A-B"]
    assert answer.value is None
    assert sympy.sympify(answer.exact) == -sympy.Symbol("P") / sympy.sqrt(3)


def test_a_surd_stands_beside_its_decimal():
    solution = from_bank("trusses/braced-mast")
    assert "F_BD = −5√5 kN F_BD = 11.18 kN C ◀" in sheet_text(solution)
    assert values(solution)["force.B-D"] == pytest.approx(-(125**0.5))


def test_nothing_is_used_before_it_is_found():
    for name in ("overhanging-truss", "fink-roof", "three-pinned-arch", "sloping-roller"):
        found = set()
        for step in from_bank(f"trusses/{name}", style="tutorial").to_json()["steps"]:
            found |= {"F_" + key[6:].replace("-", "") for key in step["finds"]}
            used = {
                word.strip("()-")
                for line in step["lines"]
                for word in line["maths"].replace("*", " ").split()
            }
            if step["kind"] in ("equilibrium", "check"):
                assert {word for word in used if word.startswith("F_")} <= found


def test_a_route_that_disagrees_with_the_matrix_prints_nothing(monkeypatch):
    monkeypatch.setattr(
        equations, "tidy", lambda value: sympy.expand(value * sympy.Rational(101, 100))
    )
    with pytest.raises(Refusal, match="could not be confirmed"):
        from_bank("trusses/braced-mast")
