"""A pin-jointed frame: the force on each member at each of its pins."""

from worked.exact.geometry import ORIGIN, Direction, Vec
from worked.exact.numbers import magnitude
from worked.methods.apart import assembly_of, take_apart
from worked.methods.equations import as_sum, check, positive_first, side_of, tag
from worked.methods.planning import Planner
from worked.methods.results import bearing, result_line, result_of
from worked.methods.slopes import angle_value
from worked.methods.terms import live
from worked.methods.working import Working
from worked.statics.free_body import Action, FreeBody
from worked.statics.parts import Assembly, Part
from worked.trace.building import added, equals, whole
from worked.trace.expression import Group, Name, Node, Num, Power, Quotient, Root, Trig
from worked.trace.steps import Line, Listing, Phrase, phrase


def solve(working: Working) -> None:
    assembly = assembly_of(working)
    planner = take_apart(working, assembly)
    spare_check(working, planner)
    working.stage(phrase("title.resultants"))
    rows = [_force_on(working, assembly, part, pin) for part in assembly.parts for pin in part.pins]
    _resultants(working, assembly)
    working.stage(phrase("title.summary"))
    unit = "" if working.problem.letters else working.problem.units.force
    head = tuple(phrase(f"head.{key}", unit=unit) for key in ("on", "x", "y", "size", "angle"))
    supports = [
        (phrase("row.reaction", point=s.at), _reaction(working, s.at))
        for s in working.problem.supports
    ]
    table = tuple(_row(working, label, force) for label, force in (*supports, *filter(None, rows)))
    links = tuple(_link_row(working, part) for part in assembly.parts if part.two_force)
    working.add(Listing(head, (*links, *table), "lrrrr"))


def _link_row(working: Working, part: Part) -> tuple[object, ...]:
    key = f"force.{part.member.key}"
    result, value = result_of(working, key), working.known[key]
    size = Num(magnitude(value) if result.certain else value, "result")
    force = phrase("link.force", size=size, sense=result.sense if result.certain else "unsure")
    return phrase("row.link", member=part.label), "", "", force, ""


def spare_check(working: Working, planner: Planner) -> None:
    """By an equation that found nothing, of a body that has already been drawn."""
    options = [
        (source, equation)
        for source in planner.sources
        if source.body.stretches
        for equation in (source.body.forces("y"), source.body.forces("x"))
        if (source.body.name, tag(equation)) not in working.spent
        and not equation.unknowns(working.known)
        and len(live(working, equation.terms)) > 2
    ]
    if options:
        source, equation = options[0]
        if source is not planner.current:
            working.stage(phrase("title.check.body", title=source.title), level=2)
        check(working, source.body, equation)


def _net(working: Working, actions: list[Action]) -> Vec:
    force = ORIGIN
    for action in actions:
        if action.direction:
            force += action.direction.unit * working.known.get(action.key, action.size)
    return force


def _reaction(working: Working, point: str) -> Vec:
    return _net(working, [a for a in working.bodies.applied[point] if a.role == "reaction"])


def _force_on(
    working: Working, assembly: Assembly, part: Part, pin: str
) -> tuple[Phrase, Vec] | None:
    """Worked out on the sheet where it is a sum, or a link's force resolved; else only recorded."""
    actions = assembly.link(part).actions if part.two_force else assembly.on(part, pin)
    actions = [action for action in actions if action.point == pin and action.direction]
    force, stem = _net(working, actions), f"pin.{pin}.{part.member.key}"
    plain = all(a.direction and not a.direction.is_sloping for a in actions)
    roles = {action.role for action in actions}
    if (
        not part.two_force
        and (len(roles) > 1 or not plain or len(actions) > 2)
        and roles != {"reaction"}
    ):
        if "reaction" in roles:
            working.naming.crowded_pins.add(pin)
        body, lines = FreeBody("", tuple(actions)), []
        for equation in (body.forces("x"), body.forces("y")):
            key = f"{stem}.{equation.kind}"
            terms = side_of(working, live(working, equation.terms), working.sense(key))
            working.learn(key, getattr(force, equation.kind))
            total = (
                positive_first(terms) if working.conventions.inspection else as_sum(working, terms)
            )
            lines.append(result_line(working, key, total))
        opening = phrase("on.member", member=part.label, pin=pin)
        working.step("components", opening, *lines, finds=(f"{stem}.x", f"{stem}.y"))
    working.known |= {f"{stem}.x": force.x, f"{stem}.y": force.y}
    if part.two_force or roles == {"reaction"}:
        return None
    return phrase("row.pin", member=part.label, pin=pin), force


def _resultants(working: Working, assembly: Assembly) -> None:
    """Size and angle of each reaction and pin force that has two components."""
    for support in working.problem.supports:
        along_link = len(assembly.at[support.at]) == 1 and assembly.at[support.at][0].two_force
        if support.kind != "roller" and not along_link:
            opening = phrase("resultant.reaction", point=support.at)
            _resultant(
                working,
                opening,
                Name("R", support.at),
                _reaction(working, support.at),
                f"reaction.{support.at}.size",
            )
    for pin in assembly.at:
        parts = assembly.bending_at(pin)
        for part in parts[:1] if assembly.is_plain(pin) else parts:
            actions, stem = assembly.on(part, pin), f"pin.{pin}.{part.member.key}"
            if len(actions) > 1 and any(action.role != "reaction" for action in actions):
                force = Vec(working.known[f"{stem}.x"], working.known[f"{stem}.y"])
                name = Name("R", pin if assembly.is_plain(pin) else f"{pin},{part.label}")
                _resultant(
                    working,
                    phrase("resultant.pin", member=part.label, pin=pin),
                    name,
                    force,
                    f"{stem}.size",
                )


def _resultant(working: Working, opening: Phrase, name: Name, force: Vec, key: str) -> None:
    if force.x == 0 or force.y == 0:
        return
    x, y = (Num(magnitude(part)) for part in (force.x, force.y))
    two = whole(2)
    squares = added((1, Power(part, two)) for part in (x, y))
    size = Num(force.length, "result", working.problem.units.force)
    angle = _angle(force)
    lines = [Line(equals(name, Root(squares), size), "result")]
    if angle is not None:
        ratio = Group(Quotient(y, x, inline=not working.problem.letters))
        tail = phrase("bearing", way=bearing(force), size=size, angle=angle)
        lines.append(
            Line(
                equals(Name("θ"), Trig("atan", ratio), angle),
                tail=tail,
                after=phrase("bearing.words", way=bearing(force)),
            )
        )
    working.step("resultant", opening, *lines, finds=(key,))


def _angle(force: Vec) -> Node | None:
    if force.x == 0 or force.y == 0 or (force.y / force.x).free_symbols:
        return None
    return Num(angle_value(Direction(force).incline), "angle", "°")


def _row(working: Working, label: Phrase, force: Vec) -> tuple[object, ...]:
    cells = []
    for part in (Vec(force.x, ORIGIN.y), Vec(ORIGIN.x, force.y)):
        value = part.x + part.y
        certain = working.is_certain(value)
        size = Num(magnitude(value) if certain else value, "result")
        positive = "right" if part.y == 0 else "up"
        cells.append(phrase("directed", size=size, way=bearing(part) if certain else positive))
    angle = _angle(force)
    slant = phrase("directed", size=angle, way=bearing(force)) if angle else ""
    return label, *cells, Num(force.length, "result"), slant
