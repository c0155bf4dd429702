"""The lists that go with a delivery: checksums, where each product is, and the context products that are new."""

import json
from hashlib import md5
from typing import NamedTuple

from crosswalk.pds4.products import ProductContext

CHECKSUMS = "checksum_manifest.txt"
TRANSFERS = "transfer_manifest.txt"
NEW_CONTEXT = "local_context_products.json"
NAMES = (CHECKSUMS, TRANSFERS, NEW_CONTEXT)


class NewContext(NamedTuple):
    """A context product that PDS has not registered, as NASA's validator lists one."""

    lidvid: str
    name: str
    type: str

    @classmethod
    def of(cls, label: ProductContext) -> "NewContext":
        identification = label.identification_area
        typed = label.instrument.type_list_area.type_list if label.instrument else None
        kind = typed or label.instrument_host or label.facility or label.investigation
        assert kind is not None
        return cls(f"{identification.logical_identifier}::{identification.version_id}", identification.title, kind.type)


class Manifests:
    def __init__(self) -> None:
        self._checksums: list[tuple[str, str]] = []
        self._transfers: list[tuple[str, str]] = []
        self.new_context: list[NewContext] = []

    def add(self, path: str, data: bytes, lidvid: str | None) -> None:
        self._checksums.append((path, md5(data, usedforsecurity=False).hexdigest()))
        if lidvid:
            self._transfers.append((lidvid, path))

    def files(self) -> dict[str, bytes]:
        if not self._transfers:
            return {}
        width = max(len(lidvid) for lidvid, _ in self._transfers)
        products = [{"name": [new.name], "type": [new.type], "lidvid": new.lidvid} for new in sorted(self.new_context)]
        files = {
            CHECKSUMS: "".join(f"{checksum}  {path}\n" for path, checksum in sorted(self._checksums)),
            TRANSFERS: "".join(f"{lidvid:{width}} {path}\n" for lidvid, path in sorted(self._transfers)),
        }
        if products:
            files[NEW_CONTEXT] = json.dumps({"Product_Context": products}, indent=2) + "\n"
        return {name: text.encode() for name, text in files.items()}
