"""Files to take away. A writer that needs a path gets a folder of its own, and a name of ours."""

import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import tomlkit

from tablegen.app.jobs.capacities import conditions_of
from tablegen.app.jobs.commands import BEAM_FILE, section_file
from tablegen.app.jobs.members import beam_of, checked
from tablegen.app.jobs.subjects import member_of, section_of
from tablegen.app.messages.replies import Reply, attachment
from tablegen.app.messages.requests import Download
from tablegen.errors import InputError, NotCoveredError
from tablegen.geometry.drawings.export import write_dxf
from tablegen.publish.calculation.sheet import calculation_sheet
from tablegen.publish.handbooks import publish_handbooks
from tablegen.tables.build.run import build


def download(request: Download) -> Reply:
    if request.kind == "beam":
        beam_of(request)
        return attachment(BEAM_FILE, _toml(request.beam))
    if request.kind == "section":
        return attachment(section_file(request), _toml(request.section))
    ending, write = _WRITERS[request.kind]
    with tempfile.TemporaryDirectory() as folder:
        content = write(request, Path(folder, f"file{ending}")).read_bytes()
    return attachment(section_file(request).removesuffix(".toml") + ending, content)


def _toml(keys: object) -> bytes:
    if not isinstance(keys, dict):
        raise InputError("only a section or a beam that is built on the page can be saved")
    return tomlkit.dumps({key: value for key, value in keys.items() if value != []}).encode()


def _outline(request: Download, path: Path) -> Path:
    write_dxf(section_of(request).shape.outline, path)
    return path


def _capacities(request: Download, path: Path) -> Path:
    given = {"title": request.title, "units": request.units, **conditions_of(request)}
    calculation_sheet(member_of(request), path, **given)
    return path


def _check(request: Download, path: Path) -> Path:
    calculation_sheet(checked(request), path, title=request.title, units=request.units)
    return path


def _chapter(request: Download, path: Path) -> Path:
    """The tables of this section alone, built and published as any others are."""
    member, kind = member_of(request), path.suffix[1:]
    if member.grade is None or request.fy_mpa or request.fu_mpa:
        raise InputError("tables use the strengths of a grade: clear fy and fu, under Options")
    recipe: dict[str, Any] = {
        "codes": [member.code],
        "catalogues": [],
        "sections": [replace(section_of(request), grades=())],
        "grades": [request.grade],
        "grade_files": [request.grade_file] if request.grade_file else [],
    }
    tables = path.with_name("tables")
    summary = build(
        recipe, tables, options=request.options, units=request.units, jobs=1, cache=False
    )
    if summary.failures:
        raise NotCoveredError(summary.failures[0][1])
    title = request.title or member.section.designation
    published = publish_handbooks(tables, formats=kind, jobs=1, title=title)
    return next(file for file in published.files if file.suffix == path.suffix)


_WRITERS: dict[str, tuple[str, Callable[[Download, Path], Path]]] = {
    "dxf": (".dxf", _outline),
    "capacities": ("-capacities.pdf", _capacities),
    "check": ("-check.pdf", _check),
    "pdf": ("-tables.pdf", _chapter),
    "xlsx": ("-tables.xlsx", _chapter),
}
