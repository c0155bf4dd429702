"""Which labels must stay in a delivery because something else stays."""

from collections.abc import Iterable, Iterator

from crosswalk.delivery.archived import ArchivedFile
from crosswalk.delivery.model import Delivery
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import bare_lid, lid_kind, parent_lid


def needed_by_protected(delivery: Delivery, also: Iterable[str]) -> set[str]:
    """Return the protected files and `also`, the members that protected labels list, and the labels above all these."""
    labels = delivery.labels()
    paths = {path for path, record in delivery.records.items() if not record.is_signed}.union(also)
    lids = {labels[path].lid for path in paths if path in labels}
    for path in paths & labels.keys():
        if not labels[path].is_signed and lid_kind(labels[path].lid) in ("bundle", "collection"):
            lids.update(map(bare_lid, delivery.listed_members(path)))
    lids = {each for lid in lids for each in _with_parents(lid)}
    return paths | {path for path, label in labels.items() if label.lid in lids}


def needed_by_data(delivery: Delivery, files: list[ArchivedFile]) -> set[str]:
    """Return the labels of these files, their collections and bundles, and the context products that those refer to."""
    paths = {label.lid: path for path, label in delivery.labels().items()}
    waiting, lids = [each for file in files for each in _with_parents(file.lid)], set[str]()
    while waiting:
        if (lid := waiting.pop()) in paths and lid not in lids:
            lids.add(lid)
            # A bundle is generated again from the collections that stay, so what it refers to now does not count.
            waiting += (each.lid for each in delivery.records[paths[lid]].mentions if lid_kind(lid) != "bundle")
    return {*(file.label for file in files), *(paths[lid] for lid in lids)}


def _with_parents(lid: str) -> Iterator[str]:
    """Yield a LID with those of its collection and bundle. A collection also needs the label of its source record."""
    yield lid
    if lid_kind(lid) == "collection":
        yield f"{lid}:{SOURCE_LABEL}"
    if lid_kind(lid) in ("product", "collection"):
        yield from _with_parents(parent_lid(lid))
