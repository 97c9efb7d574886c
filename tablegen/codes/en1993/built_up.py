"""6.4: members whose components are tied at intervals."""

import math

import numpy as np
import shapely

from tablegen.codes.en1993 import column
from tablegen.codes.en1993.cross_section import CrossSection
from tablegen.codes.en1993.material import E
from tablegen.codes.en1993.table_dimensions import exact
from tablegen.errors import NotCoveredError
from tablegen.geometry.shape import LEAST_TIE_STIFFNESS, Kind, TieMethod, Ties
from tablegen.mechanics.bending import OTHER_AXIS, SIDES, Axis
from tablegen.mechanics.buckling import Lengths
from tablegen.mechanics.frame import Frame, frame_of
from tablegen.mechanics.working import Values, clause, note, worked_once

_CLOSE_SPACING = 15  # times i_min, Table 6.9


def acts_as_one(frame: Frame) -> bool:
    """One piece, or closely spaced to 6.4.4."""
    ties = frame.shape.ties
    if ties is None:
        return True
    if ties.method not in (TieMethod.BACK_TO_BACK, TieMethod.STITCH_WELDED):
        return False
    # A stitched cover plate is no chord: the rules for intermittent welds keep it in place.
    is_welded = ties.method is TieMethod.STITCH_WELDED
    chords = (c for c in frame.section.components if not (is_welded and c.shape.kind is Kind.BAR))
    i_min = min((min(c.properties.ru_mm, c.properties.rv_mm) for c in chords), default=math.inf)
    spacing = note("Table 6.9", "a/imin", exact(ties.spacing_mm / i_min), "", "Tie spacing")
    return spacing <= _CLOSE_SPACING


class BuiltUp:
    """Components that do not act as one.

    6.4 is written for two equal chords. Its formulas stand here with a chord's share of the area
    for its 0.5, and the chord's distance from the axis for h0/2, so they serve any chords.
    """

    def __init__(self, section: CrossSection, ties: Ties) -> None:
        self._section, self._frame, self._ties = section, section.frame, ties
        self.is_laced = ties.method is TieMethod.LACED
        self.is_latticed = self.is_laced or ties.method is TieMethod.BATTENED
        self.clause = "6.4.2" if self.is_laced else "6.4.3"
        self._chords = [
            CrossSection(frame_of(component), section.steel, section.annex)
            for component in self._frame.section.components
        ]

    @worked_once
    def chord_stress(self) -> float:
        """The buckling resistance of the weakest chord between ties, over its area."""
        a = note("6.4", "a", self._ties.spacing_mm, "mm", "Buckling length of a chord")
        stresses = []
        for chord in self._chords:
            area = chord.compressed.area_mm2
            modes = [column.flexural(chord, axis, a, area) for axis in SIDES]
            modes.append(column.torsional(chord, Lengths(a, a, a), area))
            stresses.append(min(float(mode.resistance) for mode in modes) / chord.area)
        return note("6.4", "σch,Rd", min(stresses), "MPa", "Least Nb,Rd of a chord, over its area")

    def between_ties(self) -> float:
        return _all_chords(self.chord_stress, self._section.area)

    def compression(self, axis: Axis, length: Values) -> Values:
        """The load at which a chord of the bowed member reaches its resistance."""
        d, a_ch = self._outer_chord(axis)
        i_eff, n_cr, s_v = self._stiffness(axis, length)
        n_ch = self.chord_stress * a_ch
        bow = _bow_effect(length, d, a_ch, i_eff, n_ch)
        if not self.is_laced:
            bow = _with_panel_shear(bow, self._panel_shear(axis))
        return _greatest_load(self.between_ties(), bow, _combined_load(n_cr, s_v))

    def moment(self, axis: Axis) -> float:
        d, _ = self._outer_chord(axis)
        return _couple(self.chord_stress, _composite_inertia(self._frame, axis), d)

    def moment_with_free_chord(self, axis: Axis, length: Values, strut: Values) -> Values:
        """`strut` is the whole member's resistance to buckling out of the plane of the ties."""
        d, _ = self._outer_chord(axis)
        return _free_couple(strut, self._section.area, self._stiffness(axis, length)[0], d)

    def shear(self, axis: Axis) -> float:
        """For the shear that goes with bending about `axis`."""
        if self.is_laced:
            raise NotCoveredError(
                "under 6.4.2 this shear is carried by the diagonals, whose sizes a section file "
                "does not give"
            )
        return self._panel_shear(axis)

    def chord_check(
        self, axis: Axis, load: float, moment: float, shear: float, length: float
    ) -> tuple[float, float]:
        """How much of a chord is used in the plane of the ties, and the load on the whole member
        that would stress it as much."""
        d, a_ch = self._outer_chord(axis)
        i_eff, n_cr, s_v = map(float, self._stiffness(axis, length))
        if load >= _combined_load(n_cr, s_v):
            return math.inf, math.inf
        m_ed = _middle_moment(load, length, moment, n_cr, s_v)
        force = _chord_force(load, a_ch, self._section.area, m_ed, d, i_eff)
        ratio = _chord_ratio(force, self.chord_stress * a_ch)
        if not self.is_laced:
            v_ed = _panel_force(m_ed, moment, length, self._ties.spacing_mm, shear)
            ratio = _battened_chord_ratio(ratio, v_ed, self._panel_shear(axis))
        return ratio, force * self._section.area / a_ch

    def _stiffness(self, axis: Axis, length: Values) -> tuple[Values, Values, float]:
        a, own = self._ties.spacing_mm, self._own_inertia(axis)
        composite, s_v = _composite_inertia(self._frame, axis), _shear_stiffness(own, a)
        if self.is_laced:
            i_eff: Values = note("6.4.2.1", "Ieff", composite, "mm⁴", "Σ Ach·d² of the chords")
            s_v = _lacing_stiffness(s_v, LEAST_TIE_STIFFNESS, self._section.area)
        else:
            i_eff = _effective_inertia(
                composite, _efficiency(length, self._frame.radius_mm[axis]), own
            )
            h_0 = 2 * self._outer_chord(axis)[0]
            note("6.4.3", "n·Ib", 5 * own * h_0 / a, "mm⁴", _STIFF_BATTENS)
        return i_eff, column.euler_load(i_eff, length), s_v

    def _outer_chord(self, axis: Axis) -> tuple[float, float]:
        """The distance from the axis of the chord that lies farthest, and its area."""
        sizes = [(chord.area, *sorted(chord.frame.i_mm4.values())) for chord in self._chords]
        if not (self.is_latticed or np.allclose(sizes, sizes[0], rtol=1e-3)):
            raise NotCoveredError(
                "6.4.1 is for equal chords, and these components do not act as one by 6.4.4, "
                f"which needs contact or packers at no more than {_CLOSE_SPACING} i_min"
            )
        distances = map(abs, _offsets(self._frame, OTHER_AXIS[axis]))
        return max(zip(distances, (chord.area for chord in self._chords), strict=True))

    def _own_inertia(self, axis: Axis) -> float:
        return self._frame.i_mm4[axis] - _composite_inertia(self._frame, axis)

    def _panel_shear(self, axis: Axis) -> float:
        """The chords sway together, so they share the shear by their own stiffness."""
        across, moduli = OTHER_AXIS[axis], []
        for chord, centre in zip(self._chords, _offsets(self._frame, across), strict=True):
            points = shapely.get_coordinates(chord.frame.shape.outline).tolist()
            fibre = max(abs(self._frame.locate((x, y))[across] - centre) for x, y in points)
            moduli.append(self._own_inertia(axis) / fibre * chord.compressed.area_mm2 / chord.area)
        section = self._section
        return _vierendeel(min(moduli), section.fy, section.annex.gamma_m1, self._ties.spacing_mm)


_STIFF_BATTENS = "Least stiffness of the battens at one level for this Sv, 10·Ich·h0/a"


def _offsets(frame: Frame, direction: Axis) -> list[float]:
    return [centroid[direction] for centroid in frame.component_centroids]


def _composite_inertia(frame: Frame, axis: Axis) -> float:
    """Σ Ach·d², which is 0.5·h0²·Ach for two equal chords."""
    offsets = zip(frame.section.components, _offsets(frame, OTHER_AXIS[axis]), strict=True)
    return sum(part.properties.area_mm2 * d**2 for part, d in offsets)


@clause("6.4", "Nb,Rd", "N")
def _all_chords(sigma_ch_Rd: float, A: float) -> float:
    """Resistance to buckling of the chords between ties."""
    return sigma_ch_Rd * A


@clause("Table 6.8", "μ")
def _efficiency(L: Values, i_0: float) -> Values:
    """Efficiency factor."""
    return np.minimum(np.maximum(2 - L / i_0 / 75, 0.0), 1.0)


@clause("6.4.3.1", "Ieff", "mm⁴")
def _effective_inertia(I_composite: float, mu: Values, I_own: float) -> Values:
    """Effective second moment of area: Σ Ach·d², and part of the chords' own Σ Ich."""
    return I_composite + mu * I_own


@clause("6.4.3.1", "Sv", "N")
def _shear_stiffness(I_own: float, a: float) -> float:
    """Shear stiffness with stiff battens, from the chords' own Σ Ich."""
    return np.pi**2 * E * I_own / a**2


@clause("rational", "Sv", "N")
def _lacing_stiffness(S_battened: float, k: float, A: float) -> float:
    """Shear stiffness that the lacing must have: that of battens, or of its least strength."""
    return min(S_battened, k * E * A)


@clause("6.4.3.1", "Vch,Rd", "N")
def _vierendeel(W_own: float, fy: float, gamma_M1: float, a: float) -> float:
    """Shear at which the chords, of modulus Σ Wch, yield in bending between battens."""
    return 2 * W_own * fy / gamma_M1 / a


@clause("6.4.1", "Ncr,V", "N")
def _combined_load(N_cr: Values, S_v: float) -> Values:
    """Critical load with shear deformation."""
    return 1 / (1 / N_cr + 1 / S_v)


@clause("6.4.1", "k", "1/N")
def _bow_effect(L: Values, d: float, A_ch: float, I_eff: Values, N_ch_Rd: float) -> Values:
    """Use of a chord by a unit load on the bow e0 = L/500, before amplification."""
    return L / 500 * d * A_ch / I_eff / N_ch_Rd


@clause("6.4.3.1", "k", "1/N")
def _with_panel_shear(k: Values, V_ch_Rd: float) -> Values:
    """The same, with the chord's bending between battens under the shear π·e0/L."""
    return k + np.pi / 500 / V_ch_Rd


@clause("6.4.1", "Nb,Rd", "N")
def _greatest_load(N_0: float, k: Values, N_cr_V: Values) -> Values:
    """Root of N/N0 + k·N/(1 − N/Ncr,V) = 1, where N0 buckles the chords between ties."""
    b = 1 / N_0 + k + 1 / N_cr_V
    return 2 / (b + np.sqrt(b**2 - 4 / (N_0 * N_cr_V)))


@clause("6.4.1", "MRd", "N·mm")
def _couple(sigma_ch_Rd: float, I_composite: float, d: float) -> float:
    """Moment at which the compressed chord buckles between ties: Nch,Rd·h0 for a pair."""
    return sigma_ch_Rd * I_composite / d


@clause("6.4.1", "Mb,Rd", "N·mm")
def _free_couple(N_b_Rd: Values, A: float, I_eff: Values, d: float) -> Values:
    """Moment at which the compressed chord buckles out of the plane of the ties."""
    return N_b_Rd / A * I_eff / d


@clause("6.4.1", "MEd", "N·mm")
def _middle_moment(N_Ed: float, L: float, M_I: float, N_cr: float, S_v: float) -> float:
    """Second-order moment in the middle of the member."""
    return (N_Ed * L / 500 + M_I) / (1 - N_Ed / N_cr - N_Ed / S_v)


@clause("6.4.1", "Nch,Ed", "N")
def _chord_force(N_Ed: float, A_ch: float, A: float, M_Ed: float, d: float, I_eff: float) -> float:
    """Force in the most compressed chord."""
    return N_Ed * A_ch / A + M_Ed * d * A_ch / I_eff


@clause("6.4.1", "VEd", "N")
def _panel_force(M_Ed: float, M_I: float, L: float, a: float, V_I: float) -> float:
    """Shear in an end panel of at least three, or the given shear plus the second-order part."""
    return max(np.pi * M_Ed / max(L, 3 * a), V_I + np.pi * (M_Ed - M_I) / L)


@clause("6.4.1", "ratio")
def _chord_ratio(N_ch_Ed: float, N_ch_Rd: float) -> float:
    """Chord between ties, under its greatest force."""
    return N_ch_Ed / N_ch_Rd


@clause("6.4.3.1", "ratio")
def _battened_chord_ratio(axial: float, V_Ed: float, V_ch_Rd: float) -> float:
    """Chord between battens, under the greatest shear as well."""
    return axial + V_Ed / V_ch_Rd
