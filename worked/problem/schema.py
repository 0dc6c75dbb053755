"""The keys of a problem file. Numbers are still text here: they may depend on parameters."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from worked.problem.document import Entries, Items, Text, text_at
from worked.problem.fields import (
    Flag,
    Many,
    Named,
    OneOrMore,
    Prose,
    Section,
    Several,
    Shorthand,
    Word,
    one_of,
    whole_number,
)
from worked.problem.styles import STYLES
from worked.problem.units import FORCE_SYNONYMS, LENGTH_SYNONYMS, length_unit

Kind = Literal["truss", "beam", "frame", "pinned-frame"]
Method = Literal["joints", "sections", "equilibrium", "superposition"]
_Force = Literal["N", "kN", "MN", "lb", "kip"]
_Length = Literal["mm", "cm", "m", "in", "ft"]
_Support = Literal["pin", "roller", "fixed"]
_Per = Literal["length", "projection"]
_Sense = Literal["clockwise", "anticlockwise"]
_Bending = Literal["sagging", "hogging"]
_Stress = Literal["tension", "compression"]
_Reactions = Literal["V_A", "A_y", "R_A", "R_Ay"]
_Difficulty = Literal["easy", "medium", "hard"]

ANTICLOCKWISE = "counterclockwise counter-clockwise anti-clockwise ccw acw ↺"
CLOCKWISE = "cw ↻"
_KIND = one_of(
    Kind,
    "a kind of structure",
    truss="trusses plane-truss",
    beam="beams cantilever",
    frame="frames rigid-frame portal portal-frame",
    pinned_frame="pinned-frames pin-frame pinnedframe pin-jointed-frame",
)
_METHOD = one_of(
    Method,
    "a method",
    joints="joint method-of-joints",
    sections="section method-of-sections",
)
_SUPPORT = one_of(
    _Support,
    "a kind of support",
    pin="pinned hinge hinged pin-support pinned-support",
    roller="rollers rocker roller-support",
    fixed="built-in builtin clamped encastre encastré fix fixed-end fixed-support",
)
_PER = one_of(
    _Per,
    "a way to spread a load",
    length="member slope along member-length",
    projection="plan projected projected-length",
)
_SENSE = one_of(_Sense, "a sense of turning", clockwise=CLOCKWISE, anticlockwise=ANTICLOCKWISE)
_STRESS = one_of(_Stress, "a side or sign", tension="tensile", compression="compressive")
_DIFFICULTY = one_of(
    _Difficulty,
    "a difficulty",
    easy="1 basic introductory",
    medium="2 moderate intermediate",
    hard="3 difficult advanced",
)
Format = Annotated[int, whole_number(1, 1)]
StyleName = Annotated[
    str,
    one_of(STYLES, "a style", free_body="freebody fbd", calc_sheet="calcsheet"),
    WithJsonSchema({"type": "string", "enum": STYLES}),
]


class UnitsEntry(Section):
    example: ClassVar[str] = "{force: kN, length: m}"
    synonyms: ClassVar[Mapping[str, str]] = {
        "forces": "force",
        "lengths": "length",
        "distance": "length",
    }

    force: Annotated[_Force, one_of(_Force, "a unit of force", **FORCE_SYNONYMS)] = "kN"
    length: Annotated[_Length, one_of(_Length, "a unit of length", **LENGTH_SYNONYMS)] = "m"


def _units_in_any_order(value: Any) -> Any:
    """`units: kN, m` for {force: kN, length: m}."""
    words = re.findall(r"\w+", str(value)) if isinstance(value, Text | Items) else []
    named = {("length" if length_unit(word) else "force"): word for word in words}
    if len(named) != 2 or len(words) != 2:
        return value
    return Entries({text_at(key, value): text_at(word, value) for key, word in named.items()})


class SupportEntry(Section):
    synonyms: ClassVar[Mapping[str, str]] = {"kind": "type"}

    type: Annotated[_Support, _SUPPORT] | None = None
    reaction: OneOrMore | None = Field(
        None, description="A roller's line: vertical, horizontal, an angle or a slope [dx, dy]."
    )


class LoadEntry(Section):
    example: ClassVar[str] = "{at: B, force: 12}"
    synonyms: ClassVar[Mapping[str, str]] = {
        "couple": "moment",
        "udl": "intensity",
        "dir": "direction",
    }

    at: Word | None = Field(None, description="A point, or on a beam a distance from x = 0.")
    force: Word | None = None
    moment: Word | None = Field(None, description="A couple; it needs a direction.")
    start: Word | None = Field(None, alias="from")
    to: Word | None = None
    intensity: OneOrMore | None = Field(None, description="Uniform, or [at from, at to].")
    direction: OneOrMore | None = Field(
        None,
        description="A word, degrees anticlockwise from +x, or a slope [dx, dy].",
        examples=["down", "up", "left", "right", "clockwise", "anticlockwise"],
    )
    per: Annotated[_Per, _PER] | None = Field(
        None, description="Needed where a distributed load is not square to its member."
    )


class CaseEntry(Section):
    loads: Many[LoadEntry] = Field([])


class ParameterEntry(Section):
    synonyms: ClassVar[Mapping[str, str]] = {"min": "from", "max": "to", "values": "choices"}

    value: OneOrMore | None = None
    start: Word | None = Field(None, alias="from")
    to: Word | None = None
    step: Word | None = None
    choices: Many[Word] = Field([])


class ConventionsEntry(Section):
    example: ClassVar[str] = "{moments: anticlockwise, figures: 4}"

    moments: Annotated[_Sense, _SENSE] | None = Field(None, description="The positive sense.")
    bending: Annotated[_Bending, one_of(_Bending, "a sign of bending")] | None = Field(
        None, description="The positive bending moment."
    )
    diagram: Annotated[_Stress, _STRESS] | None = Field(
        None, description="The side on which bending moment is drawn."
    )
    axial: Annotated[_Stress, _STRESS] | None = Field(None, description="The positive axial force.")
    reactions: Annotated[_Reactions, one_of(_Reactions, "a way to name reactions")] | None = Field(
        None, description="The name of the vertical reaction at A."
    )
    figures: Annotated[int, whole_number(2, 8)] | None = Field(
        None, description="Significant figures."
    )

    def chosen(self) -> dict[str, object]:
        return self.model_dump(exclude={"line", "lines"}, exclude_none=True)


class ProblemEntry(Section):
    """A truss, beam or frame, with its supports and loads."""

    synonyms: ClassVar[Mapping[str, str]] = {
        "type": "kind",
        "question": "statement",
        "unit": "units",
        "nodes": "points",
        "joints": "points",
        "bars": "members",
        "support": "supports",
        "load": "loads",
        "hinge": "hinges",
        "params": "parameters",
        "requires": "require",
    }

    needed: ClassVar[tuple[str, ...]] = ("kind", "points", "supports")
    blanks_allowed: ClassVar[bool] = True

    format: Format = 1
    title: Prose | None = None
    statement: Prose | None = Field(None, description="{P} stands for the value of parameter P.")
    kind: Annotated[Kind, _KIND] | None = None
    units: Annotated[UnitsEntry, BeforeValidator(_units_in_any_order)] | None = None
    style: StyleName | None = None
    tags: Several[Word] = Field([])
    difficulty: Annotated[_Difficulty, _DIFFICULTY] | None = None
    parameters: Named[Annotated[ParameterEntry, Shorthand("value")]] = Field(
        {}, description="Each is a value, {from, to, step} or {choices}."
    )
    symbols: Several[Word] = Field([], description="Names that stay letters in the working.")
    require: Many[Word] = Field([], description="Conditions that every variant must meet.")
    points: Named[OneOrMore] = Field({}, description="[x, y] for each name; on a beam, x alone.")
    members: Several[OneOrMore] = Field([], description="Chains of points: A-B, A-B-C.")
    hinges: Several[Word] = Field([], description="Internal pins of a beam or frame.")
    supports: Named[Annotated[SupportEntry, Shorthand("type")]] = Field({})
    loads: Many[LoadEntry] = Field([])
    cases: Named[Annotated[CaseEntry, Shorthand("loads")]] = Field(
        {}, description="Parts (a), (b), ...: each adds its loads to the shared ones."
    )
    find: Several[OneOrMore] = Field([], description="The truss members asked for.")
    method: Annotated[Method, _METHOD] | None = None
    section: Several[OneOrMore] = Field([], description="The truss members to cut.")
    functions: Flag = Field(False, description="Print V(x) and M(x) for each stretch.")
    conventions: ConventionsEntry | None = None
    remarks: Named[Prose] = Field({}, description="By step number, member or answer key.")

    @property
    def finds_all(self) -> bool:
        return [str(member).lower() for member in self.find] in ([], ["all"])

    @property
    def chosen_method(self) -> Method:
        if self.method or self.kind != "truss":
            return self.method or "equilibrium"
        return "joints" if self.finds_all and not self.section else "sections"
