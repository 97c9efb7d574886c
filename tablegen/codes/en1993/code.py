"""The registry's entries: the recommended values, and the UK National Annex."""

import dataclasses
import math

from tablegen.codes.en1993.column import buckling_stress
from tablegen.codes.en1993.material import IMPERFECTION, E
from tablegen.codes.en1993.options import Options, UkOptions
from tablegen.codes.en1993.rules import En1993Rules
from tablegen.codes.en1993.symbols import SYMBOLS
from tablegen.codes.notation import Notation
from tablegen.codes.results import Capacity
from tablegen.codes.rules import Code
from tablegen.mechanics.working import Array

_EVIDENCE = (
    "No rule was checked against the text of the standard, or of a national annex. The rules rest "
    "on secondary sources: the SCI Blue Book, published worked examples and other programs.",
    "No published value was found for channels, tees, single angles, cold-formed hollow sections, "
    "welded girders, class 4 bending, shear buckling or battened members. These are tested against "
    "derived values alone.",
    "The flange width of a box in bearing, the place of an outstand's lost width and the limit for "
    "flange-induced buckling are recalled, and were not confirmed.",
    "The standard has no rules for elliptical tubes. Their values come from a rational extension "
    "of the rules for round tubes.",
)
_METHOD = (
    "E = 210 000 MPa and G = 81 000 MPa. fy is the product standard's, for the thickest plate.",
    "y-y is the principal axis nearer horizontal as drawn, and z-z the other.",
    "Class 4 sections take the effective widths of EN 1993-1-5 at the full yield stress. Class 4 "
    "tubes are not covered. Angles are kept elastic in bending.",
    "Mcr is for fork ends and a load at the shear centre; a destabilising load needs a longer "
    "effective length. Where 6.3.2.3 applies, kc is 1/√C1.",
    "With unequal flanges, Mb,Rd is for end moments. A load in the span can lower it, where the "
    "larger flange is compressed.",
    "For an unsymmetric class 4 member, the torsional mode also allows for the moment N·eN, and so "
    "governs. Nc,Rd and the flexural modes are the values without it.",
    "An interior bearing lies at least 2hw/3 − ss, and tf (2 + √(m1 + m2)), from the end. Both "
    "flanges are held sideways there.",
    "Shear includes web buckling, with non-rigid end posts and no help from the flanges.",
    "Web resistance is for a force through one flange, with that flange held sideways.",
)

_NOTATION = Notation(
    elastic_modulus="W_el,{axis}",
    plastic_modulus="W_pl,{axis}",
    effective_modulus="W_{axis}",
    effective_area="A_eff",
    torsion_constant="I_T",
    warping_constant="I_w",
    yield_stress="f_y",
    plate_slenderness="c/t",
    section_moment="M_c,{axis},Rd",
    member_moment="M_b,Rd",
    reduced_moment="M_N,{axis},Rd",
    moment_factor="C_1",
    moment_factor_limit=(
        "A factor above 1.37 is for end moments alone. Under the recommended kc, a loaded span "
        "with fixed or continuous ends has less: check it as a beam."
    ),
    limiting_length="L_c",
    effective_length="L_cr",
    slenderness="L_cr/i",
    section_compression="N_c,Rd",
    member_compression="N_b,{axis},Rd",
    tension="N_t,Rd",
    shear="V_{axis},Rd",
    bearing_yield="F_Rd",
    bearing_buckling="",
    symbols=SYMBOLS,
    depth="h",
    radius="i_{axis}",
    axes=("y", "z", "T"),
)


def _moment_factor(peak: float, moments: tuple[float, float, float, float, float]) -> float:
    """The standard gives no C1. This is the quarter-point formula of Wong and Driver."""
    _, a, b, c, _ = moments
    return min(max(4 * peak / math.sqrt(peak**2 + 4 * a**2 + 7 * b**2 + 4 * c**2), 1.0), 2.5)


def _partial_factors(options: Options) -> str:
    annex = options.national
    factors = (annex.gamma_m0, annex.gamma_m1, annex.gamma_m2)
    listed = ", ".join(f"γM{n} = {gamma:.2f}" for n, gamma in enumerate(factors))
    return f"{listed} ({annex.name})"


def _column_curves(fy: float, slenderness: Array, options: Options) -> dict[str, Capacity]:
    gamma = options.national.gamma_m1
    return {
        c: Capacity(buckling_stress(fy, slenderness, c, gamma), "6.3.1.2") for c in IMPERFECTION
    }


EN1993 = Code(
    id="en1993",
    title="EN 1993-1-1:2005",
    basis="design",
    home_catalogue="eu",
    grade_tables=("en",),
    grades=("S235", "S275", "S355", "S460"),
    usual_grades=("S355",),
    elastic_modulus_mpa=E,
    moment_factors=(1.0, 1.13, 1.35, 1.5, 1.77, 2.0, 2.5),
    moment_factor_range=(1.0, 3.0),
    moment_factor_from=_moment_factor,
    notation=_NOTATION,
    covers_oval_tubes=True,
    method=_METHOD,
    evidence=_EVIDENCE,
    options=Options,
    rules=En1993Rules,
    resistance_factors=_partial_factors,
    column_curves=_column_curves,
)

EN1993_UK = dataclasses.replace(
    EN1993,
    id="en1993-uk",
    title="EN 1993-1-1:2005 with the UK National Annex",
    home_catalogue="uk",
    usual_grades=("S355", "S275"),
    prints_every_factor=True,
    notation=dataclasses.replace(_NOTATION, moment_factor_limit=""),  # its kc is always 1/√C1
    options=UkOptions,
)
