"""Authors and contacts. SPASE refers to Person records; PDS4 spells names out."""

import re
from collections.abc import Iterator
from typing import get_args

from anyascii import anyascii

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.identity.names import Name, read_authors
from crosswalk.identity.naming import DEFAULT_AUTHORITY
from crosswalk.identity.people import is_unknown
from crosswalk.models.values import UnfitError, fold
from crosswalk.spase import Person
from crosswalk.spase import terms as spase_terms
from crosswalk.translation.translation import Translation

UNKNOWN_ORGANIZATION = "Unknown"

_CONTACT_NOTE = re.compile(r"(.*?)(?: \[([^\]]*)\])?, (\S+://.+)")
_SPLIT = "The author list is split into names, with organisations before people."
_AS_RECORD = "The name becomes a Person record, which the contact refers to."


def _authors(given: RuleInput, _: Translation) -> Iterator[Row]:
    for position, name in enumerate(read_authors(given["value"]), 1):
        if bool(name.given) == (given.argument("of") == "people"):
            yield Row({"given": name.given, "family": name.family, "position": str(position)}, _SPLIT)


def _cited_author(given: RuleInput, _: Translation) -> Iterator[Row]:
    yield Row({"value": Name(given["given"], given["family"]).cited}, "The names are joined into one author list.")


def _contributor(given: RuleInput, translation: Translation) -> Iterator[Row]:
    person_id = given["value"]
    if is_unknown(person_id):
        raise UnfitError("The contact is a placeholder for nobody in particular.")
    profile = translation.context.people.profile(person_id)
    name = profile.name
    if bool(name.given) != (given.argument("of") == "people"):
        return
    if not profile.found:
        translation.unresolved(f"{person_id} has no record here, so the name is read from the identifier.")
    parts = {"given": name.given, "family": name.family, "orcid": profile.orcid, "affiliation": profile.organization}
    is_noted = not translation.facts["returning"] and _CONTACT_NOTE.fullmatch(f"_, {person_id}") and person_id.isascii()
    yield Row(parts, None if is_noted else "The label keeps the name, but not this identifier.")


def _contact_note(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """What a contributor cannot hold, in a form that the way back matches to the contributor by name."""
    person_id = given.first_seen("id")
    if person_id and not is_unknown(person_id):
        name = _plain(translation.context.people.profile(person_id).name.full)
        roles = _plain(", ".join(given.seen("roles")))
        yield Row({"value": f"{name} [{roles}], {person_id}" if roles else f"{name}, {person_id}"})


def _contact(given: RuleInput, translation: Translation) -> Iterator[Row]:
    name = Name(given["given"], given["family"])
    matches = _contact_notes(given, translation).get(_name_key(name.full), [])
    for noted_id, roles in matches:
        yield Row({"id": noted_id, "roles": roles or given.argument("role")}, _AS_RECORD)
    if not matches and (person_id := _add_person(name, translation, given["orcid"], given["affiliation"])):
        role = given.argument("role")
        if given["type"] and (pair := given.vocabulary.find({"value": given["type"]}, "spase")):
            role = pair.terms.get("spase", {}).get("value", role)
        yield Row({"id": person_id, "roles": role}, _AS_RECORD)


def _listed_contacts(given: RuleInput, translation: Translation) -> Iterator[Row]:
    for name in read_authors(given["value"]):
        if person_id := _add_person(name, translation):
            yield Row({"id": person_id, "roles": given.argument("role")}, _AS_RECORD)


def _add_person(name: Name, translation: Translation, orcid: str = "", organization: str = "") -> str | None:
    if not name.as_id_segment:
        return None
    authority = translation.context.options.authority or DEFAULT_AUTHORITY
    person_id = f"spase://{authority}/Person/{name.as_id_segment}"
    person = Person(
        resource_id=person_id,
        naming_authority=authority,
        resource_type="Person",
        person_name=name.full,
        organization_name=organization or (UNKNOWN_ORGANIZATION if name.given else name.family),
        orcid=orcid.rpartition("/")[2] or None,
    )
    translation.persons.setdefault(person_id, person)
    return person_id


def _contact_notes(given: RuleInput, translation: Translation) -> dict[str, list[tuple[str, list[str]]]]:
    if translation.contact_notes is None:
        translation.contact_notes = {}
        for note in filter(None, map(_CONTACT_NOTE.fullmatch, given.seen("notes"))):
            roles = [role for role in (note[2] or "").split(", ") if role in get_args(spase_terms.Role)]
            translation.contact_notes.setdefault(_name_key(note[1]), []).append((note[3], roles))
    return translation.contact_notes


def _plain(name: str) -> str:
    return anyascii(name).replace("[", "(").replace("]", ")").replace("://", " ")


def _name_key(name: str) -> str:
    """A long name is cut in a label, so only its start is compared."""
    return fold(_plain(name))[:150]


TRANSFORMS = {
    "authors": Transform(
        summary="An author list against single names. `of` picks people or organizations.",
        to_pds4=_authors,
        to_spase=_cited_author,
        parts="given family position of",
    ),
    "contributor": Transform(
        summary="A PersonID against a name. On the way back, a contact note restores the ID, or a Person is written.",
        to_pds4=_contributor,
        to_spase=_contact,
        parts="value given family orcid affiliation type of id roles notes role",
    ),
    "contact_note": Transform(
        summary="A contact's name, roles and ID in a line.", to_pds4=_contact_note, parts="id roles"
    ),
    "listed_contacts": Transform(
        summary="A contact and a Person for each name in an author list.",
        to_spase=_listed_contacts,
        parts="id roles role",
    ),
}
