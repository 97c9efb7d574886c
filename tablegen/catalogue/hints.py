"""The sections nearest to a name that is unknown: by family first, then by size."""

import math
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches

from tablegen.catalogue.families import HOLLOW, family_in_name
from tablegen.catalogue.rows import CatalogueRow
from tablegen.catalogue.typed import figures_of, letters_of
from tablegen.files.names import normalise

_MOST = 5
# What each difference counts for, beside the logarithm of the ratio of two sizes.
_OTHER_FAMILY, _OTHER_MAKE, _OTHER_FORM = 0.5, 0.3, 0.4
_FURTHEST = 1.5


def hint(name: str, make: str | None, indexes: Sequence[Mapping[str, list[CatalogueRow]]]) -> str:
    """`indexes` hold rows by their spellings, with the catalogue that is preferred first."""
    rows = _by_size(name, make, indexes) or _by_spelling(name, indexes)
    if not rows:
        return "No catalogue has a name like it (`tablegen list sections` shows them all)."
    names = (
        f"{row.full_name} ({row.fabrication})" if row.shape in HOLLOW else row.full_name
        for row in rows
    )
    return f"The nearest are {', '.join(names)}."


def _by_size(
    name: str, make: str | None, indexes: Sequence[Mapping[str, list[CatalogueRow]]]
) -> list[CatalogueRow]:
    figures, family = figures_of(name), family_in_name(name)
    if not figures or min(figures) <= 0 or (family is None and letters_of(name)):
        return []
    shapes = (
        {"shs": ("rhs",), "": ("rhs", "chs")}.get(family.shape, (family.shape,)) if family else ()
    )
    letters = _without_make(letters_of(name))
    distances: dict[CatalogueRow, float] = {}
    for index in indexes:
        for spelling, rows in index.items():
            for row in (row for row in rows if not shapes or row.shape in shapes):
                distance = _size_distance(figures, figures_of(spelling), row)
                own = _without_make(letters_of(spelling))
                distance += _OTHER_FAMILY * ((own != letters) + (own[:2] != letters[:2])) / 2
                distance += _OTHER_MAKE * (make not in (None, row.fabrication))
                distances[row] = min(distance, distances.get(row, math.inf))
    near = (
        row for row in sorted(distances, key=distances.__getitem__) if distances[row] < _FURTHEST
    )
    return _distinct(near)


def _size_distance(typed: Sequence[float], own: Sequence[float], row: CatalogueRow) -> float:
    """The first figure is the size, and counts for most."""
    if not own or min(own) <= 0:
        return math.inf
    gaps = [abs(math.log(a / b)) for a, b in zip(typed, own, strict=False)]
    if len(typed) == len(own):
        return 2 * gaps[0] + sum(gaps[1:])
    by_depth = abs(math.log(typed[0] / dict(row.dimensions)["d"]))
    return 2 * min(gaps[0], by_depth) + sum(gaps[1:]) + _OTHER_FORM


def _by_spelling(
    name: str, indexes: Sequence[Mapping[str, list[CatalogueRow]]]
) -> list[CatalogueRow]:
    """For a name of no family that we know, such as a user's own mark."""
    spelt = {spelling: rows for index in reversed(indexes) for spelling, rows in index.items()}
    close = get_close_matches(normalise(name)[:50], spelt, n=12, cutoff=0.7)
    return _distinct(row for spelling in close for row in spelt[spelling])


def _distinct(rows: Iterable[CatalogueRow]) -> list[CatalogueRow]:
    """A section that several catalogues hold is offered once."""
    kept: list[CatalogueRow] = []
    for row in rows:
        if not any(map(row.is_same_section, kept)):
            kept.append(row)
        if len(kept) == _MOST:
            break
    return kept


def _without_make(letters: str) -> str:
    return letters.removeprefix("cf").removeprefix("hf")
