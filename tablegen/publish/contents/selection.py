"""The table for choosing a beam: sections in order of strength, with the lightest in bold."""

from dataclasses import replace

import numpy as np

from tablegen.publish.book.model import Table
from tablegen.publish.book.settings import Settings
from tablegen.publish.book.source import Group, Indices
from tablegen.publish.contents.directions import differ, is_directional
from tablegen.publish.contents.draft import Draft
from tablegen.publish.contents.figures import exact
from tablegen.publish.contents.language import Language
from tablegen.publish.contents.lengths import add_run, printed_lengths
from tablegen.publish.contents.members import Sheet, slender
from tablegen.publish.typesetting.text import symbol

_SELECTION_LENGTHS = 7
_BOLD = (
    "A section in bold is lighter than every section above it: find the moment you need, then take "
    "the first bold row at or above it."
)
_RESTRAINED = "The order holds only for beams that are restrained against buckling."


def selection_table(group: Group, language: Language, settings: Settings) -> Table | None:
    members = group.members
    has_moment = ~np.isnan(members["moment_x_knm"])
    if not has_moment.any():
        return None
    has_line = "elastic_length_x_mm" in members and (members["elastic_length_x_mm"] > 0).any()
    strength = members["plastic_modulus_u_mm3" if has_line else "moment_x_knm"]
    order = np.lexsort((members["nominal_mass_kg_m"], -strength))
    order = order[has_moment[order]]
    sheet = Sheet(group, order)
    _embolden_lightest(sheet)
    if has_line:
        title = f"Beam selection by {language.symbol('plastic_modulus', 'x')}"
        _by_plastic_modulus(sheet, language)
    else:
        title = f"Beam selection by strength {language.about('x')}"
        _by_strength(sheet, language)
        _add_buckling(sheet.draft, group, order, language, settings)
    if is_directional(sheet.members, "x").any():
        sheet.draft.notes.append("Moments are for the lesser direction of bending.")
    if not has_moment.all():
        sheet.draft.notes.append(
            "Sections with no moment capacity under this standard are left out."
        )
    facts = language.facts(group.grade, language.moment_factor(1))
    return sheet.draft.finish("selection", title, facts)


def _embolden_lightest(sheet: Sheet) -> None:
    mass = sheet.members["nominal_mass_kg_m"]
    lightest = mass < np.minimum.accumulate([np.inf, *mass])[:-1]
    rows = zip(sheet.draft.rows, lightest.tolist(), strict=True)
    sheet.draft.rows = [replace(row, bold=bold) for row, bold in rows]


def _by_strength(sheet: Sheet, language: Language) -> None:
    unit = language.dimension
    depths = (sheet.members["depth_mm"] / unit.size).round(0 if language.units.is_metric else 1)
    sheet.draft.add(unit.key("depth"), "Depth", exact(depths), unit=unit.name)
    label = _add_section_moment(sheet, language)
    if not np.isnan(sheet.members["limiting_length_x_mm"]).all():
        sheet.add("limiting_length_x_mm", language.symbol("limiting_length"), language.span)
    sheet.add("shear_y_kn", language.symbol("shear", "y"), language.force)
    _add_inertia(sheet, language)
    sheet.draft.notes.append(f"In order of {label}. {_BOLD} {_RESTRAINED}")


def _by_plastic_modulus(sheet: Sheet, language: Language) -> None:
    """For a code whose moment falls in a straight line from Lp to Lr, as AISC's does."""
    modulus, members = language.symbol("plastic_modulus", "x"), sheet.members
    unit, exponent = language.length(3), language.exponent(3)
    values = members["plastic_modulus_u_mm3"]
    sheet.draft.numbers("plastic_modulus_x", modulus, values, unit, exponent=exponent)
    plastic = _add_section_moment(sheet, language)
    lp, lr, lb = (symbol(name) for name in ("L_p", "L_r", "L_b"))
    no_line = "its moment does not fall in a straight line as the length grows"
    elastic = symbol(language.notation.section_moment.replace("_p", "_r"), language.axis("x"))
    sheet.add("elastic_moment_x_knm", elastic, language.moment, otherwise=no_line)
    sheet.add("bending_factor_x_kn", "BF", language.force, otherwise=no_line)
    sheet.add("limiting_length_x_mm", lp, language.span)
    sheet.add("elastic_length_x_mm", lr, language.span, otherwise=no_line)
    _add_inertia(sheet, language)
    sheet.add("shear_y_kn", language.symbol("shear", "y"), language.force)
    sheet.draft.notes += [
        f"In order of {modulus}. {_BOLD} Confirm that row's moment, which a noncompact flange "
        f"lowers. {_RESTRAINED}",
        f"For {lb} from {lp} to {lr}, the strength is {language.symbol('moment_factor')} × "
        f"[{plastic} − BF × ({lb} − {lp})], and at most {plastic}.",
    ]


def _add_section_moment(sheet: Sheet, language: Language) -> str:
    label = language.symbol("section_moment", "x")
    sheet.add("moment_x_knm", label, language.moment, marks=slender(sheet.members, "x"))
    return label


def _add_inertia(sheet: Sheet, language: Language) -> None:
    label, values = symbol("I_{axis}", language.axis("x")), sheet.members["iuu_mm4"]
    sheet.draft.numbers("i", label, values, language.length(4), exponent=language.exponent(4))


def _add_buckling(
    draft: Draft, group: Group, order: Indices, language: Language, settings: Settings
) -> None:
    series = group.series("moment", axis="x", moment_factor=1.0)
    columns = printed_lengths(group.members, series, order, settings)
    columns = columns[series.along[columns] > 0]
    series = series.to_print(order, columns[1::2][:_SELECTION_LENGTHS])
    values = series.values("moment_knm")
    section = group.members["moment_x_knm"][order, None]
    if (differ(values, section) & (series.places >= 0)).any():
        heading = (
            f"{language.symbol('member_moment', 'x')} ({language.moment.name}) at "
            f"{language.length_words(of_beam=True)[1]}"
        )
        marks = slender(group.members.take(order), "x")[:, None]
        add_run(draft, series, values, "moment", language.moment, heading, marks)
