"""On a small screen, and at twice the size, nothing is covered or cut."""

import pytest
from playwright.sync_api import expect

from driving import press, status_is

SIZES = [(1280, 900), (1024, 640), (640, 400), (512, 320)]
COVERED = """(row) => {
    row.scrollIntoView({ block: "center" });
    const boxes = [...row.cells].map((cell) => cell.getBoundingClientRect());
    const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
        && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    return boxes.some((one, place) => boxes.slice(0, place).some((other) => overlap(one, other)));
}"""
FOCUS_SHOWS = """() => {
    const { left, top, width, height } = document.activeElement.getClientRects()[0];
    return document.activeElement.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}"""
CUT = """() => [...document.querySelectorAll("#results :is(.verdict, #axes .link, [data-use])")].filter((one) => {
    const frame = one.closest(".scroll, .card").getBoundingClientRect();
    return one.checkVisibility() && one.getBoundingClientRect().right > frame.right + 1;
}).map((one) => one.textContent)"""


@pytest.mark.parametrize(("width", "height"), SIZES)
def test_the_list_of_units_and_the_verdicts_show_whole(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    press(page, "Add an axis")
    press(page, "Servo axis")
    status_is(page, "current")
    page.locator("#choices [data-unit]").first.click()
    expect(page.locator("#sheet")).to_be_visible()
    assert page.evaluate(CUT) == []
    rows = page.locator("#choices tbody tr")
    assert not any(row.evaluate(COVERED) for row in rows.all()[:5])
    rows.nth(8).locator("button").last.focus()
    for _ in range(16):
        page.keyboard.press("Shift+Tab")
        assert page.evaluate(FOCUS_SHOWS)
    for part in ("html", "#glance"):
        assert page.locator(part).evaluate("part => part.scrollWidth - part.clientWidth") == 0


def test_a_choice_with_conditions_is_amber_in_the_list_of_axes(page):
    def with_conditions(route):
        answer = route.fetch().json()
        route.fulfill(json=answer | {"glance": answer["glance"] | {"verdict": "refer"}})

    page.route("**/view/answer", with_conditions)
    page.locator("#form #name").fill("Belt")
    row = page.locator("#axes tr")
    expect(row.locator(".link")).to_contain_text("✓")
    expect(row).to_contain_text("with conditions")
    expect(row.locator(".link")).to_have_css("color", "rgb(138, 83, 0)")
