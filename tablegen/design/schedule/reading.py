"""Reading a schedule under the user's own headers, so that no action goes unchecked."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from tablegen.design.schedule import csi
from tablegen.design.schedule.accounting import Accounts, ColumnReading
from tablegen.design.schedule.finding import Block, Finder
from tablegen.design.schedule.mapping import ColumnMapping, heading_named
from tablegen.errors import listed
from tablegen.files.grid import Grid, best_grid, read_grids, worksheet_named
from tablegen.files.header import header_key
from tablegen.files.sheet import REMARKS, Sheet
from tablegen.files.text import FilePath

_SAY_WHAT = (
    'Say what each column holds (--column HEADER=NAME, or with a unit, "BM=Mx (kNm)"), or that it '
    "is to be ignored (--column HEADER=ignore). Among the names are axial, shear, shear_x, Mx, My, "
    "Mx1, Mx2, torsion, L, Lx, Ly, Lb, length_factor and grade"
)


@dataclass(frozen=True)
class Table:
    sheet: Sheet
    readings: tuple[ColumnReading, ...]
    header_row: int
    earlier_results: range  # the columns that an earlier run added
    is_csi: bool  # a table of frame forces from ETABS or SAP2000

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """For every row."""
        unread = [repr(each.key) for each in self.readings if each.status == "warning"]
        if not unread:
            return ()
        return (
            f"Numbers under {listed(unread)} are not read. Say what each such column holds, or "
            "that it is to be ignored (--column HEADER=ignore).",
        )

    @cached_property
    def remarks(self) -> frozenset[int]:
        """The places of the columns that are meant for words."""
        keys = enumerate(header_key(str(cell)) for cell in self.sheet.header)
        return frozenset(at for at, key in keys if key in (*REMARKS, "note", "notes"))


@dataclass(frozen=True)
class Schedule:
    """A file as it was read. It may be checked only if it has no `problems`."""

    path: FilePath
    tables: tuple[Table, ...] = ()
    grid: Grid | None = None  # that holds the tables, unless they are an export's
    model: csi.Model | None = None  # what an export's other tables say of its members
    worksheets: tuple[str, ...] = ()  # those that have members
    problems: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def readings(self) -> tuple[ColumnReading, ...]:
        return tuple(each for table in self.tables for each in table.readings)

    @property
    def is_gathered(self) -> bool:
        """Whether rows are gathered into members, and not checked one by one."""
        return any(table.is_csi or "station" in table.sheet for table in self.tables)


def read_schedule(path: FilePath, mapping: ColumnMapping) -> Schedule:
    finder = Finder(mapping)
    grids, score = read_grids(path), partial(_score, finder=finder)
    if grids and grids[0].delimiter:
        grids = [best_grid(grids, score, path)]
    named = worksheet_named(mapping.worksheet, grids, path) if mapping.worksheet else None
    exported = {grid: blocks for grid in named or grids if (blocks := csi.force_tables(grid))}
    # A program's other tables are no schedules, whatever their headers.
    others = [grid for grid in grids if grid not in exported and not csi.is_titled(grid)]
    with_members = [*exported, *(grid for grid in others if finder.has_members(grid.top))]
    worksheets = tuple(grid.worksheet for grid in with_members if grid.worksheet)
    if not named and len(with_members) > max(len(exported), 1):
        problem = (
            f"{path} has members on several worksheets: {listed(map(repr, worksheets))}. "
            "One is checked at a time, so choose a worksheet (--worksheet NAME)"
        )
        return Schedule(path, worksheets=worksheets, problems=(problem,))
    grid, found = None, exported
    if not exported:
        grid = best_grid(named or with_members or grids, score, path)
        found = {grid: finder.blocks(grid.rows)}
    tables, used = [], set()
    for each, blocks in found.items():
        for block in _with_lines(blocks):
            accounts = Accounts(block, mapping, csi.PRESET if exported else {}, each.worksheet)
            tables.append(_table(path, each, block, accounts, is_csi=bool(exported)))
            used |= accounts.headers_used
    model = csi.Model(path, grids) if exported else None
    problems = _problems(path, tables, mapping, used)
    passed_over = [] if named else [each for each in others if each not in found]
    doubted = [repr(each.worksheet) for each in passed_over if finder.has_actions(each.top)]
    said = [f"Actions on the worksheet {listed(doubted)} are not checked: it has no sections."]
    return Schedule(
        path, tuple(tables), grid, model, worksheets, problems, tuple(said if doubted else ())
    )


def _score(grid: Grid, finder: Finder) -> int:
    if grid.delimiter and (csi.is_titled(grid) or csi.force_tables(grid)):
        return max(map(len, grid.top))
    return max(map(finder.columns_named, grid.top), default=0)


def _with_lines(blocks: Sequence[Block]) -> list[Block]:
    return [block for block in blocks if block.lines] or list(blocks[:1])


def _table(path: FilePath, grid: Grid, block: Block, accounts: Accounts, is_csi: bool) -> Table:
    sheet = Sheet(
        str(path),
        tuple(title.label for title in accounts.titles),
        grid.delimiter,
        grid.worksheet,
        accounts.positions,
        accounts.headings,
        tuple(block.lines),
    )
    return Table(sheet, accounts.readings, block.header_row, accounts.earlier_results, is_csi)


def _problems(
    path: FilePath, tables: Sequence[Table], mapping: ColumnMapping, used: set[str]
) -> tuple[str, ...]:
    if not tables:
        return (
            f"{path} has no header row with a section and an action, such as: Member, Section, "
            f"N (kN), Mx (kNm), V (kN), L (m). {_SAY_WHAT}",
        )
    problems = [
        f"{path} has no column headed {header!r}"
        for header, name in mapping.columns.items()
        if header not in used | mapping.saved and heading_named(name)
    ]
    refused = [each for table in tables for each in table.readings if each.status == "refused"]
    if lines := list(dict.fromkeys(map(_refusal, refused))):
        each = listed(lines, "\n  ")
        problems.append(
            f"{path} is not checked, because a column is not understood:\n  {each}\n{_SAY_WHAT}"
        )
    problems += [
        f"{path}, row {table.header_row}: there is no column for section. Say which column holds "
        "the sections (--column HEADER=section)"
        for table in tables
        if "section" not in table.sheet and not table.is_csi
    ][:1]
    if not any(table.sheet.lines for table in tables):
        problems.append(f"{path} has a header but no members")
    return tuple(problems)


def _refusal(column: ColumnReading) -> str:
    text = f"{column.key[:60]!r}: {column.reason}."
    if not column.suggestion:
        return text
    heading = heading_named(column.suggestion)
    unit = heading and heading.column.unit
    name = f"{column.suggestion} ({unit})" if unit and not column.unit else column.suggestion
    return f'{text} Perhaps it is {name} (--column "{column.key[:60]}={name}").'
