"""A section bent one way about one principal axis, and how that stresses each plate."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from tablegen.geometry.plates import Plate

Axis = Literal["x", "y"]
Side = Literal["top", "bottom", "right", "left"]

SIDES: dict[Axis, tuple[Side, Side]] = {"x": ("top", "bottom"), "y": ("right", "left")}
OTHER_AXIS: dict[Axis, Axis] = {"x": "y", "y": "x"}


@dataclass(frozen=True, slots=True)
class Strip:
    """A plate under bending. Heights run from the elastic neutral axis towards compression."""

    plate: Plate
    start_mm: float
    end_mm: float
    plastic_axis_mm: float

    @property
    def peak_mm(self) -> float:
        return max(self.start_mm, self.end_mm)

    @property
    def is_compressed(self) -> bool:
        """Whether any of its mid-thickness is in compression while the section is elastic."""
        return self.peak_mm > 1e-3 * self.plate.thickness_mm

    @property
    def is_uniform(self) -> bool:
        """Whether it lies parallel to the axis, as a flange does."""
        return abs(self.end_mm - self.start_mm) <= 1e-3 * self.plate.clear_width_mm

    @property
    def stress_ratio(self) -> float:
        """ψ: the lesser edge stress over the greater compression. For compressed strips only."""
        return min(self.start_mm, self.end_mm) / self.peak_mm

    @property
    def tip_is_most_compressed(self) -> bool:
        return self.plate.is_outstand and not self.is_uniform and self.end_mm > self.start_mm

    @property
    def nominal_start_mm(self) -> float:
        """The height of `start` carried back to the nominal edge: zero for an I bent about y."""
        slope = (self.end_mm - self.start_mm) / self.plate.clear_width_mm
        return self.start_mm - slope * self.plate.start_edge.reach_mm

    @property
    def elastic_fraction(self) -> float:
        """The part of the clear width that is in compression while the section is elastic."""
        return self._fraction_above(0.0)

    @property
    def plastic_fraction(self) -> float:
        """α: the part of the clear width in compression at the plastic moment."""
        return self._fraction_above(self.plastic_axis_mm)

    def height_at(self, fraction: float) -> float:
        return self.start_mm + fraction * (self.end_mm - self.start_mm)

    def _fraction_above(self, level: float) -> float:
        if self.is_uniform:
            return float(self.peak_mm - level > 1e-3 * self.plate.thickness_mm)
        return min(max((self.peak_mm - level) / abs(self.end_mm - self.start_mm), 0.0), 1.0)


@dataclass(frozen=True, eq=False)
class Bending:
    """Bending about `axis` with the side `compressed` in compression."""

    axis: Axis
    compressed: Side
    area_mm2: float
    i_mm4: float
    lateral_i_mm4: float  # about the other axis
    compressed_modulus_mm3: float
    tension_modulus_mm3: float
    plastic_modulus_mm3: float
    beta_mm: float  # the monosymmetry constant; positive raises the buckling moment
    strips: tuple[Strip, ...]

    @property
    def elastic_modulus_mm3(self) -> float:
        return min(self.compressed_modulus_mm3, self.tension_modulus_mm3)

    @cached_property
    def compressed_fibre_mm(self) -> float:
        return self.i_mm4 / self.compressed_modulus_mm3

    @cached_property
    def tension_fibre_mm(self) -> float:
        return self.i_mm4 / self.tension_modulus_mm3

    @cached_property
    def depth_mm(self) -> float:
        return self.compressed_fibre_mm + self.tension_fibre_mm

    @property
    def is_major(self) -> bool:
        """Whether it is the stiffer way to bend. Never for a square or round section."""
        return self.i_mm4 > self.lateral_i_mm4 * (1 + 1e-3)

    @property
    def is_minor(self) -> bool:
        """Whether it is the weaker way to bend. Never for a square or round section."""
        return self.lateral_i_mm4 > self.i_mm4 * (1 + 1e-3)
