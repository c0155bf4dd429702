"""crosswalk init, and the option with which the other commands use a project."""

import os
from typing import Any

import click
from click.core import ParameterSource

from crosswalk.cli.options import conversion_options, delivery_options
from crosswalk.project.file import FILE_NAME
from crosswalk.project.project import Command, Project

project_option = click.option(
    "--project", metavar="FILE", help=f"The project to use when no input is given. The default is ./{FILE_NAME}."
)


def find_project(named: str | None, *, has_inputs: bool, wanted: str = "an INPUT") -> Project | None:
    """Return the project that a command should use. A command that is given its inputs never reads one."""
    if has_inputs and named is not None:
        raise click.UsageError(f"Give either {wanted} or --project, not both.")
    if has_inputs:
        return None
    if named is None and not os.path.exists(FILE_NAME):
        raise click.UsageError(
            f"Give {wanted}, or run this in a folder with a {FILE_NAME}; `crosswalk init` writes one."
        )
    return Project(FILE_NAME if named is None else named)


def folder_to_read(folder: str | None, project: str | None) -> str:
    """Return the output folder that a command was given, or else the project's."""
    found = find_project(project, has_inputs=folder is not None, wanted="a folder")
    return str(found.output if found else folder)


def with_settings(project: Project, command: Command, options: dict[str, Any]) -> dict[str, Any]:
    """Fill in, from the project, each option that is not on the command line."""
    source_of = click.get_current_context().get_parameter_source
    given = [name for name in options if name != "inputs" and source_of(name) is ParameterSource.COMMANDLINE]
    return options | project.arguments(command, without=given)


@click.command()
@delivery_options
@conversion_options
@click.option(
    "--registry", metavar="DIR", help="For `crosswalk publish`: a checkout of one naming authority's registry."
)
@click.option("--update", is_flag=True, help="For `crosswalk publish`: merge into the records that differ.")
@click.option("--project", metavar="FILE", default=FILE_NAME, show_default=True, help="The project file to write.")
def init(inputs: tuple[str, ...], project: str, **options: Any) -> None:
    """Start a project: save the arguments of `convert` in crosswalk.toml, and create the decisions file.

    In the project's folder, `convert`, `questions`, `gaps`, `validate`, `serve` and `publish` then need no arguments.

    \b
    Examples:
      crosswalk init records --with SMWG --follow --lid-prefix urn:nasa:pds --data files -o delivery
      crosswalk init bundle --with SMWG --registry NASA
    """
    created = Project.create(*inputs, path=project, **options)
    elsewhere = "" if project == FILE_NAME else f" --project {project}"
    click.echo(f"Wrote {click.format_filename(project)}. Your answers go in {created.location('decisions')}.", err=True)
    click.echo(f"Next, run: crosswalk {'publish' if options['registry'] else 'convert'}{elsewhere}", err=True)
