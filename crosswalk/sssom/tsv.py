"""Mapping sets as SSSOM TSV: a commented YAML header, and a table."""

from pathlib import Path

import yaml

from crosswalk.atomic import write_whole
from crosswalk.errors import OutputError
from crosswalk.spreadsheet import to_csv
from crosswalk.sssom.mapping_sets import OWN_NAMESPACE, PREFIXES, MappingSet, Row

_SET_ID = f"{OWN_NAMESPACE}sssom:"
_PROVENANCE = "The built-in pairs are model-labelled, and no person has curated them."


def to_tsv(mapping_set: MappingSet) -> bytes:
    header = {
        "curie_map": PREFIXES,
        "mapping_set_id": _SET_ID + mapping_set.name,
        "mapping_set_title": mapping_set.title,
        "mapping_set_description": mapping_set.description or mapping_set.title,
        "license": "https://www.apache.org/licenses/LICENSE-2.0",
        "subject_source": "spase.term:",
        "object_source": "pds4.term:",
        "comment": _PROVENANCE,
    }
    comments = "".join(f"# {line}\n" for line in yaml.safe_dump(header, sort_keys=False, width=1000).splitlines())
    rows = ([" ".join(cell.split()) for cell in row] for row in (Row._fields, *mapping_set.rows))
    return (comments + to_csv(rows, delimiter="\t", line_end="\n")).encode()


def write_sets(sets: list[MappingSet], folder: Path) -> None:
    files = {folder / f"{mapping_set.name}.sssom.tsv": to_tsv(mapping_set) for mapping_set in sets}
    try:
        for path in files:
            if path.exists() and _SET_ID.encode() not in path.read_bytes():
                raise OutputError(f"{path} was not written by crosswalk, and is not overwritten")
        folder.mkdir(parents=True, exist_ok=True)
        for path, data in files.items():
            write_whole(path, data)
    except OSError as error:
        raise OutputError(f"{error.filename or folder}: cannot be written: {error.strerror}") from None
