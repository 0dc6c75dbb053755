"""What each unknown is called on the sheet."""

from collections.abc import Iterable

from worked.problem.model import Problem, label_of
from worked.trace.conventions import Conventions


def _with_axis(point: str, axis: str) -> tuple[str, str]:
    """A_x and L_0x; but a word or a number makes no symbol, so R_{Left,x}."""
    if point[0].isalpha() and (len(point) == 1 or point[1:].isdigit()):
        return point[0], point[1:] + axis
    return "R", f"{point},{axis}"


class Naming:
    def __init__(self, problem: Problem, conventions: Conventions) -> None:
        self.problem = problem
        self.scheme = conventions.reactions
        self.supports = {support.at: support for support in problem.supports}
        self.crowded_pins: set[str] = set()
        """Pins whose force differs from one member to the next, so its name must say which."""
        self.suffix = ""
        """Marks the share of one load, in superposition."""
        self._lent: set[str] = set()

    def of(self, key: str) -> tuple[str, str]:
        """A base and a subscript."""
        kind, *rest = key.split(".")
        if kind == "force":
            return "F", label_of(tuple(rest[0].split("-")))
        if kind == "end":
            return rest[2].upper(), label_of((rest[0], rest[1]))
        base, sub = self._reaction(*rest) if kind == "reaction" else self._pin(*rest)
        return base, ",".join(filter(None, (sub, self.suffix)))

    def _reaction(self, point: str, part: str) -> tuple[str, str]:
        single = self.supports[point].kind == "roller"
        if part == "m":
            return "M", point
        if part == "r" and self.scheme != "A_y":
            return "R", point
        if part == "r" or (single and self.scheme == "R_Ay"):
            return "R", point
        return self._component(point, part)

    def _component(self, point: str, axis: str) -> tuple[str, str]:
        if self.scheme == "V_A":
            return "H" if axis == "x" else "V", point
        if self.scheme == "R_A":
            return "H" if axis == "x" else "R", point
        return _with_axis(point, axis) if self.scheme == "A_y" else ("R", point + axis)

    def _pin(self, point: str, member: str, axis: str) -> tuple[str, str]:
        base, sub = _with_axis(point, axis)
        if point in self.crowded_pins:
            sub += "," + label_of(tuple(dict.fromkeys(member.split("-"))))
        return base, sub

    def lend(self, choices: Iterable[str], keep: bool = True) -> str:
        """A name that no point or letter of the problem has. Unless kept, it may be lent again."""
        choices = list(choices)
        taken = {*self.problem.points, *(letter.name for letter in self.problem.letters)}
        spare = (f"{choices[0]}{n}" for n in range(1, len(taken) + len(self._lent) + 2))
        name = next(n for n in (*choices, *spare) if n not in taken and n not in self._lent)
        if keep:
            self._lent.add(name)
        return name
