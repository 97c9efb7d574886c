"""Shear and shear buckling (2.6.3)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from tablegen.codes.by_wall import (
    first_to_buckle,
    least_by_wall,
    require_steel_across,
    takes_the_flow,
)
from tablegen.codes.ecp205.elements import is_rolled
from tablegen.codes.ecp205.stresses import BUCKLING_SAFETY, CM, T_CM2, E, allowable, yield_stress
from tablegen.codes.ecp205.tubes import wall_ratio
from tablegen.codes.results import Capacity
from tablegen.geometry.plates import Product
from tablegen.geometry.shape import Fabrication, Shape
from tablegen.materials.steel import Steel
from tablegen.mechanics.bending import Axis
from tablegen.mechanics.frame import Frame
from tablegen.mechanics.plate_buckling import TUBE_IN_SHEAR
from tablegen.mechanics.shear_cuts import elastic_shear_area
from tablegen.mechanics.wall_shear import WallShear
from tablegen.mechanics.webs import Run, Web
from tablegen.mechanics.working import clause, note


@dataclass(frozen=True, slots=True)
class Shear:
    area_mm2: float
    stress: float  # allowable, in t/cm²
    clause: str


@clause("2.6.3.1 (2.5, 2.6)", "kq")
def panel_factor(alpha: float) -> float:
    """Shear buckling factor of a web with stiffeners at `alpha` times its depth."""
    if alpha <= 1:
        return 4 + 5.34 / alpha**2
    return 5.34 + 4 / alpha**2


@clause("2.6.3.2 (2.7)", "λq")
def web_slenderness(d: float, tw: float, Fy: float, kq: float) -> float:
    """Web slenderness parameter."""
    return d / tw / 57 * math.sqrt(Fy / kq)


@clause("2.6.3.2 (2.8 to 2.10)", "qb", "t/cm²")
def buckling_stress(lambda_q: float, q_all: float) -> float:
    """Allowable shear stress with buckling."""
    if lambda_q < 1.2:
        return min(1.5 - 0.625 * lambda_q, 1) * q_all
    return 0.9 / lambda_q * q_all


@clause("elastic theory", "qb", "t/cm²")
def tube_buckling_stress(D_over_t: float, q_all: float) -> float:
    """Allowable shear stress of a tube, from the buckling stress of a long one in torsion."""
    return min(TUBE_IN_SHEAR * E / math.pow(D_over_t, 1.5) / BUCKLING_SAFETY, q_all)


def shear_of(frame: Frame, steel: Steel, direction: Axis, spacing: float | None) -> Shear:
    reason = "shear in the plane of battens or lacing depends on their own design (9.1.5)"
    require_steel_across(frame, direction, reason)
    if takes_the_flow(frame, direction):
        return _by_flow(frame, steel, direction, spacing)
    if frame.is_plain and (webs := frame.webs(direction)):
        return _of_webs(frame, steel, webs, spacing)
    Fy = yield_stress(steel.fy_mpa)
    area = elastic_shear_area(frame, direction)
    note("2.7.2", "Aw", area / CM**2, "cm²", "Least I·t/Q, for the peak elastic stress")
    if wall := frame.shape.wall:
        q_all = _allowable_shear(Fy)
        stress = tube_buckling_stress(wall_ratio(wall, Fy), q_all)
        return Shear(area, stress, "2.6.3.1, elastic theory" if stress < q_all else "2.6.3.1")
    weakest = first_to_buckle(frame, direction, least_alignment=0.05)
    return _at_stress_of([weakest] if weakest else [], area, Fy, spacing)


def _by_flow(frame: Frame, steel: Steel, direction: Axis, spacing: float | None) -> Shear:
    """The area that is given is the one on which the governing wall's stress gives the force."""
    stresses: list[float] = []

    def force(shear: Shear) -> Capacity:
        stresses.append(shear.stress)
        return Capacity(shear.stress * shear.area_mm2 * T_CM2, shear.clause)

    def of_web(wall: WallShear) -> Capacity:
        return force(_of_webs(frame, steel, [wall.run], spacing))

    def at_peak(wall: WallShear) -> Capacity:
        stiffeners = spacing if isinstance(wall.run, Web) else None
        Fy = web_yield_stress(steel, [wall.run])
        return force(_at_stress_of([wall.run], wall.area_mm2, Fy, stiffeners))

    def of_solid(area: float) -> Capacity:
        return force(_at_stress_of([], area, yield_stress(steel.fy_mpa), None))

    least = least_by_wall(frame, direction, of_web, at_peak, of_solid)
    stress = stresses[-1]  # the governing wall is worked out last
    return Shear(float(least.value) / stress / T_CM2, stress, least.clause)


def _of_webs(frame: Frame, steel: Steel, webs: Sequence[Run], spacing: float | None) -> Shear:
    Fy = web_yield_stress(steel, webs)
    area = sum(_web_height(frame.shape, web) * web.thickness_mm for web in webs)
    note("2.6.3.1", "Aw", area / CM**2, "cm²", "Height times thickness of the web")
    return _at_stress_of(webs, area, Fy, spacing)


def _at_stress_of(plates: Sequence[Run], area: float, Fy: float, spacing: float | None) -> Shear:
    q_all = _allowable_shear(Fy)
    stress = min((_web_stress(plate, spacing, Fy, q_all) for plate in plates), default=q_all)
    return Shear(area, stress, "2.6.3.2" if stress < q_all else "2.6.3.1")


def _allowable_shear(Fy: float) -> float:
    return allowable("2.6.3.1 (2.2)", "qall", 0.35, Fy)


def web_yield_stress(steel: Steel, webs: Sequence[Run]) -> float:
    """A web cut from plate has the Fy of its own thickness (1.4), however thick the flanges."""
    stock = [panel.stock for web in webs for panel in web.panels]
    if stock and all(piece.product is Product.PLATE for piece in stock):
        fy = min(map(steel.fy_of, stock))
        if fy > steel.fy_mpa:
            return yield_stress(fy, " of the web")
    return yield_stress(steel.fy_mpa)


def _web_height(shape: Shape, web: Run) -> float:
    """The full height of a rolled shape, and that between the flanges of a fabricated one."""
    is_hot_tube = shape.fabrication is Fabrication.HOT_FINISHED
    return web.overall_width_mm if is_rolled(web) or is_hot_tube else web.clear_width_mm


def _web_stress(web: Run, spacing: float | None, Fy: float, q_all: float) -> float:
    d = web.shear_width_mm
    if web.is_outstand:
        kq = note(
            "elastic theory", "kq", web.shear_factor, "", "Shear buckling factor with one edge free"
        )
    elif spacing is None:
        kq = note("2.6.3.1", "kq", web.shear_factor, "", "Shear buckling factor with no stiffeners")
    else:
        kq = panel_factor(spacing / d)
    return buckling_stress(web_slenderness(d / CM, web.thickness_mm / CM, Fy, kq), q_all)
