"""The content of a loaded element for which its model has no field."""

from pydantic import ConfigDict, with_config
from typing_extensions import TypedDict


@with_config(ConfigDict(extra="forbid"))
class Markup(TypedDict, total=False):
    """An element or a comment as it was found. Names keep their prefixes."""

    name: str
    """The element's name, or #comment for a comment."""
    field: str
    """Given instead of a name to mark a position. The content there is the next item of this field."""
    attributes: dict[str, str]
    text: str
    children: list["Markup"]
    prolog: str
    """For a root element, the processing instructions and comments around it."""
