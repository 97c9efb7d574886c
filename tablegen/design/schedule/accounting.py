"""Accounting for every column of a table: read, ignored, or not read and why that may matter."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Literal

from tablegen.design.schedule.columns import LABELS, RESULTS
from tablegen.design.schedule.finding import KNOWN, Block
from tablegen.design.schedule.mapping import IGNORE, ColumnMapping, heading_named
from tablegen.design.schedule.suspects import ACTION, Suspicion, likely_name, suspicion_of
from tablegen.errors import listed
from tablegen.files.cells import Cell, Spill, column_letter, content_of, is_number
from tablegen.files.header import Column, Heading, Vocabulary, header_key, name_and_unit
from tablegen.files.titles import Title
from tablegen.files.unit_names import quantity_of

Status = Literal["read", "ignored", "unread", "warning", "refused"]

_FIRST_RESULTS = 5
_MINOR = ("moment_y", "shear_x", "My1", "My2")
_SAMPLES = 3
# The words of a group's heading that leave the symbols under it their usual meaning.
_PLAIN_GROUP = re.compile(
    r"(design|value|action|force|load|uls|factored|ultimate|internal|member|effective|buckling"
    r"|length|bending|moment|shear|axial|data|input|steel|material|detail|max|maximum|and)s?"
    r"|properties",
    re.I,
)
# Those that change it, over a moment or a shear that is otherwise taken for the major one.
_OTHER_GROUP = re.compile(r"\b(minor|weak|sls|service|characteristic|unfactored)", re.I)


@dataclass(frozen=True, kw_only=True)
class ColumnReading:
    """How one column of a schedule was read. One that is `refused` stops the check."""

    header: str
    letter: str
    key: str  # what names it in `columns`: its header, or @F if that is blank or repeated
    status: Status  # "unread" is a column of text, and "warning" an unread one of numbers
    name: str = ""  # ours, if it is read
    unit: str = ""
    reason: str = ""
    suggestion: str = ""  # our name for what it most likely holds
    samples: tuple[str, ...] = ()
    worksheet: str | None = None
    header_row: int = 0


def readings_text(readings: Sequence[ColumnReading]) -> Iterator[str]:
    """A sentence each for the columns that were read, ignored and not read."""
    groups: dict[str, list[str]] = {"Read": [], "Ignored": [], "Not read": []}
    for each in readings:
        header = repr(each.key[:60])
        if each.status == "read":
            unit = f" in {each.unit}" if each.unit else ""
            groups["Read"].append(f"{header} as {each.name}{unit}")
        else:
            groups["Ignored" if each.status == "ignored" else "Not read"].append(header)
    for what, headers in groups.items():
        if headers:
            yield f"{what}: {listed(dict.fromkeys(headers), most=40)}."


class Accounts:
    """`preset` is a known program's meaning for each of its headers, by `header_key`."""

    def __init__(
        self,
        block: Block,
        mapping: ColumnMapping,
        preset: Mapping[str, str],
        worksheet: str | None,
    ) -> None:
        self._block, self._mapping, self._preset = block, mapping, preset
        self._worksheet = worksheet
        width = max([len(block.titles), *(len(cells) for _, cells in block.lines if worksheet)])
        self.titles = [*block.titles, *(Title(at, ()) for at in range(len(block.titles), width))]
        self.earlier_results = _earlier_results(self.titles)
        self.positions: dict[str, int] = {}
        self.headings: dict[str, Heading] = {}
        self.headers_used: set[str] = set()
        readings = (self._reading(t) for t in self.titles if t.at not in self.earlier_results)
        self.readings = tuple(each for each in readings if each.samples or each.key[0] != "@")

    def _reading(self, title: Title) -> ColumnReading:
        cells = self._cells(title.at)
        is_repeated = sum(each.text == title.text for each in self.titles) > 1
        about = ColumnReading(
            header=title.text,
            letter=column_letter(title.at),
            key=f"@{column_letter(title.at)}" if is_repeated else title.label,
            status="unread",
            unit=title.any_unit if quantity_of(title.any_unit) else "",
            samples=tuple(content_of(cell)[:40] for cell in islice(cells, _SAMPLES)),
            worksheet=self._worksheet,
            header_row=self._block.header_row,
        )
        if (header := self._mapping.header_for(title)) is not None:
            self.headers_used.add(header)
            name, why = self._mapping.columns[header], "as you asked"
        else:
            name = self._preset.get(header_key(name_and_unit(title.text)[0]), "")
            why = "it is not needed for any check"
        if heading := heading_named(name) if name else _known(title):
            if not name and (group := self._qualifier(title, heading.column)):
                reason = f"the {group[:40]!r} above it may change its meaning"
                return replace(about, status="refused", reason=reason)
            return self._read(about, title, heading)
        if name or self._is_ignored_by_its_start(title):
            return replace(about, status="ignored", reason=why if name else "as you asked")
        return self._unread(about, title, cells)

    def _read(self, about: ColumnReading, title: Title, heading: Heading) -> ColumnReading:
        column = heading.column
        units = [heading.unit, title.unit, *(name_and_unit(name)[1] for name in title.names)]
        units = [unit for unit in units if quantity_of(unit) not in (None, "other")]
        # The end of alpha m or Member N is no unit.
        units = units if column.unit else [unit for unit in units if unit == title.unit]
        usable = [unit for unit in units if column.takes(unit)]
        about = replace(about, name=column.name, unit=usable[0] if usable else "")
        if problem := _unit_problem(column, units, usable):
            return replace(about, status="refused", reason=problem, suggestion=column.name)
        if column.name in self.positions:
            if column.name in (*LABELS, "case"):
                return replace(about, status="unread", name="")
            first = self.titles[self.positions[column.name]].label
            reason = f"this column and {first!r} both give {column.name}"
            return replace(about, status="refused", name="", reason=reason)
        self.positions[column.name] = title.at
        self.headings[column.name] = Heading(column, about.unit)
        return replace(about, status="read")

    def _unread(self, about: ColumnReading, title: Title, cells: Sequence[Cell]) -> ColumnReading:
        has_numbers = any(map(is_number, cells))
        found = suspicion_of(title.text, title.any_unit, cells)
        if has_numbers and not found and (over := self._above(title.at)):
            found = suspicion_of(over, "" if not quantity_of(over) else over, cells)
            found = found and Suspicion(found.kind, f"the {over[:40]!r} above it")
        if has_numbers and not found and not title.text and self.positions:
            found = Suspicion(ACTION, "its numbers, which have no header")
        if found:
            reason = f"it may be {found.kind}, judging by {found.evidence}"
            likely = likely_name(title.text)
            return replace(about, status="refused", reason=reason, suggestion=likely)
        return replace(about, status="warning", reason="it holds numbers") if has_numbers else about

    def _cells(self, at: int) -> list[Cell]:
        """A column's distinct values."""
        cells = (cells[at] for _, cells in self._block.lines if at < len(cells))
        own = dict.fromkeys(cell for cell in cells if not isinstance(cell, Spill))
        return [cell for cell in own if content_of(cell)]

    def _above(self, at: int) -> str:
        """A group's heading in the row over the header. A title starts at the left edge."""
        starts = [
            (start, content_of(cell))
            for start, cell in enumerate(self._block.above[: at + 1])
            if content_of(cell) and not isinstance(cell, Spill)
        ]
        return starts[-1][1] if starts and starts[-1][0] else ""

    def _qualifier(self, title: Title, column: Column) -> str:
        above = self._block.above
        group = content_of(above[title.at]) if 0 < title.at < len(above) else ""
        is_major = column.unit in ("kN", "kN·m") and column.name not in _MINOR
        return group if is_major and _OTHER_GROUP.search(group) else ""

    def _is_ignored_by_its_start(self, title: Title) -> bool:
        """`Wind=ignore` covers `Wind load (kN)`, unless a column is headed just that."""
        exact = set(map(self._mapping.header_for, self.titles))
        names = self._mapping.columns.items()
        ignored = [h for h, name in names if name.strip().casefold() == IGNORE and h not in exact]
        return Vocabulary([Column(h) for h in ignored if h[:1] != "@"]).knows(title.text or "@")


def _known(title: Title) -> Heading | None:
    if not title.names:
        return None
    if title.text == "LC":  # Lc is a length
        return KNOWN.match("case")
    is_plain = all(map(_PLAIN_GROUP.fullmatch, re.findall(r"\w+", " ".join(title.names[:-1]))))
    if heading := KNOWN.match(title.text) or (KNOWN.match(title.names[-1]) if is_plain else None):
        # In words, an unbraced length is as often the one for lateral buckling.
        is_doubtful = heading.column.name.startswith("unbraced") and "_" not in title.text
        return None if is_doubtful else heading
    top = KNOWN.match(title.names[0])
    return top if top and top.column.unit is None else None


def _unit_problem(column: Column, units: Sequence[str], usable: Sequence[str]) -> str:
    if len({f"{column.factor_from(unit):.9g}" for unit in usable}) > 1:
        return f"it is given two units, {' and '.join(dict.fromkeys(usable))}"
    for unit in units:
        is_same_kind = quantity_of(unit) == quantity_of(column.unit or "")
        if not column.takes(unit) and not (is_same_kind and usable):
            return f"{unit!r} is not a unit of {column.name}, or has two meanings"
    return ""


def _earlier_results(titles: Sequence[Title]) -> range:
    """The columns that an earlier run added. Any other column of such a name is the user's."""
    header = [title.names[0].casefold() if title.names else "" for title in titles]
    for prefix in ("tablegen ", ""):
        ours = [prefix + name for name in RESULTS]
        for count in (len(RESULTS), _FIRST_RESULTS):
            for at in range(len(header)):
                if header[at : at + count] == ours[:count]:
                    return range(at, at + count)
    return range(0)
