"""A class checking its working at once, against one student alone.

Starts its own `worked serve` on 127.0.0.1. Each student sends a 30-line working every two seconds,
with one line changed each time, as in typing. The students' process shares the machine's cores.

    python -m benchmarks.serve_a_class [--students 100] [--seconds 30]
"""

import argparse
import http.client
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

PAUSE = 2.0
PROBLEM = """\
kind: truss
points: {A: [0, 0], B: [4, 3], C: [4, 0], D: [8, 3], E: [8, 0], F: [12, 0]}
members: [AB, AC, BC, BD, BE, CE, DE, DF, EF]
supports: {A: pin, F: roller}
loads: [{at: C, force: 18}, {at: E, force: 36}]
"""
WORKING = """\
Reactions
VA + VF = 18 + 36
12 VF = 18*4 + 36*8
VF = 360/12 = 30 kN
VA = 54 - 30 = 24 kN
HA = 0
Joint A
FAB * 3/5 = 24
FAB = 40 kN (C)
FAC = 40 * 4/5
FAC = 32 kN (T)
Joint C
FBC = 18 kN (T)
FCE = FAC
FCE = 32 kN (T)
Joint B
FBE * 0.6 = 24 - 18
FBE = 10 kN (T)
FBD = 32 + 10*0.8
FBD = 40 kN (C)
Joint F
FDF sin 36.87 = 30
FDF = 50 kN (C)
FEF = 50 cos 36.87
FEF = 40 kN (T)
Joint D
FDE = 50 * 0.6
FDE = 30 kN (T)
Check at E
{check}
"""


def student(port: int, number: int, start: float, rounds: int) -> list[float | None]:
    """Each request's seconds, or None for an error.

    A request is timed from when it was due, so that falling behind counts against the server.
    """
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    times: list[float | None] = []
    for turn in range(rounds):
        due = start + turn * PAUSE
        time.sleep(max(0.0, due - time.monotonic()))
        extra = 1000 * number + turn
        working = WORKING.format(check=f"FDE + 10*0.6 + {extra} = 36 + {extra}")
        try:
            connection.request("POST", "/check?name=1", working.encode())
            response = connection.getresponse()
            sound = len(json.load(response).get("lines", ())) == 30
        except (OSError, ValueError, http.client.HTTPException):
            connection.close()
            sound = False
        times.append(time.monotonic() - due if sound else None)
    connection.close()
    return times


def class_of(count: int, port: int, rounds: int) -> list[float | None]:
    start = time.monotonic() + 0.5
    with ThreadPoolExecutor(count) as pool:
        runs = [
            pool.submit(student, port, n, start + n * PAUSE / count, rounds) for n in range(count)
        ]
    return [seconds for run in runs for seconds in run.result()]


def report(count: int, times: list[float | None]) -> float:
    sound = [seconds * 1000 for seconds in times if seconds is not None]
    slow = statistics.quantiles(sound, n=20, method="inclusive")[-1]
    print(
        f"{count:4} student(s): {len(times)} requests, {len(times) - len(sound)} errors, "
        f"median {statistics.median(sound):.0f} ms, 95th percentile {slow:.0f} ms"
    )
    return slow


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=100)
    parser.add_argument("--seconds", type=int, default=30)
    args = parser.parse_args()
    if not (1 <= args.students <= 500 and 4 <= args.seconds <= 300):
        parser.error("use 1 to 500 students, for 4 to 300 seconds")
    rounds = int(args.seconds / PAUSE)
    with tempfile.TemporaryDirectory() as folder:
        (problem := Path(folder, "truss.yaml")).write_text(PROBLEM)
        command = [sys.executable, "-m", "worked", "serve", str(problem), "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                port = int(re.search(r"127\.0\.0\.1:(\d+)", server.stdout.readline())[1])
                class_of(min(20, args.students), port, 3)  # starts and warms the workers
                alone, together = class_of(1, port, rounds), class_of(args.students, port, rounds)
            finally:
                server.terminate()
    print(f"{os.cpu_count()} cores")
    one, many = report(1, alone), report(args.students, together)
    print(f"95th percentile, class against one alone: {many / one:.1f} times")
    return int(None in alone + together)


if __name__ == "__main__":
    sys.exit(main())
