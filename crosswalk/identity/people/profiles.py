"""Look people up in the run's Person records and labels: by their ID, or by their name."""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import count
from typing import NamedTuple

from anyascii import anyascii

from crosswalk.identity.carried import carried_id
from crosswalk.identity.holdings import Match
from crosswalk.identity.naming import shared_first
from crosswalk.identity.people.author_lists import read_authors
from crosswalk.identity.people.names import Name, is_initials, is_suffix, name_in_id, read_name
from crosswalk.reading.element import Element
from crosswalk.reading.library import Library
from crosswalk.reading.records import identifiers_at

_ORCID = re.compile(r"\d{4}-\d{4}-\d{4}-\d{3}[\dX]")
_ROLES = ("Author", "Editor", "Contributor")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "aa"})
_PERSONAL_ID = re.compile(r"/[A-Z][^/]*\.[A-Z][a-z][^/]*$")
# Also "Retired - formerly at X", which says where somebody is not.
_PLACEHOLDER = re.compile(
    r"\W*((address )?unknown|deceased|retired)\b.*|\W*(n/?a|none|tb[ad]|unspecified|not (applicable|available))?\W*",
    re.IGNORECASE | re.DOTALL,
)


class Profile(NamedTuple):
    name: Name
    found: bool = False
    orcid: str = ""
    organization: str = ""
    successor: str = ""
    """The name of whoever took over the record. Other records still mean the person whom its ID spells."""


class People:
    def __init__(self, library: Library) -> None:
        self._library = library
        self.profile = lru_cache(maxsize=32768)(self._profile)

    def find(self, name: Name, orcid: str, new_id: str, resource_id: str) -> Match | None:
        """Return the Person record for a name, if there is one.

        A match by ORCID or by the same full name is sure. Initials are sure only for a contact that the resource
        already has, and a family name that is merely similar is never sure.
        """
        orcid = _orcid(orcid)
        if same := self._index.get(orcid):
            return Match(shared_first(same)[0])
        fitting = [found for found in self._index.get(_family(name), ()) if self._could_be(found, name, orcid)]
        if not fitting:
            return None
        resource = self._library.get(resource_id)
        contacts = identifiers_at(resource.element, "ResourceHeader/Contact/PersonID") if resource else []
        alike = [found for found in fitting if _is_spelt_alike(name, self.profile(found).name)]
        if len(listed := [found for found in alike if found in contacts]) == 1:
            return Match(listed[0])
        if new_id in fitting:
            return Match(new_id)
        same = shared_first(found for found in alike if _is_full_match(name, self.profile(found).name))
        if same and not any(_is_namesake(found, same[0]) for found in same[1:]):
            return Match(same[0])
        others = same or shared_first(fitting)
        return Match(others[0], f"The name fits {' and '.join(others)}, but does not settle who it is.")

    def spelt_out(self, name: Name) -> Name | None:
        """For a name that has only initials, return a fuller name in the run's labels that fits it."""
        if not name.given or _is_spelt_out(name):
            return None
        others = (profile.name for profile in self._in_labels.get(_family(name), ()))
        return min(
            (other for other in others if _is_spelt_out(other) and _given_names_agree(name, other)), default=None
        )

    def in_labels(self, name: Name) -> Profile:
        """Return the ORCID and the affiliation that the run's labels give this very name, where they agree on one."""
        if all(map(is_initials, name.given.split())):
            return Profile(name)  # Two people may well share their initials and family name.
        same = [profile for profile in self._in_labels.get(_family(name), ()) if profile.name.full == name.full]
        orcids, organizations = {each.orcid for each in same} - {""}, {each.organization for each in same} - {""}
        orcid, organization = (values.pop() if len(values) == 1 else "" for values in (orcids, organizations))
        return Profile(name, orcid=orcid, organization=organization)

    def free_id(self, person_id: str, name: Name, orcid: str) -> str:
        """Return the ID, with -2 or the like added if it is somebody else's, as the registry's guideline has it."""
        spellings = (person_id if number == 1 else f"{person_id}-{number}" for number in count(1))
        return next(
            found for found in spellings if found not in self._library or self._could_be(found, name, _orcid(orcid))
        )

    def _could_be(self, person_id: str, name: Name, orcid: str) -> bool:
        profile = self.profile(person_id)
        if orcid and profile.orcid:
            return orcid == profile.orcid
        return person_id.endswith(f"/{name.as_id_segment}") or _given_names_agree(name, profile.name)

    @cached_property
    def _index(self) -> dict[str, list[str]]:
        """Map each family name and each ORCID to the IDs of the Person records that have it."""
        index: dict[str, list[str]] = {}
        for person_id in (found for found in self._library.identifiers() if "/Person/" in found):
            profile = self.profile(person_id)
            for key in {_family(profile.name), _family(name_in_id(person_id)), profile.orcid} - {""}:
                index.setdefault(key, []).append(person_id)
        return index

    @cached_property
    def _in_labels(self) -> dict[str, list[Profile]]:
        """Map each family name to the people of that name whom a bundle, a collection or a document lists."""
        people: dict[str, list[Profile]] = {}
        lids = [lid for lid in self._library.identifiers() if lid.startswith("urn:") and lid.count(":") < 5]
        lids += self._library.identifiers("Product_Document")
        # The authors of a label that came from SPASE get no Person records.
        for label in (found for found in map(self._library.get, lids) if found and not carried_id(found)):
            for profile in _people_in(label.element):
                people.setdefault(_family(profile.name), []).append(profile)
        return people

    def _profile(self, person_id: str) -> Profile:
        record = self._library.get(person_id)
        if record is None or record.type != "Person":
            return Profile(name_in_id(person_id))
        text, organization = record.element.value("PersonName"), record.element.value("OrganizationName")
        name = name_in_id(person_id) if is_placeholder(text) else read_name(text)
        if spelt := _other_name_in_id(name, person_id):
            if not _given_names_agree(name, spelt):
                return Profile(spelt, found=True, successor=name.full)
            name = name._replace(doubt=f"The person's ID has the family name {spelt.family}.")
        return Profile(
            name,
            found=True,
            orcid=_orcid(record.element.value("ORCIdentifier")),
            organization="" if is_placeholder(organization) else organization,
        )


def _people_in(label: Element) -> Iterator[Profile]:
    for citation in (*label.find("Identification_Area/Citation_Information"), *label.find("Document")):
        yield from map(Profile, read_authors(citation.value("author_list")))
        for person in (found for role in _ROLES for found in citation.find(f"List_{role}/Person")):
            name = Name(person.value("given_name"), person.value("family_name"))
            affiliation = person.value("Affiliation/organization_name")
            organization = "" if is_placeholder(affiliation) else affiliation
            yield Profile(name, orcid=_orcid(person.value("person_orcid")), organization=organization)


def is_unknown(person_id: str) -> bool:
    return person_id.rpartition("/")[2].lower() == "unknown"


def is_placeholder(text: str) -> bool:
    return bool(_PLACEHOLDER.fullmatch(text))


def _orcid(text: str) -> str:
    found = _ORCID.search(text.upper())
    return f"https://orcid.org/{found[0]}" if found else ""


def _letters(text: str) -> str:
    """Return a loose key that is equal for Müller, Mueller and MULLER, but also for Lo and Loe."""
    return re.sub(r"\W|_|(?<=[aou])e", "", anyascii(text).lower())


def _is_spelt_alike(one: Name, other: Name) -> bool:
    """Tell whether words that have the same loose key are the same. Müller is Mueller and Muller, but Lo is not Loe."""

    def spellings(word: str) -> set[str]:
        return {re.sub(r"\W|_", "", anyascii(each)) for each in (word.lower(), word.lower().translate(_UMLAUTS))}

    pairs = ((ours, theirs) for ours in one.full.split() for theirs in other.full.split())
    return all(spellings(a) & spellings(b) for a, b in pairs if _letters(a) == _letters(b) and not is_initials(a))


def _family(name: Name) -> str:
    """Return the key of a family name. For a person it is the last word, since the name's start is seldom certain."""
    words = [word for word in name.family.split() if not is_suffix(word)]
    return _letters("".join(words[-1:] if name.given else words))


def _forenames(name: Name) -> list[str]:
    """Return the words before the last, with one letter for each initial."""
    words = [word for word in name.full.split() if not is_suffix(word)][:-1]
    parts = (part for word in words for part in _parts_of(word))
    return [letters for part in parts if (letters := _letters(part))]


def _other_name_in_id(name: Name, person_id: str) -> Name | None:
    """Return the name that the ID spells, if neither family name is a part of the other name."""
    if not name.given or not _PERSONAL_ID.search(person_id):
        return None
    spelt = name_in_id(person_id)
    is_same = _family(name) in _letters(spelt.full) or _family(spelt) in _letters(name.full)
    return spelt if spelt.given and not is_same else None


def _is_spelt_out(name: Name) -> bool:
    return not all(map(is_initials, name.given.split()))


def _parts_of(word: str) -> list[str]:
    return re.findall("[A-Z]", anyascii(word)) if is_initials(word) or word.isupper() else word.split("-")


def _given_names_agree(one: Name, other: Name) -> bool:
    """Tell whether each given name or initial of one is the start of the other's, from its first or second on."""
    if not one.given or not other.given:
        return _letters(one.full) == _letters(other.full)
    fewer, more = sorted((_forenames(one), _forenames(other)), key=len)
    goes_by_second = len(more) > len(fewer) > 0 and len(more[0]) == 1 and len(more[1]) > 1
    return any(
        all(a.startswith(b) or b.startswith(a) for a, b in zip(fewer, start, strict=False))
        for start in ([more, more[1:]] if goes_by_second else [more])
    )


def _is_full_match(one: Name, other: Name) -> bool:
    """Tell whether both spell out the same given name, and differ at most in abbreviating the other ones."""
    if not one.given or not other.given:
        return _letters(one.full) == _letters(other.full)
    ours, theirs = _forenames(one), _forenames(other)
    if len(ours) != len(theirs) or _suffixes(one) != _suffixes(other):
        return False
    pairs = list(zip(ours, theirs, strict=True))
    return any(len(a) > 1 and a == b for a, b in pairs) and all(a in (b, b[0]) or b == a[0] for a, b in pairs)


def _suffixes(name: Name) -> list[str]:
    return [_letters(word) for word in name.family.split() if is_suffix(word)]


def _is_namesake(one_id: str, other_id: str) -> bool:
    """Two authorities may each describe one person, but two records of one authority could be two people."""
    return one_id.partition("/Person/")[0] == other_id.partition("/Person/")[0]
