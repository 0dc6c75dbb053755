"""A slice of the benchmark in benchmarks/checking_accuracy.py."""

import pytest

from benchmarks.workings.trial import KINDS, trial


@pytest.fixture(scope="module")
def trials():
    return [trial(seed) for seed in range(6 * len(KINDS))]


def test_no_right_line_is_blamed_or_unread(trials):
    assert [row for each in trials for row in each.false_accusations + each.unread] == []


def test_the_first_wrong_line_is_found_and_its_cause_named(trials):
    planted = [each for each in trials if each.student.mistake]
    assert {each.student.mistake for each in planted} == set(KINDS)
    assert sum(each.found for each in planted) >= 0.98 * len(planted)
    assert sum(each.named for each in planted) >= 0.9 * len(planted)
