"""Random structures, each with a route through it chosen at random."""

from dataclasses import replace
from itertools import pairwise
from random import Random

from benchmarks.workings.statics import Equation, Exercise, Force, Term, moments, resolved

UP, DOWN, RIGHT = (0, 1), (0, -1), (1, 0)


def exercise(random: Random) -> Exercise:
    makers = (_beam, _beam, _beam, _joints, _joints, _section, _portal, _bracket)
    made = random.choice(makers)(random)
    simple = all("force" in load for load in made.problem["loads"])
    if simple and made.kind in ("beam", "joints") and random.random() < 0.35:
        made.in_letters = True
        made.problem["symbols"] = ["P"]
        for load in made.problem["loads"]:
            load["force"] = f"{load['force']}*P"
    return made


def _about(finds, forces, points, point) -> Equation:
    return Equation(finds, moments(forces, points[point]), "m", point, centre=points[point])


def _reactions(random, forces, points, pin, roller) -> list[Equation]:
    """Of a structure on a pin and a roller, in any order."""
    first, second = random.sample([pin, roller], 2)
    found = [_about(("y", second), forces, points, first)]
    if random.random() < 0.3:
        found.append(_about(("y", first), forces, points, second))
    else:
        found.append(Equation(("y", first), resolved(forces, "y"), "y"))
    if any(force.name == ("x", pin) for force in forces):
        found.insert(random.choice((0, 2)), Equation(("x", pin), resolved(forces, "x"), "x"))
    return found


def _block(start: float, end: float, intensity: float, deepens: int) -> Force:
    length = end - start
    centre = start + length * {0: 1 / 2, 1: 2 / 3, -1: 1 / 3}[deepens]
    size = intensity * length / (2 if deepens else 1)
    return Force((centre, 0), DOWN, size, block=(intensity, length, deepens))


def _beam(random: Random) -> Exercise:
    names, xs = "ABCDE"[: random.randint(3, 5)], [0.0]
    for _ in names[1:]:
        xs.append(xs[-1] + random.choice((1.5, 2, 2, 2.5, 3, 3, 4, 6)))
    points = {name: (x, 0) for name, x in zip(names, xs, strict=True)}
    cantilever = random.random() < 0.2
    roller = random.choice(names[2:][-2:])
    supports = {"A": "fixed"} if cantilever else {"A": "pin", roller: "roller"}
    loads, forces = [], [Force(points[p], UP, name=("y", p)) for p in supports]
    free = [name for name in names if name not in supports]
    for at in random.sample(free, random.randint(1, len(free))):
        loads.append({"at": at, "force": random.randint(5, 48)})
        forces.append(Force(points[at], DOWN, loads[-1]["force"]))
    for n in random.sample(range(len(names) - 1), random.randint(0, 2)):
        size, deepens = random.randint(3, 18), random.choice((0, 0, 1, -1))
        intensity = {0: size, 1: [0, size], -1: [size, 0]}[deepens]
        loads.append({"from": names[n], "to": names[n + 1], "intensity": intensity})
        forces.append(_block(xs[n], xs[n + 1], size, deepens))
    if cantilever:
        forces.append(Force(points["A"], None, name=("m", "A")))
        equations = [Equation(("y", "A"), resolved(forces, "y"), "y")]
        equations.append(_about(("m", "A"), forces, points, "A"))
    else:
        equations = _reactions(random, forces, points, "A", roller)
    for at in names[1:-1]:
        equations.append(_internal(random, forces, points[at], at, cantilever))
    problem = {"kind": "beam", "points": {n: p[0] for n, p in points.items()}}
    return Exercise("beam", problem | {"supports": supports, "loads": loads}, equations)


def _internal(random, forces, centre, at, cantilever) -> Equation:
    side = -1 if cantilever else random.choice((1, 1, -1))
    if random.random() < 0.3 and side > 0:
        name = ("V", at, "right")
        kept = [force for force in forces if force.at[0] <= centre[0]]
        return Equation(name, [Term(-1, Force(centre, UP, name=name)), *resolved(kept, "y")], "")
    kept = [force for force in forces if side * (centre[0] - force.at[0]) > 0]
    return _bending(kept, centre, at, side)


def _bending(kept, centre, at, side) -> Equation:
    terms = [replace(term, sign=-side * term.sign) for term in moments(kept, centre)]
    own = Term(-1, Force(centre, None, name=("M", at)))
    return Equation(("M", at), [own, *terms], "", centre=centre)


def _truss(random: Random):
    """A Warren or Pratt girder, as its problem, its points, its members and its outside forces."""
    bays, width, height = (
        random.randint(2, 4),
        random.choice((3, 4, 6)),
        random.choice((2, 2.5, 3, 4)),
    )
    warren = random.random() < 0.5 or bays == 2
    names = iter("ABCDEFGHJ")
    points, low, high = {}, [], []
    for n in range(bays + 1):
        low.append(next(names))
        points[low[-1]] = (n * width, 0)
        if n < bays and (warren or n):
            high.append(next(names))
            points[high[-1]] = ((n + 0.5 * warren) * width, height)
    members = [*pairwise(low), *pairwise(high)]
    for n, top in enumerate(high):
        members += [(low[n + 1], top)] + [(low[n], top)] * (warren or n == 0)
        members += [] if warren else [(top, low[n + 2])]
    pin, roller = low[0], low[-1]
    forces = [Force(points[p], UP, name=("y", p)) for p in (pin, roller)]
    loads = []
    for at in random.sample(low[1:-1] + high, random.randint(2, 3)):
        loads.append({"at": at, "force": random.randint(6, 60)})
        forces.append(Force(points[at], DOWN, loads[-1]["force"]))
    if random.random() < 0.4:
        loads.append({"at": high[0], "force": random.randint(4, 25), "direction": "right"})
        forces += [
            Force(points[high[0]], RIGHT, loads[-1]["force"]),
            Force((0, 0), RIGHT, name=("x", pin)),
        ]
    members = [tuple(sorted(member)) for member in members]
    problem = {"kind": "truss", "points": {name: list(at) for name, at in points.items()}}
    problem |= {"members": ["".join(m) for m in members], "loads": loads}
    problem["supports"] = {pin: "pin", roller: "roller"}
    return problem, points, members, forces, _reactions(random, forces, points, pin, roller)


def _pull(points, member, at) -> Force:
    far = points[member[member[0] == at]]
    return Force(points[at], (far[0] - points[at][0], far[1] - points[at][1]), name=("F", *member))


def _joints(random: Random) -> Exercise:
    problem, points, members, outside, equations = _truss(random)
    unknown, order = set(members), sorted(points, reverse=random.random() < 0.4)
    for joint in order:
        here = [member for member in members if joint in member]
        forces = [f for f in outside if f.at == points[joint]] + [
            _pull(points, m, joint) for m in here
        ]
        for axis in "yxy":
            terms = resolved(forces, axis)
            wanted = {term.force.name[1:] for term in terms} & unknown
            if len(wanted) == 1:
                unknown -= wanted
                equations.append(Equation(("F", *wanted.pop()), terms, axis, joint=joint))
    return Exercise("joints", problem, equations)


def _section(random: Random) -> Exercise:
    problem, points, members, outside, equations = _truss(random)
    order = sorted(points, key=points.get)
    parts = [order[:n] for n in range(2, len(order) - 1)]
    cuts = [(kept, [m for m in members if (m[0] in kept) != (m[1] in kept)]) for kept in parts]
    kept, cut = random.choice(
        [each for each in cuts if len(each[1]) == 3 and _is_plain(each[1], points)]
    )
    if random.random() < 0.5:
        kept = [point for point in points if point not in kept]
    forces = [force for force in outside if force.at in [points[point] for point in kept]]
    forces += [_pull(points, member, member[member[1] in kept]) for member in cut]
    for member in random.sample(cut, 3):
        a, b = (other for other in cut if other != member)
        if shared := set(a) & set(b):
            equations.append(_about(("F", *member), forces, points, shared.pop()))
        else:
            equations.append(Equation(("F", *member), resolved(forces, "y"), "y"))
    return Exercise("sections", problem | {"find": ["".join(member) for member in cut]}, equations)


def _is_plain(cut, points) -> bool:
    """Through two level chords and one web."""
    return sum(points[a][1] == points[b][1] for a, b in cut) == 2


def _portal(random: Random) -> Exercise:
    """Three-pinned, with a hinge at C."""
    height, left, right = (
        random.choice((3, 4, 5)),
        random.choice((2, 3, 4)),
        random.choice((3, 5, 6)),
    )
    ridge = height + random.choice((0, 0, 1.5, 2))
    points = {
        "A": (0, 0),
        "B": (0, height),
        "C": (left, ridge),
        "D": (left + right, height),
        "E": (left + right, 0),
    }
    wind, crown, snow = random.randint(5, 20), random.randint(10, 45), random.randint(3, 12)
    loads = [{"at": "B", "force": wind, "direction": "right"}, {"at": "C", "force": crown}]
    loads.append({"from": "C", "to": "D", "intensity": snow, "per": "projection"})
    near = [Force((0, 0), UP, name=("y", "A")), Force((0, 0), RIGHT, name=("x", "A"))]
    far = [Force(points["E"], UP, name=("y", "E")), Force(points["E"], RIGHT, name=("x", "E"))]
    sides = [*near, Force(points["B"], RIGHT, wind)], [*far, _block(left, left + right, snow, 0)]
    forces = [*sides[0], Force(points["C"], DOWN, crown), *sides[1]]
    first, second = random.sample("AE", 2)
    equations = [_about(("y", second), forces, points, first)]
    equations.append(Equation(("y", first), resolved(forces, "y"), "y"))
    first, second = random.sample("AE", 2)
    equations.append(_about(("x", first), sides[first == "E"], points, "C"))
    equations.append(Equation(("x", second), resolved(forces, "x"), "x"))
    equations += [_bending(near, points["B"], "B", 1), _bending(far, points["D"], "D", -1)]
    problem = {"kind": "frame", "points": {name: list(at) for name, at in points.items()}}
    problem |= {"members": ["ABC", "CDE"], "hinges": ["C"], "supports": {"A": "pin", "E": "pin"}}
    return Exercise("rigid frame", problem | {"loads": loads}, equations)


def _bracket(random: Random) -> Exercise:
    """A loaded arm, pinned to a wall and held by a link."""
    reach, drop = random.choice((2, 3, 4)), random.choice((-3, -1.5, 1.5, 2.5, 3))
    span, tip, spread = (
        reach + random.choice((1, 2, 2.5)),
        random.randint(6, 40),
        random.randint(2, 9),
    )
    points = {"A": (0, 0), "B": (reach, 0), "C": (span, 0), "D": (0, drop)}
    loads = [{"at": "C", "force": tip}, {"from": "A", "to": "B", "intensity": spread}]
    forces = [Force((0, 0), UP, name=("y", "A")), Force((0, 0), RIGHT, name=("x", "A"))]
    forces += [
        _block(0, reach, spread, 0),
        _pull(points, ("B", "D"), "B"),
        Force(points["C"], DOWN, tip),
    ]
    equations = [_about(("F", "B", "D"), forces, points, "A")]
    equations += [
        Equation((axis, "A"), resolved(forces, axis), axis) for axis in random.sample("xy", 2)
    ]
    problem = {"kind": "pinned-frame", "points": {name: list(at) for name, at in points.items()}}
    problem |= {"members": ["ABC", "BD"], "supports": {"A": "pin", "D": "pin"}, "loads": loads}
    return Exercise("pinned frame", problem, equations)
