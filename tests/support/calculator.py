"""Works through a sheet's printed lines as a student with a calculator would."""

import math
from itertools import pairwise

from worked.sheets.blocks import Beside, Row, Step
from worked.trace import expression as e

TRIG = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
}


def steps_of(sheet):
    for block in (block for chapter in sheet.chapters for block in chapter.blocks):
        for each in block.blocks if isinstance(block, Beside) else (block,):
            if isinstance(each, Step):
                yield each


def value(node, names):
    """Raises KeyError at a name that has no value."""
    parts = [
        value(child, names) for child in e.children(node)[: 1 if isinstance(node, e.Run) else None]
    ]
    match node:
        case e.Digits(text):
            return float(text)
        case e.Sum(terms):
            return sum(sign * part for (sign, _), part in zip(terms, parts, strict=True))
        case e.Product():
            return math.prod(parts)
        case e.Quotient():
            return parts[0] / parts[1]
        case e.Power():
            return parts[0] ** parts[1]
        case e.Root():
            return math.sqrt(parts[0])
        case e.Trig(function):
            return TRIG[function](parts[0])
        case e.Group() | e.Measure() | e.Run():
            return parts[0]
    return names[node]


def last_place(node):
    """Of a side that is one number; None for any other."""
    match node:
        case e.Digits(text):
            return 10.0 ** -len(text.partition(".")[2])
        case e.Product((e.Digits() as figures, e.Power(e.Digits("10")) as power), True):
            return last_place(figures) * value(power, {})
        case e.Measure(inner) | e.Sum(((_, inner),)) | e.Run((inner, *_)):
            return last_place(inner)
    return None


def _chains(step):
    for row in step.lines:
        if isinstance(row, Row):
            pieces = (row.maths, *row.tail)
            yield from (p for p in pieces if isinstance(p, e.Chain) and p.relation == "=")


def _names(node):
    return {each for each in e.walk(node) if isinstance(each, e.Name)}


def _numeric(node):
    try:
        return value(node, {})
    except KeyError:
        return None


def slips(sheet):
    """How many comparisons were made, and those that were out by more than a last place."""
    count, wrong = 0, []
    for step in steps_of(sheet):
        for found, printed, place in _comparisons(list(_chains(step))):
            count += 1
            if abs(found - printed) > place * (1 + 1e-9):
                wrong.append((step.number, found, printed))
    return count, wrong


def _comparisons(chains):
    for index, chain in enumerate(chains):
        numbers = [(side, size) for side in chain.sides if (size := _numeric(side)) is not None]
        for (before, a), (after, b) in pairwise(numbers):
            terms = [term for _, term in after.terms] if isinstance(after, e.Sum) else [after]
            places = [last_place(term) for term in terms]
            if all(places):
                yield a, b, _zero_place(before) if b == 0 and len(terms) == 1 else max(places)
        yield from _solved(chain, chains[index + 1 :])


def _zero_place(side):
    """A printed 0 is as good as the coarsest number that went into it."""
    return max(last_place(each) for each in e.walk(side) if isinstance(each, e.Digits))


def _solved(chain, later):
    """An equation in one name, against the first value printed for that name afterwards."""
    names = _names(chain.sides[0]) | _names(chain.sides[1])
    if len(names) != 1 or isinstance(chain.sides[0], e.Name | e.Run):
        return
    (name,) = names
    answers = [
        c.sides[-1] for c in later if c.sides[0] == name and _numeric(c.sides[-1]) is not None
    ]
    decimal = next(filter(last_place, answers), None)
    if decimal is None:
        return
    # A surd comes first and has the sign; the decimal after it is only a size.
    printed = math.copysign(value(decimal, {}), value(answers[0], {}))
    place = last_place(decimal) if printed else _zero_place(chain)

    def residue(x):
        return value(chain.sides[0], {name: x}) - value(chain.sides[1], {name: x})

    slope = (residue(printed + place) - residue(printed - place)) / (2 * place)
    yield printed - residue(printed) / slope, printed, place
