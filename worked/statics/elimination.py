"""Sparse elimination in long decimals: rank with a tolerance that does not depend on scale.

An entry counts as zero only when it is what is left of two nearly equal numbers, so a very shallow
or very large structure is judged like any other.
"""

import heapq
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Context, Decimal, localcontext

from sympy import Expr

from worked.exact.numbers import precise

Row = dict[int, Decimal]

_CONTEXT = Context(prec=50)
_CANCELLED = Decimal("1e-25")


def decimal(value: Expr) -> Decimal:
    value = precise(value)
    if value.is_Rational:
        return _CONTEXT.divide(Decimal(int(value.p)), Decimal(int(value.q)))
    return Decimal(str(value))


@dataclass(frozen=True)
class Echelon:
    """Rows in the order they were used, each with the column that it settles."""

    pivots: tuple[tuple[int, int, Row], ...]
    width: int

    @property
    def rank(self) -> int:
        return len(self.pivots)

    @property
    def free_columns(self) -> list[int]:
        settled = {column for _, column, _ in self.pivots}
        return [column for column in range(self.width) if column not in settled]

    def null_vector(self, free: int) -> Row:
        """The solution of rows · x = 0 in which this free (or right-hand) column is 1."""
        values = {free: Decimal(1)}
        with localcontext(_CONTEXT):
            for _, column, row in reversed(self.pivots):
                terms = [entry * values[c] for c, entry in row.items() if c in values]
                rest = sum(terms, Decimal(0))
                if terms and abs(rest) > _CANCELLED * max(abs(term) for term in terms):
                    values[column] = -rest / row[column]
        return values

    @property
    def determinant(self) -> Decimal:
        if self.rank < self.width:
            return Decimal(0)
        product = Decimal(1)
        target = {index: column for index, column, _ in self.pivots}
        for _, column, row in self.pivots:
            product = _CONTEXT.multiply(product, row[column])
        while target:
            first, position = target.popitem()
            while position != first:
                product, position = -product, target.pop(position)
        return product


def eliminate(matrix: Sequence[Row], width: int) -> Echelon:
    """Shortest row first, which keeps the work linear for a truss. Columns past `width` ride."""
    rows = {index: dict(row) for index, row in enumerate(matrix)}
    holders: dict[int, set[int]] = defaultdict(set)
    for index, row in rows.items():
        for column in row:
            holders[column].add(index)
    queue = [(len(row), index) for index, row in rows.items()]
    heapq.heapify(queue)
    pivots = []
    with localcontext(_CONTEXT):
        while queue:
            length, index = heapq.heappop(queue)
            if index not in rows or len(rows[index]) != length:
                continue
            row = rows.pop(index)
            for column in row:
                holders[column].discard(index)
            choices = [column for column in row if column < width]
            if not choices:
                continue
            pivot = min(choices, key=lambda column: (len(holders[column]), column))
            pivots.append((index, pivot, row))
            for other in list(holders[pivot]):
                _subtract(rows[other], other, row, pivot, holders)
                heapq.heappush(queue, (len(rows[other]), other))
    return Echelon(tuple(pivots), width)


def _subtract(row: Row, index: int, source: Row, pivot: int, holders: dict[int, set[int]]) -> None:
    factor = row[pivot] / source[pivot]
    for column, entry in source.items():
        change = factor * entry
        value = row.get(column, 0) - change
        if abs(value) > _CANCELLED * abs(change):
            row[column] = value
            holders[column].add(index)
        else:
            del row[column]
            holders[column].discard(index)


def transposed(matrix: Sequence[Row], width: int) -> list[Row]:
    columns: list[Row] = [{} for _ in range(width)]
    for index, row in enumerate(matrix):
        for column, entry in row.items():
            columns[column][index] = entry
    return columns
