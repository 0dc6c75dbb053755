"""The results of a truss or a pinned frame, gathered at the end."""

from dataclasses import replace

from worked.exact.numbers import magnitude
from worked.methods.results import result_of, state_of
from worked.methods.sketching import structure
from worked.methods.working import Working
from worked.problem.model import Member
from worked.trace.building import equals
from worked.trace.expression import Node, Num, Run, Words
from worked.trace.lettered import is_surd
from worked.trace.sketch import Bar
from worked.trace.steps import Listing, Picture, phrase

_ONE_COLUMN = 5


def member_table(working: Working, members: list[Member]) -> None:
    """Two abreast when there are many, to save a page."""
    rows: list[tuple[object, ...]] = []
    for member in members:
        value, result = (
            working.known[f"force.{member.key}"],
            result_of(working, f"force.{member.key}"),
        )
        size = magnitude(value) if result.certain else value
        force: Node = Num(size, "result")
        if is_surd(size) and not working.problem.letters:
            force = equals(Num(size, "exact"), force)
        rows.append(
            (
                member.label,
                force,
                phrase("state", sense=result.sense if result.certain else "unsure"),
            )
        )
    unit = "" if working.problem.letters else working.problem.units.force
    head = [phrase("head.member"), phrase("head.force", unit=unit), phrase("head.state")]
    align = "lrc"
    simple = len(working.problem.letters) <= 2
    abreast = 2 if len(rows) > _ONE_COLUMN and simple else 1
    depth = -(-len(rows) // abreast)
    rows += [("",) * len(head)] * (depth * abreast - len(rows))
    merged = tuple(sum(rows[index::depth], ()) for index in range(depth))
    working.add(Listing(tuple(head * abreast), merged, align * abreast))


def truss_summary(working: Working) -> None:
    problem = working.problem
    members = [m for m in problem.find or problem.members if f"force.{m.key}" in working.known]
    working.stage(phrase("title.summary"))
    shown = set(members)
    bars = tuple(_bar(working, member, member in shown) for member in problem.members)
    sketch = replace(structure(problem), bars=bars, dimension_unit=None)
    unit = "" if problem.letters else problem.units.force
    working.add(Picture(sketch, phrase("caption.members", unit=unit)))
    member_table(working, members)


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
