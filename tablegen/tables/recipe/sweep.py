"""A family of sections defined by ranges of dimensions."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from tablegen.analysis.section import CUSTOM_CATALOGUE
from tablegen.catalogue.parametric import (
    check_dimension_names,
    dimensions_of,
    shape_named,
    warn_if_dimensions_not_mm,
)
from tablegen.catalogue.rows import CatalogueRow
from tablegen.errors import InputError
from tablegen.files.names import normalise
from tablegen.files.toml import Keys
from tablegen.geometry.shape import fabrication_named
from tablegen.limits import SWEEP_SECTIONS
from tablegen.tables.recipe.ranges import read_values


@dataclass(frozen=True, slots=True)
class Sweep:
    family: str
    shape: str
    fabrication: str | None
    grades: tuple[str, ...]
    dimensions: dict[str, tuple[float, ...]]  # in the order that names give them

    @property
    def size(self) -> int:
        return math.prod(map(len, self.dimensions.values()))

    def rows(self) -> Iterator[CatalogueRow]:
        """Every combination, made one at a time. Each is named as in `WG 900x300x20x10`."""
        for sizes in product(*self.dimensions.values()):
            yield CatalogueRow(
                CUSTOM_CATALOGUE,
                f"{self.family} {'x'.join(f'{size:.12g}' for size in sizes)}",
                self.family,
                self.shape,
                self.fabrication,
                tuple(zip(self.dimensions, sizes, strict=True)),
                self.grades,
                place=f"sweep {self.family}",
            )


def read_sweeps(recipe: Keys) -> tuple[Sweep, ...]:
    sweeps = tuple(map(_read_sweep, recipe.tables("sweep")))
    if len({normalise(sweep.family) for sweep in sweeps}) < len(sweeps):
        raise recipe.error("each sweep needs a family name of its own", "sweep")
    if (size := sum(sweep.size for sweep in sweeps)) > SWEEP_SECTIONS:
        raise recipe.error(
            f"{size:,} sections is more than the limit of {SWEEP_SECTIONS:,}", "sweep"
        )
    return sweeps


def _read_sweep(keys: Keys) -> Sweep:
    word, made = keys.text("shape"), keys.text("fabrication", None)
    try:
        shape, fabrication = shape_named(word), made and fabrication_named(made).value
    except InputError as error:
        raise keys.error(str(error)) from None
    names = dimensions_of(shape)
    keys.only("family", "shape", "fabrication", "grades", *names)
    family = keys.text("family")
    if not normalise(family) or ":" in family:
        raise keys.error("a name is needed, with no colon in it", "family")
    dimensions = {name: read_values(keys, name, SWEEP_SECTIONS) for name in names if name in keys}
    largest = {name: values[-1] for name, values in dimensions.items()}
    try:
        check_dimension_names(shape, largest)
    except InputError as error:
        raise keys.error(str(error)) from None
    warn_if_dimensions_not_mm(f"{keys.where}: its largest section", largest)
    return Sweep(family, shape, fabrication or None, keys.texts("grades", ()), dimensions)
