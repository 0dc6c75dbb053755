"""Options that several commands share."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from worked.problem.model import Problem


def whole_number(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and len(text) < 12 and least <= int(text) <= most):
            raise argparse.ArgumentTypeError(f"give a whole number from {least} to {most:,}")
        return int(text)

    return read


def add_bank(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--bank",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="a folder of your own problems, searched before the shipped bank",
    )


def add_templates(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--templates", type=Path, metavar="DIR", help="a folder of your own templates and styles"
    )


def add_seed(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--seed", default="0", metavar="K", help="seed of the variants (default 0)")


def add_problem_options(parser: argparse.ArgumentParser) -> None:
    """--bank, --student and --seed, which `problem_from` reads."""
    add_bank(parser)
    parser.add_argument("--student", metavar="ID", help="use this student's variant")
    add_seed(parser)


def problem_from(name: str, args: argparse.Namespace) -> "Problem":
    """The problem at a path or in a bank, with the student's numbers if one is named."""
    from worked.problem.bank import locate
    from worked.problem.loading import load_problem

    path = locate(name, args.bank)
    if args.student is None:
        return load_problem(path)
    from worked.assignments.variants import variant

    return variant(path, args.student, args.seed)
