"""Check a record as the registry would: by the XSD, or by the models without one, and by the registry's own rules."""

from crosswalk.errors import RecordError
from crosswalk.reading.sources import Source
from crosswalk.reading.xml_text import element_lines
from crosswalk.validation import validate
from crosswalk.validation.schema_folder import Schemas


def check_acceptable(xml: str, schemas: Schemas) -> None:
    """Raises RecordError at the first fault."""
    (result,) = validate(Source("record", xml.encode()), schemas=schemas).results
    for finding in result.findings:
        if finding.severity == "error" or finding.check == "registry":
            raise RecordError(f"{_path_at(xml, finding.line)}: {finding.message}")


def _path_at(xml: str, line: int | None) -> str:
    """Return the path of the element at a line. A line number is of no use for a record that is never written."""
    around = (path for path, (first, last) in element_lines(xml).items() if line and first <= line <= last)
    return next(around, "/Spase")
