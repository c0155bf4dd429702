"""Part of the `members` check: a data product's label agrees with the label of its collection."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from crosswalk.identity.syntax import bare_lid, is_context, lid_kind, parent_lid
from crosswalk.serialization.writer import SIGNATURE
from crosswalk.validation.delivery.survey import Label, Survey
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.results import Severity


class _Context(NamedTuple):
    """What a label says about its data, with the line of each value."""

    levels: tuple[tuple[str, int | None], ...]
    lids: tuple[tuple[str, int | None], ...]


class AgreementCheck:
    def __init__(self, survey: Survey, unregistered: Container[str]) -> None:
        """`unregistered` has the context LIDs in the delivery's local list."""
        self._survey, self._unregistered = survey, unregistered
        self._collections: dict[str, _Context] = {}
        self._members: list[tuple[Label, _Context, Severity]] = []
        self._shared: dict[_Context, _Context] = {}

    def check(self, file: RecordFile, label: Label) -> None:
        """NASA's validate allows a disagreement, so it is an error only in a label that crosswalk wrote."""
        if lid_kind(label.lid) == "collection":
            self._collections[label.lid] = _context_of(file)
        elif lid_kind(label.lid) == "product":
            context, is_ours = _context_of(file), SIGNATURE in file.xml
            self._members.append((label, self._shared.setdefault(context, context), "error" if is_ours else "warning"))

    def finish(self) -> None:
        delivered = {label.lid for label in self._survey.labels}
        for label, context, severity in self._members:
            if collection := self._collections.get(parent_lid(label.lid)):
                for line, message in self._faults(context, collection, delivered):
                    self._survey.report(label.path, severity, "members", message, line)

    def _faults(self, own: _Context, collection: _Context, delivered: set[str]) -> Iterator[tuple[int | None, str]]:
        levels, named = dict(collection.levels), dict(collection.lids)
        for level, line in own.levels:
            if levels and level not in levels:
                yield line, f"the processing level is {level}, but its collection's is {' and '.join(levels)}"
        for lid, line in own.lids:
            if lid in self._unregistered and lid not in delivered and lid not in named:
                yield (
                    line,
                    f"{lid} is not registered, has no label in this delivery, and is not named by the collection",
                )


def _context_of(file: RecordFile) -> _Context:
    references = (
        (bare_lid(found.value("lid_reference") or found.value("lidvid_reference")), file.line(found))
        for found in file.descendants("Internal_Reference")
    )
    levels = tuple((found.text, file.line(found)) for found in file.descendants("processing_level"))
    return _Context(levels, tuple((lid, line) for lid, line in references if is_context(lid)))
