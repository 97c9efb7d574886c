"""A sheet that takes whole rows at once, as their XML, and a workbook that packs quickly.

XlsxWriter spends several microseconds on each cell, and a handbook has millions of them, with few
distinct values. This is the only module that reaches past its public names.
"""

from collections.abc import Sequence
from io import BytesIO
from typing import Any
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from xlsxwriter.packager import Packager
from xlsxwriter.workbook import Workbook
from xlsxwriter.worksheet import Worksheet

from tablegen.errors import InputError

EMPTY_CELL = "<c/>"
_QUICKLY = 2  # a level of zlib


class QuickWorkbook(Workbook):  # type: ignore[misc]
    """XlsxWriter has no setting for the level of compression."""

    def __init__(self) -> None:
        super().__init__(BytesIO(), {"in_memory": True})
        self._parts = _Parts()

    def to_bytes(self) -> bytes:
        self.close()
        content = BytesIO()
        with ZipFile(content, "w") as archive:
            for part, name, _ in self._parts.filenames:
                archive.writestr(ZipInfo(name), part.getvalue(), ZIP_DEFLATED, _QUICKLY)
        return content.getvalue()

    def _get_packager(self) -> "_Parts":
        return self._parts


class _Parts(Packager):  # type: ignore[misc]
    def _create_package(self) -> list[object]:
        """Make them, and leave none for XlsxWriter to pack."""
        super()._create_package()
        return []


class Sheet(Worksheet):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self._blocks: dict[int, Sequence[str]] = {}  # by their first rows

    def write_rows(self, first: int, columns: int, rows: Sequence[str]) -> None:
        """Each is its cells joined, from column A. Nothing else may be written in these rows."""
        last = first + len(rows) - 1
        if self._check_dimensions(first, 0) or self._check_dimensions(last, columns - 1):
            raise InputError(
                "a table is too large for a worksheet: publish fewer sections or lengths"
            )
        self._blocks[first] = rows

    def merge_across(self, row: int, last_column: int) -> None:
        """For text with no border or fill, which needs no blank cells behind it."""
        self.merge.append([row, 0, row, last_column])

    def lift_text(self, row: int, column: int) -> str:
        """Remove a cell of text, and give it as XML that any sheet of the workbook can use."""
        cell = self.table[row].pop(column)
        return f'<c{style_of(cell.format)} t="s"><v>{cell.string}</v></c>'

    def _calculate_spans(self) -> None:
        """They are only a hint to the reader."""

    def _write_rows(self) -> None:
        last: int = self.dim_rowmax  # type: ignore[has-type]
        for first, rows in sorted(self._blocks.items()):
            self.dim_rowmax = first - 1
            super()._write_rows()
            numbered = enumerate(rows, first + 1)
            self.fh.write("".join([f'<row r="{n}">{cells}</row>' for n, cells in numbered]))
            self.dim_rowmin = first + len(rows)
        self.dim_rowmax = last
        super()._write_rows()


def style_of(look: Any) -> str:
    """A format of the workbook, as a cell refers to it."""
    return f' s="{look._get_xf_index()}"'


def number_cell(digits: str, style: str = "") -> str:
    return f"<c{style}><v>{digits}</v></c>"


def word_cell(word: str, style: str = "") -> str:
    """For a word or sign of our own. A user's text goes through `Writer.text_cell`."""
    return f'<c{style} t="inlineStr"><is><t>{escape(word)}</t></is></c>'
