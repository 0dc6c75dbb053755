"""V(x) and M(x): an expression is right if it is the true curve of some stretch, from some origin."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from worked.checking.judging.link import Choice, Link, Option, Options
from worked.checking.judging.meanings import Meanings
from worked.checking.reading.formula import Applied, Symbol, evaluate
from worked.checking.truth.diagrams import Curve
from worked.checking.truth.quantity import Quantity

_FAMILIES = {"shear": "shear", "moment": "moment", "force": "axial", "intensity": "intensity"}
_SHARES = (0.618, 0.137, 0.931, 0.414)
ALONG = Quantity("x", "x", "length", 1.0)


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
    return len(symbol.key) < 3 and any(mention.kind == "position" for mention in symbol.mentions)


def family_of(symbol: Symbol) -> str:
    """Of a name that may be a function of x; empty for any other."""
    of_x = isinstance(symbol.argument, Symbol) and is_variable(symbol.argument)
    if symbol.argument and not of_x:
        return ""
    for mention in symbol.mentions:
        usual = mention.kind in ("shear", "moment") or symbol.text[0] == "N" or of_x
        if mention.kind in _FAMILIES and usual and not mention.detail:
            if len(mention.place) != 1 or of_x:
                return _FAMILIES[mention.kind]
    return ""


@dataclass
class Function:
    """A link that holds a function's name."""

    link: Link
    symbol: Symbol
    meanings: Meanings

    @classmethod
    def within(cls, link: Link, meanings: Meanings) -> "Function | None":
        named = [symbol for symbol in link.symbols.values() if family_of(symbol)]
        if len(named) != 1 or not meanings.curves(()):
            return None
        varies = any(map(is_variable, link.symbols.values()))
        ranged = bool(meanings.context.span)
        return cls(link, named[0], meanings) if varies or ranged or named[0].argument else None

    @property
    def family(self) -> str:
        return family_of(self.symbol)

    def views(self) -> list[View]:
        """Those that the stated range and member allow."""
        member = next((m.place for m in self.symbol.mentions if len(m.place) > 1), ())
        curves = self.meanings.curves(member) or self.meanings.curves(())
        points = self.meanings.structure.points.values()
        views = []
        for side in (1, -1):
            for curve in curves:
                origins = [
                    s for at in [*points, (0.0, 0.0)] if (s := curve.distance_to(at)) is not None
                ]
                before = [
                    s for s in origins if (s <= 1e-9 if side > 0 else s >= curve.length - 1e-9)
                ]
                for origin in sorted(set(before), reverse=side < 0):
                    for reach in dict.fromkeys((1.0, abs(curve.way[0]) or 1.0)):
                        views.append(View(curve, origin, side / reach))
        return self._within_range(views) or views

    def _within_range(self, views: list[View]) -> list[View]:
        span, scope = self.meanings.context.span, self.link.scope({})
        try:
            low, high = sorted(evaluate(limit, scope)[0] for limit in span or ())
        except (KeyError, ValueError):
            return []
        slack = 0.02 * (high - low)
        ends = ((view, sorted(map(view.x_at, (0, view.curve.length)))) for view in views)
        return [
            view
            for view, (a, b) in ends
            if (a >= low - slack and b <= high + slack) or (a <= low + slack and b >= high - slack)
        ]

    def samples(self, view: View, sign: int) -> Iterator[Choice]:
        """The function's and x's values at a few places along a stretch."""
        family = family_of(self.symbol)
        dimension = {"moment": "moment", "intensity": "intensity"}.get(family, "force")
        unit = Quantity(family, family, dimension, 1.0)  # type: ignore[arg-type]
        variables = [key for key, symbol in self.link.symbols.items() if is_variable(symbol)]
        values = [view.curve.at(family, share * view.curve.length) for share in _SHARES]
        error = self.meanings.facts.floor * max(map(abs, values))
        for share, value in zip(_SHARES, values, strict=True):
            x = Option(ALONG, 1, view.x_at(share * view.curve.length))
            yield dict.fromkeys(variables, x) | {
                self.symbol.key: Option(unit, sign, sign * value, error)
            }

    def holds(self, link: Link, options: Options, signs: Sequence[int]) -> int | None:
        """The sign with which it is true, if any."""
        fixed = {key: options[key] for key in link.symbols if key in options}
        fixed |= {key: [Option(ALONG, 1, 0)] for key in next(self.samples(self.views()[0], 1))}
        if any(key not in fixed for key in link.symbols):
            return None
        for sign in signs:
            for choice in link.choices(fixed):
                for views in self._runs(link):
                    samples = (sample for view in views for sample in self.samples(view, sign))
                    if all(link.holds(choice | sample) for sample in samples):
                        return sign
        return None

    def _runs(self, link: Link) -> Iterator[list[View]]:
        """A stretch at a time; but Macaulay brackets speak for the whole beam at once."""
        if not any(isinstance(n, Applied) and n.function == "step" for n in link.nodes):
            yield from ([view] for view in self.views())
            return
        curves = self.meanings.curves(())
        for at, step in ((curves[0].origin, 1), (curves[-1].place(curves[-1].length), -1)):
            yield [View(curve, curve.distance_to(at) or 0.0, step) for curve in curves]


def is_identity(link: Link, options: Options, length: float) -> bool:
    """True for every x, as when an expression is tidied."""
    variables = [key for key, symbol in link.symbols.items() if is_variable(symbol)]
    fixed = {**options, **{key: [Option(ALONG, 1, 0)] for key in variables}}
    if not variables or any(not fixed.get(key) for key in link.symbols):
        return False
    samples = [dict.fromkeys(variables, Option(ALONG, 1, share * length)) for share in _SHARES]
    return any(all(link.holds(c | sample) for sample in samples) for c in link.choices(fixed))
