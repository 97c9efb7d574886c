"""Fitting a table's columns to the page. Widths are in thousandths of the type size."""

from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from tablegen.publish.book.model import LEAST, SIGNS, SLENDER, Column, Table, signs_of
from tablegen.publish.pdf.metrics import BOLD, ITALIC, width, wrapped

SIZE, _SMALLEST = 7.4, 6.3
EDGE = 400  # inside each end of the rules
_GAP, _WIDEST_GAP = 700, 6000
_GROUP_GAP = 500  # more, between groups
_WIDEST_TEXT = 16_000


class Piece(NamedTuple):
    """A line of a cell, with its sign."""

    text: str
    face: int
    before: int  # the width of what stands before its decimal point; nil for words
    after: int


@dataclass(slots=True)
class Slot:
    """A column's place. Its numbers have their decimal points in line."""

    column: Column
    pieces: list[Piece]  # the first line of each cell
    turned_over: dict[int, list[Piece]]  # the other lines, by row
    before: int  # the widest text before a decimal point
    after: int
    width: float
    left: float = 0.0

    @property
    def anchor(self) -> float:
        """Where its decimal points lie, or else where its text starts."""
        if not self.column.numeric:
            return self.left
        return self.left + (self.width - self.before - self.after) / 2 + self.before


@dataclass(slots=True)
class Panel:
    """As many columns of a table as fit across a page."""

    slots: list[Slot]
    size: float
    width: float

    def points(self, thousandths: float) -> float:
        return thousandths * self.size / 1000

    def groups(self) -> list[list[Slot]]:
        return _groups(self.slots)


def panels(table: Table, measure: float) -> list[Panel]:
    bold = [row.bold for row in table.rows]
    slots = [_slot(column, bold) for column in (table.stub, *table.columns)]
    fixed, rest = slots[: table.fixed + 1], slots[table.fixed + 1 :]
    shares = _shares(fixed, rest, measure * 1000 / _SMALLEST)
    size = min(SIZE, *(measure * 1000 / _natural(fixed + share) for share in shares))
    size = int(size * 20) / 20
    return [_spread([*map(replace, fixed), *share], size, measure) for share in shares]


def group_lines(group: list[Slot]) -> tuple[str, ...]:
    """A group's heading, on as many lines as it needs."""
    return wrapped(group[0].column.group, span(group) + _GAP / 2, BOLD)


def span(group: list[Slot]) -> float:
    return group[-1].left + group[-1].width - group[0].left


def _slot(column: Column, bold: list[bool]) -> Slot:
    turned_over = {}
    if column.numeric:
        pieces = list(map(_figure, column.cells, column.marks, bold))
    else:
        cells = list(map(_words, column.cells, column.marks, bold))
        pieces = [lines[0] for lines in cells]
        turned_over = {row: lines[1:] for row, lines in enumerate(cells) if len(lines) > 1}
    every = pieces + [piece for lines in turned_over.values() for piece in lines]
    before, after = (max(map(attrgetter(side), every)) for side in ("before", "after"))
    heading = max(width(line, BOLD) for line in label_lines(column))
    widest = max(before + after, heading, width(column.printed_unit))
    return Slot(column, pieces, turned_over, before, after, widest)


@lru_cache(maxsize=50_000)
def _figure(cell: str, mark: int, bold: bool) -> Piece:
    text, face = cell.replace("-", "−") + signs_of(mark), _face(mark, bold)
    before = width(text.partition(".")[0].rstrip("".join(SIGNS.values())), face)
    return Piece(text, face, before, width(text, face) - before)


@lru_cache(maxsize=10_000)
def _words(cell: str, mark: int, bold: bool) -> list[Piece]:
    face = _face(mark, bold)
    lines = wrapped(cell + signs_of(mark), _WIDEST_TEXT, face)
    return [Piece(line, face, 0, width(line, face)) for line in lines]


def _face(mark: int, bold: bool) -> int:
    return (BOLD if bold or mark & LEAST else 0) | (ITALIC if mark & SLENDER else 0)


def label_lines(column: Column) -> tuple[str, ...]:
    """A symbol with a word after it, as in "Zx top", takes two lines."""
    name, _, word = column.label.partition(" ")
    if word.isalpha() and column.numeric and not column.where:
        return name, word
    return wrapped(column.label, 7000, BOLD)


def _groups(slots: list[Slot]) -> list[list[Slot]]:
    return [list(group) for _, group in groupby(slots, lambda slot: slot.column.group)]


def _least_span(group: list[Slot]) -> float:
    """Enough for its cells, and for its heading on about two lines."""
    heading = group[0].column.group
    longest = max(width(word, BOLD) for word in heading.split(" "))
    cells = sum(slot.width for slot in group) + _GAP * (len(group) - 1)
    return max(cells, longest, 0.58 * width(heading, BOLD))


def _natural(slots: list[Slot]) -> float:
    groups = _groups(slots)
    return sum(map(_least_span, groups)) + (_GAP + _GROUP_GAP) * (len(groups) - 1) + 2 * EDGE


def _shares(fixed: list[Slot], rest: list[Slot], room: float) -> list[list[Slot]]:
    """The fewest panels that fit, as nearly equal as whole groups allow."""
    atoms = [
        atom
        for group in _groups(rest)
        for atom in ([group] if _natural(fixed + group) <= room else [[slot] for slot in group])
    ]

    def packed(limit: float) -> list[list[Slot]]:
        shares: list[list[Slot]] = [[]]
        for atom in atoms:
            if shares[-1] and _natural(fixed + shares[-1] + atom) > limit:
                shares.append([])
            shares[-1] += atom
        return shares

    shares = packed(room)
    while len(shares) > 1 and any(len(share) > 1 for share in shares) and room > 1000:
        room *= 0.95
        if len(tighter := packed(room)) > len(shares):
            break
        shares = tighter
    return shares


def _spread(slots: list[Slot], size: float, measure: float) -> Panel:
    """Give each slot its place, sharing out the spare room."""
    room = measure * 1000 / size
    run = [slot for slot in slots if slot.column.where]
    widest = max((slot.width for slot in run), default=0)
    if sum(widest - slot.width for slot in run) <= room - _natural(slots):
        for slot in run:
            slot.width = widest
    groups = _groups(slots)
    spare = min(max(room - _natural(slots), 0) / len(slots), _WIDEST_GAP)
    x = float(EDGE)
    for group in groups:
        cells = sum(slot.width for slot in group) + _GAP * (len(group) - 1)
        more = (_least_span(group) - cells) / len(group) + spare
        for slot in group:
            slot.left, slot.width = x, slot.width + more
            x += slot.width + _GAP
        x += _GROUP_GAP
    return Panel(slots, size, x - _GAP - _GROUP_GAP + EDGE)
