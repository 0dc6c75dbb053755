"""Values of x at which a stretch's V(x) or M(x) is zero, but which lie outside that stretch."""

from dataclasses import dataclass

from worked.checking.judging.functions import ALONG, variables_in
from worked.checking.judging.link import Link, Option, Options
from worked.checking.truth.diagrams import Curve
from worked.checking.truth.facts import Facts

_MOST_STRETCHES = 20


@dataclass(frozen=True)
class SpareRoot:
    family: str
    curve: Curve
    distance: float

    @property
    def is_paired(self) -> bool:
        """The same equation has a root that is wanted, so that solving it gives both."""
        return bool(self.curve.zeros(self.family))

    @property
    def passes(self) -> str:
        return self.curve.start if self.distance < 0 else self.curve.end


def spare_root(link: Link, options: Options, facts: Facts, topic: str) -> SpareRoot | None:
    """One that makes the link true as its x, measured along the stretch or the whole run."""
    variables, structure = variables_in(link), facts.structure
    if len(variables) != 1 or not all(options[key] for key in link.symbols.keys() - variables):
        return None
    family = "moment" if topic == "contraflexure" else "shear"
    for curve in structure.diagrams.curves[:_MOST_STRETCHES]:
        for distance in curve.zeros_beyond(family):
            xs = [
                Option(ALONG, 1, (x := side * (distance - origin)), facts.floor * abs(x))
                for side in (1, -1)
                for origin in structure.origins(curve.index, side)
            ]
            if link.solutions({**options, variables[0]: xs}):
                return SpareRoot(family, curve, distance)
    return None
