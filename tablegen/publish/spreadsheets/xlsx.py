"""A chapter as a workbook: a sheet for each table, after its look-up, contents and opening."""

import math
from collections import Counter
from datetime import datetime
from functools import cache
from itertools import groupby, repeat
from typing import Any

from tablegen.publish.book.model import (
    BLANK,
    LEAST,
    SHEAR,
    SLENDER,
    Book,
    Chapter,
    Column,
    Table,
    signs_of,
)
from tablegen.publish.book.names import slug
from tablegen.publish.spreadsheets.look_up import LOOK_UP, write_look_up
from tablegen.publish.spreadsheets.look_up_data import write_data
from tablegen.publish.spreadsheets.sheet import (
    EMPTY_CELL,
    QuickWorkbook,
    Sheet,
    number_cell,
    word_cell,
)
from tablegen.publish.spreadsheets.whole_tables import whole_tables
from tablegen.publish.spreadsheets.writer import ACCENT, HEAD, LINE_HEIGHT, MUTED, Writer
from tablegen.publish.typesetting.text import plain

_CREATED = datetime(2000, 1, 1)  # fixed, so that the same input gives the same bytes
_GROUPS, _LABELS, _UNITS, _FIRST_ROW = 3, 4, 5, 6
_LONGEST_SHEET_NAME = 31
_SHEET_WORDS = {
    "capacities": "section capacities",
    "reduced-moment": "reduced moment",
    "selection": "beam selection",
    "safe-load": "safe load",
    "column-curves": "column curves",
}
_WIDEST_TEXT = 30  # letters
_BETWEEN = f"For a length between these, use the next longer one, as the {LOOK_UP} sheet does."
_SEVERAL = " A section has several rows, and MATCH finds only the first."


def chapter_xlsx(book: Book, chapter: Chapter, paper: str) -> bytes:
    workbook = QuickWorkbook()
    title = f"{book.title}: {book.code_title}, {chapter.title}"
    workbook.set_properties({"title": title, "author": book.publisher, "created": _CREATED})
    writer, tables = _Tables(workbook, paper), _named(whole_tables(chapter))
    if chapter.entries:
        write_look_up(writer, book, chapter)
    writer.contents(book, chapter, tables)
    writer.about(book)
    for name, _, table in tables:
        writer.table(name, chapter, table)
    if chapter.entries:
        write_data(writer, book, chapter)
    return workbook.to_bytes()


def _named(tables: list[tuple[str, Table]]) -> list[tuple[str, str, Table]]:
    """Each with a name for its sheet. Its number is added only where that would not be unique."""
    names = [_sheet_name(grade, table)[:_LONGEST_SHEET_NAME].rstrip() for grade, table in tables]
    counts = Counter(name.casefold() for name in names)
    return [
        (name if counts[name.casefold()] == 1 else f"{name[:24]} {table.number}", grade, table)
        for name, (grade, table) in zip(names, tables, strict=True)
    ]


def _sheet_name(grade: str, table: Table) -> str:
    case, words = table.cases[0], _SHEET_WORDS.get(table.kind, table.kind)
    if "printed_axis" in case:
        words += "".join(" {0}-{0}".format(each["printed_axis"]) for each in table.cases)
    name = " ".join(filter(None, (slug(grade, 8), words, case.get("limit"))))
    return name if grade else name.capitalize()


class _Tables(Writer):
    def __init__(self, workbook: Any, paper: str) -> None:
        super().__init__(workbook, paper)
        self._word = cache(self._new_word)
        self._number_style = cache(self._new_number_style)
        self._figure = cache(self._new_figure)
        self._heading = cache(self._new_heading)

    def contents(self, book: Book, chapter: Chapter, tables: list[tuple[str, str, Table]]) -> None:
        sheet = self.sheet("Contents", f"{book.title}: {chapter.title}")
        said = filter(None, (book.code_title, book.publisher, book.identity))
        self.text(sheet, 1, 0, "  ·  ".join(said))
        for column, (label, width) in enumerate((("Table", 8), ("Grade", 12), ("Title", 80))):
            sheet.set_column(column, column, width)
            self.text(sheet, 3, column, label, **HEAD | {"align": "left"})
        sheet.freeze_panes(4, 0)
        for row, (name, grade, table) in enumerate(tables, 4):
            sheet.write_url(row, 0, f"internal:'{name}'!A1", string=table.number)
            self.text(sheet, row, 1, grade or "All")
            factor = table.cases[0].get("moment_factor")
            said_too = f", {book.moment_factor_symbol} = {factor}" if factor else ""
            self.text(sheet, row, 2, table.title + said_too)

    def about(self, book: Book) -> None:
        sheet, row = self.sheet("About", "About these tables"), 1
        sheet.set_column(0, 0, 30)
        sheet.set_column(1, 1, 110)
        wrap = {"text_wrap": True, "valign": "top"}
        for passage in book.opening:
            self.text(sheet, row + 1, 0, passage.heading, bold=True, font_color=ACCENT)
            row += 2
            for term, meaning in (*(("", text) for text in passage.paragraphs), *passage.terms):
                self.text(sheet, row, 0, term, **wrap)
                self.text(sheet, row, 1, meaning, **wrap)
                sheet.set_row(row, LINE_HEIGHT * (1 + max(len(meaning) // 100, len(term) // 28)))
                row += 1

    def table(self, name: str, chapter: Chapter, table: Table) -> None:
        subject = f"{chapter.family}: " if chapter.family else ""
        sheet = self.sheet(name, f"Table {table.number}  {subject}{table.title}")
        self.text(sheet, 1, 0, "  ·  ".join(table.facts))
        columns = [table.stub, *(column for column in table.columns if column.key)]
        if any(row.signs for row in table.rows):
            cells = [
                f"{signs_of(mark)} {row.assumptions}".strip()
                for mark, row in zip(table.stub.marks, table.rows, strict=True)
            ]
            columns.append(Column("", "Notes", cells, [0] * len(cells), numeric=False))
        if table.kind in ("moment", "compression", "safe-load"):
            has_several_rows = len(set(table.stub.cells)) < len(table.rows)
            self.text(
                sheet, 2, 0, _BETWEEN + _SEVERAL * has_several_rows, bold=True, font_color="#A8231B"
            )
        width = self._head(sheet, columns)
        bold = [row.bold for row in table.rows]
        self._body(sheet, columns, bold)
        keyed = [f"{key} {text}" for key, text in table.keys.items() if not key[1:2].isdigit()]
        for row, note in enumerate((*table.notes, *keyed), _FIRST_ROW + len(bold) + 1):
            self.paragraph(sheet, row, len(columns) - 1, width, note, font_color=MUTED)
        sheet.print_area(
            0, 0, _FIRST_ROW + len(bold) + len(table.notes) + len(keyed), len(columns) - 1
        )
        sheet.freeze_panes(_FIRST_ROW, 1)
        sheet.repeat_rows(0, _UNITS)

    def _head(self, sheet: Any, columns: list[Column]) -> int:
        """Gives the table's width, in letters."""
        first, lines, widths = 0, 1, []
        for heading, members in groupby(columns, lambda column: column.group):
            last = first + len(list(members)) - 1
            look = HEAD | {"text_wrap": True, "top": 1, "left": int(bool(heading))}
            if last > first:
                sheet.merge_range(_GROUPS, first, _GROUPS, last, "", self.format(**look))
            self.text(sheet, _GROUPS, first, heading, **look)
            letters = math.ceil(len(heading) / (last + 1 - first))  # over each column
            widths += [max(8, letters // 2 + 1)] * (last + 1 - first)
            lines = max(lines, min(math.ceil(letters / 8), 3))
            first = last + 1
        sheet.set_row(_GROUPS, LINE_HEIGHT * lines + 2)
        headings = [
            self._heading(c.label, c.printed_unit, c.numeric, len(c.where) == 1, min(index, 1))
            for index, c in enumerate(columns)
        ]
        sheet.write_rows(_LABELS, len(columns), [*map("".join, zip(*headings, strict=True))])
        widths = list(map(_width, columns, widths))
        first = 0
        for width, alike in groupby(widths):
            last = first + len(list(alike)) - 1
            sheet.set_column(first, last, width)
            first = last + 1
        return sum(widths)

    def _body(self, sheet: Sheet, columns: list[Column], bold: list[bool]) -> None:
        cells = (
            map(self._figure, column.cells, column.marks, bold)
            if column.numeric
            else map(self._word, column.cells, column.marks, bold, repeat(min(index, 1)))
            for index, column in enumerate(columns)
        )
        sheet.write_rows(_FIRST_ROW, len(columns), [*map("".join, zip(*cells, strict=True))])

    def _new_heading(
        self, label: str, unit: str, numeric: bool, is_step: bool, indent: int
    ) -> tuple[str, str]:
        """The cells of a column's label and unit. A step of a run is a number."""
        look = HEAD | ({"align": "right"} if numeric else {"align": "left", "indent": indent})
        return (
            number_cell(label, self.style(**look)) if is_step else self.text_cell(label, **look),
            self.text_cell(unit, **look | {"bold": False, "bottom": 1}),
        )

    def _new_word(self, cell: str, mark: int, bold: bool, indent: int) -> str:
        if mark == BLANK:
            return self.text_cell(cell, align="left")
        if not cell:
            return EMPTY_CELL
        return self.text_cell(cell, bold=bold, italic=bool(mark & SLENDER), indent=indent)

    def _new_figure(self, cell: str, mark: int, bold: bool) -> str:
        if mark == BLANK:
            return word_cell(cell, self.style(align="right", num_format="@"))
        return number_cell(cell, self._number_style(len(cell.partition(".")[2]), mark, bold))

    def _new_number_style(self, decimals: int, mark: int, bold: bool) -> str:
        sign = signs_of(mark)
        digits = f"0.{'0' * decimals}" if decimals else "0"
        return self.style(
            num_format=f'{digits}"{sign}"' if sign else digits,
            bold=bold or bool(mark & LEAST),
            italic=bool(mark & SLENDER),
            **({"bg_color": "#E3E6EA"} if mark & SHEAR else {}),
        )


def _width(column: Column, least: int) -> int:
    """In letters."""
    longest = max(len(plain(column.label)), least)
    if not column.numeric:
        longest = max(longest, *map(len, column.cells))
    return min(longest + 3, _WIDEST_TEXT)
