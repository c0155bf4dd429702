"""A model as XML, in the schema's order."""

from functools import cache
from typing import NamedTuple

from crosswalk.models.base import Model, shape_of
from crosswalk.models.values import Nil
from crosswalk.spase import Spase
from crosswalk.standards import (
    PDS4_CORE,
    PDS4_DICTIONARIES,
    SPASE_NAMESPACE,
    SPASE_SCHEMA_SITE,
    SPASE_VERSION,
    XML_DECLARATION,
    XSI_NAMESPACE,
    Dictionary,
    escape,
)

SIGNATURE = "<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->"


class _Markup(NamedTuple):
    field: str
    many: bool
    is_container: bool
    start: str
    end: str


def to_xml(root: Model) -> bytes:
    """A whole SPASE file or PDS4 label."""
    pieces: list[str] = []
    _write(root, 1, pieces)
    body = "".join(pieces)
    if isinstance(root, Spase):
        return f"{_SPASE_START}{body}</Spase>\n".encode()
    name = root_tag(type(root))
    used = tuple(dictionary for dictionary in PDS4_DICTIONARIES if f"<{dictionary.prefix}:" in body)
    return f"{_label_start(name, used)}{body}</{name}>\n".encode()


def root_tag(model: type[Model]) -> str:
    return model.__name__.replace("Product", "Product_")


_SPASE_START = (
    f'{XML_DECLARATION}\n{SIGNATURE}\n<Spase xmlns="{SPASE_NAMESPACE}" xmlns:xsi="{XSI_NAMESPACE}"\n'
    f'  xsi:schemaLocation="{SPASE_NAMESPACE} {SPASE_SCHEMA_SITE}/spase-{SPASE_VERSION}.xsd">\n'
)


@cache
def _label_start(name: str, dictionaries: tuple[Dictionary, ...]) -> str:
    everything = (PDS4_CORE, *dictionaries)
    locations = "\n    ".join(f"{dictionary.namespace} {dictionary.location}.xsd" for dictionary in everything)
    lines = [
        XML_DECLARATION,
        *(
            f'<?xml-model href="{dictionary.location}.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>'
            for dictionary in everything
        ),
        SIGNATURE,
        f'<{name} xmlns="{PDS4_CORE.namespace}"',
        *(f'  xmlns:{dictionary.prefix}="{dictionary.namespace}"' for dictionary in dictionaries),
        f'  xmlns:xsi="{XSI_NAMESPACE}"',
        f'  xsi:schemaLocation="{locations}">\n',
    ]
    return "\n".join(lines)


@cache
def _markup(model: type[Model], depth: int) -> tuple[_Markup, ...]:
    markup = []
    for slot in shape_of(model).slots.values():
        indent, name = "  " * depth, f"{slot.prefix}:{slot.tag}" if slot.prefix else slot.tag
        if slot.model:
            markup.append(_Markup(slot.field, slot.many, True, f"{indent}<{name}>\n", f"{indent}</{name}>\n"))
        else:
            unit = f' unit="{slot.unit}"' if slot.unit else ""
            markup.append(_Markup(slot.field, slot.many, False, f"{indent}<{name}{unit}>", f"</{name}>\n"))
    return tuple(markup)


def _write(model: Model, depth: int, pieces: list[str]) -> None:
    values = model.__dict__
    for field, many, is_container, start, end in _markup(type(model), depth):
        if not (value := values[field]):
            continue
        for item in value if many else (value,):
            if is_container:
                pieces.append(start)
                _write(item, depth + 1, pieces)
                pieces.append(end)
            elif type(item) is Nil:
                pieces.append(f'{start[:-1]} xsi:nil="true" nilReason="{item}"/>\n')
            else:
                pieces.append(f"{start}{escape(item)}{end}")
