"""Gathers every explanation of a false link, and keeps the best."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from worked.checking.findings import Mistake
from worked.checking.judging.following import repairs
from worked.checking.judging.functions import ALONG, SHARES, Function, variables_in
from worked.checking.judging.link import Option
from worked.checking.judging.sections import EXTREMES, FAMILIES, Sections
from worked.checking.judging.spare_roots import spare_root
from worked.checking.judging.student import Written, slot
from worked.checking.mistakes.evidence import Evidence
from worked.checking.mistakes.mutations import mutations
from worked.checking.mistakes.slips import slips
from worked.checking.mistakes.trigonometry import RADIANS, in_radians
from worked.checking.reading.formula import (
    Measured,
    Number,
    Symbol,
    Terms,
    bare_number,
    evaluate,
    is_zero,
    parts,
)
from worked.checking.reading.mentions import Mention
from worked.checking.truth.quantity import Quantity
from worked.checking.typeset import as_text
from worked.checking.wording import figure, sense_in_words, sentence

CONVINCING = 1.0
_WORTH_SAYING = 0.5
_MOST_WORK = 150_000
"""Past this, a line is too tangled for the search for its cause to be quick."""
_UNTRUE = "This is not true of the structure."


def diagnose(evidence: Evidence, function: Function | None, after_true_link: bool) -> Mistake:
    """`after_true_link` says that the link's left side is already known to be right."""
    if not evidence.link.symbols:
        return _in_arithmetic(evidence, after_true_link)
    # A second mistake shows only once the figures from the first are put right.
    mended = islice(repairs(evidence.link, evidence.student), 1)
    versions = [evidence, *(replace(evidence, link=link) for link, _ in mended)]
    trials = len(function.views) if function else evidence.link.trials(evidence.options)
    versions = versions if trials * len(evidence.link.nodes) ** 2 <= _MOST_WORK else []
    found = [mistake for version in versions for mistake in _explanations(version, function)]
    if not function:
        found += [*_changed_convention(evidence), *_after_an_equation(evidence)]
    best = max(found, key=lambda mistake: mistake.score, default=None)
    if not best or best.score < _WORTH_SAYING or _is_a_guess(best, found, evidence):
        return Mistake("unexplained", _what_is_known(evidence, function), 0.0)
    if best.score >= CONVINCING or best.kind == "arithmetic":
        return best
    known = (not function and _true_value(evidence)) or "This is not true."
    words = f"{best.message[0].lower()}{best.message[1:]}"
    return replace(best, message=f"{known} The likeliest cause: {words}")


def _is_a_guess(best: Mistake, found: list[Mistake], evidence: Evidence) -> bool:
    """A bare result that is zero, or that changes of several kinds fit, points to no cause."""
    if evidence.has_working or best.score >= CONVINCING or best.kind == "arithmetic":
        return False
    rivals = any(other.kind != best.kind and other.score > best.score - 0.1 for other in found)
    return rivals or is_zero(evidence.link.right)


def _in_arithmetic(evidence: Evidence, after_true_link: bool) -> Mistake:
    """For a link with no unknown in it."""
    if _runs_on(evidence):
        words = 'The two sides are not equal: "=" is used for "and then". Give each step a line.'
        return Mistake("arithmetic", words, 2.0)
    outcome = _outcome(evidence, after_true_link)
    plain = Mistake(
        "arithmetic", sentence(f"an arithmetic slip: {outcome}"), 1.25 + 0.04 * after_true_link
    )
    found = slips(evidence, trusted=evidence.link.left if after_true_link else None)
    best = max((plain, *found), key=lambda mistake: mistake.score)
    return (
        replace(best, message=sentence(f"a sign is lost: {outcome}"))
        if best.kind == "sign"
        else best
    )


def _runs_on(evidence: Evidence) -> bool:
    """8 × 8 = 64 + 12 = 76, as it was keyed into a calculator."""
    link = evidence.link
    first = next(iter(parts(link.right)), None) if len(parts(link.right)) > 1 else None
    if not first or not bare_number(first) or len(parts(link.left)) < 2:
        return False
    return evidence.is_true(replace(link, right=first))


def _outcome(evidence: Evidence, after_true_link: bool) -> str:
    link = evidence.link
    worked, result = link.left, link.right
    if bare_number(worked) and not bare_number(result):
        worked, result = result, worked
    value, given = (
        figure(evaluate(side, replace(link, numbers={}).scope({}))[0]) for side in (worked, result)
    )
    if bare_number(worked) or any(isinstance(node, Symbol) for node in link.nodes):
        return f"{as_text(worked)} is not equal to {as_text(result)}"
    if not bare_number(result):
        return f"one side comes to {value} and the other to {given}"
    if after_true_link and isinstance(worked.of if isinstance(worked, Measured) else worked, Terms):
        return f"the terms are right, but they add up to {value}"
    return f"{as_text(worked)} comes to {value}, not {given}"


def _explanations(evidence: Evidence, function: Function | None) -> Iterator[Mistake]:
    if function:
        yield from _of_function(evidence, function)
    if not evidence.knows_every_name:
        return
    yield from slips(evidence)
    yield from _false_symmetry(evidence)
    yield from _not_the_peak(evidence)
    yield from () if function else _overshoot(evidence)
    for key in () if function else _targets(evidence):
        if options := [option for option in evidence.options[key] if option.quantity.has_sense]:
            yield from mutations(evidence, key, options[:12])
        elif len(evidence.link.symbols) == 1:
            yield from _of_resultant(evidence, key)


def _false_symmetry(evidence: Evidence) -> Iterator[Mistake]:
    """R_A = R_C, where the load is nearer one of them."""
    link = evidence.link
    if not len(link.nodes) == len(link.symbols) == 2:
        return
    one, other = (evidence.options[key][0].quantity for key in link.symbols)
    if one.kind == other.kind == "reaction" and one.family == other.family:
        words = "the load is not symmetrical between the supports, so the reactions are not equal"
        words = words if one.family == "y" else "the supports do not share this load equally"
        yield Mistake("symmetry", sentence(words), 2.0)


def _not_the_peak(evidence: Evidence) -> Iterator[Mistake]:
    """A true moment, such as that at midspan, given as the greatest."""
    link, key, structure = evidence.link, evidence.subject, evidence.facts.structure
    mentions = link.symbols[key].mentions if key and structure.problem.kind == "beam" else ()
    if not any(m.kind == "moment" and m.detail in EXTREMES for m in mentions):
        return
    sections = Sections(structure, structure.diagrams, evidence.student.context)
    places = [*sections.of(Mention("moment", detail="mid")).quantities]
    places += [sections.at("moment", curve, s) for curve, s in structure.diagrams.ends]
    for number in [node for node in link.nodes if isinstance(node, Number)][:8]:
        places += sections.at_distance("moment", number.size, 0) if evidence.has_working else ()
    for there in places:
        moments = [Option(there, s, s * there.value, 1e-3 * abs(there.value)) for s in (1, -1)]
        if there.section and there.value and link.solutions({**evidence.options, key: moments}):
            curves, (index, s) = structure.diagrams.curves, there.section
            x = curves[index].place(s)[0] - curves[0].origin[0]
            away = f"{evidence.say.length(x)} from {curves[0].start}"
            where = f"at {there.point}" if there.point else away if evidence.say.numeric else ""
            words = f"This is the moment {where or 'at another section'}, which is not the peak."
            words = f"{words} {_true_value(evidence)}".strip()
            yield Mistake("position", words, 2.0, origin=_misplaced(evidence, x))
            return


def _overshoot(evidence: Evidence) -> Iterator[Mistake]:
    """x = R/w, where a point load or a change of load comes first."""
    link, topic = evidence.link, evidence.student.context.topic
    root = evidence.has_working and spare_root(link, evidence.options, evidence.facts, topic)
    if root:
        words = (
            f"This takes the {root.family} between {root.curve.start} and {root.curve.end} to go "
            f"on past {root.passes}, but its equation changes there. {_true_value(evidence)}"
        )
        meant = evidence.options[variables_in(link)[0]][0].quantity
        yield Mistake("position", words.strip(), 2.0, meant, 1)


def _misplaced(evidence: Evidence, x: float) -> int | None:
    """The line at fault, if they have already put the peak there."""
    own = (stated for stated in evidence.student.stated.values() if stated.origin)
    position = evidence.student.position
    if not position or abs(position[0] - x) > position[1] + 1e-9:
        return None
    return next((s.origin for s in own if position[0] in map(abs, s.values)), None)


def _targets(evidence: Evidence) -> list[str]:
    """The names that the line was written to find."""
    meant = {key: evidence.options[key][0].quantity for key in evidence.link.symbols}
    keys = [key for key, quantity in meant.items() if quantity.value]
    new = [key for key in keys if meant[key].key not in evidence.student.stated]
    return [evidence.subject] if evidence.subject else (new or keys or list(meant))[:2]


def _of_function(evidence: Evidence, function: Function) -> Iterator[Mistake]:
    """Takes it as the value at one section of each stretch that it may describe."""
    key, family = function.symbol.key, FAMILIES.get(function.kind)
    for view in function.views[:8] if family else ():
        assert family
        distance = SHARES[0] * view.curve.length
        quantity = evidence.facts.structure.internal(family, view.curve, distance)
        targets = [Option.of(quantity, sign) for sign in (1, -1)]
        at = {name: [Option(ALONG, 1, view.x_at(distance))] for name in variables_in(evidence.link)}
        there = replace(evidence, options={**evidence.options, **at, key: targets})
        for mistake in mutations(there, key, targets):
            unusual = 0.1 * (mistake.sign < 0) + 0.3 * (view.step < 0)
            yield replace(mistake, quantity=None, score=mistake.score - unusual)


def _of_resultant(evidence: Evidence, key: str) -> Iterator[Mistake]:
    """W = 6 × 3, for a triangle."""
    quantity, givens = evidence.options[key][0].quantity, evidence.facts.givens
    numbers = [node.size for node in evidence.link.nodes if isinstance(node, Number)]
    # Before any reaction is found, a resultant is of a whole load and not of a part.
    whole = not any(stated.startswith("reaction") for stated in evidence.student.stated)
    shaped = [load for load in (*givens.blocks, *givens.lumps) if load.height]
    for load in shaped if quantity.dimension == "force" else ():
        name = evidence.say.source(load)
        half = f"the ½ is missing from {name}" if load.triangular else f"{name} takes no ½"
        changes = [("triangle-half", (2 if load.triangular else 0.5) * load.size, half)]
        changes.append(("loaded-length", load.height, f"the loaded length is missing from {name}"))
        for length in numbers if whole and load.height in numbers else ():
            size = load.size / load.extent * length
            changes.append(("loaded-length", size, f"the wrong length is used for {name}"))
        meant = replace(quantity, key="load", label=name, value=load.size)
        score = 1.3 + 0.2 * (load.height in numbers) + 0.2 * (load.extent in numbers)
        for kind, size, words in changes:
            if evidence.link.holds({key: Option(quantity, 1, size)}):
                yield Mistake(kind, sentence(words), score, meant, 1)


def _changed_convention(evidence: Evidence) -> Iterator[Mistake]:
    """True, were the student not held to a sign that they chose or declared."""
    student = evidence.student
    for key, symbol in evidence.link.symbols.items():
        for option in evidence.options[key][:2]:
            quantity, turned = option.quantity, replace(option, value=-option.value)
            held, line = student.held.get(slot(key, quantity), (0, 0))
            sign = held or student.declared.get(quantity.family)
            usual = {
                k: [o for o in each if not o.is_odd] or each for k, each in evidence.options.items()
            }
            if sign and evidence.link.solutions({**usual, key: [turned]}):
                sense = sense_in_words(quantity, sign) or "the other way"
                when = f"on line {line} you took" if held else "your convention takes"
                words = f"the sign of {symbol.text} is wrong here: {when} it as positive {sense}"
                true = "" if evidence.has_working else evidence.say.true_value(quantity)
                words += f", and {true}" if true else ""
                yield Mistake("convention" if held else "sign", sentence(words), 2.2)


def _after_an_equation(evidence: Evidence) -> Iterator[Mistake]:
    """A wrong solution, or a wrong tidying, of an equation that the student has written."""
    student, link = evidence.student, evidence.link
    meant = {options[0].quantity.key for key in link.symbols if (options := evidence.options[key])}
    for earlier in student.equations[::-1] if meant else ():
        keys = {quantity.key for quantity in earlier.meant.values()}
        shorter = len(link.nodes) <= len(earlier.link.nodes) or evidence.subject
        recent = student.line - earlier.line <= 2 and earlier is student.equations[-1]
        if shorter and (meant == keys or (meant < keys and recent)):
            if _solved_in_radians(evidence, earlier):
                yield Mistake("radians", RADIANS, 2.5)
            source = "the equation" if earlier.line == student.line else f"line {earlier.line}"
            words = (
                f"An arithmetic slip: this does not follow from {source}. {_true_value(evidence)}"
            )
            score = (0.95 if evidence.has_working else 1.2) - 0.25 * (not recent)
            yield Mistake("arithmetic", words.strip(), score)


def _solved_in_radians(evidence: Evidence, earlier: Written) -> bool:
    changed, key = in_radians(earlier.link), evidence.subject
    if not changed or key not in earlier.meant or len(evidence.link.symbols) > 1:
        return False
    quantity = earlier.meant[key]
    signed = {name: [Option.of(q), Option.of(q, -1)] for name, q in earlier.meant.items()}
    for others in changed.choices(signed, without=key):
        value, error = changed.solved_for(key, quantity, others) or (0.0, 0.0)
        given = Option(quantity, 1, value, error + 5e-3 * abs(value))
        if error < 0.1 * abs(value) and evidence.link.solutions({key: [given, given.signed(-1)]}):
            return True
    return False


def _nearest(evidence: Evidence, key: str) -> Quantity:
    """Which of a name's meanings the student had in mind."""
    first, *rest = (option.quantity for option in evidence.options[key])
    others = next(evidence.link.choices(evidence.options, without=key))
    solved = evidence.link.solved_for(key, first, others)
    if not solved or first.kind in ("reaction", "force", "position"):
        return first
    if evidence.student.section:
        # Their x may be measured in several ways; quote the usual one, not the nearest in value.
        rest = [quantity for quantity in rest if first.point and quantity.point == first.point]
    alike = (quantity for quantity in (first, *rest) if quantity.family == first.family)
    return min(alike, key=lambda quantity: abs(abs(quantity.value) - abs(solved[0])))


def _true_value(evidence: Evidence) -> str:
    """A sentence that gives it, if the link is about one thing."""
    keys = [evidence.subject] if evidence.subject else list(evidence.link.symbols)
    known = len(keys) == 1 and evidence.knows_every_name
    true = evidence.say.true_value(_nearest(evidence, keys[0])) if known else ""
    return sentence(true) if true else ""


def _what_is_known(evidence: Evidence, function: Function | None) -> str:
    link = evidence.link
    if function:
        stretch = "that stretch" if evidence.student.context.span else "any stretch"
        return f"This expression does not give {function.symbol.text} along {stretch}."
    meant = [options[0].quantity for key in link.symbols if (options := evidence.options[key])]
    if [quantity.dimension for quantity in meant] == ["angle"]:
        slopes = [f"{figure(round(each, 1))}°" for each in evidence.facts.givens.inclines]
        listed = evidence.say.slopes_are_numeric and 0 < len(slopes) < 5
        true = f" Its slopes to the horizontal: {', '.join(slopes)}." if listed else ""
        return f"The structure has no such angle.{true}"
    if true := _true_value(evidence):
        return f"{_UNTRUE} {true}"
    gaps = [abs(link.gap(choice)[0]) for choice in link.choices(evidence.options)]
    if gaps and evidence.say.numeric:
        return f"{_UNTRUE} With the true values, its sides differ by {figure(min(gaps))}."
    return _UNTRUE
