import pytest
from validation import delivery as d
from validation.delivery import FILES, edited, findings, line_of

from crosswalk.validation import validate
from support import CORPUS, SCHEMAS, needs_shared

RECORD = FILES[d.SPASE_RECORD]
RESOURCE = RECORD[RECORD.index("<Observatory>") : RECORD.index("</Spase>")]
LOCAL = FILES[d.LOCAL_LIST].encode()
SAME_SECOND = "2010-01-01T00:00:00Z</StartDate><StopDate>2010-01-01T00:00:00.5Z"
START = "2012-06-30T00:00:00Z"

NEVER_WRITTEN_BUT_ALLOWED = {
    "year alone": edited(d.COLLECTION_LABEL, START, "2012Z"),
    "year before Christ": edited(d.COLLECTION_LABEL, START, "-0044-03-15T12Z"),
    "leap second": edited(d.COLLECTION_LABEL, START, "2012-06-30T23:59:60.5Z"),
    "empty alias": edited(d.INSTRUMENT_LABEL, "</product_class>", "</product_class><Alias_List><Alias/></Alias_List>"),
    "unmodelled element": edited(d.PRODUCT_LABEL, "<md5_checksum>", "<records>1</records><md5_checksum>"),
    "hour 24": edited(d.SPASE_RECORD, "29T00:00:00", "29T24:00:00+02:00"),
    "not a number": edited(d.SPASE_RECORD, "</Location>", "<Latitude>NaN</Latitude></Location>"),
    "empty text": edited(d.SPASE_RECORD, ">Probe<", "><"),
    "two resources": edited(d.SPASE_RECORD, RESOURCE, RESOURCE * 2),
}


def check(changes, schemas=None):
    return validate(*(text.encode() for text in changes.values()), schemas=schemas, context_products=LOCAL)


@pytest.mark.parametrize("schemas", [None, pytest.param(SCHEMAS, marks=needs_shared)])
@pytest.mark.parametrize("name", NEVER_WRITTEN_BUT_ALLOWED)
def test_what_the_standard_allows_is_no_error(name, schemas):
    assert findings(check(NEVER_WRITTEN_BUT_ALLOWED[name], schemas)) == []


def test_a_finding_has_its_elements_line():
    [finding] = findings(check(edited(d.SPASE_RECORD, ">Mars<", ">Vulcan<")))
    assert finding.line == line_of(RECORD, ">Mars<")


def test_another_version_may_have_other_terms_but_no_other_calendar():
    old = RECORD.replace("2.7.1", "2.0.0").replace("GeneralContact", "Patron").replace("02-29", "02-30")
    validation = validate(old.encode())
    [warning], [error] = findings(validation, "warning"), findings(validation)
    assert warning.message.startswith("checked against SPASE 2.7.1, which is not this record's version: Role")
    assert "no such day" in error.message


def test_a_deprecated_term_is_a_warning():
    validation = check(edited(d.COLLECTION_LABEL, "<type>Instrument<", "<type>Spacecraft<"))
    assert validation.ok
    assert "not a current term" in findings(validation, "warning")[0].message


def test_a_type_with_no_model_has_its_header_checked_and_says_so():
    [result] = validate(RECORD.replace("Observatory>", "Widget>").replace("02-29", "02-30").encode()).results
    assert not result.ok
    assert "only the elements that Widget shares with other types have a model" in [
        skip.reason for skip in result.skipped
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Made up for a test.", " ", "Description is empty; fill it or remove it"),
        ("2010-01-01T00:00:00Z", "2021-01-01T00:00:00Z", "is after StopDate 2020-01-01T00:00:00Z"),
        ("2010-01-01T00:00:00Z</StartDate>\n      <StopDate>2020-01-01T00:00:00Z", SAME_SECOND, "compared as text"),
    ],
)
def test_the_spase_registrys_rules_warn(old, new, message):
    [result] = check(edited(d.SPASE_RECORD, old, new)).results
    [finding] = result.findings
    assert (result.ok, finding.check, finding.line) == (True, "registry", line_of(RECORD, old))
    assert message in finding.message


def test_the_registry_refuses_a_stop_with_no_start():
    changes = edited(d.SPASE_RECORD, "<StartDate>2010-01-01T00:00:00Z</StartDate>", "")
    assert d.messages(check(changes), "warning") == ["there is a StopDate but no StartDate"]


def is_accepted(result):
    return all(finding.severity == "warning" or finding.check == "context" for finding in result.findings)


@needs_shared
def test_no_published_record_that_the_schemas_accept_has_a_model_error():
    paths = [*sorted((CORPUS / "spase").rglob("*.xml"))[::10], *(CORPUS / "pds4").rglob("*.xml")]
    official = validate(*paths, schemas=SCHEMAS).results
    accepted = [result.path for result in official if "xsd" in result.checks and is_accepted(result)]
    assert len(accepted) > 400
    assert findings(validate(*accepted)) == []
