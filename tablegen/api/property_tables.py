"""A section's properties as two tables of text: of the whole, and by axis."""

from dataclasses import asdict

from tablegen.analysis.properties import Properties
from tablegen.rounding import engineering
from tablegen.unit_systems import Units

Row = tuple[str, ...]

_BY_AXIS = (
    ("Second moment of area", "i{a}{a}_mm4", "mm⁴"),
    ("Radius of gyration", "r{a}_mm", "mm"),
    ("Elastic modulus, top or right", "elastic_modulus_{a}_{near}_mm3", "mm³"),
    ("Elastic modulus, bottom or left", "elastic_modulus_{a}_{far}_mm3", "mm³"),
    ("Plastic modulus", "plastic_modulus_{a}_mm3", "mm³"),
)


def of_the_whole(p: Properties, units: Units) -> list[Row]:
    j_size = units.of("mm⁴").size
    least, most = (engineering(j / j_size, 5) for j in (p.j_lower_mm4, p.j_upper_mm4))
    offset = (p.shear_centre_x_mm - p.centroid_x_mm, p.shear_centre_y_mm - p.centroid_y_mm)
    whole = [
        ("Mass", p.mass_kg_m, "kg/m"),
        ("Area", p.area_mm2, "mm²"),
        ("Perimeter", p.perimeter_mm, "mm"),
        ("Torsion constant J", p.j_mm4, "mm⁴" + f", between {least} and {most}" * (least != most)),
        ("Warping constant Iw", p.iw_mm6, "mm⁶"),
        ("Centroid x", p.centroid_x_mm, "mm, as drawn"),
        ("Centroid y", p.centroid_y_mm, "mm, as drawn"),
        ("Shear centre x", offset[0], "mm, from the centroid"),
        ("Shear centre y", offset[1], "mm, from the centroid"),
        ("Monosymmetry βx", p.beta_x_mm, "mm, top compressed"),
        ("Monosymmetry βy", p.beta_y_mm, "mm, right compressed"),
    ]
    if p.principal_angle_deg:
        whole.append(("Product Ixy", p.ixy_mm4, "mm⁴"))
        whole.append(("Principal axis u", p.principal_angle_deg, "° anticlockwise from x"))
    return [row(name, unit, units, value) for name, value, unit in whole]


def by_axis(p: Properties, units: Units) -> tuple[Row, list[Row]]:
    """The header, and the rows."""
    axes, values = "xyuv" if p.principal_angle_deg else "xy", asdict(p)
    sides = {axis: ("top", "bottom") if axis in "xu" else ("right", "left") for axis in axes}
    rows = []
    for title, name, unit in _BY_AXIS:
        names = (name.format(a=axis, near=near, far=far) for axis, (near, far) in sides.items())
        rows.append(row(title, unit, units, *(values[each] for each in names)))
    return ("About", *axes, ""), rows


def row(title: str, about: str, units: Units, *values: float) -> Row:
    """The title, figures and words, from values in the unit with which `about` begins."""
    own, comma, rest = about.partition(",")
    unit = units.of(own)
    return title, *(_figure(value / unit.size) for value in values), unit.name + comma + rest


def _figure(value: float) -> str:
    # Round-off about zero is no figure.
    return engineering(value if abs(value) > 1e-9 else 0.0, 4)
