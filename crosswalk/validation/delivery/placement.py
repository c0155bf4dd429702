"""The `layout` check: a file is named as its standard asks, and no two records share an identifier."""

import posixpath
import re

from crosswalk.validation.record_file import RecordFile

_LABEL_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]*(?<=[A-Za-z0-9])\.[A-Za-z0-9]+")


class LayoutCheck:
    def __init__(self) -> None:
        self.versions: dict[str, dict[str, str]] = {}
        """For each identifier so far, the file of each of its versions."""

    def check(self, file: RecordFile, whole_path: str) -> None:
        file.checklist.ran("layout")
        if file.record.standard == "spase":
            _check_spase_path(file, whole_path)
        elif not _LABEL_NAME.fullmatch(name := posixpath.basename(whole_path)) or len(name) > 255:
            message = "a label's file name takes up to 255 letters, digits and ._-, with a letter or digit at each end"
            file.add("error", "layout", None, message)
        for record in file.records:
            if not record.id:
                continue
            files = self.versions.setdefault(record.id, {})
            version = record.element.value("Identification_Area/version_id")
            if version in files:
                file.add("error", "layout", record.element, f"{record.id} is also in {files[version]}")
            files.setdefault(version, file.checklist.path)


def _check_spase_path(file: RecordFile, whole_path: str) -> None:
    spelled = file.record.id.partition("://")[2]
    stem, suffix = posixpath.splitext(whole_path)
    # A checkout of one authority's registry may be in a folder of any name.
    if spelled and not stem.endswith(f"/{spelled.partition('/')[2]}"):
        is_laid_out = any(f"/{folder}/" in whole_path for folder in spelled.split("/")[:2])
        message = f"in a registry's folder, this ResourceID belongs at {spelled}{suffix}"
        file.add("error" if is_laid_out else "warning", "layout", file.record.element.named("ResourceID")[0], message)
