"""Whether a line is a linear combination of the student's earlier equations."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice, product

from worked.checking.judging.link import Choice, Option, earliest
from worked.checking.judging.student import Student, Written, slot
from worked.checking.truth.quantity import Quantity

_MOST_COMBINED = 3
_CANCELS = 4e-3
"""Coefficients that agree this well are taken as equal."""


@dataclass(frozen=True)
class _Form:
    """constant + Σ slope × name = 0, with its error at typical sizes of the names."""

    constant: float
    error: float
    slopes: dict[str, float]
    sizes: dict[str, float]
    origin: int | None

    @property
    def pivot(self) -> str:
        return max(self.slopes, key=lambda name: abs(self.slopes[name]) * self.sizes[name])

    def less(self, other: "_Form") -> "_Form":
        """With the other's pivot eliminated."""
        share = self.slopes.get(other.pivot, 0.0) / other.slopes[other.pivot]
        slopes = {}
        for name in {**self.slopes, **other.slopes}:
            own = self.slopes.get(name, 0.0)
            if abs(left := own - share * other.slopes.get(name, 0.0)) > _CANCELS * abs(own):
                slopes[name] = left
        constant = self.constant - share * other.constant
        error = self.error + abs(share) * other.error
        return _Form(constant, error, slopes, self.sizes | other.sizes, self.origin)


def combination(
    claim: Written, subject: str, student: Student, typical: float
) -> list[int | None] | None:
    """The lines at fault in the equations that give the claim; None if none give it."""
    earlier = [each for each in student.equations[::-1] if _still_applies(each, claim)]
    names = {key: _name(key, quantity) for key, quantity in claim.meant.items()}
    new = {names[k] for k, q in claim.meant.items() if k == subject or not student.has_given(q)}
    for unknowns in dict.fromkeys(map(frozenset, (new or names.values(), names.values()))):
        each_forms = (list(_forms(each, unknowns, student, typical)) for each in earlier)
        usable = [forms for forms in each_forms if forms and forms[0].slopes]
        for form in _forms(claim, unknowns, student, typical):
            for group in _groups(usable, form):
                if _reduces(form, group):
                    return [each.origin for each in (form, *group)]
    return None


def _still_applies(earlier: Written, claim: Written) -> bool:
    """An M or a V may be at another section by now."""
    moved = any(q.section and claim.meant.get(k, q).key != q.key for k, q in earlier.meant.items())
    return not moved or bool(earlier.origin and claim.line - earlier.line <= 2)


def _name(key: str, quantity: Quantity) -> str:
    """The same for R_A and V_A."""
    return quantity.key if quantity.has_sense and not quantity.section else key


def _forms(
    equation: Written, unknowns: frozenset[str], student: Student, typical: float
) -> Iterator[_Form]:
    """One for each sign that the student's known values may have in it."""
    options: dict[str, list[Option]] = {}
    names = {}
    for key, quantity in equation.meant.items():
        if _name(key, quantity) in unknowns or not student.has_given(quantity):
            names[key] = _name(key, quantity)
            options[key] = [Option(quantity, 1, abs(quantity.value) or typical)]
        else:
            held, _ = student.held.get(slot(key, quantity), (0, 0))
            signs = (held,) if held else (1,) if quantity.family == "size" else (1, -1)
            options[key] = student.values_of([Option.of(quantity, sign) for sign in signs])
    for choice in islice(equation.link.choices(options), 4):
        if form := _linear(equation, choice, names):
            yield form


def _linear(equation: Written, choice: Choice, names: Mapping[str, str]) -> _Form | None:
    def gap(shares: Mapping[str, float]) -> tuple[float, float]:
        moved = {k: replace(choice[k], value=choice[k].value * s) for k, s in shares.items()}
        return equation.link.gap(choice | moved)

    middle, error = gap({})
    rises = {key: gap({key: 2})[0] - middle for key in names}
    constant = middle - sum(rises.values())
    scale = abs(middle) + sum(map(abs, rises.values()))
    if not abs(gap(dict.fromkeys(names, 0))[0] - constant) <= 1e-9 * scale:
        return None
    slopes = dict.fromkeys(names.values(), 0.0)
    for key, name in names.items():
        slopes[name] += rises[key] / choice[key].value
    sizes = {name: choice[key].value for key, name in names.items()}
    origin = earliest((equation.origin, *(option.origin for option in choice.values())))
    return _Form(constant, error, {n: s for n, s in slopes.items() if s}, sizes, origin)


def _groups(equations: list[list[_Form]], claim: _Form) -> Iterator[Sequence[_Form]]:
    """Those that hold all the claim's unknowns, and from which the others could cancel."""
    for count in range(1, _MOST_COMBINED + 1) if claim.slopes else ():
        for group in combinations(equations, count):
            names = [name for forms in group for name in forms[0].slopes]
            cancel = all(names.count(name) > 1 for name in names if name not in claim.slopes)
            if cancel and set(claim.slopes) <= set(names):
                yield from islice(product(*group), 8)


def _reduces(claim: _Form, group: Sequence[_Form]) -> bool:
    if not group:
        return not claim.slopes and abs(claim.constant) <= claim.error
    first, *rest = group
    return bool(first.slopes) and _reduces(claim.less(first), [each.less(first) for each in rest])
