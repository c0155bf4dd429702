"""Collects what a delivery holds, while its records are read one at a time."""

import hashlib
from functools import cached_property
from typing import NamedTuple

from crosswalk.bundles.layout import REGISTERED
from crosswalk.delivery.manifests import NAMES
from crosswalk.report import REPORT_NAME
from crosswalk.validation.delivery.trees import Tree
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.results import Check, Checklist, Severity


def is_delivered(path: str) -> bool:
    """Tell whether a file goes to the archive. A run's lists, hidden state and labels for comparison do not."""
    return path not in (*NAMES, REPORT_NAME) and "/." not in f"/{path}" and not path.startswith(REGISTERED)


class Label(NamedTuple):
    path: str
    lid: str
    version: str
    type: str

    @property
    def lidvid(self) -> str:
        return f"{self.lid}::{self.version}"

    @property
    def is_aggregate(self) -> bool:
        return self.type in ("Product_Bundle", "Product_Collection")


class Survey:
    """A delivery's labels, files and findings. Paths are relative to the delivery's top."""

    def __init__(self, tree: Tree) -> None:
        self.tree = tree
        self.checklists: dict[str, Checklist] = {}
        """The checklist of each record, and of each other file that has been checked."""
        self.labels: list[Label] = []
        self.named: set[str] = set()
        """The files that are here and that a label names."""
        self._md5s: dict[str, str] = {}

    def add_label(self, file: RecordFile, path: str) -> Label:
        version = file.root.value("Identification_Area/version_id")
        self.labels.append(label := Label(path, file.record.id, version, file.record.type))
        return label

    def checklist(self, path: str, check: Check) -> Checklist:
        checklist = self.checklists.setdefault(path, Checklist(self.tree.shown(path)))
        checklist.ran(check)
        return checklist

    def report(self, path: str, severity: Severity, check: Check, message: str, line: int | None = None) -> None:
        self.checklist(path, check).add(severity, check, line, message)

    def md5(self, path: str) -> str:
        """Return a file's MD5. The file is read only once, for both its label and the manifest. Raises OSError."""
        if path not in self._md5s:
            with self.tree.open(path) as stream:
                digest = hashlib.md5(usedforsecurity=False)
                while chunk := stream.read(1 << 16):
                    digest.update(chunk)
            self._md5s[path] = digest.hexdigest()
        return self._md5s[path]

    @cached_property
    def unlabelled(self) -> list[str]:
        """The files beside PDS4 labels that are not records and that no label names. Read all the labels first."""
        known = self.named | self.checklists.keys()
        return sorted(path for path in self.tree.paths() if self.labels and path not in known and is_delivered(path))

    def labelled(self) -> list[str]:
        """List what goes to the archive: the labels, and the files that they name."""
        return sorted(filter(is_delivered, self.named.union(label.path for label in self.labels)))
