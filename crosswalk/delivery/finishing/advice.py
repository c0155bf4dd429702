"""What a PDS node will still ask for before it accepts a bundle. None of it makes a label invalid."""

import json
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from crosswalk.delivery.manifests import NEW_CONTEXT
from crosswalk.delivery.model import Delivery
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import in_archive
from crosswalk.questions.stated import StatedFacts
from crosswalk.reading.records import read_document

Topic = Literal["title", "authors", "doi", "document", "context", "questions"]

_MESSAGES: dict[Topic, str] = {
    "title": "The title is generated. State one that says what the bundle holds.",
    "authors": "There is no author. State the authors.",
    "doi": "There is no DOI. Ask the node for one, and state it.",
    "document": "There is no document. A review will ask for a user guide.",
    "context": "These context products are not registered with PDS. Ask the node to register them.",
    "questions": "Questions are open. Answer them, so that no label rests on a guess.",
}


class Advice(NamedTuple):
    """One thing to do before a delivery is handed over."""

    topic: Topic
    message: str
    subjects: tuple[str, ...]
    """The LIDs of the bundles or context products that it concerns, or the keys of the open questions."""


def advice_on(
    delivery: Delivery, bundles: Iterable[str], stated: StatedFacts, open_keys: Iterable[str]
) -> list[Advice]:
    """Give advice on the bundles whose labels are at these paths. Only bundles for an archive get any."""
    paths = [path for path in bundles if in_archive(delivery.records[path].lid)]
    if not paths:
        return []
    subjects: dict[Topic, list[str]] = {topic: [] for topic in _MESSAGES}
    for path in paths:
        for topic in _lacks(delivery, path, stated):
            subjects[topic].append(delivery.records[path].lid)
    if delivery.has(NEW_CONTEXT):
        listed = json.loads(delivery.read(NEW_CONTEXT))["Product_Context"]
        subjects["context"] += (product["lidvid"].partition("::")[0] for product in listed)
    subjects["questions"] += open_keys
    return [Advice(topic, _MESSAGES[topic], tuple(found)) for topic, found in subjects.items() if found]


def _lacks(delivery: Delivery, path: str, stated: StatedFacts) -> Iterator[Topic]:
    scanned = delivery.records[path]
    try:
        label = read_document(delivery.read(path)).root
    except RecordError:
        return
    citation = "Identification_Area/Citation_Information"
    if scanned.is_signed and not scanned.resource_id and not stated.find(scanned.lid, "title"):
        yield "title"
    if not any(label.find(f"{citation}/{tag}") for tag in ("List_Author", "author_list", "List_Editor", "editor_list")):
        yield "authors"
    if not label.value(f"{citation}/doi"):
        yield "doi"
    if "bundle_has_document_collection" not in label.values("Bundle_Member_Entry/reference_type"):
        yield "document"
