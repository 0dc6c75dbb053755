import openpyxl
import pytest

from worked.assignments.key import key_csv
from worked.assignments.roster import read_roster
from worked.assignments.students import enrolled
from worked.errors import Refusal
from worked.problem import limits

CLASS = [("007", "Élève Un"), ("012", "Élève Deux")]
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Homework (101)
,,,,,Manual Posting
    Points Possible,,,,,10
Élève Un,5501,007,e1,Statics,
Élève Deux,5502,012,e2,Statics,
"Student, Test",5599,,9f3a,Statics,
"""
MOODLE = """\
"First name","Last name","ID number",Institution,Department,"Email address"
Élève,Un,007,,,one@example.org
Élève,Deux,012,,,two@example.org
"""
EXCEL = "Statics, autumn;;\n;;\nName;Student no.;\nÉlève Un;007;\n;;\nÉlève Deux;012;\nTotal: 2;;\n"


@pytest.fixture
def read(tmp_path):
    def students(text, encoding="utf-8"):
        (tmp_path / "class.csv").write_bytes(text.encode(encoding))
        return [(s.id, s.name) for s in read_roster(tmp_path / "class.csv").students]

    return students


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        CANVAS,
        MOODLE,
        EXCEL,
        "sep=;\r\nID;Name\r\n007;Élève Un\r\n012;Élève Deux\r\n",
        'student_id\tfull name\n="007"\tÉlève  Un \n\'012\tÉlève Deux',
        "student,name\n007,Élève Un\n012,Élève Deux",
        "007, Élève Un\n012, Élève Deux\n",
    ],
)
def test_rosters_as_they_are_saved(read, text, encoding):
    assert read(text, encoding) == CLASS


def test_an_empty_id_column_gives_way_to_the_next(read):
    ids = [id for id, _ in read(MOODLE.replace("007", "").replace("012", ""))]
    assert ids == ["one@example.org", "two@example.org"]


def test_a_workbook_keeps_the_zeros_that_excel_shows(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in (["Class list"], [], ["Student ID", "Name"], [7, "Élève Un"], ["012", "Élève Deux"]):
        sheet.append(row)
    sheet["A4"].number_format = "000"
    book.save(tmp_path / "class.xlsx")
    assert [(s.id, s.name) for s in read_roster(tmp_path / "class.xlsx").students] == CLASS


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id,name\nab1,One\nab2,Two\nAB1,Three", "line 4: .* repeated: it is already on line 2"),
        ("id,name\n1,One\n,Two", "line 3: .* has no id"),
        ("id,name\n1.23457E+11,One", "line 2: .* lost its digits"),
        ("name,id\nOne, Student,1", "line 2: .* more cells"),
        ('id,name\n1,"One\n2,Two\n3,Three', "line 2: .* not closed"),
        ("id,name\n1,One\nPrinted on Monday", "line 3: .* a note"),
        ("id,name\n", "no students"),
        ("colour,size\nred,large", "No column of student ids"),
        ("PK\x03\x04damaged", "Excel workbook"),
        ("id\n" + "\n".join(map(str, range(limits.ROSTER_ROWS + 1))), "past the limit"),
    ],
    ids=lambda value: value[:30],
)
def test_a_doubtful_roster_is_refused(read, text, words):
    with pytest.raises(Refusal, match=words):
        read(text)


def test_file_names_are_safe_and_distinct():
    ids = ["../x", "x", "a/b", "a-b", "a\\b", "a_b", ".", "..", "é" * 100, "é" * 101, "-rf"]
    stems = [enrolled(id, '../<O"Name>/*').file_stem for id in ids]
    assert len(set(stems)) == len(ids)
    for stem in stems:
        assert not set(stem) & set('/\\<>"*:') and stem[0] not in ".-" and len(stem.encode()) < 140


def test_text_in_the_key_is_never_a_formula():
    data = key_csv(["name", "value"], [["=1+1", "-2.5"], ["@x", "-P/2"]])
    assert data.decode("utf-8-sig").split() == ["name,value", "'=1+1,-2.5", "'@x,'-P/2"]
