"""Moment against effective length."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from tablegen.publish.book.model import Table
from tablegen.publish.book.source import Indices, Series, stacked
from tablegen.publish.contents.directions import differ, is_directional, side_names
from tablegen.publish.contents.draft import Draft
from tablegen.publish.contents.figures import exact
from tablegen.publish.contents.lengths import NEXT_LONGER, add_run
from tablegen.publish.contents.members import slender
from tablegen.publish.contents.runs import Runs
from tablegen.publish.contents.searches import moment_series
from tablegen.tables.store.schema import SIDES

_BY_SIDE = ("moment_top_or_right_knm", "moment_bottom_or_left_knm")
_HELD = "Both ends are held against twist."
_UNIFORM = "{} is for a uniform moment, with no load between the ends."
_GRADIENT = "With any other factor, a load between the ends must act at the shear centre."
_ONE_GRADIENT = "A load between them must act at the shear centre."
_LARGER_FLANGE = (
    "Where the two directions differ, a load between the ends can give less even at the shear "
    "centre, as it does with the larger flange compressed: check such a beam with tablegen check."
)
_UNEQUAL = "Where the two directions differ, a moment factor is for end moments alone."


def moment_tables(runs: Runs, by_axis: Mapping[str, Sequence[float]]) -> Iterator[Table]:
    """With a row for each of an axis's moment factors, which are in rising order.

    None for an axis about which nothing buckles: the section capacities say it all.
    """
    language, steady = runs.language, []
    for axis, factors in by_axis.items():
        found = [moment_series(runs.group, axis, factor) for factor in factors]
        if runs.is_refused("moment", f"moment {language.about(axis)}", found[0], *_BY_SIDE):
            continue
        # Judged in uniform bending, so that every moment factor has the same tables.
        uniform = moment_series(runs.group, axis, min(factors[0], 1.0))
        sides = (uniform.values(name) for name in _BY_SIDE)
        if any((differ(values, values[:, :1]) & (uniform.places >= 0)).any() for values in sides):
            for band, ending in runs.bands(uniform):
                yield _table(runs, found, band, axis, factors, ending)
        else:
            steady.append(axis)
    if steady and by_axis[steady[0]][-1] >= 1:
        runs.omit(
            "moment",
            f"The moment capacity {language.about(*steady)} is that of the section at every built "
            f"length, for {language.moment_factor(1)} or more, so it has no table against length.",
        )


def _table(
    runs: Runs, found: list[Series], band: Indices, axis: str, factors: Sequence[float], ending: str
) -> Table:
    language, unit = runs.language, runs.language.moment
    label = f"{language.symbol('member_moment', axis)} ({unit.name})"
    draft, series = _draft(runs, found, band, axis, factors, label)
    has_sides = any(column.key == "compressed" for column in draft.columns)
    draft.notes += _notes(runs, found, band, axis, factors)
    if factors[-1] > 1 and (limit := language.notation.moment_factor_limit):
        draft.notes.append(limit)
    if has_sides:
        draft.notes += [_LARGER_FLANGE] * (factors[0] <= 1) + [_UNEQUAL] * (factors[-1] > 1)
    length = language.length_words(of_beam=True)[0]
    title = f"Moment {language.about(axis)} against {length}{ending}"
    facts = (language.moment_factor(*factors), f"Moments in {unit.name}")
    table = runs.finish(draft, series, "moment", title, *facts)
    table.cases = (runs.case("axis", axis),)
    title = f"Moment capacity {language.about(axis)}{', lesser direction' * has_sides}"
    if len(factors) == 1:
        table.cases = (table.cases[0] | {"moment_factor": f"{factors[0]:g}"},)
    else:
        title += f", {language.moment_factor(factors[0])}"
    least = found[0].values("moment_knm") / unit.size
    table.chart = runs.chart(title + ending, label, found[0], band, least, of_beam=True)
    return table


def _draft(
    runs: Runs, found: list[Series], band: Indices, axis: str, factors: Sequence[float], label: str
) -> tuple[Draft, Series]:
    """A row for each member, for each side in compression if that matters, and for each factor."""
    members, language = runs.group.members, runs.language
    columns = runs.printed_columns(found[0], band)
    both = is_directional(members, axis)
    for each in found:
        printed = each.to_print(band, columns)
        both[band] |= differ(*map(printed.values, _BY_SIDE)).any(axis=1)
    exists = np.ones((len(band), 2, len(factors)), dtype=bool)
    exists[~both[band], 1] = False
    in_band, side, factor = np.nonzero(exists)
    member = band[in_band]
    series = stacked(found).to_print(factor * len(members) + member, columns)
    draft = Draft.of(members.take(member))
    if both[band].any():
        names = np.array([side_names(members, axis, name) for name in SIDES[axis]])
        cells = np.where(both[member], names[side, member], "either")
        draft.words("compressed", "Compressed", cells.tolist())
    if len(factors) > 1:
        symbol = language.symbol("moment_factor")
        draft.add("moment_factor", symbol, exact(np.array(factors)[factor], 4))
        cases = [({"moment_factor": f"{each:g}"},) for each in factors]
        draft.rows = [replace(r, cases=cases[f]) for r, f in zip(draft.rows, factor, strict=True)]
    draft.fixed = len(draft.columns)
    marks = np.array([slender(members, f"{axis}_{name}") for name in SIDES[axis]])[side, member]
    values = np.where(side[:, None], series.values(_BY_SIDE[1]), series.values(_BY_SIDE[0]))
    heading = language.run_heading(label, of_beam=True)
    add_run(draft, series, values, "moment", language.moment, heading, marks[:, None])
    return draft, series


def _notes(
    runs: Runs, found: list[Series], band: Indices, axis: str, factors: Sequence[float]
) -> list[str]:
    if 1 not in factors:
        return [NEXT_LONGER, _HELD, _ONE_GRADIENT]
    notes = [NEXT_LONGER, _HELD, _UNIFORM.format(runs.language.moment_factor(1))]
    if axis == "x":
        notes += _less_under_a_load(runs, found[factors.index(1)], band)
    return notes + [_GRADIENT] * (len(factors) > 1)


def _less_under_a_load(runs: Runs, moments: Series, band: Indices) -> list[str]:
    """From the safe loads: the most that a span falls short of the table at the same length."""
    loads = runs.group.series("safe_load")
    spans, at_span, at_length = np.intersect1d(loads.along, moments.along, return_indices=True)
    loads, moments = loads.cut(band, at_span), moments.cut(band, at_length)
    share = loads.values("unrestrained_kn") * spans / 8e3 / moments.values(_BY_SIDE[0])
    share = share[(loads.texts("unrestrained_governs") == "moment") & ~np.isnan(share)]
    if (percent := math.ceil(100 * (1 - share.min(initial=1.0)) - 1e-6)) <= 0:
        return []
    place = "on the top flange" if runs.load_height == "top" else "at the shear centre"
    return [
        f"On a simple span of the same length, a uniform load {place} gives up to {percent} % less "
        "than that."
    ]
