"""The method of sections: the cuts that a teacher would choose for the members asked for."""

from collections.abc import Collection, Sequence

from worked.methods import reactions, section
from worked.methods.cuts import Cut, Cuts
from worked.methods.section import Section, sections_of
from worked.methods.symmetry import mirror_of
from worked.methods.walk import Walk, hinge_halves
from worked.methods.working import Working
from worked.problem.model import Member
from worked.statics.mechanism import listed
from worked.trace.steps import phrase

_SIZES = (4, 6)
_LOOK_AHEAD = 4


def key_of(member: Member) -> str:
    return f"force.{member.key}"


class Sections:
    def __init__(self, working: Working) -> None:
        self.working, self.cuts = working, Cuts(working.bodies)
        self.wanted = list(
            working.problem.find or working.problem.section or working.problem.members
        )
        keys = reactions.reaction_keys(working)
        self.obtainable = keys if len(keys) == 3 or hinge_halves(working) else []

    def solve(self) -> None:
        working = self.working
        plan = self._plan()
        needed = list(dict.fromkeys(key for each in plan for key in each.reactions))
        if needed:
            self._reactions(needed)
        working.stage(phrase("title.members"))
        for each in plan:
            section.write(working, each)
        left = [key_of(member) for member in self.wanted if key_of(member) not in working.known]
        if left:
            working.say("no.section", names=tuple(map(working.name, left)))
            Walk(working, self.cuts).finish(left)

    def _reactions(self, needed: list[str]) -> None:
        source = reactions.open_whole(self.working)
        if mirror_of(self.working) and any(key.endswith(".y") for key in needed):
            reactions.by_symmetry(self.working, source.body)
        reactions.only(self.working, needed)
        if any(key not in self.working.known for key in needed):
            Walk(self.working, self.cuts).finish(needed)

    def _plan(self) -> list[Section]:
        """Cuts in order, each with what the earlier ones found taken as known."""
        plan = [self._dictated()] if self.working.problem.section else []
        while left := [m for m in self.wanted if key_of(m) not in _found(plan)]:
            best = self._direct(left, plan)
            more = [best] if best else self._in_stages(left, plan)
            if not more:
                break
            plan += more
        return plan

    def _best(
        self, cuts: Collection[Cut], wanted: Sequence[Member], plan: list[Section]
    ) -> Section | None:
        keys = {key_of(member) for member in wanted}
        options = sections_of(self.working, cuts, keys, self.obtainable, _found(plan))
        paid = {key for each in plan for key in each.reactions}
        return min(
            options,
            key=lambda s: (-len(s.finds), s.cost(self.working) - 4 * len(paid & set(s.reactions))),
            default=None,
        )

    def _direct(
        self, wanted: Sequence[Member], plan: list[Section], sizes: Sequence[int] = _SIZES
    ) -> Section | None:
        for most in sizes:
            cuts = {cut: None for m in wanted[:_LOOK_AHEAD] for cut in self.cuts.through(m, most)}
            if best := self._best(cuts, wanted, plan):
                return best
        return None

    def _in_stages(self, wanted: Sequence[Member], plan: list[Section]) -> list[Section]:
        """A cut that gives a wanted member once other cuts have given some of its others."""
        options = []
        for cut in self.cuts.through(wanted[0], _SIZES[0] + 1):
            stages: list[Section] = []
            while len(stages) < 2:
                found = _found(plan + stages)
                others = [m for m in cut.members if m not in wanted and key_of(m) not in found]
                helper = self._helper(cut, others, wanted, plan + stages)
                if helper is None:
                    break
                stages.append(helper)
                if last := self._best([cut], wanted, plan + stages):
                    options.append([*stages, last])
                    break
        return min(
            options,
            key=lambda each: (-len(each[-1].finds), sum(s.cost(self.working) for s in each)),
            default=[],
        )

    def _helper(
        self, cut: Cut, others: list[Member], wanted: Sequence[Member], plan: list[Section]
    ) -> Section | None:
        """One member if one will open the cut; otherwise as many as one cut gives."""
        singles = filter(None, (self._direct([member], plan, _SIZES[:1]) for member in others))
        enough = [each for each in singles if self._best([cut], wanted, [*plan, each])]
        if enough:
            return min(enough, key=lambda each: each.cost(self.working))
        return self._direct(others, plan, _SIZES[:1]) if others else None

    def _dictated(self) -> Section:
        problem = self.working.problem
        labels = listed([member.label for member in problem.section])
        cut = self.cuts.exactly(problem.section)
        inside = [member for member in self.wanted if member in problem.section]
        if cut is None:
            cause = f"A cut through {labels} does not part the truss in two."
        elif not inside:
            cause = f"The cut through {labels} crosses none of the members to be found."
        else:
            best = self._best([cut], inside, []) or self._with_every_reaction(cut, inside)
            if best is None or len(best.finds) < len(inside):
                best = self._best([cut], problem.section, []) or best
            missed = [m.label for m in inside if not best or key_of(m) not in best.finds]
            if best and (not missed or (best.finds and not problem.find)):
                self.wanted = [m for m in self.wanted if problem.find or key_of(m) in best.finds]
                return best
            cause = (
                f"The cut through {labels} cannot give {listed(missed)}: "
                "no equation of either part is free of the other unknown forces."
            )
        better = self._direct(inside or self.wanted, [])
        cure = 'Leave "section" out, and the cuts will be chosen for you.'
        if better:
            members = ", ".join(member.label for member in better.cut.members)
            cure = f'Write "section: [{members}]", or leave "section" out.'
        raise problem.refusal("section", cause, cure)

    def _with_every_reaction(self, cut: Cut, wanted: Sequence[Member]) -> Section | None:
        """For a truss on two pins, whose reactions must first be found some other way."""
        keys = reactions.reaction_keys(self.working)
        options = sections_of(self.working, [cut], {key_of(m) for m in wanted}, keys)
        best = min(options, key=lambda s: (-len(s.finds), s.cost(self.working)), default=None)
        if best:
            self.obtainable = keys
        return best


def _found(plan: list[Section]) -> set[str]:
    return {key for each in plan for key in each.finds}
