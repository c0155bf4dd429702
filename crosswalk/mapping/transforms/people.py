"""Authors and contacts. SPASE refers to Person records; PDS4 spells names out."""

import re
from collections.abc import Iterator
from typing import get_args

from anyascii import anyascii

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.identity.holdings import Match
from crosswalk.identity.lids import NEW
from crosswalk.identity.naming import DEFAULT_AUTHORITY
from crosswalk.identity.people import is_placeholder, is_unknown
from crosswalk.identity.people.author_lists import leaves_out_others, read_authors
from crosswalk.identity.people.names import Name
from crosswalk.mapping.translation import Translation
from crosswalk.memo import remembering
from crosswalk.models.values import UnfitError, fold
from crosswalk.report import Question
from crosswalk.spase import Person
from crosswalk.spase import terms as spase_terms

UNKNOWN_ORGANIZATION = "Unknown"

_CONTACT_NOTE = re.compile(r"(.*?)(?: \[([^\]]*)\])?, (\S+://.+)")
_SPLIT = "The author list is split into names, with organisations before people."
_OTHERS = f'{_SPLIT} Its "et al." is left out, since PDS4 lists only authors that are named.'
_AS_RECORD = "The name becomes a reference to a Person record."


def _settled(name: Name, translation: Translation) -> list[Name]:
    """Return the name as a curator has decided it. Otherwise return it as it was read, and ask about any doubt."""
    if not name.doubt and not translation.context.decisions.rows:
        return [name]
    key = f"name:{name.full}"
    doubt = Question(key=key, now=name.cited, suggested=None, reason=name.doubt) if name.doubt else None
    answers = (answer.partition(",") for answer in translation.inquiry.settle(key, doubt))
    return [Name(given.strip(), family.strip()) for family, _, given in answers] or [name]


def _listed_names(author_list: str, translation: Translation) -> list[Name]:
    return [name for read in read_authors(author_list) for name in _settled(read, translation)]


def _name_of(person_id: str, translation: Translation) -> Name:
    if person_id not in translation.names:
        translation.names[person_id] = _read_name_of(person_id, translation)
    return translation.names[person_id]


def _read_name_of(person_id: str, translation: Translation) -> Name:
    """Read a contact's name. The record's author list may confirm a family name that is otherwise in doubt."""
    name = translation.context.people.profile(person_id).name
    authors = (
        read_authors(translation.record.element.value("ResourceHeader/PublicationInfo/Authors")) if name.doubt else ()
    )
    is_confirmed = name.given and any(author.family == name.family and not author.doubt for author in authors)
    return _settled(name._replace(doubt="") if is_confirmed else name, translation)[0]


def _authors(given: RuleInput, translation: Translation) -> Iterator[Row]:
    loss = _OTHERS if leaves_out_others(given["value"]) else _SPLIT
    for position, name in enumerate(_listed_names(given["value"], translation), 1):
        if bool(name.given) == (given.argument("of") == "people"):
            yield Row({"given": name.given, "family": name.family, "position": str(position)}, loss)


def _cited_author(given: RuleInput, _: Translation) -> Iterator[Row]:
    yield Row({"value": Name(given["given"], given["family"]).cited}, "The names are joined into one author list.")


def _contributor(given: RuleInput, translation: Translation) -> Iterator[Row]:
    person_id = given["value"]
    if is_unknown(person_id):
        raise UnfitError("The contact is a placeholder for nobody in particular.")
    profile, name = translation.context.people.profile(person_id), _name_of(person_id, translation)
    if bool(name.given) != (given.argument("of") == "people"):
        return
    if not profile.found:
        translation.unresolved(f"{person_id} has no record here, so the name is read from the identifier.")
    elif profile.successor:
        message = f"The record {person_id} is of {profile.successor}, so the name is read from the identifier."
        translation.problems.add("info", "successor", message)
    parts = {"given": name.given, "family": name.family, "orcid": profile.orcid, "affiliation": profile.organization}
    is_noted = not translation.facts["returning"] and _CONTACT_NOTE.fullmatch(f"_, {person_id}") and person_id.isascii()
    yield Row(parts, None if is_noted else "The label keeps the name, but not this identifier.")


def _contact_note(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Note the roles and the ID, which a contributor cannot hold. The way back matches the note by the name."""
    person_id = given.first_seen("id")
    if person_id and not is_unknown(person_id):
        name = _plain(_name_of(person_id, translation).full)
        roles = _plain(", ".join(given.seen("roles")))
        yield Row({"value": f"{name} [{roles}], {person_id}" if roles else f"{name}, {person_id}"})


def _contact(given: RuleInput, translation: Translation) -> Iterator[Row]:
    name = Name(given["given"], given["family"])
    matches = _contact_notes(given, translation).get(_name_key(name.full), [])
    for noted_id, roles in matches:
        yield Row({"id": noted_id, "roles": roles or given.argument("role")}, _AS_RECORD)
    if not matches and (person_id := _person_id(name, translation, given["orcid"], given["affiliation"])):
        role = given.argument("role")
        if given["type"] and (pair := given.vocabulary.find({"value": given["type"]}, "spase")):
            role = pair.terms.get("spase", {}).get("value", role)
        yield Row({"id": person_id, "roles": role}, _AS_RECORD)


def _listed_contacts(given: RuleInput, translation: Translation) -> Iterator[Row]:
    for name in _listed_names(given["value"], translation):
        if person_id := _person_id(name, translation):
            yield Row({"id": person_id, "roles": given.argument("role")}, _AS_RECORD)


def _person_id(name: Name, translation: Translation, orcid: str = "", organization: str = "") -> str | None:
    """Return the ID of the existing Person or of a new one, or None while that is open, so nobody is entered twice."""
    if not name.as_id_segment or is_placeholder(name.full):
        return None
    context, key = translation.context, f"person:{name.full}"
    authority = context.options.authority or DEFAULT_AUTHORITY
    new_id = name.id_in(authority)
    # Several labels may give one Person, and only some of them may have the ORCID or the affiliation.
    elsewhere = context.people.in_labels(name)
    orcid, organization = orcid or elsewhere.orcid, organization or elsewhere.organization
    match = context.people.find(name, orcid, new_id, translation.id)
    if not match and (fuller := context.people.spelt_out(name)):
        match = Match(fuller.id_in(authority), f"Another label names {fuller.full}, who may be the same person.")
    doubt = Question(key=key, now=None, suggested=match.id, reason=match.doubt) if match and match.doubt else None
    answer = next(iter(translation.inquiry.settle(key, doubt)), None)
    if answer is None and match and match != Match(new_id):
        return None if match.doubt else match.id
    if answer not in (None, NEW):
        return answer
    new_id = context.people.free_id(new_id, name, orcid)
    person = Person(
        resource_id=new_id,
        naming_authority=authority,
        resource_type="Person",
        person_name=name.full,
        organization_name=_organization(name) if is_placeholder(organization) else organization,
        orcid=orcid.rpartition("/")[2] or None,
    )
    translation.persons.setdefault(new_id, person)
    return new_id


def _organization(name: Name) -> str:
    return UNKNOWN_ORGANIZATION if name.given else name.family


def _contact_notes(given: RuleInput, translation: Translation) -> dict[str, list[tuple[str, list[str]]]]:
    if translation.contact_notes is None:
        translation.contact_notes = {}
        for note in filter(None, map(_CONTACT_NOTE.fullmatch, given.seen("notes"))):
            roles = [role for role in (note[2] or "").split(", ") if role in get_args(spase_terms.Role)]
            translation.contact_notes.setdefault(_name_key(note[1]), []).append((note[3], roles))
    return translation.contact_notes


@remembering
def _plain(name: str) -> str:
    return anyascii(name).replace("[", "(").replace("]", ")").replace("://", " ")


def _name_key(name: str) -> str:
    """Return the start of a name, for comparison, since a long name is cut in a label."""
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
