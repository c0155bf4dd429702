"""The one step that decides what a run adds to a delivery, what it replaces and what it removes."""

import os
from collections.abc import Callable, Collection
from functools import cached_property, partial

from crosswalk.bundles.member import BundleMember
from crosswalk.delivery import amendments
from crosswalk.delivery.archived import ArchivedFile, is_later
from crosswalk.delivery.claims import Claim, Claims, YieldsError, superseded_by
from crosswalk.delivery.finishing.previous import Previous
from crosswalk.delivery.held_parameters import HeldParameters
from crosswalk.delivery.model import Delivery
from crosswalk.delivery.needs import needed_by_data, needed_by_protected
from crosswalk.delivery.storage.report_entries import ReportEntry
from crosswalk.delivery.storage.scan import scan
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import last_part, parent_lid
from crosswalk.reading.sources import file_of
from crosswalk.records.result import File, RecordResult, failed, unsupported
from crosswalk.report import Problem

_PROTECTED = "is protected, so it stays as it is. To have it written again, delete it"


class Update:
    """Takes a run's results in rounds: `begin`, then `add` for each result, then `settle`. `finish` comes last of all.

    The first round has the run's inputs. Later rounds have the earlier records and data files that those affect.
    """

    def __init__(
        self,
        delivery: Delivery,
        count: Callable[[RecordResult], None],
        inputs: Collection[str] = (),
        *,
        force: bool = False,
        previous: Previous | None = None,
    ) -> None:
        """`count` is given each of the run's own results once it is final. `inputs` are files that must not change."""
        self.delivery = delivery
        self.entries: list[ReportEntry] = []
        """The lines of the run's own results: those of the first round, and any failure."""
        self.paths: list[str] = []
        """The files that the first round gave."""
        self.applied_decisions: set[int] = set()
        self.bundle_members: dict[str, BundleMember] = {}
        """The facts that a bundle takes from each collection that the run has written, by the label's path."""
        self._count, self._inputs, self._force, self._previous = count, inputs, force, previous
        self._parameters = HeldParameters(delivery)
        self._uncounted: dict[ReportEntry, RecordResult] = {}
        self._reported = {path for entry in delivery.entries for path in entry.records}
        self._rounds = 0
        self._by_name: dict[tuple[str, str], list[ArchivedFile]] = {}
        for file in delivery.archived.values():
            for key in (("lid", file.lid), ("source", file.source_location or "")):
                self._by_name.setdefault(key, []).append(file)

    @cached_property
    def creation_times(self) -> dict[tuple[str, str], str]:
        """The creation times of the files that the folder or the previous delivery has, by their names and MD5s."""
        return self.delivery.folder.creation_times() | (
            self._previous.folder.creation_times() if self._previous else {}
        )

    def begin(self, redone: Collection[str], *, prune: bool = False) -> None:
        """Start a round that converts the `redone` records. With `prune`, what the round does not give is removed."""
        self._rounds += 1
        self._prune = prune
        self.added = set(redone).difference(entry.id for entry in self.delivery.entries)
        """The records of the round that the delivery did not have."""
        self._round: list[ReportEntry] = []
        self._replaced: set[ReportEntry] = set()
        converted = (entry for entry in self.delivery.entries if entry.status == "converted")
        self.claims = Claims(self.delivery, {each.id: each for each in converted if each.is_data or not prune}, redone)

    def add(self, result: RecordResult) -> RecordResult:
        """Write all of a result's files or none. Returns the result as the report will have it."""
        self.applied_decisions |= result.applied_decisions
        options = result.options
        if result.status == "converted":
            try:
                self._write(result)
            except RecordError as error:
                result = failed(result.source, error)
            except YieldsError as reason:
                result = unsupported(result.source, str(reason))
        self._round.append(entry := self.delivery.new_entry(result, options))
        waits_for_data = self._parameters.note(result, entry)
        if self._rounds == 1 or result.status == "failed":
            self.entries.append(entry)
            if waits_for_data:
                self._uncounted[entry], result.files = result, []
            else:
                self._count(result)
        return result

    def settle(self) -> None:
        """End the round. A record's new output replaces all of its old output, and a failure replaces nothing."""
        delivery, own, prune = self.delivery, self._round, self._prune
        converted = {entry.id for entry in own if entry.status == "converted"}
        failures = {entry.id or entry.source["path"] for entry in own if entry.status == "failed"}
        tried = {(entry.source["path"], entry.id) for entry in own}
        read = {path for path, _ in tried}
        unread = {path for path, identifier in tried if not identifier}
        spared = [entry for entry in delivery.entries if prune and _is_among(entry, failures, delivery.base)]
        needed = needed_by_protected(delivery, (path for entry in spared for path in entry.records))
        kept_data = self._prune_data_files(needed) if prune else set()

        def stays(entry: ReportEntry) -> bool:
            path = entry.source["path"]
            if entry in self._replaced or (entry.id in converted and (entry.status == "converted" or path in read)):
                return False
            if entry.status != "converted":
                return not (prune or (path, entry.id) in tried or path in unread or (path in read and not entry.id))
            if entry in self.claims.displaced or self._is_written_over(entry):
                return False
            return not prune or not (needed.isdisjoint(entry.records) and kept_data.isdisjoint(entry.records))

        earlier, kept = delivery.entries, list(filter(stays, delivery.entries))
        for entry, reason in self.claims.displaced.items():
            if (entry.source["path"], entry.id) not in tried and not prune:
                kept.append(delivery.new_entry(unsupported(entry.source, reason), entry.line().get("options", {})))
        delivery.entries = [*kept, *own]
        unwanted = {path for entry in earlier for path in entry.records}
        unwanted |= delivery.labels().keys() - kept_data if prune else set()
        unwanted -= {*(path for entry in delivery.entries for path in entry.records), *needed, *delivery.archived}
        for path in unwanted:
            if path in delivery.records and not self._is_input(path):
                delivery.remove(path)
        if self._rounds == 1:
            self.paths = list(self.claims.paths)

    def finish(self) -> None:
        """Report each data set's Parameters against the labels of its data files, and count those data sets."""
        for entry, amendment in self._parameters.amendments():
            self.delivery.amend(entry, amendment)
        for entry, result in self._uncounted.items():
            result.take(entry.line())
            self._count(result)

    def _write(self, result: RecordResult) -> None:
        delivery = self.delivery
        replaced = self._data_files_replaced_by(result)
        records = self.claims.check(result, [old.entry for old in replaced if old.entry])
        protected = [file for file in records if self._is_protected(file)]
        writable = {file: [each for each in result.files if each.owner == file.path] for file in records}
        for file, companions in writable.items():
            for each in () if file in protected else (file, *companions):
                self._check_room(each, file, replaced)
        for old in () if protected else replaced:
            self._replace(old, result)
        for file, companions in writable.items():
            if file in protected:
                delivery.protected.add(file.path)
                companions.clear()
                result.amend(partial(amendments.as_protected, path=file.path, label=delivery.read(file.path)))
                result.add_problem(Problem(severity="warning", message=f"{file.path} {_PROTECTED}.", code="protected"))
            else:
                delivery.write(file, companions)
        self.claims.grant(result, [each for file, companions in writable.items() for each in (file, *companions)])
        if result.bundle_member and result.files[0] not in protected:
            self.bundle_members[result.files[0].path] = result.bundle_member

    def _data_files_replaced_by(self, result: RecordResult) -> list[ArchivedFile]:
        """Return the archived files that a data file takes the place of. Raises an error if it may not."""
        if result.archived is None:
            return []
        source, label, md5 = result.source, result.files[0], result.archived.md5
        assert isinstance(label.data, bytes)
        replaced, times = [], scan(label.path, label.data).times
        for old in self._earlier_files_of(result):
            if self._is_protected_path(old.label):
                if old.label == label.path and not old.has_content(md5):
                    raise RecordError(f"it differs from {old.path}, whose label {_PROTECTED}")
            elif self._force or old.is_replaced_by(source, md5, times) or (self._prune and old.has_unchanged_source):
                replaced.append(old)
            elif old.entry and is_later(old.entry.source["version"], source["version"]):
                raise YieldsError(superseded_by(Claim(old.entry.source["path"], old.entry.source_version())))
            else:
                origin = f" from {old.entry.source['path']}" if old.entry else ""
                raise RecordError(
                    f"it would replace {self.delivery.shown(old.path)}, which was archived{origin} as {old.lid}, but it"
                    " is neither a later version of that file nor an edit of it that covers the same time."
                    " Rename it, or give --force to replace the archived file"
                )
        return replaced

    def _earlier_files_of(self, result: RecordResult) -> list[ArchivedFile]:
        """Find the archived files that are the same product, also where a decision has changed its LID."""
        assert result.archived is not None
        lid, data_set = result.files[0].id, result.archived.data_set
        collections = {parent_lid(lid), *(self._collections_of.get(data_set, ()) if data_set else ())}
        location = os.path.realpath(os.path.join(self.delivery.base, result.source["path"]))
        keys = [
            *(("lid", f"{collection}:{last_part(lid)}") for collection in sorted(collections)),
            ("source", location),
        ]
        found = dict.fromkeys(file for key in keys for file in self._by_name.get(key, ()))
        archived = self.delivery.archived
        # A document has no data set, and is the same product in whichever bundle it was.
        same = (file for file in found if parent_lid(file.lid) in collections or (file.is_document and not data_set))
        return [file for file in same if file.label in archived]

    @cached_property
    def _collections_of(self) -> dict[str, set[str]]:
        collections: dict[str, set[str]] = {}
        for file in self.delivery.archived.values():
            collections.setdefault(file.data_set, set()).add(parent_lid(file.lid))
        return collections

    def _replace(self, old: ArchivedFile, result: RecordResult) -> None:
        if old.entry and is_later(result.source["version"], old.entry.source["version"]):
            self.claims.displaced[old.entry] = superseded_by(Claim(result.source["path"], result.product_version))
        self._give_up(old, but={file.path for file in result.files})
        if (granule := self.delivery.granules.get(old.label)) and old.lid != result.files[0].id:
            self.delivery.amend(granule, partial(amendments.as_moved, label=result.outputs[0]))

    def _prune_data_files(self, needed: set[str]) -> set[str]:
        """Remove the archived files that can be archived again. Returns the labels that the other files need."""
        kept = []
        for file in list(self.delivery.archived.values()):
            if file.label in needed:
                continue
            if self._force or file.has_unchanged_source:
                self._give_up(file)
            else:
                kept.append(file)
        self.delivery.kept.update(file.path for file in kept)
        return needed_by_data(self.delivery, kept)

    def _give_up(self, file: ArchivedFile, but: Collection[str] = ()) -> None:
        """Remove an archived file with its label, except for the paths that are about to be written.

        No other code removes a data file, and `_check_room` lets none be overwritten that has not come through here.
        """
        delivery = self.delivery
        del delivery.archived[file.label]
        self._replaced.update(filter(None, [file.entry]))
        if file.label not in but and file.label in delivery.records:
            delivery.remove(file.label)
        if file.path not in but and not self._is_input(file.path):
            delivery.discard(file.path)

    def _check_room(self, file: File, record: File, replaced: list[ArchivedFile]) -> None:
        """Raise RecordError if writing a record or one of its files would destroy something that is not its own."""
        delivery = self.delivery
        delivery.check_room(file.path)
        if file.path not in delivery.folder.files or delivery.is_there(file.path, file.data):
            return
        if self._is_input(file.path):
            raise RecordError(f"its output {delivery.shown(file.path)} is an input of this run, and is not overwritten")
        if file.path in delivery.removed or any(file.path in (old.label, old.path) for old in replaced):
            return
        held = delivery.folder.records.get(record.path)
        if file.is_data or record.path in delivery.archived:
            is_ours = False
        elif held:
            is_ours = held.is_signed and (file is record or file.path in dict(held.files))
        else:
            # A label that was deleted to be written again leaves its files, and a power cut can leave a label empty.
            is_ours = record.path in delivery.lost or _is_inventory_of(file, delivery)
        if not is_ours:
            cause = "describes an archived file" if file.path in delivery.archived else "was not written by crosswalk"
            raise RecordError(f"{delivery.shown(file.path)} {cause}, and is not overwritten")

    def _is_protected(self, file: File) -> bool:
        """Tell whether the file at this path is the same record with its signature removed, and not a stranger."""
        if not self._is_protected_path(file.path):
            return False
        held = self.delivery.records[file.path]
        return file.path in self._reported or file.id in (held.lid, held.resource_id)

    def _is_protected_path(self, path: str) -> bool:
        return path in self.delivery.records and not self.delivery.records[path].is_signed

    def _is_written_over(self, entry: ReportEntry) -> bool:
        """Tell whether another record of this round has taken the entry's label. A file's own record shares it."""
        main = entry.records[0] if entry.records else ""
        shares_it = entry.source["type"] == "Granule" or self.delivery.granules.get(main) is entry
        return main in self.claims.paths and bool(self.delivery.records[main].lid) and not shares_it

    def _is_input(self, path: str) -> bool:
        return os.path.realpath(self.delivery.location(path)) in self._input_locations

    @cached_property
    def _input_locations(self) -> set[str]:
        return set(map(os.path.realpath, self._inputs))


def _is_among(entry: ReportEntry, failures: set[str], base: str) -> bool:
    path = entry.source["path"]
    return entry.status == "converted" and not failures.isdisjoint((entry.id, path, file_of(path, base)))


def _is_inventory_of(file: File, delivery: Delivery) -> bool:
    return file.type == "Inventory" and delivery.read(file.path).startswith(f"P,{file.id}:".encode())
