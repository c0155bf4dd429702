"""Takes a run's results in order, and lays each over the delivery, sparing what is not crosswalk's to replace."""

import os
from collections.abc import Collection
from functools import cached_property, partial
from pathlib import Path

from crosswalk.bundles.bundle_label import BundleMember
from crosswalk.bundles.layout import folder_of
from crosswalk.delivery import amendments
from crosswalk.delivery.entries import Entry, key_of, own_records
from crosswalk.delivery.held_parameters import Held, held_in, with_held
from crosswalk.delivery.versions import Label, same_version
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import version_key
from crosswalk.records.result import File, RecordResult, failed, unsupported
from crosswalk.report import Problem, with_options
from crosswalk.run.claims import Claims, YieldsError
from crosswalk.run.folder_contents import Contents
from crosswalk.run.summary import Summary

_PROTECTED = "is protected, so it stays as it is. To have it written again, delete it"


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
        self.data_files: set[str] = set()
        self.bundle_members: dict[str, BundleMember] = {}
        """By label, for the collections that need not be read again."""
        self.redone = frozenset(redone)
        self.added = self.redone - {entry.id for entry in contents.entries}
        self.are_drafts = are_drafts
        self.prunes = prunes
        self._earlier = {} if prunes else {entry.id: entry for entry in contents.entries if entry.status == "converted"}
        self.claims = Claims(contents, self._earlier, redone)
        self._reported = {path for entry in contents.entries for path in entry.records}
        self._inputs = inputs
        self._held: dict[str, list[Held]] = {}

    def add(self, result: RecordResult) -> RecordResult:
        """Returns the result as it stands in the report."""
        self.applied_decisions |= result.applied_decisions
        options = result.options
        if result.status == "converted":
            try:
                self._keep(result, self.claims.check(result))
                self._account_for_parameters(result)
            except RecordError as error:
                result = failed(result.source, error)
            except YieldsError as reason:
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

    def _keep(self, result: RecordResult, records: list[File]) -> None:
        """All of a record's files, or none."""
        protected = [file for file in records if self._is_protected(file)]
        writable = [
            (file, [each for each in result.files if each.owner == file.path])
            for file in records
            if file not in protected
        ]
        for file, companions in writable:
            for each in (file, *companions):
                self._check_room(each, file)
        for file, companions in writable:
            self.contents.write(self._as_next_draft(file, result), companions)
        self.claims.grant(
            result, [*(each for file, companions in writable for each in (file, *companions)), *protected]
        )
        for file in protected:
            self.contents.protected.add(file.path)
            result.amend(partial(amendments.as_protected, path=file.path, label=self.contents.read(file.path)))
            result.add_problem(Problem(severity="warning", message=f"{file.path} {_PROTECTED}.", code="protected"))
        self.data_files.update(file.path for file in result.files if isinstance(file.data, Path))
        if result.bundle_member and result.files[0] not in protected:
            self.bundle_members[result.files[0].path] = result.bundle_member

    def _account_for_parameters(self, result: RecordResult) -> None:
        """Data files come first. Their data set's Parameters are then reported against their labels."""
        if archived := result.archived:
            # A year of daily files mostly says the same, and only the first to say it counts.
            held, label = self._held.setdefault(archived.data_set, []), result.outputs[0]
            if not any(first["path"] < label["path"] and fields == archived.fields for first, fields in held):
                held.append((label, archived.fields))
        elif result.bundle_member and (held := self._held.pop(key_of(result.source), []) + self._held_before(result)):
            result.amend(partial(with_held, held=held))

    def _held_before(self, data_set: RecordResult) -> list[Held]:
        """By the labels that stay from earlier runs, if they were made from this same record."""
        labels = self._data_labels.get(folder_of(data_set.files[0].path), ())
        stays = {path for path in labels if path not in self.claims.paths}
        if not stays or not (earlier := self._earlier.get(key_of(data_set.source))):
            return []
        if all(self.contents.is_there(file.path, file.data) for file in data_set.files if file.type == "Source"):
            return [each for each in held_in(earlier.line()) if each[0]["path"] in stays]
        message = "The labels of its data files are from the record as it was; give --data to renew them."
        data_set.add_problem(Problem(severity="warning", message=message, code="outdated"))
        return []

    @cached_property
    def _data_labels(self) -> dict[str, set[str]]:
        """Those of earlier runs, by folder."""
        labels: dict[str, set[str]] = {}
        for path, owner in self.claims.owners.items():
            if owner.source["standard"] == "data":
                labels.setdefault(folder_of(path), set()).add(path)
        return labels

    def _is_protected(self, file: File) -> bool:
        """Its signature is gone, but it is this record, and no stranger at the same path."""
        held = self.contents.holdings.get(file.path)
        if held is None or held.is_signed:
            return False
        return file.path in self._reported or f">{file.id}<".encode() in self.contents.read(file.path)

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
