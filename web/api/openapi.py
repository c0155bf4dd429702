"""Describes the API in OpenAPI 3.1, with every schema taken from the models."""

from functools import cache
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from crosswalk.validation import Validation
from crosswalk.version import __version__

from ..downloads import ZIP_TYPE
from ..problems import PROBLEM_TYPE
from . import bodies

_Json = dict[str, Any]

_SCHEMAS = "#/components/schemas/"
_MAPPINGS = (bodies.VocabularyMapping, bodies.RuleMapping, bodies.IdentityMapping)
_ANSWERS = (bodies.Results, Validation, bodies.MappingList, *_MAPPINGS, bodies.Health, bodies.ProblemDetails)
_FILE = {"type": "string", "format": "binary"}
_TOO_LARGE = "The request, a record or an unpacked zip is over its limit."


class _ShortNames(GenerateJsonSchema):
    """Gives short names to the two models called Result, which by default get their whole module paths."""

    def normalize_name(self, name: str) -> str:
        return super().normalize_name(
            name.replace("crosswalk.web.api.bodies.", "Conversion").replace(
                "crosswalk.validation.results.", "Validation"
            )
        )


@cache
def document() -> _Json:
    _, schemas = models_json_schema(
        [(model, "serialization") for model in _ANSWERS],
        ref_template=_SCHEMAS + "{model}",
        schema_generator=_ShortNames,
    )
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "crosswalk",
            "version": __version__,
            "description": "Convert metadata both ways between SPASE and PDS4, with a report of every field.",
        },
        "paths": {
            "/api/v1/convert": {"post": _convert()},
            "/api/v1/validate": {"post": _validate()},
            "/api/v1/mappings": {"get": _get("listMappings", "List the mappings", _ref(bodies.MappingList))},
            "/api/v1/mappings/{name}": {"get": _mapping()},
            "/healthz": {"get": _get("health", "Check that the server answers", _ref(bodies.Health))},
        },
        "components": {"schemas": schemas["$defs"]},
    }


def _convert() -> _Json:
    content = {"application/json": {"schema": _ref(bodies.Results)}, ZIP_TYPE: {"schema": _FILE}}
    return {
        "operationId": "convert",
        "summary": "Convert records",
        "description": "Each record is converted to the other standard. The records written are the same as those of"
        " the command line, byte for byte.",
        "parameters": [
            {"name": name, "in": "query", "description": schema["description"], "schema": _without_null(schema)}
            for name, schema in bodies.ConvertQuery.model_json_schema()["properties"].items()
        ],
        "requestBody": _body(
            {
                "record": "Records or zips to convert, and the inventories that their labels name.",
                "with": "Records or zips to look up but not convert.",
                "mappings": "Vocabularies or identities in YAML, to use in this request.",
                "decisions": "One decisions file in CSV, which answers the questions of an earlier request.",
            }
        ),
        "responses": {
            "200": {
                "description": "At least one record was converted. Accept chooses the results or a zip of all files.",
                "content": content,
            },
            "400": _problem("A parameter is wrong, or nothing sent can be read as SPASE or PDS4."),
            "403": _problem("An id was given, and the server does not fetch."),
            "413": _problem(_TOO_LARGE),
            "422": _problem("No record could be converted or fetched, or strict or strict_questions was not met."),
        },
    }


def _validate() -> _Json:
    return {
        "operationId": "validate",
        "summary": "Validate records or a delivery",
        "description": "Each result says which checks ran and which could not. A zip is checked as a delivery.",
        "requestBody": _body({"record": "Records or zips, and the files that their labels name."}),
        "responses": {
            "200": _answer("The checks ran; ok says whether they found an error.", _ref(Validation)),
            "400": _problem("The request holds no file, or a damaged zip."),
            "413": _problem(_TOO_LARGE),
        },
    }


def _mapping() -> _Json:
    operation = _get("getMapping", "Read one mapping", {"oneOf": [_ref(model) for model in _MAPPINGS]})
    name = {"name": "name", "in": "path", "required": True, "description": "A name from the list of mappings."}
    operation["parameters"] = [{**name, "schema": {"type": "string"}}]
    operation["responses"]["404"] = _problem("No mapping has this name.")
    return operation


def _get(operation_id: str, summary: str, schema: _Json) -> _Json:
    return {"operationId": operation_id, "summary": summary, "responses": {"200": _answer("Found.", schema)}}


def _body(parts: dict[str, str]) -> _Json:
    files = {name: {"type": "array", "items": _FILE, "description": text} for name, text in parts.items()}
    single = {media: {"schema": _FILE} for media in ("application/xml", "application/json", ZIP_TYPE)}
    return {
        "description": "One record (XML, or SPASE JSON) or one zip as the body, or several files as multipart.",
        "content": {**single, "multipart/form-data": {"schema": {"type": "object", "properties": files}}},
    }


def _answer(description: str, schema: _Json, media: str = "application/json") -> _Json:
    return {"description": description, "content": {media: {"schema": schema}}}


def _problem(description: str) -> _Json:
    return _answer(description, _ref(bodies.ProblemDetails), PROBLEM_TYPE)


def _ref(model: type[BaseModel]) -> _Json:
    return {"$ref": _SCHEMAS + model.__name__}


def _without_null(schema: _Json) -> _Json:
    """Remove null from a parameter's type, since an optional query parameter is simply left out."""
    own = schema["anyOf"][0] if "anyOf" in schema else schema
    return {key: value for key, value in (schema | own).items() if key in ("type", "enum", "examples")}
