"""Who has the right to each identifier and path: within a run, and against the records of earlier ones."""

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

from crosswalk.bundles.layout import bundle_of, top_of
from crosswalk.checksums import md5_of
from crosswalk.delivery import amendments
from crosswalk.delivery.entries import Entry, key_of, sort_key
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import is_context, version_key
from crosswalk.records.result import TWIN, File, RecordResult
from crosswalk.report import Problem
from crosswalk.run.folder_contents import Contents


class YieldsError(Exception):
    """Another source gives the same product, with a better right."""


class _Claim(NamedTuple):
    source: str
    version: str = ""


class Claims:
    def __init__(self, contents: Contents, earlier: dict[str, Entry], redone: Collection[str]) -> None:
        """Of the `earlier` lines, by identifier, those of the records that are `redone` keep no path."""
        self.paths: dict[str, str] = {}
        """Each file that the run gives, with its source."""
        self.displaced: dict[Entry, str] = {}
        """The earlier lines whose product now comes from another source, each with the reason."""
        self.owners: dict[str, Entry] = {}
        for entry in sorted(earlier.values(), key=lambda entry: (entry.source["standard"] != "data", entry.key)):
            for path in () if entry.id in redone else entry.records:
                self.owners.setdefault(path, entry)
        self._contents = contents
        self._earlier = earlier
        self._sources: dict[str, _Claim] = {}
        self._displacing: dict[Entry, str] = {}

    def check(self, result: RecordResult) -> list[File]:
        """The labels or records that the result may write. Raises RecordError or YieldsError if it may write none."""
        self._displacing = {}
        self._check_identifier(result)
        records = [file for file in result.files if not file.owner and self._is_free(file, result)]
        for file in records:
            self._check_bundle(file)
        return records

    def grant(self, result: RecordResult, files: list[File]) -> None:
        """To the result that was last checked."""
        self._sources[key_of(result.source)] = _Claim(result.source["path"], result.product_version)
        self.paths.update((file.path, result.source["path"]) for file in files)
        self.displaced |= self._displacing

    def _check_identifier(self, result: RecordResult) -> None:
        identifier, path, version = key_of(result.source), result.source["path"], result.product_version
        first, earlier = self._sources.get(identifier), self._earlier.get(identifier)
        if first is None and version and earlier and earlier.source["path"] != path:
            held = _Claim(earlier.source["path"], amendments.source_version(earlier.line()))
            if version_key(held.version) > version_key(version):
                first = held
            elif version_key(held.version) < version_key(version):
                self._displacing[earlier] = _superseded_by(_Claim(path, version))
        if first and version_key(first.version) > version_key(version):
            raise YieldsError(_superseded_by(first))
        if first:
            raise RecordError(f"{result.source['id']} is also the identifier of {first.source}, which came first")

    def _is_free(self, file: File, result: RecordResult) -> bool:
        """False for a shared file that is already there."""
        path = self._contents.spelling(file.path)
        rival = self.paths.get(path)
        if rival is None and (owner := self.owners.get(path)) and not self._takes_over(owner, file, result):
            rival = owner.source["path"]
        if rival is None:
            return True
        if file.shared and path == file.path:
            self.paths.setdefault(path, rival)
            held = self._contents.holdings[path]
            if not held.is_signed or (isinstance(file.data, bytes) and held.md5 == md5_of(file.data)):
                return False
        if file.shared == "first":
            message = f"{file.id} is written as {rival} describes the person, which differs from this label."
            result.add_problem(Problem(severity="warning", message=message, code="conflict"))
            return False
        if _is_twin(result.line) or (result.source["type"] == "Granule" and self._is_data(path)):
            raise YieldsError(_written_from(file.id, rival))
        raise RecordError(f"it would become {file.id} at {file.path}, which {rival} has taken; rename one of the two")

    def _takes_over(self, owner: Entry, file: File, result: RecordResult) -> bool:
        """From an earlier run's record, just as it would in one run of both."""
        source = result.source
        comes_first = sort_key(source, "converted") < owner.key
        if owner.id == key_of(source) or file.shared:
            return owner.id == key_of(source) or file.shared == "equal" or comes_first
        is_better = _is_twin(owner.remarks()) and (comes_first or not _is_twin(result.line))
        if is_better or (source["standard"] == "data" and owner.source["type"] == "Granule"):
            self._displacing[owner] = _written_from(file.id, source["path"])
        return owner in self._displacing or owner in self.displaced

    def _is_data(self, path: str) -> bool:
        return path in self.owners and self.owners[path].source["standard"] == "data"

    def _check_bundle(self, label: File) -> None:
        """An archive's bundle and an external one of the same project have the same folder."""
        rival = self._bundles.get(top_of(label.path))
        if rival and label.id.startswith("urn:") and rival != bundle_of(label.id):
            raise RecordError(
                f"it would become {label.id}, but {self._contents.shown(top_of(label.path))} holds the bundle {rival};"
                " give the --lid-prefix of the earlier runs, or another folder"
            )

    @cached_property
    def _bundles(self) -> dict[str, str]:
        """By folder, the LID of the bundle that earlier records keep there."""
        labels = self._contents.labels()
        kept = ((path, label.lid) for path, label in labels.items() if path in self.owners)
        return {top_of(path): bundle_of(lid) for path, lid in kept if not is_context(lid)}


def _is_twin(line: bytes) -> bool:
    return f'"code":"{TWIN}"'.encode() in line


def _superseded_by(newer: _Claim) -> str:
    return f"Version {newer.version} of this product, in {newer.source}, is converted instead."


def _written_from(identifier: str, source: str) -> str:
    return f"{identifier} is written from {source}, which describes the same thing."
