"""Short ways to solve a problem written in a test and to read its sheet."""

import textwrap

import worked


def solved(text, **options):
    return worked.solve(worked.loads(textwrap.dedent(text)), **options)


def from_bank(name, **options):
    return worked.solve(worked.load(name), **options)


def values(solution):
    return {key: answer.value for key, answer in solution.answers.items()}


def sheet_text(solution, **options):
    """With single spaces and no line breaks."""
    return " ".join(worked.typeset(solution, "text", **options).decode().split())


def moves(solution, *kinds):
    """The body and equation of each step, of these kinds or of any."""
    steps = solution.to_json()["steps"]
    return [(s["body"], s["equation"]) for s in steps if not kinds or s["kind"] in kinds]


def kinds(solution):
    return [step["kind"] for step in solution.to_json()["steps"]]


def pratt(bays, depth="3", more=""):
    """With 3 m bays and 10 kN at each inner joint of the lower chord."""
    points = [f"L{i}: [{3 * i}, 0]" for i in range(bays + 1)]
    points += [f"U{i}: [{3 * i}, {depth}]" for i in range(1, bays)]
    members = [f"L{i}-L{i + 1}" for i in range(bays)] + ["L0-U1", f"U{bays - 1}-L{bays}"]
    members += [f"L{i}-U{i}" for i in range(1, bays)]
    for i in range(1, bays - 1):
        members += [f"U{i}-U{i + 1}", f"U{i}-L{i + 1}" if i < bays / 2 else f"L{i}-U{i + 1}"]
    loads = ", ".join(f"{{at: L{i}, force: 10}}" for i in range(1, bays))
    return (
        f"kind: truss\npoints: {{{', '.join(points)}}}\nmembers: [{', '.join(members)}]\n"
        f"supports: {{L0: pin, L{bays}: roller}}\nloads: [{loads}]\n{more}"
    )
