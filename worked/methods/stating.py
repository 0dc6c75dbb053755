"""States an internal force as a sum of terms, with its value."""

from sympy import Expr

from worked.exact.numbers import sign
from worked.methods.equations import as_sum
from worked.methods.terms import unbracketed
from worked.methods.working import Working
from worked.trace.building import Signed
from worked.trace.expression import Chain, Name, Node, Num
from worked.trace.steps import Line, Result


def unit_of(working: Working, quantity: str) -> str:
    units = working.problem.units
    return units.moment if quantity == "moment" else units.force


def convention(working: Working, quantity: str) -> int:
    """1 if the sheet's sign for this quantity is that of the answers."""
    return {"moment": working.conventions.bend, "axial": working.conventions.pull}.get(quantity, 1)


def named(quantity: str, sub: str) -> Name:
    return Name({"axial": "N", "shear": "V", "moment": "M"}[quantity], sub)


def on_frame(working: Working, quantity: str, sub: str) -> Name:
    """Shear is S where V is taken for vertical reactions, which stand in the same lines."""
    taken = quantity == "shear" and working.conventions.reactions == "V_A"
    return Name("S", sub) if taken else named(quantity, sub)


def sum_of(working: Working, terms: list[Signed]) -> Node:
    return unbracketed(as_sum(working, terms))


def valued(working: Working, quantity: str, value: Expr) -> Num:
    """A value with the answers' signs, as the sheet prints it."""
    plus = not working.conventions.inspection and not working.problem.letters
    return Num(convention(working, quantity) * value, "result", unit_of(working, quantity), plus)


def stated(
    working: Working,
    quantity: str,
    names: list[Name],
    terms: list[Signed],
    value: Expr,
    sense: tuple[str, str] | None = None,
    asked: bool = False,
) -> Line:
    """`terms` and `value` have the answers' signs. `sense` words positive and negative."""
    way = convention(working, quantity)
    total = [sum_of(working, [(way * s, node) for s, node in terms])] if terms else []
    last = valued(working, quantity, value)
    word = sense[sign(value) < 0] if sense and value != 0 and working.is_certain(value) else ""
    result = Result("internal", names[0], last.value, last.unit, word, asked=asked)
    return Line(Chain((*names, *total, last)), "result", result=result)


def answer_keys(working: Working, quantity: str, *ends: tuple[str, str]) -> tuple[str, ...]:
    """Of the stretch ends given as (point, towards), those that have a key."""
    keys = (
        f"{quantity}.{stretch}.{point}"
        for point, towards in ends
        for stretch in (f"{point}-{towards}", f"{towards}-{point}")
    )
    return tuple(key for key in keys if key in working.forces.answers)
