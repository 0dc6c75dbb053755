from dataclasses import replace

import pytest
from support import scenes
from support.overlaps import distance, overlaps
from support.sketches import beam, force, frame, pin, pratt, roller, scene_of, slope, truss

from worked.exact.geometry import DOWN, LEFT, RIGHT, UP
from worked.exact.numbers import Letter
from worked.problem.model import Support
from worked.trace.expression import Words
from worked.trace.sketch import Turn

BRACKET = truss({"A": (0, 0), "B": (0, 3), "C": (4, 0)}, "AB AC BC")


def test_a_small_truss_is_true_to_shape_and_not_blown_up():
    scene = scene_of(BRACKET)
    a, b, c = (scenes.pin_named(scene, name) for name in "ABC")
    assert (b - a) / (c - a) == pytest.approx(0.75j)
    assert scene.width < 170


@pytest.mark.parametrize("width", [470, 300, 150, 60])
def test_the_width_is_never_exceeded(width):
    loads = tuple(force(f"L{i}", "1234567 kN", LEFT) for i in range(9))
    scene = scene_of(pratt(8, arrows=loads, dimension_unit="m"), width)
    assert scene.width <= width
    assert overlaps(scene) == []


def test_a_flat_truss_is_stretched_and_says_so():
    flat, usual = scene_of(pratt(6, depth=0.05)), scene_of(pratt(6))
    assert (scenes.pin_named(flat, "U1") - scenes.pin_named(flat, "L1")).imag > 40
    assert "Not to scale" in scenes.texts(flat)
    assert "Not to scale" not in scenes.texts(usual)


def test_points_a_hair_apart_on_a_beam_are_told_apart():
    scene = scene_of(beam(A=0, B=9.99, C=10, D=20, arrows=(force("B", "1 kN"), force("C", "2 kN"))))
    first, second = scenes.arrows(scene)
    assert second.tip.real - first.tip.real > 15
    assert "Not to scale" in scenes.texts(scene)


def test_a_stub_of_a_column_is_long_enough_to_see():
    scene = scene_of(frame({"A": (0, 0), "B": (0, 12), "C": (30, 12), "D": (30, 11.9)}, "AB BC CD"))
    top, foot = scenes.lines(scene, "member")[2].points
    assert top.real == foot.real and (top - foot).imag > 15
    assert "Not to scale" in scenes.texts(scene)


def test_a_huge_truss_keeps_its_key_labels_and_owns_up_to_the_rest():
    loads = tuple(force(f"L{i}", "10 kN") for i in range(1, 100))
    supports = (pin("L0"), roller("L100"))
    scene = scene_of(pratt(100, arrows=loads, supports=supports, dimension_unit="m"))
    expected = {"L0", "L100", "99 loads of 10 kN", "100 × 3 m = 300 m", "3 m"}
    assert expected | {"Some labels are left out for clarity"} <= set(scenes.texts(scene))
    assert len(scenes.lines(scene, "fine member")) == 397
    assert overlaps(scene) == []


def test_tension_compression_and_zero_differ_without_colour():
    states = zip(BRACKET.bars, ("tension", "compression", "zero"), strict=True)
    bars = tuple(replace(bar, state=s, label=Words(f"in {s}")) for bar, s in states)
    scene = scene_of(replace(BRACKET, bars=bars))
    drawn = [scenes.lines(scene, pen)[0] for pen in ("tension", "compression", "zero force")]
    assert drawn[1].pen.width > 2 * drawn[0].pen.width and drawn[2].pen.dash
    for line, bar, degrees in zip(drawn, bars, (90, 0, -36.87), strict=True):
        label = scenes.label(scene, bar.label.text)
        assert label.degrees == pytest.approx(degrees, abs=0.01)
        assert distance(label.at, *line.points) < 11
    assert {"tension", "compression", "zero force"} <= set(scenes.texts(scene))


class TestSupports:
    @staticmethod
    def ways(sketch):
        return [
            (base - apex) / abs(base - apex) for apex, base in scenes.pedestals(scene_of(sketch))
        ]

    def test_they_stand_below_a_bridge(self):
        bridge = pratt(4, supports=(pin("L0"), roller("L4")))
        assert self.ways(bridge) == pytest.approx([-1j, -1j])

    def test_a_bracket_hangs_on_its_wall(self):
        bracket = replace(BRACKET, supports=(pin("A"), roller("B", RIGHT)))
        assert self.ways(bracket) == pytest.approx([-1, -1])

    def test_a_roller_turns_to_its_reaction(self):
        sloping = replace(BRACKET, supports=(roller("C", slope(-3, 4)),))
        assert self.ways(sloping) == pytest.approx([0.6 - 0.8j])

    def test_a_roller_goes_above_a_member_that_hangs_from_it(self):
        assert self.ways(replace(BRACKET, supports=(roller("B"),))) == pytest.approx([1j])

    @pytest.mark.parametrize(("end", "side"), [("A", -1), ("B", 1)])
    def test_a_wall_is_hatched_on_the_side_away_from_the_beam(self, end, side):
        scene = scene_of(beam(A=0, B=4, supports=(Support(end, "fixed"),)))
        (wall,) = scenes.lines(scene, "member")
        hatching = [p for line in scenes.lines(scene, "thin") for p in line.points]
        assert wall.points[0].real == pytest.approx(wall.points[1].real)
        assert hatching and all(side * (p - wall.points[0]).real > -1e-9 for p in hatching)


class TestLoads:
    def test_they_push_on_the_top_chord_and_hang_from_the_bottom(self):
        scene = scene_of(pratt(4, arrows=(force("U2", "top"), force("L1", "bottom"))))
        top, bottom = (scenes.arrow_labelled(scene, text) for text in ("top", "bottom"))
        assert [scenes.way(top), scenes.way(bottom)] == pytest.approx([-1j, -1j])
        assert abs(top.tip - scenes.pin_named(scene, "U2")) < 4
        assert abs(bottom.tail - scenes.pin_named(scene, "L1")) < 4

    def test_one_along_a_chord_is_set_beside_it_and_outside(self):
        scene = scene_of(pratt(4, arrows=(force("L2", "5 kN", RIGHT),)))
        (arrow,) = scenes.arrows(scene)
        assert scenes.way(arrow) == pytest.approx(1)
        assert 5 < (scenes.pin_named(scene, "L2") - arrow.tip).imag < 12

    def test_many_on_one_joint_are_all_seen(self):
        ways = (DOWN, DOWN, UP, LEFT, RIGHT, slope(3, -4))
        loads = tuple(force("B", f"{i} kN", way) for i, way in enumerate(ways, 1))
        scene = scene_of(replace(BRACKET, arrows=loads))
        arrows = scenes.arrows(scene)
        assert list(map(scenes.way, arrows)) == pytest.approx([-1j, -1j, 1j, -1, 1, 0.6 - 0.8j])
        for arrow in arrows:
            others = [(a.tail, a.tip) for a in arrows if a is not arrow]
            others += [line.points for line in scenes.lines(scene, "member")]
            assert min(distance((arrow.tail + arrow.tip) / 2, *other) for other in others) > 4
        assert {f"{i} kN" for i in range(1, 7)} <= set(scenes.texts(scene))
        assert overlaps(scene) == []

    def test_a_reaction_stands_clear_of_its_support(self):
        reaction = force("A", "R", UP, role="reaction")
        scene = scene_of(beam(A=0, B=4, supports=(pin("A"),), arrows=(reaction,)))
        ((_, base),) = scenes.pedestals(scene)
        assert scenes.arrows(scene)[0].tip.imag < base.imag - 4

    @pytest.mark.parametrize("anticlockwise", [True, False])
    def test_a_couple_turns_the_way_that_it_says(self, anticlockwise):
        scene = scene_of(beam(A=0, B=2, C=4, turns=(Turn("B", anticlockwise, Words("M")),)))
        centre = scenes.lines(scene, "beam")[0].points[1]
        (head,) = scenes.arrows(scene)
        assert (((head.tip - centre) / (head.tail - centre)).imag > 0) == anticlockwise


class TestDimensions:
    def test_chains_lie_outside_everything_and_give_each_gap(self):
        points = {"A": (0, 0), "B": (1.5, 2.25), "C": (4, 0)}
        loads = (force("A", "9 kN"), force("C", "7 kN", RIGHT))
        sketch = truss(points, "AB BC AC", arrows=loads, supports=(pin("C"),), dimension_unit="ft")
        scene = scene_of(sketch)
        a, b, c = (scenes.pin_named(scene, name) for name in "ABC")
        first, second, rise = (scenes.label(scene, f"{n} ft").at for n in (1.5, 2.5, 2.25))
        assert [first.real, second.real] == pytest.approx([(a + b).real / 2, (b + c).real / 2])
        assert first.imag == second.imag < scenes.pedestals(scene)[0][1].imag - 4
        assert a.imag < rise.imag < b.imag and not a.real < rise.real < c.real

    def test_letters_stay_letters(self):
        a, b = Letter("a", 2), Letter("b", 3)
        scene = scene_of(beam(A=0, B=a, C=a + b, dimension_unit="m"))
        assert sorted(scenes.texts(scene)) == ["A", "B", "C", "a", "b"]

    def test_only_a_long_run_of_equal_bays_is_gathered(self):
        assert "8 × 3 m = 24 m" in scenes.texts(scene_of(pratt(8, depth=4, dimension_unit="m")))
        assert scenes.texts(scene_of(pratt(4, depth=4, dimension_unit="m"))).count("3 m") == 4

    def test_narrow_bays_keep_their_labels(self):
        scene = scene_of(beam(A=0, B=0.41, C=0.83, D=1.26, E=12, dimension_unit="m"))
        assert {"0.41 m", "0.42 m", "0.43 m", "10.74 m"} <= set(scenes.texts(scene))
        assert overlaps(scene) == []

    @pytest.mark.parametrize(
        ("way", "arm", "needless"), [(DOWN, "2 m", "1.5 m"), (LEFT, "1.5 m", "2 m")]
    )
    def test_a_load_on_a_slope_is_located_by_its_lever_arm(self, way, arm, needless):
        points = {"A": (0, 0), "B": (2, 1.5), "C": (12, 9)}
        sketch = frame(points, "AB BC", arrows=(force("B", "P", way),), dimension_unit="m")
        texts = scenes.texts(scene_of(sketch))
        assert arm in texts and needless not in texts


def test_the_description_gives_points_members_supports_and_loads():
    sketch = replace(
        BRACKET,
        supports=(pin("A"), roller("C")),
        arrows=(force("B", "6 kN", slope(4, -3)),),
        dimension_unit="m",
    )
    assert scene_of(sketch).description == (
        "A structure with these points, in m: A at (0, 0); B at (0, 3); C at (4, 0). "
        "Members: AB; AC; BC. Supports: a pin at A; a roller at C. "
        "Loads: 6 kN at B, down and to the right at 36.9° to the horizontal."
    )
