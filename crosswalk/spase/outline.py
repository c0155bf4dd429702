"""The children of each SPASE container in the schema's order, by its name."""

from functools import cache

from crosswalk.models.base import Shape, shape_of
from crosswalk.spase import Parameter, Spase, TimeSpan

CHOICES = {
    model.__name__: tuple(slot.tag for slot in shape_of(model).slots.values() if slot.field in model.one_of)
    for model in (Parameter, TimeSpan)
}
"""Children of which a container has exactly one."""


@cache
def order_in(container: str) -> tuple[str, ...]:
    """Empty for a value, and for a container that has no model."""
    slots = shape.slots.values() if (shape := _shapes().get(container)) else ()
    return tuple(slot.tag for slot in slots if not slot.read_only or slot.tag == "Extension")


def repeats(container: str, name: str) -> bool:
    return _shapes()[container].slots[name].many


def is_value(container: str, name: str) -> bool:
    slot = _shapes()[container].slots.get(name) if container in _shapes() else None
    return slot is not None and slot.model is None


@cache
def _shapes() -> dict[str, Shape]:
    """In SPASE, an element's name decides its content wherever it stands."""
    shapes, waiting = {}, [("Spase", shape_of(Spase))]
    while waiting:
        name, shapes[name] = waiting.pop()
        waiting += [(slot.tag, slot.shape) for slot in shapes[name].slots.values() if slot.model]
    return shapes
