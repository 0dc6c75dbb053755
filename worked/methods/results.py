"""How a found value is stated: its name, its size, and which way it acts."""

from typing import NamedTuple

from sympy import Expr

from worked.exact.geometry import RIGHT, UP, Direction, Vec
from worked.exact.numbers import sign
from worked.methods.slopes import slope_of
from worked.methods.working import Working
from worked.problem.model import label_of
from worked.statics.free_body import Action
from worked.trace.expression import Chain, Node, Num
from worked.trace.lettered import is_surd
from worked.trace.steps import Line, Result


def bearing(way: Vec) -> str:
    """ "up", "left", "down-right"; empty for no force."""
    vertical = ("", "up", "down")[sign(way.y)]
    horizontal = ("", "right", "left")[sign(way.x)]
    return "-".join(filter(None, (vertical, horizontal)))


def acts(direction: Direction | None, way: int) -> str:
    """The way that a force, or else an anticlockwise couple, points when it has this sign."""
    if direction is None:
        return "anticlockwise" if way > 0 else "clockwise"
    return bearing(direction.slope if way > 0 else -direction.slope)


def state_of(value: Expr) -> str:
    return ("", "tension", "compression")[sign(value)]


class Seen(NamedTuple):
    """A pin force as it acts on the member in hand, which is named by its key."""

    action: Action
    member: str


def result_of(working: Working, key: str, seen: Seen | None = None) -> Result:
    value, assumed = working.known[key], working.sense(key)
    certain = working.is_certain(value)
    way = sign(value) if certain else assumed
    name, unit = working.name(key), working.unit(key)
    if key.startswith("force."):
        sense = ("", "tension", "compression")[way]
        asked = not working.asked or key in working.asked
        return Result("member", name, assumed * value, unit, sense, certain, name.sub, asked)
    direction = seen.action.direction if seen else _positive(working, key)
    sense = acts(direction, way) if way else ""
    angle = slope_of(direction).angle if direction and direction.is_sloping else None
    angle = None if direction and direction.slope.x.free_symbols else angle
    # A pin force points opposite ways on the two bodies that it joins, so say which is meant.
    member = seen.member if seen else key.split(".")[2] if key.startswith("pin.") else ""
    owner = label_of(tuple(dict.fromkeys(member.split("-")))) if member else ""
    asked = working.problem.kind != "truss" and not key.startswith("end.")
    return Result("force", name, assumed * value, unit, sense, certain, owner, asked, angle)


def _positive(working: Working, key: str) -> Direction | None:
    if key.endswith(".r"):
        return working.naming.supports[key.split(".")[1]].line
    return {"x": RIGHT, "y": UP}.get(key[-1])


def result_line(
    working: Working, key: str, *sides: Node, seen: Seen | None = None, signed: bool = True
) -> Line:
    """name = sides… = its value."""
    conventions = working.conventions
    value = working.sense(key) * working.known[key]
    name, unit = working.name(key), working.unit(key)
    if working.carrying:
        return Line(Chain((name, *sides, Num(value, "result"))), "result")
    plus = conventions.results != "sentence" and not conventions.inspection
    plus = plus and signed and not key.startswith("end.")
    exact = conventions.results == "margin" and is_surd(value, 1)
    last = Num(value, "exact" if exact else "result", unit, signed=plus)
    return Line(Chain((name, *sides, last)), "result", result=result_of(working, key, seen))
