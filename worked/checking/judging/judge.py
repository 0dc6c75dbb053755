"""The verdict on one claim."""

import math
from dataclasses import dataclass, replace

from worked.checking.findings import KINDS, Finding, Mistake
from worked.checking.judging.following import Followed, Follower
from worked.checking.judging.functions import Function, is_variable
from worked.checking.judging.link import Link
from worked.checking.judging.names import Names, Setting
from worked.checking.judging.record import Recorder
from worked.checking.judging.rounding import bare_number, figures_of
from worked.checking.judging.senses import check_sense, unit_remark
from worked.checking.judging.student import Student
from worked.checking.mistakes.diagnosis import CONVINCING, diagnose
from worked.checking.mistakes.evidence import Evidence
from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import ZERO, Formula, Measured, Symbol, Value, walk
from worked.checking.truth.facts import Facts
from worked.checking.wording import Wording, sentence

_NOT_ARITHMETIC = "Part of this line could not be read as arithmetic."


def judge(claim: Claim, facts: Facts, student: Student, setting: Setting) -> Finding:
    """Also notes in `student` what the claim settles."""
    earlier = student.last if claim.continues else ()
    origin = student.last_origin if claim.continues else None
    sides = _without_sum([*earlier, *claim.sides], student)
    student.last, student.last_origin = tuple(sides[:1] + sides[1:][-1:]), None
    readable = [side for side in sides if side]
    if len(sides) == 1 and not claim.qualifiers and not claim.continues:
        return Finding("text")
    if len(readable) < min(len(sides), 2) or (claim.continues and len(sides) < 2):
        return (
            Finding("unread", _NOT_ARITHMETIC, _NOT_ARITHMETIC)
            if claim.has_figures
            else Finding("text")
        )
    finding = _Judge(claim, readable, facts, student, setting).finding(len(earlier) - 1, origin)
    if finding.verdict == "correct" and len(readable) < len(sides) and sides[-1] is None:
        return Finding("unread", _NOT_ARITHMETIC, _NOT_ARITHMETIC)
    student.last_origin = student.line if finding.verdict == "wrong" else finding.origin
    return finding


def _without_sum(sides: list[Formula | None], student: Student) -> list[Formula | None]:
    """ΣF = a − b says that a − b = 0; but ΣF = 12 + 64 is only a total."""
    rest = [side for side in sides if not is_sum(side)]
    if len(rest) == len(sides) or len(rest) != 1 or not rest[0]:
        return rest or [ZERO]
    if any(isinstance(node, Symbol) and node.mentions for node in walk(rest[0])):
        return [*rest, ZERO]
    zero = (number := bare_number(rest[0])) and not number[1].size
    return rest if zero else [Symbol("the sum", f"sum{student.line}"), *rest]


def is_sum(side: Formula | None) -> bool:
    return isinstance(side, Symbol) and any(mention.kind == "sum" for mention in side.mentions)


@dataclass
class _Judge:
    claim: Claim
    sides: list[Formula]
    facts: Facts
    student: Student
    setting: Setting

    def __post_init__(self) -> None:
        self.letters: dict[str, Value] = {n: (v, 0.0) for n, v in self.facts.letters.items()}
        self.letters["π"] = math.pi, 0.0
        unit = self.sides[-1].unit if isinstance(self.sides[-1], Measured) else None
        self.names = Names(
            self.claim, self.sides, self.facts, self.student, self.setting, self.letters, unit
        )
        self.follower = Follower(self.facts, self.student)
        self.recorder = Recorder(self.names)
        self.mistake: Mistake | None = None
        self.origins: list[int] = []
        self.links: list[Link] = []
        self.unknown: list[Symbol] = []

    def finding(self, judged: int, origin: int | None) -> Finding:
        """The first `judged` links belong to the line before, whose mistake began at `origin`."""
        self.origins += [origin] if origin else []
        left = self.sides[0]
        for index, right in enumerate(self.sides[1:]):
            if self._weigh(self._link(left, right, right is self.sides[-1]), index < judged):
                left = right
        self._check_result()
        finding = self._verdict()
        if finding.verdict in ("correct", "carried") and (
            wrong := check_sense(self.names, self.follower, finding)
        ):
            finding = wrong
        if finding.verdict == "wrong" and self.claim.unsure:
            words = "The words round this may change its meaning, so it has not been judged."
            return Finding("unread", words, words)
        return replace(finding, quantities=self.recorder.record(finding, self.links, self.mistake))

    def _link(self, left: Formula, right: Formula, last: bool) -> Link:
        numbers = figures_of(left, right, self.facts, self.student)
        numbers |= figures_of(right, left, self.facts, self.student)
        own = self.facts.problem.units.force, self.facts.problem.units.length
        link = Link(left, right, numbers, own, own, letters=self.letters)
        # "= −20.6 = 20.6 kN (C)": before a direction, only the size is meant.
        return link.by_size() if last and self.claim.qualifiers and link.is_to_a_size else link

    def _weigh(self, link: Link, judged_before: bool) -> bool:
        """False if the right side has names of unknown meaning, and so is passed over."""
        for variant in link.variants(self.setting.systems):
            if solutions := self.names.solutions(variant):
                self.recorder.note_true(variant, solutions)
                self.names.narrow(solutions)
                self.links.append(variant)
                return True
        if judged_before:
            self.links.append(link)
            return True
        subject = next((s.key for s in self.names.subjects if s.key in link.symbols), "")
        for variant in link.variants(self.setting.systems):
            if followed := self._follows(variant, subject):
                self.origins += [followed.origin] if followed.origin else []
                self.recorder.note_untrue(variant, followed.origin, None)
                self.links.append(variant)
                return True
        return self._accuse(link, subject)

    def _follows(self, link: Link, subject: str) -> Followed | None:
        if not link.symbols and self.names.symbols:
            return None
        if self.names.is_function(link):
            for meanings, origin in self.follower.their_meanings():
                if self.names.function_sign(link, meanings):
                    return Followed(origin)
        return self.follower.follows(link, self.names.options, self._is_true, subject)

    def _is_true(self, link: Link) -> bool:
        return bool(self.names.solutions(link))

    def _accuse(self, link: Link, subject: str) -> bool:
        names = self.names
        function = Function.within(link, names.meanings) if names.is_function(link) else None
        vague = [s for k, s in link.symbols.items() if k in names.loose]
        if function:
            vague = [s for s in vague if s is not function.symbol and not is_variable(s)]
        mistake = None
        if not self.mistake and all(names.options[symbol.key] for symbol in vague):
            evidence = Evidence(
                link, names.options, self.facts, self.student, self._is_firmly_true, subject
            )
            mistake = diagnose(evidence, function, bool(self.links) and not self.origins)
        explained = mistake and mistake.quantity and mistake.score > CONVINCING + 0.25
        if vague and not explained:
            self.unknown += vague
            on_right = {node.key for node in walk(link.right) if isinstance(node, Symbol)}
            return not any(symbol.key in on_right for symbol in vague)
        self.mistake = self.mistake or mistake
        self.recorder.note_untrue(link, self.student.line, mistake)
        self.links.append(link)
        return True

    def _is_firmly_true(self, link: Link) -> bool:
        """Without the latitude given to a name of unknown meaning."""
        if self.names.is_function(link):
            return bool(self.names.function_sign(link, self.names.meanings))
        return bool(link.solutions(self.names.options))

    def _check_result(self) -> None:
        """Links that hold in different units may still end in an untrue result."""
        foreign = len({link.system for link in self.links}) > 1
        if foreign and self.names.subjects and not self.mistake and not self.origins:
            link = self._link(self.names.subjects[0], self.sides[-1], True)
            rough = link.with_numbers({n: (v, 0.05 * v) for n, (v, _) in link.numbers.items()})
            if not any(map(self._is_true, rough.variants(self.setting.systems))):
                self._accuse(link, self.names.subjects[0].key)

    def _verdict(self) -> Finding:
        if mistake := self.mistake:
            where = f" ({sentence(f'see {mistake.where}')[:-1]}.)" if mistake.where else ""
            return Finding("wrong", mistake.message, KINDS[mistake.kind][1] + where, mistake.kind)
        if self.origins:
            return self._carried(min(self.origins))
        subjects = [symbol.key for symbol in self.names.subjects]
        if self.unknown and (not self.links or any(s.key in subjects[:1] for s in self.unknown)):
            return self._unknown()
        remark = unit_remark(self.names, self.links)
        return Finding("correct", remark, remark)

    def _carried(self, origin: int) -> Finding:
        hint = f"This follows from the mistake on line {origin}."
        options = (self.names.options[s.key] for s in self.names.subjects[:1])
        meant = [each[0].quantity for each in options if len({o.quantity for o in each}) == 1]
        true = Wording(self.facts).true_value(meant[0]) if meant else ""
        return Finding("carried", f"{hint} {sentence(true)}" if true else hint, hint, origin=origin)

    def _unknown(self) -> Finding:
        names, first = self.names, self.unknown[0]
        defined = [s.key for s in names.subjects[:1]] == [first.key] and len(names.symbols) == 1
        if defined and is_variable(first) and len(self.sides) == 2 and bare_number(self.sides[1]):
            return Finding("text")
        if defined and not first.mentions and first.key in self.setting.reused:
            words = f"Taken as the definition of {first.text}."
            return Finding("correct", words, words)
        if not self.claim.has_figures and not any(
            m.place for s in names.symbols.values() for m in s.mentions
        ):
            return Finding("text")
        listed = " and ".join(dict.fromkeys(symbol.text for symbol in self.unknown))
        words = f"Could not tell what is meant by {listed}."
        return Finding("unread", words, words)
