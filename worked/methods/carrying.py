"""Carries a force through the joints as a letter, where no joint or cut will give one outright."""

from sympy import Expr

from worked.exact.numbers import approx, tidy, total
from worked.methods.equations import announce, marker, side_of, tag
from worked.methods.results import result_line
from worked.methods.terms import live
from worked.methods.working import Working
from worked.statics.free_body import Equation, FreeBody
from worked.trace.building import NOUGHT, added, equals, joined, multiple, signed
from worked.trace.carried import Carried, split
from worked.trace.expression import Group, Name, Num
from worked.trace.steps import Line, phrase


class Carry:
    def __init__(self, working: Working) -> None:
        self.working = working
        self.letters: list[Carried] = []
        self._before: set[str] = set()

    def start(self, key: str) -> None:
        working = self.working
        if not self.letters:
            self._before = set(working.known)
        working.carrying = True
        letter = Carried(
            working.naming.lend("XYZ"), approx(working.sense(key) * working.truth[key])
        )
        self.letters.append(letter)
        working.known[key] = working.sense(key) * letter
        working.stage(phrase("title.carry"), level=2)
        opening = phrase("carry", name=working.name(key), letter=Name(letter.name))
        working.step("carry", opening, Line(equals(working.name(key), Num(letter, "exact"))))

    def close(self, body: FreeBody, equation: Equation) -> bool:
        """Settles a letter, if this equation with no unknown left still has one in it."""
        working = self.working
        if not self.letters or equation.unknowns(working.known):
            return False
        residue = equation.constant(working.known)
        letter = next((each for each in reversed(self.letters) if residue.has(each)), None)
        if letter is None:
            return False
        constant, factor = split(residue, letter)
        if factor == 0:
            return False
        value = tidy(-constant / factor)
        way = working.conventions.turn if equation.kind == "moment" else 1
        terms = added(side_of(working, live(working, equation.terms), way))
        lead = None if working.conventions.inspection else marker(working, equation)
        name, unit = Name(letter.name, "", value), working.problem.units.force
        reduced = [multiple(way * factor, name)]
        reduced += [signed(way * constant, "subtotal")] * (constant != 0)
        working.stage(phrase("title.close", letter=Name(letter.name)), level=2)
        working.step(
            "equilibrium",
            announce(body, equation, "close"),
            Line(equals(terms, NOUGHT), lead=lead),
            Line(equals(added(reduced), NOUGHT), "reduced"),
            Line(equals(name, Num(value, "result", unit)), "result"),
            body=body.name,
            equation=tag(equation),
        )
        working.spent.add((body.name, tag(equation)))
        self.letters.remove(letter)
        self._put_in(letter, value)
        return True

    def _put_in(self, letter: Carried, value: Expr) -> None:
        working = self.working
        working.carrying = bool(self.letters)
        working.say("put.in", letter=Name(letter.name))
        for key in [key for key in working.known if key not in self._before]:
            constant, factor = split(working.sense(key) * working.known[key], letter)
            working.known[key] = working.sense(key) * total((constant, factor * value))
            if factor == 0 and working.carrying:
                continue
            size = Group(Num(value))
            way, scale = signed(factor, "ratio")
            terms = [(way, size if abs(factor) == 1 else joined(scale, size))]
            terms += [signed(constant)] * (constant != 0)
            at_sight = factor * value == 0 or (factor == 1 and constant == 0)
            line = result_line(working, key, *([] if at_sight else [added(terms)]))
            working.step("substitute", line, finds=() if working.carrying else (key,))
