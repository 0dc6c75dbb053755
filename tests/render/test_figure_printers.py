"""TikZ and SVG must draw what the scene says, and so the same as each other."""

import io
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from support.handmade import sheet_of
from support.needs import program
from support.overlaps import corners_of, strokes_of
from support.pages import page_texts, squeezed
from support.sketches import beam, force, pin, pratt, roller, scene_of, slope, spread

from worked.figures.scene import Line, Pen
from worked.render.output import render_sheet
from worked.render.svg import svg
from worked.render.tikz import tikz
from worked.sheets.blocks import Figure
from worked.trace import expression as ex
from worked.trace.sketch import Arrow, Turn

NAMESPACE = "{http://www.w3.org/2000/svg}"
AWKWARD = r"""50% & $_#{}\~ <b>"é"--α"""
SURD = ex.Chain((ex.Name("F", "AB"), ex.Product((ex.Root(ex.Digits("3")), ex.Name("P")))))
SCENE = scene_of(
    beam(
        A=0,
        B=2,
        C=4,
        D=7,
        supports=(pin("A"), roller("D", slope(-1, 2))),
        arrows=(force("A", AWKWARD), Arrow("B", slope(3, -4), SURD)),
        turns=(Turn("C", True, ex.Measure(ex.Power(ex.Name("L"), ex.Digits("2")), "kN·m")),),
        spreads=(spread("C", "D", 2, 6),),
        dimension_unit="m",
    )
)


def test_svg_is_well_formed_labelled_and_free_of_ids():
    root = ElementTree.fromstring(svg(replace(SCENE, description=AWKWARD + "\x00")))
    assert (root.get("role"), root.get("aria-label")) == ("img", AWKWARD + " ")
    assert not any("id" in element.attrib for element in root.iter())
    texts = ["".join(element.itertext()) for element in root.iter(NAMESPACE + "text")]
    assert any(AWKWARD in text for text in texts)


def test_svg_merges_strokes_however_large_the_truss():
    assert svg(scene_of(pratt(100, supports=(pin("L0"), roller("L100"))))).count("<path") < 12


def test_tikz_has_a_line_for_each_mark_and_names_its_pens():
    source = tikz(SCENE).splitlines()
    assert sum(line.startswith(r"\path") for line in source) == len(SCENE.shapes) + 1
    assert sum(line.startswith(r"\node") for line in source) == len(SCENE.labels)
    assert sum(line.startswith(r"\path[beam pen]") for line in source) == 3


def test_users_text_prints_as_typed(engine):
    pdf = render_sheet(sheet_of(Figure(SCENE)), engine=engine).data
    assert squeezed(AWKWARD) in page_texts(pdf)[0]


@pytest.mark.parametrize("scene", [SCENE, scene_of(pratt(8, depth=9, dimension_unit="m"))])
def test_ink_falls_where_the_scene_puts_it_and_nowhere_else(engine, scene):
    ink = ink_of(scene, engine)
    strokes = [stroke for shape in scene.shapes for stroke in strokes_of(shape)]
    lines = set().union(*(cells_along(a, b) for a, b, _ in strokes if a != b))
    discs = {(int(a.real), int(a.imag)) for a, b, _ in strokes if a == b}
    boxes = [cells_within(corners_of(label)) for label in scene.labels]
    assert not ink - grown(grown(lines | grown(discs))) - grown(set().union(*boxes))
    assert not lines - grown(ink | grown(discs))
    assert all(box & ink for box in boxes)


def ink_of(scene, engine):
    """The dark cells, a point square, inside a frame drawn round the scene to find it by."""
    width, height = round(scene.width) + 4, round(scene.height) + 4
    corners = (-4 - 4j, width - 4j, complex(width, height), complex(-4, height))
    framed = replace(scene, shapes=(*scene.shapes, Line(corners, Pen("frame", 1.0), True)))
    padded = shifted(framed, 6 + 6j, width + 8, height + 8)
    pdf = render_sheet(sheet_of(Figure(padded)), engine=engine).data
    command = [program("pdftoppm"), "-gray", "-r", "144", "-l", "1", "-"]
    image = io.BytesIO(subprocess.run(command, input=pdf, capture_output=True, check=True).stdout)
    _, size, _ = (image.readline() for _ in range(3))
    columns, count = map(int, size.split())
    dark = bytes(int(level < 225) for level in range(256))
    rows = [image.read(columns).translate(dark) for _ in range(count)]
    edges = [y for y, row in enumerate(rows) if abs(sum(row) - 2 * (width + 5)) < 4]
    bottom, left = edges[-1], rows[edges[-1]].index(1)
    return {
        (x // 2, y // 2)
        for y in range(2 * height - 6)
        for x in range(2 * width - 6)
        if rows[bottom - 9 - y][left + 9 + x]
    }


def shifted(scene, by, width, height):
    def move(shape):
        if isinstance(shape, Line):
            return shape._replace(points=tuple(p + by for p in shape.points))
        return type(shape)(*(part + by if isinstance(part, complex) else part for part in shape))

    labels = tuple(label._replace(at=label.at + by) for label in scene.labels)
    shapes = tuple(map(move, scene.shapes))
    return replace(scene, width=width, height=height, shapes=shapes, labels=labels)


def cells_along(a, b):
    steps = int(2 * abs(b - a)) + 1
    return {(int(p.real), int(p.imag)) for p in (a + (b - a) * i / steps for i in range(steps + 1))}


def cells_within(corners):
    a, b, c, d = corners
    return set().union(
        *(cells_along(a + (d - a) * i / 24, b + (c - b) * i / 24) for i in range(25))
    )


def grown(cells):
    return {(x + dx, y + dy) for x, y in cells for dx in (-1, 0, 1) for dy in (-1, 0, 1)}
