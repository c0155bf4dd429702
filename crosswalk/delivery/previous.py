"""The delivery that the archive already holds."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from crosswalk.bundles.layout import REGISTERED
from crosswalk.delivery.folder import Folder, Holding
from crosswalk.errors import RecordError, UsageError
from crosswalk.identity.carried import carried_id
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import INVESTIGATION, last_part, lid_kind, version_key
from crosswalk.reading.records import read_document


@dataclass(frozen=True)
class Versions:
    """A delivery's products against the previous one's, as LIDVIDs."""

    new: tuple[str, ...]
    changed: tuple[str, ...]
    unchanged: tuple[str, ...]
    gone: tuple[str, ...]


class Previous:
    """Its labels are enough: an archive need not have kept the report or the manifests."""

    def __init__(self, top: Path) -> None:
        if not top.is_dir():
            raise UsageError(f"--previous {top}: no such folder")
        self.folder = Folder(top).scan()
        self.labels = {
            label.lid: (path, label)
            for path, label in sorted(self.folder.holdings.items(), key=lambda item: version_key(item[1].version))
            if label.lid and not path.startswith(REGISTERED)
        }
        """By LID, the path and summary of its latest version."""
        if not self.labels:
            raise UsageError(f"--previous {top}: holds no PDS4 label")

    def lids(self) -> dict[str, tuple[str, ...]]:
        """By ResourceID, the LIDs of the labels that it became, a mission last."""
        lids: dict[str, tuple[str, ...]] = {}
        for lid in sorted(self.labels, key=lambda lid: (lid_kind(lid) == INVESTIGATION, lid)):
            if last_part(lid) != SOURCE_LABEL:
                with suppress(RecordError):
                    if source := carried_id(read_document(self.folder.read(self.labels[lid][0])).records[0]):
                        lids[source.id] = (*lids.get(source.id, ()), lid)
        return lids

    def differs(self, label: Holding) -> bool:
        return label.lid not in self.labels or self.labels[label.lid][1].md5 != label.md5

    def versions(self, labels: Iterable[Holding]) -> Versions:
        now = {label.lid: label for label in sorted(labels, key=lambda label: label.lid)}
        held = [label for label in now.values() if label.lid in self.labels]
        return Versions(
            new=tuple(label.lidvid for label in now.values() if label.lid not in self.labels),
            changed=tuple(label.lidvid for label in held if self.differs(label)),
            unchanged=tuple(label.lidvid for label in held if not self.differs(label)),
            gone=tuple(label.lidvid for lid, (_, label) in sorted(self.labels.items()) if lid not in now),
        )
