"""The standard trusses, on a span and a depth of one."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from worked.problem.faults import Mistake

Place = tuple[Fraction, Fraction]
Bar = tuple[Place, Place]


@dataclass(frozen=True)
class Layout:
    bars: list[Bar]
    loaded: list[Place]


def _at(x: Fraction | int, of: int, y: Fraction | int = 0) -> Place:
    return Fraction(x) / of, Fraction(y)


def _need(enough: bool, what: str) -> None:
    if not enough:
        raise Mistake(f"This truss needs {what}.", "Change --bays.")


def _chords(bays: int) -> tuple[list[Place], list[Place], list[Bar]]:
    """Two level chords and sloping end posts. The top chord's ends are the supports."""
    low = [_at(i, bays) for i in range(bays + 1)]
    high = [low[0], *(_at(i, bays, 1) for i in range(1, bays)), low[-1]]
    return low, high, [*pairwise(low), *pairwise(high)]


def _braced(bays: int, falling_inwards: bool) -> Layout:
    _need(bays >= 2, "at least 2 bays")
    low, high, bars = _chords(bays)
    bars += [(low[i], high[i]) for i in range(1, bays)]
    for i in range(1, bays - 1):
        falling = (2 * i < bays) == falling_inwards
        bars.append((high[i], low[i + 1]) if falling else (low[i], high[i + 1]))
    return Layout(bars, low[1:-1])


def warren(bays: int) -> Layout:
    low = [_at(i, bays) for i in range(bays + 1)]
    high = [_at(2 * i + 1, 2 * bays, 1) for i in range(bays)]
    web = [(low[i + side], high[i]) for i in range(bays) for side in (0, 1)]
    return Layout([*pairwise(low), *pairwise(high), *web], low[1:-1] or high)


def k_truss(bays: int) -> Layout:
    _need(bays >= 4 and bays % 2 == 0, "an even number of bays, at least 4")
    low, high, bars = _chords(bays)
    for i in range(1, bays):
        middle, inner = _at(i, bays, Fraction(1, 2)), i + 1 if 2 * i < bays else i - 1
        if 2 * i == bays:
            bars.append((low[i], high[i]))
        else:
            bars += [(middle, end) for end in (low[i], high[i], low[inner], high[inner])]
    return Layout(bars, low[1:-1])


def fink(bays: int) -> Layout:
    """A pitched roof, whose bays are counted along the rafters; its tie is divided in thirds."""
    _need(bays in (4, 8), "4 bays, or 8 for the compound kind")
    eave, ridge, foot = _at(0, 1), _at(1, 2, 1), _at(1, 3)
    rafter = [_at(i, bays, Fraction(2 * i, bays)) for i in range(bays // 2 + 1)]
    half = [*pairwise(rafter), (rafter[bays // 4], foot)]
    if bays == 4:
        half += [(eave, foot), (foot, ridge)]
    else:
        lower, upper = _at(1, 6), _at(5, 12, Fraction(1, 2))
        half += pairwise((eave, lower, foot, upper, ridge))
        half += pairwise((rafter[1], lower, rafter[2], upper, rafter[3]))
    bars = [*half, *((_mirrored(a), _mirrored(b)) for a, b in half), (foot, _mirrored(foot))]
    return Layout(bars, sorted({*rafter[1:], *map(_mirrored, rafter[1:])}))


def _mirrored(place: Place) -> Place:
    return 1 - place[0], place[1]


STANDARD: dict[str, Callable[[int], Layout]] = {
    "pratt": lambda bays: _braced(bays, falling_inwards=True),
    "howe": lambda bays: _braced(bays, falling_inwards=False),
    "warren": warren,
    "fink": fink,
    "k": k_truss,
}
