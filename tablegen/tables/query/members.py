"""Finding a member of a build from the names that a user types."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tablegen.catalogue.names import spellings
from tablegen.codes.registry import code_id
from tablegen.errors import InputError, TablesError
from tablegen.files.names import normalise
from tablegen.materials.grade_names import grade_key
from tablegen.tables.store import arrays
from tablegen.tables.store.reading import Store
from tablegen.tables.store.schema import DIMENSIONS, KEY

_Name = tuple[str, str]  # catalogue and designation


class MemberKey(NamedTuple):
    code: str
    catalogue: str
    designation: str
    grade: str

    def __str__(self) -> str:
        return f"{self.catalogue}:{self.designation} in grade {self.grade} under {self.code}"


class Members:
    """Names resolve as they do for `tablegen.member`, among the sections that were built."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._grades: dict[str, dict[_Name, list[str]]] = {}
        self._spellings: dict[str, dict[str, dict[str, list[_Name]]]] = {}

    def find(
        self, section: object, code: object, grade: object, *, suggest: bool = True
    ) -> MemberKey:
        """`code` and `grade` may be None where the build leaves no choice."""
        code = self._code(code)
        if not isinstance(section, str):
            if not hasattr(section, "designation"):
                raise InputError(f"a section is looked up by its name, not by {section!r}")
            section = f"{getattr(section, 'catalogue', '')}:{section.designation}"
        name = self._section(section, code, suggest)
        return MemberKey(code, *name, self._grade(grade, code, name))

    def notes(self, member: MemberKey) -> list[str]:
        """What is assumed about its section, its grade and itself."""
        name = {"catalogue": member.catalogue, "designation": member.designation}
        ((of_section,),) = self._matching("sections", ("notes",), name)
        ((of_member,),) = self._matching("section_capacity", ("notes",), member._asdict())
        of_grade = self._store.info.codes[member.code]["grades"][member.grade]["note"]
        return [line for text in (of_section, of_grade, of_member) for line in text.splitlines()]

    def _code(self, given: object) -> str:
        built = self._store.info.codes
        if isinstance(given, str) and given in built:
            return given
        if given is None:
            if len(built) > 1:
                raise InputError(f"give a code: the tables hold {', '.join(built)}")
            return next(iter(built))
        if (code := code_id(str(given))) not in built:
            raise TablesError(
                f"the tables in {self._store.folder} hold {', '.join(built)}, not {code}: "
                f"run `tablegen build --code {code}`"
            )
        return code

    def _section(self, given: str, code: str, suggest: bool) -> _Name:
        sections, home = self._sections(code), self._store.info.codes[code]["home_catalogue"]
        first, colon, rest = given.partition(":")
        if (exact := (first, rest) if colon else (home, given)) in sections:
            return exact
        index = self._index(code)
        catalogues = {name.casefold(): name for name in index}
        if colon and (named := catalogues.get(first.strip().casefold())):
            key, groups = normalise(rest), [[named]]
        else:
            key, groups = normalise(given), [[home], list(index)]
        for group in groups:
            if matches := [name for each in group for name in index.get(each, {}).get(key, ())]:
                return self._choose(given, matches)
        hint = self._nearest(normalise(rest or given), code) if suggest else ""
        raise TablesError(f"the tables of {code} have no section {given!r}.{hint}")

    def _grade(self, given: object, code: str, name: _Name) -> str:
        built = self._sections(code)[name]
        if given is None and len(built) == 1:
            return built[0]
        listed = f"{name[1]} is tabulated under {code} in grade {', '.join(built)}"
        if given is None:
            raise InputError(f"give a grade: {listed}")
        # A column of whole numbers with a gap in it arrives as floats.
        text = f"{given:g}" if isinstance(given, float) else str(given)
        if text in built:
            return text
        for same in (normalise, grade_key):
            if matches := [grade for grade in built if same(grade) == same(text)]:
                return matches[0]
        raise TablesError(
            f"{listed}, not {text}: build it in that grade, or use `tablegen capacity`"
        )

    def _choose(self, given: str, matches: list[_Name]) -> _Name:
        if len(matches) > 1 and len({self._geometry[name] for name in matches}) > 1:
            names = " or ".join(map(":".join, matches))
            raise InputError(f"{given!r} could be {names}, which differ. Give one of those names.")
        return matches[0]

    def _nearest(self, key: str, code: str) -> str:
        spelt = {s: names for each in self._index(code).values() for s, names in each.items()}
        close = [s for s in spelt if len(key) > 3 and s.startswith(key)]
        close += get_close_matches(key[:50], spelt, n=12)
        names = list(dict.fromkeys(":".join(name) for s in close for name in spelt[s]))[:5]
        return f" The nearest are {', '.join(names)}." if names else ""

    def _sections(self, code: str) -> dict[_Name, list[str]]:
        """The grades of each section under a code."""
        if code not in self._grades:
            sections: dict[_Name, list[str]] = {}
            rows = self._matching("section_capacity", KEY[1:], {"code": code})
            for catalogue, designation, grade in rows:
                sections.setdefault((catalogue, designation), []).append(grade)
            self._grades[code] = sections
        return self._grades[code]

    def _index(self, code: str) -> dict[str, dict[str, list[_Name]]]:
        """Sections by catalogue and spelling. A section's own name never means another."""
        if code not in self._spellings:
            index = self._spellings[code] = {}
            columns = ("catalogue", "designation", "family", "aliases")
            for catalogue, designation, family, aliases in self._rows("sections", columns):
                if (catalogue, designation) in self._sections(code):
                    names = (designation, *aliases.splitlines())
                    spelt = index.setdefault(catalogue, {})
                    for spelling in set().union(*(spellings(name, family) for name in names)):
                        spelt.setdefault(spelling, []).append((catalogue, designation))
            for name in self._sections(code):
                index[name[0]][normalise(name[1])] = [name]
        return self._spellings[code]

    @cached_property
    def _geometry(self) -> dict[_Name, tuple[object, ...]]:
        columns = ("catalogue", "designation", "fabrication", "outline_wkt", *DIMENSIONS.values())
        return {(row[0], row[1]): row[2:] for row in self._rows("sections", columns)}

    def _rows(self, table: str, columns: tuple[str, ...]) -> Iterable[tuple[str, ...]]:
        read = self._store.read(table, columns)
        return zip(*(read[name].to_pylist() for name in columns), strict=True)

    def _matching(
        self, table: str, columns: tuple[str, ...], where: dict[str, str]
    ) -> Iterable[tuple[str, ...]]:
        """Text columns of the rows that match, without turning the others into Python's strings."""
        read = self._store.read(table, (*where, *columns), dictionary=True)
        texts = {name: arrays.text(read[name]) for name in read.column_names}
        chosen = np.logical_and.reduce([texts[name].equals(word) for name, word in where.items()])
        return zip(*(texts[name].where(chosen) for name in columns), strict=True)
