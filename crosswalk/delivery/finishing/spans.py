"""Give a collection that holds data files the time span of those files."""

from functools import partial

from crosswalk.delivery import amendments
from crosswalk.delivery.model import Delivery
from crosswalk.models.times import chronological
from crosswalk.pds4.areas import ContextArea, TimeCoordinates
from crosswalk.pds4.products import ProductCollection
from crosswalk.serialization.rereading import reread
from crosswalk.serialization.writer import to_xml


def give_span(delivery: Delivery, path: str, members: list[str]) -> None:
    """Change a collection's label and its line in the report. Raises RecordError if the label is faulty."""
    labels = [delivery.records[member] for member in members]
    if not any(label.files and label.times for label in labels):
        return
    starts, stops = zip(*(label.times for label in labels if label.times), strict=True)
    span = TimeCoordinates(start_date_time=min(starts, key=chronological), stop_date_time=max(stops, key=chronological))
    collection = reread(delivery.read(path), ProductCollection)
    context = collection.context_area = collection.context_area or ContextArea()
    if (stated := context.time_coordinates) != span:
        context.time_coordinates = span
        delivery.rewrite(path, to_xml(collection))
        for entry in delivery.entries_of(path):
            delivery.amend(entry, partial(amendments.as_spanning, before=stated, after=span))
