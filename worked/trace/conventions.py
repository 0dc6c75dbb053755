"""The choices by which one teacher's working differs from another's."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Conventions:
    moments: Literal["clockwise", "anticlockwise"]
    bending: Literal["sagging", "hogging"]
    diagram: Literal["tension", "compression"]
    axial: Literal["tension", "compression"]
    """Positive in a beam or a rigid frame."""
    members: Literal["tension", "compression"]
    """Assumed of an unknown force in a truss member or a link."""
    reactions: Literal["V_A", "A_y", "R_A", "R_Ay"]
    inspection: bool
    """Directions are found first, so that sizes stay positive and stand either side of "="."""
    products: Literal["spelt", "units", "bracketed"]
    """(30 kN × 3 m), (30 kN)(3 m) or (30.0 × 3.0)."""
    slopes: Literal["angles", "fractions"]
    force_triangles: bool
    numbered: bool
    """All of a frame's equations are written and numbered before any is solved."""
    results: Literal["sentence", "margin", "therefore"]
    figures: int
    digits: Literal["short", "padded", "pointed", "strict"]
    """45 and 63.6; 45.0 and 11.18 (one more after a leading 1); 45.0 and 63.64; or just so many
    figures, even of a whole number."""

    @property
    def turn(self) -> int:
        """1 where anticlockwise is positive."""
        return 1 if self.moments == "anticlockwise" else -1

    @property
    def bend(self) -> int:
        """1 where sagging is positive."""
        return 1 if self.bending == "sagging" else -1

    @property
    def pull(self) -> int:
        """1 where tension is the positive axial force."""
        return 1 if self.axial == "tension" else -1
