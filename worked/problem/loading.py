"""From a problem file to a `Problem`: read once, then drawn for each variant."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from worked.errors import Fault
from worked.problem import limits
from worked.problem.asking import members_named, method_of, remarks_of, with_values
from worked.problem.decoding import read_bytes
from worked.problem.document import Entries, read_document
from worked.problem.exactness import with_workable_geometry
from worked.problem.faults import Faults, quoted
from worked.problem.fields import folded
from worked.problem.loads import LoadReader
from worked.problem.model import Member, Preferences, Problem
from worked.problem.parameters import Parameters, Pick, first
from worked.problem.proportions import drawing_values
from worked.problem.schema import ProblemEntry
from worked.problem.structure import Structure

_NEEDED = {
    "kind": "Add kind: truss, beam, frame or pinned-frame.",
    "points": "Add them, as in points: {A: [0, 0], B: [4, 3]}.",
    "members": "Add them, as in members: [AB, BC].",
}


def load_problem(path: str | Path) -> Problem:
    return ProblemFile.load(Path(path)).problem()


def parse_problem(text: str | bytes, file: str = "<problem>") -> Problem:
    return ProblemFile.parse(text, file).problem()


@dataclass(frozen=True)
class ProblemFile:
    file: str
    entry: ProblemEntry
    faults: tuple[Fault, ...]
    """Found in reading; `problem` reports them, with those that only it can find."""

    @classmethod
    def load(cls, path: Path) -> "ProblemFile":
        return cls.parse(read_bytes(path), str(path))

    @classmethod
    def parse(cls, text: str | bytes, file: str = "<problem>") -> "ProblemFile":
        faults = Faults(file)
        document = read_document(text, faults)
        _refuse_assignment(document, faults)
        entry = ProblemEntry.read(document, faults)
        _refuse_oversize(entry, faults)
        _note_missing(entry, faults)
        return cls(file, entry, tuple(faults.found))

    def parameters(self, pick: Pick = first) -> Parameters:
        faults = Faults(self.file, self.faults)
        return Parameters(self.entry, faults, pick, drawing_values(self.entry, pick))

    def problem(self, pick: Pick = first) -> Problem:
        parameters = self.parameters(pick)
        entry, faults = self.entry, parameters.faults
        structure = Structure(entry, parameters.scope, faults)
        reader = LoadReader(structure)
        sets = [reader.read_all(entry.loads)]
        sets += [reader.read_all(case.loads if case else []) for case in entry.cases.values()]
        asked = _asked(structure, parameters)
        faults.refuse_if_any()
        assert entry.kind is not None
        points = {name: at for name, at in structure.points.items() if name in structure.neighbours}
        members = tuple(structure.members)
        if entry.kind == "beam":
            points, sets = reader.lay_along_beam(sets)
            members = (Member(tuple(points)),)
        problem = Problem(
            kind=entry.kind,
            points=points,
            members=members,
            supports=tuple(structure.supports.values()),
            loads=tuple(sets[0]),
            cases={str(n): tuple(loads) for n, loads in zip(entry.cases, sets[1:], strict=True)},
            # A hinge at a member's free end, or at its pinned foot, releases nothing.
            hinges=tuple(h for h in structure.hinges if len(structure.neighbours[h]) > 1),
            unnamed=frozenset(points) - frozenset(structure.points),
            units=parameters.scope.units,
            letters=parameters.letters,
            stated=frozenset(str(name) for name in entry.symbols if name in entry.parameters),
            parameters={name: quantity.value for name, quantity in parameters.drawn.items()},
            rounding={name: slack for name, slack in structure.rounding.items() if name in points},
            file=self.file,
            **asked,
        )
        return with_workable_geometry(problem)


def _asked(structure: Structure, parameters: Parameters) -> dict[str, Any]:
    """The fields of a `Problem` that say what is wanted, and how it should be written."""
    entry, drawn, letters = structure.entry, parameters.drawn, set(map(str, parameters.symbols))
    remarks = remarks_of(structure)
    conventions: dict[str, Any] = entry.conventions.chosen() if entry.conventions else {}
    return {
        "title": " ".join(with_values(entry.title, drawn, letters).split()),
        "statement": with_values(entry.statement, drawn, letters),
        "style": entry.style,
        "method": method_of(structure),
        "find": members_named(structure, "find"),
        "section": members_named(structure, "section"),
        "functions": entry.functions,
        "preferences": Preferences(**conventions),
        "remarks": {key: with_values(text, drawn, letters) for key, text in remarks.items()},
        "tags": tuple(folded(tag) for tag in entry.tags),
        "difficulty": entry.difficulty,
        "lines": entry.lines | {f"remarks.{key}": text.line for key, text in remarks.items()},
    }


def _refuse_assignment(document: Entries, faults: Faults) -> None:
    for key in document:
        if folded(key) == "problems":
            cure = 'Name one of its problems, or give it to "worked build".'
            faults.add(key, "This is an assignment, where one problem is needed.", cure)
            raise faults.refusal()


def _refuse_oversize(entry: ProblemEntry, faults: Faults) -> None:
    loads = len(entry.loads) + sum(len(case.loads) for case in entry.cases.values() if case)
    before = len(faults.found)
    for key, size, most in (
        ("points", len(entry.points), limits.POINTS),
        ("members", len(entry.members), limits.MEMBERS),
        ("loads", loads, limits.LOADS),
        ("cases", len(entry.cases), limits.CASES),
        ("symbols", len(entry.symbols), limits.SYMBOLS),
        ("parameters", len(entry.parameters), limits.PARAMETERS),
    ):
        if size > most:
            cause = f"There are {size:,} {key}, which is past the limit of {most:,}."
            faults.add(entry.lines.get(key, 1), cause, "Split the problem, or use fewer.")
    if len(faults.found) > before:
        raise faults.refusal()


def _note_missing(entry: ProblemEntry, faults: Faults) -> None:
    unread = bool(faults.found)
    for key, cure in _NEEDED.items():
        line = entry.lines.get(key)
        excused = key == "members" and entry.kind in ("beam", None)
        if not getattr(entry, key) and not excused and not (line and unread):
            faults.add(line or entry.line, f"The problem has no {key}.", cure)
    if entry.kind == "beam" and len(entry.points) == 1:
        faults.add(entry.lines["points"], "A beam needs two points.", "Add its other end.")
    for name in entry.cases:
        if not 0 < len(name) <= 60:
            faults.add(name, f"{quoted(name)} cannot name a case.", "Use a short name: a, wind.")
