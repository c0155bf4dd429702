"""Which type of record becomes which, as mappings/types.yaml says."""

import re
from typing import NamedTuple

from crosswalk.engine.mapping_file import Entry
from crosswalk.reading.records import Record
from crosswalk.serialization.roots import BASIC_PRODUCTS, resource_slot

_OPENING = 160
"""How much of a description says what the thing is; later sentences speak of other things too."""


class Platform(NamedTuple):
    """What an Observatory is, which SPASE does not state."""

    kind: str
    """craft, ground or group."""
    host_type: str
    on_ground: bool


class Types:
    def __init__(self, layers: list[Entry]) -> None:
        sections = [layer["types"] for layer in layers]
        self._to_spase = {name: to for section in sections for name, to in section.get("to_spase", {}).items()}
        self._collections = {
            name.lower(): to for section in sections for name, to in section.get("collections", {}).items()
        }
        self._unsupported = {name: why for section in sections for name, why in section.get("unsupported", {}).items()}
        self._clues: list[Entry] = [clue for section in reversed(sections) for clue in section.get("observatories", ())]
        self._last_layer = layers[-1]

    def spase_type(self, label: Record) -> str | None:
        if label.type == "Product_Collection":
            return self._collections.get(label.element.value("Collection/collection_type").lower())
        return "Granule" if label.type in BASIC_PRODUCTS else self._to_spase.get(label.type)

    def spase_type_of_class(self, context_class: str) -> str | None:
        """For a context product's class as its LID spells it."""
        name = "PDS_Affiliate" if context_class == "personnel" else context_class.title()
        return self._to_spase.get(f"Product_Context/{name}")

    def why_unsupported(self, record: Record) -> str:
        if record.type == "Product_Collection":
            kind = record.element.value("Collection/collection_type") or "untyped"
            return f"SPASE has no resource for a {kind} collection; its products can be converted one by one."
        return self._unsupported.get(record.type) or f"No rules are written for {record.type}."

    def platform(self, observatory: Record) -> Platform:
        clues = [clue for clue in self._clues if _agrees(clue, observatory)]
        on_ground = next((clue["on_ground"] for clue in clues if "on_ground" in clue), False)
        is_group = next((clue["group"] for clue in clues if "group" in clue), False)
        host_type = next(clue["host_type"] for clue in clues if "host_type" in clue)
        return Platform("group" if is_group else "ground" if on_ground else "craft", host_type, on_ground)

    def names_a_ground_site(self, path: str) -> bool:
        """Whether an Observatory's ID alone shows that it is on the ground."""
        return any(clue.keys() == {"id", "on_ground"} and re.search(clue["id"], path) for clue in self._clues)

    def check(self, rule_sets: list[str]) -> None:
        pairs = [*self._to_spase.items(), *(("Product_Collection", to) for to in self._collections.values())]
        for product, resource in pairs:
            if resource_slot(resource) is None or rule_set_name(resource, product) not in rule_sets:
                raise self._last_layer.error(f"no rule set pairs {resource} with {product}")
        for clue in self._clues:
            for key in ("id", "name", "description"):
                try:
                    re.compile(clue.get(key, ""))
                except re.error as error:
                    raise clue.error(f"`{key}` is not a regular expression: {error}") from None


def rule_set_name(resource_type: str, product_type: str) -> str:
    """Rule sets are named after their pair: observatory-facility, numericaldata-collection."""
    if product_type in BASIC_PRODUCTS and product_type != "Product_External":
        product_type = "basic"
    return f"{resource_type}-{product_type.rpartition('/')[2].removeprefix('Product_')}".lower()


def _agrees(clue: Entry, observatory: Record) -> bool:
    element = observatory.element
    if "position" in clue and clue["position"] != bool(element.value("Location/Latitude")):
        return False
    if "in_group" in clue and clue["in_group"] != bool(element.value("ObservatoryGroupID")):
        return False
    if "only_regions" in clue:
        regions = {region.lower() for region in element.values("Location/ObservatoryRegion")}
        if not regions or not regions <= {region.lower() for region in clue["only_regions"]}:
            return False
    if "id" in clue and not re.search(clue["id"], observatory.id):
        return False
    if "name" in clue and not re.search(clue["name"], element.value("ResourceHeader/ResourceName"), re.IGNORECASE):
        return False
    if "description" not in clue:
        return True
    opening = element.value("ResourceHeader/Description")[:_OPENING]
    return bool(re.search(clue["description"], opening, re.IGNORECASE))
