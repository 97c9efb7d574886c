"""`tablegen section`: properties, plate slenderness, stresses and drawings."""

from pathlib import Path
from typing import Any

import click

from tablegen.api.sections import section_as_data
from tablegen.api.stresses import stresses_as_data
from tablegen.cli.common import (
    chosen_units_name,
    json_option,
    print_json,
    steel_options,
    units_option,
    use_units,
)
from tablegen.cli.drawing_options import drawing_options
from tablegen.cli.section_report import print_report
from tablegen.cli.section_stresses import (
    action_options,
    print_stress_data,
    take_actions,
)
from tablegen.codes.make import member as make_member
from tablegen.codes.registry import find_code, units_for
from tablegen.errors import InputError
from tablegen.mechanics.bending import SIDES
from tablegen.publish.figure.target import checked_target
from tablegen.sections.drawing_name import file_in
from tablegen.sections.resolve import resolve_section


@click.command()
@click.argument("source", metavar="SECTION")
@click.option("--code", help="Also classify the plates under this code; needs a grade.")
@steel_options
@click.option("--plot", "picture", metavar="FILE", help="Draw the section: .svg, .png or .pdf.")
@click.option(
    "--axis",
    type=click.Choice(list(SIDES), case_sensitive=False),
    help="Draw the classes in bending about this axis, not in compression.",
)
@click.option(
    "--compressed",
    type=click.Choice([*SIDES["x"], *SIDES["y"]], case_sensitive=False),
    help="Draw them with this side compressed. Default: the worse.",
)
@click.option("--mesh", is_flag=True, help="Also draw the mesh.")
@click.option("--warping", is_flag=True, help="Also draw the warping function.")
@action_options
@click.option("--shear-areas", is_flag=True, help="Also give the elastic shear areas.")
@click.option("--dxf", metavar="FILE", help="Export the outline, in mm.")
@click.option("--engine", help="tablegen (the default) or sectionproperties.")
@units_option
@drawing_options("source")
@json_option
def section(
    source: str,
    code: str | None,
    picture: str | None,
    shear_areas: bool,
    dxf: str | None,
    engine: str | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Show the properties of SECTION: a catalogue name, a file, or a shape with its dimensions."""
    actions, views = take_actions(options), _take_views(options, picture, code)
    if code is None and any(options.values()):
        raise InputError("a grade is used only to classify the plates, which needs --code")
    picture_path = None if picture is None else checked_target(picture)
    dxf_path = None if dxf is None else _dxf_target(dxf, source)
    home = find_code(code).home_catalogue if code else None
    found = resolve_section(source, home=home, engine=engine)
    use_units(units_for(code, catalogue=found.catalogue))
    member = make_member(found, code, **options) if code else None
    found = member.section if member else found  # a grade may set a tube's design wall
    data, stresses = section_as_data(found, member), stresses_as_data(found, actions, shear_areas)
    # matplotlib and ezdxf are slow to import.
    if picture_path:
        from tablegen.publish.figure.plot import plot

        plot(
            member or found,
            picture_path,
            actions=actions or None,
            units=chosen_units_name(),
            **views,
        )
        click.echo(f"Wrote {picture_path}", err=True)
    if dxf_path:
        from tablegen.geometry.drawings.export import write_dxf

        write_dxf(found.shape.outline, dxf_path)
        click.echo(f"Wrote {dxf_path}", err=True)
    if as_json:
        print_json(data | stresses)
    else:
        print_report(found, member)
        print_stress_data(found, stresses)


def _take_views(options: dict[str, Any], picture: str | None, code: str | None) -> dict[str, Any]:
    """Remove from a command's options those that choose what is drawn."""
    views = {name: options.pop(name) for name in ("axis", "compressed", "mesh", "warping")}
    for name in (name for name, given in views.items() if given):
        if picture is None:
            raise InputError(f"--{name} chooses what is drawn, which needs --plot FILE")
        if code is None and name in ("axis", "compressed"):
            raise InputError(f"--{name} chooses the classes to draw, which needs --code")
    return views


def _dxf_target(dxf: str, source: str) -> Path:
    target, given = checked_target(dxf, ["dxf"]), Path(file_in(source).strip())
    is_drawing = given.suffix.casefold() == ".dxf" and given.exists()
    if is_drawing and target.exists() and target.samefile(given):
        raise InputError(f"--dxf would overwrite {given}, which is the section's own drawing")
    return target
