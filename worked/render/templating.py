"""Jinja templates: the shipped ones, behind any that an instructor has overridden by name."""

import traceback
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from jinja2 import (
    Environment,
    FileSystemLoader,
    StrictUndefined,
    TemplateError,
    TemplateSyntaxError,
)
from jinja2.bccache import Bucket, FileSystemBytecodeCache
from jinja2.sandbox import ImmutableSandboxedEnvironment

from worked.errors import Fault, Refusal
from worked.render.prose import plain, prose_width
from worked.resources import TEMPLATES

# Braces and hashes belong to LaTeX and Typst, so their templates mark Jinja's parts differently.
_ANGLED: dict[str, Any] = {
    "block_start_string": "<%", "block_end_string": "%>",
    "variable_start_string": "<<", "variable_end_string": ">>",
    "comment_start_string": "<#", "comment_end_string": "#>",
}  # fmt: skip
_FILTERS: dict[str, Callable[..., Any]] = {
    "plain": plain,
    "width": prose_width,
    "kind": lambda block: type(block).__name__,
}


class Templates:
    """One folder of `templates/`, with the filters that its templates may use."""

    def __init__(self, folder: str, filters: Mapping[str, Callable[..., Any]]) -> None:
        self.folder = folder
        self.filters = filters

    def render(self, name: str, overrides: Path | None, **values: Any) -> str:
        try:
            return _environment(self, overrides).get_template(name).render(values)
        except (TemplateError, TypeError, ValueError, ArithmeticError, RecursionError) as error:
            fault = _fault(error, overrides) if overrides else None
            if fault is None:
                raise
            raise Refusal(fault) from error


@lru_cache(maxsize=32)
def _environment(templates: Templates, overrides: Path | None) -> Environment:
    if overrides and not overrides.is_dir():
        cure = "Name a folder laid out as the shipped templates are."
        raise Refusal(Fault(str(overrides), None, "There is no such folder of templates.", cure))
    folders = [root / templates.folder for root in (overrides, TEMPLATES) if root]
    # The sandbox is slow, and only an instructor's templates need it.
    environment = (ImmutableSandboxedEnvironment if overrides else Environment)(
        loader=FileSystemLoader(folders, encoding="utf-8-sig"),
        autoescape=templates.folder in ("html", "web"),
        bytecode_cache=None if overrides else _compiled_templates(),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **(_ANGLED if templates.folder in ("latex", "typst") else {}),
    )
    environment.filters.update(_FILTERS, **templates.filters)
    return environment


class _CompiledTemplates(FileSystemBytecodeCache):
    """In the user's own temporary folder. It only saves time, so a full disk is no failure."""

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


def _compiled_templates() -> _CompiledTemplates | None:
    try:
        return _CompiledTemplates(pattern="worked-%s.cache")
    except (OSError, RuntimeError):
        return None


def _fault(error: Exception, overrides: Path) -> Fault | None:
    """The error at its line in the instructor's template, unless it arose elsewhere."""
    cure = "Mend it, or remove it to use the shipped one."
    cause = f"This template fails: {getattr(error, 'message', None) or error}."
    if isinstance(error, TemplateSyntaxError):
        return Fault(str(error.filename), error.lineno, cause, cure)
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if Path(frame.filename).is_relative_to(overrides):
            return Fault(frame.filename, frame.lineno, cause, cure)
    if isinstance(error, TemplateError | UnicodeError):
        return Fault(str(overrides), None, cause, cure)
    return None
