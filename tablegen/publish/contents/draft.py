"""A table in the making. It takes Parquet values, and rounds and annotates them."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from itertools import count, product, starmap
from string import ascii_lowercase
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tablegen.publish.book.model import (
    ASSUMED,
    BLANK,
    SHEAR,
    SIGNS,
    SLENDER,
    Column,
    Row,
    Table,
)
from tablegen.publish.book.source import Floats, Records
from tablegen.publish.contents.figures import rounded
from tablegen.publish.contents.language import NUMBER, Unit
from tablegen.publish.contents.signs import daggers, double_daggers
from tablegen.publish.typesetting.text import clean, sentence
from tablegen.rounding import significant
from tablegen.unit_systems import Units

Reasons = Sequence[str] | str

_ENDING = re.compile(r"[0-9]+(\.[0-9]+)?$")
_LEGENDS = {
    SLENDER: "Values in italics are for a slender (class 4) section.",
    SHEAR: f"{SIGNS[SHEAR]}\u00a0Shear governs.",
    ASSUMED: f"{SIGNS[ASSUMED]}\u00a0Assumed or inferred, not published.",
}


class Draft:
    def __init__(
        self, rows: list[Row], units: Units, stub: tuple[str, str] = ("designation", "Designation")
    ):
        self.rows, self.units, self._stub = rows, units, stub
        self.columns: list[Column] = []
        self.notes: list[str] = []
        self.fixed = 0

    @staticmethod
    def of(sections: Records, *, mass: bool = True) -> "Draft":
        """With a row for each of `sections`."""
        cells = zip(*map(sections.texts, ("designation", "notes", "remarks")), strict=True)
        units = sections.units
        rows = [*starmap(_rows_in(units), cells)]
        draft = Draft(rows, units)
        if mass:
            unit = Unit(*units.of("kg/m"))
            draft.add(unit.key("mass"), "Mass", _masses(sections, unit), unit=unit.name)
            draft.fixed = 1
        return draft

    def numbers(
        self,
        quantity: str,
        label: str,
        values: Floats,
        unit: Unit = NUMBER,
        *,
        exponent: int = 0,
        **more: Any,
    ) -> None:
        """A column, counted in 10 to the power `exponent` of `unit`."""
        values = np.asarray(values, dtype=float) / unit.size
        cells = rounded(values / 10.0**exponent).tolist()
        self.add(unit.key(quantity), label, cells, unit=unit.name, exponent=exponent, **more)

    def words(self, key: str, label: str, cells: Sequence[str], **more: Any) -> None:
        self.add(key, label, [clean(cell) for cell in cells], numeric=False, **more)

    def add(
        self,
        key: str,
        label: str,
        cells: list[str],
        *,
        reasons: Reasons = "",
        marks: ArrayLike = 0,
        **more: Any,
    ) -> None:
        """An empty cell with a reason is a blank. Until `finish`, it holds that reason."""
        bits: list[int] = np.full(len(cells), marks).tolist()
        if "" in cells:
            for index, cell in enumerate(cells):
                if not cell and (reason := reasons if isinstance(reasons, str) else reasons[index]):
                    cells[index], bits[index] = reason, BLANK
        self.columns.append(Column(key, label, cells, bits, **more))

    def drop_blank_columns(self) -> None:
        """A column with no values and one reason becomes a note."""
        labels: dict[str, dict[str, None]] = {}
        for column in self.columns[self.fixed :]:
            if set(column.marks) == {BLANK} and len(set(column.cells)) == 1:
                labels.setdefault(column.cells[0], {})[column.label] = None
                self.columns = [kept for kept in self.columns if kept is not column]
        for reason, names in labels.items():
            self.notes.append(f"Not given: {', '.join(names)}. {self._said(reason)}")

    def finish(
        self, kind: str, title: str, facts: list[str], row_keys: Mapping[str, str] | None = None
    ) -> Table:
        """`row_keys` are notes that the rows already refer to."""
        kinds = [set(column.marks) for column in self.columns]
        marks = set().union(*kinds)
        blanks = [
            (column, index)
            for column, own in zip(self.columns, kinds, strict=True)
            if BLANK in own
            for index, mark in enumerate(column.marks)
            if mark == BLANK
        ]
        reasons = Counter(column.cells[index] for column, index in blanks)
        keys = dict(
            zip((reason for reason, _ in reasons.most_common()), _blank_keys(), strict=False)
        )
        used: dict[int, dict[str, None]] = {}
        for column, index in blanks:
            column.cells[index] = keys[column.cells[index]]
            used.setdefault(index, {})[column.cells[index]] = None
        rows = [
            replace(row, keys=(*row.keys, *used[index])) if index in used else row
            for index, row in enumerate(self.rows)
        ]
        names = [row.name for row in rows]
        noted, notes = daggers(rows) if row_keys is None else ([0] * len(rows), [])
        remarked, remarks = double_daggers(rows)
        signs = [first | second for first, second in zip(noted, remarked, strict=True)]
        legends = [text for bit, text in _LEGENDS.items() if any(mark & bit for mark in marks)]
        return Table(
            kind=kind,
            title=title,
            facts=facts,
            stub=Column(*self._stub, names, signs, numeric=False),
            rows=rows,
            columns=self.columns,
            notes=[*self.notes, *legends, *notes, *remarks],
            keys={**{key: self._said(text) for text, key in keys.items()}, **(row_keys or {})},
            fixed=self.fixed,
        )

    def _said(self, reason: str) -> str:
        return sentence(clean(self.units.text(reason)))


def _masses(sections: Records, unit: Unit) -> list[str]:
    """One that is in the section's name is printed as it is there: 67, 6.2 or 32.0."""
    masses = sections["nominal_mass_kg_m"] / unit.size
    return [*map(_mass, sections.texts("designation"), masses.tolist())]


@lru_cache(maxsize=4096)
def _mass(name: str, mass: float) -> str:
    ending = _ENDING.search(name)
    return ending[0] if ending and math.isclose(float(ending[0]), mass) else significant(mass)


@cache
def _rows_in(units: Units) -> Callable[[str, str, str], Row]:
    """What makes a member's row, which stands in dozens of tables."""

    @lru_cache(maxsize=4096)
    def lines(text: str) -> tuple[str, ...]:
        return tuple(map(clean, units.text(text).splitlines()))

    @lru_cache(maxsize=4096)
    def row(name: str, notes: str, remarks: str) -> Row:
        return Row(clean(name), lines(notes), lines(remarks))

    return row


def _blank_keys() -> Iterator[str]:
    yield "–"
    for length in count(1):
        yield from (f"({''.join(letters)})" for letters in product(ascii_lowercase, repeat=length))
