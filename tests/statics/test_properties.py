"""What must hold of any beam or frame."""

import pytest
import sympy
from support.random_structures import problem_of, random_data
from support.solved import solved, values

import worked

CASES = [(kind, seed) for kind in ("beam", "frame") for seed in range(12)]


@pytest.mark.parametrize(("kind", "seed"), CASES)
def test_shear_is_the_slope_of_moment_and_both_meet_the_answers(kind, seed):
    data = worked.solve(problem_of(random_data(kind, seed))).to_json()
    for stretch in data["functions"]:
        s = sympy.Symbol(stretch["variable"])
        shear, moment, low, high = (
            sympy.sympify(stretch[k]) for k in ("shear", "moment", "from", "to")
        )
        for at in (low, (low + 2 * high) / 3):
            assert float((moment.diff(s) - shear).subs(s, at)) == pytest.approx(0, abs=1e-8)
        for point, at in zip(stretch["stretch"].split("-"), (low, high), strict=True):
            answer = data["answers"][f"moment.{stretch['stretch']}.{point}"]["value"]
            assert float(moment.subs(s, at)) == pytest.approx(answer, abs=1e-8)


def test_the_moment_is_zero_at_every_hinge():
    found = []
    for kind, seed in CASES:
        data = random_data(kind, seed)
        answers = values(worked.solve(problem_of(data)))
        ends = (key for key in answers if key.startswith("moment.") and key[-1] in data["hinges"])
        found += [answers[key] for key in ends]
    assert len(found) > 20 and set(found) == {0}


def _reflected(way):
    if isinstance(way, list):
        return [-way[0], way[1]]
    turned = {
        "left": "right",
        "right": "left",
        "clockwise": "anticlockwise",
        "anticlockwise": "clockwise",
    }
    return turned.get(way, way) if isinstance(way, str) else 180 - way


def _mirrored(data):
    return data | {
        "points": {
            n: [-p[0], p[1]] if isinstance(p, list) else 20 - p for n, p in data["points"].items()
        },
        "supports": {
            n: s | {"reaction": _reflected(s["reaction"])} if isinstance(s, dict) else s
            for n, s in data["supports"].items()
        },
        "loads": [
            load | {"direction": _reflected(load.get("direction", "down"))}
            for load in data["loads"]
        ],
    }


@pytest.mark.parametrize(("kind", "seed"), CASES)
def test_a_mirrored_problem_gives_mirrored_answers(kind, seed):
    data = random_data(kind, seed)
    plain, mirror = (values(worked.solve(problem_of(each))) for each in (data, _mirrored(data)))
    for key, value in plain.items():
        quantity, name, *end = key.split(".")
        if name in ("max", "min"):
            continue
        flips = quantity == "reaction" and end[0] in ("x", "m")
        if kind == "beam" and quantity != "reaction":
            # A beam is always walked from the left, so its stretches are written the other way.
            key, flips = f"{quantity}.{name[::-1]}.{end[0]}", quantity == "shear"
        elif quantity in ("shear", "moment"):
            flips = True
        assert mirror[key] == pytest.approx(-value if flips else value, abs=1e-9), key


def test_extremes_in_letters_hold_for_any_proportions():
    answers = solved(
        """
        kind: beam
        symbols: [P, Q, L]
        points: {A: 0, B: L, C: 2*L, D: 3*L}
        supports: {A: pin, D: roller}
        loads: [{at: B, force: P}, {at: C, force: Q}]
        """
    ).answers
    moment, place = (sympy.sympify(answers[key].exact) for key in ("moment.max", "moment.max.x"))
    for p, q, greatest, where in ((9, 3, 7, 1), (3, 12, 9, 2)):
        letters = {"P": p, sympy.Symbol("Q"): q, "L": 1}
        assert (moment.subs(letters), place.subs(letters)) == (greatest, where)


def test_a_peak_in_letters_may_leave_its_stretch():
    answers = solved(
        """
        kind: beam
        symbols: [w, P, L]
        points: {A: 0, B: L, C: 2*L}
        supports: {A: pin, C: roller}
        loads: [{from: A, to: B, intensity: w}, {at: B, force: P}]
        """
    ).answers
    moment = sympy.sympify(answers["moment.max"].exact)
    # V_A = 3wL/4 + P/2. The peak is V_A²/2w within AB if V_A < wL, and otherwise at B.
    assert moment.subs({"w": 8, "P": 2, "L": 1}) == sympy.Rational(49, 16)
    assert moment.subs({"w": 4, "P": 10, "L": 1}) == 6
