from dataclasses import replace

import pytest
from support.solved import from_bank, moves, pratt, sheet_text, solved, values

import worked
from worked import Refusal


def test_a_bridge_needs_one_reaction_and_the_published_equations():
    assert moves(from_bank("trusses/bridge-by-section"), "equilibrium") == [
        ("whole", "moment:H"),
        ("section:a", "moment:C"),
        ("section:a", "y"),
    ]


def test_a_tower_needs_no_reaction():
    solution = from_bank("trusses/k-braced-tower")
    assert {body for body, _ in moves(solution, "equilibrium")} == {"section:a"}
    assert "through members DE, EF, DG and FI" in sheet_text(solution)


def test_a_k_truss_is_cut_through_four_members():
    solution = from_bank("trusses/k-truss-bridge")
    assert [m for m in moves(solution, "equilibrium") if m[0] != "whole"] == [
        ("section:a", "moment:G"),
        ("section:a", "moment:E"),
    ]


def test_a_centre_off_the_truss_is_located():
    # The top chord rises 1 in 4 and is 3 m above C, so it meets the lower chord 12 m from C.
    text = sheet_text(from_bank("trusses/sloping-chord"))
    assert "meet at O" in text and "= 12.00 m" in text and "ΣM_O = 0" in text


@pytest.mark.parametrize(
    "name", ["k-truss-bridge", "howe-roof", "three-pinned-arch", "triangle-in-triangle"]
)
def test_any_member_can_be_asked_for(name):
    problem = worked.load(f"trusses/{name}")
    for member in problem.members[:15]:
        asked = replace(problem, find=(member,), method="sections")
        steps = worked.solve(asked).to_json()["steps"]
        assert f"force.{member.key}" in steps[-1]["finds"]


def test_a_k_diagonal_takes_two_cuts_and_not_every_joint():
    problem = worked.load("trusses/k-truss-bridge")
    diagonal = next(member for member in problem.members if member.key == "F-H")
    bodies = {
        body for body, _ in moves(worked.solve(replace(problem, find=(diagonal,))), "equilibrium")
    }
    assert len(bodies - {"whole"}) == 2


def test_one_cut_serves_a_400_member_truss():
    solution = solved(pratt(101, more="find: [U40-U41, U40-L41, L40-L41]"))
    assert [m[0] for m in moves(solution, "equilibrium") if m[0] != "whole"] == ["section:a"] * 3
    # The shear in bay 41 is 500 − 40 × 10.
    assert values(solution)["force.U40-L41"] == pytest.approx(100 * 2**0.5)


def test_a_dictated_cut_is_used():
    text = sheet_text(solved(pratt(4, more="find: [U1-U2]\nsection: [U1-U2, U1-L2, L1-L2]")))
    assert "through members L1L2, U1U2 and U1L2" in text


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("find: [U1-U2]\nsection: [U1-U2, L1-L2]", "does not part the truss"),
        ("find: [U1-U2]\nsection: [U2-U3, L2-U3, L2-L3]", "crosses none"),
        ("find: [U1-L2]\nsection: [L1-L2, U1-L2, L2-U2, L2-U3, L2-L3]", "cannot give U1L2"),
    ],
)
def test_a_cut_that_will_not_do_is_refused_with_one_that_will(more, cause):
    with pytest.raises(Refusal) as caught:
        solved(pratt(4, more=more))
    (fault,) = caught.value.faults
    assert cause in fault.cause and fault.line == 7
    mended = more.split("\n")[0] + "\n" + fault.cure.split('"')[1]
    assert moves(solved(pratt(4, more=mended)), "equilibrium")


def test_a_cantilever_is_cut_clear_of_its_wall():
    solution = solved(
        """
        kind: truss
        points: {A: [0, 3], B: [4, 3], C: [8, 3], D: [0, 0], E: [4, 0]}
        members: [AB, BC, DE, AE, BE, CE]
        supports: {A: pin, D: pin}
        loads: [{at: C, force: 6}]
        find: [AB, AE, DE]
        """
    )
    assert {body for body, _ in moves(solution, "equilibrium")} == {"section:a"}
    assert values(solution)["force.D-E"] == -16


def test_steep_legs_meet_above_a_tower():
    text = sheet_text(
        solved(
            """
            kind: truss
            points: {A: [0, 0], B: [4, 0], C: [1, 6], D: [3, 6], E: [2, 8]}
            members: [AB, AC, BD, AD, CD, CE, DE]
            supports: {A: pin, B: roller}
            loads: [{at: E, force: 6, direction: right}]
            section: [AC, AD, BD]
            """
        )
    )
    assert "horizontal gap" in text and "d = 2/(1/6 + 1/6) = 6 m" in text
