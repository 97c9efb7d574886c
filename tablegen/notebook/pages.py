"""Each kind of result as a notebook shows it, in the units of its code."""

from collections import Counter
from collections.abc import Sequence
from functools import singledispatch
from typing import Any

from tablegen.analysis.properties import Properties
from tablegen.api.property_tables import by_axis, of_the_whole
from tablegen.api.result_tables import (
    Table,
    capacities_table,
    requirements_table,
    selection_table,
    shared_given,
    shared_notes,
)
from tablegen.codes.member import Member
from tablegen.codes.recorded import Working, Workings
from tablegen.codes.registry import find_code, units_for
from tablegen.design.beams.critical import CriticalMoment
from tablegen.design.checks.capacities import Conditions, capacities
from tablegen.design.checks.outcome import Check
from tablegen.design.checks.wording import axes_note, given_text, ratio_text, steel_text, verdict
from tablegen.design.loads.combining import Combination
from tablegen.design.schedule.results import ScheduleRow, governing_text
from tablegen.design.signature import SignatureCurve
from tablegen.design.working.line import Line
from tablegen.design.working.lines import blocks_of, lines_of
from tablegen.errors import NotCoveredError
from tablegen.notebook.chart import capacity_chart
from tablegen.notebook.markup import Lettered, heading, notes, page, picture, table
from tablegen.publish.calculation.lettering import lettered, mathematical
from tablegen.publish.figure.plot import plot
from tablegen.rounding import significant
from tablegen.showing import Rows
from tablegen.unit_systems import SI, Units

_PASSES, _FAILS = "#2e8b57", "#d0402f"  # legible on a light page or a dark one
_MOST_ROWS = 60


@singledispatch
def as_html(result: object) -> str:
    raise TypeError(f"{type(result).__name__} has no page")


@as_html.register
def _of_properties(properties: Properties) -> str:
    header, rows = by_axis(properties, SI)
    align = f"<{'>' * (len(header) - 2)}<"
    return page(table(of_the_whole(properties, SI), "<><"), table(rows, align, header))


@as_html.register
def _of_member(member: Member) -> str:
    units = units_for(member.code)
    try:
        found = capacities_table(member, capacities(member, Conditions()), units)
    except NotCoveredError as error:
        return page(_title(member, units), notes([units.text(str(error))]))
    rows = [(name, Lettered(mathematical(symbol)), *rest) for name, symbol, *rest in found.rows]
    return page(
        _title(member, units),
        table(rows, found.align, ("Cross-section", "", "Capacity", "", "Clause")),
        picture(capacity_chart(member, units), "Capacities against effective length"),
        notes(map(units.text, (*axes_note(member), *member.notes))),
    )


@as_html.register
def _of_check(result: Check) -> str:
    units = units_for(result.member.code)
    word, _, reason = units.text(verdict(result)).partition(" ")
    governing = [result.requirements.index(result.governing)]
    return page(
        _title(result.member, units),
        _given(given_text(result), units),
        table(*requirements_table(result, units), bold=governing),
        heading(word, reason, _PASSES if result.passes else _FAILS),
        notes(map(units.text, result.notes)),
    )


@as_html.register
def _of_working(steps: Working) -> str:
    return page(_lines(lines_of(steps, steps.code, units_for(steps.code))))


@as_html.register
def _of_workings(working: Workings) -> str:
    blocks = blocks_of(working, working.code, units_for(working.code))
    return page(*(heading(title) + _lines(lines) for title, lines in blocks.items()))


@as_html.register(Rows)
def _of_rows(rows: Rows[Any]) -> str:
    if not rows:  # only a selection can be empty
        return page(heading("No section passes."))
    if isinstance(rows[0], Check):
        return _of_selection(rows)
    return _of_combinations(rows) if isinstance(rows[0], Combination) else _of_schedule(rows)


@as_html.register
def _of_signature(curve: SignatureCurve) -> str:
    return page(
        picture(plot(curve), "Elastic buckling against half-wavelength"), notes(curve.notes)
    )


@as_html.register
def _of_critical_moment(found: CriticalMoment) -> str:
    return page(picture(plot(found), "The beam as it buckles"), notes(found.notes))


def _of_selection(found: Sequence[Check]) -> str:
    member = found[0].member
    units = units_for(member.code)
    steel = f"grade {member.grade}" if member.grade else steel_text(member, units)
    return page(
        heading(f"The lightest sections to {find_code(member.code).title}, {steel}"),
        _given(shared_given(found), units),
        table(*selection_table(found, units)),
        notes(map(units.text, shared_notes(found))),
    )


def _of_combinations(found: Sequence[Combination]) -> str:
    rows = [(each.name, each.limit_state, significant(each.value, 4)) for each in found]
    return page(heading(found[0].source), table(rows, "<<>", ("Combination", "For", "Value")))


def _of_schedule(found: Sequence[ScheduleRow]) -> str:
    """A long one shows the rows that most need a look."""
    counts = ", ".join(f"{n} {status}" for status, n in Counter(r.status for r in found).items())
    shown, aside = found, ""
    if len(found) > _MOST_ROWS:
        shown = sorted(found, key=lambda r: (r.status == "pass", -(r.utilisation or 0)))[
            :_MOST_ROWS
        ]
        aside = f"These are the worst {_MOST_ROWS}, and to_frame() has them all."
    rows = [
        (
            *(str(row.row), row.member, row.section_used or row.section, row.status),
            "–" if row.utilisation is None or row.refusal else ratio_text(row.utilisation),
            " ".join((row.error or governing_text(row), *row.warnings)),
        )
        for row in shown
    ]
    listed = Table(rows, "><<<><", ("Row", "Member", "Section", "Result", "Ratio", "Governing"))
    return page(heading(f"{counts}.", aside), table(*listed))


def _title(member: Member, units: Units) -> str:
    title = f"{member.section.designation} to {find_code(member.code).title}."
    return heading(title, f"{member.basis.capitalize()} values; {steel_text(member, units)}")


def _given(given: Sequence[tuple[str, str]], units: Units) -> str:
    return table([(name, units.text(text)) for name, text in given], "<<")


def _lines(lines: Sequence[Line]) -> str:
    results = [index for index, line in enumerate(lines) if line.kind == "result"]
    return table(map(_cells, lines), "<<<<", ("Clause", "", "Formula", "Result"), results)


def _cells(line: Line) -> tuple[str, ...]:
    text = lettered(line)
    if line.kind == "plates":
        return "", f"For {line.description}:", Lettered(text["formula"])
    worked = " = ".join(filter(None, (text["formula"], text["numbers"])))
    since = text["condition"] and f"since {text['condition']}"
    result = f"{text['symbol']} = {text['value']} {text['unit']}".strip().replace(" ", "\xa0")
    formula = ", ".join(filter(None, (worked, since)))
    return line.clause, line.description, Lettered(formula), Lettered(result)
