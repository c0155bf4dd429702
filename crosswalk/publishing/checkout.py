"""A checkout of one authority's registry: what it holds, and where a record may be written."""

import os
from pathlib import Path

from crosswalk.atomic import is_temporary, write_whole
from crosswalk.bundles.layout import record_path
from crosswalk.errors import ForeignError, RecordError, UsageError
from crosswalk.publishing.authority import authority_of
from crosswalk.reading.listing import list_items
from crosswalk.reading.records import read_document
from crosswalk.reading.sources import Source, find_sources


class Checkout:
    def __init__(self, folder: Path, authority: str | None) -> None:
        if os.path.lexists(folder) and not os.path.isdir(folder):
            raise UsageError(f"--registry {folder}: not a folder")
        self._folder = folder
        self._paths: dict[str, str] = {}
        self._spellings: dict[str, str] = {}
        self._swept: set[Path] = set()
        self.warnings: list[str] = []
        for source in find_sources(folder) if os.path.isdir(folder) else ():
            path = source.folder + os.path.basename(source.name)
            self._spellings[path.casefold()] = path
            self._paths.update((resource_id, path) for resource_id in self._ids_in(source))
        self.authority = authority_of(folder, self._paths, authority)

    def __contains__(self, resource_id: object) -> bool:
        return resource_id in self._paths

    def path_of(self, resource_id: str) -> str | None:
        """Return the record's path in the checkout, or None if the record belongs to another authority."""
        authority, _, path = record_path(resource_id).partition("/")
        return path if authority == self.authority else None

    def read(self, resource_id: str, path: str) -> bytes | None:
        """Return the file at a record's path, or None if the path is free. Raises RecordError if it cannot be used."""
        file = self._folder
        for name in path.split("/"):
            if os.path.lexists(file) and not os.path.isdir(file):
                raise RecordError(f"{file} is a file, where a folder belongs")
            file /= name
            if name.startswith("."):
                raise RecordError(f"{file} would be hidden, and no part of the registry")
            if os.path.islink(file):
                raise RecordError(f"{file} is a link, which is not followed")
        if os.path.isfile(file):
            return Source(str(file)).read()
        if os.path.lexists(file):
            raise RecordError(f"{file} is not a plain file")
        if resource_id in self:
            raise RecordError(f"the registry has this record at {self._paths[resource_id]}; move it here first")
        if twin := self._spellings.get(path.casefold()):
            raise RecordError(f"the registry has {twin}, which differs from this only in letter case")
        return None

    def write(self, path: str, data: bytes) -> None:
        file = self._folder / path
        try:
            self._prepare(file.parent)
            write_whole(file, data)
        except OSError as error:
            raise RecordError(f"cannot be written: {error.strerror}") from None

    def _ids_in(self, source: Source) -> list[str]:
        try:
            document = read_document(source.read())
        except RecordError as error:
            if not isinstance(error, ForeignError):
                self.warnings.append(f"{source.name}: {error}. What it describes may be added a second time.")
            return [item.id for item in list_items(source) if item.standard == "spase"]
        document.root.release()
        return [record.id for record in document.records if record.standard == "spase"]

    def _prepare(self, folder: Path) -> None:
        """Create a folder, and remove any temporary file that a killed run left in it."""
        if folder not in self._swept:
            folder.mkdir(parents=True, exist_ok=True)
            for name in filter(is_temporary, os.listdir(folder)):
                (folder / name).unlink(missing_ok=True)
            self._swept.add(folder)
