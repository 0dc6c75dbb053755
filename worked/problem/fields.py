"""The parts from which file schemas are built, on pydantic.

A field that cannot be read is noted in the `Faults` given as validation context and takes its
default, so that the rest of the file is still checked.
"""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Self, TypeVar, get_args

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    ValidationInfo,
    WithJsonSchema,
    WrapValidator,
    field_validator,
    model_validator,
)
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import core_schema

from worked.problem import limits
from worked.problem.document import Entries, Items, Text, text_at
from worked.problem.faults import Faults, Mistake, nearest, quoted, suggestion

T = TypeVar("T")
_NOTHING = ("", "~", "null", "none", "None")


def folded(word: str) -> str:
    """One spelling for "Built in", "built_in" and "built–in"."""
    return re.sub(r"[\s_‐‑–—−-]+", "-", unicodedata.normalize("NFKC", word).strip().lower())


def _faults(info: ValidationInfo) -> Faults:
    assert isinstance(info.context, Faults)
    return info.context


def _text(value: Any) -> Text:
    if not isinstance(value, Text):
        raise Mistake("A single value is needed here.", "Remove the list or the brackets.")
    if not value:
        raise Mistake("A value is missing here.", "Give one, or remove its key.")
    if len(value) > limits.VALUE_LENGTH:
        cause = f"The value is past the limit of {limits.VALUE_LENGTH} characters."
        raise Mistake(cause, "Shorten it; parameters can stand for parts of a long sum.")
    return value


def _prose(value: Any) -> Text:
    if not isinstance(value, Text):
        raise Mistake("Plain text is needed here.", "Put it in quotes.")
    if len(value) > limits.PROSE_LENGTH:
        cause = f"The text is past the limit of {limits.PROSE_LENGTH:,} characters."
        raise Mistake(cause, "Shorten it.")
    return value


def _one_or_more(value: Any) -> Text | Items:
    if isinstance(value, Entries) and sorted(map(folded, value)) == ["x", "y"]:
        value = _items([value[key] for key in sorted(value, key=folded)], value)
    if isinstance(value, Entries):
        raise Mistake("A value or a list is needed here, not keys.", "Write it as 3 or [3, 4].")
    return _items(map(_text, value), value) if isinstance(value, Items) else _text(value)


def _items(values: Any, place: Any) -> Items:
    items = Items(values)
    items.line = place.line
    return items


def _listed(value: Any) -> Items:
    if isinstance(value, Items):
        return value
    return _items([] if value in _NOTHING else [value], value)


def _split(value: Any) -> Items:
    """A list may be typed without its brackets: AB, AC, BC."""
    marks = "[,;]| and | & " if re.search("[,;]| and | & ", str(value)) else " "
    parts = _listed(value)
    if isinstance(value, Text):
        return _items((word for part in parts for word in _words(part, marks)), value)
    return _items((word for part in parts for word in _words(part, "[,;]")), value)


def _words(value: Any, marks: str) -> list[Any]:
    if not isinstance(value, Text) or not re.search(marks, value):
        return [value]
    joined = re.sub(r" ?([‐‑–—−-]) ?", r"\1", " ".join(value.split()))
    return [text_at(word.strip(), value) for word in re.split(marks, joined) if word.strip()]


def _named(value: Any) -> Entries:
    if isinstance(value, Entries):
        return value
    entries = Entries()
    for item in _listed(value):
        if not isinstance(item, Entries) or len(item) != 1:
            raise Mistake("Names with values are needed here.", "Write {A: ..., B: ...}.", item)
        if (key := next(iter(item))) in entries:
            raise Mistake(f"{key} is already defined above.", "Rename or remove one.", key)
        entries.update(item)
    return entries


def _noted(value: Any, validate: Callable[[Any], Any], info: ValidationInfo) -> Any:
    with _faults(info).at(value):
        return validate(value)
    return None


def _flag(value: Any) -> bool:
    word = folded(_text(value))
    if word not in ("true", "yes", "on", "false", "no", "off"):
        raise Mistake(f"{quoted(value)} is neither true nor false.", "Write one of the two.")
    return word in ("true", "yes", "on")


def one_of(words: Any, what: str, **synonyms: str) -> BeforeValidator:
    """Reads one of `words`, a Literal or a list, in any case; or one of its synonyms."""
    choices = get_args(words) or words
    known = {folded(choice): choice for choice in choices}
    for choice, others in synonyms.items():
        known |= dict.fromkeys(others.split(), known[folded(choice)])

    def read(value: Any) -> str:
        # The one word whose case matters: millinewtons are not MN.
        if folded(_text(value)) not in known or value == "mN":
            raise Mistake(f"{quoted(value)} is not {what}.", suggestion(value, choices))
        return str(known[folded(value)])

    return BeforeValidator(read)


def whole_number(least: int, most: int) -> BeforeValidator:
    def read(value: Any) -> int:
        if not re.fullmatch(r"[0-9]{1,6}(\.0)?", _text(value)) or not least <= float(value) <= most:
            wanted = f"a whole number from {least} to {most}" if least < most else str(least)
            raise Mistake(f"{quoted(value)} cannot be used here.", f"Write {wanted}.")
        return int(float(value))

    return BeforeValidator(read)


@dataclass(frozen=True)
class Shorthand:
    """Lets a bare value stand for a section with this one key."""

    key: str

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        return core_schema.no_info_before_validator_function(self._expanded, handler(source))

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        whole = handler(schema)
        return {"anyOf": [handler.resolve_ref_schema(whole)["properties"][self.key], whole]}

    def _expanded(self, value: Any) -> Entries:
        if isinstance(value, Entries):
            return value
        entries = Entries({text_at(self.key, value): value})
        entries.line = value.line
        return entries


def _closed(schema: dict[str, Any], section: Any) -> None:
    schema["additionalProperties"] = False
    if section.needed:
        schema["required"] = list(section.needed)


_SCALAR: dict[str, Any] = {"type": ["string", "number"]}
Word = Annotated[Text, PlainValidator(_text), WithJsonSchema(_SCALAR)]
Prose = Annotated[Text, PlainValidator(_prose), WithJsonSchema(_SCALAR)]
OneOrMore = Annotated[
    Text | Items,
    PlainValidator(_one_or_more),
    WithJsonSchema({"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR}]}),
]
Flag = Annotated[bool, BeforeValidator(_flag)]
_SOUND = AfterValidator(lambda items: [item for item in items if item is not None])
Many = Annotated[list[Annotated[T, WrapValidator(_noted)]], BeforeValidator(_listed), _SOUND]
Several = Annotated[list[Annotated[T, WrapValidator(_noted)]], BeforeValidator(_split), _SOUND]
Named = Annotated[
    dict[Annotated[Text, PlainValidator(_prose)], Annotated[T | None, WrapValidator(_noted)]],
    BeforeValidator(_named),
]
"""A value that could not be read is None, so that its name is still known."""


class Section(BaseModel):
    """A mapping with fixed keys, which may be typed in any case or as one of `synonyms`."""

    model_config = ConfigDict(frozen=True, defer_build=True, json_schema_extra=_closed)
    synonyms: ClassVar[Mapping[str, str]] = {}
    example: ClassVar[str] = "{key: value}"
    needed: ClassVar[tuple[str, ...]] = ()
    blanks_allowed: ClassVar[bool] = False
    """Whether a key with nothing after it counts as left out."""

    line: SkipJsonSchema[int] = 1
    lines: SkipJsonSchema[dict[str, int]] = {}
    """Of each key that was written, whether or not its value could be read."""

    @classmethod
    def read(cls, entries: Entries, faults: Faults) -> Self:
        return cls.model_validate(entries, context=faults)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, entries: Any, info: ValidationInfo) -> dict[str, Any]:
        if not isinstance(entries, Entries):
            raise Mistake("Keys with values are needed here.", f"Write it as {cls.example}.")
        keys = [f.alias or n for n, f in cls.model_fields.items() if n not in ("line", "lines")]
        values: dict[str, Any] = {}
        lines: dict[str, int] = {}
        for written, value in entries.items():
            key: str | None = cls.synonyms.get(folded(written), folded(written))
            if key not in keys:
                cause = f"{quoted(written)} is not a key here."
                _faults(info).add(written, cause, suggestion(written, keys))
                key = nearest(written, set(keys) - set(map(folded, entries)))
            elif key in lines:
                cause = f"{key} is already defined on line {lines[key]}."
                _faults(info).add(written, cause, "Remove one of the two.")
            if key and key not in lines and not (cls.blanks_allowed and value == ""):
                values[key], lines[key] = value, written.line
        return {**values, "line": entries.line, "lines": lines}

    @field_validator("*", mode="wrap")
    @classmethod
    def _or_default(cls, value: Any, validate: Callable[[Any], Any], info: ValidationInfo) -> Any:
        with _faults(info).at(value):
            return validate(value)
        return cls.model_fields[str(info.field_name)].get_default()
