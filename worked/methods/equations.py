"""An equation of equilibrium as a step: solved for its one unknown, or evaluated as a check."""

from dataclasses import replace

from sympy import Expr

from worked.exact.numbers import ONE, magnitude, sign, tidy, total
from worked.methods.results import Seen, acts, bearing, result_line
from worked.methods.terms import live, ratio_value, unbracketed, value_of, written
from worked.methods.working import RouteError, Working
from worked.statics.free_body import Equation, FreeBody, Term
from worked.trace.building import NOUGHT, Signed, added, equals, multiple, signed
from worked.trace.expression import Group, Name, Node, Num, Product, Quotient, Run, Sign
from worked.trace.steps import Line, Phrase, phrase

Item = Phrase | Line

_MOST_PRODUCTS = 8
_MOST_REASONS = 3


def solve_for(
    working: Working, body: FreeBody, equation: Equation, key: str, opening: Phrase | None = None
) -> None:
    items = lines_for(working, body, equation, key)
    working.step(
        "equilibrium",
        opening or announce(body, equation),
        *items,
        finds=(key,),
        body=body.name,
        equation=tag(equation),
    )


def lines_for(
    working: Working, body: FreeBody, equation: Equation, key: str, terse: bool = False
) -> list[Item]:
    """Finds the equation's one unknown. `terse` keeps to a sum, whatever the conventions."""
    value = tidy(-equation.constant(working.known) / equation.coefficients[key])
    action = next(term.action for term in equation.terms if term.action.key == key)
    on = body.name.removeprefix("member:")
    seen = Seen(action, on) if action.role == "pin" and on != body.name and not terse else None
    working.spent.add((body.name, tag(equation)))
    if working.conventions.inspection and not terse:
        return _by_sides(working, equation, key, value, seen)
    lines = summed(working, equation)
    working.learn(key, value)
    result = result_line(working, key, seen=seen)
    if len(live(working, equation.terms)) == 0 and magnitude(equation.coefficients[key]) == ONE:
        return [lines[0], replace(result, lead=lines[1].lead)]
    return [*lines, result]


def tag(equation: Equation) -> str:
    return f"moment:{equation.about}" if equation.kind == "moment" else equation.kind


def announce(body: FreeBody, equation: Equation, key: str = "equation") -> Phrase:
    kind, _, name = body.name.partition(":")
    at = name if kind in ("joint", "pin") else ""
    return phrase(key, kind=equation.kind, about=equation.about, body=kind, at=at)


def marker(working: Working, equation: Equation) -> Phrase:
    """+↑ ΣF_y = 0"""
    way: str
    if equation.kind == "moment":
        way, name = working.conventions.moments, Name("M", equation.about)
    elif equation.way is not None:
        way, name = bearing(equation.way.slope), Name("F")
    else:
        way, name = "right" if equation.kind == "x" else "up", Name("F", equation.kind)
    return phrase("marker", way=way, total=equals(Run((Sign("sum"), name)), NOUGHT))


def side_of(working: Working, terms: list[Term], way: int, letters: bool = False) -> list[Signed]:
    return [(way * s, node) for s, node in (written(working, term, letters) for term in terms)]


def as_sum(working: Working, terms: list[Signed]) -> Node:
    return added(terms, lead_plus=working.conventions.products == "bracketed")


def summed(working: Working, equation: Equation) -> list[Line]:
    """Σ = 0 in letters, for the record, and with what is known put in."""
    way = working.conventions.turn if equation.kind == "moment" else 1
    terms = live(working, equation.terms)
    letters, numbers = (
        equals(as_sum(working, side_of(working, terms, way, each)), NOUGHT)
        for each in (True, False)
    )
    return [Line(letters, "letters", printed=False), Line(numbers, lead=marker(working, equation))]


def positive_first(terms: list[Signed]) -> Node:
    node = added(sorted(terms, key=lambda term: -term[0]))
    return unbracketed(node)


def _by_sides(
    working: Working, equation: Equation, key: str, value: Expr, seen: Seen | None
) -> list[Item]:
    """The unknown's term on the left, and on the right what it has to balance."""
    terms = live(working, equation.terms)
    mine = [term for term in terms if term.action.key == key]
    others = [term for term in terms if term.action.key != key]
    factor = working.sense(key) * equation.coefficients[key]
    way, name = sign(factor), working.name(key)
    left = positive_first(side_of(working, mine, way, True))
    letters, numbers = (
        positive_first(side_of(working, others, -way, each)) for each in (True, False)
    )
    items: list[Item] = [*_reason(working, equation, mine[0], others, value)]
    products = _products(working, others, -way, numbers)
    working.learn(key, value)
    if not others:
        alone = [] if left == name else [Line(equals(left, NOUGHT), "letters")]
        return [*alone, result_line(working, key, seen=seen)]
    if left == name:
        return [*items, result_line(working, key, letters, numbers, *products, seen=seen)]
    turning = equation.kind == "moment"
    items.append(Line(equals(left, numbers if turning else letters), "letters"))
    if working.problem.letters:
        substituted = [] if turning else [Line(equals(left, numbers))]
        return [*items, *substituted, result_line(working, key, seen=seen)]
    size = Num(magnitude(factor), "given") if turning else ratio_value(working, magnitude(factor))
    scaled = name if size.value == ONE else Product((size, name))
    subtotal = Num(tidy(working.sense(key) * value * size.value), "subtotal")
    sides = [*([] if turning else [numbers]), *products]
    if size.value == ONE:
        return [*items, result_line(working, key, *sides, seen=seen)]
    if len(others) == 1 and isinstance(numbers, Num):
        subtotal = replace(numbers, unit="")
    else:
        items.append(Line(equals(scaled, *sides, subtotal), "reduced"))
    inline = not working.carrying
    return [*items, result_line(working, key, Quotient(subtotal, size, inline), seen=seen)]


def _products(working: Working, terms: list[Term], way: int, numbers: Node) -> list[Node]:
    """Each product worked out, where there are several to add."""
    multiplied = sum(isinstance(node, Group) for _, node in getattr(numbers, "terms", ()))
    if not 1 < multiplied <= len(terms) <= _MOST_PRODUCTS:
        return []
    return [positive_first([signed(tidy(way * value_of(working, term))) for term in terms])]


def _reason(
    working: Working, equation: Equation, mine: Term, others: list[Term], value: Expr
) -> list[Phrase]:
    """Which way the unknown is taken to act, and why."""
    action = mine.action
    if not others or working.carrying or action.role != "member":
        return []
    assumed = working.sense(action.key)
    label, way = working.name(action.key).sub, acts(action.direction, assumed)
    values = [value_of(working, term) for term in others]
    agreed = len({sign(v) for v in values}) == 1 and all(map(working.proportions.settle, values))
    if equation.kind not in ("x", "y") or not agreed or len(others) > _MOST_REASONS:
        return (
            []
            if value == 0
            else [
                phrase(
                    "assume",
                    member=label,
                    way=way,
                    first=working.is_certain(value) and working.once("assume"),
                )
            ]
        )
    rest = (("right", "left") if equation.kind == "x" else ("up", "down"))[sign(values[0]) < 0]
    causes = tuple(_cause(working, term) for term in others)
    return [phrase("inspect", member=label, way=way, causes=causes, rest=rest)]


def _cause(working: Working, term: Term) -> Phrase:
    action = term.action
    if action.size is None:
        return phrase("cause.force", name=working.name(action.key))
    return phrase("cause.load", size=Num(action.size, "given", working.problem.units.force))


def statement(working: Working, equation: Equation) -> list[Line]:
    """An equation with several unknowns, as the conventions write it."""
    if not working.conventions.inspection:
        return summed(working, equation)
    terms = live(working, equation.terms)
    unknown = [t for t in terms if t.action.size is None and t.action.key not in working.known]
    left = side_of(working, unknown, 1, True)
    way = 1 if any(s > 0 for s, _ in left) else -1
    rest = [term for term in terms if term not in unknown]
    first = positive_first([(way * s, node) for s, node in left])
    right = dict.fromkeys(
        positive_first(side_of(working, rest, -way, each)) for each in (True, False)
    )
    return [Line(equals(first, *right))]


def check(working: Working, body: FreeBody, equation: Equation) -> None:
    """Evaluates an equation that found nothing. The sheet is refused if it does not balance."""
    terms = live(working, equation.terms)
    way = working.conventions.turn if equation.kind == "moment" else 1
    values = [way * value_of(working, term) for term in terms]
    if total(values) != 0:
        raise RouteError(f"{body.name} does not balance")
    size = total(value for value in values if sign(value) > 0)
    units = working.problem.units
    unit = units.moment if equation.kind == "moment" else units.force
    done = phrase("checks")
    if working.conventions.inspection:
        lines = []
        for each in (1, -1):
            part = [t for t, v in zip(terms, values, strict=True) if (sign(v) or 1) == each]
            forms = (positive_first(side_of(working, part, way * each, f)) for f in (True, False))
            lead = phrase("check.side", way=_towards(working, equation, each))
            lines.append(Line(equals(*forms, Num(size, "result", unit)), lead=lead))
        items: list[Item] = [*lines, done]
    else:
        numbers = as_sum(working, side_of(working, terms, way))
        halves = [added([signed(size, "subtotal"), signed(-size, "subtotal")])]
        bare = all(isinstance(n, Num) for _, n in getattr(numbers, "terms", ()))
        maths = equals(numbers, *([] if bare else halves), NOUGHT)
        items = [Line(maths, lead=marker(working, equation), tail=done)]
    opening = announce(body, equation, "check")
    working.step("check", opening, *items, body=body.name, equation=tag(equation))


def _towards(working: Working, equation: Equation, way: int) -> str:
    if equation.kind == "moment":
        return "anticlockwise" if way * working.conventions.turn > 0 else "clockwise"
    return (("right", "left") if equation.kind == "x" else ("up", "down"))[way < 0]


def linear(working: Working, factors: dict[str, Expr]) -> list[Signed]:
    return [multiple(factor, working.name(key)) for key, factor in factors.items()]
