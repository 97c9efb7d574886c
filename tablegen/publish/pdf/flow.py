"""Flowing a book's tables, drawings and charts onto pages."""

from collections.abc import Sequence
from itertools import accumulate

from tablegen.publish.book.model import Book, Chapter, Chart, Table
from tablegen.publish.pdf.grid import PITCH, Grid
from tablegen.publish.pdf.metrics import BOLD, fitted, width, wrapped
from tablegen.publish.pdf.page import BOTTOM, FOOT, MARGIN, TOP, Bookmark, Page
from tablegen.publish.pdf.panels import panels
from tablegen.publish.pdf.plot import plot
from tablegen.publish.typesetting.drawing import Drawing
from tablegen.publish.typesetting.text import plain

_TITLE, _FACTS, _NOTE = 10.0, 7.6, 6.8
_FACTS_PITCH, _NOTE_PITCH = 10.0, 8.4
_BETWEEN = 18.0
_FEWEST_ROWS = 6  # at either side of a page break
_CHART_HEIGHTS = (190.0, 340.0)


class Flow:
    def __init__(self, book: Book, paper: tuple[float, float]) -> None:
        self._book, self._paper = book, paper
        self.pages: list[Page] = []
        self.starts: dict[str, int] = {}  # the page of each chapter and table, by its number
        self._head = ""
        self.chapters: dict[str, list[Page]] = {}  # the pages of each, by its number
        for chapter in book.chapters:
            start = len(self.pages)
            self._chapter(chapter)
            self.chapters[chapter.number] = self.pages[start:]

    @property
    def _page(self) -> Page:
        return self.pages[-1]

    def _chapter(self, chapter: Chapter) -> None:
        self._head = chapter.title
        self._new_page()
        page, title = self._page, f"{chapter.number}  {chapter.title}"
        page.bookmarks.append(Bookmark(0, 1, title))
        page.write(MARGIN, page.y + 18, title, fitted(title, page.measure, 19, BOLD), "title")
        page.y += 34
        self.starts[chapter.number] = page.number
        current = ""
        for index, (grade, table) in enumerate(chapter.printed_tables()):
            if grade != current:
                current = grade
                if index:
                    self._head = f"{chapter.title}  ·  Grade {grade}"
                    self._new_page()
                self._page.bookmarks.append(Bookmark(0, 2, f"Grade {grade}"))
            self._drawings(table.drawings)
            subject = "  ·  ".join(filter(None, (chapter.family, grade and f"Grade {grade}")))
            self._table(table, subject, 3 if grade else 2)
            if table.chart:
                self._chart(table.chart, table, subject)

    def _new_page(self) -> None:
        book, page = self._book, Page(Drawing(*self._paper), len(self.pages) + 1)
        self.pages.append(page)
        foot, half = page.art.height - FOOT, page.measure / 2 - 6
        heads = (f"{book.title}  ·  {book.code_title}", self._head)
        page.write(MARGIN, 35, heads[0], fitted(heads[0], half, 7.6), "muted")
        page.write(page.right, 35, heads[1], fitted(heads[1], half, 7.6, BOLD), "bold", "end")
        page.rule("hairline", 40)
        imprint = "  ·  ".join(filter(None, (book.publisher, book.identity)))
        page.write(MARGIN, foot, imprint, fitted(imprint, page.measure - 40, 6.8), "muted")
        page.write(page.right, foot, str(page.number), 8.5, "bold", "end")

    def _need(self, height: float) -> None:
        if self._page.room < height and self._page.y > TOP:
            self._new_page()

    def _drawings(self, drawings: list[tuple[str, Drawing]]) -> None:
        if not drawings:
            return
        size = drawings[0][1]
        across = int(self._page.measure // size.width)
        for start in range(0, len(drawings), across):
            self._need(size.height + 14)
            page, row = self._page, drawings[start : start + across]
            x = MARGIN + (page.measure - len(row) * size.width) / 2
            for caption, art in row:
                page.insets.append((x, page.y, art))
                text = fitted(caption, art.width - 10, 8.5, BOLD)
                page.write(
                    x + art.width / 2, page.y + art.height + 7, caption, text, "bold", "middle"
                )
                x += art.width
            page.y += size.height + (22 if any(caption for caption, _ in row) else 6)

    def _table(self, table: Table, subject: str, level: int) -> None:
        parts = panels(table, self._page.measure)
        facts = wrapped("  ·  ".join(table.facts), self._page.measure * 1000 / _FACTS)
        for index, panel in enumerate(parts):
            grid, start = Grid(table, panel), 0
            above = _TITLE + 7 + len(facts) * _FACTS_PITCH + grid.head_height + 2
            while start < len(table.rows):
                end = self._last_row(table, grid, start, above)
                if not (index or start):
                    name = plain(f"{table.number}  {table.title}")
                    self._page.bookmarks.append(Bookmark(self._page.y, level, name))
                    self.starts[table.number] = self._page.number
                more = [f"part {index + 1} of {len(parts)}"] * (len(parts) > 1) + ["continued"] * (
                    start > 0
                )
                title = table.title + (f" ({', '.join(more)})" if more else "")
                self._heading(f"Table {table.number}", title, subject, facts)
                grid.set(self._page, range(start, end))
                self._notes(self._note_lines(table, start, end))
                if (start := end) < len(table.rows):
                    self._new_page()

    def _last_row(self, table: Table, grid: Grid, start: int, above: float) -> int:
        """Where the rows from `start` end on this page, or on a new one if that is better."""
        count = len(table.rows)
        whole_page = self._paper[1] - TOP - BOTTOM
        end = self._fitting(table, grid, start, self._page.room - above)
        if end < count and self._page.y > TOP:
            fits_overleaf = self._fitting(table, grid, start, whole_page - above) == count
            few = min(end - start, count - start - _FEWEST_ROWS) < _FEWEST_ROWS
            if few or (fits_overleaf and self._page.room < 0.5 * whole_page):
                self._new_page()
                end = self._fitting(table, grid, start, whole_page - above)
        if end < count:
            end = min(end, count - _FEWEST_ROWS)
            whole = end
            while whole > start and table.rows[whole].name == table.rows[whole - 1].name:
                whole -= 1  # a section's rows stay together
            end = whole if whole > start else end
        return max(end, start + 1)

    def _fitting(self, table: Table, grid: Grid, start: int, room: float) -> int:
        heights = [0, *accumulate(grid.heights[start : start + int(max(room, 0) / PITCH)])]
        for rows in range(len(heights) - 1, 0, -1):
            spare = room - heights[rows] * PITCH - 3
            if (
                spare > 0
                and len(self._note_lines(table, start, start + rows)) * _NOTE_PITCH <= spare
            ):
                return start + rows
        return start

    def _note_lines(self, table: Table, start: int, end: int) -> list[str]:
        used = {key for row in table.rows[start:end] for key in row.keys}
        keyed = [f"{key}\u00a0{text}" for key, text in table.keys.items() if key in used]
        most = self._page.measure * 1000 / _NOTE
        paragraphs = [" ".join(table.notes), *keyed]
        return [line for text in paragraphs if text for line in wrapped(text, most)]

    def _heading(self, number: str, title: str, subject: str, facts: Sequence[str]) -> None:
        page = self._page
        size = fitted(f"{number}   {title}      {subject}", page.measure, _TITLE, BOLD)
        page.y += _TITLE
        page.write(MARGIN, page.y, number, size, "title")
        page.write(MARGIN + width(f"{number}   ", BOLD) * size / 1000, page.y, title, size, "bold")
        page.write(page.right, page.y, subject, size, "title", "end")
        page.y += 1
        for line in facts:
            page.y += _FACTS_PITCH
            page.write(MARGIN, page.y, line, _FACTS, "muted")
        page.y += 6

    def _notes(self, lines: Sequence[str]) -> None:
        page = self._page
        page.y += 2
        for line in lines:
            page.y += _NOTE_PITCH
            page.write(MARGIN, page.y, line, _NOTE, "muted")
        page.y += _BETWEEN

    def _chart(self, chart: Chart, table: Table, subject: str) -> None:
        facts = wrapped("  ·  ".join(table.facts), self._page.measure * 1000 / _FACTS)
        caption = wrapped(chart.caption, self._page.measure * 1000 / _NOTE)
        around = _TITLE + 7 + len(facts) * _FACTS_PITCH + len(caption) * _NOTE_PITCH + 2
        self._need(around + _CHART_HEIGHTS[0])
        page = self._page
        height = min(page.room - around, _CHART_HEIGHTS[1])
        self._heading(f"Chart {table.number}", chart.title, subject, facts)
        page.insets.append((MARGIN, page.y, plot(chart, page.measure, height)))
        page.y += height
        self._notes(caption)
