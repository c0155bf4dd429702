"""List the files that --data names, and read their products, versions and Granules from their names."""

import os
import re
from collections.abc import Iterable, Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from crosswalk.errors import UsageError
from crosswalk.identity.syntax import split_id
from crosswalk.mapping.context import Context
from crosswalk.mapping.transforms.data_files import name_in_url
from crosswalk.reading.records import first_identifier, identifiers_at

_RECORD_SUFFIXES = (".xml", ".lblx", ".json")
_VERSION = re.compile(r"(.+?)[_.-]v(\d+(?:\.\d+|[_-]\d\d?|[._-]?[vr]\d+)*)", re.IGNORECASE)


class DataJob(NamedTuple):
    path: str
    data_sets: tuple[str, ...]
    """The ResourceIDs of the data sets among the inputs."""
    granules: tuple[tuple[str, str], ...]
    """For each Granule that names a file of this name, the ResourceIDs of its data set and of the Granule."""


def plan_data(paths: Iterable[str | os.PathLike[str]], context: Context, skip: Path | None = None) -> list[DataJob]:
    """Return a job for each file, in order of name. The folder `skip` is not searched."""
    if missing := [name for name in ("numpy", "pycdfpp") if not find_spec(name)]:
        raise UsageError(f"--data needs {' and '.join(missing)}; install with: pip install 'crosswalk[data]'")
    found = sorted(file for path in paths for file in _files_in(os.fspath(path), skip))
    files = sorted({os.path.abspath(file): file for file in reversed(found)}.values())
    data_sets = tuple(sorted(found for found in context.converting if _type_of(context, found) == "NumericalData"))
    if not data_sets:
        raise UsageError("--data needs the NumericalData record that describes the files among the inputs")
    granules = _granules(context, data_sets)
    # The latest version of a product comes first, because the first is the one that is archived.
    files.sort(key=lambda file: split_version(file)[1], reverse=True)
    files.sort(key=lambda file: split_version(file)[0].lower())
    return [DataJob(file, data_sets, tuple(granules.get(os.path.basename(file), ()))) for file in files]


def split_version(path: str) -> tuple[str, tuple[int, ...]]:
    """Split a file's name, without its extension, from a version such as _v02, _v02_r01 or _v1.2.0."""
    # An extension of digits is a day or a sequence number, and part of the name.
    stem = Path(path).name if Path(path).suffix[1:].isdigit() else Path(path).stem
    match = _VERSION.fullmatch(stem)
    return (match[1], tuple(map(int, re.findall(r"\d+", match[2])))) if match else (stem, ())


def _files_in(path: str, skip: Path | None) -> Iterator[str]:
    """Yield the file `path`, or all files in the folder `path` except hidden files and records."""
    if not os.path.isdir(path):
        if not os.path.isfile(path):
            raise UsageError(f"--data {path}: no such file or folder")
        yield path
        return
    skipped, count = skip and os.path.realpath(skip), 0
    for folder, inner, names in os.walk(path, onerror=_refuse):
        inner[:] = [name for name in inner if name[0] != "." and os.path.realpath(f"{folder}/{name}") != skipped]
        for name in names:
            if name[0] != "." and not name.lower().endswith(_RECORD_SUFFIXES):
                count += 1
                yield os.path.join(folder, name)
    if not count:
        raise UsageError(f"--data {path}: the folder holds no data file")


def _refuse(error: OSError) -> None:
    raise UsageError(f"--data {error.filename}: cannot be read: {error.strerror}")


def _type_of(context: Context, identifier: str) -> str:
    """Return a record's type. Taking it from the ResourceID, where possible, avoids reading thousands of records."""
    resource = split_id(identifier)
    if resource is None or resource.type in ("Granule", "Instrument", "Observatory", "Person"):
        return resource.type if resource else ""
    record = context.library.get(identifier)
    return record.type if record else ""


def _granules(context: Context, data_sets: tuple[str, ...]) -> dict[str, list[tuple[str, str]]]:
    """Index the Granules of these data sets by the name of their first data file."""
    granules: dict[str, list[tuple[str, str]]] = {}
    for identifier in sorted(found for found in context.library.identifiers() if "/Granule/" in found):
        granule = context.library.get(identifier)
        if granule and (parent := first_identifier(granule.element, "ParentID")) in data_sets:
            sources = [source for source in granule.element.named("Source") if source.value("SourceType") == "Data"]
            for url in [url for source in (*sources, granule.element) for url in identifiers_at(source, "URL")][:1]:
                granules.setdefault(name_in_url(url), []).append((parent, identifier))
    return granules
