"""YAML as text, lists and mappings that remember their lines.

YAML's own types are never applied, so NO is not false, 010 is not eight and 1:30 is not ninety.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from worked.problem import limits
from worked.problem.decoding import check_size, decode, plain_text
from worked.problem.faults import Faults, Mistake, quoted
from worked.problem.mending import mend

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")
_TOO_DEEP = f"The nesting is past the limit of {limits.NESTING} levels.", "Remove spare brackets."
_SYNTAX_CURE = (
    "Check that brackets and quotes are closed, that commas part the items, that the lines of a "
    "list are indented alike, and that text with a colon is in quotes."
)


class Text(str):
    line = 1


class Items(list[Any]):
    line = 1


class Entries(dict[Text, Any]):
    line = 1


def text_at(words: str, place: object) -> Text:
    text = Text(words)
    text.line = getattr(place, "line", 1)
    return text


def read_document(source: str | bytes, faults: Faults) -> Entries:
    """The file's top-level mapping. Faults that leave it readable are only noted."""
    check_size(source, faults.file)
    text = decode(source, faults.file) if isinstance(source, bytes) else source
    text = plain_text(text, faults.file)
    # Where tabs and spaces are mixed, the author saw the lines aligned at some width of tab.
    attempts = [Faults(faults.file) for _ in range(3 if "\t" in text else 1)]
    for tab_width, attempt in zip((4, 2, 8), attempts, strict=False):
        if (document := _composed(mend(text, tab_width), attempt)) is not None:
            faults.found += attempt.found
            return document
    raise attempts[0].refusal()


def _composed(text: str, faults: Faults) -> Entries | None:
    with faults.at(1):
        try:
            return _Composer(text, faults).document()
        except yaml.MarkedYAMLError as error:
            _note_syntax(error, text, faults)
        except yaml.YAMLError:
            faults.add(1, "This cannot be read as YAML.", "Save the file as plain UTF-8 text.")
    return None


def _note_syntax(error: yaml.MarkedYAMLError, text: str, faults: Faults) -> None:
    last = text.rstrip().count("\n")
    marks = [min(mark.line, last) for mark in (error.context_mark, error.problem_mark) if mark]
    first, noticed = (marks[0], marks[-1]) if marks else (0, 0)
    opening = text.split("\n")[first]
    # An unclosed bracket or quote is noticed lines after the place where it should be mended.
    unclosed = sum(map(opening.count, "[{")) - sum(map(opening.count, "]}"))
    if unclosed > limits.NESTING or re.search(rf"[\[{{]{{{limits.NESTING}}}", opening):
        faults.add(first + 1, *_TOO_DEEP)
        return
    line = first if unclosed > 0 or opening.count('"') % 2 or ":" not in opening else noticed
    faults.add(line + 1, f"This cannot be read as YAML ({error.problem}).", _SYNTAX_CURE)


class _Composer:
    """Builds from the parser's events, so that limits hold before anything large exists."""

    def __init__(self, text: str, faults: Faults) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.faults = faults
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = self.aliases = 0
        self.end = 0
        """Where the last scalar ended, which shows whether a space followed its comma."""

    def document(self) -> Entries:
        starts = (e for e in self.events if isinstance(e, yaml.DocumentStartEvent))
        nodes = (self.node(next(self.events), 0) for _ in starts)
        documents = (node for node in nodes if node != "")
        first = next(documents, None)
        if not isinstance(first, Entries):
            cause = "The file is empty." if first is None else "The file has no keys."
            raise Mistake(cause, 'Write lines such as "kind: truss"; "worked new" starts one.')
        if (second := next(documents, None)) is not None:
            raise Mistake("A second document starts here.", "Give it a file of its own.", second)
        return first

    def node(self, event: Any, depth: int) -> Any:
        place = Text()
        place.line = event.start_mark.line + 1
        before = self.values
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), place)
        self.count(1, place)
        if depth > limits.NESTING:
            raise Mistake(*_TOO_DEEP, place)
        if event.tag and not re.search(r":(str|int|float|seq|map)$", event.tag):
            raise Mistake(f"The YAML tag {quoted(event.tag)} is not read.", "Remove it.", place)
        node: Any
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self.items(depth + 1)
        else:
            node = self.entries(depth + 1)
        node.line = place.line
        if event.anchor:
            self.anchors[event.anchor] = node, self.values - before
        return node

    def count(self, values: int, place: Text) -> None:
        self.values += values
        if self.values > limits.VALUES:
            cause = f"With any aliases expanded, the file is past the limit of {limits.VALUES:,}"
            raise Mistake(f"{cause} values.", "Make it smaller.", place)

    def alias(self, name: str, place: Text) -> Any:
        self.aliases += 1
        if self.aliases > limits.ALIASES:
            cause = f"The file is past the limit of {limits.ALIASES:,} aliases."
            raise Mistake(cause, "Write the values out, or use parameters.", place)
        if name not in self.anchors:
            cause = f"The alias {quoted('*' + name)} refers to nothing complete above it."
            raise Mistake(cause, "Write the value out, or put it in quotes.", place)
        node, size = self.anchors[name]
        self.count(size, place)
        return node

    def scalar(self, event: Any, place: Text) -> Text:
        if event.style == '"' and _CONTROL.search(event.value):
            cause = "Inside double quotes a backslash makes a control character."
            self.faults.add(place, cause, "Use single quotes.")
        self.end = event.end_mark.index
        return Text(event.value.strip())

    def items(self, depth: int) -> Items:
        items = Items()
        tight, spaced = [], False
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            gap = event.start_mark.index - self.end
            items.append(self.node(event, depth))
            if len(items) > 1 and all(isinstance(item, Text) for item in items[-2:]):
                spaced = spaced or gap > 1
                if gap == 1 and items[-2][-1:].isdigit() and items[-1][:1].isdigit():
                    tight.append(text_at(",".join(items[-2:]), items[-1]))
        if spaced and tight:
            self.decimal_comma(tight[0], f"This list has {len(items)} values, and ")
            return self.rejoined(items, tight)
        return items

    def rejoined(self, items: Items, tight: list[Text]) -> Items:
        """As was probably meant, so that the one fault does not bring others after it."""
        mended, pairs = Items(), set(tight)
        for item in items:
            if mended and f"{mended[-1]},{item}" in pairs:
                item = text_at(f"{mended.pop()}.{item}", item)
            mended.append(item)
        return mended

    def entries(self, depth: int) -> Entries:
        entries, merged = Entries(), Entries()
        keys: dict[Text, Text] = {}
        last: Any = None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            tight = event.start_mark.index - self.end <= 1
            key, value = self.node(event, depth), self.node(next(self.events), depth)
            if not isinstance(key, Text):
                self.faults.add(key, "A key here is not a name.", 'Write "name: value".')
            elif key == "<<" and isinstance(value, Entries):
                merged.update(value)
            elif value == "" and key[:1].isdigit() and str(last)[-1:].isdigit():
                self.stray_number(last, key, tight)
            elif key in keys:
                cause = f"{key} is already defined on line {keys[key].line}."
                self.faults.add(key, cause, "Rename or remove one of the two.")
            else:
                keys[key], entries[key] = key, value
            last = value if isinstance(value, Text) else None
        entries.update((key, value) for key, value in merged.items() if key not in keys)
        return entries

    def stray_number(self, before: Text, number: Text, tight: bool) -> None:
        if tight:
            self.decimal_comma(text_at(f"{before},{number}", number))
        else:
            cure = f"Write a pair as [{before}, {number}], and a decimal with a point."
            self.faults.add(number, f"{quoted(number)} stands alone, after a comma.", cure)

    def decimal_comma(self, number: Text, lead: str = "") -> None:
        mistake = comma_mistake(number)
        self.faults.add(number, lead + mistake.cause, mistake.cure)


def comma_mistake(number: str) -> Mistake:
    cure = f"Write {number.replace(',', '.')}"
    if re.search(r"\d,\d{3}(?!\d)", number):
        plain = number.replace(",", "")
        cause = f"{quoted(number)} may hold a decimal comma or a thousands separator."
        return Mistake(cause, f"Write {plain}." if number.count(",") > 1 else f"{cure} or {plain}.")
    return Mistake(f"{quoted(number)} looks like a decimal comma.", f"{cure}.")
