"""`worked solve`: the working in the terminal, or the answers and the trace as JSON."""

import argparse
import json

from worked.cli.options import add_problem_options, add_templates, problem_from


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a problem file, or a name in the bank")
    parser.add_argument("--json", action="store_true", help="print the answers and the trace")
    parser.add_argument("--style", metavar="S", help="tutorial, free-body or calc-sheet")
    parser.add_argument("--case", metavar="NAME", help="solve this load case alone")
    parser.add_argument(
        "--functions", action="store_true", help="give V(x) and M(x) for each stretch"
    )
    add_problem_options(parser)
    add_templates(parser)


def run(args: argparse.Namespace) -> int:
    from dataclasses import replace

    from worked.api import solve

    problem = problem_from(args.file, args)
    if args.functions:
        problem = replace(problem, functions=True)
    solution = solve(problem, style=args.style, case=args.case, templates=args.templates)
    if args.json:
        print(json.dumps(solution.to_json()))
        return 0

    from worked.render.output import render_sheet
    from worked.sheets.compose import single_sheet

    sheet = single_sheet(solution, figures=False)
    print(render_sheet(sheet, "text", templates=args.templates).data.decode(), end="")
    return 0
