"""What the page makes of the files that the user opens."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from shapely import MultiLineString

from tablegen.api.drawings import drawing_contents
from tablegen.api.outlines import part_names
from tablegen.app.jobs.subjects import home_of
from tablegen.app.messages.requests import Drawing, Opening
from tablegen.catalogue.layout import Hints, read_tables
from tablegen.catalogue.library import catalogue
from tablegen.catalogue.parametric import shape_named
from tablegen.design.beams.beam import Beam
from tablegen.design.beams.parts import FIXITIES
from tablegen.design.schedule.mapping import ColumnMapping
from tablegen.design.schedule.reading import read_schedule
from tablegen.errors import InputError, TablegenError
from tablegen.files.toml import Keys, read_toml
from tablegen.mechanics.beam_section import parse_height
from tablegen.sections.builtup.context import scale_of
from tablegen.sections.builtup.placement import SIDES
from tablegen.units import KN, KNM, Quantity, parse_quantity, unit_size

_DRAWINGS = (".dxf", ".dwg", ".wkt")
_DIMENSIONS = ("d", "b", "t", "tf", "tw")
_WORDS = ("name", "section", "drawing", "grade", "fabrication", "units", "align", "method", *SIDES)
_BEAM_QUANTITIES: dict[str, tuple[Quantity, float]] = {
    **dict.fromkeys(("length", "at", "from", "to"), ("length", 1.0)),
    **dict.fromkeys(("bearing_length", "stiffener_spacing"), ("length", 1.0)),
    "point": ("force", KN),
    "uniform": ("line load", 1.0),
    "moment": ("moment", KNM),
}


def opened(request: Opening) -> dict[str, Any]:
    """A `schedule`, or a `section`, a `beam` and `catalogues`. Those may name the other files.

    Those that are `absorbed` are not needed again.
    """
    kinds = {each: _kind(each) for each in request.names}
    by_kind = {kind: each for each, kind in reversed(kinds.items())}
    if "schedule" in by_kind:
        return {"schedule": by_kind["schedule"]}
    found: dict[str, Any] = {"absorbed": [by_kind[k] for k in ("section", "beam") if k in by_kind]}
    found["catalogues"] = [each for each, kind in kinds.items() if kind == "catalogue"]
    if name := by_kind.get("section"):
        found["section"] = {"name": Path(name).stem} | _section(read_toml(name), home_of(request))
    elif name := by_kind.get("drawing"):
        found["section"] = {"name": Path(name).stem, "part": [{"name": "outline", "drawing": name}]}
    if name := by_kind.get("beam"):
        found["beam"] = _beam(name)
    return found


def drawing(request: Drawing) -> dict[str, Any]:
    found = drawing_contents(request.drawing, request.layers, request.drawing_units)
    profiles = [
        each | {"bounds": MultiLineString(each["rings"]).bounds} for each in found["profiles"]
    ]
    return {"layers": list(found["layers"]), "profiles": profiles}


def _kind(name: str) -> str:
    suffix = Path(name).suffix.casefold()
    if suffix in _DRAWINGS:
        return "drawing"
    if suffix == ".toml":
        keys = read_toml(name)
        return "section" if "part" in keys else "beam" if "support" in keys else "other"
    try:
        catalogue(name)
    except TablegenError:
        if _is_meant_as_a_catalogue(name):
            raise
        return "schedule"
    return "catalogue"


def _is_meant_as_a_catalogue(name: str) -> bool:
    """Whether a table has columns of dimensions, and none of actions."""
    try:
        tables = read_tables(name, Hints())
        schedule = read_schedule(name, ColumnMapping({}))
    except TablegenError:
        return False
    has_dimensions = all(len(table.keys.keys() & _DIMENSIONS) > 1 for table in tables)
    units = {
        each.column.unit for table in schedule.tables for each in table.sheet.headings.values()
    }
    return has_dimensions and not units & {"kN", "kN·m"}


def _section(keys: Keys, home: str | None) -> dict[str, Any]:
    """Its keys as the page spells them, with every part named. It need not be sound."""
    parts = [_plain(part) for part in keys.tables("part")]
    section = _plain(keys) | {"part": parts}
    section |= {"ties": _plain(keys.table("ties"))} if "ties" in keys else {}
    scale = scale_of(keys, 1.0)
    section["units"] = next(
        u for u in ("mm", "cm", "m", "in", "ft") if unit_size(u, "length") == scale
    )
    names = part_names(section, home)
    known = {name.casefold(): name for name in names}
    for part, name in zip(parts, names, strict=True):
        part["name"] = name
        part |= {
            side: known.get(part[side].casefold(), part[side]) for side in SIDES if side in part
        }
        if "between" in part:
            part["between"] = [known.get(each.casefold(), each) for each in part["between"]]
    return section


def _plain(keys: Keys) -> dict[str, Any]:
    def value(key: str) -> object:
        if key in _WORDS:
            return keys.text(key)
        if key == "shape":
            return shape_named(keys.text(key))
        if key in ("plate", "at"):
            return keys.numbers(key, count=2)
        if key in ("between", "layers"):
            return keys.texts(key)
        with suppress(InputError):
            return keys.number(key)
        # TOML has dates and infinities, which JSON lacks.
        return json.loads(json.dumps(keys.raw(key), default=str), parse_constant=str)

    return {key: value(key) for key in keys}


def _beam(name: str) -> dict[str, Any]:
    """Its keys, with numbers in mm, kN and m for its quantities, and one place to a restraint."""
    Beam.read(name)
    keys = read_toml(name)
    restraints = [
        _numeric(Keys({key: part.raw(key) for key in part} | {"at": at}))
        for part in keys.tables("restraint")
        for at in part.texts("at", (None,))
    ]
    return _numeric(keys) | {
        "support": [_numeric(part) | _fixity(part) for part in keys.tables("support")],
        "restraint": restraints,
        "load": [_numeric(part) for part in keys.tables("load")],
    }


def _fixity(support: Keys) -> dict[str, list[str]]:
    named = [word.casefold() for word in support.texts("fixed", ())]
    return {"fixed": [each for each in FIXITIES if each in named]} if named else {}


def _numeric(keys: Keys) -> dict[str, Any]:
    def value(key: str) -> object:
        if key in _BEAM_QUANTITIES:
            quantity, size = _BEAM_QUANTITIES[key]
            return parse_quantity(str(keys.raw(key)), quantity) / size
        if key == "height":
            return parse_height(str(keys.raw(key)))
        return keys.text(key).casefold() if key == "action" else keys.raw(key)

    return {key: value(key) for key in keys}
