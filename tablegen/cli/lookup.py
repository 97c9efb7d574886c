"""`tablegen lookup`: capacities from built tables. It must start quickly, so no pandas."""

from typing import Any

import click

from tablegen.api.lookup import LAYOUTS, Found, look_up, lookup_as_data
from tablegen.cli.common import (
    LENGTH,
    chosen_units_name,
    json_option,
    print_json,
    print_notes,
    print_table,
    shown_units,
    units_option,
    use_units,
)
from tablegen.codes.registry import units_for
from tablegen.errors import NotCoveredError, TablesError
from tablegen.rounding import significant
from tablegen.tables.query.answer import Tabulated
from tablegen.tables.query.members import MemberKey
from tablegen.tables.store.metadata import CodeInfo
from tablegen.unit_systems import SI, US, Units

# Tables do not hold the names of a code's axes, and a code is slow to import.
CODES_WITH_Y_AND_Z = ("en1993", "en1993-uk")
_OF_THE_AXES = "Here x is the standard's y-y axis, and y is its z-z axis."
_OF_A_FACTOR = (
    "A moment factor alone does not allow for a load between the ends. `tablegen capacity` says "
    "how much less that gives."
)


@click.command()
@click.argument("section")
@click.option("--code", help="Design code. Needed if the tables hold several.")
@click.option("--grade", help="Steel grade. Needed if the section is tabulated in several.")
@click.option("--length", "length_mm", type=LENGTH, default=0.0, help="Effective length, as 4m.")
@click.option("--axis", default="x", metavar="x|y", help="Of bending. Default: x.")
@click.option("--moment-factor", type=float, default=1.0, help="αm, ω2, Cb or C1. Default: 1.")
@click.option("--compressed", metavar="SIDE", help="top, bottom, right or left. Default: lesser.")
@click.option("--mode", metavar="x|y|torsional", help="Of buckling. Default: the least.")
@click.option("--only", type=click.Choice(list(LAYOUTS)), multiple=True, help="Just this one.")
@click.option("--from", "folder", default="outputs", metavar="DIR", help="Default: outputs.")
@units_option
@json_option
def lookup(as_json: bool, **asked: Any) -> None:
    """Read the moment and compression capacities of SECTION from built tables.

    Between tabulated lengths it takes the next longer one, and says so. x and y are the principal
    axes, which for an angle are inclined.
    """
    try:
        result = look_up(**asked)
    except (NotCoveredError, TablesError) as error:
        use_units(units_for(asked["code"]))  # only here, because a code is slow to import
        raise TablesError(shown_units().text(str(error))) from None
    use_units(US if result.about["force_unit"] == US.force else SI)
    if as_json:
        print_json(lookup_as_data(result))
        return
    _print(result.member, result.about, result.found)
    print_notes(result.notes)


def _print(member: MemberKey, about: CodeInfo, found: Found) -> None:
    name = f"{member.catalogue}:{member.designation}"
    click.echo(f"{name}, grade {member.grade}, {about['title']}: {about['basis']} values")
    cells = [each for each in found.values() if isinstance(each, Tabulated)]
    print_table([_line(cell, about) for cell in cells], "<><<<")
    print_notes(dict.fromkeys(f"{part}." for c in cells for part in c.note.split("; ") if part))
    if any(cell.axis and cell.length_mm and cell.moment_factor != 1 for cell in cells):
        print_notes([_OF_A_FACTOR])
    if member.code in CODES_WITH_Y_AND_Z:
        print_notes([_OF_THE_AXES])
    for quantity, each in found.items():
        if isinstance(each, NotCoveredError):
            click.echo(f"No {quantity} capacity: {shown_units().text(str(each))}")


def _line(cell: Tabulated, about: CodeInfo) -> tuple[str, ...]:
    units = shown_units()
    length = units.of("m")
    where = f"at {cell.length_mm:g} mm"
    if not units.is_metric:
        where = f"at {cell.length_mm / 1e3 / length.size:.4g} {length.name}"
    if cell.axis:
        title = f"Moment about {cell.axis}"
        where += f", moment factor {cell.moment_factor:g}"
    else:
        title = f"Compression, mode {cell.mode}"
    unit, size = units.of(cell.unit)
    own = Units(force=about["force_unit"], moment=about["moment_unit"]).of(cell.unit)
    if own.name != unit and chosen_units_name() is None:
        unit += f" ({significant(cell / own.size)} {own.name})"
    return title, significant(cell / size), unit, where, f"clause {cell.clause}"
