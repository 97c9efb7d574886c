"""Elastic shear stress, VQ/It, on cuts square to the force: for plain shapes and solid bars."""

from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import NDArray

from tablegen.mechanics.bending import OTHER_AXIS, Axis
from tablegen.mechanics.frame import FRAMES_KEPT, Frame
from tablegen.mechanics.working import Array

Points = NDArray[np.complex128]


@lru_cache(maxsize=FRAMES_KEPT)
def elastic_shear_area(frame: Frame, direction: Axis) -> float:
    """The shear force over the greatest stress that it causes: the least It/Q of any cut."""
    bending = frame.senses(OTHER_AXIS[direction])[0]
    top, bottom = bending.compressed_fibre_mm, -bending.tension_fibre_mm
    nudge = 1e-6 * bending.depth_mm
    # The peak is at the centroid or just inside the edge of a plate.
    edges = [frame.locate(end)[direction] for p in frame.shape.plates for end in (p.start, p.end)]
    marks = np.array([0.0, *edges])
    levels = np.concatenate([np.linspace(bottom, top, 41)[1:-1], marks - nudge, marks + nudge])
    width, q = _cuts(frame, direction, levels[(levels > bottom + nudge) & (levels < top - nudge)])
    # Round-off leaves a trace of Q on a cut that only grazes a corner.
    stressed = q > 1e-6 * q.max()
    return float(np.min(bending.i_mm4 * np.maximum(width[stressed], 0) / q[stressed]))


def _cuts(frame: Frame, direction: Axis, levels: Array) -> tuple[Array, Array]:
    """The width of each cut at the levels, and Q of the steel that it cuts off.

    Each wall of an open section is a cut of its own, since a wide flange takes more than its
    thickness's share. The walls of a closed or tied section share their level's shear flow.
    """
    start, end = _sides(frame, direction)
    level = levels[:, None]
    crossing = (end.imag > level).astype(float) - (start.imag > level)
    rise = np.where(crossing != 0, (end - start).imag, np.inf)
    meeting = start + (end - start) * (level - start.imag) / rise
    whole, to_level = _first_moment(start, end), _first_moment(start, meeting)
    outline = frame.shape.outline
    if not isinstance(outline, shapely.Polygon) or outline.interiors:
        q = np.where(end.imag > level, whole, 0) - crossing * to_level
        return (crossing * meeting.real).sum(axis=1), q.sum(axis=1)
    row, side = np.nonzero(crossing)
    across = meeting.real[row, side]
    round_outline = (np.cumsum(whole) - whole)[side] + to_level[row, side]
    # From left to right along a level, the crossings enter and leave the steel by turns.
    enters, leaves = np.lexsort((across, row)).reshape(-1, 2).T
    return across[leaves] - across[enters], np.abs(round_outline[leaves] - round_outline[enters])


def _sides(frame: Frame, direction: Axis) -> tuple[Points, Points]:
    """The outline's sides in order, steel on their left, as across + i·along from the centroid."""
    p = frame.properties
    rings = shapely.get_rings(shapely.get_parts(shapely.orient_polygons(frame.shape.outline)))
    corners, ring = shapely.get_coordinates(rings, return_index=True)
    angle = np.radians(p.principal_angle_deg - (90 if direction == "x" else 0))
    x, y = (corners - (p.centroid_x_mm, p.centroid_y_mm)).T
    points = (x + 1j * y) * np.exp(-1j * angle)
    side = np.flatnonzero(np.diff(ring) == 0)
    return points[side], points[side + 1]


def _first_moment(a: Points, b: Points) -> Array:
    """∫xy dy from a to b. By Green's theorem it sums to Q round a region, and a cut adds none."""
    weighted = a.real * (2 * a.imag + b.imag) + b.real * (a.imag + 2 * b.imag)
    return np.asarray((b.imag - a.imag) * weighted / 6)
