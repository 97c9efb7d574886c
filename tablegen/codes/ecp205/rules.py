"""ECP 205 behind the interface that every code shares."""

from functools import cached_property

import numpy as np

from tablegen.codes.angles import OneLeg
from tablegen.codes.ecp205 import combined
from tablegen.codes.ecp205.bending import Beam
from tablegen.codes.ecp205.built_up import require_no_battens_across
from tablegen.codes.ecp205.classes import compact_web_limit
from tablegen.codes.ecp205.compression import Column
from tablegen.codes.ecp205.connection import (
    connected_area_mm2,
    eccentricity_note,
    is_eccentric,
    leg_area_mm2,
    tension_area_mm2,
)
from tablegen.codes.ecp205.crippling import crippling
from tablegen.codes.ecp205.girders import THIN_WEB_NOTE, has_thin_web
from tablegen.codes.ecp205.options import EcpOptions
from tablegen.codes.ecp205.shear import Shear, shear_of
from tablegen.codes.ecp205.stresses import (
    LEAST_SAFETY,
    T_CM2,
    E,
    G,
    Loading,
    allowable,
    yield_stress,
)
from tablegen.codes.ecp205.unsupported import Unsupported
from tablegen.codes.lateral import Elasticity
from tablegen.codes.results import Bearing, Capacity, Classification, Demand, Patch, Ratio
from tablegen.codes.rules import Rules
from tablegen.materials.steel import Steel
from tablegen.mechanics.bending import Axis, Bending
from tablegen.mechanics.buckling import Lengths
from tablegen.mechanics.frame import Frame
from tablegen.mechanics.lateral import Segment
from tablegen.mechanics.working import Values, clause, note, remembered


@clause("2.6.7.1 (2.37)", "M/Ma")
def moment_share(N_over_Na: Values) -> Values:
    """The part of the allowable moment that an axial compression leaves."""
    return np.maximum(1 - N_over_Na, 0)


class EcpRules(Rules[EcpOptions]):
    def __init__(self, frame: Frame, steel: Steel, options: EcpOptions) -> None:
        super().__init__(frame, steel, options)
        self.Fy = yield_stress(steel.fy_mpa)
        self.loading = Loading(options.load_case)
        self._beams: dict[tuple[Bending, bool], Beam] = {}

    @property
    def notes(self) -> tuple[str, ...]:
        notes = [THIN_WEB_NOTE] if has_thin_web(self.frame) else []
        if is_eccentric(self.shape, self.options):
            notes.append(eccentricity_note(self.frame))
        return tuple(notes)

    @property
    def stress_increase(self) -> float:
        return self.loading.increase

    @cached_property
    def column(self) -> Column:
        return Column(self.frame, self.Fy, self.options)

    def beam(self, bending: Bending, compact: bool = True) -> Beam:
        if (bending, compact) not in self._beams:
            beam = Beam(self.frame, bending, self.Fy, self.options, compact)
            self._beams[bending, compact] = beam
        return self._beams[bending, compact]

    def beam_under(self, bending: Bending, compression: float) -> Beam:
        """A compression that deepens the web's compressed part can cost it its compact class."""
        if compression:
            require_no_battens_across(self.frame, bending.axis)
        beam = self.beam(bending)
        elements = beam.local.elements
        webs = [e for e in elements if not e.plate.is_outstand and not e.strip.is_uniform]
        if not (compression and beam.is_compact and webs):
            return beam
        squash = sum(web.width_mm * web.plate.thickness_mm for web in webs) * self.Fy * T_CM2
        for web in webs:
            alpha = min(web.strip.plastic_fraction + compression / (2 * squash), 1.0)
            if web.ratio > compact_web_limit(alpha, self.Fy):
                note("Table 2.1a", "class", "non-compact", "", "Class under the axial load")
                return self.beam(bending, compact=False)
        return beam

    @remembered
    def web(self, direction: Axis, stiffener_spacing: float | None) -> Shear:
        return shear_of(self.frame, self.steel, direction, stiffener_spacing)

    def classify_plates(self, bending: Bending | None) -> tuple[Classification, ...]:
        return (self.column if bending is None else self.beam(bending)).local.plates

    def classify(self, bending: Bending | None) -> Classification:
        return (self.column if bending is None else self.beam(bending)).local.section

    def effective_area(self) -> float:
        return self.column.area_mm2

    def effective_modulus(self, bending: Bending) -> float:
        return min(self.beam(bending).moduli_mm3)

    def section_moment(self, bending: Bending) -> Capacity:
        return self.beam(bending).section

    @property
    def elasticity(self) -> Elasticity:
        return Elasticity(
            E * T_CM2, G * T_CM2, self.stress_increase / LEAST_SAFETY, is_allowable=True
        )

    def unsupported(self, beam: Beam, bending: Bending) -> Unsupported:
        return Unsupported(beam, self.elastic(bending), self.Fy, self.options)

    def buckling_moment(self, bending: Bending, segment: Segment) -> Capacity:
        return self.unsupported(self.beam(bending), bending).moment(segment)

    def limiting_length(self, bending: Bending) -> float | None:
        beam = self.beam(bending)
        member = self.unsupported(beam, bending)
        if not member.depends_on_length:
            return None
        if step := member.compact_length_mm:
            just_short = Segment(step * (1 - 1e-12))
            if self.member_moment(bending, just_short).value >= beam.section.value * (1 - 1e-12):
                return float(just_short.length)
        return self.full_capacity_length(bending)

    def section_compression(self) -> Capacity:
        return self.column.section

    def flexural_compression(self, axis: Axis, length: Values) -> Capacity:
        return self.column.flexural(axis, length)

    def torsional_compression(self, lengths: Lengths) -> Capacity:
        return self.column.torsional(lengths)

    @property
    def requires_twisting(self) -> bool:
        """It is added for the sections that 2.6.4 covers by neither of its rules."""
        return bool(self.frame.coupled_axes) and not is_eccentric(self.shape, self.options)

    def shear(
        self, direction: Axis, stiffener_spacing: float | None, tension_field: bool = False
    ) -> Capacity:
        web = self.web(direction, stiffener_spacing)
        return Capacity(self.loading.force_n(web.stress, web.area_mm2), web.clause)

    def tension(self, net_area: float, shear_lag: float) -> Capacity:
        return self._tension(net_area, shear_lag, self._connected_area)

    def tension_area(self, net_area: float, shear_lag: float) -> float:
        """The effective area behind `tension`, in mm²."""
        return tension_area_mm2(self.frame, net_area, shear_lag, self._connected_area)

    @property
    def _connected_area(self) -> float:
        return connected_area_mm2(self.frame) if self.holds_eccentricity else 0.0

    def angle_tie(self, angle: OneLeg, net_area: float, shear_lag: float | None) -> Capacity:
        return self._tension(net_area, shear_lag or 1.0, leg_area_mm2(self.frame, angle))

    def _tension(self, net_area: float, shear_lag: float, connected: float) -> Capacity:
        stress = allowable("2.6.2 (2.1)", "Ft", 0.58, self.Fy)
        area = tension_area_mm2(self.frame, net_area, shear_lag, connected)
        reference = "2.6.2, 9.2.2.3.1" if area < net_area * shear_lag else "2.6.2"
        return Capacity(self.loading.force_n(stress, area), reference)

    @property
    def holds_eccentricity(self) -> bool:
        return is_eccentric(self.shape, self.options)

    def bearing(self, patch: Patch) -> Bearing:
        return Bearing(crippling(self.frame, self.steel, self.loading, patch), None)

    def reduced_moment(self, bending: Bending, compression: Values) -> Capacity:
        loads = np.asarray(compression, dtype=np.float64)
        moments = np.array([self.beam_under(bending, N).section.value for N in loads.flat])
        share = moment_share(loads / self.column.section.value)
        return Capacity(moments.reshape(loads.shape) * share, "2.6.7.1")

    def interaction(self, demand: Demand) -> list[Ratio]:
        return combined.interaction(self, demand)
