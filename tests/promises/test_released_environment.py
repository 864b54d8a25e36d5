"""The environment variables, and the exit codes that no input brings about."""

import io
import sys

import pytest
from running import command


class Failing(io.StringIO):
    def __init__(self, error):
        super().__init__()
        self.error = error

    def write(self, text):
        raise self.error


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.mark.parametrize(
    ("error", "code"),
    [(OSError(28, "No space left"), 2), (RuntimeError(), 70), (KeyboardInterrupt(), 130), (BrokenPipeError(), 141)],
)
def test_a_mishap_has_its_exit_code(error, code, monkeypatch):
    monkeypatch.delenv("GEARPICK_DEBUG", raising=False)
    assert command("catalogue", "list", out=Failing(error)).code == code


def test_gearpick_debug_shows_a_fault(monkeypatch):
    monkeypatch.setenv("GEARPICK_DEBUG", "1")
    with pytest.raises(RuntimeError):
        command("catalogue", "list", out=Failing(RuntimeError()))


@pytest.mark.skipif(sys.platform == "win32", reason="headings are never bold on Windows")
def test_no_color_leaves_headings_plain(monkeypatch):
    arguments = ["select", "--torque", "25", "--speed", "47", "--engine", "scan", "--set", "choose.series=CL"]
    monkeypatch.delenv("NO_COLOR", raising=False)
    assert "\x1b[" in command(*arguments, out=Terminal()).out
    monkeypatch.setenv("NO_COLOR", "1")
    plain = command(*arguments, out=Terminal()).out
    assert "CL 040" in plain and "\x1b[" not in plain


def test_gearpick_ocr_models_names_the_folder_of_the_models(tmp_path, monkeypatch):
    pytest.importorskip("rapidocr")
    picture = pytest.importorskip("PIL.Image").new("L", (200, 100), "white")
    picture.paste(0, (20, 40, 180, 60))
    picture.save(tmp_path / "page.png")
    monkeypatch.setenv("GEARPICK_OCR_MODELS", str(tmp_path))
    done = command("catalogue", "import", tmp_path / "page.png")
    assert done.code == 2 and str(tmp_path / "det.onnx") in done.err


@pytest.mark.parametrize(("flag", "start"), [("--version", "gearpick "), ("--help", "Usage:"), ("-h", "Usage:")])
def test_the_flags_that_only_print(flag, start):
    done = command(flag)
    assert done.code == 0 and done.out.startswith(start)
