"""A data file's statements about its variables and times, in terms that every format shares."""

from typing import Literal, NamedTuple

Kind = Literal["number", "time", "text"]

_MOST_NAMED = 8


class Statement(NamedTuple):
    """A file's description of one variable or column. Anything that the file does not say is empty."""

    name: str
    kind: Kind = "number"
    shape: tuple[int, ...] = ()
    """The shape of one record."""
    title: str = ""
    description: str = ""
    unit: str = ""
    fill: str = ""
    blank: str = ""
    """The value of a missing pixel or cell in a FITS file."""
    unrecorded: str = ""
    """A second fill value, which marks a quantity that is not recorded at all."""
    minimum: str = ""
    maximum: str = ""


class TimeSpan(NamedTuple):
    """The first and the last time in a file, in ISO 8601 and UTC."""

    start: str
    stop: str


def in_words(names: list[str]) -> str:
    """Join names as "A, B and C". A long list is cut short, and says how many more there are."""
    if len(names) > _MOST_NAMED + 1:
        names = [*names[:_MOST_NAMED], f"{len(names) - _MOST_NAMED} more"]
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))
