"""Drawing values for symbols that the author gave none: generic, and fitting the structure."""

import math
import random
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice, pairwise, permutations

from sympy import Expr

from worked.exact.numbers import ZERO, approx
from worked.problem.arithmetic import Scope
from worked.problem.document import Items
from worked.problem.faults import AlreadyReported, Faults, Mistake
from worked.problem.names import Names, coordinates_of
from worked.problem.parameters import Parameters, Pick
from worked.problem.schema import LoadEntry, ProblemEntry
from worked.problem.units import LENGTH

# No two are in a simple ratio, nor is one the sum of others: nothing cancels by chance.
_SIZES = (2.317, 3.089, 2.741, 3.533, 1.949, 2.903, 3.271, 2.129, 3.719, 2.557, 1.787, 3.407)
_SPAN = 2.237
_ORDERS = 24
_TRIES = 400


def drawing_values(entry: ProblemEntry, pick: Pick) -> dict[str, float]:
    free = [str(name) for name in dict.fromkeys(entry.symbols) if name not in entry.parameters]
    if not free:
        return {}
    angles = _angles(entry, free)
    # A root such as sqrt(h^2 - a^2) can be read only when its letters are in the right order.
    for order in islice(permutations(free), _ORDERS):
        values = _first_values(order, angles)
        shape = _Shape(entry, Parameters(entry, Faults(""), pick, values).scope)
        if len(shape.points) == len(entry.points):
            break
    lengths = [name for name in free if name in shape.letters and name not in angles]
    best, least = values, (math.inf, 0.0)
    for candidate in _candidates(values, lengths, shape.scale):
        flaws = shape.flaws(candidate)
        if flaws < least:
            best, least = candidate, flaws
        if least <= (0, -1):
            break
    return best


def _first_values(names: Sequence[str], angles: list[str]) -> dict[str, float]:
    sizes = zip(names, _SIZES, strict=False)
    values = {name: round(size * _SPAN, 3) if name in ("L", "l") else size for name, size in sizes}
    return values | {name: 35.3 + 8.9 * (i % 5) + i / 7 for i, name in enumerate(angles)}


def _all_loads(entry: ProblemEntry) -> list[LoadEntry]:
    return entry.loads + [load for case in entry.cases.values() if case for load in case.loads]


def _angles(entry: ProblemEntry, names: list[str]) -> list[str]:
    loads = _all_loads(entry)
    lines = [load.direction for load in loads] + [s.reaction for s in entry.supports.values() if s]
    written = f"{list(entry.points.values())} {loads} {entry.parameters} {lines}"
    texts = re.findall(r"(?i)\b(?:sin|cos|tan) *(\([^()]*|\w+)", written)
    texts += [line for line in lines if line and not isinstance(line, Items)]
    used = set(re.findall(r"[^\W\d]\w*", " ".join(texts)))
    return [name for name in names if name in used]


def _candidates(
    values: dict[str, float], lengths: list[str], scale: float
) -> Iterator[dict[str, float]]:
    yield values | {name: float(f"{values[name] * scale:.4g}") for name in lengths}
    chance = random.Random(0)
    for attempt in range(_TRIES if lengths else 0):
        spread = 4 if attempt < _TRIES / 2 else 20
        factors = {name: scale * spread ** (2 * chance.random() - 1) for name in lengths}
        yield values | {name: float(f"{values[name] * factors[name]:.4g}") for name in lengths}


class _Shape:
    """The structure's coordinates in letters, and what must hold of them."""

    def __init__(self, entry: ProblemEntry, scope: Scope) -> None:
        self.points: dict[str, tuple[Expr, Expr]] = {}
        self.rising: list[tuple[Expr, Expr]] = []
        self.chains: list[tuple[str, ...]] = []
        self.places: list[Expr] = []
        names = Names(entry.points)
        for name, written in entry.points.items():
            with suppress(Mistake, AlreadyReported):
                x, *y = (scope.value(t, LENGTH) for t in coordinates_of(name, written, entry.kind))
                self.points[name] = x, y[0] if y else ZERO
        for member in entry.members:
            with suppress(Mistake):
                self.chains.append(names.chain(member))
        if entry.kind == "beam" and self.points:
            self._order_beam(entry, scope)
        values = self.places + [value for point in self.points.values() for value in point]
        self.letters = {letter.name for value in values for letter in value.free_symbols}
        numbers = [abs(approx(v.as_independent(*v.free_symbols, as_Add=True)[0])) for v in values]
        self.scale = max(numbers, default=0) / 6 or 1.0

    def _order_beam(self, entry: ProblemEntry, scope: Scope) -> None:
        xs = [x for x, _ in self.points.values()]
        self.rising += pairwise(xs)
        for load in _all_loads(entry):
            run = []
            for text in filter(None, (load.at, load.start, load.to)):
                with suppress(Mistake, AlreadyReported):
                    named = text in self.points
                    run.append(self.points[text][0] if named else scope.value(text, LENGTH))
            self.places += run
            self.rising += pairwise([xs[0], *run, xs[-1]])
        # Where the letters' being positive settles the order, no choice of values can alter it.
        self.rising = [(a, b) for a, b in self.rising if (b - a).is_positive is None]

    def flaws(self, values: Mapping[str, float]) -> tuple[float, float]:
        """How many things are out of order; then how crowded it is, −1 being roomy enough."""
        try:
            at = {n: (approx(x, values), approx(y, values)) for n, (x, y) in self.points.items()}
            wrong = sum(approx(a, values) >= approx(b, values) for a, b in self.rising)
            xs = [approx(x, values) for x in {*self.places, *(x for x, _ in self.points.values())}]
            ys = [approx(y, values) for y in {y for _, y in self.points.values()}]
        except (ValueError, ZeroDivisionError, OverflowError):
            return math.inf, 0.0
        for chain in self.chains:
            path = [at[name] for name in chain if name in at]
            wrong += sum(_doubles_back(*path[i : i + 3]) for i in range(len(path) - 2))
        gaps = [b - a for axis in (xs, ys) for a, b in pairwise(sorted(axis))]
        extent = max(max(axis) - min(axis) for axis in (xs, ys)) if gaps else 0
        room = min(gaps) / extent * 2 * max(len(xs), len(ys)) if extent else 0
        return wrong, -min(room, 1.0)


def _doubles_back(a: tuple[float, float], b: tuple[float, float], c: tuple[float, float]) -> bool:
    turn = (complex(*c) - complex(*b)) * (complex(*b) - complex(*a)).conjugate()
    return turn.real < 0 and abs(turn.imag) < -1e-9 * turn.real
