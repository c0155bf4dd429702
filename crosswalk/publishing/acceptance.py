"""Whether a registry would accept a record: by the XSD if that is at hand, else by the models, and by its own rules."""

from crosswalk.errors import RecordError
from crosswalk.publishing.markup import Node
from crosswalk.reading.sources import Source
from crosswalk.reading.xml_text import element_lines
from crosswalk.spase.outline import is_modelled, order_in
from crosswalk.standards import SPASE_VERSION
from crosswalk.validation import validate


def check_acceptable(xml: str, schemas: str | None, *, upgraded: Node | None = None) -> None:
    """Raises RecordError at the first fault. `upgraded` is the record's tree, if it was of an older version."""
    (result,) = validate(Source("record", xml.encode()), schemas=schemas).results
    for finding in result.findings:
        if finding.severity == "error" or finding.check == "registry":
            raise RecordError(f"{_path_at(xml, finding.line)}: {finding.message}")
    if upgraded and "xsd" not in result.checks and (path := _first_unmodelled(upgraded)):
        raise RecordError(
            f"{path} is from an older SPASE, and only the XSD can tell whether it suits {SPASE_VERSION};"
            " run `crosswalk schemas fetch`, or give --schemas"
        )


def _path_at(xml: str, line: int | None) -> str:
    """A line's number is of no use for a record that is never written."""
    around = (path for path, (first, last) in element_lines(xml).items() if line and first <= line <= last)
    return next(around, "/Spase")


def _first_unmodelled(root: Node) -> str | None:
    for path, node in root.walk():
        for child in node.children if order_in(node.name) else ():
            if child.name != "Extension" and not is_modelled(node.name, child.name):
                return f"{path}/{child.name}"
    return None
