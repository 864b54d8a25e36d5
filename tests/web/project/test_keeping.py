"""Projects outlive tabs, browsers, ports and servers, and no tab overwrites another's work."""

import json
import time

import pytest
import yaml
from playwright.sync_api import expect

import gearpick
from driving import (
    accessibility_faults,
    field,
    fill_in,
    is_saved,
    open_project,
    press,
    scenario_of,
    serving,
    status_is,
    unfold,
    upload,
)

PRICES = "series,size,price\nCL,040,100\n"


@pytest.fixture
def window(browser):
    with browser.new_context() as own:
        yield own


def tab(window, address):
    page = window.new_page()
    page.goto(address)
    status_is(page, "current")
    return page


def work_on(page, name, torque):
    fill_in(page, {"name": name, "load.torque": torque})
    is_saved(page)


def shows(page, name, torque):
    expect(field(page, "name")).to_have_value(name)
    expect(field(page, "load.torque")).to_have_value(torque)


def on_disk(server):
    """Each project's torque, by its name."""
    documents = [yaml.safe_load(path.read_bytes()) for path in (server.home / "projects").glob("*.yaml")]
    return {one["name"]: one["load"]["torque"] for one in documents}


def test_a_project_outlives_its_server_its_port_and_its_browser(browser, tmp_path):
    with serving(home=tmp_path) as first, browser.new_context() as window:
        page = tab(window, first.address)
        unfold(page, "My tables")
        upload(page, "prices", "prices.csv", PRICES)
        work_on(page, "Belt", "24")
        first.process.kill()
    with serving(home=tmp_path) as second, browser.new_context() as window:
        shows(page := tab(window, second.address), "Belt", "24")
        expect(page.locator("#answer")).to_contain_text("Price 100")
    (path,) = (tmp_path / "projects").glob("Belt*.yaml")
    assert gearpick.select(path).best.price == 100
    assert gearpick.plan(path).total_cost == 100


@pytest.mark.parametrize("stays_open", [True, False])
def test_what_is_typed_while_the_server_is_down_is_saved_once_it_is_back(window, tmp_path, stays_open):
    with serving(home=tmp_path) as first:
        work_on(page := tab(window, first.address), "Belt", "24")
    field(page, "load.torque").fill("19")
    expect(page.locator("#kept")).to_contain_text("Not saved yet")
    if not stays_open:
        page.close()
    with serving(home=tmp_path, port=first.port) as second:
        is_saved(page if stays_open else tab(window, f"{second.origin}/"))  # a bookmark has no ticket
        assert on_disk(second) == {"Belt": 19}


def test_projects_are_listed_copied_renamed_deleted_and_brought_back(page, server):
    work_on(page, "Belt", "24")
    press(page, "New")
    work_on(page, "<b>Mixer</b>", "12")
    press(page, "Projects")
    press(page, "Copy Belt")
    page.get_by_label("Name of Belt (copy)").fill("Spare")
    page.keyboard.press("Enter")
    press(page, "Delete Belt")
    names = page.locator("#kept-projects input")
    expect(names).to_have_count(2)
    assert [one.input_value() for one in names.all()] == ["Spare", "<b>Mixer</b>"]
    expect(page.locator("#kept-projects tr").first).to_contain_text(time.strftime("%Y"))
    assert accessibility_faults(page) == []
    assert on_disk(server) == {"Spare": 24, "<b>Mixer</b>": 12}
    page.get_by_text("Deleted projects").click()
    press(page, "Bring back Belt")
    press(page, "Open Belt")
    shows(page, "Belt", "24")


@pytest.mark.parametrize("remedy", ["Keep mine as a copy", "Drop my change, and show the latest", "close the tab"])
def test_a_tab_that_is_behind_is_told_so_and_overwrites_nothing(window, server, address, remedy):
    work_on(first := tab(window, address), "Belt", "24")
    second = tab(window, address)
    work_on(first, "Belt", "20")
    field(second, "load.torque").fill("10")
    expect(second.locator("#behind")).to_be_visible()
    assert on_disk(server) == {"Belt": 20}
    if remedy == "close the tab":
        second.close()
        expect(tab(window, address).locator("#notice")).to_contain_text("Belt (recovered)")
    else:
        press(second, remedy)
        shows(second, *(("Belt (copy)", "10") if "copy" in remedy else ("Belt", "20")))
        is_saved(second)
    own = {"Keep": {"Belt (copy)": 10}, "Drop": {}, "clos": {"Belt (recovered)": 10}}[remedy[:4]]
    assert on_disk(server) == {"Belt": 20} | own


def test_a_tab_with_no_changes_catches_up_when_it_is_looked_at(window, address):
    work_on(first := tab(window, address), "Belt", "24")
    second = tab(window, address)
    work_on(first, "Belt", "20")
    second.evaluate("dispatchEvent(new Event('focus'))")
    shows(second, "Belt", "20")
    expect(second.locator("#undo")).to_be_disabled()


def test_a_file_that_was_edited_by_hand_is_not_overwritten(page, server):
    work_on(page, "Belt", "24")
    (path,) = (server.home / "projects").glob("*.yaml")
    path.write_text(path.read_text().replace("torque: 24", "torque: 21"))
    field(page, "load.torque").fill("10")
    press(page, "Drop my change, and show the latest")
    shows(page, "Belt", "21")


def test_a_bookmark_opens_its_own_project_and_a_link_a_new_one(page, server):
    work_on(page, "Belt", "24")
    bookmark = page.url
    work_on(page, "Belt", "22")
    press(page, "New")
    work_on(page, "Mixer", "12")
    page.goto(bookmark)
    shows(page, "Belt", "22")
    page.goto(f"{server.origin}/#scenario=" + json.dumps({"load": {"torque": "9", "speed": "28"}}))
    work_on(page, "Linked", "8")
    assert on_disk(server) == {"Belt": 22, "Mixer": 12, "Linked": 8}


def test_a_reload_straight_after_a_key_keeps_the_key(page, server):
    work_on(page, "Belt", "24")
    with page.expect_navigation():
        field(page, "load.torque").evaluate("""(input) => {
            input.value = "12.5";
            input.dispatchEvent(new Event("input", { bubbles: true }));
            location.reload();
        }""")
    shows(page, "Belt", "12.5")
    assert on_disk(server) == {"Belt": 12.5}


def test_undo_reaches_back_beyond_new(page, server):
    work_on(page, "Belt", "24")
    press(page, "New")
    for button, torque in (("Undo", "24"), ("Undo", "25"), ("Redo", "24")):
        press(page, button)
        shows(page, "Belt", torque)
    is_saved(page)
    assert on_disk(server) == {"Belt": 24}


def test_what_was_typed_under_another_kind_of_load_is_part_of_the_project(page, browser, address):
    page.get_by_label("Recording", exact=True).check()
    upload(page, "trace.file", "trace.csv", "Time [s],Speed [rpm],Torque [Nm]\n0,50,7\n0.1,50,7\n0.2,50,7\n0.3,50,7\n")
    page.get_by_label("Cycle", exact=True).check()
    field(page, "cycle.0.torque").fill("77")
    page.get_by_label("Steady", exact=True).check()
    is_saved(page)
    with browser.new_context() as other:
        (again := tab(other, address)).get_by_label("Cycle", exact=True).check()
        assert scenario_of(again)["cycle"][0]["torque"] == "77"
        again.get_by_label("Recording", exact=True).check()
        expect(again.locator("#answer")).to_contain_text("7 Nm")


def test_another_account_sees_no_project_and_leaves_none(page, window, server):
    work_on(page, "Belt", "24")
    stranger = tab(window, f"{server.origin}/#key=guessed")
    expect(stranger.locator("#notice")).to_contain_text("the whole address")
    work_on(stranger, "Theirs", "5")
    press(stranger, "Projects")
    expect(stranger.locator("#kept-projects tr")).to_have_count(1)
    assert on_disk(server) == {"Belt": 24}


def test_a_shared_server_keeps_no_projects_and_the_browser_does(window, tmp_path):
    with serving("--host", "0.0.0.0", home=tmp_path) as shared:
        unfold(page := tab(window, shared.address), "My tables")
        upload(page, "prices", "prices.csv", PRICES)
        work_on(page, "Belt", "24")
        press(page, "New")
        work_on(page, "Mixer", "12")
        open_project(second := tab(window, shared.address), "Belt")
        expect(second.locator("#answer")).to_contain_text("Price 100")
        work_on(second, "Belt", "20")
        open_project(second, "Mixer")
        work_on(second, "Mixer", "11")
        field(page, "load.torque").fill("13")
        expect(page.locator("#behind")).to_be_visible()
    assert list(tmp_path.iterdir()) == []
