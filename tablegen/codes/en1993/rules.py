"""EN 1993-1-1 applied to one section in one steel."""

import functools
from contextlib import suppress

import numpy as np

from tablegen.codes.angles import OneLeg
from tablegen.codes.curves import single
from tablegen.codes.en1993 import angles, column, resistance, shifted
from tablegen.codes.en1993.axial_bending import reduced_moment
from tablegen.codes.en1993.beam import Beam
from tablegen.codes.en1993.beam_column import member_ratios
from tablegen.codes.en1993.bearing import bearing, with_bending
from tablegen.codes.en1993.built_up import BuiltUp, acts_as_one
from tablegen.codes.en1993.chords import chord_limit
from tablegen.codes.en1993.cross_section import CrossSection
from tablegen.codes.en1993.material import E, G
from tablegen.codes.en1993.options import Options
from tablegen.codes.en1993.section_check import SectionCheck
from tablegen.codes.en1993.section_effects import Actions, actions_on
from tablegen.codes.en1993.shear import shear
from tablegen.codes.lateral import Elasticity
from tablegen.codes.results import (
    Bearing,
    Capacity,
    Classification,
    Demand,
    Flexure,
    Patch,
    Ratio,
)
from tablegen.codes.rules import Rules
from tablegen.errors import NotCoveredError
from tablegen.materials.steel import Steel
from tablegen.mechanics.bending import OTHER_AXIS, Axis, Bending
from tablegen.mechanics.buckling import SHORTEST_MM, Lengths
from tablegen.mechanics.frame import Frame
from tablegen.mechanics.lateral import Segment, can_buckle
from tablegen.mechanics.working import Values, over, remembered

_OVAL = (
    "The standard has no rules for an elliptical tube, so these are rational: it is classed as a "
    "round tube of an equivalent diameter, and its actions are combined linearly."
)
_SHIFTED = (
    "The section is class 4 and not symmetric, so a compression also bends it (6.3.1.1(2)). The "
    "resistance listed for the torsional mode allows for that moment, and so governs. Nc,Rd and "
    "the flexural buckling resistances do not include it."
)
_CHORDS = "The torsional mode in compression also includes the limits on the chords (6.4.1)."
_BENT_ACROSS_TIES = (
    "For bending across the ties, the moment resistance is for a moment with no shear. A member "
    "check adds the shear of 6.4.1, which bends the chords between battens (`tablegen check`)."
)


class En1993Rules(Rules[Options]):
    def __init__(self, frame: Frame, steel: Steel, options: Options) -> None:
        super().__init__(frame, steel, options)
        self._annex = options.national
        self._section = CrossSection(frame, steel, self._annex)
        self._beams: dict[Bending, Beam] = {}
        self._moduli: dict[Bending, float] = {}
        ties = frame.shape.ties
        self._built_up = BuiltUp(self._section, ties) if ties and not acts_as_one(frame) else None

    @property
    def notes(self) -> tuple[str, ...]:
        notes = []
        if self._section.oval_wall:
            notes.append(_OVAL)
        if self._built_up and self.frame.tied_axes:
            notes += [_CHORDS, _BENT_ACROSS_TIES]
        with suppress(NotCoveredError):
            if self.frame.coupled_axes and shifted.is_shifted(self._section):
                notes.append(_SHIFTED)
        return tuple(notes)

    def classify_plates(self, bending: Bending | None) -> tuple[Classification, ...]:
        return self._section.plate_classes(bending)

    def classify(self, bending: Bending | None) -> Classification:
        return self._section.section_class(bending)

    def effective_area(self) -> float:
        return self._section.compressed.area_mm2

    def effective_modulus(self, bending: Bending) -> float:
        if bending not in self._moduli:
            self._moduli[bending] = self._section.modulus(bending)
        return self._moduli[bending]

    def section_moment(self, bending: Bending) -> Capacity:
        modulus, fy = self.effective_modulus(bending), self.steel.fy_mpa
        whole = resistance.moment(modulus, fy, self._annex.gamma_m0)
        if (tied := self._tied_about(bending.axis)) and tied.moment(bending.axis) < whole:
            return Capacity(tied.moment(bending.axis), "6.4.1")
        return Capacity(whole, "6.2.5")

    @property
    def elasticity(self) -> Elasticity:
        return Elasticity(E, G, 1 / max(self._annex.gamma_m1, 1.0))

    def lateral_stiffness(self, bending: Bending, length: Values) -> tuple[Values, float]:
        if acts_as_one(self.frame):
            return bending.lateral_i_mm4, self.properties.iw_mm6
        return super().lateral_stiffness(bending, length)

    def buckling_moment(self, bending: Bending, segment: Segment) -> Capacity:
        whole = self._buckling_as_one(bending, segment)
        if not (tied := self._with_free_chords(bending.axis)):
            return whole
        strut = self.flexural_compression(OTHER_AXIS[bending.axis], segment.length)
        chord = tied.moment_with_free_chord(bending.axis, segment.length, strut.value)
        if not np.any(chord < whole.value):
            return whole
        return Capacity(np.minimum(whole.value, chord), "6.4.1")

    def _buckling_as_one(self, bending: Bending, segment: Segment) -> Capacity:
        if not can_buckle(self.frame, bending):
            return self.section_moment(bending)
        buckling = self._beam(bending).resistance(segment, self.effective_modulus(bending))
        most = self.section_moment(bending).value
        return Capacity(np.minimum(buckling.value, most), buckling.clause)

    def limiting_length(self, bending: Bending) -> float | None:
        if self._with_free_chords(bending.axis):
            return self.full_capacity_length(bending)
        if not can_buckle(self.frame, bending):
            return None
        return self._beam(bending).plateau_length(self.effective_modulus(bending))

    @remembered
    def section_compression(self) -> Capacity:
        area, fy = self.effective_area(), self.steel.fy_mpa
        return Capacity(resistance.compression(area, fy, self._annex.gamma_m0), "6.2.4")

    def flexural_compression(self, axis: Axis, length: Values) -> Capacity:
        tied = self._tied_about(axis)
        if tied and tied.is_latticed:
            return Capacity(tied.compression(axis, length), tied.clause)
        whole = column.flexural(self._section, axis, length, self.effective_area()).resistance
        if tied:  # wider packers must not carry more than close ones
            return Capacity(np.minimum(whole, tied.compression(axis, length)), "6.4.3")
        if self._built_up:
            whole = np.minimum(whole, self._built_up.between_ties())
        return Capacity(whole, "6.3.1")

    def torsional_compression(self, lengths: Lengths) -> Capacity:
        """This mode alone knows every length, so it also holds the limits that need them all."""
        return self._within_chords(self._twisting(lengths), lengths)

    def _within_chords(self, whole: Capacity, lengths: Lengths) -> Capacity:
        if not (self._built_up and self.frame.tied_axes):
            return whole

        def checks(demand: Demand) -> list[Ratio]:
            return self._chord_ratios(demand, actions_on(self._section, demand))

        limit = chord_limit(self.frame, checks, lengths, whole.value)
        return Capacity(limit, f"{whole.clause}, 6.4.1") if np.any(limit < whole.value) else whole

    def _twisting(self, lengths: Lengths) -> Capacity:
        buckling = column.torsional(self._section, lengths, self.effective_area())
        if not shifted.is_shifted(self._section):
            return Capacity(buckling.resistance, "6.3.1.4")
        sideways = Segment(lengths.about(OTHER_AXIS[self.frame.major_axis]))
        lateral = functools.partial(self._moment_in_class, sideways, rank=4)
        return Capacity(shifted.twisting(self._section, lengths, buckling, lateral), shifted.CLAUSE)

    @remembered
    def shear(
        self, direction: Axis, stiffener_spacing: float | None, tension_field: bool = False
    ) -> Capacity:
        plates, axis = shear(self._section, direction, stiffener_spacing), OTHER_AXIS[direction]
        if (tied := self._tied_about(axis)) and tied.shear(axis) < plates.value:
            return Capacity(tied.shear(axis), "6.4.3.1")
        return plates

    def tension(self, net_area: float, shear_lag: float) -> Capacity:
        return resistance.tension(self._section, net_area, shear_lag)

    def angle_tie(self, angle: OneLeg, net_area: float, shear_lag: float | None) -> Capacity:
        return angles.tie(self._section, angle, net_area, shear_lag)

    def angle_strut(self, angle: OneLeg, length: float) -> Capacity | None:
        return angles.strut(self._section, angle, length)

    def bearing(self, patch: Patch) -> Bearing:
        return Bearing(bearing(self._section, patch), None)

    def bearing_with_bending(
        self, patch: Patch, force: float, flexure: Flexure, axial: float
    ) -> list[Ratio]:
        m_rd = single(self.section_moment(flexure.bending))
        eta_1 = over(flexure.moment_nmm, m_rd, "MEd / Mc,Rd", "N·mm")
        if axial:
            eta_1 += over(abs(axial), single(self.section_compression()), "NEd / Nc,Rd", "N")
        eta_2 = over(force, single(bearing(self._section, patch)), "FEd / FRd", "N")
        return with_bending(patch, eta_2, flexure, eta_1)

    def reduced_moment(self, bending: Bending, compression: Values) -> Capacity:
        whole = reduced_moment(self._section, bending, compression)
        if tied := self._tied_about(bending.axis):
            left = np.maximum(1 - compression / tied.between_ties(), 0.0)
            return Capacity(np.minimum(whole.value, left * tied.moment(bending.axis)), "6.4.1")
        return whole

    def interaction(self, demand: Demand) -> list[Ratio]:
        actions = actions_on(self._section, demand)
        shear_ratios = {
            direction: force / float(self.shear(direction, demand.stiffener_spacing_mm).value)
            for direction, force in demand.shear_n.items()
            if force
        }
        ratios = SectionCheck(self._section, demand, actions, shear_ratios).ratios()
        if self._is_beam_column(demand, actions):
            in_bending = functools.partial(self._buckling_moment, demand)
            ratios += member_ratios(
                self._section, demand, actions, in_bending, self._can_twist(demand)
            )
        return ratios + self._chord_ratios(demand, actions)

    def _beam(self, bending: Bending) -> Beam:
        if bending not in self._beams:
            allow_rolled = self.options.lateral_buckling == "rolled"
            self._beams[bending] = Beam(self._section, self.elastic(bending), allow_rolled)
        return self._beams[bending]

    def _tied_about(self, axis: Axis) -> BuiltUp | None:
        return self._built_up if self._built_up and axis in self.frame.tied_axes else None

    def _with_free_chords(self, axis: Axis) -> BuiltUp | None:
        """Where bending compresses a chord that can buckle out of the plane of the ties."""
        return None if self._tied_about(OTHER_AXIS[axis]) else self._tied_about(axis)

    def _is_beam_column(self, demand: Demand, actions: Actions) -> bool:
        """Without compression, only a beam that can buckle and is bent about both axes."""
        bent = [moment for moment in actions.moments if moment.value]
        if actions.compression:
            lengths = (demand.lengths.x, demand.lengths.y, demand.lateral_length_mm)
            return bool(bent) and max(map(float, lengths)) > SHORTEST_MM
        is_free = any(can_buckle(self.frame, moment.given.bending) for moment in bent)
        return len(bent) == 2 and is_free and demand.lateral_length_mm > 0

    def _can_twist(self, demand: Demand) -> bool:
        """Table B.2 is for an open section between restraints, or a slender closed one."""
        bending, segment = demand.major.bending, demand.segment(demand.major)
        if not segment.length or not self._section.layout.is_closed:
            return demand.lateral_length_mm > 0
        return can_buckle(self.frame, bending) and not self._beam(bending).is_stocky(
            segment, self.effective_modulus(bending)
        )

    def _buckling_moment(self, demand: Demand, bending: Bending, rank: int) -> float:
        flexure = demand.major if bending.axis == self.frame.major_axis else demand.minor
        return float(self._moment_in_class(demand.segment(flexure), bending, rank))

    @remembered
    def _moment_in_class(self, segment: Segment, bending: Bending, rank: int) -> Values:
        """Mb,Rd of a section that an axial load has put in the class `rank`."""
        modulus = self._section.modulus(bending, rank)
        supported = Capacity(modulus * self.steel.fy_mpa / self._annex.gamma_m1, "6.3.3")

        def route(segment: Segment) -> Capacity:
            if not can_buckle(self.frame, bending):
                return supported
            return self._beam(bending).resistance(segment, modulus)

        return self.within_elastic(bending, segment, supported, route).value

    def _chord_ratios(self, demand: Demand, actions: Actions) -> list[Ratio]:
        """The most compressed chord of a tied member, between ties and out of their plane."""
        is_bent = demand.major.moment_nmm or demand.minor.moment_nmm
        if not is_bent and max(map(float, (demand.lengths.x, demand.lengths.y))) <= SHORTEST_MM:
            return []  # a strut of no length is its cross-section alone
        ratios = []
        for moment, other in (actions.moments, actions.moments[::-1]):
            tied, axis = self._tied_about(moment.axis), moment.axis
            if not tied or not (actions.compression or moment.value):
                continue
            length, force = float(demand.lengths.about(axis)), demand.shear_n[other.axis]
            within, load = tied.chord_check(axis, actions.compression, moment.value, force, length)
            bent = 0.0
            if other.value:
                m_b_rd = self._buckling_moment(demand, other.given.bending, 3)
                bent = other.over(m_b_rd, "Mb,{0},Rd")
            ties = "lacing" if tied.is_laced else "battens"
            ratios.append(Ratio(f"chord: between {ties}", f"{tied.clause}.1", within + bent))
            if not self._tied_about(other.axis):
                across = self.flexural_compression(other.axis, demand.lengths.about(other.axis))
                beyond = over(load, float(across.value), "Nch,Ed·A/Ach / Nb,Rd", "N") + bent
                ratios.append(Ratio(f"chord: out of the plane of the {ties}", "6.4.1", beyond))
        return ratios
