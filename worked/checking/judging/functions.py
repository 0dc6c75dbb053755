"""V(x) and M(x): an expression is right if it is the true curve of a stretch, from any origin."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from worked.checking.judging.link import Choice, Link, Option, Options
from worked.checking.judging.meanings import Meanings
from worked.checking.judging.sections import FAMILIES
from worked.checking.reading.formula import Applied, Symbol, evaluate, symbols_in
from worked.checking.reading.units import Dimension
from worked.checking.truth.diagrams import Curve
from worked.checking.truth.quantity import Quantity

ALONG = Quantity("x", "x", "length", 1.0)
CURVE = Quantity("function", "", "number", 1.0)
"""An untrue V(x) or M(x) of the student's."""
SHARES = (0.618, 0.137, 0.931, 0.414)
"""The places along a stretch at which curves are compared."""
_DIMENSIONS: dict[str, Dimension] = {"moment": "moment", "intensity": "intensity"}
_MOST_CHOICES = 8


@dataclass(frozen=True)
class View:
    """One stretch, with x measured from an origin on its line."""

    curve: Curve
    origin: float
    step: float
    """How far along the stretch one unit of x goes: −1 from the right, over 1 on plan."""

    def x_at(self, distance: float) -> float:
        return (distance - self.origin) / self.step


def is_variable(symbol: Symbol) -> bool:
    return len(symbol.key) < 3 and symbol.may_be("position")


def variables_in(link: Link) -> list[str]:
    return [key for key, symbol in link.symbols.items() if is_variable(symbol)]


def _kind_of(symbol: Symbol) -> str:
    """Of a name that may be a function of x; empty for any other."""
    of_x = isinstance(symbol.argument, Symbol) and is_variable(symbol.argument)
    if symbol.argument and not of_x:
        return ""
    kinds = {"shear", "moment", *["force"] * symbol.text.startswith("N"), *["intensity"] * of_x}
    fitting = (m for m in symbol.mentions if not m.detail and (of_x or len(m.place) != 1))
    return next((mention.kind for mention in fitting if mention.kind in kinds), "")


@dataclass
class Function:
    """A link that holds a function's name."""

    link: Link
    symbol: Symbol
    kind: str
    """A kind of mention; or "rise", for how much a load has grown along its stretch."""
    meanings: Meanings

    @classmethod
    def within(cls, link: Link, meanings: Meanings) -> "Function | None":
        if not meanings.sections.diagrams.curves:
            return None
        named = [symbol for symbol in link.symbols.values() if _kind_of(symbol)]
        varies = variables_in(link) or meanings.context.span or any(s.argument for s in named)
        return (
            cls(link, named[0], _kind_of(named[0]), meanings)
            if len(named) == 1 and varies
            else None
        )

    @cached_property
    def views(self) -> list[View]:
        """Those that the stated range and member allow, from the left first."""
        member = next((m.place for m in self.symbol.mentions if len(m.place) > 1), ())
        curves = self.meanings.sections.curves(member) or self.meanings.sections.curves()
        views = [
            View(curve, origin, side / share)
            for side in (1, -1)
            for curve in curves
            for origin in self.meanings.structure.origins(curve.index, side)
            for share in curve.shares
        ]
        return list(filter(self._is_in_range, views)) or views

    @cached_property
    def _range(self) -> list[float]:
        span, scope = self.meanings.context.span or (), self.link.scope({})
        known = all(symbol.key in scope.names for limit in span for symbol in symbols_in(limit))
        return sorted(evaluate(limit, scope)[0] for limit in span) if known else []

    def _is_in_range(self, view: View) -> bool:
        if not self._range:
            return True
        (low, high), (start, end) = self._range, sorted(map(view.x_at, (0, view.curve.length)))
        slack = 0.02 * (high - low)
        within = start >= low - slack and end <= high + slack
        return within or (start <= low + slack and end >= high - slack)

    def holds(self, options: Options) -> bool:
        placed = {key: [Option.of(ALONG)] for key in (self.symbol.key, *variables_in(self.link))}
        declared = self.meanings.student.declared.get(self.kind)
        return any(
            all(self.link.holds(choice | s) for view in run for s in self._samples(view, sign))
            for sign in ((declared,) if declared else (1, -1))
            for choice in islice(self.link.choices({**options, **placed}), _MOST_CHOICES)
            for run in self._runs()
        )

    def _runs(self) -> Iterator[list[View]]:
        """A stretch at a time; but Macaulay brackets speak for the whole beam at once."""
        if not any(isinstance(n, Applied) and n.function == "step" for n in self.link.nodes):
            yield from ([view] for view in self.views)
            return
        curves = self.meanings.sections.curves()
        for at, step in ((curves[0].origin, 1), (curves[-1].place(curves[-1].length), -1)):
            yield [View(curve, curve.distance_to(at) or 0.0, step) for curve in curves]

    def _samples(self, view: View, sign: int) -> Iterator[Choice]:
        """The function's and x's values at a few places along a stretch."""
        curve, family = view.curve, FAMILIES.get(self.kind, self.kind)
        quantity = Quantity("function", "", _DIMENSIONS.get(family, "force"), 1.0)
        error = self.meanings.facts.floor * curve.scale(family)
        for distance in (share * curve.length for share in SHARES):
            sample = dict.fromkeys(variables_in(self.link), Option(ALONG, 1, view.x_at(distance)))
            value = sign * curve.at(family, distance)
            yield sample | {self.symbol.key: Option(quantity, sign, value, error)}


def is_identity(link: Link, options: Options, length: float) -> bool:
    """True for every x, as when an expression is tidied."""
    variables = variables_in(link)
    if not variables:
        return False
    samples = [dict.fromkeys(variables, Option(ALONG, 1, share * length)) for share in SHARES]
    choices = link.choices({**options, **{key: [Option.of(ALONG)] for key in variables}})
    return any(all(link.holds(choice | sample) for sample in samples) for choice in choices)
