"""The exact solution of a square, sparse, non-singular system."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy
from sympy import QQ, Expr, Float
from sympy.polys.matrices import DomainMatrix

from worked.exact.numbers import DIGITS, ONE, total
from worked.statics.elimination import decimal, eliminate

Matrix = Sequence[Mapping[int, Expr]]


def solve_square(matrix: Matrix, constants: Sequence[Expr]) -> list[Expr]:
    """The x for which matrix · x + constants = 0.

    Each surd, cosine or letter among the constants has a right-hand column of its own, so that
    elimination never meets it.
    """
    size = len(matrix)
    rows = [dict(row) for row in matrix]
    atoms: dict[Expr, int] = {}
    for row, constant in zip(rows, constants, strict=True):
        for atom, factor in _split(constant).items():
            row[atoms.setdefault(atom, size + len(atoms))] = factor
    entries = {entry for row in rows for entry in row.values() if not entry.is_Rational}
    inexact = any(entry.has(Float) for entry in entries)
    lettered = any(entry.free_symbols for entry in entries)
    reduce = _in_decimals if inexact and not lettered else _in_a_field
    columns = reduce(rows, size, len(atoms), entries)
    return [
        total(
            column[index] * atom
            for atom, column in zip(atoms, columns, strict=True)
            if index in column
        )
        for index in range(size)
    ]


def _split(constant: Expr) -> dict[Expr, Expr]:
    if constant == 0:
        return {}
    return {ONE: constant} if constant.is_Number else dict(constant.as_coefficients_dict())


def _in_decimals(rows: Matrix, size: int, extra: int, _: set[Expr]) -> list[dict[int, Expr]]:
    echelon = eliminate([{c: decimal(entry) for c, entry in row.items()} for row in rows], size)
    return [
        {c: Float(str(value), DIGITS) for c, value in echelon.null_vector(size + k).items()}
        for k in range(extra)
    ]


def _in_a_field(rows: Matrix, size: int, extra: int, entries: set[Expr]) -> list[dict[int, Expr]]:
    field, into, out_of = _field_for(entries)
    sparse = {
        index: {c: value for c, entry in row.items() if (value := into(entry))}
        for index, row in enumerate(rows)
    }
    reduced = DomainMatrix(sparse, (size, size + extra), field).rref(method="GJ")[0].to_sdm()
    return [
        {index: -out_of(row[column]) for index, row in reduced.items() if column in row}
        for column in range(size, size + extra)
    ]


def _field_for(entries: set[Expr]) -> tuple[Any, Any, Any]:
    """The smallest field that holds the entries, and conversions into it and out of it."""
    if not entries:
        return QQ, lambda entry: QQ(entry.p, entry.q), QQ.to_sympy
    # Anything irrational stands in as one more letter. That is sound, since the determinant is
    # already known not to vanish at its true value.
    odd: set[Expr] = set()
    for entry in entries:
        odd |= entry.atoms(sympy.Function)
        odd |= {power for power in entry.atoms(sympy.Pow) if not power.exp.is_Integer}
    stand_ins = {atom: sympy.Dummy() for atom in sorted(odd, key=sympy.default_sort_key)}
    stand_ins |= _float_stand_ins(entries)
    back = {dummy: atom for atom, dummy in stand_ins.items() if dummy.is_Dummy}
    generators = set().union(*(entry.xreplace(stand_ins).free_symbols for entry in entries))
    field = QQ.frac_field(*sorted(generators, key=sympy.default_sort_key))
    return (
        field,
        lambda entry: field.from_sympy(entry.xreplace(stand_ins)),
        lambda element: field.to_sympy(element).xreplace(back),
    )


def _float_stand_ins(entries: set[Expr]) -> dict[Expr, Expr]:
    """A letter for each long Float, shared by its simple multiples so that they still cancel."""
    found: dict[Expr, Expr] = {}
    bases: list[Expr] = []
    for value in sorted({f for entry in entries for f in entry.atoms(Float)}, key=abs):
        for base in (ONE, *bases):
            ratio = sympy.Rational(value / base).limit_denominator(10_000)
            if abs(ratio * base - value) < 1e-30 * abs(value):
                found[value] = ratio * found.get(base, ONE)
                break
        else:
            bases.append(value)
            found[value] = sympy.Dummy()
    return found
