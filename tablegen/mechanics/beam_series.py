"""The critical moment of a simple span between forks, for a whole grid of spans at once.

Tables need thousands of these. The energy is that of `beam_buckling`, with the sway eliminated by
EIy·u″ = −M·φ, and the twist a series of Legendre polynomials.
"""

from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.polynomial import Legendre

from tablegen.mechanics.working import Array, Values

LoadShape = Literal["distributed", "point"]  # over the span, or at its middle

# Wagner's effect gathers the twist at the supports if the larger flange is compressed, and else at
# midspan, where it need not be symmetric. These degrees keep Mcr within 0.2 %, but for a point load
# away from the shear centre, which kinks the twist and is left to the elements.
_EQUAL_FLANGES, _LARGER_FLANGE, _SMALLER_FLANGE = range(0, 6, 2), range(0, 18, 2), range(24)


class _Integrals(NamedTuple):
    """Over a span of 1 under a moment of 1, for terms that make ∫φ′φ′ the unit matrix."""

    warping: Array  # the diagonal of ∫φ″φ″, which is all that it has
    coupling: Array  # the Cholesky root of ∫M²φφ
    wagner: Array  # ∫Mφ′φ′
    overturning: Array  # ∫qφφ


def simple_span_moment(
    shape: LoadShape,
    span: Values,
    height: Values,
    lateral: Values,
    torsion: float,
    warping: float,
    beta: float,
) -> Array:
    """The moment at midspan, for a load `height` from the shear centre towards compression.

    `lateral`, `torsion` and `warping` are E·Iy, G·J and E·Iw.
    """
    constants = shape, torsion, warping, beta
    if isinstance(span, np.ndarray) and isinstance(height, float) and isinstance(lateral, float):
        return _remembered(tuple(span.tolist()), height, lateral, *constants)
    return _solved(span, height, lateral, *constants)


@lru_cache(maxsize=128)
def _remembered(spans: tuple[float, ...], *rest: Any) -> Array:
    """Every grade of a section asks the same, and so do codes that share their moduli."""
    found = _solved(np.array(spans), *rest)
    found.flags.writeable = False
    return found


def _solved(
    span: Values,
    height: Values,
    lateral: Values,
    shape: LoadShape,
    torsion: float,
    warping: float,
    beta: float,
) -> Array:
    degrees = _LARGER_FLANGE if beta > 0 else _SMALLER_FLANGE if beta < 0 else _EQUAL_FLANGES
    unit, count = _integrals(shape, degrees), len(degrees)
    length, above = np.asarray(span)[..., None], np.asarray(height)[..., None, None]
    flexibility = (torsion + warping * unit.warping / length**2) ** -0.5
    linear = flexibility[..., None] * (above * unit.overturning - beta * unit.wagner)
    swaying = flexibility * length / np.sqrt(np.asarray(lateral))[..., None]
    # The energy is quadratic in the moment. This symmetric matrix has the same roots, as 1/M.
    matrix = np.zeros((*swaying.shape[:-1], 2 * count, 2 * count))
    matrix[..., :count, :count] = linear * flexibility[..., None, :]
    matrix[..., :count, count:] = swaying[..., None] * unit.coupling
    return np.asarray(1 / np.linalg.eigvalsh(matrix, "U")[..., -1])


@cache
def _integrals(shape: LoadShape, degrees: range) -> _Integrals:
    points, weights = np.polynomial.legendre.leggauss(degrees[-1] + 6)
    # Each half apart, as the moment may kink between them.
    x, weights = np.concatenate([points + 1, points + 3]) / 4, np.tile(weights / 4, 2)
    slopes = [Legendre.basis(n + 1, (0, 1)) * (2 * n + 3) ** 0.5 for n in degrees]
    curvature = np.array([each.deriv()(x) for each in slopes])
    warping, mixed = np.linalg.eigh((curvature * weights) @ curvature.T)
    rate = mixed.T @ [each(x) for each in slopes]
    twist = mixed.T @ [each.integ(lbnd=0)(x) for each in slopes]
    if shape == "distributed":
        moment, overturning = 4 * x * (1 - x), 8 * (twist * weights) @ twist.T
    else:
        middle = mixed.T @ [each.integ(lbnd=0)(0.5) for each in slopes]
        moment, overturning = 1 - np.abs(2 * x - 1), 4 * np.outer(middle, middle)
    coupling = np.linalg.cholesky((twist * moment**2 * weights) @ twist.T).astype(np.float64)
    return _Integrals(warping, coupling, (rate * moment * weights) @ rate.T, overturning)
