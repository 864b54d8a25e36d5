"""Nothing leaves the user's computer, and no library leaves an identifier on it."""

import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
from fastapi.testclient import TestClient
from opentelemetry import trace

from gearpick.web.app import create_app
from printing import page, picture

TABLE = "ZH47, n1 = 1400 rpm\ni|n2|M2\n|rpm|Nm\n10|140|300\n20|70|310\n40|35|320"
# The real command, in a Python that refuses to look up a host or to connect.
WATCHED = """
import sys
def refuse(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo"):
        sys.exit(f"reached for the network: {event}")
sys.addaudithook(refuse)
from gearpick.cli import main
main()
"""


def import_a_picture(folder, **variables):
    (folder / "home").mkdir()
    (folder / "table.png").write_bytes(picture(page(TABLE)))
    # ONNX Runtime is silent wherever it sees a variable of a build server, so the environment is a desktop's.
    desktop = {name: os.environ[name] for name in ("PATH", "SYSTEMROOT", "PYTHONPATH") if name in os.environ}
    desktop |= dict.fromkeys(("HOME", "USERPROFILE", "LOCALAPPDATA", "XDG_CACHE_HOME"), str(folder / "home"))
    command = [sys.executable, "-c", WATCHED, "catalogue", "import", "table.png", "-o", "table.yaml"]
    return subprocess.run(command, cwd=folder, env=desktop | variables, capture_output=True, text=True)


def test_reading_a_picture_leaves_no_device_id(tmp_path):
    done = import_a_picture(tmp_path)
    assert done.returncode == 0 and "310" in (tmp_path / "table.yaml").read_text(), done.stderr
    assert [path.parent.name for path in (tmp_path / "home").rglob("*") if path.is_file()] == ["scans"]


def test_a_model_without_its_characters_is_refused_and_none_are_fetched(tmp_path):
    finder = next(Path(find_spec("rapidocr").origin).with_name("models").glob("*_det_*.onnx")).read_bytes()
    for name in ("det.onnx", "rec.onnx"):
        (tmp_path / name).write_bytes(finder)
    done = import_a_picture(tmp_path, GEARPICK_OCR_MODELS=str(tmp_path))
    assert done.returncode == 2 and "characters" in done.stderr


def test_the_server_hands_no_request_to_a_tracer(monkeypatch):
    class Watching(trace.TracerProvider):
        def get_tracer(self, *_, **__):
            pytest.fail("a request was traced")

    monkeypatch.setattr(trace, "get_tracer_provider", Watching)
    with TestClient(create_app(), base_url="http://127.0.0.1") as client:
        job = {"load": {"torque": 25, "speed": 47}, "choose": {"series": "CL"}}
        assert client.post("/api/select", json={"scenario": job}).json()["best"]["series"] == "CL"
