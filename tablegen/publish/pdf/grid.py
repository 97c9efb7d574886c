"""Setting a panel's headings and rows on a page.

Typst's own tables take six times as long, and far more memory. Here a row is one line of text, with
measured spaces between its cells, which also lets a reader copy it.
"""

import re
from collections.abc import Sequence

from tablegen.publish.book.model import SHEAR, Table
from tablegen.publish.pdf.metrics import BOLD, ITALIC, is_measurable, spacer
from tablegen.publish.pdf.page import MARGIN, Lines, Page
from tablegen.publish.pdf.panels import Panel, Piece, Slot, group_lines, label_lines, span

PITCH = 9.7
_HEAD_PITCH, _HEAD_PAD = 9.0, 2.6
_DESCENT = 2.5  # from a row's baseline to its foot
_FACES = {0: "plain", ITALIC: "italic", BOLD: "bold", BOLD | ITALIC: "bold"}
_NOTHING = Piece("", 0, 0, 0)
_SERIAL_SIZE = re.compile(r"\D*[\d.]*(?:x[\d.]+(?=x))?")


class Grid:
    def __init__(self, table: Table, panel: Panel) -> None:
        self._table, self._panel = table, panel
        self.heights = [1] * len(table.rows)  # in lines
        for slot in panel.slots:
            for row, lines in slot.turned_over.items():
                self.heights[row] = max(self.heights[row], 1 + len(lines))
        self._first_lines = list(zip(*(slot.pieces for slot in panel.slots), strict=True))
        self._anchors = [round(slot.anchor) for slot in panel.slots]
        self._worded = [i for i, slot in enumerate(panel.slots) if not slot.column.numeric]
        self._shaded = [s for s in panel.slots if any(m & SHEAR for m in set(s.column.marks))]
        self._ruled = _rows_under_a_rule(table)
        columns = [slot.column for slot in panel.slots]
        self._group_lines = max(
            len(group_lines(g)) if g[0].column.group else 0 for g in panel.groups()
        )
        self._label_lines = max(len(label_lines(c)) + bool(c.unit and not c.where) for c in columns)
        groups = self._group_lines * _HEAD_PITCH + (_HEAD_PAD if self._group_lines else 0)
        self._labels_top = groups + _HEAD_PAD
        self.head_height = self._labels_top + self._label_lines * _HEAD_PITCH + _HEAD_PAD

    def set(self, page: Page, rows: range) -> None:
        right = self._x(self._panel.width)
        page.art.box("head", MARGIN, page.y, right, page.y + self.head_height)
        page.rule("heavy", page.y, right=right)
        for group in self._panel.groups():
            self._head(page, group)
        page.y += self.head_height
        page.rule("rule", page.y, right=right)
        self._body(page, rows, right)
        page.rule("heavy", page.y, right=right)

    def _x(self, thousandths: float) -> float:
        return MARGIN + self._panel.points(thousandths)

    def _head(self, page: Page, group: list[Slot]) -> None:
        size = self._panel.size
        if group[0].column.group:
            left, right = self._x(group[0].left), self._x(group[0].left + span(group))
            foot = page.y + self._labels_top - _HEAD_PAD / 2
            page.rule("rule", foot, left, right)
            for index, line in enumerate(reversed(group_lines(group))):
                y = foot - 3.4 - index * _HEAD_PITCH
                page.write((left + right) / 2, y, line, size, "bold", "middle")
        for slot in group:
            column = slot.column
            lines = [(line, "bold") for line in label_lines(column)]
            if column.unit and not column.where:
                lines += [("", "")] * (self._label_lines - len(lines) - 1)
                lines.append((column.printed_unit, "muted"))
            x = self._x(slot.left + (slot.width / 2 if column.numeric else 0))
            for index, (line, style) in enumerate(lines, 1):
                y = page.y + self._labels_top + index * _HEAD_PITCH - 2.2
                page.write(x, y, line, size, style, "middle" if column.numeric else "start")

    def _body(self, page: Page, rows: range, right: float) -> None:
        page.y += 1
        first, text = page.y + PITCH - _DESCENT, _Text()
        for row in rows:
            if row in self._ruled and row != rows.start:
                page.rule("hairline", page.y, right=right)
            self._shade(page, row)
            repeated = self._repeated(row) if row != rows.start else 0
            for line in range(self.heights[row]):
                pieces = [_NOTHING] * repeated + list(self._line(row, line)[repeated:])
                self._write_unmeasured(page, pieces)
                text.add_line(pieces, self._anchors)
                page.y += PITCH
        page.lines.append(Lines(MARGIN, round(first, 2), self._panel.size, PITCH, text.runs()))
        page.y += 1

    def _shade(self, page: Page, row: int) -> None:
        for slot in self._shaded:
            if slot.column.marks[row] & SHEAR:
                left, right = self._x(slot.left - 360), self._x(slot.left + slot.width + 360)
                page.art.box("shade", left, page.y, right, page.y + PITCH)

    def _repeated(self, row: int) -> int:
        """How many of a row's first cells, such as the name, the row above has given already."""
        if self._table.rows[row].name != self._table.rows[row - 1].name:
            return 0
        count = 0
        for slot in self._panel.slots[: self._table.fixed + 1]:
            if slot.column.cells[row] != slot.column.cells[row - 1]:
                break
            count += 1
        return count

    def _line(self, row: int, line: int) -> Sequence[Piece]:
        if not line:
            return self._first_lines[row]
        later = (slot.turned_over.get(row, ()) for slot in self._panel.slots)
        return [lines[line - 1] if line <= len(lines) else _NOTHING for lines in later]

    def _write_unmeasured(self, page: Page, pieces: list[Piece]) -> None:
        """Words of uncertain width leave the line, and are placed on their own."""
        for index in self._worded:
            text, face, _, _ = pieces[index]
            if not is_measurable(text):
                x, baseline = self._x(self._anchors[index]), page.y + PITCH - _DESCENT
                page.write(x, baseline, text, self._panel.size, _FACES[face])
                pieces[index] = _NOTHING


class _Text:
    """Runs of text, each in one face."""

    def __init__(self) -> None:
        self._runs: list[tuple[int, list[str]]] = [(0, [])]

    def add_line(self, pieces: list[Piece], anchors: list[int]) -> None:
        (current, parts), x = self._runs[-1], 0
        for (text, face, before, after), anchor in zip(pieces, anchors, strict=True):
            if not text:
                continue
            if face != current:
                current, parts = face, []
                self._runs.append((face, parts))
            spaces, gap = spacer(anchor - before - x, face)
            parts += spaces, text
            x += gap + before + after
        parts.append("\n")

    def runs(self) -> list[tuple[int, str]]:
        return [(face, "".join(parts)) for face, parts in self._runs if parts]


def _rows_under_a_rule(table: Table) -> set[int]:
    """A rule parts serial sizes where these come in runs, and otherwise every five sections."""
    names = [row.name for row in table.rows]
    starts = [i for i, name in enumerate(names) if i == 0 or name != names[i - 1]]
    if len(starts) < len(names):
        return set(starts)
    sizes = [_SERIAL_SIZE.findall(name)[0] for name in names]
    changes = [i for i in starts[1:] if sizes[i] != sizes[i - 1]]
    in_runs = len(names) / 20 <= len(changes) + 1 <= len(names) / 2 and len(changes) < len(
        set(sizes)
    )
    return set(changes if in_runs else starts[::5])
