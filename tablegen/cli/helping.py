"""`tablegen help`: the same as --help."""

import click


@click.command("help")
@click.argument("command", required=False)
@click.argument("topic", nargs=-1, expose_value=False, metavar="")  # as in `help list sections`
@click.pass_context
def help_command(context: click.Context, /, command: str | None) -> None:
    """Show the list of commands, or the options of COMMAND."""
    shown = root = context.find_root()
    if command is not None:
        assert isinstance(root.command, click.Group)
        found = root.command.get_command(root, command)
        assert found
        shown = click.Context(found, root, command)
    click.echo(shown.get_help())
