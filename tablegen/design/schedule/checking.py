"""`tablegen.check_schedule`: every row of a schedule, whatever is wrong with the others."""

import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from tablegen.codes.options import make_options
from tablegen.codes.registry import find_code
from tablegen.design.checks.member_actions import ACTION_NAMES, check_keywords
from tablegen.design.schedule.columns import Signs
from tablegen.design.schedule.exports import NO_COMBINATION, Export
from tablegen.design.schedule.gathering import gather
from tablegen.design.schedule.mapping import ColumnMapping
from tablegen.design.schedule.members import Members, SteelNamed
from tablegen.design.schedule.reading import Schedule, Table, read_schedule
from tablegen.design.schedule.results import ScheduleRow
from tablegen.design.schedule.rows import check_rows
from tablegen.design.schedule.writing import check_destination, write_results
from tablegen.errors import InputError, TablegenWarning, listed
from tablegen.files.text import FilePath
from tablegen.showing import Rows

__all__ = ["ScheduleRow", "check_schedule"]

_ROWS_BETWEEN_REPORTS = 200


def check_schedule(
    path: FilePath,
    out: FilePath | None = None,
    *,
    code: str | None = None,
    grade: str | int | None = None,
    fy_mpa: float | None = None,
    fu_mpa: float | None = None,
    grade_file: FilePath | None = None,
    options: Mapping[str, object] | None = None,
    positive_axial: str | None = None,
    end_signs: str | None = None,
    columns: Mapping[str, str] | None = None,
    worksheet: str | None = None,
    mapping: FilePath | None = None,
    combinations: Sequence[str] = (),
    progress: Callable[[int, int], None] | None = None,
    **conditions: Any,
) -> Rows[ScheduleRow]:
    """Check each row of a CSV or xlsx file. With `out`, write a copy with the results beside it.

    The forces that ETABS or SAP2000 exports give one result for each member: its worst case.

    `positive_axial` is "compression" or "tension", and `end_signs` is "diagram" or "joint".
    `columns` says what the file's own headers mean, as in {"Mz": "moment_x", "T": "ignore"}.
    `worksheet` names the one to check, if a workbook has members on several.
    `mapping` is a TOML file that holds any of those four.
    `combinations`, such as "1.2 Dead + 1.5 Live", add up an export's load cases.
    `progress` is told how many rows are done, and of how many.
    The code, the steel and `conditions`, which are keywords of `check`, fill blank cells.
    """
    check_keywords(conditions)
    conditions = {name: value for name, value in conditions.items() if value is not None}
    if shared := [name for name in conditions if name in ACTION_NAMES]:
        raise InputError(f"a schedule gives each member its own actions, so leave out {shared[0]}")
    if out is not None:
        check_destination(path, out)
    meanings = ColumnMapping(columns or {}, positive_axial, end_signs, worksheet).over(mapping)
    schedule = read_schedule(path, meanings)
    if schedule.problems:
        raise InputError("\n".join(schedule.problems))
    tables = [(table, _signs(table, meanings)) for table in schedule.tables]
    if code is not None:
        make_options(find_code(code).options, options or {})
    elif not all("code" in table.sheet for table in schedule.tables):
        raise InputError(f"give a design code, or add a column of codes to {path}")
    steel = SteelNamed(None if grade is None else str(grade), fy_mpa, fu_mpa)
    members = Members(Path(path).parent, code, steel, grade_file, options or {})
    of_tables = (each for table in schedule.tables for each in table.warnings)
    for warning in dict.fromkeys((*schedule.warnings, *of_tables)):
        _warn(warning)
    rules = [combinations] if isinstance(combinations, str) else list(combinations)
    if schedule.is_gathered:
        results = _by_member(schedule, tables, members, conditions, rules)
    elif rules:
        raise InputError("combinations need forces at stations, which this file does not have")
    else:
        each_table = (check_rows(table, members, signs, conditions) for table, signs in tables)
        results = ((row, 1) for rows in each_table for row in rows)
    rows = _collected(results, sum(len(table.sheet.lines) for table, _ in tables), progress)
    if not rows:
        raise InputError(f"{path} has no steel members")
    if out is not None:
        write_results(schedule, rows, out)
    return Rows(rows)


def _signs(table: Table, meanings: ColumnMapping) -> Signs:
    if not table.is_csi:
        return Signs(table.sheet, meanings.positive_axial, meanings.end_signs)
    signs = Signs(table.sheet, meanings.positive_axial or "tension", "diagram")
    if signs.compression > 0:
        _warn(
            "ETABS and SAP2000 write tension as positive, but P is read as compression, as asked."
        )
    return signs


def _by_member(
    schedule: Schedule,
    tables: Sequence[tuple[Table, Signs]],
    members: Members,
    conditions: dict[str, Any],
    combinations: Sequence[str],
) -> Iterator[tuple[ScheduleRow, int]]:
    """Each result, with the number of rows that it stands for."""
    gathered, modes = gather(tables)
    cases = [case for member in gathered for case in member.cases.values()]
    is_bare = bool(cases) and all(case.is_bare for case in cases) and not combinations
    if is_bare:
        _warn(NO_COMBINATION)
    if modes:
        _warn(f"Mode shapes are not loads, and are left out: {listed(modes)}.")
    export = Export(members, schedule.model, conditions, combinations, (NO_COMBINATION,) * is_bare)
    concrete = []
    for member in gathered:
        if row := export.worst_case(member):
            yield row, member.row_count
        else:
            concrete.append(member.label)
    if concrete:
        _warn(f"Members of concrete are not checked: {listed(concrete)}.")


def _collected(
    results: Iterator[tuple[ScheduleRow, int]],
    total: int,
    progress: Callable[[int, int], None] | None,
) -> tuple[ScheduleRow, ...]:
    rows, done, reported = [], 0, 0
    for row, count in results:
        rows.append(row)
        done += count
        if progress and done >= reported + _ROWS_BETWEEN_REPORTS:
            progress(reported := done, total)
    if progress:
        progress(total, total)
    return tuple(rows)


def _warn(message: str) -> None:
    warnings.warn(message, TablegenWarning, stacklevel=3)
