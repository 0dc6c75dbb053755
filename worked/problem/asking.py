"""Reading what a problem asks for, and what its author says about it."""

import re
from collections.abc import Mapping

from worked.exact.numbers import approx, exact_text
from worked.problem.document import Items, Text
from worked.problem.faults import AlreadyReported, Mistake, listed, quoted
from worked.problem.model import Member, Method
from worked.problem.quantities import Quantity
from worked.problem.structure import Structure
from worked.problem.tokens import ANSWER_KEY

_METHODS: dict[str | None, tuple[Method, ...]] = {
    "truss": ("joints", "sections"),
    "beam": ("equilibrium", "superposition"),
}


def method_of(structure: Structure) -> Method:
    entry, faults = structure.entry, structure.faults
    allowed = _METHODS.get(entry.kind, ("equilibrium",))
    if entry.kind and entry.method and entry.method not in allowed:
        cause = f'The method "{entry.method}" is not for a {entry.kind}.'
        faults.add(entry.lines["method"], cause, f"Use {listed(allowed)}.")
    if entry.section and entry.method == "joints":
        cause = "A section is given, but the method is joints."
        faults.add(entry.lines["section"], cause, "Remove one of the two.")
    if entry.functions and entry.kind in ("truss", "pinned-frame"):
        cause = f"A {entry.kind} has no shear and moment functions to print."
        faults.add(entry.lines["functions"], cause, 'Remove "functions".')
    return entry.chosen_method


def members_named(structure: Structure, key: str) -> tuple[Member, ...]:
    """The truss members listed under "find" or "section"."""
    entry, faults = structure.entry, structure.faults
    written = [] if key == "find" and entry.finds_all else getattr(entry, key)
    if written and entry.kind not in ("truss", None):
        cause = f'"{key}" names truss members, and this is a {entry.kind}.'
        faults.add(entry.lines[key], cause, "Remove it: everything is found.")
        return ()
    by_points = _by_points(structure) if written else {}
    found = []
    for text in written:
        with faults.at(text):
            found.append(_member(structure, by_points, text))
    return tuple(dict.fromkeys(found))


def _by_points(structure: Structure) -> dict[tuple[str, ...], Member]:
    return {m.points[::way]: m for m in structure.members for way in (1, -1)}


def _member(
    structure: Structure, by_points: Mapping[tuple[str, ...], Member], written: Text | Items
) -> Member:
    points = structure.names.chain(written)
    if points in by_points:
        return by_points[points]
    if not structure.complete:
        raise AlreadyReported
    others = (member.key for member in structure.members if points[0] in member.points)
    cure = f"Name one that is listed under members, such as {listed(others)}."
    raise Mistake(f"There is no member {'-'.join(points)}.", cure, written)


def remarks_of(structure: Structure) -> dict[str, Text]:
    """By step number or answer key; a member's name stands for its force."""
    remarks = {}
    for key, remark in structure.entry.remarks.items():
        with structure.faults.at(key):
            name = _remark_key(structure, key)
            if name in remarks:
                raise Mistake(f"There is already a remark on {name}.", "Join the two.")
            if remark:
                remarks[name] = remark
    return remarks


def _remark_key(structure: Structure, key: Text) -> str:
    if step := re.fullmatch(r"(?i)(?:step *)?([0-9]{1,6})", key):
        return str(int(step[1]))
    if re.fullmatch(ANSWER_KEY, key) and not key.startswith("force."):
        return str(key)
    try:
        name = Text(key.removeprefix("force."))
        return f"force.{_member(structure, _by_points(structure), name).key}"
    except Mistake:
        cure = "Use a step's number (3), a member (AB) or an answer (reaction.A.y)."
        raise Mistake(f"A remark cannot be attached to {quoted(key)}.", cure) from None


def with_values(prose: str | None, drawn: Mapping[str, Quantity], letters: set[str]) -> str:
    """{P} becomes the value of parameter P, in the problem's units."""

    def shown(found: re.Match[str]) -> str:
        name = found[1]
        if name in letters or name not in drawn:
            return name if name in letters else found[0]
        value = drawn[name].value
        if value.free_symbols:
            return exact_text(value).replace("*", "")
        short = value.is_Rational and (value * 10**6).is_Integer
        size = approx(value) if short else float(f"{approx(value):.4g}")
        return f"{size:.12g}".replace("-", "−")

    return re.sub(r"\{(\w+)\}", shown, str(prose or ""))
