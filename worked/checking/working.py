"""Goes through a working line by line, choosing the fairest reading of each."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from worked.checking.findings import GRAVITY, Finding
from worked.checking.judging.functions import is_variable
from worked.checking.judging.judge import judge
from worked.checking.judging.names import Setting
from worked.checking.judging.rounding import bare_number
from worked.checking.judging.student import Context, Student
from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import Measured, Symbol, walk
from worked.checking.reading.headings import Heading
from worked.checking.reading.lines import Reading, too_much
from worked.checking.truth.facts import Subject

_MOST_JOINED = 6
_GOES_ON = re.compile(r"[\s$&\\]*(?:quad\s*)*(?:[-+−×=]|\\times)")
_SIDED = re.compile(r"[a-z]{3} ?\+\s*$|\*\s*$(?<! \*)")
"""Ends such as "clockwise +" and "*emphasis*", which are no operators."""


@dataclass(frozen=True)
class Line:
    number: int
    text: str
    bulleted: bool = False


@dataclass(frozen=True)
class Judged:
    finding: Finding
    claims: tuple[Claim, ...] = ()
    context: Context = field(default_factory=Context)
    case: str | None = None


def lines_of(text: str) -> list[Line]:
    numbered = [
        (n, line) for n, line in enumerate(re.split(r"\r\n|\r|\n", text), 1) if line.strip()
    ]
    dashed = [bool(re.match(r"\s*- ", line)) for _, line in numbered]
    listed = [
        dashed[n] and any(dashed[max(n - 1, 0) : n] + dashed[n + 1 : n + 2])
        for n in range(len(dashed))
    ]
    return [Line(*line, bulleted) for line, bulleted in zip(numbered, listed, strict=True)]


def setting_of(subject: Subject, lines: Sequence[Line]) -> Setting:
    own = subject.problem.units
    forces, lengths, names = {own.force: None}, {own.length: None}, Counter[str]()
    for line in lines:
        for claim in (
            () if too_much(line.text) else subject.reader.usual(line.text, line.bulleted).claims
        ):
            nodes = [node for side in claim.sides if side for node in walk(side)]
            names.update({node.key for node in nodes if isinstance(node, Symbol)})
            for unit in (node.unit for node in nodes if isinstance(node, Measured)):
                forces[unit.force or own.force] = lengths[unit.length or own.length] = None
    systems = tuple((force, length) for force in forces for length in lengths)[:6]
    return Setting(systems, frozenset(key for key, count in names.items() if count > 1))


@dataclass
class Pass:
    """One pass through a working, at one trial of the problem's letters."""

    subject: Subject
    lines: Sequence[Line]
    setting: Setting
    trial: int = 0

    def __post_init__(self) -> None:
        self.case = next(iter(self.subject.problem.cases), None)
        self.students: dict[str | None, Student] = {self.case: Student()}
        self.judged: list[Judged] = []
        while len(self.judged) < len(self.lines):
            self.judged += self._next(len(self.judged))

    def _next(self, at: int) -> list[Judged]:
        line = self.lines[at]
        if reason := too_much(line.text):
            return [Judged(Finding("unread", reason, reason), case=self.case)]
        self._enter_case(self.subject.reader.usual(line.text, line.bulleted).heading.case)
        best, student = self._best(line, at + 1)
        count = 1
        for more, joined in self._joinings(at):
            other, then = self._best(joined, at + more)
            if self._is_better_joined(best, other, at + more - 1):
                best, student, count = other, then, more
        self.students[self.case] = student
        return [best, *[self._continued(best, line.number)] * (count - 1)]

    def _enter_case(self, case: str) -> None:
        if case and case != self.case:
            before = self.students[self.case]
            fresh = Student(declared=dict(before.declared), bound=dict(before.bound))
            self.case = case
            self.students.setdefault(case, fresh)

    def _joinings(self, at: int) -> Iterator[tuple[int, Line]]:
        """An equation that runs over several lines, as one."""
        joined = self.lines[at]
        for count, line in enumerate(self.lines[at + 1 : at + _MOST_JOINED], 2):
            reading = self.subject.reader.usual(joined.text, joined.bulleted)
            hanging = _hangs(joined.text)
            if not hanging and not (reading.unfinished and _GOES_ON.match(line.text)):
                return
            if reading.claims and not hanging and line.text.lstrip(" $&").startswith("="):
                return
            joined = replace(joined, text=f"{joined.text.rstrip(' $')} {line.text.lstrip(' $&')}")
            if too_much(joined.text):
                return
            yield count, joined

    def _is_better_joined(self, apart: Judged, joined: Judged, last: int) -> bool:
        """`last` is the line that was joined on."""
        before, after = apart.finding.verdict, joined.finding.verdict
        if after == "text":
            return False
        is_piece = not self._claims(last) or self._claims(last)[0].continues
        if _hangs(self.lines[last - 1].text) or after == "correct":
            return before != "correct" or is_piece
        alone = self._best(self.lines[last], last + 1)[0].finding.verdict
        if before in ("correct", "carried") or alone == "correct":
            return False
        in_numbers = not any(_has(claim, "reaction", "force") for claim in self._claims(last))
        return after == "carried" or before == "text" or is_piece or in_numbers

    def _continued(self, judged: Judged, first: int) -> Judged:
        finding = judged.finding
        if finding.verdict == "wrong":
            words = f"This goes on from line {first}."
            finding = Finding("carried", words, words, origin=first)
        return replace(judged, finding=finding, claims=())

    def _best(self, line: Line, following: int) -> tuple[Judged, Student]:
        best = None
        for reading in self.subject.reader.readings(line.text, line.bulleted):
            student = self.students[self.case].copy()
            student.line = line.number
            judged = self._judge(reading, student, following)
            if not best or _is_fairer(judged.finding, best[0].finding):
                best = judged, student
            if best[0].finding.verdict in ("text", "correct", "carried"):
                break
        assert best
        return best

    def _judge(self, reading: Reading, student: Student, following: int) -> Judged:
        facts = self.subject.facts(self.case)[self.trial]
        student.context = student.context.under(reading.heading, bool(reading.claims))
        for family, sign in reading.heading.positive.items():
            student.declared[family] = sign
            student.conventions[family] = frozenset((sign,))
        findings = [Finding("text")]
        claims = _positions_first(reading.claims)
        for index, claim in enumerate(claims):
            if heading := self._as_heading(
                claim, [*claims[index + 1 :], *self._claims(following)], student
            ):
                student.context = student.context.under(heading, True)
            else:
                findings.append(judge(claim, facts, student, self.setting))
        gravest = max(findings, key=lambda finding: GRAVITY[finding.verdict])
        if gravest.verdict == "correct":
            gravest = next((finding for finding in findings if finding.message), gravest)
        about = tuple(dict.fromkeys(q for finding in findings for q in finding.quantities))
        return Judged(
            replace(gravest, quantities=about), reading.claims, student.context, self.case
        )

    def _claims(self, at: int) -> tuple[Claim, ...]:
        line = self.lines[at] if at < len(self.lines) else None
        if not line or too_much(line.text):
            return ()
        return self.subject.reader.usual(line.text, line.bulleted).claims

    def _as_heading(self, claim: Claim, later: Sequence[Claim], student: Student) -> Heading | None:
        """ "Ma = 0", "Fy = 0" and "V = 0" may only announce the equation that comes next."""
        name, zero = claim.sides[0], claim.sides[-1]
        if len(claim.sides) != 2 or not isinstance(name, Symbol) or isinstance(zero, Measured):
            return None
        if (
            not (number := bare_number(zero))
            or number[1].size
            or (name.argument and bare_number(name.argument))
        ):
            return None
        supports = self.subject.reader.vocabulary.supports
        if name.key in ("fx", "fy", "fh", "fv", "H") and (
            claim.introduces or name.text[0] not in supports
        ):
            return Heading(axis="x" if name.key[-1] in "xhH" else "y")
        internal = [m for m in name.mentions if m.kind in ("shear", "moment")]
        if internal and not any(m.place or m.detail for m in name.mentions):
            solving = internal[0].kind == "moment" and later and _has(later[0], "position")
            return Heading(topic="contraflexure" if solving else "")
        about = next(
            (m.place[0] for m in name.mentions if m.kind == "moment" and len(m.place) == 1), ""
        )
        if not about or " " in name.text:
            return None
        leads = later and _has(later[0], "reaction", "force") and not _has(later[0], "moment")
        bending = student.context.topic in ("moment", "peak") or (
            later and _has(later[0], "moment")
        )
        here = self.subject.facts(self.case)[0].structure.at.get(about, ())
        is_true = any(q.family == "moment" and not q.value for q in here)
        if (claim.introduces and later) or (not bending and (leads or not is_true)):
            return Heading(axis="m", about=about, topic="equilibrium")
        return None


def _hangs(text: str) -> bool:
    return bool(
        re.search(r"[\w)}] ?[-+−×*/=]$|\\times$", text.rstrip(" $\\"))
    ) and not _SIDED.search(text)


def _has(claim: Claim, *kinds: str) -> bool:
    symbols = (n for side in claim.sides if side for n in walk(side) if isinstance(n, Symbol))
    return any(mention.kind in kinds for symbol in symbols for mention in symbol.mentions)


def _positions_first(claims: tuple[Claim, ...]) -> tuple[Claim, ...]:
    """In "M = 63 kNm at x = 2", x is needed first."""
    if len(claims) == 2 and isinstance(x := claims[1].sides[0], Symbol) and is_variable(x):
        if not _has(claims[0], "position") and bare_number(claims[1].sides[-1]):
            return claims[::-1]
    return claims


def _is_fairer(other: Finding, usual: Finding) -> bool:
    """An unusual reading stands only if it makes sense of the line."""
    if other.verdict in ("correct", "carried"):
        return True
    return usual.verdict == "unread" and other.verdict == "wrong" and other.kind != "unexplained"
