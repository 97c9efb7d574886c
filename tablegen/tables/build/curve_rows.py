"""The rows of the tables that give a capacity against length, load or slenderness."""

from collections.abc import Mapping
from functools import cache, partial
from typing import Any

import numpy as np

from tablegen.codes.curves import compression_curve, moment_curve, single
from tablegen.codes.results import Capacity, Mode
from tablegen.codes.rules import AnyCode, Rules
from tablegen.errors import NotCoveredError
from tablegen.geometry.shape import Kind
from tablegen.mechanics.bending import SIDES, Axis
from tablegen.mechanics.frame import Frame
from tablegen.mechanics.lateral import Segment
from tablegen.mechanics.working import Array
from tablegen.stages import Staged
from tablegen.tables.build.cells import Cells, cells_of, lesser, refused
from tablegen.tables.store.block import Cell, Rows
from tablegen.tables.store.grids import AXIAL_RATIOS, SLENDERNESS
from tablegen.units import KN, KNM

Key = Mapping[str, Cell]  # the cells that every row of a member shares


def add_curves(
    rows: Rows,
    key: Key,
    rules: Rules[Any],
    lengths: Array,
    factors: Mapping[Axis, tuple[float, ...]],
) -> Staged[None]:
    """A member's moments, for each axis's `factors`, and its compression and reduced moments."""
    frame = rules.frame
    solved_as: dict[Axis, Axis] = {"x": "x", "y": "x" if _is_alike_about_both(frame) else "y"}

    @cache
    def moments(axis: Axis, factor: float) -> list[Cells]:
        segment = Segment(lengths, factor)
        curves = (partial(moment_curve, rules, sense, segment) for sense in frame.senses(axis))
        return [cells_of(rows, lengths, curve) for curve in curves]

    @cache
    def compression(mode: Mode) -> Cells:
        return cells_of(rows, lengths, partial(compression_curve, rules, mode, lengths))

    for axis in SIDES:
        yield
        for factor in factors[axis]:
            _add_moment(rows, key, axis, lengths, factor, moments(solved_as[axis], factor))
    yield
    for mode in rules.modes:
        cells = compression(mode if mode == "torsional" else solved_as[mode])
        _add_compression(rows, key, frame, mode, lengths, cells)
    yield
    _add_reduced_moments(rows, key, rules, solved_as)


def _is_alike_about_both(frame: Frame) -> bool:
    """True of a catalogue's round and square tubes, which are a third of all sections."""
    shape, sizes = frame.shape, frame.shape.dimensions
    is_tube = shape.kind in (Kind.TUBE, Kind.BOX) and "t" in sizes and frame.is_listed
    return is_tube and sizes.get("b", sizes["d"]) == sizes["d"]


def _add_reduced_moments(
    rows: Rows, key: Key, rules: Rules[Any], solved_as: Mapping[Axis, Axis]
) -> None:
    try:
        loads = AXIAL_RATIOS * single(rules.section_compression())
    except NotCoveredError as error:
        _add_no_reduced_moments(rows, key, str(error))
        return

    def about(axis: Axis) -> Cells:
        senses = rules.frame.senses(axis)
        curves = (partial(rules.reduced_moment, sense, loads) for sense in senses)
        return lesser([cells_of(rows, loads, curve) for curve in curves])

    found = {axis: about(axis) for axis in dict.fromkeys(solved_as.values())}
    for axis in SIDES:
        _add_reduced_moment(rows, key, axis, loads / KN, found[solved_as[axis]])


def add_refused_curves(rows: Rows, key: Key, frame: Frame, lengths: Array, reason: str) -> None:
    """For a member with no capacities at all, so that a look-up can still say why."""
    cells = refused(rows, len(lengths), reason)
    for axis in SIDES:
        _add_moment(rows, key, axis, lengths, 1.0, [cells])
        _add_compression(rows, key, frame, axis, lengths, cells)
    _add_no_reduced_moments(rows, key, reason)


def add_column_curves(rows: Rows, code: AnyCode, options: object, grade: str, fy: float) -> None:
    # The formulas divide by slenderness, and level off long before this.
    curves: Mapping[str, Capacity] = code.column_curves(fy, np.maximum(SLENDERNESS, 1e-6), options)
    for name in curves:
        cells = cells_of(rows, SLENDERNESS, partial(curves.__getitem__, name))
        key: Key = {"code": code.id, "grade": grade, "fy_mpa": fy, "basis": code.basis}
        own = {"curve": name, "slenderness": SLENDERNESS, "stress_mpa": cells.values}
        _add(rows, "column_curves", key, cells, own)


def _add_moment(
    rows: Rows, key: Key, axis: Axis, lengths: Array, factor: float, directions: list[Cells]
) -> None:
    cells = lesser(directions)
    sides = [each.values / KNM for each in directions]
    own = {
        "axis": axis,
        "length_mm": lengths,
        "moment_factor": factor,
        "moment_knm": sides[0] if len(sides) == 1 else cells.values / KNM,
        "moment_top_or_right_knm": sides[0],
        "moment_bottom_or_left_knm": sides[-1],
    }
    _add(rows, "moment", key, cells, own)


def _add_compression(
    rows: Rows, key: Key, frame: Frame, mode: Mode, lengths: Array, cells: Cells
) -> None:
    radius = min(frame.radius_mm.values()) if mode == "torsional" else frame.radius_mm[mode]
    own = {
        "mode": mode,
        "length_mm": lengths,
        "slenderness": lengths / radius,
        "compression_kn": cells.values / KN,
    }
    _add(rows, "compression", key, cells, own)


def _add_no_reduced_moments(rows: Rows, key: Key, reason: str) -> None:
    for axis in SIDES:
        _add_reduced_moment(rows, key, axis, None, refused(rows, len(AXIAL_RATIOS), reason))


def _add_reduced_moment(rows: Rows, key: Key, axis: Axis, loads_kn: Cell, cells: Cells) -> None:
    own = {
        "axis": axis,
        "axial_ratio": AXIAL_RATIOS,
        "compression_kn": loads_kn,
        "moment_knm": cells.values / KNM,
    }
    _add(rows, "reduced_moment", key, cells, own)


def _add(rows: Rows, table: str, key: Key, cells: Cells, own: Mapping[str, Any]) -> None:
    rows.add(
        table, len(cells.values), {**key, **own, "clause": cells.clause, "status": cells.status}
    )
