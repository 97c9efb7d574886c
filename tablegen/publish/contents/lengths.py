"""Which of the built lengths a table prints, and the run of columns that holds them."""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tablegen.errors import InputError
from tablegen.publish.book.model import BLANK, Column
from tablegen.publish.book.settings import Settings
from tablegen.publish.book.source import Floats, Indices, Records, Series
from tablegen.publish.contents.draft import Draft
from tablegen.publish.contents.figures import lengths_in, rounded
from tablegen.publish.contents.language import Unit, member_length
from tablegen.tables.store.grids import default_lengths, in_mm, longest_m

NEXT_LONGER = "Between columns, use the longer length."
_BORROWED = (
    "A section that was not built at one of these lengths has its value at the next longer one."
)

# The lengths in metres that fill a page's width, by the longest of a default grid.
_LADDERS = {
    10: (0, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 8),
    15: (0, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10, 12),
    20: (0, 1, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10, 12, 14, 15),
    30: (0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20),
    50: (0, 2, 4, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 50),
}
_LADDERS_IN_FEET = {
    10: (0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 24),
    15: (0, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 32, 36, 40),
    20: (0, 6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 32, 36, 40, 50),
    30: (0, 8, 10, 12, 14, 16, 18, 20, 24, 28, 32, 36, 40, 50, 60),
    50: (0, 10, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 100, 130, 160),
}
_SMALL_MM = 10_000  # the longest length of a small section, in either grid
_MOST_PRINTED = 45
_FEWEST_IN_A_BAND = 10


def bands(series: Series) -> list[Indices]:
    """The members, with the small ones apart if enough of them were built at shorter lengths."""
    longest = np.where(series.places >= 0, series.along, 0).max(axis=1)
    small = longest <= _SMALL_MM
    if min(small.sum(), (~small).sum()) < _FEWEST_IN_A_BAND:
        return [np.arange(len(small))]
    return [np.flatnonzero(~small), np.flatnonzero(small)]


def printed_lengths(members: Records, series: Series, band: Indices, settings: Settings) -> Indices:
    """Columns of `series`: those asked for, those of the recipe, or else a page's worth."""
    built = series.places[band] >= 0
    if settings.lengths_mm:
        columns = np.flatnonzero(
            np.isin(series.along, (0, *settings.lengths_mm)) & built.any(axis=0)
        )
        if not (series.along[columns] > 0).any():
            raise InputError(f"{members['family'][0]} was built at none of the lengths to publish")
        return columns
    sizes = np.maximum(members["depth_mm"], members["width_mm"])[band]
    typical = np.argsort(sizes, kind="stable")[len(band) // 2]
    grid, size = series.along[built[typical]], float(sizes[typical])
    for in_feet, ladder in (
        (False, np.multiply(_LADDERS[longest_m(size)], 1e3)),
        (True, in_mm(_LADDERS_IN_FEET[longest_m(size)])),
    ):
        if np.array_equal(grid[grid > 0], default_lengths(size, in_feet)[1:]):
            return np.flatnonzero(np.isin(series.along, ladder) & without_gaps(built))
    return _thinned(np.flatnonzero(built.any(axis=0) & without_gaps(built)), series.along)


def without_gaps(present: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The columns that no row lacks while it has a later one."""
    goes_on = np.logical_or.accumulate(present[:, ::-1], axis=1)[:, ::-1]
    return np.asarray(~(goes_on & ~present).any(axis=0))


def _thinned(columns: Indices, lengths: Floats) -> Indices:
    """All of them, or of too many, the round ones."""
    if len(columns) <= _MOST_PRINTED:
        return columns
    for step in (250, 500, 1000, 2000, 5000):
        round_ones: Indices = columns[lengths[columns] % step == 0]
        if _MOST_PRINTED / 4 <= len(round_ones) <= _MOST_PRINTED:
            return round_ones
    return columns[:: math.ceil(len(columns) / _MOST_PRINTED)]


def add_run(
    draft: Draft,
    series: Series,
    values: Floats,
    quantity: str,
    unit: Unit,
    heading: str,
    marks: ArrayLike = 0,
    along: tuple[str, Unit] | None = None,
) -> None:
    """A column for each step of `series`, which are lengths unless `along` names them."""
    cells, is_null = rounded(values / unit.size), np.isnan(values)
    if is_null.any():
        cells[is_null] = series.texts("status")[is_null]  # as `Draft.add` leaves a blank
    bits = np.where(is_null, BLANK, marks)
    name, measure = along or ("length", member_length(draft.units))
    is_length = measure.name == draft.units.length
    steps = lengths_in(series.along, draft.units) if is_length else series.along / measure.size
    draft.notes += [_BORROWED] * series.borrows
    key, step_key = unit.key(quantity), measure.key(name)
    labels = (f"{step:.10g}" for step in steps.tolist())
    draft.columns += [
        Column(key, label, texts, own, unit.name, group=heading, where={step_key: label})
        for label, texts, own in zip(labels, cells.T.tolist(), bits.T.tolist(), strict=True)
    ]
