"""Files as people type and save them mean the same as clean ones."""

import json

import pytest
import yaml
from support.problem_files import BEAM, TRUSS, changed, meaning, only_fault, problem

from worked.problem.decoding import decode, guess_made
from worked.problem.loading import parse_problem

NOTEPAD = """\
Title: Bracket
KIND: Truss
Points:
\tA: (0, 0)
\tB: 0 mm, 2000 mm
\tC: 2,0
members: ab, A C, B–C
supports:
\t- A: Hinged
\t- c: {Type: Roller, Reaction: Vertical}
loads:
\t- at: B
\t  force: −18kN
\t  direction: Upwards
"""


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_encodings_and_line_ends(encoding, ending):
    assert meaning(NOTEPAD.replace("\n", ending).encode(encoding)) == meaning(TRUSS)


@pytest.mark.parametrize(
    ("encoding", "words"),
    [
        ("cp1252", "Träger für Übung 3 – 30° “a”"),
        ("cp1252", "José Muñoz, Søren Åberg, João Conceição"),
        ("cp1250", "Belka obciążona siłą"),
        ("cp1250", "Příhradový nosník"),
        ("cp1251", "Балка"),
        ("cp1253", "Δικτύωμα"),
        ("cp1254", "Çatı makası"),
        ("cp932", "トラスの問題"),
        ("gbk", "桁架问题"),
        ("mac_roman", "Träger für Übung 3"),
    ],
)
def test_code_pages(encoding, words):
    data = changed(TRUSS, title=words).encode(encoding)
    assert parse_problem(data).title == words
    assert encoding in guess_made(data)


def test_utf8_with_a_stray_byte_is_refused_at_its_line():
    data = changed(TRUSS, title="Träger für Übung").encode() + b"# \xe4\n"
    assert "line 7" in only_fault(data)


def test_a_binary_file_is_refused():
    assert "control character" in only_fault(b"%PDF-1.4\n\x01\x02\x03")
    assert decode(b"a\r\nb\x1a", "f") == "a\nb"


@pytest.mark.parametrize(
    "values",
    [
        {"points": "{A: (0, 0), B: (0, (1 + 1)), C: (sqrt(4), 0)}"},
        {"points": "{A:[0,0], B:[0,2], C:[2,0]}"},
        {"points": "{A: {x: 0, y: 0}, B: {Y: 2, X: 0}, C: [2.0, 0]}"},
        {"points": "{A: (0; 0), B: (0, 2000) mm, C: [2 0]}"},
        {"members": "AB AC BC"},
        {"members": "AB, AC and BC"},
        {"members": "\n  - (A, B)\n  - AC, BC"},
        {"loads": "\n  - at: B, force: 1.8x10^4 N  # without braces"},
        {"loads": "[{at: B, force: 180×10⁻¹, direction: -pi/2 rad}]"},
        {"units": "", "style": "", "conventions": ""},
        {"members": "[[A, B], A - C, “B-C”]"},
        {"supports": "{A: “pinned”, C: {type: roller, reaction: 270}}"},
        {"loads": "{at:B, force:18}"},
        {"loads": "[{at: B, force: 18, direction: −90°}]"},
        {"loads": "[{at: B, force: 18, direction: (0, -5)}]"},
        {"loads": "[{at:\u00a0B, force: 18000\u202fN}, {at: C, force: 0}]"},
        {"title": "“Bracket”"},
        {"title": "Bracket   # a comment"},
        {"units": "{Force: kilonewtons, Length: Meters}"},
        {"units": "kN, m"},
        {"units": "[m, kN]"},
        {"format": "1", "hinges": "[A, B]", "find": "all"},
    ],
)
def test_other_spellings(values):
    assert meaning(changed(TRUSS, **values)) == meaning(TRUSS)


@pytest.mark.parametrize(
    "text",
    [
        json.dumps(yaml.safe_load(TRUSS)),
        json.dumps(yaml.safe_load(TRUSS), indent="\t"),
        yaml.safe_dump(yaml.safe_load(TRUSS), sort_keys=False),
        f"---\n{TRUSS}...\n",
        f"```yaml\n{TRUSS}```\n",
        "".join(f"   {line}  \n" for line in TRUSS.splitlines()),
        changed(TRUSS, loads="\n\t- at: B\n\t\tforce: 18"),
        changed(TRUSS, loads="\n  – {at: B, force: 18}"),
    ],
)
def test_other_layouts(text):
    assert meaning(text) == meaning(TRUSS)


@pytest.mark.parametrize(
    "title",
    [
        "Part 1: beams",
        "Homework #4",
        "50% & more_ $x$ \\beta {a}",
        "*Starred* problem",
        "[Draft] (3, 4)",
        '"Quoted" words',
        "It’s “B”, not “C”",
        "No",
        "010",
    ],
)
def test_titles_stay_as_typed(title):
    assert problem(TRUSS, title=title).title == title


def test_a_statement_of_several_lines_is_not_mended():
    truss = problem(TRUSS, statement="|\n  Note:(3, 4) is “B”.\n  -5 # twice")
    assert truss.statement == "Note:(3, 4) is “B”.\n-5 # twice"


def test_names_are_never_booleans_numbers_or_constants():
    beam = problem(
        BEAM,
        points="{N: 0, Y: 1, NO: 2, E: 3, I: 4, 7: 5, null: 6, on: 7}",
        supports="{N: pin, on: roller}",
        loads="[{at: NO, force: 1}, {at: 7, force: 1}]",
    )
    assert list(beam.points) == ["N", "Y", "NO", "E", "I", "7", "null", "on"]
    assert [load.at for load in beam.loads] == ["NO", "7"]


def test_anchors_and_merges():
    beam = problem(BEAM, loads="[&p {at: B, force: 5}, {<<: *p, at: C}, *p]")
    assert [(load.at, load.size) for load in beam.loads] == [("B", 5), ("C", 5), ("B", 5)]
