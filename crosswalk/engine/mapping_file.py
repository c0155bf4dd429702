"""Reads mapping files, which are YAML, strictly, and checks them against their JSON Schemas."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

import yaml

from crosswalk.errors import MappingError, RecordError
from crosswalk.reading.decoding import decode
from crosswalk.reading.limits import MAX_DEPTH

BUILT_IN = Path(str(files("crosswalk.mappings")))
FORMAT = 1
KINDS = {path.stem.replace("rules", "rule_set"): path.stem for path in sorted(BUILT_IN.glob("schemas/*.json"))}
"""Maps the top-level key that tells a file's kind to the name of that kind's schema."""

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WHOLE_NUMBER = re.compile(r"0|[1-9][0-9]{0,7}")
_BOOLEANS = {"true": True, "false": False}


class Entry(dict[str, Any]):
    """A YAML mapping that knows its file and line."""

    __slots__ = ("file", "line")
    file: str
    line: int

    def error(self, cause: str) -> MappingError:
        rule = f", rule {self['id']}" if isinstance(self.get("id"), str) else ""
        return MappingError(f"{self.file}, line {self.line}{rule}: {cause}")


@dataclass(frozen=True)
class MappingFile:
    kind: str
    content: Entry


def read_mapping_file(name: str, data: bytes) -> MappingFile:
    """Parse a mapping file and check it against its JSON Schema. Raises MappingError."""
    file = _parse(name, data)
    _check_against_schema(file.content, schema_of(file.kind))
    return file


def check_built_in() -> None:
    """Check every built-in file against its JSON Schema. The tests do this, so that a run need not."""
    for path in sorted(BUILT_IN.rglob("*.yaml")):
        read_mapping_file(_built_in_name(path), path.read_bytes())


def _parse(name: str, data: bytes) -> MappingFile:
    try:
        root = yaml.compose(decode(data)[0], Loader=_Loader)
    except RecordError as error:
        raise MappingError(f"{name}, {error}") from None
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise MappingError(f"{name}, line {line}: not valid YAML: {error.problem}") from None
    except (yaml.YAMLError, RecursionError) as error:
        raise MappingError(f"{name}: not valid YAML: {str(error).splitlines()[0]}") from None
    content = None if root is None else _build(root, name, set(), 0)
    kind = next((kind for key, kind in KINDS.items() if isinstance(content, Entry) and key in content), None)
    if kind is None or not isinstance(content, Entry):
        raise MappingError(f"{name}: not a mapping file: it needs one of the keys {', '.join(KINDS)}")
    if str(content.get("format")) != str(FORMAT):
        raise content.error(f"this version of crosswalk reads files that say `format: {FORMAT}`")
    content["format"] = FORMAT
    return MappingFile(kind, content)


def _check_against_schema(content: Entry, schema: bytes) -> None:
    """Raise MappingError for a schema violation.

    The error names the innermost rule around it, or if there is none the innermost entry.
    """
    # Imported here because the built-in files do not need it, and it is slow to load.
    from jsonschema import Draft202012Validator
    from jsonschema.exceptions import best_match

    fault = best_match(Draft202012Validator(json.loads(schema)).iter_errors(content))
    if fault is None:
        return
    trail = fault.absolute_path
    value: Any = content
    entries = [content]
    for step in trail:
        if isinstance(value := value[step], Entry):
            entries.append(value)
    culprit = next((entry for entry in reversed(entries) if "id" in entry), entries[-1])
    key = f"{trail[-1]}: " if trail and isinstance(trail[-1], str) else ""
    raise culprit.error(key + fault.message[-200:])


@cache
def built_in(folder: str) -> dict[str, Path]:
    """Find the built-in files in or below a folder of mappings/, by name."""
    return dict(sorted((path.stem, path) for path in (BUILT_IN / folder).rglob("*.yaml")))


@cache
def read_built_in(path: Path) -> Entry:
    """Read a built-in file without its schema check, which would double the time to start."""
    return _parse(_built_in_name(path), path.read_bytes()).content


def _built_in_name(path: Path) -> str:
    return f"mappings/{path.relative_to(BUILT_IN).as_posix()}"


def nested_rules(holder: Entry) -> Iterator[Entry]:
    """Yield the rules of a file or a group, each followed by the rules nested in it."""
    for rule in holder.get("rules", ()):
        yield rule
        yield from nested_rules(rule)


@cache
def schema_of(kind: str) -> bytes:
    return (BUILT_IN / "schemas" / f"{kind}.json").read_bytes()


def _build(node: yaml.Node, file: str, seen: set[int], depth: int) -> object:
    """Build a node's value.

    Every scalar but true, false and whole numbers is text, so that the version 1.10 and the term No stay as typed.
    """
    line = node.start_mark.line + 1
    if isinstance(node, yaml.ScalarNode):
        text: str = node.value
        if node.style:
            return text
        return int(text) if _WHOLE_NUMBER.fullmatch(text) else _BOOLEANS.get(text.lower(), text)
    if id(node) in seen or depth > MAX_DEPTH:
        raise MappingError(f"{file}, line {line}: YAML aliases and deep nesting are not supported")
    seen.add(id(node))
    if isinstance(node, yaml.SequenceNode):
        return [_build(item, file, seen, depth + 1) for item in node.value]
    entry = Entry()
    entry.file, entry.line = file, line
    for key, value in node.value:
        if not isinstance(key.value, str) or key.value in entry:
            raise MappingError(f"{file}, line {key.start_mark.line + 1}: a key must be text, and appear only once")
        entry[key.value] = _build(value, file, seen, depth + 1)
    return entry
