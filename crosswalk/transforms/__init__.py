"""The transforms and $facts that rules call on by name. `engine/transform.py` says what one takes and gives."""

from functools import lru_cache

from crosswalk.engine.overlay import Overlay
from crosswalk.engine.transform import Extensions
from crosswalk.transforms import (
    data_files,
    identifiers,
    links,
    observing,
    people,
    prose,
    references,
    regions,
    related_data,
    vocabularies,
)
from crosswalk.transforms.facts import FACTS
from crosswalk.translation.mappings import Mappings

_MODULES = (data_files, identifiers, links, observing, people, prose, references, regions, related_data, vocabularies)
TRANSFORMS = {name: transform for module in _MODULES for name, transform in module.TRANSFORMS.items()}


@lru_cache(maxsize=8)
def load_mappings(overlay: Overlay = ()) -> Mappings:
    """An overlay is checked whole at once, so that a mistake in it stops a run before the first record."""
    mappings = Mappings(overlay, Extensions(TRANSFORMS, FACTS))
    if overlay:
        mappings.check()
    return mappings
