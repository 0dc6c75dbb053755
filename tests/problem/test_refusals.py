import pytest
from support.problem_files import BEAM, FRAME, TRUSS, changed, faults_of, only_fault

COUPLE = "[{at: C, moment: 5, direction: clockwise}]"
PINNED = changed(FRAME, kind="pinned-frame", hinges=None)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "empty"),
        ("just words", 1, "no keys"),
        (TRUSS + "---\n" + TRUSS, 8, "second document"),
        (changed(TRUSS, members="[AB, AC, BC"), 4, "YAML"),
        (changed(TRUSS, title=None, kind="!!python/name:os.getcwd x"), 1, "tag"),
        (changed(TRUSS, title='"a \\beta"'), 1, "single quotes"),
        (changed(TRUSS, format="2"), 7, "Write 1"),
        (changed(TRUSS, kind=None), 1, "no kind"),
        (changed(TRUSS, kind="trus"), 2, 'nearest is "truss"'),
        (changed(TRUSS, members=None), 1, "no members"),
        (changed(TRUSS, colour="red"), 7, '"colour" is not a key'),
        (TRUSS + "loads: []\n", 7, "already defined on line 6"),
        (TRUSS + "Loads: []\n", 7, "already defined on line 6"),
        (changed(TRUSS, units="{force: tonnes}"), 7, "N, kN, MN, lb or kip"),
        (changed(TRUSS, units="{force: mN}"), 7, "not a unit of force"),
        (changed(TRUSS, units="kN"), 7, "{force: kN, length: m}"),
        (changed(TRUSS, points="{A: [0, 0], B: [1,5, 2], C: [3, 0]}"), 3, "Write 1.5"),
        (changed(TRUSS, points="{A: [0,0], B: [1,5,2], C: [3,0]}"), 3, "3 coordinates"),
        (changed(TRUSS, points="{A: [0, 0], B: 2, C: [3, 0]}"), 3, "[x, y]"),
        (changed(TRUSS, points="{A: [0, 0], B: [0, 0 mm], C: [3, 0]}"), 3, "same place as A"),
        (changed(BEAM, points="{A: 0, B: 1,5, C: 8}"), 3, "decimal comma"),
        (changed(BEAM, points="{A: 0, B: [3, 1], C: 8}"), 3, "off the line"),
        (changed(BEAM, points="{A: 0, B: 3, C: 8, D_1: 9}"), 3, "letters and digits"),
        (changed(BEAM, members="[AB]"), 6, "no list of members"),
        (changed(TRUSS, members="[AB, AC, BC, BD]"), 4, 'no point "D"'),
        (changed(TRUSS, members="[AB, AC, BC, C-B]"), 4, "repeated"),
        (changed(TRUSS, members="[AB, AC, BC, BB]"), 4, "no length"),
        (changed(TRUSS, members="[ABC, AC]"), 4, "Write A-B, B-C"),
        (changed(PINNED, members="[ABCDB, DE]"), 4, "passes a point twice"),
        (changed(TRUSS, members="[AC]"), 6, "No member reaches B"),
        (changed(TRUSS, supports="{A: fixed}"), 5, "fixed support"),
        (changed(TRUSS, supports="{A: spring}"), 5, "pin, roller or fixed"),
        (changed(TRUSS, supports="{A: pin, a: roller}"), 5, "already has a support"),
        (changed(TRUSS, supports="{A: {type: pin, reaction: 30}}"), 5, "Only a roller"),
        (changed(TRUSS, loads=COUPLE), 6, "couple"),
        (changed(TRUSS, loads="[{from: A, to: C, intensity: 2}]"), 6, "only at its joints"),
        (changed(FRAME, loads=COUPLE), 7, "needs one member"),
        (changed(PINNED, loads=COUPLE), 6, "needs one member"),
        (changed(FRAME, supports="{C: fixed}"), 6, "needs one member"),
        (changed(PINNED, hinges="[B]"), 7, "Split the member"),
        (changed(FRAME, loads="[{from: B, to: C, intensity: 2}]"), 7, "per: projection"),
        (changed(FRAME, loads="[{from: A, to: C, intensity: 2}]"), 7, "No straight run"),
        (changed(FRAME, loads="[{from: A, to: B, intensity: 2, per: plan}]"), 7, "no projection"),
        (changed(BEAM, loads="[{from: A, to: C, intensty: 5}]"), 5, 'nearest is "intensity"'),
        (changed(BEAM, loads="[{from: A, to: 0, intensity: 5}]"), 5, "starts and ends"),
        (changed(BEAM, loads="[{from: A, to: C, intensity: [1, 2, 3]}]"), 5, "3 values"),
        (changed(BEAM, loads="[{from: A, to: C, intensity: 0-6}]"), 5, "Write [0, 6]"),
        (changed(BEAM, loads="[{at: B, force: 5, direction: pi/6}]"), 5, "radians"),
        (changed(BEAM, loads="[{at: B, force: 2k}]"), 5, '"k" is not'),
        (changed(BEAM, parameters="{P: 10-30}"), 6, "{from: 10, to: 30, step: 1}"),
        (changed(BEAM, points="{A: 0, B: 3, 0, C: 8}"), 3, "stands alone"),
        (changed(TRUSS, points="{A: (0; 0), B: (0; 2,5), C: (2; 0)}"), 3, "Write 2.5"),
        (changed(TRUSS, members="[AB AC, BC]"), 4, "commas"),
        (changed(BEAM, loads="[{at: B, force: 1,5}]"), 5, "decimal comma"),
        (changed(BEAM, loads="[{at: B, force: 5, direction: }]"), 5, "missing"),
        (changed(BEAM, loads="[{at: B, force: 5, direction: vertical}]"), 5, "down, up"),
        (changed(BEAM, loads="[{at: B, force: 5, direction: [0, 0]}]"), 5, "nowhere"),
        (changed(BEAM, loads="[{at: B, moment: 5}]"), 5, 'needs "direction"'),
        (changed(BEAM, loads="[{at: B, moment: 5, direction: up}]"), 5, "clockwise"),
        (changed(BEAM, loads="[{at: B, force: 5, moment: 5}]"), 5, "together"),
        (changed(BEAM, loads="[{at: B, force: 5, per: length}]"), 5, 'does not take "per"'),
        (changed(BEAM, loads="[{at: 9, force: 5}]"), 5, "off the beam"),
        (changed(BEAM, loads="[{at: Z, force: 5}]"), 5, 'no point "Z"'),
        (changed(BEAM, loads="[12 kN at B]"), 5, "{at: B, force: 12}"),
        (changed(BEAM, method="joints"), 6, "equilibrium or superposition"),
        (changed(BEAM, find="[AB]"), 6, "truss members"),
        (changed(TRUSS, members="[AB, AC]", find="[BC]"), 7, "no member B-C"),
        (changed(TRUSS, method="joints", section="[AB]"), 8, "method is joints"),
        (changed(TRUSS, remarks="{XY: text}"), 7, "cannot be attached"),
        (changed(TRUSS, conventions="{figures: 40}"), 7, "from 2 to 8"),
        (changed(BEAM, parameters="{a: b, b: a}"), 6, "depends on itself"),
        (changed(BEAM, parameters="{a: [4, 8]}"), 6, "range or a set of choices"),
        (changed(BEAM, parameters="{a: {from: 4, to: 8, step: 0}}"), 6, "never gets"),
        (changed(BEAM, parameters="{a: {from: 4 mm, to: 8 mm}}"), 6, "all three a unit"),
        (changed(BEAM, parameters="{a: {choices: [1,5, 2]}}"), 6, "decimal comma"),
        (changed(BEAM, parameters="{a: -1}", symbols="[a]"), 6, "positive"),
        ("assignment: One\nproblems: [a.yaml]", 2, "is an assignment"),
    ],
)
def test_one_fault_brings_one_message(text, line, words):
    fault = only_fault(text)
    assert fault.startswith(f"p.yaml, line {line}: ")
    assert words in fault


def test_every_fault_comes_at_once_and_none_brings_others():
    text = """\
kind: truss
titel: Roof
parameters: {L: 4 furlongs}
points:
  A: [0, 0]
  B: [L, 3]
  C: [8, 1:30]
members: [AB, BC, AC, CD]
supports: {A: pin, C: rolle}
loads:
  - {at: B, force: 5 kN/m}
  - {at: C, force: 5, direction: sideways}
"""
    assert [fault.line for fault in faults_of(text)] == [2, 3, 7, 8, 9, 11, 12]


def test_members_run_together_must_have_one_reading():
    points = "{1: [0, 0], 11: [0, 2], 12: [2, 0], 2: [2, 2]}"
    text = changed(TRUSS, points=points, members="[112]", supports="{}", loads="[]")
    assert "Write it with hyphens" in only_fault(text)
