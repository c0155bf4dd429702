"""The `files` check: each file that a label names is there, with the size and the checksum that it gives."""

import hashlib
import os
import posixpath
from typing import BinaryIO

from crosswalk.reading.element import Element
from crosswalk.validation.delivery.trees import Tree
from crosswalk.validation.record_file import RecordFile

_MAY_BE_ELSEWHERE = ("File_Area_External", "File_Area_Observational")


def check_files(file: RecordFile, tree: Tree, folder: str) -> None:
    file.checklist.ran("files")
    for area in file.root.children():
        for entry in area.named("File") + area.find("Document_Edition/Document_File"):
            if not (name := entry.value("file_name")):
                continue
            try:
                with open_named(entry, tree, folder) as stream:
                    _compare(file, entry, stream)
            except OSError as error:
                is_elsewhere = area.name in _MAY_BE_ELSEWHERE and entry.named("file_URL")
                if not (is_elsewhere and isinstance(error, FileNotFoundError)):
                    file.add("error", "files", entry.named("file_name")[0], f"{name}: {error.strerror}")


def open_named(entry: Element, tree: Tree, folder: str) -> BinaryIO:
    """The file that a File element names, from its label's folder. Raises OSError."""
    return tree.open(posixpath.join(folder, entry.value("directory_path_name"), entry.value("file_name")))


def md5_of(stream: BinaryIO) -> str:
    digest = hashlib.md5(usedforsecurity=False)
    while chunk := stream.read(1 << 16):
        digest.update(chunk)
    return digest.hexdigest()


def _compare(file: RecordFile, entry: Element, stream: BinaryIO) -> None:
    name = entry.value("file_name")
    if (stated := entry.value("md5_checksum")) and stated.lower() != (md5 := md5_of(stream)):
        file.add("error", "files", entry.named("md5_checksum")[0], f"the MD5 of {name} is {md5}, not {stated}")
    size = stream.seek(0, os.SEEK_END)
    if (stated := entry.value("file_size")) and not is_number(stated, size):
        file.add("error", "files", entry.named("file_size")[0], f"{name} has {size} bytes, not {stated}")


def is_number(text: str, number: int) -> bool:
    return text.lstrip("+0") == str(number).lstrip("0")
