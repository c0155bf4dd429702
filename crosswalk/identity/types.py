"""Which type of record becomes which, as mappings/types.yaml says."""

import re

from crosswalk.engine.mapping_file import Entry
from crosswalk.reading.records import Record
from crosswalk.serialization.roots import BASIC_PRODUCTS, resource_slot

CLUE_PATTERNS = (
    "id", "name", "description", "text", "regions", "instruments", "data_regions", "first_data", "relatives",
    "namesake", "neighbours", "instrument_names",
)  # fmt: skip
"""The tests of an observatory's clue that are regular expressions."""


class Types:
    def __init__(self, layers: list[Entry]) -> None:
        sections = [layer["types"] for layer in layers]
        self._to_spase = {name: to for section in sections for name, to in section.get("to_spase", {}).items()}
        self._collections = {
            name.lower(): to for section in sections for name, to in section.get("collections", {}).items()
        }
        self._unsupported = {name: why for section in sections for name, why in section.get("unsupported", {}).items()}
        self.built_in_clues: list[Entry] = sections[0]["observatories"]
        self.own_clues: list[Entry] = [clue for own in sections[:0:-1] for clue in own.get("observatories", ())]
        """An overlay's clues to what an Observatory is, the last file's first."""
        self._virtual: list[Entry] = [clue for section in sections for clue in section.get("virtual_instruments", ())]
        self._last_layer = layers[-1]

    def is_virtual_instrument(self, instrument_id: str, record: Record | None) -> bool:
        """Tell whether an Instrument describes something computed, such as an orbit. Its ID may be enough."""
        texts = {"id": instrument_id}
        if record:
            texts["name"] = record.element.value("ResourceHeader/ResourceName")
            texts["instrument_types"] = " ".join(record.element.values("InstrumentType"))
        return any(
            all(test in texts and re.search(pattern, texts[test], re.IGNORECASE) for test, pattern in clue.items())
            for clue in self._virtual
        )

    def is_placeholder(self, lid: str) -> bool:
        """Tell whether a LID stands for nothing, such as "No Specific Investigation". `unsupported` lists those."""
        return lid in self._unsupported

    def spase_type(self, label: Record) -> str | None:
        if self.is_placeholder(label.key):
            return None
        if label.type == "Product_Collection":
            return self._collections.get(label.element.value("Collection/collection_type").lower())
        return "Granule" if label.type in BASIC_PRODUCTS else self._to_spase.get(label.type)

    def spase_type_of_class(self, context_class: str) -> str | None:
        """Return the SPASE resource type for a context product's class, as its LID spells that."""
        name = "PDS_Affiliate" if context_class == "personnel" else context_class.title()
        return self._to_spase.get(f"Product_Context/{name}")

    def why_unsupported(self, record: Record) -> str:
        if record.type == "Product_Collection":
            kind = record.element.value("Collection/collection_type") or "untyped"
            return f"SPASE has no resource for a {kind} collection; its products can be converted one by one."
        reason = self._unsupported.get(record.key) or self._unsupported.get(record.type)
        return reason or f"No rules are written for {record.type}."

    def check(self, rule_sets: list[str]) -> None:
        pairs = [*self._to_spase.items(), *(("Product_Collection", to) for to in self._collections.values())]
        for product, resource in pairs:
            if resource_slot(resource) is None or rule_set_name(resource, product) not in rule_sets:
                raise self._last_layer.error(f"no rule set pairs {resource} with {product}")
        for clue in (*self.own_clues, *self._virtual):
            for key in (*CLUE_PATTERNS, "instrument_types"):
                try:
                    re.compile(clue.get(key, ""))
                except re.error as error:
                    raise clue.error(f"`{key}` is not a regular expression: {error}") from None


def rule_set_name(resource_type: str, product_type: str) -> str:
    """Return the name of the rule set for a pair of types, such as observatory-facility."""
    if product_type in BASIC_PRODUCTS and product_type != "Product_External":
        product_type = "basic"
    return f"{resource_type}-{product_type.rpartition('/')[2].removeprefix('Product_')}".lower()
