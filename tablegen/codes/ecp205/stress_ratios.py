"""An action over its allowable value, written as the ratio of stresses that 2.6.7 has."""

from tablegen.codes.ecp205.stresses import CM, T_CM2, T_M
from tablegen.mechanics.working import clause, is_recording, over
from tablegen.units import TONNE

_DESCRIPTIONS = {
    "fca": "Actual compressive stress",
    "fta": "Actual tensile stress on the effective area",
    "fn": "Actual tensile stress on the net area",
    "fbc": "Actual compressive bending stress",
    "fbt": "Actual tensile bending stress",
    "Fc": "Allowable compressive stress in the governing mode",
    "Ft": "Allowable tensile stress",
    "Fa": "Allowable axial stress of the cross-section",
    "Fbc": "Allowable compressive bending stress",
    "Fbt": "Allowable tensile bending stress",
    "Fb": "Allowable bending stress with full lateral support",
}


def _axial_stress(N: float, A: float) -> float:
    return N / A


def _allowed_axial_stress(N_all: float, A: float) -> float:
    return N_all / A


def _bending_stress(M: float, Z: float) -> float:
    return 100 * M / Z


def _allowed_bending_stress(M_all: float, Z: float) -> float:
    return 100 * M_all / Z


def axial_ratio(force_n: float, allowed_n: float, area_mm2: float, symbols: str) -> float:
    """`symbols` are those of the actual and the allowable stress, as in `fca / Fc`."""
    if not is_recording():
        return over(force_n, allowed_n, symbols, "")
    actual, allowed = (
        clause("2.6.7", symbol, "t/cm²", _DESCRIPTIONS[symbol]) for symbol in symbols.split(" / ")
    )
    A = area_mm2 / CM**2
    f = actual(_axial_stress)(force_n / TONNE, A)
    F = allowed(_allowed_axial_stress)(allowed_n / TONNE, A)
    return over(f, F, symbols, "")


def bending_ratio(
    moment_nmm: float, allowed_nmm: float, modulus_mm3: float, symbols: str, axis: str
) -> float:
    """As `axial_ratio`. Each symbol takes the axis as its last subscript."""
    if not is_recording():
        return over(moment_nmm, allowed_nmm, symbols, "")
    actual, allowed = (
        clause("2.6.7", symbol + axis, "t/cm²", f"{_DESCRIPTIONS[symbol]} about {axis}")
        for symbol in symbols.split(" / ")
    )
    Z = modulus_mm3 / CM**3
    f = actual(_bending_stress)(moment_nmm / T_M, Z)
    F = allowed(_allowed_bending_stress)(allowed_nmm / T_M, Z)
    return over(f, F, symbols.replace(" / ", "{0} / ") + "{0}", "", axis)


@clause("2.6.8", "q", "t/cm²")
def _shear_stress(Q: float, Aw: float) -> float:
    """Actual mean shear stress."""
    return Q / Aw


def shear_stress(force_n: float, area_mm2: float) -> float:
    """In t/cm²."""
    if is_recording():
        return _shear_stress(force_n / TONNE, area_mm2 / CM**2)
    return force_n / area_mm2 / T_CM2
