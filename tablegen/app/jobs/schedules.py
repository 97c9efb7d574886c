"""A schedule: how it is read, its results, and the checked copy."""

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

from tablegen.api.checks import check_as_data
from tablegen.api.schedules import (
    NOT_CHECKED,
    assumptions_of,
    checked_copy_path,
    results_as_bytes,
    row_summary,
    survey_schedule,
)
from tablegen.app.jobs.commands import command
from tablegen.app.jobs.flags import each_without_flags, without_flags
from tablegen.app.jobs.subjects import steel_of
from tablegen.app.messages.replies import Reply, attachment
from tablegen.app.messages.requests import Schedule
from tablegen.catalogue.library import BUILT_IN
from tablegen.design.checks.member_actions import check_keywords
from tablegen.design.schedule.checking import check_schedule
from tablegen.design.schedule.results import ScheduleRow, check_of
from tablegen.files.uploads import file_name

_READING = {"columns", "positive_axial", "end_signs", "worksheet", "combinations"}
_WORST_FIRST = ("fail", "refused", "error", "conditional", "pass")
_MOST_SHOWN = 2000
_OF_A_ROW = ("designation", "code", "grade", "governing", "requirements")


def schedule(request: Schedule) -> dict[str, Any]:
    return {"rows": [row_summary(row) for row in _checked(request)]}


def columns(request: Schedule) -> dict[str, Any]:
    return survey_schedule(file_name(request.schedule), request.columns, request.worksheet)


def worst_rows(request: Schedule) -> dict[str, Any]:
    rows = sorted(_checked(request), key=_severity)
    return {
        "rows": [_shown(row) for row in rows[:_MOST_SHOWN]],
        "counts": Counter(row.status for row in rows),
        "notes": [*assumptions_of(rows), NOT_CHECKED],
        "command": command("check", request, file_name(request.schedule), **_reading(request)),
    }


def checked_copy(request: Schedule) -> Reply:
    path = Path(file_name(request.schedule))
    copy = checked_copy_path(path, request.worksheet)
    rows = [_without_flags(row) for row in _checked(request)]
    content = results_as_bytes(path, rows, copy.suffix, request.columns, request.worksheet)
    return attachment(copy.name, content)


def _checked(request: Schedule) -> tuple[ScheduleRow, ...]:
    return check_schedule(file_name(request.schedule), **steel_of(request), **_reading(request))


def _without_flags(row: ScheduleRow) -> ScheduleRow:
    return replace(
        row,
        error=without_flags(row.error),
        warnings=each_without_flags(row.warnings),
        notes=each_without_flags(row.notes),
    )


def _reading(request: Schedule) -> dict[str, Any]:
    check_keywords(request.conditions)  # `check_schedule` has others, which name files
    return request.model_dump(include=_READING) | request.conditions


def _severity(row: ScheduleRow) -> tuple[int, float]:
    return _WORST_FIRST.index(row.status), -(row.utilisation or 0.0)


def _shown(row: ScheduleRow) -> dict[str, Any]:
    """`is_plain` if its section's name, its code, its grade and typed actions say it all."""
    if (check := check_of(row)) is None:
        return row_summary(row)
    has_more = any(column.name in ("fy", "fu", "station", "factored") for column in row.columns)
    details = check_as_data(check)
    return row_summary(row) | {
        "check": {key: details[key] for key in _OF_A_ROW},
        "actions": dict(row.actions),
        "is_plain": check.member.section.catalogue in BUILT_IN and not has_more,
    }
