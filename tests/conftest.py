import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from fastapi.testclient import TestClient
from hypothesis import HealthCheck, Phase, settings

from gearpick.cli import main
from gearpick.web import app
from gearpick.web.server import key

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=30,
    suppress_health_check=list(HealthCheck),
    phases=(Phase.explicit, Phase.generate),  # shrinking a scenario takes minutes
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def no_real_library(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GEARPICK_HOME", str(tmp_path_factory.mktemp("library")))
        yield


@pytest.fixture
def library(tmp_path, monkeypatch):
    monkeypatch.setenv("GEARPICK_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture(scope="module")
def client():
    """As the user's own page."""
    own = app.create_app()
    with TestClient(own, base_url="http://127.0.0.1", headers={key.HEADER: own.state.keys.key}) as made:
        yield made


@pytest.fixture
def examples():
    return Path(__file__).parent.parent / "scenarios"


@pytest.fixture
def run(monkeypatch, capsys):
    """Run the command line, and return its exit code and output."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["gearpick", *map(str, arguments)])
        monkeypatch.setenv("COLUMNS", "140")
        monkeypatch.setenv("GEARPICK_DEBUG", "1")
        with pytest.raises(SystemExit) as stop:
            main()
        out, err = capsys.readouterr()
        return SimpleNamespace(code=stop.value.code or 0, out=out, err=err)

    return run
