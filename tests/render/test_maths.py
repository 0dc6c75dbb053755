from xml.etree import ElementTree

import pytest
from support.handmade import equals_zero, long_sum
from sympy import Integer

from worked.render.breaking import pieces, width
from worked.render.latex_maths import latex_maths
from worked.render.mathml_maths import mathml_maths
from worked.render.notation import atoms
from worked.render.text_maths import spell, text_maths
from worked.render.typst_maths import typst_maths
from worked.trace import expression as e

FORCE = e.Name("F", "AB")
TWO, FIVE = e.Digits("2"), e.Digits("5")
SLOPE = e.Quotient(TWO, e.Root(FIVE))
ANGLE = e.Measure(e.Digits("45"), "°")
A_PLUS_B = e.Sum(((1, e.Name("a")), (1, e.Name("b"))))


@pytest.mark.parametrize(
    ("node", "text", "latex"),
    [
        (e.Sum(((-1, TWO), (-1, FORCE))), "−2 − F_AB", "-2 - F_{AB}"),
        (e.Sum(((1, TWO),), lead_plus=True), "+2", "+2"),
        (e.Product((SLOPE, FORCE)), "(2/√5) F_AB", r"\frac{2}{\sqrt{5}}\,F_{AB}"),
        (e.Product((FORCE, e.Trig("cos", ANGLE))), "F_AB cos 45°", r"F_{AB}\,\text{cos}\,45^\circ"),
        (e.Product((FORCE, e.Name("x"))), "F_AB x", "F_{AB}x"),
        (e.Product((e.Name("θ"), e.Name("x"))), "θx", r"\theta x"),
        (e.Quotient(A_PLUS_B, e.Product((TWO, e.Name("L")))), "(a + b)/(2L)", r"\frac{a + b}{2L}"),
        (e.Quotient(TWO, e.Quotient(TWO, FIVE)), "2/(2/5)", r"\frac{2}{\frac{2}{5}}"),
        (e.Root(A_PLUS_B), "√(a + b)", r"\sqrt{a + b}"),
        (e.Power(e.Group(A_PLUS_B), TWO), "(a + b)²", "(a + b)^{2}"),
        (e.Measure(TWO, "kN"), "2 kN", r"2\,\text{kN}"),
        (e.Name("F", "1-2"), "F_{1-2}", r"F_{\textit{1-2}}"),
        (e.Name("M", "max"), "M_max", r"M_{\text{max}}"),
        (e.Chain((TWO, e.Name("x"), FIVE), "≤"), "2 ≤ x ≤ 5", r"2 \leq x \leq 5"),
    ],
)
def test_notation(node, text, latex):
    assert text_maths(node) == text
    assert latex_maths(node) == latex


def test_an_unrounded_value_is_never_printed():
    with pytest.raises(TypeError, match="rounded"):
        text_maths(e.Num(Integer(1)))


def test_a_name_is_a_string_in_typst():
    assert typst_maths(e.Name('#read("x")')) == r'#slanted("#read(\"x\")");'


def test_mathml_is_well_formed_and_holds_names_as_text():
    node = e.Chain((e.Name("F", "<b>"), e.Product((SLOPE, e.Words("a&b")))))
    root = ElementTree.fromstring(mathml_maths(node))
    assert "".join(root.itertext()) == "F<b>=25a&b"
    assert root.find("mfrac/msqrt") is not None


def test_what_fits_is_not_cut():
    assert len(pieces(atoms(equals_zero(long_sum(3))), 400)) == 1


def test_a_long_line_is_cut_before_its_operators():
    row = atoms(equals_zero(long_sum(12)))
    cut = pieces(row, 200)
    assert [piece[0].text for piece in cut[1:]] == [*"−+" * 5, "−"]
    assert [atom.text for atom in cut[-1][-2:]] == ["=", "0"]
    assert sum(cut, ()) == row


@pytest.mark.parametrize(
    "node",
    [
        e.Product((TWO, e.Group(long_sum(12)))),
        e.Power(e.Group(long_sum(12)), TWO),
        e.Quotient(long_sum(12), long_sum(9)),
        e.Root(long_sum(12)),
        e.Name("F", "Abutment" * 9),
        e.Digits("1234567890" * 12),
    ],
)
def test_every_piece_fits_and_no_digit_or_letter_is_lost(node):
    cut = pieces(atoms(node), 150)
    assert max(map(width, cut)) <= 150
    printed = "".join(map(spell, cut))
    assert list(filter(str.isalnum, printed)) == list(filter(str.isalnum, text_maths(node)))


def test_a_fraction_too_long_for_a_line_keeps_its_meaning():
    printed = "".join(map(spell, pieces(atoms(e.Quotient(long_sum(3), A_PLUS_B)), 120)))
    assert printed == "[(0.5 × 2.0)x − (1.5 × 2.0)x + (2.5 × 2.0)x]/(a + b)"
