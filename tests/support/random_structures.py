"""Seeded, determinate structures of every kind, as the data of a problem file."""

import itertools
import math
import random
import string

import yaml

import worked
from worked.statics.solution import solve_exactly

NAMES = [*string.ascii_uppercase]


def problem_of(data):
    return worked.loads(yaml.safe_dump(data, sort_keys=False))


def _sound(make, seed):
    """The first of a seed's structures that is stable and determinate."""
    chance = random.Random(seed)
    while True:
        data = make(chance)
        try:
            solve_exactly(problem_of(data))
        except worked.Refusal:
            continue
        return data


def _direction(chance):
    return chance.choice(["down", "down", "down", "left", "right", "up", -60, -35, 200, [3, -4]])


def _force(chance, at):
    size = chance.choice([chance.randint(2, 40), chance.randint(15, 250) / 10])
    return {"at": at, "force": size, "direction": _direction(chance)}


def _roller(chance):
    line = chance.choice(["vertical"] * 4 + ["horizontal", 60, [3, 4], 110])
    return {"type": "roller", "reaction": line}


def _clear(points, members):
    """No member runs through a joint, or nearly along another."""
    for a, b in members:
        (ax, ay), (bx, by) = points[a], points[b]
        length = math.hypot(bx - ax, by - ay)
        for name, (x, y) in points.items():
            along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / length
            across = abs((x - ax) * (by - ay) - (y - ay) * (bx - ax)) / length
            if name not in (a, b) and -0.5 < along < length + 0.5 and across < 0.6:
                return False
    return True


def _strip(chance):
    """Triangles in a row between two chords, either of which may slope."""
    bays, sloping = chance.randint(1, 4), chance.random() < 0.6
    xs = list(itertools.accumulate([0] + [chance.choice([2, 3, 4, 2.5]) for _ in range(bays + 1)]))
    depth = chance.choice([2, 3, 4, 1.5])
    points, names = {"A": [0, 0]}, iter(NAMES[1:])
    members, top, bottom = [], "A", "A"
    for x in xs[1:-1]:
        upper, lower = next(names), next(names)
        points[upper] = [x, depth + (chance.choice([0, 0.5, 1]) if sloping else 0)]
        points[lower] = [x, 0]
        members += [(top, upper), (bottom, lower), (upper, lower)]
        if top != bottom:
            members.append(chance.choice([(top, lower), (bottom, upper)]))
        top, bottom = upper, lower
    end = next(names)
    points[end] = [xs[-1], 0]
    return points, [*members, (top, end), (bottom, end)], ("A", chance.choice([end, end, bottom]))


def _grown(chance, complex_):
    """Each new joint is tied to two old ones; or, if complex, splits a member and has three."""
    while True:
        count = chance.randint(6 if complex_ else 3, 7)
        spots = chance.sample(list(itertools.product(range(0, 11), range(0, 7))), count)
        points = {name: list(spot) for name, spot in zip(NAMES, sorted(spots), strict=False)}
        names = list(points)
        members = [("A", "B")]
        for index, name in enumerate(names[2:], 2):
            if complex_ and index > 3:
                ends = members.pop(chance.randrange(len(members)))
                others = [*ends, chance.choice([n for n in names[:index] if n not in ends])]
            else:
                others = sorted(names[:index], key=lambda n: math.dist(points[n], points[name]))[:2]
            members += [(other, name) for other in others]
        if _clear(points, members):
            return points, members, ("A", names[-1])


def _hexagon(chance):
    """With three crossing diagonals: no joint has two members, and no cut has three."""
    corners = {"A": (0, 0), "B": (-2, 4), "C": (1, 8), "D": (7, 8), "E": (10, 4), "F": (8, 0)}
    points = {
        name: [x + chance.randint(-1, 1), y + chance.randint(-1, 1)]
        for name, (x, y) in corners.items()
    }
    members = [tuple(ends) for ends in ("AB", "BC", "CD", "DE", "EF", "AF", "AD", "BE", "CF")]
    return points, members, ("A", "F")


def _truss(chance):
    shapes = [_strip] * 4 + [lambda c: _grown(c, False)] * 2 + [lambda c: _grown(c, True), _hexagon]
    points, members, (pin, other) = chance.choice(shapes)(chance)
    supports = {pin: "pin", other: _roller(chance)}
    if chance.random() < 0.2:
        supports[other] = "pin"
        members.remove(chance.choice(members))
    loaded = chance.sample(list(points), chance.randint(1, 3))
    return {
        "kind": "truss",
        "points": points,
        "members": [a + b for a, b in members],
        "supports": supports,
        "loads": [_force(chance, at) for at in loaded],
    }


def _section(chance):
    data = _truss(chance)
    return data | {
        "find": chance.sample(data["members"], min(len(data["members"]), chance.randint(1, 3)))
    }


def _spread(chance, start, end):
    intensity = chance.choice(
        [chance.randint(1, 12)] * 3
        + [[0, chance.randint(2, 9)], [chance.randint(2, 9), 0], [chance.randint(1, 4), 8], [6, -3]]
    )
    return {"from": start, "to": end, "intensity": intensity}


def _couple(chance, at):
    way = chance.choice(["clockwise", "anticlockwise"])
    return {"at": at, "moment": chance.randint(5, 40), "direction": way}


def _beam(chance):
    names = NAMES[: chance.randint(3, 6)]
    steps = [chance.choice([1, 1.5, 2, 3, 4]) for _ in names[1:]]
    points = dict(zip(names, itertools.accumulate([0, *steps]), strict=True))
    hinges = [chance.choice(names[1:-1])] if chance.random() < 0.3 else []
    free = [name for name in names if name not in hinges]
    if chance.random() < 0.3:
        supports = {chance.choice([names[0], names[-1]]): "fixed"}
    else:
        supports = dict(zip(chance.sample(names, 2), ["pin", "roller"], strict=True))
    if hinges:
        supports.setdefault(chance.choice(names), "roller")
    loads = [_force(chance, at) for at in chance.sample(names, chance.randint(0, 2))]
    for _ in range(chance.randint(0 if loads else 1, 2)):
        loads.append(_spread(chance, *sorted(chance.sample(names, 2))))
    if chance.random() < 0.3:
        loads.append(_couple(chance, chance.choice(free)))
    data = {
        "kind": "beam",
        "points": points,
        "supports": supports,
        "loads": loads,
        "hinges": hinges,
    }
    return data | ({"method": "superposition"} if chance.random() < 0.1 else {})


def _frame(chance):
    span, height = chance.choice([6, 8, 10]), chance.choice([3, 4, 5])
    rise, lean = chance.choice([0, 0, 1.5, 2]), chance.choice([0, 0, 0, 1, 3])
    points = {
        "A": [0, 0],
        "B": [0, height],
        "C": [span / 2, height + rise],
        "D": [span, height],
        "E": [span + lean, chance.choice([0, 0, 0, 1])],
    }
    members = ["AB", "BC", "CD", "DE"]
    supports, hinges, tie = chance.choice(
        [
            ({"A": "pin", "E": _roller(chance)}, [], []),
            ({"A": "pin", "E": "pin"}, [chance.choice("BCCD")], []),
            ({"A": "fixed"}, [], []),
            ({"A": "fixed", "E": "roller"}, ["C"], []),
            ({"A": "fixed", "E": "pin"}, ["B", "D"], []),
            ({"A": "pin", "E": "roller"}, ["A", "C", "E"], ["AE"]),
        ]
    )
    if chance.random() < 0.3 and "D" not in hinges:
        points["F"] = [span + 2, height]
        members.append("DF")
    loads = [_force(chance, at) for at in chance.sample(list(points)[1:], chance.randint(1, 2))]
    for member in chance.sample(members, chance.randint(0, 2)):
        upright = points[member[0]][0] == points[member[1]][0]
        way = {
            "direction": "right" if upright else "down",
            "per": chance.choice(["length", "projection"]),
        }
        loads.append(_spread(chance, *member) | way)
    if chance.random() < 0.25:
        loads.append(_couple(chance, chance.choice([p for p in points if p not in hinges])))
    written = [member[:: chance.choice([1, 1, -1])] for member in members + tie]
    chance.shuffle(written)
    return {
        "kind": "frame",
        "points": points,
        "members": written,
        "supports": supports,
        "hinges": hinges,
        "loads": loads,
    }


def _pinned_frame(chance):
    w, h = chance.choice([2, 3, 4]), chance.choice([3, 4, 6])
    points, members, supports = chance.choice(
        [
            (  # an A-frame
                {
                    "A": [0, 0],
                    "B": [w, h],
                    "C": [2 * w, 2 * h],
                    "D": [3 * w, h],
                    "E": [4 * w, 0],
                    "F": [2 * w, h],
                },
                ["ABC", "CDE", chance.choice(["BFD", "BD"])],
                {"A": "pin", "E": _roller(chance)},
            ),
            (  # a jib crane
                {"A": [0, 0], "B": [0, 2], "C": [0, h + 2], "D": [w, h + 2], "E": [w + 2, h + 2]},
                ["ABC", "CDE", "BD"],
                {"A": "fixed"},
            ),
            (  # a three-pinned arch of bent members
                {
                    "A": [0, 0],
                    "B": [0, h],
                    "C": [w, h],
                    "D": [w + 3, h],
                    "E": [w + 3, chance.choice([0, 1])],
                },
                ["ABC", "CDE"],
                {"A": "pin", "E": "pin"},
            ),
            (  # three members on one pin
                {
                    "A": [0, 0],
                    "B": [w, 0],
                    "C": [2 * w, 0],
                    "D": [0, h],
                    "E": [w, h / 2],
                    "F": [2 * w + 2, 0],
                    "G": [2 * w + 4, 0],
                },
                ["ABC", "DEC", "CFG"],
                {"A": "pin", "D": "pin", "G": _roller(chance)},
            ),
        ]
    )
    used = [name for name in points if any(name in member for member in members)]
    loads = [_force(chance, at) for at in chance.sample(used, chance.randint(1, 3))]
    if chance.random() < 0.4:
        member = chance.choice(members)
        loads.append(_spread(chance, member[0], member[1]) | {"per": "length"})
    inner = [name for name in used if sum(name in member for member in members) == 1]
    if chance.random() < 0.3:
        loads.append(_couple(chance, chance.choice(inner)))
    points = {name: points[name] for name in used}
    return {
        "kind": "pinned-frame",
        "points": points,
        "members": members,
        "supports": supports,
        "loads": loads,
    }


MAKERS = {
    "truss": _truss,
    "section": _section,
    "beam": _beam,
    "frame": _frame,
    "pinned-frame": _pinned_frame,
}


def random_data(kind, seed):
    return _sound(MAKERS[kind], f"{kind} {seed}")


def random_problem(kind, seed):
    return problem_of(random_data(kind, seed))
