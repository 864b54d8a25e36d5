"""Nothing on the screen outlives its cause."""

import re

from playwright.sync_api import expect

from driving import field, fill_in, press, scenario_of, status_is, unfold, upload


def test_replacements_go_with_their_code_their_units_and_their_project(page):
    causes = [
        lambda: field(page, "old-code").fill("CL 040 U 30 63 B14"),
        lambda: field(page, "old-speed").fill("1400"),
        lambda: field(page, "units").select_option("imperial"),
        lambda: press(page, "New"),
    ]
    field(page, "old-code").fill("CL 030 U 30 63 B14")
    for change in causes:
        press(page, "Find replacements")
        expect(field(page, "replacements")).to_be_visible()
        change()
        expect(field(page, "replacements")).to_be_hidden()


def test_a_sweeps_plot_and_error_go_with_its_range_and_the_form(page):
    fill_in(page, {"from0": "10", "to0": "25", "step0": "5"})
    press(page, "Plot the sweep")
    expect(field(page, "swept")).to_be_visible()
    field(page, "step0").fill("0")
    expect(field(page, "swept")).to_be_hidden()
    press(page, "Plot the sweep")
    expect(field(page, "step0")).to_have_attribute("aria-invalid", "true")
    press(page, "Turntable")
    expect(page.locator("#sweep :is(.error, [aria-invalid])")).to_have_count(0)


def test_a_buttons_banner_goes_with_the_next_change_and_leaves_that_of_the_answer(page):
    press(page, "Add an axis")
    expect(field(page, "problem")).to_contain_text("No current answer")
    press(page, "Plan the machine")
    expect(field(page, "problem")).to_have_text(re.compile("No current answer.*Axis 2", re.S))
    fill_in(page, {"load.torque": "12", "load.speed": "47"})
    expect(field(page, "problem")).to_be_hidden()
    page.get_by_label("Quantity of Axis 2").fill("0")
    press(page, "Plan the machine")
    expect(field(page, "problem")).to_be_visible()
    page.get_by_label("Quantity of Axis 2").fill("2")
    expect(field(page, "problem")).to_be_hidden()
    page.get_by_text("Limits of the plan").click()
    field(page, "machine-budget").fill("lots")
    press(page, "Plan the machine")
    expect(field(page, "machine-budget")).to_have_attribute("aria-invalid", "true")
    field(page, "machine-budget").fill("")
    expect(page.locator("#project .error")).to_have_count(0)


def test_the_page_recovers_when_the_server_is_back(browser, address):
    with browser.new_context() as window:
        (page := window.new_page()).goto(address)
        status_is(page, "current")
        window.set_offline(True)
        press(page, "Add an axis")
        fill_in(page, {"load.torque": "12", "load.speed": "47"})
        press(page, "Copy Axis 2")
        expect(field(page, "problem")).to_contain_text("The server gave no answer")
        window.set_offline(False)
        status_is(page, "current")
        expect(page.locator("#results")).not_to_contain_text("The server gave no answer")


def test_a_drive_with_an_error_shows_neither_work_in_hand_nor_anothers_answer(page):
    field(page, "load.torque").fill("25 kg")
    page.reload()
    expect(field(page, "answer")).to_have_text("There is no answer yet.")
    field(page, "load.torque").fill("25")
    status_is(page, "current")
    for piece in ("choose", "map", "details"):
        expect(field(page, piece)).to_be_visible()
    press(page, "Add an axis")
    expect(field(page, "answer")).to_have_text("There is no answer yet.")
    expect(page.locator("#results [data-unit]:visible")).to_have_count(0)


def test_a_series_goes_with_its_table_and_a_note_with_its_figure(page):
    unfold(page, "My tables")
    upload(page, "catalogues", "acme.csv", "series,size,ratio,n1 [rpm],M2 [Nm],Rd [%]\nAW,040,30,1400,48,70\n")
    expect(page.locator("[data-series=AW]")).to_have_count(1)
    press(page, "Remove acme.csv")
    expect(page.locator("[data-series=AW]")).to_have_count(0)
    unfold(page, "Power and speed")
    field(page, "load.power").fill("0.1")
    expect(page.locator(".replaced")).to_be_visible()
    field(page, "load.power").fill("")
    expect(page.locator(".replaced")).to_have_count(0)


def test_a_row_for_earlier_figures_pins_nothing(page):
    held = []
    page.route("**/view/answer", lambda route: held.append(route))
    field(page, "load.torque").fill("40")
    page.locator("[data-use]").first.click()
    expect(field(page, "notice")).to_contain_text("earlier figures")
    assert "pin" not in scenario_of(page)
    for route in held:
        route.continue_()
