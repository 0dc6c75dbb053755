"""Takes a frame apart at its pins, and finds the reactions and the pin forces."""

from collections.abc import Iterator

from worked.exact.geometry import ORIGIN
from worked.methods import reactions
from worked.methods.planning import Planner, Source
from worked.methods.sketching import free_body
from worked.methods.symmetry import mirror_of
from worked.methods.working import Working
from worked.statics.free_body import FreeBody
from worked.statics.parts import Assembly, Part
from worked.trace.sketch import Exploded
from worked.trace.steps import Phrase, Picture, phrase


def assembly_of(working: Working) -> Assembly:
    """With the matrix's value for each unknown that taking it apart brings in."""
    assembly = Assembly(working.bodies)
    stretches = {(s.start, s.end): s for s in working.forces.stretches}
    for part in assembly.parts:
        mine = [stretches[link] for link in part.links]
        on = dict.fromkeys(part.member.points, ORIGIN)
        for stretch in mine:
            on[stretch.start] += stretch.on_start
            on[stretch.end] += stretch.on_end
        for pin in part.pins:
            stem = f"pin.{pin}.{part.member.key}"
            working.truth |= {f"{stem}.x": on[pin].x, f"{stem}.y": on[pin].y}
        if part.two_force:
            pull = assembly.link(part).actions[0]
            assert pull.direction is not None
            working.truth[pull.key] = on[part.pins[0]].dot(pull.direction.unit)
    working.naming.crowded_pins = {p for p in assembly.loose_pins if assembly.bending_at(p)}
    return assembly


def sources_of(assembly: Assembly, title: str) -> list[Source]:
    """The parts that bend, then the pins that are free bodies of their own."""
    bending = [part for part in assembly.parts if not part.two_force]
    members = [Source(assembly.body(part), phrase(title, member=part.label)) for part in bending]
    pins = [Source(assembly.pin(pin), phrase("title.pin", pin=pin)) for pin in assembly.loose_pins]
    return [*members, *pins]


def take_apart(working: Working, assembly: Assembly) -> Planner:
    """The whole frame first, where that yields something."""
    whole = reactions.whole_source(working)
    first = whole.choice(working)
    useful = first is not None and (not first.meeting or len(whole.body.unknowns({})) == 3)
    if useful:
        whole = reactions.open_whole(working)
        reactions.by_equilibrium(working, whole, mirror_of(working) is not None)
    sources = sources_of(assembly, "title.member")
    planner = Planner(working, [*sources, whole])
    planner.drawn |= {whole} if useful else set()
    if len(assembly.parts) == 1 and useful:
        return planner
    working.stage(phrase("title.apart"))
    _note_links(working, [part for part in assembly.parts if part.two_force])
    bodies = [source.body for source in sources]
    working.say(
        "apart",
        several=sum(bool(body.stretches) for body in bodies) > 1,
        pins=tuple(pin for pin in assembly.loose_pins if pin in working.naming.crowded_pins),
        kept=tuple(_kept_pins(assembly)),
    )
    links = [assembly.link(part) for part in assembly.parts if part.two_force]
    # A pin between a support and one link adds nothing to the picture.
    shown = [b for b in bodies if b.stretches or len(assembly.at[b.points[0]]) > 1]
    opening, before = working.current, dict(working.known)
    planner.find([key for body in bodies for key in body.unknowns(working.known)])
    # Drawn as things stood at the start, but only now that each arrow's way has been assumed.
    working.known, after = before, working.known
    opening.entries.append(Picture(exploded(working, [*shown, *links]), phrase("caption.apart")))
    working.known = after
    return planner


def exploded(working: Working, bodies: list[FreeBody]) -> Exploded:
    return Exploded(tuple(free_body(working, body, dimensions=False) for body in bodies))


def _kept_pins(assembly: Assembly) -> Iterator[Phrase]:
    """Those that go with a member and have several things acting on them."""
    for pin in assembly.at:
        parts = assembly.bending_at(pin)
        actions = assembly.on(parts[0], pin) if len(parts) == 1 else []
        if (
            len({action.role if action.role == "reaction" else action.key for action in actions})
            > 1
        ):
            yield phrase("pin.kept", pin=pin, member=parts[0].label)


def _note_links(working: Working, links: list[Part]) -> None:
    points = working.problem.points

    def is_bent(part: Part) -> bool:
        origin, far = points[part.pins[0]], points[part.pins[1]]
        return any((far - origin).cross(points[p] - origin) != 0 for p in part.member.points)

    straight = [part for part in links if not is_bent(part)]
    if len(straight) > 1:
        working.step("two-force", phrase("two.force.all", members=tuple(p.label for p in straight)))
    for part in links:
        if part not in straight or len(straight) == 1:
            name = working.name(f"force.{part.member.key}")
            said = phrase(
                "two.force", member=part.label, pins=part.pins, bent=is_bent(part), name=name
            )
            working.step("two-force", said)
