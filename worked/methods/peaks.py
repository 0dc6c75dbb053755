"""A beam's greatest moments: where they are, their size by a section, and again by area."""

from collections import defaultdict
from itertools import pairwise

from sympy import Expr

from worked.exact.numbers import approx, sign, tidy, total
from worked.methods.areas import area
from worked.methods.equations import side_of
from worked.methods.key_values import BENDING, carried_on, stations
from worked.methods.roots import variable
from worked.methods.stating import named, stated
from worked.methods.terms import amount, live
from worked.methods.working import Working
from worked.methods.zero_shear import locate_on_beam
from worked.statics.bodies import resultants
from worked.statics.envelope import rivals
from worked.statics.free_body import Action, FreeBody
from worked.statics.internal import Peak, candidates
from worked.statics.loading import joined
from worked.statics.polynomial import shifted
from worked.trace.building import Signed
from worked.trace.expression import Chain, Name, Num, Power, Sum, walk
from worked.trace.steps import Line, Phrase, phrase

_MOST_STRETCHES = 7


def inner_peaks(working: Working) -> list[tuple[Peak, str]]:
    """Each with the subscript of its x."""
    peaks = [peak for stretch in working.forces.stretches for peak in stretch.peaks]
    return [(peak, str(n) if len(peaks) > 1 else "") for n, peak in enumerate(peaks, 1)]


def position(working: Working, peak: Peak) -> Expr:
    """From the left-hand end."""
    points = working.problem.points
    return total((points[peak.stretch.start].x, -next(iter(points.values())).x, peak.distance))


def zero_shear(working: Working) -> None:
    inner, turning = inner_peaks(working), _turning_points(working)
    if not inner and not turning:
        return
    working.stage(phrase("title.zero.shear"))
    origin = next(iter(working.problem.points))
    unit, left = working.problem.units.length, working.problem.points[origin]
    places = defaultdict(list)
    for point, how in turning.items():
        x = Num((working.problem.points[point] - left).x, "given", unit)
        lone = x.value.is_Symbol
        places[how].append(phrase("zero.shear.place", point=point, x=x, lone=lone, origin=origin))
    said = [phrase("zero.shear.point", how=how, places=tuple(each)) for how, each in places.items()]
    if said:
        working.step("zero-shear", *said)
    for peak, sub in inner:
        locate_on_beam(working, peak, sub)
    ends = (s.at("shear", p) for s in working.forces.stretches for p in (s.start, s.end))
    if not all(map(working.is_certain, ends)):
        working.say("as.drawn")
    working.say("zero.shear.peak", count=len(inner) + len(turning))


def _turning_points(working: Working) -> dict[str, str]:
    """Key points where the shear changes sign, and how."""
    found = {}
    signs = [(s, _signs(s.shear, s.length)) for s in working.forces.stretches if s.shear != (0,)]
    for (left, before), (right, after) in pairwise(signs):
        if before[1] * after[0] < 0:
            values = left.at("shear", left.end), right.shear[0]
            how = "jump" if all(v != 0 for v in values) else "zero"
            found[left.end] = how if left.end == right.start else "flat"
    return found


def _signs(polynomial: tuple[Expr, ...], length: Expr) -> tuple[int, int]:
    """Just inside each end."""
    from_end = [(-1) ** n * c for n, c in enumerate(shifted(polynomial, -length))]
    first, last = (next((sign(c) for c in each if c != 0), 0) for each in (polynomial, from_end))
    return first, last


def changes_sign_at(working: Working) -> list[str]:
    """Key points where the moment passes through zero."""
    pairs = pairwise(working.forces.stretches)
    return [
        left.end
        for left, right in pairs
        if right.moment[0] == 0 == left.at("moment", left.end)
        and _signs(left.moment, left.length)[1] * _signs(right.moment, right.length)[0] < 0
    ]


def greatest_moments(working: Working) -> None:
    governing = {side: rivals(working.forces, side, working.proportions) for side in (1, -1)}
    governing = {side: [p for p in peaks if p.moment != 0] for side, peaks in governing.items()}
    if not any(governing.values()):
        return
    working.stage(phrase("title.peaks"))
    inner = inner_peaks(working)
    for peak, sub in inner:
        part, terms = _by_section(working, peak)
        end, at = list(working.problem.points.items())[-1]
        span = (at - next(iter(working.problem.points.values()))).x
        back = Num(total((span, -position(working, peak))), "result", working.problem.units.length)
        x = variable(working, "xzu", None, sub)
        opening = phrase("peak.section", x=x, side=part, back=back, end=end)
        line = stated(working, "moment", [_name(working, peak)], terms, peak.moment, BENDING)
        working.step("moment", opening, line)
    checked = [peak for peaks in governing.values() for peak in peaks]
    lines = list(filter(None, (_by_area(working, peak) for peak in checked)))
    if lines:
        sums = (line.maths.sides[1] for line in lines if isinstance(line.maths, Chain))
        couples = any(
            isinstance(term, Num)
            for node in sums
            if isinstance(node, Sum)
            for _, term in node.terms
        )
        curved = any(isinstance(node, Power) for line in lines for node in walk(line.maths))
        opening = phrase("peak.area", couples=couples, curved=curved, again=not checked[0].point)
        working.step("area", opening, *lines)
    for side, peaks in governing.items():
        if peaks:
            _conclude(working, side, peaks)


def _name(working: Working, peak: Peak) -> Name:
    for other, sub in inner_peaks(working):
        if other is peak:
            return named("moment", variable(working, "xzu").base + sub)
    station = next(station for station in stations(working) if station.point == peak.point)
    readings = list(station.readings(working, "moment"))
    return next((names for names, s in readings if s is peak.stretch), readings[0][0])[0]


def _conclude(working: Working, side: int, peaks: list[Peak]) -> None:
    problem, key = working.problem, "moment.max" if side > 0 else "moment.min"
    if len(peaks) > 1 and {letter.name for letter in problem.letters} <= problem.stated:
        working.leaned_on_proportions, peaks = True, peaks[:1]
    if len(peaks) == 1 and sign(peaks[0].moment) != side:
        return
    lines = []
    for peak in peaks:
        line = stated(working, "moment", [_name(working, peak)], [], peak.moment, asked=True)
        where = _where(working, peak)
        lines.append(Line(line.maths, "result", result=line.result, after=where))
    opening = phrase("peak", sense=BENDING[side < 0], undecided=len(peaks) > 1)
    ties = _ties(working, peaks[0]) if len(peaks) == 1 else []
    working.step("peak", opening, *lines, *ties, finds=(key, f"{key}.x"))


def _where(working: Working, peak: Peak) -> Phrase:
    x, origin = position(working, peak), next(iter(working.problem.points))
    distance = Num(x, "result", working.problem.units.length)
    return phrase("peak.where", x=distance, lone=x.is_Symbol, point=peak.point, origin=origin)


def _ties(working: Working, peak: Peak) -> list[Phrase]:
    """Where else the moment is as great: along the level length that follows, and further on."""
    stretches, end, reach = working.forces.stretches, peak.point, position(working, peak)
    for stretch in stretches:
        if stretch.start == end and stretch.moment == (peak.moment,):
            end, reach = stretch.end, total((reach, stretch.length))
    said = [phrase("peak.level", start=peak.point, end=end)] if end != peak.point else []
    equal = (p for p in candidates(stretches) if total((p.moment, -peak.moment)) == 0)
    further = {x: p for p in equal if approx(x := position(working, p)) > approx(reach)}
    places = tuple(_where(working, other) for other in further.values())
    return [*said, phrase("peak.again", places=places)] if places else said


def _by_section(working: Working, peak: Peak) -> tuple[str, list[Signed]]:
    stretch, bodies = peak.stretch, working.bodies
    index, share = working.forces.stretches.index(stretch), tidy(peak.distance / stretch.length)
    centre = working.problem.points[stretch.start] + stretch.run * share
    here = [piece for piece in bodies.pieces if piece.start == stretch.start]
    names = list(working.problem.points)
    left_parts = [piece.up_to(share, "") for piece in here]
    right_parts = [piece.reversed().up_to(1 - share, "").reversed() for piece in here]
    options = []
    for side, way, points, parts in (
        ("left", -1, names[: index + 1], left_parts),
        ("right", 1, names[index + 1 :], right_parts),
    ):
        if len(points) <= _MOST_STRETCHES:
            whole = [p for p in bodies.pieces if p.start in points and p.end in points]
            pieces = sorted([*whole, *parts], key=lambda p: (p.index, p.origin.floats[0]))
            actions: list[Action] = [a for p in points for a in bodies.applied.get(p, ())]
            actions += [action for piece in joined(pieces) for action in resultants(piece)]
            actions.sort(key=lambda action: action.role == "load")
            options.append(
                (side, way, live(working, FreeBody("", tuple(actions)).moments(centre).terms))
            )
    if options:
        # x was measured from the left, so the right must be clearly simpler.
        side, way, terms = min(options, key=lambda option: len(option[2]) + 1.5 * (option[1] > 0))
        return side, side_of(working, terms, way)
    body = FreeBody("", tuple(action for piece in left_parts for action in resultants(piece)))
    loads = side_of(working, list(body.moments(centre).terms), -1)
    return "previous", carried_on(working, stretch, peak.distance) + loads


def _by_area(working: Working, peak: Peak) -> Line | None:
    stretches, stretch = working.forces.stretches, peak.stretch
    index, rest = stretches.index(stretch), total((stretch.length, -peak.distance))
    left = [(s, s.length) for s in stretches[:index]] + [(stretch, peak.distance)]
    right = [(s, s.length) for s in stretches[:index:-1]] + [(stretch, rest)]
    options = []
    for side, way, run in (("left", 1, left), ("right", -1, right)):
        terms: list[Signed] = []
        if len(run) > _MOST_STRETCHES:
            continue
        for each, length in run:
            here = working.bodies.applied.get(each.start if way > 0 else each.end, [])
            couples = FreeBody("", tuple(action for action in here if action.direction is None))
            terms += side_of(working, live(working, couples.moments(each.run).terms), -way)
            shear = each.shear if way > 0 else each.reversed().shear
            terms += (
                [(way * s, node) for s, node in area(working, shear, length)] if length != 0 else []
            )
        if any(length != 0 and each.shear != (0,) for each, length in run):
            options.append((side, terms))
    if not options and peak.distance != 0 and stretch.shear != (0,):
        start = amount(working, stretch.moment[0], working.problem.units.moment)
        options.append(
            (
                "previous",
                [start] * (stretch.moment[0] != 0) + area(working, stretch.shear, peak.distance),
            )
        )
    if not options:
        return None
    side, terms = min(
        options,
        key=lambda option: _effort(option[1]) + 1.5 * (option[0] == "right" and not peak.point),
    )
    line = stated(working, "moment", [_name(working, peak)], terms, peak.moment)
    return Line(line.maths, lead=phrase("side", side=side))


def _effort(terms: list[Signed]) -> int:
    """A parabolic segment, known by its squared length, is worth going some way to avoid."""
    return len(terms) + 3 * sum(isinstance(node, Power) for _, term in terms for node in walk(term))
