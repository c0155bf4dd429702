import os
import shutil

import pytest
from validation import delivery as d
from validation.delivery import FILES, context_list, edited, findings, messages, write

from crosswalk.reading.sources import Source
from crosswalk.validation import validate

MANIFEST = "checksum_manifest.txt"


def in_memory(changes=None):
    return [Source(path, text.encode()) for path, text in (FILES | (changes or {})).items() if text is not None]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (edited(d.INVENTORY, "::1.0", ""), "is a primary member, so it needs a version"),
        (edited(d.INVENTORY, "::1.0", "::2.0"), "its label is of version 1.0"),
        (edited(d.INVENTORY, "P,", "X,"), "is not P or S, a comma and a LIDVID"),
        (edited(d.COLLECTION_LABEL, "Carriage-Return Line-Feed", "Line-Feed"), "it has CR LF, but"),
    ],
)
def test_inventory_rows(tmp_path, changes, words):
    [message] = messages(validate(write(tmp_path, changes)))
    assert words in message


@pytest.mark.parametrize(
    "changes",
    [
        {d.INVENTORY: "S,urn:nasa:pds:elsewhere:data:day1\r\n", d.PRODUCT_LABEL: None, d.DATA: None},
        edited(d.INVENTORY, "\r\n", "   \r\n"),
        {"probe/mag/day1_v2.xml": FILES[d.PRODUCT_LABEL].replace(">1.0<", ">2.0<")} | edited(d.INVENTORY, "1.0", "2.0"),
        edited(d.PRODUCT_LABEL, "day1.txt", "data.xml") | {d.DATA: None, "probe/mag/data.xml": d.DATA_TEXT},
        {".lock": "", ".partial/day2.txt": "", "report.jsonl": "", "probe/.DS_Store": ""},
    ],
    ids=["secondary member", "padded row", "two versions", "data named like a label", "not delivered"],
)
def test_what_a_delivery_may_do(tmp_path, changes):
    validation = validate(write(tmp_path, changes))
    assert messages(validation) == messages(validation, "warning") == []


def found_in(folder, severity):
    results = validate(folder).results
    paths = [os.path.relpath(result.path, folder) for result in results]
    return {p: f.message for p, r in zip(paths, results, strict=True) for f in r.findings if f.severity == severity}


def referring_to(lid):
    link = f"<lid_reference>{lid}</lid_reference><reference_type>external_to_document</reference_type>"
    references = f"<Reference_List><Internal_Reference>{link}</Internal_Reference></Reference_List>"
    return edited(d.PRODUCT_LABEL, "<File_Area_External>", f"{references}<File_Area_External>")


PRODUCT = FILES[d.PRODUCT_LABEL]


@pytest.mark.parametrize(
    ("changes", "path", "start"),
    [
        (
            {"probe/mag/b.xml": PRODUCT.replace(":day1", ":b")},
            "probe/mag/b.xml",
            f"no inventory lists {d.COLLECTION}:b",
        ),
        ({"probe/mag/v2.xml": PRODUCT.replace(">1.0<", ">2.0<")}, "probe/mag/v2.xml", "no inventory lists"),
        ({d.BUNDLE_LABEL: None}, d.COLLECTION_LABEL, f"no bundle lists {d.COLLECTION}::1.0"),
        ({"probe/mag/day2.txt": ""}, "probe/mag/day2.txt", "no label names this file"),
        (
            edited(d.PRODUCT_LABEL, "</File>", "<file_URL>https://example.org/1</file_URL></File>") | {d.DATA: None},
            d.PRODUCT_LABEL,
            "day1.txt is only at its file_URL, so NASA's validate needs --skip-content-validation",
        ),
        ({d.PRODUCT_LABEL: None, "probe/mag/bundle_1.xml": PRODUCT}, "probe/mag/bundle_1.xml", "bundle_* is the name"),
        (
            dict.fromkeys((d.PRODUCT_LABEL, d.DATA))
            | {p.replace("mag/", "mag/data/"): FILES[p] for p in (d.PRODUCT_LABEL, d.DATA)},
            "probe/mag/data",
            "data is a name for a collection's folder",
        ),
    ],
)
def test_what_nasas_validate_warns_of(tmp_path, changes, path, start):
    [(found, message)] = found_in(write(tmp_path, changes), "warning").items()
    assert (found, message[: len(start)], found_in(tmp_path, "error")) == (path, start, {})


def test_a_reference_within_the_bundle_should_have_its_label(tmp_path):
    write(tmp_path, referring_to(guide := f"{d.BUNDLE}:document:guide"))
    assert found_in(tmp_path, "warning") == {d.PRODUCT_LABEL: f"{guide} would be in this bundle, but has no label here"}


def test_a_collection_may_be_given_without_its_bundle_and_refer_to_another_bundle(tmp_path):
    write(tmp_path, referring_to("urn:nasa:pds:other:document:guide"))
    assert found_in(tmp_path, "warning") == found_in(tmp_path / "probe/mag", "warning") == {}


@pytest.mark.parametrize(
    ("added", "path", "words"),
    [
        ("probe/mag/my notes.txt", "probe/mag/my notes.txt", "a file name takes"),
        ("probe/v1.0/notes.txt", "probe/v1.0", "a folder's name takes"),
        ("probe/aux/notes.txt", "probe/aux", "PDS4 does not allow the name aux"),
        ("probe/mag/DAY1.txt", d.DATA, "differs only in case from"),
    ],
)
def test_names_inside_a_bundle(added, path, words):
    [result] = [result for result in validate(*in_memory({added: "", "my notes.txt": ""})).results if not result.ok]
    assert result.path == path
    assert any(words in finding.message for finding in result.findings)


def test_a_local_identifier_reference_must_resolve():
    label = PRODUCT.replace("<File>", "<File><local_identifier_reference>b</local_identifier_reference>")
    assert messages(validate(label.encode())) == ['nothing has the local_identifier "b"']
    assert validate(label.replace("</file_name>", "</file_name><local_identifier>b</local_identifier>").encode()).ok


@pytest.mark.parametrize("name", ["../../../secret.txt", "{outside}", "link.txt"])
def test_no_name_leads_outside_the_folder(tmp_path, name):
    outside = tmp_path / "secret.txt"
    outside.write_bytes(d.DATA_TEXT.encode())
    name = name.format(outside=outside)
    changes = edited(d.PRODUCT_LABEL, "day1.txt", name) | edited(d.COLLECTION_LABEL, "inventory.csv", name)
    folder = write(tmp_path / "out", changes | {MANIFEST: f"{d.DATA_MD5}  ../secret.txt\n"})
    (folder / "probe/mag/link.txt").symlink_to(outside)
    found = [finding.message for finding in findings(validate(folder)) if finding.check != "model" and finding.line]
    assert found == [f"{path}: it leads outside its folder" for path in (name, name, "../secret.txt")]


def test_a_pipe_is_not_opened(tmp_path):
    os.mkfifo(write(tmp_path, {d.DATA: None}) / d.DATA)
    assert messages(validate(tmp_path)) == ["day1.txt: there is no such file"]


def test_an_empty_folder_does_not_pass(tmp_path):
    assert "holds no .xml" in messages(validate(tmp_path))[0]


def test_sources_in_memory_form_a_delivery_and_read_no_file(tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path))
    whole = validate(*in_memory())
    assert (whole.ok, len(whole.results)) == (True, 5)
    assert messages(validate(*in_memory({d.DATA: None}))) == ["day1.txt: there is no such file"]


def test_unrelated_records_in_memory_are_checked_each_alone():
    label, record = FILES[d.COLLECTION_LABEL].encode(), FILES[d.SPASE_RECORD].encode()
    validation = validate(Source("a.xml", label), Source("b.xml", record), Source(d.OBSERVATORY, record))
    assert [(result.ok, "layout" in result.checks) for result in validation.results] == [(True, False)] * 3
    assert "the label was given alone" in validation.results[0].skipped[-1].reason


class TestContext:
    @pytest.fixture
    def check(self, tmp_path):
        (tmp_path / "registered_context_products.json").write_text(context_list(d.MARS, "MARS", "planet"))
        return lambda changes: validate(*in_memory(changes), schemas=tmp_path)

    def test_names_and_types_are_compared_without_case(self, check):
        assert [result.findings for result in check({}).results] == [()] * 5

    def test_a_product_in_neither_list_is_an_error_though_its_label_is_delivered(self, check):
        assert messages(check({d.LOCAL_LIST: None})) == [f"{d.INSTRUMENT} is neither registered nor in {d.LOCAL_LIST}"]

    @pytest.mark.parametrize(
        ("old", "new", "start"),
        [
            (">Mars<", ">Venus<", f'"Venus" is not a listed name of {d.MARS}; use "MARS"'),
            (">Planet<", ">Comet<", '"Comet" is not a listed type'),
            (">Probe MAG<", ">Fluxgate<", '"Fluxgate" is not a listed name'),
        ],
    )
    def test_another_name_or_type_is_a_warning(self, check, old, new, start):
        validation = check(edited(d.COLLECTION_LABEL, old, new))
        [message] = messages(validation, "warning")
        assert (validation.ok, message[: len(start)]) == (True, start)

    @pytest.mark.parametrize(("version", "ok"), [("1.0", True), ("1.1", False)])
    def test_a_version_may_not_be_later_than_the_listed_one(self, check, version, ok):
        new = f"<lidvid_reference>{d.MARS}::{version}</lidvid_reference>"
        assert check(edited(d.COLLECTION_LABEL, f"<lid_reference>{d.MARS}</lid_reference>", new)).ok is ok

    @pytest.mark.usefixtures("check")
    def test_part_of_a_delivery_has_the_list_above_it(self, tmp_path):
        out, label = write(tmp_path / "out"), FILES[d.COLLECTION_LABEL].encode()
        assert validate(out / "probe", out / d.COLLECTION_LABEL, schemas=tmp_path).ok
        assert not validate(label, schemas=tmp_path).ok
        assert validate(label, schemas=tmp_path, context_products=FILES[d.LOCAL_LIST].encode()).ok

    @pytest.mark.usefixtures("check")
    @pytest.mark.parametrize("inner", ["", "out"])
    def test_a_zip_is_a_delivery(self, tmp_path, inner):
        write(tmp_path / "files" / inner, {d.DATA: None})
        zipped = shutil.make_archive(tmp_path / "out", "zip", tmp_path / "files")
        results = validate(zipped, schemas=tmp_path).results
        found = [(result.path, finding.message) for result in results for finding in result.findings]
        assert found == [(os.path.join(zipped, inner, d.PRODUCT_LABEL), "day1.txt: there is no such file")]

    def test_a_damaged_local_list_is_an_error(self, check):
        result = check({"local_context_products.json": "[]"}).results[-1]
        assert (result.path, result.ok) == ("local_context_products.json", False)
