"""Distributed loads that carry straight on from one stretch to the next, as one load."""

import math
from dataclasses import replace

from worked.figures.plane import point, unit
from worked.figures.scene import Point
from worked.trace.sketch import Sketch, Spread


def whole_loads(sketch: Sketch) -> list[Spread]:
    at = {place.name: point(place.at) for place in sketch.places} if sketch.spreads else {}
    runs: list[Spread] = []
    for spread in (spread for spread in sketch.spreads if any(spread.intensities)):
        for i, run in enumerate(runs):
            if _carries_on(run, spread, at):
                intensities = run.intensities[0], spread.intensities[1]
                labels = run.labels[0], spread.labels[1]
                runs[i] = replace(run, end=spread.end, intensities=intensities, labels=labels)
                break
        else:
            runs.append(spread)
    return runs


def _carries_on(run: Spread, spread: Spread, at: dict[str, Point]) -> bool:
    if (run.end, run.direction, run.projected) != (
        spread.start,
        spread.direction,
        spread.projected,
    ):
        return False
    before, after = at[run.end] - at[run.start], at[spread.end] - at[spread.start]
    (w0, w1), (w2, w3) = run.intensities, spread.intensities
    return (
        abs(unit(before) - unit(after)) < 1e-3
        and math.isclose(w1, w2)
        and math.isclose((w1 - w0) * abs(after), (w3 - w2) * abs(before))
    )
