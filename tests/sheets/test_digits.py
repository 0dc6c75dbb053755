import pytest
import sympy

from worked.sheets.digits import printed


@pytest.mark.parametrize(
    ("value", "figures", "digits", "text"),
    [
        ("45", 3, "short", "45"),
        ("44.981", 3, "short", "45.0"),
        ("15.25", 3, "short", "15.25"),
        ("47.222", 3, "short", "47.2"),
        ("9.9962", 3, "short", "10.0"),
        ("23", 3, "padded", "23.0"),
        ("10", 3, "padded", "10.00"),
        ("20.65", 3, "padded", "20.7"),
        ("-20.65", 3, "padded", "20.7"),
        ("2345.6", 3, "padded", "2346"),
        ("1120", 4, "pointed", "1120.0"),
        ("83.265625", 4, "pointed", "83.27"),
        ("2345.6", 2, "strict", "2300"),
        ("0.125", 2, "strict", "0.13"),
    ],
)
def test_a_result_has_its_styles_figures(value, figures, digits, text):
    assert f"{printed(sympy.Rational(value), 'result', figures, digits).size:f}" == text


def test_a_given_is_printed_as_typed():
    assert str(printed(sympy.Rational("1234.56"), "given", 3, "padded").size) == "1234.56"
