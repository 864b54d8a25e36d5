"""A job that needs no gearbox: when that is the choice, and how every command says it."""

import html
import json
import math

import pytest

import gearpick
from asking import candidate, expect
from gearpick.answers.selection import suited_others

FAN = {"load": {"power": 9.5, "speed": 1450}, "duty": {"application": "fan"}}
SCREW = {
    "mechanism": {
        **{"kind": "ball-screw", "lead": 10, "mass": 120, "friction": 0.02, "efficiency": "90 %"},
        "shapes": [{"shape": "screw", "diameter": 25, "length": 1000}],
    },
    "move": {"distance": 500, "speed": "0.5 m/s", "acceleration": "5 m/s2", "pause": 1, "out_and_back": True},
}
BELTED = {"load": {"power": 110, "speed": 825}, "duty": {"application": "fan"}, "motor": {"power": 132, "speed": 1485}}


def select(job, engine="scan", **changes):
    return gearpick.select(job, engine, changes=changes)


@pytest.mark.parametrize(("speed", "poles"), [(980, 6), (1450, 4), (2900, 2)])
def test_a_load_at_a_motors_speed_takes_that_motor_alone(speed, poles):
    # At most 2.1 % too fast, the fan takes 9.5 × 1.021³ = 10.1 kW.
    result = select(FAN, **{"load.speed": speed})
    choice = result.choice
    assert (choice.series, choice.motor_power, choice.motor_poles, choice.verdict) == ("DIRECT", 11, poles, "pass")
    assert result.best is None and choice.watch == () and all(one.ratio > 1 for one in result.estimates)


@pytest.mark.parametrize("engine", ["scan", "cpsat", "csp"])
def test_a_ball_screw_at_a_servos_speed(engine):
    # The peak is 2.05 Nm, above a 200 W servo's 1.91 Nm.
    choice = select(SCREW, engine).choice
    assert (choice.series, choice.motor, choice.output_speed) == ("DIRECT", "400 W servo", pytest.approx(3000))


def test_it_does_not_lead_where_it_needs_a_larger_motor():
    # 5 kW at 700 rpm is 68 Nm. A 7.5 kW 6-pole motor has 74 Nm, but its fan allows only 91 % of that so slowly.
    result = select({"load": {"power": 5, "speed": 700}, "motor": {"supply": "inverter"}})
    direct = next(one for one in result.other_choices if one.series == "DIRECT")
    assert (result.choice.motor_power, direct.motor_power) == (5.5, 11) and result.choice.ratio > 1


def test_a_far_larger_motor_does_not_win_by_passing_outright_and_is_not_shown():
    # 100 Nm at 350 rpm is 3.7 kW, but no motor under 11 kW gives 100 Nm.
    job = {"load": {"torque": 100, "speed": 350}, "motor": {"supply": "inverter"}, "require": {"gear_life": 200_000}}
    result = select(job)
    assert (result.choice.motor_power, result.choice.verdict) == (4, "refer")
    assert "DIRECT" in {one.series for one in result.other_choices}
    shown = [one for one in suited_others(result) if one.typical]
    assert shown and all(one.motor_power <= 8 for one in shown)


def test_the_motor_must_bear_the_shaft_load():
    # Omron allows 245 N and 98 N on a 400 W servo.
    job = SCREW | {"motor": {"power": "400 W", "speed": 3000, "peak_torque": 3.8, "supply": "servo"}}
    for key, limit in (("radial", 245), ("axial", 98)):
        expect(candidate("DIRECT", job, load={key: limit}), f"{key}-load", "pass", limit, limit)
        expect(candidate("DIRECT", job, load={key: limit + 1}), f"{key}-load", "fail")
    assert select(FAN, **{"load.radial": 6000}).choice is None  # and no motor of 90 kW for the sake of its bearings


def test_the_motor_must_bear_the_lowest_speed():
    motor = {"power": 11, "speed": 1480, "frame": "160B5"}
    entry = candidate("DIRECT", {"load": {"torque": 20, "speed": 1450, "min_speed": 100}, "motor": motor})
    expect(entry, "motor-low-speed", "refer", 148, 100)


def test_with_no_motor_to_check_a_slow_load_does_not_pass():
    assert select({"cycle": [{"time": 1, "speed": 20, "torque": 900_000}], "motor": {"speed": 3000}}).choice is None


@pytest.mark.parametrize(
    "require",
    [{"self_locking": True}, {"backstop": True}, {"ratio": 5}, {"layout": "right-angle"}, {"output": "hollow"}],
)
def test_what_only_a_gearbox_gives_rules_it_out(require):
    assert candidate("DIRECT", FAN, require=require)["verdict"] == "fail"


def test_a_ratio_below_any_gearboxs_is_a_belts_job():
    nearest = select(BELTED).reasons.nearest[0]
    assert nearest.candidate.series == "DIRECT"
    assert [(fix.key, fix.value) for fix in nearest.fixes] == [("load.stage_ratio", 1485 / 825)]
    assert "V-belt" in nearest.fixes[0].words
    choice = select(BELTED, **{"load.stage_ratio": 1.8}).choice
    assert choice.series == "DIRECT"
    expect(choice.to_dict(), "motor-power", "pass", 110 / 0.96, 132)


def test_the_belts_loss_can_call_for_the_next_motor():
    # 132 kW / 0.96 = 137.5 kW.
    nearest = select(BELTED, **{"load.power": 132}).reasons.nearest[0]
    changes = {fix.key: fix.value for fix in nearest.combined_fix}
    assert changes == {"load.stage_ratio": 1.8, "motor.power": 160}
    assert select(BELTED, **changes, **{"load.power": 132}).choice.verdict == "pass"


def test_a_two_pole_gearmotor_is_told_of_the_belt():
    choice = select({"load": {"torque": 45, "speed": 700}}).choice
    assert choice.motor_poles == 2 and f"V-belt stage of about {math.floor(1450 / 7) / 100}" in " ".join(choice.watch)


def test_it_reads_as_no_gearbox_everywhere(run, client, tmp_path):
    (path := tmp_path / "job.json").write_text(json.dumps(FAN))
    selected = run("select", path)
    answer = client.post("/view/answer", json={"scenario": FAN}).text
    texts = {
        "terminal": selected.out,
        "page": answer + client.post("/view/details", json={"scenario": FAN}).text,
        "report": client.post("/view/report", json={"scenario": FAN}).text,
        "enquiry": client.post("/view/enquiry", json={"scenario": FAN}).text,
    }
    for place, text in texts.items():
        words = html.unescape(text).lower()
        assert "with no gearbox" in words, place
        assert not [one for one in ("typical unit", "nobody's product", "twice the rating") if one in words], place
    assert selected.code == 1 and "nothing here to order" in selected.out
    assert "at least" not in texts["enquiry"]
    assert "direct drive, 11 kW 6-pole" in run("sweep", path, "--vary", "load.speed=980,1450").out


def test_a_machine_buys_only_its_motor():
    parts = gearpick.plan({"axes": [{"name": "fan", "scenario": FAN}]}).parts
    assert [(one.kind, one.designation.split()[0]) for one in parts] == [("motor", "11")]
