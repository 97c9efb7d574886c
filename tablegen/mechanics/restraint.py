"""How slender each plate really is, where the codes' plate rules cannot tell.

Those rules are for a flat plate of one thickness whose held edges stay straight. Where that is not
so, a plate's b/t is multiplied by a factor, which brings it to the slenderness that the elastic
analysis gives. The code then classes it and cuts it down as it would any other plate.
"""

import math
from dataclasses import astuple, dataclass, replace
from functools import lru_cache

import numpy as np

from tablegen.geometry.plates import Plate
from tablegen.mechanics import sectional
from tablegen.mechanics.bending import Bending, Strip
from tablegen.mechanics.frame import FRAMES_KEPT, Frame
from tablegen.mechanics.plate_buckling import (
    FULLY_EFFECTIVE,
    E,
    buckling_stress,
    winter,
    winter_slenderness,
)
from tablegen.mechanics.working import note

# Imperfections cost a shell far more than a plate. This brings a round tube to the class 2 limit
# of a flat plate just where EN 1993-1-1 Table 5.2 has it, at d/t = 70ε².
_SHELL_KNOCK_DOWN = 0.145
_CLASSICAL_SHELL = 1 / math.sqrt(3 * (1 - 0.3**2))  # times E t/R
_COLUMN_IMPERFECTION = 0.76  # curve d of EN 1993-1-1, for a stiffener between transverse ones
_COLUMN_PLATEAU = 0.2
_DISTORTION_PLATEAU = 2 ** (-1 / 1.2)
_NO_CHANGE = 1e-3


@dataclass(slots=True)
class _Stresses:
    """One plate's elastic buckling stresses."""

    nominal: float  # as the codes suppose it
    local: float  # with its real thickness and curvature
    first: float = math.inf  # in the first mode of the stiffened plate that it is part of
    stiffeners: float = math.inf  # where the stiffeners on it give way
    stiffeners_between: float = math.inf  # the same, between transverse stiffeners
    edges: float = math.inf  # where a lip, fold or flange at its edge gives way
    bowed: float = math.inf  # where a distortion of the section bends a panel between its edges


class Restraint:
    """The plates of a section under one action. A `bending` of None is axial compression.

    A code with a rule of its own for stiffeners does not take `stiff_enough` on `trust`.
    """

    def __init__(
        self, frame: Frame, bending: Bending | None, fy: float, trust: bool = True
    ) -> None:
        self._stresses: dict[Plate, _Stresses] = {}
        if not frame.has_firm_edges:
            is_vouched_for = trust and len(frame.walls.vouched_for) > 0
            self._stresses = _elastic_stresses(frame, bending, is_vouched_for)
        self._fy = fy

    def factor(self, plate: Plate) -> float:
        """What multiplies the plate's b/t: 1 wherever the code's own rule holds."""
        if not self._stresses or not (stresses := self._stresses.get(plate)):
            return 1.0
        nominal, local, first, long, short, edges, bowed = (
            math.sqrt(self._fy / stress) for stress in astuple(stresses)
        )
        # Between transverse stiffeners the stress is higher, but it has no reserve after it.
        overall = max(min(long, _as_a_column(short)), _as_distortion(edges))
        slenderness = max(first, _as_distortion(bowed), _with_overall(local, overall))
        factor = round(slenderness / nominal, 6)
        if abs(factor - 1) < _NO_CHANGE or slenderness < _COLUMN_PLATEAU:
            return 1.0
        critical = self._fy / max(local, first, short, edges, bowed) ** 2
        note("rational", "σcr", critical, "MPa", f"Elastic buckling stress of the {plate.name}")
        return note(
            "rational",
            "factor",
            factor,
            "",
            (f"Multiplies the b/t of the {plate.name}, for the real support at its edges"),
        )


def _as_a_column(slenderness: float) -> float:
    """The slenderness of the plate that is as strong as a strut of this one."""
    if slenderness <= _COLUMN_PLATEAU:
        return FULLY_EFFECTIVE * slenderness / _COLUMN_PLATEAU
    phi = (1 + _COLUMN_IMPERFECTION * (slenderness - _COLUMN_PLATEAU) + slenderness**2) / 2
    return winter_slenderness(1 / (phi + math.sqrt(phi**2 - slenderness**2)))


def _as_distortion(slenderness: float) -> float:
    """The same for distortion, which has less reserve: by the Direct Strength Method's curve."""
    if slenderness <= _DISTORTION_PLATEAU:
        return FULLY_EFFECTIVE * slenderness / _DISTORTION_PLATEAU
    ratio = slenderness**-1.2
    return winter_slenderness((1 - 0.25 * ratio) * ratio)


def _with_overall(local: float, overall: float) -> float:
    """One slenderness for both: the second acts on what the first leaves (EN 1993-1-5 4.5)."""
    left = winter(local)
    effective = left * winter(overall * math.sqrt(left))
    return max(local, overall, winter_slenderness(effective) if effective < 1 else 0.0)


@lru_cache(maxsize=FRAMES_KEPT)
def _elastic_stresses(frame: Frame, bending: Bending | None, trust: bool) -> dict[Plate, _Stresses]:
    walls = frame.walls
    strips = bending.strips if bending else (Strip(p, 1.0, 1.0, 0.0) for p in walls.plates)
    compressed = [strip for strip in strips if bending is None or strip.is_compressed]
    found, share = {}, {}  # the share is of the stress at the section's most compressed fibre
    for strip in compressed:
        plate = strip.plate
        share[plate] = strip.peak_mm / bending.compressed_fibre_mm if bending else 1.0
        local = nominal = buckling_stress(strip)
        if plate.steps and walls.edge_nodes[plate]:
            local = max(nominal, sectional.stepped(walls, plate, bending) * share[plate])
        if plate.radius_mm:
            shell = _CLASSICAL_SHELL * E * plate.thickness_mm / plate.radius_mm
            local = min(local, _SHELL_KNOCK_DOWN * shell / share[plate])
        found[plate] = _Stresses(nominal, local)

    for ridden in frame.ridden:
        if trust:
            ridden = replace(ridden, held=np.union1d(ridden.held, ridden.vouched_for))
        panels = ridden.run.panels
        plates = [plate for plate in (*panels, *ridden.riders) if plate in found]
        if not plates or np.isin(ridden.feet, ridden.held).all():
            continue
        buckles = sectional.stiffened(walls, ridden, bending)
        expected = min(found[plate].local / share[plate] for plate in plates)
        # A plate that its riders do not divide already counts on nothing from them.
        for plate in (p for p in plates if len(panels) > 1 or p not in panels):
            stresses = found[plate]
            stresses.stiffeners = min(stresses.stiffeners, buckles.overall_mpa)
            stresses.stiffeners_between = min(stresses.stiffeners_between, buckles.between_mpa)
            stresses.first = min(stresses.first, stresses.local * buckles.first_mpa / expected)

    if len(frame.junctions) > 1:
        firm = walls.vouched_for if trust else walls.vouched_for[:0]
        for plate, felt in sectional.at_edges(walls, frame.junctions, firm, bending).items():
            if plate in found:
                found[plate].edges, found[plate].bowed = felt.edges_mpa, felt.bowed_mpa
    return found
