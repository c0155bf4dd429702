"""Give the label of an archived file a citation, a history and the file's creation time."""

import os
from datetime import UTC, datetime
from functools import lru_cache

from crosswalk.datafiles.data_set import DataSet, part_of
from crosswalk.engine.apply import apply_rules
from crosswalk.errors import RecordError
from crosswalk.identity.types import rule_set_name
from crosswalk.mapping.context import Context
from crosswalk.pds4.areas import CitationInformation, IdentificationArea, ModificationDetail, ModificationHistory
from crosswalk.questions.inquiry import Inquiry
from crosswalk.records.attempt import Attempt
from crosswalk.records.result import ArchivedCopy, Place
from crosswalk.records.stated import with_stated_facts
from crosswalk.report import Assumed

CREATION_REASON = "It is the time at which the file was last changed on disk, before it was first archived."

_CITATION = "/Identification_Area/Citation_Information"
_YEAR_REASON = "It is the year of publication of the data set, or the year of the file's data if that is later."
_HISTORY_REASON = "The label's history starts when its file was created."


def creation_time(place: Place, name: str, md5: str, location: str, archived: ArchivedCopy | None) -> str | None:
    """Return a file's creation time. `archived` is given if the file is read from its copy in the delivery.

    A file keeps the time that it was first archived with, because copying a project changes the times on disk.
    """
    if known := place.created.get((name, md5)):
        return known
    if archived:
        return next((each["value"] for each in archived.assumed if each["path"].endswith("/creation_date_time")), None)
    return datetime.fromtimestamp(max(0, int(os.path.getmtime(location))), UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


@lru_cache(maxsize=32)
def collection_identification(data_set: DataSet) -> IdentificationArea:
    """Return the identification area of a data set's collection, whose title and authors its files share."""
    context, record = data_set.attempt.context, data_set.attempt.record
    attempt = Attempt(context, data_set.attempt.source, record, Inquiry(context.decisions, record.id))
    rule_set = context.mappings.rule_set(rule_set_name(record.type, "Product_Collection"), "pds4")
    try:
        draft = apply_rules(
            rule_set, attempt.translation(data_set.lid, "Product_Collection"), record.element, attempt.ledger
        )
    except RecordError as error:
        raise RecordError(f"its data set {record.id} cannot be converted: {error}") from None
    return IdentificationArea.model_validate(part_of(draft, "Identification_Area"))


def cite(area: IdentificationArea, data_set: DataSet, stop: str | None) -> list[Assumed]:
    """Give a data label the authors of its collection, but not its DOI. Returns what this assumes."""
    collection = collection_identification(data_set)
    if (theirs := collection.citation_information) is None:
        return []
    year = max(theirs.publication_year, (stop or "")[:4])
    area.citation_information = CitationInformation(
        publication_year=year,
        description=f"This product is one file of the collection {collection.title}.",
        list_author=theirs.list_author,
    )
    return [
        Assumed(output=0, path=f"/{area.product_class}{_CITATION}/publication_year", value=year, reason=_YEAR_REASON)
    ]


def start_history(area: IdentificationArea, name: str, created: str | None) -> list[Assumed]:
    """Give a label a history, unless its record has given it one. Returns what this assumes."""
    if area.modification_history or created is None:
        return []
    detail = ModificationDetail(
        modification_date=created, version_id=area.version_id, description=f"{name} was created."
    )
    area.modification_history = ModificationHistory(modification_detail=[detail])
    path = f"/{area.product_class}/Identification_Area/Modification_History/Modification_Detail/modification_date"
    return [Assumed(output=0, path=path, value=created, reason=_HISTORY_REASON)]


def restate(
    context: Context, area: IdentificationArea, name: str, inquiry: Inquiry, assumed: list[Assumed]
) -> IdentificationArea:
    """Apply what a curator has stated about a file, and take what that replaces out of `assumed`."""
    stated = with_stated_facts(context, area, name)
    for decision in stated.decisions:
        inquiry.follow(decision)
    for question in stated.questions:
        inquiry.ask(question)
    replaced = tuple(f"/{decision.key}" for decision in stated.decisions)
    assumed[:] = (
        each for each in assumed if not (each["path"].endswith(replaced) and "/Identification_Area/" in each["path"])
    )
    return stated.area
