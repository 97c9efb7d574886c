"""One code's share of the built tables, sorted into families and grades."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from tablegen.catalogue.names import spellings
from tablegen.catalogue.nominal_mass import nominal_mass_kg_m
from tablegen.errors import InputError, unknown
from tablegen.files.names import normalise
from tablegen.limits import UPRIGHT_DEG
from tablegen.materials.grade_names import grade_key
from tablegen.publish.book.settings import Settings
from tablegen.tables.store.reading import Store
from tablegen.unit_systems import SI, Units

Floats = NDArray[np.float64]
Texts = NDArray[np.object_]
Indices = NDArray[np.intp]

NOT_TABULATED = "not tabulated at this length for a section of this size"

_SECTION = ["catalogue", "designation"]
_MEMBER = [*_SECTION, "grade"]
_ALONG = {
    "moment": "length_mm",
    "compression": "length_mm",
    "safe_load": "span_mm",
    "reduced_moment": "axial_ratio",
}


class Records:
    """Rows of a table, read a column at a time. They are in SI, and to be printed in `units`."""

    def __init__(self, columns: dict[str, NDArray[Any]], rows: Indices, units: Units) -> None:
        self._columns, self.rows, self.units = columns, rows, units

    @staticmethod
    def of(frame: pd.DataFrame, units: Units = SI) -> "Records":
        columns = {str(name): _array(cells) for name, cells in frame.items()}
        return Records(columns, np.arange(len(frame)), units)

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, name: str) -> bool:
        return name in self._columns

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self._columns[name][self.rows]

    def take(self, chosen: NDArray[Any]) -> "Records":
        return self.with_rows(self.rows[chosen])

    def with_rows(self, rows: Indices) -> "Records":
        """Other rows of the same whole table."""
        return Records(self._columns, rows, self.units)

    def texts(self, name: str) -> list[str]:
        return [cell if isinstance(cell, str) else "" for cell in self[name].tolist()]

    def at(self, name: str, places: Indices, absent: object) -> NDArray[Any]:
        """The cells of the rows at `places`, in which -1 stands for no row."""
        if not len(self):
            return np.full(places.shape, absent, dtype=self._columns[name].dtype)
        cells: NDArray[Any] = self._columns[name][self.rows[places]]
        cells[places < 0] = absent
        return cells

    def distinct(self, name: str) -> list[Any]:
        return list(dict.fromkeys(self[name].tolist()))


def _array(cells: "pd.Series[Any]") -> NDArray[Any]:
    if isinstance(cells.dtype, pd.CategoricalDtype):  # so that equal texts are one object
        return np.array([*cells.cat.categories, np.nan], dtype=object)[cells.cat.codes]
    return cells.to_numpy()


@dataclass(frozen=True)
class Series:
    """Rows of a long table, as matrices of members against `along`."""

    along: Floats
    records: Records
    places: Indices  # of each cell in `records`; -1 where a member has no such row
    borrows: bool = False  # whether some cell is that of a longer length

    def values(self, name: str) -> Floats:
        return self.records.at(name, self.places, np.nan)

    def texts(self, name: str) -> Texts:
        return self.records.at(name, self.places, NOT_TABULATED)

    def cut(self, members: Indices, columns: Indices) -> "Series":
        return Series(self.along[columns], self.records, self.places[np.ix_(members, columns)])

    def to_print(self, members: Indices, columns: Indices) -> "Series":
        """As `cut`, but where a member was not built, it takes its next longer length's row."""
        own = self.places[members]
        found = np.take_along_axis(
            own, next_built(own >= 0)[:, columns].clip(max=own.shape[1] - 1), 1
        )
        borrows = bool((found != own[:, columns]).any())
        return Series(self.along[columns], self.records, found, borrows)


def next_built(built: NDArray[np.bool_]) -> Indices:
    """For each cell, the first built column at or past it in its row; else the count of columns."""
    count = built.shape[1]
    columns = np.where(built, np.arange(count), count)
    return np.minimum.accumulate(columns[:, ::-1], axis=1)[:, ::-1]


def stacked(parts: Sequence[Series]) -> Series:
    """Series of one table and group, each below the last."""
    starts = np.cumsum([0, *(len(part.records) for part in parts)])
    places = [np.where(p.places < 0, -1, p.places + s) for p, s in zip(parts, starts, strict=False)]
    records = parts[0].records.with_rows(np.concatenate([part.records.rows for part in parts]))
    return Series(parts[0].along, records, np.concatenate(places))


@dataclass(frozen=True)
class Group:
    """The members of one family in one grade, each with its section's columns."""

    grade: str
    members: Records
    long: dict[str, Records]
    _series: dict[tuple[object, ...], Series] = field(default_factory=dict)
    _chosen: dict[tuple[object, ...], Records] = field(default_factory=dict)

    @cached_property
    def _steps(self) -> dict[str, Floats]:
        return {table: np.unique(self.long[table][along]) for table, along in _ALONG.items()}

    def matching(self, table: str, *where: tuple[str, object]) -> Records:
        """Each axis is picked out once, for all its moment factors."""
        if not where:
            return self.long[table]
        if (key := (table, *where)) not in self._chosen:
            records, (name, value) = self.matching(table, *where[:-1]), where[-1]
            self._chosen[key] = records.take(records[name] == value)
        return self._chosen[key]

    @cached_property
    def reasons(self) -> list[dict[str, str]]:
        return [json.loads(text) for text in self.members["reasons"]]

    def series(self, table: str, **where: object) -> Series:
        if (key := (table, *where.items())) not in self._series:
            self._series[key] = self._pivot(table, where)
        return self._series[key]

    def _pivot(self, table: str, where: dict[str, object]) -> Series:
        records, along = self.matching(table, *where.items()), self._steps[table]
        places = np.full((len(self.members), len(along)), -1)
        member = np.searchsorted(self.members.rows, records["member"])
        places[member, np.searchsorted(along, records[_ALONG[table]])] = np.arange(len(records))
        return Series(along, records, places)


@dataclass(frozen=True)
class Family:
    catalogue: str
    name: str
    inclined: bool
    round_part: bool  # the round tubes of a family that has rectangular ones too
    sections: Records
    groups: list[Group]


def chosen_members(store: Store, settings: Settings) -> pd.DataFrame:
    """The keys of the members to publish. A name that selects nothing is refused."""
    members = store.frame("section_capacity", ["code", *_MEMBER, "family"])
    sections = store.frame("sections", [*_SECTION, "aliases"])
    members = members[members["code"].isin(settings.codes)].merge(sections, on=_SECTION)
    keep = np.ones(len(members), dtype=bool)
    filters: tuple[tuple[str, Sequence[str], Callable[[str], str]], ...] = (
        ("catalogue", settings.catalogues, normalise),
        ("family", settings.families, normalise),
        ("grade", settings.grades, grade_key),
    )
    for column, names, key in filters:
        if names:
            keep &= _matching(members, column, names, key, [{key(n)} for n in members[column]])
    if settings.sections:
        known = [
            {spelling for name in names for spelling in (name, f"{normalise(catalogue)}:{name}")}
            for catalogue, names in zip(
                members["catalogue"], section_spellings(Records.of(members)), strict=True
            )
        ]
        keep &= _matching(members, "designation", settings.sections, normalise, known)
    if not keep.any():
        raise InputError("no member of the tables meets all of the selection at once")
    return members.loc[keep, ["code", *_MEMBER]]


def section_spellings(sections: Records) -> Iterator[set[str]]:
    for name, family, aliases in zip(
        *map(sections.texts, ("designation", "family", "aliases")), strict=True
    ):
        yield spellings(name, family) | set(map(normalise, aliases.splitlines()))


def read_families(
    store: Store, code: str, chosen: pd.DataFrame, units: Units, leading: Sequence[str]
) -> list[Family]:
    """Each with the `leading` grades first, and the rest by strength."""
    chosen = chosen.loc[chosen["code"] == code, _MEMBER]
    every = store.read("sections")
    is_used = pc.is_in(every["catalogue"], pa.array(chosen["catalogue"].unique().tolist()))
    sections = every.filter(is_used).to_pandas().sort_values("position")
    about = sections[[*_SECTION, "kind", "mass_kg_m"]].itertuples(index=False)
    sections["nominal_mass_kg_m"] = [nominal_mass_kg_m(*each) for each in about]
    capacities = _code_rows(store, "section_capacity", code).astype(dict.fromkeys(_MEMBER, str))
    capacities = capacities.merge(chosen, on=_MEMBER)
    capacities = capacities.rename(columns={"notes": "remarks"})
    frame = sections.merge(capacities, on=_SECTION, suffixes=("", "_of_member"))
    # Inclined axes have other names, so those sections cannot share a table with upright ones.
    frame["inclined"] = frame["principal_angle_deg"].abs() > UPRIGHT_DEG
    frame = _with_round_tubes_apart(frame)
    family = ["catalogue", "family", "inclined", "round_part"]
    by_family = frame.groupby(family, sort=False).ngroup().to_numpy()
    by_group = frame.groupby([*family, "grade"], sort=False).ngroup().to_numpy()
    members, ungraded = Records.of(frame, units), Records.of(frame.assign(remarks=""), units)
    long = {table: _split(store, table, code, frame, by_group) for table in _ALONG}
    pa.default_memory_pool().release_unused()
    grades = list(store.info.codes[code]["grades"])
    lead = {grade: place for place, grade in enumerate(leading)}

    def order(group: Group) -> tuple[int, float, int]:
        strength = np.nanmax([0, *group.members["fy_mpa"]])
        return lead.get(group.grade, len(lead)), strength, grades.index(group.grade)

    families = []
    for index in range(by_family.max() + 1):
        own = ungraded.take(by_family == index)
        groups = [
            Group(
                members.take(by_group == g)["grade"][0],
                members.take(by_group == g),
                {table: parts[g] for table, parts in long.items()},
            )
            for g in np.unique(by_group[own.rows])
        ]
        groups.sort(key=order)
        once = own.take(np.unique(own["position"], return_index=True)[1])
        catalogue, name, inclined, round_part = (own[key][0] for key in family)
        families.append(Family(catalogue, name, bool(inclined), bool(round_part), once, groups))
    return families


def _with_round_tubes_apart(frame: pd.DataFrame) -> pd.DataFrame:
    """In a family that has boxes too, they come straight after its other sections."""
    family = frame.groupby(["catalogue", "family", "inclined"], sort=False).ngroup()
    has_boxes = (frame["kind"] == "box").groupby(family).transform("any")
    frame = frame.assign(round_part=has_boxes & (frame["kind"] == "tube"))
    return frame.iloc[np.lexsort((frame["round_part"], family))].reset_index(drop=True)


def read_column_curves(store: Store, code: str) -> Records:
    return Records.of(_code_rows(store, "column_curves", code))


def _matching(
    members: pd.DataFrame,
    column: str,
    names: Sequence[str],
    key: Callable[[str], str],
    known: list[set[str]],
) -> NDArray[np.bool_]:
    found = np.zeros(len(members), dtype=bool)
    for name in names:
        wanted = key(name)
        matches = np.array([wanted in each for each in known], dtype=bool)
        if not matches.any():
            raise InputError(f"in these tables, {unknown(column, name, members[column].unique())}")
        found |= matches
    return found


def _code_rows(store: Store, table: str, code: str) -> pd.DataFrame:
    """A row group at a time, so that other codes' rows are never all in memory."""
    pieces = []
    for index in store.row_groups_that_may_hold(table, "code", code):
        rows = store.read(table, row_groups=[index], dictionary=True)
        is_own = [_is_word(chunk, code) for chunk in rows["code"].chunks]
        pieces.append(rows.filter(pa.chunked_array(is_own)))
    whole = pa.concat_tables(pieces) if pieces else store.read(table, row_groups=[])
    frame: pd.DataFrame = whole.drop_columns("code").to_pandas()
    return frame


def _is_word(cells: pa.DictionaryArray, word: str) -> pa.Array:
    """Without spelling out every cell, as comparing them would."""
    return pc.equal(cells.dictionary, word).take(cells.indices)


def _split(
    store: Store, table: str, code: str, members: pd.DataFrame, by_group: NDArray[Any]
) -> list[Records]:
    """The rows of each group, each with the number of its member."""
    frame = _code_rows(store, table, code)
    keys = pd.MultiIndex.from_frame(members[_MEMBER])
    member = keys.get_indexer(pd.MultiIndex.from_frame(frame[_MEMBER]))
    records = Records.of(frame.drop(columns=[*_MEMBER, "basis"]).assign(member=member))
    group = np.where(member < 0, -1, by_group[member])
    order = np.argsort(group, kind="stable")
    starts = np.searchsorted(group[order], np.arange(by_group.max() + 1))
    return [records.take(own) for own in np.split(order, starts)[1:]]
