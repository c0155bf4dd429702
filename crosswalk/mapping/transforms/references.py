"""References between records: SPASE IDs against LIDs."""

import re
from collections.abc import Iterator
from typing import get_args

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.identity.carried import product_url
from crosswalk.identity.lids import Referent
from crosswalk.identity.observatories import known
from crosswalk.identity.resource_ids import referred_lids
from crosswalk.identity.syntax import (
    FACILITY,
    INVESTIGATION,
    bare_lid,
    in_archive,
    is_context,
    last_part,
    lid_kind,
)
from crosswalk.mapping.translation import Translation
from crosswalk.models.values import UnfitError, quoted
from crosswalk.pds4 import terms

_REFERENCE_TYPES = frozenset(
    (
        *get_args(terms.ContextReferenceType),
        *get_args(terms.CollectionReferenceType),
        *get_args(terms.BundleReferenceType),
    )
)
_CRAFT_WORD = re.compile(r"(?:(?<=\S)\s+[Ss]pacecraft|(?:(?<=Probe)|(?<=Explorer)|(?<=Orbiter))\s+[Ss]atellite)$")
"""Satellite is often part of a mission's proper name, so it goes only after another word for the craft."""
_ONE_WAY_KINDS = ("airborne",)


def reference_type(own_lid: str, lid: str) -> str:
    """PDS4 names a reference after both its ends, and allows only some pairs."""
    own = lid_kind(own_lid)
    exact = f"{own}_to_{lid_kind(lid)}"
    return exact if exact in _REFERENCE_TYPES else f"{'context' if is_context(own_lid) else own}_to_associate"


def registered_name(translation: Translation, lid: str, fallback: str) -> str:
    registration = translation.context.mappings.identities.registration(lid)
    return (registration and registration.name) or fallback


def mission_name(observatory_name: str) -> str:
    """Return the name of a craft's mission: Parker Solar Probe for Parker Solar Probe Spacecraft."""
    return _CRAFT_WORD.sub("", observatory_name)


def reference_row(translation: Translation, referent: Referent, lid: str, loss: str | None = None) -> Row:
    lids, assumed = translation.context.lids, {}
    for decision in referent.assignment.decisions:
        translation.inquiry.follow(decision)
    if not lids.could_name(referent.id, lid):
        loss = loss or "The product's LID is not made from this ID, so another ID for it may come back."
    elif is_context(lid) and not (referent.found or lids.registered(referent.id) or known(referent.id)):
        assumed = {"lid": "The record was not given, so the LID follows from its SPASE ID alone."}
    if is_context(lid):
        translation.refer_to(referent, lid)
    name = registered_name(
        translation, lid, mission_name(referent.name) if lid_kind(lid) == INVESTIGATION else referent.name
    )
    # Between two records that came from PDS4, the LID alone brings the ID back.
    stated = (
        None if translation.facts["returning"] and translation.context.lids.registered(referent.id) else referent.id
    )
    parts = {"lid": lid, "type": reference_type(translation.id, lid), "id": stated, "name": name}
    return Row(parts, loss, assumed=assumed, option="with")


def _write_reference(given: RuleInput, translation: Translation) -> Iterator[Row]:
    referent = translation.context.lids.referent(given["value"])
    kinds = given.argument("kinds").split()
    lids = [lid for lid in referent.lids if in_archive(lid) and lid not in translation.companions]
    if kinds:
        lids = [lid for kind in kinds for lid in lids if lid_kind(lid) == kind]
    for lid in lids[:1]:
        yield reference_row(translation, referent, lid)


def _read_reference(given: RuleInput, translation: Translation) -> Iterator[Row]:
    if not given["lid"]:
        return
    lid, kinds = bare_lid(given["lid"]), given.argument("kinds").split()
    if kinds and lid_kind(lid) not in kinds:
        return
    resource_id = translation.context.resource_ids.of_reference(lid, given["id"], given["type"])
    if resource_id is None:
        raise UnfitError(f"SPASE has no resource for {quoted(lid)}.")
    if resource_id == translation.id:
        raise UnfitError("The mission and its only craft are one Observatory, which does not refer to itself.")
    losses = {}
    if lid != given["lid"]:
        losses["lid"] = "SPASE refers to a resource, not to a version of it."
    elif not _comes_back(translation, resource_id, lid, kinds):
        losses["lid"] = "The SPASE resource also stands for another product, which is the one that comes back."
    if "lid" in losses or given["type"] != (
        given.argument("type") or reference_type(bare_lid(translation.record.id), lid)
    ):
        losses["type"] = "SPASE does not say what kind of reference this is; it follows from the two resources."
    if given["name"] and given["name"] != registered_name(translation, lid, ""):
        losses["name"] = "SPASE refers to the resource by its ID; its name is in its own record."
    yield Row({"value": resource_id}, losses=losses)


def _comes_back(translation: Translation, resource_id: str, lid: str, kinds: list[str]) -> bool:
    if lid_kind(lid) in _ONE_WAY_KINDS:
        return False
    lids = [
        known for known in translation.context.lids.registered(resource_id) if not kinds or lid_kind(known) in kinds
    ]
    return in_archive(lid) and (
        lids[:1] == [lid] or (not lids and translation.context.lids.could_name(resource_id, lid))
    )


def _site_of_telescope(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """An instrument on a telescope is at the telescope's facility."""
    lid = bare_lid(given["lid"])
    telescope = translation.context.library.get(lid) if lid_kind(lid) == "telescope" else None
    for site in referred_lids(telescope) if telescope else ():
        if lid_kind(site) in (FACILITY, "airborne"):
            yield Row({"value": translation.context.resource_ids.of_reference(site)})
            return


def _name_of_investigation(given: RuleInput, translation: Translation) -> Iterator[Row]:
    lid = bare_lid(given["lid"])
    if lid_kind(lid) == INVESTIGATION and not translation.context.mappings.types.is_placeholder(lid):
        label = translation.context.library.get(lid)
        yield Row(
            {
                "value": registered_name(
                    translation, lid, label.element.value("Identification_Area/title") if label else ""
                )
            }
        )


def _product_link(given: RuleInput, translation: Translation) -> Iterator[Row]:
    if (lid := bare_lid(given["lid"])) and not translation.context.mappings.types.is_placeholder(lid):
        name = registered_name(translation, lid, last_part(lid))
        yield Row({"name": f"PDS4 {lid_kind(lid).replace('_', ' ')}: {name}", "url": product_url(lid)})


def _relatives(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Write the references that SPASE states only in the other record, and those between a craft and its mission."""
    context = translation.context
    for lid in translation.companions:
        if lid != translation.id:
            yield Row({"lid": lid, "type": reference_type(translation.id, lid)})
    stated = set(given.seen("stated"))
    for child_id in context.library.children(translation.record.id, "Instrument", "Observatory"):
        is_due = child_id in context.converting and child_id not in stated and child_id != translation.record.id
        for lid in context.lids.referent(child_id).lids[:1] if is_due else ():
            yield Row({"lid": lid, "type": reference_type(translation.id, lid), "id": child_id})


TRANSFORMS = {
    "reference": Transform(
        summary="A SPASE ID against a LID in the archive. `kinds` limits it to those classes, in order of preference.",
        to_pds4=_write_reference,
        to_spase=_read_reference,
        parts="value lid type id name kinds",
    ),
    "relatives": Transform(
        summary="References to the instruments and members that name this observatory, and to its mission or craft.",
        to_pds4=_relatives,
        parts="lid type id stated",
    ),
    "product_link": Transform(
        summary="A link to a product that SPASE has no resource for.", to_spase=_product_link, parts="lid type name url"
    ),
    "site_of_telescope": Transform(summary="The facility of a telescope.", to_spase=_site_of_telescope, parts="lid"),
    "name_of_investigation": Transform(
        summary="The name of an investigation that is referred to.", to_spase=_name_of_investigation, parts="lid"
    ),
}
