"""Clause 13.6: lateral-torsional buckling."""

import numpy as np

from tablegen.codes.lateral import without_gradient
from tablegen.codes.results import Capacity
from tablegen.codes.s16_family import built_up
from tablegen.codes.s16_family.edition import PHI, Case
from tablegen.codes.s16_family.supported import CrossSection
from tablegen.geometry.shape import Kind
from tablegen.mechanics.bending import OTHER_AXIS, Bending
from tablegen.mechanics.lateral import ElasticBeam, Segment, can_buckle, is_monosymmetric
from tablegen.mechanics.working import Values, clause, note


@clause("13.6", "ω2")
def omega_2(kappa: float) -> float:
    """Moment gradient factor; κ is positive in double curvature."""
    return min(1.75 + 1.05 * kappa + 0.3 * kappa**2, 2.5)


@clause("13.6", "Mcr", "N·mm")
def critical_moment(
    omega_2: float, kl: Values, e: float, iy: Values, g: float, j: float, cw: float
) -> Values:
    """Critical elastic moment."""
    return omega_2 * np.pi / kl * np.sqrt(e * iy * g * j + (np.pi * e / kl) ** 2 * iy * cw)


@clause("13.6(a)", "Mp", "N·mm")
def plastic_moment(z: float, fy: float) -> float:
    """Plastic moment."""
    return z * fy


@clause("13.6(b)", "My", "N·mm")
def yield_moment(z: float, fy: float) -> float:
    """Moment at first yield."""
    return z * fy


@clause("13.6", "Mr", "N·mm")
def unsupported_moment(m: float, mcr: Values) -> Values:
    """Factored resistance: inelastic where `mcr` > 0.67 `m`, and otherwise elastic."""
    # The branches miss by 0.1 % at 0.67 m. The lesser keeps Mr from rising with length.
    inelastic = 1.15 * m * (1 - 0.28 * m / np.maximum(mcr, 0.67 * m))
    return PHI * np.minimum(np.minimum(inelastic, m), mcr)


@clause("19.1.4", "Iy", "mm⁴")
def tied_lateral_inertia(iy: float, rho_0: Values, rho_e: Values) -> Values:
    """Lateral second moment, reduced for the shear in the connections."""
    return iy * (rho_0 / rho_e) ** 2


def moment_factor_from(peak: float, moments: tuple[float, float, float, float, float]) -> float:
    """ω2 of the straight line from the larger end moment that no station rises above."""
    ordered = moments if abs(moments[0]) >= abs(moments[-1]) else moments[::-1]
    if peak > abs(ordered[0]) * (1 + 1e-9):
        return 1.0
    far_end = max(1 - (1 - ordered[i] / ordered[0]) * 4 / i for i in range(1, 5))
    return omega_2(-far_end)


def needs_rational_method(case: Case, bending: Bending) -> bool:
    """Whether 13.6(d) applies. βx can pass through zero in a tee or an angle."""
    is_along_stem = case.kind is Kind.TEE and bending.axis == case.frame.flange_axis
    return case.kind is Kind.ANGLE or is_along_stem or is_monosymmetric(bending)


def depends_on_length(case: Case, bending: Bending) -> bool:
    """Components that stand side by side can buckle between their ties, even if the whole can't."""
    return can_buckle(case.frame, bending) or case.frame.tied_axes == (OTHER_AXIS[bending.axis],)


def member_moment(
    section: CrossSection, elastic: ElasticBeam, segment: Segment, axial: float = 0.0
) -> Capacity:
    """Before any reduction for a thin web."""
    case, bending = section.case, section.bending
    supported = section.before_thin_web(axial)
    if not depends_on_length(case, bending):
        return supported
    if uses_plastic_moment(section, axial):
        m, reference = plastic_moment(bending.plastic_modulus_mm3, case.fy), "13.6(a)"
    else:
        m, reference = yield_moment(bending.elastic_modulus_mm3, case.fy), "13.6(b)"
    if needs_rational_method(case, bending):
        reference = "13.6(d)"
    if not can_buckle(case.frame, bending):
        segment = Segment(_between_ties(case, segment.length))
    mcr = _critical(case, elastic, segment)
    return Capacity(np.minimum(unsupported_moment(m, mcr), supported.value), reference)


def uses_plastic_moment(section: CrossSection, axial: float) -> bool:
    """Not where the elastic branch would run past the yield of a compressed stem."""
    bending = section.bending
    yields_early = 0.67 * bending.plastic_modulus_mm3 > bending.compressed_modulus_mm3
    return section.is_plastic(axial) and not (
        yields_early and needs_rational_method(section.case, bending)
    )


def lateral_inertia(case: Case, bending: Bending, length: Values) -> Values:
    lateral = OTHER_AXIS[bending.axis]
    if lateral not in case.frame.tied_axes:
        return bending.lateral_i_mm4
    rho_0 = length / case.frame.radius_mm[lateral]
    rho_e = built_up.equivalent_slenderness(rho_0, built_up.between_ties(case))
    return tied_lateral_inertia(bending.lateral_i_mm4, rho_0, rho_e)


def _between_ties(case: Case, length: Values) -> Values:
    ties = case.frame.shape.ties
    assert ties is not None
    about = "The pair cannot buckle as a whole, but its components can between their ties"
    return note("19.1.4", "KL", np.minimum(length, ties.spacing_mm), "mm", about)


def _critical(case: Case, elastic: ElasticBeam, segment: Segment) -> Values:
    bending, edition, p = elastic.bending, case.edition, case.frame.properties
    if segment.critical is not None:
        return elastic.moment(segment)
    if needs_rational_method(case, bending):
        segment = without_gradient(elastic, segment)
    if is_monosymmetric(bending):
        return elastic.moment(segment)
    iy, cw = lateral_inertia(case, bending, segment.length), 0.0 if case.is_closed else p.iw_mm6
    return critical_moment(segment.factor, segment.length, edition.e, iy, edition.g, p.j_mm4, cw)
