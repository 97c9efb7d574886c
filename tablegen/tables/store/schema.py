"""The columns of every Parquet file. Within a schema version, columns are only ever added."""

from collections.abc import Mapping
from dataclasses import fields
from functools import cache

from tablegen.analysis.properties import Properties

SCHEMA_VERSION = 1

OK = "ok"  # a `status` that is not the reason for a null
KEY = ("code", "catalogue", "designation", "grade")
SIDES = {"x": ("top", "bottom"), "y": ("right", "left")}
# The lesser direction about each axis, then each compressed side: x, x_top, x_bottom, y, ...
BENDING_CASES = tuple(
    case for axis, sides in SIDES.items() for case in (axis, *(f"{axis}_{s}" for s in sides))
)
# The dimensions of parametric shapes that have a column of their own.
DIMENSIONS = {
    **{name: f"{name}_mm" for name in ("d", "b", "tf", "tw", "t", "r1", "r2", "ro", "ri")},
    **{name: f"{name}_mm" for name in ("b_bottom", "tf_bottom", "overhang")},
    "slope_pct": "slope_pct",
}
ELASTIC_RANGE = ("elastic_length_x_mm", "elastic_moment_x_knm", "bending_factor_x_kn")

Columns = Mapping[str, type]


def _all(kind: type, *names: str) -> dict[str, type]:
    return dict.fromkeys(names, kind)


@cache
def class_columns(case: str) -> Columns:
    """For "compression" or one of `BENDING_CASES`."""
    return {
        f"class_{case}": str,  # the code's own word or number
        f"class_rank_{case}": int,  # 1 plastic, 2 compact, 3 reaches first yield, 4 slender
        f"governing_plate_{case}": str,
        f"plate_slenderness_{case}": float,
        f"plate_limit_{case}": float,  # past which the plate is slender
    }


_KEY = _all(str, *KEY)
_PROVENANCE = _all(str, "basis", "clause", "status")

SECTIONS: Columns = {
    **_all(str, "catalogue", "designation", "family", "kind", "fabrication"),
    "position": int,  # catalogue order, which is also the order of the rows
    **_all(float, "depth_mm", "width_mm"),  # overall, as drawn
    **_all(float, *DIMENSIONS.values()),  # null where the shape has no such dimension
    **{field.name: int if field.type is int else float for field in fields(Properties)},
    "aliases": str,  # other names, one a line
    "notes": str,  # assumptions, one a line; empty if there are none
    "outline_wkt": str,  # simplified, for drawing only
}

SECTION_CAPACITY: Columns = {
    **_KEY,
    "family": str,
    **_all(float, "fy_mpa", "fu_mpa"),
    **{
        name: kind
        for case in ("compression", *BENDING_CASES)
        for name, kind in class_columns(case).items()
    },
    **_all(float, "effective_area_mm2", "form_factor"),
    **_all(float, *(f"effective_modulus_{case}_mm3" for case in BENDING_CASES)),
    **_all(float, *(f"moment_{case}_knm" for case in BENDING_CASES)),
    **_all(float, *(f"limiting_length_{case}_mm" for case in BENDING_CASES)),
    # Where a code's moment falls in a straight line to elastic buckling, about x and alike both
    # ways: the line's far end, and its slope. Otherwise they are null, with no reason given.
    **_all(float, *ELASTIC_RANGE),
    **_all(float, "compression_kn", "tension_kn"),
    **_all(float, "shear_y_kn", "shear_x_kn"),  # by the force's direction: y is along an I's web
    "stiff_length_mm": float,
    **_all(float, "bearing_yield_end_kn", "bearing_buckling_end_kn"),
    **_all(float, "bearing_yield_interior_kn", "bearing_buckling_interior_kn"),
    "basis": str,
    "notes": str,  # assumptions and cautions under the code, one a line; empty if nothing
    "status": str,  # "ok", or each distinct reason for a refused value
    "reasons": str,  # a JSON object: each null column's reason, refused or not applicable
}

MOMENT: Columns = {
    **_KEY,
    "axis": str,
    **_all(float, "length_mm", "moment_factor"),
    "moment_knm": float,  # the lesser direction
    **_all(float, "moment_top_or_right_knm", "moment_bottom_or_left_knm"),  # by compressed side
    **_PROVENANCE,
}

COMPRESSION: Columns = {
    **_KEY,
    "mode": str,
    "length_mm": float,
    "slenderness": float,  # length over r; the least r for the torsional mode
    "compression_kn": float,
    **_PROVENANCE,
}

COLUMN_CURVES: Columns = {
    **_all(str, "code", "grade"),
    "fy_mpa": float,
    "curve": str,
    **_all(float, "slenderness", "stress_mpa"),
    **_PROVENANCE,
}

# Total uniform loads, self-weight included, on a simple span of the section as drawn.
SAFE_LOAD: Columns = {
    **_KEY,
    "span_mm": float,
    "restrained_kn": float,
    "restrained_governs": str,  # "moment" or "shear"
    "unrestrained_kn": float,
    "unrestrained_governs": str,
    **_all(float, "effective_length_mm", "moment_factor"),  # behind `unrestrained_kn`
    "deflection_kn": float,  # the service load that deflects it by span / `deflection_ratio`
    "deflection_ratio": float,
    **_all(str, "basis", "status"),
}

REDUCED_MOMENT: Columns = {
    **_KEY,
    "axis": str,
    "axial_ratio": float,  # `compression_kn` over the section's compression capacity
    "compression_kn": float,
    "moment_knm": float,  # the lesser direction
    **_PROVENANCE,
}

TABLES: Mapping[str, Columns] = {
    "sections": SECTIONS,
    "section_capacity": SECTION_CAPACITY,
    "moment": MOMENT,
    "compression": COMPRESSION,
    "column_curves": COLUMN_CURVES,
    "safe_load": SAFE_LOAD,
    "reduced_moment": REDUCED_MOMENT,
}

# The columns that tell one row of a table from another.
ROW_KEYS: Mapping[str, tuple[str, ...]] = {
    "sections": ("catalogue", "designation"),
    "section_capacity": KEY,
    "moment": (*KEY, "axis", "moment_factor", "length_mm"),
    "compression": (*KEY, "mode", "length_mm"),
    "column_curves": ("code", "grade", "fy_mpa", "curve", "slenderness"),
    "safe_load": (*KEY, "span_mm"),
    "reduced_moment": (*KEY, "axis", "axial_ratio"),
}


def file_name(table: str) -> str:
    return f"{table}.parquet"
