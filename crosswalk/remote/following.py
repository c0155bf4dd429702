"""Lists the references of a record that a conversion can use."""

from collections.abc import Iterator

from crosswalk.identity.syntax import bare_lid, is_context
from crosswalk.reading.element import Element
from crosswalk.reading.records import Record, identifiers_at, unwrap

_SPASE_LINKS = {
    "InstrumentGroupID", "InstrumentID", "ObservatoryGroupID", "ObservatoryID", "ParentID", "PersonID", "RepositoryID",
}  # fmt: skip
# Context products link in every direction, so following all links would fetch most of the archive's context products.
_LINKS_TO_OWNERS = {
    "facility_to_investigation", "instrument_host_to_investigation", "instrument_to_facility",
    "instrument_to_instrument_host", "instrument_to_observatory", "instrument_to_telescope", "telescope_to_facility",
    "telescope_to_observatory",
}  # fmt: skip


def references(record: Record, *, is_input: bool) -> Iterator[str]:
    if record.standard == "spase":
        for element in record.element.raw.iter():
            if element.tag in _SPASE_LINKS and (text := (element.text or "").strip()):
                yield unwrap(text)
        return
    for link in map(Element, record.element.raw.iter("Internal_Reference")):
        if is_input or link.value("reference_type") in _LINKS_TO_OWNERS:
            yield from (target for target in _targets(link) if is_context(bare_lid(target)))


def bundle_members(record: Record) -> list[str]:
    """List a bundle's members from its label, since the API's list of a bundle's collections can differ from it."""
    return [target for entry in record.element.named("Bundle_Member_Entry") for target in _targets(entry)]


def _targets(link: Element) -> list[str]:
    return identifiers_at(link, "lidvid_reference") + identifiers_at(link, "lid_reference")
