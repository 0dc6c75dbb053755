import pytest
from support.solved import pratt, solved, values

from worked import Refusal

TRIANGLE = "kind: truss\npoints: {A: [0, 0], B: [2, 2], C: [4, 0]}\nmembers: [AB, BC, AC]\n"
SQUARE = "kind: truss\npoints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}\n"
BEAM = "kind: beam\npoints: {A: 0, B: 3, C: 6}\n"
PORTAL = "kind: frame\npoints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}\n"
TWO_BARS = (
    "kind: truss\nmembers: [AB, BC]\nsupports: {A: pin, C: pin}\nloads: [{at: B, force: 10}]\n"
)


def refusal(text):
    with pytest.raises(Refusal) as caught:
        solved(text)
    assert caught.value.faults[0].line
    return str(caught.value)


@pytest.mark.parametrize(
    ("text", "movement"),
    [
        (TRIANGLE + "supports: {A: pin, C: {type: roller, reaction: horizontal}}", "turn about A"),
        (TRIANGLE + "supports: {A: roller, B: roller, C: roller}", "slide horizontally"),
        (
            TRIANGLE + "supports: {A: {type: roller, reaction: [1, 2]}, B: roller,"
            " C: {type: roller, reaction: [-1, 2]}}",
            "turn about the point (2, 4)",
        ),
        (SQUARE + "members: [AB, BC, CD, AD]\nsupports: {A: pin, D: roller}", "B and C can move"),
        (BEAM + "hinges: [B]\nsupports: {A: pin, C: pin}", "folds at B"),
        (
            BEAM + "supports: {A: roller, C: roller}\nloads: [{at: B, force: 1, direction: -60}]",
            "slide",
        ),
        (
            PORTAL + "members: [ABCD]\nhinges: [B, C]\nsupports: {A: pin, D: pin}",
            "B and C can move",
        ),
        (TWO_BARS + "points: {A: [0, 0], B: [1, tan(25)], C: [3, 3*tan(25)]}", "B can move"),
        (TWO_BARS + "points: {A: [0, 0], B: [1, sqrt(3)], C: [sqrt(3), 3]}", "B can move"),
        (TWO_BARS + "points: {A: [0, 0], B: [1, 0.333], C: [3, 1]}", "rounding"),
        (TWO_BARS + "symbols: [a, h]\npoints: {A: [0, 0], B: [a, h], C: [2*a, 2*h]}", "B can move"),
    ],
)
def test_an_unstable_structure_is_refused_with_what_moves(text, movement):
    message = refusal(text)
    assert "unstable" in message and movement in message and "indeterminate" not in message


@pytest.mark.parametrize(
    ("text", "degree", "cure"),
    [
        (BEAM + "supports: {A: fixed, C: roller}", 1, "remove the roller at C"),
        (BEAM + "supports: {A: roller, B: roller, C: roller}", 1, "remove the roller"),
        (
            SQUARE + "members: [AB, BC, CD, AD, AC, BD]\nsupports: {A: pin, D: roller}",
            1,
            "remove member BD",
        ),
        (PORTAL + "members: [ABCD]\nsupports: {A: fixed, D: fixed}", 3, "let the support"),
        (PORTAL + "members: [ABCD, AD]\nsupports: {A: pin, D: roller}", 3, "put a hinge"),
    ],
)
def test_an_indeterminate_structure_is_refused_with_its_degree(text, degree, cure):
    message = refusal(text)
    assert f"indeterminate to degree {degree}" in message and cure in message
    assert "unstable" not in message


@pytest.mark.parametrize("depth", ["0.001", "1e-9", "1000000"])
def test_a_very_shallow_or_deep_truss_is_sound(depth):
    # Moments about L2, the middle of a 12 m span: 15 × 6 − 10 × 3 = 60.
    assert values(solved(pratt(4, depth)))["force.U1-U2"] == pytest.approx(-60 / float(depth))


def test_a_long_truss_with_an_inexact_depth_is_sound():
    # At mid-span of 40 bays: 195 × 60 − 10 × (3 + 6 + … + 57) = 6000.
    force = values(solved(pratt(40, "3*tan(25)")))["force.U19-U20"]
    assert force == pytest.approx(-6000 / (3 * 0.4663076581549986))


@pytest.mark.parametrize("supports", ["{A: roller, C: roller}", "{A: pin, C: pin}"])
def test_a_beam_with_no_horizontal_load_needs_no_single_pin(supports):
    found = values(solved(BEAM + f"supports: {supports}\nloads: [{{at: 2, force: 9}}]"))
    assert (found["reaction.A.y"], found["reaction.C.y"]) == (6, 3)
