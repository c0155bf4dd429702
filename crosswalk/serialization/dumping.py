"""Write a user's record as XML, with the content that `load` kept in `as_found` back in its place."""

from collections import Counter, deque
from collections.abc import Iterator, Sequence

from crosswalk.errors import RecordError
from crosswalk.models.base import Model, Slot, shape_of
from crosswalk.models.markup import Markup
from crosswalk.models.values import Nil
from crosswalk.pds4.builds import builds_for
from crosswalk.pds4.products import OtherProduct, Product
from crosswalk.reading.xml_text import parse_xml
from crosswalk.serialization.markup_text import write_markup
from crosswalk.serialization.prefixes import AT_THE_ROOT, Prefixes
from crosswalk.serialization.roots import OTHER_RESOURCE, resource_slot
from crosswalk.spase.resources import Envelope, OtherResource, Resource, Spase
from crosswalk.standards import PDS4_CORE, SPASE_NAMESPACE, SPASE_SCHEMA_LOCATION, SPASE_VERSION, XSI_NAMESPACE


def dump(record: Resource | Product) -> bytes:
    """Return a SPASE resource or a PDS4 label as an XML file in UTF-8. Raises RecordError if XML cannot hold it."""
    xml = write_markup(_label(record) if isinstance(record, Product) else _spase_file(record))
    parse_xml(xml)  # `as_found` may have been edited, and is written unchanged.
    return xml.encode()


def _spase_file(resource: Resource) -> Markup:
    slot = next(filter(None, (resource_slot(model.__name__) for model in type(resource).__mro__)), None)
    if slot is None and not isinstance(resource, OtherResource):
        raise RecordError(f"{type(resource).__name__} is neither a SPASE resource nor a PDS4 label")
    envelope = resource.envelope or Envelope(version=SPASE_VERSION)
    fields = {**dict(envelope), **({slot.field: resource} if slot else {})}
    other = resource if isinstance(resource, OtherResource) else None
    root = _Dump().container(Spase.model_construct(None, **fields), "Spase", "", other_resource=other)
    if envelope.as_found is None:
        root["attributes"] = {
            "xmlns": SPASE_NAMESPACE,
            "xmlns:xsi": XSI_NAMESPACE,
            "xsi:schemaLocation": SPASE_SCHEMA_LOCATION,
        }
    return root


def _label(label: Product) -> Markup:
    """Build a label's markup, and declare any dictionary that it uses without declaring, with its schemas."""
    writing = _Dump()
    root = writing.container(label, label.element_name if isinstance(label, OtherProduct) else label.own_tag(), "")
    attributes = root.setdefault("attributes", {})
    missing = [build for prefix, build in builds_for(label).items() if prefix in writing.undeclared]
    attributes |= {f"xmlns:{build.prefix}": build.namespace for build in missing}
    if label.as_found is None:
        attributes["xmlns"] = PDS4_CORE.namespace
        missing.insert(0, PDS4_CORE)
    prefixes = AT_THE_ROOT.within(attributes)
    if (missing or "xsi" in writing.undeclared) and XSI_NAMESPACE not in prefixes.namespaces.values():
        attributes["xmlns:xsi"] = XSI_NAMESPACE
    for build in missing:
        locations = prefixes.xsi("schemaLocation")
        attributes[locations] = f"{attributes.get(locations, '')} {build.schema_location}".lstrip()
        root["prolog"] = f"{root.get('prolog', '')}\n{build.schematron_instruction}".lstrip()
    return root


class _Dump:
    def __init__(self) -> None:
        self.undeclared: set[str] = set()
        """The usual prefixes that were written where the record declares none."""

    def container(
        self,
        model: Model,
        tag: str,
        path: str,
        outer: Prefixes = AT_THE_ROOT,
        other_resource: OtherResource | None = None,
    ) -> Markup:
        element, path = (model.as_found or Markup()).copy(), f"{path}/{tag}"
        element["attributes"] = dict(element.get("attributes", {}))
        prefixes, places = outer.within(element["attributes"]), element.get("children", [])
        children = {
            field: deque(self._field(getattr(model, field), slots, places, path, prefixes))
            for field, slots in shape_of(type(model)).fields.items()
        }
        if other_resource:
            markup = self.container(other_resource, other_resource.element_name, path, prefixes)
            children[OTHER_RESOURCE] = deque([markup])
        element["name"] = self._name(tag, model.prefix, prefixes)
        element["children"] = list(_in_order(children, places))
        return element

    def _field(
        self, content: object, slots: tuple[Slot, ...], places: list[Markup], path: str, prefixes: Prefixes
    ) -> Iterator[Markup]:
        field = slots[0].field
        items = content if isinstance(content, list | tuple) else () if content is None else (content,)
        own_places = [place for place in places if place.get("field") == field and "text" in place]
        for item, place in zip(items, _paired(items, own_places), strict=True):
            # One of a field's classes may extend another, so the item's own class is tried first.
            slot = next((slot for kind in type(item).__mro__ for slot in slots if kind is (slot.model or str)), None)
            if slot is None:
                wanted = " or ".join(slot.model.__name__ if slot.model else "text" for slot in slots)
                raise RecordError(f"{path}/{slots[0].tag}: {field} takes {wanted}, not {type(item).__name__}")
            if isinstance(item, Model):
                yield self.container(item, slot.tag, path, prefixes)
            else:
                yield self._value(item, slot, place, prefixes)

    def _value(self, value: str, slot: Slot, place: Markup, outer: Prefixes) -> Markup:
        attributes = place.get("attributes")
        prefixes = outer.within(attributes or {})
        if attributes is None or place["text"] != value:
            nil = (prefixes.xsi("nil"), "nilReason")
            kept = {name: text for name, text in (attributes or {}).items() if name not in nil}
            attributes = prefixes.usual_attributes(slot, value) | kept
        is_nil = type(value) is Nil and prefixes.is_nil(attributes)
        if is_nil and XSI_NAMESPACE not in prefixes.namespaces.values():
            self.undeclared.add("xsi")
        name = self._name(slot.tag, slot.prefix, prefixes)
        return Markup(name=name, attributes=attributes, text="" if is_nil else str(value))

    def _name(self, tag: str, dictionary: str, prefixes: Prefixes) -> str:
        if name := prefixes.name_of(tag, dictionary):
            return name
        if not dictionary:
            raise RecordError(f"{tag} is in a place where no prefix is declared for its standard's namespace")
        self.undeclared.add(dictionary)
        return f"{dictionary}:{tag}"


def _paired(values: Sequence[object], places: list[Markup]) -> list[Markup]:
    """Pair each value with the place where it was found.

    Values are paired by their text. An edited value is paired by its position, unless one was added or removed.
    """
    left, found = list(places), list[Markup | None]()
    for value in values:
        found.append(place := next((place for place in left if place["text"] == value), None))
        if place:
            left.remove(place)
    edited = iter(left if len(values) == len(places) else ())
    return [place or next(edited, Markup()) for place in found]


def _in_order(children: dict[str, deque[Markup]], places: list[Markup]) -> Iterator[Markup]:
    """Yield the children in the order in which they were found.

    A new item follows the last item of its field, and a new field goes where the schema has it.
    """
    order = {field: position for position, field in enumerate(children)}
    turns = Counter(place["field"] for place in places if "field" in place)
    new_fields = deque(field for field in children if field not in turns)
    for place in places:
        if "field" not in place:
            yield place
        elif (field := place["field"]) in children:
            while new_fields and order[new_fields[0]] < order[field]:
                yield from children[new_fields.popleft()]
            turns[field] -= 1
            if not turns[field]:
                yield from children[field]
            elif children[field]:
                yield children[field].popleft()
    for field in new_fields:
        yield from children[field]
