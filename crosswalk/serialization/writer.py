"""Write conversion's outputs as XML in the schema's order. They have no `as_found`, so this is quicker than `dump`."""

from functools import cache

from crosswalk.models.base import Model, Slot, shape_of
from crosswalk.models.values import Nil
from crosswalk.pds4.builds import builds_for
from crosswalk.spase import Spase
from crosswalk.standards import (
    PDS4_CORE,
    SPASE_NAMESPACE,
    SPASE_SCHEMA_LOCATION,
    XML_DECLARATION,
    XSI_NAMESPACE,
    Dictionary,
    escape,
)

SIGNATURE = "<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->"

_Around = tuple[str, str]
_Field = tuple[str, bool, _Around, dict[type[Model], _Around]]
"""A field's name, whether it repeats, its start and end tags, and those tags for each class that it may hold."""


def without_signature(xml: str) -> str:
    return xml.replace(f"{SIGNATURE}\n", "", 1)


def to_xml(root: Model) -> bytes:
    """Return a whole SPASE file or PDS4 label as XML."""
    pieces, prefixes = list[str](), set[str]()
    _write(root, 1, pieces, prefixes)
    body = "".join(pieces)
    if isinstance(root, Spase):
        return f"{_SPASE_START}{body}</Spase>\n".encode()
    name = root.own_tag()
    used = tuple(build for prefix, build in builds_for(root).items() if prefix in prefixes)
    return f"{_label_start(name, used)}{body}</{name}>\n".encode()


_SPASE_START = (
    f'{XML_DECLARATION}\n{SIGNATURE}\n<Spase xmlns="{SPASE_NAMESPACE}" xmlns:xsi="{XSI_NAMESPACE}"\n'
    f'  xsi:schemaLocation="{SPASE_SCHEMA_LOCATION}">\n'
)


@cache
def _label_start(name: str, dictionaries: tuple[Dictionary, ...]) -> str:
    everything = (PDS4_CORE, *dictionaries)
    locations = "\n    ".join(dictionary.schema_location for dictionary in everything)
    lines = [
        XML_DECLARATION,
        *(dictionary.schematron_instruction for dictionary in everything),
        SIGNATURE,
        f'<{name} xmlns="{PDS4_CORE.namespace}"',
        *(f'  xmlns:{dictionary.prefix}="{dictionary.namespace}"' for dictionary in dictionaries),
        f'  xmlns:xsi="{XSI_NAMESPACE}"',
        f'  xsi:schemaLocation="{locations}">\n',
    ]
    return "\n".join(lines)


@cache
def _layout(model: type[Model], depth: int) -> tuple[str, tuple[_Field, ...]]:
    """Return a model's namespace prefix, and how each of its fields is written at this depth."""
    fields = []
    for field, slots in shape_of(model).fields.items():
        by_class = {slot.model: _start_and_end(slot, "  " * depth) for slot in slots if slot.model}
        fields.append((field, slots[0].many, _start_and_end(slots[0], "  " * depth), by_class))
    return model.prefix, tuple(fields)


def _start_and_end(slot: Slot, indent: str) -> _Around:
    name = f"{slot.prefix}:{slot.tag}" if slot.prefix else slot.tag
    if slot.model:
        return f"{indent}<{name}>\n", f"{indent}</{name}>\n"
    unit = f' unit="{slot.unit}"' if slot.unit else ""
    return f"{indent}<{name}{unit}>", f"</{name}>\n"


def _write(model: Model, depth: int, pieces: list[str], prefixes: set[str]) -> None:
    values, (prefix, fields) = model.__dict__, _layout(type(model), depth)
    prefixes.add(prefix)
    for field in fields:
        if not (value := values[field[0]]):
            continue
        _, many, (start, end), by_class = field
        if type(value) is str:  # Most values are plain text.
            pieces.append(f"{start}{escape(value)}{end}")
            continue
        for item in value if many else (value,):
            if type(item) is Nil:
                pieces.append(f'{start[:-1]} xsi:nil="true" nilReason="{item}"/>\n')
            elif not by_class:
                pieces.append(f"{start}{escape(item)}{end}")
            else:
                if len(by_class) > 1:
                    start, end = by_class[next(filter(by_class.__contains__, type(item).__mro__))]
                pieces.append(start)
                _write(item, depth + 1, pieces, prefixes)
                pieces.append(end)
