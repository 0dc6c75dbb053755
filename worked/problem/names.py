"""Points and members as they are typed."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

from worked.problem import limits
from worked.problem.document import Items, Text, comma_mistake, text_at
from worked.problem.faults import AlreadyReported, Mistake, listed, quoted

_JOINER = re.compile(r"\s*[-‐‑‒–—−]+\s*|\s+")
_PAIR = re.compile(r"([^,]+),([^,]+)|([-−]?[0-9.]+) +([-−]?[0-9.]+)")


class Names:
    """The declared points. One may be typed in the other case where that can mean no other."""

    def __init__(self, names: Iterable[str]) -> None:
        self.declared = {str(name): str(name) for name in names}
        self.by_case = defaultdict(list)
        for name in self.declared:
            self.by_case[name.lower()].append(name)

    def find(self, text: str) -> str | None:
        alike = self.by_case.get(text.lower(), ())
        return self.declared.get(text) or (alike[0] if len(alike) == 1 else None)

    def point(self, text: str, at: object = None) -> str:
        if name := self.find(text):
            return name
        if not self.declared:
            raise AlreadyReported
        cure = f"Add it under points, or use {listed(self.declared)}."
        raise Mistake(f"There is no point {quoted(text)}.", cure, at or text)

    def chain(self, written: Text | Items) -> tuple[str, ...]:
        parts = list(written) if isinstance(written, Items) else _JOINER.split(written)
        if len(parts) > 1 and " " in written and not any(map(self.find, parts)):
            raise Mistake(f"{quoted(written)} is not one member.", "Part members with commas.")
        if len(parts) > 1:
            return tuple(self.point(part, written) for part in parts)
        text = parts[0] if parts else ""
        if len(text) > 1 and all(letter in self.declared for letter in text) and self.short:
            return tuple(text)
        readings = list(islice((r for r in self._readings(text[:80]) if len(r) > 1), 2))
        if len(readings) > 1:
            both = " or ".join("-".join(reading) for reading in readings)
            raise Mistake(f"{quoted(text)} may be {both}.", "Write it with hyphens.", written)
        if readings and len(text) <= 80:
            return readings[0]
        if self.short and len(text) > 1:
            return tuple(self.point(letter, written) for letter in text)
        cure = "Join the names of its points with hyphens, as in A-B."
        raise Mistake(f"{quoted(text)} does not name two or more points.", cure, written)

    @property
    def short(self) -> bool:
        return all(len(name) == 1 for name in self.declared)

    def _readings(self, text: str) -> Iterator[tuple[str, ...]]:
        # From the end backwards, keeping three at most, so that the work cannot double a letter.
        tails: dict[int, list[tuple[str, ...]]] = {len(text): [()]}
        for start in reversed(range(len(text))):
            ends = range(start + 1, min(start + limits.NAME_LENGTH, len(text)) + 1)
            heads = ((self.find(text[start:end]), end) for end in ends)
            tails[start] = [(h, *tail) for h, end in heads if h for tail in tails[end]][:3]
        return iter(tails[0])


def check_name(name: Text) -> None:
    if not name.isalnum() or len(name) > limits.NAME_LENGTH:
        cure = f"Use up to {limits.NAME_LENGTH} letters and digits, such as A, L0 or 7."
        raise Mistake(f"{quoted(name)} cannot name a point.", cure)


def values_of(written: Text | Items) -> list[Text]:
    """A list, though typed without brackets. "1,5" stays whole, to be refused as ambiguous."""
    if isinstance(written, Items):
        return list(written)
    return [text_at(part, written) for part in re.split(r"\s*(?:;|,(?![0-9]))\s*", written)]


def coordinates_of(name: str, written: Text | Items | None, kind: str | None) -> list[Text]:
    if written is None:
        raise AlreadyReported
    values = values_of(written)
    # Where two values are needed, "2,0" and "2 0" can only be two.
    if kind != "beam" and len(values) == 1 and (pair := _PAIR.fullmatch(values[0])):
        values = [text_at(part, written) for part in pair.groups() if part]
    if len(values) == 2 or (len(values) == 1 and kind in ("beam", None)):
        return values
    wanted = "x alone" if kind == "beam" else "[x, y]"
    cause = f"{name} has {len(values)} coordinate{'s' * (len(values) != 1)}."
    if len(values) > 2 and values[0].lstrip("-").isdigit() and values[1].isdigit():
        hint = comma_mistake(f"{values[0]},{values[1]}")
        raise Mistake(cause, f"Give {wanted}. If that is a decimal comma: {hint.cure.lower()}")
    raise Mistake(cause, f"Give {wanted}.")
