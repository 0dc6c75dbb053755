"""`worked new`: a commented file to start from."""

import argparse
import shlex

from worked.authoring.starting import KINDS, write_new
from worked.cli.options import whole_number


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("kind", choices=KINDS, type=str.lower, metavar="KIND", help=", ".join(KINDS))
    add("name", metavar="NAME", help="the file to write; .yaml is added if it is left off")
    truss = parser.add_argument_group("a standard truss (pratt, howe, warren, fink or k)")
    truss.add_argument("--span", help="in metres, or with its unit: 40ft")
    truss.add_argument("--depth", help="in the span's unit, or with its own")
    truss.add_argument("--bays", type=whole_number(1, 1000), help="how many panels along the span")


def run(args: argparse.Namespace) -> int:
    path = write_new(args.kind, args.name, args.span, args.depth, args.bays)
    print(f"Wrote {path}. Edit it, then run: worked build {shlex.quote(str(path))}")
    return 0
