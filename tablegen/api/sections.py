"""A section's properties, plates and classes as plain data."""

from dataclasses import asdict
from typing import Any

from tablegen.analysis.section import Section
from tablegen.codes.member import Member


def section_as_data(found: Section, member: Member | None) -> dict[str, Any]:
    found = member.section if member else found  # a grade may change a tube's wall
    shape = found.shape
    data: dict[str, Any] = {
        "catalogue": found.catalogue,
        "designation": found.designation,
        "family": found.family,
        "kind": shape.kind,
        "fabrication": shape.fabrication,
        "dimensions": dict(shape.dimensions),
        **asdict(found.properties),
        "plates": plates_as_data(found),
        "notes": (member or shape).notes,
        "capacity_refusal": shape.capacity_refusal,
    }
    if member:
        data |= {"code": member.code, "grade": member.grade, "fy_mpa": member.fy_mpa}
        data["classes"] = classes_as_data(member)
    return data


def plates_as_data(found: Section) -> list[dict[str, Any]]:
    if wall := found.shape.wall:
        elements = [(wall.name, "tube", wall.diameter_mm, wall.thickness_mm)]
    else:
        elements = [
            (
                p.name,
                "one edge" if p.is_outstand else "both edges",
                p.clear_width_mm,
                p.thickness_mm,
            )
            for p in found.shape.plates
        ]
    return [
        {"name": name, "held": held, "width_mm": b, "thickness_mm": t, "slenderness": b / t}
        for name, held, b, t in elements
    ]


def classes_as_data(member: Member) -> list[dict[str, Any]]:
    cases: list[tuple[str | None, str | None]] = [(None, None)]
    cases += [(axis, side) for axis in "xy" for side in member.compressed_sides(axis) or [None]]
    return [
        {"axis": axis, "compressed": side, **asdict(member.classification(axis, side))}
        for axis, side in cases
    ]
