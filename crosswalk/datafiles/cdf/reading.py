"""Read a CDF file, rewrite it if an archive would not take it, and list what the archive would still object to."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import md5
from pathlib import Path

from crosswalk.datafiles.cdf import values as cdf_values
from crosswalk.datafiles.cdf.layout import Layout, Packing, read_layout
from crosswalk.datafiles.cdf.rewriting import DATA_SET_ATTRIBUTE, faults_of, rewrite, unpack
from crosswalk.datafiles.interface import DamagedError, DataFile, Request
from crosswalk.datafiles.variables import Statement, in_words
from crosswalk.errors import RecordError

_ISTP_GLOBAL = (
    "Data_type", "Data_version", "Descriptor", "Discipline", "Instrument_type", "Logical_file_id", "Logical_source",
    "Logical_source_description", "Mission_group", "PI_affiliation", "PI_name", "Project", "Source_name", "TEXT",
)  # fmt: skip
_ISTP_ANY = ("CATDESC", "FIELDNAM", "FORMAT|FORM_PTR", "VAR_TYPE")
_ISTP_DATA = ("DEPEND_0", "DISPLAY_TYPE", "FILLVAL", "LABLAXIS|LABL_PTR_1", "UNITS|UNIT_PTR", "VALIDMIN", "VALIDMAX")
_PLAIN_NAME = re.compile(r"\w+", re.ASCII)
_CHECKSUM_LENGTH = 16
_REWRITING = "pycdfpp wrote a copy to meet the CDF-A rules. Read back, every value and attribute is the same."


@dataclass(kw_only=True)
class Cdf(DataFile):
    layout: Layout
    statements: dict[str, Statement]
    """The file's description of each variable that has records."""
    utf8_variables: set[str]


def read_cdf(request: Request) -> Cdf:
    path, scratch = request.path, request.scratch
    layout, faults, rewriting = read_layout(path), [], _REWRITING
    if isinstance(layout, Packing):
        layout, path = unpack(path, layout, scratch / "unpacked"), scratch / "unpacked"
        faults.append("whole-file compression")
    elif layout.has_checksum:
        _check_checksum(path)
    resource_id, product_key = layout.text(DATA_SET_ATTRIBUTE), layout.text("Logical_source")
    if not any(variable.records for variable in layout.variables.values()):
        raise RecordError("the CDF file is empty: none of its variables has a record")
    if faults := faults + faults_of(layout):
        if DATA_SET_ATTRIBUTE not in layout.attributes:
            rewriting += f" The attribute {DATA_SET_ATTRIBUTE} was added."
        data_set = request.data_set_of(DataFile(path=path, resource_id=resource_id, product_key=product_key))
        layout, path = rewrite(path, layout, scratch / "copy", data_set.id), scratch / "copy"
    stored = [variable for variable in layout.variables.values() if variable.records]
    encodings = {variable.name: cdf_values.is_utf8(path, variable) for variable in stored if variable.type.is_text}
    cdf = Cdf(
        path=path,
        faults=faults,
        resource_id=resource_id,
        product_key=product_key,
        layout=layout,
        statements={variable.name: cdf_values.statement(path, layout, variable) for variable in stored},
        utf8_variables={name for name, is_utf8 in encodings.items() if is_utf8 is not False},
        rewriting=rewriting,
    )
    findings = [*_findings(cdf), ("Text is neither ASCII nor UTF-8 in", [n for n, e in encodings.items() if e is None])]
    cdf.objections = [f"{finding} {in_words(names)}." for finding, names in findings if names]
    if layout.has_unused_records:
        cdf.objections.append("The file has unused internal records.")
    return cdf


def _check_checksum(path: Path) -> None:
    digest, rest = md5(usedforsecurity=False), path.stat().st_size - _CHECKSUM_LENGTH
    with path.open("rb") as file:
        for done in range(0, rest, 2**20):
            digest.update(file.read(min(2**20, rest - done)))
        if file.read() != digest.digest():
            raise DamagedError("the CDF file is damaged or truncated: it does not match its own checksum")


def _findings(cdf: Cdf) -> Iterator[tuple[str, list[str]]]:
    """Yield each objection of the PDS/PPI node's checker or NASA's validator, with the names that it concerns."""
    layout, variables = cdf.layout, cdf.layout.variables.values()
    data = [variable for variable in variables if variable.text("VAR_TYPE") == "data"]
    needed = (DATA_SET_ATTRIBUTE, *_ISTP_GLOBAL)
    yield "These global attributes are missing:", [name for name in needed if not layout.attributes.get(name)]
    lacking: dict[tuple[str, ...], list[str]] = {}
    for attributes, concerned in ((_ISTP_ANY, variables), (_ISTP_DATA, data)):
        for attribute in attributes:
            choices = attribute.split("|")
            names = tuple(variable.name for variable in concerned if variable.attributes.keys().isdisjoint(choices))
            lacking.setdefault(names, []).append(choices[0])
    for names, missing in lacking.items():
        yield f"ISTP attributes ({', '.join(missing)}) are missing from", list(names)
    yield "There are no records in", [variable.name for variable in variables if not variable.records]
    yield "The type EPOCH16 is used for", [variable.name for variable in variables if variable.type.name == "EPOCH16"]
    yield "A dimension does not vary in", [variable.name for variable in variables if variable.has_fixed_dimension]
    yield "Data does not vary by record in", [variable.name for variable in data if not variable.varies_by_record]
    odd = [variable.name for variable in variables if not _PLAIN_NAME.fullmatch(variable.name)]
    yield "These names have more than letters, digits and _:", odd
    stated = [(layout.variables[name], statement) for name, statement in cdf.statements.items()]
    numeric = [(variable, statement) for variable, statement in stated if statement.kind == "number"]
    unfit = [
        variable.name for variable, statement in numeric if "FILLVAL" in variable.attributes and not statement.fill
    ]
    yield "FILLVAL does not fit the variable's type, and is left out of the label, in", unfit
