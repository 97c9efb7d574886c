"""Combined stresses (2.6.7), equivalent stress (2.6.8) and bending with high shear (7.3.1)."""

import math
from typing import TYPE_CHECKING

from tablegen.codes.curves import single
from tablegen.codes.ecp205.bending import Beam
from tablegen.codes.ecp205.girders import girder_webs, stress_with_shear
from tablegen.codes.ecp205.stress_ratios import axial_ratio, bending_ratio, shear_stress
from tablegen.codes.ecp205.stresses import T_CM2
from tablegen.codes.results import Demand, Flexure, Ratio
from tablegen.mechanics.bending import OTHER_AXIS
from tablegen.mechanics.working import clause, is_recording, note, over, unrecorded

if TYPE_CHECKING:
    from tablegen.codes.ecp205.rules import EcpRules

# Table 4.2, by the limit of Table 4.1 for the same kind of bridge member.
_BRIDGE_TIE_LIMITS = {90.0: 160, 110.0: 180, 140.0: 200}


@clause("2.6.7.1", "Cm")
def gradient_coefficient(M1_over_M2: float) -> float:
    """For end moments in a braced frame, whose ratio is positive in reverse curvature."""
    return max(0.6 - 0.4 * M1_over_M2, 0.4)


@clause("2.6.7.1 (2.36)", "FE", "t/cm²")
def euler_stress(slenderness: float) -> float:
    """Euler stress over a factor of safety."""
    return 7500 / slenderness**2


@clause("2.6.7.1", "A")
def amplifier(Cm: float, fca: float, FE: float) -> float:
    """Amplification of the bending stress: A1 about the major axis, or A2 about the minor."""
    return Cm / (1 - fca / FE) if fca < FE else math.inf


@clause("2.6.7.1 (2.35)", "ratio")
def amplified_sum(axial: float, major: float, minor: float, A1: float, A2: float) -> float:
    """Sum of the stress ratios, with bending amplified."""
    return axial + A1 * major + A2 * minor


@clause("2.6.7.1 (2.37)", "ratio")
def plain_sum(axial: float, major: float, minor: float) -> float:
    """Sum of the stress ratios."""
    return axial + major + minor


@clause("2.6.7.2 (2.38)", "ratio")
def tensile_sum(axial: float, major: float, minor: float) -> float:
    """Sum of the stress ratios in tension."""
    return axial + major + minor


@clause("2.6.8 (2.39)", "ratio")
def equivalent_ratio(f_over_F: float, q: float, F_all: float) -> float:
    """Equivalent stress over 1.1 times the allowable stress."""
    return math.sqrt(f_over_F**2 + 3 * (q / F_all) ** 2) / 1.1


def interaction(rules: "EcpRules", demand: Demand) -> list[Ratio]:
    combination = _Combination(rules, demand)
    return [*combination.normal(), *combination.with_shear(), *combination.tie_slenderness()]


class _Combination:
    def __init__(self, rules: "EcpRules", demand: Demand) -> None:
        self._rules, self._demand = rules, demand
        self._compression, self._tension = max(demand.axial_n, 0.0), max(-demand.axial_n, 0.0)
        self._flexures = (demand.major, demand.minor)
        self._acting = [flexure for flexure in self._flexures if flexure.moment_nmm]

    def normal(self) -> list[Ratio]:
        if self._compression and self._acting:
            return self._with_compression()
        ratios = []
        if self._tension and self._acting:
            major, minor = (self._tensile_ratio(flexure) for flexure in self._flexures)
            area = self._rules.tension_area(self._demand.net_area_mm2, self._demand.shear_lag)
            axial = axial_ratio(self._tension, self._axial_capacity(), area, "fta / Ft")
            total = tensile_sum(axial, major, minor)
            ratios.append(Ratio("tension and bending", "2.6.7.2 (2.38)", total))
        if len(self._acting) == 2:
            major, minor = (self._bending_ratio(flexure) for flexure in self._flexures)
            ratios.append(Ratio("biaxial bending", "2.6.7.1 (2.37)", plain_sum(0, major, minor)))
        return ratios

    def with_shear(self) -> list[Ratio]:
        rules, demand = self._rules, self._demand
        if not any(demand.shear_n.values()) or not (self._acting or demand.axial_n):
            return []
        webs = {
            direction: (force, rules.web(direction, demand.stiffener_spacing_mm))
            for direction, force in demand.shear_n.items()
            if force
        }
        q = {
            direction: shear_stress(force, web.area_mm2) for direction, (force, web) in webs.items()
        }
        ratios = [self._equivalent_stress(math.hypot(*q.values()))]
        for flexure in self._acting:
            direction = OTHER_AXIS[flexure.bending.axis]
            if direction in webs and girder_webs(rules.frame, direction):
                increase = rules.loading.increase
                share = q[direction] / (increase * webs[direction][1].stress)
                if share > 0.6:
                    # Past its allowable shear the web has failed by itself.
                    limit = increase * stress_with_shear(min(share, 1.0), rules.Fy)
                    ratio = over(self._bending_stress(flexure), limit, "fb / Fb", "t/cm²")
                    ratios.append(Ratio("shear and bending", "7.3.1 (7.3)", ratio))
        return ratios

    def tie_slenderness(self) -> list[Ratio]:
        """Only once it fails: a lightly loaded tie's utilisation would otherwise be its length."""
        radii, lengths = self._rules.frame.radius_mm, self._demand.lengths
        slenderness = max(float(lengths.about(axis)) / radius for axis, radius in radii.items())
        limit = _BRIDGE_TIE_LIMITS.get(self._rules.options.slenderness_limit, 300)
        if self._tension and slenderness > limit:
            return [
                Ratio("slenderness in tension", "4.2.2", over(slenderness, limit, "λ / λmax", ""))
            ]
        return []

    def _with_compression(self) -> list[Ratio]:
        rules, lengths = self._rules, self._demand.lengths
        capacities = [
            rules.twisting_capacity(lengths)
            if mode == "torsional"
            else rules.flexural_compression(mode, lengths.about(mode))
            for mode in rules.modes_at(lengths)
        ]
        least = min(self._axial_capacity(), *map(single, capacities))
        axial = axial_ratio(self._compression, least, rules.column.area_mm2, "fca / Fc")
        major, minor = (self._bending_ratio(flexure) for flexure in self._flexures)
        # Case II raises the limit on the sum; the threshold and the Euler stress stay as they are.
        is_light = axial * rules.loading.increase < 0.15
        A1, A2 = (self._amplifier(f, is_light) if f.moment_nmm else 1.0 for f in self._flexures)
        member = amplified_sum(axial, major, minor, A1, A2)
        ends = plain_sum(axial, major, minor)
        return [
            Ratio("compression and bending", "2.6.7.1 (2.35)", member),
            Ratio("compression and bending at the ends", "2.6.7.1 (2.37)", ends),
        ]

    def _amplifier(self, flexure: Flexure, is_light: bool) -> float:
        symbol = "A1" if flexure is self._demand.major else "A2"
        if self._demand.second_order:
            return note("2.6.7.1", symbol, 1.0, "", "As the moments already include P-δ effects")
        if is_light:
            return note("2.6.7.1", symbol, 1.0, "", "As the axial stress is below 0.15 of Fc")
        if self._demand.sway:
            Cm = note("2.6.7.1", "Cm", 0.85, "", "For a frame that sways")
        elif flexure.span_load != "none":
            Cm = note("2.6.7.1", "Cm", 1.0, "", "For load between simply supported ends")
        else:
            Cm = gradient_coefficient(-flexure.end_moment_ratio)
        column, axis = self._rules.column, flexure.bending.axis
        fca = self._compression / column.area_mm2 / T_CM2
        slenderness = float(column.slenderness(axis, self._demand.lengths.about(axis)))
        return amplifier(Cm, fca, euler_stress(slenderness))

    def _equivalent_stress(self, q: float) -> Ratio:
        """At the extreme fibre, with the web's mean shear against the least allowable stress."""
        shares = [(self._bending_stress(each), self._section_ratio(each)) for each in self._acting]
        if force := abs(self._demand.axial_n):
            area = self._rules.column.area_mm2 if self._compression else self._demand.net_area_mm2
            symbols = "fca / Fa" if self._compression else "fn / Fa"
            ratio = axial_ratio(force, self._axial_capacity(), area, symbols)
            shares.append((force / area / T_CM2, ratio))
        used, least = sum(share for _, share in shares), min(f / share for f, share in shares)
        return Ratio("equivalent stress", "2.6.8 (2.39)", equivalent_ratio(used, q, least))

    def _axial_capacity(self) -> float:
        if self._compression:
            return single(self._rules.section_compression())
        return single(self._rules.tension(self._demand.net_area_mm2, self._demand.shear_lag))

    def _beam(self, flexure: Flexure) -> Beam:
        return self._rules.beam_under(flexure.bending, self._compression)

    def _bending_stress(self, flexure: Flexure) -> float:
        return flexure.moment_nmm / min(self._beam(flexure).moduli_mm3) / T_CM2

    def _section_ratio(self, flexure: Flexure) -> float:
        beam = self._beam(flexure)
        near, far = beam.moduli_mm3
        moment, allowed = flexure.moment_nmm, single(beam.section)
        symbols = "fbt / Fb" if far < near else "fbc / Fb"
        return bending_ratio(moment, allowed, min(near, far), symbols, flexure.bending.axis)

    def _bending_ratio(self, flexure: Flexure) -> float:
        if not flexure.moment_nmm:
            return 0.0
        rules, beam, bending = self._rules, self._beam(flexure), flexure.bending
        route = rules.unsupported(beam, bending).moment
        capacity = rules.within_elastic(bending, self._demand.segment(flexure), beam.section, route)
        (near, far), allowed = beam.moduli_mm3, single(capacity)
        if is_recording() and far < near and self._tension_governs(flexure, allowed):
            return bending_ratio(flexure.moment_nmm, allowed, far, "fbt / Fbt", bending.axis)
        return bending_ratio(flexure.moment_nmm, allowed, near, "fbc / Fbc", bending.axis)

    def _tension_governs(self, flexure: Flexure, allowed_nmm: float) -> bool:
        with unrecorded():
            return math.isclose(self._tensile_moment(flexure), allowed_nmm)

    def _tensile_moment(self, flexure: Flexure) -> float:
        member = self._rules.unsupported(self._beam(flexure), flexure.bending)
        return float(member.tensile_moment_nmm(self._demand.segment(flexure)))

    def _tensile_ratio(self, flexure: Flexure) -> float:
        if not flexure.moment_nmm:
            return 0.0
        allowed, (_, far) = self._tensile_moment(flexure), self._beam(flexure).moduli_mm3
        return bending_ratio(flexure.moment_nmm, allowed, far, "fbt / Fbt", flexure.bending.axis)
