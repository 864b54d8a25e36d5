"""The other parts in the form, the answer and the supplier's dialog."""

from playwright.sync_api import expect

from driving import accessibility_faults, field, fill_in, scenario_of, status_is, unfold, upload

FOLD = "Inverter, resistor, brake, coupling and chain"
COUPLINGS = "Size,TKN [Nm],Max bore [mm]\nRX-19,17,24\nRX-24,60,32\nRX-28,160,38\n"


def says(page, text):
    expect(page.locator("#results")).to_contain_text(text)
    status_is(page, "current")


def test_parts_are_asked_for_listed_and_pinned_in_the_form(page):
    fill_in(page, {"load.torque": "25", "load.speed": "47"})
    unfold(page, FOLD)
    field(page, "parts.inverter").select_option("true")
    says(page, "TYP-INVERTER 1.2")
    field(page, "parts.coupling").select_option("true")
    says(page, "TYP-COUPLING")
    upload(page, "parts.coupling.from", "rx.csv", COUPLINGS)
    says(page, "RX-24, 60 Nm")
    field(page, "parts.coupling.pin").fill("RX-28")
    says(page, "RX-28, 160 Nm")
    assert scenario_of(page)["parts"] == {"inverter": "true", "coupling": {"from": "rx.csv", "pin": "RX-28"}}
    assert accessibility_faults(page) == []
    field(page, "parts.coupling").select_option("false")
    expect(field(page, "parts.coupling.pin")).to_have_value("")
    field(page, "parts.stage.kind").select_option("chain")
    field(page, "parts.stage.ratio").fill("2")
    says(page, "links")
    expect(page.locator("#unshown")).to_have_text("")


def test_a_suppliers_table_of_parts_is_used_from_the_dialog(page):
    fill_in(page, {"load.torque": "25", "load.speed": "47"})
    page.click("#add-supplier")
    upload(page, "supplier-input", "rx.csv", COUPLINGS)
    expect(page.locator("#supplier-outcome")).to_contain_text("Read 3 couplings")
    page.click("#supplier-use")
    says(page, "RX-24, 60 Nm")
