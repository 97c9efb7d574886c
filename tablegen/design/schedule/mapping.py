"""What the user says a file's columns mean, given with the call or saved as TOML."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from tablegen.design.schedule.columns import COLUMNS, NAMED_COLUMNS
from tablegen.errors import InputError, unknown
from tablegen.files.header import Heading, Vocabulary, name_and_unit
from tablegen.files.saving import save
from tablegen.files.text import FilePath
from tablegen.files.titles import Title, named_among, naming_key
from tablegen.files.toml import read_toml

IGNORE = "ignore"
ALL_NAMES = Vocabulary((*COLUMNS, *NAMED_COLUMNS))

_SETTINGS = ("positive_axial", "end_signs", "worksheet")


@dataclass(frozen=True)
class ColumnMapping:
    """`columns` has each of the file's headers, with "Mx", "Mx (kNm)" or "ignore"."""

    columns: Mapping[str, str] = field(default_factory=dict)
    positive_axial: str | None = None
    end_signs: str | None = None
    worksheet: str | None = None
    saved: frozenset[str] = frozenset()  # the headers from a file, which a schedule need not have

    def __post_init__(self) -> None:
        for header, name in self.columns.items():
            if not isinstance(header, str) or not isinstance(name, str):
                raise InputError(f"columns maps a header to a name, not {header!r} to {name!r}")
            heading_named(name)

    def over(self, path: FilePath | None) -> Self:
        """With a saved mapping for whatever this one leaves unsaid."""
        if path is None:
            return self
        keys = read_toml(path).only("columns", *_SETTINGS)
        stored = keys.raw("columns", {})
        if not isinstance(stored, Mapping):
            raise keys.error("it must be a table of headers", "columns")
        own = set(map(naming_key, self.columns))
        kept = {header: name for header, name in stored.items() if naming_key(header) not in own}
        settings = {name: getattr(self, name) or keys.text(name, None) for name in _SETTINGS}
        try:
            return type(self)({**self.columns, **kept}, **settings, saved=frozenset(kept))
        except InputError as error:
            raise keys.error(str(error), "columns") from None

    def save(self, path: FilePath) -> None:
        if Path(path).suffix.casefold() != ".toml":
            raise InputError(f"{path}: a mapping is saved as .toml")
        given = [(name, getattr(self, name)) for name in _SETTINGS]
        lines = [f"{name} = {_quoted(value)}" for name, value in given if value]
        lines += ["", "[columns]"]
        lines += [f"{_quoted(header)} = {_quoted(name)}" for header, name in self.columns.items()]
        save(path, "\n".join(lines).lstrip().encode() + b"\n")

    def header_for(self, title: Title) -> str | None:
        """The one of `columns` that is about this column: by letter, in full or without a unit."""
        return named_among(title, self.columns)


def heading_named(name: str) -> Heading | None:
    """The column, and perhaps the unit, that the user names. None is for `ignore`."""
    if name.strip().casefold() == IGNORE:
        return None
    if heading := ALL_NAMES.match(name):
        return heading
    bare, unit = name_and_unit(name)
    if heading := ALL_NAMES.match(bare):
        heading.column.factor_from(unit)
    names = (*(column.name for column in ALL_NAMES.columns), IGNORE)
    raise unknown("column meaning", name, names)


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)  # a JSON string is a TOML string
