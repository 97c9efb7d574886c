"""The default engine: exact sums over the outline, and adaptive finite elements for torsion."""

from tablegen.analysis.adaptive import DEFAULT_ACCURACY, Accuracy, converging, does_not_warp
from tablegen.analysis.area import area_properties
from tablegen.analysis.outline import Outline
from tablegen.analysis.results import Torsion
from tablegen.analysis.sector import sector_of
from tablegen.analysis.symmetry import Symmetry
from tablegen.stages import Staged, run_alone

__all__ = ["area_properties", "torsion", "twisting"]


def torsion(outline: Outline, symmetry: Symmetry, accuracy: Accuracy = DEFAULT_ACCURACY) -> Torsion:
    return run_alone(twisting(outline, symmetry, accuracy))


def twisting(
    outline: Outline, symmetry: Symmetry, accuracy: Accuracy = DEFAULT_ACCURACY
) -> Staged[Torsion]:
    sector = sector_of(outline, symmetry)
    yield
    solution = yield from converging(sector, accuracy)
    lower, upper = (j * outline.reach**4 for j in (solution.j_lower, solution.j_upper))
    return Torsion(
        j=(lower + upper) / 2,
        j_lower=lower,
        j_upper=upper,
        iw=0.0 if does_not_warp(solution) else solution.iw * outline.reach**6,
        shear_offset=solution.shear_centre * sector.to_drawing,
        cells=outline.holes,
    )
