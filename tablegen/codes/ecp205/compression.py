"""Axial compression (2.6.4) and its slenderness limits (4.2)."""

from functools import cached_property

import numpy as np

from tablegen.codes.ecp205 import tubes
from tablegen.codes.ecp205.built_up import with_ties
from tablegen.codes.ecp205.connection import is_eccentric
from tablegen.codes.ecp205.local import (
    is_cold_formed,
    local_buckling,
    require_cold_formed_widths,
    thin_tube_ratio,
)
from tablegen.codes.ecp205.options import EcpOptions
from tablegen.codes.ecp205.stresses import CM, T_CM2, E, G, Loading, allowable, yield_stress
from tablegen.codes.ecp205.widths import gaps_in, lost_area_mm2
from tablegen.codes.results import Capacity, Refusal
from tablegen.mechanics.bending import Axis
from tablegen.mechanics.buckling import Lengths
from tablegen.mechanics.distortion import twisting_stress
from tablegen.mechanics.frame import Frame
from tablegen.mechanics.working import Array, Values, clause, note

_ECCENTRIC = "(eccentric, less 40 %)"


@clause("4.1.2 (4.1)", "λ")
def slenderness_ratio(KL: Values, r: float) -> Values:
    """Slenderness ratio, from lengths in cm."""
    return KL / r


@clause("elastic theory", "λ")
def twisting_slenderness(Fe: Values) -> Values:
    """The slenderness of a strut whose Euler stress is that of the twisting mode, in t/cm²."""
    return np.pi * np.sqrt(E / Fe)


@clause("2.6.4 (2.11 to 2.15)", "Fc", "t/cm²")
def column_stress(slenderness: Values, F0: float) -> Values:
    """Allowable compressive stress, F0 being 0.58 Fy."""
    parabola = F0 - (F0 - 0.75) * slenderness**2 / 10000
    return np.minimum(np.where(slenderness < 100, parabola, 7500 / slenderness**2), F0)


@clause("2.6.4", "Fc", "t/cm²")
def eccentric_stress(Fc: Values) -> Values:
    """Less 40 % for a connection to one side of a gusset."""
    return 0.6 * Fc


class Column:
    """One section in axial compression."""

    def __init__(self, frame: Frame, Fy: float, options: EcpOptions) -> None:
        self._frame, self._Fy, self._options = frame, Fy, options
        self._loading = Loading(options.load_case)
        self._eccentric = is_eccentric(frame.shape, options)
        self.local = local_buckling(frame, None, Fy)

    @cached_property
    def _tube_ratio(self) -> float | None:
        return thin_tube_ratio(self._frame.shape, self.local, self._Fy)

    @cached_property
    def area_mm2(self) -> float:
        area = self._frame.properties.area_mm2
        A = note("2.7.2", "A", area / CM**2, "cm²", "Gross area")
        if self._tube_ratio:
            return tubes.stub_area(A, self._tube_ratio, self._Fy) * CM**2
        if self.local.section.is_slender:
            require_cold_formed_widths(self._frame.shape, self.local)
            area -= lost_area_mm2(gaps_in(self.local.elements, self._Fy))
            note("2.6.4", "Ae", area / CM**2, "cm²", "Effective area")
        return area

    @cached_property
    def section(self) -> Capacity:
        area = self.area_mm2
        stress = tubes.column_stress(0.0, self._Fy) if self._tube_ratio else self._short_stress
        return self._capacity(stress, area)

    @cached_property
    def _short_stress(self) -> float:
        return allowable("2.6.4 (2.11)", "F0", 0.58, self._Fy)

    def slenderness(self, axis: Axis, length: Values) -> Values:
        """KL/r, or its equivalent where bending about `axis` shears the ties."""
        slenderness = slenderness_ratio(length / CM, self._frame.radius_mm[axis] / CM)
        return with_ties(self._frame, axis, slenderness)

    def flexural(self, axis: Axis, length: Values) -> Capacity:
        slenderness = self.slenderness(axis, length)
        return self._buckling(slenderness, _too_slender(slenderness, self._options))

    def torsional(self, lengths: Lengths) -> Capacity:
        frame = self._frame
        if frame.shape.ties:
            x = self.slenderness("x", lengths.x) * frame.radius_mm["x"]
            y = self.slenderness("y", lengths.y) * frame.radius_mm["y"]
            lengths = Lengths(x, y, lengths.z)
        stress = twisting_stress(frame, lengths, E * T_CM2, G * T_CM2)
        capacity = self._buckling(twisting_slenderness(stress / T_CM2))
        return Capacity(capacity.value, f"{capacity.clause}, elastic theory")

    def _buckling(self, slenderness: Values, *refusals: Refusal) -> Capacity:
        area = self.area_mm2
        if not self._tube_ratio:
            return self._capacity(column_stress(slenderness, self._short_stress), area, *refusals)
        lambda_c = tubes.column_parameter(slenderness, self._Fy)
        stress = tubes.column_stress(lambda_c, self._Fy)
        if not is_cold_formed(self._frame.shape):  # or it would gain by being slender
            stress = np.minimum(stress, column_stress(slenderness, self._short_stress))
        gross = self._frame.properties.area_mm2
        effective = tubes.column_area(gross / CM**2, area / CM**2, lambda_c) * CM**2
        return self._capacity(stress, effective, *refusals)

    def _capacity(self, stress: Values, area: Values, *refusals: Refusal) -> Capacity:
        reference = "2.6.4"
        if self._tube_ratio:
            reference = "11.13.4" if is_cold_formed(self._frame.shape) else "2.6.4, 11.13.4"
        if self._eccentric:
            stress, reference = eccentric_stress(stress), f"{reference} {_ECCENTRIC}"
        return Capacity(self._loading.force_n(stress, area), reference, refusals)


def column_curves(fy_mpa: float, slenderness: Array, options: EcpOptions) -> dict[str, Capacity]:
    Fy = yield_stress(fy_mpa)
    slenderness = np.maximum(slenderness, 1e-9)
    Fc = column_stress(slenderness, allowable("2.6.4", "F0", 0.58, Fy))
    Fr = tubes.column_stress(tubes.column_parameter(slenderness, Fy), Fy)
    curves = {
        "concentric": (Fc, "2.6.4"),
        "eccentric": (eccentric_stress(Fc), f"2.6.4 {_ECCENTRIC}"),
        "cold-formed tube": (Fr, "11.13.4"),
    }
    to_mpa = Loading(options.load_case).increase * T_CM2
    refusals = (_too_slender(slenderness, options),)
    return {name: Capacity(F * to_mpa, where, refusals) for name, (F, where) in curves.items()}


def _too_slender(slenderness: Values, options: EcpOptions) -> Refusal:
    limit = options.slenderness_limit
    return Refusal(slenderness > limit * (1 + 1e-9), f"KL/r is over the limit of {limit:g} (4.2.1)")
