"""Checking a table row by row, whatever is wrong with the other rows."""

import re
from collections.abc import Iterator
from typing import Any

from tablegen.codes.arguments import number
from tablegen.design.schedule.columns import Signs, keywords_of, label_of, with_length_factors
from tablegen.design.schedule.members import Members
from tablegen.design.schedule.reading import Table
from tablegen.design.schedule.results import ScheduleRow, checked, torsion_warning
from tablegen.doubts import DOUBTFUL_LENGTH_MM
from tablegen.errors import TablegenError
from tablegen.files.cells import content_of, is_number
from tablegen.files.sheet import Row
from tablegen.limits import LONGEST_MEMBER_MM

_LEADING_DIGITS = re.compile(r"[+-]?\d{1,3}")
_THOUSANDS = re.compile(r"\d{3}(\.\d+)?")


def check_rows(
    table: Table, members: Members, signs: Signs, conditions: dict[str, Any]
) -> Iterator[ScheduleRow]:
    guard = CellGuard(table)
    for row in table.sheet.rows:
        about = place_of(row, table)
        try:
            about |= {"member": label_of(row), "section": row.text("section")}
            about["case"] = row.text("case")
            cautions = guard.warnings(row)
            keywords = with_length_factors(row, with_shared(keywords_of(row, signs), conditions))
            cautions += torsion_warning(row.number("torsion", 0.0)) + short_lengths(keywords)
            made = members.of(row)
            cautions = (*made.warnings, *cautions, *table.warnings)
            yield checked(made.member, keywords, cautions, notes=made.notes, **about)
        except TablegenError as error:
            yield ScheduleRow(error=message_of(error, row), **about)


def place_of(row: Row, table: Table) -> dict[str, Any]:
    where = {"row": row.row_number, "worksheet": table.sheet.worksheet, "columns": table.readings}
    return where | {"member": "", "section": ""}


def message_of(error: TablegenError, row: Row) -> str:
    message = str(error).removeprefix(row.place).lstrip(",: ")
    if " has no unit. " in message:
        return f'{message}, or say what unit the column is in (--column "HEADER=NAME (UNIT)")'
    return message


def with_shared(own: dict[str, Any], shared: dict[str, Any]) -> dict[str, Any]:
    """Where a row's length and a shared one could each stand for a blank, the longer does."""
    least = own.get("length_mm", 0.0)
    return {
        name: max(number(name, value, 0, LONGEST_MEMBER_MM), least)
        if name.startswith("length_")
        else value
        for name, value in shared.items()
    } | own


def short_lengths(keywords: dict[str, Any]) -> tuple[str, ...]:
    """A length in metres under a header in mm would all but remove buckling."""
    for name, value in keywords.items():
        if name.startswith("length_") and 0 < value < DOUBTFUL_LENGTH_MM:
            return (f"A length is only {value:g} mm. Is its unit right?",)
    return ()


class CellGuard:
    """Finds the rows of a text file whose cells may not lie under their own headers."""

    def __init__(self, table: Table) -> None:
        sheet = self._sheet = table.sheet
        self._numeric = {
            at: name
            for name, at in sheet.positions.items()
            if sheet.headings[name].column.unit is not None
        }
        self._remarks = table.remarks
        self._lengths = [at for at, name in self._numeric.items() if name.startswith("length")]

    def warnings(self, row: Row) -> tuple[str, ...]:
        """It raises if a comma has split a number, or a point may group thousands."""
        sheet, cells = self._sheet, row.cells
        if sheet.delimiter is None:
            return ()
        if sheet.delimiter == ",":
            self._refuse_split_numbers(row)
        for at in self._lengths:
            if at < len(cells) and re.fullmatch(r"[1-9]\d?[.,]\d{3}", content_of(cells[at])):
                name = self._numeric[at]
                if sheet.headings[name].unit == "mm" and row.number(name) < DOUBTFUL_LENGTH_MM:
                    raise row.error(
                        f"{cells[at]!r} is ambiguous: write it with no thousands separator", name
                    )
        if missing := [repr(sheet.header[at]) for at in self._numeric if at >= len(cells)]:
            return (f"The row ends before its column {missing[0]}. Is a cell missing?",)
        return ()

    def _refuse_split_numbers(self, row: Row) -> None:
        """1,250 without quotes is two cells. Then there is one too many, or a remark of 250."""
        cells = row.cells
        is_long = len(cells) > len(self._sheet.header)
        for at, name in self._numeric.items():
            if at + 1 >= len(cells) or not (is_long or at + 1 in self._remarks):
                continue
            first, second = content_of(cells[at]), content_of(cells[at + 1])
            is_stray = at + 1 not in self._numeric and is_number(second)
            if _LEADING_DIGITS.fullmatch(first) and (is_stray or _THOUSANDS.fullmatch(second)):
                raise row.error(
                    f"{first},{second} is ambiguous: it may be one number or two cells. Write a "
                    "number without its comma, and give the row as many cells as the header",
                    name,
                )
