"""Takes a run's results in order, and settles who owns each identifier and path, within the run and before it."""

import os
from collections.abc import Collection
from functools import cached_property, partial
from pathlib import Path
from typing import NamedTuple

from crosswalk.conversion.result import TWIN, File, RecordResult, failed, unsupported
from crosswalk.delivery import amendments
from crosswalk.delivery.bundles import BundleMember
from crosswalk.delivery.entries import Entry, key_of, own_records, sort_key
from crosswalk.delivery.held_parameters import Held, held_in, with_held
from crosswalk.delivery.holdings import delivered_labels, md5_of
from crosswalk.delivery.layout import bundle_of, folder_of, top_of
from crosswalk.delivery.versions import Label, same_version
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import is_context, version_key
from crosswalk.report import Problem, with_options
from crosswalk.run.contents import Contents
from crosswalk.run.summary import Summary

PROTECTED = "is protected, so it stays as it is. To have it written again, delete it"


class _Claim(NamedTuple):
    source: str
    version: str = ""


class _YieldsError(Exception):
    """Another source gives the same product, with a better right."""


class Collector:
    def __init__(
        self,
        contents: Contents,
        redone: Collection[str],
        inputs: Collection[str] = (),
        *,
        are_drafts: bool = True,
        prunes: bool = False,
    ) -> None:
        """`redone` are the records whose earlier claims lapse, and `inputs` the files that must not be touched."""
        self.contents = contents
        self.summary = Summary()
        self.applied_decisions: set[int] = set()
        self.entries: list[Entry] = []
        """The run's own lines."""
        self.paths: dict[str, str] = {}
        """Each file that the run gives, with its source."""
        self.data_files: set[str] = set()
        self.bundle_members: dict[str, BundleMember] = {}
        """By label, for the collections that need not be read again."""
        self.displaced: dict[Entry, str] = {}
        """The earlier lines whose product now comes from another source, each with the reason."""
        self.redone = frozenset(redone)
        self.added = self.redone - {entry.id for entry in contents.entries}
        self._inputs = inputs
        self._held: dict[str, list[Held]] = {}
        self.are_drafts = are_drafts
        self.prunes = prunes
        self._sources: dict[str, _Claim] = {}
        self._earlier = {entry.id: entry for entry in contents.entries if entry.status == "converted"}
        self._reported = {path for entry in self._earlier.values() for path in entry.records}
        self._owners: dict[str, Entry] = {}
        for entry in sorted(self._earlier.values(), key=lambda entry: (entry.source["standard"] != "data", entry.key)):
            for path in () if prunes or entry.id in redone else entry.records:
                self._owners.setdefault(path, entry)

    def add(self, result: RecordResult) -> RecordResult:
        """Returns the result as it stands in the report."""
        self.applied_decisions |= result.applied_decisions
        options = result.options
        if result.status == "converted":
            try:
                self._claim_identifier(result)
                self._account_for_parameters(result)
                self._keep(result)
            except RecordError as error:
                result = failed(result.source, error)
            except _YieldsError as reason:
                result = unsupported(result.source, str(reason))
        records, line = own_records(result.outputs), with_options(result.line, options)
        self.entries.append(self.contents.new_entry(result.source, result.status, records, line))
        self.summary.add(result)
        return result

    def is_input(self, path: str) -> bool:
        return os.path.realpath(self.contents.shown(path)) in self._input_locations

    @cached_property
    def _input_locations(self) -> set[str]:
        return set(map(os.path.realpath, self._inputs))

    def _claim_identifier(self, result: RecordResult) -> None:
        identifier, path, version = key_of(result.source), result.source["path"], result.product_version
        first, earlier = self._sources.get(identifier), self._earlier.get(identifier)
        if first is None and version and earlier and earlier.source["path"] != path and not self.prunes:
            held = _Claim(earlier.source["path"], amendments.source_version(earlier.line()))
            if version_key(held.version) > version_key(version):
                first = held
            elif version_key(held.version) < version_key(version):
                self.displaced[earlier] = _superseded_by(_Claim(path, version))
        if first and version_key(first.version) > version_key(version):
            raise _YieldsError(_superseded_by(first))
        if first:
            raise RecordError(f"{result.source['id']} is also the identifier of {first.source}, which came first")

    def _account_for_parameters(self, result: RecordResult) -> None:
        """Against the labels of a data set's files: those of this run, and those that stay from earlier ones."""
        identifier = key_of(result.source)
        held, earlier = self._held.pop(identifier, []), self._earlier.get(identifier)
        if earlier and result.bundle_member and not self.prunes and folder_of(result.files[0].path) in self._archives:
            if all(self.contents.is_there(file.path, file.data) for file in result.files if file.type == "Source"):
                stays = (self._owners.keys() & self.contents.holdings.keys()) - self.paths.keys()
                held += (each for each in held_in(earlier.line()) if each[0]["path"] in stays)
            elif not held:
                message = "The labels of its data files are from the record as it was; give --data to renew them."
                result.add_problem(Problem(severity="warning", message=message, code="outdated"))
        if held:
            result.amend(partial(with_held, held=held))

    @cached_property
    def _archives(self) -> set[str]:
        """The folders in which earlier runs have put data files."""
        return {folder_of(path) for path, owner in self._owners.items() if owner.source["standard"] == "data"}

    def _keep(self, result: RecordResult) -> None:
        """All of a record's files, or none."""
        records = [file for file in result.files if not file.owner and self._is_free(file, result)]
        protected = [file for file in records if self._is_protected(file)]
        writable = [(file, [each for each in result.files if each.owner == file.path]) for file in records]
        writable = [(file, companions) for file, companions in writable if file not in protected]
        for file, companions in writable:
            self._check_bundle(file)
            for each in (file, *companions):
                self._check_room(each, file)
        for file, companions in writable:
            self.contents.write(self._as_next_draft(file, result), companions)
            self.paths.update((each.path, result.source["path"]) for each in (file, *companions))
        self.data_files.update(file.path for file in result.files if isinstance(file.data, Path))
        for file in protected:
            self.paths[file.path] = result.source["path"]
            self.contents.protected.add(file.path)
            result.amend(partial(amendments.as_protected, path=file.path, label=self.contents.read(file.path)))
            result.add_problem(Problem(severity="warning", message=f"{file.path} {PROTECTED}.", code="protected"))
        self._sources[key_of(result.source)] = _Claim(result.source["path"], result.product_version)
        if archived := result.archived:
            # A year of daily files mostly says the same, and only the first to say it counts.
            held, label = self._held.setdefault(archived.data_set, []), result.outputs[0]
            if not any(first["path"] < label["path"] and fields == archived.fields for first, fields in held):
                held.append((label, archived.fields))
        if result.bundle_member and result.files[0] not in protected:
            self.bundle_members[result.files[0].path] = result.bundle_member

    def _is_free(self, file: File, result: RecordResult) -> bool:
        """False for a shared file that is already there."""
        path = self.contents.spelling(file.path)
        rival = self.paths.get(path)
        if rival is None and (owner := self._owners.get(path)) and not self._takes_over(owner, file, result):
            rival = owner.source["path"]
        if rival is None:
            return True
        if file.shared and path == file.path:
            self.paths.setdefault(path, rival)
            held = self.contents.holdings[path]
            if not held.is_signed or (isinstance(file.data, bytes) and held.md5 == md5_of(file.data)):
                return False
        if file.shared == "first":
            message = f"{file.id} is written as {rival} describes the person, which differs from this label."
            result.add_problem(Problem(severity="warning", message=message, code="conflict"))
            return False
        if _is_twin(result.line) or (result.source["type"] == "Granule" and self._is_data(path)):
            raise _YieldsError(_written_from(file.id, rival))
        raise RecordError(f"it would become {file.id} at {file.path}, which {rival} has taken; rename one of the two")

    def _takes_over(self, owner: Entry, file: File, result: RecordResult) -> bool:
        """From an earlier run's record, just as it would in one run of both."""
        source = result.source
        comes_first = sort_key(source, "converted") < owner.key
        if owner.id == key_of(source) or file.shared:
            return owner.id == key_of(source) or file.shared == "equal" or comes_first
        is_better = _is_twin(owner.remarks()) and (comes_first or not _is_twin(result.line))
        if is_better or (source["standard"] == "data" and owner.source["type"] == "Granule"):
            self.displaced[owner] = _written_from(file.id, source["path"])
        return owner in self.displaced

    def _is_data(self, path: str) -> bool:
        return path in self._owners and self._owners[path].source["standard"] == "data"

    def _is_protected(self, file: File) -> bool:
        """Its signature is gone, but it is this record, and no stranger at the same path."""
        held = self.contents.holdings.get(file.path)
        if held is None or held.is_signed:
            return False
        return file.path in self._reported or f">{file.id}<".encode() in self.contents.read(file.path)

    def _check_bundle(self, label: File) -> None:
        """An archive's bundle and an external one of the same project have the same folder."""
        rival = self._bundles.get(top_of(label.path))
        if rival and label.id.startswith("urn:") and rival != bundle_of(label.id):
            raise RecordError(
                f"it would become {label.id}, but {self.contents.shown(top_of(label.path))} holds the bundle {rival};"
                " give the --lid-prefix of the earlier runs, or another folder"
            )

    @cached_property
    def _bundles(self) -> dict[str, str]:
        """By folder, the LID of the bundle that earlier records keep there."""
        labels = delivered_labels(self.contents.holdings)
        kept = ((path, label.lid) for path, label in labels.items() if path in self._owners)
        return {top_of(path): bundle_of(lid) for path, lid in kept if not is_context(lid)}

    def _check_room(self, file: File, record: File) -> None:
        contents = self.contents
        contents.check_room(file.path)
        if file.path not in contents.folder.files or contents.is_there(file.path, file.data):
            return
        if self.is_input(file.path):
            raise RecordError(f"its output {contents.shown(file.path)} is an input of this run, and is not overwritten")
        held = contents.folder.holdings.get(record.path)
        if held:
            is_ours = held.is_signed and (file is record or file.path in dict(held.files))
        else:
            # A label that was deleted to be written again leaves its files, and a power cut can leave one empty.
            is_inventory = file.type == "Inventory" and contents.read(file.path).startswith(f"P,{file.id}:".encode())
            is_ours = is_inventory or record.path in contents.lost
        if not is_ours:
            raise RecordError(f"{contents.shown(file.path)} was not written by crosswalk, and is not overwritten")

    def _as_next_draft(self, file: File, result: RecordResult) -> File:
        """With no previous delivery to go by, a label keeps the version that it has in the folder."""
        held = self.contents.holdings.get(file.path)
        if not self.are_drafts or held is None or version_key(held.version) <= (1, 0):
            return file
        assert isinstance(file.data, bytes)
        new = Label(file.data)
        if new.version != "1.0":
            return file
        data = same_version(new, Label(self.contents.read(file.path)))
        result.amend(partial(amendments.as_versioned, path=file.path, before=new, after=Label(data)))
        return file._replace(data=data)


def _is_twin(line: bytes) -> bool:
    return f'"code":"{TWIN}"'.encode() in line


def _superseded_by(newer: _Claim) -> str:
    return f"Version {newer.version} of this product, in {newer.source}, is converted instead."


def _written_from(identifier: str, source: str) -> str:
    return f"{identifier} is written from {source}, which describes the same thing."
