"""List the files that --document names, each with the SPASE Document that describes it."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from crosswalk.datafiles.jobs import files_in, split_version
from crosswalk.mapping.transforms.data_files import name_in_url
from crosswalk.reading.library import Library
from crosswalk.reading.records import identifiers_at
from crosswalk.records.result import ArchivedCopy


class DocumentJob(NamedTuple):
    path: str
    """The name of the file that the user gave, from which its product takes its name and version."""
    location: str
    """Where the file is read from."""
    record_id: str = ""
    """The ResourceID of the SPASE Document that names the file, if there is one."""
    archived: ArchivedCopy | None = None
    """Set if the user did not give the file, and its label is being made again from the archived copy."""
    bundle: str = ""
    """The bundle that such a copy stays in, unless a decision names another."""


def plan_documents(
    paths: Iterable[str | os.PathLike[str]], library: Library, skip: Path | None, base: str
) -> list[DocumentJob]:
    """Return a job for each file, with the latest version of a document first. Paths start from `base`."""
    found = sorted(file for path in paths for file in files_in(os.fspath(path), skip, base, "--document"))
    files = sorted({os.path.abspath(os.path.join(base, file)): file for file in reversed(found)}.values())
    files.sort(key=lambda file: split_version(file)[1], reverse=True)
    records = records_by_file_name(library)
    return [DocumentJob(file, os.path.join(base, file), records.get(os.path.basename(file), "")) for file in files]


def records_by_file_name(library: Library) -> dict[str, str]:
    """Index the SPASE Documents by the file names that their addresses end in. A name that several have is left out."""
    named: dict[str, set[str]] = {}
    for identifier in library.identifiers():
        if "/Document/" in identifier and (record := library.get(identifier)):
            for url in identifiers_at(record.element, "AccessInformation/AccessURL/URL"):
                named.setdefault(name_in_url(url), set()).add(identifier)
    return {name: identifiers.pop() for name, identifiers in named.items() if len(identifiers) == 1}
