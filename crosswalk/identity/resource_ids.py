"""Gives a PDS4 product its SPASE ID: the one it was converted from, the one the registry has, or a new one."""

import re
from functools import lru_cache

from crosswalk.errors import RecordError
from crosswalk.identity import naming
from crosswalk.identity.carried import carried_id, cited_lids
from crosswalk.identity.holdings import Holdings, Match
from crosswalk.identity.lids import NEW, Lids
from crosswalk.identity.namesakes import Namesakes
from crosswalk.identity.people import People
from crosswalk.identity.people.names import read_name
from crosswalk.identity.syntax import DATA_SETS, FACILITY, HOST, INVESTIGATION, bare_lid, is_context, lid_kind, split_id
from crosswalk.identity.table import IdentityTable
from crosswalk.identity.types import Types
from crosswalk.questions.decisions import Decisions
from crosswalk.questions.stated import ID
from crosswalk.reading.library import Library
from crosswalk.reading.records import Record, identifiers_at

# Old LIDs may hold a plus sign.
_READABLE_LID = re.compile(r"urn(:[a-z0-9._+-]+){3,5}")
_CAN_CARRY = {"Product_Collection": DATA_SETS, "Product_External": ("Document",)}
_NO_DATA = ("context", "miscellaneous", "schema", "xml_schema")
_PARTNER_KIND = {"Product_Context/Instrument_Host": INVESTIGATION, "Product_Context/Investigation": HOST}


def referred_lids(label: Record, kind: str | None = None) -> list[str]:
    """Return the distinct LIDs in a label's reference list, in order."""
    references = label.element.find("Reference_List/Internal_Reference")
    lids = (
        bare_lid(lid)
        for found in references
        for tag in ("lid", "lidvid")
        for lid in identifiers_at(found, f"{tag}_reference")
    )
    return [lid for lid in dict.fromkeys(lids) if kind is None or lid_kind(lid) == kind]


class ResourceIds:
    def __init__(
        self,
        table: IdentityTable,
        types: Types,
        library: Library,
        lids: Lids,
        authority: str | None,
        decisions: Decisions,
    ) -> None:
        self._table = table
        self._types = types
        self._library = library
        self._lids = lids
        self._authority = authority
        self._decisions = decisions
        self._holdings = Holdings(library)
        self._namesakes = Namesakes(table, library, lids)
        self._people = People(library)
        self._of_lid = lru_cache(maxsize=16384)(self._look_up)

    def type_of(self, label: Record) -> str | None:
        """Return the label's SPASE resource type. A collection keeps the type that SPASE already has for it."""
        carried, possible = carried_id(label), _CAN_CARRY.get(label.type, ())
        if carried and carried.type in possible:
            return carried.type
        usual = self._types.spase_type(label)
        known = self._known(bare_lid(label.id), usual, label) if usual in possible else None
        return known_type if known and (known_type := self._type_of_id(known)) in possible else usual

    def of_record(self, label: Record, resource_type: str) -> str:
        lid = bare_lid(label.id)
        if not _READABLE_LID.fullmatch(lid):
            found = f"{label.id!r} is not a LID such as urn:nasa:pds:bundle:collection" if label.id else "it is missing"
            raise RecordError(f"{label.element.path}/Identification_Area/logical_identifier: {found}")
        if known := self._known(lid, resource_type, label):
            return known
        if craft := self._only_craft(label):
            return self.of_record(craft, resource_type)
        return self._new_id(lid, resource_type)

    def likely(self, label: Record, resource_type: str) -> Match | None:
        """Return the record that may already describe the label, if the match is not sure."""
        match = self._match(bare_lid(label.id), resource_type, label)
        if not match and (craft := self._only_craft(label)):
            is_decided = self._decisions.find(bare_lid(craft.id), "same_as")
            return None if is_decided else self.likely(craft, resource_type)
        return match if match and match.doubt else None

    def is_renamed(self, label: Record, resource_type: str) -> bool:
        """Tell whether a decision on `id` gives the label its ID. A label whose ID is not new keeps that."""
        lid = bare_lid(label.id)
        return self._decisions.names(lid) and self.of_record(label, resource_type) == self._new_id(lid, resource_type)

    def check_decided(self, resource_id: str, resource_type: str) -> None:
        if (found := self._type_of_id(resource_id)) != resource_type:
            raise RecordError(f"the decision on same_as names {resource_id}, a {found}; this is a {resource_type}")

    def of_reference(self, reference: str, stated_id: str | None = None, role: str = "") -> str | None:
        """Return the ID for a referenced LID.

        An ID that the label states is used only if the LID still belongs to it.
        """
        lid = bare_lid(reference)
        if stated_id and self._lids.could_name(stated_id, lid):
            return stated_id
        return self._of_lid(lid, role.rpartition("_")[2])

    def partner(self, label: Record) -> Record | None:
        """Return a craft's mission, or a mission's craft, where the two become one Observatory."""
        kind = _PARTNER_KIND.get(label.type)
        if kind is None:
            return None
        own_id = self.of_record(label, "Observatory")
        paired = [pair.pds4 for pair in self._table.of_id(own_id) if lid_kind(pair.pds4) == kind]
        for lid in (*paired, *referred_lids(label, kind)):
            candidate = self._library.get(lid)
            is_counterpart = candidate and {candidate.type, label.type} == _PARTNER_KIND.keys()
            if is_counterpart and self._of_lid(lid, "") == own_id:
                return candidate
        return None

    def _only_craft(self, mission: Record) -> Record | None:
        hosts = referred_lids(mission, HOST) if mission.type == "Product_Context/Investigation" else ()
        craft = self._library.get(hosts[0]) if len(hosts) == 1 else None
        if craft is None or craft.type != "Product_Context/Instrument_Host" or carried_id(craft):
            return None
        is_mutual = referred_lids(craft, INVESTIGATION) == [bare_lid(mission.id)]
        return craft if is_mutual and mission.element.value("Investigation/type") == "Mission" else None

    def _look_up(self, lid: str, role: str) -> str | None:
        if not _READABLE_LID.fullmatch(lid) or self._types.is_placeholder(lid):
            return None
        if label := self._library.get(lid):
            resource_type = self.type_of(label)
            return self.of_record(label, resource_type) if resource_type else None
        resource_type = self._types.spase_type_of_class(lid_kind(lid)) if is_context(lid) else _guess_type(lid, role)
        if known := self._known(lid, resource_type, None):
            return known
        return self._new_id(lid, resource_type) if resource_type else None

    def _new_id(self, lid: str, resource_type: str) -> str:
        minted = naming.resource_id(lid, resource_type, self._authority)
        decision = self._decisions.find(lid, ID)
        return f"{minted.rpartition('/')[0]}/{decision.answer}" if decision else minted

    def _known(self, lid: str, resource_type: str | None, label: Record | None) -> str | None:
        """Return the ID that a decision or a sure match gives."""
        match = self._match(lid, resource_type, label)
        if decision := self._decisions.find(lid, "same_as", asked=bool(match and match.doubt)):
            return None if decision.answer == NEW else decision.answer
        return match.id if match and not match.doubt else None

    def _match(self, lid: str, resource_type: str | None, label: Record | None) -> Match | None:
        if carried := label and carried_id(label):
            return Match(carried.id)
        if pair := self._table.of_lid(lid):
            return Match(pair.spase)
        if held := resource_type and self._holdings.find(lid, resource_type, label):
            return held
        if pair := self._table.of_former_lid(lid):
            # The label would replace the present product's record, so it is asked about unless it names that product.
            is_sure = label is None or pair.pds4 in cited_lids(" ".join(label.element.raw.itertext()))
            return Match(pair.spase, "" if is_sure else f"This is a former LID of {pair.pds4}, which is {pair.spase}.")
        for former in _former_lids(label) if label else ():
            pair = self._table.of_lid(former) or self._table.of_former_lid(former)
            if pair and lid_kind(former) == lid_kind(lid) and pair.pds4 not in self._library:
                return Match(pair.spase)
        if resource_type == "Person" and label:
            own_id = naming.resource_id(lid, resource_type, self._authority)
            return self._people.find(read_name(label.element.value("PDS_Affiliate/name")), "", own_id, own_id)
        if resource_type not in self._namesakes.types_at_hand:
            return None
        if resource_type == "Instrument":
            return self._namesakes.of_instrument(lid, label, self._hosts(lid, label))
        return None if label and self._only_craft(label) else self._namesakes.of_observatory(lid, label)

    def _hosts(self, lid: str, label: Record | None) -> dict[str, str]:
        """Return, for each host of an instrument, the record that is or may be that host."""
        registration = self._table.registration(lid)
        stated = (*(referred_lids(label) if label else ()), registration.part_of if registration else "")
        hosts = {}
        for host in (found for found in stated if lid_kind(found) in (HOST, FACILITY)):
            host_label = self._library.get(host)
            match = self._match(host, "Observatory", host_label)
            if found := self._known(host, "Observatory", host_label) or (match and match.id):
                hosts[host] = found
        return hosts

    def _type_of_id(self, resource_id: str) -> str:
        record, resource = self._library.get(resource_id), split_id(resource_id)
        return record.type if record else resource.type if resource else ""


def _former_lids(label: Record) -> list[str]:
    """Return the LIDs that a label lists among its own other identifiers."""
    path = "Identification_Area/Alias_List/Alias/alternate"
    return cited_lids(" ".join((*label.element.values(f"{path}_id"), *label.element.values(f"{path}_title"))))


def _guess_type(lid: str, role: str) -> str | None:
    """Guess a type without the label, from the kind of reference and PDS4's custom of naming collections by type."""
    parts = lid.split(":")
    if len(parts) == 4:
        return "Collection"
    is_document = role == "document" or parts[4].startswith("document")
    if len(parts) == 6:
        return "Document" if is_document else "Granule"
    if is_document or role in _NO_DATA or parts[4].startswith(_NO_DATA) or parts[3] == "context":
        return None
    return "DisplayData" if role == "browse" or parts[4].startswith("browse") else "NumericalData"
