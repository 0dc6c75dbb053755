"""What the question asks for, and the working has not yet rightly found."""

import math
from collections.abc import Iterator

from worked.checking.judging.student import Student
from worked.checking.truth.facts import Facts
from worked.checking.truth.quantity import Quantity


def still_to_find(facts: Facts, student: Student) -> dict[str, str]:
    """In words, by key."""
    found = {key for key, stated in student.stated.items() if stated.given and not stated.origin}
    sizes = [
        abs(student.stated[key].values[0]) for key in found if key.startswith(("moment.", "name."))
    ]
    for bar in facts.structure.bars.values() if facts.problem.kind != "truss" else ():
        for end in (bar.member[0], bar.member[-1]):
            pin = f"pin.{end}.{'-'.join(bar.member)}"
            if f"{pin}.size" in found or {f"{pin}.x", f"{pin}.y"} <= found:
                found.add(bar.key)
    missing = {q.key: q.label for q in _asked(facts) if not found & _as_good_as(q, facts)}
    if facts.problem.kind in ("beam", "frame"):
        answers, number = facts.structure.forces.answers, facts.structure.number
        on_beam = facts.problem.kind == "beam"
        for key, side, word in (("moment.max", 1, "sagging"), ("moment.min", -1, "hogging")):
            peak = side * number(answers[key])
            if peak > 1e-9 and not any(
                math.isclose(student.drift.get(size, size), peak, rel_tol=2e-3) for size in sizes
            ):
                sense = word if on_beam else "positive" if side > 0 else "negative"
                missing[key] = f"the greatest {sense} moment"
    return missing


def _asked(facts: Facts) -> Iterator[Quantity]:
    problem, structure = facts.problem, facts.structure
    if problem.kind == "truss":
        members = problem.find or problem.members
        yield from (structure.bars[frozenset(member.points)] for member in members)
        return
    yield from structure.bars.values()
    linked = {point for ends in structure.bars for point in ends}
    pins = set()
    for quantity in structure.quantities.values():
        if not quantity.value or quantity.family not in ("x", "y", "couple"):
            continue
        kind, place = quantity.key.partition(".")[0], (quantity.point, quantity.family)
        settled = quantity.point in linked and len(structure.bodies.members_at[quantity.point]) == 1
        if kind == "reaction" and not settled:
            yield quantity
        elif (
            kind == "pin"
            and quantity.point not in (*linked, *structure.supports)
            and place not in pins
        ):
            pins.add(place)
            yield quantity


def _as_good_as(quantity: Quantity, facts: Facts) -> set[str]:
    """A resultant will do for its components."""
    keys = {quantity.key}
    if quantity.family in ("x", "y"):
        keys.add(f"{quantity.key[:-1]}size")
    return keys
