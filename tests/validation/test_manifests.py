import hashlib

import pytest
from validation import delivery as d
from validation.delivery import FILES, messages, write

from crosswalk.validation import validate

CHECKSUMS, TRANSFERS = "checksum_manifest.txt", "transfer_manifest.txt"
LABELS = {
    d.BUNDLE_LABEL: d.BUNDLE,
    d.COLLECTION_LABEL: d.COLLECTION,
    d.PRODUCT_LABEL: d.PRODUCT,
    d.INSTRUMENT_LABEL: d.INSTRUMENT,
}
SUMS = [f"{hashlib.md5(FILES[path].encode()).hexdigest()}  {path}" for path in (d.DATA, d.INVENTORY, *LABELS)]
PLACES = [f"{lid + '::1.0':60} {path:30}" for path, lid in LABELS.items()]


def check(folder, name, lines):
    return validate(write(folder, {name: "".join(f"{line}\r\n" for line in lines)}))


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        (CHECKSUMS, SUMS),
        (CHECKSUMS, [line[:32].upper() + line[32:].replace("  ", " *./") for line in SUMS]),
        (CHECKSUMS, [line.replace("  ", "\t") for line in SUMS]),
        (TRANSFERS, PLACES),
        (TRANSFERS, [f"{line[:61]}/{line[61:]}" for line in PLACES]),
    ],
)
def test_a_true_manifest_passes(tmp_path, name, lines):
    result = check(tmp_path, name, lines).results[-1]
    assert (result.path, result.checks, result.findings) == (str(tmp_path / name), ("manifest",), ())


def test_checksums_are_checked_line_by_line(tmp_path):
    lines = [f"{d.DATA_MD5}  {d.INVENTORY}", f"{d.DATA_MD5}  gone.txt", "sum", *SUMS]
    found = check(tmp_path, CHECKSUMS, lines).results[-1].findings
    assert [(finding.line, finding.message[:12]) for finding in found] == [
        (1, "the MD5 of p"),
        (2, "gone.txt: th"),
        (3, "a line must "),
    ]


@pytest.mark.parametrize(
    ("name", "lines", "message"),
    [
        (CHECKSUMS, SUMS[1:], f"it leaves out {d.DATA}"),
        (CHECKSUMS, SUMS[:-1], f"it leaves out {d.INSTRUMENT_LABEL}"),
        (TRANSFERS, PLACES[1:], f"it leaves out {d.BUNDLE_LABEL}"),
        (TRANSFERS, [*PLACES, PLACES[0].replace("bundle.", "absent.")], "probe/absent.xml: there is no such label"),
        (
            TRANSFERS,
            [PLACES[0].replace("1.0", "1.1"), *PLACES[1:]],
            f"{d.BUNDLE_LABEL} is the label of {d.BUNDLE}::1.0, not of {d.BUNDLE}::1.1",
        ),
        (TRANSFERS, [*PLACES, d.BUNDLE_LABEL], "a line must be a LIDVID, spaces and the path of its label"),
    ],
)
def test_an_untrue_manifest_is_an_error(tmp_path, name, lines, message):
    assert messages(check(tmp_path, name, lines)) == [message]


def test_a_transfer_manifest_with_its_last_column_unpadded_is_read(tmp_path):
    validation = check(tmp_path, TRANSFERS, map(str.rstrip, PLACES))
    assert validation.ok
    assert messages(validation, "warning") == ["its columns are not padded to a fixed width, as PDS asks"]


def test_labels_that_are_kept_for_comparison_are_in_no_manifest(tmp_path):
    write(tmp_path, {"registered/mars.xml": FILES[d.INSTRUMENT_LABEL].replace(d.INSTRUMENT, d.MARS)})
    check(tmp_path, CHECKSUMS, SUMS)
    assert [result.findings for result in check(tmp_path, TRANSFERS, PLACES).results] == [()] * 8


@pytest.mark.parametrize(("encoding", "line_end"), [("utf-8-sig", "\n"), ("utf-16", "\r\n"), ("utf-8", "\r")])
def test_a_manifest_that_an_editor_saved_otherwise_has_one_error(tmp_path, encoding, line_end):
    (write(tmp_path) / CHECKSUMS).write_bytes(line_end.join(SUMS).encode(encoding))
    assert messages(validate(tmp_path)) == ["save it as UTF-8 with line feeds and no byte-order mark"]
