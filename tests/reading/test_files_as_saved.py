import json
import re
from xml.etree import ElementTree

import pytest

import crosswalk
from crosswalk.reading.limits import MAX_BYTES, MAX_DEPTH
from records import DATA_SET, INSTRUMENT, PDS4_INSTRUMENT, SPASE, edited, one
from support import ROOT

SPASE_TEXT = edited(DATA_SET, ResourceName="Champ magnétique à 1 s").decode()
PDS4_TEXT = edited(PDS4_INSTRUMENT, title="Magnétomètre").decode()


def declared(text, encoding):
    return text.replace("UTF-8", encoding).encode(encoding)


def prefixed(text):
    return re.sub(r"<(/?)(?=\w+[ >])", r"<\1p:", text).replace("xmlns=", "xmlns:p=").encode()


def as_json(element):
    if not len(element):
        return element.text
    children = {}
    for child in element:
        children.setdefault(child.tag.rpartition("}")[2], []).append(as_json(child))
    return {name: found if len(found) > 1 else found[0] for name, found in children.items()}


def records_of(data):
    return {path: content for path, content in crosswalk.convert(data).files.items() if path.endswith(".xml")}


EITHER = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: declared(text, "UTF-16"),
    "UTF-16 that says UTF-8": lambda text: text.encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "Latin-1": lambda text: declared(text, "ISO-8859-1"),
    "Windows-1252": lambda text: declared(text, "windows-1252"),
    "undeclared Windows-1252": lambda text: text.partition("\n")[2].encode("cp1252"),
    "Windows-1252 that says UTF-8": lambda text: text.encode("cp1252"),
    "UTF-8 that says Latin-1": lambda text: text.replace("UTF-8", "ISO-8859-1").encode(),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "blank lines first": lambda text: f"\n  \n{text}".encode(),
    "prefixes": prefixed,
    "CDATA": lambda text: re.sub(r"<([dD]escription)>([^<]*)<", r"<\1><![CDATA[\2]]><", text).encode(),
    "comments in values": lambda text: text.replace("magn", "ma<!-- x -->gn").encode(),
    "wrapped identifiers": lambda text: re.sub(r">(spase://Example/|urn:nasa:)", r">\n    \1\n    ", text).encode(),
    "terms in another case": lambda text: re.sub(
        r">(Calibrated|Magnetometer|Mars|CDF|MSO)<", lambda m: m[0].lower(), text
    ).encode(),
    "a harmless DOCTYPE": lambda text: text.replace("?>", "?><!DOCTYPE x>", 1).encode(),
}
SPASE_ONLY = {
    "no namespace": lambda text: re.sub(r' xmlns="[^"]*"', "", text).encode(),
    "https namespace": lambda text: text.replace("http://www.spase", "https://www.spase").encode(),
    "IUGONET's namespace": lambda text: text.replace("www.spase-group.org", "www.iugonet.org").encode(),
    "JSON": lambda text: json.dumps({"Spase": {"xmlns": "x", **as_json(ElementTree.fromstring(text))}}).encode(),
}


@pytest.mark.parametrize(
    ("text", "save"),
    [
        *(pytest.param(SPASE_TEXT, save, id=f"SPASE, {name}") for name, save in (EITHER | SPASE_ONLY).items()),
        *(pytest.param(PDS4_TEXT, save, id=f"PDS4, {name}") for name, save in EITHER.items()),
    ],
)
def test_an_ordinary_file_gives_the_same_records_as_a_clean_one(text, save):
    assert records_of(save(text)) == records_of(text.encode()) != {}


@pytest.mark.parametrize("saved", ["undeclared Windows-1252", "Windows-1252 that says UTF-8"])
def test_an_inferred_encoding_is_not_silent(saved):
    assert "Windows-1252" in one(EITHER[saved](SPASE_TEXT)).messages


@pytest.mark.parametrize(
    ("saved", "read"),
    [
        pytest.param("<![CDATA[Flags:\n<ok>\n  <bad>]]>", "Flags:\n<ok>\n  <bad>", id="CDATA"),
        pytest.param("Flags:\n&lt;ok>\n  &lt;bad>", "Flags:\n<ok>\n  <bad>", id="escaped"),
        pytest.param("\n  <p>One.</p>\n  <p>Two\n     lines.</p>\n", "One.\nTwo\nlines.", id="mark-up"),
    ],
)
def test_a_value_keeps_its_own_indentation_and_not_that_of_its_mark_up(saved, read):
    assert read in one(edited(INSTRUMENT, Description=saved))["description"]


def test_a_granule_in_iugonets_namespace_converts():
    (label,) = records_of(ROOT / "tests/cases/to-pds4/11-iugonet-namespace.xml").values()
    assert re.findall(rb"_date_time>(1995[^<]*)", label) == [b"1995-03-01T00:00:00Z", b"1995-03-31T23:00:00Z"]


def test_several_resources_in_one_file_can_look_each_other_up():
    bodies = (
        re.search(r"</Version>(.*)</Spase>", path.read_text(), re.DOTALL)[1] for path in sorted(SPASE.rglob("*.xml"))
    )
    together = crosswalk.convert(f"<Spase><Version>2.7.1</Version>{''.join(bodies)}</Spase>".encode())
    assert {path: data for path, data in together.files.items() if path.endswith(".xml")} == records_of(SPASE)
    assert any(
        entry["path"].startswith("/Spase/Instrument[2]/") for line in together.report for entry in line["fields"]
    )


def test_a_folder_gives_its_records_whatever_their_names(tmp_path):
    folder = tmp_path / "données 1"
    (folder / ".git").mkdir(parents=True)
    (folder / "A.XML").write_bytes(INSTRUMENT.read_bytes())
    (folder / "b é.lblx").write_bytes(PDS4_INSTRUMENT.read_bytes())
    (folder / "c.json").write_bytes(SPASE_ONLY["JSON"](SPASE_TEXT))
    for ignored in (".git/d.xml", "notes.txt", "settings.json"):
        (folder / ignored).write_text("{}")
    assert [line["status"] for line in crosswalk.convert(folder).report] == ["converted"] * 3


def nested(depth):
    return edited(INSTRUMENT, ("</Instrument>", "<a>" * (depth - 2) + "x" + "</a>" * (depth - 2) + "</Instrument>"))


def test_nesting_up_to_the_limit_converts():
    assert one(nested(MAX_DEPTH)).status("a/a") == "unmapped"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        pytest.param(b"", "the file is empty", id="empty"),
        pytest.param(
            b"<Spase>\n<Version></Spase>", "line 2, column 12: not well-formed XML: mismatched tag", id="malformed"
        ),
        pytest.param(
            SPASE_TEXT.encode().replace("à".encode(), b"\xe0"), "line 7: byte 0xE0 is not valid UTF-8", id="mixed"
        ),
        pytest.param(b'<?xml version="1.0" encoding="klingon"?><a/>', "unknown encoding 'klingon'", id="encoding"),
        pytest.param(b'<?xml version="1.0" encoding="utf-7"?><a>+2AA-</a>', "not text in the encoding", id="UTF-7"),
        pytest.param("<Spase>Магнитометр</Spase>".encode("cp1251"), "declare its real encoding", id="code page"),
        pytest.param(b"<html/>", "neither SPASE nor PDS4: the root element is <html>", id="other XML"),
        pytest.param(b'<Spase xmlns="urn:other"/>', "in the namespace urn:other", id="namespace"),
        pytest.param(b"<Spase><Version>2.7.1</Version></Spase>", "holds no resource", id="no resource"),
        pytest.param(b"<Spase>\n    <Version></Spase>", "line 2, column 16: not well-formed", id="malformed, indented"),
        pytest.param(b'{"Spase": }', "line 1, column 11: not valid JSON", id="bad JSON"),
        pytest.param(b"[]", "not a SPASE record", id="other JSON"),
        pytest.param(b'{"Spase": {"a": "\\u0000"}}', "/Spase/a: the character U+0000", id="control"),
        pytest.param(b'<!DOCTYPE a [\n<!ENTITY e "x">]><Spase/>', "line 2: entity declarations", id="entity"),
        pytest.param(
            '<!DOCTYPE a [<!ENTITY % e SYSTEM "f">]><a/>'.encode("utf-16"), "entity declarations", id="wide entity"
        ),
        pytest.param(
            b'<?note > <a xmlns="urn:a"> ?><!DOCTYPE a [<!ENTITY e "x">]><Spase/>',
            "entity declarations",
            id="entity after what looks like a root",
        ),
        pytest.param(nested(MAX_DEPTH + 1), "nested deeper", id="deep"),
        pytest.param(b"<a>" * 1_000_000, "nested deeper", id="endless"),
        pytest.param(b'{"Spase":' * 100_000, "nested deeper", id="deep JSON"),
        pytest.param(b" " * (MAX_BYTES + 1), "limit of 32 MB", id="large"),
    ],
)
def test_a_bad_file_fails_alone_and_names_the_cause(tmp_path, data, cause):
    bad = tmp_path / "bad.xml"
    bad.write_bytes(data)
    summary = crosswalk.convert(bad, INSTRUMENT).summary
    (error,) = summary.errors
    assert error.startswith(f"{bad}: ")
    assert cause in error
    assert summary.count("converted") == 1
