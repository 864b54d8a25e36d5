"""The form: a field for every key, its units, its sketches and its words."""

import re

import pytest
from playwright.sync_api import expect

import gearpick
from driving import LB_IN, accessibility_faults, field, scenario_of, status_is, unfold, write_yaml
from gearpick.base.sentences import read_by, said, worded
from gearpick.inputs.library_folder import using_library
from gearpick.inputs.schema import keys_of
from gearpick.scenario.mechanism.kinds import OWN_KEYS, TURNING
from gearpick.scenario.mechanism.schema import Shape
from gearpick.scenario.schema import ScenarioFile, Segment, scenario_keys
from gearpick.scenario.sweep_values import marker_of
from gearpick.web.drive.form import PAGE, form_context, form_groups, label_of

WITHOUT_A_FIELD = {
    "schema": "the version of the file's format",
    "cases": "only `whatif` answers them; the page compares by pinning",
    "page_state": "what the form has set aside",
    "files": "the tables that a saved file carries; they are uploaded by their own fields",
    "pin": "set by choosing a unit in the answer",
}
FIELDS = [one for group in form_groups().values() for one in group]


def test_every_key_has_a_field(page):
    keys = {*scenario_keys(), *keys_of(Segment, "cycle."), *keys_of(Shape, "mechanism.shapes."), "choose.series"}
    blocks = {own.alias or name for name, own in ScenarioFile.model_fields.items()}
    keys |= blocks - {key.partition(".")[0] for key in keys} - {"order", "offers"}  # offers have a dialog
    keys |= {
        f"order.{series.code}.{option}"
        for series in form_context()["series"]
        for option in series.options.entries
        if option != "position"  # mounting.position sets it
    }
    markup = field(page, "form").inner_html().replace(".#.", ".")
    shown = {*re.findall(r' id="([^"]+)"', markup), *form_context()["form_setup"]["synonyms"]}
    assert {key for key in keys - shown if key.partition(".")[0] not in WITHOUT_A_FIELD} == set()


def test_the_server_reads_each_unit_that_a_field_shows():
    for one in (one for one in FIELDS if one["looks"]):
        for kind, look in one["looks"].items():
            key = re.sub(r"^(cycle|motor\.curve|mechanism\.shapes)\.", r"\1.0.", one["key"])
            marker = marker_of(key, kind in TURNING)[1]
            unbounded = type(marker)(marker.kind, "")
            assert unbounded.read(f"2 {look['metric']['unit']}") and unbounded.read(f"2 {look['imperial']['unit']}")
            if look["bare"]:
                assert unbounded.read("2") == unbounded.read(f"2 {look['bare']}"), one["key"]


@pytest.mark.parametrize("kind", OWN_KEYS)
@pytest.mark.parametrize("units", ["metric", "imperial"])
def test_each_mechanism_starts_from_a_job_that_a_unit_passes(kind, units):
    result = gearpick.select(form_context()["form_setup"]["starts"][units]["kinds"][kind] | {"units": units}, "scan")
    assert result.best or result.estimates
    assert not result.warnings


def test_no_two_fields_have_one_name():
    names = [label_of(one["key"]) for one in FIELDS]
    assert [name for name in names if names.count(name) > 1] == []


@pytest.mark.parametrize(
    ("template", "words"),
    [
        ("Give {@duty.hours_per_day}.", "Give “Hours a day”."),
        ("set {`motor.supply: inverter`}", "set “Motor supply: inverter”"),
        ("this contradicts {`motor.brake: false`}", "this contradicts “Brake: no”"),
        ("{@cycle.1.torque}: missing", "“Segment’s torque, no. 2”: missing"),
        ("its angle, {`order.CL.arm_angle`}.", "its angle, “CL arm angle”."),
        ("load.torque, `motor.supply`", "load.torque, `motor.supply`"),
    ],
)
def test_keys_in_words(template, words):
    with read_by(PAGE):
        assert worded(said(template)) == words


def test_the_motor_lists_of_the_library_are_offered_only_where_it_is_in_use():
    with using_library(["library:motors/acme.csv", "library:prices/list.csv"]):
        assert list(form_context()["motor_lists"]) == ["iec", "nema", "servo", "single-phase", "acme"]
    assert "acme" not in form_context()["motor_lists"]


def test_imperial_changes_the_labels_and_never_the_job(page):
    field(page, "units").select_option("imperial")
    expect(field(page, "load.torque")).to_have_value("25 Nm")
    expect(field(page, "load.torque-unit")).to_have_text("")
    expect(field(page, "environment.ambient")).to_have_attribute("placeholder", f"{30 * 9 / 5 + 32:g}")
    field(page, "load.torque").fill("2.2e2")
    expect(field(page, "load.torque-unit")).to_have_text("lb-in")
    assert scenario_of(page)["load"] == {"torque": "2.2e2 lb-in", "speed": "47"}
    page.get_by_role("radio", name="Cycle").check()
    expect(page.locator("table:has(#segments) th small")).to_have_text(["s", "rpm", "rpm", "lb-in"])
    expect(field(page, "cycle.0.torque")).to_have_value(f"{60 / LB_IN:.3g}")
    field(page, "cycle.0.torque").fill("500")
    assert scenario_of(page)["cycle"][0]["torque"] == "500 lb-in"
    field(page, "units").select_option("metric")
    expect(field(page, "cycle.0.torque")).to_have_value("500 lb-in")
    expect(field(page, "cycle.1.torque")).to_have_value(f"{20 / LB_IN:.3g} lb-in")
    assert field(page, "cycle.1.torque").evaluate("cell => cell.scrollWidth <= cell.clientWidth")
    status_is(page, "current")


def test_each_kind_has_a_sketch_that_follows_the_focus(page):
    page.get_by_role("radio", name="Mechanism").check()
    for kind, keys in OWN_KEYS.items():
        field(page, "mechanism.kind").select_option(kind)
        expect(page.locator("#form").get_by_role("img")).to_have_count(1)
        key = next(key for key in ("diameter", "lead", "length", "radius") if key in keys)
        field(page, f"mechanism.{key}").focus()
        expect(page.locator(".sketch .lit:visible")).to_contain_text([key])
        expect(field(page, "unshown")).to_have_text("")
    expect(field(page, "move.speed-unit")).to_have_text("rpm")


def test_other_spellings_are_edited_where_they_stand(page):
    mechanism = {"kind": "mixer", "impeller_diameter": "500", "impeller": "pbt"}
    write_yaml(page, {"mechanism": mechanism, "move": {"speed": "90"}, "order": {"cl": {"version": "F"}}})
    expect(field(page, "mechanism.kind")).to_have_value("agitator")
    field(page, "mechanism.diameter").fill("450")
    unfold(page, "Mounting and options")
    field(page, "order.CL.options").get_by_label("WD").check()
    assert scenario_of(page)["mechanism"] == mechanism | {"impeller_diameter": "450"}
    assert list(scenario_of(page)["order"].values()) == [{"version": "F", "options": ["WD"]}]
    expect(field(page, "unshown")).to_have_text("")


@pytest.mark.parametrize(
    ("mechanism", "key"),
    [({"kind": "crank", "mass": "60"}, "radius"), ({"kind": "arm", "payload": "2"}, "payload_radius")],
)
def test_a_radius_is_a_cranks_own_and_an_arms_other_name_for_its_payloads(page, mechanism, key):
    write_yaml(
        page, {"mechanism": mechanism | {"radius": "50"}, "move": {"distance": "180", "time": "2", "pause": "5"}}
    )
    unfold(page, "More about the mechanism")
    expect(field(page, f"mechanism.{key}")).to_have_value("50")
    field(page, f"mechanism.{key}").fill("70")
    assert scenario_of(page)["mechanism"] == mechanism | {"radius": "70"}
    expect(field(page, "unshown")).to_have_text("")


def test_an_option_and_a_supply_reach_the_answer(page):
    unfold(page, "Mounting and options")
    field(page, "order.CL.version").select_option("F")
    expect(page.locator("#choice")).to_contain_text("CL 040 F 30")
    unfold(page, "Motor supply and brake")
    expect(field(page, "motor.brake").locator(":checked")).to_have_text("if one is needed")
    field(page, "motor.supply").select_option("inverter")
    field(page, "motor.from").select_option("nema")
    assert scenario_of(page)["motor"] == {"supply": "inverter", "from": "nema"}


def test_moves_are_added_and_removed(page):
    page.get_by_role("radio", name="Mechanism").check()
    first = scenario_of(page)["move"]
    page.get_by_role("button", name="Add another move").click()
    field(page, "move.1.payload").fill("-5")
    expect(field(page, "move.1.payload-error")).to_contain_text("out of range")
    page.get_by_role("button", name="Remove move 2").click()
    assert scenario_of(page)["move"] == first


def test_the_open_form_is_accessible_and_names_no_key(page):
    page.evaluate("document.querySelectorAll('#form details:not(#yaml-fold)').forEach((fold) => (fold.open = true))")
    field(page, "load.power").fill("0.1")
    expect(page.locator(".replaced")).to_have_text("This replaces “Torque” (25).")
    page.get_by_role("radio", name="Mechanism").check()
    field(page, "motor.from").select_option("one")
    for button in ("add-move", "add-shape", "add-point"):
        field(page, button).click()
    labels = [label for _, label in page.evaluate("import('/static/form/form.js').then((form) => form.variables())")]
    assert len(set(labels)) == len(labels)
    assert not re.search(r"[a-z]{3}\.[a-z]{3}", " ".join([*labels, field(page, "form").inner_text()]))
    for key, text in {"mechanism.shapes.0.diameter": "80", "mechanism.shapes.0.mass": "2"}.items():
        field(page, key).fill(text)
    page.get_by_role("button", name="Remove point 1").click()
    status_is(page, "current")
    assert accessibility_faults(page) == []
