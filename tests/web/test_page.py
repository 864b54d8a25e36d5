"""The real page, in headless Chromium."""

import re

import yaml
from playwright.sync_api import expect

from driving import cell, choice_is, downloaded, field, status_is, unfold, upload

# The page opens on 25 Nm at 47 rpm. At 1400 rpm the catalogue rates CL 040 i=30 for 48 Nm.
FIRST_CHOICE = "CL 040 U 30"
RATED_TORQUE = 48
SERVICE_FACTOR = 1.5  # class B, 16 h a day, 8 starts an hour
TABLE = "series,size,ratio,n1 [rpm],M2 [Nm],Rd [%],Rs [%]\nAW,040,30,1400,{},70,45\nAW,050,30,1400,80,72,45\n"


def test_the_answer_follows_the_form(page):
    choice_is(page, FIRST_CHOICE)
    field(page, "load.torque").fill("2400 Ncm")
    page.get_by_role("button", name="Calculation sheet").click()
    expect(page.locator("#sheet")).to_contain_text(f"{24 * SERVICE_FACTOR:g} Nm ≤ {RATED_TORQUE} Nm")
    field(page, "load.torque").fill("9000000")
    choice_is(page, "No unit passes every rule")


def test_every_example_has_an_answer(page):
    for example in page.locator("[data-example]").all():
        example.click()
        status_is(page, "current")
        expect(page.locator("#answer .verdict")).to_contain_text("Passes")


def test_an_error_is_at_its_field_and_outdates_the_answer(page):
    field(page, "load.torque").fill("25 kg")
    expect(field(page, "load.torque")).to_have_attribute("aria-invalid", "true")
    expect(field(page, "load.torque-error")).to_contain_text("kg")
    expect(page.locator("#problem")).to_contain_text("No current answer")
    status_is(page, "stale")
    field(page, "load.torque").fill("25")
    choice_is(page, FIRST_CHOICE)
    expect(page.locator(".error")).to_have_count(0)


def test_an_answer_is_not_current_while_the_next_is_awaited(page):
    held = []
    page.route("**/view/answer", lambda route: held.append(route))
    with page.expect_request("**/view/answer"):
        field(page, "load.torque").fill("90000")
    status_is(page, "working")
    field(page, "load.torque").fill("80000")
    page.unroute("**/view/answer")
    expect(page.locator("#answer")).to_contain_text(re.compile("80,?000 Nm"))
    choice_is(page, "Typical")


def test_a_rejected_cell_opens_and_its_fix_makes_it_pass(page):
    expect(cell(page, "CL 030 i=30")).to_have_accessible_name(re.compile(": fail, "))
    cell(page, "CL 030 i=30").click()
    expect(page.locator("#sheet .outcome")).to_contain_text("Does not pass")
    fix = page.locator("#sheet .fix", has_text="less torque").first
    torque = re.search(r"[\d.]+", fix.inner_text())[0]
    fix.click()
    expect(field(page, "load.torque")).to_have_value(re.compile(f"^{re.escape(torque)}"))
    expect(page.locator("#sheet .outcome")).to_contain_text("Passes")
    choice_is(page, "CL 030")


def test_a_fix_for_an_old_units_code_holds_with_its_flange(page):
    field(page, "load.torque").fill("30")
    status_is(page, "current")
    page.fill("#old-code", "CL 040 U 30 71 B5")
    page.click("#old-check")
    expect(page.locator("#sheet .outcome")).to_contain_text("Does not pass")
    page.locator("#sheet .fix").last.click()
    expect(page.locator("#sheet .outcome")).to_contain_text("Passes")
    expect(page.locator("#sheet h2")).to_contain_text("CL 040 U 30 71 B5")


def test_the_card_the_map_the_list_and_the_sweep_speak_of_one_typical_unit(page):
    field(page, "load.torque").fill("300")
    choice_is(page, "Typical inline helical")
    unit = page.locator("#answer [data-unit]").get_attribute("data-unit")
    expect(page.locator("#map .cell.chosen")).to_have_attribute("data-unit", unit)
    expect(page.locator("#choices tr.chosen [data-unit]")).to_have_attribute("data-unit", unit)
    for key, text in {"from0": "290", "to0": "300", "step0": "10"}.items():
        field(page, key).fill(text)
    page.get_by_role("button", name="Plot the sweep").click()
    expect(page.locator("#sweep-text tr").last).to_contain_text(unit)


def test_pin_and_compare(page):
    page.get_by_role("button", name="Keep to compare").click()
    field(page, "load.torque").fill("40")
    expect(page.locator("#comparison .input td")).to_have_text(["25", "40"])
    expect(page.locator("#comparison")).to_contain_text(f"{40 * SERVICE_FACTOR:g} Nm > {RATED_TORQUE} Nm")
    page.get_by_role("button", name="Stop comparing").click()
    expect(page.locator("#comparison")).to_be_hidden()


def test_a_sweep_of_one_key_and_of_two(page):
    for key, text in {"from0": "10", "to0": "25", "step0": "5"}.items():
        field(page, key).fill(text)
    page.get_by_role("button", name="Plot the sweep").click()
    expect(page.locator("#sweep-text")).to_contain_text("4 points")
    expect(page.locator("#sweep-plot")).not_to_have_js_property("naturalWidth", 0)
    field(page, "vary1").select_option("duty.hours_per_day")
    for key, text in {"from1": "8", "to1": "24", "step1": "8"}.items():
        field(page, key).fill(text)
    page.get_by_role("button", name="Plot the sweep").click()
    expect(page.locator("#sweep-text")).to_contain_text(f"{4 * 3} points")
    field(page, "load.speed").fill("50")
    expect(page.locator("#swept")).to_be_hidden()


def test_an_uploaded_table_survives_a_reload_and_a_pin_keeps_its_edition(page):
    unfold(page, "My tables")
    upload(page, "catalogues", "acme.csv", TABLE.format(RATED_TORQUE))
    unfold(page, "Series")
    page.locator("[data-series=AW]").check()
    choice_is(page, "AW 040")
    page.reload()
    choice_is(page, "AW 040")
    page.get_by_role("button", name="Keep to compare").click()
    upload(page, "catalogues", "acme.csv", TABLE.format(25 * SERVICE_FACTOR - 1))
    choice_is(page, "AW 050")
    expect(page.locator("#comparison tr", has_text="Choice").locator("td")).to_contain_text(["AW 040", "AW 050"])


def test_open_edit_and_save_yaml(page):
    scenario = {"name": "Mixer", "load": {"torque": "9", "speed": "28"}, "environment": {"ambient": "35"}}
    upload(page, "open-file", "mixer.yaml", yaml.safe_dump(scenario))
    expect(field(page, "environment.ambient")).to_be_visible()
    expect(field(page, "environment.ambient")).to_have_value("35")
    assert yaml.load(downloaded(page, "Save"), yaml.BaseLoader) == scenario
    unfold(page, "As YAML")
    expect(field(page, "yaml")).to_have_value(re.compile("Mixer"))
    field(page, "yaml").fill("load: {torque: 12")
    status_is(page, "stale")
    field(page, "yaml").fill("load: {torque: 12, speed: 28}")
    expect(field(page, "load.torque")).to_have_value("12")
    status_is(page, "current")


def test_what_was_typed_comes_back_after_a_switch(page):
    field(page, "motor.from").select_option("one")
    field(page, "motor.power").fill("0.25")
    field(page, "motor.from").select_option("iec")
    field(page, "motor.from").select_option("one")
    expect(field(page, "motor.power")).to_have_value("0.25")
    page.get_by_role("radio", name="Mechanism").check()
    field(page, "mechanism.diameter").fill("123")
    field(page, "mechanism.kind").select_option("ball-screw")
    field(page, "mechanism.kind").select_option("rack")
    expect(field(page, "mechanism.diameter")).to_have_value("123")
    page.get_by_role("radio", name="Steady").check()
    expect(field(page, "load.torque")).to_have_value("25")


def test_a_name_with_markup_stays_text_in_the_page_and_the_report(page):
    name = "<img src=x id=intruder><b>Belt</b>"
    field(page, "name").fill(name)
    expect(page.locator("#answer")).to_contain_text(name)
    expect(page.locator("#intruder")).to_have_count(0)
    report = downloaded(page, "Download report").decode()
    assert FIRST_CHOICE in report
    assert "&lt;b&gt;Belt" in report
    assert "<img src=x" not in report


def test_the_map_works_from_the_keyboard(page):
    page.locator("[data-tab]").last.focus()
    steps = {"Tab": "CL 040 i=30", "ArrowRight": "CL 040 i=40", "ArrowUp": "CL 030 i=40", "ArrowLeft": "CL 030 i=30"}
    for key, unit in steps.items():
        page.keyboard.press(key)
        expect(cell(page, unit)).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#sheet")).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.locator("#sheet")).to_be_hidden()
    expect(cell(page, "CL 030 i=30")).to_be_focused()


def test_a_tablet_needs_no_sideways_scroll(page):
    page.set_viewport_size({"width": 768, "height": 1024})
    cell(page, "CL 030 i=30").click()
    expect(page.locator("#sheet")).to_be_visible()
    for series in ("MTA", "CR"):
        tab = page.locator(f"[data-tab={series}]")
        tab.click()
        expect(tab).to_have_attribute("aria-pressed", "true")
        for part in ("html", "#form"):
            assert page.locator(part).evaluate("part => part.scrollWidth - part.clientWidth") == 0
