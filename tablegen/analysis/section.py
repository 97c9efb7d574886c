"""A named shape and its properties."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from tablegen.analysis.properties import STEEL_DENSITY_KG_M3, Properties
from tablegen.geometry.shape import Shape
from tablegen.stages import Staged, run_alone

CUSTOM_CATALOGUE = "custom"


@dataclass(frozen=True, eq=False)
class Section:
    """A cross-section. It is solved when its properties are first read."""

    shape: Shape = field(repr=False)
    designation: str = "section"
    catalogue: str = CUSTOM_CATALOGUE
    family: str = "custom"
    grades: tuple[str, ...] = ()  # those in which it is made; empty if its source doesn't say
    engine: str = "tablegen"

    @cached_property
    def properties(self) -> Properties:
        return run_alone(solving(self))

    @cached_property
    def components(self) -> tuple["Section", ...]:
        """The sections that ties join into this one; none if it is one piece."""
        if self.shape.ties is None:
            return ()
        from tablegen.analysis.engines import analyse_component

        return tuple(
            Section(shape, engine=self.engine).solved_as(analyse_component(shape, self.engine))
            for shape in self.shape.ties.components
        )

    def _repr_svg_(self) -> str:
        """The picture that a notebook shows."""
        from tablegen.analysis.thumbnail import thumbnail

        return thumbnail(self.designation, self.shape, self.properties)

    def solved_as(self, properties: Properties) -> Self:
        """This section, given properties that were solved earlier."""
        self.__dict__["properties"] = properties
        return self


def solving(section: Section) -> Staged[Properties]:
    """Its `properties`, which it then keeps."""
    if "properties" in vars(section):
        return section.properties
    # Imported on use: a build from the cache never needs the solver.
    from tablegen.analysis.engines import analysing

    solved = yield from analysing(section.shape, section.engine)
    if section.shape.nominal_wall_mm is not None:
        solved = replace(solved, mass_kg_m=weighed_kg_m(section.shape))
    return section.solved_as(solved).properties


def weighed_kg_m(shape: Shape) -> float:
    """The mass, with no solving."""
    area = shape.outline.area * _nominal_over_design_area(shape)
    return float(area * STEEL_DENSITY_KG_M3 / 1e6)


def _nominal_over_design_area(tube: Shape) -> float:
    """A tube weighs what its nominal wall does, which lines the hole of its outline."""
    if tube.nominal_wall_mm is None:
        return 1.0
    lining = tube.nominal_wall_mm - tube.stock[0].thickness_mm
    hole_perimeter = tube.outline.length - tube.outline.convex_hull.length
    return float(1 + lining * (hole_perimeter - math.pi * lining) / tube.outline.area)
