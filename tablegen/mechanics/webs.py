"""Whole plates from support to support, and the flanges at the ends of those that are webs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from tablegen.geometry.plates import Holder, Plate, Point
from tablegen.mechanics.plate_buckling import (
    HELD_IN_SHEAR,
    OUTSTAND_IN_SHEAR,
    PLATE_MODULUS,
    TUBE_IN_SHEAR,
    E,
)

_PARALLEL = math.sin(math.radians(2))


@dataclass(frozen=True, slots=True)
class Run(Plate):
    """Panels in line with only stiffeners between them, as one plate of their least thickness."""

    panels: tuple[Plate, ...] = ()

    @property
    def is_laid_on(self) -> bool:
        """Whether another plate holds it face to face, as it does a cover plate or a doubler."""
        return any(edge.holder is Holder.WELD_LINE for edge in self.edges)

    @property
    def shear_factor(self) -> float:
        """Its buckling factor in shear, with no transverse stiffeners."""
        return OUTSTAND_IN_SHEAR if self.is_outstand else HELD_IN_SHEAR

    @property
    def shear_width_mm(self) -> float:
        """A facet buckles in shear as its tube would, which is as a flat plate this wide does."""
        if not self.radius_mm:
            return self.clear_width_mm
        tube = TUBE_IN_SHEAR * E * (self.thickness_mm / (2 * self.radius_mm)) ** 1.5
        flat = self.thickness_mm * math.sqrt(self.shear_factor * PLATE_MODULUS / tube)
        return max(flat, self.clear_width_mm)

    @property
    def shear_buckling_mpa(self) -> float:
        return self.shear_factor * PLATE_MODULUS * (self.thickness_mm / self.shear_width_mm) ** 2

    def reversed(self) -> Self:
        assert self.end_edge
        return replace(
            self,
            start=self.end,
            end=self.start,
            start_edge=self.end_edge,
            end_edge=self.start_edge,
            panels=self.panels[::-1],
        )


@dataclass(frozen=True, slots=True)
class Flange:
    """The plates that meet one end of a web, and those that are laid on them."""

    plates: tuple[Plate, ...]
    covers: tuple[Plate, ...]
    cover_thickness_mm: float  # over the web

    @property
    def width_mm(self) -> float:
        return sum(plate.overall_width_mm for plate in self.plates)

    @property
    def thickness_mm(self) -> float:
        """Without its covers."""
        return min(plate.thickness_mm for plate in self.plates)

    @property
    def root_radius_mm(self) -> float:
        return min(p.start_edge.radius_mm or p.start_edge.root_mm for p in self.plates)

    @property
    def area_mm2(self) -> float:
        """With its covers."""
        return sum(p.overall_width_mm * p.thickness_mm for p in (*self.plates, *self.covers))


@dataclass(frozen=True, slots=True)
class Web(Run):
    """`start` is its lower or left end, or the root of a stem. It has a flange at each held end."""

    flanges: tuple[Flange, ...] = ()


def runs_of(plates: Sequence[Plate]) -> tuple[Run, ...]:
    if all(edge.holder is not Holder.STIFFENER for plate in plates for edge in plate.edges):
        return tuple(_run([plate]) for plate in plates)
    lines: list[list[Plate]] = []
    for plate in plates:
        met = [line for line in lines if any(_share_a_stiffener(plate, other) for other in line)]
        lines = [line for line in lines if line not in met]
        lines.append([*(panel for line in met for panel in line), plate])
    return tuple(_run(line) for line in lines)


def web_of(run: Run, plates: Sequence[Plate]) -> Web:
    across = [plate for plate in plates if run.sine_to(plate) > _PARALLEL]
    flanges = (_flange(run, end, across) for end, _ in run.held_ends)
    return Web(**_as_plate(run), panels=run.panels, flanges=tuple(filter(None, flanges)))


def _share_a_stiffener(a: Plate, b: Plate) -> bool:
    return any(
        first.holder is second.holder is Holder.STIFFENER
        and math.dist(here, there) <= first.reach_mm + second.reach_mm + a.thickness_mm / 2
        and a.sine_to(b) < _PARALLEL
        and abs(a.local(there).imag) < a.thickness_mm / 2
        for here, first in a.held_ends
        for there, second in b.held_ends
    )


def _run(panels: list[Plate]) -> Run:
    first = panels[0]
    if len(panels) == 1:
        return Run(**_as_plate(first), panels=(first,))
    ends = [end for panel in panels for end in panel.held_ends]
    ends.sort(key=lambda end: first.local(end[0]).real)
    (start, start_edge), (end, end_edge) = ends[0], ends[-1]
    return Run(
        name=first.name.partition(", panel")[0],
        role=first.role,
        start=start,
        end=end,
        thickness_mm=min(panel.thickness_mm for panel in panels),
        stock=max((panel.stock for panel in panels), key=lambda stock: stock.thickness_mm),
        start_edge=start_edge,
        end_edge=end_edge,
        panels=tuple(sorted(panels, key=lambda panel: first.local(panel.middle).real)),
    )


def _flange(web: Run, end: Point, across: Sequence[Plate]) -> Flange | None:
    def meets(plate: Plate) -> bool:
        both = plate.thickness_mm + web.thickness_mm
        if abs(plate.local(end).imag) >= both / 2:
            return False
        return any(math.dist(end, at) < both / plate.sine_to(web) for at, _ in plate.held_ends)

    met = [p for p in across if meets(p) and not any(e.holder is Holder.WELD_LINE for e in p.edges)]
    met = met or [plate for plate in across if meets(plate)]
    if not met:
        return None
    layers = list(met)
    for below in layers:  # grows to take in the covers of covers
        layers += [plate for plate in across if plate not in layers and _lies_on(plate, below)]
    covers = layers[len(met) :]
    over_web = [plate for plate in covers if 0 < plate.local(end).real < plate.clear_width_mm]
    return Flange(tuple(met), tuple(covers), sum(plate.thickness_mm for plate in over_web))


def _lies_on(plate: Plate, below: Plate) -> bool:
    """Or carries on from one that does, as the overhang of a wide cover plate."""
    is_welded_on = any(edge.holder is Holder.WELD_LINE for edge in plate.edges)
    if not is_welded_on or plate.sine_to(below) > _PARALLEL:
        return False
    first, last = sorted(below.local(end).real for end in (plate.start, plate.end))
    slack = (plate.thickness_mm + below.thickness_mm) / 2
    is_beside = first < below.clear_width_mm + slack and last > -slack
    return is_beside and abs(below.local(plate.middle).imag) < 1.1 * slack


def _as_plate(plate: Plate) -> dict[str, Any]:
    return {name: getattr(plate, name) for name in Plate.__dataclass_fields__}
