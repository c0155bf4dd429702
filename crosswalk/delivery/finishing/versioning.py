"""Give each label of a delivery its version, and keep the report true to the label."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial

from crosswalk.delivery import amendments
from crosswalk.delivery.finishing.previous import Previous
from crosswalk.delivery.finishing.versions import VersionedLabel, next_version, same_version
from crosswalk.delivery.model import Delivery
from crosswalk.delivery.storage.scan import ScannedRecord
from crosswalk.errors import OutputError, RecordError
from crosswalk.identity.syntax import version_key


class Versioning:
    def __init__(self, delivery: Delivery, previous: Previous | None, date: str, warnings: list[str]) -> None:
        self._delivery, self._previous, self._date, self._warnings = delivery, previous, date, warnings

    def give_version(self, path: str, other_changes: Iterable[str] = ()) -> None:
        delivery, label = self._delivery, self._delivery.records[path]
        with needed(delivery.shown(path)):
            if self._previous:
                data = self._after_previous(path, self._previous, other_changes)
            elif (draft := delivery.folder.records.get(path)) and _is_new_draft(label, draft):
                # With no previous delivery to go by, a label keeps the version that it has in the folder.
                data = same_version(VersionedLabel(delivery.read(path)), VersionedLabel(delivery.folder.read(path)))
            else:
                data = None
            if data is not None and data != (old := delivery.read(path)):
                delivery.rewrite(path, data)
                before, after = VersionedLabel(old), VersionedLabel(data)
                for entry in delivery.entries_of(path):
                    delivery.amend(entry, partial(amendments.as_versioned, path=path, before=before, after=after))

    def differs_from_previous(self, label: ScannedRecord) -> bool:
        return self._previous is not None and self._previous.differs(label)

    def _after_previous(self, path: str, previous: Previous, other_changes: Iterable[str]) -> bytes | None:
        """Return the label as it follows on from the previous delivery's, or None if it needs no change."""
        label = self._delivery.records[path]
        if label.lid not in previous.labels:
            return None
        earlier_path, earlier = previous.labels[label.lid]
        changes = [*other_changes, *_changed_files(label, earlier)]
        if label.md5 == earlier.md5 and not changes:
            return None
        if not label.is_signed:
            if label.version == earlier.version:
                self._warnings.append(f"{path} is protected and has changed, so raise its version_id yourself.")
            return None
        with needed(f"{previous.folder.top}/{earlier_path}"):
            old = VersionedLabel(previous.folder.read(earlier_path))
        data = next_version(VersionedLabel(self._delivery.read(path)), old, changes, self._date)
        if data != old.data and not earlier.is_signed:
            self._warnings.append(
                f"{path} was protected in the previous delivery, and its edits are not in this one. To keep them,"
                " copy it here."
            )
        return data


@contextmanager
def needed(name: str) -> Iterator[None]:
    """Stop the run if a label that it must read or write is faulty."""
    try:
        yield
    except RecordError as error:
        raise OutputError(f"{name}: {error}. The run needs this label, so nothing was written") from None


def _is_new_draft(label: ScannedRecord, draft: ScannedRecord) -> bool:
    return label.lid == draft.lid and label.version == "1.0" and version_key(draft.version) > (1, 0)


def _changed_files(label: ScannedRecord, earlier: ScannedRecord) -> list[str]:
    before = {path.rpartition("/")[2]: md5 for path, md5 in earlier.files}
    names = ((path.rpartition("/")[2], md5) for path, md5 in label.files)
    return [name for name, md5 in names if before.get(name, md5) != md5]
