"""The students in a class list, as Excel, Canvas, Moodle and the like save it."""

import re
import unicodedata
from dataclasses import dataclass, replace
from itertools import chain, islice
from pathlib import Path

from worked.assignments.students import Student, canonical_id, enrolled
from worked.assignments.tables import Row, is_workbook, readings
from worked.problem import limits
from worked.problem.decoding import guess_made, read_bytes
from worked.problem.faults import Faults, Mistake, quoted

# Best first. Canvas's own "ID" is a number that students never see.
_ID_HEADS = (
    "studentid studentidnumber studentnumber studentno sisuserid sisid idnumber orgdefinedid "
    "matriculationnumber matrikelnummer registrationnumber candidatenumber rollnumber rollno "
    "id sid userid uid netid username sisloginid loginid login identifier emailaddress email"
)
_NAME_HEADS = "name fullname studentname student displayname nom nombre"
_GIVEN_HEADS = "firstname givenname givennames forename forenames first vorname prenom"
_FAMILY_HEADS = "lastname surname familyname last nachname nom apellidos name"
_NOT_STUDENTS = re.compile(r"(?i)points possible|student, test|test student|(grand )?totals?\b.*")
_TITLE_ROWS = 30
_LONGEST = 120


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    id_column: str
    """The heading under which the ids were found."""
    note: str | None = None


def read_roster(path: Path) -> Roster:
    faults = Faults(str(path))
    with faults.at(1):
        data = read_bytes(path, limits.ROSTER_BYTES)
        head, rows = _table(data, str(path))
        if len(rows) > limits.ROSTER_ROWS:
            cause = f"The roster is past the limit of {limits.ROSTER_ROWS:,} rows."
            raise Mistake(cause, "Split it; nobody's numbers will change.", rows[-1])
        roster = _students(head, rows, faults)
        faults.refuse_if_any()
        if not roster.students:
            raise Mistake("The roster has no students.", "Add a row for each.", head)
        return replace(roster, note=None if is_workbook(data) else guess_made(data))
    raise faults.refusal()


def _key(heading: str) -> str:
    return re.sub("[^a-z]", "", unicodedata.normalize("NFKD", heading.replace("#", "no")).lower())


def _columns(head: Row, wanted: str) -> list[int]:
    keys = [_key(cell) if not re.search("[0-9]", cell) else "" for cell in head.cells]
    return [keys.index(key) for key in wanted.split() if key in keys]


def _table(data: bytes, file: str) -> tuple[Row, list[Row]]:
    """The row of headings and the rows under it, by the reading that finds most headings."""
    known = f"{_ID_HEADS} {_NAME_HEADS} {_GIVEN_HEADS} {_FAMILY_HEADS}"
    best, most, bare = None, 0, None
    for rows in readings(data, file):
        top = list(islice(rows, _TITLE_ROWS))
        for index, row in enumerate(top):
            if (count := len(set(_columns(row, known))) + len(_columns(row, _ID_HEADS))) > most:
                best, most = (row, chain(top[index + 1 :], rows)), count
        if top and not bare and all(re.fullmatch(r"[\w.@-]*\d[\w.@-]*", r.cells[0]) for r in top):
            bare = Row(1, ["id", "name"][: len(top[0].cells)]), chain(top, rows)
    if not (found := best or bare):
        cure = 'Put a row of headings, such as "id,name", above the students.'
        raise Mistake("No column of student ids was found.", cure)
    return found[0], list(islice(found[1], limits.ROSTER_ROWS + 1))


def _cell(row: Row, column: int) -> str:
    return row.cells[column] if column < len(row.cells) else ""


def _name_columns(head: Row) -> list[int]:
    given = _columns(head, _GIVEN_HEADS)[:1]
    if given:
        return given + _columns(head, _FAMILY_HEADS)[:1]
    return _columns(head, f"{_NAME_HEADS} {_FAMILY_HEADS}")[:1]


def _students(head: Row, rows: list[Row], faults: Faults) -> Roster:
    rows = [row for row in rows if _is_student(row, head)]
    name_columns = _name_columns(head)
    # Any id at all settles the column, so that a late student without one changes nobody else's.
    # "Student" holds names in Canvas, and ids where another column holds the names.
    ids = _columns(head, _ID_HEADS) + [
        c for c in _columns(head, "student") if c not in name_columns
    ]
    column = next((c for c in ids if any(_cell(row, c) for row in rows)), None)
    students, lines = [], dict[str, int]()
    for row in rows:
        name = " ".join(filter(None, (_cell(row, c) for c in name_columns)))
        id = name if column is None else re.sub(r"(?<=^\d)(\d*)\.0+$", r"\1", _cell(row, column))
        with faults.at(row):
            if id or name:
                _check(id, name, row, head)
                if (first := lines.setdefault(canonical_id(id), row.line)) != row.line:
                    cause = f"The id {quoted(id)} is repeated: it is already on line {first}."
                    raise Mistake(cause, "Give each student one row, with an id of their own.")
                students.append(enrolled(id, name))
    used = name_columns if column is None else [column]
    return Roster(tuple(students), " ".join(head.cells[c] for c in used))


def _is_student(row: Row, head: Row) -> bool:
    first = next(cell for cell in row.cells if cell)
    alone = sum(map(bool, row.cells)) == 1
    comment = alone and re.match(r"#(?!\S)|//|```", first)
    return not (row.cells == head.cells or comment or _NOT_STUDENTS.fullmatch(first))


def _check(id: str, name: str, row: Row, head: Row) -> None:
    if any(row.cells[len(head.cells) :]):
        cause = "The row has more cells than there are headings."
        raise Mistake(cause, "Put quotes round a name that has a comma, or add the heading.")
    if not id:
        raise Mistake(f"{quoted(name)} has no id.", "Give one, or remove the row.")
    if re.fullmatch(r"\d([.,]\d+)?[eE]\+\d+", id):
        cause = f"The id {quoted(id)} has lost its digits in a spreadsheet."
        raise Mistake(cause, "Format the column as text, and export it again.")
    if not name and " " in id and _name_columns(head):
        cause = f"{quoted(id)} looks like a note, or a row with the wrong separator."
        raise Mistake(cause, "Remove the row, or give it an id and a name.")
    if max(len(id), len(name)) > _LONGEST:
        raise Mistake(f"An id or name is past the limit of {_LONGEST} characters.", "Shorten it.")
