"""Whole processes beside anaStruct and SymPy, and how time and memory grow with size.

python -m benchmarks.speed
"""

import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import Any

from benchmarks import peers

RUNS = 5
PATIENCE = 60


def pratt(bays: int, bay: Any = 3, depth: Any = 3, **load: Any) -> dict[str, Any]:
    """With 4 × bays − 3 members."""
    xs = [i * bay if isinstance(bay, int) else f"{i}*{bay}" for i in range(bays + 1)]
    points = {f"L{i}": [x, 0] for i, x in enumerate(xs)}
    points |= {f"U{i}": [xs[i], depth] for i in range(1, bays)}
    members = [f"L{i}-L{i + 1}" for i in range(bays)] + ["L0-U1", f"U{bays - 1}-L{bays}"]
    members += [f"L{i}-U{i}" for i in range(1, bays)]
    for i in range(1, bays - 1):
        members += [f"U{i}-U{i + 1}", f"U{i}-L{i + 1}" if i < bays / 2 else f"L{i}-U{i + 1}"]
    return {
        "kind": "truss",
        "points": points,
        "members": members,
        "supports": {"L0": "pin", f"L{bays}": "roller"},
        "loads": [{"at": f"L{i}", "force": 10} | load for i in range(1, bays)],
    }


def beam(loads: int) -> dict[str, Any]:
    return {
        "kind": "beam",
        "points": {"A": 0, "B": loads + 1},
        "supports": {"A": "pin", "B": "roller"},
        "loads": [{"at": i + 1, "force": i % 7 + 1} for i in range(loads)],
    }


def in_letters() -> dict[str, Any]:
    truss = pratt(11, "a", "h", force="P")
    sideways = {"at": "U2", "force": "Q", "direction": "right"}
    truss["loads"] += [sideways, {"at": "U3", "force": "W", "direction": -35}]
    return truss | {"symbols": ["P", "Q", "W", "a", "h"]}


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def file(self, data: dict[str, Any]) -> str:
        """JSON is YAML too, so that one file serves both sides."""
        (self.folder / "problem.yaml").write_text(json.dumps(data))
        return "problem.yaml"

    def once(self, *arguments: str) -> tuple[float, float]:
        """Seconds and megabytes. A run that outlasts our patience takes for ever."""
        start = time.perf_counter()
        run = subprocess.Popen(
            [sys.executable, *arguments], cwd=self.folder, stdout=subprocess.DEVNULL
        )
        timer = threading.Timer(PATIENCE, run.kill)
        timer.start()
        _, status, usage = os.wait4(run.pid, 0)
        timer.cancel()
        seconds = time.perf_counter() - start
        if status and seconds < PATIENCE:
            raise SystemExit(f"This failed: {arguments}")
        return float("inf") if status else seconds, usage.ru_maxrss / 1024

    def medians(self, *commands: tuple[str, ...]) -> list[tuple[float, float]]:
        """Taken in turn, so that a busy spell falls on all alike."""
        rounds = [[self.once(*command) for command in commands] for _ in range(RUNS)]
        return [
            (statistics.median(t for t, _ in runs), statistics.median(m for _, m in runs))
            for runs in zip(*rounds, strict=True)
        ]

    def against(self, name: str, ours: tuple[str, ...], theirs: tuple[str, ...]) -> None:
        (mine, _), (peer, _) = self.medians(ours, theirs)
        print(f"{name}: {mine:.2f} s against {peer:.2f} s, ratio {mine / peer:.2f}", flush=True)

    def alone(self, name: str, command: tuple[str, ...]) -> None:
        ((seconds, memory),) = self.medians(command)
        print(f"{name}: {seconds:.2f} s, {memory:.0f} MB", flush=True)

    def solve(self, data: dict[str, Any]) -> tuple[str, ...]:
        return ("-m", "worked", "solve", "--json", self.file(data))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for engine in ("typst", "latex") if shutil.which("pdflatex") else ("typst",):
            build = ("-m", "worked", "build", "howe-roof", "--force", f"--engine={engine}")
            figures = ("-c", peers.ANASTRUCT_FIGURES, "1")
            bench.against(f"13 members to PDF ({engine}), anaStruct", build, figures)
        large = bench.solve(pratt(101))
        bench.against("401 members, anaStruct", large, ("-c", peers.ANASTRUCT_TRUSS, large[-1]))
        seconds, _ = bench.once("-c", peers.SYMPY_TRUSS, large[-1])
        print(f"401 members, SymPy's Truss, once: {min(seconds, PATIENCE):.0f} s or more")
        simple = ("-m", "worked", "solve", "--json", "uniform-and-point-load")
        bench.against("a beam, SymPy's Beam", simple, ("-c", peers.SYMPY_BEAM))
        bench.alone("importing SymPy", ("-c", "import sympy"))
        bench.alone("worked --help", ("-m", "worked", "--help"))
        bench.alone("worked list", ("-m", "worked", "list"))
        for name, data in {
            "401 members": pratt(101),
            "4,001 members": pratt(1001),
            "401 members, three by a section": pratt(101)
            | {"find": ["U40-U41", "U40-L41", "L40-L41"]},
            "401 members, tan 25° deep, loads at 35°": pratt(101, 3, "3*tan(25)", direction=-35),
            "41 members, five symbols": in_letters(),
            "beam with 100 loads": beam(100),
            "beam with 1,000 loads": beam(1000),
        }.items():
            bench.alone(name, bench.solve(data))


if __name__ == "__main__":
    main()
