"""All the rows of one section: its own, and those of its members under a code."""

import math
from dataclasses import fields
from itertools import zip_longest

import numpy as np
import shapely

from tablegen.analysis.section import Section
from tablegen.codes.make import make_steel
from tablegen.codes.member import Member, rules_of
from tablegen.codes.registry import find_code
from tablegen.errors import NotCoveredError
from tablegen.materials.grade import Grade
from tablegen.mechanics.bending import SIDES
from tablegen.mechanics.frame import frame_of
from tablegen.mechanics.working import Array
from tablegen.stages import Staged
from tablegen.tables.build import curve_rows
from tablegen.tables.build.capacity_row import CapacityRow
from tablegen.tables.build.safe_load import add_refused_safe_loads, add_safe_loads
from tablegen.tables.recipe.settings import Treatment
from tablegen.tables.store.block import Block, Cell, Rows
from tablegen.tables.store.grids import default_lengths
from tablegen.tables.store.schema import DIMENSIONS

# Of a section's size: less than a printed line is wide.
_DRAWING_TOLERANCE = 5e-4


def section_block(section: Section, aliases: tuple[str, ...]) -> Block:
    shape, properties = section.shape, section.properties
    width, depth = _extent(section)
    tolerance = _DRAWING_TOLERANCE * max(width, depth)
    decimals = max(math.ceil(-math.log10(tolerance)) + 1, 0)
    cells: dict[str, Cell] = {
        "catalogue": section.catalogue,
        "designation": section.designation,
        "family": section.family,
        "kind": shape.kind.value,
        "fabrication": shape.fabrication.value,
        "depth_mm": depth,
        "width_mm": width,
        **{DIMENSIONS[name]: size for name, size in shape.dimensions.items() if name in DIMENSIONS},
        **{field.name: getattr(properties, field.name) for field in fields(properties)},
        "aliases": "\n".join(aliases),
        "notes": "\n".join(shape.notes),
        "outline_wkt": shapely.to_wkt(shape.outline.simplify(tolerance), decimals),
    }
    rows = Rows()
    rows.add("sections", 1, cells)
    return rows.block()


def grades_of(section: Section, treatment: Treatment) -> list[Grade]:
    forms = {piece.product for piece in section.shape.stock if piece.grade is None}
    return [g for g in treatment.grades if treatment.every_grade or all(map(g.is_made_as, forms))]


def members_block(section: Section, treatment: Treatment) -> Staged[Block]:
    given = treatment.lengths_mm
    lengths = (
        np.array(given) if given else default_lengths(max(_extent(section)), treatment.in_feet)
    )
    rows = Rows()
    by_grade = [(grade, rows.apart()) for grade in grades_of(section, treatment)]
    members = [_add_member(own, section, grade, treatment, lengths) for grade, own in by_grade]
    for _ in zip_longest(*members):
        yield
    for _, own in by_grade:
        rows.extend(own)
    return rows.block()


def _add_member(
    rows: Rows, section: Section, grade: Grade, treatment: Treatment, lengths: Array
) -> Staged[None]:
    code, conditions, spans = find_code(treatment.code), treatment.conditions, lengths[1:]
    key = {
        "code": code.id,
        "catalogue": section.catalogue,
        "designation": section.designation,
        "grade": grade.name,
        "basis": code.basis,
    }
    row = CapacityRow(conditions.stiff_length_mm)
    try:
        steel = make_steel(section, code, grade, treatment.own_grades)
        member = Member(section, code, steel, treatment.options)
    except NotCoveredError as error:
        row.refuse_all(str(error))
        curve_rows.add_refused_curves(rows, key, frame_of(section), lengths, str(error))
        add_refused_safe_loads(rows, key, code, spans, conditions, str(error))
    else:
        yield
        yield from row.fill(rules := rules_of(member))
        factors = {
            axis: treatment.moment_factors if row.buckles(axis) else _up_to_one(treatment)
            for axis in SIDES
        }
        yield from curve_rows.add_curves(rows, key, rules, lengths, factors)
        yield from add_safe_loads(rows, key, member, spans, conditions)
        yield
    rows.add("section_capacity", 1, {**key, "family": section.family, **row.cells()})


def _up_to_one(treatment: Treatment) -> tuple[float, ...]:
    return tuple(factor for factor in treatment.moment_factors if factor <= 1)


def _extent(section: Section) -> tuple[float, float]:
    left, bottom, right, top = section.shape.outline.bounds
    return round(right - left, 9), round(top - bottom, 9)
