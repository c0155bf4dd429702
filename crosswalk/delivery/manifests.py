"""The lists that go with a delivery: checksums, where each product is, and the context products that are new."""

import json
from collections.abc import Callable, Mapping
from os.path import join

from crosswalk.bundles.layout import REGISTERED
from crosswalk.delivery.storage.scan import Mention, ScannedRecord
from crosswalk.identity.syntax import last_part

CHECKSUMS = "checksum_manifest.txt"
TRANSFERS = "transfer_manifest.txt"
NEW_CONTEXT = "local_context_products.json"
NAMES = (CHECKSUMS, TRANSFERS, NEW_CONTEXT)


def manifests(records: Mapping[str, ScannedRecord], is_registered: Callable[[str], object]) -> dict[str, bytes]:
    """Return the content of each list that is not empty, by its file name."""
    labels = {path: record for path, record in records.items() if record.is_delivered}
    checksums = dict(entry for path, label in labels.items() for entry in ((path, label.md5), *label.files))
    transfers = sorted((label.lidvid, path) for path, label in labels.items())
    first, second = (max((len(row[column]) for row in transfers), default=0) for column in (0, 1))
    apart = [label for path, label in records.items() if path.startswith(REGISTERED)]
    products = _new_context([*labels.values(), *apart], is_registered)
    files = {
        CHECKSUMS: "".join(f"{checksum}  {path}\n" for path, checksum in sorted(checksums.items())),
        TRANSFERS: "".join(f"{lidvid:{first}} {path:{second}}\n" for lidvid, path in transfers),
        NEW_CONTEXT: json.dumps({"Product_Context": products}, indent=2) + "\n" if products else "",
    }
    return {name: text.encode(errors="surrogateescape") for name, text in files.items() if text}


def read_checksums(manifest: bytes) -> dict[str, str]:
    """Return the MD5 of each path in a checksum manifest."""
    rows = (row.partition("  ") for row in manifest.decode(errors="surrogateescape").splitlines())
    return {path: md5 for md5, _, path in rows}


def nasa_command(folder: str, bundle: str, *, has_new_context: bool, lacks_files: bool) -> tuple[str, ...]:
    """Return the command with which NASA's validate checks the bundle in the subfolder `bundle`."""
    return (
        *("validate", "-R", "pds4.bundle", "-t", join(folder, bundle), "-M", join(folder, CHECKSUMS), "-B", folder),
        *(("--add-context-products", join(folder, NEW_CONTEXT)) if has_new_context else ()),
        *(("--skip-content-validation",) if lacks_files else ()),
    )


def _new_context(labels: list[ScannedRecord], is_registered: Callable[[str], object]) -> list[dict[str, object]]:
    """List each unregistered context product that is delivered or referred to, in the form of NASA's validate."""
    mentions: dict[str, list[Mention]] = {}
    for mention in {mention for label in labels for mention in label.mentions}:
        mentions.setdefault(mention.lid, []).append(mention)
    delivered = {label.lid: label for label in labels if label.lid in mentions}
    products: list[dict[str, object]] = []
    for lid in sorted(lid for lid in mentions if not is_registered(lid)):
        label = delivered.get(lid)
        # A reference gives only the part that the product plays, such as Host.
        typed = [own for own in label.mentions if own.lid == lid] if label else mentions[lid]
        products.append(
            {
                "name": sorted({mention.name for mention in mentions[lid]} - {""}) or [last_part(lid)],
                "type": sorted({mention.type for mention in typed} - {""}) or ["N/A"],
                "lidvid": label.lidvid if label else f"{lid}::1.0",
            }
        )
    return products
