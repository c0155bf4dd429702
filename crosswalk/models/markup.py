"""What a loaded element holds that its model has no field for."""

from pydantic import ConfigDict, with_config
from typing_extensions import TypedDict


@with_config(ConfigDict(extra="forbid"))
class Markup(TypedDict, total=False):
    """An element or a comment as it was found. Names keep their prefixes."""

    name: str
    """A comment's is #comment."""
    field: str
    """Instead of a name: this only marks the place, and the content is the next item of that field."""
    attributes: dict[str, str]
    text: str
    children: list["Markup"]
    prolog: str
    """Of a root: the instructions and comments around it."""
