"""Mistakes of statics: which change to a true equation gives the student's.

To name a new one, yield a `Change` when `attempt.explained_by` the changed terms.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from worked.checking.findings import Mistake
from worked.checking.judging.link import Option
from worked.checking.mistakes.attempt import Attempt, Source, attempts
from worked.checking.mistakes.evidence import Evidence
from worked.checking.truth.equations import Part
from worked.checking.truth.givens import Load
from worked.checking.truth.quantity import incline
from worked.checking.wording import figure, sentence

_AXES = {"x": "horizontal ", "y": "vertical "}


class Change(NamedTuple):
    kind: str
    likelihood: float
    words: str


def mutations(evidence: Evidence, key: str, targets: Sequence[Option]) -> Iterator[Mistake]:
    for attempt in attempts(evidence, key, targets):
        for sources, change in _changes(attempt):
            score = change.likelihood + attempt.support(sources, change.kind)
            meant = attempt.unknown, attempt.target.sign, evidence.say.equation(attempt.balance)
            yield Mistake(change.kind, sentence(change.words), score, *meant)


def _changes(attempt: Attempt) -> Iterator[tuple[Sequence[Source], Change]]:
    for source, parts in attempt.groups.items():
        finders = (_of_term, _of_slope, _of_block, _of_arms, _of_couple)
        for finder in finders if attempt.total(parts) else ():
            yield from (([source], change) for change in finder(attempt, source, parts))
    yield from _throughout(attempt)


def _of_term(attempt: Attempt, source: Source, parts: list[Part]) -> Iterator[Change]:
    if source is attempt.unknown:
        return
    say, total = attempt.evidence.say, attempt.total(parts)
    for some in [parts, *([part] for part in parts if len(parts) > 1)]:
        missing, turned = (attempt.explained_by(some, n * attempt.total(some)) for n in (0, -1))
        if missing or turned:
            name, where = say.source(source), say.equation(attempt.balance)
            name = (
                name if some is parts else f"the {_AXES.get(some[0].axis, '')}component of {name}"
            )
            less = 0.1 * (some is not parts)
            if missing:
                yield Change(
                    "missing-term",
                    0.9 - less,
                    f"{name} is missing from {where}{_acts(attempt, some)}",
                )
            else:
                yield Change("sign", 0.85 - less, f"{name} has the wrong sign in {where}")
    if attempt.explained_by(parts, 2 * total) and not _is_triangle(source):
        yield Change("counted-twice", 0.6, f"{say.source(source)} is counted twice")


def _acts(attempt: Attempt, parts: list[Part]) -> str:
    part, say, about = parts[0], attempt.evidence.say, attempt.balance.about
    if len(parts) > 1 or not part.arm or not say.numeric or not about:
        return ""
    ways = ("to the right of", "to the left of") if part.axis == "y" else ("below", "above")
    return f"; it acts {say.length(part.arm)} {ways[part.arm < 0]} {about}"


def _slopes(part: Part) -> bool:
    return bool(part.axis) and 1e-9 < abs(part.share) < 1 - 1e-9


def _turned(part: Part) -> Part:
    return replace(part, share=math.copysign(math.sqrt(1 - part.share**2), part.share))


def _of_slope(attempt: Attempt, source: Source, parts: list[Part]) -> Iterator[Change]:
    if not all(map(_slopes, parts)):
        return
    say, part = attempt.evidence.say, parts[0]
    if attempt.explained_by(parts, attempt.total(map(_turned, parts))):
        other = _turned(part).share
        angle = incline((part.share, other) if part.axis == "x" else (other, part.share))
        right, wrong = ("cosine", "sine") if part.axis == "x" else ("sine", "cosine")
        if attempt.shows(90 - angle) and not attempt.shows(angle):
            angle, right, wrong = 90 - angle, wrong, right
        of = f"{figure(round(angle, 1))}°" if say.slopes_are_numeric else "its slope"
        component = f"the {_AXES[part.axis]}component of {say.source(source)}"
        yield Change("sine-cosine", 0.95, f"{component} takes the {right} of {of}, not the {wrong}")
    whole = (replace(part, share=math.copysign(1, part.share)) for part in parts)
    if attempt.explained_by(parts, attempt.total(whole)):
        words = f"{say.source(source)} slopes, and only a component of it counts here"
        yield Change("unresolved", 0.65, words)


def _is_triangle(source: Source) -> bool:
    return isinstance(source, Load) and source.triangular


def _of_block(attempt: Attempt, load: Source, parts: list[Part]) -> Iterator[Change]:
    if not isinstance(load, Load) or not load.extent:
        return
    say, total, sized = attempt.evidence.say, attempt.total(parts), attempt.shows(load.size)
    name = say.source(load)
    length = f" of {say.length(load.extent)}" if say.numeric and load.place[1] else ""
    if load.triangular and attempt.explained_by(parts, 2 * total):
        words = f"the ½ is missing from {name}: it is ½ × base × height"
        halved = sized and (attempt.shows(0.5) or not attempt.shows(2 * load.size))
        yield Change("triangle-half", 0.75 if halved else 1.1, words)
    if not load.triangular and attempt.explained_by(parts, total / 2):
        yield Change("triangle-half", 0.55, f"{name} takes no ½: the load is not a triangle")
    taken = load.extent * (total - attempt.excess) / total
    shares = (1 / load.extent, load.height / load.size) if load.extent != 1 else ()
    if any(attempt.explained_by(parts, share * total) for share in shares):
        words = f"the intensity has not been multiplied by the loaded length{length} to give {name}"
        yield Change("loaded-length", 0.75 if sized else 1.0, words)
    elif (
        length and taken > 0 and attempt.shows(taken) and not (sized or attempt.shows(load.extent))
    ):
        words = f"the intensity is multiplied by the wrong length: {name} has a length{length}"
        yield Change("loaded-length", 0.8, words)


def _of_couple(attempt: Attempt, load: Source, parts: list[Part]) -> Iterator[Change]:
    if not isinstance(load, Load) or load.way or attempt.balance.axis != "m":
        return
    arm = math.dist(load.at, attempt.balance.centre)
    if arm and attempt.explained_by(parts, arm * attempt.total(parts)):
        words = "is a moment already, and is not to be multiplied by a distance"
        yield Change("lever-arm", 1.3, f"{attempt.evidence.say.source(load)} {words}")


def _of_arms(attempt: Attempt, source: Source, parts: list[Part]) -> Iterator[Change]:
    for part in parts:
        if part.arm and (total := attempt.total([part])):
            arm = part.arm * (total - attempt.excess) / total
            yield from _of_arm(attempt, part, part.arm, arm, abs(attempt.slack * part.arm / total))


def _of_arm(
    attempt: Attempt, part: Part, true: float, arm: float, error: float
) -> Iterator[Change]:
    """`arm` is the one that their line would need."""
    say, source, about = attempt.evidence.say, part.source, attempt.balance.about
    is_block = isinstance(source, Load) and bool(source.extent)
    theirs = attempt.as_shown(arm, error) if attempt.evidence.has_working else None
    written = theirs is not None
    place = _place_on(attempt, source, part, arm, error) if isinstance(source, Load) else ""
    forgotten = abs(abs(arm) - 1) <= error and not attempt.shows(true)
    if abs(arm) <= error or (arm * true < 0 and not place):
        return
    if not (place or written or forgotten or _is_distance(attempt, arm, error)):
        return
    name, numeric = say.source(source), say.numeric and bool(about)
    right = f", {say.length(true)} from {about}" * numeric
    if place and _is_triangle(source):
        words = f"{name} acts at its centroid, a third of the way from its deep end{right}"
        yield Change("centroid", 0.8 + 0.2 * written, f"{words}, not {place}")
    elif place:
        words = f"{name} acts at the middle of that load{right}, not {place}"
        yield Change("lever-arm", 0.8 + 0.2 * written, words)
    elif forgotten:
        yield Change("lever-arm", 0.7, f"{name} has not been multiplied by its lever arm{right}")
    else:
        words = f"{name} has the wrong lever arm about {about or 'the section'}"
        words += (
            f": it acts {say.length(true)} from {about}, not {say.length(theirs or arm)}" * numeric
        )
        sized = is_block or source is attempt.unknown or attempt.shows(part.size)
        yield Change(
            "lever-arm", 0.25 + 0.5 * written + 0.15 * sized - 0.1 * attempt.has(part), words
        )


def _is_distance(attempt: Attempt, arm: float, error: float) -> bool:
    near = attempt.evidence.facts.data.near(abs(arm), error) if error < 0.01 * abs(arm) else ()
    return any(quantity.dimension == "length" for quantity in near)


def _place_on(attempt: Attempt, load: Load, part: Part, arm: float, error: float) -> str:
    """Where along a block of load a wrong lever arm puts its resultant."""
    if not load.extent or not part.arm:
        return ""
    start = attempt.evidence.facts.structure.points[load.place[0]]
    axis, side = (0, 1) if part.axis == "y" else (1, -1)
    near = side * (start[axis] - attempt.balance.centre[axis])
    centroid = math.dist(start, load.at) / load.run
    third = "a third of the way from its shallow end" if load.triangular else "at a third"
    places = {0: "at its end", 1: "at its end", 1 / 2: "at its middle", 1 / 3: third, 2 / 3: third}
    for share, words in places.items():
        if abs(near + (part.arm - near) * share / centroid - arm) <= error:
            return words
    return ""


def _throughout(attempt: Attempt) -> Iterator[tuple[Sequence[Source], Change]]:
    """The same mistake, made at every chance."""
    parts = attempt.balance.parts
    blocks = [
        (part, part.source)
        for part in parts
        if isinstance(part.source, Load) and part.source.extent
    ]

    def changed(some: list[Part], change: Callable[[Part], Part]) -> list[Source]:
        sources = list(dict.fromkeys(part.source for part in some))
        fits = len(sources) > 1 and attempt.explained_by(some, attempt.total(map(change, some)))
        return sources if fits else []

    if found := changed(list(filter(_slopes, parts)), _turned):
        yield (
            found,
            Change("sine-cosine", 0.9, "sine and cosine are mixed up for every sloping force"),
        )
    if found := changed(
        [p for p, load in blocks if load.triangular], lambda p: replace(p, share=2 * p.share)
    ):
        yield found, Change("triangle-half", 1.0, "the ½ is missing from every triangular load")
    lengths = {part: load.extent for part, load in blocks}
    if found := changed(list(lengths), lambda p: replace(p, share=p.share / lengths[p])):
        yield (
            found,
            Change("loaded-length", 0.95, "no distributed load is multiplied by its length"),
        )
    for key in dict.fromkeys(load.key for _, load in blocks):
        if found := changed(
            [p for p, load in blocks if load.key == key], lambda p: replace(p, share=0)
        ):
            start = next(load.place[0] for _, load in blocks if load.key == key)
            yield (
                found,
                Change("missing-term", 0.8, f"the distributed load from {start} is missing"),
            )
