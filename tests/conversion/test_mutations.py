"""Whatever happens to a record, the end is a valid output or a clear failure."""

import random

import pytest

import crosswalk
from crosswalk.records.dispatch import INTERNAL_ERROR
from crosswalk.validation import validate
from mutations import mutate
from support import CORPUS, SAMPLES, SCHEMAS, needs_shared


def check_mutants(paths, count, seed, schemas):
    chance = random.Random(seed)
    converted = 0
    for path in chance.choices(paths, k=count):
        mutant = crosswalk.Source("mutant.xml", mutate(path.read_bytes(), chance, chance.randint(1, 6)))
        conversion = crosswalk.convert(mutant)
        for message in conversion.summary.errors:
            assert message.startswith("mutant.xml: ")
            assert INTERNAL_ERROR not in message
            assert "would not be valid" not in message
        for name, data in conversion.files.items():
            if name.endswith(".xml"):
                (result,) = validate(data, schemas=schemas).results
                assert [
                    finding for finding in result.findings if finding.severity == "error" and finding.check != "context"
                ] == []
        converted += conversion.summary.count("converted")
    assert converted > count / 2


@pytest.mark.parametrize("seed", range(3))
def test_mutated_samples_against_the_models(seed, tmp_path):
    check_mutants(sorted(SAMPLES.rglob("*.xml")), 100, seed, tmp_path)


@needs_shared
@pytest.mark.parametrize("folder", ["spase/NASA", "spase/SMWG/Observatory", "granules", "pds4/context", "pds4/data"])
def test_mutated_real_records_against_the_official_schemas(folder):
    paths = [
        path for path in sorted((CORPUS / folder).rglob("*.xml")) if path.stat().st_size < 60_000 and is_utf8(path)
    ]
    check_mutants([path for path in paths if "Person" not in path.parts], 60, folder, SCHEMAS)


def is_utf8(path):
    return "\ufffd" not in path.read_text(encoding="utf-8", errors="replace")
