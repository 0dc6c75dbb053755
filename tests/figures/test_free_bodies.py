"""Joints, force triangles, sections and exploded frames."""

import cmath
import math
from dataclasses import replace
from itertools import combinations, pairwise

import pytest
from support import scenes
from support.overlaps import crosses, distance, overlaps, points_of
from support.sketches import force, frame, pratt, scene_of, slope, truss, vec

from worked.exact.geometry import DOWN, LEFT, RIGHT, UP
from worked.trace.expression import Chain, Name, Words
from worked.trace.sketch import Centre, Exploded, ForceTriangle, Turn

K_TOWER = truss(
    {"A": (0, 6), "B": (2, 6), "C": (4, 6), "D": (0, 3), "E": (2, 3), "F": (4, 3)}
    | {"G": (0, 0), "H": (4, 0)},
    "AB BC AD CF BD BF DE EF DG FH EG EH",
)
NESTED = truss(
    {"A": (0, 0), "B": (8, 0), "C": (4, 7), "D": (3, 1), "E": (5.5, 2), "F": (3.5, 4)},
    "AB BC CA DE EF FD AD BE CF",
)


def member(at, label, x, y, pulls=True, **more):
    way = slope(x, y) if pulls else slope(-x, -y)
    return force(at, label, way, role="member", along=vec(x, y), **more)


def joint(*arrows, **more):
    return truss({"B": (7, 2)}, "", arrows=arrows, **more)


@pytest.mark.parametrize("pulls", [True, False])
def test_a_members_force_lies_on_the_members_side_of_the_joint(pulls):
    scene = scene_of(joint(member("B", "F", 3, 4, pulls)), 150, 130)
    (centre,), (arrow,) = scenes.pins(scene), scenes.arrows(scene)
    middle = (arrow.tail + arrow.tip) / 2 - centre
    assert middle / abs(middle) == pytest.approx(0.6 + 0.8j)
    assert scenes.way(arrow) == pytest.approx((0.6 + 0.8j) * (1 if pulls else -1))


def test_a_busy_joint_fits_beside_its_working():
    sides = (Words("4"), Words("3"))
    scene = scene_of(
        joint(
            member("B", "1500 lb", -4, -3, False, slope=sides),
            member("B", "F1", 4, 3, slope=sides),
            member("B", "F2", 4, -3, slope=sides),
            member("B", "F3", 0, -1),
            force("B", "600 lb"),
        ),
        150,
        130,
    )
    assert scene.width <= 150 and scene.height <= 130
    assert len(scene.labels) == 12 and scenes.label(scene, "B").size == 9
    assert overlaps(scene) == []


def test_a_slope_triangle_has_its_run_on_the_level_leg():
    scene = scene_of(joint(member("B", "F", -12, 5, slope=(Words("12"), Words("5")))))
    ((level, corner, upright),) = [line.points for line in scenes.lines(scene, "thin")]
    assert (level - corner).imag == 0 and (upright - corner).real == 0
    assert abs(upright - corner) / abs(level - corner) == pytest.approx(5 / 12)
    run, rise = (scenes.label(scene, text).at for text in ("12", "5"))
    assert abs(run - level) < abs(rise - level)


def test_an_angles_arc_runs_from_the_horizontal_to_the_arrow():
    scene = scene_of(joint(member("B", "F", -3, 4, angle=Words("53.1°"))))
    (arc,) = [line.points for line in scenes.lines(scene, "thin") if line.curved]
    ends = [math.degrees(cmath.phase(p - scenes.pins(scene)[0])) % 360 for p in (arc[0], arc[-1])]
    assert ends == pytest.approx([180, 126.87], abs=0.01)


def test_members_almost_in_line_are_fanned_out_and_the_figure_says_so():
    shallow = member("B", "F1", 200, 1, pulls=False, angle=Words("0.286°"))
    scene = scene_of(joint(shallow, member("B", "F2", 1, 0)), 180, 130)
    sloping, level = map(scenes.way, scenes.arrows(scene))
    assert level == pytest.approx(1) and sloping.real < 0 and sloping.imag < -0.2
    assert {"0.286°", "Not to scale"} <= set(scenes.texts(scene))


def test_a_long_label_gives_way_to_its_name_or_a_footnote():
    formula = "(Pb − Qh)(a + b + c)/(2h(a + b))"
    named = replace(member("B", "", 1, 0), label=Chain((Name("F", "AB"), Words(formula))))
    scene = scene_of(joint(named, force("B", formula)), 180, 130)
    assert sorted(scenes.texts(scene)) == ["B", "FAB", "[1]", f"[1] {formula}"]
    assert f"F_AB = {formula}" in scene.description


def test_a_rigid_joint_has_an_arm_for_each_member():
    arrows = (force("B", "up", UP, arm=vec(0, -4)), force("B", "down", arm=vec(6, 0)))
    turns = (Turn("B", True, Words("M"), arm=vec(6, 0)),)
    scene = scene_of(frame({"B": (0, 4)}, "", arrows=arrows, turns=turns))
    down, along = (line.points for line in scenes.lines(scene, "member"))
    assert (down[1] - down[0]) / (along[1] - along[0]) == pytest.approx(-1j)
    assert abs(scenes.arrow_labelled(scene, "up").tip - down[1]) < 4
    assert abs(scenes.arrow_labelled(scene, "down").tip - along[1]) < 4


def test_a_force_triangle_closes_head_to_tail():
    vectors = {"P": vec(0, -30), "Q": vec(-40, 0), "R": vec(40, 30)}
    sides = tuple((v, Words(name), Words(str(v.length / 10))) for name, v in vectors.items())
    scene = scene_of(ForceTriangle(sides), 150, 130)
    arrows = [scenes.arrow_labelled(scene, name) for name in "PQR"]
    assert [a.tip for a in arrows] == pytest.approx([a.tail for a in arrows[1:] + arrows[:1]])
    assert list(map(scenes.way, arrows)) == pytest.approx([-1j, -1, 0.8 + 0.6j])
    assert [scenes.arrow_labelled(scene, length) for length in "345"] == arrows


@pytest.mark.parametrize(
    ("sketch", "cut"),
    [
        (pratt(6), "U1-U2 L2-U1 L1-L2"),
        (pratt(6), "U1-U2 U1-L2 U1-L1 L0-L1"),
        (pratt(100), "U40-U41 U40-L41 L40-L41"),
        (K_TOWER, "D-G D-E E-F F-H"),
        (NESTED, "A-D B-E C-F"),
    ],
)
def test_a_section_crosses_just_the_bars_that_it_cuts(sketch, cut):
    pairs = tuple(tuple(bar.split("-")) for bar in cut.split())
    scene = scene_of(replace(sketch, cut=pairs, cut_name="a"))
    (section,) = scenes.lines(scene, "section")
    drawn = scenes.lines(scene, "member") or scenes.lines(scene, "fine member")
    # Nudged, so that no sample falls exactly on a bar.
    path = list(pairwise(p + (1 + 2j) * 1e-6 for p in points_of(section)))
    crossed = [
        {bar.start, bar.end}
        for bar, line in zip(sketch.bars, drawn, strict=True)
        if any(crosses(*step, *line.points) for step in path)
    ]
    assert sorted(map(sorted, crossed)) == sorted(map(sorted, pairs))
    assert section.pen.dash and scenes.texts(scene).count("a") == 2


@pytest.mark.parametrize(("x", "to_scale"), [(-8, True), (-800, False)])
def test_a_moment_centre_off_the_truss_is_constructed_and_located(x, to_scale):
    centres = (Centre("O", vec(x, 0), ("A", "B")),)
    points = {"A": (0, 0), "B": (4, 3), "C": (4, 0)}
    scene = scene_of(truss(points, "AB AC BC", centres=centres, dimension_unit="m"))
    (a, centre), (_, same) = (line.points for line in scenes.lines(scene, "construction"))
    assert centre == same and centre.imag == pytest.approx(a.imag)
    assert {"O", f"{-x} m"} <= set(scenes.texts(scene))
    assert ("Not to scale" not in scenes.texts(scene)) == to_scale
    assert abs(scenes.pin_named(scene, "C") - a) > 50


def test_exploded_parts_keep_one_scale_and_their_order_and_stand_apart():
    def part(points, members, sense):
        ways = (RIGHT, UP) if sense > 0 else (LEFT, DOWN)
        arrows = tuple(force("C", "123 kN", way, role="pin") for way in ways)
        return truss(points, members, arrows=arrows)

    parts = (
        part({"A": (0, 0), "C": (3, 4)}, "AC", 1),
        part({"C": (3, 4), "B": (6, 0)}, "CB", -1),
        part({"C": (3, 4)}, "", 1),
    )
    scene = scene_of(Exploded(parts))
    (a, left), (right, b) = sorted(
        (line.points for line in scenes.lines(scene, "member")), key=lambda ends: ends[0].real
    )
    assert left - a == pytest.approx((b - right).conjugate())
    assert a.imag == pytest.approx(b.imag, abs=6) and left.real < right.real
    assert min(abs(p - q) for p, q in combinations(scenes.pins(scene), 2)) > 30
    assert scenes.texts(scene).count("123 kN") == 6 and overlaps(scene) == []


def test_parts_that_cross_at_their_middles_are_still_parted():
    one = frame({"A": (0, 0), "X": (2, 2), "B": (4, 4)}, "AX XB")
    other = frame({"C": (0, 4), "X": (2, 2), "D": (4, 0)}, "CX XD")
    bars = [line.points for line in scenes.lines(scene_of(Exploded((one, other))), "member")]
    assert not any(crosses(*p, *q) for p in bars[:2] for q in bars[2:])
    assert min(distance(end, *q) for p in bars[:2] for end in p for q in bars[2:]) > 10
