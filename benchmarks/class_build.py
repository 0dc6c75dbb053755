"""A class's sheets beside anaStruct solving and saving its figures, in problems a second.

    python -m benchmarks.class_build [STUDENTS]

Both run as whole processes from nothing. Every student's numbers differ, so no work is shared.
"""

import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.peers import ANASTRUCT_FIGURES
from worked.problem.bank import locate

# For each problem, a range of values, and a finer one that gives each student their own.
PROBLEMS = {
    "howe-roof": ("to: 1800, step: 60", "to: 9000, step: 1"),
    "sloping-chord": ("to: 72, step: 6", "to: 900, step: 0.1"),
    "overhang": ("to: 18}", "to: 90, step: 0.1}"),
    "pinned-corner": ("to: 48, step: 3", "to: 480, step: 0.1"),
    "a-frame": ("to: 3600, step: 120", "to: 36000, step: 1"),
}
PEER_PROBLEMS = 15


def seconds(folder: Path, *arguments: str) -> tuple[float, float]:
    """On the clock, and of processor time."""
    before = os.times()
    subprocess.run([sys.executable, *arguments], cwd=folder, check=True, capture_output=True)
    _, _, user, system, clock = (now - then for now, then in zip(os.times(), before, strict=True))
    return clock, user + system


def report(name: str, problems: int, clock: float, processor: float) -> float:
    each = 1000 * processor / problems
    print(f"{name}: {problems / clock:.1f} problems a second, {each:.0f} ms of processor time each")
    return problems / clock


def write_assignment(folder: Path) -> None:
    for name, (coarse, fine) in PROBLEMS.items():
        text = locate(name).read_text(encoding="utf-8")
        assert coarse in text, name
        (folder / f"{name}.yaml").write_text(text.replace(coarse, fine), encoding="utf-8")
    (folder / "set.yaml").write_text(f"assignment: Benchmark\nproblems: [{', '.join(PROBLEMS)}]\n")


def main(students: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_assignment(folder)
        build = ("-m", "worked", "build", "set.yaml", "--engine=typst", f"--variants={students}")
        ours = report("worked", students * len(PROBLEMS), *seconds(folder, *build))
        memory = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        again, _ = seconds(folder, *build)
        peer = report(
            "anaStruct",
            PEER_PROBLEMS,
            *seconds(folder, "-c", ANASTRUCT_FIGURES, str(PEER_PROBLEMS)),
        )
    print(f"ratio: {ours / peer:.1f}; largest process: {memory:.0f} MB")
    print(f"with nothing changed, the build takes {again:.1f} s")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 300)
