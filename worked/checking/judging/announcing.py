"""Claims that only announce what comes next, such as "Ma = 0" before a moment equation."""

from collections.abc import Sequence
from dataclasses import replace

from worked.checking.judging.functions import is_variable
from worked.checking.judging.student import Context
from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import (
    Formula,
    Measured,
    Symbol,
    bare_number,
    is_zero,
    symbols_in,
)
from worked.checking.reading.headings import Heading
from worked.checking.reading.lines import Reading
from worked.checking.truth.facts import Facts

_SUMS = {"fx": "x", "fh": "x", "H": "x", "fy": "y", "fv": "y"}


def as_heading(
    claim: Claim, later: Sequence[Claim], facts: Facts, context: Context
) -> Heading | None:
    """`later` holds the next claim, if there is one."""
    name, zero = claim.sides[0], claim.sides[-1]
    if len(claim.sides) != 2 or not isinstance(name, Symbol) or bare_number(name.argument):
        return None
    if not is_zero(zero) or isinstance(zero, Measured):
        return None
    if name.key in _SUMS and (claim.introduces or name.text[0] not in facts.structure.supports):
        return Heading(axis=_SUMS[name.key])
    if _is_unplaced(name):
        solving = name.may_be("moment") and any(each.may_name("position") for each in later)
        return Heading(topic="contraflexure" if solving else "")
    about = name.moment_point if " " not in name.text else ""
    if about and _announces_moments(claim, about, later, facts, context):
        return Heading(axis="m", about=about, topic="equilibrium")
    return None


def _announces_moments(
    claim: Claim, about: str, later: Sequence[Claim], facts: Facts, context: Context
) -> bool:
    """Or else it says that the bending moment there is zero."""
    if claim.introduces and later:
        return True
    if context.topic in ("moment", "peak") or any(each.may_name("moment") for each in later):
        return False
    is_true = any(q.family == "moment" and not q.value for q in facts.structure.at.get(about, ()))
    leads = not claim.reasoned and any(each.may_name("reaction", "force") for each in later)
    return leads or not is_true


def positions_first(reading: Reading) -> list[Claim]:
    """The claims, with any x that only says where the others hold marked so, and put first."""
    places = [claim for claim in reading.claims if _gives_x(claim)]
    rest = [claim for claim in reading.claims if claim not in places]
    if len(places) == len(rest) > 1 and all(_is_unplaced(claim.sides[0]) for claim in rest):
        pairs = (sorted(pair, key=reading.claims.index) for pair in zip(places, rest, strict=True))
        return [c for pair in pairs for c in positions_first(replace(reading, claims=tuple(pair)))]
    if len(places) != 1 or any(claim.may_name("position") for claim in rest):
        return [replace(claim, locates=False) for claim in reading.claims]
    # In "V = 0 at x = 3.4" and "the peak is at x = 3.4", x is itself the finding.
    leads = reading.claims[0] is places[0] or _reports_a_moment(reading, places[0], rest)
    values = [c for c in rest if _is_unplaced(c.sides[0]) and (leads or not is_zero(c.sides[-1]))]
    found = reading.heading.topic in ("peak", "contraflexure")
    locates = bool(values) or (places[0].locates and not rest and not found)
    return [replace(places[0], locates=locates), *(replace(claim, locates=False) for claim in rest)]


def _reports_a_moment(reading: Reading, place: Claim, rest: Sequence[Claim]) -> bool:
    """ "M = 0 at x = 8", with a whole number, reports a support or a hinge and finds no root."""
    number = bare_number(place.sides[-1])
    whole = bool(number and number[1].last_place >= 1) and not place.rough
    of_moment = all(claim.may_name("moment") for claim in rest)
    return whole and of_moment and reading.heading.topic != "contraflexure"


def _gives_x(claim: Claim) -> bool:
    name = claim.sides[0]
    is_x = isinstance(name, Symbol) and is_variable(name) and len(claim.sides) == 2
    if not is_x or not (place := claim.sides[-1]):
        return False
    in_letters = not any(symbol.mentions or is_variable(symbol) for symbol in symbols_in(place))
    return bool(bare_number(place)) or (claim.locates and in_letters)


def _is_unplaced(name: Formula | None) -> bool:
    """A bare M or V."""
    internal = isinstance(name, Symbol) and name.may_be("shear", "moment")
    return (
        isinstance(name, Symbol)
        and internal
        and not any(m.place or m.detail for m in name.mentions)
    )
