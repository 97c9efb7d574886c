"""Clause 11: the width of each element in compression, and its class."""

import math
from dataclasses import dataclass

from tablegen.codes.results import Classification
from tablegen.codes.s16_family.edition import Case
from tablegen.geometry.plates import Plate, Role, TubeWall
from tablegen.geometry.shape import Kind, TieMethod
from tablegen.mechanics.bending import OTHER_AXIS, Axis, Bending, Strip
from tablegen.mechanics.plate_buckling import held_factor
from tablegen.mechanics.restraint import Restraint
from tablegen.mechanics.working import by_plate, note

Limits = tuple[float, float, float]

# Limits of classes 1, 2 and 3 in flexure: on b/t, times √fy. Class 3 serves in axial compression.
OUTSTAND: Limits = (145, 170, 200)
STEM: Limits = (145, 170, 340)
HOLLOW_FLANGE: Limits = (420, 525, 670)
BOX_FLANGE: Limits = (525, 525, 670)
WEB: Limits = (1100, 1700, 1900)
WEB_AXIAL_LOSS: Limits = (0.39, 0.61, 0.65)  # of those limits, per unit of Cu/φCy
# On d/t, times fy.
TUBE: Limits = (13_000, 18_000, 66_000)
TUBE_AXIAL = 23_000


@dataclass(frozen=True, slots=True)
class Element:
    """A plate or a tube's wall under bending, with its limits at this yield stress."""

    name: str
    slenderness: float  # while the section is elastic
    plastic_slenderness: float  # at the plastic moment
    limits: Limits
    strip: Strip | None = None  # None for a tube
    is_web: bool = False
    excess: float = 0.0  # a web's own net compression at the plastic moment, over its squash load

    def limit(self, rank: int, axial: float) -> float:
        """The limit of class `rank`, where `axial` is Cu/φCy."""
        if not self.is_web:
            return self.limits[rank - 1]
        share = axial if rank == 3 else min(axial + self.excess, 1)
        return self.limits[rank - 1] * (1 - WEB_AXIAL_LOSS[rank - 1] * share)

    def rank(self, axial: float) -> int:
        if self.slenderness > self.limit(3, axial):
            return 4
        if self.plastic_slenderness <= self.limit(1, axial):
            return 1
        return 2 if self.plastic_slenderness <= self.limit(2, axial) else 3

    def classified(self, axial: float) -> Classification:
        rank, limit = self.rank(axial), self.limit(3, axial)
        return Classification(str(rank), rank, self.name, self.slenderness, limit)


def width(case: Case, plate: Plate) -> float:
    """11.3: nominal for an outstand, outside less 4t for a hollow section, otherwise clear."""
    if plate.is_outstand:
        return plate.overall_width_mm
    if case.is_hollow_section:
        return max(plate.overall_width_mm - 4 * plate.thickness_mm, plate.thickness_mm)
    return plate.clear_width_mm


def uniform_limits(case: Case, plate: Plate) -> Limits:
    """The row of the tables for a plate that is not a web in flexure."""
    if not plate.is_outstand:
        return HOLLOW_FLANGE if case.is_hollow_section else BOX_FLANGE
    is_stem = case.kind is Kind.TEE and plate.role is Role.WEB and not case.frame.shape.ties
    return STEM if is_stem else OUTSTAND


def in_compression(case: Case) -> tuple[Classification, ...]:
    """Each plate, or the wall. In axial compression there is one limit: that of class 3."""
    if wall := case.frame.shape.wall:
        return (_axial_class(wall.name, _tube_slenderness(wall), TUBE_AXIAL / case.fy),)
    root, restraint = math.sqrt(case.fy), Restraint(case.frame, None, case.fy)
    return tuple(
        _axial_class(
            plate.name,
            restraint.factor(plate) * width(case, plate) / plate.thickness_mm,
            uniform_limits(case, plate)[2] / root,
        )
        for plate in by_plate(case.frame.shape.plates)
    )


def in_flexure(case: Case, bending: Bending) -> tuple[Element, ...]:
    """The elements that bending compresses, before yield or at the plastic moment."""
    if wall := case.frame.shape.wall:
        ratio = _tube_slenderness(wall)
        return (Element(wall.name, ratio, ratio, _over(TUBE, case.fy)),)
    strips = (s for s in bending.strips if s.is_compressed or s.plastic_fraction > 0)
    restraint = Restraint(case.frame, bending, case.fy)
    webs = case.frame.webs(OTHER_AXIS[bending.axis])
    panels = [panel for web in webs if len(web.panels) > 1 for panel in web.panels]
    return tuple(
        _element(case, strip, restraint.factor(strip.plate), strip.plate in panels)
        for strip in by_plate(strips)
    )


def neutral_webs(case: Case, bending: Bending) -> tuple[Element, ...]:
    """Webs on the neutral axis, as an I's is about its minor axis. Axial load compresses them."""
    limits = _over(WEB, math.sqrt(case.fy))
    plates = (
        s.plate
        for s in bending.strips
        if s.is_uniform and not s.plate.is_outstand and abs(s.peak_mm) < s.plate.thickness_mm / 2
    )
    ratios = ((plate.name, width(case, plate) / plate.thickness_mm) for plate in plates)
    return tuple(Element(name, ratio, ratio, limits, is_web=True) for name, ratio in ratios)


def why_not_plastic(case: Case, axis: Axis) -> str:
    """Why the section is class 3 at best however stocky it is; empty if it is not."""
    shape = case.frame.shape
    parts = [component.shape for component in case.frame.section.components] or [shape]
    only_channels = all(part.kind is Kind.CHANNEL for part in parts)
    if only_channels or any(plate.role is Role.LEG for plate in shape.plates):
        return "channels and angles have no class 1 or 2 limits"
    if OTHER_AXIS[axis] not in case.frame.mirror_axes:
        return "not loaded along an axis of symmetry"
    if shape.ties and shape.ties.method is TieMethod.LACED and axis in case.frame.tied_axes:
        return "laced chords are not taken past first yield"
    return ""


def governing(classes: tuple[Classification, ...], solid: str) -> Classification:
    """The worst plate. A solid bar has none, and takes the label `solid`."""
    nothing = Classification(solid, int(solid[-1]), "", 0.0, 1.0)
    return max(classes, key=lambda c: (c.rank, c.slenderness / c.limit), default=nothing)


def record(case: Case, name: str, slenderness: float, limits: dict[int, float]) -> None:
    ratio = "d/t" if case.frame.shape.wall else "b/t"
    note("11.3", ratio, slenderness, "", f"Width over thickness: {name}")
    for rank, limit in limits.items():
        note("11.2", f"{ratio} limit", limit, "", f"Class {rank} limit: {name}")


def _element(case: Case, strip: Strip, factor: float, is_web_panel: bool) -> Element:
    plate, root = strip.plate, math.sqrt(case.fy)
    t = plate.thickness_mm / factor
    ratio = width(case, plate) / t
    crosses_axis = not plate.is_outstand and not strip.is_uniform and strip.elastic_fraction < 1
    if crosses_axis or is_web_panel:
        # A web that is more than half in compression counts as twice its compressed depth.
        elastic = ratio * max(2 * strip.elastic_fraction, 1)
        if not crosses_axis:  # and a panel that is all in compression, as what buckles with it
            elastic *= math.sqrt(held_factor(0.0) / held_factor(strip.stress_ratio))
        elif is_web_panel and strip.elastic_fraction < 0.5:
            elastic *= 2 * strip.elastic_fraction
        excess = max(2 * strip.plastic_fraction - 1, 0)
        return Element(plate.name, elastic, ratio, _over(WEB, root), strip, True, excess)
    limits = _over(uniform_limits(case, plate), root)
    if plate.is_outstand and strip.end_mm < strip.start_mm and not strip.is_uniform:
        # A tip in tension cannot buckle, so only the compressed part counts.
        elastic, plastic = (
            (fraction * plate.clear_width_mm + plate.start_edge.reach_mm) / t if fraction else 0.0
            for fraction in (strip.elastic_fraction, strip.plastic_fraction)
        )
        return Element(plate.name, elastic, plastic, limits, strip)
    return Element(plate.name, ratio if strip.is_compressed else 0.0, ratio, limits, strip)


def _axial_class(name: str, slenderness: float, limit: float) -> Classification:
    label, rank = ("4", 4) if slenderness > limit else ("1–3", 3)
    return Classification(label, rank, name, slenderness, limit)


def _tube_slenderness(wall: TubeWall) -> float:
    return wall.diameter_mm / wall.thickness_mm


def _over(limits: Limits, divisor: float) -> Limits:
    return (limits[0] / divisor, limits[1] / divisor, limits[2] / divisor)
