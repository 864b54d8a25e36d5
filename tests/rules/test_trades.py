"""Jobs as their trades state them. Each answer is worked out here."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from asking import candidate, check, expect
from gearpick.answers.enquiry import enquiry as asked
from gearpick.scenario.loading import open_draft

BELT = {"load": {"torque": 60, "speed": 40}}
HOIST = {"load": {"torque": 300, "speed": 20, "holding_torque": 900}}
WORKSHOP = {"load": {"torque": 140, "speed": 28}, "duty": {"starts_per_hour": 30}}
ENGINE = {"power": "6.5 hp", "speed": 3600, "cylinders": 1}


def choice(job, **more):
    found = gearpick.select(job | more, "scan").choice
    return found and found.to_dict()


def said(entry):
    return " ".join([*entry["conditions"], *entry["watch"]])


def part(entry, kind):
    return next((one["figures"] for one in entry["parts"] if one["kind"] == kind), None)


def enquiry(job):
    sections = asked(open_draft(job)).to_dict()["drives"][0]["sections"]
    return {title: text for own in sections.values() for title, text in own.items()}


@pytest.mark.parametrize("application", ["hoist", "door", "valve", "crane", "winch"])
def test_a_drive_that_runs_both_ways_holds_its_load_by_a_brake(application):
    entry = candidate("TYP-HELICAL 1150 71", HOIST, duty={"application": application})
    expect(entry, "backstop", "skipped")
    expect(entry, "brake", "pass", demand=2 * 900 / 71)
    expect(entry, "static-torque", "pass", 900, 1.5 * 1150)


def test_a_conveyor_keeps_its_backstop_and_a_hoist_cannot_have_one():
    expect(candidate("TYP-HELICAL 1150 71", HOIST, duty={"application": "conveyor"}), "backstop", "pass", 900)
    expect(
        candidate("TYP-HELICAL 1150 71", HOIST, duty={"hoist": True}, require={"backstop": True}), "backstop", "fail"
    )


def test_a_worm_holds_a_load_at_rest_unless_it_is_lifted():
    job = {"load": {"torque": 100, "speed": 23, "static_torque": 300}}
    expect(candidate("TYP-WORM 110 60", job), "brake", "skipped")
    expect(candidate("TYP-WORM 110 60", job, duty={"hoist": True}), "brake", "pass", 2 * 300 / 60)


def test_above_its_rating_a_load_at_rest_is_unknown_where_no_limit_is_printed():
    job = {"load": {"torque": 20, "speed": 47}, "motor": {"speed": 1400}}
    expect(candidate("CL 040 30", job, load={"static_torque": 48}), "static-torque", "pass")
    expect(candidate("CL 040 30", job, load={"static_torque": 49}), "static-torque", "unknown")


@pytest.mark.parametrize("axial", [{}, {"axial": "56 kN"}])
def test_an_extruders_thrust_goes_to_a_bearing_of_its_own(axial):
    job = {"load": {"power": 15, "speed": 100, **axial}, "duty": {"application": "extruder", "hours_per_day": 24}}
    entry = choice(job)  # 1432 Nm × 2.2 = 3152 Nm, at a ratio where a size carries 80 % of its name
    assert entry["size"] in ("4300", "6000") and "thrust bearing" in " ".join(entry["conditions"])
    assert choice(job, load=job["load"] | {"supported": True})["verdict"] == "pass"


def test_an_extruders_thrust_can_be_put_on_the_gearbox():
    job = {
        "load": {"power": 15, "speed": 100, "axial": "56 kN", "supported": False},
        "duty": {"application": "extruder"},
    }
    expect(candidate("TYP-HELICAL 6000 14", job), "axial-load", "refer", 56000)


@pytest.mark.parametrize(("capacitor", "times", "status"), [({}, 0.3, "fail"), ({"capacitor": "start"}, 1.5, "pass")])
def test_a_single_phase_motor_starts_as_its_capacitor_allows(capacitor, times, status):
    motor = {"phases": 1, "power": 0.75, "speed": 1400, **capacitor}
    entry = candidate("TYP-HELICAL 300 50", WORKSHOP, motor=motor)
    expect(entry, "starting-torque", status, 140, times * 9550 * 0.75 / 1400 * 50 * 0.88)
    expect(entry, "capacitor-starts", "refer" if capacitor else "skipped")


def test_a_start_capacitor_is_offered(run, tmp_path):
    flags = "--set", "motor.phases=1", "--set", "motor.power=0.75", "--set", "motor.speed=1400"
    assert "motor.capacitor=start" in run("select", "--torque", "140", "--speed", "28", *flags).out
    assert "start capacitor" in choice(WORKSHOP, motor={"phases": 1})["motor"]
    assert choice({"load": {"torque": 900, "speed": 28}}, motor={"phases": 1}) is None  # 2.6 kW


def test_on_the_mains_one_of_two_motors_takes_more_than_half():
    job = {"load": {"torque": 2200, "speed": 45}, "duty": {"application": "belt conveyor"}}
    entry = choice(job, motor={"count": 2, "from": "iec"})  # 1.2 × 1100 × 45 / 9550 / 0.94 = 6.6 kW
    assert entry["motor_power"] == 7.5
    for supply, share in (("mains", 1.2), ("inverter", 1)):
        one = candidate("TYP-HELICAL 3000 31.5", job, motor={"count": 2, "supply": supply})
        expect(one, "rated-torque", "pass", share * 1100 * 1.3)


def test_an_engine_is_derated():
    job = {"load": {"torque": 600, "speed": 60}, "environment": {"altitude": 1000}}
    entry = candidate("TYP-HELICAL 1550 31.5", job, motor={"power": 4.2, "speed": 1800, "cylinders": 1})
    expect(entry, "motor-power", "fail", limit=4.2 * 0.8 * (1 - 0.035 * 1000 / 300))


def test_an_engine_gives_its_rated_torque_at_a_peak():
    job = {"load": {"torque": 700, "speed": 50, "peak_torque": 1100}, "environment": {"altitude": 0}}
    entry = candidate("TYP-HELICAL 1550 45", job, motor={"power": 7.5, "speed": 2400, "cylinders": 2})
    expect(entry, "motor-peak-torque", "pass", 1100 / (45 * 0.94), 9550 * 7.5 / 2400)


def test_a_fast_engine_takes_a_belt(run):
    job = {"load": {"torque": 400, "speed": 60}}
    assert "belt of 2:1" in check(candidate("TYP-HELICAL 1150 56", job, motor=ENGINE), "input-speed")["note"]
    entry = choice(job, motor=ENGINE | {"stage": {"kind": "v-belt", "ratio": 2}})
    assert entry["motor_power"] == pytest.approx(6.5 * 0.74569987)
    assert 28 <= entry["ratio"] <= 31.5 and "input shaft" in said(entry) and "clutch" in said(entry)
    expect(entry, "motor-power", "pass", limit=6.5 * 0.74569987 * 0.96 * 0.8 * (1 - 0.035 * 1000 / 300))


@settings(max_examples=4, deadline=None, derandomize=True)
@given(st.sampled_from([1.25, 2, 3.15]), st.floats(50, 900))
def test_a_listed_motor_behind_a_belt_is_judged_as_a_described_one(ratio, torque):
    job, stage = {"load": {"torque": torque, "speed": 1445 / ratio / 20}}, {"ratio": ratio}
    pin = {"unit": "TYP-HELICAL 3000 20", "motor": "4 kW 4-pole"}
    listed = candidate(pin["unit"], job, motor={"stage": stage}, pin=pin)
    described = candidate("TYP-HELICAL 3000 20", job, motor={"stage": stage, "power": 4, "speed": 1445})
    for entry in (listed, described):
        assert check(entry, "motor-power")["limit"] == pytest.approx(4 * 0.96)
        assert check(entry, "starting-torque")["limit"] == pytest.approx(
            1.6 * 9550 * 4 / 1445 * ratio * 0.96 * 20 * 0.92
        )
        assert entry["output_speed"] == pytest.approx(1445 / ratio / 20)


def test_people_are_a_condition_and_any_lift_has_a_word_on_them():
    lift = {"mechanism": {"kind": "hoist", "mass": 850, "diameter": 300}, "move": {"speed": "0.2 m/s"}}
    assert re.search("second, independent brake.*EN 17206", choice(lift, duty={"people": True})["conditions"][0])
    assert "people" in said(choice(lift, duty={"application": "elevator"}))
    assert "people" not in said(choice(lift, duty={"people": False}))


def test_an_explosive_atmosphere_needs_an_ex_motor():
    job = BELT | {"require": {"atex": "zone 21"}}
    assert "Ex motor" in choice(job)["conditions"][0]
    assert enquiry(job)["Build of the motor"] == "an Ex motor for zone 21, as must be any brake and fan"


def test_a_tracker_gets_a_double_worm():
    load = {"torque": 1500, "speed": 0.1, "static_torque": 8000}
    entry = choice({"load": load, "duty": {"reversing": True}, "require": {"self_locking": True}})
    assert entry["series"] == "TYP-DOUBLE-WORM" and entry["motor_power"] <= 0.37 and "limiter" in said(entry)
    expect(entry, "static-torque", "pass", 8000)


def test_a_welding_positioner_gets_a_double_worm():
    entry = choice({"load": {"torque": 736, "speed": 2, "min_speed": 0.2}, "require": {"self_locking": True}})
    assert entry["series"] == "TYP-DOUBLE-WORM" and 0.55 <= entry["motor_power"] <= 0.75  # 0.154 kW / 0.33, derated


@pytest.mark.parametrize(("torque", "speed"), [(19620, 0.04), (500, 0.02)])
def test_the_slowest_drives_are_told_their_stage(torque, speed):
    job = {"load": {"torque": torque, "speed": speed}, "duty": {"service_factor": 1.8}}
    nearest = gearpick.select(job).to_dict()["reasons"]["nearest"]
    fix = next(one for entry in nearest for one in entry["fixes"] if one["key"] == "load.stage_ratio")
    entry = choice(job, load=job["load"] | {"stage_ratio": fix["value"]})
    assert "limiter" in said(entry) or part(entry, "torque_limiter")


@pytest.mark.parametrize(("first", "second"), [(10, 30), (30, 30), (50, 30), (60, 50), (100, 50), (100, 100)])
def test_a_double_worm_is_no_more_efficient_than_its_stages(first, second):
    running = {10: 0.84, 30: 0.695, 50: 0.61, 60: 0.575, 100: 0.455}  # the typical worm of size 040
    static = {30: 0.44, 50: 0.354, 100: 0.23}
    product = running[first] * (static[second] + (running[second] - static[second]) * math.sqrt(1 / first))
    job = {"load": {"torque": 10, "speed": 1400 / first / second}, "motor": {"speed": 1400}}
    assert 0.9 * product <= candidate(f"TYP-DOUBLE-WORM 090 {first * second}", job)["efficiency"] <= product


def test_a_valve_gets_a_torque_limiter():
    job = {"load": {"torque": 120, "speed": 24, "max_torque": 400}}
    assert part(choice(job), "torque_limiter")["slip_torque"] == 1.5 * 120
    assert choice(job, parts={"torque_limiter": False}) is None
    assert "set to 180 Nm" in enquiry(job)["Torque limiter"]
    assert choice(job, load=job["load"] | {"peak_torque": 401}) is None
    limited = candidate("TYP-HELICAL 450 56", job, motor={"supply": "inverter", "torque_limit": 5})
    expect(limited, "machine-limit", "pass", 5 * 56, 400)
    assert part(limited, "torque_limiter") is None


def test_a_hand_wheel():
    job = {"load": {"torque": 500, "speed": 1}, "motor": {"supply": "hand", "speed": 60, "wheel_diameter": 400}}
    entry = choice(job)
    assert (entry["series"], entry["ratio"], entry["motor"]) == ("TYP-WORM", 60, None)
    assert check(entry, "hand-pull")["demand"] == pytest.approx(500 / (60 * 0.347) / 0.2, rel=0.01)
    assert "load-pressure brake" in said(choice(job, duty={"hoist": True}))


def test_two_speeds_on_the_mains_point_to_an_inverter():
    cycle = [{"time": 180, "speed": 100, "torque": 200}, {"time": 300, "speed": 200, "torque": 150}, {"time": 120}]
    reasons = gearpick.select({"cycle": cycle, "motor": {"supply": "mains"}}).to_dict()["reasons"]
    assert reasons["conflict"] == ["two-speeds"]
    assert "two-speed (pole-changing) motor" in check(reasons["nearest"][0], "two-speeds")["note"]
    assert ("motor.supply", "inverter") in [(one["key"], one["value"]) for one in reasons["nearest"][0]["fixes"]]


def test_wind_drives_a_gate_and_is_held_at_rest():
    gate = {"kind": "rack", "mass": 800, "diameter": 80, "friction": 0.03, "force": "-600 N"}
    move = {"speed": "0.2 m/s", "distance": "6 m", "accelerate": "2 s", "pause": "120 s"}
    expect(choice({"mechanism": gate, "move": move}), "static-torque", "pass", 600 * 0.04)


def test_a_force_that_drives_without_pause_needs_a_resistor():
    capstan = {"kind": "conveyor", "mass": 150, "diameter": 500, "force": "-4 kN", "supported": True}
    entry = choice({"mechanism": capstan, "move": {"speed": "40 m/min"}, "motor": {"supply": "inverter"}})
    assert part(entry, "resistor")["rated_power"] >= 0.8 * 4 * 40 / 60 and part(entry, "brake")


def test_a_grain_auger_has_the_resistance_of_grain():
    auger = {"kind": "auger", "length": "34 ft", "diameter": "8 in", "capacity": "55 t/h", "material": "corn"}
    length = 34 * 0.3048
    power = 55 / 3.6 * 9.80665 * 1.9 * length / 1000 + 0.2032 * length / 20
    job = {"mechanism": auger, "move": {"speed": "430 rpm"}, "duty": {"service_factor": 1}}
    assert check(choice(job), "rated-torque")["demand"] == pytest.approx(9549.3 * power / 430, rel=2e-3)


def test_a_food_line_is_asked_for_in_its_own_words():
    build = {"protection": "IP69K", "stainless": True, "food_grade_oil": True, "encoder": True, "hand_release": True}
    job = BELT | {"require": build, "notes": "Chlorine {foam} <b>daily</b>"}
    lines, entry = enquiry(job), choice(job)
    assert lines["Build"] == "IP69K, stainless steel, food-grade oil" and lines["Our notes"] == job["notes"]
    assert "hand release" in lines["Brake"] and "encoder" in lines["Build of the motor"]
    assert entry["verdict"] == "refer" and len(entry["conditions"]) == 6 and job["notes"] in said(entry)


@pytest.mark.parametrize(
    ("printed", "asked", "status"),
    [
        (66, "IP65", "pass"),
        (65, "ip 66", "fail"),
        (67, "IP66", "fail"),
        (69, "IP69K", "pass"),
        (66, "NEMA 4X", "refer"),
    ],
)
def test_an_ip_code_is_checked_where_a_catalogue_prints_one(tmp_path, printed, asked, status):
    (table := tmp_path / "x.csv").write_text(
        f"series,size,ratio,input_speed,rated_torque,efficiency,protection\nX,1,35,1400,200,0.95,{printed}\n"
    )
    job = BELT | {"catalogues": [str(table)], "motor": {"speed": 1400}}
    expect(candidate("X 1 35", job, require={"protection": asked}), "protection", status)


def test_an_unknown_trade_keeps_its_name_once_it_has_a_class():
    with pytest.raises(gearpick.InputError, match=r"duty.load_class.*did you mean 'crusher'"):
        choice(BELT, duty={"application": "olive crusher"})
    job = BELT | {"duty": {"application": "Olive crusher", "load_class": "C"}}
    assert enquiry(job)["Driven machine"] == "Olive crusher"
    assert "The nearest known: crusher" in str(gearpick.select(job).to_dict())
    assert part(choice(BELT, duty={"application": "boat lift", "load_class": "B"}), "brake")


def test_a_missing_mechanism_points_to_a_steady_load_or_a_cycle():
    with pytest.raises(gearpick.InputError, match=r"load.torque.*cycle"):
        choice({"mechanism": {"kind": "scissor"}, "move": {"speed": 1}})


def test_a_sweep_agrees_with_select_on_the_new_keys():
    job = {"load": {"torque": 200, "speed": 20, "static_torque": 100}, "motor": {"stage": {"ratio": 1.5}}}
    points = gearpick.sweep(job, {"load.static_torque": [100, 2000], "motor.stage.ratio": [1.5, 2]}).to_dict()["points"]
    for point, (static, ratio) in zip(points, [(100, 1.5), (100, 2), (2000, 1.5), (2000, 2)], strict=True):
        alone = choice(job, load=job["load"] | {"static_torque": static}, motor={"stage": {"ratio": ratio}})
        assert point["choice"]["designation"] == alone["designation"]


def test_a_motor_that_does_only_below_the_speed_asked_for_says_so():
    entry = choice({"load": {"torque": 150, "speed": 140}})  # 150 × 140 / 9550 / 0.96 = 2.29 kW
    assert entry["motor_power"] == 2.2 and "2.29 kW" in said(entry)


def test_a_dust_mark_a_little_below_t4_is_a_condition():
    assert "125 °C" in said(choice(BELT, require={"atex": "II 3D T125"}))


@pytest.mark.parametrize(
    ("motor", "verdict"), [("0.55 kW 4-pole three-phase 400 V", "fail"), ("0.55 kW 4-pole", "refer")]
)
def test_an_offered_motor_must_suit_one_phase(motor, verdict):
    offer = {
        "supplier": "Acme",
        "code": "X",
        "kind": "helical",
        "ratio": 50,
        "rated_torque": 300,
        "efficiency": 0.94,
        "motor": motor,
    }
    job = {"load": {"torque": 140, "speed": 28}, "motor": {"phases": 1}, "offers": [offer | {"input_speed": 1400}]}
    assert gearpick.offers(job).to_dict()["offers"][0]["verdict"] == verdict


def test_a_brake_that_holds_the_load_sits_behind_the_belt():
    assert "not on the motor" in choice(HOIST, duty={"hoist": True}, motor={"stage": {"ratio": 2}})["conditions"][0]


def test_compare_sees_another_protection():
    old = {"load": {"torque": 120, "speed": 24}, "require": {"protection": "IP69K"}}
    (axis,) = gearpick.compare(old, old | {"require": {"protection": "IP68"}}).axes
    assert not axis.still_passes and "IP68" in axis.reason
