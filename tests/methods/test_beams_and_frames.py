import re

import pytest
import sympy
import yaml
from support.solved import from_bank, kinds, moves, sheet_text, solved, values

SPAN = "kind: beam\npoints: {A: 0, B: 6}\nsupports: {A: pin, B: roller}\n"
UNIFORM = SPAN + "loads: [{from: A, to: B, intensity: 4}]\n"
PORTAL = {
    "kind": "frame",
    "points": {"A": [0, 0], "B": [0, 4], "C": [5, 4], "D": [8, 0]},
    "supports": {"A": "roller", "D": "pin"},
    "loads": [
        {"at": "B", "force": 6, "direction": "right"},
        {"from": "B", "to": "C", "intensity": 16},
    ],
}


def test_the_peak_is_found_by_a_section_and_again_by_area():
    text = sheet_text(solved(UNIFORM))
    assert "x = 12.0/4.0 = 3.0 m" in text
    assert "M_x = +(12.0 × 3.0) − (4.0 × 3.0)(1.5) = +18.0 kN·m" in text
    assert "M_x = +(0.5 × 3.0 × 12.0) = +18.0 kN·m" in text


def test_zero_shear_under_a_triangle_uses_similar_triangles():
    text = sheet_text(from_bank("beams/two-overhangs"))
    assert "h = 1.25s" in text and "0.625s² = 9.875" in text and "3.975 m" in text
    assert "M_D = −4.0 kN·m" in text


def test_the_area_allows_for_a_couple():
    # V_A = (12 × 4 + 8 × 2 + 16 − 12)/6 = 11.33, and the peak is at x = 2.
    loads = "{at: 1, moment: 12, direction: clockwise}, {at: 2, force: 12}, {at: 4, force: 8}"
    text = sheet_text(solved(SPAN + f"loads: [{loads}, {{at: 5, force: 16}}]"))
    assert "M_{C,left} = +(11.33 × 1.0) = +11.33" in text
    assert "+(11.333 × 1.0) + 12.0 + (11.333 × 1.0) = +34.67 kN·m" in text
    assert "that each couple makes" in text


def test_a_sloping_load_brings_axial_force():
    solution = solved(SPAN + "loads: [{at: 2, force: 10, direction: [3, -4]}]")
    assert "axial" in kinds(solution) and "axial" not in kinds(solved(UNIFORM))
    assert values(solution)["axial.A-B.A"] == 6


def test_contraflexure_and_functions():
    # V_A = 9, so M = 9x − 2x² is zero again at 4.5 m.
    text = sheet_text(
        solved(
            "kind: beam\npoints: {A: 0, B: 6, C: 9}\nsupports: {A: pin, B: roller}\n"
            "loads: [{from: A, to: C, intensity: 4}]\nfunctions: true"
        )
    )
    assert "x = 9.0/2.0 = 4.5 m" in text
    assert "V(x) = 9.0 − 4.0x" in text and "M(x) = −162.0 + 36.0x − 2.0x²" in text


OVERHANGS = (
    "kind: beam\npoints: {A: 0, B: 2, C: 8, D: 10}\nsupports: {B: pin, C: roller}\n"
    "loads: [{from: A, to: D, intensity: 6}]"
)


def test_two_roots_in_one_length_share_their_equation():
    # M = −12 + 18s − 3s² is zero at s = 3 ± √5.
    text = sheet_text(solved(OVERHANGS))
    assert text.count("−12.0 + 18.0s − 3.0s² = 0") == 1
    assert "= 0.7639 m" in text and "= 5.236 m" in text


def test_every_place_of_the_greatest_moment_is_given():
    text = sheet_text(solved(OVERHANGS))
    assert "at B, 2.0 m from A The same value is reached again at C, 8.0 m from A." in text
    text = sheet_text(solved(SPAN + "loads: [{at: 2, force: 10}, {at: 4, force: 10}]"))
    assert "all the way from C to D" in text and "reached again" not in text
    assert "reached again" not in sheet_text(solved(UNIFORM))


def test_superposition_adds_the_published_shares():
    text = sheet_text(from_bank("beams/superposition"))
    assert "V_B = +10.0 + 7.5 − 1.5 = +16.0 kN" in text and "M_C = −4.0 + 15.0 − 3.0 = +8.0" in text


def test_the_classic_answer_in_letters():
    solution = from_bank("beams/uniform-in-letters")
    w, span = sympy.symbols("w L")
    assert sympy.sympify(solution.answers["moment.max"].exact) == w * span**2 / 8
    assert "wL²/8" in sheet_text(solution)


@pytest.mark.parametrize(
    ("parameters", "said"),
    [("", "do not decide which peak governs"), ("parameters: {P: 2, Q: 5, L: 1}", "decided for")],
)
def test_letters_that_cannot_decide(parameters, said):
    text = (
        "kind: beam\nsymbols: [P, Q, L]\npoints: {A: 0, B: L, C: 2*L, D: 3*L}\n"
        "supports: {A: pin, D: roller}\nloads: [{at: B, force: P}, {at: C, force: Q}]\n"
    )
    assert said in sheet_text(solved(text + parameters))


def test_a_beam_with_many_loads_has_short_lines():
    loads = ", ".join(f"{{at: {i}/10, force: {i}}}" for i in range(1, 60))
    steps = solved(SPAN + f"loads: [{loads}]").to_json()["steps"]
    moments = [
        line["maths"] for step in steps if step["kind"] == "moment" for line in step["lines"]
    ]
    assert len(moments) > 58 and max(line.count("*") for line in moments) < 9


@pytest.mark.parametrize("members", [["AB", "BC", "CD"], ["DCBA"], ["CB", "CD", "BA"]])
def test_tension_inside_is_positive_however_the_members_are_written(members):
    # V_A = (80 × 5.5 − 6 × 4)/8 = 52, so M_C = 52 × 5 − 80 × 2.5 = 60 with tension inside.
    text = sheet_text(solved(yaml.safe_dump(PORTAL | {"members": members})))
    assert "tension inside the frame" in text
    assert re.search(r"M_C = [^=]* = \+60.0 kN·m", text)


def test_a_three_pinned_frame_numbers_its_equations_and_checks_a_joint():
    solution = from_bank("frames/three-pinned-pitched")
    taken = kinds(solution)
    assert taken.count("equation") == 4 and {"eliminate", "end-forces", "check", "resolve"} <= set(
        taken
    )
    text = sheet_text(solution)
    assert "H_H + 10.0V_H = 752.0" in text and "= −9.923 kN" in text


def test_a_tie_is_a_two_force_member():
    assert "two-force" in kinds(from_bank("frames/tied-portal"))


@pytest.mark.parametrize(
    ("convention", "printed"),
    [
        ("moments: anticlockwise", "+ve ↺ ΣM_A"),
        ("bending: hogging", "= −18.33 kN·m (sagging)"),
        ("axial: tension", "N_{D,left} = +6.0 kN (tension)"),
        ("reactions: A_y", "B_y ="),
        ("reactions: R_A", "R_B ="),
        ("figures: 2", "2 significant figures"),
    ],
)
def test_conventions_change_the_sheet_and_never_the_answers(convention, printed):
    text = SPAN + "loads: [{at: 1, force: 22}, {at: 3, force: 6, direction: right}]\n"
    chosen = solved(text + f"conventions: {{{convention}}}")
    assert printed in sheet_text(chosen) and printed not in sheet_text(solved(text))
    assert chosen.answers == solved(text).answers


def test_a_suspended_span_is_solved_first():
    solution = solved(
        "kind: beam\npoints: {A: 0, B: 4, C: 5, D: 9, E: 10, F: 14}\nhinges: [C, D]\n"
        "supports: {A: pin, B: roller, E: roller, F: roller}\nloads: [{at: 6, force: 16}]"
    )
    assert moves(solution, "equilibrium")[0][0] == "member:C-G-D" and "eliminate" not in kinds(
        solution
    )
    assert values(solution)["reaction.B.y"] == 15


def test_no_load_needs_no_working():
    assert kinds(solved(SPAN)) == ["count", "unloaded"]
