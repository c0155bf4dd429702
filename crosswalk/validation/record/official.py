"""Chooses the official schemas by a record's own version and applies them, or reports why it cannot."""

import os
import threading
from functools import cache
from importlib.util import find_spec

from crosswalk.standards import PDS4_CORE, STANDARD_NAMES
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.results import Check
from crosswalk.validation.schema_folder import SchemaFile, Schemas, core_name

# A compiled XSD has one error log, and Saxon answers one request at a time. A fork waits until neither is in use.
_TURN = threading.Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_TURN.acquire, after_in_parent=_TURN.release, after_in_child=_TURN.release)


def check_officially(file: RecordFile, schemas: Schemas) -> bool:
    """Apply the official schemas. Return whether every check of the record's core standard ran."""
    xsds = _files_for(file, schemas, "xsd", ".xsd", ("lxml",))
    is_pds4 = file.record.standard == "pds4"
    schematrons = _files_for(file, schemas, "schematron", ".sch", ("lxml", "saxonche")) if is_pds4 else []
    if xsds or schematrons:
        with _TURN:
            _apply(file, schemas, xsds, schematrons)
    return "xsd" in file.checklist.checks and (not is_pds4 or "schematron" in file.checklist.checks)


def _files_for(
    file: RecordFile, schemas: Schemas, check: Check, suffix: str, needs: tuple[str, ...]
) -> list[SchemaFile]:
    """List the core's schema file and then the dictionaries'. The list is empty if the check cannot run."""
    record, skip = file.record, file.checklist.skip
    core = core_name(record.standard, record.version)
    if not all(map(_is_installed, needs)):
        skip(check, f"it needs {' and '.join(needs)}: pip install {' '.join(needs)}")
        return []
    if core is None:
        skip(check, "the record names no version to choose a schema by")
        return []
    if core + suffix not in schemas:
        remedy = f"crosswalk schemas fetch --{record.standard} {record.version}"
        skip(check, f"no schema is installed for {STANDARD_NAMES[record.standard]} {record.version}; run `{remedy}`")
        return []
    files = [schemas[core + suffix]]
    for namespace in file.namespaces if record.standard == "pds4" else ():
        if namespace != PDS4_CORE.namespace and namespace in file.xsds:
            name = file.xsds[namespace].removesuffix(".xsd") + suffix
            if name in schemas:
                files.append(schemas[name])
            else:
                remedy = "see `crosswalk schemas fetch --help`"
                skip(check, f"the dictionary {name} is not installed, so its elements were not checked; {remedy}")
    return list(dict.fromkeys(files))


@cache
def _is_installed(module: str) -> bool:
    return find_spec(module) is not None


def _apply(file: RecordFile, schemas: Schemas, xsds: list[SchemaFile], schematrons: list[SchemaFile]) -> None:
    from lxml import etree

    from crosswalk.validation.record.xsd import check_xsd

    # Reading has already enforced the limits, and refused entities.
    parser = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True, remove_comments=True)
    try:
        root = etree.fromstring(file.xml.encode(), parser)
    except etree.XMLSyntaxError as error:
        file.add("error", "xml", error.lineno, f"not well-formed XML: {error.msg}")
        return
    if xsds:
        check_xsd(file, root, xsds, schemas)
    if schematrons:
        from crosswalk.validation.record.schematron import check_schematron

        check_schematron(file, root, schematrons)
