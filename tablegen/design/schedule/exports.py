"""Checking each member of an analysis program's export under its worst case."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from tablegen.codes.arguments import number
from tablegen.codes.member import Member
from tablegen.design.schedule.cantilever import passes_as_a_cantilever
from tablegen.design.schedule.columns import with_length_factors
from tablegen.design.schedule.csi import Frame, Model
from tablegen.design.schedule.diagrams import (
    Diagram,
    about_principal_axes,
    combined,
    under_even_load,
    ways_up,
)
from tablegen.design.schedule.gathering import Gathered
from tablegen.design.schedule.members import Made, Members, SteelNamed
from tablegen.design.schedule.results import ScheduleRow, checked, torsion_warning
from tablegen.design.schedule.rows import message_of, place_of, short_lengths, with_shared
from tablegen.errors import InputError, TablegenError
from tablegen.limits import LONGEST_MEMBER_MM, UPRIGHT_DEG

NO_COMBINATION = (
    "These are load cases, not combinations. Each is checked alone and unfactored, which is not a "
    "design check. Export the combinations, or write your own "
    '(--combination "1.2 Dead + 1.5 Live").'
)
_HELD = (
    "Each member is taken as held sideways and against twist at both ends and nowhere between, "
    "in a braced frame, with its length as its effective length and its load on the top flange, "
    "unless you say otherwise."
)
_FROM_STATIONS = "Its length is taken from its stations, as the file gives no other."
_FREE_END = "it has a free end, so its effective lengths are more than its length"
_MAY_BE_FREE = (
    "One end has no moment. If that end is free, the member may fail: give its effective lengths, "
    "or export the connectivity and the joint restraints."
)
_PART_OF_A_RUN = (
    "It carries on into another frame at a joint that nothing else restrains, so their combined "
    "length is used."
)
_INCLINED = (
    "Its principal axes are inclined. The program's forces are resolved about them for the worse "
    "way in which it may face."
)
_OF_THE_DIAGRAM = frozenset(
    ("moment_x_knm", "end_moments_x_knm", "transverse_load_x", "compressed_x")
) | {"moment_factor", "critical_moment_knm"}
_GROWING = (
    "compression_kn",
    "tension_kn",
    "shear_kn",
    "shear_x_kn",
    "moment_x_knm",
    "moment_y_knm",
)
_AREA_TOLERANCE = 0.05
_STRENGTH_TOLERANCE = 0.15  # a grade's yield stress varies about this much with thickness


@dataclass(frozen=True)
class Export:
    members: Members
    model: Model | None
    conditions: dict[str, Any]
    combinations: Sequence[str]
    warnings: tuple[str, ...]  # for every member

    def worst_case(self, gathered: Gathered) -> ScheduleRow | None:
        """None for a member of concrete."""
        row = gathered.error[0] if gathered.error else gathered.row
        about = place_of(row, gathered.table)
        about["member"] = gathered.label
        if gathered.error:
            return ScheduleRow(error=gathered.error[1], **about)
        try:
            named = row.text("section")
            frame = self.model.frame(row, named) if self.model else Frame(section=named)
            about["section"] = frame.section
            if frame.is_concrete:
                return None
            return self._worst(gathered, frame, about)
        except TablegenError as error:
            return ScheduleRow(error=message_of(error, row), **about)

    def _worst(self, gathered: Gathered, frame: Frame, about: dict[str, Any]) -> ScheduleRow:
        made = self._made(gathered, frame)
        diagrams = {name: case.diagram(gathered.signs) for name, case in gathered.cases.items()}
        if not diagrams:
            raise InputError("it has no load case or combination, only mode shapes")
        diagrams |= {rule: combined(rule, diagrams) for rule in self.combinations}
        rows = list(self._each_case(gathered, frame, made, diagrams, about))
        worst = max(rows, key=_severity)
        cautions = [
            *(warning for row in rows for warning in row.warnings),
            *made.warnings,
            *_differences(made.member, frame),
            *torsion_warning(max(each.greatest("torsion") for each in diagrams.values())),
            *gathered.warnings,
            *gathered.table.warnings,
            *self.warnings,
        ]
        case = gathered.cases.get(worst.case)
        if case and case.is_bare and NO_COMBINATION not in cautions:
            cautions.append(f"The worst case, {worst.case}, is a load case, not a combination.")
        return replace(worst, warnings=tuple(dict.fromkeys(cautions)))

    def _each_case(
        self,
        gathered: Gathered,
        frame: Frame,
        made: Made,
        diagrams: dict[str, Diagram],
        about: dict[str, Any],
    ) -> Iterator[ScheduleRow]:
        stations = [station.at for each in diagrams.values() for station in each.stations]
        length = frame.length_mm or max(stations) + min(stations)  # the ends may be offset
        is_free = bool(frame.has_free_end) or any(each.has_free_end for each in diagrams.values())
        run = frame.run_length_mm if frame.run_length_mm > 1.001 * length else 0.0
        conditions = self._conditions(gathered, run or length, is_free)
        notes = [*made.notes, *[_PART_OF_A_RUN] * bool(run)]
        given = {*gathered.conditions, *self.conditions}
        is_told = "length_mm" in given or given >= {"length_x_mm", "length_y_mm"}
        is_told = is_told or gathered.row.has("length_factor")
        is_doubtful = frame.has_free_end is None and not (is_free or is_told)
        if length and not is_free and "length_mm" not in gathered.conditions:
            notes += [_HELD] if frame.length_mm else [_HELD, _FROM_STATIONS]
        angle = made.member.section.properties.principal_angle_deg
        is_inclined = gathered.table.is_csi and abs(angle) > UPRIGHT_DEG
        notes += [_INCLINED] * is_inclined
        analysed: dict[object, list[dict[str, Any]]] = {}
        for name in sorted(diagrams, key=lambda name: -diagrams[name].greatest("moment_x")):
            diagram = diagrams[name]
            case = gathered.cases.get(name)
            place: dict[str, Any] = dict(about, case=name, row=(case or gathered).row.row_number)
            cautions = short_lengths(conditions)
            if "station" in gathered.row.sheet and not diagram.covers(length):
                cautions += ("Its stations cover only part of it, so the worst may be missing.",)
            try:
                forces = about_principal_axes(diagram, angle) if is_inclined else diagram
                readings = _readings(made.member, forces, conditions, length, is_free)
                if run and not is_free:
                    readings = _as_part_of_a_run(forces, conditions, run)
                may_fail = (
                    is_doubtful
                    and diagram.may_have_loaded_tip
                    and not passes_as_a_cantilever(made.member, forces, conditions, length)
                )
                cautions += (_MAY_BE_FREE,) * may_fail
                for keywords in readings:
                    if may_fail or not _is_milder(keywords, analysed):
                        row = checked(made.member, keywords, cautions, notes=(*notes,), **place)
                        is_in_doubt = may_fail and row.status == "pass"
                        yield replace(row, status="conditional") if is_in_doubt else row
            except InputError as error:
                is_why = is_free and "effective length" in str(error)
                yield ScheduleRow(error=f"{_FREE_END}; {error}" if is_why else str(error), **place)

    def _conditions(self, gathered: Gathered, length: float, is_free: bool) -> dict[str, Any]:
        """The model's length is only a default: a length given for one purpose replaces it."""
        conditions = with_shared(gathered.conditions, self.conditions)
        if "length_mm" not in gathered.conditions and length:
            if "length_mm" in conditions:
                given = number("length_mm", conditions["length_mm"], 0, LONGEST_MEMBER_MM)
                conditions["length_mm"] = max(given, length)
            elif not is_free or gathered.row.has("length_factor"):
                conditions["length_mm"] = length
        return with_length_factors(gathered.row, conditions)

    def _made(self, gathered: Gathered, frame: Frame) -> Made:
        if not frame.section:
            raise InputError(
                "no section is assigned to it in this file. Export the frame assignments with the "
                "forces, or add a column of sections"
            )
        try:
            return self._with_steel(frame.section, gathered, frame)
        except InputError as error:
            # The engineer may have renamed a catalogue's section, or drawn one.
            for name in filter(None, (frame.name_in_catalogue, frame.as_drawn)):
                if "unknown section" in str(error):
                    with suppress(InputError):
                        return self._with_steel(name, gathered, frame)
            raise

    def _with_steel(self, name: str, gathered: Gathered, frame: Frame) -> Made:
        """The user's steel, unless none is given or the model's is weaker."""
        code, given = self.members.code_of(gathered.row), self.members.steel_of(gathered.row)
        if not (given.grade or given.fy_mpa) and frame.material:
            return self._of_material(name, code, frame)
        made = self.members.made(name, code, given)
        if not frame.material or gathered.row.has("grade") or gathered.row.has("fy"):
            return made
        with suppress(InputError):
            modelled = self._of_material(name, code, frame)
            if modelled.member.fy_mpa < made.member.fy_mpa:
                weaker = f"The model's steel, {frame.material}, is weaker than the one given."
                return modelled._replace(warnings=(*modelled.warnings, f"{weaker} It is used."))
        return made

    def _of_material(self, name: str, code: str, frame: Frame) -> Made:
        """By the grade in its name, as in A992Fy50 or AS3679.1-300, or else by its strengths."""
        stem = frame.material.partition("(")[0]
        for grade in (stem, *re.split(r"(?i)fy|[-\s_/:]", stem)):
            with suppress(InputError):
                made = self.members.made(name, code, SteelNamed(grade))
                fy = made.member.fy_mpa
                if abs(fy / (frame.fy_mpa or fy) - 1) <= _STRENGTH_TOLERANCE:
                    note = f"The model's steel, {frame.material}, is read as {made.member.grade}."
                    return made._replace(notes=(*made.notes, note))
        if frame.fy_mpa is None:
            self.members.made(name, code, SteelNamed(None, 250, 400))  # an unknown name comes first
            raise InputError(f"the model's steel {frame.material!r} is unknown: give a grade")
        made = self.members.made(name, code, SteelNamed(None, frame.fy_mpa, frame.fu_mpa))
        note = f"The model's own strengths for {frame.material} are used, at any thickness."
        return made._replace(notes=(*made.notes, note))


def _readings(
    member: Member, forces: Diagram, conditions: dict[str, Any], length: float, is_free: bool
) -> Iterator[dict[str, Any]]:
    """The keywords of `check` for each way to take one case, of which the worst counts."""
    keywords = conditions | forces.keywords(length, ends_held=not is_free)
    height = keywords.pop("load_height", None)
    is_free_to_buckle = keywords.get("length_lateral_mm", keywords.get("length_mm")) != 0
    is_analysed = is_free_to_buckle and not is_free and not conditions.keys() & _OF_THE_DIAGRAM
    shape = forces.loaded_shape(length) if is_analysed else []
    if not shape or not forces.has_known_shape():
        yield keywords
    if not shape:
        return
    # The file does not say which way is up, unless the user says where the load is.
    signs = [1] if height else [1, -1] if member.compressed_sides("x") else ways_up(shape)
    others = {name: value for name, value in keywords.items() if name not in _OF_THE_DIAGRAM}
    for sign in signs:
        diagram = [(at, sign * moment) for at, moment in shape]
        yield others | {"moment_diagram_x_knm": diagram, "load_height": height}


def _as_part_of_a_run(
    forces: Diagram, conditions: dict[str, Any], run: float
) -> Iterator[dict[str, Any]]:
    """Its own diagram is only a piece of the whole, so its peak is taken in the worst shapes."""
    keywords = conditions | forces.keywords(run, ends_held=False)
    height = keywords.pop("load_height", None)
    yield dict(keywords)
    peak = keywords.pop("moment_x_knm", None)
    if peak and not conditions.keys() & _OF_THE_DIAGRAM:
        yield keywords | {"moment_diagram_x_knm": under_even_load(peak, run), "load_height": height}


def _is_milder(keywords: dict[str, Any], analysed: dict[object, list[dict[str, Any]]]) -> bool:
    """Whether a case with a diagram of this shape, and no action smaller, is among `analysed`.

    A buckling analysis is slow, and most combinations on a beam only scale one diagram.
    """
    if not (diagram := keywords.get("moment_diagram_x_knm")):
        return False
    peak = max(abs(moment) for _, moment in diagram)
    shape = tuple((round(at), round(moment / peak, 3)) for at, moment in diagram)
    rest = {name: value for name, value in keywords.items() if name != "moment_diagram_x_knm"}
    rest["moment_x_knm"] = peak
    for earlier in analysed.setdefault(shape, []):
        if earlier.keys() == rest.keys() and all(
            value <= earlier[name] if name in _GROWING else value == earlier[name]
            for name, value in rest.items()
        ):
            return True
    analysed[shape].append(rest)
    return False


def _severity(row: ScheduleRow) -> tuple[bool, float]:
    """A case that cannot be checked is the worst, and any that does not pass is next."""
    return row.status != "pass", math.inf if row.utilisation is None else row.utilisation


def _differences(member: Member, frame: Frame) -> Iterator[str]:
    area = member.section.properties.area_mm2
    if frame.area_mm2 and abs(area / frame.area_mm2 - 1) > _AREA_TOLERANCE:
        yield (
            f"The model's {frame.section} has an area of {frame.area_mm2:.0f} mm², but the section "
            f"that is checked has {area:.0f} mm²."
        )
    if frame.design_section:
        yield f"It was analysed as {frame.section}, which is checked, not {frame.design_section}."
