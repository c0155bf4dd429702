"""The samples' whole outputs. After a change that is meant, `make mappings` writes them again: read the diff."""

import pytest

from support import files_in
from tools.expected import EXPECTED, converted_samples

STORED = files_in(EXPECTED)


@pytest.fixture(scope="module")
def written():
    return converted_samples()


def test_the_same_files_are_written(written):
    assert sorted(written) == sorted(STORED)


@pytest.mark.parametrize("path", STORED)
def test_a_file_is_as_expected(written, path):
    assert written[path].decode() == STORED[path].decode()
