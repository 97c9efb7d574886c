"""Compression against effective length: a section's modes together, with the least marked."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from tablegen.publish.book.model import LEAST, Table
from tablegen.publish.book.source import Indices, Series, stacked
from tablegen.publish.contents.directions import differ
from tablegen.publish.contents.draft import Draft
from tablegen.publish.contents.lengths import NEXT_LONGER, add_run
from tablegen.publish.contents.members import slender
from tablegen.publish.contents.runs import Runs
from tablegen.publish.contents.searches import MODES, least_compression

_LEAST = (
    "Each mode has its own effective length. Where these are equal, the value in bold governs, "
    "and there is no capacity if any mode has no value."
)
_TORSIONAL = (
    "Torsional is torsional or flexural-torsional buckling, with one length for twisting and for "
    "bending about both axes."
)
_NO_TORSIONAL = (
    "A section with no torsional row can still twist if it is braced against bending more closely "
    "than against twist: use tablegen capacity for that."
)


def compression_tables(runs: Runs) -> Iterator[Table]:
    force = runs.language.force
    found = [runs.group.series("compression", mode=mode) for mode in MODES]
    if runs.is_refused("compression", "compression", found[0], "compression_kn"):
        return
    least = least_compression(runs.group) / force.size
    label = f"{runs.language.symbol('member_compression')} ({force.name})"
    for band, ending in runs.bands(found[0]):
        table = _table(runs, found, band, label, ending)
        title = f"Compression capacity, least of all modes{ending}"
        table.chart = runs.chart(title, label, found[0], band, least, of_beam=False)
        yield table


def _table(runs: Runs, found: list[Series], band: Indices, label: str, ending: str) -> Table:
    language, group = runs.language, runs.group
    member, served = _rows(found, band)
    first = np.array([MODES.index(modes[0]) for modes in served])
    columns = runs.printed_columns(found[0], band)
    series = stacked(found).to_print(first * len(group.members) + member, columns)
    members = group.members.take(member)
    draft = Draft.of(members)
    cases = {modes: tuple(runs.case("mode", mode) for mode in modes) for modes in set(served)}
    draft.rows = [replace(r, cases=cases[m]) for r, m in zip(draft.rows, served, strict=True)]
    values, marks = series.values("compression_kn"), slender(members, "compression")[:, None]
    if len(member) > len(band):
        names = {modes: _name(runs, modes) for modes in cases}
        draft.words("mode", "Buckling", [names[modes] for modes in served])
        draft.fixed += 1
        starts = np.flatnonzero(np.diff(member, prepend=-1))
        least = np.minimum.reduceat(values, starts)[np.searchsorted(member[starts], member)]
        has_a_choice = np.bincount(member)[member, None] > 1
        marks = marks | LEAST * (has_a_choice & (values > 0) & ~differ(values, least))
        draft.notes.append(_LEAST)
        title = f"Compression against effective length, in each mode{ending}"
    else:
        title = f"Compression against effective length, {language.about('x', 'y')}{ending}"
    heading = language.run_heading(label, of_beam=False)
    add_run(draft, series, values, "compression", language.force, heading, marks)
    draft.notes.append(NEXT_LONGER)
    twists = (found[2].places[band] >= 0).any(axis=1)
    is_open = ~np.isin(group.members["kind"][band], ("box", "tube", "bar"))
    draft.notes += [_TORSIONAL] * bool(twists.any())
    draft.notes += [_NO_TORSIONAL] * bool((is_open & ~twists).any())
    return runs.finish(draft, series, "compression", title, f"Loads in {language.force.name}")


def _rows(found: list[Series], band: Indices) -> tuple[Indices, list[tuple[str, ...]]]:
    """The member of each row, and its modes. One row serves both axes where they are alike."""
    x, y, torsional = found
    unlike = np.asarray(differ(x.values("compression_kn"), y.values("compression_kn")).any(axis=1))
    twists = np.asarray((torsional.places >= 0).any(axis=1))
    rows: list[tuple[int, tuple[str, ...]]] = []
    for member in band.tolist():
        rows += [(member, ("x",)), (member, ("y",))] if unlike[member] else [(member, ("x", "y"))]
        if twists[member]:
            rows.append((member, ("torsional",)))
    return np.array([member for member, _ in rows]), [modes for _, modes in rows]


def _name(runs: Runs, modes: tuple[str, ...]) -> str:
    if modes == ("torsional",):
        return "torsional"
    return runs.language.about(*modes).removeprefix("about ")
