import pytest
from support import scenes
from support.overlaps import overlaps
from support.sketches import beam, force, frame, scene_of, spread

from worked.exact.geometry import RIGHT

RAFTER = {"A": (0, 0), "B": (4, 3)}


def row(scene):
    return sorted(scenes.arrows(scene, "fine force"), key=lambda arrow: arrow.tip.real)


def lengths(scene):
    return [abs(arrow.tip - arrow.tail) for arrow in row(scene)]


def test_a_uniform_load_is_an_even_row_over_just_its_own_length():
    scene = scene_of(beam(A=0, B=2, C=5, spreads=(spread("B", "C", 8),)))
    start, end = scenes.lines(scene, "beam")[1].points
    arrows = row(scene)
    assert [arrows[0].tip.real, arrows[-1].tip.real] == pytest.approx([start.real, end.real])
    assert max(lengths(scene)) == pytest.approx(min(lengths(scene)))
    assert all(scenes.way(a) == pytest.approx(-1j) and a.tip.imag > end.imag for a in arrows)


def test_a_triangular_load_grows_and_its_zero_is_not_labelled():
    scene = scene_of(beam(A=0, B=5, spreads=(spread("A", "B", 0, 6),)))
    assert lengths(scene) == sorted(lengths(scene)) and lengths(scene)[0] < 6
    assert sorted(scenes.texts(scene)) == ["6 kN/m", "A", "B"]


def test_a_load_that_changes_sign_reverses_where_it_is_zero():
    scene = scene_of(beam(A=0, B=8, spreads=(spread("A", "B", 6, -2),)))
    start, end = scenes.lines(scene, "beam")[0].points
    zero = (start + (end - start) * 0.75).real
    ways = {(round(scenes.way(arrow).imag), arrow.tip.real < zero) for arrow in row(scene)}
    assert ways == {(-1, True), (1, False)}


def test_overlapping_loads_stack_and_a_point_load_reaches_above_both():
    loads = (spread("A", "D", 4), spread("B", "D", 9))
    scene = scene_of(beam(A=0, B=2, C=4, D=6, spreads=loads, arrows=(force("C", "P"),)))
    lower, upper = sorted({(round(a.tip.imag), round(a.tail.imag)) for a in row(scene)})
    assert lower[1] < upper[0] and scenes.arrows(scene)[0].tail.imag > upper[1] + 10
    assert {"4 kN/m", "9 kN/m", "P"} <= set(scenes.texts(scene))
    assert overlaps(scene) == []


def test_a_load_on_plan_is_level_and_one_by_length_follows_the_slope():
    def rise(projected):
        load = spread("A", "B", 5, projected=projected)
        arrows = row(scene_of(frame(RAFTER, "AB", spreads=(load,))))
        run = arrows[-1].tip - arrows[0].tip
        return run.imag / run.real

    assert [rise(True), rise(False)] == pytest.approx([0, 0.75])


def test_a_load_along_its_member_runs_beside_it():
    scene = scene_of(beam(A=0, B=5, spreads=(spread("A", "B", 3, direction=RIGHT),)))
    level = scenes.lines(scene, "beam")[0].points[0].imag
    assert len(row(scene)) > 5
    assert all(
        scenes.way(a) == pytest.approx(1) and abs(a.tip.imag - level) > 4 for a in row(scene)
    )


def test_wind_stays_outside_a_portal():
    points = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    wind = (spread("A", "B", 4, direction=RIGHT), spread("C", "D", 2, direction=RIGHT))
    scene = scene_of(frame(points, "AB BC CD", spreads=wind))
    left, right = scenes.lines(scene, "member")[1].points
    assert row(scene) and not any(left.real < a.tail.real < right.real for a in row(scene))


def test_one_load_over_several_stretches_is_labelled_once():
    pieces = (
        spread("A", "B", 0, 2),
        spread("B", "C", 2, 6),
        spread("C", "D", 6),
        spread("D", "E", 6),
    )
    scene = scene_of(beam(A=0, B=1, C=3, D=5, E=6, spreads=pieces))
    assert [text for text in scenes.texts(scene) if "kN" in text] == ["6 kN/m"]
    assert (
        "varying from 0 kN/m at A to 6 kN/m at C, downwards; 6 kN/m from C to E"
        in scene.description
    )
