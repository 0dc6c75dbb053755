"""Reading loads, and finding where on the structure each acts."""

import math
from dataclasses import replace
from itertools import chain, count
from string import ascii_uppercase

from sympy import Expr

from worked.exact.geometry import DOWN, Direction, Vec
from worked.exact.numbers import ZERO, approx, magnitude, tidy
from worked.problem.directions import direction_of, is_anticlockwise
from worked.problem.document import Text
from worked.problem.faults import AlreadyReported, Mistake, listed, quoted
from worked.problem.model import Couple, DistributedLoad, Load, PointLoad
from worked.problem.names import values_of
from worked.problem.schema import LoadEntry
from worked.problem.structure import Structure
from worked.problem.tokens import refuse_range
from worked.problem.units import FORCE, INTENSITY, LENGTH, MOMENT

_KEYS = {
    "force": ({"at"}, {"direction"}, "{at: B, force: 12}"),
    "moment": ({"at", "direction"}, set(), "{at: B, moment: 10, direction: clockwise}"),
    "intensity": ({"from", "to"}, {"direction", "per"}, "{from: A, to: C, intensity: 8}"),
}
_CLOSE = 1e-11


class LoadReader:
    def __init__(self, structure: Structure) -> None:
        self.structure, self.scope = structure, structure.scope
        self.points = dict(structure.points)
        """With the places on a beam that are given as distances, under passing names."""
        self.by_distance = {_distance_key(at.x): name for name, at in self.points.items()}

    def read_all(self, entries: list[LoadEntry]) -> list[Load]:
        loads: list[Load | None] = []
        for entry in entries:
            with self.structure.faults.at(entry):
                loads.append(self._read(entry))
        return [load for load in loads if load]

    def _read(self, entry: LoadEntry) -> Load | None:
        _check_keys(entry)
        if entry.intensity is not None:
            return self._distributed(entry)
        if entry.at is None or not (entry.force or entry.moment):
            raise AlreadyReported
        at, size = "", ZERO
        with self.structure.faults.at(entry):
            at = self._place(entry.at)
        with self.structure.faults.at(entry):
            size = self.scope.value(
                entry.force or entry.moment or "", FORCE if entry.force else MOMENT
            )
        negative = approx(size) < 0
        load: Load
        if entry.force:
            way = self._direction(entry)
            load = PointLoad(at, tidy(magnitude(size)), -way if negative else way)
        elif entry.direction is not None:
            load = Couple(at, tidy(magnitude(size)), is_anticlockwise(entry.direction) != negative)
            self.structure.need_one_member(at, "a couple")
        else:
            raise AlreadyReported
        return load if at and size != 0 else None

    def _direction(self, entry: LoadEntry) -> Direction:
        return DOWN if entry.direction is None else direction_of(entry.direction, self.scope)

    def _place(self, text: Text) -> str:
        names = self.structure.names
        named = text in names.declared or (text not in self.scope.names and names.find(text))
        unknown = text[:1].isalpha() and text.isalnum() and text not in self.scope.names
        if self.structure.kind != "beam" or named or unknown:
            return self.structure.reached(text)
        x = self.scope.value(text, LENGTH)
        if not self.structure.complete:
            raise AlreadyReported
        if _distance_key(x) not in self.by_distance:
            first, *_, last = self.structure.points
            if not self.points[first].floats[0] < approx(x) < self.points[last].floats[0]:
                cause = f"The distance {quoted(text)} is off the beam, from {first} to {last}."
                raise Mistake(cause, "Measure it from x = 0, or add a point there.", text)
            name = self.by_distance[_distance_key(x)] = f"x = {text}"
            self.points[name] = Vec(x, ZERO)
        return self.by_distance[_distance_key(x)]

    def _distributed(self, entry: LoadEntry) -> Load | None:
        if self.structure.kind == "truss":
            cause = "A truss is loaded only at its joints, so it cannot take a distributed load."
            raise Mistake(cause, "Share it between the joints, or make the kind pinned-frame.")
        if entry.start is None or entry.to is None or entry.intensity is None:
            raise AlreadyReported
        sizes: list[Expr] = []
        with self.structure.faults.at(entry):
            if len(texts := values_of(entry.intensity)) not in (1, 2):
                cause = f"The intensity has {len(texts)} values."
                raise Mistake(cause, "Give one, or [at from, at to], with decimal points.")
            refuse_range(texts[0], "Write [{}, {}] for a load that varies.")
            sizes = [self.scope.value(text, INTENSITY) for text in texts]
        way = self._direction(entry)
        a, b = self._place(entry.start), self._place(entry.to)
        if a == b:
            raise Mistake(f"The load starts and ends at {a}.", "Give it two different ends.")
        if not (self.structure.complete and a in self.points and b in self.points):
            raise AlreadyReported
        path = (a, b) if self.structure.kind == "beam" else self._run(a, b)
        self._check_spread(entry, a, b, way)
        if all(size == 0 for size in sizes):
            return None
        if all(approx(size) <= 0 for size in sizes):
            sizes, way = [tidy(-size) for size in sizes], -way
        return DistributedLoad(path, sizes[0], sizes[-1], way, entry.per or "length")

    def _slack(self, *names: str) -> float:
        return sum(math.hypot(*self.structure.rounding.get(name, (0, 0))) for name in names)

    def _offset(self, start: str, end: str) -> complex:
        return complex(*self.points[end].floats) - complex(*self.points[start].floats)

    def _run(self, a: str, b: str) -> tuple[str, ...]:
        """The points of a straight run of members from a to b."""
        span = self._offset(a, b)
        if not span:
            raise AlreadyReported
        paths: list[tuple[str, ...]] = [(a,)]
        seen = {a}
        for path in paths:
            reached = (self._offset(a, path[-1]) / span).real
            for name in self.structure.neighbours[path[-1]]:
                if name not in self.points:
                    raise AlreadyReported
                if name == b:
                    return (*path, b)
                at = self._offset(a, name) / span
                straight = abs(at.imag) <= _CLOSE + self._slack(a, b, name) / abs(span)
                if straight and reached < at.real < 1 and name not in seen:
                    seen.add(name)
                    paths.append((*path, name))
        cause = f"No straight run of members leads from {a} to {b}."
        raise Mistake(cause, "Give a load for each straight part.")

    def _check_spread(self, entry: LoadEntry, a: str, b: str, way: Direction) -> None:
        along = complex(*way.slope.floats)
        span = self._offset(a, b) / (along / abs(along))
        slack = _CLOSE * abs(span) + self._slack(a, b)
        if abs(span.real) > slack and "per" not in entry.lines:
            cause = f"The load is not square to {a}-{b}, so its intensity is ambiguous."
            cure = 'Add "per: length" (along the member) or "per: projection" (as on plan).'
            raise Mistake(cause, cure)
        if abs(span.imag) <= slack and entry.per == "projection":
            cause = f"The load acts along {a}-{b}, which has no projection square to it."
            raise Mistake(cause, 'Write "per: length", or check the direction.')

    def lay_along_beam(self, sets: list[list[Load]]) -> tuple[dict[str, Vec], list[list[Load]]]:
        """The beam's points, with a letter lent to each loaded place; and the loads on them."""
        used = {name for load in chain(*sets) for name in _places(load)}
        order = [n for n in self.points if n in used or n in self.structure.points]
        order.sort(key=lambda name: self.points[name].floats)
        taken = {name.upper() for name in self.structure.points} | set(self.scope.names)
        spare = (n for n in chain(ascii_uppercase, map("P{}".format, count(1))) if n not in taken)
        names = [name if name in self.structure.points else next(spare) for name in order]
        index = {name: position for position, name in enumerate(order)}

        def moved(load: Load) -> Load:
            if not isinstance(load, DistributedLoad):
                return replace(load, at=names[index[load.at]])
            i, j = index[load.path[0]], index[load.path[-1]]
            start, end = (load.start, load.end) if i < j else (load.end, load.start)
            return replace(load, path=tuple(names[min(i, j) : max(i, j) + 1]), start=start, end=end)

        points = {new: self.points[old] for new, old in zip(names, order, strict=True)}
        return points, [[moved(load) for load in loads] for loads in sets]


def _places(load: Load) -> tuple[str, ...]:
    return load.path if isinstance(load, DistributedLoad) else (load.at,)


def _distance_key(x: Expr) -> str:
    return f"{approx(x) + 0.0:.12e}"


def _check_keys(entry: LoadEntry) -> None:
    sizes = [key for key in _KEYS if key in entry.lines]
    if len(sizes) != 1:
        cause = (
            f"The load has {listed(sizes, 'and')} together." if sizes else "The load has no size."
        )
        raise Mistake(cause, "Give each load one of force, moment or intensity.")
    needed, optional, example = _KEYS[sizes[0]]
    if spare := sorted(set(entry.lines) - needed - optional - {sizes[0]}):
        cause = f'A load with "{sizes[0]}" does not take {listed(map(quoted, spare))}.'
        raise Mistake(cause, f"Write it as {example}.")
    if missing := sorted(needed - set(entry.lines)):
        cause = f'A load with "{sizes[0]}" needs {listed(map(quoted, missing), "and")}.'
        raise Mistake(cause, f"Write it as {example}.")
