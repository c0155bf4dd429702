"""The children of each SPASE container in the schema's order, looked up by the container's name."""

from functools import cache

from crosswalk.models.base import Shape, shape_of
from crosswalk.spase import Parameter, Spase, TimeSpan

CHOICES = {
    model.__name__: tuple(slot.tag for slot in shape_of(model).slots.values() if slot.field in model.one_of)
    for model in (Parameter, TimeSpan)
}
"""For each container that has exactly one of several children, the names of those children."""
RENAMED = {"PhysicalParameter": "Parameter", "EndDate": "StopDate", "RelativeEndDate": "RelativeStopDate"}
"""The elements of SPASE 1 that have another name today."""


@cache
def order_in(container: str, later: bool = False) -> tuple[str, ...]:
    """Return the names of a container's children, or none for a value and for a container that has no model.

    With `later`, the elements that SPASE 2.7.2 adds are included.
    """
    slots = shape.slots.values() if (shape := shape_named(container)) else ()
    return tuple(slot.tag for slot in slots if not slot.read_only or slot.tag == "Extension" or (later and slot.later))


def shape_named(container: str) -> Shape | None:
    return _shapes().get(container)


def repeats(container: str, name: str) -> bool:
    return _shapes()[container].slots[name].many


def is_value(container: str, name: str) -> bool:
    slot = _shapes()[container].slots.get(name) if container in _shapes() else None
    return slot is not None and slot.model is None


@cache
def _shapes() -> dict[str, Shape]:
    """Map each container's name to its shape. In SPASE, an element has the same content wherever it occurs."""
    shapes, waiting = {}, [("Spase", shape_of(Spase))]
    while waiting:
        name, shapes[name] = waiting.pop()
        waiting += [(slot.tag, slot.shape) for slot in shapes[name].slots.values() if slot.model]
    return shapes
