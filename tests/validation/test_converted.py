import pytest
from validation.delivery import findings

import crosswalk
from crosswalk.validation import validate
from support import SAMPLES, SCHEMAS, needs_shared


@pytest.mark.parametrize("schemas", [None, pytest.param(SCHEMAS, marks=needs_shared)])
@pytest.mark.parametrize("standard", ["spase", "pds4"])
def test_what_is_converted_passes_on_disk_and_in_memory(tmp_path, standard, schemas):
    files = crosswalk.convert(SAMPLES / standard, output=tmp_path).files
    on_disk = validate(tmp_path, schemas=schemas)
    in_memory = validate(*(crosswalk.Source(path, data) for path, data in files.items()), schemas=schemas)
    assert findings(on_disk) == findings(in_memory) == []
    assert [finding for finding in findings(on_disk, "warning") if finding.check not in ("files", "members")] == []
    assert sorted(result.checks for result in on_disk.results) == sorted(result.checks for result in in_memory.results)
