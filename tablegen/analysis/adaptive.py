"""Refining the mesh until J and Iw are as accurate as asked."""

from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass

import numpy as np
from threadpoolctl import ThreadpoolController

from tablegen import limits
from tablegen.analysis.arrays import Flags, Reals
from tablegen.analysis.mesh import first_mesh, refined
from tablegen.analysis.results import NO_WARPING
from tablegen.analysis.sector import Sector
from tablegen.analysis.torsion import Solution, solve_on
from tablegen.errors import GeometryError
from tablegen.stages import Staged, run_alone

MOST_PASSES = 100
FAR_APART = 0.95  # the lower bound over the upper
MOST_MARKED = 0.95  # of the error, in one pass


@dataclass(frozen=True, slots=True)
class Accuracy:
    """Relative errors at which refinement stops."""

    j_gap: float = 1e-3
    iw_open: float = 1e-3
    iw_closed: float = 4e-3


DEFAULT_ACCURACY = Accuracy()
_BLAS = ThreadpoolController().select(user_api="blas")


def converge(sector: Sector, accuracy: Accuracy = DEFAULT_ACCURACY) -> Solution:
    return run_alone(converging(sector, accuracy))


def converging(sector: Sector, accuracy: Accuracy) -> Staged[Solution]:
    iw_tolerance = accuracy.iw_closed if sector.has_holes else accuracy.iw_open
    mesh = first_mesh(sector)
    points_solved = 0
    for _ in range(MOST_PASSES):
        yield
        with _one_thread():
            solution = solve_on(mesh, sector)
        yield
        marked = _to_refine(solution, accuracy.j_gap, iw_tolerance)
        if not marked.any():
            return solution
        points_solved += mesh.corners
        if points_solved > 2 * limits.MESH_POINTS:
            break
        mesh = refined(mesh, marked, sector)
    raise GeometryError("the torsion constant does not converge: the outline has a sliver or neck")


def _one_thread() -> AbstractContextManager[object]:
    """On matrices this small, threads only get in each other's way."""
    is_single = all(library.num_threads == 1 for library in _BLAS.lib_controllers)
    return nullcontext() if is_single else _BLAS.limit(limits=1)


def does_not_warp(solution: Solution) -> bool:
    return solution.iw < NO_WARPING * solution.j_upper


def _to_refine(solution: Solution, j_gap: float, iw_tolerance: float) -> Flags:
    if solution.j_lower < FAR_APART * solution.j_upper:
        # One unresolved neck upsets the stresses everywhere. Its own elements are the very worst.
        return solution.gaps >= float(solution.gaps.max()) / 3
    marked = _worst(solution.gaps, j_gap * solution.j_lower)
    if does_not_warp(solution):
        return marked
    return marked | _worst(solution.iw_errors, iw_tolerance * solution.iw)


def _worst(errors: Reals, allowed: float) -> Flags:
    """The elements to refine, leaving only those whose errors are well within what is allowed."""
    total = errors.sum()
    if total <= allowed:
        return np.zeros(len(errors), dtype=np.bool_)
    ranked = np.sort(errors)
    left = max(allowed / 3, (1 - MOST_MARKED) * total)
    marked: Flags = errors >= ranked[ranked.cumsum().searchsorted(left)]
    return marked
