"""A handbook, ready for any format. Every number in a table is already rounded text."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tablegen.publish.typesetting.drawing import Drawing

# The kinds of table, in the order of a handbook, as users name them and as readers see them.
KINDS = {
    "dimensions": "Dimensions",
    "properties": "Properties",
    "class": "Class and effective properties",
    "capacities": "Section capacities",
    "moment": "Moment against length",
    "compression": "Compression against length",
    "reduced-moment": "Reduced moment",
    "selection": "Beam selection",
    "safe-load": "Safe uniform load",
    "column-curves": "Stress against slenderness",
}

# Marks on a cell, as bits.
SLENDER, SHEAR, ASSUMED, BLANK, REMARKED, LEAST = 1, 2, 4, 8, 16, 32
# What follows a marked cell. A slender one is set in italics, and the least mode in bold.
SIGNS = {SHEAR: "*", ASSUMED: "†", REMARKED: "‡"}

_SLOPE = re.compile(r"slope_pct = (\d+(?:\.\d+)?)")  # a catalogue's name for it
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True, slots=True)
class Column:
    key: str  # its name in CSV, with its unit
    label: str
    cells: list[str]  # a blank holds its key in `Table.keys`
    marks: list[int]
    unit: str = ""
    exponent: int = 0  # the cells count in this power of ten of `unit`
    group: str = ""  # a heading over neighbouring columns
    numeric: bool = True
    # For one of a run of columns with the same key: what tells it apart, such as its length.
    where: Mapping[str, str] = field(default_factory=dict)

    @property
    def printed_unit(self) -> str:
        return (
            f"10{str(self.exponent).translate(_RAISED)} {self.unit}" if self.exponent else self.unit
        )


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    notes: tuple[str, ...] = ()  # the section's assumptions
    remarks: tuple[str, ...] = ()  # assumptions and cautions under the code
    bold: bool = False
    keys: tuple[str, ...] = ()  # those of `Table.keys` that it uses
    cases: tuple[Mapping[str, str], ...] = ({},)  # as `Table.cases`, for what differs by row

    @property
    def signs(self) -> str:
        return SIGNS[ASSUMED] * bool(self.notes) + SIGNS[REMARKED] * bool(self.remarks)

    @property
    def assumptions(self) -> str:
        return _as_one_text(self.notes, self.remarks)


@lru_cache(maxsize=4096)
def _as_one_text(notes: tuple[str, ...], remarks: tuple[str, ...]) -> str:
    return _SLOPE.sub(r"flange slope = \1 %", " ".join((*notes, *remarks)))


def signs_of(mark: int) -> str:
    return "".join(sign for bit, sign in SIGNS.items() if mark & bit)


class Curve(NamedTuple):
    name: str
    points: NDArray[np.float64]  # x and y, a point to a row


@dataclass(frozen=True, slots=True)
class Chart:
    title: str
    x_label: str
    y_label: str
    curves: list[Curve]
    logarithmic: bool
    caption: str


@dataclass(slots=True, kw_only=True)
class Table:
    kind: str
    title: str
    facts: list[str]  # the heading: code, grade, factors and units
    stub: Column  # names the rows
    rows: list[Row]
    columns: list[Column]
    notes: list[str]
    keys: dict[str, str]  # the notes that cells refer to
    # What holds for every row, such as the axis. A table that serves two axes has two of these.
    cases: tuple[Mapping[str, str], ...] = ({},)
    fixed: int = 0  # how many columns stay beside the names when a table is too wide for a page
    number: str = ""
    printed: bool = True  # False: on the site alone
    on_site: bool = True  # False: the site has it in parts, one for each moment factor
    chart: Chart | None = None
    drawings: list[tuple[str, Drawing]] = field(default_factory=list)  # each with its caption


@dataclass(frozen=True, slots=True)
class Capacities:
    """One capacity of every member of a part against length, rounded down, to search and plot."""

    action: str
    moment_factor: float | None
    lengths: NDArray[np.float64]  # rising, in `Book.length_unit`
    built: NDArray[np.bool_]  # members against lengths
    values: NDArray[np.float64]  # likewise, with NaN for none


@dataclass(slots=True)
class Part:
    """The tables of one grade in a chapter."""

    grade: str
    tables: list[Table]
    omissions: dict[str, list[str]] = field(default_factory=dict)  # why a kind of table is absent
    members: list[Row] = field(default_factory=list)
    capacities: list[Capacities] = field(default_factory=list)
    is_usual: bool = True  # whether the code's country uses the grade much


class Entry(NamedTuple):
    """A section, for the site."""

    name: str
    spellings: list[str]
    mass: float  # in `Book.mass_unit`
    printed_mass: str
    depth: float  # overall, in `Book.depth_unit`
    drawing: Drawing


@dataclass(slots=True, kw_only=True)
class Chapter:
    """A family of sections, or the column curves."""

    number: str  # such as 10, or 10a for the round tubes of a mixed family
    catalogue: str
    family: str
    title: str
    volume: str = ""  # the group of families that it belongs to
    inclined: bool = False  # whether its sections' principal axes are
    tables: list[Table]  # those that hold for every grade
    parts: list[Part]
    entries: list[Entry] = field(default_factory=list)

    def printed_tables(self) -> Iterator[tuple[str, Table]]:
        """Each with its grade, which is empty for a table that holds for all."""
        yield from (("", table) for table in self.tables)
        for part in self.parts:
            yield from ((part.grade, table) for table in part.tables if table.printed)


class Passage(NamedTuple):
    """A piece of the opening pages."""

    heading: str
    paragraphs: list[str]
    terms: list[tuple[str, str]]


class Action(NamedTuple):
    """Something that the site can plot, and find the lightest sections for."""

    id: str
    label: str
    unit: str
    length_label: str
    unchecked: str  # what a search leaves to the engineer; empty if it is only for plotting
    axes: tuple[str, ...] = ()  # that `label` names, and the same where the axes are inclined


@dataclass(slots=True, kw_only=True)
class Book:
    code: str
    code_title: str
    basis: str
    title: str
    publisher: str
    identity: str
    length_unit: str
    mass_unit: str
    depth_unit: str
    moment_factor_symbol: str
    moment_factors: list[float]  # all that were built
    opening: list[Passage]
    actions: list[Action]
    chapters: list[Chapter]
