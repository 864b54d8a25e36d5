"""The examples by trade, and Help."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from driving import accessibility_faults, choice_is, field, is_saved, open_project, press, status_is

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize(
    ("title", "rows"),
    [
        ("Conveyor", [f"{150 * 9.81 * 0.3 * 0.05 / 0.95:.3g} Nm"]),
        ("Hoist", ["Brake", "Inverter", "Resistor"]),
        ("Mixer", ["at 90 rpm"]),
        ("Servo axis", ["Servo drive"]),
    ],
)
def test_a_trade_is_one_click_from_a_full_answer(page, title, rows):
    press(page, title)
    for words in ("Passes", "Gearbox", "Motor", *rows):
        expect(page.locator("#answer")).to_contain_text(words)


def test_the_list_of_drives_is_planned(page):
    press(page, "A list of drives")
    expect(page.locator("#plan")).to_contain_text(f"for {2 + 1 + 1 + 2 + 3} drives")
    expect(page.locator("#axes .link.pass")).to_have_count(5)
    press(page, "Hoist")  # not as an axis of the other example
    expect(page.locator("#axes tr")).to_have_count(1)


def test_the_suppliers_page_is_read_and_used_and_leaves_nothing_behind(page, server):
    field(page, "name").fill("My own")
    press(page, "A supplier's page")
    choice_is(page, "NW 55 i=30")
    expect(page.locator("#answer")).to_contain_text("invented")
    press(page, "See how the page was read")
    expect(page.locator("#supplier")).to_contain_text("Read 9 units of NW")
    page.locator("#supplier-close").click()
    press(page, "Add a supplier")
    expect(page.locator("#supplier-drop")).to_be_visible()
    expect(page.get_by_label("Maker", exact=True).last).to_have_value("")
    page.locator("#supplier-close").click()
    open_project(page, "My own")
    assert not list(server.home.glob("catalogue/*"))


def test_a_later_visit_shows_the_work_and_the_examples_only_when_asked(page, address):
    assert accessibility_faults(page) == []
    field(page, "load.torque").fill("20")
    is_saved(page)
    page.goto("about:blank")
    page.goto(address)
    status_is(page, "current")
    expect(page.locator("#examples")).to_be_hidden()
    press(page, "Examples")
    expect(page.get_by_role("button", name="Mixer")).to_be_visible()


def test_help_leads_to_every_page_of_the_manual_with_no_network(page, server):
    with page.expect_popup() as opened:
        page.get_by_role("link", name="Help", exact=True).click()
    manual, asked = opened.value, []
    manual.wait_for_load_state()
    manual.on("request", lambda request: asked.append(request.url))
    assert accessibility_faults(manual) == []
    own, waiting, anchors, wanted = f"{server.origin}/help/", {manual.url}, {}, set()
    while waiting:
        assert manual.goto(address := waiting.pop()).status == 200, address
        assert manual.evaluate("[...document.images].every((one) => one.naturalWidth)")
        anchors[address] = manual.evaluate("[...document.querySelectorAll('[id]')].map((one) => one.id)")
        links = manual.evaluate("[...document.links].map((one) => decodeURI(one.href))")
        wanted |= {link.partition("#")[::2] for link in links if link.startswith(server.origin)}
        waiting |= {address for address, _ in wanted} - anchors.keys()
    assert anchors.keys() == {own + path.relative_to(DOCS).as_posix() for path in DOCS.rglob("*.md")}
    assert [(address, anchor) for address, anchor in wanted if anchor and anchor not in anchors[address]] == []
    assert [url for url in asked if not url.startswith(server.origin)] == []


@pytest.mark.parametrize("name", ["absent.md", "..%2FREADME.md", "..%2Fpyproject.toml", "guides"])
def test_help_serves_nothing_but_the_manual(client, name):
    assert client.get(f"/help/{name}").status_code == 404
