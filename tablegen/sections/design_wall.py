"""The wall of a catalogue tube, where its grade decides how much of it counts."""

import math
from dataclasses import replace
from functools import lru_cache

from tablegen.analysis.section import CUSTOM_CATALOGUE, Section
from tablegen.geometry.closed_shapes import chs, rhs
from tablegen.geometry.shape import Kind
from tablegen.materials.grade import Grade

# Design walls are published to a thousandth of an inch, and a few are one out.
_ROUNDING = 0.015


def with_design_wall(section: Section, grade: Grade | None) -> Section:
    """The section as it is designed in `grade`. One that the user drew stays as it was drawn."""
    shape = section.shape
    if grade is None or grade.design_wall is None:
        return section
    if section.catalogue == CUSTOM_CATALOGUE or "t" not in shape.dimensions:
        return section
    if shape.kind not in (Kind.BOX, Kind.TUBE):
        return section
    if shape.nominal_wall_mm is None and grade.name in section.grades:
        return (
            section  # a catalogue that offers this grade and gives one wall gives the design wall
        )
    drawn = shape.dimensions["t"]
    nominal = shape.nominal_wall_mm or drawn
    wall = grade.design_wall * nominal
    if math.isclose(wall, drawn, rel_tol=_ROUNDING):
        return section
    return _redrawn(section, wall, nominal)


@lru_cache(maxsize=32)
def _redrawn(section: Section, wall: float, nominal: float) -> Section:
    """Cached, so that codes which share a grade solve the section once."""
    shape, size = section.shape, section.shape.dimensions
    if shape.kind is Kind.TUBE:
        tube = chs(size["d"], wall, fabrication=shape.fabrication)
    else:
        outer, inner = (size[radius] * wall / size["t"] for radius in ("ro", "ri"))
        tube = rhs(size["d"], size["b"], wall, outer, inner, fabrication=shape.fabrication)
    share = "the whole nominal wall" if wall == nominal else f"of a nominal {nominal:.4g} mm"
    note = f"In this grade the design wall is {wall:.4g} mm, {share}."
    return replace(section, shape=replace(tube, nominal_wall_mm=nominal, notes=(note,)))
