"""What Windows does differently, as far as it can be shown on any system. tests/wine has the rest."""

import codecs
import errno
import mimetypes
import os
import subprocess
import sys

import pytest
from fastapi.testclient import TestClient

import gearpick
import tasks
from gearpick.inputs import files
from gearpick.web.app import create_app
from gearpick.web.supplier.blank_prices import price_template
from printing import page, picture
from tools.windows.shipped.search_path import changed

COMMAND = [sys.executable, "-m", "gearpick"]
TABLE = "series,size,ratio,n1,M2,Rd\nQX,{},30,1400,{},0.7\n"
# As Python words them, with the rest in the language of Windows.
NO_SOLVER = "FileNotFoundError(\"Could not find module 'abseil_dll.dll' (or one of its dependencies).\")"
NO_OCR = "ImportError('DLL load failed while importing onnxruntime_pybind11_state: Das Modul wurde nicht gefunden.')"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, library):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "job.yaml").write_text("load: {torque: 25, speed: 47}")
    (tmp_path / "drives.csv").write_text("name,torque,speed\nFörderband,25,47\n", encoding="utf-8")
    return tmp_path


@pytest.mark.parametrize(
    ("module", "error", "command"),
    [
        ("ortools", NO_SOLVER, "select job.yaml"),
        ("ortools", NO_SOLVER, "plan job.yaml"),
        ("onnxruntime", NO_OCR, "catalogue import page.png"),
    ],
)
def test_a_missing_runtime_is_named(module, error, command, folder):
    (folder / f"{module}.py").write_text(f"raise {error}")  # `python -m` looks here first
    (folder / "page.png").write_bytes(picture(page("Size|i|M2\n40|30|48"), dpi=40))
    done = subprocess.run([*COMMAND, *command.split()], capture_output=True, text=True)
    assert done.returncode == 2 and "Microsoft Visual C++ Redistributable" in done.stderr
    assert "[ocr]" not in done.stderr and "Traceback" not in done.stderr


@pytest.mark.parametrize(
    ("version", "platform", "is_64_bit", "works"),
    [
        ((3, 11), "win-amd64", True, True),
        ((3, 14), "macosx-14.0-arm64", True, True),
        ((3, 10), "win-amd64", True, False),
        ((3, 15), "win-amd64", True, False),
        ((3, 13), "win-arm64", True, False),
        ((3, 13), "win32", False, False),
    ],
)
def test_the_tasks_say_which_pythons_work(version, platform, is_64_bit, works):
    words = tasks.refusal(version, platform, is_64_bit)
    assert words is None if works else "3.11 to 3.14" in words and "x64" in words
    assert "3.11 to 3.14" in (tasks.ROOT / "README.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("is_there", [True, False])
def test_an_environment_is_made_only_if_there_is_none(is_there, folder, monkeypatch):
    made, run = [], subprocess.run
    monkeypatch.setattr(tasks, "ENVIRONMENT", folder)
    monkeypatch.setattr(tasks, "PYTHON", sys.executable if is_there else str(folder / "python"))
    monkeypatch.setattr(tasks.venv, "create", lambda path, **_: made.append(path))
    installs_nothing = lambda words, **how: run([sys.executable, "-c", ""] if "install" in words else words, **how)  # noqa: E731
    monkeypatch.setattr(subprocess, "run", installs_nothing)
    assert tasks.main("ocr") == 0 and made == ([] if is_there else [folder])


def test_the_registry_has_no_say_in_the_types_of_the_pages_files():
    right = {"static/page.js": "text/javascript", "static/page.css": "text/css", "sheet.css": "text/css"}
    right |= {"static/icon.svg": "image/svg+xml", "help/page.png": "image/png"}
    for name in right:
        mimetypes.add_type("text/plain", os.path.splitext(name)[1])
    client = TestClient(create_app(), base_url="http://127.0.0.1")
    assert {name: client.get(name).headers["content-type"].partition(";")[0] for name in right} == right


@pytest.mark.parametrize(
    "command",
    [
        "batch absent.csv -o open.xlsx",
        "batch absent.csv --beside open.xlsx",
        "spares absent.csv -o open.xlsx",
        "plan absent.yaml -o open.xlsx",
        "enquiry absent.yaml -o open.xlsx",
        "offers absent.yaml -o open.xlsx",
        "compare absent.yaml absent.yaml -o open.xlsx",
        "catalogue import absent.csv -o open.xlsx",
    ],
)
def test_a_file_that_is_open_in_excel_is_named_before_the_work(command, run, folder, monkeypatch):
    def as_windows(path, flags, *rest, real=os.open, **more):
        if str(path).endswith("open.xlsx") and flags & (os.O_WRONLY | os.O_RDWR):
            raise PermissionError(errno.EACCES, "Permission denied")
        return real(path, flags, *rest, **more)

    (folder / "open.xlsx").write_text("old")
    monkeypatch.setattr(os, "open", as_windows)
    done = run(*command.split())  # the work would have begun by missing its input
    assert done.code == 2 and "open.xlsx" in done.err and "close it" in done.err
    assert (folder / "open.xlsx").read_text() == "old"


def test_wildcards_are_expanded(run, folder):
    (folder / "new [1]").mkdir()
    for name, size, torque in (("a.csv", 40, 48), ("b.csv", 50, 88), ("~$a.csv", 63, 160)):
        (folder / "new [1]" / name).write_text(TABLE.format(size, torque))
    assert run("catalogue", "import", "new [1]/*.csv", "-o", "both.yaml").code == 0
    shown = run("catalogue", "show", "QX", "--catalogue", "both.yaml").out.split()
    assert "48" in shown and "88" in shown and "160" not in shown
    assert run("catalogue", "lint", "new [1]/?.csv").code == 0
    nothing = run("catalogue", "import", "*.pdf")
    assert nothing.code == 2 and "*.pdf: no such file" in nothing.err


def test_a_wildcard_finds_each_suppliers_workbook(run):
    for name in ("offer-a.xlsx", "offer-b.xlsx"):
        assert run("enquiry", "job.yaml", "-o", name).code == 0
    assert run("offers", "job.yaml", "offer-*.xlsx") == run("offers", "job.yaml", "offer-a.xlsx", "offer-b.xlsx")


def test_redirected_csv_has_the_mark_that_excel_needs(folder):
    for _ in range(2):
        with (folder / "out.csv").open("ab") as stream:
            subprocess.run([*COMMAND, "batch", "drives.csv", "--csv"], stdout=stream, check=True)
    piped = subprocess.run([*COMMAND, "batch", "drives.csv", "--csv"], capture_output=True).stdout
    assert "Förderband".encode() in piped and not piped.startswith(codecs.BOM_UTF8)
    assert (folder / "out.csv").read_bytes() == codecs.BOM_UTF8 + piped + piped


@pytest.mark.parametrize(("name", "has_mark"), [("Süd", True), ("South", False)])
def test_a_sweeps_file_has_the_mark_too(name, has_mark, run, folder):
    (folder / "own.csv").write_text(f"name,power,speed,frame\n{name},0.25,1400,63\n", encoding="utf-8")
    run("sweep", "job.yaml", "--set", "motor.from=own.csv", "--vary", "load.torque=20,25", "--csv", "out.csv")
    content = (folder / "out.csv").read_bytes()
    assert name.encode() in content and content.startswith(codecs.BOM_UTF8) == has_mark


@pytest.mark.parametrize("name", ["aux", "NUL", "com1", "Con.2", "prn .a"])
def test_the_library_refuses_a_devices_name(name, run, folder, library):
    (folder / "own.csv").write_text(TABLE.format(40, 48))
    done = run("catalogue", "add", "own.csv", "--name", name)
    assert done.code == 2 and "device" in done.err and not list(library.glob("*/*"))


def test_on_windows_no_result_is_written_to_a_device(run, monkeypatch):
    monkeypatch.setattr(files, "IS_WINDOWS", True)
    done = run("report", "job.yaml", "-o", "aux.html")
    assert done.code == 2 and "device" in done.err and not os.path.exists("aux.html")


def test_a_result_can_be_thrown_away(run, monkeypatch):
    monkeypatch.setattr(
        os.path, "abspath", lambda path, real=os.path.abspath: "/no/nul" if path == os.devnull else real(path)
    )
    assert run("batch", "drives.csv", "--csv", os.devnull).code == 0


def test_the_installer_changes_only_its_own_entry_of_the_path():
    own, long = r"C:\Users\Jörg\gearpick", ";".join(rf"%USERPROFILE%\tool {number}" for number in range(300)) + ";"
    assert changed("", own, True) == own
    assert changed(added := changed(long, own, True), own, True) == added == f"{long};{own}"
    assert changed(added, own.upper() + "\\", False) == long


def test_this_release_has_a_number_of_its_own(run):
    assert run("--version").out.split() == ["gearpick", gearpick.__version__] != ["gearpick", "0.1.0"]


def test_a_price_list_to_fill_in_always_has_the_mark():
    assert price_template([], []).startswith(codecs.BOM_UTF8 + b"series,size,")
