"""A member's row of section_capacity.parquet, with a reason for each of its nulls."""

import json
import math
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from typing import Any

from tablegen.codes.curves import single
from tablegen.codes.results import Classification, Patch
from tablegen.codes.rules import Rules
from tablegen.errors import NotCoveredError
from tablegen.mechanics.bending import SIDES, Axis, Bending
from tablegen.stages import Staged
from tablegen.tables.store.schema import ELASTIC_RANGE, KEY, OK, SECTION_CAPACITY, class_columns
from tablegen.units import KN, KNM

CANNOT_BUCKLE = "it does not buckle laterally"
_NO_LIMIT = "no plate is limited in this case"
_ONE_BEARING_RULE = "the code has one rule for bearing"

_GIVEN = (*KEY, "family", "basis", "status", "reasons")


class CapacityRow:
    def __init__(self, stiff_length_mm: float) -> None:
        self._values: dict[str, str | float] = {"stiff_length_mm": stiff_length_mm, "notes": ""}
        self._reasons: dict[str, str] = {}
        self._refusals: dict[str, None] = {}  # in order
        self._stiff_length = stiff_length_mm

    def cells(self) -> dict[str, str | float]:
        status = "; ".join(self._refusals) or OK
        return {**self._values, "status": status, "reasons": json.dumps(self._reasons)}

    def buckles(self, axis: Axis) -> bool:
        """Whether a moment factor can matter."""
        return any(
            self._reasons.get(f"limiting_length_{axis}_{side}_mm") != CANNOT_BUCKLE
            for side in SIDES[axis]
        )

    def refuse_all(self, reason: str) -> None:
        self._refuse(reason, *(c for c in SECTION_CAPACITY if c not in (*_GIVEN, *self._values)))

    def fill(self, rules: Rules[Any]) -> Staged[None]:
        area = rules.properties.area_mm2
        self._values["notes"] = "\n".join(rules.notes)
        yield
        self._number("fy_mpa", lambda: rules.steel.fy_mpa)
        self._number("fu_mpa", lambda: rules.steel.fu_mpa)
        self._class("compression", lambda: rules.classify(None))
        self._number("effective_area_mm2", rules.effective_area)
        self._number("form_factor", lambda: self._known("effective_area_mm2") / area)
        self._number("compression_kn", lambda: single(rules.section_compression()) / KN)
        self._number("tension_kn", lambda: single(rules.tension(area, 1.0)) / KN)
        for axis in SIDES:
            yield from self._axis(rules, axis)
        yield
        for position in ("end", "interior"):
            self._bearing(rules, position)
        with suppress(NotCoveredError):  # the moment's own columns give the reason
            self._elastic_range(rules)

    def _elastic_range(self, rules: Rules[Any]) -> None:
        senses = rules.frame.senses("x")
        if len(senses) == 1 and (line := rules.buckling_range(senses[0])):
            values = (line.lr_mm, line.mr_nmm / KNM, line.bf_n / KN)
            self._values |= dict(zip(ELASTIC_RANGE, map(float, values), strict=True))

    def _axis(self, rules: Rules[Any], axis: Axis) -> Staged[None]:
        yield
        spacing = rules.shape.stiffener_spacing_mm
        self._number(f"shear_{axis}_kn", lambda: single(rules.shear(axis, spacing)) / KN)
        yield
        senses = rules.frame.senses(axis)
        first, second = (f"{axis}_{side}" for side in SIDES[axis])
        self._bending(rules, senses[0], first)
        if len(senses) == 1:
            for case in (second, axis):
                self._copy(_columns(first), _columns(case))
            return
        self._bending(rules, senses[1], second)
        worse = max(first, second, key=self._severity)
        self._copy(tuple(class_columns(worse)), tuple(class_columns(axis)))
        for target, *sides in zip(*map(_capacities, (axis, first, second)), strict=True):
            self._copy((min(sides, key=self._size),), (target,))

    def _bending(self, rules: Rules[Any], sense: Bending, case: str) -> None:
        modulus, moment, length = _capacities(case)
        self._class(case, partial(rules.classify, sense))
        self._number(modulus, partial(rules.effective_modulus, sense))
        self._number(moment, lambda: single(rules.section_moment(sense)) / KNM)
        self._number(length, partial(rules.limiting_length, sense), CANNOT_BUCKLE)

    def _bearing(self, rules: Rules[Any], position: str) -> None:
        yielding, buckling = (f"bearing_{how}_{position}_kn" for how in ("yield", "buckling"))
        try:
            bearing = rules.bearing(Patch.at(position, self._stiff_length))
        except NotCoveredError as error:
            self._refuse(str(error), yielding, buckling)
            return
        second = bearing.buckling
        self._number(yielding, lambda: single(bearing.yielding) / KN)
        self._number(buckling, lambda: single(second) / KN if second else None, _ONE_BEARING_RULE)

    def _class(self, case: str, classify: Callable[[], Classification]) -> None:
        label, rank, plate, slenderness, limit = columns = tuple(class_columns(case))
        try:
            found = classify()
        except NotCoveredError as error:
            self._refuse(str(error), *columns)
            return
        self._values |= {label: found.label, rank: found.rank, plate: found.plate}
        self._number(slenderness, lambda: found.slenderness)
        self._number(limit, lambda: None if math.isinf(found.limit) else found.limit, _NO_LIMIT)

    def _number(self, column: str, compute: Callable[[], float | None], absent: str = "") -> None:
        try:
            value = compute()
        except NotCoveredError as error:
            self._refuse(str(error), column)
            return
        if value is None:
            self._reasons[column] = absent
        elif 0 <= value < math.inf:
            self._values[column] = float(value)
        else:
            raise ArithmeticError(f"{column} came out as {value}")

    def _known(self, column: str) -> float:
        if column in self._reasons:
            raise NotCoveredError(self._reasons[column])
        return float(self._values[column])

    def _refuse(self, reason: str, *columns: str) -> None:
        self._refusals[reason] = None
        self._reasons |= dict.fromkeys(columns, reason)

    def _copy(self, sources: tuple[str, ...], targets: tuple[str, ...]) -> None:
        for source, target in zip(sources, targets, strict=True):
            if source in self._values:
                self._values[target] = self._values[source]
            else:
                self._reasons[target] = self._reasons[source]

    def _size(self, column: str) -> float:
        """A refusal is less than any value, and a length that has no limit is greater."""
        if column in self._values:
            return float(self._values[column])
        return math.inf if self._reasons[column] == CANNOT_BUCKLE else -math.inf

    def _severity(self, case: str) -> tuple[float, float]:
        _, rank, _, slenderness, limit = class_columns(case)
        if rank not in self._values:
            return math.inf, 0.0
        ratio = self._known(slenderness) / self._known(limit) if self._values.get(limit) else 0.0
        return self._known(rank), ratio


@cache
def _capacities(case: str) -> tuple[str, str, str]:
    return f"effective_modulus_{case}_mm3", f"moment_{case}_knm", f"limiting_length_{case}_mm"


@cache
def _columns(case: str) -> tuple[str, ...]:
    return (*class_columns(case), *_capacities(case))
