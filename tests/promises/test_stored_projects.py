"""What the page of 79c4d3f saved, or kept in the browser, keeps opening, whole."""

import base64
import json
import os

import pytest
import yaml
from playwright.sync_api import Error, expect, sync_playwright
from running import GIVEN, STORED, chromium_path, field, launched, saved, served

import gearpick
from driving import open_project

FILES = {
    "drive-project.yaml": ["recording.csv"],
    "machine-project.yaml": ["halvern.xlsx", "house.yaml", "orrin.csv", "trade.csv"],
}
# The two axes are one group, so both take the mixer's HW 50 and OM 250. One HW 50 is in stock, and a variant costs 10.
TOTAL = (3 - 1) * 150 + 3 * 55 + 2 * 10


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        try:
            own = launched(playwright)
        except Error:
            if chromium_path() or os.environ.get("GEARPICK_REQUIRE_BROWSER") == "1":
                raise
            pytest.skip("no browser: put chromium on the PATH, or run `playwright install chromium`")
        expect.set_options(timeout=20_000)
        yield own
        own.close()


@pytest.fixture
def address(browser, library, tmp_path):
    with served(tmp_path) as own:
        yield own


def leaves(value, path=""):
    if isinstance(value, dict | list):
        entries = value.items() if isinstance(value, dict) else enumerate(value)
        return {leaf for key, inner in entries for leaf in leaves(inner, f"{path}.{key}")}
    return {(path, value)}


def holds_all_of(page, name):
    """Saved again, it has every key of the stored project, and the very files that were uploaded."""
    old, new = yaml.safe_load((STORED / name).read_bytes()), yaml.safe_load(saved(page))
    files = {
        file: own.encode() if isinstance(own, str) else base64.b64decode(own["base64"])
        for file, own in new["files"].items()
    }
    assert files == {file: (GIVEN / file).read_bytes() for file in FILES[name]}
    del old["files"]
    assert leaves(old) - leaves(new) == set()


def shows_the_drive(page):
    expect(field(page, "name")).to_have_value("Pusher")
    expect(page.locator("#choice")).to_contain_text("MTA 22 2 C 16")
    holds_all_of(page, "drive-project.yaml")


def shows_the_machine(page):
    expect(page.get_by_label("Name of the project")).to_have_value("Bäckerei")
    expect(page.locator("#axes .link")).to_contain_text(["HW 50 i=30", "HW 40 i=30"])  # each on its own
    page.get_by_role("button", name="Plan the machine").click()
    expect(page.locator("#plan-total")).to_contain_text(f"{TOTAL:.2f}")
    holds_all_of(page, "machine-project.yaml")


def shows_the_conveyor(page):
    typed = {"name": "Infeed conveyor", "load.torque": "12", "load.speed": "47", "duty.hours_per_day": "16"}
    for key, text in (typed | {"duty.load_class": "B", "duty.starts_per_hour": "8"}).items():
        expect(field(page, key)).to_have_value(text)


def test_the_commands_read_a_saved_machine():
    plan = gearpick.plan(STORED / "machine-project.yaml")
    assert (plan.name, plan.total_cost, plan.currency) == ("Bäckerei", TOTAL, "EUR")
    margins = [next(one.demand for one in axis.choice.checks if one.rule == "house-margin") for axis in plan.axes]
    assert margins == [30 * 1.5, 12 * 1.5]


def test_the_commands_read_a_saved_drive():
    result = gearpick.select(STORED / "drive-project.yaml", "scan")
    assert (result.name, result.best.label) == ("Pusher", "MTA 22 i=16")  # pinned; size 16 would do
    assert (result.demand.speed, result.demand.peak_torque) == (300, 30)  # the highest in recording.csv


def test_the_page_opens_a_link_and_saved_projects(browser, address):
    with browser.new_context() as window:
        page = window.new_page()
        page.goto(address.partition("#")[0] + (STORED / "link.txt").read_text(encoding="utf-8").strip())
        shows_the_conveyor(page)
        field(page, "open-file").set_input_files(STORED / "drive-project.yaml")
        shows_the_drive(page)
        field(page, "open-file").set_input_files(STORED / "machine-project.yaml")
        shows_the_machine(page)


def stored_in(browser, address):
    storage = json.loads((STORED / "browser-storage.json").read_bytes()) | {"origin": address.rpartition("/")[0]}
    return browser.new_context(storage_state={"cookies": [], "origins": [storage]})


def shows_all_three(page, address):
    page.goto(address)
    shows_the_machine(page)
    expect(field(page, "name")).to_have_value("Sieve")  # the axis that was open
    for name, shows in (("Pusher", shows_the_drive), ("Infeed conveyor", shows_the_conveyor)):
        open_project(page, name)
        shows(page)


def old_copies(page):
    return page.evaluate("Object.keys(localStorage).filter((key) => key.startsWith('gearpick.project.')).length")


@pytest.mark.parametrize("first_visit", ["with the key", "without it"])
def test_every_project_in_the_browsers_storage_moves_to_the_users_folder(browser, address, library, first_visit):
    with stored_in(browser, address) as window:
        shows_all_three(page := window.new_page(), address if first_visit == "with the key" else address.split("#")[0])
        assert old_copies(page) == 0
        (page := window.new_page()).goto(address)
        expect(page.locator("#kept")).to_have_text("Saved")
    with browser.new_context() as other_browser:
        shows_all_three(other_browser.new_page(), address)
    (machine,) = (library / "projects").glob("Bäckerei*.yaml")
    assert gearpick.plan(machine).total_cost == TOTAL


@pytest.mark.parametrize("route", ["write", "read"])
def test_the_old_copy_stays_until_the_new_one_has_been_read_back(browser, address, route):
    with stored_in(browser, address) as window:
        page = window.new_page()
        page.route(f"**/view/projects/{route}", lambda request: request.fulfill(json={"error": "The disk is full."}))
        page.goto(address)
        expect(page.locator("#notice")).to_contain_text("could not be moved")
        assert old_copies(page) == 3
        shows_all_three(window.new_page(), address)
