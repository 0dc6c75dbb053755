"""What a figure shows, in sentences, for a screen reader."""

from collections.abc import Iterable

from sympy import Expr

from worked.exact.geometry import Direction, Vec
from worked.exact.numbers import approx
from worked.figures.lettering import Lettering
from worked.figures.members import BAR_LABEL_SIZE
from worked.figures.ordinates import VALUE_SIZE
from worked.figures.plane import point
from worked.figures.runs import whole_loads
from worked.problem.model import Support, label_of
from worked.trace import sketch as sk

_LONGEST_LIST = 40
_ROLES = {"load": "Loads", "reaction": "Reactions", "member": "Member forces", "pin": "Pin forces"}
_STATES = {"tension": "in tension", "compression": "in compression", "zero": "with no force"}


def describe(drawing: sk.Drawing, letter: Lettering) -> str:
    match drawing:
        case sk.Sketch():
            return _sketch(drawing, letter)
        case sk.ForceTriangle():
            sides = (f"{letter(label).plain}, {_way(v)}" for v, label, _ in drawing.sides)
            return _listed("A triangle of forces, head to tail", sides)
        case sk.Exploded():
            parts = [f"Part {i}: {_sketch(p, letter)}" for i, p in enumerate(drawing.parts, 1)]
            return " ".join(["The structure taken apart.", *parts])
        case sk.Diagrams():
            diagrams = [_diagram(drawing.structure, d, letter) for d in drawing.diagrams]
            return " ".join([_sketch(drawing.structure, letter), *diagrams])


def _listed(heading: str, items: Iterable[str]) -> str:
    items = list(items)
    if len(items) > _LONGEST_LIST:
        items[_LONGEST_LIST:] = [f"and {len(items) - _LONGEST_LIST} more"]
    return f"{heading}: {'; '.join(items)}." if items else ""


def _sketch(sketch: sk.Sketch, letter: Lettering) -> str:
    sentences = [
        _outline(sketch),
        _listed("Members", (_bar(b, letter) for b in sketch.bars if not (b.faint or sketch.beam))),
        _listed("Supports", map(_support, sketch.supports)),
    ]
    spreads = whole_loads(sketch)
    for role, heading in _ROLES.items():
        actions = [_arrow(arrow, letter) for arrow in sketch.arrows if arrow.role == role]
        actions += [_turn(turn, letter) for turn in sketch.turns if turn.role == role]
        actions += [_spread(spread, letter) for spread in spreads if role == "load"]
        sentences.append(_listed(heading, actions))
    section = " ".join(filter(None, ("Section", sketch.cut_name, "cuts")))
    sentences.append(_listed(section, map(label_of, sketch.cut)))
    centres = (f"{centre.name} at {_position(centre.at)}" for centre in sketch.centres)
    sentences.append(_listed("Moments are taken about", centres))
    return " ".join(filter(None, sentences))


def _outline(sketch: sk.Sketch) -> str:
    if len(sketch.places) == 1:
        return f"Joint {sketch.places[0].name} as a free body."
    unit = f", in {sketch.dimension_unit}" if sketch.dimension_unit else ""
    if sketch.beam:
        places = (f"{p.name}{' (a pin)' * p.pin} at {_number(p.at.x)}" for p in sketch.places)
        return _listed(f"A beam with these points along it{unit}", places)
    kind = "structure" if sketch.supports else "free body"
    places = (f"{place.name} at {_position(place.at)}" for place in sketch.places)
    return _listed(f"A {kind} with these points{unit}", places)


def _number(value: Expr) -> str:
    if not value.is_Rational and value.free_symbols:
        return str(value).replace("**", "^").replace("*", " ")
    return f"{approx(value):.6g}"


def _position(at: Vec) -> str:
    return f"({_number(at.x)}, {_number(at.y)})"


def _way(vector: Vec) -> str:
    x, y = vector.floats
    level, upright = "right" if x > 0 else "left", "up" if y > 0 else "down"
    if not x or not y:
        return f"to the {level}" if x else f"{upright}wards"
    return f"{upright} and to the {level} at {Direction(vector).incline:.3g}° to the horizontal"


def _bar(bar: sk.Bar, letter: Lettering) -> str:
    label = letter(bar.label, BAR_LABEL_SIZE).plain if bar.label is not None else ""
    state = _STATES[bar.state] if bar.state else ""
    return ", ".join(filter(None, (label_of((bar.start, bar.end)), label, state)))


def _support(support: Support) -> str:
    if support.kind == "roller" and support.line and support.line.slope.x != 0:
        return f"a roller at {support.at}, reacting {_way(support.line.slope)}"
    return f"a {'fixed end' if support.kind == 'fixed' else support.kind} at {support.at}"


def _arrow(arrow: sk.Arrow, letter: Lettering) -> str:
    return f"{letter(arrow.label).plain} at {arrow.at}, {_way(arrow.direction.slope)}"


def _turn(turn: sk.Turn, letter: Lettering) -> str:
    sense = "anticlockwise" if turn.anticlockwise else "clockwise"
    return f"a couple {letter(turn.label).plain} at {turn.at}, {sense}"


def _spread(spread: sk.Spread, letter: Lettering) -> str:
    first, second = ("0" if label is None else letter(label).plain for label in spread.labels)
    w0, w1 = spread.intensities
    way = _way(spread.direction.slope if (w0 or w1) > 0 else -spread.direction.slope)
    notes = ", per unit of projection" * spread.projected + ", then reversing" * (w0 * w1 < 0)
    if w0 == w1:
        return f"{first} from {spread.start} to {spread.end}, {way}{notes}"
    return f"varying from {first} at {spread.start} to {second} at {spread.end}, {way}{notes}"


def _diagram(structure: sk.Sketch, diagram: sk.Diagram, letter: Lettering) -> str:
    at = {place.name: point(place.at) for place in structure.places}
    stretches = []
    for curve in diagram.curves:
        length = abs(at[curve.end] - at[curve.start])
        ends = {0.0: f"at {curve.start}", 1.0: f"at {curve.end}"}
        values = [
            f"{letter(node, VALUE_SIZE).plain} {ends.get(round(s / length, 6), 'between')}"
            for s, node in curve.values
        ]
        degree = max((n for n, c in enumerate(curve.coefficients) if c), default=-1)
        form = {-1: "zero", 0: "constant", 1: "straight"}.get(degree, "curved")
        stretches.append(", ".join([f"{form} from {curve.start} to {curve.end}", *values]))
    return _listed(diagram.caption, stretches)
