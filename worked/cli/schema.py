"""`worked schema`: the JSON Schema of a problem or assignment file."""

import argparse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", choices=("problem", "assignment"), default="problem")


def run(args: argparse.Namespace) -> int:
    from worked.authoring.json_schema import json_schema

    print(json_schema(args.file), end="")
    return 0
