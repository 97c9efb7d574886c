"""What to tell a user who types a command or an option that other programs have."""

import click

from tablegen.codes.registry import CODES
from tablegen.errors import InputError, unknown

_OF_A_LOAD = (
    "Say which kind of load it is, as in --span 6m --dead 5kN/m --live B:7.5kN/m. Both are "
    "unfactored. If you have factored the load yourself, give its --moment and --shear instead."
)
_OF_A_FORCE = "Give --compression or --tension, as in --compression 800kN, with no sign."
_OF_A_BEAM = "Describe the supports and loads in a beam file, and give that with --beam FILE."
_AT_ONE_LENGTH = (
    "capacity shows every buckling mode at one --length, so run it at each length and read that "
    "mode's row. To use different lengths together, run `tablegen check` with --compression, "
    "--length-x and --length-y."
)
_OF_AN_ACTION = "{} takes no loads. To check the member under them, run `tablegen check`."
_LENGTHS = [f"--length-{mode}" for mode in ("x", "y", "z", "torsional", "lateral")]

# Other names for an option, which hold for every command that has it.
_SYNONYMS = {
    "--code": ("--standard", "--norm", "--design-code"),
    "--grade": ("--steel", "--material"),
    "--length": ("--le", "--kl", "--lcr", "--effective-length", "-l"),
    "--length-lateral": ("--lb", "--lu"),
    "--length-x": ("--lx",),
    "--length-y": ("--ly",),
    "--moment-factor": ("--cb", "--c1", "--alpha-m", "--omega2"),
    "--critical-moment": ("--mcr",),
    "--moment-x": ("--mx", "-m"),
    "--moment-y": ("--my",),
    "--dead": ("--dl",),
    "--live": ("--ll",),
    "--explain": ("--working", "--steps", "--verbose"),
    "--sheet": ("--pdf", "--report"),
}
_ACTIONS = {
    **dict.fromkeys(("--udl", "--load", "--uniform", "--point", "--point-load"), _OF_A_LOAD),
    **dict.fromkeys(("--axial", "--axial-force", "--force", "-n"), _OF_A_FORCE),
    **dict.fromkeys(("--cantilever", "--continuous", "--fixed"), _OF_A_BEAM),
    "--snow": "Snow is an imposed load in category S, as in --imposed S:1.5kN/m.",
    "--torsion": "Torsion is not checked, so it must be allowed for separately.",
    "--moment-z": "The minor axis is called y here, so give --moment-y.",
    "--shear-y": "The shear along y, which is along the web of an upright I, is --shear.",
    "--shear-z": "The shear along the web of an upright I is --shear.",
}
_LOADS = (
    *_ACTIONS,
    *("--span", "--dead", "--live", "--permanent", "--imposed", "--mx", "--my"),
    *("--moment", "--moment-x", "--moment-y", "--compression", "--tension", "--shear"),
)
_FOR_CHECKS = _ACTIONS | {
    "--length-z": "Give --length-y for the minor axis, or --length-torsional for twisting.",
    "--k": "Give the effective length KL as --length. On a --span, K is --effective-length-factor.",
    **dict.fromkeys(
        ("--restrained", "--restraint", "--braced"),
        "On a --span, give --top-restraint with the spacing of the restraints, or 0 if they are "
        "continuous. With a given --moment, give that length as --length-lateral.",
    ),
}
_FOR_CAPACITY = {
    **dict.fromkeys(_LOADS, _OF_AN_ACTION.format("capacity")),
    **dict.fromkeys((*_LENGTHS, "--lx", "--ly"), _AT_ONE_LENGTH),
    "--axis": "capacity shows both axes.",
}
_FOR_LOOKUP = {
    **dict.fromkeys(_LOADS, _OF_AN_ACTION.format("lookup")),
    **dict.fromkeys(_LENGTHS, "Give --length, and choose the buckling mode with --mode."),
    "--explain": "Tables hold no working. For that, run `tablegen capacity` with --explain.",
}
_OPTIONS = {
    **dict.fromkeys(("check", "select"), _FOR_CHECKS),
    **{"capacity": _FOR_CAPACITY, "lookup": _FOR_LOOKUP},
}
_TAKES_A_SECTION = ("section", "capacity", "check", "lookup", "buckling", "verify")

# Each word, with the command that does what it means.
_COMMANDS = {
    **dict.fromkeys(("properties", "props", "show", "info"), "section"),
    **dict.fromkeys(("plot", "draw"), "section SECTION --plot FILE.png"),
    **dict.fromkeys(("calc", "calculate", "resistance"), "capacity"),
    **dict.fromkeys(("beam", "column", "member", "schedule"), "check"),
    **dict.fromkeys(("report", "sheet"), "check ... --sheet FILE.pdf"),
    **dict.fromkeys(("design", "size"), "select"),
    **dict.fromkeys(("table", "tables"), "build"),
    **dict.fromkeys(("export", "handbook"), "publish"),
    **dict.fromkeys(("gui", "app", "ui", "workbench"), "serve"),
    **{"find": "search", "version": "--version", "compare": "diff"},
    **{name: f"list {name}" for name in ("codes", "sections", "grades", "catalogues")},
}

CODE_NEEDED = f"give a design code with --code: {', '.join(CODES)}"


def unknown_command(name: str, commands: list[str]) -> InputError:
    if meant := _COMMANDS.get(name.casefold()):
        return InputError(f"unknown command {name!r}. Use `tablegen {meant}`.")
    if any(map(str.isdigit, name)):
        return InputError(
            f"unknown command {name!r}. For a section, put section, capacity or check before it."
        )
    return unknown("command", name, commands)


def better_message(error: click.ClickException) -> str | None:
    if not isinstance(error, click.UsageError) or error.ctx is None:
        return None
    command = error.ctx.command
    if isinstance(error, click.NoSuchOption):
        hint = _option_hint(command, error.option_name.casefold())
        return hint and f"there is no option {error.option_name}. {hint}"
    if isinstance(error, click.MissingParameter) and error.param and "--code" in error.param.opts:
        return CODE_NEEDED
    if error.message.startswith("Got unexpected extra argument"):
        hint = _argument_hint(command)
        return hint and f"{error.message}. {hint}"
    return None


def _option_hint(command: click.Command, typed: str) -> str | None:
    if hint := _OPTIONS.get(command.name or "", {}).get(typed):
        return hint
    if typed == "--section" and command.name in _TAKES_A_SECTION:
        return f"The section comes first, as in `tablegen {command.name} IPE300`."
    flags = (flag for parameter in command.params for flag in parameter.opts)
    return next((f"Use {flag}." for flag in flags if typed in _SYNONYMS.get(flag, ())), None)


def _argument_hint(command: click.Command) -> str | None:
    if command.name == "select":
        return "To choose among one family, give --family, as in --family UB."
    if command.name in _TAKES_A_SECTION:
        return 'Write a name or a quantity without spaces, as IPE300 or 4m, or quote it: "IPE 300".'
    return None
