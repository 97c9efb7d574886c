"""The least positive root of K x = λ G x, where K and G are banded but for their last few rows."""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.linalg import blas, lapack

_Floats = NDArray[np.float64]

TOLERANCE = 1e-4  # no root lies further than this below the one returned
_MOST_SHIFTS = 200
_MECHANISM = "the section is a mechanism: some part of it has no stiffness"


class Banded:
    """Symmetric matrices, each packed in one vector so that they can be added and scaled."""

    def __init__(self, matrices: Sequence[sparse.csr_array], border: int) -> None:
        self.size = matrices[0].shape[0]
        self._inner = inner = self.size - border
        entries = [matrix.tocoo() for matrix in matrices]
        self._width = max(int((e.row - e.col)[e.row < inner].max(initial=0)) for e in entries)
        self._band_end = (self._width + 1) * inner
        self.packed = np.zeros((len(matrices), self._band_end + border * self.size))
        for packed, entry in zip(self.packed, entries, strict=True):
            band, last_rows = self._unpack(packed)
            row, column, value = entry.row, entry.col, entry.data
            inside, last = (column <= row) & (row < inner), row >= inner
            band[(row - column)[inside], column[inside]] = value[inside]
            last_rows[row[last] - inner, column[last]] = value[last]
        self._arbitrary = np.random.default_rng(0).standard_normal(self.size)

    def least_root(
        self, k: _Floats, g: _Floats, ceiling: float, guess: float, vector: _Floats | None
    ) -> tuple[float, _Floats]:
        """The root and its vector, by inverse iteration from a guess; infinite above `ceiling`.

        K − λG has a Cholesky factor just when λ is below every positive root, and a Rayleigh
        quotient is never below the least. So the root is bracketed, and no mode can be missed.
        """
        lower, upper, gap = 0.0, 2 * ceiling, 0.02
        shift = min(guess, ceiling) * (1 - gap)
        vector = self._arbitrary if vector is None else vector
        for _ in range(_MOST_SHIFTS):
            solve = self._solver(k - shift * g)
            if solve is None:
                upper, gap = shift, 8 * gap
            elif shift >= ceiling:
                return np.inf, self._arbitrary
            else:
                lower = shift
                vector, before, root = self._iterate(solve, g, shift, vector)
                if root - lower <= TOLERANCE * lower:
                    return root, vector
                if root > upper * (1 + TOLERANCE):  # the vector follows another mode
                    vector, gap = self._arbitrary, 1.0
                else:
                    upper, gap = root, max(min(abs(before / root - 1), 1.0), TOLERANCE / 2)
            shift = max(upper * (1 - gap), (lower + upper) / 2 if lower else upper / 4)
        raise ArithmeticError(_MECHANISM)

    def solve(self, packed: _Floats, loads: _Floats) -> _Floats:
        """A row of unknowns for each row of loads."""
        solve = self._solver(packed.copy())
        if solve is None:
            raise ArithmeticError(_MECHANISM)
        return solve(loads.T).T

    def _iterate(
        self, solve: Callable[[_Floats], _Floats], g: _Floats, shift: float, vector: _Floats
    ) -> tuple[_Floats, float, float]:
        """Two steps of inverse iteration: the vector, and the Rayleigh quotient after each."""
        band, last_rows = self._unpack(g)
        border = last_rows[:, : self._inner]

        def times_g(x: _Floats) -> _Floats:
            inner = blas.dsbmv(self._width, 1.0, band, x[: self._inner], lower=1)
            return np.concatenate([inner + x[self._inner :].dot(border), last_rows.dot(x)])

        quotients = []
        load = times_g(vector)
        for _ in range(2):
            vector = solve(load)
            energy, load = float(vector.dot(load)), times_g(vector)
            work = float(vector.dot(load))
            quotients.append(shift + energy / work if work > 0 else np.inf)
        return vector / blas.dnrm2(vector), quotients[0], quotients[1]

    def _solver(self, packed: _Floats) -> Callable[[_Floats], _Floats] | None:
        """A solver of equations in this matrix, or None unless it is positive definite.

        It takes one load, or a column for each of several.
        """
        band, last_rows = self._unpack(packed)
        inner = self._inner
        factor, failed = lapack.dpbtrf(band, lower=1, overwrite_ab=1)
        if failed:
            return None
        if inner == self.size:
            return lambda load: lapack.dpbtrs(factor, load, lower=1)[0]
        coupling = lapack.dtbtrs(factor, last_rows[:, :inner].T, uplo="L")[0]
        corner, failed = lapack.dpotrf(last_rows[:, inner:] - coupling.T.dot(coupling))
        if failed:
            return None

        def solve(load: _Floats) -> _Floats:
            forward = lapack.dtbtrs(factor, load[:inner], "L")[0]
            last = lapack.dpotrs(corner, load[inner:] - coupling.T.dot(forward))[0]
            first = lapack.dtbtrs(factor, forward - coupling.dot(last), "L", "T")[0]
            return np.concatenate([first, last])

        return solve

    def _unpack(self, packed: _Floats) -> tuple[_Floats, _Floats]:
        """Views of LAPACK's lower band, and of the last rows."""
        band = packed[: self._band_end].reshape(self._inner, -1).T
        return band, packed[self._band_end :].reshape(-1, self.size)
