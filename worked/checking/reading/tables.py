"""Tables of results. Each row is spelt out as the claims that its headings make of it."""

import re
from collections.abc import Iterator, Sequence

from worked.checking.reading.normalise import normalise
from worked.checking.reading.units import unit_at

_MOST_CELLS = 40
_LONGEST_ROW = 400
_QUANTITIES = (
    (r"(?i:shear)|^(?:V|SF|S\.F|Q)(?![A-Za-z])", "shear"),
    (r"(?i:moment|bending)|^(?:M|BM|B\.M)(?![A-Za-z])", "bending moment"),
    (r"(?i:axial|normal)|^N(?![A-Za-z])", "axial force"),
    (r"(?i:^(?:member )?(?:force|magnitude|tension|compression))|^F(?![A-Za-z])", "force"),
)
_SENSE = re.compile(r"(?i)^(?:type|nature|state|sense|t ?(?:/|or) ?c|tension ?(?:/|or) ?comp\w*)")
_SIDE = re.compile(r"(?i)(?:just )?(?<![a-z])(left|right)\b(?: of)?|(?<=\w)([-+])$")
_VALUE = re.compile(r"[-+]?\(?[\d.√]")
_RULE = re.compile(r"[\s|:+=-]*|\s*\\(?:hline|[a-z]+rule)\s*")


def spelt_out(texts: Sequence[str]) -> Iterator[str]:
    """For each line, what it says as a row under the headings above it; or nothing."""
    headings: list[str] = []
    for text in texts:
        cells = _cells(text) if len(text) <= _LONGEST_ROW else []
        claims = list(_claims(headings, cells)) if len(cells) == len(headings) > 1 else []
        yield " ; ".join(claims)
        if not (claims or _RULE.fullmatch(text) or _is_blank_row(cells, headings)):
            headings = cells if _may_be_headings(cells) else []


def _cells(text: str) -> list[str]:
    text = re.sub(r"\\\\.*|\\hline", "", text).strip(" ")
    divider = next((mark for mark in ("|", "&", "\t") if mark in text), None)
    cells = text.removeprefix("|").removesuffix("|").split(divider) if divider else text.split("  ")
    cells = cells if divider else [cell for cell in cells if cell.strip()]
    return [normalise(cell) for cell in cells] if 1 < len(cells) <= _MOST_CELLS else []


def _may_be_headings(cells: list[str]) -> bool:
    if not cells or any("=" in cell for cell in cells):
        return False
    return not any(map(_VALUE.match, cells[1:])) or bool(re.match(r"x\b", cells[0]))


def _is_blank_row(cells: list[str], headings: list[str]) -> bool:
    return len(cells) == len(headings) and all(cell in ("", "-") for cell in cells[1:])


def _quantity(heading: str) -> str:
    if _SENSE.match(heading):
        return ""
    return next((words for pattern, words in _QUANTITIES if re.search(pattern, heading)), "")


def _claims(headings: list[str], cells: list[str]) -> Iterator[str]:
    if headings[0] and headings[0] in headings[1:]:  # Two tables, side by side.
        at = headings.index(headings[0], 1)
        yield from _claims(headings[:at], cells[:at])
        yield from _claims(headings[at:], cells[at:])
    elif any(map(_quantity, headings[1:])):
        senses = (cell for head, cell in zip(headings, cells, strict=True) if _SENSE.match(head))
        sense = next((cell for cell in senses if cell[:1].isalpha()), "")
        for heading, cell in zip(headings[1:], cells[1:], strict=True):
            yield from _claim(heading, cells[0], cell, sense)
    elif len(headings) > 2:  # The places run across, and the quantities down.
        for place, cell in zip(headings[1:], cells[1:], strict=True):
            yield from _claim(cells[0], place, cell, "")


def _claim(heading: str, place: str, cell: str, sense: str) -> Iterator[str]:
    quantity = _quantity(heading)
    if not quantity or not place or not _VALUE.match(cell):
        return
    if named := re.match(r"(?i)tension|compression", heading):
        sense = named[0]
    # Two shears in a cell are those on each side of a load.
    pair = re.fullmatch(r"([-+]?[\d.]+)(?: ?/ ?|, |; | ?→ ?| to )([-+]?[\d.]+)", cell)
    for value in pair.groups() if pair and quantity != "force" else (cell,):
        united = re.sub(
            r"^[-+]?[\d.,]+(?= ?(?:$|\([A-Z]|[TC]\b))", rf"\g<0> {_unit(heading)}", value
        )
        told = f" ({sense})" if sense and "force" in quantity else ""
        yield f"{_name(quantity, heading, place)} = {united}{told}"


def _name(quantity: str, heading: str, place: str) -> str:
    side = _SIDE.search(place) or _SIDE.search(heading)
    place = re.sub(
        r"(?i)^(?:at|member|point) |^F_|^x ?= ?|[(),_]", "", _SIDE.sub("", place)
    ).strip()
    if quantity == "force":
        return f"force in {place}"
    if distance := re.fullmatch(r"([\d.]+) ?[a-z]{0,2}", place):
        return (
            f"{'V' if quantity == 'shear' else 'M' if 'moment' in quantity else 'N'}({distance[1]})"
        )
    way = (side[1] or {"-": "left", "+": "right"}[side[2]]) if side else ""
    return f"{quantity} just {way} of {place}" if way else f"{quantity} at {place}"


def _unit(heading: str) -> str:
    starts = (found.end() for found in re.finditer(r"[(\[/,] ?|\bin ", heading))
    return next((str(unit[0]) for at in starts if (unit := unit_at(heading, at))), "")
