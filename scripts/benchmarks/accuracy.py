"""The analyser's worst errors over every catalogue section, against a much finer solution.

Run it as `python scripts/benchmarks/accuracy.py`. It takes a few minutes.
"""

from collections import defaultdict
from dataclasses import asdict
from unittest.mock import patch

from tablegen.analysis import native
from tablegen.analysis.adaptive import Accuracy
from tablegen.analysis.outline import prepare
from tablegen.analysis.properties import Properties
from tablegen.analysis.results import gather
from tablegen.analysis.symmetry import find_symmetry
from tablegen.catalogue.library import BUILT_IN, catalogue
from tablegen.catalogue.rows import CatalogueRow
from tablegen.cli.common import print_table
from tablegen.geometry import arcs

FINE = Accuracy(j_gap=2e-5, iw_open=1e-4, iw_closed=4e-4)
FINER_ARCS = 4
_FACET_COUNTS = ("FACETS_PER_CIRCLE", "FEWEST_PER_QUARTER", "PER_QUARTER_AT_FULL_SIZE")
_EXACT_SUMS = ("area", "ixx", "iyy", "iuu", "ivv", "elastic", "plastic_modulus")


def run() -> None:
    by_shape = defaultdict(list)
    for name in BUILT_IN:
        for row in catalogue(name).rows:
            if not row.section().shape.ties:  # a pair's torsion is that of its angles
                by_shape[row.shape].append(_errors(row))
    rows = (
        (shape, str(len(errors)), *(f"{max(column):.3%}" for column in zip(*errors, strict=True)))
        for shape, errors in by_shape.items()
    )
    header = ("Shape", "Sections", "Area, I, moduli", "J, mesh", "J, arcs", "J", "Iw")
    print_table(rows, "<>>>>>>", header)


def _errors(row: CatalogueRow) -> tuple[float, ...]:
    found, fine_mesh = row.section().properties, _finely(row)
    with patch.multiple(arcs, **{name: FINER_ARCS * getattr(arcs, name) for name in _FACET_COUNTS}):
        best = _finely(row)
    plane = (
        _error(value, getattr(best, name))
        for name, value in asdict(found).items()
        if name.startswith(_EXACT_SUMS)
    )
    return (
        max(plane),
        _error(found.j_mm4, fine_mesh.j_mm4),
        _error(fine_mesh.j_mm4, best.j_mm4),
        _error(found.j_mm4, best.j_mm4),
        _error(found.iw_mm6, best.iw_mm6),
    )


def _finely(row: CatalogueRow) -> Properties:
    outline = prepare(row.section().shape.outline)
    symmetry = find_symmetry(outline)
    plane = native.area_properties(outline, symmetry)
    return gather(outline, symmetry, plane, native.torsion(outline, symmetry, FINE))


def _error(value: float, exact: float) -> float:
    return 0.0 if value == exact else abs(value - exact) / max(value, exact)


if __name__ == "__main__":
    run()
