"""Past each limit, a clear refusal, in a process whose memory and time are capped."""

import json
import subprocess
import sys

import pytest
from support.problem_files import BEAM, TRUSS, changed

from worked.authoring.starting import new_text
from worked.problem import limits
from worked.problem.loading import parse_problem

CAPPED = """
import json, resource, sys
from worked.errors import Refusal
from worked.problem.loading import parse_problem

if sys.platform == "linux":
    resource.setrlimit(resource.RLIMIT_AS, (600 * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
said = {}
for name, text in json.load(sys.stdin).items():
    try:
        said[name] = repr(parse_problem(text))
    except Refusal as refusal:
        said[name] = str(refusal)
json.dump(said, sys.stdout)
"""


def force(text, **values):
    return changed(BEAM, loads=f"[{{at: B, force: {text}}}]", **values)


def many(form, count):
    return ", ".join(form.format(n) for n in range(count + 1))


LAUGHS = "a0: &a0 [x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12)
)
CHAINED = "{p0: 1.0000001, " + ", ".join(f"p{n + 1}: p{n}*p{n}" for n in range(60)) + "}"
PAST = {
    "size": BEAM + "#" * limits.FILE_BYTES,
    "nesting": changed(BEAM, tags="[" * 100_000),
    "aliases": changed(BEAM, tags=f"[&a x, {many('*a', limits.ALIASES)}]"),
    "expansion": LAUGHS,
    "points": changed(BEAM, points=f"{{{many('P{0}: {0}', limits.POINTS)}}}"),
    "members": changed(TRUSS, members=f"[{many('AB', limits.MEMBERS)}]"),
    "loads": changed(BEAM, loads=f"[{many('{{at: B, force: 1}}', limits.LOADS)}]"),
    "cases": changed(BEAM, cases=f"{{{many('c{}: []', limits.CASES)}}}"),
    "symbols": changed(BEAM, symbols=f"[{many('s{}', limits.SYMBOLS)}]"),
    "parameters": changed(BEAM, parameters=f"{{{many('p{}: 1', limits.PARAMETERS)}}}"),
    "title": changed(BEAM, title="a " * limits.PROSE_LENGTH),
    "spaces": changed(BEAM, title=("a" + " " * 9_000) * 200),
    "tower": force("9^9^9^9"),
    "powers": force("((9^15)^15)^15"),
    "exponent": force("1e999999999"),
    "tiny": force("1e-30"),
    "digits": force("1", parameters=CHAINED),
    "length": force("+".join("1" * 1000)),
    "brackets": force("(" * 150 + "1" + ")" * 150),
    "letter power": force("(a+b)^20", symbols="[a, b]"),
    "terms": force("((a+b+c+d+f)^4)^4", symbols="[a, b, c, d, f]"),
}


@pytest.fixture(scope="module")
def refusals():
    pytest.importorskip("resource")
    run = subprocess.run(
        [sys.executable, "-c", CAPPED], input=json.dumps(PAST), capture_output=True, text=True
    )
    assert run.returncode == 0, run.stderr[-2000:]
    return json.loads(run.stdout)


@pytest.mark.parametrize("name", PAST)
def test_past_a_limit(refusals, name):
    assert "past the limit" in refusals[name]
    assert len(refusals[name]) < 400


def test_a_truss_of_four_thousand_members_loads():
    assert len(parse_problem(new_text("warren", "Long", None, None, 1000)).members) == 3999
