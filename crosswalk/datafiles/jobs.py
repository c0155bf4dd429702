"""List the files that --data names, and read their products, versions and Granules from their names."""

import os
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from crosswalk.errors import UsageError
from crosswalk.identity.syntax import split_id
from crosswalk.mapping.context import Context
from crosswalk.mapping.transforms.data_files import name_in_url
from crosswalk.reading.records import first_identifier, identifiers_at
from crosswalk.records.result import ArchivedCopy

_RECORD_SUFFIXES = (".xml", ".lblx", ".json")
_DATA_SET_TYPES = ("NumericalData", "DisplayData")
_VERSION = re.compile(r"(.+?)[_.-]v(\d+(?:\.\d+|[_-]\d\d?|[._-]?[vr]\d+)*)", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class DataSets:
    """The ResourceIDs of the data sets that a file may belong to. All the jobs of a run share one instance."""

    numerical: tuple[str, ...]
    display: tuple[str, ...] = ()


class DataJob(NamedTuple):
    path: str
    """The name of the file that the user gave, from which its product takes its name and version."""
    location: str
    """Where the file is read from."""
    data_sets: DataSets
    granules: tuple[tuple[str, str], ...]
    """For each Granule that names a file of this name, the ResourceIDs of its data set and of the Granule."""
    archived: ArchivedCopy | None = None
    """The file in the output folder that this file may be identical to."""
    is_archived: bool = False
    """True if the user did not give the file, and its label is being made again from the archived copy."""
    namesake: ArchivedCopy | None = None
    """The archived file of the same name, whose notes may spare reading this one."""


def plan_data(
    paths: Iterable[str | os.PathLike[str]], context: Context, skip: Path | None = None, base: str = ""
) -> list[DataJob]:
    """Return a job for each file, in order of name. Paths start from `base`, and the folder `skip` is left out."""
    _check_installed("--data")
    found = sorted(file for path in paths for file in files_in(os.fspath(path), skip, base))
    files = sorted({os.path.abspath(os.path.join(base, file)): file for file in reversed(found)}.values())
    types = {found: _type_of(context, found) for found in sorted(context.converting)}
    data_sets = DataSets(*(tuple(each for each in types if types[each] == kind) for kind in _DATA_SET_TYPES))
    if not data_sets.numerical and not data_sets.display:
        raise UsageError("--data needs the NumericalData record, or the DisplayData, of the files among the inputs")
    granules = _granules(context, {*data_sets.numerical, *data_sets.display})
    # The latest version of a product comes first, because the first is the one that is archived.
    files.sort(key=lambda file: split_version(file)[1], reverse=True)
    files.sort(key=lambda file: split_version(file)[0].lower())
    return [
        DataJob(file, os.path.join(base, file), data_sets, tuple(granules.get(os.path.basename(file), ())))
        for file in files
    ]


def plan_again(copies: list[ArchivedCopy], context: Context, folder: Path, given: Collection[str]) -> list[DataJob]:
    """Return jobs that label archived files again. Only the Granules that the run was `given` are read again."""
    _check_installed("Labelling the archived data files again")
    granules = _granules(context, {copy.data_set for copy in copies}) if given else {}
    jobs = []
    for copy in copies:
        name = copy.source["path"]
        own = tuple(found for found in granules.get(os.path.basename(name), ()) if found[1] in given)
        jobs.append(DataJob(name, str(folder / copy.path), DataSets((copy.data_set,)), own, copy, True, copy))
    return jobs


def _check_installed(task: str) -> None:
    if missing := [name for name in ("numpy", "pycdfpp") if not find_spec(name)]:
        raise UsageError(f"{task} needs {' and '.join(missing)}; install with: pip install 'crosswalk[data]'")


def split_version(path: str) -> tuple[str, tuple[int, ...]]:
    """Split a file's name, without its extension, from a version such as _v02, _v02_r01 or _v1.2.0."""
    path = re.sub(r"(?i)(?<=[^/\\])\.gz$", "", path)
    # An extension of digits is a day or a sequence number, and part of the name.
    stem = Path(path).name if Path(path).suffix[1:].isdigit() else Path(path).stem
    match = _VERSION.fullmatch(stem)
    return (match[1], tuple(map(int, re.findall(r"\d+", match[2])))) if match else (stem, ())


def files_in(path: str, skip: Path | None, base: str, flag: str = "--data") -> Iterator[str]:
    """Yield the file `path`, or all files in the folder `path` except hidden files and records."""

    def refuse(error: OSError) -> None:
        raise UsageError(f"{flag} {error.filename}: cannot be read: {error.strerror}")

    if not os.path.isdir(top := os.path.join(base, path)):
        if not os.path.isfile(top):
            raise UsageError(f"{flag} {path}: no such file or folder")
        yield path
        return
    skipped, count = skip and os.path.realpath(skip), 0
    for folder, inner, names in os.walk(top, onerror=refuse):
        inner[:] = [name for name in inner if name[0] != "." and os.path.realpath(f"{folder}/{name}") != skipped]
        for name in names:
            if name[0] != "." and not name.lower().endswith(_RECORD_SUFFIXES):
                count += 1
                yield os.path.join(path + folder.removeprefix(top), name)
    if not count:
        raise UsageError(f"{flag} {path}: the folder holds no file to archive")


def _type_of(context: Context, identifier: str) -> str:
    """Return a record's type. Taking it from the ResourceID, where possible, avoids reading thousands of records."""
    resource = split_id(identifier)
    if resource is None or resource.type in ("Granule", "Instrument", "Observatory", "Person"):
        return resource.type if resource else ""
    record = context.library.get(identifier)
    return record.type if record else ""


def _granules(context: Context, data_sets: set[str]) -> dict[str, list[tuple[str, str]]]:
    """Index the Granules of these data sets by the name of their first data file."""
    granules: dict[str, list[tuple[str, str]]] = {}
    for identifier in sorted(found for found in context.library.identifiers() if "/Granule/" in found):
        granule = context.library.get(identifier)
        if granule and (parent := first_identifier(granule.element, "ParentID")) in data_sets:
            sources = [source for source in granule.element.named("Source") if source.value("SourceType") == "Data"]
            # The Granule of a plot may call its file a browse product.
            sources = sources or [
                each for each in granule.element.named("Source") if each.value("SourceType") == "Browse"
            ]
            for url in [url for source in (*sources, granule.element) for url in identifiers_at(source, "URL")][:1]:
                granules.setdefault(name_in_url(url), []).append((parent, identifier))
    return granules
