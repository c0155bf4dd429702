"""Where the standards allow more than the models, which describe only what crosswalk writes."""

import re
from typing import get_args

from crosswalk.models.base import Model
from crosswalk.models.values import Value
from crosswalk.pds4 import areas, dictionaries, file_areas, products, types
from crosswalk.spase import resources as spase


def has_fixed_shape(model: type[Model]) -> bool:
    """Whether the model's order, counts and required elements are the standard's too. Values are checked anyway."""
    views = (dictionaries.DisciplineArea, file_areas.DataObject, file_areas.TableField)
    return model not in views and model.prefix not in ("geom", "prov")


OPTIONAL = {(areas.Alias, "alternate_id")}
IN_ANY_ORDER = {
    (areas.CitationInformation, "List_Editor"),
    (products.BasicProduct, "Observation_Area"),
}
REQUIRED_IN_EVERY_VERSION = {
    "Version", "ResourceID", "ResourceHeader", "ResourceName",
    "Identification_Area", "logical_identifier", "version_id", "title", "information_model_version", "product_class",
}  # fmt: skip
ZONE_OPTIONAL = {"creation_date_time", "modification_date"}
"""The PDS4 times that need not end in Z."""

DEPRECATED_TERMS = {
    "Airborne", "Aircraft", "Artificial Illumination", "Balloon", "Calibration", "Computer", "Earth Based",
    "Earth-based", "Facility", "Globular Cluster", "Laboratory", "Lunar Sample", "Meteorite", "Naked Eye",
    "Observatory", "Open Cluster", "Spacecraft", "Suborbital Rocket", "Synthetic Sample", "Terrestrial Sample",
    "bundle_has_member_collection",
}  # fmt: skip
"""Still in PDS4's lists of types and reference types."""

OTHER_SPELLINGS: dict[Value, re.Pattern[str]] = {
    get_args(annotation)[1]: re.compile(pattern)
    for annotation, pattern in (
        (spase.Number, r"[+-]?INF|NaN"),
        (spase.Sizes, r"[-+0-9 ]*"),
        (spase.Uri, r".*"),
        (spase.Url, r".*"),
        (types.Count, r"\+?[0-9]+"),
    )
}
