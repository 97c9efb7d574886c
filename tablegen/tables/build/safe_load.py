"""The total uniform load that a simple span carries, with the section upright as drawn.

Each load passes the strength checks that `tablegen.check` makes of the same span.
"""

from contextlib import suppress
from functools import cache, partial
from typing import Any

import numpy as np

from tablegen.codes.cautions import worst_ratio
from tablegen.codes.curves import moment_curve, single
from tablegen.codes.member import Member, rules_of
from tablegen.codes.registry import find_code
from tablegen.codes.rules import AnyCode, Rules
from tablegen.design.beams.cases import self_weight
from tablegen.errors import NotCoveredError
from tablegen.mechanics.beam_section import INCLINED, height_mm, is_inclined
from tablegen.mechanics.lateral import Segment, is_monosymmetric
from tablegen.mechanics.working import Array, Values
from tablegen.stages import Staged
from tablegen.tables.build.cells import cells_of
from tablegen.tables.build.curve_rows import Key
from tablegen.tables.recipe.settings import Conditions
from tablegen.tables.store.block import Cell, Rows
from tablegen.units import KN

_STATIONS = (0.25, 0.5, 0.75, 0.9999)  # from midspan to a support
_HALVINGS = 12
_WEIGHT_FACTOR = 1.4  # the greatest of any shipped set of load factors


def add_safe_loads(
    rows: Rows, key: Key, member: Member, spans: Array, conditions: Conditions
) -> Staged[None]:
    yield
    code, rules = find_code(member.code), rules_of(member)
    if is_inclined(rules.frame):
        add_refused_safe_loads(rows, key, code, spans, conditions, INCLINED)
        return
    beam = _Beam(rules)
    stiffness = 384 / 5 * code.elastic_modulus_mpa * beam.sagging.i_mm4
    segment = beam.segment(spans, conditions.load_height, _moment_factor(code.id))
    yield
    cells = _assumptions(code, spans, beam.effective_lengths(segment), conditions)
    cells["deflection_kn"] = stiffness / (conditions.deflection_ratio * spans**2) / KN
    try:
        moment = single(rules.section_moment(beam.sagging))
        shear = beam.end_shear(moment)
    except NotCoveredError as error:
        cells["status"] = str(error)
    else:
        buckling = cells_of(rows, spans, partial(moment_curve, rules, beam.sagging, segment))
        cells |= _strength(rows, "restrained", 8 * moment / spans, 2 * shear)
        cells |= _strength(rows, "unrestrained", 8 * buckling.values / spans, 2 * shear)
        cells["status"] = buckling.status
    rows.add("safe_load", len(spans), {**key, **cells})


def add_refused_safe_loads(
    rows: Rows, key: Key, code: AnyCode, spans: Array, conditions: Conditions, reason: str
) -> None:
    cells = _assumptions(code, spans, spans, conditions)
    rows.add("safe_load", len(spans), {**key, **cells, "status": reason})


class _Beam:
    def __init__(self, rules: Rules[Any]) -> None:
        self._rules, self.sagging = rules, rules.frame.bending("top")

    def segment(self, spans: Array, load_height: str, factor: float) -> Segment:
        """Restrained at its ends alone."""
        p, elastic = self._rules.properties, self._rules.elastic(self.sagging)

        def loaded_at(height: Values) -> Segment:
            return Segment(spans, factor, elastic.under_spread_load(spans, height), "distributed")

        height = height_mm(self._rules.frame, load_height)
        centroid = p.centroid_y_mm - p.shear_centre_y_mm
        if centroid <= height or not is_monosymmetric(self.sagging):
            return loaded_at(height)
        # The beam's own weight is part of the load, and acts higher. This is the most it can be.
        with suppress(NotCoveredError):
            least = (
                8 * self._rules.member_moment(self.sagging, loaded_at(centroid)).value / spans**2
            )
            share = np.minimum(_WEIGHT_FACTOR * self_weight(p.mass_kg_m) / least, 1.0)
            return loaded_at(height + share * (centroid - height))
        return loaded_at(centroid)

    def effective_lengths(self, segment: Segment) -> Values:
        """Those at which the moment factor gives the same Mcr."""
        elastic = self._rules.elastic(self.sagging)
        return elastic.length_and_factor(segment, segment.factor, segment.factor)[0]

    def end_shear(self, moment: float) -> float:
        """The most that the supports may take, with up to `moment` at midspan."""

        def passes(shear: float) -> bool:
            return all(
                worst_ratio(self._rules, sagging=moment * (1 - at**2), shear=shear * at) <= 1
                for at in _STATIONS
            )

        low, high = 0.0, single(self._rules.shear("y", None))
        # The two peaks lie apart, and no code's rule for both bites on a stocky section.
        if self._rules.classify(self.sagging).rank <= 2 or passes(high):
            return high
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if passes(middle) else (low, middle)
        return low


@cache
def _moment_factor(code: str) -> float:
    return find_code(code).moment_factor_from(1.0, (0.0, 0.75, 1.0, 0.75, 0.0))


def _assumptions(
    code: AnyCode, spans: Array, effective_lengths: Values, conditions: Conditions
) -> dict[str, Cell]:
    return {
        "span_mm": spans,
        "effective_length_mm": effective_lengths,
        "moment_factor": _moment_factor(code.id),
        "deflection_ratio": conditions.deflection_ratio,
    }


def _strength(rows: Rows, case: str, by_moment: Array, by_shear: float) -> dict[str, Cell]:
    governs = np.where(by_shear < by_moment, rows.word("shear"), rows.word("moment"))
    return {
        f"{case}_kn": np.minimum(by_moment, by_shear) / KN,
        f"{case}_governs": np.where(np.isnan(by_moment), np.nan, governs),
    }
