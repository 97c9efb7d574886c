"""The Specification's symbols, and the unit of each that its clauses take."""

from tablegen.codes.aisc360.basis import Method
from tablegen.codes.aisc360.symbols import SYMBOLS
from tablegen.codes.notation import Notation
from tablegen.unit_systems import US

_SYMBOLS_BY_UNIT = {
    "mm": "a b bf bl bs βw D d h hc ho hp k L Lb lb Lc Lp Lr r ra ri rt ry rz t tf tw y",
    "mm²": "Ae Afc Ag An Aw",
    "mm³": "S Sc Se Smin Sx Sxc Sxt Z",
    "mm⁴": "Ix Iy Iyc J",
    "mm⁶": "Cw",
    "MPa": "Cr E Fcr Fe Fel FL Fn Fu Fy Fyw",
    "N": "Pc Pe1 Pns Pr",
    "N·mm": "MA MB MC Mc Mcr Mmax Mn Mn_F2 Mnt Mp Mr My",
    "": "α η aw axial B1 c c1 c2 Cb Cm coefficient Cv Cv2 kc Ki kv λ λp λr M1_over_M2 major minor "
    "R ratio Rpg Rpt share slenderness stiffness U",
}

# Those of the shared mechanics, whose steps appear in the working too.
_SHARED_BY_UNIT = {
    "mm": "bearing beta hw length offset r0 spread to_end x0 y0",
    "mm²": "area",
    "mm⁴": "Ix iy j",
    "mm⁶": "iw",
    "MPa": "e fe fe_component fex fey fez g twisting",
    "N": "N Ncr Ncr_strips on_web V",
    "N·mm³": "EIδ",
    "N/mm": "w",
    "N·mm": "Mcr_component critical distributed M Ms point rigid uniform",
    "": "along_x along_y component factor least most part_x part_y usable whole",
}


def notation(method: Method) -> Notation:
    def available(nominal: str) -> str:
        return f"{nominal}/Ω" if method.is_asd else f"φ{nominal}"

    return Notation(
        elastic_modulus="S_{axis}",
        plastic_modulus="Z_{axis}",
        effective_modulus="S_e{axis}",
        effective_area="A_e",
        torsion_constant="J",
        warping_constant="C_w",
        yield_stress="F_y",
        plate_slenderness="λ",
        section_moment=available("M_p{axis}"),
        member_moment=available("M_n{axis}"),
        reduced_moment="M_r{axis}",
        moment_factor="C_b",
        limiting_length="L_p",
        effective_length="L_c",
        slenderness="L_c/r",
        section_compression=available("P_ns"),
        member_compression=available("P_n{axis}"),
        tension=available("P_nt"),
        # No axis is named, since the Manual's Vnx is our shear along y.
        shear=available("V_n"),
        bearing_yield=available("R_ny"),
        bearing_buckling=available("R_nc"),
        symbols=SYMBOLS,
        unbraced_length="L_b",
        allowable_twin="" if method.is_asd else "aisc360-22-asd",
        units=US,
        input_units={
            symbol: unit
            for unit, symbols in (*_SHARED_BY_UNIT.items(), *_SYMBOLS_BY_UNIT.items())
            for symbol in symbols.split()
        },
    )
