"""The `tablegen` command. A subcommand's module is imported only when it is run."""

import io
import sys
import traceback
import warnings
from importlib import import_module
from typing import Any

import click

from tablegen.cli import guesses
from tablegen.cli.common import shown_units
from tablegen.errors import (
    NotCoveredError,
    TablegenError,
    TablegenWarning,
    shortened,
)
from tablegen.version import __version__

BAD_INPUT = 2
# Neither may be 1, which means that a check failed, or that a build wrote its tables.
CRASHED = 3
INTERRUPTED = 130

_NO_MEMORY = "there is not enough memory. Ask for less at once, as with --jobs 1 or one --code."
# How a lack of memory shows in loading a library or starting a thread.
_SIGNS_OF_NO_MEMORY = (
    "failed to map segment",
    "cannot allocate",
    "can't start new thread",
    "bad_alloc",
    "paging file",
)

# Each command, with its module in this package and its line in the help.
_COMMANDS = {
    "serve": ("serve", "Open the workbench: build and check sections in the browser."),
    "section": ("section", "Show a section's properties and plate slenderness."),
    "capacity": ("capacity", "Compute a member's capacities at any length."),
    "buckling": ("buckling", "Show elastic buckling loads and shapes."),
    "check": ("check", "Check a member, or a schedule of them, under given actions."),
    "select": ("select", "Find the lightest sections that carry given actions."),
    "build": ("build", "Compute capacity tables into a folder."),
    "lookup": ("lookup", "Read capacities from built tables."),
    "publish": ("publish", "Make handbooks from built tables."),
    "diff": ("diff", "Show what changed between two builds."),
    "list": ("listing", "List codes, catalogues, sections and grades."),
    "search": ("search", "Find catalogue sections by part of a name."),
    "import": ("importing", "Turn a published table of sections into a catalogue."),
    "verify": ("verify", "Compare the two analysis engines."),
    "help": ("helping", "Show this list, or the options of one command."),
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in _COMMANDS:
            raise guesses.unknown_command(cmd_name, list(_COMMANDS))
        module = import_module(f"tablegen.cli.{_COMMANDS[cmd_name][0]}")
        commands = (item for item in vars(module).values() if isinstance(item, click.Command))
        return next(command for command in commands if command.name == cmd_name)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, rest = super().resolve_command(ctx, args)
        if command is not None:
            _warn_of_repeats(command, rest)
        return name, command, rest

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([(name, summary) for name, (_, summary) in _COMMANDS.items()])

    def invoke(self, ctx: click.Context) -> Any:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)  # of libraries, for their authors
            warnings.simplefilter("default", TablegenWarning)
            warnings.showwarning = _show_warning
            try:
                return super().invoke(ctx)
            except click.ClickException as error:
                if better := guesses.better_message(error):
                    raise click.UsageError(better, getattr(error, "ctx", None)) from None
                vars(error)["message"] = shortened(error.message)  # which click types as final
                raise
            except BrokenPipeError:
                raise
            except (TablegenError, OSError) as error:
                click.echo(f"Error: {_message(error)}", err=True)
                ctx.exit(BAD_INPUT)
            except KeyboardInterrupt:
                click.echo("\nInterrupted.", err=True)
                ctx.exit(INTERRUPTED)


def _message(error: Exception) -> str:
    # Other errors quote what the user typed, which must not be converted.
    return shown_units().text(str(error)) if isinstance(error, NotCoveredError) else str(error)


def _warn_of_repeats(command: click.Command, arguments: list[str]) -> None:
    """Click keeps the last value of a repeated option, and says nothing."""
    context = click.Context(command, resilient_parsing=True)
    _, rest, given = command.make_parser(context).parse_args(list(arguments))
    for option in dict.fromkeys(given):
        is_single = isinstance(option, click.Option) and not option.multiple
        if is_single and given.count(option) > 1:
            flag = "/".join((option.opts[0], *option.secondary_opts))
            _show_warning(f"{flag} is given {given.count(option)} times, and only the last counts")
    if isinstance(command, click.Group) and rest and rest[0] in command.commands:
        _warn_of_repeats(command.commands[rest[0]], rest[1:])


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    click.echo(f"Warning: {shortened(str(message))}", err=True)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="tablegen")
def cli() -> None:
    """Section properties and design capacity tables for steel members."""


def main() -> None:
    # Symbols such as φ and λ must survive redirection on Windows, which defaults to a code page.
    # The name of a file need not be valid text at all.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        cli(prog_name="tablegen")
    except Exception as error:
        if _is_lack_of_memory(error):
            click.echo(f"Error: {_NO_MEMORY}", err=True)
        else:
            traceback.print_exc()
        sys.exit(CRASHED)


def _is_lack_of_memory(error: BaseException) -> bool:
    is_sign = any(sign in str(error).casefold() for sign in _SIGNS_OF_NO_MEMORY)
    cause = error.__cause__ or error.__context__
    return isinstance(error, MemoryError) or is_sign or bool(cause and _is_lack_of_memory(cause))
