import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.problem_files import BEAM, changed, only_fault, problem
from sympy import Float, Rational, sqrt

from worked.errors import Refusal
from worked.exact.numbers import approx

PARAMETERS = "{L: 4, P: 5 kN, w: 2 kN/m, H: L/2, θ: 60}"


def force(text):
    quoted = "'{}'".format(text.replace("'", "''"))
    return changed(BEAM, loads=f"[{{at: B, force: {quoted}}}]", parameters=PARAMETERS)


def size_of(text):
    return problem(force(text)).loads[0].size


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1", Rational(1, 10)),
        ("19/3", Rational(19, 3)),
        (".5", Rational(1, 2)),
        ("8e3", 8000),
        ("1.5E-02", Rational(3, 200)),
        ("2 + 3*4", 14),
        ("10 - 4 - 3", 3),
        ("24/4/2", 3),
        ("2^3^2", 512),
        ("10 + -2^2", 6),
        ("2**-1", Rational(1, 2)),
        ("3 × 4 − 2", 10),
        ("2½", Rational(5, 2)),
        ("L²", 16),
        ("2L", 8),
        ("3(L + 1)", 15),
        ("H", 2),
        ("w*L", 8),
        ("sqrt(12)", 2 * sqrt(3)),
        ("2√3", 2 * sqrt(3)),
        ("4*tan(30)", 4 * sqrt(3) / 3),
        ("10 cos 60°", 5),
        ("10*cos(θ)", 5),
        ("500 N", Rational(1, 2)),
        ("12KN", 12),
        ("1/2 kN", Rational(1, 2)),
        ("(2 + 3) N", Rational(1, 200)),
        ("P + 500 N", Rational(11, 2)),
        ("2 kN/m * 500 mm", 1),
        ("1 kip", Rational("4.4482216152605")),
    ],
)
def test_values_are_exact(text, value):
    assert size_of(text) == value


def test_a_load_keeps_its_cosine():
    size = size_of("10*cos(35)")
    assert not size.has(Float)
    assert approx(size) == pytest.approx(10 * math.cos(math.radians(35)))


@pytest.mark.parametrize(
    ("units", "text", "value"),
    [
        ("{force: lb, length: in}", "2 kip-ft", 24000),
        ("{force: lb, length: ft}", "3 ft-kips", 3000),
        ("{force: kN, length: m}", "5e6 N.mm", 5),
        ("{force: N, length: m}", "2 kNm", 2000),
        ("{force: N, length: m}", "2 kN·m", 2000),
        ("{force: N, length: m}", "2 kN m", 2000),
    ],
)
def test_moments_are_converted(units, text, value):
    loads = f"[{{at: B, moment: {text}, direction: cw}}]"
    assert problem(BEAM, units=units, loads=loads).loads[0].size == value


@pytest.mark.parametrize("text", ["5 ft 6 in", "5'6\"", "5'-6\"", "66 inches", "5.5 ft."])
def test_feet_and_inches(text):
    beam = problem(BEAM, units="{length: feet}", points=f"{{A: 0, B: {text}, C: 8}}")
    assert beam.points["B"].x == Rational(11, 2)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("010", "leading zero"),
        ("1:30", "may be a ratio"),
        ("1,5", "decimal comma. Write 1.5"),
        ("1,500", "Write 1.500 or 1500"),
        ("1 500", "Write 1500"),
        ("1_000", "Write 1000"),
        ("2 1/2", "sum or a product"),
        ("1/2L", "above or below the line"),
        ("2 + 3 N", "one term or to all"),
        ("5 kN/m", "is not a force"),
        ("atan(1)", "but an angle"),
        ("w", "is not a force"),
        ("5 tons", "The units are N, kN"),
        ("5 kN + 2 m", "different kinds"),
        ("wL", "write w*L"),
        ("Q", "Give it a value under parameters"),
        ("0x10", "not a number"),
        ("len('abc')", "not arithmetic"),
        ("__import__('os').getcwd()", "not arithmetic"),
        (".inf", "not arithmetic"),
        ("(1 + 2", "not closed"),
        ("1/(L - 4)", "divides by zero"),
        ("tan(90)", "divides by zero"),
        ("sqrt(-1)", "negative"),
    ],
)
def test_what_is_not_plain_arithmetic_is_refused(text, words):
    fault = only_fault(force(text))
    assert "line 5" in fault
    assert words in fault


def test_a_parameter_named_like_a_unit_is_not_guessed_at():
    text = changed(BEAM, parameters="{m: 2}", points="{A: 0, B: 3 m, C: 8}")
    assert "may be a unit or the parameter" in only_fault(text)


PIECES = "0 1 2.5 30 90 1e9 L P w + - * / ^ ( ) sqrt tan asin abs pi kN m ft ° ' , e rad per"


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.lists(st.sampled_from([*PIECES.split(), " "]), min_size=1, max_size=9))
def test_any_text_gives_a_real_value_or_a_refusal(pieces):
    try:
        loads = problem(force("".join(pieces))).loads
    except Refusal as refusal:
        assert refusal.faults[0].line == 5
    else:
        assert all(0 < approx(load.size) <= 1e15 for load in loads)
