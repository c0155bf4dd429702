"""The base class of all models, and `Shape`, which lists a model's children for the engine, the writer and `load`."""

# No postponed annotations here: Pydantic would evaluate Model's anew for every subclass, at each start.
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache, cached_property, reduce
from operator import or_
from types import NoneType, UnionType
from typing import Annotated, Any, ClassVar, Literal, TypeVar, Union, cast, get_args, get_origin

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    GetPydanticSchema,
    TypeAdapter,
)
from pydantic_core import CoreSchema, SchemaValidator, core_schema

from crosswalk.models.markup import Markup
from crosswalk.models.values import Nil, Terms, Value

_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[A-Z][a-z])")
_NILS = {str(nil): nil for nil in Nil}
_by = core_schema.no_info_plain_validator_function
_Item = TypeVar("_Item")
_AS_LIST = GetPydanticSchema(
    lambda source, handler: core_schema.list_schema(handler.generate_schema(*get_args(source)))
)
Many = Annotated[Sequence[_Item], _AS_LIST]
"""An element that repeats, held in a list. It is optional if the field has a default.

`Many[A | B]` holds containers of several classes in any order, each under its class's own name."""


@dataclass(frozen=True)
class Tag:
    """An element's name, where it does not follow from the field's."""

    name: str


@dataclass(frozen=True)
class Unit:
    """The element's `unit` attribute."""

    name: str


class ReadOnly:
    """Marks an element that conversion reads but never writes: a deprecated one, or one of another version."""


class Later:
    """Marks an element that a later version of the standard added. Conversion reads it and never writes it."""


class NoElement:
    """Marks a field that is not a child element."""


class OnDemand:
    """Marks an optional child whose validator is built when it is first needed, and not with its parent's."""

    def __get_pydantic_core_schema__(self, source: Any, _handler: object) -> CoreSchema:
        model = get_args(source)[0]
        return core_schema.nullable_schema(_by(model.model_validate), metadata={"model": model})

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return handler(TypeAdapter(schema["metadata"]["model"] | None).core_schema)


class Model(BaseModel):
    """A container element. Its fields are its children, in the schema's order.

    Values are checked against the standard when an instance is made or assigned to, unless it has `as_found`.
    """

    model_config = ConfigDict(
        extra="forbid", validate_assignment=True, validate_default=True, defer_build=True, protected_namespaces=()
    )

    prefix: ClassVar[str] = ""
    """The namespace prefix of this element and of its values."""
    one_of: ClassVar[tuple[str, ...]] = ()
    """Fields of which at least one is needed."""

    as_found: Annotated[Markup | None, NoElement, GetPydanticSchema(lambda *_: core_schema.any_schema())] = Field(
        default=None, repr=False, exclude_if=lambda markup: markup is None
    )
    """`load` sets this when the element has content that no field holds, or a value that its field does not allow."""

    def __init__(self, /, **fields: Any) -> None:
        if fields.get("as_found") is None:
            super().__init__(**fields)
        else:
            self.__setstate__(self.model_validate(fields).__getstate__())

    # This flag keeps Pydantic from calling the custom __init__ during validation, which would be slower.
    __init__.__pydantic_base_init__ = True  # type: ignore[attr-defined]

    def __hash__(self) -> int:
        """Hash by content, so that equal parts can be merged. Do not edit an instance that is in a set."""
        values = map(self.__dict__.get, shape_of(type(self)).fields)
        return hash(tuple(tuple(value) if type(value) is list else value for value in values))

    @classmethod
    def tag_of(cls, field: str, is_container: bool) -> str:
        raise NotImplementedError

    @classmethod
    def own_tag(cls) -> str:
        """Return the element name for a root, or for a field of several classes. Array2DImage is Array_2D_Image."""
        return _WORD_START.sub("_", cls.__name__)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: type[BaseModel], handler: GetCoreSchemaHandler, /) -> CoreSchema:
        schema: Any = handler(source)
        if schema["type"] == "function-wrap":  # It is built already.
            return cast(CoreSchema, schema)
        inner: Any = {key: value for key, value in schema.items() if key != "ref"}
        return core_schema.no_info_wrap_validator_function(shape_of(cls).validate, inner, ref=schema.get("ref"))


@dataclass(frozen=True, eq=False, slots=True)
class Slot:
    """One child of a container."""

    field: str
    tag: str
    prefix: str
    many: bool
    required: bool
    value: Value | None
    model: type[Model] | None
    nillable: bool
    unit: str | None
    read_only: bool
    later: bool

    @property
    def shape(self) -> "Shape":
        assert self.model is not None
        return shape_of(self.model)


@dataclass(frozen=True, eq=False)
class Shape:
    model: type[Model]
    slots: dict[str, Slot]
    """The children by tag, in the schema's order."""
    needs: tuple[tuple[Slot, ...], ...]
    """For each requirement, the slots that can meet it."""

    def slot_for(self, name: str) -> Slot | None:
        """Return the slot that has this tag, or else the first slot whose tag is a pattern that matches it."""
        return self.slots.get(name) or next((slot for tag, slot in self.slots.items() if fnmatchcase(name, tag)), None)

    def validate(self, data: Any, strictly: Callable[[Any], Model]) -> Model:
        if type(data) is not dict:
            return strictly(data)
        if "as_found" in data and (as_found := data["as_found"]) is not None:
            # In a field of several classes, this makes Pydantic go on to the class that `load` found.
            if isinstance(as_found, dict) and as_found.get("name") not in (None, self.model.own_tag()):
                raise ValueError(f"the element is {as_found['name']}, not {self.model.own_tag()}")
            return self.model.model_construct(set(data), **self._leniently.validate_python(data))
        instance = strictly(data)
        for fields in self._unchecked_needs:
            if not (data.get(fields[0]) or any(map(data.get, fields))):
                raise ValueError(f"{self.model.__name__} needs {' or '.join(fields)}")
        return instance

    @cached_property
    def _unchecked_needs(self) -> tuple[tuple[str, ...], ...]:
        """List the requirements that Pydantic misses: it accepts an empty list, and knows nothing of `one_of`."""
        needs = (need for need in self.needs if need[0].many or not need[0].required)
        return tuple(tuple(dict.fromkeys(slot.field for slot in need)) for need in needs)

    @cached_property
    def fields(self) -> dict[str, tuple[Slot, ...]]:
        """Map each field to its slots. A field has one slot for each class that it may hold."""
        slots = self.slots.values()
        return {slot.field: tuple(other for other in slots if other.field == slot.field) for slot in slots}

    @cached_property
    def _leniently(self) -> SchemaValidator:
        """Build a validator that accepts any text as a value, and lets any element be missing."""
        fields = {}
        for name, info in self.model.model_fields.items():
            slots = self.fields.get(name)
            annotation: Any = info.annotation
            item = _any_item(slots) if slots else _by(TypeAdapter(annotation).validate_python)
            if slots and slots[0].many:
                schema = core_schema.with_default_schema(core_schema.list_schema(item), default_factory=list)
            else:
                schema = core_schema.with_default_schema(core_schema.nullable_schema(item), default=None)
            fields[name] = core_schema.typed_dict_field(schema, required=False)
        return SchemaValidator(core_schema.typed_dict_schema(fields, extra_behavior="forbid"))


def _any_item(slots: tuple[Slot, ...]) -> CoreSchema:
    if models := tuple(slot.model for slot in slots if slot.model):
        validate = models[0].model_validate if len(models) == 1 else TypeAdapter(reduce(or_, models)).validate_python
        return _by(lambda item: item if isinstance(item, models) else validate(item))
    text = core_schema.str_schema()
    if slots[0].nillable:
        return core_schema.no_info_after_validator_function(lambda item: _NILS.get(item, item), text)
    return text


@cache
def shape_of(model: type[Model]) -> Shape:
    fields = {
        name: _slots(model, name, [info.annotation, *info.metadata], info.is_required())
        for name, info in model.model_fields.items()
        if NoElement not in info.metadata
    }
    needs = [slots for slots in fields.values() if slots[0].required]
    if model.one_of:
        needs.append(tuple(slot for name, slots in fields.items() if name in model.one_of for slot in slots))
    return Shape(model, {slot.tag: slot for slots in fields.values() for slot in slots}, tuple(needs))


def _slots(owner: type[Model], field: str, annotations: list[object], required: bool) -> tuple[Slot, ...]:
    facts = [fact for annotation in annotations for fact in _flatten(annotation)]
    models = [fact for fact in facts if isinstance(fact, type) and issubclass(fact, Model)]
    tag = next((fact.name for fact in facts if isinstance(fact, Tag)), None) or owner.tag_of(field, bool(models))
    return tuple(
        Slot(
            field=field,
            tag=model.own_tag() if model and len(models) > 1 else tag,
            prefix=(model or owner).prefix,
            many=Sequence in facts,
            required=required,
            value=next((fact for fact in facts if isinstance(fact, Value)), None),
            model=model,
            nillable=Nil in facts,
            unit=next((fact.name for fact in facts if isinstance(fact, Unit)), None),
            read_only=ReadOnly in facts or Later in facts,
            later=Later in facts,
        )
        for model in models or (None,)
    )


def _flatten(annotation: object) -> list[object]:
    """List every type and marker in an annotation, however deeply it is nested."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Literal:
        return [Terms(arguments)]
    if origin in (Sequence, Annotated, Union, UnionType):
        return [origin, *(fact for argument in arguments if argument is not NoneType for fact in _flatten(argument))]
    return [annotation]
