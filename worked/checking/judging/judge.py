"""The verdict on one claim."""

from dataclasses import replace

from worked.checking.findings import KINDS, Finding, Mistake, noted
from worked.checking.judging.consequences import their_meanings
from worked.checking.judging.following import Followed, Follower
from worked.checking.judging.functions import is_variable
from worked.checking.judging.link import MOST_TRIALS, Link, earliest
from worked.checking.judging.names import Names, Setting
from worked.checking.judging.record import Recorder, Weighed
from worked.checking.judging.senses import carried, check_sense, remark
from worked.checking.judging.spare_roots import SpareRoot, spare_root
from worked.checking.judging.student import Student
from worked.checking.mistakes.diagnosis import CONVINCING, diagnose
from worked.checking.mistakes.evidence import Evidence
from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import ZERO, Formula, Symbol, bare_number, is_zero, symbols_in
from worked.checking.truth.facts import Facts

_NOT_ARITHMETIC = noted("unread", "Part of this line could not be read as arithmetic.")
_UNSURE = noted("unread", "Part of this line may change its meaning, so it is not judged.")


def judge(claim: Claim, facts: Facts, student: Student, setting: Setting) -> Finding:
    """Also notes in `student` what the claim settles."""
    if claim.partial and not claim.continues:
        return _of_a_part(replace(claim, partial=False), facts, student, setting)
    earlier, origin = (student.last, student.last_origin) if claim.continues else ((), None)
    sides = _without_sum([*earlier, *claim.sides], student.line)
    student.last, student.last_origin = (*sides[:1], *sides[1:][-1:]), None
    readable = [side for side in sides if side]
    is_statement = len(claim.sides) == 1 and claim.qualifiers and not claim.continues
    if len(sides) == 1 and not is_statement and not claim.continues:
        return Finding("text")
    if len(readable) < (1 if is_statement else 2):
        return _NOT_ARITHMETIC if claim.has_figures else Finding("text")
    # A side that is passed over may hold rounding that would explain the next.
    claim = replace(claim, unsure=True) if None in sides[1:-1] else claim
    names = Names(claim, readable, facts, student, setting)
    finding = _Judge(names, origin).finding(judged=len(earlier) - 1)
    student.last_origin = student.line if finding.verdict == "wrong" else finding.origin
    return _NOT_ARITHMETIC if finding.verdict == "correct" and not sides[-1] else finding


def _of_a_part(claim: Claim, facts: Facts, student: Student, setting: Setting) -> Finding:
    """True of the whole or of one load, or else judged only by its arithmetic."""
    name, whole = claim.sides[0], judge(claim, facts, student.copy(), setting)
    if whole.verdict == "correct" or not isinstance(name, Symbol) or name.is_own:
        return judge(claim, facts, student, setting)
    alone = replace(student.copy(), context=replace(student.context, alone=True))
    if (part := judge(claim, facts, alone, setting)).verdict == "correct":
        return part
    figures = tuple(side for side in claim.sides if side and not any(symbols_in(side)))
    if len(figures) > 1:
        return judge(replace(claim, sides=figures, qualifiers=()), facts, student, setting)
    return Finding("text") if claim.in_prose or whole.verdict == "text" else _UNSURE


def _without_sum(sides: list[Formula | None], line: int) -> list[Formula | None]:
    """ΣF = R − 12 says that R − 12 = 0; but ΣF = 12 + 64 is only a total."""
    rest = [side for side in sides if not (isinstance(side, Symbol) and side.may_be("sum"))]
    if len(rest) == len(sides) or len(rest) != 1 or not rest[0]:
        return rest or [ZERO]
    if any(symbol.mentions for symbol in symbols_in(rest[0])):
        return [*rest, ZERO]
    return rest if is_zero(rest[0]) else [Symbol("the sum", f"sum{line}"), *rest]


class _Judge:
    def __init__(self, names: Names, origin: int | None) -> None:
        """`origin` is the line at fault in the claim that this one goes on from."""
        self.names, self.facts, self.student = names, names.facts, names.student
        self.inherited = origin
        self.links: list[Weighed] = []
        self.unknown: list[Symbol] = []
        self.mistake: Mistake | None = None
        self.spare: SpareRoot | None = None

    @property
    def origin(self) -> int | None:
        return earliest((self.inherited, *(each.origin for each in self.links)))

    def finding(self, judged: int) -> Finding:
        """The first `judged` links belong to the line before."""
        names = self.names
        left = names.sides[0]
        for index, right in enumerate(names.sides[1:]):
            if index and is_zero(right) and bare_number(left):
                left = names.sides[index - 1]  # "= 0.3 ≈ 0": rounding may explain what is left.
            if self._weigh(names.link(left, right), judged_before=index < judged):
                left = right
        if self.spare and not self.origin:
            return self._of_a_spare_root(self.spare)
        self._check_result()
        finding = self._verdict()
        if finding.verdict in ("correct", "carried"):
            finding = check_sense(names, finding) or finding
        if finding.verdict == "wrong" and names.claim.unsure:
            return _UNSURE
        Recorder(names, finding).record(self.links)
        return replace(finding, quantities=names.quantities())

    def _weigh(self, link: Link, judged_before: bool) -> bool:
        """False if the right side has names of unknown meaning, and so is passed over."""
        variants = list(link.variants(self.names.setting.systems))
        for variant in variants:
            if solutions := self.names.solutions(variant):
                self.names.narrow(solutions)
                self.links.append(Weighed(variant, solutions))
                return True
        if judged_before or self._is_spare(link):
            return True
        for variant in variants:
            if followed := self._follows(variant):
                self.links.append(Weighed(variant, origin=followed.origin))
                return True
        return self._accuse(link)

    def _is_spare(self, link: Link) -> bool:
        """A root that is worked out only to be thrown away is no claim about the structure."""
        names = self.names
        root = spare_root(link, names.options, self.facts, self.student.context.topic)
        if root and (root.is_paired or names.claim.discarded) and not names.function_in(link):
            self.spare = root
            return True
        return False

    def _of_a_spare_root(self, root: SpareRoot) -> Finding:
        where = f"between {root.curve.start} and {root.curve.end}"
        words = f"This root is not {where}, where its equation holds."
        return noted("correct", "" if self.names.claim.discarded else words)

    def _follows(self, link: Link) -> Followed | None:
        names = self.names
        if not link.symbols and names.symbols:
            return None
        follower = Follower(link, names.options, names.subject_of(link), self.facts, self.student)
        if found := follower.from_figures(lambda mended: bool(names.solutions(mended))):
            return found
        if not names.function_in(link):
            return follower.from_values()
        for meanings, origin in their_meanings(self.facts, self.student):
            if names.holds_as_function(link, meanings):
                return Followed(origin)
        return follower.from_functions()

    def _accuse(self, link: Link) -> bool:
        names = self.names
        function = names.function_in(link)
        vague = [symbol for key, symbol in link.symbols.items() if key in names.loose]
        if function:
            vague = [s for s in vague if s is not function.symbol and not is_variable(s)]
        if not function and link.trials(names.options) > MOST_TRIALS:
            vague = vague or list(link.symbols.values())  # A search cut short proves nothing.
        mistake = None
        if not self.mistake and all(names.options[symbol.key] for symbol in vague):
            about = (names.options, self.facts, self.student, names.holds_firmly)
            evidence = Evidence(link, *about, names.subject_of(link))
            mistake = diagnose(evidence, function, bool(self.links) and not self.origin)
        # A name that might mean something else is blamed only for a mistake that fits it well.
        if vague and not (mistake and mistake.sign and mistake.score > CONVINCING + 0.25):
            self.unknown += vague
            return not {s.key for s in vague} & {s.key for s in symbols_in(link.right)}
        if mistake and mistake.origin:
            self.links.append(Weighed(link, origin=mistake.origin))
            return True
        self.mistake = self.mistake or mistake
        self.links.append(Weighed(link, origin=self.student.line, mistake=mistake))
        return True

    def _check_result(self) -> None:
        """Links that hold in different units may still end in an untrue result."""
        names = self.names
        mixed = len({each.link.system for each in self.links}) > 1
        if mixed and names.subjects and not self.origin:
            link = names.link(names.subjects[0], names.sides[-1])
            rough = link.with_numbers({n: (v, 0.05 * v) for n, (v, _) in link.numbers.items()})
            if not any(map(names.solutions, rough.variants(names.setting.systems))):
                self._accuse(link)

    def _verdict(self) -> Finding:
        names = self.names
        if mistake := self.mistake:
            where = f" See {mistake.where}." if mistake.where else ""
            return Finding("wrong", mistake.message, KINDS[mistake.kind][1] + where, mistake.kind)
        if origin := self.origin:
            meant = {o.quantity for s in names.subjects[:1] for o in names.options[s.key]}
            return carried(origin, meant.pop() if len(meant) == 1 else None, self.facts)
        if self.unknown and (not self.links or set(self.unknown) & set(names.subjects[:1])):
            return self._with_unknown_names()
        return noted("correct", remark(names, self.links[-1]) if self.links else "")

    def _with_unknown_names(self) -> Finding:
        names, first = self.names, self.unknown[0]
        if names.subjects[:1] == [first] and len(names.symbols) == 1:
            is_value = len(names.sides) == 2 and bare_number(names.sides[1])
            if is_variable(first) and (is_value or names.claim.locates):
                return Finding("text")
            if first.is_own and (first.key in names.setting.reused or self.links):
                return noted("correct", f"Taken as the definition of {first.text}.")
        placed = any(m.place for symbol in names.symbols.values() for m in symbol.mentions)
        if names.claim.in_prose or not (names.claim.has_figures or placed):
            return Finding("text")
        listed = " and ".join(dict.fromkeys(symbol.text for symbol in self.unknown))
        return noted("unread", f"Could not tell what is meant by {listed}.")
