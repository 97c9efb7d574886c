"""A capacity over a grid as cells of a table: each a value, or a null with its reason."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from tablegen.codes.curves import Curve
from tablegen.codes.results import Capacity
from tablegen.errors import NotCoveredError
from tablegen.mechanics.working import Array
from tablegen.tables.store.block import Rows
from tablegen.tables.store.schema import OK


class Cells(NamedTuple):
    """`values` is in N and mm, with NaN for null.

    The others hold `Rows.word` of their text: for each cell, or one for them all.
    """

    values: Array
    clause: Array | int
    status: Array | int


def refused(rows: Rows, count: int, reason: str) -> Cells:
    return Cells(np.full(count, np.nan), rows.word(""), rows.word(reason))


def cells_of(rows: Rows, grid: Array, compute: Callable[[], Curve | Capacity]) -> Cells:
    """Run a code's rule over a grid, which for a `Curve` is of lengths."""
    try:
        result = compute()
    except NotCoveredError as error:
        return refused(rows, len(grid), str(error))
    clause: Array | int = rows.word(result.clause)
    status: Array | int = rows.word(OK)
    if isinstance(result, Curve):
        values = result.values
        if grid[0] == 0 and result.section_clause != result.clause:
            clause = np.where(grid, clause, rows.word(result.section_clause))
    else:
        values = np.full(grid.shape, result.value)
    covered = values
    if result.refusals:
        null = np.zeros(len(grid), dtype=bool)
        for refusal in reversed(result.refusals):
            where = np.asarray(refusal.where, dtype=bool)
            status = np.where(where, rows.word(refusal.reason), status)
            null |= where
        covered, values = values[~null], np.where(null, np.nan, values)
    if np.count_nonzero((covered >= 0) & (covered < np.inf)) < covered.size:
        raise ArithmeticError(f"clause {result.clause} gave a value that is no capacity")
    return Cells(values, clause, status)


def lesser(directions: Sequence[Cells]) -> Cells:
    """The lesser of one or two directions of bending. It is null wherever either is."""
    if len(directions) == 1:
        return directions[0]
    first, second = directions
    governs = np.isnan(first.values) | (first.values <= second.values)
    return Cells(*(np.where(governs, a, b) for a, b in zip(first, second, strict=True)))
