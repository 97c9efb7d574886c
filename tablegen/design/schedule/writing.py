"""The results as a file: a copy of the schedule with new columns, or a row for each member."""

import math
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path

from tablegen.design.checks.wording import ratio_text
from tablegen.design.schedule.accounting import ColumnReading, readings_text
from tablegen.design.schedule.columns import RESULTS
from tablegen.design.schedule.formats import (
    Layout,
    Ratio,
    added_to_workbook,
    as_text,
    as_workbook,
)
from tablegen.design.schedule.reading import Schedule, Table
from tablegen.design.schedule.results import ScheduleRow, greatest_given
from tablegen.errors import InputError, TablegenWarning
from tablegen.files.cells import Cell, Spill, guarded
from tablegen.files.grid import Grid
from tablegen.files.saving import is_same_file, save
from tablegen.files.text import FilePath, read_bytes

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")

_LARGEST_EDITED = 300_000  # cells: a workbook that is opened to be edited takes 500 bytes for each
# Under each header, the keyword of `check` that an export's worst case gave.
_ACTIONS = {
    "compression (kN)": "compression_kn",
    "tension (kN)": "tension_kn",
    "Mx (kNm)": "moment_x_knm",
    "My (kNm)": "moment_y_knm",
    "V (kN)": "shear_kn",
    "Vx (kN)": "shear_x_kn",
    "Lx (mm)": "length_x_mm",
    "Ly (mm)": "length_y_mm",
    "Lb (mm)": "length_lateral_mm",
}


def check_destination(source: FilePath, out: FilePath) -> None:
    if Path(out).suffix.casefold() not in SUFFIXES:
        raise InputError(f"{out}: the results are written as .csv or .xlsx")
    if is_same_file(source, out):
        raise InputError(f"{out} is the schedule itself: write the results to another file")


def write_results(schedule: Schedule, rows: Sequence[ScheduleRow], out: FilePath) -> None:
    save(out, results_file(schedule, rows, Path(out).suffix.casefold() == ".xlsx"))


def results_file(schedule: Schedule, rows: Sequence[ScheduleRow], is_workbook: bool) -> bytes:
    source, sheet, grid = read_bytes(schedule.path), schedule.tables[0].sheet, schedule.grid
    if grid is None or schedule.is_gathered:
        lines, layout = _summary(rows), Layout(3 + len(_ACTIONS), frozenset({1}))
        if is_workbook:
            return as_workbook(lines, layout)
        return as_text(lines, source, None, sheet.decimal_mark)
    copy = _Copy(schedule.tables, grid, rows)
    if not is_workbook:
        return as_text(copy.lines(), source, grid.delimiter, sheet.decimal_mark)
    if grid.worksheet and sum(map(len, grid.rows)) <= _LARGEST_EDITED:
        return added_to_workbook(source, grid.worksheet, copy.added, copy.layout)
    if grid.worksheet:
        message = f"{schedule.path} is large, so the copy has only this worksheet's values"
        warnings.warn(message, TablegenWarning, stacklevel=2)
    return as_workbook(copy.lines(typed=True), copy.layout)


class _Copy:
    """Every cell of the user's is kept. The results of an earlier run are replaced."""

    def __init__(self, tables: Sequence[Table], grid: Grid, rows: Sequence[ScheduleRow]) -> None:
        self._tables, self._grid = tables, grid
        headers = [[str(cell).casefold() for cell in table.sheet.header] for table in tables]
        earlier = tables[0].earlier_results
        own = {cell for header in headers for at, cell in enumerate(header) if at not in earlier}
        titles = [f"tablegen {name}" if own & set(RESULTS) else name for name in RESULTS]
        width = max(map(len, headers)) if grid.delimiter else max(map(_used_width, grid.rows))
        header_rows = frozenset(table.header_row for table in tables)
        self.layout = Layout(earlier.start if earlier else width, header_rows, len(earlier))
        self.added: dict[int, list[Cell]] = {number: list(titles) for number in header_rows}
        self.added |= {row.row: cells for row, cells in _with_results(rows)}

    def lines(self, typed: bool = False) -> Iterator[list[Cell]]:
        """A row that is too long keeps its stray cells past the last column, so it stays bad."""
        start, replaced = self.layout.start, self.layout.replaced
        sheets = {n: table.sheet for table in self._tables for n, _ in table.sheet.lines if typed}
        for number, cells in enumerate(self._grid.rows, 1):
            own = ["" if isinstance(cell, Spill) else cell for cell in cells]
            if number in sheets:
                own = sheets[number].typed(own)
            if (new := self.added.get(number)) is None:
                yield own
            else:
                yield [*own[:start], *[""] * (start - len(own)), *new, *own[start + replaced :]]


def _summary(rows: Sequence[ScheduleRow]) -> Iterator[list[Cell]]:
    yield ["member", "section", "case", *_ACTIONS, *RESULTS]
    for row, results in _with_results(rows):
        actions = (_action(row, keyword) for keyword in _ACTIONS.values())
        yield [row.member, row.section, row.case, *actions, *results]


def _action(row: ScheduleRow, keyword: str) -> Cell:
    value = greatest_given(row, keyword)
    return "" if value is None else round(value, 3)


def _with_results(rows: Sequence[ScheduleRow]) -> Iterator[tuple[ScheduleRow, list[Cell]]]:
    """How the columns were read is said once, beside the first row of each table."""
    described: tuple[ColumnReading, ...] = ()
    notes: dict[tuple[str, ...], str] = {}  # most rows share theirs, and so one string
    for row in rows:
        ratio = row.utilisation
        yield (
            row,
            [
                "" if ratio is None or math.isinf(ratio) else Ratio(ratio_text(ratio)),
                row.status,
                row.governing,
                row.clause,
                guarded(" ".join(filter(None, (row.error or row.refusal, *row.warnings)))),
                guarded(row.section_used),
                notes.setdefault(row.notes, guarded(" ".join(row.notes))),
                "" if row.columns is described else " ".join(readings_text(row.columns)),
            ],
        )
        described = row.columns


def _used_width(row: Sequence[Cell]) -> int:
    return max((at for at, cell in enumerate(row, 1) if cell != ""), default=0)
