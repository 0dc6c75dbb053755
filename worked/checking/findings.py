"""Verdicts, and the kinds of mistake."""

from dataclasses import dataclass
from typing import Literal

from worked.checking.truth.quantity import Quantity

Verdict = Literal["text", "correct", "unread", "carried", "wrong"]
GRAVITY: dict[Verdict, int] = {"text": 0, "correct": 1, "unread": 2, "carried": 3, "wrong": 4}
"""A line takes the gravest verdict of its claims."""

KINDS = {
    "missing-term": ("A load or force left out", "A load or force is missing here."),
    "counted-twice": ("A load counted twice", "Something is counted twice here."),
    "extra-term": ("A term that does not belong", "One term does not belong here."),
    "lever-arm": ("A wrong lever arm", "Look again at the lever arms."),
    "symmetry": ("Symmetry that is not there", "Look again at whether there is symmetry."),
    "sign": ("A wrong sign", "Look again at the signs."),
    "convention": ("A change of sign convention", "A sign convention has changed on the way."),
    "sine-cosine": ("Sine for cosine", "Look again at which side of the triangle you need."),
    "unresolved": ("A sloping force not resolved", "A sloping force has not been resolved."),
    "loaded-length": (
        "A distributed load not multiplied by its length",
        "Look again at how a distributed load is totalled.",
    ),
    "triangle-half": ("The half of a triangular load", "Look again at the shape of a load."),
    "centroid": ("The centroid of a triangular load", "Look again at where a resultant acts."),
    "position": ("The peak moment taken at the wrong place", "Look again at where the peak is."),
    "sense": ("Tension for compression, or a wrong direction", "Look again at the sense."),
    "angle": ("A wrong angle", "Look again at the angle."),
    "radians": ("Radians for degrees", "Check your calculator's angle mode."),
    "power-of-ten": ("A unit or power of ten", "Look again at the units and the decimal point."),
    "swapped-digits": ("Swapped digits", "A number has been miscopied."),
    "wrong-name": ("The wrong member or point named", "Look again at the names."),
    "wrong-number": ("A wrong number put in", "Look again at the numbers that you put in."),
    "arithmetic": ("An arithmetic slip", "Look again at the arithmetic."),
    "unexplained": ("Untrue, cause not found", "This is not true of the structure."),
}
"""By kind: its title in a summary, and its hint, which gives no value away."""


@dataclass(frozen=True)
class Finding:
    verdict: Verdict
    message: str = ""
    hint: str = ""
    kind: str = ""
    origin: int | None = None
    """Of a carried line: the line whose mistake it carries."""
    quantities: tuple[Quantity, ...] = ()
    """What it is about."""
    doubted: str = ""
    """The key of an unknown whose assumed sense this line casts doubt on."""


@dataclass(frozen=True)
class Mistake:
    kind: str
    message: str
    score: float
    """Over 1 where the line's own numbers bear it out; less where only its result does."""
    quantity: Quantity | None = None
    """What the line was meant to find, and with which sign, where that came to light."""
    sign: int = 0
    where: str = ""
    """For the hint: "the moments about A"."""
    origin: int | None = None
    """Set if it only repeats the mistake of an earlier line."""
    figure: tuple[float, float] | None = None
    """A number that the student may use again, and what it should be."""


def noted(verdict: Verdict, words: str) -> Finding:
    """A finding whose message gives nothing away, and so is its own hint."""
    return Finding(verdict, words, words)
