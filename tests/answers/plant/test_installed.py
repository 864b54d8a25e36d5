"""An installed drive, from its nameplate and a measurement: is it overloaded, and what would it save?"""

import json
import math

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import gearpick

MEASURED = {"current": 4.1, "rated_current": 4.7, "idle_current": 2.4, "rated_power": 2.2, "gear_efficiency": "72 %"}
PLATE = {"maker": "Acme", "type": "H 47", "power": 1.5, "speed": 45, "torque": 302, "service_factor": 1.6}
HEAD = (
    "Tag,Maker,Type,Motor power [kW],Output speed [rpm],Torque [Nm],fB,Current [A],Rated current [A],Idle current [A]"
)


def torque_of(measured, speed=50, **more):
    return gearpick.select({"load": {"speed": speed}, "measured": measured} | more, "scan").demand.peak_torque


def listed(*rows, head=HEAD, **keywords):
    return gearpick.batch("plant.csv", files={"plant.csv": "\n".join([head, *rows]).encode()}, **keywords)


def test_a_current_gives_the_load_by_the_higher_of_two_methods():
    share = math.sqrt((4.1**2 - 2.4**2) / (4.7**2 - 2.4**2))
    assert torque_of(MEASURED) == pytest.approx(9550 * 2.2 * share * 0.72 / 50, rel=1e-3)
    assert torque_of(MEASURED | {"current": 6}) == pytest.approx(9550 * 2.2 * 3.6 / 2.3 * 0.72 / 50, rel=1e-3)
    printed = {"current": 100, "rated_current": 120, "idle_current": 35, "rated_power": 75}  # ecmweb.com's example
    (note,) = gearpick.select({"load": {"speed": 100}, "measured": printed}).load_notes
    assert "81.6" in note and "76.5" in note


def test_a_low_current_is_said_to_tell_little():
    job = {"load": {"speed": 50}, "measured": MEASURED | {"current": 2.6}}
    assert "tells little" in " ".join(gearpick.select(job).warnings)
    assert torque_of(MEASURED | {"current": 1, "idle_current": None}) == pytest.approx(
        9550 * 2.2 * 0.4 * 0.72 / 50, rel=1e-3
    )


def test_an_electrical_power_loses_the_motors_own_loss():
    # At its rated load an IE3 motor of 1.5 kW has 85.3 %.
    installed = {"power": 1.5, "speed": 50, "efficiency_class": "IE3"}
    found = torque_of({"power": 1.5 / 0.853, "gear_efficiency": 0.9}, installed=installed)
    assert found == pytest.approx(9550 * 1.5 * 0.9 / 50, rel=1e-3)


def test_an_unknown_worm_has_the_best_efficiency_of_its_ratio():
    measured = MEASURED | {"current": 4.7, "gear_efficiency": None}
    found = torque_of(measured, 1400 / 60, installed={"kind": "worm", "ratio": 60})
    assert found == pytest.approx(9550 * 2.2 * 0.79 / (1400 / 60), rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"load.torque": 100, "measured.current": 4}, "measured.current"),
        ({"measured.rated_current": None}, "measured.rated_current"),
        ({"measured.rated_power": None}, "measured.rated_power"),
        ({"measured.current": 2}, "measured.current"),
        ({"motor.supply": "inverter"}, "measured.current"),
        ({"load.speed": None}, "load.speed"),
        ({"installed.power": 3}, "measured.rated_power"),
        ({"installed.torque": 900}, "installed.torque"),  # 2.2 kW is 420 Nm at 50 rpm
        ({"installed.speed": 50, "installed.ratio": 20, "installed.motor_speed": 1400}, "installed.speed"),
    ],
)
def test_figures_that_contradict_each_other_or_do_not_suffice_are_refused(changes, key):
    with pytest.raises(gearpick.InputError) as raised:
        gearpick.select({"load": {"speed": 50}, "measured": MEASURED}, changes=changes)
    assert raised.value.key == key


@pytest.mark.parametrize(
    "job",
    [
        {"load": {"speed": 50}, "measured": MEASURED},
        {"installed": PLATE},
        {"installed": PLATE, "load": {"torque": 400}},
    ],
)
def test_every_command_takes_it(run, tmp_path, job):
    (path := tmp_path / "job.yaml").write_text(yaml.safe_dump(job))
    choice = gearpick.select(job).choice
    asks = [
        ("select",),
        ("audit",),
        ("audit", "CL 040 30"),
        ("whatif", "--set", "load.torque=100"),
        ("plan", "--freeze", tmp_path / "a.yaml"),
        ("sweep", "--vary", "duty.hours_per_day=8,24"),
        ("sweep", "--vary", "load.torque=100,200"),
        ("enquiry", "--json"),
        ("report", "-o", tmp_path / "r.html"),
        ("compare", tmp_path / "a.yaml"),
    ]
    for command, *more in asks:
        assert (answer := run(command, path, *more)).code in (0, 1), answer.err
    assert gearpick.plan(job).axes[0].choice.designation == choice.designation
    assert ("Acme H 47" in (tmp_path / "r.html").read_text(encoding="utf-8")) == ("installed" in job)
    assert run("report", "--verify", tmp_path / "r.html").code == 0


def test_a_list_is_ranked_worst_first_with_what_to_fit():
    rows = [f"{tag},Acme,H 47,1.5,45,302,1.6,{amps},3.4,1.4" for tag, amps in (("a", 3.52), ("b", 6.18), ("c", 3))]
    b, a, c = listed(*rows).rows
    assert [one.installed.utilisation for one in (b, a)] == pytest.approx(
        [4.78 / 2, 2.12 / 2], rel=1e-3
    )  # 239 % and 106 %
    assert [(one.installed.verdict, one.installed.limiting_rule) for one in (b, a, c)] == [
        ("fail", "motor-power"),
        ("fail", "motor-power"),
        ("pass", "motor-power"),
    ]
    assert (b.instead.motor, c.instead) == ("4 kW 4-pole", None)  # 1.5 × 2.39 = 3.6 kW


@given(st.floats(1.7, 6), st.sampled_from([1, 1.3, 2]), st.sampled_from([("A", 8, 1), ("B", 16, 1.5)]))
def test_it_passes_only_within_its_motor_and_its_rating(amps, factor, duty):
    share = max(math.sqrt((amps**2 - 1.4**2) / (3.4**2 - 1.4**2)), (amps - 1.4) / 2)
    row = f"a,Acme,H 47,1.5,45,302,{factor},{amps},3.4,1.4,{duty[0]},{duty[1]}"
    (found,) = listed(row, head=HEAD + ",Load class,Hours").rows
    worst = share * max(1, duty[2] / factor)
    assert found.installed.utilisation >= worst * 0.999
    assert found.installed.verdict == ("pass" if worst <= 1 else "fail") or abs(worst - 1) < 0.002


def test_a_row_and_a_scenario_agree():
    (row,) = listed("a,Acme,H 47,1.5,45,302,1.6,3.9,3.4,1.4").rows
    single = gearpick.select(
        {"installed": PLATE, "measured": {"current": 3.9, "rated_current": 3.4, "idle_current": 1.4}}
    )
    assert single.installed == row.installed and single.choice.designation == row.instead.designation


def test_a_pinned_row_has_its_utilisation_too():
    head = "Name,Torque,Speed,pin,motor.speed"
    light, heavy = listed("light,23.3,47,CL 030 30,1400", "heavy,52.6,47,CL 030 30,1400", head=head).rows
    assert [one.installed.utilisation for one in (light, heavy)] == pytest.approx([23.3 / 22, 52.6 / 22])
    assert (light.choice, light.instead.label) == (None, "CL 040 i=30")


def test_with_no_measurement_its_duty_is_checked_and_its_rating_kept():
    result = gearpick.select(
        {"installed": PLATE, "duty": {"load_class": "C", "hours_per_day": 24, "starts_per_hour": 100}}
    )
    assert (result.installed.verdict, result.installed.limiting_rule, result.installed.load) == (
        "fail",
        "rated-torque",
        "nameplate",
    )
    easy = gearpick.select({"installed": PLATE})
    assert easy.installed.utilisation == pytest.approx(1 / 1.6)
    assert next(one.limit for one in easy.choice.checks if one.rule == "rated-torque") >= 302 * 1.6


def test_a_nameplate_with_no_rating_never_passes():
    job = {"installed": {"power": 2.2, "speed": 50}, "measured": MEASURED}
    assert gearpick.select(job).installed.verdict == "unknown"
    assert gearpick.select({"installed": PLATE, "load": {"torque": 100, "radial": 500}}).installed.verdict == "unknown"


def test_a_stated_load_gets_no_credit_for_an_efficiency_that_is_not_known():
    # 1.5 kW at 45 rpm is 318 Nm before losses; a worm may give little more than half of that.
    installed = {"power": 1.5, "speed": 45, "service_factor": 1}
    verdicts = [
        gearpick.select({"installed": installed | more, "load": {"torque": 250}}).installed.verdict
        for more in ({}, {"kind": "helical"})
    ]
    assert verdicts == ["fail", "pass"]


@pytest.mark.parametrize("code", ["NMRV 063 50", "NMRV063-50", "nmrv 63 i=50", "SW 063 50"])
def test_a_worms_type_is_its_typical_class_and_says_so(run, code):
    found = gearpick.select({"installed": {"type": code, "power": 0.37}}).installed
    assert (found.typical, found.is_worm) == (True, True)
    answer = json.loads(run("replace", *code.split(), "--json").out)
    assert (answer["original"]["label"], answer["original"]["typical"]) == ("TYP-WORM 063 i=50", True)
    assert "typical class" in answer["warnings"][0]


def test_a_catalogues_type_has_its_printed_rating_unless_another_maker_is_named():
    job = {"load": {"torque": 24}, "installed": {"type": "CL 040 U 30 63 B14", "power": 0.37}}
    assert gearpick.select(job).installed.service_factor == pytest.approx(48 / 24)
    assert (
        gearpick.select(job, changes={"installed.maker": "Acme", "installed.speed": 47}).installed.verdict == "unknown"
    )


def test_any_nameplate_can_be_replaced(run):
    answer = run(
        "replace", "W", "30", "--power", "0.18", "--speed", "47", "--torque", "25", "--service-factor", "1.5", "--json"
    )
    found = json.loads(answer.out)
    assert (answer.code, found["original"]["rated_torque"], found["choice"]["label"]) == (0, 37.5, "CL 040 i=30")
    assert run("replace", "--power", "1", "--speed", "47").code == 2


ENERGY = {"energy": {"hours_per_year": 4000, "price_per_kwh": 0.2}}


def test_a_better_motor_saves_its_share_of_the_losses_at_part_load():
    measured = {"current": 2.6, "rated_current": 3.4, "idle_current": 1.4}
    share = math.sqrt((2.6**2 - 1.4**2) / (3.4**2 - 1.4**2))
    found = gearpick.select(ENERGY | {"installed": PLATE | {"efficiency_class": "IE2"}, "measured": measured}).installed
    losses = [1.5 * (1 / own - 1) * (0.35 + 0.65 * share**2) * 4000 for own in (0.828, 0.882)]
    assert found.yearly_energy == pytest.approx(1.5 * share * 4000 + losses[0], rel=0.01)
    assert (found.better.saved_energy, found.better.saved_cost) == pytest.approx(
        (losses[0] - losses[1], 0.2 * (losses[0] - losses[1]))
    )
    assert (found.better.drive, found.better.payback) == (None, None)
    assert gearpick.select(ENERGY | {"installed": PLATE | {"efficiency_class": "IE4"}}).installed.better is None


def test_a_plant_is_ranked_by_what_it_would_save_and_a_price_gives_the_payback():
    head = "Tag,Type,Motor power,Speed,Service factor,Price"
    rows = "helical,H 47,1.5,45,1.6,", "worm,NMRV 090 50,1.1,28,1.2,900"
    worm, helical = (one.installed for one in listed(*rows, head=head, base=ENERGY, rank="saving").rows)
    assert "worm" not in worm.better.drive.kind and worm.better.saved_energy > 3 * helical.better.saved_energy
    assert worm.better.payback == pytest.approx(900 / worm.better.saved_cost)


def test_a_power_measured_at_half_speed_is_twice_the_torque():
    installed = {"power": 1.5, "speed": 50, "efficiency_class": "IE3"}
    measured = {"power": 1.5 / 0.853, "gear_efficiency": 0.9}
    for supply, speed in (("inverter", 25), ("mains", 50)):
        found = torque_of(measured, 25, installed=installed, motor={"supply": supply})
        assert found == pytest.approx(9550 * 1.5 * 0.9 / speed, rel=1e-3)
    job = {"installed": installed, "measured": measured, "motor": {"supply": "inverter"}}
    assert "at full speed" in " ".join(gearpick.select(job).warnings)


def test_a_share_of_the_current_is_never_taken_for_amperes():
    with pytest.raises(gearpick.InputError, match="% FLA"):
        listed("a,K,1.5,45,1.6,3,80", head="Tag,Type,Motor power,Speed,SF,Current,% FLA")
    (row,) = listed("a,K,1.5,45,1.6,80,100", head="Tag,Type,Motor power,Speed,SF,Current,FLA").rows
    assert "not in %" in row.error


def test_a_hoists_brake_is_judged_if_it_is_stated_and_else_said_to_be_unchecked():
    # 150 Nm through i = 1400 / 45 needs a brake of 2 × 150 / 31.1 = 9.6 Nm.
    head = "Tag,Type,Motor power,Speed,SF,load.torque,Hoist,Brake,Braking torque"
    rows = [f"{n},K,1.5,45,2,150,yes,{brake}" for n, brake in enumerate((",", "no,", ",8", ",20"))]
    found = list(listed(*rows, head=head))
    assert [one.installed.verdict for one in found] == ["pass", "refer", "fail", "pass"]
    assert ["brake is not checked" in " ".join(one.notes) for one in found] == [True, False, False, False]


@pytest.mark.parametrize("kind", ["worm", "helical-bevel"])
def test_what_replaces_a_right_angle_gearbox_has_one(kind):
    job = {"installed": {"kind": kind, "power": 7.5, "speed": 45, "service_factor": 1}}
    assert "bevel" in gearpick.select(job).choice.designation
