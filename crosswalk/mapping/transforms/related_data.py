"""The members of a bundle, the data that a data set was made from, and the data that a plot shows."""

from collections.abc import Iterator
from contextlib import suppress

from crosswalk.engine.transform import Fact, Row, RuleInput, Transform
from crosswalk.identity.carried import product_url
from crosswalk.identity.resource_ids import referred_lids
from crosswalk.identity.syntax import (
    bare_lid,
    bundle_reference_type,
    last_part,
    lid_kind,
    parent_lid,
    split_id,
)
from crosswalk.mapping.transforms.evidence import RecordEvidence, read_term
from crosswalk.mapping.translation import Translation
from crosswalk.models.times import chronological, read_time
from crosswalk.models.values import UnfitError, quoted

_OF_IMAGES = ("/DisplayData/", "/DisplayOutput/")
_REPOSITORY = "This is the first repository that the source product's record names."
_AUTHORITY = "The source product's repository has no record here, so its naming authority stands for it."
_ARCHIVE_LISTS = ("bundle_has_context_collection", "bundle_has_schema_collection")


def _write_member(given: RuleInput, translation: Translation) -> Iterator[Row]:
    referent = translation.context.lids.referent(given["id"])
    if not referent.lids or lid_kind(referent.lids[0]) != "collection":
        raise UnfitError("A bundle's members are collections, and this member does not name a data set.")
    lid = referent.lids[0]
    is_converted = referent.id in translation.context.converting
    if not is_converted:
        translation.unresolved(f"the member {referent.id} is referred to as {lid}, but is not converted in this run.")
    status = "Primary" if is_converted and parent_lid(lid) == translation.id else "Secondary"
    kind = bundle_reference_type(lid, any(kind in referent.id for kind in _OF_IMAGES))
    yield Row({"lid": lid, "status": status, "type": kind, "stated": referent.id})


def _read_member(given: RuleInput, translation: Translation) -> Iterator[Row]:
    if given["type"] in _ARCHIVE_LISTS:
        raise UnfitError("A collection of context products or schemas serves only the archive, so it is no Member.")
    context, lid = translation.context, bare_lid(given["lid"])
    stated = next((found for found in given.seen("stated") if context.lids.could_name(found, lid)), None)
    member_id = context.resource_ids.of_reference(lid, stated, given["type"].removesuffix("_collection"))
    label = context.library.get(lid)
    title = label.element.value("Identification_Area/title") if label else ""
    assumed = {} if title else {"name": "The member's label was not among the inputs, so its LID serves as its name."}
    loss = "A member is named by its title, and by its SPASE ID if it has one."
    yield Row({"id": member_id, "name": title or last_part(lid)}, loss, assumed=assumed, option="with")


def _write_source_product(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Write a source product. PDS4 types it by its processing level, so the source's own record is needed."""
    context, resource = translation.context, split_id(given["value"])
    if (record := context.library.get(given["value"])) is None or resource is None:
        return
    evidence = RecordEvidence(record)
    evidence["product"] = context.mappings.clues.gives("derived_product", evidence)
    with suppress(UnfitError):
        reading = read_term(given.vocabulary, {"value": record.element.value("ProcessingLevel")}, evidence)
        level = reading.term["value"].lower().replace(" ", "_")
        repository = context.library.get(record.element.value("AccessInformation/RepositoryID"))
        facility = repository.element.value("ResourceHeader/ResourceName") if repository else ""
        yield Row(
            {
                "id": given["value"],
                "type": f"data_to_{level}_source_product",
                "facility": facility or resource.authority,
            },
            assumed={"facility": _REPOSITORY if facility else _AUTHORITY},
        )


def _read_source_product(given: RuleInput, translation: Translation) -> Iterator[Row]:
    source_id = given["id"]
    if source_id.startswith("urn:"):
        source_id = translation.context.resource_ids.of_reference(source_id) or ""
    if split_id(source_id) is None:
        raise UnfitError(f"The source {quoted(given['id'])} is not a SPASE resource.")
    reason = "SPASE names an input by its ID alone."
    yield Row({"value": source_id}, reason)


def _shown_times(translation: Translation, name: str) -> list[str]:
    """Return the sorted times of the data that a plot or the like refers to. An observation gets none this way."""
    label, times = translation.record, []
    for lid in () if label.type == "Product_Observational" else referred_lids(label, "product"):
        if shown := translation.context.library.get(lid):
            with suppress(ValueError):
                text = shown.element.value(f"Observation_Area/Time_Coordinates/{name}")
                times.append(read_time(text, end=name.startswith("stop")).utc)
    return sorted(times, key=chronological)


FACTS = {
    "shown_start": Fact(
        "The earliest start of the observations that a plot or another side product refers to.",
        lambda translation: next(iter(_shown_times(translation, "start_date_time")), None),
    ),
    "shown_stop": Fact(
        "The latest stop of those observations.",
        lambda translation: next(reversed(_shown_times(translation, "stop_date_time")), None),
    ),
    "collection_url": Fact(
        "The page of a product's collection at the PDS.",
        lambda translation: product_url(parent_lid(bare_lid(translation.record.id))),
    ),
}

TRANSFORMS = {
    "member": Transform(
        summary="A Collection's member against a bundle's.",
        to_pds4=_write_member,
        to_spase=_read_member,
        parts="id name lid status type stated",
    ),
    "source_product": Transform(
        summary="An input resource against a source product.",
        to_pds4=_write_source_product,
        to_spase=_read_source_product,
        parts="value id type facility",
        needs_vocabulary=True,
    ),
}
