import pytest
from support.solved import from_bank, kinds, moves, sheet_text, solved, values


def test_a_link_is_recognised_and_one_free_body_does_the_rest():
    solution = from_bank("pinned-frames/lever-and-link")
    assert "BD is a two-force member" in sheet_text(solution)
    assert moves(solution, "equilibrium")[:3] == [
        ("member:A-B-C", e) for e in ("moment:C", "x", "y")
    ]


def test_cases_share_the_whole_frame_and_differ_in_their_links():
    solution = from_bank("pinned-frames/two-bars-two-cases")
    steps = solution.to_json()["steps"]
    assert [s["equation"] for s in steps if s["case"] is None and s["body"] == "whole"] == [
        "moment:E",
        "x",
    ]
    first, second = sheet_text(solution).split("Part (b)")
    assert "CDE is a two-force member" in first and "ABC is a two-force member" in second


def test_a_bent_member_can_be_a_link():
    solution = solved(
        """
        kind: pinned-frame
        points: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4], E: [6, 0]}
        members: [ABC, CDE]
        supports: {A: pin, E: pin}
        loads: [{at: D, force: 8, direction: left}]
        """
    )
    assert "Although it is bent" in sheet_text(solution)
    assert "force.A-B-C" not in solution.answers
    # Moments about E give V_A = 32/6, and the reaction at A runs along AC.
    assert values(solution)["reaction.A.x"] == pytest.approx(4)


def test_feet_at_two_levels_need_simultaneous_equations():
    solution = solved(
        """
        kind: pinned-frame
        points: {A: [0, 0], B: [0, 4], C: [3, 4], D: [7, 4], E: [7, 1]}
        members: [ABC, CDE]
        supports: {A: pin, E: pin}
        loads: [{at: B, force: 25, direction: right}, {at: D, force: 5}]
        """
    )
    assert kinds(solution).count("equation") == 2 and "eliminate" in kinds(solution)


def test_a_load_at_a_pin_acts_on_the_pin():
    solution = solved(
        """
        kind: pinned-frame
        points: {A: [0, 0], B: [2, 2], C: [4, 4], D: [6, 2], E: [8, 0]}
        members: [ABC, CDE]
        supports: {A: pin, E: pin}
        loads: [{at: C, force: 10}, {at: B, force: 4}, {at: D, force: 4}]
        """
    )
    found = values(solution)
    assert found["pin.C.A-B-C.y"] == found["pin.C.C-D-E.y"] == -5
    assert "pin at C has more than two forces" in sheet_text(solution)


def test_results_are_also_given_as_size_and_angle():
    assert "125.0 N ↙ 36.9°" in sheet_text(from_bank("pinned-frames/bent-lever"))


def test_a_closed_outline_is_one_rigid_plate():
    solution = solved(
        """
        kind: pinned-frame
        points: {A: [0, 0], B: [0, 2], C: [3, 2], D: [3, 0]}
        members: [ABCA, CD]
        supports: {A: pin, D: pin}
        loads: [{at: B, force: 6, direction: right}]
        """
    )
    assert values(solution)["force.C-D"] == -4
