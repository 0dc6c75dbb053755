"""How long checking takes in a warm process, beside solving the same problem.

python -m benchmarks.checking_speed
"""

import statistics
import time
from collections.abc import Callable
from dataclasses import replace

import yaml

from benchmarks.workings.student import Student
from benchmarks.workings.trial import student_for
from worked.api import solve
from worked.checking.report import check
from worked.problem.loading import parse_problem

LINES, WORKINGS = 30, 20


def milliseconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.process_time()
    work(*arguments)
    return 1000 * (time.process_time() - start)


def long_workings(with_mistake: bool) -> list[Student]:
    students = map(student_for, range(with_mistake, 10_000, 2))
    fit = (s for s in students if len(s.lines) >= LINES > (s.wrong_line or 0) and not s.letter)
    return [next(fit) for _ in range(WORKINGS)]


def measure(student: Student) -> dict[str, float]:
    problem = parse_problem(yaml.safe_dump(student.exercise.problem, sort_keys=False))
    lines = student.text.splitlines()[:LINES]
    text = "\n".join(lines)
    times = {"solving": milliseconds(solve, problem)}
    times["first check of a problem"] = milliseconds(check, problem, text)
    # Trailing spaces make each line new to the reader's cache.
    times["another student's lines"] = milliseconds(check, problem, text.replace("\n", " \n"))
    times["one line changed, as when typing"] = milliseconds(check, problem, text + "0")
    many = "\n".join(line + " " * n for n in range(10) for line in lines)
    times["ten times the lines, first check"] = milliseconds(
        check, replace(problem, title="x"), many
    )
    return times


def main() -> None:
    measure(student_for(1))  # Imports, and the parser's tables.
    for with_mistake in (False, True):
        runs = [measure(student) for student in long_workings(with_mistake)]
        medians = {name: statistics.median(run[name] for run in runs) for name in runs[0]}
        print(f"{LINES} lines, {'one' if with_mistake else 'no'} mistake; median of {WORKINGS}")
        for name, median in medians.items():
            print(f"  {name:36}{median:7.1f} ms  {median / medians['solving']:5.2f} × solving")


if __name__ == "__main__":
    main()
