"""The named ranges that the Look-up sheet reads, with every built length and moment factor."""

from collections.abc import Iterator
from itertools import zip_longest

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from xlsxwriter.utility import xl_range_abs

from tablegen.publish.book.model import Book, Capacities, Chapter, Part
from tablegen.publish.book.source import Floats, next_built
from tablegen.publish.spreadsheets.sheet import EMPTY_CELL, number_cell, word_cell
from tablegen.publish.spreadsheets.writer import ACCENT, HEAD, Writer

DATA = "Look-up data"
# The name of each action's range.
RANGES = {
    "moment-x": "Moment_x",
    "moment-y": "Moment_y",
    "compression": "Compression",
    "compression-x": "Compression_x",
    "compression-y": "Compression_y",
    "compression-torsional": "Compression_torsional",
}
NO_VALUE, TOO_LONG = "no value", "too long"

# No capacity is negative, so these can stand among the values.
_NULL, _PAST_THE_END, _NOT_BUILT = -1.0, -2.0, -3.0
_WORDS = {
    _NULL: word_cell(NO_VALUE),
    _PAST_THE_END: word_cell(TOO_LONG),
    _NOT_BUILT: word_cell("not tabulated"),
}
_HEAD_ROW, _FIRST_ROW = 2, 3
_LEFT = 6  # the first column of values: after four lists, a gap and the members' names


def write_data(writer: Writer, book: Book, chapter: Chapter) -> None:
    sheet = writer.sheet(DATA, "What the Look-up sheet reads")
    found = [each for part in chapter.parts for each in part.capacities if each.action in RANGES]
    lengths = np.unique(np.concatenate([each.lengths[each.built.any(axis=0)] for each in found]))
    lists = _lists(chapter)
    for column, (title, texts) in enumerate(lists.items()):
        writer.text(sheet, _HEAD_ROW, column, title, **HEAD)
        _name(writer, title, _FIRST_ROW, column, _HEAD_ROW + len(texts), column)
    sheet.set_column(0, _LEFT - 1, 24)
    writer.text(sheet, _HEAD_ROW, _LEFT - 1, f"Lengths ({book.length_unit})", **HEAD)
    sheet.write_row(_HEAD_ROW, _LEFT, lengths.tolist(), writer.format(**HEAD))
    _name(writer, "Lengths", _HEAD_ROW, _LEFT, _HEAD_ROW, _LEFT + len(lengths) - 1)

    listed = (map(writer.text_cell, texts) for texts in lists.values())
    beside = map("".join, zip_longest(*listed, fillvalue=EMPTY_CELL))
    ranges = _ranges(writer, chapter, found, lengths)
    rows = zip_longest(beside, ranges, fillvalue=EMPTY_CELL * len(lists))
    sheet.write_rows(_FIRST_ROW, _LEFT + len(lengths) + 1, [*map(EMPTY_CELL.join, rows)])
    sheet.freeze_panes(_FIRST_ROW, 0)


def _lists(chapter: Chapter) -> dict[str, list[str]]:
    members = [(row, part.grade) for part in chapter.parts for row in part.members]
    return {
        "Sections": list(dict.fromkeys(row.name for row, _ in members)),
        "Grades": [part.grade for part in chapter.parts],
        "Members": [f"{row.name}|{grade}" for row, grade in members],
        "Member_notes": [row.assumptions for row, _ in members],
    }


def _name(writer: Writer, title: str, *corners: int) -> None:
    writer.define(title, f"='{DATA}'!{xl_range_abs(*corners)}")


def _ranges(
    writer: Writer, chapter: Chapter, found: list[Capacities], lengths: Floats
) -> list[str]:
    """Name each action's range, and give the rows of them all. A row starts with its label."""
    rows: list[str] = []
    labels = [
        [writer.text_cell(f"{member.name}|{part.grade}") for member in part.members]
        for part in chapter.parts
    ]
    for action, title in RANGES.items():
        factors = sorted({each.moment_factor or 1.0 for each in found if each.action == action})
        head = _FIRST_ROW + len(rows)
        if title.startswith("Moment"):
            label = writer.text_cell(f"{title}, for the factors", bold=True)
            rows.append("".join([label, *(number_cell(repr(each)) for each in factors)]))
            _name(writer, f"{title}_factors", head, _LEFT, head, _LEFT + len(factors) - 1)
        else:
            rows.append(writer.text_cell(title, bold=True, font_color=ACCENT))
        for part, names in zip(chapter.parts, labels, strict=True):
            by_factor = [_rows(_at_or_below(part, action, each), lengths) for each in factors]
            for name, *own in zip(names, *by_factor, strict=True):
                rows += [name + cells for cells in own]
        _name(writer, title, head + 1, _LEFT, _HEAD_ROW + len(rows), _LEFT + len(lengths))
    return rows


def _at_or_below(part: Part, action: str, factor: float) -> Capacities:
    """A grade in which nothing buckles is built for no moment factor above 1."""
    built = (each for each in part.capacities if each.action == action)
    fitting = (each for each in built if (each.moment_factor or 1.0) <= factor)
    return max(fitting, key=lambda each: each.moment_factor or 1.0)


def _rows(found: Capacities, lengths: Floats) -> Iterator[str]:
    """Each member's value at its next longer built length, for each of `lengths` and past them."""
    count = len(found.lengths)
    at_the_end = np.where(found.built.any(axis=1), _PAST_THE_END, _NOT_BUILT)
    values = np.column_stack([np.where(np.isnan(found.values), _NULL, found.values), at_the_end])
    built = np.pad(found.built, ((0, 0), (0, 1)), constant_values=True)
    columns = next_built(built)[:, np.searchsorted(found.lengths, lengths)]
    places = columns + (count + 1) * np.arange(len(values))[:, None]
    ends = np.arange(len(values) + 1) * len(lengths)
    rows = pa.ListArray.from_arrays(ends, _cells(values.ravel()).take(places.ravel()))
    return (row + _WORDS[_PAST_THE_END] for row in pc.binary_join(rows, "").to_pylist())


def _cells(values: Floats) -> pa.Array:
    """In Arrow, as there are millions."""
    start, end = number_cell("|").split("|")
    numbers = pc.binary_join_element_wise(start, pa.array(values).cast(pa.string()), end, "")
    words = pa.array(_WORDS.values()).take(pc.index_in(values, pa.array(_WORDS)))
    return pc.coalesce(words, numbers)
