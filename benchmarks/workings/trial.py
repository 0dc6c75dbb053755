"""One seeded working, and how the checker fares on it."""

from dataclasses import dataclass
from random import Random

import yaml

from benchmarks.workings.exercises import exercise
from benchmarks.workings.notation import Notation
from benchmarks.workings.student import IN_EQUATIONS, IN_RESULTS, Student, Unsuitable
from worked.checking.report import Report, Row, check
from worked.problem.loading import parse_problem

KINDS = (*IN_EQUATIONS, *IN_RESULTS)


@dataclass
class Trial:
    student: Student
    report: Report

    @property
    def false_accusations(self) -> list[Row]:
        """Any line called wrong but the planted one, and any called carried before it."""
        planted = self.student.wrong_line or len(self.report.lines) + 1
        blamed = (row for row in self.report.lines if row.line != planted)
        return [
            r
            for r in blamed
            if r.verdict == "wrong" or (r.verdict == "carried" and r.line < planted)
        ]

    @property
    def found(self) -> bool:
        first = self.report.first_wrong
        return bool(first and first.line == self.student.wrong_line)

    @property
    def named(self) -> bool:
        return self.found and self.report.first_wrong.kind == self.student.mistake

    @property
    def unread(self) -> list[Row]:
        return [row for row in self.report.lines if row.verdict == "unread"]


def student_for(seed: int) -> Student:
    """Odd seeds have a mistake, of each kind in turn."""
    random = Random(seed)
    mistake = KINDS[seed // 2 % len(KINDS)] if seed % 2 else ""
    while True:
        made = exercise(random)
        step = random.randrange(len(made.equations))
        try:
            return Student(made, Notation(random), random, mistake, step)
        except Unsuitable:
            continue


def trial(seed: int) -> Trial:
    student = student_for(seed)
    problem = parse_problem(yaml.safe_dump(student.exercise.problem, sort_keys=False))
    return Trial(student, check(problem, student.text))
