"""The installer and the portable zip, from installing to uninstalling. The tests run in this order, in one prefix."""

import codecs
import shutil
import zipfile
from pathlib import Path
from types import SimpleNamespace

import httpx
import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

from driving import choice_is, field, is_saved, open_project, press
from gearpick import __version__
from printing import page as printed
from printing import picture

STORED = Path(__file__).parents[1] / "promises/stored_79c4d3f"
LISTED = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\gearpick"
OWN_PATH = r"%USERPROFILE%\tools"
LONG_PATH = ";".join(rf"C:\tools\number {number}" for number in range(100))
"""Longer than the 1,024 characters that NSIS can hold. Wine's Command Prompt cannot search it, so it comes last."""
JOB = "load: {torque: 25, speed: 47}\nduty: {load_class: B, hours_per_day: 16, starts_per_hour: 8}\n"
CHOICE = "CL 040 U 30"
"""The job needs 25 × 1.5 = 37.5 Nm at i = 30. Transtecno rates size 030 at 22 Nm, and 040 at 48."""
RATINGS = [("40", 20, 44), ("40", 30, 47), ("50", 20, 77), ("50", 30, 86)]


@pytest.fixture(scope="module")
def here(wine):
    (user,) = (one for one in (wine.drive / "users").iterdir() if one.name != "Public")
    return SimpleNamespace(
        program=user / "AppData/Local/Programs/gearpick",
        data=user / "AppData/Local/gearpick",
        entry=user / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/gearpick.lnk",
        work=wine.drive / "work",
    )


@pytest.fixture(scope="module")
def page():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        )
        expect.set_options(timeout=90_000)
        yield browser.new_page(viewport={"width": 1366, "height": 900})


def is_serving(address):
    try:
        return httpx.get(address, trust_env=False, timeout=60).is_success
    except httpx.TransportError:
        return False


def set_path(wine, path):
    wine.run("reg", "add", r"HKCU\Environment", "/v", "Path", "/t", "REG_EXPAND_SZ", "/d", path, "/f")


def kept(here):
    paths = (one for one in here.data.rglob("*") if one.is_file() and one.suffix not in (".log", ".lock"))
    return {one: one.read_bytes() for one in paths if ".running" not in one.parts}


def test_it_installs_for_the_user_alone(wine, built, here):
    shutil.copytree(STORED / "library", here.data)
    set_path(wine, OWN_PATH)
    assert b'level="asInvoker"' in built[0].read_bytes()[:500_000]
    assert wine.run(built[0], "/S").returncode == 0
    assert wine.registry(LISTED, "DisplayVersion") == __version__ and here.entry.exists()
    assert "gearpick" not in wine.run("reg", "query", "HKLM", "/s").stdout.replace(str(wine.folder.name), "")
    assert wine.registry(r"HKCU\Environment", "Path") == f"{OWN_PATH};{wine.registry(LISTED, 'InstallLocation')}"


def test_each_part_has_its_licence_and_nothing_names_the_builders_folder(here, built):
    licensed = {
        one.name.casefold().replace("-", "_") for one in (here.program / "licences").iterdir() if any(one.rglob("*"))
    }
    wheels = {
        one.name.partition("-")[0].casefold() for one in here.program.glob("runtime/Lib/site-packages/*.dist-info")
    }
    assert {"gearpick", "ortools", "rapidocr"} <= wheels and wheels | {
        "python",
        "vc14_runtime",
        "ucrt",
        "nsis",
    } <= licensed
    folder = bytes(built[0].parent)
    assert [one for one in here.program.rglob("*") if one.is_file() and folder in one.read_bytes()] == []


def test_the_command_answers_a_job_whatever_other_python_there_is(wine, here):
    (here.work / "job.yaml").write_text(JOB)
    (here.work / "numpy.py").write_text("raise SystemExit('another Python')")
    done = wine.command(
        "gearpick --no-library select job.yaml", environment={"PYTHONPATH": r"C:\work", "PYTHONHOME": r"C:\work"}
    )
    assert done.returncode == 0 and CHOICE in done.stdout, done.stdout
    assert wine.command("gearpick select --torque 9000000 --speed 47").returncode == 1


def test_it_plans_and_reports_a_machine(wine, here):
    shutil.copytree(here.program / "scenarios/packaging-line", here.work / "line")
    for line in (
        r"plan line\machine.yaml -o parts.xlsx",
        r"report line\machine.yaml -o line.html",
        "report --verify line.html",
    ):
        done = wine.command(f"gearpick {line}", environment={"GEARPICK_HOME": r"C:\work\empty"})
        assert done.returncode == 0, done.stdout
    assert zipfile.is_zipfile(here.work / "parts.xlsx") and "Unchanged" in done.stdout


def test_it_imports_a_picture_by_a_wildcard(wine, here):
    rows = (f"{size}|{i}|{1400 / i:.0f}|{torque}|{torque * 1400 / i / 9550 / 0.75:.2f}" for size, i, torque in RATINGS)
    table = "\n".join(["n1 = 1400 rpm", "Size|i|n2 [rpm]|M2 [Nm]|P1 [kW]", *rows])
    (here.work / "maker.png").write_bytes(picture(printed(table)))
    done = wine.command("gearpick catalogue import mak*.png --series ZW -o zw.yaml")
    assert done.returncode == 0, done.stdout
    (table,) = yaml.safe_load((here.work / "zw.yaml").read_text(encoding="utf-8"))["tables"]
    read = [dict(zip(table["columns"], row, strict=True)) for row in table["rows"]]
    assert [(one["size"], one["ratio"], one["rated_torque"]) for one in read] == RATINGS


def test_results_reach_excel(wine, here):
    (here.work / "drives.csv").write_text("name,torque,speed\nFörderband,25,47\n", encoding="utf-8")
    assert wine.command("gearpick batch drives.csv --csv > out.csv").returncode == 0
    assert (here.work / "out.csv").read_bytes().startswith(codecs.BOM_UTF8)
    assert wine.command("gearpick batch drives.csv --csv NUL").returncode == 0
    for line in ("batch drives.csv --csv aux.csv", "catalogue add zw.yaml --name aux"):
        done = wine.command(f"gearpick {line}")
        assert done.returncode == 2 and "device" in done.stdout
    # Excel lets others only read what it has open.
    as_excel = (
        "import _winapi, time; _winapi.CreateFile('out.csv', 0xC0000000, 1, 0, 3, 0, 0); open('held', 'w').close()\n"
    )
    excel = wine.start(
        here.program / "runtime/python.exe", "-c", as_excel + "import os\nwhile os.path.exists('held'): time.sleep(0.1)"
    )
    wine.until((here.work / "held").exists)
    done = wine.command("gearpick batch absent.csv --csv out.csv")
    (here.work / "held").unlink()
    assert excel.wait(60) == 0 and done.returncode == 2 and "close it" in done.stdout


def test_without_microsofts_runtime_it_says_so(wine):
    without = {"WINEDLLOVERRIDES": wine.environment["WINEDLLOVERRIDES"] + ";msvcp140=d"}
    for line in ("select job.yaml", "catalogue import maker.png --series ZW --no-library"):
        done = wine.command(f"gearpick {line}", environment=without | {"GEARPICK_HOME": r"C:\work\empty"})
        assert done.returncode == 2 and "Visual C++" in done.stdout, done.stdout


def test_the_start_menu_opens_the_page_and_a_second_start_finds_it(wine, here, page):
    program = (here.program / "Start gearpick.exe").read_bytes()
    header = int.from_bytes(program[0x3C:0x40], "little")
    assert program[header + 92] == 2  # the subsystem that has no console
    first = wine.page_opened_by("start", "/unix", here.entry)
    page.goto(first)
    press(page, "Hoist")
    expect(page.locator("#answer")).to_contain_text("Brake")
    press(page, "A supplier's page")
    choice_is(page, "NW 55")
    is_saved(page)
    assert httpx.get(first.partition("#")[0] + "help/first-drive.md", trust_env=False).is_success
    second = wine.page_opened_by("start", "/unix", here.entry)
    assert second != first and second.partition("#")[0] == first.partition("#")[0]


def test_a_double_click_opens_a_project_and_the_page_quits(wine, here, page):
    shutil.copy(STORED / "machine-project.yaml", project := here.work / "Bäckerei 2.gearpick")
    for name in (".gearpick", "gearpick.project"):  # Windows reads the user's classes by itself; Wine does not
        wine.run("reg", "copy", rf"HKCU\Software\Classes\{name}", rf"HKLM\Software\Classes\{name}", "/s", "/f")
    page.goto(address := wine.page_opened_by("start", "/unix", project))
    expect(page).to_have_title("Bäckerei · gearpick")
    choice_is(page, "HW")
    field(page, "load.torque").fill("31.5")
    press(page, "Quit")
    expect(page.locator("#stopped")).to_be_visible()
    wine.until(lambda: not is_serving(address))


def test_with_no_console_it_keeps_a_log(wine, here):
    (here.data / "gearpick.log").unlink(missing_ok=True)
    detached = "import subprocess, sys; subprocess.Popen(sys.argv[1:], creationflags=subprocess.DETACHED_PROCESS)"
    start = wine.registry(LISTED, "InstallLocation") + r"\Start gearpick.exe"
    address = wine.page_opened_by(here.program / "runtime/python.exe", "-c", detached, start)
    assert is_serving(address) and address.partition("#")[0] in (here.data / "gearpick.log").read_text()


def test_an_upgrade_closes_the_running_one_and_keeps_the_users_work(wine, built, here, page):
    address, before = wine.page_opened_by("start", "/unix", here.entry), kept(here)
    (old := here.program / "runtime/Lib/site-packages/gearpick/of_an_older_version.py").touch()
    assert wine.run(built[0], "/S").returncode == 0
    assert not old.exists() and not is_serving(address) and kept(here) == before
    assert wine.registry(r"HKCU\Environment", "Path").count("gearpick") == 1
    assert "halvern" in wine.command("gearpick catalogue list").stdout
    page.goto("about:blank")
    page.goto(wine.page_opened_by("start", "/unix", here.entry))
    open_project(page, "Bäckerei")
    expect(field(page, "load.torque")).to_have_value("31.5")
    page.goto("about:blank")


def test_an_uninstall_leaves_only_what_is_the_users(wine, here):
    (own := here.program / "scenarios/mine.yaml").write_text(JOB)
    before = kept(here)
    set_path(wine, f"{LONG_PATH};{wine.registry(LISTED, 'InstallLocation')}")
    wine.run(here.program / "Uninstall gearpick.exe", "/S")
    wine.until(lambda: wine.registry(LISTED, "DisplayVersion") is None)
    assert sorted(here.program.rglob("*")) == [own.parent, own] and not here.entry.exists()
    assert wine.registry(r"HKCU\Environment", "Path") == LONG_PATH
    assert "gearpick" not in wine.run("reg", "query", r"HKCU\Software\Classes", "/s").stdout
    assert kept(here) == before and any(one.parent.name == "projects" for one in before)


def test_the_portable_zip_runs_from_any_folder(wine, built, here, page):
    zipfile.ZipFile(built[1]).extractall(folder := wine.drive / "Meine Geräte & mehr")
    (program,) = folder.iterdir()
    assert CHOICE in wine.run(program / "gearpick.exe", "--no-library", "select", "job.yaml").stdout
    page.goto(address := wine.page_opened_by(program / "Start gearpick.exe"))
    open_project(page, "Bäckerei")
    choice_is(page, "HW")
    press(page, "Quit")
    wine.until(lambda: not is_serving(address))
