"""One diagram of an internal force, drawn on its members: shaded curves, signs and key values."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby, pairwise, product
from typing import NamedTuple

from worked.figures import pens
from worked.figures.canvas import Canvas, Layer
from worked.figures.lettering import LONGEST, Lettering, Text, words
from worked.figures.placing import Spot, Tag, around, beside, clear_of_line, place, standing_alone
from worked.figures.plane import RIGHT, cross, dot, straight, unit
from worked.figures.scene import Line, Point
from worked.figures.view import View
from worked.trace.sketch import Curve, Diagram

VALUE_SIZE = 8.5
_SAMPLES = 16


class Plot(NamedTuple):
    """A curve on the page. `t` runs from 0 at its start to 1 at its end."""

    curve: Curve
    a: Point
    b: Point
    length: float
    """In the problem's units."""
    scale: float = 1.0

    @property
    def normal(self) -> Point:
        return unit(self.b - self.a) * 1j

    @property
    def is_constant(self) -> bool:
        return not any(self.curve.coefficients[1:])

    def ordinate(self, t: float) -> float:
        s = t * self.length
        return self.scale * sum(c * s**power for power, c in enumerate(self.curve.coefficients))

    def foot(self, t: float) -> Point:
        return self.a + (self.b - self.a) * t

    def top(self, t: float) -> Point:
        return self.foot(t) + self.normal * self.ordinate(t)

    def covers(self, p: Point) -> bool:
        local = (p - self.a) / (self.b - self.a)
        if not 0 <= local.real <= 1:
            return False
        height = self.ordinate(local.real)
        return min(0, height) < local.imag * abs(self.b - self.a) < max(0, height)

    def samples(self) -> list[float]:
        return [self.ordinate(i / _SAMPLES) for i in range(_SAMPLES + 1)]

    def bezier(self) -> list[Point]:
        """Through four of its points, which is exact for anything up to a cubic."""
        p, q, r, s = (self.top(i / 3) for i in range(4))
        return [p, (18 * q - 5 * p - 9 * r + 2 * s) / 6, (18 * r - 5 * s - 9 * q + 2 * p) / 6, s]


def plots_of(diagram: Diagram, at: Mapping[str, Point], view: View) -> list[Plot]:
    """With ordinates in the force's own units, until they are given a scale."""
    return [
        Plot(
            curve, view(at[curve.start]), view(at[curve.end]), abs(at[curve.end] - at[curve.start])
        )
        for curve in diagram.curves
    ]


def range_of(plots: list[Plot]) -> tuple[float, float]:
    ordinates = [0.0, *(y for plot in plots for y in plot.samples())]
    return min(ordinates), max(ordinates)


def draw_plots(canvas: Canvas, plots: list[Plot]) -> None:
    for plot in plots:
        if max(map(abs, plot.samples())) < 1e-6:
            continue
        curve = plot.bezier()
        area = [plot.a, *straight(plot.a, curve[0]), *curve[1:], *straight(curve[-1], plot.b)]
        canvas.paint(Line(tuple(area), None, True, pens.SHADE, curved=True), Layer.SHADING)
        if any(plot.curve.coefficients[2:]):
            canvas.curve(curve, pens.CURVE)
        else:
            canvas.line((curve[0], curve[-1]), pens.CURVE)
        for distance, _ in plot.curve.values if any(plot.curve.coefficients[2:]) else ():
            if 1e-6 < (t := distance / plot.length) < 1 - 1e-6:
                canvas.line((plot.foot(t), plot.top(t)), pens.EXTENSION)
    _close_ends(canvas, plots)


def _close_ends(canvas: Canvas, plots: list[Plot]) -> None:
    """Draw each jump; where a curve runs on into the next, only a thin ordinate."""
    ends = defaultdict(list)
    for plot, t in product(plots, (0, 1)):
        foot, top = plot.foot(t), plot.top(t)
        if abs(top - foot) > 0.3:
            ends[_rounded(foot), _rounded(top)].append((foot, top))
    for twins in ends.values():
        canvas.line(twins[0], pens.CURVE if len(twins) == 1 else pens.EXTENSION)


def _rounded(p: Point) -> Point:
    return complex(round(p.real, 2), round(p.imag, 2))


def value_tags(plots: list[Plot], letter: Lettering, longest: float = LONGEST) -> list[Tag]:
    """Greatest first. A constant value is printed once, and so is one that two stretches share."""
    found: list[tuple[float, Tag]] = []
    said: dict[Text, list[Point]] = defaultdict(list)
    for plot in sorted(_merged_constants(plots), key=lambda plot: not plot.is_constant):
        for distance, node in plot.curve.values[: 1 if plot.is_constant else None]:
            t = 0.5 if plot.is_constant else round(distance / plot.length, 9)
            text, top, size = (
                letter.brief(node, VALUE_SIZE, longest),
                plot.top(t),
                abs(plot.ordinate(t)),
            )
            if size > 1e-6 and not any(abs(at - top) < 1.5 for at in said[text]):
                found.append((size, Tag(text, top, _value_spots(text, plot, t, plots))))
                said[text] += [plot.top(0), plot.top(1)] if plot.is_constant else [top]
    return [tag for _, tag in sorted(found, key=lambda item: -item[0])]


def _value_spots(text: Text, plot: Plot, t: float, plots: list[Plot]) -> Iterator[Spot]:
    if plot.is_constant:
        yield from _along_level(text, plot, plots)
        return
    if t in (0, 1) and _is_shared(plot, t, plots):
        yield from _within_stretch(text, plot, t, (0.0, 4.0, 9.0))
        if abs(plot.ordinate(t)) < 8:
            behind = plot._replace(scale=-plot.scale * 1e-3)
            yield from _within_stretch(text, behind, t, (1.0, 5.0, 10.0))
        if _is_branching(plot, t, plots):
            # Beyond the tip lies another member, whose value this would seem to be.
            yield from _within_stretch(text, plot, t, (14.0, 20.0, 26.0, 32.0))
    yield from _near_ordinate(text, plot, t)


def _is_branching(plot: Plot, t: float, plots: list[Plot]) -> bool:
    return sum(abs(end - plot.foot(t)) < 1e-6 for p in plots for end in (p.a, p.b)) > 2


def _is_shared(plot: Plot, t: float, plots: list[Plot]) -> bool:
    """Whether another value stands close by: at a corner, or at a jump that keeps its sign."""
    foot, ordinate = plot.foot(t), plot.top(t) - plot.foot(t)
    for other, end in product(plots, (0, 1)):
        if abs(other.foot(end) - foot) < 1e-6:
            theirs = other.top(end) - foot
            jumps = dot(theirs, ordinate) > 0.01 and abs(theirs - ordinate) > 0.05
            if jumps or abs(cross(other.normal, plot.normal)) > 1e-3:
                return True
    return False


def _merged_constants(plots: list[Plot]) -> list[Plot]:
    merged: list[Plot] = []
    for plot in plots:
        last = merged[-1] if merged else None
        if (
            last
            and last.is_constant
            and plot.is_constant
            and last.curve.values
            and abs(last.top(1) - plot.top(0)) + abs(last.normal - plot.normal) < 1e-6
        ):
            merged[-1] = last._replace(b=plot.b)
        else:
            merged.append(plot)
    return merged


def _along_level(text: Text, plot: Plot, plots: list[Plot]) -> Iterator[Spot]:
    """Not on another member's shading, if that can be helped."""
    out = plot.normal * math.copysign(1, plot.ordinate(0))
    spots = [clear_of_line(text, plot.top(t), out, 2.2) for t in (0.5, 0.35, 0.65, 0.2, 0.8)]
    spots.append(clear_of_line(text, plot.foot(0.5), -out, 2.6))
    yield from (spot for spot in spots if not any(other.covers(spot[0]) for other in plots))
    yield clear_of_line(text, plot.top(0.5), -out, 2.0)
    yield from spots


def _near_ordinate(text: Text, plot: Plot, t: float) -> Iterator[Spot]:
    """Beyond the tip of the ordinate, leaning towards its own stretch."""
    top, out = plot.top(t), plot.normal * math.copysign(1, plot.ordinate(t))
    inwards = unit(plot.b - plot.a) * (1 if t < 0.5 else -1)
    for gap in (2.2, 4.5):
        yield beside(text, top, out, gap)
        for way in (unit(out + inwards), unit(out - inwards)):
            yield beside(text, top, way, gap + 0.8)
    yield beside(text, top, -inwards, 2.5)
    yield from _within_stretch(text, plot, t, (0.0, 5.0, 10.0))
    yield from around(text, top, out, (3.0, 7.0))
    yield from _within_stretch(text, plot, t, (16.0, 22.0))


def _within_stretch(text: Text, plot: Plot, t: float, shifts: Iterable[float]) -> Iterator[Spot]:
    """Just beyond the curve and wholly alongside its own member, so not taken for the next's."""
    along, length = unit(plot.b - plot.a), abs(plot.b - plot.a)
    out = plot.normal * math.copysign(1, plot.ordinate(t))
    reach = (text.width * abs(along.real) + text.height * abs(along.imag)) / 2
    for shift in shifts:
        step = math.copysign((reach + shift) / length, 0.5 - t)
        if abs(step) < 0.45:
            covered = (plot.top(t + step * k) - plot.foot(t + step * k) for k in (0.1, 1, 2))
            height = max(0.0, *(dot(ordinate, out) for ordinate in covered))
            yield clear_of_line(text, plot.foot(t + step) + out * height, out, 2.4)


def mark_signs(canvas: Canvas, plots: list[Plot]) -> None:
    """A + or − in each area that has room for one."""
    for area in _areas(plots):
        plot, _, height = area[0]
        text = words("+" if (height > 0) == plot.curve.positive_left else "−", VALUE_SIZE)
        weight = sum(abs(h) * abs(p.b - p.a) for p, _, h in area)
        centroid = sum(p.foot(t) * abs(h) * abs(p.b - p.a) for p, t, h in area) / weight
        roomy = sorted(
            (p.foot(t) + p.normal * h / 2 for p, t, h in area if abs(h) > text.height + 2),
            key=lambda centre: abs(centre - centroid),
        )
        spots = standing_alone(canvas, text, ((centre, RIGHT) for centre in roomy[:24]))
        place(canvas, Tag(text, centroid, spots))


def _areas(plots: list[Plot]) -> Iterator[list[tuple[Plot, float, float]]]:
    """Samples of each area between the curve and a straight run of members."""
    runs = [[plots[0]]] if plots else []
    for last, plot in pairwise(plots):
        if last.b == plot.a and abs(last.normal - plot.normal) < 1e-6:
            runs[-1].append(plot)
        else:
            runs.append([plot])
    for run in runs:
        shares = [(i + 0.5) / _SAMPLES for i in range(_SAMPLES)]
        samples = [(plot, t, plot.ordinate(t)) for plot in run for t in shares]
        for side, area in groupby(samples, lambda s: (s[2] > 1e-6) - (s[2] < -1e-6)):
            if side:
                yield list(area)
