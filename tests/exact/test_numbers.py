import math
import pickle

import pytest
import sympy

from worked.exact.geometry import Direction, Vec, meeting_point
from worked.exact.numbers import (
    Letter,
    approx,
    cos_degrees,
    exact_text,
    inexact,
    root,
    sin_degrees,
    tidy,
    total,
)

S = sympy.S


@pytest.mark.parametrize("degrees", range(-370, 380, 13))
def test_sines_and_cosines_in_every_quadrant(degrees):
    assert approx(cos_degrees(S(degrees))) == pytest.approx(
        math.cos(math.radians(degrees)), abs=1e-15
    )
    assert approx(sin_degrees(S(degrees))) == pytest.approx(
        math.sin(math.radians(degrees)), abs=1e-15
    )


def test_surds_leave_the_denominator():
    assert tidy(2 / (1 + sympy.sqrt(3))) == sympy.sqrt(3) - 1


def test_what_cancels_is_exactly_zero():
    tangent = inexact(sin_degrees(S(25)) / cos_degrees(S(25)))
    assert total((3 * tangent, -tangent / 7, -20 * tangent / 7)) is S.Zero
    assert total((sin_degrees(S(35)) ** 2, cos_degrees(S(35)) ** 2, S(-1))) is S.Zero


def test_a_ratio_of_approximate_values_can_be_exact_again():
    tangent = inexact(sin_degrees(S(25)) / cos_degrees(S(25)))
    assert tidy(3 * tangent / (4 * tangent)) == S(3) / 4


def test_a_length_at_a_lettered_angle_is_simple():
    angle, side = Letter("theta", 35), Letter("L", 2)
    rise = side * sin_degrees(angle) / cos_degrees(angle)
    assert root(side**2 + rise**2) == side / cos_degrees(angle)


@pytest.mark.parametrize("name", ["E", "I", "N", "S", "O", "Q", "beta", "lambda", "P"])
def test_exact_text_keeps_a_letter_a_letter(name):
    assert sympy.sympify(exact_text(2 * Letter(name, 3))) == 2 * sympy.Symbol(name)


def test_a_letter_keeps_its_value_between_processes():
    assert approx(pickle.loads(pickle.dumps(3 * Letter("L", 2.5)))) == 7.5


def test_lines_meet_unless_parallel():
    a, b = Vec(S(0), S(3)), Vec(S(0), S(0))
    assert meeting_point(a, Vec(S(4), S(1)), b, Vec(S(1), S(0))) == Vec(S(-12), S(0))
    assert meeting_point(a, Vec(S(2), S(0)), b, Vec(S(1), S(0))) is None
    assert Direction(Vec(S(3), S(-4))).unit == Vec(S(3) / 5, S(-4) / 5)
