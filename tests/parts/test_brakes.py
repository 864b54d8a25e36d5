"""A brake's frame by the heat of its stops, and the stops that a job requires."""

import json
import math
import re

import pytest
from fitting import HOIST, MOTOR, TUB, check, choice, figure, on_gh, part
from hypothesis import given
from hypothesis import strategies as st

import gearpick

WHEEL = {"kind": "vehicle", "mass": 1200, "diameter": 200, "friction": 0.02, "incline": 1.72}
AGV = {"mechanism": WHEEL, "move": {"speed": "1.5 m/s", "acceleration": 0.5, "run": 30, "pause": 10}}
AGV |= {"motor": {"count": 2, "from": "servo"}}
TUBS_ENERGY = 0.5 * 400 * (180 * math.pi / 30) ** 2 / 1000


def test_a_tubs_71_kj_take_a_frame_that_can_bear_them():
    unit = choice(TUB)
    assert TUBS_ENERGY <= check(unit, "brake-work").demand <= TUBS_ENERGY + 0.5
    assert part(unit, "brake").figures["friction_work"] == 80
    assert part(unit, "brake").figures["rated_torque"] == unit.brake_torque < 60
    assert any("large for" in line for line in unit.watch)


def test_a_stated_brake_is_not_given_a_frame_that_it_does_not_have():
    unit = choice(TUB, motor={"braking_torque": 28, "supply": "inverter"})
    assert unit.verdict == "refer" and part(unit, "brake") is None
    assert "emergency stop of 71." in unit.conditions[0]


def test_a_pinned_brake_fails_on_its_heat():
    result = gearpick.select(TUB | {"parts": {"brake": {"pin": "typ-brake 60"}}}, "scan")
    assert result.choice is None
    nearest = result.reasons.nearest[0].candidate
    assert (nearest.deciding, check(nearest, "brake-work").limit) == ("brake-work", 30)


def test_a_long_downhill_belt_asks_for_an_external_brake():
    belt = {"kind": "bulk-conveyor", "capacity": 800, "diameter": 630, "length": "400 m", "lift": "-50 m"}
    unit = choice(mechanism=belt, move={"speed": "2.5 m/s"}, duty={"hours_per_day": 16})
    assert unit.verdict == "refer" and unit.brake_torque and "external" in unit.conditions[0]
    assert check(unit, "brake-work").demand > 0.5 * 800 / 3.6 / 2.5 * 400 * 2.5**2 / 1000  # the material's alone


def test_the_worked_example_of_a_stopping_time():
    # 200 lb·ft² at 1800 rpm, stopped in 40 s: 39.7 Nm, and 150 kJ. The rotor is made too light to count.
    job = {"load": {"torque": 0, "speed": 1800, "inertia": "200 lb ft2"}, "require": {"stopping_time": 40}}
    job["motor"] = {"power": "50 hp", "speed": 1800, "inertia": "1 kg cm2", "supply": "inverter"}
    unit = gearpick.audit(job, "DIRECT").units[0].candidate
    assert figure(unit, "brake.for_limits") == pytest.approx(39.7, rel=0.01)
    assert check(unit, "brake-work").demand == pytest.approx(150, rel=0.01)
    assert unit.brake_torque == 40 and check(unit, "stopping-time").status == "pass" and unit.verdict == "refer"


@pytest.mark.parametrize(("supply", "share"), [("mains", 1 - math.exp(-30 / 120)), ("inverter", 1)])
def test_on_the_mains_it_makes_every_stop(supply, share):
    job = {"load": {"torque": 100, "speed": 145, "inertia": "2 kg m2"}, "duty": {"starts_per_hour": 120}}
    unit = on_gh(motor=MOTOR | {"supply": supply, "brake": True}, **job)
    found = check(unit, "brake-work")
    assert found.demand == pytest.approx((0.02 + 2 * 0.01) * 1450**2 / 182.4 / 1000, rel=1e-3)
    assert found.limit == pytest.approx(24 * share, rel=1e-4)  # the frame of 32 Nm


def test_a_slow_brake_is_watched_and_a_required_distance_is_met():
    assert any("against the move's own 3 s" in line for line in choice(AGV).watch)
    unit = choice(AGV, require={"stopping_distance": "2 m"})
    assert check(unit, "stopping-distance").demand <= 2000 and unit.brake_torque > choice(AGV).brake_torque


@given(st.floats(0.25, 3))
def test_a_required_time_is_met_by_the_laws_of_motion(seconds):
    load = {"torque": 100, "speed": 145, "inertia": "10 kg m2"}
    unit = on_gh(load=load, require={"stopping_time": seconds})
    closing = part(unit, "brake").figures["closing_time"]
    assert closing + (0.1 + 2 * 0.01) * 1450 * math.pi / 30 / unit.brake_torque <= seconds * 1.0001


@pytest.mark.parametrize("more", [{"require": {"stopping_time": 0.05}}, {"motor": MOTOR | {"braking_torque": 2}}])
def test_a_stop_that_cannot_be_made_fails(more):
    job = {"load": {"torque": 100, "speed": 145, "inertia": "10 kg m2"}, "require": {"stopping_time": 1}} | more
    assert check(on_gh(**job), "stopping-time").status == "fail"


def test_a_suppliers_brake_loads_the_gearbox_with_its_own_torque():
    files = {"b.csv": "code,torque,friction work\nB20,20,20\nB45,45,30\nB90,90,40"}
    unit = choice(HOIST, parts={"brake": {"from": "b.csv"}}, files=files)
    assert (part(unit, "brake").code, unit.brake_torque) == ("B45", 45)
    assert 2 * 2050 * 9.80665 * 0.04 / unit.ratio <= 45


def test_a_list_that_lacks_the_friction_work_passes_no_brake():
    files = {"b.csv": "code,torque\nB45,45\nB90,90"}
    unit = choice(HOIST, parts={"brake": {"from": "b.csv"}}, files=files)
    assert unit.verdict == "refer" and "lacks friction_work" in check(unit, "brake-work").note
    assert (unit.label, unit.brake_torque) == (choice(HOIST).label, choice(HOIST).brake_torque)


def test_a_hoist_without_its_brake_does_not_pass():
    assert choice(HOIST, parts={"brake": False}) is None


def test_a_smaller_frame_that_passes_when_pinned_is_not_said_to_fail(run, tmp_path):
    job = {
        "duty": {"application": "crane travel", "minutes_per_hour": 24, "starts_per_hour": 60},
        "mechanism": {"kind": "vehicle", "mass": 11500, "diameter": 250, "friction": 0.01, "supported": True},
        "motor": {"brake": True, "count": 2, "from": "iec"},
        "move": {"speed": "40 m/min"},
    }
    (path := tmp_path / "crane.json").write_text(json.dumps(job))
    done = run("select", path)
    assert "TYP-BRAKE" in done.out
    for code in re.findall(r"next smaller, (TYP-BRAKE [\d.]+),", " ".join(done.out.split())):
        assert choice(job, parts={"brake": {"pin": code}}).label != choice(job).label
