"""Each wall's part in carrying a shear force, for the sections that no standard describes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from tablegen.geometry.regions import points_of
from tablegen.geometry.shape import Kind, TieMethod
from tablegen.mechanics.bending import OTHER_AXIS, SIDES, Axis
from tablegen.mechanics.frame import FRAMES_KEPT, Frame
from tablegen.mechanics.shear_flow import shear_flow
from tablegen.mechanics.webs import Run, Web
from tablegen.mechanics.working import clause

# Webs that carry this much of the force are designed for all of it, as the codes design a web.
# Those that carry less are designed for their share over this, which keeps the same margin.
_NEARLY_ALL = 0.8
_UNSTRESSED = 1e-6  # of the greatest stress


@dataclass(frozen=True, slots=True)
class WallShear:
    run: Run
    area_mm2: float  # the whole force over the wall's greatest stress: its least It/Q
    share: float  # the force along the wall, over the whole force
    is_even: bool  # of one thickness, with no plate laid on it
    web_share: float | None = None  # for an even web, the share that it is designed for


@dataclass(frozen=True, slots=True)
class Sharing:
    walls: tuple[WallShear, ...]
    solid_area_mm2: float  # as `area_mm2`, for solid bars and across the thickness of walls
    rests_on_webs: bool  # whether its even webs carry nearly all of the force


@lru_cache(maxsize=FRAMES_KEPT)
def sharing(frame: Frame, direction: Axis) -> Sharing:
    walls = frame.walls
    flow = shear_flow(walls, walls.towards(SIDES["x" if direction == "y" else "y"][0]))
    webs = {frozenset(web.panels): web for web in frame.webs(direction)}
    found = []
    for run in frame.runs:
        own = np.isin(walls.nearest_plate, [walls.plates.index(panel) for panel in run.panels])
        peak = flow.peak_mpa[own].max(initial=0.0)
        if peak > _UNSTRESSED * flow.peak_mpa.max():
            share = abs((flow.forces[own].sum() / run.direction).real)
            as_web = webs.get(frozenset(run.panels), run)
            found.append(WallShear(as_web, 1 / peak, share, _is_even(frame, run)))
    # The codes' rules for a web count on a flange at each edge, so a stem goes by its peak stress.
    held = [wall for wall in found if isinstance(wall.run, Web) and not wall.run.is_outstand]
    plain = [wall for wall in held if wall.is_even]
    carried = sum(wall.share * frame.alignment(wall.run, direction) for wall in plain)
    margin = 1 / min(max(carried, _NEARLY_ALL), 1.0)
    designed = [
        replace(wall, web_share=margin * wall.share) if wall in plain else wall for wall in found
    ]
    return Sharing(tuple(designed), 1 / max(flow.bar_peak_mpa, 1e-30), carried >= _NEARLY_ALL)


def _is_even(frame: Frame, run: Run) -> bool:
    def lies_along(other: Run) -> bool:
        low, high = sorted(run.local(end).real for end in (other.start, other.end))
        overlap = min(high, run.clear_width_mm) - max(low, 0.0)
        gap = abs(run.local(other.middle).imag) - (run.thickness_mm + other.thickness_mm) / 2
        return (
            run.sine_to(other) < 0.02 and overlap > run.thickness_mm and gap < run.thickness_mm / 10
        )

    if run.is_laid_on or any(panel.steps for panel in run.panels):
        return False
    return not any(other.is_laid_on and lies_along(other) for other in frame.runs)


def both_ways(frame: Frame, ratios: Mapping[Axis, float], fy: float) -> float | None:
    """The utilisation under shears along both axes, given that under each alone.

    None where they fall on different walls, as in an I, a channel, a tee or a box.
    """
    kind = frame.shape.kind
    if kind in (Kind.TUBE, Kind.BAR):
        return resultant(ratios["x"], ratios["y"])
    if frame.is_plain and kind is not Kind.ANGLE:
        return None
    if not frame.has_walls:
        return in_one_wall(ratios["x"], 1.0, ratios["y"], 1.0)
    along_x, along_y = (_relative_use(frame, direction, fy) for direction in SIDES)

    def use(wall: frozenset[object]) -> float:
        return ratios["x"] * along_x.get(wall, 0.0) + ratios["y"] * along_y.get(wall, 0.0)

    worst = max([*along_x, *along_y], key=use)
    return in_one_wall(ratios["x"], along_x.get(worst, 0.0), ratios["y"], along_y.get(worst, 0.0))


def _relative_use(frame: Frame, direction: Axis, fy: float) -> dict[frozenset[object], float]:
    """The force along each wall over its strength, as a part of the greatest of those."""
    uses: dict[frozenset[object], float] = {}
    for wall in sharing(frame, direction).walls:
        run = wall.run
        strength = (
            min(fy / math.sqrt(3), run.shear_buckling_mpa) * run.overall_width_mm * run.thickness_mm
        )
        uses[frozenset(run.panels)] = wall.share / strength
    greatest = max(uses.values(), default=0.0) or 1.0
    return {wall: use / greatest for wall, use in uses.items()}


def between_ties(frame: Frame, direction: Axis, force: float, stress: float) -> float | None:
    """The utilisation of components that a shear bends from tie to tie, as in a Vierendeel girder.

    None unless the shear has to cross battens or packers. `stress` is the most that they may take.
    """
    ties = frame.shape.ties
    is_open = ties is not None and ties.method in (TieMethod.BATTENED, TieMethod.BACK_TO_BACK)
    if not (ties and is_open and OTHER_AXIS[direction] in frame.tied_axes):
        return None
    towards = frame.walls.towards(SIDES[OTHER_AXIS[direction]][0])
    x, y = towards.real, towards.imag
    inertia = fibre = 0.0
    for component in frame.section.components:
        p = component.properties
        inertia += p.iyy_mm4 * x**2 + 2 * p.ixy_mm4 * x * y + p.ixx_mm4 * y**2
        arms = points_of(component.shape.outline) - complex(p.centroid_x_mm, p.centroid_y_mm)
        fibre = max(fibre, float(np.abs((arms / towards).real).max()))
    return _panel_bending(force, ties.spacing_mm, inertia / fibre, stress)


@clause("elastic theory", "ratio")
def _panel_bending(V: float, a: float, S: float, Fy: float) -> float:
    """Bending of the components between ties; S is the sum of their own elastic moduli."""
    return V * a / 2 / (S * Fy)


@clause("elastic theory", "ratio")
def resultant(along_x: float, along_y: float) -> float:
    """Utilisation under the resultant of the two shears."""
    return math.sqrt(along_x**2 + along_y**2)


@clause("shear flow", "ratio")
def in_one_wall(along_x: float, part_x: float, along_y: float, part_y: float) -> float:
    """Utilisation of the wall that takes most from the two shears together."""
    return along_x * part_x + along_y * part_y
