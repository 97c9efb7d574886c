"""From a shape to its properties, by either engine."""

from dataclasses import replace
from functools import lru_cache
from importlib import import_module
from typing import Protocol, cast

import numpy as np
import shapely

from tablegen.analysis.area import AreaProperties
from tablegen.analysis.outline import Outline, one_piece, prepare
from tablegen.analysis.properties import Properties
from tablegen.analysis.results import Torsion, gather
from tablegen.analysis.symmetry import Symmetry, find_symmetry
from tablegen.analysis.tied import side_by_side, warps_as_one
from tablegen.errors import GeometryError, unknown
from tablegen.geometry.shape import Fabrication, Kind, Shape
from tablegen.stages import Staged, run_alone

# Imported on use: sectionproperties alone takes over a second.
_MODULES = {"tablegen": "tablegen.analysis.native", "sectionproperties": "tablegen.analysis.peer"}
ENGINES = tuple(_MODULES)


class _Engine(Protocol):
    def area_properties(self, outline: Outline, symmetry: Symmetry) -> AreaProperties: ...

    def twisting(self, outline: Outline, symmetry: Symmetry) -> Staged[Torsion]: ...


def analyse(shape: Shape, engine: str = "tablegen") -> Properties:
    """Every property of `shape`. Raises `GeometryError` if its outline is not one section."""
    return run_alone(analysing(shape, engine))


def analysing(shape: Shape, engine: str) -> Staged[Properties]:
    if engine not in ENGINES:
        raise unknown("engine", engine, ENGINES)
    solver = cast(_Engine, import_module(_MODULES[engine]))
    outline = prepare(shape.outline) if shape.ties else one_piece(shape.outline)
    yield
    symmetry = find_symmetry(outline)
    yield
    plane = solver.area_properties(outline, symmetry)
    yield
    if shape.ties is None:
        torsion = yield from solver.twisting(outline, symmetry)
        return gather(outline, symmetry, plane, torsion)

    if not shape.ties.components:
        raise GeometryError("the section has ties but no components")
    components = [analyse_component(part, engine) for part in shape.ties.components]
    torsion = side_by_side(components, plane, shape.ties)
    if warps_as_one(shape.ties, outline):
        fused = yield from solver.twisting(outline, symmetry)
        torsion = replace(torsion, iw=fused.iw, shear_offset=fused.shear_offset)
    return gather(outline, symmetry, plane, torsion)


def analyse_component(component: Shape, engine: str) -> Properties:
    """As `analyse`. Tied members often differ only in where their components lie."""
    x, y = component.outline.bounds[:2]
    at_origin = shapely.transform(component.outline, lambda points: np.round(points - (x, y), 9))
    found = _analysed_outline(at_origin.wkb, engine)
    return replace(
        found,
        centroid_x_mm=found.centroid_x_mm + x,
        centroid_y_mm=found.centroid_y_mm + y,
        shear_centre_x_mm=found.shear_centre_x_mm + x,
        shear_centre_y_mm=found.shear_centre_y_mm + y,
    )


@lru_cache(maxsize=32)
def _analysed_outline(wkb: bytes, engine: str) -> Properties:
    outline = cast(shapely.Polygon, shapely.from_wkb(wkb))
    return analyse(Shape(outline, Kind.OTHER, Fabrication.WELDED, ()), engine)
