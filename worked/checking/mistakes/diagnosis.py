"""Gathers every explanation of a false link, and keeps the best."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from worked.checking.findings import Mistake
from worked.checking.judging.following import repairs
from worked.checking.judging.functions import ALONG, Function, family_of, is_variable
from worked.checking.judging.link import Option
from worked.checking.judging.signs import sense_in_words, slot
from worked.checking.mistakes.evidence import Evidence
from worked.checking.mistakes.mutations import mutations
from worked.checking.mistakes.slips import RADIANS, arithmetic, in_radians, slips
from worked.checking.judging.student import Written
from worked.checking.truth.quantity import Quantity
from worked.checking.wording import figure, sentence

CONVINCING = 1.0
_WORTH_SAYING = 0.5
_AT_SAMPLE = 0.618


def diagnose(evidence: Evidence, function: Function | None, after_true_link: bool) -> Mistake:
    link = evidence.link
    if not link.symbols:
        trusted = link.left if after_true_link else None
        found = [arithmetic(evidence, after_true_link), *slips(evidence, trusted)]
        if after_true_link:
            found = [mistake for mistake in found if mistake.score > 1.25]
        signed = [m for m in found if m.kind == "sign" and m.score > 1.25]
        if signed:
            words = f"The sign is lost: {found[0].message.partition(': ')[2]}"
            return replace(signed[0], message=words)
        return max(found, key=lambda mistake: mistake.score)
    # A second mistake shows only once the figures from the first are put right.
    versions = [
        evidence,
        *(replace(evidence, link=r) for r, _ in islice(repairs(link, evidence.student), 1)),
    ]
    found = [mistake for version in versions for mistake in _explanations(version, function)]
    found += [*_changed_convention(evidence), *_after_true_equation(evidence)]
    best = max(found, key=lambda mistake: mistake.score, default=None)
    if best and best.score >= _WORTH_SAYING:
        return best if best.score >= CONVINCING or best.kind == "arithmetic" else _hedged(best)
    return Mistake("unexplained", _what_is_known(evidence, function), 0.0)


def _hedged(mistake: Mistake) -> Mistake:
    words = f"{mistake.message[0].lower()}{mistake.message[1:]}"
    return replace(mistake, message=f"This is not true. The likeliest cause: {words}")


def _explanations(evidence: Evidence, function: Function | None) -> Iterator[Mistake]:
    if function:
        yield from _of_function(evidence, function)
    if not all(evidence.options.get(key) for key in evidence.link.symbols):
        return
    yield from slips(evidence)
    for key in _targets(evidence):
        options = [o for o in evidence.options[key] if o.quantity.family not in ("size", "free")]
        if options:
            yield from mutations(evidence, key, options[:12])
        else:
            yield from _of_resultant(evidence, key)


def _targets(evidence: Evidence) -> list[str]:
    """The names that the line was written to find."""
    keys = [key for key in evidence.link.symbols if evidence.options[key][0].quantity.value]
    new = [k for k in keys if evidence.options[k][0].quantity.key not in evidence.student.stated]
    return (
        [evidence.subject] if evidence.subject else (new or keys or list(evidence.link.symbols))[:2]
    )


def _of_function(evidence: Evidence, function: Function) -> Iterator[Mistake]:
    """Takes it as the value at one section of each stretch that it may describe."""
    family, key = family_of(function.symbol), function.symbol.key
    variables = [name for name, symbol in evidence.link.symbols.items() if is_variable(symbol)]
    for view in function.views()[:8] if family != "intensity" else ():
        distance = _AT_SAMPLE * view.curve.length
        quantity = evidence.facts.structure.internal(family, view.curve, distance)  # type: ignore[arg-type]
        targets = [Option(quantity, sign, sign * quantity.value) for sign in (1, -1)]
        at = {name: [Option(ALONG, 1, view.x_at(distance))] for name in variables}
        options = {**evidence.options, **at, key: targets}
        if all(options.get(name) for name in evidence.link.symbols):
            for mistake in mutations(replace(evidence, options=options), key, targets):
                yield replace(
                    mistake, quantity=None, score=mistake.score - 0.1 * (mistake.sign < 0)
                )


def _of_resultant(evidence: Evidence, key: str) -> Iterator[Mistake]:
    """W = 6 × 3, for a triangle."""
    quantity = evidence.options[key][0].quantity
    if quantity.dimension != "force" or len(evidence.link.symbols) > 1:
        return
    for load in evidence.facts.givens.blocks:
        name = evidence.say.source(load)
        for kind, size, words in (
            ("triangle-half", 2 * load.size * load.triangular, f"the ½ is missing from {name}"),
            ("triangle-half", load.size / 2 * (not load.triangular), f"{name} takes no ½"),
            (
                "loaded-length",
                load.height,
                f"the intensity must be multiplied by its length, to give {name}",
            ),
        ):
            if size and evidence.link.holds({key: Option(quantity, 1, size)}):
                meant = replace(quantity, key=f"load={load.size}", label=name, value=load.size)
                yield Mistake(kind, sentence(words), 1.5, meant, 1)


def _changed_convention(evidence: Evidence) -> Iterator[Mistake]:
    """True, were the student not held to a sign that they chose or declared."""
    student = evidence.student
    for key, symbol in evidence.link.symbols.items():
        for option in evidence.options.get(key, ())[:2]:
            quantity = option.quantity
            turned = replace(option, sign=-option.sign, value=-option.value)
            held, line = student.held.get(slot(symbol, quantity), (0, 0))
            declared = student.declared.get(quantity.family)
            options = {**evidence.options, key: [turned]}
            if not (held or declared) or not all(options.get(k) for k in evidence.link.symbols):
                continue
            if evidence.link.solutions(options):
                sense = sense_in_words(quantity, held or declared or 1) or "with the other sign"
                when = f"on line {line} you took" if held else "your convention takes"
                words = f"the sign of {symbol.text} is wrong here: {when} it as positive {sense}"
                if not evidence.has_working and (true := evidence.say.true_value(quantity)):
                    words += f", and {true}"
                yield Mistake("convention" if held else "sign", sentence(words), 2.2)


def _after_true_equation(evidence: Evidence) -> Iterator[Mistake]:
    """A wrong solution of an equation that the student has just written."""
    student, link = evidence.student, evidence.link
    meant = {
        evidence.options[key][0].quantity.key for key in link.symbols if evidence.options.get(key)
    }
    for earlier in student.equations[::-1]:
        keys = {quantity.key for quantity in earlier.meant.values()}
        shorter = len(link.nodes) <= len(earlier.link.nodes) or evidence.subject
        recent = student.line - earlier.line <= 2 and earlier is student.equations[-1]
        if meant and (meant == keys or (meant < keys and recent)) and shorter:
            if _solved_in_radians(evidence, earlier):
                yield Mistake("radians", RADIANS, 2.5)
            source = "the equation" if earlier.line == student.line else f"line {earlier.line}"
            words = f"an arithmetic slip: this does not follow from {source}"
            score = (0.95 if evidence.has_working else 1.2) - 0.25 * (not recent)
            yield Mistake(
                "arithmetic",
                f"{sentence(words)} {_what_is_known(evidence, None, True)}".strip(),
                score,
            )


def _solved_in_radians(evidence: Evidence, earlier: Written) -> bool:
    changed, key = in_radians(earlier.link), evidence.subject
    if not changed or key not in earlier.meant or len(evidence.link.symbols) > 1:
        return False
    quantity = earlier.meant[key]
    signed = {k: [Option(q, s, s * q.value) for s in (1, -1)] for k, q in earlier.meant.items()}
    for others in changed.choices(signed, without=key):
        value, error = changed.solved_for(key, quantity, others) or (0.0, 0.0)
        given = [Option(quantity, s, s * value, error + 5e-3 * abs(value)) for s in (1, -1)]
        if value and error < 0.1 * abs(value) and evidence.link.solutions({key: given}):
            return True
    return False


def nearest(evidence: Evidence, key: str) -> Quantity:
    """Which of a name's meanings the student had in mind."""
    options = evidence.options[key]
    others = next(evidence.link.choices(evidence.options, without=key), {})
    solved = evidence.link.solved_for(key, options[0].quantity, others)
    first = options[0].quantity
    alike = [o.quantity for o in options if o.quantity.family == first.family]
    if not solved or first.key.startswith(("reaction", "force")):
        return first
    return min(alike, key=lambda quantity: abs(abs(quantity.value) - abs(solved[0])))


def _what_is_known(evidence: Evidence, function: Function | None, briefly: bool = False) -> str:
    link = evidence.link
    lead = "" if briefly else "This is not true of the structure. "
    if function and any(map(is_variable, link.symbols.values())):
        stretch = "that stretch" if evidence.student.context.span else "any stretch"
        return f"This expression does not give {function.symbol.text} along {stretch}."
    if not all(evidence.options.get(key) for key in link.symbols):
        return lead.strip()
    if len(link.symbols) == 1 or evidence.subject:
        true = evidence.say.true_value(
            nearest(evidence, evidence.subject or next(iter(link.symbols)))
        )
        return f"{lead}{sentence(true) if true else ''}".strip()
    gaps = [abs(link.gap(choice)[0]) for choice in link.choices(evidence.options)]
    if briefly or not evidence.say.numeric:
        return lead.strip()
    return f"{lead}With the true values, its sides differ by {figure(min(gaps))}."
