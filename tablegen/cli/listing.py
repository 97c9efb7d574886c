"""`tablegen list`: the codes, catalogues, sections and grades that are available."""

from collections.abc import Callable, Iterable
from typing import Any

import click

from tablegen.api.listings import Records, is_family, listing
from tablegen.api.search import search
from tablegen.catalogue.library import BUILT_IN
from tablegen.cli.common import (
    dimension_text,
    json_option,
    print_json,
    print_table,
    shown_units,
    units_option,
    use_units,
)
from tablegen.codes.registry import units_for
from tablegen.errors import InputError, unknown
from tablegen.unit_systems import Unit

_OTHER_NAMES = {"standards": "codes", "catalogs": "catalogues", "steels": "grades"}
_DIMENSION_ORDER = ("d", "b", "tf", "tw", "t", "r1", "r2", "ro", "ri")


@click.command("list")
@click.argument("what", required=False, metavar="[codes|catalogues|families|sections|grades]")
@click.argument("names", nargs=-1, metavar="[NAME]...")
@click.option("--catalogue", "catalogues", multiple=True, help="A catalogue's id, or a file.")
@click.option("--family", "families", multiple=True, help="Only this family, such as UB.")
@click.option("--code", "codes", multiple=True, help="Only this code, its catalogue or its grades.")
@units_option
@json_option
def list_command(
    what: str | None,
    names: tuple[str, ...],
    catalogues: tuple[str, ...],
    families: tuple[str, ...],
    codes: tuple[str, ...],
    as_json: bool,
) -> None:
    """List codes, catalogues, families, sections or grades.

    NAME narrows the list to some codes, catalogues, families or grade tables, or names a file of
    your own: `tablegen list sections au UB`, `tablegen list grades en`.
    """
    topic = what.casefold() if what else "sections" if catalogues or families else None
    topic = topic and _OTHER_NAMES.get(topic, topic)
    if topic and topic not in _SHOW and (topic in BUILT_IN or is_family(topic)):
        topic, names = "sections", (topic, *names)
    if topic is not None and topic not in _SHOW:
        raise unknown("list", what, _SHOW)
    if topic in ("codes", "grades") and (catalogues or families):
        raise InputError(f"--catalogue and --family do not apply to a list of {topic}")
    if topic == "sections":
        _refuse_part_of_a_name(names)
    named = [*names, *catalogues]
    use_units(units_for(codes[0] if codes else None, catalogue=named[0] if named else ""))
    topics = [topic] if topic else ["codes", "catalogues"]
    found = {each: listing(each, (*names, *catalogues), families, codes) for each in topics}
    if as_json:
        print_json(found[topic] if topic else found)
    elif topic:
        _SHOW[topic](found[topic])
    else:
        _show_codes(found["codes"], with_options=False)
        click.echo()
        _show_catalogues(found["catalogues"])
        click.echo("\nFor more: tablegen list codes, families, sections or grades.")


def _refuse_part_of_a_name(names: Iterable[str]) -> None:
    for name in names:
        if any(map(str.isdigit, name)) and not is_family(name) and search(name, None):
            raise InputError(
                f"{name!r} is not a catalogue or a family. To find sections by part of a name, "
                f"run `tablegen search {name}`"
            )


def _show_codes(codes: Records, with_options: bool = True) -> None:
    rows = [(c["id"], c["title"], c["basis"], c["catalogue"], " ".join(c["grades"])) for c in codes]
    print_table(rows, "<<<<<", ("Code", "Standard", "Basis", "Catalogue", "Grades"))
    for code in codes:
        if with_options and code["options"]:
            click.echo(f"\nOptions of {code['id']}, at their defaults (--option NAME=VALUE):")
            print_table(map(_option_line, code["options"]), "<<")


def _option_line(option: dict[str, Any]) -> tuple[str, str]:
    choices = f" [{'|'.join(map(str, option['choices']))}]" if option["choices"] else ""
    return f"  {option['name']}={option['default']}", option["help"] + choices


def _show_catalogues(catalogues: Records) -> None:
    rows = [(c["id"], c["title"], str(c["sections"]), " ".join(c["families"])) for c in catalogues]
    print_table(rows, "<<><", ("Catalogue", "Title", "Sections", "Families"))


def _show_families(families: Records) -> None:
    rows = [(each["catalogue"], each["family"], str(each["sections"])) for each in families]
    print_table(rows, "<<>", ("Catalogue", "Family", "Sections"))


def _show_sections(sections: Records) -> None:
    present = {name for each in sections for name in each["dimensions"]}
    names = [n for n in _DIMENSION_ORDER if n in present] + sorted(present - {*_DIMENSION_ORDER})
    rows = [
        (
            f"{each['catalogue']}:{each['designation']}",
            each["family"],
            *(
                dimension_text(n, each["dimensions"][n]) if n in each["dimensions"] else ""
                for n in names
            ),
            " ".join(each["grades"]),
            shown_units().text(" ".join(each["notes"])),
        )
        for each in sections
    ]
    print_table(rows, f"<<{'>' * len(names)}<<", ("Section", "Family", *names, "Grades", "Notes"))


def _show_grades(grades: Records) -> None:
    rows = [(g["table"], g["grade"], *line) for g in grades for line in _band_lines(g["bands"])]
    stress, length = _grade_units()
    heading = f"fy/fu in {stress.name}, by thickness in {length.name}"
    print_table(rows, "<<<<", ("Table", "Grade", "Product", heading))
    if notes := [f"{g['table']}:{g['grade']}: {g['note']}" for g in grades if g["note"]]:
        click.echo("\n" + "\n".join(notes))


def _band_lines(bands: Records) -> Iterable[tuple[str, str]]:
    """The products that share a set of bands, and those bands."""
    products: dict[str, list[str]] = {}
    for product in dict.fromkeys(band["product"] for band in bands):
        text = ", ".join(_band_text(band) for band in bands if band["product"] == product)
        products.setdefault(text, []).append(product)
    return ((" ".join(names), text) for text, names in products.items())


def _grade_units() -> tuple[Unit, Unit]:
    return shown_units().of("MPa"), shown_units().of("mm")


def _band_text(band: dict[str, Any]) -> str:
    stress, length = _grade_units()
    strength = f"{band['fy_mpa'] / stress.size:.4g}/{band['fu_mpa'] / stress.size:.4g}"
    if band["up_to_mm"] is None:
        return strength
    return f"{strength} {'≤' if band['inclusive'] else '<'}{band['up_to_mm'] / length.size:g}"


_SHOW: dict[str, Callable[[Records], None]] = {
    "codes": _show_codes,
    "catalogues": _show_catalogues,
    "families": _show_families,
    "sections": _show_sections,
    "grades": _show_grades,
}
