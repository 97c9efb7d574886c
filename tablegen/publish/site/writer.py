"""The site's files. Its data are scripts, since a page opened from a folder cannot fetch."""

import base64
from collections import Counter
from itertools import compress, pairwise
from pathlib import Path

import jinja2
import orjson

from tablegen.publish.book.folder import ENTRY_PAGE, Stage
from tablegen.publish.book.model import Book, Capacities, Chapter, Chart, Column, Part, Table
from tablegen.publish.book.settings import Settings
from tablegen.publish.contents.opening import BASES, RESPONSIBILITY
from tablegen.publish.typesetting.compiler import FONTS
from tablegen.publish.typesetting.drawing import Drawing
from tablegen.tables.store.metadata import BuildInfo

SITE_FOLDER = "site"

_ASSETS = Path(__file__).with_name("assets")
# In the order in which they load.
_SCRIPTS = ("core", "table", "chart", "search", "section", "finder", "views", "main")
_STYLES = ("fonts", "page", "tables", "figures", "media")
_CASES = ("mode", "compressed")  # the columns that tell one section's rows apart
_MEDIA_TYPES = {"png": "image/png", "jpeg": "image/jpeg", "svg": "image/svg+xml"}


def write_site(
    stage: Stage,
    edition: str,
    build: BuildInfo,
    settings: Settings,
    codes: list[str],
    files: list[str],
) -> None:
    """All but the books' own data. `files` are those beside the site, to offer for download."""
    root, logo = f"{SITE_FOLDER}/{edition}", settings.logo
    for name in (*(f"{script}.js" for script in _SCRIPTS), *(f"{style}.css" for style in _STYLES)):
        stage.write(f"{root}/{name}", (_ASSETS / name).read_bytes())
    for font in FONTS.iterdir():
        stage.write(f"{root}/{font.name}", font.read_bytes())
    books = [
        {
            "code": code,
            "title": build.codes[code]["title"],
            "files": [
                name
                for name in files
                if name.startswith((f"{code}.pdf", f"pdf/{code}/", f"xlsx/{code}/", f"csv/{code}/"))
            ],
        }
        for code in codes
    ]
    _write_data(stage, edition, "books", books)
    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined)
    template = Path(__file__).with_name("index.html.jinja").read_text(encoding="utf-8")
    page = environment.from_string(template).render(
        title=settings.title,
        publisher=settings.publisher,
        logo=logo
        and f"data:{_MEDIA_TYPES[logo.kind]};base64,{base64.b64encode(logo.content).decode()}",
        root=root,
        scripts=_SCRIPTS,
        styles=_STYLES,
        books=books,
        responsibility=RESPONSIBILITY,
        identity=f"tablegen {build.tablegen_version}, build {build.build_id}",
    )
    stage.write(ENTRY_PAGE, page.encode())


def write_book(stage: Stage, edition: str, book: Book) -> None:
    def write(name: str, data: object) -> None:
        _write_data(stage, edition, f"{book.code}/{name}", data)

    write("book", _book(book))
    write("names", [entry for chapter in book.chapters for entry in _names(chapter)])
    for chapter in book.chapters:
        write(chapter.number, _tables(chapter.tables))
        write(
            f"{chapter.number}-drawings", [(e.name, _drawing(e.drawing)) for e in chapter.entries]
        )
        for index, part in enumerate(chapter.parts):
            write(
                f"{chapter.number}-{index}",
                {"tables": _tables(part.tables), "omissions": part.omissions},
            )
            if chapter.entries:
                write(f"{chapter.number}-{index}-capacities", _capacities(chapter, part))


def _write_data(stage: Stage, edition: str, name: str, data: object) -> None:
    # A named tuple becomes a list, and NaN becomes null.
    text = orjson.dumps(data, default=tuple, option=orjson.OPT_SERIALIZE_NUMPY)
    script = b'tablegen.receive("%b",%b);\n' % (name.encode(), text.replace(b"<", b"\\u003c"))
    stage.write(f"{SITE_FOLDER}/{edition}/data/{name}.js", script)


def _book(book: Book) -> dict[str, object]:
    return {
        "code": book.code,
        "title": book.code_title,
        "basis": BASES[book.basis],
        "lengthUnit": book.length_unit,
        "massUnit": book.mass_unit,
        "depthUnit": book.depth_unit,
        "factorSymbol": book.moment_factor_symbol,
        "factors": book.moment_factors,
        "opening": [passage._asdict() for passage in book.opening],
        "actions": [action._asdict() for action in book.actions],
        "chapters": [
            {
                "id": _chapter_id(chapter, book),
                "number": chapter.number,
                "family": chapter.family,
                "title": chapter.title,
                "hasSections": bool(chapter.entries),
                "grades": [part.grade for part in chapter.parts],
            }
            for chapter in book.chapters
        ],
    }


def _chapter_id(chapter: Chapter, book: Book) -> str:
    """As a link holds it."""
    if not chapter.entries:
        return "column-curves"
    name = chapter.catalogue, chapter.family
    is_parted = (
        chapter.inclined and [(c.catalogue, c.family) for c in book.chapters].count(name) > 1
    )
    return ":".join(name) + ":inclined" * is_parted + ":round" * (not chapter.number.isdigit())


def _names(chapter: Chapter) -> list[object]:
    made = [{row.name for row in part.members} for part in chapter.parts]
    return [
        (
            e.name,
            chapter.number,
            [i for i, names in enumerate(made) if e.name in names],
            e.spellings,
        )
        for e in chapter.entries
    ]


def _tables(tables: list[Table]) -> list[dict[str, object]]:
    seen: Counter[tuple[str, str | None]] = Counter()
    listed: list[dict[str, object]] = []
    for table in filter(lambda table: table.on_site, tables):
        case = table.cases[0]
        which = case.get("axis") or case.get("limit")
        name, factor = f"{table.kind}-{which}" if which else table.kind, case.get("moment_factor")
        seen[name, factor] += 1
        listed.append(
            {
                "id": name + "-small" * (seen[name, factor] > 1),
                "kind": table.kind,
                "factor": factor and float(factor),
                "number": table.number,
                "title": table.title,
                "facts": table.facts,
                "columns": [_column(column) for column in (table.stub, *table.columns)],
                "cases": next((c.cells for c in table.columns if c.key in _CASES), None),
                "bold": [index for index, row in enumerate(table.rows) if row.bold],
                "assumptions": {str(i): r.assumptions for i, r in enumerate(table.rows) if r.signs},
                "notes": table.notes,
                "keys": list(table.keys.items()),
                "chart": table.chart and _chart(table.chart),
                "drawings": [(caption, _drawing(art)) for caption, art in table.drawings],
            }
        )
    return listed


def _chart(chart: Chart) -> dict[str, object]:
    return {
        "title": chart.title,
        "xLabel": chart.x_label,
        "yLabel": chart.y_label,
        "curves": chart.curves,
        "logarithmic": chart.logarithmic,
        "caption": chart.caption,
    }


def _column(column: Column) -> dict[str, object]:
    return {
        "label": column.label,
        "unit": column.printed_unit,
        "group": column.group,
        "numeric": column.numeric,
        "inRun": bool(column.where),
        "cells": column.cells,
        "marks": column.marks if any(column.marks) else None,
    }


def _drawing(art: Drawing) -> dict[str, object]:
    paths = [(style, "".join(steps)) for style, steps in art.paths.items()]
    return {"width": art.width, "height": art.height, "paths": paths, "labels": art.labels}


def _capacities(chapter: Chapter, part: Part) -> dict[str, object]:
    entries = {entry.name: entry for entry in chapter.entries}
    grids: dict[tuple[float, ...], int] = {}
    sets = [_set(found, grids) for found in part.capacities]
    members = [
        (
            row.name,
            e.mass,
            e.printed_mass,
            e.depth,
            chapter.inclined,
            row.signs,
            row.assumptions,
        )
        for row, e in ((row, entries[row.name]) for row in part.members)
    ]
    return {"members": members, "grids": list(grids), "sets": sets}


def _set(found: Capacities, grids: dict[tuple[float, ...], int]) -> dict[str, object]:
    """Each member's values at its own lengths, which are added to `grids` if they are new."""
    patterns = [row.tobytes() for row in found.built]
    numbers = {
        pattern: grids.setdefault(tuple(compress(found.lengths.tolist(), pattern)), len(grids))
        for pattern in dict.fromkeys(patterns)
    }
    values, ends = found.values[found.built], found.built.sum(axis=1).cumsum().tolist()
    return {
        "action": found.action,
        "factor": found.moment_factor,
        "grids": [numbers[pattern] for pattern in patterns],
        "values": [values[start:end] for start, end in pairwise([0, *ends])],
    }
