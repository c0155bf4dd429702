"""Turns the vocabularies and identities into SSSOM mappings, with SPASE as the subject and PDS4 as the object."""

from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import quote

from crosswalk.engine.vocabulary import Term, Vocabulary, term_label
from crosswalk.identity.table import IdentityTable
from crosswalk.mapping.mappings import Mappings
from crosswalk.standards import STANDARD_NAMES, Standard

# Neither standard gives its terms IRIs, so these are in a namespace of our own.
OWN_NAMESPACE = "urn:crosswalk:"
PREFIXES = {
    "lid": "urn:",
    "pds4.term": f"{OWN_NAMESPACE}term:pds4:",
    "semapv": "https://w3id.org/semapv/vocab/",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "spase.id": "spase://",
    "spase.term": f"{OWN_NAMESPACE}term:spase:",
    "sssom": "https://w3id.org/sssom/",
}
_NO_TERM = "sssom:NoTermFound"


class Row(NamedTuple):
    subject_id: str
    subject_label: str
    predicate_id: str
    object_id: str
    object_label: str
    comment: str
    # A language model matched the definitions. That is not manual curation, nor any other process that SSSOM lists.
    mapping_justification: str = "semapv:UnspecifiedMatching"

    def cells(self) -> dict[str, str]:
        """Return the row's cells, with the sources of its subject and object.

        A source is the ID's prefix. For a term that was not found, it is that standard's terms.
        """
        sides = (("subject_source", self.subject_id, "spase.term:"), ("object_source", self.object_id, "pds4.term:"))
        sources = {slot: terms if id_ == _NO_TERM else f"{id_.partition(':')[0]}:" for slot, id_, terms in sides}
        return self._asdict() | sources


class MappingSet(NamedTuple):
    name: str
    title: str
    description: str
    rows: list[Row]


def mapping_sets(mappings: Mappings) -> list[MappingSet]:
    vocabularies = mappings.vocabularies()
    sets = [MappingSet(found.name, found.title, found.description, list(_term_rows(found))) for found in vocabularies]
    description = "SPASE resources and PDS4 context products that are the same real thing."
    return [*sets, MappingSet("identities", "Identities", description, list(_identity_rows(mappings.identities)))]


def united(sets: list[MappingSet]) -> MappingSet:
    rows = [row for mapping_set in sets for row in mapping_set.rows]
    return MappingSet("all", "SPASE and PDS4", "Every vocabulary, and the identities.", rows)


def _term_rows(vocabulary: Vocabulary) -> Iterator[Row]:
    for pair, towards in vocabulary.directions().items():
        # SSSOM says "there is no such term" as an exact match with NoTermFound.
        predicate = f"skos:{'exact' if pair.match == 'none' else pair.match}Match"
        is_one_way = len(towards) == 1 and pair.match != "none"
        remarks = (pair.reason, is_one_way and f"Used only towards {STANDARD_NAMES[towards[0]]}.")
        spase, pds4 = (pair.terms.get(side, {}) for side in ("spase", "pds4"))
        yield Row(
            _term_id("spase", vocabulary, spase),
            term_label(spase),
            predicate,
            _term_id("pds4", vocabulary, pds4),
            term_label(pds4),
            " ".join(remark for remark in remarks if remark),
        )


def _term_id(side: Standard, vocabulary: Vocabulary, term: Term) -> str:
    if not term:
        return _NO_TERM
    if term.keys() == {"target"}:
        return _lid(term["target"])
    parts = (("" if part == "value" else f"{part}/") + quote(value, safe=":") for part, value in sorted(term.items()))
    return f"{side}.term:{vocabulary.name}/{'/'.join(parts)}"


def _identity_rows(table: IdentityTable) -> Iterator[Row]:
    for pair in table.pairs():
        # Exact matches are transitive: two of them would make a craft and its mission the same product.
        is_second = table.of_id(pair.spase)[0] != pair
        remarks = (pair.note, is_second and "SPASE has one Observatory for this mission and its only craft.")
        registration = table.registration(pair.pds4)
        yield Row(
            f"spase.id:{quote(pair.spase.removeprefix(PREFIXES['spase.id']))}",
            "",
            "skos:closeMatch" if is_second else "skos:exactMatch",
            _lid(pair.pds4),
            registration.name if registration else "",
            " ".join(remark for remark in remarks if remark),
        )


def _lid(lid: str) -> str:
    return f"lid:{quote(lid.removeprefix(PREFIXES['lid']), safe=':')}"
