"""Mistakes of statics: which change to a true equation gives the student's."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from worked.checking.findings import Mistake
from worked.checking.judging.link import Choice, Option
from worked.checking.mistakes.evidence import Evidence, is_odd
from worked.checking.truth.equations import Balance, Part
from worked.checking.truth.givens import Load
from worked.checking.truth.quantity import Quantity, incline
from worked.checking.wording import figure, sentence

_MOST_BALANCES = 40
_LIKELIHOOD = {"missing-term": 0.9, "sign": 0.85, "counted-twice": 0.6, "unresolved": 0.65}


def mutations(evidence: Evidence, key: str, targets: Sequence[Option]) -> Iterator[Mistake]:
    """Takes the link as an attempt to find one name, whose meanings are `targets`."""
    link, about = evidence.link, evidence.student.context.about
    for others in islice(link.choices(evidence.options, without=key), 8):
        solved = link.solved_for(key, targets[0].quantity, others)
        if not solved:
            continue
        shown = evidence.shown(others)
        gaps = [link.gap(others | {key: replace(targets[0], value=value)})[0] for value in (1, 2)]
        for target in targets:
            found = (
                target,
                target.sign * solved[0],
                solved[1],
                others,
                shown,
                abs(gaps[1] - gaps[0]),
            )
            for balance in evidence.facts.equations.holding(target.quantity, about)[
                :_MOST_BALANCES
            ]:
                yield from _Attempt(evidence, balance, *found).mistakes()


@dataclass
class _Attempt:
    """A true equation, with the student's value in place of one unknown."""

    evidence: Evidence
    balance: Balance
    target: Option
    value: float
    error: float
    others: Choice
    shown: list[float]
    slope: float
    """What the student multiplies the unknown by."""

    def __post_init__(self) -> None:
        self.say, self.quantity = self.evidence.say, self.target.quantity
        self._named = {option.quantity.key for option in self.others.values()}
        self.own = self.balance.coefficient(self.quantity)
        self.groups: dict[Load | Quantity, list[Part]] = defaultdict(list)
        for part in self.balance.parts:
            self.groups[part.source].append(part)

    def size(self, part: Part) -> float:
        return self.value if part.source is self.quantity else part.size

    def total(self, parts: Sequence[Part]) -> float:
        return sum(self.size(part) * part.factor for part in parts)

    def mistakes(self) -> Iterator[Mistake]:
        excess = self.total(self.balance.parts)
        self.slack = abs(self.own) * (self.error + self.evidence.facts.floor * abs(self.value))
        if abs(excess) <= self.slack:
            return
        for source, parts in self.groups.items():
            if total := self.total(parts):
                for kind, words, likelihood in self._changes(source, parts, total - excess):
                    score = likelihood + self._support(source, kind)
                    where = self.say.equation(self.balance)
                    yield Mistake(kind, words, score, self.quantity, self.target.sign, where)
        yield from self._whole_loads(excess)

    def _whole_loads(self, excess: float) -> Iterator[Mistake]:
        """A trapezium left out altogether, though it stands here as two blocks."""
        blocks = defaultdict(list)
        for source, parts in self.groups.items():
            if isinstance(source, Load) and source.extent:
                blocks[source.key] += parts
        for parts in blocks.values():
            load = parts[0].source
            if (
                len(parts) > 1
                and isinstance(load, Load)
                and abs(self.total(parts) - excess) <= self.slack
            ):
                words = sentence(f"the distributed load from {load.place[0]} is missing")
                score = 0.8 + self._support(load, "missing-term")
                where = self.say.equation(self.balance)
                yield Mistake("missing-term", words, score, self.quantity, self.target.sign, where)

    def _is_shown(self, size: float) -> bool:
        return any(math.isclose(abs(size), seen, rel_tol=0.012) for seen in self.shown)

    def _is_present(self, part: Part) -> bool:
        if part.source.key in self._named:
            return True
        value, source = part.size * part.factor, part.source
        if self._is_shown(value) or self._is_shown(value / self.own):
            return True
        sized = self._is_shown(part.size) or (
            isinstance(source, Load) and self._is_shown(source.height)
        )
        return sized and (part.arm is None or abs(part.arm) == 1 or self._is_shown(part.arm))

    def _support(self, changed: Load | Quantity, kind: str) -> float:
        """How well the rest of the equation, and the headings, bear the change out."""
        context, balance = self.evidence.student.context, self.balance
        rest = [p for p in balance.parts if p.source not in (changed, self.quantity) and p.size]
        present = [self._is_present(part) for part in rest]
        support = -0.25 - 0.1 * (len(balance.unknowns()) - 1)
        if self.evidence.has_working:
            support = (sum(present) - 1.5 * present.count(False)) / max(len(present), 1) * 0.5
            support += 0.3 * (not present) + 0.05 * sum(present)
            support += self._scale_support()
            named = changed is self.quantity or changed.key in self._named
            if kind in ("unresolved", "sine-cosine") and not named:
                support -= 0.4 * (not self._is_shown(self.groups[changed][0].size))
            seen = any(map(self._is_present, self.groups[changed])) or changed is self.quantity
            if kind in ("missing-term", "sign", "counted-twice"):
                support += 0.2 if seen != (kind == "missing-term") else -0.4
        keys = {part.source.key for part in balance.parts}
        support -= 0.5 * any(
            o.quantity.key not in keys and o.value and o.quantity.family != "size"
            for o in self.others.values()
        )
        support -= 0.25 * (kind == "missing-term" and changed.key.startswith("reaction"))
        support -= 0.15 * sum(map(is_odd, (self.target, *self.others.values())))
        if context.axis == balance.axis and context.about in ("", balance.about):
            support += 0.15
        return support + 0.15 * (balance.body == f"joint:{context.joint}")

    def _scale_support(self) -> float:
        """Whether the unknown is multiplied, or the rest divided, by what this equation has."""
        own = abs(self.own)
        if math.isclose(self.slope, 1, rel_tol=1e-6):
            return 0.25 * (own != 1 and self._is_shown(own))
        return 0.25 if math.isclose(self.slope, own, rel_tol=0.012) else -0.1 - 0.2 * (own == 1)

    def _changes(
        self, source: Load | Quantity, parts: list[Part], wanted: float
    ) -> Iterator[tuple[str, str, float]]:
        """`wanted` is what the student's equation has in place of these parts."""
        total, name = self.total(parts), self.say.source(source)

        def gives(value: float) -> bool:
            return abs(value - wanted) <= self.slack

        where = self.say.equation(self.balance)
        if source is not self.quantity:
            for kind, share, words in (
                ("missing-term", 0, f"{name} is missing from {where}{self._acts(parts)}"),
                ("sign", -1, f"{name} has the wrong sign in {where}"),
                ("counted-twice", 2, f"{name} is counted twice"),
            ):
                if gives(share * total) and not (
                    share == 2 and getattr(source, "triangular", False)
                ):
                    yield kind, sentence(words), _LIKELIHOOD[kind]
        for part in parts if len(parts) > 1 and source is not self.quantity else ():
            component = f"the {_AXES.get(part.axis, '')}component of {name}"
            if gives(total - self.total([part])):
                yield "missing-term", sentence(f"{component} is missing from {where}"), 0.8
            if gives(total - 2 * self.total([part])):
                yield "sign", sentence(f"{component} has the wrong sign in {where}"), 0.8
        sloping = [part for part in parts if part.axis and 1e-9 < abs(part.share) < 1 - 1e-9]
        if sloping and gives(self.total([_turned(part) for part in parts])):
            yield "sine-cosine", self._sine(sloping[0], name), 0.95
        if sloping and gives(
            self.total([replace(p, share=math.copysign(1, p.share)) for p in parts])
        ):
            yield (
                "unresolved",
                sentence(f"{name} slopes, and only a component of it counts here"),
                0.65,
            )
        if isinstance(source, Load) and source.extent:
            yield from self._of_block(source, name, total, wanted)
        for part in parts:
            if part.arm and (each := self.total([part])):
                arm = part.arm * (wanted - total + each) / each
                yield from self._of_arm(part, name, arm, abs(self.slack * part.arm / each))

    def _of_block(
        self, load: Load, name: str, total: float, wanted: float
    ) -> Iterator[tuple[str, str, float]]:
        def gives(share: float) -> bool:
            return abs(share * total - wanted) <= self.slack

        length = f" of {self.say.length(load.extent)}" * (self.say.numeric and bool(load.place[1]))
        if load.triangular and gives(2):
            yield (
                "triangle-half",
                sentence(f"the ½ is missing from {name}: it is ½ × base × height"),
                0.75 if self._is_shown(load.size) and self._is_shown(0.5) else 1.1,
            )
        if not load.triangular and gives(0.5):
            yield "triangle-half", sentence(f"{name} takes no ½: the load is not a triangle"), 0.55
        if load.extent != 1 and (gives(1 / load.extent) or gives(load.height / load.size)):
            words = f"the intensity has not been multiplied by the loaded length{length}, to give {name}"
            yield "loaded-length", sentence(words), 0.75 if self._is_shown(load.size) else 1.0
        taken = load.extent * wanted / total
        if taken > 0 and self._is_shown(taken) and not self._is_shown(load.size):
            words = f"the intensity is multiplied by the wrong length: {name} comes from a length{length}"
            if length and not self._is_shown(load.extent):
                yield "loaded-length", sentence(words), 0.8

    def _of_arm(
        self, part: Part, name: str, arm: float, error: float
    ) -> Iterator[tuple[str, str, float]]:
        assert part.arm
        about = self.balance.about or "the section"
        numbers = self.say.numeric and bool(self.balance.about)
        right = f"{self.say.length(part.arm)} from {about}"
        load = part.source if isinstance(part.source, Load) and part.source.extent else None
        in_hand = self._is_shown(arm) and self.evidence.has_working
        if load and (place := self._place_on(load, part, arm, error)):
            centre = (
                "at its centroid, a third of the way from its deep end"
                if load.triangular
                else ("at the middle of that load")
            )
            words = f"{name} acts {centre}{f', {right}' * numbers}, not {place}"
            yield (
                "centroid" if load.triangular else "lever-arm",
                sentence(words),
                0.8 + 0.2 * in_hand,
            )
        elif abs(abs(arm) - 1) <= error and arm * part.arm > 0 and not self._is_shown(part.arm):
            words = f"{name} has not been multiplied by its lever arm{f', {right}' * numbers}"
            yield "lever-arm", sentence(words), 0.7
        elif arm * part.arm > 0 and (in_hand or self._is_distance(arm, error)):
            words = f"{name} has the wrong lever arm about {about}"
            if numbers:
                words = f"{name} acts {right}, not {self.say.length(arm)}: its lever arm is wrong"
            sized = self._is_shown(part.size) or part.source is self.quantity or bool(load)
            own_shown = self._is_shown(part.arm) and self._is_present(part)
            yield (
                "lever-arm",
                sentence(words),
                0.25 + 0.5 * in_hand + 0.15 * sized - 0.1 * own_shown,
            )

    def _is_distance(self, arm: float, error: float) -> bool:
        near = self.evidence.facts.data.near(abs(arm), error)
        return error < 0.01 * abs(arm) and any(q.dimension == "length" for q in near)

    def _place_on(self, load: Load, part: Part, arm: float, error: float) -> str:
        """Where along a block a wrong lever arm puts its resultant."""
        assert part.arm
        start = self.evidence.facts.structure.points[load.place[0]]
        axis, side = (0, 1) if part.axis == "y" else (1, -1)
        near = side * (start[axis] - self.balance.centre[axis])
        reach = part.arm - near
        if not load.triangular:
            shares = {
                0.0: "at its end",
                2.0: "at its end",
                2 / 3: "at a third",
                4 / 3: "at a third",
            }
        else:
            whole = 3.0 if math.dist(start, load.at) < 0.5 * load.run else 1.5
            shares = {0.0: "at its end", whole: "at its end", whole / 2: "at its middle"}
            shares[whole - 1] = "a third of the way from its shallow end"
        slack = error + 0.004 * abs(arm)
        return next(
            (at for share, at in shares.items() if abs(near + share * reach - arm) <= slack), ""
        )

    def _acts(self, parts: list[Part]) -> str:
        part = parts[0]
        if len(parts) > 1 or not part.arm or not self.say.numeric or not self.balance.about:
            return ""
        ways = ("to the right of", "to the left of") if part.axis == "y" else ("below", "above")
        return f"; it acts {self.say.length(part.arm)} {ways[part.arm < 0]} {self.balance.about}"

    def _sine(self, part: Part, name: str) -> str:
        other = math.sqrt(1 - part.share**2)
        angle = incline((part.share, other) if part.axis == "x" else (other, part.share))
        right, wrong = ("cosine", "sine") if part.axis == "x" else ("sine", "cosine")
        if self._is_shown(90 - angle) and not self._is_shown(angle):
            angle, right, wrong = 90 - angle, wrong, right
        of = f"{figure(round(angle, 1))}°" if self.say.numeric else "its slope"
        return sentence(
            f"the {_AXES[part.axis]}component of {name} takes the {right} of {of}, not the {wrong}"
        )


_AXES = {"x": "horizontal ", "y": "vertical "}


def _turned(part: Part) -> Part:
    return replace(part, share=math.copysign(math.sqrt(max(1 - part.share**2, 0)), part.share))
