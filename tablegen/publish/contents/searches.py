"""The capacities that the site searches and plots, at every built length and never overstated."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from tablegen.publish.book.model import Action, Capacities
from tablegen.publish.book.source import Floats, Group, Series
from tablegen.publish.contents.figures import lengths_in, rounded_down
from tablegen.publish.contents.language import Language, Unit
from tablegen.tables.store.schema import SIDES
from tablegen.unit_systems import Units

MODES = (*SIDES, "torsional")
_COMBINED = "any other action at the same time, and connections"


def moment_series(group: Group, axis: str, factor: float) -> Series:
    """A member that cannot buckle is built for no factor above 1, and takes its values at 1."""
    asked, base = (group.series("moment", axis=axis, moment_factor=f) for f in (factor, 1.0))
    if factor == 1:
        return base
    rows = np.concatenate([asked.records.rows, base.records.rows])
    fallback = np.where((base.places >= 0) & (factor > 1), base.places + len(asked.records), -1)
    places = np.where(asked.places >= 0, asked.places, fallback)
    return Series(asked.along, asked.records.with_rows(rows), places)


def least_compression(group: Group) -> Floats:
    """Over the modes that each member has. It is null wherever one of them is."""
    found = [group.series("compression", mode=mode) for mode in MODES]
    least = np.min([np.where(s.places < 0, np.inf, s.values("compression_kn")) for s in found], 0)
    return np.where(np.isinf(least), np.nan, least)


def actions(language: Language, load_height: str) -> list[Action]:
    force, moment = language.force.name, language.moment.name
    length, askew = "Effective length", replace(language, inclined=True)
    bending = (
        "shear, web bearing, torsion, the height of the load, a load between "
        f"restraints on unequal flanges, the beam's own weight, {_COMBINED}"
    )
    span = "web bearing and torsion. Add the beam's own weight to the load"
    place = "on the top flange" if load_height == "top" else "at the shear centre, or below it"
    eccentric = f"eccentricity, the member's own weight, {_COMBINED}"

    def about(kind: str, words: str, unit: str, unchecked: str) -> Iterator[Action]:
        for axis in SIDES:
            axes = tuple(f"{name}-{name}" for name in (language.axis(axis), askew.axis(axis)))
            label = f"{words} about {axes[0]}"
            along = language.length_words(of_beam=kind == "moment")[0].capitalize()
            yield Action(f"{kind}-{axis}", label, unit, along, unchecked, axes)

    return [
        *about("moment", "Moment", moment, bending),
        Action("compression", "Compression, least of all modes", force, length, eccentric),
        *about("compression", "Compression, buckling", force, ""),
        Action("compression-torsional", "Compression, torsional buckling", force, length, ""),
        Action("restrained", "Total uniform load, fully restrained", force, "Span", span),
        Action(
            "unrestrained",
            "Total uniform load, restrained at the ends",
            force,
            "Span",
            f"{span}. The load acts {place}",
        ),
    ]


def capacities(group: Group, language: Language) -> Iterator[Capacities]:
    def forces(action: str, series: Series, values: Floats) -> Capacities:
        return _listed(action, None, series, values, language.force, language.units)

    for axis in SIDES:
        for factor in group.matching("moment", ("axis", axis)).distinct("moment_factor"):
            series = moment_series(group, axis, factor)
            values = series.values("moment_knm")
            yield _listed(f"moment-{axis}", factor, series, values, language.moment, language.units)
    yield forces("compression", group.series("compression", mode="x"), least_compression(group))
    for mode in MODES:
        series = group.series("compression", mode=mode)
        yield forces(f"compression-{mode}", series, series.values("compression_kn"))
    series = group.series("safe_load")
    for case in ("restrained", "unrestrained"):
        yield forces(case, series, series.values(f"{case}_kn"))
    # A total uniform load W deflects the span by one part in this over W.
    stiffness = series.values("deflection_kn") * series.values("deflection_ratio")
    yield forces("stiffness", series, stiffness)


def _listed(
    action: str, factor: float | None, series: Series, values: Floats, unit: Unit, units: Units
) -> Capacities:
    lengths = lengths_in(series.along, units)
    return Capacities(action, factor, lengths, series.places >= 0, rounded_down(values / unit.size))
