"""Slips of the pen: which one change to the student's own line makes it true."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, pairwise

from worked.checking.findings import Mistake
from worked.checking.judging.link import Option
from worked.checking.mistakes.evidence import Evidence
from worked.checking.mistakes.trigonometry import in_trigonometry
from worked.checking.reading.formula import (
    ZERO,
    Applied,
    Factors,
    Formula,
    Number,
    Symbol,
    Terms,
    bare_number,
    walk,
)
from worked.checking.truth.quantity import Quantity, same
from worked.checking.typeset import as_text
from worked.checking.wording import figure

_MOST_NODES = 60
_MOST_NEIGHBOURS = 40
_FRESH_DRIFT = 0.03
"""The share by which rounding may have moved a value that is not yet written down."""
_POWERS = (1, -1, 2, -2, 3, -3, 6, -6)


def slips(evidence: Evidence, trusted: Formula | None = None) -> Iterator[Mistake]:
    """`trusted` is a side that is already known to be right."""
    link = evidence.link
    angles = (node.of for node in link.nodes if isinstance(node, Applied) and node.takes_angle)
    spared = {inner for node in (trusted, *angles) if node for inner in walk(node)}
    for node in [node for node in link.nodes if node not in spared][:_MOST_NODES]:
        if isinstance(node, Number) and evidence.is_as_typed(node):
            yield from _swapped_digits(evidence, node)
            yield from _power_of_ten(evidence, node)
            yield from _wrong_number(evidence, node)
        elif isinstance(node, Terms) and len(node.terms) > 1:
            yield from _in_a_sum(evidence, node)
        elif isinstance(node, Factors):
            yield from _in_a_product(evidence, node)
    yield from in_trigonometry(evidence)
    for key, symbol in link.symbols.items():
        if not evidence.has_working or any(mention.place for mention in symbol.mentions):
            yield from _misnamed(evidence, key)
    if evidence.is_true(replace(link, right=Terms(((-1, link.right),)))):
        yield Mistake("sign", "The size is right, but the sign is not.", 1.3)


def _bar(evidence: Evidence, number: Number) -> float:
    """A result may also have drifted with rounding that is not shown."""
    is_result = not evidence.has_working or not evidence.link.symbols
    return evidence.link.numbers.get(number, (0.0, 0.0))[1] + 3e-3 * number.size * is_result


def _unlikeliness(evidence: Evidence, number: Number) -> float:
    """A number that the question gives was probably copied rightly."""
    return 0.5 * bool(evidence.facts.data.near(number.size, 0))


def _swapped_digits(evidence: Evidence, number: Number) -> Iterator[Mistake]:
    text = number.text
    places = [at for at, mark in enumerate(text[:8]) if mark.isdigit() and "e" not in text.lower()]
    bar = max(_bar(evidence, number), number.last_place / 2 * (number.last_place < 1))
    if not evidence.facts.givens.inclines and number.last_place >= 1:
        bar = min(bar, 0.5)  # The message gives the figure, which must not be one out.
    for count, (a, b) in enumerate(pairwise(places)):
        right = float(f"{text[:a]}{text[b]}{text[a + 1 : b]}{text[a]}{text[b + 1 :]}")
        if right != number.size and evidence.is_true_with(number, right, bar):
            words = f"Two digits are swapped: {text} should be {figure(right)}."
            score = 1.75 - _unlikeliness(evidence, number) - 0.5 * (count > 1)
            yield Mistake("swapped-digits", words, score)


def _power_of_ten(evidence: Evidence, number: Number) -> Iterator[Mistake]:
    matters = number.size and not evidence.is_true_with(number, 0.0, 0.0)
    for power in _POWERS if matters else ():
        right, bar = (value * 10.0**power for value in (number.size, _bar(evidence, number)))
        # Made large enough, any number brings an error bar that hides the rest of the line.
        fits = evidence.is_true_with(number, right, bar)
        if fits and not evidence.is_true_with(number, 1.1 * right, bar):
            words = f"{number.text} is out by a power of ten: it should be {figure(right)}"
            words += ", so check the units." if power % 3 == 0 else "."
            score = 1.8 - _unlikeliness(evidence, number) - 0.3 * (number.size < 10)
            yield Mistake("power-of-ten", words, score)


def _wrong_number(evidence: Evidence, number: Number) -> Iterator[Mistake]:
    """It stands where another of the structure's numbers belongs."""
    link, facts = evidence.link, evidence.facts
    is_side = any((bare := bare_number(s)) and bare[1] is number for s in (link.left, link.right))
    if is_side or not link.symbols or not evidence.say.numeric:
        return
    pools = (facts.slopes, facts.results, facts.data)
    was = {q.dimension for pool in pools for q in pool.near(number.size, number.last_place)}
    opened, start = link.changed(number, Symbol("?", "?")), Quantity("?", "", "number", number.size)
    for choice in islice(link.choices(evidence.options), 8):
        size, error = opened.solved_for("?", start, choice) or (0.0, 0.0)
        sharp = size > 0 and error <= 0.05 * size + 0.1
        for right in (q for pool in pools if sharp for q in pool.near(size, error)[:3]):
            yield _in_place_of(evidence, number, right, right.dimension in was)


def _in_place_of(evidence: Evidence, number: Number, right: Quantity, alike: bool) -> Mistake:
    words, student = f"{number.text} should be {figure(abs(right.value))}", evidence.student
    if right.dimension == "number" and abs(right.value**2 + number.size**2 - 1) < 0.02:
        return Mistake("sine-cosine", f"Sine and cosine are mixed up: {words}.", 1.15)
    found = right.key in student.stated or any(
        same(abs(right.value), v) for v in student.drift.values()
    )
    label = f", {right.label}" if right.family != "size" else ""
    return Mistake("wrong-number", f"{words}{label}.", 0.3 + 0.15 * alike + 0.55 * found)


def _in_a_sum(evidence: Evidence, node: Terms) -> Iterator[Mistake]:
    for at, (sign, term) in enumerate(node.terms[:_MOST_NODES]):
        before, after = node.terms[:at], node.terms[at + 1 :]
        if evidence.is_true(evidence.link.changed(node, Terms((*before, (-sign, term), *after)))):
            yield Mistake("sign", f"The term {as_text(term)} has the wrong sign.", 1.2)
        if evidence.is_true(evidence.link.changed(node, Terms((*before, (1, ZERO), *after)))):
            text = as_text(term)
            if any(as_text(other) == text for _, other in (*before, *after)):
                yield Mistake(
                    "counted-twice",
                    f"The term {text} is counted twice.",
                    1.5 if bare_number(term) else 2.1,
                )
            else:
                yield Mistake("extra-term", f"The term {text} does not belong here.", 1.1)


def _in_a_product(evidence: Evidence, node: Factors) -> Iterator[Mistake]:
    for factor in (*node.above[1:], *node.below)[:_MOST_NODES]:
        above = tuple(each for each in node.above if each is not factor)
        below = tuple(each for each in node.below if each is not factor)
        divides = len(below) < len(node.below)
        moved = Factors((*above, factor), below) if divides else Factors(above, (*below, factor))
        if evidence.is_true(evidence.link.changed(node, moved)):
            right, wrong = ("multiplied", "divided") if divides else ("divided", "multiplied")
            yield Mistake(
                "arithmetic", f"This should be {right} by {as_text(factor)}, not {wrong}.", 1.0
            )


def _misnamed(evidence: Evidence, key: str) -> Iterator[Mistake]:
    facts, student = evidence.facts, evidence.student
    meant = evidence.options[key][0].quantity
    rest = (name for name in evidence.link.symbols if name != key)
    named = {evidence.options[name][0].quantity for name in rest}
    for other in _neighbours(evidence, meant):
        if other in named:
            continue  # R_A = R_C is not mended by making it R_C = R_C.
        share = _FRESH_DRIFT if _is_in_hand(evidence, other) else facts.floor
        true = Option(other, 1, other.value, share * abs(other.value) + student.drift_of(other))
        options = [true] if other.family == "y" and other.value > 0 else [true, true.signed(-1)]
        if evidence.link.solutions({**evidence.options, key: options}):
            words = f"The wrong name is used: this is true of {other.label}, not {meant.label}."
            yield Mistake("wrong-name", words, _likeness(evidence, key, meant, other), other)


def _neighbours(evidence: Evidence, meant: Quantity) -> list[Quantity]:
    every = evidence.facts.structure.quantities.values() if meant.has_sense else ()
    alike = [q for q in every if (q.kind, q.dimension) == (meant.kind, meant.dimension) and q.value]
    alike = [q for q in alike if abs(q.value) != abs(meant.value) and q.family != "resultant"]
    return sorted(alike, key=lambda q: not set(q.member) & set(meant.member))[:_MOST_NEIGHBOURS]


def _is_in_hand(evidence: Evidence, quantity: Quantity) -> bool:
    """Whether their last equation was written to find it."""
    student = evidence.student
    in_last = any(quantity in each.meant.values() for each in student.equations[-1:])
    return in_last and not student.has_given(quantity)


def _likeness(evidence: Evidence, key: str, meant: Quantity, other: Quantity) -> float:
    """How readily one name is written for the other, here."""
    student, joint = evidence.student, evidence.student.context.joint
    score = 1.25 if key == evidence.subject and not evidence.has_working else 0.9
    stated = student.stated.get(other.key)
    # Moments are often taken about the very support whose reaction is wanted.
    score += 0.3 * (evidence.has_working and other.kind == "reaction" and not stated)
    just_found = bool(stated and stated.line >= student.line - 3)
    in_hand = _is_in_hand(evidence, other)
    score += 0.3 * (just_found or in_hand) + 0.2 * bool(set(meant.member) & set(other.member))
    if joint and other.member:
        score += (0.3 if joint in other.member else -0.3) + 0.3 * (joint not in meant.member)
    return score + 1.3 * (not meant.value and evidence.has_working)
