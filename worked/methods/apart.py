"""Takes a frame apart at its pins, and finds the reactions and the pin forces."""

from worked.methods import reactions
from worked.methods.planning import Planner, Source
from worked.methods.sketching import free_body
from worked.methods.symmetry import mirror_of
from worked.methods.working import Working
from worked.statics.free_body import FreeBody
from worked.statics.parts import Assembly, Part
from worked.trace.sketch import Exploded
from worked.trace.steps import Picture, phrase


def take_apart(working: Working, assembly: Assembly) -> Planner:
    """The whole frame first, where that yields something."""
    whole = reactions.whole_source(working)
    first = whole.choice(working)
    useful = first is not None and (not first.meeting or len(whole.body.unknowns({})) == 3)
    if useful:
        whole = reactions.open_whole(working)
        reactions.by_equilibrium(working, whole, mirror_of(working) is not None)
    working.naming.crowded_pins = {p for p in assembly.loose_pins if assembly.bending_at(p)}
    bending = [part for part in assembly.parts if not part.two_force]
    members = [Source(assembly.body(p), phrase("title.member", member=p.label)) for p in bending]
    pins = [Source(assembly.pin(pin), phrase("title.pin", pin=pin)) for pin in assembly.loose_pins]
    planner = Planner(working, [*members, *pins, whole])
    planner.drawn |= {whole} if useful else set()
    if len(assembly.parts) == 1 and useful:
        return planner
    working.stage(phrase("title.apart"))
    for part in assembly.parts:
        if part.two_force:
            _note_link(working, part)
    bodies = [source.body for source in (*members, *pins)]
    if len(members) > 1:
        crowded = tuple(pin for pin in assembly.loose_pins if pin in working.naming.crowded_pins)
        working.say("apart", pins=crowded)
    links = [assembly.link(part) for part in assembly.parts if part.two_force]
    opening, before = working.current, dict(working.known)
    planner.find([key for body in bodies for key in body.unknowns(working.known)])
    # Drawn as things stood at the start, but only now that each arrow's way has been assumed.
    working.known, after = before, working.known
    opening.entries.append(Picture(exploded(working, [*bodies, *links]), phrase("caption.apart")))
    working.known = after
    return planner


def exploded(working: Working, bodies: list[FreeBody]) -> Exploded:
    return Exploded(tuple(free_body(working, body, dimensions=False) for body in bodies))


def _note_link(working: Working, part: Part) -> None:
    points = working.problem.points
    origin, far = points[part.pins[0]], points[part.pins[1]]
    bent = any((far - origin).cross(points[p] - origin) != 0 for p in part.member.points)
    name = working.name(f"force.{part.member.key}")
    working.step(
        "two-force", phrase("two.force", member=part.label, pins=part.pins, bent=bent, name=name)
    )
