"""A record's own identifier, and the ones that it had before."""

from collections.abc import Iterator

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.identity import carried
from crosswalk.identity.syntax import bare_lid, parent_lid
from crosswalk.mapping.translation import Translation
from crosswalk.models.values import UnfitError
from crosswalk.pds4.types import VID


def _write_alias(_: RuleInput, translation: Translation) -> Iterator[Row]:
    alias, comment = carried.alias_for(translation.record.id, translation.record.type)
    yield Row({"alias": alias, "comment": comment})


def _read_alias(given: RuleInput, translation: Translation) -> Iterator[Row]:
    found = carried.read_alias(given["alias"], " ".join(given["comment"].split()))
    if found and found.id == translation.id:
        yield Row({"value": translation.id})


def _write_label_link(given: RuleInput, translation: Translation) -> Iterator[Row]:
    lid = bare_lid(given["lid"])
    # A label that came from SPASE needs the link only once PDS has given it a LID or a version of its own.
    if not (
        translation.facts["returning"]
        and given["version"] == "1.0"
        and translation.context.lids.could_name(translation.id, lid)
    ):
        loss = None if lid == given["lid"] else "A LID is written in lower case."
        version = given["version"] if VID.matches(given["version"]) else None
        url = carried.product_url(lid, version, is_document=translation.record.type == "Product_Document")
        link = {"name": carried.LABEL_LINK_NAME, "url": url}
        yield Row(link, loss, unused=() if version else ("version",))


def _read_label_link(given: RuleInput, translation: Translation) -> Iterator[Row]:
    found = carried.read_product_url(given["url"])
    if found and given["name"] in ("", carried.LABEL_LINK_NAME) and found[0] in translation.companions:
        yield Row({"lid": translation.id, "version": found[1] if found[0] == translation.id else None})


def parent_id(translation: Translation) -> str | None:
    """Give the ResourceID of a product's collection, if that collection is a data set."""
    role = "browse" if translation.record.type == "Product_Browse" else "data"
    parent = translation.context.resource_ids.of_reference(parent_lid(bare_lid(translation.record.id)), role=role)
    return None if parent is None or "/Collection/" in parent else parent


def _parent(_: RuleInput, translation: Translation) -> Iterator[Row]:
    if (parent := parent_id(translation)) is None:
        raise UnfitError("A Granule needs a data set as its parent, and this product's collection is not one.")
    yield Row({"value": parent})


def _write_supersession(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Write that the label supersedes another, if the prior resource is known to have had another LID."""
    for lid in translation.context.lids.registered(given["value"])[:1]:
        if lid not in translation.companions:
            yield Row({"lid": lid})


def _read_supersession(given: RuleInput, translation: Translation) -> Iterator[Row]:
    prior = translation.context.resource_ids.of_reference(given["lid"])
    if prior is None or prior == translation.id:
        prior = carried.product_url(bare_lid(given["lid"]))
    yield Row({"value": prior}, "The superseded LID is kept as a prior identifier.")


TRANSFORMS = {
    "source_alias": Transform(
        summary="The ResourceID as the Alias by which the way back restores it.",
        to_pds4=_write_alias,
        to_spase=_read_alias,
        parts="alias comment",
    ),
    "label_link": Transform(
        summary="The LID and version as the link by which the way back restores them.",
        to_pds4=_read_label_link,
        to_spase=_write_label_link,
        parts="lid version name url",
    ),
    "parent": Transform(summary="The SPASE ID of the collection that a product's LID extends.", to_spase=_parent),
    "supersession": Transform(
        summary="A prior SPASE ID against the LID that it is known to have had.",
        to_pds4=_write_supersession,
        to_spase=_read_supersession,
        parts="lid",
    ),
}
