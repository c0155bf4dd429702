"""The command line. It only presents what the library returns."""

import atexit
import gc
from importlib import import_module
from typing import Any

import click

from crosswalk.errors import CrosswalkError, MappingError, UsageError
from crosswalk.version import __version__

_COMMANDS = {
    "init": "crosswalk.cli.project",
    "convert": "crosswalk.cli.convert",
    "questions": "crosswalk.cli.questions",
    "gaps": "crosswalk.cli.gaps",
    "validate": "crosswalk.cli.validate",
    "publish": "crosswalk.cli.publish",
    "serve": "crosswalk.web.serve",
    "mappings": "crosswalk.cli.mappings",
    "schemas": "crosswalk.cli.schemas",
}


class _WrongUsage(click.ClickException):
    exit_code = 2


class _Commands(click.Group):
    """Loads only the command that is run, and turns the library's errors into a message and an exit status."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return getattr(import_module(_COMMANDS[cmd_name]), cmd_name) if cmd_name in _COMMANDS else None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """List each command with its whole first sentence, which click would cut short."""
        commands = {name: self.get_command(ctx, name) for name in _COMMANDS}
        with formatter.section("Commands"):
            formatter.write_dl([(name, found.get_short_help_str(120)) for name, found in commands.items() if found])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (UsageError, MappingError) as error:
            raise _WrongUsage(str(error)) from None
        except CrosswalkError as error:
            raise click.ClickException(str(error)) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="crosswalk", message="%(prog)s %(version)s")
def main() -> None:
    """Convert metadata both ways between SPASE and PDS4, and report every field that could not be mapped.

    \b
    Examples:
      crosswalk convert MAG.xml          Print one converted record.
      crosswalk init records/ -o out     Start a project in this folder.
      crosswalk convert                  Convert the project's records.
      crosswalk questions                List what only you can decide.
      crosswalk gaps                     List what was lost or changed.
      crosswalk serve                    Answer and review in a browser.
    """
    # Examining every object once more on the way out would take a tenth of a short command's time.
    atexit.register(gc.freeze)
