"""Slips of the pen: which one change to the student's own line makes it true."""

import math
from collections.abc import Iterator
from dataclasses import replace

from worked.checking.findings import Mistake
from worked.checking.judging.link import Choice, Link, Option
from worked.checking.judging.rounding import bare_number
from worked.checking.mistakes.evidence import Evidence
from worked.checking.reading.formula import (
    ZERO,
    Applied,
    Factors,
    Formula,
    Number,
    Symbol,
    Terms,
    evaluate,
    walk,
)
from worked.checking.truth.quantity import Quantity, same
from worked.checking.typeset import as_text
from worked.checking.wording import figure, sentence

_OPPOSITE = {"sin": "cos", "cos": "sin", "asin": "acos", "acos": "asin"}
_MOST_NODES = 120


def slips(evidence: Evidence, trusted: Formula | None = None) -> Iterator[Mistake]:
    """`trusted` is a side that is already known to be right."""
    functions = (node for node in evidence.link.nodes if isinstance(node, Applied))
    angles = [inner for node in functions if node.function in _OPPOSITE for inner in walk(node)]
    sound = set(walk(trusted)) if trusted else set()
    for node in [node for node in evidence.link.nodes if node not in sound][:_MOST_NODES]:
        if isinstance(node, Number) and node not in angles:
            yield from _miscopied(evidence, node)
        elif isinstance(node, Terms):
            yield from _in_a_sum(evidence, node)
        elif isinstance(node, Factors):
            yield from _in_a_product(evidence, node)
    yield from _in_trigonometry(evidence)
    yield from _misnamed(evidence)
    yield from _wrong_number(evidence)
    link = evidence.link
    if evidence.is_true(replace(link, right=Terms(((-1, link.right),)))):
        yield Mistake("sign", "The size is right, but the sign is not.", 1.3)


def _miscopied(evidence: Evidence, number: Number) -> Iterator[Mistake]:
    link, text = evidence.link, number.text
    size, error = link.numbers.get(number, (number.size, 0.0))
    if size != number.size and abs(size - number.size) > number.last_place:
        return
    drift = 4e-3 * size * (not evidence.has_working or not link.symbols)
    given = 0.5 * bool(evidence.facts.data.near(number.size, 0))
    places = [at for at, mark in enumerate(text) if mark.isdigit()]
    for a, b in zip(places, places[1:], strict=False) if "e" not in text.lower() else ():
        swapped = f"{text[:a]}{text[b]}{text[a + 1 : b]}{text[a]}{text[b + 1 :]}"
        bar = drift / 2 + (error if number.last_place >= 1 else max(error, number.last_place / 2))
        if swapped != text and evidence.is_true(link.with_numbers({number: (float(swapped), bar)})):
            words = f"Two digits are swapped: {text} should be {figure(float(swapped))}."
            yield Mistake("swapped-digits", words, 1.75 - given - 0.5 * (b == len(text) - 1 > 3))
    matters = size and not evidence.is_true(link.with_numbers({number: (0.0, 0.0)}))
    for power in (1, -1, 2, -2, 3, -3, 6, -6) if matters else ():
        scale = 10.0**power
        if evidence.is_true(link.with_numbers({number: (size * scale, (error + drift) * scale)})):
            words = f"{text} is out by a power of ten: it should be {figure(number.size * scale)}"
            cure = ", so check the units" if power % 3 == 0 else ""
            yield Mistake("power-of-ten", f"{words}{cure}.", 1.8 - given - 0.3 * (number.size < 10))


def _in_a_sum(evidence: Evidence, node: Terms) -> Iterator[Mistake]:
    texts = [as_text(term) for _, term in node.terms]
    for at, (sign, term) in enumerate(node.terms if len(texts) > 1 else ()):
        before, after = node.terms[:at], node.terms[at + 1 :]
        if evidence.is_true(evidence.link.changed(node, Terms((*before, (-sign, term), *after)))):
            yield Mistake("sign", f"The term {texts[at]} has the wrong sign.", 1.2)
        if evidence.is_true(evidence.link.changed(node, Terms((*before, (1, ZERO), *after)))):
            if texts.count(texts[at]) > 1:
                yield Mistake("counted-twice", f"The term {texts[at]} is counted twice.", 2.1)
            else:
                yield Mistake("extra-term", f"The term {texts[at]} does not belong here.", 1.1)


def _in_a_product(evidence: Evidence, node: Factors) -> Iterator[Mistake]:
    for factor in (*node.above[1:], *node.below):
        above = tuple(each for each in node.above if each is not factor)
        below = tuple(each for each in node.below if each is not factor)
        dividing = len(below) < len(node.below)
        moved = Factors((*above, factor), below) if dividing else Factors(above, (*below, factor))
        if evidence.is_true(evidence.link.changed(node, moved)):
            verbs = ("multiplied", "divided")
            words = (
                f"This should be {verbs[not dividing]} by {as_text(factor)}, not {verbs[dividing]}."
            )
            yield Mistake("arithmetic", words, 1.0)


def _in_trigonometry(evidence: Evidence) -> Iterator[Mistake]:
    link = evidence.link
    functions = [node for node in link.nodes if isinstance(node, Applied)][:8]
    for node in functions:
        other = _OPPOSITE.get(node.function)
        if other and evidence.is_true(link.changed(node, Applied(other, node.of))):
            words = f"{as_text(node)} should be {as_text(Applied(other, node.of))}: sine and cosine are mixed up."
            yield Mistake("sine-cosine", words, 1.15)
    if (changed := in_radians(link)) and evidence.is_true(changed):
        yield Mistake("radians", RADIANS, 2.5)
    yield from _ratio_in_radians(evidence)


RADIANS = "The calculator was in radians; the angle is in degrees."


def in_radians(link: Link) -> Link | None:
    """As a calculator in the wrong mode would take it; None if it has no angles."""
    changed, radian = link, Applied("radians", Number("1"))
    for node in [node for node in link.nodes if isinstance(node, Applied)][:8]:
        if node.function in ("sin", "cos", "tan"):
            exact = {n: (n.size, 0.0) for n in walk(node) if isinstance(n, Number)}
            new = Applied(node.function, Applied("radians", node.of))
            changed = changed.changed(node, new).with_numbers(exact)
        elif node.function in ("asin", "acos", "atan"):
            changed = changed.changed(node, Factors((node,), (radian,)))
    return None if changed is link else changed


def _ratio_in_radians(evidence: Evidence) -> Iterator[Mistake]:
    """A sine that is given only by its value."""
    link = evidence.link
    numbers = [n for n in link.nodes if isinstance(n, Number) and n.size < 1 and n.last_place < 0.1]
    for slope in evidence.facts.givens.inclines[:8] if numbers else ():
        for angle in {round(each, places) for each in (slope, 90 - slope) for places in (0, 1, 2)}:
            for function in (math.sin, math.cos):
                true = function(math.radians(angle))
                for number in numbers:
                    if abs(abs(function(angle)) - number.size) <= number.last_place / 2:
                        if evidence.is_true(link.with_numbers({number: (true, 0.003)})):
                            yield Mistake(
                                "radians", RADIANS, 1.9 if number.last_place < 0.01 else 1
                            )


def _misnamed(evidence: Evidence) -> Iterator[Mistake]:
    link, student = evidence.link, evidence.student
    for key in link.symbols:
        meant = evidence.options[key][0].quantity
        for other in _neighbours(evidence, meant):
            signs = (1, -1) if other.family != "y" or other.value < 0 else (1,)
            bar = evidence.facts.floor * abs(other.value) + _drift(evidence, other)
            swapped = {
                **evidence.options,
                key: [Option(other, s, s * other.value, bar) for s in signs],
            }
            if other.value and link.solutions(swapped):
                score = 1.25 if key == evidence.subject and not evidence.has_working else 0.9
                stated = student.stated.get(other.key)
                score += 0.3 * bool(stated and stated.line >= student.line - 3)
                score += 0.2 * bool(set(meant.member) & set(other.member))
                if student.context.joint and other.member:
                    score += 0.3 if student.context.joint in other.member else -0.3
                    score += 0.3 * (student.context.joint not in meant.member)
                score += 0.9 * (not meant.value and evidence.has_working)
                words = f"The wrong name is used: this is true of {other.label}, not {meant.label}."
                yield Mistake("wrong-name", words, score)


def _drift(evidence: Evidence, quantity: Quantity) -> float:
    stated = evidence.student.stated.get(quantity.key)
    return abs(abs(stated.values[0]) - abs(quantity.value)) if stated and not stated.origin else 0


def _neighbours(evidence: Evidence, meant: Quantity) -> list[Quantity]:
    if meant.family in ("size", "free"):
        return []
    kind = meant.key.partition(".")[0]
    every = evidence.facts.structure.quantities.values()
    alike = [q for q in every if q.key.startswith(kind) and q.dimension == meant.dimension]
    alike = [q for q in alike if abs(q.value) != abs(meant.value) and q.family != "resultant"]
    return sorted(alike, key=lambda q: not set(q.member) & set(meant.member))[:40]


def _wrong_number(evidence: Evidence) -> Iterator[Mistake]:
    """One number that stands where another of the structure's belongs."""
    link, facts = evidence.link, evidence.facts
    choice: Choice = next(link.choices(evidence.options), {})
    numbers = [node for node in link.nodes if isinstance(node, Number)][:24]
    for number in numbers if evidence.has_working and evidence.say.numeric else ():
        if number in (b[1] for side in (link.left, link.right) if (b := bare_number(side))):
            continue
        unknown = Symbol("", "?")
        near = Quantity("?", "", "number", number.size)
        for choice in list(link.choices(evidence.options))[:8]:
            solved = link.changed(number, unknown).solved_for("?", near, choice)
            if not solved or solved[0] <= 0 or solved[1] > 0.05 * solved[0] + 0.1:
                continue
            pools = (facts.slopes, facts.results, facts.data)
            for right in (q for pool in pools for q in pool.near(*solved)[:3]):
                was = [q for pool in pools for q in pool.near(number.size, number.last_place)]
                alike = any(q.dimension == right.dimension for q in was)
                mixed = (
                    right.dimension == "number" and abs(right.value**2 + number.size**2 - 1) < 0.02
                )
                words = f"{number.text} should be {figure(abs(right.value))}"
                if mixed:
                    yield Mistake("sine-cosine", f"{words}: sine and cosine are mixed up.", 1.15)
                else:
                    label = f", {right.label}" * (right.family != "size")
                    found = any(
                        same(abs(right.value), true) for true in evidence.student.drift.values()
                    )
                    found = found or right.key in evidence.student.stated
                    yield Mistake(
                        "wrong-number", f"{words}{label}.", 0.55 + 0.25 * alike + 0.25 * found
                    )


def arithmetic(evidence: Evidence, after_true_link: bool) -> Mistake:
    """For a link with no unknown in it."""
    link = evidence.link
    worked, result = link.left, link.right
    if bare_number(worked) and not bare_number(result):
        worked, result = result, worked
    scope = link.scope({})
    value, given = evaluate(worked, scope)[0], evaluate(result, scope)[0]
    if math.isnan(value) or math.isnan(given):
        return Mistake("arithmetic", "This arithmetic cannot be done as it is written.", 1.35)
    if not evidence.say.numeric and any(isinstance(node, Symbol) for node in link.nodes):
        words = f"an algebraic slip: {as_text(worked)} is not equal to {as_text(result)}"
    elif not bare_number(result):
        words = f"an arithmetic slip: one side comes to {figure(value)} and the other to {figure(given)}"
    elif after_true_link and isinstance(_inner(worked), Terms):
        words = f"an arithmetic slip: the terms are right, but they add up to {figure(value)}"
    else:
        words = (
            f"an arithmetic slip: {as_text(worked)} comes to {figure(value)}, not {figure(given)}"
        )
    return Mistake("arithmetic", sentence(words), 1.35 if after_true_link else 1.25)


def _inner(formula: Formula) -> Formula:
    return getattr(formula, "of", formula)
