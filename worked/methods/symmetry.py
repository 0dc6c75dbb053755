"""Mirror symmetry of a structure and its loads about a vertical line."""

from collections import Counter

from worked.exact.geometry import ORIGIN, Vec
from worked.exact.numbers import approx, total
from worked.methods.working import Working


def mirror_of(working: Working) -> dict[str, str] | None:
    """Each point's image, if members, supports, loads and reactions all have theirs."""
    problem = working.problem
    order = sorted(problem.points.values(), key=lambda at: approx(at.x))
    width = total((order[0].x, order[-1].x))
    names = {_spot(at): name for name, at in problem.points.items()}
    image = {}
    for name, at in problem.points.items():
        across = Vec(total((width, -at.x)), at.y)
        other = names.get(_spot(across))
        if other is None or not (problem.points[other] - across).is_zero:
            return None
        image[name] = other
    links = {frozenset(link) for link in working.bodies.links}
    held = {support.at for support in problem.supports}
    if any(frozenset(image[p] for p in link) not in links for link in links):
        return None
    if any({image[p] for p in group} != set(group) for group in (held, problem.hinges)):
        return None
    loaded = any(action.role == "load" for action in working.bodies.whole.actions)
    return image if loaded and _loads_match(working, image, width) else None


def _spot(at: Vec) -> tuple[str, ...]:
    return tuple(f"{round(value, 12) + 0:.9g}" for value in at.floats)


def _loads_match(working: Working, image: dict[str, str], width: object) -> bool:
    net: dict[tuple[str, str], Vec] = {}
    spread: Counter[tuple[str, ...]] = Counter()
    for action in working.bodies.whole.actions:
        if action.direction is None:
            return False
        force = action.direction.unit * working.truth.get(action.key, action.size)
        if action.point is None:
            spread[_spot(action.at) + _spot(force)] += 1
            spread[
                _spot(Vec(width - action.at.x, action.at.y)) + _spot(Vec(-force.x, force.y))
            ] -= 1
        else:
            net[action.role, action.point] = net.get((action.role, action.point), ORIGIN) + force
    return not any(spread.values()) and all(
        (net.get((role, image[point]), ORIGIN) - Vec(-force.x, force.y)).is_zero
        for (role, point), force in net.items()
    )
