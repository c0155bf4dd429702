import shutil

import pytest
from publishing.curating import Desk

from support import ROOT


@pytest.fixture
def desk(tmp_path, monkeypatch):
    monkeypatch.delenv("CROSSWALK_SCHEMAS", raising=False)
    monkeypatch.setenv("CROSSWALK_CACHE", str(tmp_path / "cache"))
    return Desk(tmp_path)


@pytest.fixture
def published(desk):
    desk.publish()
    return desk


@pytest.fixture
def case(desk, tmp_path):
    """The desk, with the labels and the registry of a case instead."""

    def open_case(name):
        folder = shutil.copytree(ROOT / "tests/cases/to-spase" / name, tmp_path / name)
        desk.labels, desk.registry = folder / "labels", folder / "Example"
        return desk

    return open_case
