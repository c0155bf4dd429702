"""Which build of each dictionary a label names. One file that is not on PDS's server fails it in NASA's validate."""

from collections.abc import Iterator

from crosswalk.models.base import Model
from crosswalk.pds4.products import ProductContext, ProductWithContext
from crosswalk.standards import LATER_BUILDS, PUBLISHED_BUILDS, Dictionary

LATER_INSTRUMENT_TYPES = (
    "Chemical Analyzer", "Electronic Field Notebook", "Mechanical Properties Instrument", "Photometer",
    "Plasma Wave Receiver", "Precision Scale",
)  # fmt: skip


def builds_for(label: Model) -> dict[str, Dictionary]:
    """Return the build of every dictionary by its prefix, whether or not the label uses that dictionary."""
    return PUBLISHED_BUILDS | {prefix: LATER_BUILDS[prefix] for prefix, _ in _later_needs(label)}


def later_build_warnings(label: Model) -> list[str]:
    """A sentence for the report on each later build that the label names."""
    return [
        f"The label names {prefix.upper()} {LATER_BUILDS[prefix].version}, since {PUBLISHED_BUILDS[prefix].version}"
        f" does not allow {need}. That build may not be on PDS's server; if so, NASA's validate needs a copy of it."
        for prefix, need in dict(_later_needs(label)).items()
    ]


def _later_needs(label: Model) -> Iterator[tuple[str, str]]:
    area = None
    if isinstance(label, ProductContext):
        area = label.discipline_area
        types = label.instrument and label.instrument.type_list_area and label.instrument.type_list_area.type_list
        if types and types.type in LATER_INSTRUMENT_TYPES:
            yield "ctli", f"the instrument type {types.type}"
    elif isinstance(label, ProductWithContext) and label.context_area:
        area = label.context_area.discipline_area
    for superseded in area.superseded_lid if area else ():
        if not superseded.local_id:
            yield "prov", "a SupersededLID without a local_id"
        for pair in superseded.entity.attributes if superseded.entity else ():
            if pair.attribute == "Supersedes" and not pair.value.startswith("urn:nasa:pds"):
                yield "prov", "a superseded LID outside urn:nasa:pds"
