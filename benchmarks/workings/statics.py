"""The simulated student's statics. It shares no code with the product."""

import math
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Force:
    """A load, or an unknown if it has a name. With no `way`, an anticlockwise couple."""

    at: tuple[float, float]
    way: tuple[float, float] | None
    size: float = 0.0
    name: tuple[str, ...] = ()
    """("y", "A"), ("F", "A", "B"), ("M", "B"), ("V", "B", "right")."""
    block: tuple[float, float, int] | None = None
    """Intensity, length, and 0 if uniform or else ±1 for the way it deepens."""


@dataclass(frozen=True)
class Term:
    sign: int
    force: Force
    slope: tuple[float, float] | None = None
    """The run and rise of a sloping force."""
    function: str = ""
    arm: float | None = None
    in_radians: bool = False
    halved: bool = True
    by_length: bool = True


@dataclass
class Equation:
    """Terms that sum to zero, and give `finds`."""

    finds: tuple[str, ...]
    terms: list[Term]
    axis: str
    about: str = ""
    joint: str = ""
    centre: tuple[float, float] = (0.0, 0.0)


@dataclass
class Exercise:
    kind: str
    problem: dict
    equations: list[Equation] = field(default_factory=list)
    in_letters: bool = False


def _component(force: Force, axis: int, arm: float | None, turn: int) -> list[Term]:
    share = force.way[axis]
    if not share or arm == 0:
        return []
    sloping = all(force.way)
    slope = (abs(force.way[0]), abs(force.way[1])) if sloping else None
    sign = turn * (1 if share > 0 else -1) * (-1 if arm and arm < 0 else 1)
    return [Term(sign, force, slope, ("cos", "sin")[axis] * sloping, arm and abs(arm))]


def resolved(forces: list[Force], axis: str) -> list[Term]:
    return [term for f in forces if f.way for term in _component(f, axis == "y", None, 1)]


def moments(forces: list[Force], centre: tuple[float, float]) -> list[Term]:
    """Anticlockwise positive."""
    terms = []
    for force in forces:
        dx, dy = (round(force.at[n] - centre[n], 9) for n in (0, 1))
        if not force.way:
            size = abs(force.size)
            terms.append(Term(-1 if force.size < 0 else 1, Force(force.at, None, size, force.name)))
        elif abs(dx * force.way[1] - dy * force.way[0]) > 1e-9:
            terms += _component(force, 1, dx, 1) + _component(force, 0, dy, -1)
    return terms


def share(term: Term) -> float:
    if not term.slope:
        return 1.0
    return term.slope[term.function == "sin"] / math.hypot(*term.slope)


def exact_values(equations: list[Equation]) -> dict[tuple[str, ...], float]:
    known: dict[tuple[str, ...], float] = {}
    for equation in equations:
        own = rest = 0.0
        for term in equation.terms:
            factor = term.sign * share(term) * (term.arm or 1)
            if term.force.name == equation.finds:
                own += factor
            else:
                rest += factor * known.get(term.force.name, term.force.size)
        known[equation.finds] = round(-rest / own, 10)
    return known
