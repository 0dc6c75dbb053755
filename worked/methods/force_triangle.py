"""A joint with three forces, solved from a right-angled triangle like its slope triangle."""

from worked.exact.geometry import ORIGIN, Vec
from worked.exact.numbers import ONE, magnitude, sign, tidy
from worked.methods.equations import positive_first, side_of
from worked.methods.results import result_line
from worked.methods.slopes import slope_of
from worked.methods.terms import live
from worked.methods.working import Working
from worked.statics.free_body import Action, FreeBody
from worked.trace.building import equals
from worked.trace.expression import Node, Num, Quotient
from worked.trace.sketch import ForceTriangle
from worked.trace.steps import Line, phrase


def by_triangle(working: Working, body: FreeBody) -> bool:
    """Does nothing, and says so, unless the joint suits."""
    actions = [a for a in body.actions if working.known.get(a.key) != 0]
    unknown = [a for a in actions if a.size is None and a.key not in working.known]
    rest = [action for action in actions if action not in unknown]
    if len(unknown) != 2 or any(a.role != "member" for a in unknown) or not 0 < len(rest) <= 2:
        return False
    lines = [_line(action) for action in unknown]
    if len({_line(a) for a in rest}) > 1 or {*lines, _line(rest[0])} != {"x", "y", "sloping"}:
        return False
    sloping = [action for action in actions if _line(action) == "sloping"]
    sides = slope_of(sloping[0].direction).sides if sloping[0].direction else None
    net = ORIGIN
    for action in rest:
        assert action.direction is not None
        net += action.direction.unit * working.known.get(action.key, action.size)
    if (
        sides is None
        or len(sloping) > 1
        or net.is_zero
        or not working.proportions.settle(net.x + net.y)
    ):
        return False
    length = dict(zip(("x", "y", "sloping"), sides, strict=True))
    unit = "" if working.problem.letters else working.problem.units.force
    size = Num(magnitude(working.known.get(rest[0].key, rest[0].size)), "value", unit)
    items = []
    if len(rest) > 1:
        equation = body.forces("x" if net.y == 0 else "y")
        terms = [t for t in live(working, equation.terms) if t.action in rest]
        size = Num(net.length, "subtotal", unit)
        numbers = positive_first(side_of(working, terms, sign(net.x + net.y)))
        items.append(Line(equals(numbers, size), lead=phrase("net.force")))
    base = Num(length[_line(rest[0])], "exact")
    legs: list[tuple[Vec, Node, Node | None]] = [(net, size, base)]
    ratios: list[Node] = []
    first, second = (action.direction.unit for action in unknown if action.direction)
    for action, mine, other in ((unknown[0], first, second), (unknown[1], second, first)):
        value = tidy(-net.cross(other) / mine.cross(other))
        working.senses[action.key] = sign(value)
        working.learn(action.key, value)
        side = Num(length[_line(action)], "exact")
        legs.append((mine * value, working.name(action.key), side))
        ratios.append(_over(working.name(action.key), side))
    working.current.aside.append(ForceTriangle(tuple(legs)))
    working.spent |= {(body.name, "x"), (body.name, "y")}
    items.append(Line(equals(*ratios, _over(size, base)), lead=phrase("triangle")))
    items += [result_line(working, action.key, signed=False) for action in unknown]
    working.step("force-triangle", *items, finds=tuple(a.key for a in unknown), body=body.name)
    return True


def _over(force: Node, side: Num) -> Node:
    return force if side.value == ONE else Quotient(force, side)


def _line(action: Action) -> str:
    if action.direction is None or action.direction.is_sloping:
        return "sloping"
    return "x" if action.direction.slope.y == 0 else "y"
