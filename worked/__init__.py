"""Worked solutions in statics. The names in `__all__` are the whole public interface."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from worked.errors import Fault, Refusal

if TYPE_CHECKING:
    from worked.api import Answer, Problem, Solution, check, load, loads, solve, typeset

__all__ = [
    "Answer",
    "Fault",
    "Problem",
    "Refusal",
    "Solution",
    "check",
    "load",
    "loads",
    "solve",
    "typeset",
]


def __getattr__(name: str) -> Any:
    # On first use, so that the commands that solve nothing never import SymPy.
    if name in __all__:
        return getattr(import_module("worked.api"), name)
    raise AttributeError(f"module 'worked' has no attribute {name!r}")
