"""The delivery that the archive already holds, which `--previous` names."""

import io
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from crosswalk.bundles import source_copy
from crosswalk.bundles.layout import REGISTERED
from crosswalk.delivery.storage.folder import Folder
from crosswalk.delivery.storage.scan import ScannedRecord, is_signed
from crosswalk.errors import RecordError, UsageError
from crosswalk.identity.carried import carried_id
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import INVESTIGATION, last_part, lid_kind, version_key
from crosswalk.reading.records import read_document


@dataclass(frozen=True)
class Versions:
    """The LIDVIDs of a delivery's products, by how they compare with the previous delivery."""

    new: tuple[str, ...]
    changed: tuple[str, ...]
    unchanged: tuple[str, ...]
    gone: tuple[str, ...]


class _AsWritten(Folder):
    """Restores the line ends of crosswalk's own XML files, which git on Windows changes to CRLF."""

    def open(self, path: str) -> BinaryIO:
        if not path.endswith((".xml", source_copy.FILE_NAME)):
            return super().open(path)
        with super().open(path) as file:
            data = file.read()
        is_ours = is_signed(data) or path.endswith(source_copy.FILE_NAME)
        return io.BytesIO(data.replace(b"\r\n", b"\n") if is_ours else data)


class Previous:
    """The earlier delivery. Only its labels are read, because an archive need not keep the report or manifests."""

    def __init__(self, top: Path) -> None:
        if not top.is_dir():
            raise UsageError(f"--previous {top}: no such folder")
        self.folder = _AsWritten(top).scan()
        self.labels = {
            label.lid: (path, label)
            for path, label in sorted(self.folder.records.items(), key=lambda item: version_key(item[1].version))
            if label.lid and not path.startswith(REGISTERED)
        }
        """For each LID, the path and summary of its latest version."""
        if not self.labels:
            raise UsageError(f"--previous {top}: holds no PDS4 label")

    def lids(self) -> dict[str, tuple[str, ...]]:
        """Return the LIDs of the labels that each ResourceID became. A mission's LID comes last."""
        lids: dict[str, tuple[str, ...]] = {}
        for lid in sorted(self.labels, key=lambda lid: (lid_kind(lid) == INVESTIGATION, lid)):
            if last_part(lid) != SOURCE_LABEL:
                with suppress(RecordError):
                    if source := carried_id(read_document(self.folder.read(self.labels[lid][0])).records[0]):
                        lids[source.id] = (*lids.get(source.id, ()), lid)
        return lids

    def differs(self, label: ScannedRecord) -> bool:
        return label.lid not in self.labels or self.labels[label.lid][1].md5 != label.md5

    def versions(self, labels: Iterable[ScannedRecord]) -> Versions:
        now = {label.lid: label for label in sorted(labels, key=lambda label: label.lid)}
        held = [label for label in now.values() if label.lid in self.labels]
        return Versions(
            new=tuple(label.lidvid for label in now.values() if label.lid not in self.labels),
            changed=tuple(label.lidvid for label in held if self.differs(label)),
            unchanged=tuple(label.lidvid for label in held if not self.differs(label)),
            gone=tuple(label.lidvid for lid, (_, label) in sorted(self.labels.items()) if lid not in now),
        )
