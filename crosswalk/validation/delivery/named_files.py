"""The `files` check: each file that a label names is there as described, and each file is named by a label."""

import os
import posixpath

from crosswalk.reading.element import Element
from crosswalk.validation.delivery.data_objects import check_objects
from crosswalk.validation.delivery.survey import Label, Survey
from crosswalk.validation.record_file import RecordFile

_MAY_BE_ELSEWHERE = ("File_Area_External", "File_Area_Observational")


class FileCheck:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._observational: dict[str, Label] = {}

    def check(self, file: RecordFile, label: Label) -> None:
        file.checklist.ran("files")
        for area in file.root.children():
            for entry in area.named("File") + area.find("Document_Edition/Document_File"):
                if not (name := entry.value("file_name")):
                    continue
                place = entry.named("file_name")[0]
                try:
                    self._compare(file, label, area, entry)
                except OSError as error:
                    is_elsewhere = area.name in _MAY_BE_ELSEWHERE and entry.named("file_URL")
                    if is_elsewhere and isinstance(error, FileNotFoundError):
                        message = f"{name} is only at its file_URL, so NASA's validate needs --skip-content-validation"
                        file.add("warning", "files", place, message)
                    else:
                        file.add("error", "files", place, f"{name}: {error.strerror}")

    def finish(self) -> None:
        survey = self._survey
        for path in survey.unlabelled:
            survey.report(path, "warning", "files", "no label names this file")
        # A file that has a record's extension but that a label names as its data is not checked as a record.
        for path in survey.named & survey.checklists.keys():
            if survey.checklists[path].standard is None:
                del survey.checklists[path]

    def _compare(self, file: RecordFile, label: Label, area: Element, entry: Element) -> None:
        name, path = entry.value("file_name"), path_of(entry, label)
        with self._survey.tree.open(path) as stream:
            path = posixpath.normpath(path)
            self._survey.named.add(path)
            if (stated := entry.value("md5_checksum")) and stated.lower() != (md5 := self._survey.md5(path)):
                file.add("error", "files", entry.named("md5_checksum")[0], f"the MD5 of {name} is {md5}, not {stated}")
            size = stream.seek(0, os.SEEK_END)
            if (stated := entry.value("file_size")) and not is_number(stated, size):
                file.add("error", "files", entry.named("file_size")[0], f"{name} has {size} bytes, not {stated}")
            check_objects(file, area, stream, size)
        if area.name == "File_Area_Observational":
            first = self._observational.setdefault(path, label)
            if first.lid != label.lid:
                file.add("error", "files", entry, f"{name} is also the file of {self._survey.tree.shown(first.path)}")


def path_of(entry: Element, label: Label) -> str:
    """Return the path of the file that a File element names."""
    return posixpath.join(posixpath.dirname(label.path), entry.value("directory_path_name"), entry.value("file_name"))


def is_number(text: str, number: int) -> bool:
    return text.lstrip("+0") == str(number).lstrip("0")
