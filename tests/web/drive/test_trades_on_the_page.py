"""A trade's own keys on the page."""

from playwright.sync_api import expect

from driving import field, fill_in, scenario_of, unfold


def test_a_field_shows_only_where_it_applies(page):
    unfold(page, "Motor supply and brake")
    for key in ("motor.wheel_diameter", "motor.capacitor", "motor.stage.kind"):
        expect(field(page, key)).to_be_hidden()
    fill_in(page, {"motor.phases": "1"})
    expect(field(page, "motor.capacitor")).to_be_visible()
    expect(page.locator("body")).to_contain_text("single-phase, start capacitor")
    fill_in(page, {"motor.phases": "", "load.speed": "1"})
    field(page, "motor.supply").select_option("hand")
    expect(field(page, "motor.wheel_diameter")).to_be_visible()
    expect(field(page, "motor.phases")).to_be_hidden()


def test_another_trade_keeps_its_name_and_its_notes_stay_text(page):
    field(page, "duty.application").select_option(label="another trade…")
    page.get_by_label("Name of the trade").press_sequentially("olive crusher")
    field(page, "duty.load_class").select_option("C")
    unfold(page, "Build and notes")
    fill_in(page, {"notes": "<b>hosed</b> daily"})
    expect(page.locator("body")).to_contain_text("No rule checks your notes: <b>hosed</b> daily")
    assert scenario_of(page)["duty"]["application"] == "olive crusher"
