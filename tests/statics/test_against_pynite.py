import pytest
from support.outside import Outside
from support.random_structures import MAKERS, problem_of, random_data

import worked


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("kind", MAKERS)
def test_random_structures_agree_with_an_outside_solver(kind, seed):
    data = random_data(kind, seed)
    answers = worked.solve(problem_of(data)).answers
    outside = Outside(data)
    expected = outside.answers()
    compared = [
        key
        for key in answers
        if not key.endswith(".size") and ".max" not in key and ".min" not in key
    ]
    scale = max(abs(answers[key].value) for key in compared)
    for key in compared:
        assert answers[key].value == pytest.approx(expected[key], abs=1e-5 * scale), key
    if "moment.max" in answers:
        greatest = max(answers["moment.max"].value, -answers["moment.min"].value)
        assert greatest == pytest.approx(outside.greatest_moment(), abs=1e-4 * scale)
