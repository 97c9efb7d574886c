"""The sectionproperties engine: another mesher and another solver, on the whole outline."""

import cmath
from typing import Any

import numpy as np
import shapely
from sectionproperties.analysis.section import Section as PeerSection
from sectionproperties.pre.geometry import CompoundGeometry, Geometry

from tablegen.analysis.area import (
    AreaProperties,
    Bending,
    Inertia,
    principal_angle,
    symmetrised,
)
from tablegen.analysis.arrays import as_coordinates
from tablegen.analysis.grading import graded
from tablegen.analysis.outline import Outline
from tablegen.analysis.results import NO_WARPING, Torsion
from tablegen.analysis.sector import sector_of
from tablegen.analysis.symmetry import Symmetry
from tablegen.errors import GeometryError
from tablegen.stages import Staged

REACH = 100.0  # the library's tolerances are absolute, so every outline is scaled to this size
LEAST_CLEARANCE = 1e-4  # of the wall thickness; its mesher can crash or never end on finer detail
MOST_ELEMENTS = 50_000


def area_properties(outline: Outline, symmetry: Symmetry) -> AreaProperties:
    unit = outline.reach / REACH
    drawn = _plane_analysis(outline, 0.0)
    found: Any = drawn.section_props
    inertia = Inertia(*(float(value) * unit**4 for value in drawn.get_ic()))
    inertia = symmetrised(inertia, symmetry)
    angle = principal_angle(inertia, outline, symmetry)
    x, y = _bending(drawn, unit)
    u, v = _bending(_plane_analysis(outline, angle), unit) if angle else (x, y)
    along_y, along_x, *_ = np.sum([each.monosymmetry_integrals(0.0) for each in drawn.elements], 0)
    centroid = outline.centroid + complex(found.cx, found.cy) * unit
    wagner = complex(along_x, along_y) * unit**5
    area = float(found.area) * unit**2
    return AreaProperties(area, centroid, inertia.xy, wagner, angle, x, y, u, v)


def twisting(outline: Outline, symmetry: Symmetry) -> Staged[Torsion]:
    yield
    return torsion(outline, symmetry)


def torsion(outline: Outline, symmetry: Symmetry) -> Torsion:
    """The warping function bounds J from above only, so the lower bound is zero."""
    unit = outline.reach / REACH
    solved = warping_analysis(outline)
    j, iw = float(solved.get_j()), float(solved.get_gamma())
    return Torsion(
        j=j * unit**4,
        j_lower=0.0,
        j_upper=j * unit**4,
        iw=iw * unit**6 if iw >= NO_WARPING * j * REACH**2 else 0.0,
        shear_offset=complex(*solved.get_sc_t()) * unit,
        cells=outline.holes,
    )


def warping_analysis(outline: Outline) -> PeerSection:
    """Solved about the centroid and scaled to `REACH`, on a mesh that is finer at sharp corners."""
    geometry = _geometry(outline, 0.0)
    sector = sector_of(outline, Symmetry())
    points, sides = graded(sector)
    geometry.points = [(x, y) for x, y in as_coordinates(points * REACH).tolist()]
    geometry.facets = [(start, end) for start, end in sides.tolist()]
    area, thickness = geometry.geom.area, sector.thickness * REACH
    geometry.create_mesh(mesh_sizes=max(min(thickness**2 / 6, area / 300), area / 1500))
    if len((geometry.mesh or {})["triangles"]) > MOST_ELEMENTS:
        raise GeometryError(
            f"sectionproperties would need more than {MOST_ELEMENTS} elements for this outline"
        )
    section = PeerSection(geometry)
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    return section


def _geometry(outline: Outline, angle: float) -> Geometry:
    polygons = outline.polygons(cmath.rect(REACH / outline.reach, -angle))
    clearance = min(map(shapely.minimum_clearance, polygons)) * outline.reach / REACH
    if clearance < LEAST_CLEARANCE * outline.thickness:
        raise GeometryError(
            f"the outline has a detail only {clearance:.2g} mm across, "
            "which is too fine for the mesher of sectionproperties"
        )
    pieces = [Geometry(polygon) for polygon in polygons]
    return pieces[0] if len(pieces) == 1 else CompoundGeometry(list(pieces))


def _plane_analysis(outline: Outline, angle: float) -> PeerSection:
    geometry = _geometry(outline, angle)
    geometry.create_mesh(mesh_sizes=0.0, coarse=True)
    section = PeerSection(geometry)
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    return section


def _bending(section: PeerSection, unit: float) -> tuple[Bending, Bending]:
    found: Any = section.section_props

    def scaled(inertia: float, above: float, below: float, plastic: float, at: float) -> Bending:
        inertia = float(inertia) * unit**4
        above, below, plastic = (float(value) * unit**3 for value in (above, below, plastic))
        return Bending(inertia, inertia / above, inertia / below, plastic, at * unit)

    return (
        scaled(found.ixx_c, found.zxx_plus, found.zxx_minus, found.sxx, found.y_pc),
        scaled(found.iyy_c, found.zyy_plus, found.zyy_minus, found.syy, found.x_pc),
    )
