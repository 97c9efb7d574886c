"""Rows on their way from a worker to the cache and the Parquet files, as plain arrays.

They come in runs, such as a member's moments at each length. Most columns hold one value for a
whole run, which is kept once. Text is an index into a list of words, and NaN stands for null.
"""

import json
import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tablegen.tables.store.schema import TABLES

Matrix = NDArray[np.float64]
Cell = str | float | NDArray[Any] | None

_MOMENTS = ("moment_knm", "moment_top_or_right_knm", "moment_bottom_or_left_knm")
# The columns that may change along a run.
VARYING: Mapping[str, tuple[str, ...]] = {
    "sections": (),
    "section_capacity": (),
    "moment": ("length_mm", *_MOMENTS, "clause", "status"),
    "compression": ("length_mm", "slenderness", "compression_kn", "clause", "status"),
    "column_curves": ("slenderness", "stress_mpa", "clause", "status"),
    "safe_load": (
        *("span_mm", "restrained_kn", "restrained_governs", "unrestrained_kn"),
        *("unrestrained_governs", "effective_length_mm", "deflection_kn", "status"),
    ),
    "reduced_moment": ("axial_ratio", "compression_kn", "moment_knm", "clause", "status"),
}
STEADY = {
    table: tuple(name for name in columns if name not in VARYING[table])
    for table, columns in TABLES.items()
}


class Runs(NamedTuple):
    heads: Matrix  # for each run, how many rows it has, and then its `STEADY` cells
    columns: Matrix  # for each `VARYING` column, its cells in all the runs


@dataclass(frozen=True, slots=True)
class Block:
    words: list[str]
    rows: dict[str, Runs]  # by table

    def steady(self, table: str, column: str) -> list[float]:
        """A cell for each run."""
        cells: list[float] = self.rows[table].heads[:, 1 + STEADY[table].index(column)].tolist()
        return cells

    def to_bytes(self) -> bytes:
        shapes = {table: [each.shape for each in runs] for table, runs in self.rows.items()}
        matrices = (each for runs in self.rows.values() for each in runs)
        body = (matrix.astype("<f8", copy=False).tobytes() for matrix in matrices)
        return b"".join((json.dumps([self.words, shapes]).encode(), b"\n", *body))

    @staticmethod
    def from_bytes(content: bytes) -> "Block":
        start = content.index(b"\n") + 1
        words, shapes = json.loads(content[:start])

        def read(shape: list[int]) -> Matrix:
            nonlocal start
            matrix = np.frombuffer(content, "<f8", math.prod(shape), start).reshape(shape)
            start += matrix.nbytes
            return matrix

        return Block(words, {table: Runs(*map(read, both)) for table, both in shapes.items()})


class Rows:
    """Gathers a block, a run at a time."""

    def __init__(self, words: dict[str, int] | None = None) -> None:
        self._words = {} if words is None else words
        self._runs: dict[str, list[tuple[int, Mapping[str, Cell]]]] = defaultdict(list)

    def word(self, text: str) -> int:
        """What stands for `text` in an array of cells."""
        return self._words.setdefault(text, len(self._words))

    def add(self, table: str, count: int, cells: Mapping[str, Cell]) -> None:
        """`count` rows. A cell is an array, or one value for them all; one left out is null."""
        self._runs[table].append((count, cells))

    def apart(self) -> "Rows":
        """With the same words, for runs that `extend` will put in their place."""
        return Rows(self._words)

    def extend(self, other: "Rows") -> None:
        for table, runs in other._runs.items():
            self._runs[table] += runs

    def block(self) -> Block:
        rows = {table: self._gathered(table) for table in self._runs}
        return Block(list(self._words), rows)

    def _gathered(self, table: str) -> Runs:
        runs, words, varying = self._runs[table], self._words, VARYING[table]
        if strays := set().union(*(cells for _, cells in runs)) - TABLES[table].keys():
            raise KeyError(f"{table} has no column {min(strays)}")
        heads = [
            words.setdefault(cell, len(words)) if isinstance(cell, str) else cell
            for count, cells in runs
            for cell in (count, *map(cells.get, STEADY[table]))
        ]
        pieces = [
            cell if isinstance(cell := cells.get(name), np.ndarray) else self._spread(cell, count)
            for name in varying
            for count, cells in runs
        ]
        columns = np.concatenate(pieces or [np.empty(0)], dtype=float)
        return Runs(
            np.array(heads, dtype=float).reshape(len(runs), -1),
            columns.reshape(len(varying), sum(count for count, _ in runs)),
        )

    def _spread(self, cell: str | float | None, count: int) -> Matrix:
        return _repeated(self.word(cell) if isinstance(cell, str) else cell, count)


@lru_cache(maxsize=1024)
def _repeated(value: float | None, count: int) -> Matrix:
    return np.full(count, value, dtype=float)
