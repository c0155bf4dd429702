"""Record a merge in the record's own history."""

from crosswalk.merging.form import set_value
from crosswalk.merging.tree import Node


def add_revision(resource: Node, release_date: str, note: str) -> None:
    """Set the release date and add a revision event. A Granule has no header, so it gets only the date."""
    header = next(iter(resource.find("ResourceHeader")), None)
    set_value(header or resource, "ReleaseDate", release_date)
    if header is None:
        return
    event = Node.of("RevisionEvent", children=(Node.of("ReleaseDate", release_date), Node.of("Note", note)))
    if histories := header.find("RevisionHistory"):
        histories[0].append(event)
    else:
        header.append(Node.of("RevisionHistory", children=(event,)))
