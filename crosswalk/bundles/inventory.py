"""Write a collection's inventory, and read the members from one."""

import re
from collections.abc import Iterable, Iterator
from functools import cache

from crosswalk.checksums import md5_of
from crosswalk.errors import RecordError
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import bare_lid
from crosswalk.pds4 import file_areas
from crosswalk.pds4.products import ProductCollection
from crosswalk.reading.decoding import decode
from crosswalk.serialization.rereading import reread
from crosswalk.serialization.writer import to_xml


def inventory_path(label_path: str) -> str:
    return label_path.removesuffix(".xml") + ".csv"


def inventory_table(members: Iterable[str]) -> bytes:
    """Write the inventory of some primary members, given as LIDVIDs. The source record comes first."""
    ordered = sorted(members, key=lambda member: (f":{SOURCE_LABEL}::" not in member, member))
    return "".join(f"P,{member}\r\n" for member in ordered).encode()


def secondary_table(lids: Iterable[str]) -> bytes:
    """Write an inventory of secondary members, which belong to other collections and are listed by their LIDs."""
    return "".join(f"S,{lid}\r\n" for lid in sorted(lids)).encode()


def describe_inventory(file_name: str, table: bytes) -> file_areas.FileAreaInventory:
    return file_areas.FileAreaInventory(
        file=file_areas.File(file_name=file_name, file_size=str(len(table)), md5_checksum=md5_of(table)),
        inventory=file_areas.Inventory(
            offset="0",
            parsing_standard_id="PDS DSV 1",
            records=str(table.count(b"\n")),
            record_delimiter="Carriage-Return Line-Feed",
            field_delimiter="Comma",
            record_delimited=_columns(),
            reference_type="inventory_has_member_product",
        ),
    )


def with_inventory(label: bytes, table: bytes) -> bytes:
    """Return a collection's label that crosswalk wrote, changed to describe this inventory. Raises RecordError."""
    collection = reread(label, ProductCollection)
    collection.file_area_inventory = describe_inventory(collection.file_area_inventory.file.file_name, table)
    return to_xml(collection)


def read_inventory(table: bytes, *, versions: bool = False) -> Iterator[str]:
    """Yield the LIDs of the primary and secondary members. With `versions`, a LIDVID is kept whole."""
    for number, line in enumerate(decode(table)[0].split("\n"), 1):
        cells = [cell.strip('" ') for cell in re.split(r"[,;\t|]", line.strip(",;\t| "))]
        if len(cells) == 2 and cells[0].upper() in ("P", "S") and cells[1].lower().startswith("urn:"):
            yield cells[1].lower() if versions else bare_lid(cells[1])
        elif any(cells):
            raise RecordError(f"line {number}: expected P or S, a comma and a LID", number)


@cache
def _columns() -> file_areas.InventoryRecord:
    return file_areas.InventoryRecord(
        fields="2",
        groups="0",
        field_delimited=(
            file_areas.InventoryField(
                name="Member Status", field_number="1", data_type="ASCII_String", maximum_field_length="1"
            ),
            file_areas.InventoryField(
                name="LIDVID_LID", field_number="2", data_type="ASCII_LIDVID_LID", maximum_field_length="255"
            ),
        ),
    )
