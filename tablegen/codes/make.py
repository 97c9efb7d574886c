"""Making a member from what the user names."""

import functools
import os
from collections.abc import Mapping, Sequence

from tablegen.analysis.section import Section
from tablegen.codes.arguments import number
from tablegen.codes.member import Member
from tablegen.codes.options import make_options
from tablegen.codes.registry import find_code
from tablegen.codes.rules import AnyCode
from tablegen.errors import InputError
from tablegen.materials.grade import Grade
from tablegen.materials.grade_tables import find_grade, grade_table, read_grades
from tablegen.materials.steel import Steel
from tablegen.sections.design_wall import with_design_wall
from tablegen.sections.resolve import SectionSource, resolve_section

# Wide enough for any structural steel, and narrow enough to catch t/cm², ksi and Pa.
STRENGTH_RANGE_MPA = (100.0, 1000.0)


def member(
    section: SectionSource,
    code: str,
    grade: str | int | None = None,
    *,
    fy_mpa: float | None = None,
    fu_mpa: float | None = None,
    grade_file: str | os.PathLike[str] | None = None,
    options: Mapping[str, object] | None = None,
) -> Member:
    """A section, or anything that `tablegen.section` takes, under a design code.

    `fy_mpa` and `fu_mpa` override the grade. `grade_file` holds the user's own grades, and
    `options` holds the choices that the code leaves open.
    """
    standard = find_code(code)
    return make_member(
        resolve_section(section, home=standard.home_catalogue),
        standard,
        None if grade is None else str(grade),
        make_options(standard.options, options or {}),
        extra_grades=read_grades(grade_file) if grade_file else (),
        fy_mpa=None if fy_mpa is None else number("fy_mpa", fy_mpa, *STRENGTH_RANGE_MPA),
        fu_mpa=None if fu_mpa is None else number("fu_mpa", fu_mpa, *STRENGTH_RANGE_MPA),
    )


def make_member(
    section: Section,
    code: AnyCode,
    grade: str | None,
    options: object,
    *,
    extra_grades: Sequence[Grade] = (),
    fy_mpa: float | None = None,
    fu_mpa: float | None = None,
) -> Member:
    """As `member`, from parts that are already resolved."""
    named = (
        None if grade is None else find_grade(grade, prefer=code.grade_tables, extra=extra_grades)
    )
    return Member(
        section, code, make_steel(section, code, named, extra_grades, fy_mpa, fu_mpa), options
    )


def make_steel(
    section: Section,
    code: AnyCode,
    grade: Grade | None,
    extra_grades: Sequence[Grade] = (),
    fy_mpa: float | None = None,
    fu_mpa: float | None = None,
) -> Steel:
    """A part that names its own grade finds it as the member does: the user's, then the code's."""
    if grade is None and fy_mpa is None and not all(each.grade for each in section.shape.stock):
        raise missing_grade(code, extra_grades)
    find = functools.partial(find_grade, prefer=code.grade_tables, extra=extra_grades)
    stock, designed = section.shape.stock, with_design_wall(section, grade).shape.stock
    # A tube that its grade redraws takes the strength of the thicker wall, which is the lower.
    if designed[0].thickness_mm > stock[0].thickness_mm:
        stock = designed
    return Steel(stock, grade, find, fy_mpa, fu_mpa)


def missing_grade(code: AnyCode, extra_grades: Sequence[Grade] = ()) -> InputError:
    every = (*extra_grades, *(each for table in code.grade_tables for each in grade_table(table)))
    names = ", ".join(dict.fromkeys((*code.grades, *(each.name for each in every))))
    return InputError(
        f"the steel's strength is not known: give a grade, or fy. Under {code.id} the grades are "
        f"{names}"
    )
