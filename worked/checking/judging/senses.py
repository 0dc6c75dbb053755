"""An explicit T, C or direction, and the unit: what stands after a value."""

import math
from dataclasses import replace

from worked.checking.findings import KINDS, Finding
from worked.checking.judging.consequences import derived
from worked.checking.judging.link import Link, Option
from worked.checking.judging.names import Names
from worked.checking.judging.record import Weighed
from worked.checking.judging.student import slot
from worked.checking.reading.formula import Symbol, bare_number
from worked.checking.reading.units import unit_of
from worked.checking.truth.facts import Facts
from worked.checking.truth.quantity import Quantity, incline
from worked.checking.wording import Wording, figure, sense_in_words, sentence


def carried(origin: int, quantity: Quantity | None, facts: Facts) -> Finding:
    hint = f"This follows from the mistake on line {origin}."
    true = Wording(facts).true_value(quantity) if quantity else ""
    return Finding("carried", f"{hint} {sentence(true)}" if true else hint, hint, origin=origin)


def check_sense(names: Names, finding: Finding) -> Finding | None:
    """Another finding, if the sense that is claimed is not the true one."""
    claim, student = names.claim, names.student
    options = names.options[names.subjects[0].key] if names.subjects else []
    if not options or not (claim.qualifiers or claim.angle):
        return None
    quantity, sized = options[0].quantity, finding.verdict == "correct"
    if any(_agrees(names, option.quantity) for option in options):
        return _check_angle(names, quantity) if sized else None
    sense, has_value = names.sense_of(quantity) or 0, len(names.sides) > 1
    own = student.values_of([Option.of(quantity)])
    own += derived(quantity, names.facts, student) if has_value else []
    for option in own:
        fits = not (sized and has_value) or math.isclose(
            -option.value, quantity.value, rel_tol=0.02
        )
        if option.origin and option.value * sense > 0 and fits:
            return carried(option.origin, quantity, names.facts)
    if not sized and not own:
        return None
    return _wrong_sense(names, names.subjects[0], quantity, sense, sized and has_value)


def _agrees(names: Names, quantity: Quantity) -> bool:
    sense = names.sense_of(quantity)
    if sense is None or sense == quantity.sign or (not quantity.sign and len(names.sides) > 1):
        return True
    # "−30 kN ↑" may give the way that was assumed.
    result = bare_number(names.sides[-1])
    assumed = quantity.family in ("x", "y", "couple") and sense > 0
    return bool(result and result[0] < 0 and assumed)


def _wrong_sense(
    names: Names, symbol: Symbol, quantity: Quantity, sense: int, sized: bool
) -> Finding:
    true = sense_in_words(quantity, quantity.sign) if quantity.sign else "zero"
    said = sense_in_words(quantity, sense) if sense else " and ".join(names.claim.qualifiers)
    verb = "acts" if quantity.sign and quantity.family not in ("axial", "moment") else "is"
    label = quantity.label.replace("the force in", "member") if quantity.sign else quantity.label
    words = f"{'the size is right, but ' * sized}{label} {verb} {true}, not {said}"
    held, _ = names.student.held.get(slot(symbol.key, quantity), (0, 0))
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


def remark(names: Names, last: Weighed) -> str:
    """On a claim that is right."""
    link = last.link
    signed = not link.sizes or any(map(replace(link, sizes=False).holds, last.solutions))
    if not signed and last.solutions and not names.claim.qualifiers:
        return "The size is right. As written, the arithmetic gives it a minus sign."
    for symbol in names.subjects[:1]:
        meant = [option.quantity for option in names.options[symbol.key]]
        if (
            symbol.looks_like_a_force
            and meant
            and meant[0].kind == "name"
            and meant[0].family == "free"
        ):
            return f"{symbol.text} is taken to mean {meant[0].label}."
    return _unit_remark(names, link)


def _unit_remark(names: Names, last: Link) -> str:
    """For a right number whose unit is missing or wrong."""
    result = bare_number(names.sides[-1])
    options = names.options[names.subjects[0].key] if names.subjects else []
    if not result or not result[1].size or not options or not options[0].quantity.has_sense:
        return ""
    quantity = options[0].quantity
    unit = unit_of(quantity.dimension, *last.system)
    if not names.unit:
        return "" if names.claim.tabulated else f"Give the unit too ({unit})."
    if names.unit.dimension != quantity.dimension or not last.heeds_units:
        return f"The number is right, but the unit should be {unit}, not {names.unit}."
    return ""
