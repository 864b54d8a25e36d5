"""Installed drives on the page, in headless Chromium."""

from playwright.sync_api import expect

from driving import accessibility_faults, downloaded, field, fill_in, press, status_is, unfold
from quoting import rows_of


def test_a_list_is_checked_downloaded_and_given_its_spares(page, examples):
    press(page, "Plant")
    field(page, "plant-file").set_input_files(examples / "plant.csv")
    field(page, "plant-price").fill("0,20")
    press(page, "Check the drives")
    expect(page.locator("#plant-result tr").first).to_contain_text("Elevator")
    expect(page.locator("#plant-result h3")).to_contain_text("1 overloaded")
    assert accessibility_faults(page) == []
    assert rows_of(downloaded(page, "Download the answers beside your list"))[1]["gearpick: Verdict"] == "overloaded"
    field(page, "plant-rank").select_option("saving")
    expect(page.locator("#plant-result")).to_be_hidden()
    press(page, "Check the drives")
    expect(page.locator("#plant-result tr").first).to_contain_text("Stirrer")
    press(page, "Find spares")
    expect(page.locator("#plant-result h3")).to_contain_text("3 spares to buy for 5 drives")
    fill_in(page, {"plant-spare": "Infeed", "plant-drive": "Screw"})
    press(page, "Say why")
    expect(page.locator("#plant-reasons")).to_contain_text("a shaft of 30 mm, not 40 mm")
    assert len(rows_of(downloaded(page, "Download the spares"))) == 5


def test_an_unknown_column_is_passed_through_by_a_tick(page):
    text = "Name,Torque,Speed,Colour\n<b>a</b>,25,47,red"
    press(page, "Plant")
    field(page, "plant-text").fill(text)
    press(page, "Check the drives")
    page.get_by_label("Colour").check()
    press(page, "Check the drives")
    expect(page.locator("#plant-result")).to_contain_text("<b>a</b>")
    field(page, "close-plant").click()
    press(page, "Add a list")
    field(page, "drives-text").fill(text)
    press(page, "Add these")
    page.locator("#drives").get_by_label("Colour").check()
    press(page, "Add with these passed over")
    expect(page.locator("#notice")).to_contain_text("Added 1")


def test_a_nameplate_and_a_current_are_typed_into_the_form(page):
    unfold(page, "The installed drive")
    plate = {"installed.power": "1.5", "installed.speed": "47", "installed.service_factor": "1.6"}
    fill_in(page, plate | {"measured.rated_current": "3.4", "measured.current": "3.9"})
    expect(field(page, "load.torque")).to_have_value("")
    expect(page.locator("#answer")).to_contain_text("overloaded")
    status_is(page, "current")
    press(page, "Find replacements")
    expect(page.locator("#replacements")).to_contain_text("Typical")
