"""The transforms and $facts that rules call on by name. `engine/transform.py` says what one takes and gives."""

from functools import lru_cache
from importlib import import_module
from pkgutil import walk_packages

from crosswalk.engine.overlay import Overlay
from crosswalk.engine.transform import Extensions, Fact, Transform
from crosswalk.mapping.mappings import Mappings

# Each module below this package lists its own transforms and facts, in TRANSFORMS and FACTS.
_MODULES = [import_module(module.name) for module in walk_packages(__path__, f"{__name__}.")]
TRANSFORMS: dict[str, Transform] = {
    name: it for module in _MODULES for name, it in vars(module).get("TRANSFORMS", {}).items()
}
FACTS: dict[str, Fact] = {name: it for module in _MODULES for name, it in vars(module).get("FACTS", {}).items()}


@lru_cache(maxsize=8)
def load_mappings(overlay: Overlay = ()) -> Mappings:
    """Load the mappings. Every overlay is checked now, so that a mistake stops a run before its first record."""
    mappings = Mappings(overlay, Extensions(TRANSFORMS, FACTS))
    if overlay:
        mappings.check()
    return mappings
