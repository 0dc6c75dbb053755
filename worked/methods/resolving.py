"""A frame's end forces resolved into axial force and shear, and the peaks that they reveal."""

from worked.exact.numbers import ZERO, approx, equal, total
from worked.methods.angles import angle_line, needs_working
from worked.methods.areas import area
from worked.methods.end_forces import EndForces, Run
from worked.methods.equations import side_of
from worked.methods.key_values import AXIAL
from worked.methods.stating import answer_keys, named, on_frame, stated
from worked.methods.terms import amount, live
from worked.methods.working import Working
from worked.methods.zero_shear import locate_on_member
from worked.problem.model import label_of
from worked.statics.free_body import Action, FreeBody
from worked.statics.internal import Peak, Stretch
from worked.trace.steps import Line, Phrase, phrase


def resolve(working: Working, ends: EndForces) -> None:
    working.stage(phrase("title.resolved"))
    working.say(
        "resolved",
        positive=working.conventions.axial,
        **{q: on_frame(working, q, "") for q in ("axial", "shear")},
    )
    for run in ends.runs:
        items: list[Line | Phrase] = [phrase("resolved.member", member=run.label)]
        fractions = working.conventions.slopes == "fractions"
        if run.direction.is_sloping and needs_working(run.direction, fractions):
            items.append(angle_line(run.direction))
        finds: list[str] = []
        for quantity in ("axial", "shear"):
            items += _along(working, ends, run, quantity)
            pairs = [pair for s in run.stretches for pair in ((s.start, s.end), (s.end, s.start))]
            finds += answer_keys(working, quantity, *pairs)
        working.step("resolve", *items, finds=tuple(finds), body=ends.member(run).name)


def _along(working: Working, ends: EndForces, run: Run, quantity: str) -> list[Line]:
    """A line for each place where the value changes, shared by all the places that have it."""
    places = [(s, p, q) for s in run.stretches for p, q in ((s.start, s.end), (s.end, s.start))]
    groups: list[list[tuple[Stretch, str, str]]] = []
    for place in places:
        before = groups[-1][-1] if groups else None
        if before and equal(before[0].at(quantity, before[1]), place[0].at(quantity, place[1])):
            groups[-1].append(place)
        else:
            groups.append([place])
    lines = []
    for group in groups:
        stretch, point, _ = group[0]
        at_far_end = group[-1] is places[-1] and len(groups) > 1
        actions = (
            ends.on_end[run, run.points[-1]]
            if at_far_end
            else _before(working, ends, run, stretch, point)
        )
        equation = FreeBody("", tuple(actions)).forces_along(
            run.direction, square=quantity == "shear"
        )
        way = (1 if quantity == "shear" else -1) * (-1 if at_far_end else 1)
        terms = side_of(working, live(working, equation.terms), way)
        shown = dict.fromkeys((group[0], group[-1]))
        names = [on_frame(working, quantity, label_of((p, q))) for _, p, q in shown]
        sense = AXIAL if quantity == "axial" else None
        if len(terms) == 1 and not run.direction.is_sloping:
            terms = side_of(working, live(working, equation.terms), way, letters=True)
        lines.append(stated(working, quantity, names, terms, stretch.at(quantity, point), sense))
    return lines


def _before(
    working: Working, ends: EndForces, run: Run, stretch: Stretch, point: str
) -> list[Action]:
    """All that acts between the member's start and a section at this end of this stretch."""
    passed = run.stretches[: run.stretches.index(stretch) + (point == stretch.end)]
    without = {run.points[0], *([point] if point == stretch.end else [])}
    loads = working.bodies.part("", [(s.start, s.end) for s in passed], without).actions
    return [*ends.on_end[run, run.points[0]], *loads]


def peaks_inside(working: Working, stretches: list[Stretch]) -> None:
    peaks = [peak for stretch in stretches for peak in stretch.peaks]
    if peaks:
        working.stage(phrase("title.inner.peaks"))
    for peak in peaks:
        stretch, near, way = peak.stretch, peak, 1
        name = named("moment", f"peak,{label_of((stretch.start, stretch.end))}")
        # From the end with the smaller moment, so that the sum is not a small difference.
        if abs(approx(stretch.at("moment", stretch.end))) < abs(approx(stretch.moment[0])):
            stretch, way = stretch.reversed(), -1
            near = Peak(stretch, total((stretch.length, -peak.distance)), -peak.moment)
        start = stretch.moment[0]
        terms = [amount(working, start, working.problem.units.moment)] * (start != ZERO)
        terms = [(way * s, node) for s, node in terms + area(working, stretch.shear, near.distance)]
        working.step(
            "moment",
            *locate_on_member(working, near),
            phrase("peak.member", start=stretch.start, curved=len(stretch.shear) > 2),
            stated(working, "moment", [name], terms, peak.moment),
        )
