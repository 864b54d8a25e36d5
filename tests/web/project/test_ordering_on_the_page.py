"""From a machine to its order, in headless Chromium: the plan, offers, freezing and revisions."""

import html

import yaml
from playwright.sync_api import expect

import gearpick
from driving import accessibility_faults, choice_is, downloaded, field, is_saved, press, scenario_of, status_is, unfold
from quoting import filled, rows_of, workbook

BELT = {"load": {"torque": 400, "speed": 50}, "duty": {"load_class": "B", "hours_per_day": 16}}
SMALL = {"load": {"torque": 20, "speed": 47}, "choose": {"series": ["CL"]}}
MACHINE = {
    "name": "Line",
    "axes": [{"name": "Infeed", "quantity": 2, "scenario": BELT}, {"name": "Roller", "scenario": SMALL}],
}
GOOD = {"code": "K 57 <b>", "ratio": "28,83", "rated_torque": "900 Nm", "motor": "3 kW", "price": "1.250,00 €"}


def give(page, key, name, content):
    field(page, key).set_input_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})


def opened(page, data):
    give(page, "open-file", "line.yaml", yaml.safe_dump(data).encode())
    expect(page.locator("#axes tr")).to_have_count(len(data["axes"]))
    status_is(page, "current")


def is_settled(page):
    status_is(page, "current")
    expect(page.locator("#plots")).to_have_css("opacity", "1")


def saved(page, path):
    path.write_bytes(downloaded(page, "Save"))
    return path


def test_a_filled_enquiry_is_read_taken_and_planned(page, tmp_path):
    opened(page, MACHINE)
    infeed, roller = rows_of(downloaded(page, "Enquiry as a workbook"))
    weak = filled({}, **GOOD | {"code": "K 47", "rated_torque": 400})
    give(page, "offers-file", "acme.xlsx", workbook([filled(infeed, **GOOD), weak, roller]))
    expect(page.locator("#notice")).to_contain_text("Read 2 offers for 1 axis")
    expect(page.locator(".offers thead th")).to_have_text(["acme K 57 <b>", "acme K 47"])
    expect(page.locator(".offers .verdict")).to_contain_text(["passes", "fails"], ignore_case=True)
    is_settled(page)
    assert accessibility_faults(page) == []
    press(page, "Take this offer: acme K 57 <b>")
    choice_is(page, "acme K 57 <b>")
    press(page, "Plan the machine")
    expect(page.locator(".bill")).to_contain_text("2,500.00")
    assert "acme K 57 &lt;b&gt;" in downloaded(page, "Download report").decode()
    plan = gearpick.plan(saved(page, tmp_path / "line.yaml"))
    assert (plan.axes[0].choice.designation, plan.priced_cost) == ("acme K 57 <b>", 2 * 1250)
    is_saved(page)
    page.reload()
    choice_is(page, "acme K 57 <b>")


def test_an_offer_is_typed_corrected_and_removed(page):
    opened(page, MACHINE)
    press(page, "Type an offer")
    for key, text in {"supplier": "Bolt", "ratio": "28", "motor": "3 kW", "price": "a lot"}.items():
        field(page, f"offer-{key}").fill(text)
    press(page, "Check this offer")
    expect(field(page, "offer-price")).to_have_attribute("aria-invalid", "true")
    field(page, "offer-price").fill("990")
    press(page, "Check this offer")
    expect(page.locator(".offers")).to_contain_text("Please state the rated torque")
    expect(page.locator(".offers [data-use]")).to_have_count(0)
    press(page, "Correct Bolt offer")
    field(page, "offer-rated_torque").fill("900")
    press(page, "Check this offer")
    expect(page.locator(".offers [data-use]")).to_have_count(1)
    press(page, "Remove Bolt offer")
    expect(page.locator("#offer-list")).to_be_hidden()


def test_a_frozen_revision_is_compared_with_the_next(page, tmp_path):
    opened(page, MACHINE)
    press(page, "Freeze")
    expect(page.locator("#notice")).to_contain_text("2 drives are pinned")
    old = saved(page, tmp_path / "a.yaml")
    page.locator("#axes tr").last.locator(".link").click()
    field(page, "load.torque").fill("30")  # 0.18 kW gives 25.8 Nm
    expect(page.locator(".pinned-words")).to_contain_text("does not pass")
    field(page, "revision-file").set_input_files(old)
    expect(page.locator("#revision")).to_contain_text("1 of 2 old drives no longer passes")
    expect(page.locator("#revision")).to_contain_text("0.25 kW")
    is_settled(page)
    assert accessibility_faults(page) == []
    assert [one.still_passes for one in gearpick.compare(old, saved(page, tmp_path / "b.yaml")).axes] == [True, False]


def test_a_frozen_drive_is_altered_for_another_voltage(page):
    opened(page, MACHINE)
    press(page, "Freeze")
    expect(page.locator("#notice")).to_contain_text("2 drives are pinned")
    unfold(page, "Motor supply and brake")
    field(page, "motor.voltage").fill("690")
    expect(page.locator(".pinned-words")).to_contain_text("It passes if it is altered (motor's voltage: 400 V → 690 V)")
    expect(page.locator("#axes tr").first).to_contain_text("pinned, and does not pass")
    status_is(page, "current")
    press(page, "Alter it so")
    expect(page.locator(".pinned-words")).to_contain_text("This unit is pinned.")
    assert scenario_of(page)["pin"]["built"]["voltage"] == "690 V"


def test_freezing_says_which_offers_it_passes_over(page):
    offer = {"supplier": "Acme", "kind": "worm", "ratio": 30, "input_speed": 1400, "rated_torque": 90, "price": 100}
    opened(page, {"axes": [{"name": "Belt", "scenario": SMALL | {"offers": [offer]}}]})
    press(page, "Freeze")
    expect(page.locator("#notice")).to_contain_text("This passes over the offers for Belt.")


def test_use_this_one_holds_its_motor_and_flange_in_the_plan(page):
    opened(
        page, {"axes": [{"name": "a", "scenario": SMALL | {"load": {"torque": 8, "speed": 47}}}, MACHINE["axes"][1]]}
    )
    press(page, "Use this one: CL 040 i=30")
    choice_is(page, "CL 040 U 30 56 B14")
    press(page, "Plan the machine")
    expect(page.locator(".bill")).to_contain_text("CL 040 U 30 56 B14")
    expect(page.locator(".bill")).to_contain_text("0.06 kW")


def test_every_document_has_the_plan_that_is_shown(page):
    opened(
        page, {"axes": [{"name": f"a{t}", "scenario": SMALL | {"load": {"torque": t, "speed": 47}}} for t in (16, 24)]}
    )
    expect(page.locator("#axes .link")).to_contain_text(["CL 030", "CL 040"])
    press(page, "Plan the machine")
    expect(page.locator("#axes .link")).to_contain_text(["CL 040", "CL 040"])
    assert [row["Same unit as"] for row in rows_of(downloaded(page, "Enquiry as a workbook"))] == ["a24", "a16"]
    assert "shares CL 040" in html.unescape(downloaded(page, "Download report").decode())


def test_a_plan_that_is_left_by_a_reload_makes_way_for_the_next(page):
    opened(
        page, {"axes": [{"name": f"a{n}", "scenario": {"load": {"torque": 90 + n, "speed": 47}}} for n in range(150)]}
    )
    for _ in range(2):
        is_saved(page)
        press(page, "Plan the machine")
        expect(page.locator("#planning")).to_be_visible()
        page.reload()
        status_is(page, "current")
    press(page, "Plan the machine")
    expect(page.locator("#plan-total")).to_contain_text("150 drives", timeout=60_000)
