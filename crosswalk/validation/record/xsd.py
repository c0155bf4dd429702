"""The `xsd` check. Only one thread may use this module at a time."""

import re
from functools import lru_cache
from typing import Any

from lxml import etree

from crosswalk.models.values import quoted, shortened
from crosswalk.standards import PDS4_CORE
from crosswalk.validation.record.model_values import wrong_term
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.schema_folder import SchemaFile, Schemas

_XS = "{http://www.w3.org/2001/XMLSchema}"
_UNDECLARED = re.compile(r"Element '\{([^}]*)\}[^']*': No matching global element declaration .* strict wildcard")
_NAMESPACE = re.compile(r"\{https?://[^{}\s]*\}")
_ELEMENT = re.compile(r"\AElement '([^']*)'")
_TERM = re.compile(r"\[facet 'enumeration'\] The value '(.*)' is not an element of the set \{'(.*)'\}\.", re.DOTALL)
_PATTERN = re.compile(r"\[facet 'pattern'\] The value '(.*)' is not accepted by the pattern '(.*)'\.", re.DOTALL)
_FACET = re.compile(r"\[facet '\w+'\] ")


def check_xsd(file: RecordFile, root: etree._Element, files: list[SchemaFile], schemas: Schemas) -> None:
    installed = frozenset(schema for name, schema in schemas.items() if name.endswith(".xsd"))
    compiled = _compiled((files[0], *sorted(files[1:])), installed)
    if isinstance(compiled, str):
        file.checklist.skip("xsd", compiled)
        return
    file.checklist.ran("xsd")
    if compiled.validate(root):
        return
    declared = file.xsds
    for error in list(compiled.error_log):  # type: ignore[call-overload]
        stranger = _UNDECLARED.match(error.message)
        is_passed_over = stranger and stranger[1] != PDS4_CORE.namespace and declared.get(stranger[1]) not in schemas
        if not is_passed_over:
            file.add("error", "xsd", error.line or None, _plainly(error.message))


class _LocalImports(etree.Resolver):
    """Serves each import from the folder of schemas, whatever its URL."""

    def __init__(self, files: frozenset[SchemaFile]) -> None:
        self._paths = {schema.path.name: schema.path for schema in files}

    def resolve(self, url: str, _public_id: str, context: Any) -> Any:  # type: ignore[override]
        path = self._paths.get(url.rpartition("/")[2])
        return self.resolve_string(path.read_bytes() if path else b"", context, base_url=url)


@lru_cache(maxsize=32)
def _compiled(files: tuple[SchemaFile, ...], installed: frozenset[SchemaFile]) -> etree.XMLSchema | str:
    """Compile one schema that imports all the files, or return the reason why that fails."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    parser.resolvers.add(_LocalImports(installed))
    union = parser.makeelement(f"{_XS}schema")
    try:
        for schema in files:
            namespace = etree.fromstring(schema.path.read_bytes(), parser).get("targetNamespace", "")
            etree.SubElement(union, f"{_XS}import", namespace=namespace, schemaLocation=schema.path.name)
        return etree.XMLSchema(union)
    except (etree.LxmlError, OSError) as error:
        return f"{', '.join(schema.path.name for schema in files)} cannot be compiled: {error}"


def _plainly(message: str) -> str:
    """Shorten libxml2's message, by removing its namespaces, its long patterns and its long lists."""
    message = _ELEMENT.sub(r"\1", _NAMESPACE.sub("", message))
    message = _TERM.sub(lambda match: wrong_term(match[1], match[2].split("', '")), message)
    message = _FACET.sub("", _PATTERN.sub(_wrong_form, message))
    return shortened(" ".join(message.split()), 500)


def _wrong_form(match: re.Match[str]) -> str:
    text, pattern = match.groups()
    if "IsBasicLatin" in pattern and not text.isascii():
        return f"only ASCII is allowed here, not {next(character for character in text if not character.isascii())!r}"
    if "[0-9]{4}" in pattern:
        return f"{quoted(text)} is not a real date or time, written as this element requires"
    return f"{quoted(text)} does not have the required form" + (f" {pattern}" if len(pattern) <= 80 else "")
