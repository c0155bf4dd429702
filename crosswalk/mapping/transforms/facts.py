"""The $facts that a rule may use in a value or a condition."""

from urllib.parse import quote

from crosswalk.engine.transform import Fact
from crosswalk.identity.carried import carried_id, carried_lids, product_url
from crosswalk.identity.counterparts import PDS_DOI
from crosswalk.identity.observatories import stated_time
from crosswalk.identity.syntax import bare_lid, in_archive, parent_lid, split_id
from crosswalk.mapping.translation import Translation
from crosswalk.models.times import chronological
from crosswalk.reading.records import identifiers_at
from crosswalk.standards import VERSIONS


def _resource_id(translation: Translation) -> str:
    return translation.id if translation.towards == "spase" else translation.record.id


def _lid(translation: Translation) -> str:
    return translation.id if translation.towards == "pds4" else bare_lid(translation.record.id)


def _authority(translation: Translation) -> str | None:
    resource = split_id(_resource_id(translation))
    return resource.authority if resource else None


def _returning(translation: Translation) -> bool:
    return bool(carried_id(translation.record) if translation.towards == "spase" else carried_lids(translation.record))


def _registered_type(translation: Translation) -> str | None:
    registration = translation.context.mappings.identities.registration(_lid(translation))
    return registration.types[0] if registration and registration.types else None


def _registered_version(translation: Translation) -> str | None:
    registration = translation.context.mappings.identities.registration(_lid(translation))
    return registration and registration.version


def _registered_start(translation: Translation) -> str | None:
    pair = translation.context.mappings.identities.of_lid(_lid(translation))
    return pair.start_date if pair else None


def _folder_url(translation: Translation) -> str | None:
    base = translation.context.options.base_url
    return f"{base.rstrip('/')}/{quote(translation.source.folder, errors='replace')}" if base else None


def _supersedes(translation: Translation) -> bool:
    return any(
        map(translation.context.lids.registered, identifiers_at(translation.record.element, "ResourceHeader/PriorID"))
    )


def _first_release(translation: Translation) -> str | None:
    element = translation.record.element
    releases = (*element.find("ResourceHeader/RevisionHistory/RevisionEvent"), *element.find("ResourceHeader"))
    return min(
        filter(None, (stated_time(release, "ReleaseDate") for release in releases)), key=chronological, default=None
    )


def _has_doi_of_other_product(translation: Translation) -> bool:
    """Tell whether the DOI is that of a product that PDS holds, which a label with a new LID may not take."""
    record, lids = translation.record, translation.context.lids
    if not PDS_DOI.search(record.element.value("ResourceHeader/DOI")):
        return False
    return not (translation.facts["returning"] or lids.stands_in(record) or lids.registered(record.id))


def _parent_time(translation: Translation, name: str) -> str | None:
    collection = translation.context.library.get(parent_lid(_lid(translation)))
    return collection.element.value(f"Context_Area/Time_Coordinates/{name}") if collection else None


FACTS = {
    "id": Fact("The identifier of the output.", lambda translation: translation.id),
    "type": Fact(
        "The output's resource type or product class.", lambda translation: translation.type.partition("/")[0]
    ),
    "source_type": Fact(
        "The source's resource type or product class.", lambda translation: translation.record.type.partition("/")[0]
    ),
    "model_version": Fact(
        "The version of the standard that is written.", lambda translation: VERSIONS[translation.towards]
    ),
    "authority": Fact("The naming authority in the SPASE ID.", _authority),
    "short_name": Fact(
        "The last segment of the SPASE ID.", lambda translation: _resource_id(translation).rpartition("/")[2]
    ),
    "archive": Fact(
        "The start of the LID, if that is an agency's archive such as urn:nasa:pds.",
        lambda translation: in_archive(_lid(translation)) and ":".join(_lid(translation).split(":")[:3]),
    ),
    "returning": Fact("True if the source was itself converted from the other standard.", _returning),
    "supersedes": Fact("True if a PriorID of the record is known to have had a LID.", _supersedes),
    "registered_type": Fact("The type that PDS has registered for the LID.", _registered_type),
    "registered_version": Fact("The latest version that PDS has registered for the LID.", _registered_version),
    "registered_start": Fact("The start date that PDS has for a paired mission.", _registered_start),
    "first_release": Fact("The earliest date in a SPASE record's history.", _first_release),
    "doi_of_other_product": Fact(
        "True if a label with a new LID would carry the DOI of a PDS product.", _has_doi_of_other_product
    ),
    "parent_start": Fact(
        "The start time of a product's collection.", lambda translation: _parent_time(translation, "start_date_time")
    ),
    "parent_stop": Fact(
        "The stop time of a product's collection.", lambda translation: _parent_time(translation, "stop_date_time")
    ),
    "product_url": Fact("The product's page at the PDS.", lambda translation: product_url(_lid(translation))),
    "folder_url": Fact("The label's folder below --base-url.", _folder_url),
    "contact": Fact("--contact", lambda translation: translation.context.options.contact),
    "repository": Fact("--repository", lambda translation: translation.context.options.repository),
    "date": Fact("--date", lambda translation: translation.context.options.date),
    "today": Fact("Today's date in UTC.", lambda translation: translation.context.today),
}
