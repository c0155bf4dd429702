"""The `schematron` check. Only the schema thread may import or call this."""

from functools import cache
from typing import Any

from lxml import etree
from saxonche import PySaxonApiError, PySaxonProcessor

from crosswalk.models.values import shortened
from crosswalk.validation.record.stylesheet import to_stylesheet
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.schema_folder import SchemaFile

_SAXON = PySaxonProcessor(license=False)


def check_schematron(file: RecordFile, root: etree._Element, files: list[SchemaFile]) -> None:
    """Apply the core's rules, which come first, and each dictionary's."""
    try:
        # The root alone has no DOCTYPE, which Saxon would fetch.
        document = _SAXON.parse_xml(xml_text=etree.tostring(root, encoding="unicode"), encoding="UTF-8")
        for schema in files:
            compiled = _compiled(schema)
            if isinstance(compiled, str):
                file.checklist.skip("schematron", compiled)
                continue
            if schema is files[0]:
                file.checklist.ran("schematron")
            if output := compiled.transform_to_string(xdm_node=document):
                _report(file, root, output)
    except PySaxonApiError as error:
        file.add("error", "schematron", None, f"the rules cannot be applied: {_one_line(str(error))}")


@cache
def _compiled(schema: SchemaFile) -> Any:
    """The executable, or the reason why there is none."""
    try:
        stylesheet = to_stylesheet(schema.path.read_bytes())
        return _SAXON.new_xslt30_processor().compile_stylesheet(stylesheet_text=stylesheet, encoding="UTF-8")
    except (OSError, ValueError, etree.LxmlError, PySaxonApiError) as error:
        return f"{schema.path.name} cannot be compiled: {_one_line(str(error))}"


def _report(file: RecordFile, root: etree._Element, output: str) -> None:
    *findings, identifiers = output.split("\n")
    elements = dict(zip(identifiers.split(), root.iter("*"), strict=True))
    for finding in findings:
        identifier, role, message = finding.split("\t", 2)
        # What is delivered must pass with no warning, so these fail too.
        note = " (A warning in the Schematron.)" if role.lower().startswith("warn") else ""
        line: int | None = elements[identifier].sourceline  # type: ignore[assignment]
        file.add("error", "schematron", line, _one_line(message) + note)


def _one_line(message: str) -> str:
    return shortened(" ".join(message.split()), 1000)
