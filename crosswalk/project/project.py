"""A project, and running it."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, Self

from crosswalk.atomic import write_new
from crosswalk.errors import OutputError, UsageError
from crosswalk.options import Options
from crosswalk.project.file import FILE_NAME, FORMAT, ProjectFile, as_toml, schema
from crosswalk.questions.answer_sheet import EMPTY_SHEET
from crosswalk.run.conversion import Conversion
from crosswalk.run.convert import convert
from crosswalk.run.inputs import is_identifier

if TYPE_CHECKING:
    from crosswalk.publishing.publish import Publication

Command = Literal["convert", "publish"]

_ARGUMENTS = {"with": "references", "document": "documents"}
"""The keys whose arguments in the library have other names."""
_LISTS = ("inputs", "with", "data", "document", "previous")
_READ = (*_LISTS, "mappings", "decisions", "schemas")
_WRITTEN = ("output", "registry", "report")
_NOT_FOR: dict[Command, tuple[str, ...]] = {
    "convert": ("format", "registry", "update", "report"),
    "publish": (
        "format", "to", "lid-prefix", "data", "document", "provenance", "prune", "strict", "strict-questions",
        "validate", "output",
    ),
}  # fmt: skip
_FOR_THE_COMMAND_LINE = ("strict", "strict_questions", "validate", "schemas")


class Project:
    """The settings of a delivery or a publication, read from a `crosswalk.toml`.

    Paths in the file are relative to the file. Paths that the methods take and return are relative to the current
    folder, as usual.
    """

    def __init__(self, path: str | os.PathLike[str] = FILE_NAME) -> None:
        """Read a project file, or the one in a folder. Raises UsageError for a faulty file."""
        name = os.path.join(path, FILE_NAME) if os.path.isdir(path) else os.fspath(path)
        self._file = ProjectFile(name)
        self.path = Path(name)
        self.folder = os.path.dirname(name) or "."

    @classmethod
    def create(
        cls, *inputs: str | os.PathLike[str], path: str | os.PathLike[str] = FILE_NAME, **arguments: Any
    ) -> Self:
        """Write a project file from the arguments of `convert` or `publish`, and a decisions file if there is none."""
        folder = os.path.dirname(path) or "."
        given = {
            name: value for name, value in {"inputs": inputs, **arguments}.items() if value not in (None, False, ())
        }
        Options.of(given)
        given.setdefault("decisions", os.path.join(folder, "decisions.csv"))
        given.setdefault("output", os.path.join(folder, "conversion" if "registry" in given else "delivery"))
        settings = {key: given.pop(_argument(key)) for key in schema()["properties"] if _argument(key) in given}
        if given:
            raise UsageError(f"a project has no setting {next(iter(given))}")
        if not inputs:
            raise UsageError("a project needs at least one input")
        decisions = settings["decisions"]
        for key in settings.keys() & {*_READ, *_WRITTEN}:
            names = [os.fspath(each) for each in _listed(settings[key])]
            for name in names if key in _READ and key != "decisions" else ():
                if not (is_identifier(name) or os.path.exists(name)):
                    raise UsageError(f"{name}: no such file or folder")
            names = [_as_written(name, folder) for name in names]
            settings[key] = names if key in _LISTS and (key != "previous" or names[1:]) else names[0]
        content = as_toml({"format": FORMAT, **settings})
        if os.path.lexists(path):
            raise UsageError(f"{os.fspath(path)} already exists, and is not overwritten; edit it instead")
        try:
            if not os.path.exists(decisions):
                write_new(decisions, EMPTY_SHEET)
            write_new(path, content)
        except OSError as error:
            raise OutputError(f"{error.filename}: cannot be written: {error.strerror}") from None
        return cls(path)

    @property
    def output(self) -> Path:
        """The folder that holds the project's report, and for `convert` the delivery."""
        if (found := self.location("report") or self.location("output")) is None:
            raise self._file.error("output", 'the project names no output folder; add output = "delivery"')
        return found

    def location(self, key: str) -> Path | None:
        """Return the path that a key such as `decisions` names, if the project sets it."""
        written = self._file.settings.get(key)
        return Path(self.folder, written) if written else None

    def arguments(self, command: Command = "convert", *, without: Iterable[str] = ()) -> dict[str, Any]:
        """Return the project's settings under the names of the command's arguments.

        Raises UsageError if a path that the command would read does not exist.
        """
        settings, skipped = dict(self._file.settings), set(without)
        if command == "publish" and "output" in settings:
            settings.setdefault("report", settings["output"])
        found: dict[str, Any] = {}
        for key, value in settings.items():
            if key in _NOT_FOR[command] or _argument(key) in skipped:
                continue
            if key in (*_READ, *_WRITTEN):
                paths = tuple(self._located(key, name) for name in _listed(value))
                is_list = key in _LISTS and (key, command) != ("previous", "convert")
                if paths[1:] and not is_list:
                    raise self._file.error(key, f"{key} must be one folder for convert")
                value = paths if is_list else next(iter(paths), None)
            found[_argument(key)] = value
        return found

    def convert(self, **overrides: Any) -> Conversion:
        """Run `crosswalk.convert` with the project's settings. A keyword argument takes the place of a setting.

        The delivery names every file by its path from the project's folder, so it is the same wherever that folder is.
        """
        arguments = self.arguments(without=(*overrides, *_FOR_THE_COMMAND_LINE)) | overrides
        arguments["output"] = arguments.get("output") or self.output
        for name in arguments.keys() & set(map(_argument, (*_READ, "output"))):
            if isinstance(value := arguments[name], list | tuple):
                arguments[name] = [self._from_folder(each) for each in value]
            else:
                arguments[name] = self._from_folder(value)
        return convert(*arguments.pop("inputs"), **arguments, base=self.folder)

    def publish(self, **overrides: Any) -> "Publication":
        """Run `crosswalk.publish` with the project's settings. A keyword argument takes the place of a setting."""
        from crosswalk.publishing.publish import publish

        arguments = self.arguments("publish", without=overrides) | overrides
        if "registry" not in arguments:
            raise self._file.error("registry", 'the project names no registry; add one, such as registry = "NASA"')
        return publish(*arguments.pop("inputs"), **arguments)

    def _located(self, key: str, written: str) -> str:
        if key in ("inputs", "with") and is_identifier(written):
            return written
        location = written if self.folder == "." else os.path.join(self.folder, written)
        if key in _READ:
            self._file.check_path(key, written, location)
        return location

    def _from_folder(self, given: object) -> object:
        is_path = isinstance(given, os.PathLike) or (isinstance(given, str) and given and not is_identifier(given))
        return _relative(os.fspath(given), self.folder) if is_path and isinstance(given, str | os.PathLike) else given


def _argument(key: str) -> str:
    return _ARGUMENTS.get(key, key.replace("-", "_"))


def _listed(value: Any) -> list[Any]:
    return [value] if isinstance(value, str | os.PathLike) else list(value)


def _as_written(name: str, folder: str) -> str:
    """An absolute path outside the project stays absolute, so that it still holds when the project is moved."""
    if is_identifier(name):
        return name
    relative = _relative(name, folder)
    return Path(name).as_posix() if os.path.isabs(name) and relative.startswith("../") else relative


def _relative(path: str, folder: str) -> str:
    try:
        relative = os.path.relpath(path, folder)
        if os.path.realpath(os.path.join(folder, relative)) != os.path.realpath(path):
            # Above a symbolic link, ".." leads somewhere else than the spelling suggests.
            relative = os.path.relpath(os.path.realpath(path), os.path.realpath(folder))
    except ValueError:  # It is on another drive.
        return path
    return Path(relative).as_posix()
