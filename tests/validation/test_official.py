import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from remote.loopback import serve
from validation import delivery as d
from validation.breakages import OF_THE_MODELS
from validation.delivery import FILES, edited, findings, line_of

from crosswalk.errors import UsageError
from crosswalk.validation import validate
from crosswalk.validation.record import official
from support import SCHEMAS, needs_shared

RECORD, LABEL = FILES[d.SPASE_RECORD].encode(), FILES[d.INSTRUMENT_LABEL].encode()


def skipped(result):
    return {skip.check: skip.reason for skip in result.skipped}


def test_without_schemas_the_result_says_what_ran_and_what_to_do():
    [result] = validate(RECORD).results
    assert result.checks == ("xml", "declarations", "model", "registry")
    assert skipped(result) == {
        "xsd": "no schema is installed for SPASE 2.7.1; run `crosswalk schemas fetch --spase 2.7.1`"
    }


def test_a_named_folder_of_schemas_must_exist(tmp_path, monkeypatch):
    monkeypatch.setenv("CROSSWALK_SCHEMAS", str(tmp_path / "absent"))
    with pytest.raises(UsageError, match="absent: no such folder of schemas"):
        validate(RECORD)
    assert validate(RECORD, schemas=tmp_path).ok


def test_damaged_schemas_are_skipped_checks(tmp_path):
    for name in ("PDS4_PDS_1O00.xsd", "PDS4_PDS_1O00.sch", "registered_context_products.json"):
        (tmp_path / name).write_text("<cut")
    [result] = validate(FILES[d.PRODUCT_LABEL].encode(), schemas=tmp_path).results
    reasons = skipped(result)
    assert result.checks == ("xml", "declarations", "model")
    assert "1O00.xsd cannot be compiled" in reasons["xsd"]
    assert "1O00.sch cannot be compiled" in reasons["schematron"]
    assert "it must be JSON like" in reasons["context"]


def test_checking_by_the_models_loads_no_heavy_library():
    code = (
        "import sys; from crosswalk.validation import validate; validate(sys.stdin.buffer.read());"
        "print({'lxml', 'saxonche', 'requests'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], input=LABEL).strip() == b"set()"


@needs_shared
class TestWithSchemas:
    def test_the_schema_is_that_of_the_records_version(self, monkeypatch):
        monkeypatch.setenv("CROSSWALK_SCHEMAS", str(SCHEMAS))
        results = validate(*(RECORD.replace(b"2.7.1", version) for version in (b"2.6.1", b"2.5.0"))).results
        assert [(result.ok, "xsd" in result.checks) for result in results] == [(True, True), (True, False)]

    def test_without_the_extra_the_models_stand_in(self, monkeypatch):
        monkeypatch.setattr(official, "_is_installed", lambda _module: False)
        [result] = validate(LABEL, schemas=SCHEMAS).results
        assert "model" in result.checks
        assert "pip install lxml saxonche" in skipped(result)["schematron"]

    def test_a_dictionary_that_is_not_at_hand_is_passed_over_but_the_rest_is_not(self, tmp_path):
        for path in (SCHEMAS / "pds4").glob("PDS4_PDS_*"):
            shutil.copy(path, tmp_path)
        [result] = validate(LABEL.replace(b">7<", b"><"), schemas=tmp_path).results
        assert [finding.message.partition(":")[0] for finding in result.findings] == ["serial_number"]
        assert "PDS4_CTLI_1O00_2400.xsd is not installed" in skipped(result)["xsd"]

    @pytest.mark.parametrize(
        ("path", "old", "new", "start"),
        [
            (d.COLLECTION_LABEL, "06-30T", "06-31T", 'start_date_time: "2012-06-31T00:00:00Z" is not a real date'),
            (d.INSTRUMENT_LABEL, ">7<", ">n°7<", "serial_number: only ASCII is allowed here, not '°'"),
            (d.SPASE_RECORD, ">Mars<", ">Marz<", 'ObservatoryRegion: "Marz" is not an allowed term; did you mean'),
            (d.INSTRUMENT_LABEL, ">Magnetometer<", ">Boussole à eau<", "The attribute ctli:Type_List/ctli:type must"),
        ],
    )
    def test_a_finding_has_a_line_and_plain_words(self, path, old, new, start):
        data, local = edited(path, old, new)[path].encode(), FILES[d.LOCAL_LIST].encode()
        [finding] = findings(validate(data, schemas=SCHEMAS, context_products=local))
        assert finding.line == line_of(FILES[path], old)
        assert finding.message.startswith(start)

    def test_no_location_in_a_label_is_opened(self):
        with serve() as site:
            label = FILES[d.INSTRUMENT_LABEL].replace("https://pds.nasa.gov", site.url)
            label = label.replace("<Product_C", f'<!DOCTYPE Product_Context SYSTEM "{site.url}/a.dtd"><Product_C')
            [result] = validate(label.encode(), schemas=SCHEMAS).results
        assert (result.ok, "schematron" in result.checks, site.requests) == (True, True, [])

    def test_many_threads_get_each_their_own_findings(self):
        inputs = [text.encode() for changes, _, _ in OF_THE_MODELS.values() for text in changes.values()] + [LABEL]
        expected = [validate(data, schemas=SCHEMAS) for data in inputs]
        for _ in range(3):
            with ThreadPoolExecutor(16) as threads:
                assert list(threads.map(lambda data: validate(data, schemas=SCHEMAS), inputs * 4)) == expected * 4
