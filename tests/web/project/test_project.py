"""A whole machine on the page, in headless Chromium."""

import io
import re
from pathlib import Path

import openpyxl
import pytest
import yaml
from playwright.sync_api import expect

import gearpick
from driving import accessibility_faults, cell, choice_is, downloaded, field, serving, status_is, unfold, upload

# At 1400 rpm and i=30 the catalogue rates CL 026 for 15 Nm, CL 030 for 22 Nm and CL 040 for 48 Nm.
DRIVES = "Name\tQuantity\tTorque [Nm]\tSpeed [rpm]\nInfeed\t2\t25\t47\nLabeller\t1\t12\t47\n"
PRICES = "series,size,motor,price\nCL,030,,80\nCL,040,,100\n"
SMALL, LARGE, VARIANT = 80, 100, 50


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def rows(page):
    return page.locator("#axes tr")


def names_are(page, names):
    expect(rows(page)).to_have_count(len(names))
    for row, name in zip(rows(page).all(), names, strict=True):
        expect(row.locator("input").first).to_have_value(name)


def paste_drives(page, text=DRIVES):
    button(page, "Add a list").click()
    field(page, "drives-text").fill(text)
    button(page, "Add these").click()


def priced_machine(page):
    """With the user's own motor, so that the gearboxes are the whole bill."""
    lines = DRIVES.splitlines()
    paste_drives(page, "\n".join([lines[0] + "\tmotor.speed", *(line + "\t1400" for line in lines[1:])]))
    unfold(page, "My tables")
    upload(page, "prices", "prices.csv", PRICES)
    page.get_by_text("Limits of the plan").click()
    field(page, "machine-variant_cost").fill(str(VARIANT))


def cells_of(workbook):
    return [list(row) for row in openpyxl.load_workbook(io.BytesIO(workbook)).active.values]


def test_axes_are_added_copied_renamed_and_deleted(page):
    field(page, "name").fill("Belt")
    button(page, "Add an axis").click()
    expect(field(page, "load.torque")).to_have_value("")
    field(page, "load.torque").fill("12")
    field(page, "load.speed").fill("47")
    page.get_by_label("Name of axis 2").fill("<b>Roller</b>")
    button(page, "Copy Belt").click()
    names_are(page, ["Belt", "Belt 2", "<b>Roller</b>"])
    expect(rows(page).locator(".link")).to_contain_text(["CL 040", "CL 040", "CL 026"])
    button(page, "Delete Belt").click()
    names_are(page, ["Belt 2", "<b>Roller</b>"])
    rows(page).last.locator(".link").click()
    expect(field(page, "load.torque")).to_have_value("12")
    button(page, "Undo").click()
    names_are(page, ["Belt", "Belt 2", "<b>Roller</b>"])


def test_a_plan_shares_a_part_and_all_can_be_downloaded(page):
    priced_machine(page)
    button(page, "Plan the machine").click()
    shared, alone = 3 * LARGE + VARIANT, 2 * LARGE + SMALL + 2 * VARIANT
    expect(page.locator("#plan-total")).to_have_text(f"{shared:.2f} for 3 drives")
    expect(page.locator("#plan-remarks")).to_contain_text(f"saves {alone - shared}")
    expect(page.locator(".tradeoff tbody td:nth-child(2)")).to_have_text(
        [f"{3 * LARGE:.2f}", f"{2 * LARGE + SMALL:.2f}"]
    )
    expect(page.locator(".tradeoff img")).not_to_have_js_property("naturalWidth", 0)
    assert cells_of(downloaded(page, "Download the parts list"))[1][3:7] == [3, 0, LARGE, 3 * LARGE]
    assert [row[0] for row in cells_of(downloaded(page, "Enquiry"))[1:3]] == ["Infeed", "Labeller"]
    assert b"Labeller" in downloaded(page, "Download report")
    status_is(page, "current")
    assert accessibility_faults(page) == []
    page.get_by_label("Quantity of Infeed").fill("3")
    expect(page.locator("#plan")).to_be_hidden()


def test_without_prices_the_plan_has_the_fewest_variants(page):
    paste_drives(page, DRIVES.replace("12", "16"))
    button(page, "Plan the machine").click()
    expect(page.locator(".bill tbody tr").first).to_contain_text(re.compile(r"3\s*CL 040.*Infeed", re.DOTALL))
    expect(page.locator("#plan")).to_contain_text("a price for every drive")
    assert b"shares CL 040" in downloaded(page, "Download report")


# The real command, on a computer so slow that a plan stays at one stage until it is stopped.
HELD_AT = """
import time
from gearpick.base.deadline import Watch
from gearpick.cli import main

def setting(watch, name, value):
    vars(watch)[name] = value
    while (name, value) == ("stage", {stage!r}) and not watch.is_stopped:
        time.sleep(0.01)

Watch.__setattr__ = setting
main()
"""


@pytest.mark.parametrize(
    ("stage", "place", "words"),
    [
        ("Reading the axes", "#notice", "Stopped before there was a plan."),
        ("Searching for the best set of parts", "#plan-status", "best found in the time"),
    ],
)
def test_a_plan_shows_its_progress_and_can_be_stopped(browser, tmp_path, stage, place, words):
    with serving(home=tmp_path, program=("-c", HELD_AT.format(stage=stage))) as server, browser.new_page() as page:
        page.goto(server.address)
        status_is(page, "current")
        paste_drives(page)
        names_are(page, ["Infeed", "Labeller"])
        button(page, "Plan the machine").click()
        expect(page.locator("#stage")).to_have_text(stage)
        button(page, "Stop").click()
        expect(page.locator(place)).to_contain_text(words)
        expect(page.locator("#planning")).to_be_hidden()


def test_a_saved_project_holds_its_tables_for_the_page_and_the_commands(page, tmp_path):
    priced_machine(page)
    page.get_by_label("Name of the project").fill("Line 1")
    (saved := tmp_path / "line.yaml").write_bytes(downloaded(page, "Save"))
    assert gearpick.plan(saved).total_cost == 3 * LARGE + VARIANT
    button(page, "New").click()
    expect(rows(page)).to_have_count(1)
    field(page, "open-file").set_input_files(saved)
    names_are(page, ["Infeed", "Labeller"])
    expect(page.locator("#answer")).to_contain_text(f"Price {LARGE}")
    assert downloaded(page, "Save") == saved.read_bytes()


def test_a_machine_opens_with_the_files_that_it_names(page, examples):
    folder = examples / "packaging-line"
    field(page, "open-file").set_input_files(folder / "machine.yaml")
    expect(page.locator("#problem")).to_contain_text("choose this file too")
    field(page, "open-file").set_input_files(sorted(folder.iterdir()))
    names_are(page, [axis["name"] for axis in yaml.safe_load((folder / "machine.yaml").read_text())["axes"]])
    button(page, "Plan the machine").click()
    expect(page.locator("#plan-total")).to_contain_text(f"{gearpick.plan(folder / 'machine.yaml').total_cost:,g}")


def test_the_list_sorts_and_filters(page):
    shown = page.locator(".choices tbody tr:visible")
    button(page, "Efficiency").click()
    values = [float(own) for one in shown.locator("td:nth-child(5)").all() if (own := one.get_attribute("data-value"))]
    assert len(set(values)) > 3 and values == sorted(values)
    field(page, "filter").fill("transtecno WORM")
    expect(shown.locator("td:nth-child(2)")).to_have_text(["Transtecno"] * shown.count())
    field(page, "filter").fill("typical")
    expect(shown.first).to_contain_text("TYP-")


def test_a_pinned_unit_is_kept_and_says_when_it_stops_passing(page, tmp_path):
    field(page, "load.torque").fill("10")
    choice_is(page, "CL 0")
    button(page, "Use this one: CL 040 i=30").click()
    choice_is(page, "CL 040 U 30")
    (saved := tmp_path / "drive.yaml").write_bytes(downloaded(page, "Save"))
    assert gearpick.select(saved).best.label == "CL 040 i=30"
    field(page, "load.torque").fill("40")
    expect(page.locator(".pinned-words")).to_contain_text("The pinned unit does not pass")
    expect(page.locator(".pinned-words")).to_contain_text(f"{40 * 1.5:g} Nm > 48 Nm")
    button(page, "Let gearpick choose").click()
    expect(page.locator("#answer .verdict")).to_contain_text("Passes")


def test_undo_and_redo_cover_typing_examples_and_fixes(page):
    unfold(page, "My tables")
    upload(page, "prices", "prices.csv", PRICES)
    field(page, "load.torque").fill("")
    field(page, "load.torque").press_sequentially("26")
    page.locator("[data-example]").nth(1).click()
    expect(page.locator('[data-listed="prices"]')).to_contain_text("prices.csv")
    page.keyboard.press("Control+z")
    expect(field(page, "load.torque")).to_have_value("26")
    status_is(page, "current")
    page.locator("[data-tab=CL]").click()
    cell(page, "CL 030 i=30").click()
    page.locator("#sheet .fix", has_text="less torque").first.click()
    expect(field(page, "load.torque")).not_to_have_value("26")
    for name, torque in (("Undo", "26"), ("Undo", "25"), ("Redo", "26")):
        button(page, name).click()
        expect(field(page, "load.torque")).to_have_value(torque)


def test_the_sweeps_range_follows_the_load_until_one_is_typed(page):
    field(page, "load.torque").fill("2000")
    expect(field(page, "to0")).to_have_value(str(2 * 2000))
    field(page, "to0").fill("2500")
    field(page, "load.torque").fill("200")
    status_is(page, "current")
    expect(field(page, "to0")).to_have_value("2500")


def test_an_old_unit_is_checked_and_replaced(page):
    field(page, "old-code").fill("CL 030 U 30 63 B14")
    button(page, "Find replacements").click()
    expect(page.locator("#replacements")).to_contain_text("CL 040 U 30")
    button(page, "Check it for this job").click()
    expect(page.locator("#sheet .outcome")).to_contain_text("Does not pass")


def test_names_stay_on_one_line_on_a_tablet_and_the_answer_in_view_on_a_phone(page):
    page.set_viewport_size({"width": 768, "height": 1024})
    heights = page.locator(".link[data-unit]").evaluate_all("all => all.map(one => one.offsetHeight)")
    assert max(heights) < 1.5 * min(heights)
    page.set_viewport_size({"width": 375, "height": 667})
    field(page, "load.torque").fill("12")
    expect(page.locator("#glance")).to_contain_text("CL 030")
    expect(page.locator("#glance")).to_be_in_viewport()
    expect(field(page, "load.torque")).to_be_in_viewport()
    assert page.locator("html").evaluate("part => part.scrollWidth - part.clientWidth") == 0


@pytest.mark.parametrize("width", [1280, 768])
def test_the_button_that_pins_a_unit_needs_no_sideways_scroll(page, width):
    page.set_viewport_size({"width": width, "height": 3000})
    expect(page.locator("[data-use]").first).to_be_in_viewport(ratio=0.95)


def test_no_example_shows_a_key_or_a_fault_of_accessibility(page):
    for example in page.locator("[data-example]").all():
        example.click()
        status_is(page, "current")
        text = page.locator("#results").inner_text()
        assert re.findall(r"\b(?:load|duty|motor|require|environment|mechanism|move)\.[a-z_]+", text) == []
    button(page, "Calculation sheet").click()
    expect(page.locator("#sheet")).to_be_visible()
    assert accessibility_faults(page) == []


def test_a_whole_job_by_keyboard(page):
    def go_to(selector):
        for _ in range(400):
            if page.evaluate("own => document.activeElement.matches(own)", selector):
                return
            page.keyboard.press("Tab")
        raise AssertionError(f"Tab never reaches {selector}")

    def enter(selector, text=""):
        go_to(selector)
        page.keyboard.type(text) if text else page.keyboard.press("Enter")

    enter("#add-axis")
    page.keyboard.type("Roller")
    enter('[id="load.torque"]', "12")
    enter('[id="load.speed"]', "47")
    status_is(page, "current")
    enter('[data-use="CL 040 i=30"]')
    choice_is(page, "CL 040")
    enter("#make-plan")
    expect(page.locator("#plan")).to_be_focused()
    with page.expect_download() as download:
        enter("#parts")
    parts = cells_of(Path(download.value.path()).read_bytes())
    assert sum(row[3] for row in parts if row[1].startswith("CL 040 U 30")) == 2
