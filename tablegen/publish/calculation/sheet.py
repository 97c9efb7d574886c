"""`tablegen.calculation_sheet`: a member's capacities, or a check, with the working, as a PDF."""

from dataclasses import fields
from pathlib import Path
from typing import Any

from tablegen.codes.member import Member
from tablegen.codes.registry import find_code, units_for
from tablegen.design.checks.capacities import Conditions
from tablegen.design.checks.outcome import Check
from tablegen.errors import InputError, unknown
from tablegen.files.saving import save
from tablegen.files.text import FilePath
from tablegen.publish.calculation.contents import of_capacities, of_check
from tablegen.publish.figure.general import general_view
from tablegen.publish.figure.page import Page
from tablegen.publish.figure.render import as_bytes, as_figure
from tablegen.publish.figure.view import View
from tablegen.publish.typesetting.compiler import typeset
from tablegen.publish.typesetting.text import clean
from tablegen.unit_systems import Units

_TEMPLATE = Path(__file__).with_name("sheet.typ")
_BORDER = 2.0  # points
_SCALE = 0.52


def calculation_sheet(
    subject: Member | Check,
    path: FilePath,
    *,
    title: str = "",
    units: str | None = None,
    **conditions: Any,
) -> None:
    """Write the sheet of a `Check`, or of a member's capacities.

    For a member, `conditions` are `length_mm`, `moment_factor`, `stiffener_spacing_mm`,
    `anchored_ends`, `net_area_mm2`, `shear_lag`, `bearing_length_mm`, `free_flange`, and `only`, a
    list of capacities.
    `units` is "si" or "us"; by default the sheet is in the code's own.
    """
    if Path(path).suffix.casefold() != ".pdf":
        raise InputError(f"{path}: a calculation sheet is a PDF, so its name must end in .pdf")
    known = [field.name for field in fields(Conditions)]
    if isinstance(subject, Check):
        if conditions:
            raise InputError(f"a check holds its own conditions: leave out {min(conditions)}")
        member, shown = subject.member, units_for(subject.member.code, units)
        data = of_check(subject, shown)
    elif isinstance(subject, Member):
        if strays := conditions.keys() - set(known):
            raise unknown("argument", min(strays), known)
        member, shown = subject, units_for(subject.code, units)
        data = of_capacities(subject, Conditions(**conditions), shown)
    else:
        raise InputError(f"a calculation sheet is of a member or a check, not of {subject!r:.60}")
    files = {"section.svg": _drawing(member, shown)}
    save(path, typeset(_TEMPLATE, data | {"title": clean(str(title))}, files))


def _drawing(member: Member, units: Units) -> bytes:
    x, y, _ = find_code(member.code).notation.axes
    # The sheet's properties and checks are about the principal axes, so those take the names.
    is_inclined = member.section.properties.principal_angle_deg
    axes = ("", "", f"u ({x})", f"v ({y})") if is_inclined else (x, y, "", "")
    panel = general_view(View(member.section, _SCALE, units, axes)).drawing
    left, bottom, right, top = panel.bounds
    width, height = right - left + 2 * _BORDER, top - bottom + 2 * _BORDER
    page = Page("Section", width, height, [(panel, complex(_BORDER - left, -_BORDER - top))])
    return as_bytes(as_figure(page), "svg")
