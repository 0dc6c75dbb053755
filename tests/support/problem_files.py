"""Small problem files to vary in tests."""

from dataclasses import replace

import pytest

from worked.errors import Refusal
from worked.problem.loading import parse_problem

TRUSS = """\
title: Bracket
kind: truss
points: {A: [0, 0], B: [0, 2], C: [2, 0]}
members: [AB, AC, BC]
supports: {A: pin, C: roller}
loads: [{at: B, force: 18}]
"""
BEAM = """\
title: Span
kind: beam
points: {A: 0, B: 3, C: 8}
supports: {A: pin, C: roller}
loads: [{at: B, force: 12}]
"""
FRAME = """\
title: Portal
kind: frame
points: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}
members: [ABC, CDE]
hinges: [C]
supports: {A: pin, E: pin}
loads: [{at: B, force: 12}]
"""


def changed(text, **values):
    """With these top-level keys given new values in place, added at the end, or (None) removed."""
    lines = dict(line.split(": ", 1) for line in text.splitlines()) | values
    return "".join(f"{key}: {value}\n" for key, value in lines.items() if value is not None)


def problem(text, **values):
    return parse_problem(changed(text, **values))


def meaning(source):
    return replace(parse_problem(source), lines={})


def faults_of(source):
    with pytest.raises(Refusal) as caught:
        parse_problem(source, "p.yaml")
    assert all(f.file == "p.yaml" and f.line and f.cause and f.cure for f in caught.value.faults)
    return caught.value.faults


def only_fault(source):
    (fault,) = faults_of(source)
    return str(fault)
