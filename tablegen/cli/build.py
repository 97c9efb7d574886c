"""`tablegen build`"""

import time
from typing import TYPE_CHECKING, Any

import click

from tablegen.cli.common import json_option, name_value_pairs, print_json, print_table, several
from tablegen.cli.progress import progress_bar

if TYPE_CHECKING:
    from tablegen.tables.build.run import BuildSummary

SOME_FAILED = 1


@click.command()
@click.argument("recipe", required=False)
@several("--code", "codes", "A design code. Default: all.")
@several("--catalogue", "catalogues", "A catalogue, or your CSV or xlsx. Default: the code's own.")
@several("--family", "families", "A family, such as UB. Default: all.")
@several("--grade", "grades", "A steel grade. Default: those in which each section is made.")
@click.option(
    "--option",
    "options",
    multiple=True,
    callback=name_value_pairs,
    metavar="NAME=VALUE",
    help="A choice that a code leaves open, for each code that has it.",
)
@click.option("--out", default="outputs", metavar="DIR", show_default=True, help="Where to write.")
@click.option("--engine", metavar="NAME", help="tablegen (the default) or sectionproperties.")
@click.option(
    "--units", metavar="si|us", help="Lengths in metres or feet. Default: each code's own."
)
@click.option("--jobs", type=int, metavar="N", help="Worker processes. Default: one a core.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@click.option("--no-cache", is_flag=True, help="Neither read nor write the cache.")
@json_option
@click.pass_context
def build(ctx: click.Context, /, no_cache: bool, as_json: bool, **choices: Any) -> None:
    """Compute capacity tables into a folder, as RECIPE (a TOML file) and these options choose.

    Repeat --code, --catalogue, --family or --grade, or part names with commas, to give several.
    The exit status is 1 if the tables were written without some section that failed.
    """
    from tablegen.processes import collect_seldom
    from tablegen.tables.build.run import build as build_tables

    collect_seldom()
    start = time.perf_counter()
    with progress_bar("Sections") as progress:
        summary = build_tables(**choices, cache=not no_cache, progress=progress)
    for section, reason in summary.failures:
        click.echo(f"Failed: {section}: {reason}", err=True)
    if as_json:
        print_json(_plain(summary))
    else:
        _print_summary(summary, time.perf_counter() - start, not no_cache)
    ctx.exit(SOME_FAILED if summary.failures else 0)


def _plain(summary: "BuildSummary") -> dict[str, object]:
    from dataclasses import asdict

    failures = [failure._asdict() for failure in summary.failures]
    return asdict(summary) | {"folder": str(summary.folder), "failures": failures}


def _print_summary(summary: "BuildSummary", seconds: float, cached: bool) -> None:
    from tablegen.tables.build.cache import cache_folder
    from tablegen.tables.store.schema import file_name

    sections, members = summary.rows["sections"], summary.rows["section_capacity"]
    built = (
        f"{count:,} {noun}{'' if count == 1 else 's'}"
        for count, noun in ((sections, "section"), (members, "member"))
    )
    click.echo(f"Built {' as '.join(built)} in {seconds:.1f} s.")
    paths = {summary.folder / file_name(table): rows for table, rows in summary.rows.items()}
    lines = [(str(p), f"{rows:,}", f"{p.stat().st_size / 1e6:.2f}") for p, rows in paths.items()]
    print_table(lines, "<>>", ("File", "Rows", "MB"))
    solved = f"{summary.solved:,} section{'s' * (summary.solved != 1)}"
    work = f"{solved} solved and {summary.tabulated:,} tabulated"
    cache = f"the cache is in {cache_folder()}" if cached else "no cache was used"
    click.echo(f"Build {summary.build_id}: {work}; {cache}.")
    if summary.skipped:
        click.echo(f"{summary.skipped:,} sections are made in none of the grades and are left out.")
    if summary.failures:
        click.echo(f"{len({section for section, _ in summary.failures}):,} sections failed.")
