import pytest

from worked.figures.lettering import Lettering, point_name, words
from worked.figures.scene import Span
from worked.trace import expression as ex

P, L, TWO = ex.Name("P"), ex.Name("L"), ex.Digits("2")
A_PLUS_B = ex.Sum(((1, ex.Name("a")), (1, ex.Name("b"))))
letter = Lettering(lambda node: node)


@pytest.mark.parametrize(
    ("node", "typed"),
    [
        (ex.Chain((ex.Name("F", "AB"), ex.Measure(ex.Digits("4.5"), "kN"))), "F_AB = 4.5 kN"),
        (ex.Measure(ex.Digits("30"), "°"), "30°"),
        (ex.Sum(((-1, P), (-1, L))), "−P − L"),
        (ex.Quotient(ex.Product((P, ex.Power(L, TWO))), ex.Digits("8")), "PL^2/8"),
        (ex.Quotient(A_PLUS_B, ex.Product((TWO, L))), "(a + b)/(2L)"),
        (ex.Product((ex.Quotient(ex.Digits("1"), TWO), P)), "(1/2)P"),
        (ex.Power(A_PLUS_B, TWO), "(a + b)^2"),
        (ex.Product((TWO, ex.Root(ex.Digits("3")))), "2√3"),
        (ex.Root(ex.Sum(((1, TWO), (1, ex.Root(TWO))))), "√(2 + √2)"),
        (ex.Product((P, ex.Trig("cos", ex.Measure(ex.Digits("35"), "°")))), "P cos 35°"),
    ],
)
def test_an_expression_keeps_its_meaning_on_one_line(node, typed):
    assert letter(node).plain == typed


def test_letters_lean_and_digits_do_not():
    assert point_name("U12").spans == (Span("U", italic=True), Span("12"))
    assert letter(ex.Name("F", "L0")).spans[1:] == (Span("L", True, "sub"), Span("0", False, "sub"))


def test_widths_are_computer_moderns():
    # In cmr10 a digit is 0.5 em, a space 0.333, k 0.528 and N 0.75.
    assert words("12 kN", size=10).width == pytest.approx(26.11, abs=0.01)


def test_unlisted_characters_are_given_ample_room():
    assert words("é").width == words("e").width
    assert words("Щ").width > words("W").width
