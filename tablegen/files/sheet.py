"""The rows of a CSV or xlsx table under its header, and a reader for one of fixed columns."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tablegen.errors import InputError
from tablegen.files.cells import Cell, Spill, content_of, is_total, text_of
from tablegen.files.grid import Grid, only_grid, read_grids
from tablegen.files.header import Column, Heading, Vocabulary
from tablegen.files.numerals import decimal_mark_in, read_number
from tablegen.files.text import FilePath

__all__ = ["REMARKS", "Cell", "Column", "Row", "Sheet", "read_sheet"]

REMARKS = ("comment", "comments", "remark", "remarks", "description")  # columns for people only

_HUNDREDS = re.compile(r"\s*-?[1-9][0-9]{2}\s*")
_FLAGS = dict.fromkeys(("true", "yes", "y", "1"), True) | dict.fromkeys(
    ("false", "no", "n", "0"), False
)


@dataclass(frozen=True, eq=False)
class Sheet:
    path: str
    header: tuple[Cell, ...]  # as written
    delimiter: str | None  # None for a workbook
    worksheet: str | None  # None for text
    positions: Mapping[str, int]  # of each known column that is present
    headings: Mapping[str, Heading] = field(repr=False)
    lines: tuple[tuple[int, tuple[Cell, ...]], ...] = field(repr=False)

    def __contains__(self, name: str) -> bool:
        return name in self.positions

    @cached_property
    def rows(self) -> tuple["Row", ...]:
        """Every row below the header that is not blank."""
        return tuple(Row(self, number, cells) for number, cells in self.lines)

    @cached_property
    def decimal_mark(self) -> str:
        """The mark to use when writing the sheet back."""
        proved = self._proved_anywhere
        return "," if proved == {","} or (not proved and self.delimiter == ";") else "."

    def typed(self, cells: Sequence[Cell]) -> list[Cell]:
        """With each plain number in a column of numbers as one. All else stays text."""
        plain = rf"-?\d{{1,12}}({re.escape(self.decimal_mark)}(\d\d?|\d{{4,}}))?"
        typed = list(cells)
        for at in (self.positions[name] for name in self._proved):
            if at < len(typed) and re.fullmatch(plain, text := str(typed[at]), re.A):
                typed[at] = float(text.replace(",", "."))
        return typed

    @cached_property
    def _proved(self) -> dict[str, set[str]]:
        """The decimal marks that each column of numbers is seen to use."""
        return {
            name: {
                mark
                for cell in {cells[at] for _, cells in self.lines if at < len(cells)}
                if isinstance(cell, str) and (mark := decimal_mark_in(cell))
            }
            for name, at in self.positions.items()
            if self.headings[name].column.unit is not None
        }

    @cached_property
    def _proved_anywhere(self) -> set[str]:
        return set().union(*self._proved.values())

    @cached_property
    def _sure_marks(self) -> dict[str, str | None]:
        return {name: self._sure_mark(name) for name in self.positions}

    def _sure_mark(self, name: str) -> str | None:
        """The mark that can only be decimal in a column, even in `1,250` or `1.250`."""
        proved = self._proved_anywhere
        if self._proved.get(name):
            return next(iter(proved)) if len(proved) == 1 else None
        # A force or a length may run to thousands, and a tab says nothing of the writer's marks.
        is_large = self.headings[name].column.needs_unit
        delimiters = (",",) if is_large else (",", "\t", "|")
        if proved == {"."} or (not proved and self.delimiter in delimiters):
            return None if is_large and self._has_hundreds(name) else "."
        return None

    def _has_hundreds(self, name: str) -> bool:
        """Beside a force or a length of 950, one of 1.250 may well be 1250."""
        at = self.positions[name]
        return any(
            at < len(cells) and _HUNDREDS.fullmatch(str(cells[at])) for _, cells in self.lines
        )

    @cached_property
    def _is_even(self) -> bool:
        return len(self.lines) > 1 and len({len(cells) for _, cells in self.lines}) == 1


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """A row as written. A bad cell raises only when it is read."""

    sheet: Sheet = field(repr=False)
    row_number: int  # as a spreadsheet shows it
    cells: tuple[Cell, ...]

    @property
    def place(self) -> str:
        return f"{self.sheet.path}, row {self.row_number}"

    def error(self, message: str, name: str | None = None) -> InputError:
        """An error that names the file, this row and, if given, a column."""
        if name is None:
            return InputError(f"{self.place}: {message}")
        at = self.sheet.positions.get(name)
        written = name if at is None else text_of(self.sheet.header[at])
        return InputError(f"{self.place}, column {written!r}: {message}")

    def has(self, name: str) -> bool:
        """Whether the column is present, and holds more than a blank or a dash."""
        return self.text(name) != ""

    def text(self, name: str) -> str:
        """The cell without stray spaces; empty if it is blank or its column is absent."""
        return content_of(self._cell(name))

    def number(self, name: str, default: float | None = None) -> float:
        """A finite number in the column's unit. A blank is refused unless there is a default."""
        cell = self._cell(name)
        if not content_of(cell):
            if default is None:
                raise self.error("a number is needed", name)
            return default
        if isinstance(cell, Spill):
            raise self.error("it is merged with the cell to its left: unmerge the two", name)
        try:
            if isinstance(cell, str):
                value, unit = read_number(cell, self.sheet._sure_marks[name])
            else:
                value, unit = cell, ""
            return _converted(value, unit, self.sheet.headings[name], cell)
        except InputError as error:
            raise self.error(str(error), name) from None

    def flag(self, name: str, default: bool = False) -> bool:
        text = self.text(name)
        if text and text.casefold() not in _FLAGS:
            raise self.error(f"{text!r} must be yes or no", name)
        return _FLAGS.get(text.casefold(), default)

    def _cell(self, name: str) -> Cell:
        header, delimiter = self.sheet.header, self.sheet.delimiter
        # A stray delimiter shifts every cell after it, so no cell of that row can be trusted.
        if delimiter and len(self.cells) > len(header):
            extra = self.cells[len(header) :]
            if any(map(text_of, extra)) or (delimiter == "," and not self.sheet._is_even):
                raise self.error(
                    f"it has {len(self.cells)} cells, but the header has {len(header)} columns. "
                    f"Is there a {delimiter!r} inside a number or a name?"
                )
        at = self.sheet.positions.get(name)
        return "" if at is None or at >= len(self.cells) else self.cells[at]


def read_sheet(path: FilePath, columns: Sequence[Column], *, ignore: Sequence[str] = ()) -> Sheet:
    """Find the header among a file's first rows, and return the rows below it.

    Rows of totals are passed over, and so are columns named in `ignore`. Any other unknown column
    is refused.
    """
    vocabulary = Vocabulary(columns)
    grid, header_row = _find_header(path, vocabulary)
    header, where = grid.rows[header_row - 1], f"{path}, row {header_row}"
    numbered = enumerate(grid.rows[header_row:], header_row + 1)
    lines = [(n, cells) for n, cells in numbered if cells != header and any(map(content_of, cells))]
    lines = [(n, cells) for n, cells in lines if not is_total(cells)]
    passed = Vocabulary([Column(name) for name in ignore])
    positions: dict[str, int] = {}
    headings: dict[str, Heading] = {}
    for at, cell in enumerate(map(text_of, header)):
        if heading := vocabulary.match(cell):
            name = heading.column.name
            if name in positions:
                first = text_of(header[positions[name]])
                raise InputError(f"{where}: columns {first!r} and {cell!r} both give {name}")
            positions[name], headings[name] = at, heading
        elif cell and not passed.knows(cell):
            try:
                vocabulary.refuse(cell)
            except InputError as error:
                raise InputError(f"{where}, column {cell!r}: {error}") from None
    if missing := [c.name for c in columns if c.required and c.name not in positions]:
        raise InputError(f"{where}: there is no column for {' or '.join(missing)}")
    if lines and (with_units := _row_of_units(lines[0][1], positions, headings)):
        headings |= with_units
        del lines[0]
    return Sheet(
        str(path), header, grid.delimiter, grid.worksheet, positions, headings, tuple(lines)
    )


def _find_header(path: FilePath, vocabulary: Vocabulary) -> tuple[Grid, int]:
    """The first row that names most columns."""

    def scores(grid: Grid) -> list[int]:
        headings = (map(vocabulary.match, map(text_of, cells)) for cells in grid.top)
        return [len({each.column.name for each in row if each}) for row in headings] or [0]

    grid = only_grid(read_grids(path), lambda each: max(scores(each)), path)
    if not any(named := scores(grid)):
        names = ", ".join(column.name for column in vocabulary.columns)
        raise InputError(f"{path} has no header row that names any of these columns: {names}")
    return grid, named.index(max(named)) + 1


def _row_of_units(
    cells: Sequence[Cell], positions: Mapping[str, int], headings: Mapping[str, Heading]
) -> dict[str, Heading]:
    """Headings with their units, if a row holds nothing else, as under a handbook's header."""
    present = {
        name: text_of(cells[at]).strip("()[] -")
        for name, at in positions.items()
        if at < len(cells)
    }
    given = {name: Heading(headings[name].column, unit) for name, unit in present.items() if unit}
    return given if all(each.column.takes(each.unit) for each in given.values()) else {}


def _converted(value: float, own_unit: str, heading: Heading, cell: Cell) -> float:
    column, unit = heading.column, own_unit or heading.unit
    if own_unit and not column.takes(own_unit):
        in_unit = f" in {column.unit} or a similar unit" if column.unit else ""
        raise InputError(f"{text_of(cell)!r} is not a number{in_unit}")
    if not unit and column.needs_unit and value != 0:
        raise InputError(
            f"{text_of(cell)} has no unit. Give one in the header, as in "
            f"'{column.name} ({column.unit})'"
        )
    if unit:
        # 4.2 m must equal 4200 mm to the last bit.
        value = float(f"{value * column.factor_from(unit):.15g}")
    if not math.isfinite(value):
        raise InputError(f"{text_of(cell)!r} is too large")
    return value
