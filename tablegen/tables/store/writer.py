"""Streaming blocks into Parquet files, a row group at a time, so that memory stays flat."""

import os
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Self

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
from numpy.typing import NDArray

from tablegen.tables.store import metadata
from tablegen.tables.store.block import STEADY, VARYING, Block, Matrix, Runs
from tablegen.tables.store.schema import ROW_KEYS, TABLES, file_name

_CELLS_PER_ROW_GROUP = 300_000
_TYPES = {str: pa.dictionary(pa.int32(), pa.string()), float: pa.float64(), int: pa.int64()}


class Writer:
    """Writes every table into `folder`. The same blocks in the same order give the same bytes."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._files: dict[str, _File] = {}
        self._open = ExitStack()

    def __enter__(self) -> Self:
        with ExitStack() as opening:
            for table in TABLES:
                self._files[table] = _File(self._folder / file_name(table), table)
                opening.callback(self._files[table].abandon)
            self._open = opening.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._open.close()

    def add(self, block: Block) -> None:
        for table, runs in block.rows.items():
            self._files[table].add(block.words, runs)

    def finish(self, info: metadata.BuildInfo) -> dict[str, int]:
        """Complete the files, and return the number of rows in each."""
        for table, file in self._files.items():
            file.finish(metadata.encode(info, table))
        return {table: file.written for table, file in self._files.items()}


class _File:
    def __init__(self, path: Path, table: str) -> None:
        self.written = 0
        self._path, self._table, self._columns = path, table, TABLES[table]
        self._schema = pa.schema({name: _TYPES[kind] for name, kind in self._columns.items()})
        # Opened here, because pyarrow misreads names such as a:b, ~ and any that is not UTF-8.
        self._sink = path.open("wb")
        # Without the Arrow schema, readers see plain text columns rather than categories.
        self._writer = pq.ParquetWriter(
            self._sink,
            self._schema,
            compression="zstd",
            # Capacities seldom repeat: a dictionary of them is slower, and larger too.
            use_dictionary=[
                n for n, k in self._columns.items() if k is str or n in ROW_KEYS[table]
            ],
            store_schema=False,
            write_page_checksum=True,
            write_statistics=[name for name in self._columns if name != "outline_wkt"],
        )
        self._waiting: list[tuple[list[str], Runs]] = []
        self._cells = 0

    def add(self, words: list[str], runs: Runs) -> None:
        # A copy, or these few rows would keep their whole block in memory.
        self._waiting.append((words, Runs(runs.heads.copy(), runs.columns.copy())))
        self._cells += runs.columns.shape[1] * len(self._columns)
        if self._cells >= _CELLS_PER_ROW_GROUP:
            self._flush()

    def finish(self, entries: dict[bytes, bytes]) -> None:
        self._flush()
        self._writer.add_key_value_metadata(entries)
        self._writer.close()
        self._sink.close()
        with self._path.open("rb+") as file:
            os.fsync(file.fileno())

    def abandon(self) -> None:
        with suppress(OSError, pa.ArrowException):
            self._writer.close()
        self._writer.is_open = False  # or a failed close is tried again when it is collected
        with suppress(OSError):
            self._sink.close()

    def _flush(self) -> None:
        if not self._waiting:
            return
        lists, runs = zip(*self._waiting, strict=True)
        self._waiting, self._cells = [], 0
        vocabulary = _Vocabulary(lists)
        counts, *heads = np.concatenate([each.heads for each in runs]).T
        columns = np.concatenate([each.columns for each in runs], axis=1)
        block_of_run = np.arange(len(runs)).repeat([len(each.heads) for each in runs])
        run_of_row = np.arange(len(counts)).repeat(counts.astype(np.intp))
        block_of_row, arrays = block_of_run[run_of_row], {}
        for name, cells in zip(STEADY[self._table], heads, strict=True):
            arrays[name] = self._array(name, cells, vocabulary, block_of_run).take(run_of_row)
        for name, cells in zip(VARYING[self._table], columns, strict=True):
            arrays[name] = self._array(name, cells, vocabulary, block_of_row)
        if "position" in arrays:
            arrays["position"] = pa.array(self.written + np.arange(len(run_of_row), dtype=np.int64))
        self._writer.write_table(pa.Table.from_pydict(arrays, schema=self._schema))
        self.written += len(run_of_row)

    def _array(
        self, name: str, cells: Matrix, vocabulary: "_Vocabulary", blocks: NDArray[np.intp]
    ) -> pa.Array:
        null, kind = np.isnan(cells), self._columns[name]
        if kind is float:
            return pa.array(cells, mask=null)
        whole = np.where(null, 0, cells).astype(np.int64)
        return vocabulary.text(whole, blocks, null) if kind is str else pa.array(whole, mask=null)


class _Vocabulary:
    """The words of several blocks, each of which numbers its own."""

    def __init__(self, lists: Sequence[list[str]]) -> None:
        index: dict[str, int] = {}
        self._shared = np.array([index.setdefault(w, len(index)) for each in lists for w in each])
        self._starts = np.cumsum([0, *map(len, lists)])
        self._words = list(index)

    def text(
        self, numbers: NDArray[np.int64], blocks: NDArray[np.intp], null: NDArray[np.bool_]
    ) -> pa.Array:
        indices = self._shared[self._starts[blocks] + numbers]
        used = np.bincount(indices[~null], minlength=len(self._words)) > 0
        renumbered = (np.cumsum(used, dtype=np.int32) - 1)[indices]
        dictionary = pa.array([self._words[i] for i in np.flatnonzero(used)], pa.string())
        return pa.DictionaryArray.from_arrays(pa.array(renumbered, mask=null), dictionary)
