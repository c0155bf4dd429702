"""The records that a run can look up by identifier. The library holds their locations, not their content."""

import posixpath
import weakref
from collections.abc import Iterator
from pathlib import Path

from crosswalk.errors import RecordError
from crosswalk.reading.listing import PARENTS, Item
from crosswalk.reading.records import Record, read_document
from crosswalk.reading.sources import Source

_KEPT = 8
_LINKED = {*PARENTS, "Product_Context", "Product_Document"}


class Library:
    def __init__(self) -> None:
        self._places: dict[str, list[Source]] = {}
        self._items: dict[str, Item] = {}
        self._children: dict[str, list[Item]] = {}
        self._companions: dict[str, Source] = {}
        self._recent: dict[int, dict[str, Record]] = {}

    def add(self, item: Item, source: Source, *, first: bool = False) -> None:
        """If two records have one identifier, the earlier one is looked up, unless `first` puts this one before it."""
        if not item.id:
            return
        if item.id not in self._places and item.type in _LINKED:
            self._items[item.id] = item
            for parent in dict.fromkeys(item.parents):
                self._children.setdefault(parent, []).append(item)
        places = self._places.setdefault(item.id, [])
        places.insert(0 if first else len(places), source)

    def add_companion(self, source: Source) -> None:
        """Add an inventory that the caller holds in memory."""
        self._companions[posixpath.normpath(source.name)] = source

    def __contains__(self, identifier: str) -> bool:
        return identifier in self._places

    def identifiers(self, *types: str) -> Iterator[str]:
        """Yield all identifiers, or those of the given types.

        Types are known only for observatories, instruments, data sets and context products.
        """
        return (item.id for item in self._items.values() if item.type in types) if types else iter(self._places)

    def parents(self, identifier: str) -> tuple[str, ...]:
        """Return the parents that were noted when the record was listed, without reading it."""
        item = self._items.get(identifier)
        return item.parents if item else ()

    def children(self, identifier: str, *types: str) -> list[str]:
        """Return the IDs of the records of these types that name `identifier` as a parent, sorted."""
        return sorted(item.id for item in self._children.get(identifier, ()) if item.type in types)

    def source_of(self, identifier: str) -> Source | None:
        return next(iter(self._places.get(identifier, ())), None)

    def get(self, identifier: str) -> Record | None:
        for source in self._places.get(identifier, ()):
            if record := self._records_in(source).get(identifier):
                return record
        return None

    def beside(self, label: Source, file_name: str) -> Source | None:
        """Find the file that a label names.

        A label in memory can name only another file in memory, and no label can name a file outside its folder.
        """
        if not file_name or "/" in file_name or "\\" in file_name:
            return None
        if label.data is not None:
            return self._companions.get(posixpath.normpath(posixpath.join(posixpath.dirname(label.name), file_name)))
        path = Path(label.location).parent / file_name
        try:
            return Source(str(path)) if path.is_file() and path.resolve().parent == path.parent.resolve() else None
        except OSError:
            return None

    def _records_in(self, source: Source) -> dict[str, Record]:
        """Parse a file. The last few stay parsed, because each Granule looks up the same parent."""
        if (records := self._recent.pop(id(source), None)) is None:
            records = {record.key: record for record in _to_look_up(source)[::-1]}
        self._recent[id(source)] = records
        if len(self._recent) > _KEPT:
            del self._recent[next(iter(self._recent))]
        return records

    def __getstate__(self) -> dict[str, object]:
        return {**self.__dict__, "_recent": {}}


def _to_look_up(source: Source) -> list[Record]:
    try:
        document = read_document(source.read())
    except RecordError:
        return []
    document.root.release()
    for record in document.records:
        # Nothing looks these up, and they are most of a data set's record.
        record.element.raw[:] = [child for child in record.element.raw if child.tag != "Parameter"]
        # A conversion may hold the record for longer than the library does.
        weakref.finalize(record, record.element.release)
    return document.records
