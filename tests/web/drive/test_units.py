"""A field shows its unit, a bare number is in that unit, and the units are the project's and the user's."""

import json
import math

import pytest
import yaml
from playwright.sync_api import expect

import gearpick
from driving import LB_IN, downloaded, field, fill_in, press, scenario_of, status_is, upload, write_yaml
from gearpick.scenario.mechanism.kinds import OWN_KEYS, TURNING
from gearpick.scenario.sweep_values import read_variations

PARTS = ("from0", "to0", "step0")


def choose_kind(page, kind):
    page.get_by_role("radio", name="Mechanism").check()
    field(page, "mechanism.kind").select_option(kind)


def swept(page, *texts):
    """The values that the server is asked for, in the key's own unit."""
    fill_in(page, dict(zip(PARTS, texts, strict=False)))
    with page.expect_request("**/view/sweep") as request:
        press(page, "Plot the sweep")
    expect(page.locator("#swept")).to_be_visible()
    (variation,), _ = read_variations(request.value.post_data_json["vary"], turns=False)
    return list(variation.values)


def stored(browser, address, project):
    """A window with a project as the last release kept it."""
    entry = {"name": "gearpick.project.1-2-3", "value": json.dumps({"project": project, "time": 1})}
    origins = [{"origin": address.rpartition("/")[0], "localStorage": [entry]}]
    return browser.new_context(storage_state={"cookies": [], "origins": origins})


def test_a_sweep_in_imperial_is_in_the_unit_beside_it(page):
    field(page, "units").select_option("imperial")
    field(page, "load.torque").fill("220")
    expect(page.locator("#sweep .unit").first).to_have_text("lb-in")
    assert swept(page, "100", "500", "200") == pytest.approx([100 * LB_IN, 300 * LB_IN, 500 * LB_IN])


def test_a_sweep_takes_the_unit_typed_in_the_form_and_a_typed_range_keeps_its_own(page):
    choose_kind(page, "belt")
    fill_in(page, {"move.time": "", "move.speed": "8 m/min"})
    field(page, "vary0").select_option("move.speed")
    assert swept(page, "4", "16", "6") == pytest.approx([4000 / 60, 10000 / 60, 16000 / 60])
    expect(page.locator("#sweep-text")).to_contain_text("16 m/min")
    field(page, "move.speed").fill("150")
    expect(field(page, "from0")).to_have_value("4 m/min")
    assert swept(page, "4 m/min", "200", "8 m/min") == pytest.approx([4000 / 60, 200])


def test_a_range_is_suggested_from_any_notation(page):
    for text, figure, unit in [("25,5", 25.5, "Nm"), ("1,500 lb-in", 1500, "lb-in"), ("2 400 Ncm", 2400, "Ncm")]:
        field(page, "load.torque").fill(text)
        expect(field(page, "to0-unit")).to_have_text(unit)
        start, stop, _ = (float(field(page, part).input_value()) for part in PARTS)
        assert figure / 10 < start < figure < stop < 3 * figure


@pytest.mark.parametrize("units", ["metric", "imperial"])
def test_the_server_takes_every_range_that_is_suggested(page, units):
    every_range = """async () => {
        const { typedQuantity } = await import("/static/form/quantity.js");
        const select = document.getElementById("vary0");
        return [...select.options].map(({ value }) => {
            select.value = value;
            select.dispatchEvent(new Event("input", { bubbles: true }));
            return `${value}=${[from0, to0, step0].map(typedQuantity).join(":")}`;
        });
    }"""
    field(page, "units").select_option(units)
    field(page, "motor.from").select_option("one")
    ranges = dict.fromkeys(page.evaluate(every_range), False)
    for kind in OWN_KEYS:
        choose_kind(page, kind)
        ranges |= dict.fromkeys(page.evaluate(every_range), kind in TURNING)
    for text, turns in ranges.items():
        (variation,), warnings = read_variations(text, turns)
        assert 1 < len(variation.values) < 100 and not warnings, text


def test_a_hoists_speed_is_typed_in_metres_a_minute(page):
    choose_kind(page, "hoist")
    fill_in(page, {"mechanism.diameter": "200", "move.speed": "8"})
    expect(field(page, "move.speed-unit")).to_have_text("m/min")
    assert gearpick.select(scenario_of(page), "scan").demand.speed == pytest.approx(8 / (math.pi * 0.2))


def test_a_stored_bare_number_keeps_its_meaning(browser, address):
    mechanism = {"kind": "hoist", "mass": "100", "diameter": "150", "efficiency": "0.9"}
    scenario = {"mechanism": mechanism, "move": {"speed": "200"}}
    project = {"machine": {}, "axes": [{"quantity": "1", "scenario": scenario}], "current": 0}
    with stored(browser, address, project) as window:
        (page := window.new_page()).goto(address)
        expect(field(page, "move.speed")).to_have_value("200 mm/s")
        expect(field(page, "move.speed-unit")).to_have_text("")
        expect(field(page, "mechanism.efficiency")).to_have_value("90")
        assert scenario_of(page) == scenario


def test_examples_and_new_projects_are_in_the_users_units(page, address):
    field(page, "units").select_option("imperial")
    press(page, "Servo axis")
    expect(field(page, "mechanism.mass")).to_have_value(f"{300 / 0.45359237:.3g}")
    expect(field(page, "mechanism.mass-unit")).to_have_text("lb")
    press(page, "New")
    expect(field(page, "load.torque")).to_have_value(f"{25 / LB_IN:.3g}")
    expect(field(page, "units")).to_have_value("imperial")
    page.goto(address + "&scenario=" + json.dumps({"load": {"torque": "9", "speed": "28"}}))
    expect(field(page, "load.torque")).to_have_value("9 Nm")
    expect(field(page, "units")).to_have_value("imperial")


def test_units_are_those_of_the_whole_project(page):
    axes = [{"name": name, "scenario": {"load": {"torque": "12", "speed": "47"}}} for name in "AB"]
    upload(page, "open-file", "line.yaml", yaml.safe_dump({"units": "imperial", "max_mass": "50", "axes": axes}))
    expect(field(page, "units")).to_have_value("imperial")
    page.get_by_text("Limits of the plan").click()
    expect(field(page, "machine-max_mass")).to_have_value("50 kg")
    field(page, "machine-max_mass").fill("100")
    expect(field(page, "machine-max_mass-unit")).to_have_text("lb")
    field(page, "units").select_option("metric")
    saved = yaml.safe_load(downloaded(page, "Save"))
    assert {saved["units"], *(axis["scenario"]["units"] for axis in saved["axes"])} == {"metric"}
    assert saved["max_mass"] == "100 lb"
    press(page, "Undo")
    page.locator("#axes .link").last.click()
    expect(field(page, "units")).to_have_value("imperial")
    write_yaml(page, {"load": {"torque": "7", "speed": "47"}})
    expect(field(page, "load.torque")).to_have_value("7 Nm")


def test_a_fix_is_written_as_it_comes_and_its_sheet_stays_open(page):
    field(page, "units").select_option("imperial")
    fill_in(page, {"old-code": "CL 030 U 30 63 B14"})
    press(page, "Check it for this job")
    fix = page.locator("#sheet [data-fix]").first
    status_is(page, "current")
    changes = [["load.torque", "88.5 lb-in"], ["environment.ambient", "20 °C"], ["environment.fan", "true"]]
    fix.evaluate("(button, text) => (button.dataset.fix = text)", json.dumps(changes))
    with page.expect_request("**/view/sheet") as request:
        fix.click()
    asked = request.value.post_data_json
    assert asked["unit"] == "CL 030 U 30 63 B14"
    assert [asked["scenario"][block][key] for block, key in (one.split(".") for one, _ in changes)] == [
        text for _, text in changes
    ]
    expect(field(page, "load.torque")).to_have_value("88.5")
    expect(field(page, "load.torque-unit")).to_have_text("lb-in")
    expect(field(page, "environment.ambient")).to_have_value("20 °C")
    expect(field(page, "environment.fan")).to_be_visible()
    expect(page.locator("#sheet")).to_be_visible()
