"""Run as a module, this checks the built-in mapping files against their schemas and records their digests."""

from hashlib import sha256

from crosswalk.atomic import write_whole
from crosswalk.engine.mapping_file import BUILT_IN, CHECKED, check_against_schema, read_mapping_file, schema_of


def checked_list() -> str:
    """In the form of sha256sum. Raises MappingError if a file does not pass."""
    lines = []
    for path in sorted([*BUILT_IN.rglob("*.yaml"), *BUILT_IN.glob("schemas/*.json")]):
        name, data = path.relative_to(BUILT_IN).as_posix(), path.read_bytes()
        if path.suffix == ".yaml":
            file = read_mapping_file(f"mappings/{name}", data)
            check_against_schema(file.content, schema_of(file.kind))
        lines.append(f"{sha256(data).hexdigest()}  {name}\n")
    return "".join(lines)


if __name__ == "__main__":
    write_whole(BUILT_IN / CHECKED, checked_list().encode())
