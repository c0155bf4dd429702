"""Writes mapping sets as SSSOM TSV, which is a commented YAML header followed by a table."""

from pathlib import Path

import yaml

from crosswalk.atomic import write_whole
from crosswalk.errors import OutputError
from crosswalk.spreadsheet import to_csv
from crosswalk.sssom.mapping_sets import OWN_NAMESPACE, PREFIXES, MappingSet, Row

_SET_ID = f"{OWN_NAMESPACE}sssom:"
_PROVENANCE = "The built-in pairs are model-labelled, and no person has curated them."


def to_tsv(mapping_set: MappingSet) -> bytes:
    cells = [row.cells() for row in mapping_set.rows]
    # A source that all rows share is declared once, for the set; any other is a column.
    sources = {slot: {row[slot] for row in cells} for slot in ("subject_source", "object_source")}
    columns = [*Row._fields, *(slot for slot, used in sources.items() if len(used) > 1)]
    header = {
        "curie_map": PREFIXES,
        "mapping_set_id": _SET_ID + mapping_set.name,
        "mapping_set_title": mapping_set.title,
        "mapping_set_description": mapping_set.description or mapping_set.title,
        "license": "https://www.apache.org/licenses/LICENSE-2.0",
        **{slot: min(used) for slot, used in sources.items() if len(used) == 1},
        "comment": _PROVENANCE,
    }
    comments = "".join(f"# {line}\n" for line in yaml.safe_dump(header, sort_keys=False, width=1000).splitlines())
    rows = ([" ".join(row[column].split()) for column in columns] for row in cells)
    return (comments + to_csv([columns, *rows], delimiter="\t", line_end="\n")).encode()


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
