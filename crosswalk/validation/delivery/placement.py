"""The `layout` check: files and folders are named as their standard asks, and no two records share an identifier."""

import posixpath
import re
from collections.abc import Iterator

from crosswalk.validation.delivery.survey import Survey
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.results import Severity

_FILE_NAME = re.compile(r"(?=.{,255}\Z)[A-Za-z0-9]([A-Za-z0-9_.-]*[A-Za-z0-9])?")
_FOLDER_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{,254}")
_BARRED = re.compile(r"a\.out|aux|con|core|nul|prn|com[1-9]|lpt[1-9]", re.IGNORECASE)
_FOR_COLLECTIONS = (
    "browse", "calibration", "context", "data", "document", "geometry", "miscellaneous", "spice_kernels", "xml_schema",
)  # fmt: skip
_RESERVED = {"bundle_": "Product_Bundle", "collection_": "Product_Collection"}


class LayoutCheck:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._files: dict[tuple[str, str], str] = {}

    def check(self, file: RecordFile, path: str) -> None:
        file.checklist.ran("layout")
        if file.record.standard == "spase":
            _check_spase_path(file, self._survey.tree.whole(path))
        for record in file.records:
            key = record.id, record.element.value("Identification_Area/version_id")
            if record.id and key in self._files:
                file.add("error", "layout", record.element, f"{record.id} is also in {self._files[key]}")
            self._files.setdefault(key, file.checklist.path)

    def finish(self) -> None:
        survey = self._survey
        for path, severity, message in _naming_faults(survey):
            survey.report(path, severity, "layout", message)
        for label in survey.labels:
            for prefix, product_class in _RESERVED.items():
                if posixpath.basename(label.path).startswith(prefix) and label.type != product_class:
                    survey.report(label.path, "warning", "layout", f"{prefix}* is the name of a {product_class}")


def _naming_faults(survey: Survey) -> Iterator[tuple[str, Severity, str]]:
    """Check the name of each PDS4 file, and of the folders above it."""
    archived = {posixpath.dirname(label.path) for label in survey.labels if label.is_aggregate}
    collections = {posixpath.dirname(label.path) for label in survey.labels if label.type == "Product_Collection"}
    files = {*survey.labelled(), *(path for path in survey.unlabelled if archived.intersection(_above(path)))}
    folders = {folder for path in files for folder in _above(path) if folder and archived.intersection(_above(folder))}
    spellings: dict[str, str] = {}
    for path in sorted(files | folders | archived - {""}):
        name = posixpath.basename(path)
        if path in files and not _FILE_NAME.fullmatch(name):
            yield path, "error", "a file name takes up to 255 letters, digits and ._-, with no ._- at either end"
        elif path not in files and not _FOLDER_NAME.fullmatch(name):
            yield path, "error", "a folder's name takes up to 255 letters, digits and _-, with no _- first"
        elif _BARRED.fullmatch(name):
            yield path, "error", f"PDS4 does not allow the name {name}"
        elif name in _FOR_COLLECTIONS and path in folders and collections.intersection(_above(path)):
            yield path, "warning", f"{name} is a name for a collection's folder, not for one inside it"
        if (other := spellings.setdefault(path.lower(), path)) != path:
            yield path, "error", f"its name differs only in case from {survey.tree.shown(other)}"


def _above(path: str) -> Iterator[str]:
    """Yield the folders above a path, up to the delivery's top, whose path is empty."""
    while path:
        yield (path := path.rpartition("/")[0])


def _check_spase_path(file: RecordFile, whole_path: str) -> None:
    spelled = file.record.id.partition("://")[2]
    stem, suffix = posixpath.splitext(whole_path)
    # A checkout of one authority's registry may be in a folder of any name.
    if spelled and not stem.endswith(f"/{spelled.partition('/')[2]}"):
        is_laid_out = any(f"/{folder}/" in whole_path for folder in spelled.split("/")[:2])
        message = f"in a registry's folder, this ResourceID belongs at {spelled}{suffix}"
        file.add("error" if is_laid_out else "warning", "layout", file.record.element.named("ResourceID")[0], message)
