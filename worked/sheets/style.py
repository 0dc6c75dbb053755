"""A style is conventions plus phrases, read as data; an instructor's folder may override either."""

import difflib
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal, get_args

import yaml

from worked.errors import Fault, Refusal
from worked.problem.decoding import decode
from worked.problem.model import Preferences, Problem
from worked.problem.styles import STYLES
from worked.resources import TEMPLATES
from worked.trace.conventions import Conventions

_USUAL = {
    "truss": "tutorial",
    "pinned-frame": "free-body",
    "beam": "calc-sheet",
    "frame": "calc-sheet",
}
_CHOICES = {f.name: get_args(f.type) or f.type for f in fields(Conventions)}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class Wording:
    """A phrase's Jinja template, and where it was written."""

    template: str
    file: str
    line: int


@dataclass(frozen=True)
class Style:
    name: str
    layout: Literal["tutorial", "free-body", "calc-sheet"]
    conventions: Conventions
    phrases: Mapping[str, Wording]
    structure: str = "structure"
    """What the phrases call the problem in hand."""


def load_style(name: str | None, problem: Problem, templates: Path | None = None) -> Style:
    """By default the problem's own, or the usual one for its kind; with its conventions applied."""
    name = name or problem.style or _USUAL[problem.kind]
    if name not in STYLES:
        raise problem.refusal(
            "style", f'There is no style "{name}".', f"Choose from {', '.join(STYLES)}."
        )
    style = _shipped(name)
    for stem in ("common", name) if templates else ():
        path = Path(templates or "") / "styles" / f"{stem}.yaml"
        style = _overridden(style, path) if path.is_file() else style
    conventions = _preferred(style.conventions, problem.preferences)
    return replace(style, conventions=conventions, structure=problem.kind.removeprefix("pinned-"))


@lru_cache
def _shipped(name: str) -> Style:
    (_, common), (settings, own) = (
        _read(TEMPLATES / "styles" / f"{n}.yaml") for n in ("common", name)
    )
    return Style(name, settings["layout"], Conventions(**settings["conventions"]), common | own)


def _read(path: Path) -> tuple[dict[str, Any], dict[str, Wording]]:
    text = decode(path.read_bytes(), str(path))
    try:
        root, settings = yaml.compose(text, _LOADER), yaml.load(text, _LOADER) or {}
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        cure = "Put quotes round a phrase that holds a colon or starts with a brace."
        raise Refusal(Fault(str(path), line, f"This is not YAML: {error.problem}.", cure)) from None
    sections = ("layout", "conventions", "phrases")
    if not isinstance(settings, dict) or not all(
        key in sections and (key == "layout" or isinstance(value, dict))
        for key, value in settings.items()
    ):
        cure = 'Give "phrases:" or "conventions:", each with "key: value" lines below it.'
        raise Refusal(Fault(str(path), 1, "This is not a style file.", cure))
    listed: list[Any] = (
        next((value.value for key, value in root.value if key.value == "phrases"), [])
        if root
        else []
    )
    return settings, {
        key.value: Wording(str(value.value), str(path), key.start_mark.line + 1)
        for key, value in listed
    }


def _overridden(style: Style, path: Path) -> Style:
    settings, phrases = _read(path)
    faults = [
        Fault(each.file, each.line, f'"{key}" is no phrase.', _nearest(key, style.phrases))
        for key, each in phrases.items()
        if key not in style.phrases
    ]
    chosen = settings.get("conventions", {})
    for key, value in chosen.items():
        if key not in _CHOICES:
            faults.append(
                Fault(str(path), None, f'"{key}" is no convention.', _nearest(str(key), _CHOICES))
            )
        elif value not in (allowed := _allowed(key)):
            cure = f"Choose from {', '.join(map(str, allowed))}."
            faults.append(Fault(str(path), None, f'"{key}" cannot be "{value}".', cure))
    if faults:
        raise Refusal(*faults)
    return replace(
        style,
        conventions=replace(style.conventions, **chosen),
        phrases={**style.phrases, **phrases},
    )


def _allowed(key: str) -> tuple[object, ...]:
    kind = _CHOICES[key]
    return (
        kind if isinstance(kind, tuple) else (True, False) if kind is bool else tuple(range(2, 9))
    )


def _nearest(key: str, known: Mapping[str, object]) -> str:
    return f'The nearest is "{difflib.get_close_matches(key, list(known), 1, 0)[0]}".'


def _preferred(conventions: Conventions, preferences: Preferences) -> Conventions:
    chosen = {key: value for key, value in vars(preferences).items() if value is not None}
    if "axial" in chosen:
        chosen["members"] = chosen["axial"]
    if "figures" in chosen:
        chosen["digits"] = "strict"
    return replace(conventions, **chosen)
