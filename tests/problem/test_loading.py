import math
import pickle
from itertools import pairwise

import pytest
from support.problem_files import BEAM, FRAME, TRUSS, changed, only_fault, problem
from sympy import Float, Rational, sqrt

from worked.exact.geometry import DOWN, RIGHT, UP
from worked.exact.numbers import approx
from worked.problem.model import Couple, DistributedLoad, PointLoad, Preferences


def test_negative_sizes_reverse_directions_and_zero_loads_go():
    loads = """[{at: B, force: -4}, {at: B, moment: -3, direction: clockwise}, {at: 1, force: 0},
      {from: C, to: A, intensity: [0, -6]}, {from: A, to: B, intensity: [2, -1]}]"""
    assert problem(BEAM, loads=loads).loads == (
        PointLoad("B", 4, UP),
        Couple("B", 3, anticlockwise=True),
        DistributedLoad(("A", "B", "C"), 6, 0, UP),
        DistributedLoad(("A", "B"), 2, -1, DOWN),
    )


def test_distances_on_a_beam_borrow_letters_in_every_case():
    beam = problem(
        BEAM,
        loads="[{from: 6, to: 3000 mm, intensity: 2}]",
        cases="{a: {loads: [{at: 1, force: 5}]}, b: {loads: [{at: 4.5, force: 5}]}}",
    )
    assert [(name, at.x) for name, at in beam.points.items()] == [
        ("A", 0),
        ("D", 1),
        ("B", 3),
        ("E", Rational(9, 2)),
        ("F", 6),
        ("C", 8),
    ]
    assert beam.unnamed == {"D", "E", "F"}
    assert beam.loads[0].path == ("B", "E", "F")
    assert beam.in_case("b").loads[1].at == "E"


def test_a_roller_line_points_up_or_right():
    def line(written):
        supports = f"{{A: pin, C: {{type: roller, reaction: {written}}}}}"
        return problem(TRUSS, supports=supports).supports[1].line

    assert line("horizontal") == line("180") == line("[-2, 0]") == RIGHT
    assert line("[3, -4]").slope.floats == (-3, 4)
    assert (line("-60").degrees, line("-60").slope.y) == (120, sqrt(3) / 2)
    assert line("35").degrees == 35
    assert isinstance(line("35").slope.x, Float)


@pytest.mark.parametrize(
    ("b", "exact"),
    [
        ("[1, sqrt(3)]", True),
        ("[2*tan(30), 1 + 2*sin(60)]", True),
        ("[sqrt(2), sqrt(3)]", False),
        ("[1, 2*tan(25)]", False),
        ("[1, pi]", False),
    ],
)
def test_geometry_keeps_one_surd(b, exact):
    points = problem(TRUSS, points=f"{{A: [0, 0], B: {b}, C: [2, 0]}}").points
    assert points["B"].y.has(Float) != exact
    assert points["C"].x.is_Integer


def test_rounded_decimals_carry_their_tolerance():
    truss = problem(TRUSS, points="{A: [0.25, 1.5], B: [0, 1.732], C: [-633.33 cm, 0]}")
    assert truss.rounding == {"B": (0, 0.0005), "C": (pytest.approx(0.00005), 0)}


def test_a_run_is_straight_within_its_rounding():
    def frame(y):
        points = f"{{A: [2, 7], B: [5, {y}], C: [11, 5]}}"
        loads = "[{from: C, to: A, intensity: 2, per: length}]"
        return changed(FRAME, points=points, members="[AB, BC]", hinges=None, loads=loads).replace(
            "E: pin", "C: roller"
        )

    assert problem(frame("6.33")).loads[0].path == ("C", "B", "A")
    assert "No straight run" in only_fault(frame("6.31"))


def test_a_load_square_to_a_sloping_member_needs_no_per():
    frame = problem(FRAME, loads="[{from: B, to: C, intensity: 2, direction: [3, -4]}]")
    assert frame.loads[0].per == "length"


def test_unused_points_and_idle_hinges_are_left_out():
    points = "{A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0], Z: [0, 0]}"
    frame = problem(FRAME, points=points, hinges="[A, C, E]")
    assert ("Z" not in frame.points, frame.hinges) == (True, ("C",))


def test_what_is_asked():
    truss = problem(
        TRUSS,
        title="Load {P} at {B}, {a} m, 50% {}",
        parameters="{P: {from: 2.5, to: 9}, a: 1/3}",
        find="[CB]",
        remarks="\n  3: Note: this step\n  BA: 'Twice {P}'\n  reaction.A.y: Upwards",
        conventions="{Moments: counterclockwise, reactions: R_A, figures: 4}",
        tags="Roof, Zero force",
    )
    assert truss.title == "Load 2.5 at {B}, 0.3333 m, 50% {}"
    assert (truss.method, truss.find[0].key) == ("sections", "B-C")
    assert truss.remarks == {
        "3": "Note: this step",
        "force.A-B": "Twice 2.5",
        "reaction.A.y": "Upwards",
    }
    assert truss.lines["remarks.force.A-B"] == 11
    assert truss.preferences == Preferences(moments="anticlockwise", reactions="R_A", figures=4)
    assert truss.tags == ("roof", "zero-force")
    assert pickle.loads(pickle.dumps(truss)) == truss


def test_a_symbol_with_a_parameter_is_stated():
    beam = problem(BEAM, symbols="[L, P]", parameters="{L: 6, a: L/3}", points="{A: 0, B: a, C: L}")
    span = beam.letters[0]
    assert (span.value, beam.stated, beam.points["B"].x) == (6, {"L"}, span / 3)


@pytest.mark.parametrize(
    ("symbols", "points"),
    [
        ("[a, L]", "{A: 0, B: a, C: L}"),
        ("[b, a]", "{A: 0, B: b, D: 2*b, C: a}"),
        ("[a, L]", "{A: 0, B: a, D: L - a, C: L}"),
        ("[a, b, c, L]", "{A: 0, B: a, D: a + b, E: a + b + c, C: L}"),
        ("[a]", "{A: 0, B: a, C: 0.5}"),
        ("[a]", "{A: 0, B: 4000, C: a}"),
    ],
)
def test_letters_put_a_beam_in_the_order_written(symbols, points):
    beam = problem(BEAM, symbols=symbols, points=points)
    assert list(beam.points) == [part.strip(" {")[0] for part in points.split(",")]
    xs = [approx(at.x) for at in beam.points.values()]
    assert min(b - a for a, b in pairwise(xs)) > xs[-1] / 15


def test_letters_keep_loads_on_the_beam():
    beam = problem(
        BEAM, symbols="[s, c, d]", points="{A: 0, C: s}", loads="[{from: d, to: c, intensity: 1}]"
    )
    assert [str(at.x) for at in beam.points.values()] == ["0", "d", "c", "s"]


def test_letters_do_not_fold_a_member_back():
    frame = problem(
        FRAME,
        symbols="[b, a, h]",
        points="{A: [0, 0], B: [0, h], C: [a, h], D: [b, h], E: [b, 0]}",
        members="[AB, BCD, DE]",
    )
    assert approx(frame.points["C"].x) < approx(frame.points["D"].x)


def test_an_angle_in_letters_is_drawn_acute():
    truss = problem(
        TRUSS,
        symbols="[t, L, u]",
        points="{A: [0, 0], B: [0, L*tan(t)], C: [L, 0]}",
        loads="[{at: B, force: 1, direction: -u}]",
    )
    t, span, u = (letter.value for letter in truss.letters)
    assert 25 < t < u < 65
    assert approx(truss.points["B"].y) == pytest.approx(span * math.tan(math.radians(t)))
    assert not truss.points["B"].y.has(Float)
