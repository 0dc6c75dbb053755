"""Gives a step's operands as many figures as it takes for each line to be true as printed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from sympy import Expr

from worked.exact.numbers import approx
from worked.sheets.rounding import Rounder
from worked.trace.carried import with_carried
from worked.trace.evaluation import NotArithmetic, worth
from worked.trace.expression import Chain, Name, Node, Num, Sum, walk

_MOST_EXTRA = 7
_OPERANDS = ("value", "given", "ratio", "angle")


@dataclass(frozen=True)
class _Link:
    """Two neighbouring sides of a line."""

    before: Node
    after: Node
    in_a_letter: bool
    """Whether it ends in a carried letter, which then stands on both sides."""


def fitted(rounder: Rounder, lines: Sequence[Node]) -> Rounder:
    """With the fewest extra figures that will do."""
    links = list(_links(lines))

    def will_do(extra: dict[str, int]) -> bool:
        trial = replace(rounder, extra=extra)
        return all(_agree(trial, link) for link in links)

    if all(_agree(rounder, link) for link in links):
        return rounder
    extra = next(filter(will_do, _attempts()), None)
    if extra is None:
        return rounder
    for role in _OPERANDS:
        while extra[role] and will_do(extra | {role: extra[role] - 1}):
            extra[role] -= 1
    return replace(rounder, extra=extra)


def _attempts() -> Iterator[dict[str, int]]:
    """An angle is quoted in many steps, so it is left alone if a little else will do."""
    for more in (1, 2):
        yield dict.fromkeys(_OPERANDS, more) | {"angle": 0}
    for subtotal in range(_MOST_EXTRA):
        for more in range(subtotal, subtotal + _MOST_EXTRA):
            yield dict.fromkeys(_OPERANDS, more) | {"subtotal": subtotal}


def _links(lines: Sequence[Node]) -> Iterator[_Link]:
    for line in lines:
        if isinstance(line, Chain) and line.relation == "=":
            for before, after in pairwise(line.sides):
                spelt = with_carried(after)
                yield _Link(with_carried(before), spelt, spelt != after)


def _agree(rounder: Rounder, link: _Link) -> bool:
    """To one in the last place: of the names in them, or else of the number that they give."""
    try:
        gap = _gap(rounder, link)
        if gap == 0:
            return True
        slack = 2 * _place_of_zero(rounder, link) if link.in_a_letter else 0.0
        for name in dict.fromkeys(leaf for leaf in _leaves(link) if isinstance(leaf, Name)):
            slack += abs(_gap(rounder, link, name) - gap)
            if abs(gap) <= 0.999 * slack:
                return True
    except NotArithmetic:
        return True
    except (ZeroDivisionError, ValueError):
        return False
    slack = slack or _last_place(rounder, link.after) or _last_place(rounder, link.before)
    return abs(gap) <= 0.999 * (slack or _place_of_zero(rounder, link))


def _leaves(link: _Link) -> Iterator[Node]:
    yield from walk(link.before)
    yield from walk(link.after)


def _gap(rounder: Rounder, link: _Link, nudged: Name | None = None) -> float:
    """What a calculator makes of the difference, with one name a last place higher."""

    def read(leaf: Num | Name, value: Expr) -> float:
        if not value.is_number:
            raise NotArithmetic
        if isinstance(leaf, Name):
            figures = rounder.figures(value, "result")
            return figures.value + figures.place * (leaf == nudged)
        return approx(value) if rounder.is_exact(leaf) else rounder.figures(value, leaf.role).value

    a, b = worth(link.before, read), worth(link.after, read)
    return 0.0 if abs(a - b) <= 1e-12 * max(abs(a), abs(b)) else a - b


def _last_place(rounder: Rounder, side: Node) -> float:
    """Of a side that is only a number, or numbers to be added."""
    numbers = [term for _, term in side.terms] if isinstance(side, Sum) else [side]
    places = [rounder.figures(n.value, n.role).place for n in numbers if isinstance(n, Num)]
    return max(places) if len(places) == len(numbers) else 0.0


def _place_of_zero(rounder: Rounder, link: _Link) -> float:
    """A zero has no figures of its own, so it borrows those of the numbers that make it."""
    numbers = (n for n in _leaves(link) if isinstance(n, Num) and n.role not in ("ratio", "angle"))
    places = (rounder.figures(n.value, "result").place for n in numbers if n.value.is_number)
    return max(places, default=0.0) / 2
