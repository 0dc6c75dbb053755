"""One term of an equation of equilibrium, written as the conventions have it."""

import math
from collections.abc import Iterable

from sympy import Expr, Rational

from worked.exact.numbers import ONE, approx, magnitude, sign
from worked.methods.slopes import angle_value, slope_of
from worked.methods.working import Working
from worked.statics.free_body import Action, Term
from worked.trace.building import HALF, Signed, bracketed, given, joined, measured, signed, times
from worked.trace.expression import Group, Name, Node, Num, Quotient, Trig
from worked.trace.lettered import is_neat, is_surd


def live(working: Working, terms: Iterable[Term]) -> list[Term]:
    """Without those known to be zero."""
    return [term for term in terms if working.known.get(term.action.key) != 0]


def value_of(working: Working, term: Term) -> Expr:
    """Of a term whose size is known."""
    size = term.action.size
    return term.factor * (working.known[term.action.key] if size is None else size)


def written(working: Working, term: Term, letters: bool = False) -> Signed:
    """With right, up and anticlockwise positive. `letters` keeps the names of what is known."""
    style = working.conventions.products
    turning = term.arm is not None or term.part == "couple"
    units = style == "units" or (style == "spelt" and turning)
    units = units and not working.problem.letters and not working.carrying
    ratio = _ratio(working, term, letters)
    keep_sign = style == "units" and (ratio is not None or term.arm is not None)
    way, size = _size(working, term.action, letters, units, keep_sign)
    way *= sign(term.factor) or 1
    length = working.problem.units.length if units else ""
    arm = None if term.arm is None else measured(magnitude(term.arm), length)
    if style == "units":
        return way, _side_by_side(size, ratio, arm)
    if style == "bracketed" and arm is not None and (ratio is not None or len(size) > 1):
        return way, joined(bracketed(*size, *filter(None, [ratio])), Group(arm))
    if style == "spelt" and isinstance(size[0], Name) and isinstance(ratio, Trig):
        size, ratio = [joined(size[0], ratio)], None
    return way, bracketed(*size, *filter(None, [ratio, arm]))


def _side_by_side(size: list[Node], ratio: Node | None, arm: Node | None) -> Node:
    if len(size) == 1 and ratio is None and arm is None:
        return size[0]
    factors: list[Node] = [
        f if isinstance(f, Name | Group) or f is _ONE_HALF else Group(f) for f in size
    ]
    if isinstance(size[0], Num) and size[0].value.is_Symbol:
        factors[0] = size[0]
    if isinstance(ratio, Quotient):
        factors.insert(0, ratio)
    elif ratio is not None:
        factors.append(ratio)
    if arm is None:
        return joined(*factors)
    if ratio is not None and (isinstance(ratio, Trig) or isinstance(size[0], Name)):
        factors = [Group(joined(*factors), square=not isinstance(size[0], Name))]
    return joined(*factors, Group(arm))


_ONE_HALF = Num(Rational(1, 2), "exact")


def half(working: Working) -> Node:
    plain = working.conventions.products != "units" and not working.problem.letters
    return HALF if plain else _ONE_HALF


def _size(
    working: Working, action: Action, letters: bool, units: bool, keep_sign: bool
) -> tuple[int, list[Node]]:
    measures = working.problem.units
    unit = (measures.force if action.direction else measures.moment) if units else ""
    if action.size is not None:
        return 1, load_factors(working, action, units) or [given(action.size, unit)]
    key = action.key
    if key not in working.known or letters:
        return working.sense(key), [working.name(key)]
    value = working.known[key]
    as_assumed = (keep_sign and key in working.fresh) or not (
        working.carrying or working.is_certain(value)
    )
    way = working.sense(key) if as_assumed else sign(value) or 1
    exact = working.conventions.products == "units" and key in working.fresh and is_surd(value, 1)
    return way, [Num(way * value, "exact" if exact else "value", unit)]


def load_factors(working: Working, action: Action, units: bool) -> list[Node]:
    """Intensity × length, or ½ × length × height, until the resultant has been worked out."""
    if action.block is None or action in working.summed:
        return []
    measures = working.problem.units
    height = measured(action.block.height, measures.intensity if units else "")
    extent = measured(action.block.piece.extent, measures.length if units else "")
    return [half(working), extent, height] if action.block.triangular else [height, extent]


def by_fractions(working: Working, action: Action) -> bool:
    """A load or a roller that was given by its slope is worked by it in every style."""
    return working.conventions.slopes == "fractions" or action.role in ("load", "reaction")


def _ratio(working: Working, term: Term, letters: bool) -> Node | None:
    direction, share = term.action.direction, magnitude(term.share)
    if direction is None or share == ONE:
        return None
    conventions, axis = working.conventions, term.part
    fractions = (
        by_fractions(working, term.action)
        if term.line is None
        else conventions.slopes == "fractions"
    )
    if axis != "along":
        factor = slope_of(term.line or direction).factor(axis, fractions)
    elif share.free_symbols:
        return Num(share, "exact")
    else:
        between = math.degrees(math.acos(min(1.0, approx(share))))
        factor = Trig("cos", Num(angle_value(between), "angle", "°"))
    # The spelt form lists its sines and cosines once, then substitutes their values.
    listed = term.action.role == "member" and term.arm is None and axis != "along" and not term.line
    if (
        conventions.products == "spelt"
        and isinstance(factor, Trig)
        and listed
        and not letters
        and share.is_number
    ):
        return ratio_value(working, share)
    return factor


def ratio_value(working: Working, value: Expr) -> Num:
    return Num(value, "exact" if working.problem.letters and is_neat(value) else "ratio")


def unbracketed(node: Node) -> Node:
    return node.of if isinstance(node, Group) else node


def product(working: Working, *factors: Node) -> Node:
    """Plain factors multiplied, in the convention's own way."""
    if working.conventions.products == "units" and len(factors) > 1:
        return _side_by_side(list(factors), None, None)
    nested = any(isinstance(factor, Group) for factor in factors)
    return Group(times(*factors), square=nested) if len(factors) > 1 else factors[0]


def amount(working: Working, value: Expr, unit: str) -> Signed:
    """A value already found, as a term."""
    shown = working.conventions.products == "units" and not working.problem.letters
    return signed(value, "value", unit if shown else "")
