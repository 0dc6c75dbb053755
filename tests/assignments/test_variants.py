import hashlib
import json

import pytest
from support.problem_files import BEAM, TRUSS, changed

from worked.assignments.variants import Variants, variant
from worked.errors import Refusal
from worked.problem.loading import ProblemFile

VARIED = changed(
    BEAM,
    parameters="{P: {from: 10, to: 30, step: 2}, a: {choices: [2, 3, 5]}}",
    points="{A: 0, B: a, C: 8}",
    loads="[{at: B, force: P}]",
)


def numbers(text, students=range(40), seed=0):
    variants = Variants(ProblemFile.parse(text))
    return [variants.problem(variants.draw_for(str(s), seed)).parameters for s in students]


def test_the_draw_is_the_documented_hash():
    """Were this to change, papers already handed out would no longer match their key."""

    def index(name, count):
        text = f'["7", "s042", "beam", ["A", "B", "C"], "{name}", 0]'
        return int(hashlib.sha256(text.encode()).hexdigest(), 16) % count

    expected = {"P": 10 + 2 * index("P", 11), "a": (2, 3, 5)[index("a", 3)]}
    assert numbers(VARIED, ["s042"], seed=7) == [expected]


def test_numbers_do_not_depend_on_wording_place_or_the_case_of_an_id(tmp_path):
    (tmp_path / "renamed.yaml").write_text(changed(VARIED, title="Reworded") + "# Note\n")
    for student in ("ab1", "ab2", "ab3"):
        drawn = variant(tmp_path / "renamed.yaml", f" {student.upper()}", "0").parameters
        assert [drawn] == numbers(VARIED, [student])


def test_seed_and_student_matter_and_every_value_is_reached():
    drawn = numbers(VARIED, range(100))
    assert {d["P"] for d in drawn} == set(range(10, 31, 2))
    assert {d["a"] for d in drawn} == {2, 3, 5}
    assert numbers(VARIED, seed=1) != drawn[:40]


def test_a_range_may_depend_on_another_parameter():
    text = changed(VARIED, parameters="{a: {from: 1, to: P/4}, P: {choices: [8, 28]}}")
    drawn = numbers(text)
    assert all(1 <= d["a"] <= d["P"] / 4 for d in drawn)
    assert max(d["a"] for d in drawn) > 4


@pytest.mark.parametrize(
    ("condition", "meant"),
    [
        ("P > 5*a", lambda p, a: p > 5 * a),
        ("12 ≤ P < 20 and a != 3", lambda p, a: 12 <= p < 20 and a != 3),
        ("a = 2 or a = 5 and P > 20", lambda p, a: a == 2 or (a == 5 and p > 20)),
        ("reaction.C.y > 8000 N", lambda p, a: p * a / 8 > 8),
        ("abs(shear.A-B.A) - 10 < 0", lambda p, a: p * (8 - a) / 8 < 10),
    ],
)
def test_a_draw_is_repeated_only_when_it_fails_a_condition(condition, meant):
    kept = numbers(changed(VARIED, require=json.dumps([condition], ensure_ascii=False)))
    assert all(meant(d["P"], d["a"]) for d in kept)
    for free, held in zip(numbers(VARIED), kept, strict=True):
        assert (free == held) == bool(meant(free["P"], free["a"]))


def test_an_unstable_draw_is_drawn_again():
    text = changed(
        TRUSS,
        parameters="{h: {choices: [0, 2]}}",
        points="{A: [0, 0], B: [1, h], C: [2, 0]}",
        require="[force.BA < 0]",
    )
    assert {d["h"] for d in numbers(text)} == {2}


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"require": "[P > 12, P > 99]"}, 'line 7: No variant .* "P > 99"'),
        ({"require": "[reaction.A.y < 0]"}, "No variant"),
        ({"require": "[reaction.A.z < 0]"}, "no answer"),
        ({"require": "[P + 1]"}, "not a condition"),
        ({"require": "[Q > 1]"}, '"Q" is not'),
        ({"supports": "{A: pin}"}, "unstable"),
    ],
)
def test_when_no_draw_will_do(values, words):
    with pytest.raises(Refusal, match=words):
        numbers(changed(VARIED, **values))
