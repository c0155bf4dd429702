"""Decide which record gets an identifier or a path that several want, within a run or against an earlier run."""

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

from crosswalk.bundles.layout import bundle_of, top_of
from crosswalk.checksums import md5_of
from crosswalk.delivery.archived import is_later
from crosswalk.delivery.model import Delivery
from crosswalk.delivery.storage.report_entries import ReportEntry, key_of, remarks_of, sort_key
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import is_context
from crosswalk.records.result import TWIN, File, RecordResult
from crosswalk.report import Problem


class YieldsError(Exception):
    """Another source gives the same product, and has the better right to it."""


class Claim(NamedTuple):
    source: str
    version: str = ""


class Claims:
    def __init__(self, delivery: Delivery, earlier: dict[str, ReportEntry], redone: Collection[str]) -> None:
        """`earlier` has the delivery's lines by identifier. Those of the `redone` records give up their paths."""
        self.paths: dict[str, str] = {}
        """Each file that has been granted, with the name of its source."""
        self.displaced: dict[ReportEntry, str] = {}
        """The earlier lines whose product now comes from another source, each with the reason."""
        self._owners: dict[str, ReportEntry] = {}
        for entry in sorted(earlier.values(), key=lambda entry: (not entry.is_data, entry.key)):
            for path in () if entry.id in redone else entry.records:
                self._owners.setdefault(path, entry)
        self._delivery = delivery
        self._earlier = earlier
        self._sources: dict[str, Claim] = {}
        self._displacing: dict[ReportEntry, str] = {}
        self._replaced: Collection[ReportEntry] = ()

    def check(self, result: RecordResult, replaced: Collection[ReportEntry] = ()) -> list[File]:
        """Return the labels or records that a result may write. Raises RecordError or YieldsError if there is none.

        `replaced` has the lines of the archived files that the result may take the place of.
        """
        self._displacing, self._replaced = {}, replaced
        self._check_identifier(result)
        records = [file for file in result.files if not file.owner and self._is_free(file, result)]
        for file in records:
            self._check_bundle(file)
        return records

    def grant(self, result: RecordResult, files: list[File]) -> None:
        """Give these files to the result that was checked last."""
        self._sources[key_of(result.source)] = Claim(result.source["path"], result.product_version)
        self.paths.update((file.path, result.source["path"]) for file in files)
        self.displaced |= self._displacing

    def _check_identifier(self, result: RecordResult) -> None:
        identifier, own = key_of(result.source), Claim(result.source["path"], result.product_version)
        if first := self._sources.get(identifier):
            if is_later(first.version, own.version):
                raise YieldsError(superseded_by(first))
            raise RecordError(f"{result.source['id']} is also the identifier of {first.source}, which came first")
        earlier = self._earlier.get(identifier)
        # Between data files of different runs, the rule in `Update` decides.
        if earlier and own.version and earlier.source["path"] != own.source and not earlier.is_data:
            held = Claim(earlier.source["path"], earlier.source_version())
            if is_later(held.version, own.version):
                raise YieldsError(superseded_by(held))
            if is_later(own.version, held.version):
                self._displacing[earlier] = superseded_by(own)

    def _is_free(self, file: File, result: RecordResult) -> bool:
        """Return False for a file that several records share and that is already written."""
        path = self._delivery.spelling(file.path)
        rival = self.paths.get(path)
        if rival is None and (owner := self._owners.get(path)) and not self._takes_over(owner, file, result):
            rival = owner.source["path"]
        if rival is None:
            return True
        if file.shared and path == file.path:
            self.paths.setdefault(path, rival)
            held = self._delivery.records[path]
            if not held.is_signed or (isinstance(file.data, bytes) and held.md5 == md5_of(file.data)):
                return False
        if file.shared == "first":
            message = f"{file.id} is written as {rival} describes the person, which differs from this label."
            result.add_problem(Problem(severity="warning", message=message, code="conflict"))
            return False
        if _is_twin(result) or (result.source["type"] == "Granule" and self._is_data(path)):
            raise YieldsError(_written_from(file.id, rival))
        raise RecordError(f"it would become {file.id} at {file.path}, which {rival} has taken; rename one of the two")

    def _takes_over(self, owner: ReportEntry, file: File, result: RecordResult) -> bool:
        """Tell whether a result takes a path from an earlier run's record, as it would in one run of both."""
        source = result.source
        comes_first = sort_key(source, "converted") < owner.key
        if owner.id == key_of(source) or file.shared:
            return owner.id == key_of(source) or file.shared == "equal" or comes_first
        is_better = TWIN in owner.remarks.codes and (comes_first or not _is_twin(result))
        if is_better or (source["standard"] == "data" and owner.source["type"] == "Granule"):
            self._displacing[owner] = _written_from(file.id, source["path"])
        return owner in self._displacing or owner in self.displaced or owner in self._replaced

    def _is_data(self, path: str) -> bool:
        return path in self._owners and self._owners[path].is_data

    def _check_bundle(self, label: File) -> None:
        """An archive's bundle and an external bundle of the same project would need the same folder."""
        rival = self._bundles.get(top_of(label.path))
        if rival and label.id.startswith("urn:") and rival != bundle_of(label.id):
            raise RecordError(
                f"it would become {label.id}, but {self._delivery.shown(top_of(label.path))} holds the bundle {rival};"
                " give the --lid-prefix of the earlier runs, or another folder"
            )

    @cached_property
    def _bundles(self) -> dict[str, str]:
        """The LID of the bundle that earlier records keep in each folder. Data files follow their data set."""
        labels = self._delivery.labels().items()
        kept = ((path, label.lid) for path, label in labels if path in self._owners and not self._is_data(path))
        return {top_of(path): bundle_of(lid) for path, lid in kept if not is_context(lid)}


def superseded_by(newer: Claim) -> str:
    return f"Version {newer.version} of this product, in {newer.source}, is converted instead."


def _is_twin(result: RecordResult) -> bool:
    return TWIN in remarks_of(result.problems).codes


def _written_from(identifier: str, source: str) -> str:
    return f"{identifier} is written from {source}, which describes the same thing."
