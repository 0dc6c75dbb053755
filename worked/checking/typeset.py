"""A claim as it was understood, as expression nodes for any renderer."""

from worked.checking.reading.claims import Claim
from worked.checking.reading.formula import (
    Applied,
    Factors,
    Formula,
    Measured,
    Number,
    Raised,
    Symbol,
    Terms,
)
from worked.render.text_maths import text_maths
from worked.trace import expression as shown
from worked.trace.expression import Node


def claim_node(claim: Claim) -> Node:
    sides = tuple(_node(side) if side else shown.Words("?") for side in claim.sides)
    if claim.continues:
        sides = (shown.Words(""), *sides)
    chain = shown.Chain(sides) if len(sides) > 1 else sides[0]
    if not claim.qualifiers:
        return chain
    return shown.Run((chain, shown.Words(f" ({', '.join(claim.qualifiers)})")))


def as_text(formula: Formula) -> str:
    return text_maths(_node(formula, inline=True))


def _node(formula: Formula, inline: bool = False) -> Node:
    def tight(part: Formula, *loose: type) -> Node:
        node = _node(part, inline)
        return shown.Group(node) if isinstance(part, (Terms, *loose)) else node

    def product(factors: tuple[Formula, ...]) -> Node:
        if len(factors) == 1 and not inline:
            return _node(factors[0])
        nodes = tuple(tight(f, *[Factors] * inline) for f in factors)
        return shown.Product(nodes, times=True) if len(nodes) > 1 else nodes[0]

    match formula:
        case Number(text):
            return shown.Digits(text) if "e" not in text.lower() else shown.Words(text)
        case Symbol():
            name = _name(formula)
            argument = formula.argument
            return shown.Run((name, shown.Group(_node(argument, inline)))) if argument else name
        case Terms(terms):
            return shown.Sum(tuple((sign, tight(term)) for sign, term in terms))
        case Factors(above, below) if below:
            bottom = shown.Group(product(below)) if inline and below[1:] else product(below)
            return shown.Quotient(product(above), bottom, inline)
        case Factors(above):
            return product(above)
        case Raised(base, exponent):
            return shown.Power(tight(base, Factors, Raised, Measured), _node(exponent, True))
        case Measured(of, unit):
            return shown.Measure(_node(of, inline), str(unit))
        case Applied("root", of):
            return shown.Root(_node(of, inline))
        case Applied("radians", of):
            return shown.Measure(tight(of), "rad")
        case Applied("abs" | "step" as function, of):
            start, end = "||" if function == "abs" else "<>"
            return shown.Run((shown.Words(start), _node(of, inline), shown.Words(end)))
        case Applied("sin" | "cos" | "tan" | "atan" as function, of):
            return shown.Trig(function, tight(of, Factors))
    return shown.Run((shown.Words(formula.function), shown.Group(_node(formula.of, inline))))


def _name(symbol: Symbol) -> Node:
    text = symbol.text
    if text.startswith("Σ") and " " not in text and text[1:]:
        return shown.Run((shown.Sign("sum"), _name(Symbol(text[1:], ""))))
    if " " in text or (len(text) > 3 and text.isalpha() and text.islower()):
        return shown.Words(text)
    base, mark, sub = text.partition("_")
    if len(base) == 1:
        return shown.Name(base, sub.replace("_", ","))
    is_member = any(len(mention.place) == len(text) for mention in symbol.mentions)
    return shown.Words(text) if mark or is_member else shown.Name(text[0], text[1:])
