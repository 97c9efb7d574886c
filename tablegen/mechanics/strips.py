"""Elastic buckling of a section that is free to distort, by finite strips.

The member has simple ends and buckles in one sine half-wave under a stress that is constant along
it. The theory is linear: the deflection before buckling is neglected, as in the codes.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from tablegen.geometry.model.graph import Floats, WallModel
from tablegen.mechanics.banded import Banded
from tablegen.mechanics.strip_freedoms import unknowns
from tablegen.mechanics.strip_model import FREEDOMS, Energies

Load = tuple[int, complex]  # a node, and a direction

_GREATEST_STRAIN = 100.0  # a section that has not buckled by then never does
_STIFFEST = 1e-9  # of the greatest flexibility; below it lie linked nodes and round-off


@dataclass(frozen=True, eq=False)
class Modes:
    """Load factors, and a row of nodal values for each. The greatest movement in a row is 1."""

    factors: Floats  # infinite where the stress cannot buckle the section
    movement: NDArray[np.complex128]  # in the section's plane, at the crest of the wave
    rotation: Floats  # anticlockwise
    warping: Floats  # along the member, at the ends of the wave


class StripProblem:
    """A model under a reference stress at each node, compression being positive.

    `gradient` is the stress's ∂/∂x + i ∂/∂y. Only bars need it, for the moment that they carry.
    """

    def __init__(
        self, model: WallModel, stress: ArrayLike, e: float, gradient: complex = 0j
    ) -> None:
        strain = np.broadcast_to(np.asarray(stress, dtype=np.float64) / e, model.nodes.shape)
        energies, self._to_nodes, rigid, elastic = _unstressed(model)
        transposed = self._to_nodes.T.tocsr()
        geometric = energies.geometric(strain, gradient / e)
        self._matrices = [*elastic, *(transposed @ each @ self._to_nodes for each in geometric)]
        self._banded = Banded(self._matrices, rigid)
        radii = [np.sqrt((bar.ixx + bar.iyy) / bar.area) for bar in model.bars if bar.area]
        peak = float(strain.max() + abs(gradient) / e * max(radii, default=0.0))
        self._ceiling = _GREATEST_STRAIN / peak if peak > 0 else 0.0

    def least(self, half_wavelengths: ArrayLike) -> Modes:
        """The mode of least positive load factor at each half-wavelength."""
        lengths = np.atleast_1d(np.asarray(half_wavelengths, dtype=np.float64))
        factors = np.full(len(lengths), np.inf)
        vectors = np.zeros((len(lengths), self._banded.size))
        solved: list[tuple[float, float]] = []
        vector = None
        for index in np.argsort(lengths) if self._ceiling else ():
            length = float(lengths[index])
            k, g = _weights(length) @ self._banded.packed
            guess = _extrapolate(solved, length) if solved else self._ceiling * 1e-4
            factor, vector = self._banded.least_root(k, g, self._ceiling, guess, vector)
            if factor < np.inf:
                factors[index], vectors[index] = factor, vector
                solved.append((length, factor))
        return self._modes(factors, vectors, lengths)

    def of_junctions(
        self,
        half_wavelength: float,
        loads: Sequence[Load],
        combinations: Floats | None = None,
    ) -> Modes:
        """Every mode that is made of the shapes which line loads deflect the section into.

        The columns of `combinations`, if given, are the only mixtures of the loads that are used.
        This is Ritz's method, so no factor is below the true one.
        """
        shapes, work = self._ritz(half_wavelength, self._forces(loads, combinations))
        inverses, vectors = np.linalg.eigh(work)
        buckles = np.flatnonzero(inverses * self._ceiling > 1)[::-1]
        lengths = np.full(len(buckles), half_wavelength)
        return self._modes(1 / inverses[buckles], vectors.T[buckles] @ shapes, lengths)

    def least_of_junctions(self, half_wavelengths: Floats, loads: Sequence[Load]) -> Floats:
        """The least factor that `of_junctions` gives at each half-wavelength."""
        forces = self._forces(loads, None)
        works = (self._ritz(length, forces)[1] for length in half_wavelengths.tolist())
        inverses = [float(np.linalg.eigvalsh(work).max(initial=0.0)) for work in works]
        return np.array([1 / each if each * self._ceiling > 1 else np.inf for each in inverses])

    def _forces(self, loads: Sequence[Load], combinations: Floats | None) -> Floats:
        nodal = np.zeros((len(loads), self._to_nodes.shape[0]))
        for row, (node, direction) in zip(nodal, loads, strict=True):
            row[FREEDOMS * node : FREEDOMS * node + 2] = direction.real, direction.imag
        mixed = nodal if combinations is None else combinations.T @ nodal
        return np.asarray(mixed @ self._to_nodes)

    def _ritz(self, half_wavelength: float, forces: Floats) -> tuple[Floats, Floats]:
        """The deflected shapes, each of unit strain energy, and the stress's work among them."""
        of_k, of_g = _weights(half_wavelength)
        shapes = self._banded.solve(of_k @ self._banded.packed, forces)
        flexibility, mixtures = np.linalg.eigh(shapes @ forces.T)
        moves = flexibility > _STIFFEST * flexibility[-1]  # some mixtures hardly move anything
        shapes = (mixtures[:, moves] / np.sqrt(flexibility[moves])).T @ shapes
        return shapes, shapes @ sum(of_g[i] * (self._matrices[i] @ shapes.T) for i in (3, 4))

    def _modes(self, factors: Floats, vectors: Floats, lengths: Floats) -> Modes:
        nodal = (self._to_nodes @ vectors.T).T
        ux, uy, rotation, w = (nodal[:, freedom::FREEDOMS] for freedom in range(FREEDOMS))
        movement, warping = ux + 1j * uy, w * np.pi / lengths[:, None]
        greatest = np.maximum(np.abs(movement), np.abs(warping)).max(axis=1, keepdims=True)
        scale = 1 / np.where(greatest > 0, greatest, 1.0)
        return Modes(factors, movement * scale, rotation * scale, warping * scale)


@lru_cache(maxsize=32)
def _unstressed(model: WallModel) -> tuple[Energies, sparse.csr_array, int, list[sparse.csr_array]]:
    """What every stress shares: as `unknowns` gives, and the elastic matrices in those."""
    energies, (to_nodes, rigid) = Energies(model), unknowns(model)
    size, transposed = to_nodes.shape[1], to_nodes.T.tocsr()
    straining = to_nodes @ sparse.diags_array(1.0 * (np.arange(size) < size - rigid))
    distortion, *others = energies.elastic()
    elastic = [straining.T @ distortion @ straining, *(transposed @ m @ to_nodes for m in others)]
    return energies, to_nodes, rigid, elastic


def _weights(half_wavelength: float) -> Floats:
    """What multiplies each of the five matrices, in the elastic and in the geometric stiffness."""
    k2 = (np.pi / half_wavelength) ** 2
    return np.array([[1, k2, k2**2, 0, 0], [0, 0, 0, k2, k2**2]])


def _extrapolate(solved: list[tuple[float, float]], length: float) -> float:
    """The factor to expect, from the last two points of the curve on logarithmic axes."""
    (before, earlier), (last, latest) = solved[-2:][0], solved[-1]
    slope = np.log(latest / earlier) / np.log(last / before) if last > before else 0.0
    return float(latest * (length / last) ** min(max(slope, -2.0), 2.0))
