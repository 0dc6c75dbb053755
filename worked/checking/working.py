"""Goes through a working line by line, choosing the fairest reading of each."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from worked.checking.findings import GRAVITY, Finding, noted
from worked.checking.judging.announcing import as_heading, positions_first
from worked.checking.judging.judge import judge
from worked.checking.judging.names import Setting
from worked.checking.judging.student import Context, Student
from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import Symbol
from worked.checking.reading.layout import Line, hangs, joinings
from worked.checking.reading.lines import Reading, readings, usual_reading
from worked.checking.truth.facts import Subject

UNJUDGED = noted("unread", "The checker failed on this line. Try writing it another way.")
_KEPT_STEPS = 6000
_LONGEST_KEPT = 150
"""Lines. A longer working is not one that is being typed, and would crowd out those that are."""


@dataclass(frozen=True)
class Judged:
    finding: Finding
    claims: tuple[Claim, ...] = ()
    context: Context = field(default_factory=Context)
    case: str | None = None


@dataclass(frozen=True, eq=False)
class State:
    """Where a working has got to. Never changed, so that steps from it can be kept."""

    subject: Subject
    setting: Setting
    trial: int
    """Of the values of the problem's letters."""
    case: str | None
    students: Mapping[str | None, Student]

    @property
    def student(self) -> Student:
        return self.students[self.case]

    def in_case(self, case: str) -> "State":
        fresh = Student(declared=self.student.declared, bound=self.student.bound)
        return replace(self, case=case, students={case: fresh, **self.students})

    def after(self, student: Student) -> "State":
        return replace(self, students={**self.students, self.case: student})


def setting_of(subject: Subject, lines: Sequence[Line]) -> Setting:
    own = subject.problem.units
    each = [usual_reading(subject.vocabulary, line) for line in lines]
    units = [unit for reading in each for unit in reading.units]
    forces = dict.fromkeys([own.force, *sorted({unit.force for unit in units} - {""})])
    lengths = dict.fromkeys([own.length, *sorted({unit.length for unit in units} - {""})])
    names = Counter(name for reading in each for name in reading.own_names)
    systems = tuple((force, length) for force in forces for length in lengths)[:6]
    return Setting(systems, frozenset(name for name, count in names.items() if count > 1))


def go_through(
    subject: Subject, lines: Sequence[Line], setting: Setting, trial: int = 0
) -> tuple[list[Judged], State]:
    state, judged = _start(subject, setting, trial), list[Judged]()
    step = _kept_step if len(lines) <= _LONGEST_KEPT else _step
    while (at := len(judged)) < len(lines):
        joined = tuple(joinings(subject.vocabulary, lines, at))
        more, state = step(state, tuple(lines[at : at + len(joined) + 2]), joined)
        judged += more
    return judged, state


@lru_cache(maxsize=256)
def _start(subject: Subject, setting: Setting, trial: int) -> State:
    case = next(iter(subject.problem.cases), None)
    return State(subject, setting, trial, case, {case: Student()})


def _step(
    state: State, lines: tuple[Line, ...], joined: tuple[Line, ...]
) -> tuple[tuple[Judged, ...], State]:
    """Judges the first line, with any that go on from it. `joined` is that line with each more."""
    if case := usual_reading(state.subject.vocabulary, lines[0]).heading.case:
        state = state.in_case(case)
    (best, student), count = _fairest(state, lines[0], lines[1:]), 1
    for more, line in enumerate(joined, 2):
        other, then = _fairest(state, line, lines[more:])
        if _is_better_joined(state, best, other, lines[more - 2 :]):
            best, student, count = other, then, more
    rest = replace(best, claims=())
    if best.finding.verdict == "wrong":
        going_on = noted("carried", f"This goes on from line {lines[0].number}.")
        rest = replace(rest, finding=replace(going_on, origin=lines[0].number))
    return (best, *[rest] * (count - 1)), state.after(student)


_kept_step = lru_cache(maxsize=_KEPT_STEPS)(_step)


def _is_better_joined(state: State, apart: Judged, joined: Judged, lines: Sequence[Line]) -> bool:
    """The second of `lines` is the one that was joined on."""
    before, after = apart.finding.verdict, joined.finding.verdict
    claims = usual_reading(state.subject.vocabulary, lines[1]).claims
    is_piece = not claims or claims[0].continues
    if after == "text":
        return False
    if after == "wrong" and not is_piece and _is_second_equation(lines[0], claims[0]):
        return False  # The line before ends in a stray mark.
    if hangs(lines[0].text) or after == "correct":
        return before != "correct" or is_piece
    alone = _fairest(state, lines[1], lines[2:])[0].finding.verdict
    if before in ("correct", "carried") or alone == "correct":
        return False
    in_numbers = not any(claim.may_name("reaction", "force") for claim in claims)
    return after == "carried" or before == "text" or is_piece or in_numbers


def _is_second_equation(before: Line, claim: Claim) -> bool:
    return hangs(before.text) and "=" in before.text and isinstance(claim.sides[0], Symbol)


def _fairest(state: State, line: Line, later: Sequence[Line]) -> tuple[Judged, Student]:
    """An unusual reading stands only if it makes sense of the line."""
    vocabulary = state.subject.vocabulary
    following = usual_reading(vocabulary, later[0]) if later else Reading()
    results = (_judge(state, line, each, following) for each in readings(vocabulary, line))
    best = next(results)
    if best[0].finding.verdict not in ("wrong", "unread"):
        return best
    for other in results:
        finding = other[0].finding
        # Anything can be made true by a new name of unknown value.
        invents = set(other[1].bound) - set(best[1].bound)
        if finding.verdict in ("correct", "carried") and not (invents and best[0].finding.kind):
            return other
        if best[0].finding.verdict == "unread" and finding.kind not in ("", "unexplained"):
            best = other
    return best


def _judge(
    state: State, line: Line, reading: Reading, following: Reading
) -> tuple[Judged, Student]:
    facts, student = state.subject.facts(state.case)[state.trial], state.student.copy()
    student.line = line.number
    student.read(reading.heading, bool(reading.claims))
    findings = [noted("unread", reading.refusal) if reading.refusal else Finding("text")]
    claims = positions_first(reading)
    if reading.heading.discards or following.heading.discards:
        claims = [replace(claim, discarded=True) for claim in claims]
    for index, claim in enumerate(claims):
        later = [*claims[index + 1 :], *following.claims][:1]
        if not claims[0].locates and (heading := as_heading(claim, later, facts, student.context)):
            student.read(heading, True)
        else:
            try:
                findings.append(judge(claim, facts, student, state.setting))
            except (ArithmeticError, LookupError, ValueError):
                findings.append(UNJUDGED)  # One freak line must not cost the student the rest.
    gravest = max(findings, key=lambda finding: (GRAVITY[finding.verdict], bool(finding.message)))
    about = tuple(dict.fromkeys(q for finding in findings for q in finding.quantities))
    finding = replace(gravest, quantities=about)
    return Judged(finding, reading.claims, student.context, state.case), student
