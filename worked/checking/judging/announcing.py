"""Claims that only announce what comes next, such as "Ma = 0" before a moment equation."""

from collections.abc import Sequence

from worked.checking.judging.functions import is_variable
from worked.checking.judging.student import Context
from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import Measured, Symbol, bare_number, is_zero
from worked.checking.reading.headings import Heading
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
    if name.may_be("shear", "moment") and not any(m.place or m.detail for m in name.mentions):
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
    return not is_true or any(each.may_name("reaction", "force") for each in later)


def positions_first(claims: tuple[Claim, ...]) -> tuple[Claim, ...]:
    """In "M = 63 kNm at x = 2", x is needed first."""
    if len(claims) != 2 or claims[0].may_name("position"):
        return claims
    name, value = claims[1].sides[0], claims[1].sides[-1]
    is_position = isinstance(name, Symbol) and is_variable(name) and bare_number(value)
    return claims[::-1] if is_position else claims
