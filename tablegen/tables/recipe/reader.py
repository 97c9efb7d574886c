"""A recipe: which tables to build. It is read and checked here, but no name is looked up."""

import dataclasses
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tablegen.codes.arguments import word
from tablegen.codes.registry import code_id
from tablegen.errors import InputError
from tablegen.files.names import as_text
from tablegen.files.text import read_bytes
from tablegen.files.toml import Keys, read_toml
from tablegen.limits import LONGEST_MEMBER_MM
from tablegen.tables.recipe.ranges import read_values
from tablegen.tables.recipe.sweep import Sweep, read_sweeps
from tablegen.tables.store.metadata import PUBLISH_KEYS, Logo

RecipeSource = str | os.PathLike[str] | Mapping[str, object] | None

_MOST_LENGTHS = 2000
_LARGEST_LOGO_BYTES = 5_000_000
_KEYS = (
    *("codes", "catalogues", "families", "sections", "sweep", "grades", "grade_files", "engine"),
    *("lengths", "lengths_mm", "family", "moment_factors", "stiff_length_mm", "safe_load"),
    *("code", "publish", "units"),
)


@dataclass(frozen=True, slots=True)
class Choices:
    """What a recipe sets for all codes, and may set again for one. None leaves the default."""

    catalogues: tuple[str, ...] | None = None
    grades: tuple[str, ...] | None = None
    moment_factors: tuple[float, ...] | None = None
    options: Mapping[str, object] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, kw_only=True)
class Recipe:
    folder: Path  # which the names of files are relative to
    codes: tuple[str, ...] | None
    choices: Choices
    by_code: Mapping[str, Choices]
    families: tuple[str, ...] | None
    sections: tuple[object, ...]  # from Python, anything that `tablegen.section` takes
    sweeps: tuple[Sweep, ...]
    grade_files: tuple[str, ...]
    engine: str
    lengths_mm: tuple[float, ...] | None
    family_lengths_mm: Mapping[str, tuple[float, ...]]
    units: str | None  # "si" or "us", for the default lengths; None for each code's own
    conditions: Mapping[str, Any]  # those fields of `Conditions` that it gives
    publish: Mapping[str, Any]
    logo: Logo | None


def read_recipe(source: RecipeSource) -> Recipe:
    """From a TOML file, from the same keys in a mapping, or with no source, the default."""
    if source is None or isinstance(source, Mapping):
        keys, folder = Keys(source or {}, "recipe"), Path()
    elif isinstance(source, str | os.PathLike):
        keys, folder = read_toml(source), Path(source).parent
        if not list(keys):
            raise keys.error("the recipe is empty; to build the default tables, give no recipe")
    else:
        raise InputError(f"a recipe is a TOML file or a mapping, not {source!r}")
    keys.only(*_KEYS)
    sections, publish = (
        keys.raw("sections", ()),
        keys.table("publish", Keys({})).only(*PUBLISH_KEYS),
    )
    return Recipe(
        folder=folder,
        codes=_names(keys, "codes"),
        choices=_choices(keys),
        by_code=_by_code(keys),
        families=_names(keys, "families"),
        sections=tuple(sections) if isinstance(sections, list | tuple) else (sections,),
        sweeps=read_sweeps(keys),
        grade_files=keys.texts("grade_files", ()),
        engine=keys.text("engine", "tablegen").casefold(),
        lengths_mm=_lengths(keys),
        family_lengths_mm=_family_lengths(keys),
        units=keys.text("units", None),
        conditions=_conditions(keys),
        publish={key: publish.raw(key) for key in publish},
        logo=_logo(publish, folder),
    )


def overridden(recipe: Recipe, **given: Any) -> Recipe:
    """The recipe with a caller's choices, which win over those for all codes and for one."""
    given = {name: value for name, value in given.items() if value is not None}
    shared = {name: given.pop(name) for name in ("catalogues", "grades") if name in given}
    return dataclasses.replace(
        recipe,
        choices=dataclasses.replace(recipe.choices, **shared),
        by_code={code: dataclasses.replace(c, **shared) for code, c in recipe.by_code.items()},
        **given,
    )


def _names(keys: Keys, key: str) -> tuple[str, ...] | None:
    names = keys.texts(key, None)
    if names == ():
        raise keys.error("the list is empty; leave it out to take the default", key)
    return names


def _choices(keys: Keys) -> Choices:
    options = keys.table("options", None)
    return Choices(
        keys.texts("catalogues", None),
        _names(keys, "grades"),
        keys.numbers("moment_factors", None),
        {name: options.raw(name) for name in options} if options else {},
    )


def _subtables(keys: Keys, key: str, example: str, plural: str) -> dict[str, Keys]:
    """Each `[key.NAME]`, by its name as it was written."""
    given = keys.raw(key, {})
    if not isinstance(given, Mapping) or not all(isinstance(v, Mapping) for v in given.values()):
        raise keys.error(
            f"this is for tables such as [{key}.{example}]. Did you mean {plural}?", key
        )
    return {name: Keys(table, f"{keys.where}, {key}.{name}") for name, table in given.items()}


def _by_code(keys: Keys) -> dict[str, Choices]:
    return {
        code_id(name): _choices(table.only("catalogues", "grades", "moment_factors", "options"))
        for name, table in _subtables(keys, "code", "as4100", "codes").items()
    }


def _family_lengths(keys: Keys) -> dict[str, tuple[float, ...]]:
    tables = _subtables(keys, "family", "UB", "families")
    found = {name: _lengths(table.only("lengths", "lengths_mm")) for name, table in tables.items()}
    return {name: lengths for name, lengths in found.items() if lengths}


def _lengths(keys: Keys) -> tuple[float, ...] | None:
    given = [key for key in ("lengths", "lengths_mm") if key in keys]
    if not given:
        return None
    if len(given) > 1:
        raise keys.error("give lengths or lengths_mm, not both")
    lengths = read_values(keys, given[0], _MOST_LENGTHS, needs_unit=given[0] == "lengths")
    if not 100 <= lengths[-1] <= LONGEST_MEMBER_MM:
        bounds = f"from 100 mm to {LONGEST_MEMBER_MM / 1e6:g} km"
        raise keys.error(f"the longest must be {bounds}, not {lengths[-1]:g} mm", given[0])
    return tuple(sorted({0.0, *lengths}))


def _conditions(keys: Keys) -> dict[str, Any]:
    loads = keys.table("safe_load", Keys({})).only("deflection_ratio", "load_height")
    height = loads.text("load_height", "top").replace(" ", "-")
    values: dict[str, Any] = {"load_height": word("load_height", height, ("top", "shear-centre"))}
    for table, name, least, most in (
        (keys, "stiff_length_mm", 1, 10_000),
        (loads, "deflection_ratio", 10, 10_000),
    ):
        if name in table:
            values[name] = table.number(name)
            if not least <= values[name] <= most:
                raise table.error(f"it must be from {least} to {most}, not {values[name]:g}", name)
    return values


def _logo(publish: Keys, folder: Path) -> Logo | None:
    """Kept in the tables, so that they can be published wherever they are taken."""
    if not (name := publish.text("logo", "")):
        return None
    content = read_bytes(folder / name)
    if len(content) > _LARGEST_LOGO_BYTES:
        raise publish.error(
            f"it is larger than the limit of {_LARGEST_LOGO_BYTES / 1e6:g} MB", "logo"
        )
    return Logo(as_text(Path(name).name), content)
