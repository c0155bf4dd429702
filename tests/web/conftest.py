import pytest

import crosswalk
from crosswalk.web import create_app
from support import SAMPLES

from .helpers import serving


@pytest.fixture(autouse=True)
def no_schemas_of_the_user(monkeypatch, tmp_path):
    monkeypatch.setenv("CROSSWALK_SCHEMAS", str(tmp_path))


@pytest.fixture
def app():
    app = create_app()
    app.testing = True
    return app


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """The address of a real `crosswalk serve`, with a run of the samples and no official schemas."""
    run = crosswalk.convert(SAMPLES, output=tmp_path_factory.mktemp("run")).folder
    with serving("--run", run, "--schemas", tmp_path_factory.mktemp("schemas")) as address:
        yield address
