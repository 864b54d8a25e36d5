"""What was typed carries over, no figure in force is out of sight, and an error marks its field in the page's words."""

import itertools
import math
import re

import pytest
from playwright.sync_api import expect

import gearpick
from driving import field, fill_in, press, scenario_of, status_is, unfold, write_yaml
from gearpick.base.errors import InputError
from gearpick.base.sentences import read_by, worded
from gearpick.scenario.loading import open_draft
from gearpick.scenario.mechanism.kinds import OWN_KEYS
from gearpick.scenario.mechanism.output_load import derive_mechanism
from gearpick.web.drive.form import PAGE, form_context, form_groups

FOR_PROGRAMMERS = re.compile(r"[a-z]{2}[._][a-z]{2}|START:|--[a-z]|gearpick [a-z]+ |`")
UNSEEN = """async () => {
    const { leaves } = await import("/static/project/store.js");
    return leaves().filter((key) => !document.getElementById(key)?.checkVisibility());
}"""


def mode(page, name):
    page.get_by_role("radio", name=name).check()


def test_a_racks_figures_carry_over_to_a_ball_screw(page):
    mode(page, "Mechanism")
    fill_in(page, {"mechanism.mass": "300", "move.distance": "500", "move.time": "2", "move.accelerate": "0.4"})
    field(page, "mechanism.kind").select_option("ball-screw")
    expect(field(page, "lent")).to_have_text("Still an example’s: efficiency, friction, lead.")
    fill_in(page, {"mechanism.lead": "10", "mechanism.friction": "0.1", "mechanism.efficiency": "90"})
    expect(field(page, "lent")).to_be_hidden()
    force = 300 * (0.1 * 9.80665 + 0.5 / (2 - 0.4) / 0.4)
    peak = gearpick.select(scenario_of(page), "scan").demand.peak_torque
    assert peak == pytest.approx(force * 0.010 / (2 * math.pi) / 0.9, rel=1e-3)


def test_every_figure_of_every_kind_shows(page):
    mode(page, "Mechanism")
    for kind in OWN_KEYS:
        field(page, "mechanism.kind").select_option(kind)
        assert page.evaluate(UNSEEN) == []
        assert not {"force", "incline", "lift"} & scenario_of(page)["mechanism"].keys() or kind == "bucket-elevator"
    for example in page.locator("[data-example]").all():
        example.click()
        assert page.evaluate(UNSEEN) == []


def test_what_has_no_field_waits_and_comes_back_even_after_a_reload(page):
    mode(page, "Mechanism")
    fill_in(page, {"mechanism.diameter": "123", "move.distance": "700"})
    for kind in ("ball-screw", "robot-arm"):
        field(page, "mechanism.kind").select_option(kind)
    expect(field(page, "move.distance")).not_to_have_value("700")  # it is an angle now
    mode(page, "Steady")
    page.reload()
    expect(field(page, "load.torque")).to_have_value("25")
    mode(page, "Mechanism")
    field(page, "mechanism.kind").select_option("belt")
    expect(field(page, "mechanism.diameter")).to_have_value("123")
    expect(field(page, "move.distance")).to_have_value("700")


def test_a_closed_fold_names_what_it_holds(page):
    unfold(page, "Shaft loads and peaks")
    field(page, "load.axial").fill("120")
    unfold(page, "Shaft loads and peaks")
    unfold(page, "Series")
    page.locator("[data-series=CL]").check()
    unfold(page, "Series")
    expect(page.locator(".gist:visible")).to_have_text(["Axial load: 120 N", "CL"])


def test_a_sprocket_of_a_steady_load_does_not_block_a_mechanism(page):
    unfold(page, "Shaft loads and peaks")
    field(page, "load.transmission.kind").select_option("chain")
    field(page, "load.transmission.diameter").fill("100")
    mode(page, "Mechanism")
    status_is(page, "current")
    expect(field(page, "load.transmission.diameter")).to_be_hidden()
    mode(page, "Steady")
    expect(field(page, "load.transmission.diameter")).to_have_value("100")


STEADY = {"load": {"torque": "25", "speed": "47"}}
HOIST = {"mechanism": {"kind": "hoist", "mass": "100", "diameter": "150"}, "move": {"speed": "200"}}


@pytest.mark.parametrize(
    ("scenario", "key"),
    [
        (HOIST | {"load": {"transmission": {"kind": "chain", "diameter": "90"}}}, "load.transmission.kind"),
        (HOIST | {"load": {"torque": "25"}}, "load.torque"),
        (HOIST | {"mechanism": HOIST["mechanism"] | {"lead": "10"}}, "mechanism.lead"),
        (STEADY | {"motor": {"from": "iec", "power": "1"}}, "motor.power"),
        (STEADY | {"order": {"CL": {"arm_angle": "90"}, "MTA": {"output_shaft": "PC"}}}, "order.CL.arm_angle"),
        (
            STEADY | {"order": {"CL": {"output_shaft": "SZDX"}}, "require": {"output": "hollow"}},
            "order.CL.output_shaft",
        ),
    ],
    ids=lambda one: one if isinstance(one, str) else "",
)
def test_a_figure_that_does_not_belong_shows_and_is_marked(page, scenario, key):
    write_yaml(page, scenario)
    expect(field(page, key)).to_have_attribute("aria-invalid", "true")
    expect(field(page, key)).to_be_visible()
    assert not FOR_PROGRAMMERS.findall(field(page, f"{key}-error").inner_text() + field(page, "problem").inner_text())


def test_a_zone_is_typed_as_its_number(page):
    unfold(page, "Requirements")
    field(page, "require.atex").fill("21")
    status_is(page, "current")


def test_a_bad_range_is_marked_in_the_pages_words(page):
    for texts in (("", "50", "5"), ("10", "50", "0"), ("10:20", "50", "5"), ("-5", "50", "5"), ("1", "9999", "0.01")):
        fill_in(page, dict(zip(("from0", "to0", "step0"), texts, strict=True)))
        expect(page.locator("#sweep .error")).to_have_count(0)
        press(page, "Plot the sweep")
        words = page.locator("#sweep .error").inner_text()
        assert not FOR_PROGRAMMERS.findall(words) and not words.startswith("vary"), words


def test_no_hint_is_for_programmers(page):
    hints = page.evaluate("""[...document.querySelectorAll("#form *, #sweep *, #project *")]
        .flatMap((one) => [one.title, one.placeholder, one.ariaLabel]).filter(Boolean)""")
    assert [hint for hint in hints if FOR_PROGRAMMERS.search(hint)] == []


def refusals(start, changes):
    try:
        file = open_draft(start).changed(changes).checked().file
        if file.mechanism:
            derive_mechanism(file.mechanism, file.move)
    except InputError as error:
        yield from (one.sentence for one in (error, *error.others))
    except ValueError as error:
        yield error.args[0]


@pytest.mark.parametrize("name", ["steady", "cycle", *OWN_KEYS])
def test_no_error_of_a_field_is_for_programmers(name):
    starts = form_context()["form_setup"]["starts"]["metric"]
    start = (starts["modes"] | starts["kinds"])[name]
    fields = [one for group in form_groups().values() for one in group if not one["key"].startswith("cycle.")]
    fields = [one for one in fields if one["key"].count(".") == 1 or "transmission" in one["key"]]
    tried = [{one["key"]: text} for one in fields for text in ("", "2", "0.01", "-1", *list(one["choices"])[:1])]
    own = [one["key"] for one in fields if name in one["kinds"]]
    tried += [dict.fromkeys(pair, "2") for pair in itertools.combinations(own, 2)]
    with read_by(PAGE):
        words = {worded(sentence) for changes in tried for sentence in refusals(start, changes)}
    assert [one for one in words if FOR_PROGRAMMERS.search(one)] == []
