"""The interface of a data format. Each format is a folder that exports one `Format`."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.data_set import DataSet
from crosswalk.errors import RecordError
from crosswalk.questions.inquiry import Inquiry


class DamagedError(RecordError):
    """A file is cut short or corrupt. It gets no label of any kind, so that it cannot replace a good one."""


@dataclass(kw_only=True)
class DataFile:
    """A file that an archive can take: either the original, or a copy that was checked against the original."""

    path: Path
    faults: list[str] = field(default_factory=list)
    """Why the original had to be rewritten. The list is empty if `path` is the original."""
    rewriting: str = ""
    """How the copy was made and checked, for the label's provenance."""
    objections: list[str] = field(default_factory=list)
    """The objections that an archive's checks would still raise."""
    resource_id: str = ""
    """The ResourceID of the data set that the file says it belongs to."""
    product_key: str = ""
    """The ProductKey of the data set that the file says it belongs to."""
    notes: dict[str, Any] = field(default_factory=dict)
    """Facts, kept as JSON, with which a later run can label the same file without reading it all."""


class Earlier(NamedTuple):
    """An earlier run's archived copy of a file with exactly the same bytes, and its notes."""

    copy: Path
    """The archived file, which still has the checksum that its label states."""
    notes: dict[str, Any]


class Request(NamedTuple):
    """A file to read, and what a format may use while it reads the file."""

    path: Path
    scratch: Path
    """The folder in which to write a conforming copy."""
    data_set_of: Callable[[DataFile], DataSet]
    """Finds the file's data set from the file's name and from what the file says about itself."""
    inquiry: Inquiry
    """Collects the questions that the file raises, even if it then fails."""
    name: str
    """The name under which the user gave the file. Its archived copy may have another."""
    earlier: Earlier | None


def starts_with(*signatures: bytes) -> Callable[[Path, bytes], bool]:
    return lambda _, start: start.startswith(signatures)


_File = TypeVar("_File", bound=DataFile)


@dataclass(frozen=True, kw_only=True)
class Format(Generic[_File]):
    name: str
    """The `source.type` of the file's line in the report."""
    recognises: Callable[[Path, bytes], bool]
    """Tells from a file's path and its first bytes whether it has this format."""
    read: Callable[[Request], _File]
    """Reads the file, and rewrites it if an archive would not take it. Raises RecordError for a bad file."""
    describe: Callable[[_File, Contents], None]
    """Adds the file's times and objects to the contents of its label."""
    spase_format: Callable[[Path], str]
    """Gives the SPASE Format of a file, which decides the encoding that a Product_External states."""
    part: str = "variable"
    """The word in messages for the part of the file that a Parameter describes."""
    is_plot: bool = False
    """True if the format holds plots, which only a DisplayData can have."""
