"""The `declarations` check of a record's namespace and version, and of a label's schemas and local identifiers."""

from crosswalk.models.values import quoted
from crosswalk.standards import PDS4_CORE, SPASE_NAMESPACE, VERSIONS
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.schema_folder import core_name

_EXPECTED = {
    "spase": (SPASE_NAMESPACE, "Version"),
    "pds4": (PDS4_CORE.namespace, "Identification_Area/information_model_version"),
}


def check_declarations(file: RecordFile) -> None:
    file.checklist.ran("declarations")
    record = file.record
    namespace, version_path = _EXPECTED[record.standard]
    used, root_line = next(iter(file.namespaces.items()))
    if used != namespace:
        file.add("error", "declarations", root_line, f'{file.root.name} needs xmlns="{namespace}"')
        return
    core = core_name(record.standard, record.version)
    if core is None and (stated := file.root.find(version_path)):
        message = f"{quoted(record.version)} is not a version of the standard, such as {VERSIONS[record.standard]}"
        file.add("error", "declarations", stated[0], message)
    if record.standard == "spase":
        return
    identifiers = {element.text for element in file.descendants("local_identifier")}
    for reference in file.descendants("local_identifier_reference"):
        if reference.text not in identifiers:
            file.add("error", "declarations", reference, f"nothing has the local_identifier {quoted(reference.text)}")
    if core and file.xsds.get(namespace) not in (None, f"{core}.xsd"):
        message = f"version {record.version} goes with {core}.xsd, but the label names {file.xsds[namespace]}"
        file.add("error", "declarations", root_line, message)
    for used, line in file.namespaces.items():
        if (xsd := file.xsds.get(used)) is None:
            message = f"the namespace {used or '(none)'} is used, but xsi:schemaLocation names no XSD for it"
            file.add("error", "declarations", line, message)
        elif (schematron := f"{xsd.removesuffix('.xsd')}.sch") not in file.schematrons:
            message = f"the namespace {used} is used, but no <?xml-model?> line names {schematron}"
            file.add("error", "declarations", line, message)
