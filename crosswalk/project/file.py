"""Read and write `crosswalk.toml`. An error names the line and, where it can, the nearest valid key or path."""

import datetime
import json
import os
import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import cache
from importlib.resources import files
from typing import Any

from crosswalk.errors import RecordError, UsageError
from crosswalk.options import Options
from crosswalk.reading.decoding import decode
from crosswalk.reading.sources import Source

FILE_NAME = "crosswalk.toml"
FORMAT = 1

_FOR_ONE_RUN = ("force", "dry-run")
_EXPECTED = {"string": "text in quotes", "array": "a list of texts", "boolean": "true or false"}


@cache
def schema() -> dict[str, Any]:
    content: dict[str, Any] = json.loads(files("crosswalk.project").joinpath("schema.json").read_bytes())
    return content


class ProjectFile:
    def __init__(self, name: str) -> None:
        """Read the file and check its keys and values. Raises UsageError."""
        import tomllib

        self.name = name
        try:
            self._text = decode(Source(name).read())[0]
            loaded = tomllib.loads(self._text)
        except RecordError as error:
            raise UsageError(f"{name}: {error}") from None
        except tomllib.TOMLDecodeError as error:
            hint = ". Write a path with forward slashes" if "\\" in self._text else ""
            raise UsageError(f"{name}: not valid TOML: {error}{hint}") from None
        # TOML has dates of its own, and it is natural to write one without quotes.
        self.settings: dict[str, Any] = {
            key: each.isoformat() if isinstance(each, datetime.date) else each for key, each in loaded.items()
        }
        self._check()

    def error(self, key: str, cause: str, value: str = "") -> UsageError:
        """Blame the line that sets a key, or a later line that holds `value`, if the key's list has several lines."""
        lines = list(enumerate(self._text.split("\n"), 1))
        setting = re.compile(rf"""\s*\[*\s*["']?{re.escape(key)}["']?\s*[=.\]]""")
        first = next((number for number, line in lines if setting.match(line)), 1)
        quoted = (f'"{value}"', f"'{value}'")
        found = next((number for number, line in lines[first - 1 :] if any(each in line for each in quoted)), first)
        return UsageError(f"{self.name}, line {found}: {cause}")

    def check_path(self, key: str, written: str, location: str) -> None:
        if not os.path.exists(location):
            folder, name = os.path.split(os.path.normpath(location))
            siblings = os.listdir(folder or ".") if os.path.isdir(folder or ".") else []
            hint = "".join(f"; the nearest name is {near}" for near in get_close_matches(name, siblings, n=1))
            raise self.error(key, f"{key}: there is no file or folder {written}{hint}", written)

    def _check(self) -> None:
        from jsonschema import Draft202012Validator

        known, settings = schema()["properties"], self.settings
        if isinstance(settings.get("format"), int) and settings["format"] > FORMAT:
            raise self.error("format", f"format {settings['format']} needs a later version of crosswalk")
        for key in settings:
            if key in _FOR_ONE_RUN:
                raise self.error(key, f"{key} is not a key, because it is meant for one run; give --{key} instead")
            if key not in known:
                (nearest,) = get_close_matches(_long_option(key), known, n=1, cutoff=0)
                raise self.error(key, f"{key} is not a key; the nearest is {nearest}")
        for key in schema()["required"]:
            if key not in settings:
                raise self.error(key, f"the key {key} is missing; it must be {_expected(known[key])}")
        for fault in Draft202012Validator(schema()).iter_errors(settings):
            key = str(fault.absolute_path[0])
            raise self.error(
                key, f"{key} must be {_expected(known[key])}, not {json.dumps(settings[key], default=str)}"
            )
        for key, value in settings.items():
            try:
                Options.of({key.replace("-", "_"): value})
            except UsageError as error:
                raise self.error(key, str(error).removeprefix("--")) from None


def as_toml(settings: Mapping[str, object]) -> bytes:
    """Write the settings in the schema's order. JSON spells texts, lists, numbers and truth values as TOML does."""
    keys: Iterable[str] = (key for key in schema()["properties"] if key in settings)
    lines = (f"{key} = {json.dumps(settings[key], ensure_ascii=False)}\n" for key in keys)
    heading = (
        "# A crosswalk project. Keys are the long options of `crosswalk convert`; paths are relative to this file.\n"
    )
    try:
        return (heading + "".join(lines)).encode()
    except UnicodeEncodeError:
        raise UsageError(f"a path is not valid UTF-8, which {FILE_NAME} must be; rename the file or folder") from None


def _long_option(key: str) -> str:
    """The library's argument `references` is too unlike its option to be found by its spelling."""
    return "with" if key.startswith("reference") else key.lower().replace("_", "-")


def _expected(rule: Mapping[str, Any]) -> str:
    if "const" in rule or "enum" in rule:
        return " or ".join(map(json.dumps, rule.get("enum") or [rule["const"]]))
    if "minimum" in rule:
        return f"a number from {rule['minimum']} to {rule['maximum']}"
    return _EXPECTED[rule["type"][0] if isinstance(rule["type"], list) else rule["type"]]
