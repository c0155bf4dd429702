"""What a data file says of itself, in terms that serve for every format."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

Kind = Literal["number", "time", "text"]

_MOST_NAMED = 8


class Statement(NamedTuple):
    """What a file says of one variable or column. What it leaves unsaid is empty."""

    name: str
    kind: Kind = "number"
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


def in_words(names: list[str]) -> str:
    """A, B and C; or of many, the first few and their number."""
    if len(names) > _MOST_NAMED + 1:
        names = [*names[:_MOST_NAMED], f"{len(names) - _MOST_NAMED} more"]
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))
