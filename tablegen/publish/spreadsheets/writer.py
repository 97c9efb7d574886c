"""Sheets, formats and text in a workbook."""

import math
from typing import Any

from tablegen.publish.spreadsheets.sheet import Sheet, style_of
from tablegen.publish.typesetting.text import plain, spans

ACCENT, MUTED = "#17456E", "#555C66"
HEAD = {"bold": True, "bg_color": "#EEF2F6", "align": "center", "valign": "vcenter"}
LINE_HEIGHT = 15.5  # set outright, as not every program fits a row to its wrapped text
_UNUSED_CELL = (0, 1)  # beside the title
_PAPERS = {"letter": 1, "legal": 5, "a3": 8, "a4": 9}


class Writer:
    def __init__(self, workbook: Any, paper: str) -> None:
        self._workbook, self._paper = workbook, _PAPERS[paper]
        self._formats: dict[tuple[tuple[str, object], ...], Any] = {}
        self._text_cells: dict[tuple[object, ...], str] = {}

    def sheet(self, name: str, title: str) -> Any:
        sheet = self._workbook.add_worksheet(name, Sheet)
        sheet.set_paper(self._paper)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.text(sheet, 0, 0, title, bold=True, font_size=13, font_color=ACCENT)
        return sheet

    def define(self, name: str, reference: str) -> None:
        self._workbook.define_name(name, reference)

    def paragraph(
        self, sheet: Any, row: int, last_column: int, letters: int, text: str, **look: object
    ) -> None:
        """Wrapped across columns of so many letters. A long line would shrink the print."""
        look |= {"text_wrap": True, "valign": "top"}
        sheet.merge_across(row, last_column)
        self.text(sheet, row, 0, text, **look)
        sheet.set_row(row, LINE_HEIGHT * math.ceil(len(text) / letters))

    def format(self, **look: object) -> Any:
        if (key := tuple(look.items())) not in self._formats:
            self._formats[key] = self._workbook.add_format(look)
        return self._formats[key]

    def style(self, **look: object) -> str:
        """For a cell that goes to `Sheet.write_rows`."""
        return style_of(self.format(**look))

    def text_cell(self, text: str, **look: object) -> str:
        """What `text` would write, for `Sheet.write_rows`."""
        if (key := (text, *look.items())) not in self._text_cells:
            sheet = self._workbook.worksheets()[0]
            row, column = _UNUSED_CELL
            self.text(sheet, row, column, text, **look)
            self._text_cells[key] = sheet.lift_text(row, column)
        return self._text_cells[key]

    def text(self, sheet: Any, row: int, column: int, text: str, **look: object) -> None:
        """Always as text: never a formula, a link or a number."""
        parts = spans(text)
        if text.startswith("<r>"):  # xlsxwriter would take it for markup
            parts = (("<", False), *spans(text[1:]))
        # Excel shows a long cell in the text format as ###.
        whole = self.format(**look, **({"num_format": "@"} if len(text) < 200 else {}))
        if len(parts) < 2:
            sheet.write_string(row, column, plain(text), whole)
            return
        font = {name: value for name, value in look.items() if name.startswith(("bold", "font"))}
        pieces = [(self.format(**font, font_script=2 * lowered), part) for part, lowered in parts]
        sheet.write_rich_string(row, column, *(item for piece in pieces for item in piece), whole)
