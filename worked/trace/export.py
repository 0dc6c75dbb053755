"""A trace as JSON data. Mathematics is exact, unrounded text, with angles in degrees."""

from typing import Any

from worked.exact.numbers import exact_text
from worked.trace.expression import (
    Chain,
    Digits,
    Group,
    Measure,
    Name,
    Node,
    Num,
    Power,
    Product,
    Quotient,
    Root,
    Run,
    Sign,
    Sum,
    Trig,
    Words,
)
from worked.trace.steps import Line, Phrase, Trace


def steps_as_data(trace: Trace) -> list[dict[str, Any]]:
    return [
        {
            "number": step.number,
            "case": stage.case,
            "stage": stage.title.key.removeprefix("title."),
            "kind": step.kind,
            "body": step.body or None,
            "equation": step.equation or None,
            "finds": list(step.finds),
            "notes": [_argument(item) for item in step.items if isinstance(item, Phrase)],
            "lines": [
                {"role": item.role, "maths": exact_maths(item.maths)}
                for item in step.items
                if isinstance(item, Line)
            ],
        }
        for stage in trace.stages
        for step in stage.steps
    ]


def _argument(value: Any) -> Any:
    if isinstance(value, Phrase):
        return {"phrase": value.key, "values": {k: _argument(v) for k, v in value.args.items()}}
    if isinstance(value, tuple):
        return [_argument(each) for each in value]
    return value if value is None or isinstance(value, str | int) else exact_maths(value)


def exact_maths(node: Node) -> str:
    match node:
        case Num(value):
            return exact_text(value)
        case Name(base, sub):
            return f"{base}_{sub}" if sub.isalnum() else f"{base}_{{{sub}}}" if sub else base
        case Digits(text) | Words(text):
            return text
        case Sum(terms):
            text = " ".join(f"{'+' if way > 0 else '-'} {_term(term)}" for way, term in terms)
            return text[2:] if text[0] == "+" else f"-{text[2:]}"
        case Product(factors):
            return "*".join(map(_operand, factors))
        case Quotient(top, bottom):
            return f"{_operand(top)}/{_operand(bottom)}"
        case Power(base, exponent):
            return f"{_operand(base)}**{_operand(exponent)}"
        case Root(inner):
            return f"sqrt({exact_maths(inner)})"
        case Trig(function, inner):
            return f"{function}d({exact_maths(inner)})"
        case Group(inner) | Measure(inner):
            return exact_maths(inner)
        case Chain(sides, relation):
            return f" {relation.replace('≤', '<=')} ".join(map(exact_maths, sides))
        case Run(parts):
            return "".join(map(exact_maths, parts))
        case Sign(mark):
            return mark


def _term(node: Node) -> str:
    text, inner = exact_maths(node), _inside(node)
    loose = isinstance(inner, Sum) or (isinstance(inner, Num) and (" " in text or text[0] == "-"))
    return f"({text})" if loose else text


def _operand(node: Node) -> str:
    text = exact_maths(node)
    return text if isinstance(_inside(node), Name | Root | Trig) or text.isalnum() else f"({text})"


def _inside(node: Node) -> Node:
    return _inside(node.of) if isinstance(node, Group | Measure) else node
