"""The reactions, from the whole structure and, where it has hinges, from one side of each."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from worked.exact.geometry import RIGHT, UP
from worked.exact.numbers import ZERO, equal, sign, tidy, total
from worked.methods.choosing import isolating, next_choice
from worked.methods.equations import (
    announce,
    check,
    positive_first,
    side_of,
    solve_for,
    statement,
)
from worked.methods.planning import Planner, Source, take
from worked.methods.results import result_line
from worked.methods.sketching import free_body
from worked.methods.terms import live, value_of
from worked.methods.working import Working
from worked.problem.model import label_of
from worked.statics.free_body import Action, FreeBody
from worked.statics.system import no_horizontal_force
from worked.trace.building import Signed, equals, times, whole
from worked.trace.expression import Chain, Group, Num, Quotient
from worked.trace.steps import Line, phrase


def reaction_keys(working: Working) -> list[str]:
    return [action.key for action in working.bodies.whole.actions if action.role == "reaction"]


def whole_source(working: Working) -> Source:
    return Source(working.bodies.whole, phrase("title.whole"))


def open_whole(working: Working) -> Source:
    """Starts the stage of the reactions, with the whole structure as its free body."""
    body = working.bodies.whole
    sideways = [term.action.key[-2:] for term in body.forces("x").terms]
    upright = sideways == [".x"] and working.problem.kind == "beam"
    level = upright or no_horizontal_force(working.problem)
    if level:
        working.known |= {key: ZERO for key in reaction_keys(working) if key.endswith(".x")}
    working.stage(phrase("title.reactions"), free_body(working, body))
    if level and not working.naming.suffix:
        working.say("no.horizontal")
    return whole_source(working)


def by_equilibrium(working: Working, source: Source, symmetric: bool = False) -> None:
    """All that the whole structure gives by itself."""
    body = source.body
    if symmetric:
        by_symmetry(working, body)
    elif working.conventions.inspection and (props := _two_props(working, body)):
        _about_both_supports(working, body, props)
    determinate = len(body.unknowns(working.known)) <= 3
    Planner(working, [source], source).exhaust(source, plain=not determinate)


def _two_props(working: Working, body: FreeBody) -> list[str]:
    """The vertical reactions, if they are two and nothing else unknown acts upwards."""
    keys = body.forces("y").unknowns(working.known)
    return keys if len(keys) == 2 and all(key.endswith(".y") for key in keys) else []


def by_symmetry(working: Working, body: FreeBody) -> None:
    equation, keys = body.forces("y"), _two_props(working, body)
    load = -equation.constant(working.known)
    if not keys or load == 0:
        return
    loads = [term for term in equation.terms if term.action.size is not None]
    way = sign(load) or 1
    numbers = positive_first(_gathered(side_of(working, loads, -way)))
    unit = working.problem.units.force
    for key in keys:
        working.learn(key, tidy(load / 2))
    working.spent.add((body.name, "y"))
    share = Quotient(Num(working.sense(keys[0]) * load, "subtotal"), whole(2), inline=True)
    line = result_line(working, keys[1], *([] if load.free_symbols else [share]))
    assert isinstance(line.maths, Chain) and line.result is not None
    summed = Line(equals(numbers, Num(way * load, "subtotal", unit)), lead=phrase("total.load"))
    both = equals(*map(working.name, keys))
    working.step(
        "symmetry",
        phrase("reactions.symmetric"),
        *([] if isinstance(numbers, Num) else [summed]),
        replace(
            line,
            maths=equals(working.name(keys[0]), *line.maths.sides),
            result=replace(line.result, name=both),
        ),
        finds=tuple(keys),
        body=body.name,
        equation="y",
    )


def _gathered(terms: list[Signed]) -> list[Signed]:
    """Three or more equal loads as one product."""
    gathered: list[Signed] = []
    for (way, node), count in Counter(terms).items():
        gathered += (
            [(way, Group(times(whole(count), node)))] if count > 2 else [(way, node)] * count
        )
    return gathered


def _about_both_supports(working: Working, body: FreeBody, keys: list[str]) -> None:
    """Each from moments about the other, so that vertical equilibrium is left as a check."""
    unknown = body.unknowns(working.known)
    choices = [isolating(working, body, key, unknown) for key in reversed(keys)]
    if not all(c and c.equation.kind == "moment" and not c.meeting for c in choices):
        return
    equation = body.forces("y")
    (line,) = statement(working, equation)
    assert isinstance(line.maths, Chain)
    ways = {working.sense(key) for key in keys}
    load = Num(-max(ways) * equation.constant(working.known), "result", working.unit(keys[0]))
    summed = Line(equals(*line.maths.sides, load))
    working.step("equation", announce(body, equation), summed, body=body.name, equation="y")
    for choice in filter(None, choices):
        solve_for(working, body, choice.equation, choice.key)
    terms = [term for term in live(working, equation.terms) if term.action.size is None]
    found = total(value_of(working, term) for term in terms)
    if len(terms) == 2 and equal(max(ways) * found, load.value):
        forms = (positive_first(side_of(working, terms, max(ways), f)) for f in (True, False))
        line = Line(equals(*forms, load), lead=phrase("check.lead"), tail=phrase("agrees"))
        working.step("check", line, body=body.name, equation="y")


def only(working: Working, keys: Collection[str]) -> None:
    """Just these reactions, each by an equation of its own where there is one."""
    body = working.bodies.whole
    while wanted := [key for key in keys if key not in working.known]:
        choice = next_choice(working, body, wanted)
        if choice is None or choice.meeting:
            choice = next_choice(working, body) or choice
        if choice is None:
            return
        take(working, body, choice)


def hinge_sides(working: Working) -> list[Source]:
    """Each side of each hinge of a structure with no closed loop, the simpler first."""
    sources = []
    for hinge in working.problem.hinges:
        neighbours = working.bodies.neighbours[hinge]
        for towards in neighbours if len(neighbours) > 1 else ():
            body = working.bodies.side(hinge, towards)
            if body is not None:
                sources.append(hinge_side(working, body, hinge))
    return sorted(sources, key=lambda s: (len(s.body.unknowns(working.known)), len(s.body.actions)))


def hinge_side(working: Working, body: FreeBody, hinge: str) -> Source:
    """The hinge's own force is drawn, though moments about the hinge never ask for it."""
    at, key = working.problem.points[hinge], "-".join(body.points)
    level = all(
        a.direction is None or a.direction.slope.x == 0 or a.size is None for a in body.actions
    )
    axes = {"y": UP} if level and working.problem.kind == "beam" else {"x": RIGHT, "y": UP}
    forces = [Action("pin", f"pin.{hinge}.{key}.{a}", at, hinge, way) for a, way in axes.items()]
    for action, axis in zip(forces, axes, strict=True):
        equation = body.forces("x" if axis == "x" else "y")
        working.truth[action.key] = -equation.constant(working.truth)
    ends = (
        label_of(body.points) if len(body.points) < 7 else f"{body.points[0]} to {body.points[-1]}"
    )
    title = phrase("title.hinge", part=ends, hinge=hinge)
    return Source(replace(body, actions=(*body.actions, *forces)), title, hinge)


def check_whole(working: Working) -> None:
    """By an equation of the whole structure that found nothing."""
    body, points = working.bodies.whole, working.problem.points
    centres = [support.at for support in working.problem.supports][::-1] + list(points)[:3]
    for name in centres:
        equation = body.moments(points[name], name)
        terms = live(working, equation.terms)
        spent = (body.name, f"moment:{name}") in working.spent
        if not spent and len(terms) > 1 and any(term.action.size is None for term in terms):
            check(working, body, equation)
            return
