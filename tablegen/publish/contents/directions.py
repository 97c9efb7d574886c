"""Which way a section is bent, for sections to which that matters."""

import numpy as np
from numpy.typing import NDArray

from tablegen.publish.book.source import Floats, Records
from tablegen.tables.store.schema import SIDES

# The parts of a shape on the side of its shear centre, and on the other.
_PARTS = {
    "tee": ("flange", "stem"),
    "channel": ("web", "toes"),
    "i": ("larger flange", "smaller flange"),
}
_ANGLE_PARTS = {True: ("short leg", "long leg"), False: ("heel", "toes")}


def differ(first: Floats, second: Floats) -> NDArray[np.bool_]:
    """By over a millionth. Two nulls are alike."""
    is_close = np.abs(first - second) <= 1e-6 * np.abs(second)
    return np.asarray(~(is_close | (np.isnan(first) & np.isnan(second))))


def is_directional(members: Records, axis: str) -> NDArray[np.bool_]:
    """Whether each member's class or section capacity depends on the side in compression."""
    found = np.zeros(len(members), dtype=bool)
    for column in (
        "class_rank_{}",
        "plate_slenderness_{}",
        "moment_{}_knm",
        "limiting_length_{}_mm",
    ):
        found |= differ(*(members[column.format(f"{axis}_{side}")] for side in SIDES[axis]))
    return found


def side_names(members: Records, axis: str, side: str) -> list[str]:
    """The side for each member, with the part of it that lies there: "top (flange)"."""
    offsets = members["shear_offset_v_mm" if axis == "x" else "shear_offset_u_mm"]
    towards = offsets if side == SIDES[axis][0] else -offsets
    major = (members["iuu_mm4"] > members["ivv_mm4"]) == (axis == "x")
    names = []
    for kind, offset, depth, is_major in zip(
        members["kind"], towards, members["depth_mm"], major.tolist(), strict=True
    ):
        parts = _ANGLE_PARTS[is_major] if kind == "angle" else _PARTS.get(kind)
        known = parts and abs(offset) > 0.01 * depth and (kind != "i" or is_major)
        names.append(f"{side} ({parts[int(offset < 0)]})" if parts and known else side)
    return names


def cases(members: Records, axis: str) -> list[tuple[str, str]]:
    """Each bending case that a wide table needs about `axis`, with its words for a heading."""
    if not is_directional(members, axis).any():
        return [(axis, "")]
    found = []
    for side in SIDES[axis]:
        names = set(side_names(members, axis, side))
        found.append((f"{axis}_{side}", f", {names.pop() if len(names) == 1 else side} compressed"))
    return found
