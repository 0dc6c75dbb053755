"""A sheet: everything that is printed, in order, worded and rounded, in no particular format."""

from dataclasses import dataclass
from typing import Literal

from worked.figures.scene import Scene
from worked.trace.expression import Node


@dataclass(frozen=True)
class Strong:
    text: str


Inline = str | Strong | Node
"""A `str` is plain text and may be a user's."""
Text = tuple[Inline, ...]


@dataclass(frozen=True)
class Heading:
    """Stays with what follows it. Level 0 opens a solution or a case, 1 a stage, 2 a free body."""

    text: Text
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    text: Text
    small: bool = False


@dataclass(frozen=True)
class Row:
    """One line of mathematics, which breaks at an operator if it is too long."""

    maths: Node | None
    lead: Text = ()
    """Stands before it: "+↑ ΣF_y = 0:"."""
    tail: Text = ()
    """Stands at the right margin, on the same line if it fits: an answer, an equation's number."""


@dataclass(frozen=True)
class Step:
    """A numbered step. Its number stands in the margin of its first line."""

    number: int
    lines: tuple[Paragraph | Row, ...]
    kind: str = ""
    finds: tuple[str, ...] = ()
    """The answer keys that this step settles."""
    body: str = ""
    """The free body: "whole", "joint:B", "member:A-B-C", "section:a", or empty."""
    equation: str = ""
    """Its equation of equilibrium: "x", "y", "moment:A", or empty."""
    case: str | None = None
    marks: str = ""
    """For a mark scheme: "[2]", at the right margin."""
    remark: str = ""
    """The instructor's own words, set apart below the step."""


@dataclass(frozen=True)
class Figure:
    scene: Scene
    caption: Text = ()


@dataclass(frozen=True)
class Table:
    """May run over pages, repeating its head."""

    head: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    align: str
    """A letter a column: l, c or r."""


@dataclass(frozen=True)
class Beside:
    """Narrow figures at the left, one above another, and a little working at their right.

    The left column is `SIDE_WIDTH` wide, or as wide as its widest figure. Never split over pages.
    """

    figures: tuple[Figure, ...]
    blocks: tuple[Paragraph | Step | Table, ...]


@dataclass(frozen=True)
class Blank:
    """Ruled room for a student's own working."""

    lines: int


Block = Heading | Paragraph | Step | Figure | Table | Beside | Blank

TEXT_WIDTH = 470.0
"""In PostScript points, on both A4 and Letter. No figure is wider."""
SIDE_WIDTH = 150.0


@dataclass(frozen=True)
class Chapter:
    """One problem: its question, its solution, or both."""

    label: str
    """How the style heads it: "Question 3", "PROBLEM 3"; may be empty on a sheet of one."""
    number: str
    title: str
    topic: str
    blocks: tuple[Block, ...]
    marks: str = ""
    """"10 marks", or empty."""


@dataclass(frozen=True)
class Sheet:
    title: str
    """Of an assignment; empty for a single problem, whose chapter bears the title."""
    chapters: tuple[Chapter, ...]
    layout: Literal["tutorial", "free-body", "calc-sheet"] = "tutorial"
    purpose: str = "Solution"
    """"Solution", "Solutions", "Questions", "Mark scheme"."""
    course: str = ""
    student: str = ""
    paper: Literal["a4", "letter"] = "a4"
    page_each: bool = False
    """Start each chapter on a new page."""
