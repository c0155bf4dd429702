"""Finds the folder of official schemas, and knows the names of the files in it."""

import os
import re
from pathlib import Path
from typing import NamedTuple

from crosswalk.errors import UsageError
from crosswalk.remote.services import cache_root
from crosswalk.standards import Standard, version_code

CONTEXT_LIST = "registered_context_products.json"

_PART = "(?:[12]?[0-9]|3[0-5])"
_VERSIONS = {"spase": re.compile(r"[0-9]{1,2}(?:\.[0-9]{1,2}){2}"), "pds4": re.compile(rf"{_PART}(?:\.{_PART}){{3}}")}


class SchemaFile(NamedTuple):
    path: Path
    modified: int
    """The file's time. It is part of the cache key, so that a running server compiles a replaced file again."""


Schemas = dict[str, SchemaFile]
"""The schema files, by name."""


def find_schemas(given: str | os.PathLike[str] | Schemas | None) -> Schemas:
    """List the files in the given folder, or in CROSSWALK_SCHEMAS, or in the cache.

    An earlier result is returned unchanged.
    """
    if isinstance(given, dict):
        return given
    named = given or os.environ.get("CROSSWALK_SCHEMAS")
    top = Path(named or cache_root() / "schemas").absolute()
    try:
        if named and not top.is_dir():
            raise UsageError(f"{os.fspath(named)}: no such folder of schemas")
        paths = [path for folder in (top, top / "spase", top / "pds4") if folder.is_dir() for path in folder.iterdir()]
        return {
            path.name: SchemaFile(path, path.stat().st_mtime_ns)
            for path in paths
            if path.suffix in (".xsd", ".sch", ".json") and path.is_file()
        }
    except OSError as error:
        raise UsageError(f"{error.filename}: schemas cannot be read from here: {error.strerror}") from None


def core_name(standard: Standard, version: str) -> str | None:
    """Return the name of a version's schema files, without the extension, or None if the version is impossible."""
    if not _VERSIONS[standard].fullmatch(version):
        return None
    return f"spase-{version}" if standard == "spase" else f"PDS4_PDS_{version_code(version)}"
