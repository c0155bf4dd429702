"""The cases' records, and what a curator does to a folder and asks of it."""

import os
import re
from hashlib import md5

import crosswalk
from crosswalk.serialization.writer import SIGNATURE
from crosswalk.validation import validate
from records import values
from support import ROOT, files_in

A, B, G = (ROOT / f"tests/cases/deliveries/{name}.xml" for name in "ABG")
WREN = "urn:spase:demo:wren"
BUNDLE = "demo_wren/bundle_demo_wren.xml"
LABEL_A = "demo_wren/data_a/collection_data_a.xml"
INVENTORY_A = "demo_wren/data_a/collection_data_a.csv"
LABEL_G = "demo_wren/data_a/day1.xml"


def grown(folder, *runs, **options):
    """The last of several runs into one folder, each given as its inputs."""
    return [crosswalk.convert(*inputs, output=folder, **options) for inputs in runs][-1]


def protect(label, *replacement):
    text = label.read_bytes().decode().replace(SIGNATURE, "<!-- Checked by the node. -->")
    label.write_bytes((text.replace(*replacement) if replacement else text).encode())
    return label.read_bytes()


def members(folder, path):
    data = (folder / path).read_bytes()
    found = values(data, "lidvid_reference") if path.endswith(".xml") else re.findall(r"P,(\S+)", data.decode())
    return [member.removeprefix(f"{WREN}:") for member in found]


def statuses(folder):
    return [(os.path.basename(line["source"]["path"]), line["status"]) for line in crosswalk.read_report(folder)]


def findings(folder):
    """Less the one that every Granule gives, whose file is elsewhere."""
    found = (finding for result in validate(folder).results for finding in result.findings)
    return [finding for finding in found if "only at its file_URL" not in finding.message]


def assert_manifests_are_true(folder):
    files = {path: data for path, data in files_in(folder).items() if not path.startswith((".", "registered/"))}
    rows = files["checksum_manifest.txt"].decode().splitlines()
    assert dict(reversed(row.split("  ")) for row in rows) == {
        path: md5(data).hexdigest() for path, data in files.items() if "/" in path
    }
    assert dict(row.split() for row in files["transfer_manifest.txt"].decode().splitlines()) == {
        f"{values(data, 'logical_identifier')[0]}::{values(data, 'Identification_Area/version_id')[0]}": path
        for path, data in files.items()
        if path.endswith(".xml")
    }
