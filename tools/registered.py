"""Brings mappings/registered.tsv up to date: python -m tools.registered registered_context_products.json

The columns from `part_of` on are not in NASA's list, so they stay as they are.
"""

import json
import sys
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from crosswalk.atomic import write_whole
from crosswalk.engine.mapping_file import BUILT_IN
from crosswalk.identity.syntax import INSTRUMENT, OBSERVATORY_KINDS, bare_lid, last_part, lid_kind, version_key

TABLE = BUILT_IN / "registered.tsv"
_MATCHED = (*OBSERVATORY_KINDS, INSTRUMENT)
_SMALL_BODIES = ("Asteroid", "Comet")


def updated(table: str, products: list[dict[str, Any]]) -> str:
    """A LID keeps the name that labels are written with, for as long as that one is registered."""
    lines = table.splitlines()
    rows = {line.partition("\t")[0]: line.split("\t") for line in lines if line.startswith("urn:")}
    versions: dict[str, list[dict[str, Any]]] = {}
    for product in sorted(products, key=lambda product: version_key(product["lidvid"].partition("::")[2])):
        versions.setdefault(bare_lid(product["lidvid"]), []).append(product)
    for lid, listed in versions.items():
        kind, latest = lid_kind(lid), listed[-1]
        if lid not in rows and (kind == "agency" or (kind == "target" and latest["type"][0] not in _SMALL_BODIES)):
            continue
        names = [name for product in listed for name in product["name"] if not name.startswith("urn:")]
        _, name, types, _, _, *our_own = (*rows.get(lid, [lid]), "", "", "", "")
        if names and name.lower() not in map(str.lower, names):
            name = get_close_matches(last_part(lid).partition(".")[2], names, n=1, cutoff=0)[0]
        others = {other.lower(): other for other in latest["name"] if other in names and kind in _MATCHED}
        others.pop(name.lower(), None)
        version = latest["lidvid"].partition("::")[2]
        rows[lid] = [lid, name, types or ";".join(latest["type"]), version, "|".join(others.values()), *our_own]
    heading = [line for line in lines if not line.startswith("urn:")]
    return "\n".join([*heading, *("\t".join(row).rstrip("\t") for _, row in sorted(rows.items())), ""])


if __name__ == "__main__":
    listing = json.loads(Path(sys.argv[1]).read_bytes())["Product_Context"]
    write_whole(TABLE, updated(TABLE.read_text(encoding="utf-8"), listing).encode())
