"""Puts a phrase into a style's words."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, get_args

from jinja2 import StrictUndefined, Template, TemplateError
from jinja2.sandbox import SandboxedEnvironment

from worked.errors import Fault, Refusal
from worked.sheets.blocks import Inline, Strong, Text
from worked.sheets.style import Style
from worked.trace.expression import Mark, Node, Sign
from worked.trace.steps import Phrase

# Private-use characters fence off what is not plain words, so users' text can be any text.
_PIECE = re.compile("\ue000(\\d+)\ue001|\ue002(.*?)\ue003|\ue004([a-z-]+)\ue005")
_FENCES = dict.fromkeys(range(0xE000, 0xE006))
_MARKS = get_args(Mark)
_WAYS = {
    "up": "upwards",
    "down": "downwards",
    "left": "to the left",
    "right": "to the right",
}


def _listed(items: Sequence[object]) -> str:
    words = [str(item) for item in items]
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def _in_words(way: str) -> str:
    return " and ".join(_WAYS.get(part, part) for part in way.split("-"))


def _plural(count: int, one: str, many: str = "") -> str:
    return f"{count} {one if count == 1 else many or one + 's'}"


@lru_cache(maxsize=1)
def _environment() -> SandboxedEnvironment:
    environment = SandboxedEnvironment(undefined=StrictUndefined)
    environment.filters |= {
        "listed": _listed,
        "words": _in_words,
        "plural": _plural,
        "strong": lambda text: f"\ue002{text}\ue003",
        "mark": lambda way: f"\ue004{way}\ue005" if way in _MARKS else "",
    }
    return environment


@lru_cache(maxsize=1024)
def _compiled(template: str) -> Template:
    return _environment().from_string(template)


def worded(style: Style, said: Phrase, show: Callable[[Node], Node]) -> Text:
    """Empty where the style has nothing to say."""
    nodes: list[Node] = []

    def argument(value: Any) -> Any:
        if isinstance(value, str):
            return value.translate(_FENCES)
        if value is None or isinstance(value, int):
            return value
        if isinstance(value, tuple):
            return tuple(map(argument, value))
        if isinstance(value, Phrase):
            return fill(value)
        nodes.append(show(value))
        return f"\ue000{len(nodes) - 1}\ue001"

    def fill(each: Phrase) -> str:
        wording = style.phrases[each.key]
        if "{" not in wording.template:
            return wording.template
        try:
            arguments = {name: argument(value) for name, value in each.args.items()}
            arguments["structure"] = style.structure
            return " ".join(filter(None, _compiled(wording.template).render(arguments).split(" ")))
        except (TemplateError, TypeError) as error:
            cause = f'The phrase "{each.key}" cannot be filled in: {error}.'
            cure = f"It may use: {', '.join(each.args) or 'no values'}."
            raise Refusal(Fault(wording.file, wording.line, cause, cure)) from None

    return _pieces(fill(said).strip(), nodes)


def _pieces(text: str, nodes: list[Node]) -> Text:
    pieces: list[Inline] = []
    position = 0
    for found in _PIECE.finditer(text):
        index, strong, mark = found.groups()
        pieces.append(text[position : found.start()])
        if strong is not None:
            pieces += [Strong(p) if isinstance(p, str) else p for p in _pieces(strong, nodes)]
        else:
            pieces.append(nodes[int(index)] if index else Sign(mark))  # type: ignore[arg-type]
        position = found.end()
    return tuple(piece for piece in (*pieces, text[position:]) if piece != "")


def plain(style: Style, said: Phrase) -> str:
    """Of a phrase with no mathematics in it."""
    pieces = worded(style, said, lambda node: node)
    return "".join(p if isinstance(p, str) else getattr(p, "text", "") for p in pieces)
