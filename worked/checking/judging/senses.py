"""An explicit T, C or direction, and the unit: what stands after a value."""

import math
from collections.abc import Sequence

from worked.checking.findings import KINDS, Finding
from worked.checking.judging import signs
from worked.checking.judging.following import Follower
from worked.checking.judging.link import Link
from worked.checking.judging.names import Names
from worked.checking.judging.rounding import bare_number
from worked.checking.reading.formula import Symbol
from worked.checking.truth.quantity import Quantity, incline
from worked.checking.wording import Wording, figure, sentence


def check_sense(names: Names, follower: Follower, finding: Finding) -> Finding | None:
    """A finding, if the sense that is claimed is not the true one."""
    claim, student = names.claim, names.student
    if not names.subjects or not (claim.qualifiers or claim.angle):
        return None
    symbol = names.subjects[-1] if len(names.subjects) == len(names.symbols) else names.subjects[0]
    quantities = list(dict.fromkeys(option.quantity for option in names.options[symbol.key]))
    said = [
        signs.sense(q, claim.qualifiers, student.context.joint, names.facts) for q in quantities
    ]
    if not quantities:
        return None
    if any(_agrees(names, *pair) for pair in zip(quantities, said, strict=True)):
        return _check_angle(names, quantities[0]) if finding.verdict == "correct" else None
    quantity, sense = quantities[0], said[0]
    stated = student.stated.get(quantity.key)
    own = [(value, stated.origin) for value in stated.values] if stated else []
    if len(names.sides) > 1:
        own += [(value, origin) for value, _, origin in follower.derived(quantity)]
    for value, origin in own:
        sized = finding.verdict == "carried" or math.isclose(-value, quantity.value, rel_tol=0.02)
        if origin and sense and value * sense > 0 and (sized or len(names.sides) == 1):
            hint = f"This follows from the mistake on line {origin}."
            true = Wording(names.facts).true_value(quantity)
            return Finding(
                "carried", f"{hint} {sentence(true) if true else ''}".strip(), hint, origin=origin
            )
    if finding.verdict == "carried" and not own:
        return None
    return _wrong_sense(names, symbol, quantity, sense or 0, finding.verdict == "correct")


def _agrees(names: Names, quantity: Quantity, sense: int | None) -> bool:
    if sense is None or sense == quantity.sign or (not quantity.sign and len(names.sides) > 1):
        return True
    # "−30 kN ↑" may give the way that was assumed.
    result = bare_number(names.sides[-1])
    assumed = quantity.family in ("x", "y", "couple") and sense > 0
    return bool(result and result[0] < 0 and assumed)


def _wrong_sense(
    names: Names, symbol: Symbol, quantity: Quantity, sense: int, sized: bool
) -> Finding:
    true = signs.sense_in_words(quantity, quantity.sign) if quantity.sign else "zero"
    said = signs.sense_in_words(quantity, sense) if sense else " and ".join(names.claim.qualifiers)
    verb = (
        "acts" if quantity.sign and quantity.family in ("x", "y", "resultant", "couple") else "is"
    )
    label = quantity.label.replace("the force in", "member") if quantity.sign else quantity.label
    words = f"{label} {verb} {true}, not {said}"
    if sized and len(names.sides) > 1:
        words = f"the size of {symbol.text} is right, but {words}"
    held = names.student.held.get(signs.slot(symbol, quantity), (0, 0))[0]
    doubted = quantity.key if held < 0 < quantity.sign else ""
    return Finding("wrong", sentence(words), KINDS["sense"][1], "sense", doubted=doubted)


def _check_angle(names: Names, quantity: Quantity) -> Finding | None:
    angle = names.claim.angle
    if not angle or not quantity.way or quantity.family not in ("resultant", "axial"):
        return None
    true = incline(quantity.way)
    # From either axis, and either way round.
    folded = incline((math.cos(math.radians(angle.size)), math.sin(math.radians(angle.size))))
    if min(abs(folded - true), abs(90 - folded - true)) <= angle.last_place + 0.3:
        return None
    words = f"{quantity.label} acts at {figure(true)}° to the horizontal"
    return Finding("wrong", sentence(words), "Look again at the angle.", "wrong-number")


def unit_remark(names: Names, links: Sequence[Link]) -> str:
    """For a right number whose unit is missing or wrong."""
    result = bare_number(names.sides[-1])
    options = names.options[names.subjects[0].key] if names.subjects else []
    if (
        not result
        or not result[1].size
        or not options
        or not links
        or links[-1].system != links[-1].own
    ):
        return ""
    quantity = options[0].quantity
    unit = names.facts.structure.unit(quantity)
    if quantity.dimension in ("number", "angle") or quantity.family in ("size", "free"):
        return ""
    if not names.unit:
        return f"Right; give the unit too ({unit})."
    if names.unit.dimension != quantity.dimension or not links[-1].heeds_units:
        return f"The number is right, but the unit should be {unit}, not {names.unit}."
    return ""
