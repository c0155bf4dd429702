"""Turn the files, folders, zips, identifiers and models that a caller names into sources."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field

from crosswalk.errors import RecordError
from crosswalk.models.base import Model
from crosswalk.pds4.products import Product
from crosswalk.reading.sources import Source, find_sources, is_zip
from crosswalk.serialization.dumping import dump
from crosswalk.spase.resources import Resource

Input = str | os.PathLike[str] | bytes | Source | Resource | Product
"""A file, a folder or a zip; a SPASE ID or a LID to fetch; a file's content, with or without a name; or a model."""


@dataclass
class Inputs:
    sources: list[Source] = field(default_factory=list)
    references: list[Source] = field(default_factory=list)
    failures: list[tuple[str, str]] = field(default_factory=list)
    """Each identifier that could not be fetched and each zip that could not be read, with the cause."""
    warnings: list[str] = field(default_factory=list)
    paths: dict[str, list[Source]] = field(default_factory=dict)
    """Each file or folder as it was given, with the sources that were found in it."""

    def add(self, source: Source) -> None:
        if not is_zip(source):
            self.sources.append(source)
            return
        from crosswalk.reading.zips import Unpacker

        try:
            records = Unpacker().records(source, prefix=f"{source.name}/")
            if not records:
                raise RecordError("the zip holds no .xml, .lblx or SPASE .json file")
            self.sources += records
        except RecordError as error:
            self.failures.append((source.name, str(error)))


def gather(
    inputs: Iterable[Input] | Input, follow: bool = False, skip: os.PathLike[str] | None = None, base: str = ""
) -> Inputs:
    """Find the sources of these inputs. Relative paths start from `base`. Only identifiers are fetched."""
    found, identifiers = Inputs(), []
    for given in [inputs] if isinstance(inputs, str | os.PathLike | bytes | Source | Model) else inputs:
        if isinstance(given, Source):
            found.add(given)
            if given.data is None:
                found.paths[given.name] = [given]
        elif isinstance(given, bytes):
            found.add(Source("-", given))
        elif isinstance(given, Model):
            found.add(Source("-", dump(given)))
        elif isinstance(given, str) and is_identifier(given):
            identifiers.append(given)
        else:
            start = len(found.sources)
            for source in find_sources(given, skip, base):
                found.add(source)
            found.paths[os.fspath(given)] = found.sources[start:]
    if identifiers:
        from crosswalk.remote import fetch

        fetched = fetch(sorted(set(identifiers)), follow=follow)
        found.sources += fetched.inputs
        found.references += fetched.references
        found.failures += fetched.failures
        found.warnings += [f"{identifier}: {cause}" for identifier, cause in fetched.warnings]
    return found


def is_identifier(text: str) -> bool:
    """Most paths have no colon, and need not wait for the code that fetches to be imported."""
    if ":" not in text:
        return False
    from crosswalk import remote

    return remote.is_identifier(text)
