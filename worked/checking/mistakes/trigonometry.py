"""Sine for cosine, and a calculator in radians."""

import math
from collections.abc import Iterator
from itertools import product

from worked.checking.findings import Mistake
from worked.checking.judging.link import Link
from worked.checking.mistakes.evidence import Evidence
from worked.checking.reading.formula import Applied, Factors, Number, bare_number
from worked.checking.typeset import as_text
from worked.checking.wording import figure

RADIANS = "The calculator was in radians; the angle is in degrees."
_OPPOSITE = {"sin": "cos", "cos": "sin", "asin": "acos", "acos": "asin"}
_MOST_FUNCTIONS = 8


def in_trigonometry(evidence: Evidence) -> Iterator[Mistake]:
    link = evidence.link
    for node in _functions(link):
        other = Applied(_OPPOSITE.get(node.function, node.function), node.of)
        if node.function in _OPPOSITE and evidence.is_true(link.changed(node, other)):
            words = f"Sine and cosine are mixed up: {as_text(node)} should be {as_text(other)}."
            yield Mistake("sine-cosine", words, 1.15)
    if (changed := in_radians(link)) and evidence.is_true(changed):
        yield Mistake("radians", RADIANS, 2.5)
    yield from _ratio_in_radians(evidence)
    yield from _wrong_angle(evidence)


def _wrong_angle(evidence: Evidence) -> Iterator[Mistake]:
    """One that is not the structure's, such as 45° taken for granted."""
    link, facts = evidence.link, evidence.facts
    written = (bare_number(node.of) for node in _functions(link) if node.takes_angle)
    angles = [angle[1] for angle in written if angle and evidence.is_as_typed(angle[1])]
    for size in dict.fromkeys(angle.size for angle in angles):
        for slope in facts.givens.inclines[:_MOST_FUNCTIONS] if evidence.say.numeric else ():
            for true, axis in ((slope, "horizontal"), (90 - slope, "vertical")):
                changed = link.with_numbers({n: (true, 0.05) for n in angles if n.size == size})
                if abs(true + size - 90) > 1 and evidence.is_true(changed):
                    words = f"The angle is {figure(round(true, 1))}° to the {axis}, not {size:g}°."
                    yield Mistake("angle", words, 1.2, figure=(size, true))


def _functions(link: Link) -> list[Applied]:
    return [node for node in link.nodes if isinstance(node, Applied)][:_MOST_FUNCTIONS]


def in_radians(link: Link) -> Link | None:
    """As a calculator in the wrong mode would take it; None if it has no angles."""
    changed, radian = link, Applied("radians", Number("1"))
    for node in _functions(link):
        if node.takes_angle and (angle := bare_number(node.of)):
            new = Applied(node.function, Applied("radians", node.of))
            changed = changed.changed(node, new).with_numbers({angle[1]: (angle[1].size, 0.0)})
        elif node.function in ("asin", "acos", "atan"):
            changed = changed.changed(node, Factors((node,), (radian,)))
    return None if changed is link else changed


def _ratio_in_radians(evidence: Evidence) -> Iterator[Mistake]:
    """A sine that is given only by its value."""
    link, slopes = evidence.link, evidence.facts.givens.inclines[:_MOST_FUNCTIONS]
    numbers = [n for n in link.nodes if isinstance(n, Number) and n.size < 1 and n.last_place < 0.1]
    angles = {round(each, places) for a in slopes for each in (a, 90 - a) for places in (0, 1, 2)}
    for number, angle, function in product(numbers, sorted(angles), (math.sin, math.cos)):
        is_it = abs(abs(function(angle)) - number.size) <= number.last_place / 2
        true = function(math.radians(angle))
        if is_it and evidence.is_true(link.with_numbers({number: (true, 0.003)})):
            yield Mistake("radians", RADIANS, 1.9 if number.last_place < 0.01 else 1.0)
