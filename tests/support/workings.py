"""Workings with the verdict that each line should get, read from tests/checking/workings/.

A working starts at "== problem: title". Each line starts with its mark and a space; a wrong line's
mark is followed by "kind | ", or by "| " where any kind will do. The verdicts are model-labelled.
"""

from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from worked.problem.loading import load_problem

FOLDER = Path(__file__).parent.parent / "checking"
VERDICTS = {"✓": "correct", "✗": "wrong", "↳": "carried", "?": "unread", " ": "text"}


@cache
def problem(name):
    return load_problem(FOLDER / "problems" / f"{name}.yaml")


@dataclass
class Labelled:
    problem: str
    title: str
    lines: list = field(default_factory=list)
    verdicts: list = field(default_factory=list)
    kinds: list = field(default_factory=list)

    @property
    def text(self):
        return "\n".join(self.lines)


def labelled(path):
    workings = []
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("== "):
            workings.append(Labelled(*line[3:].split(": ", 1)))
        elif line.strip():
            kind, text = line[2:].split("| ", 1) if line[0] == "✗" else ("", line[2:])
            workings[-1].lines.append(text)
            workings[-1].verdicts.append(VERDICTS[line[0]])
            workings[-1].kinds.append(kind.strip())
    return workings


WORKINGS = [each for path in sorted((FOLDER / "workings").glob("*.txt")) for each in labelled(path)]
