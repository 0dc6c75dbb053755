"""Writing a new, commented file that already solves."""

import re
import textwrap
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from string import Template, ascii_uppercase

from worked.authoring.trusses import STANDARD, Place
from worked.errors import Fault, Refusal
from worked.problem.faults import Mistake, quoted
from worked.problem.units import LENGTH, length_unit, unit_named

KINDS = ("truss", "beam", "frame", "pinned-frame", "assignment", *STANDARD)
_STARTERS = Path(__file__).parent / "starters"
_SIZE = re.compile(r"\s*([0-9]{1,9}(?:\.[0-9]{1,9})?)\s*([A-Za-z]*)\s*")


def write_new(
    kind: str, name: str, span: str | None = None, depth: str | None = None, bays: int | None = None
) -> Path:
    path = Path(name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")
    try:
        text = new_text(kind, path.stem, span, depth, bays)
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except Mistake as mistake:
        raise Refusal(Fault(str(path), None, mistake.cause, mistake.cure)) from None
    except FileExistsError as error:
        fault = Fault(error.filename, None, "This file already exists.", "Choose another name.")
        raise Refusal(fault) from None
    return path


def new_text(kind: str, name: str, span: str | None, depth: str | None, bays: int | None) -> str:
    words = " ".join(re.findall(r"[^\W_]+", name)) or "Untitled"
    fields = {"title": words[0].upper() + words[1:]}
    if kind in STANDARD:
        kind, fields = "standard-truss", fields | _standard(kind, span, depth, bays or 4)
    elif span or depth or bays:
        cure = f"Give the kind as one of {', '.join(STANDARD)}."
        raise Mistake("--span, --depth and --bays lay out a standard truss.", cure)
    return Template((_STARTERS / f"{kind}.yaml").read_text(encoding="utf-8")).substitute(fields)


def _standard(kind: str, span: str | None, depth: str | None, bays: int) -> dict[str, str]:
    layout = STANDARD[kind](bays)
    sized = _SIZE.match(span or depth or "")
    unit = (length_unit(sized[2]) if sized else None) or "m"
    width = _length(span, unit) if span else Fraction(24 if kind == "fink" else 4 * bays)
    usual = width / 4 if kind == "fink" else width / bays * Fraction(3, 2 if kind == "k" else 4)
    height = _length(depth, unit) if depth else usual
    names = _names(sorted({end for bar in layout.bars for end in bar}, key=lambda p: (p[0], -p[1])))
    joiner = "" if len(names) <= len(ascii_uppercase) else "-"
    order = {place: index for index, place in enumerate(names)}
    bars = sorted(sorted(map(order.__getitem__, bar)) for bar in layout.bars)
    called = list(names.values())
    members = ", ".join(joiner.join(called[end] for end in bar) for bar in bars)
    points = (f"  {n}: [{_typed(x * width)}, {_typed(y * height)}]" for (x, y), n in names.items())
    return {
        "truss": kind.title(),
        "force": "kip" if unit in ("ft", "in") else "kN",
        "length": unit,
        "points": "\n".join(points),
        "members": textwrap.fill(members, 88, subsequent_indent=" " * 10, break_on_hyphens=False),
        "left": called[0],
        "right": called[-1],
        "find": ", ".join(members.split(", ")[2:4]),
        "loads": "\n".join(f"  - {{at: {names[place]}, force: P}}" for place in layout.loaded),
    }


def _names(places: list[Place]) -> dict[Place, str]:
    """Letters from left to right; past Z, L, M and U with numbers, for lower, middle and upper."""
    if len(places) <= len(ascii_uppercase):
        return dict(zip(places, ascii_uppercase, strict=False))
    columns = {x: index for index, x in enumerate(sorted({x for x, _ in places}))}
    return {(x, y): f"{'L' if y == 0 else 'U' if y == 1 else 'M'}{columns[x]}" for x, y in places}


def _length(text: str, unit: str) -> Fraction:
    found = _SIZE.fullmatch(text)
    given = unit_named(found[2] or unit, "kN", unit) if found else None
    if not found or not given or given.dimension != LENGTH or not Fraction(found[1]):
        raise Mistake(f"{quoted(text)} is not a length.", "Write one such as 12, 7.5 or 40ft.")
    return Fraction(found[1]) * given.size


def _typed(value: Fraction) -> str:
    """Exactly: 7.5, or 20/3. So is 15/4, since 3.75 would be taken as rounded."""
    if (value * 10).denominator == 1:
        return f"{Decimal(value.numerator) / value.denominator:f}"
    return str(value)
