import pytest
from support import scenes
from support.overlaps import overlaps, points_of
from support.sketches import beam, frame, pin, roller, scene_of, spread
from sympy import Integer

from worked.trace.expression import Words
from worked.trace.sketch import Curve, Diagram, Diagrams


def curve(ends, coefficients, *values, **more):
    return Curve(*ends, coefficients, tuple((s, Words(text)) for s, text in values), **more)


# 6 m, simply supported, under a load rising from 0 to 12: V = 12 − x², M = 12x − x³/3.
BEAM = beam(
    A=0,
    B=6,
    supports=(pin("A"), roller("B")),
    spreads=(spread("A", "B", 0, 12),),
    dimension_unit="m",
)
SHEAR = curve("AB", (12, 0, -1), (0, "12"), (6, "−24"))
MOMENT = curve("AB", (0, 12, 0, -1 / 3), (0, "0"), (12**0.5, "27.7"), (6, "0"))
STACK = Diagrams(
    BEAM,
    (
        Diagram("shear", "Shear force", (SHEAR,), (Integer(12) ** 0.5,)),
        Diagram("moment", "Bending moment", (MOMENT,)),
    ),
)


def test_diagrams_stand_below_the_beam_on_its_x_scale():
    scene = scene_of(STACK, 470, 430)
    start, end = scenes.lines(scene, "beam")[0].points
    shear, moment = scenes.shading(scene)
    for area in (shear, moment):
        xs = [p.real for p in area]
        assert [min(xs), max(xs)] == pytest.approx([start.real, end.real])
    assert start.imag > max(p.imag for p in shear)
    assert min(p.imag for p in shear) > max(p.imag for p in moment)
    assert scene.height <= 430 and overlaps(scene) == []


def test_a_cubic_is_drawn_true():
    *_, drawn = (points_of(line) for line in scenes.lines(scene_of(STACK), "curve") if line.curved)
    start, end = drawn[0], drawn[-1]
    xs = [6 * (p - start).real / (end - start).real for p in drawn[1:-1]]
    scales = [(p - start).imag / (12 * x - x**3 / 3) for p, x in zip(drawn[1:-1], xs, strict=True)]
    assert scales[0] > 0 and scales == pytest.approx([scales[0]] * len(scales))


def test_values_signs_and_stations_are_where_they_apply():
    scene = scene_of(STACK)
    start, end = scenes.lines(scene, "beam")[0].points
    zero_shear = start.real + (end - start).real * 12**0.5 / 6
    assert scenes.label(scene, "27.7").at.real == pytest.approx(zero_shear)
    assert scenes.label(scene, "12").at.imag > scenes.label(scene, "−24").at.imag
    assert scenes.label(scene, "−").at.real > zero_shear
    assert scenes.texts(scene).count("+") == 2 and "x = 3.464 m" in scenes.texts(scene)
    assert "Bending moment: curved from A to B, 0 at A, 27.7 between, 0 at B." in scene.description


def test_a_value_shared_by_two_stretches_is_printed_once():
    shear = (curve("AB", (5,), (0, "5"), (2, "5")), curve("BC", (5,), (0, "5"), (2, "5")))
    moment = (curve("AB", (0, 5), (2, "10")), curve("BC", (10, 5), (0, "10"), (2, "20")))
    diagrams = (Diagram("shear", "V", shear), Diagram("moment", "M", moment))
    texts = scenes.texts(scene_of(Diagrams(beam(A=0, B=2, C=4), diagrams)))
    assert [texts.count(value) for value in ("5", "10", "20")] == [1, 1, 1]


def portal(width, height, positive_left=True):
    outline = frame({"A": (0, 0), "B": (0, height), "C": (width, height)}, "AB BC")
    curves = (
        curve("AB", (0, 40 / height), (height, "40.0"), positive_left=positive_left),
        curve("BC", (40, -40 / width), (0, "40.0"), positive_left=positive_left),
    )
    names = ("axial", "shear", "moment")
    return scene_of(Diagrams(outline, tuple(Diagram(q, q, curves) for q in names)), 470, 430)


@pytest.mark.parametrize(("positive_left", "sign"), [(True, "+"), (False, "−")])
def test_on_a_frame_an_ordinate_stands_on_the_left_hand(positive_left, sign):
    scene = portal(6, 4, positive_left)
    corner = scenes.lines(scene, "member")[0].points[1]
    column, rafter = scenes.shading(scene)[:2]
    assert min(p.real for p in column) < corner.real - 10
    assert max(p.imag for p in rafter) > corner.imag + 10
    assert {"+", "−"} & set(scenes.texts(scene)) == {sign}
    assert scenes.texts(scene).count("40.0") == 6 and overlaps(scene) == []


@pytest.mark.parametrize(("width", "height", "rows"), [(2, 8, 1), (30, 3, 3)])
def test_a_tall_frames_diagrams_stand_in_a_row_and_a_wide_ones_in_a_column(width, height, rows):
    scene = portal(width, height)
    captions = [scenes.label(scene, name) for name in ("axial", "shear", "moment")]
    assert len({round(caption.at.imag / 30) for caption in captions}) == rows


def test_each_value_at_a_jump_stands_on_its_own_side():
    shear = (
        curve("AB", (20, -2), (0, "20"), (3, "14")),
        curve("BC", (11, -2), (0, "11"), (3, "5")),
    )
    scene = scene_of(Diagrams(beam(A=0, B=3, C=6), (Diagram("shear", "V", shear),)))
    jump = scenes.lines(scene, "beam")[0].points[1].real
    assert scenes.label(scene, "14").at.real < jump < scenes.label(scene, "11").at.real


def test_a_beam_of_very_many_loads_gives_only_its_extremes():
    points = {f"P{i}": i for i in range(61)}
    steps = [Curve(f"P{i}", f"P{i + 1}", (30 - i,), ((0, Words(str(30 - i))),)) for i in range(60)]
    scene = scene_of(Diagrams(beam(**points), (Diagram("shear", "V", tuple(steps)),)))
    assert {text for text in scenes.texts(scene) if text[-1].isdigit()} == {"30", "-29"}
    assert "Some labels are left out for clarity" in scenes.texts(scene)
