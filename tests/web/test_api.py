import json

import jsonschema
import pytest
import xmltodict
from click.testing import CliRunner

from crosswalk.cli import main
from crosswalk.reading.limits import MAX_BYTES
from crosswalk.web import create_app, limits
from records import BUNDLE, DATA_SET, FACILITY, GROUND_DATA, PERSON, PLOTS, STATION
from support import CORPUS, SAMPLES, SCHEMAS, files_in, needs_shared

from .helpers import BROKEN, OVERLAY, cause, parts, unzipped, zipped

CONVERT = "/api/v1/convert"
ZIP = {"Accept": "application/zip"}


def command_line(*arguments):
    return CliRunner().invoke(main, ["convert", *map(str, arguments)], catch_exceptions=False)


def main_output(response):
    assert response.status_code == 200
    return response.json["results"][0]["outputs"][0]["content"]


@pytest.mark.parametrize("path", [DATA_SET, STATION, FACILITY])
@pytest.mark.parametrize("label", ["application/xml", "application/x-www-form-urlencoded"])
def test_a_body_gives_the_bytes_of_the_command_line(client, path, label):
    response = client.post(f"{CONVERT}?date=2025-01-31", data=path.read_bytes(), content_type=label)
    assert main_output(response).encode() == command_line(path, "--date", "2025-01-31").stdout_bytes


@pytest.mark.parametrize(
    "folder",
    [
        SAMPLES,
        pytest.param(CORPUS / "pds4/data", marks=needs_shared),
        pytest.param(CORPUS / "granules", marks=needs_shared),
    ],
)
def test_a_zip_gives_the_files_of_the_command_line(client, tmp_path, folder):
    options = {"authority": "NASA", "base-url": "https://example.org/data", "date": "2025-01-31"}
    command_line(folder, "-o", tmp_path / "out", *(f"--{name}={value}" for name, value in options.items()))
    answered = unzipped(client.post(CONVERT, query_string=options, data=zipped(files_in(folder)), headers=ZIP).data)
    written = files_in(tmp_path / "out")
    assert answered.pop("report.jsonl") == written.pop("report.jsonl").replace(f"{folder}/".encode(), b"")
    assert answered == written


def test_json_gives_the_same_label_as_xml(client):
    as_json = json.dumps(xmltodict.parse(STATION.read_bytes()))
    expected = main_output(client.post(CONVERT, data=STATION.read_bytes()))
    assert main_output(client.post(CONVERT, data=as_json, content_type="application/json")) == expected


def test_a_bad_record_among_several_fails_alone(client):
    records = {"a.xml": STATION.read_bytes(), "b.xml": BROKEN.encode(), "c.xml": FACILITY.read_bytes()}
    results = client.post(CONVERT, data={"record": parts(records)}).json["results"]
    assert [result["status"] for result in results] == ["converted", "failed", "converted"]


def test_records_sent_with_another_are_looked_up_and_not_converted(client):
    sent = {"record": parts({"a.xml": DATA_SET.read_bytes()}), "with": parts({"b.xml": PERSON.read_bytes()})}
    response = client.post(CONVERT, data=sent)
    assert len(response.json["results"]) == 1
    assert "Example Institute" in main_output(response)


def test_a_decisions_part_answers_the_questions_of_a_result(client):
    def convert(*rows, query=""):
        decisions = "\n".join(["record,key,answer", *rows]).encode()
        sent = {"record": parts({"a.xml": GROUND_DATA.read_bytes()}), "decisions": parts({"d.csv": decisions})}
        return client.post(CONVERT + query, data=sent)

    assert "processing_level" in [question["key"] for question in convert().json["results"][0]["questions"]]
    assert "open questions" in cause(convert(query="?strict-questions=true"), 422)
    answered = convert("spase://Example/*,processing_level,raw", "spase://Other/*,purpose,Science")
    assert "<processing_level>Raw<" in main_output(answered)
    assert answered.json["results"][0]["decided"] == [{"key": "processing_level", "answer": "Raw"}]
    assert "d.csv, row 3: matches nothing" in answered.json["warnings"][0]
    assert "d.csv, row 2" in cause(convert("spase://Example/*,processing_level,Cooked"), 400)


def test_an_overlay_holds_for_its_own_request(client):
    sent = {"record": parts({"a.xml": PLOTS.read_bytes()}), "mappings": parts({"ours.yaml": OVERLAY})}
    assert "<processing_level>Raw<" in main_output(client.post(CONVERT, data=sent))
    assert "<processing_level>Derived<" in main_output(client.post(CONVERT, data=PLOTS.read_bytes()))


@pytest.mark.parametrize(
    ("overlay", "status", "words"),
    [
        (b"{format: 1, rule_set: header}", 400, "owner can add rules"),
        (b"vocabulary: [", 400, "not valid YAML"),
        (OVERLAY.replace(b"Raw", b"Cooked"), 400, "Cooked"),
        (b"#" * (limits.OVERLAY_BYTES + 1), 413, "256 kB"),
    ],
    ids=["rules", "malformed", "unknown term", "large"],
)
def test_an_unusable_overlay_is_refused(client, overlay, status, words):
    sent = {"record": parts({"a.xml": PLOTS.read_bytes()}), "mappings": parts({"ours.yaml": overlay})}
    assert words in cause(client.post(CONVERT, data=sent), status)


@pytest.mark.parametrize(
    ("query", "body", "status", "words"),
    [
        ("", b"", 400, "holds no record"),
        ("", BROKEN.encode(), 400, "line 3"),
        ("", b'{"Spase": ', 400, "not valid JSON"),
        ("", b"<html/>", 422, "neither SPASE nor PDS4"),
        ("", b'<!DOCTYPE a [<!ENTITY b "c">]><Spase>&b;</Spase>', 400, "entity declarations"),
        ("", str(PLOTS).encode(), 400, "not well-formed"),
        ("", PERSON.read_bytes(), 422, "A Person is looked up"),
        ("to=pds4", FACILITY.read_bytes(), 422, "Nothing to convert"),
        ("strict=true", PLOTS.read_bytes(), 422, "unmapped field"),
        ("to=pds3", PLOTS.read_bytes(), 400, "'spase' or 'pds4'"),
        ("lid_prefix=x", PLOTS.read_bytes(), 400, "urn:nasa:pds"),
        ("with=samples", PLOTS.read_bytes(), 400, "'with' is not a parameter"),
        ("output=out", PLOTS.read_bytes(), 400, "'output' is not a parameter"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_error_names_its_cause(client, query, body, status, words):
    assert words in cause(client.post(f"{CONVERT}?{query}", data=body), status)


def test_a_part_that_is_no_file_is_refused(client):
    response = client.post(CONVERT, data={"authority": "NASA"}, content_type="multipart/form-data")
    assert "put options in the query" in cause(response, 400)


def test_a_record_or_a_request_over_its_limit_is_413(client):
    assert "32 MB a record" in cause(client.post(CONVERT, data=b" " * (MAX_BYTES + 1)), 413)
    assert "64 MB" in cause(client.post(CONVERT, data=b" " * (limits.REQUEST_BYTES + 1)), 413)


def test_a_wrong_address_or_method_is_a_problem_too(client):
    assert "no mapping named" in cause(client.get("/api/v1/mappings/nothing"), 404)
    assert "nothing at this address" in cause(client.get("/api/v2/convert"), 404)
    assert "not allowed" in cause(response := client.get(CONVERT), 405)
    assert "POST" in response.allow


def test_validation_says_which_checks_ran(client):
    record = STATION.read_text().replace("Earth.Surface", "Earth.Nowhere")
    answer = client.post("/api/v1/validate", data=record).json
    (result,) = answer["results"]
    assert not answer["ok"]
    assert "model" in result["checks"]
    assert [skip["check"] for skip in result["skipped"]] == ["xsd"]
    assert "Earth.Nowhere" in record.splitlines()[result["findings"][0]["line"] - 1]


@needs_shared
def test_a_converted_zip_validates_as_a_delivery():
    client = create_app(schemas=SCHEMAS).test_client()
    delivery = client.post(CONVERT, data=zipped(files_in(SAMPLES / "spase")), headers=ZIP).data
    answer = client.post("/api/v1/validate", data=delivery).json
    assert answer["ok"]
    assert {"xsd", "schematron", "members", "manifest"} <= {c for result in answer["results"] for c in result["checks"]}


def test_the_mappings_include_the_servers_overlay(tmp_path):
    (tmp_path / "ours.yaml").write_bytes(OVERLAY)
    terms = create_app(mappings=tmp_path).test_client().get("/api/v1/mappings/processing_level").json["terms"]
    directions = {term["pds4"]: term["only"] for term in terms if term["spase"] == "ValueAdded"}
    assert directions == {"Raw": "to_pds4", "Derived": "to_spase"}


def test_every_answer_fits_the_openapi_document(app, client):
    document = client.get("/api/v1/openapi.json").json
    names = [mapping["name"] for mapping in client.get("/api/v1/mappings").json["mappings"]]
    answers = [
        (CONVERT, client.post(CONVERT, data=zipped(files_in(BUNDLE)))),
        (CONVERT, client.post(CONVERT, data=BROKEN)),
        ("/api/v1/validate", client.post("/api/v1/validate", data=BROKEN)),
        *((path, client.get(path)) for path in ("/healthz", "/api/v1/mappings")),
        *(("/api/v1/mappings/{name}", client.get(f"/api/v1/mappings/{name}")) for name in names),
    ]
    for path, answer in answers:
        (operation,) = document["paths"][path].values()
        schema = operation["responses"][str(answer.status_code)]["content"][answer.mimetype]["schema"]
        jsonschema.Draft202012Validator(schema | {"components": document["components"]}).validate(answer.json)
    routes = {rule.rule.replace("<name>", "{name}") for rule in app.url_map.iter_rules() if "/v1/" in rule.rule}
    assert routes - set(document["paths"]) == {"/api/v1/openapi.json"}
    assert names[:3] == ["coordinate_system", "format", "processing_level"]
