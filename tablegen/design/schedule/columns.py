"""The columns of a schedule, and a row of them as the keywords of `check`."""

from typing import Any

from tablegen.codes.arguments import word
from tablegen.errors import InputError
from tablegen.files.sheet import Column, Row, Sheet

# The columns that are added to the user's. The first five were once all.
RESULTS = (
    *("utilisation", "result", "governing", "clause", "message"),
    *("section used", "check notes", "columns read"),
)

_SECTIONS = ("section name", "section size", "member size", "beam size", "column size")
_MAJOR = ("Mx", "M", "moment", "bending moment", "MEd", "Mux", "Mfx")
# By the keyword that each gives. No alias is another with a unit on its end: Nt would be N (t).
NUMBERS = {
    "compression_kn": ("compression", "kN", ()),
    "tension_kn": ("tension", "kN", ()),
    "moment_x_knm": ("moment_x", "kN·m", _MAJOR),
    "moment_y_knm": ("moment_y", "kN·m", ("My", "Muy", "Mfy")),
    "shear_kn": ("shear", "kN", ("V", "Vy", "shear_y", "shear force", "VEd")),
    "shear_x_kn": ("shear_x", "kN", ("Vx",)),
    "reaction_kn": ("reaction", "kN", ()),
    "length_mm": ("length", "mm", ("L", "Le", "KL", "effective length", "buckling length")),
    "length_x_mm": ("length_x", "mm", ("Lx", "Lex", "KLx")),
    "length_y_mm": ("length_y", "mm", ("Ly", "Ley", "KLy")),
    "length_torsional_mm": ("length_torsional", "mm", ()),
    "length_lateral_mm": ("length_lateral", "mm", ("Lb", "Leb", "LLT")),
    "unbraced_length_mm": ("unbraced_length", "mm", ()),
    "unbraced_length_x_mm": ("unbraced_length_x", "mm", ()),
    "unbraced_length_y_mm": ("unbraced_length_y", "mm", ()),
    "moment_factor": ("moment_factor", "", ("αm", "alpha m", "ω2", "omega 2", "Cb", "C1")),
    "critical_moment_knm": ("critical_moment", "kN·m", ("Mcr",)),
    "cm_x": ("cm_x", "", ()),
    "cm_y": ("cm_y", "", ()),
    "net_area_mm2": ("net_area", "mm²", ("An",)),
    "shear_lag": ("shear_lag", "", ()),
    "stiffener_spacing_mm": ("stiffener_spacing", "mm", ()),
    "bearing_length_mm": ("bearing_length", "mm", ()),
}
WORDS = (
    *("transverse_load_x", "transverse_load_y", "compressed_x", "compressed_y"),
    *("bearing_position", "connected_leg", "end_connection", "load_height"),
)
FLAGS = ("sway", "second_order", "factored", "free_flange", "anchored_ends")
LABELS = ("member", "mark", "name", "label", "element", "id")  # a file may have several
_ENDS = ("Mx1", "Mx2", "My1", "My2")
# Each factor, with the effective lengths that it multiplies.
_LENGTH_FACTORS = {
    "length_factor": ("x", "y", "torsional", "lateral"),
    "length_factor_x": ("x",),
    "length_factor_y": ("y",),
    "length_factor_lateral": ("lateral",),
}

# Those that are known by their headers.
COLUMNS = (
    *(Column(name) for name in LABELS),
    Column("section", ("designation", "size", "profile", *_SECTIONS)),
    Column("case", ("load case", "combination", "load combination", "combo")),
    Column("code"),
    Column("grade", ("steel", "steel grade")),
    Column("fy", ("yield", "yield stress", "yield strength"), "MPa", needs_unit=True),
    Column("fu", ("tensile strength",), "MPa", needs_unit=True),
    Column("axial", ("N", "P", "axial force", "axial load", "NEd"), "kN", needs_unit=True),
    *(Column(name, (), "kN·m", needs_unit=True) for name in _ENDS),
    *(Column(name, also, unit, needs_unit=bool(unit)) for name, unit, also in NUMBERS.values()),
    *(Column(name, (), "") for name in _LENGTH_FACTORS),
    *(Column(name) for name in (*WORDS, *FLAGS)),
)
# Those that change what a row means, so that the user or a known program must name them.
NAMED_COLUMNS = (
    Column("torsion", (), "kN·m", needs_unit=True),
    Column("station", (), "mm", needs_unit=True),
    *(Column(name) for name in ("storey", "case_type", "step_type", "step")),
)


class Signs:
    """How the file signs its axial forces and end moments. Programs differ, so it must be said."""

    def __init__(self, sheet: Sheet, positive_axial: str | None, end_signs: str | None) -> None:
        if "axial" in sheet and not positive_axial:
            raise InputError(
                f"{sheet.path} has a signed axial force: say whether compression or tension is "
                "positive (--positive-axial compression, or --positive-axial tension)"
            )
        if has_signed_moments(sheet) and not end_signs:
            raise InputError(
                f"{sheet.path} has end moments: say whether equal signs mean single curvature, as "
                "on a moment diagram (--end-signs diagram), or double curvature, as for moments "
                "on the joints (--end-signs joint)"
            )
        positive = word("positive_axial", positive_axial or "tension", ("compression", "tension"))
        self.compression = 1 if positive == "compression" else -1
        convention = word("end_signs", end_signs or "joint", ("diagram", "joint"))
        self.far_end = 1 if convention == "diagram" else -1


def has_signed_moments(sheet: Sheet) -> bool:
    at_stations = "station" in sheet and ("moment_x" in sheet or "moment_y" in sheet)
    return at_stations or any(name in sheet for name in _ENDS)


def label_of(row: Row) -> str:
    return next((row.text(name) for name in LABELS if name in row.sheet and row.has(name)), "")


def keywords_of(row: Row, signs: Signs) -> dict[str, Any]:
    """Blank cells are left out."""
    given = {name for name in row.sheet.positions if row.has(name)}
    found: dict[str, Any] = {
        keyword: row.number(name) for keyword, (name, _, _) in NUMBERS.items() if name in given
    }
    found |= {name: row.text(name) for name in WORDS if name in given}
    found |= {name: row.flag(name) for name in FLAGS if name in given}
    if "axial" in given:
        if given & {"compression", "tension"}:
            raise row.error("give an axial force, or compression and tension, not both")
        force = signs.compression * row.number("axial")
        found["compression_kn" if force > 0 else "tension_kn"] = abs(force)
    for axis in "xy":
        near, far = f"M{axis}1", f"M{axis}2"
        if near in given or far in given:
            found[f"end_moments_{axis}_knm"] = (row.number(near), signs.far_end * row.number(far))
    return found


def with_length_factors(row: Row, keywords: dict[str, Any]) -> dict[str, Any]:
    """A factor for one kind of buckling replaces the general one."""
    factors: dict[str, float] = {}
    for name, kinds in _LENGTH_FACTORS.items():
        if name in row.sheet and row.has(name):
            if not 0 < (factor := row.number(name)) <= 20:
                raise row.error("a length factor must be above 0 and at most 20", name)
            factors |= dict.fromkeys(kinds, factor)
            if len(kinds) > 1:  # what fixes a strut's ends need not stop it twisting or warping
                factors |= dict.fromkeys(("torsional", "lateral"), max(factor, 1.0))
    factored = dict(keywords)
    for kind, factor in factors.items():
        length = keywords.get(f"length_{kind}_mm", keywords.get("length_mm"))
        if length is not None:
            factored[f"length_{kind}_mm"] = factor * length
            if kind in ("x", "y") and "unbraced_length_mm" not in keywords:
                factored.setdefault(f"unbraced_length_{kind}_mm", length or None)
    return factored
