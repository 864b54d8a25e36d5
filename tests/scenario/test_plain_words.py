"""Saying it as engineers do: applications, shared loads, imperial units, and every error at once."""

import json
import re

import pytest

import gearpick

LOAD = {"load": {"torque": 20, "speed": 47}}


def rated_demand(scenario):
    return next(one.demand for one in gearpick.select(scenario, "scan").leading.checks if one.rule == "rated-torque")


# Transtecno's factors for 8 h and 2 starts an hour are 1, 1.3 and 1.5.
@pytest.mark.parametrize(
    ("duty", "same_as"),
    [
        ({"application": "Centrifugal pumps"}, "A"),
        ({"application": "belt conveyor"}, "B"),
        ({"application": "ball-mill"}, "C"),
        ({"application": "brick presses"}, "C"),
        ({"load_class": "moderate"}, "B"),
        ({"load_class": "Heavy shocks"}, "C"),
        ({"application": "crusher", "load_class": "A"}, "C"),
        ({"application": "fan", "load_class": "C"}, "C"),
    ],
)
def test_the_harsher_of_application_and_class_holds(duty, same_as):
    assert rated_demand(LOAD | {"duty": duty}) == 20 * {"A": 1, "B": 1.3, "C": 1.5}[same_as]


def test_a_swept_class_does_not_go_below_the_application():
    scenario = {"load": {"torque": 20, "speed": 47}, "duty": {"application": "crusher"}}
    winners = {best.designation for _, best in gearpick.sweep(scenario, {"duty.load_class": list("ABC")}).points()}
    assert winners == {"CL 040 U 30 63 B14"}  # 20 × 1.5 = 30 Nm is beyond CL 030's 22


def test_a_hoist_as_application_needs_a_brake():
    assert gearpick.select(LOAD | {"duty": {"application": "hoist"}}, "scan").estimates[0].brake_torque


def test_an_unknown_application_is_refused_with_the_list():
    with pytest.raises(gearpick.InputError, match=r"duty\.load_class.*Allowed: agitator"):
        gearpick.select(LOAD | {"duty": {"application": "teleporter"}})


def test_equal_drives_share_torque_and_inertia_but_not_a_stated_shaft_load():
    load = {"torque": 40, "peak_torque": 44, "speed": 47, "inertia": "0.2 kg m2", "radial": 500}
    result = gearpick.select({"load": load, "motor": {"count": 2, "supply": "inverter"}}, "scan")
    radial = next(check.demand for check in result.best.checks if check.rule == "radial-load")
    assert (result.demand.mean_torque, result.demand.peak_torque, result.demand.inertia, radial) == (20, 22, 0.1, 500)


def test_two_drives_on_a_rack_are_each_one_drive_with_half_the_mass():
    def rack(mass, count):
        mechanism = {"kind": "rack", "mass": mass, "diameter": 60, "friction": 0.1, "incline": 20}
        move = {"speed": "1 m/s", "accelerate": 0.4, "run": 1, "pause": 2}
        best = gearpick.select({"mechanism": mechanism, "move": move, "motor": {"from": "servo", "count": count}}).best
        return best.designation, [check.demand for check in best.checks]

    (two, shared), (one, alone) = rack(200, 2), rack(100, 1)
    assert two == one and shared == pytest.approx(alone)


def test_a_plan_buys_every_drive():
    machine = {"prices": "p.csv", "axes": [{"name": "a", "quantity": 3, "scenario": LOAD | {"motor": {"count": 2}}}]}
    prices = b"series,motor,price\nCL,,100\n,0.09 kW 4-pole,50\n"
    assert gearpick.plan(machine, files={"p.csv": prices}).total_cost == 3 * 2 * 150


METRIC = re.compile(r"\d (Nm|N|mm|°C|kg|kg·m²|m/s|kW(?! \d-pole| servo))(?![\w-])")


@pytest.mark.parametrize(
    "command",
    [
        ("select", "belt-conveyor.yaml"),
        ("audit", "counterweighted-hoist.yaml", "TYP-HELICAL 300 50"),
        ("audit", "portal-rack.yaml", "MTA 16 5"),
        ("audit", "infeed-conveyor.yaml", "CL 040 30"),
        ("whatif", "infeed-conveyor.yaml", "--set", "load.torque=300 lb-in"),
        ("sweep", "infeed-conveyor.yaml", "--vary", "load.torque=50:300:10 lb-in"),
    ],
)
def test_imperial_answers_hold_no_metric_figure(command, run, examples):
    out = run(command[0], examples / command[1], *command[2:], "--units", "imperial").out
    figures = re.sub(
        r"continued to 60 °C|from 25,000 Nm|10,000 for 0.09 kW", "", " ".join(out.split())
    )  # a source is cited as it is
    assert "lb-in" in out and [found[0] for found in METRIC.finditer(figures)] == []


def test_imperial_figures_and_formulas_agree(run, tmp_path):
    # 220 lb-in × 46.7 rpm / (63025 × 0.7) = 0.233 hp. CL 040 i=30 is rated 48 Nm, or 425 lb-in.
    (path := tmp_path / "job.yaml").write_text("units: imperial\nload: {torque: 220 lb-in, speed: 47}")
    done = run("audit", path, "CL 040 30")
    assert "220 lb-in × 46.7 rpm / (63025 × 0.7) = 0.233 hp" in done.out and "≤ 425 lb-in" in done.out
    assert "86 °F" in done.out and done.err == ""
    assert "Nm" in run("audit", path, "CL 040 30", "--units", "metric").out


def test_json_and_the_api_stay_metric(run, examples):
    path = examples / "infeed-conveyor.yaml"
    assert run("select", path, "--json", "--units", "imperial").out == run("select", path, "--json").out
    assert "20 Nm" in gearpick.select(LOAD | {"units": "imperial"}, "scan").summary


def test_a_fix_is_round_in_imperial_units_and_works(run, examples):
    path = examples / "infeed-conveyor.yaml"
    out = run("audit", path, "CL 030 30", "--set", "load.torque=150 lb-in", "--units", "imperial").out
    (setting,) = re.findall(r"--set (load\.torque=\d{3}lb-in)", out)
    assert json.loads(run("audit", path, "CL 030 30", "--set", setting, "--json").out)["units"][0]["verdict"] == "pass"


def test_a_bare_number_under_imperial_units_is_pointed_out(run):
    assert "load.torque is 200 Nm" in run("select", "--torque", 200, "--speed", 47, "--units", "imperial").err


def test_all_errors_of_a_file_are_listed_by_line(run, tmp_path):
    lines = ["load:", "  torqe: 25", "  rpm: 47", "duty:", "  hours_per_day: 30", "  ambient: 40", "  load_class: D"]
    (path := tmp_path / "job.yaml").write_text("\n".join([*lines, "motor: {power: 3 Nm, brake: maybe}", "colour: red"]))
    done = run("select", path)
    errors = done.err.splitlines()
    assert done.code == 2 and [int(re.search(r"line (\d+)", one)[1]) for one in errors] == [2, 3, 5, 6, 7, 8, 8, 9]
    assert "'load.speed'" in errors[1] and "'environment.ambient'" in errors[3] and "missing" not in done.err


def test_a_missing_key_is_listed_beside_a_fault_elsewhere():
    with pytest.raises(gearpick.InputError) as caught:
        gearpick.select({"load": {"torque": 25}, "duty": {"shifts": 2}})
    assert [one.key for one in (caught.value, *caught.value.others)] == ["duty.shifts", "load.speed"]


def test_named_files_and_series_are_listed_together():
    with pytest.raises(gearpick.InputError) as caught:
        gearpick.select(LOAD | {"prices": "no.csv", "choose": {"series": "XY"}, "motor": {"from": "no"}}, files={})
    assert [one.key for one in (caught.value, *caught.value.others)] == ["prices", "choose.series", "motor.from"]


@pytest.mark.parametrize("efficiency", [0.8, 80, "80 %"])
def test_an_efficiency_needs_no_sign(efficiency):
    # 100 kg × 9.80665 × 0.1 × 0.1 m / 0.8
    mechanism = {"kind": "conveyor", "mass": 100, "diameter": 200, "friction": 0.1, "efficiency": efficiency}
    result = gearpick.select({"mechanism": mechanism, "move": {"speed": "0.5 m/s"}}, "scan")
    assert result.demand.peak_torque == pytest.approx(12.258, rel=1e-4)
