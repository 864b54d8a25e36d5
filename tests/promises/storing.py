"""Has a release write one file of each kind that users keep, from the files in FOLDER/given.

With the release's tree on PYTHONPATH: python tests/promises/storing.py FOLDER
"""

import csv
import json
import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl
from playwright.sync_api import expect, sync_playwright
from running import command, field, launched, library_at, saved, served


def _run(folder, line):
    done = command(*line.split(), folder=folder)
    assert done.code == 0, done.err


def write_library(folder):
    with library_at(folder / "library"):
        for name in ("halvern.csv", "orrin.csv", "trade.csv", "house.yaml"):
            _run(folder, f"catalogue add given/{name}")
        _run(folder, "report given/kept-mixer.yaml --short -o library-report.html")


def write_reports(folder):
    _run(folder, "report given/mixer.yaml --short -o drive-report.html")
    _run(folder, "report given/bakery.yaml --short -o machine-report.html")
    _run(folder, "enquiry given/bakery.yaml -o enquiry.xlsx")


def _as_workbook(table):
    """So that the project holds a file that is not text."""
    if not (path := table.with_suffix(".xlsx")).exists():
        book = openpyxl.Workbook()
        for row in csv.reader(table.read_text(encoding="utf-8").splitlines()):
            book.active.append(row)
        book.save(path)
    return path


def _press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def _upload(page, key, path):
    field(page, key).set_input_files(path)
    expect(page.locator(f'[data-listed="{key}"]')).to_contain_text(path.name)


def _enter_drive(page, given):
    field(page, "open-file").set_input_files([given / "recorded.yaml", given / "recording.csv"])
    expect(page.locator("#choice")).to_contain_text("MTA")
    page.get_by_role("button", name="Use this one: MTA 22").first.click()
    expect(page.locator("#choice")).to_contain_text("MTA 22")


def _enter_machine(page, given):
    _press(page, "New")
    expect(field(page, "load.torque")).to_be_visible()
    page.locator("#form summary", has_text="My tables").click()
    _upload(page, "prices", given / "trade.csv")
    _upload(page, "catalogues", _as_workbook(given / "halvern.csv"))
    _upload(page, "rules", given / "house.yaml")
    _press(page, "Add a list")
    field(page, "drives-file").set_input_files(given / "drives.csv")
    expect(page.locator("#axes tr")).to_have_count(2)
    page.get_by_label("Name of the project").fill("Bäckerei")
    page.get_by_text("Limits of the plan").click()
    field(page, "machine-variant_cost").fill("10")
    for row in page.locator("#axes tr").all():
        row.locator(".link").click()
        field(page, "same").fill("1")
        page.locator("#form summary", has_text="My tables").click()
        field(page, "motor.list").set_input_files(given / "orrin.csv")
        expect(row.locator(".link")).to_contain_text("HW")


def write_projects(folder, scratch):
    with served(scratch) as address, sync_playwright() as playwright:
        expect.set_options(timeout=20_000)
        window = launched(playwright).new_context()
        page = window.new_page()
        page.goto(address)
        expect(page.locator("#results")).to_have_attribute("data-status", "current")
        field(page, "load.torque").fill("12")
        page.wait_for_url(re.compile("%2212%22"))
        (folder / "link.txt").write_text(page.url.removeprefix(address) + "\n", encoding="utf-8")
        _enter_drive(page, folder / "given")
        (folder / "drive-project.yaml").write_bytes(saved(page))
        _enter_machine(page, folder / "given")
        (folder / "machine-project.yaml").write_bytes(saved(page))
        (storage,) = window.storage_state(indexed_db=True)["origins"]
        del storage["origin"]
        (folder / "browser-storage.json").write_text(json.dumps(storage, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    target = Path(sys.argv[1]).resolve()
    write_library(target)
    with TemporaryDirectory() as empty, library_at(empty):
        write_reports(target)
        write_projects(target, empty)
