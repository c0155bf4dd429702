"""Takes the results in order, settles who owns each identifier and path, and completes the delivery."""

from typing import NamedTuple

from crosswalk.conversion.result import File, RecordResult, failed, unsupported
from crosswalk.delivery import bundles
from crosswalk.delivery.layout import label_path
from crosswalk.delivery.manifests import Manifests
from crosswalk.errors import OutputError, RecordError
from crosswalk.identity.syntax import parent_lid, version_key
from crosswalk.report import Problem, with_problem
from crosswalk.run.stores import Store
from crosswalk.run.summary import Summary
from crosswalk.serialization.writer import to_xml


class _Claim(NamedTuple):
    source: str
    detail: str | int | None
    """A source's version, or the hash of a file that others may write too."""


class Collector:
    def __init__(self, store: Store) -> None:
        self.summary = Summary()
        self.granules: dict[str, list[str]] = {}
        """For each collection's LID, the LIDVIDs of the Granules that converted."""
        self.applied_decisions: set[int] = set()
        self._store = store
        self._sources: dict[str, _Claim] = {}
        self._paths: dict[str, _Claim] = {}
        self._spellings: dict[str, str] = {}
        self._bundles: dict[str, list[bundles.BundleMember]] = {}
        self._manifests = Manifests()

    def add(self, result: RecordResult) -> None:
        self.applied_decisions |= result.applied_decisions
        if result.status == "converted":
            try:
                result = self._superseded(result) or self._keep(result)
            except RecordError as error:
                result = failed(result.source, error)
        self._store.add_line(result.line)
        self.summary.add(result)

    def finish(self) -> None:
        try:
            for lid, members in sorted(self._bundles.items()):
                # A bundle that a SPASE Collection became lists its own members.
                if (path := label_path(lid)) not in self._paths:
                    data = to_xml(bundles.bundle_label(members))
                    self._write([File(path, lid, "Product_Bundle", data, f"{lid}::{bundles.VERSION}")], "")
            for name, data in self._manifests.files().items():
                self._store.write([File(name, "", "Manifest", data)])
        except RecordError as error:
            raise OutputError(f"{error}. The run is incomplete") from None
        self._store.finish()

    def _superseded(self, result: RecordResult) -> RecordResult | None:
        first = self._sources.get(result.source["id"] or "")
        if first is None:
            return None
        if version_key(str(first.detail)) > version_key(result.product_version):
            reason = f"Version {first.detail} of this product, in {first.source}, is converted instead."
            return unsupported(result.source, reason)
        raise RecordError(f"{result.source['id']} is also the identifier of {first.source}, which came first")

    def _keep(self, result: RecordResult) -> RecordResult:
        source = result.source["path"]
        self._write([file for file in result.files if self._is_free(file, result)], source)
        self._sources[result.source["id"] or ""] = _Claim(source, result.product_version)
        self._manifests.new_context += result.new_context
        if member := result.bundle_member:
            self._bundles.setdefault(parent_lid(member.lid), []).append(member)
        if result.source["type"] == "Granule" and (lidvid := result.files[0].lidvid):
            self.granules.setdefault(parent_lid(result.files[0].id), []).append(lidvid)
        return result

    def _is_free(self, file: File, result: RecordResult) -> bool:
        claim = self._paths.get(file.path)
        # A ResourceID's letter case counts, but not on every file system.
        if (twin := self._spellings.get(file.path.lower())) and not claim and self._store.confuses(file.path, twin):
            claim = self._paths[twin]
        if claim is None:
            return True
        if file.shared and claim.detail == hash(file.data):
            return False
        if file.shared == "first":
            message = f"{file.id} is written as {claim.source} describes the person, which differs from this label."
            result.problems.append(problem := Problem(severity="warning", message=message, code="conflict"))
            result.line = with_problem(result.line, problem)
            return False
        raise RecordError(
            f"it would become {file.id} at {file.path}, which {claim.source} has taken; rename one of the two"
        )

    def _write(self, files: list[File], source: str) -> None:
        if files:
            self._store.write(files)
        for file in files:
            if not file.path.islower():
                self._spellings[file.path.lower()] = file.path
            self._paths[file.path] = _Claim(source, hash(file.data) if file.shared else None)
            if file.lidvid or file.owner:
                self._manifests.add(file.path, file.data, file.lidvid)
