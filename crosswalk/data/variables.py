"""What a data file says of itself, in terms that serve for every format."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

Kind = Literal["number", "time", "text"]


class Statement(NamedTuple):
    """What a file says of one variable or column. What it leaves unsaid is empty."""

    name: str
    kind: Kind
    shape: tuple[int, ...] = ()
    """Of one record."""
    title: str = ""
    description: str = ""
    unit: str = ""
    fill: str = ""
    minimum: str = ""
    maximum: str = ""


class TimeSpan(NamedTuple):
    """The first and the last time in a file, in ISO 8601 and UTC."""

    start: str
    stop: str


@dataclass(kw_only=True)
class DataFile:
    """A file that an archive can take as it is: the one that was given, or a copy that was checked against it."""

    path: Path
    faults: list[str] = field(default_factory=list)
    """Why the file that was given had to be copied, if it had."""
    objections: list[str] = field(default_factory=list)
    """What an archive's checks would still find."""
    resource_id: str = ""
    """The data set that it says it belongs to."""
    product_key: str = ""


def listed(names: list[str], most: int = 6) -> str:
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + more
