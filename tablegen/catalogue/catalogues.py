"""The catalogues: those that are built in, and users' files."""

import hashlib
import os
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from pathlib import Path

from tablegen.analysis.section import Section
from tablegen.catalogue.names import spellings
from tablegen.catalogue.reading import read_rows
from tablegen.catalogue.rows import CatalogueRow
from tablegen.catalogue.typed import program_names
from tablegen.errors import InputError, TablegenWarning, unknown
from tablegen.files.names import as_text, normalise
from tablegen.files.shipped import DATA
from tablegen.files.text import FilePath, read_bytes
from tablegen.files.uploads import is_file

BUILT_IN = ("au", "za", "ca", "eu", "uk", "us")
_TITLES = {
    "au": "Australia",
    "za": "South Africa",
    "ca": "Canada",
    "eu": "Europe",
    "uk": "United Kingdom",
    "us": "United States",
}
_MOST_DOUBTS = 3


@dataclass(frozen=True, eq=False)
class Catalogue:
    name: str
    title: str
    rows: tuple[CatalogueRow, ...] = field(repr=False)

    @cached_property
    def families(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(row.family for row in self.rows))

    def rows_in(self, families: Iterable[str] | None = None) -> tuple[CatalogueRow, ...]:
        """The rows of some families, named in any letter case; by default, of all."""
        if families is None:
            return self.rows
        known = {normalise(family): family for family in self.families}
        wanted = set()
        for family in [families] if isinstance(families, str) else families:
            if normalise(family) not in known:
                raise InputError(f"{self.name}: {unknown('family', family, self.families)}")
            wanted.add(known[normalise(family)])
        return tuple(row for row in self.rows if row.family in wanted)

    def sections(self, families: Iterable[str] | None = None) -> Iterator[Section]:
        return (row.section() for row in self.rows_in(families))

    @cached_property
    def index(self) -> dict[str, list[CatalogueRow]]:
        """Rows by each normalised spelling. A row's own designation never means another row."""
        index: dict[str, list[CatalogueRow]] = {}
        for row in self.rows:
            names = (row.designation, *row.aliases)
            for spelling in set().union(*(spellings(name, row.family) for name in names)):
                index.setdefault(spelling, []).append(row)
        return index | {normalise(row.designation): [row] for row in self.rows}

    @cached_property
    def other_index(self) -> dict[str, list[CatalogueRow]]:
        """Rows by the names that are tried only when no spelling fits."""
        index: dict[str, list[CatalogueRow]] = {}
        for row in self.rows:
            for name in set(program_names(row)):
                index.setdefault(name, []).append(row)
        return index


def catalogue(name_or_path: FilePath | Catalogue, *, quietly: bool = False) -> Catalogue:
    """A built-in catalogue by its id, or a user's CSV or xlsx file, whose id is its stem.

    Unless it is read `quietly`, rows that look like mistakes draw a warning.
    """
    if isinstance(name_or_path, Catalogue):
        return name_or_path
    name, path = os.fspath(name_or_path).strip().casefold(), Path(name_or_path)
    if isinstance(name_or_path, str) and name in BUILT_IN:
        return _built_in(name)
    if name.isalnum() and not is_file(path):
        raise InputError(f"{unknown('catalogue', str(path), BUILT_IN)} Or name a CSV or xlsx file.")
    found = _of_file(path, hashlib.sha256(read_bytes(path)).digest())
    if not quietly:
        warn_of_doubts(found.rows)
    return found


def warn_of_doubts(rows: Iterable[CatalogueRow]) -> None:
    doubts = [f"{row.place}: {row.designation} {doubt}" for row in rows for doubt in row.doubts]
    if more := len(doubts[_MOST_DOUBTS:]):
        rest = f"{more} more rows are in doubt (`tablegen import` lists them)."
        doubts[_MOST_DOUBTS:] = [rest]
    for doubt in doubts:
        warnings.warn(doubt, TablegenWarning, stacklevel=3)


@cache
def _built_in(name: str) -> Catalogue:
    rows = read_rows(DATA / f"{name}.csv", name, is_shipped=True)
    return Catalogue(name, _TITLES[name], tuple(rows))


@lru_cache(maxsize=8)
def _of_file(path: Path, _digest: bytes) -> Catalogue:
    """Kept while the file is unchanged, as a schedule may name every section in it."""
    name = as_text(path.stem)
    return Catalogue(name, as_text(path.name), tuple(read_rows(path, name)))
