"""The `schematron` check. Only one thread may use this module at a time."""

import atexit
import os
from functools import cache

from lxml import etree

from crosswalk.errors import RecordError
from crosswalk.models.values import shortened
from crosswalk.reading.sources import Source
from crosswalk.validation.record.saxon import Saxon, SaxonError
from crosswalk.validation.record.stylesheet import to_stylesheet
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.schema_folder import SchemaFile

_SAXON = Saxon()


def check_schematron(file: RecordFile, root: etree._Element, schemas: list[SchemaFile]) -> None:
    """Apply the core's rules, which come first, and each dictionary's."""
    try:
        compiled = [_compiled(schema) for schema in schemas]
        usable = [number for number in compiled if isinstance(number, int)]
        # Only the root is sent, because Saxon would fetch the DTD that a DOCTYPE names.
        outputs = _SAXON.apply(usable, etree.tostring(root, encoding="unicode"))
    except SaxonError as error:
        file.add("error", "schematron", None, f"the rules cannot be applied: {_one_line(str(error))}")
    except OSError as error:
        _start_afresh()
        file.checklist.skip("schematron", f"Saxon cannot be run: {error.strerror or error}")
    except BaseException:
        # After an interrupt, the next answer would be to the wrong request.
        _start_afresh()
        raise
    else:
        if isinstance(compiled[0], int):
            file.checklist.ran("schematron")
        for reason in compiled:
            if isinstance(reason, str):
                file.checklist.skip("schematron", reason)
        for output in filter(None, outputs):
            _report(file, root, output)


@cache
def _compiled(schema: SchemaFile) -> int | str:
    """Return Saxon's number for the compiled schema, or the reason why it cannot be compiled."""
    try:
        return _SAXON.compile(to_stylesheet(Source(str(schema.path)).read()))
    except (RecordError, ValueError, etree.LxmlError, SaxonError) as error:
        return f"{schema.path.name} cannot be compiled: {_one_line(str(error))}"


def _start_afresh() -> None:
    _SAXON.stop()
    _compiled.cache_clear()


atexit.register(_start_afresh)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_start_afresh)


def _report(file: RecordFile, root: etree._Element, output: str) -> None:
    *findings, identifiers = output.split("\n")
    elements = dict(zip(identifiers.split(), root.iter("*"), strict=True))
    for finding in findings:
        identifier, role, message = finding.split("\t", 2)
        # A delivery must pass with no warning, so a Schematron warning is an error here.
        note = " (A warning in the Schematron.)" if role.lower().startswith("warn") else ""
        line: int | None = elements[identifier].sourceline  # type: ignore[assignment]
        file.add("error", "schematron", line, _one_line(message) + note)


def _one_line(message: str) -> str:
    return shortened(" ".join(message.split()), 1000)
