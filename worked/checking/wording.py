"""Values, loads and equations, in the problem's own terms."""

import decimal
import math

from worked.checking.reading.units import Dimension, unit_of
from worked.checking.truth.equations import Balance
from worked.checking.truth.facts import Facts
from worked.checking.truth.givens import Load
from worked.checking.truth.quantity import SENSES, Quantity
from worked.exact.numbers import exact_text, magnitude

_FOUR_FIGURES = decimal.Context(prec=4, rounding=decimal.ROUND_HALF_UP)


def figure(value: float) -> str:
    """To four figures, with halves away from zero and no zeros to spare."""
    if not math.isfinite(value):
        return "no number"
    rounded = _FOUR_FIGURES.create_decimal(f"{value + 0.0:.12g}").normalize()
    return format(rounded, "f" if abs(rounded.adjusted()) < 12 else "g").replace("-", "−")


def sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:]}."


def sense_in_words(quantity: Quantity, sign: int) -> str:
    """ "in compression", "upwards"; empty where a sign is only a convention."""
    if quantity.family in ("x", "y", "resultant") and quantity.way:
        x, y = (sign * share for share in quantity.way)
        upright = ["upwards" if y > 0 else "downwards"] * bool(y)
        return " and ".join(upright + [f"to the {'right' if x > 0 else 'left'}"] * bool(x))
    sign *= quantity.underside if quantity.family == "moment" else 1
    word = next((w for w, s in SENSES.get(quantity.family, {}).items() if s == sign), "")
    return f"in {word}" if quantity.family == "axial" and word else word


class Wording:
    def __init__(self, facts: Facts) -> None:
        self.facts, self.units = facts, facts.problem.units
        self.numeric = not facts.letters
        """In letters, floats come from trial values and must never be shown."""

    @property
    def slopes_are_numeric(self) -> bool:
        return self.numeric or not any(
            at.x.free_symbols or at.y.free_symbols for at in self.facts.problem.points.values()
        )

    def amount(self, value: float, dimension: Dimension) -> str:
        unit = str(unit_of(dimension, self.units.force, self.units.length))
        return figure(value) + (unit if unit in ("", "°") else f" {unit}")

    def length(self, value: float) -> str:
        return self.amount(abs(value), "length")

    def true_value(self, quantity: Quantity) -> str:
        """ "the force in AB is 47.22 kN in compression"; empty if it cannot be given."""
        sense = sense_in_words(quantity, quantity.sign) if quantity.sign else ""
        if quantity.dimension == "angle" or quantity.label.startswith("a "):
            return ""  # Which one was meant is a guess.
        exact = self.facts.structure.forces.answers.get(quantity.key)
        if not quantity.value:
            size = "zero"
        elif self.numeric:
            size = self.amount(abs(quantity.value) if sense else quantity.value, quantity.dimension)
        elif exact is not None:
            size = exact_text(magnitude(exact) if sense else exact).replace("**", "^")
        else:
            return ""
        return f"{quantity.label} is {size} {sense}".rstrip()

    def source(self, source: Load | Quantity) -> str:
        if isinstance(source, Quantity):
            return source.label
        if not source.extent:
            noun = "load" if source.way else "couple"
            size = self.amount(source.size, "force" if source.way else "moment")
            return (
                f"the {size} {noun} at {source.place[0]}"
                if self.numeric
                else (f"the {noun} at {source.place[0]}")
            )
        shape = "triangular" if source.triangular else "uniform" if source.height else "distributed"
        start, end = source.place
        run = f"from {start} to {end}" if end else f"from {start} to the section"
        size = f"{self.amount(source.size, 'force')} " if self.numeric and end else ""
        return f"the {size}resultant of the {shape} load {run}"

    def equation(self, balance: Balance) -> str:
        kind, _, name = balance.body.partition(":")
        body = {"joint": f" at joint {name}", "member": f" on {name.replace('-', '')}"}.get(
            kind, ""
        )
        if balance.axis == "m":
            return f"the moments about {balance.about or 'the section'}{body}"
        way = {"x": "horizontal ", "y": "vertical "}.get(balance.axis, "")
        body = body or " to one side of the section" * (kind == "section")
        return f"the {way}forces{body}"
