"""`worked list`: the problems in the bank."""

import argparse

from worked.cli.options import add_bank


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--kind", choices=("truss", "beam", "frame", "pinned-frame"), type=str.lower)
    add("--method", choices=("joints", "sections", "equilibrium", "superposition"), type=str.lower)
    add(
        "--tag",
        action="append",
        default=[],
        help="a topic, or easy, medium or hard; repeat it to ask for several at once",
    )
    add_bank(parser)


def run(args: argparse.Namespace) -> int:
    from worked.authoring.listing import matching, table
    from worked.problem.bank import entries

    found = matching(entries(args.bank), args.kind, args.method, args.tag)
    print(table(found) if found else "No problem matches.")
    return 0
