"""The forces in a truss, gathered at the end."""

from dataclasses import replace

import sympy
from sympy import Expr

from worked.exact.numbers import magnitude
from worked.methods.results import result_of, state_of
from worked.methods.sketching import structure
from worked.methods.working import Working
from worked.problem.model import Member
from worked.trace.expression import Group, Node, Num, Quotient, Run, Words
from worked.trace.lettered import is_surd
from worked.trace.sketch import Bar
from worked.trace.steps import Listing, Picture, phrase


def _member_table(working: Working, members: list[Member]) -> None:
    rows = []
    for member in members:
        key = f"force.{member.key}"
        value, result = working.known[key], result_of(working, key)
        size = magnitude(value) if result.certain else value
        exact = _surd(size) if is_surd(size) and not working.problem.letters else None
        force = phrase("force.cell", size=Num(size, "result"), exact=exact)
        state = phrase("state", sense=result.sense if result.certain else "unsure")
        rows.append((member.label, force, state))
    unit = "" if working.problem.letters else working.problem.units.force
    head = (phrase("head.member"), phrase("head.force", unit=unit), phrase("head.state"))
    working.add(Listing(head, tuple(rows), "lrc", narrow=len(working.problem.letters) <= 2))


def _surd(size: Expr) -> Node:
    """On one line, as a table's cell needs."""
    top, bottom = sympy.fraction(sympy.together(size))
    numerator: Node = Num(sympy.expand(top), "exact")
    if bottom == 1:
        return numerator
    return Quotient(Group(numerator) if size.is_Add else numerator, Num(bottom, "exact"), True)


def truss_summary(working: Working) -> None:
    problem = working.problem
    members = [m for m in problem.find or problem.members if f"force.{m.key}" in working.known]
    working.stage(phrase("title.summary"))
    shown = set(members)
    bars = tuple(_bar(working, member, member in shown) for member in problem.members)
    sketch = replace(structure(problem), bars=bars, dimension_unit=None)
    unit = "" if problem.letters else problem.units.force
    working.add(Picture(sketch, phrase("caption.members", unit=unit)))
    _member_table(working, members)


def _bar(working: Working, member: Member, shown: bool) -> Bar:
    a, b = member.points
    if not shown:
        return Bar(a, b)
    value = working.known[f"force.{member.key}"]
    if not working.is_certain(value):
        return Bar(a, b, label=Num(value, "result"))
    state = state_of(value)
    label: Node = Num(magnitude(value), "result")
    if not state:
        return Bar(a, b, label=label, state="zero")
    label = Run((label, Words(f" {state[0].upper()}")))
    return Bar(a, b, label=label, state="tension" if state == "tension" else "compression")
