"""`worked validate`: faults in files, and what would make a poor question."""

import argparse
import sys

from worked.cli.options import add_bank, add_templates
from worked.resources import BANK


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="*",
        metavar="FILE",
        help="a problem, assignment, folder or bank name (default: your bank, or the shipped one)",
    )
    add_bank(parser)
    add_templates(parser)


def run(args: argparse.Namespace) -> int:
    from worked.authoring.validation import validate

    names = args.files or [str(bank) for bank in args.bank or [BANK]]
    refused = False
    for verdict in validate(names, args.bank, args.templates):
        for warning in verdict.warnings:
            print(f"{warning.file}, line {warning.line}: Warning: {warning.cause} {warning.cure}")
        for fault in verdict.faults:
            print(fault, file=sys.stderr)
        if not verdict.faults:
            print(f"{verdict.file}: {verdict.summary}")
        refused = refused or bool(verdict.faults)
    return 2 if refused else 0
