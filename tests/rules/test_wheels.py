"""Driven wheels must grip on the ramps, in a direct start and under the brake."""

import re
from math import atan, cos, sin

import pytest
from pytest import approx

import gearpick
from asking import candidate, check

G = 9.80665
CAR = {"kind": "vehicle", "mass": 2000, "diameter": 200, "friction": 0.01, "supported": True}
TRIP = {"speed": "1 m/s", "acceleration": 0.5, "distance": "15 m", "pause": 8, "out_and_back": True}
JOB = {"mechanism": CAR, "move": TRIP, "motor": {"supply": "inverter"}}
UNIT, RATIO, EFFICIENCY = "TYP-HELICAL 820 14", 14, 0.96
MOTOR = {"power": 1.5, "speed": 1440, "inertia": "40 kg cm2", "starting_torque": 25, "peak_torque": 30}
ROTOR = 0.004 * RATIO**2 / 0.1**2
"""As a mass at the wheel."""


def slip(**sections):
    return check(candidate(UNIT, JOB, **sections), "wheel-slip")


@pytest.mark.parametrize(
    ("mechanism", "duty", "adhesion", "words"),
    [
        ({}, {}, 0.15, "on rails"),
        ({"friction": 0.02}, {}, 0.5, "tyres"),
        ({"friction": 0.02}, {"application": "crane travel"}, 0.15, "on rails"),
        ({"friction": 0.05}, {"application": "trolley"}, 0.5, "tyres"),
        ({"adhesion": 0.3}, {}, 0.3, None),
    ],
)
def test_rails_or_tyres_follow_from_the_rolling_resistance_and_the_machine(mechanism, duty, adhesion, words):
    assert slip(mechanism=mechanism, duty=duty)["limit"] == adhesion
    assumed = gearpick.audit(JOB | {"mechanism": CAR | mechanism, "duty": duty}, UNIT).assumptions
    assert [words in one for one in assumed if "adhesion" in one] == [True] * bool(words)


@pytest.mark.parametrize(("share", "status"), [(0.5, "fail"), (1, "pass")])
def test_a_ramp_uphill_is_within_the_grip_of_the_driven_share(share, status):
    angle = atan(0.03)
    # A brake that holds so little leaves the ramp to decide.
    found = slip(mechanism={"incline": "3 %", "driven_share": share}, motor={"braking_torque": 0.3})
    assert found["demand"] == approx((0.5 + G * (sin(angle) + 0.01 * cos(angle))) / (G * cos(angle) * share))
    assert found["status"] == status


def test_a_ramp_that_is_too_steep_leads_to_the_one_that_is_not():
    result = gearpick.select(JOB | {"move": TRIP | {"acceleration": 2}}, "scan")
    assert result.choice is None
    advice = check(result.reasons.nearest[0].candidate.to_dict(), "wheel-slip")["note"]
    assert f"{G * (0.15 / 2 - 0.01):.3f} m/s²" in advice


def test_a_direct_start_is_judged_with_the_empty_vehicle():
    found = slip(move=[{"speed": "1 m/s", "payload": 5000}], motor=MOTOR | {"supply": "mains"})
    push, drag = 0.45 * (25 + 30) * RATIO * EFFICIENCY / 0.1, 2000 * G * 0.01
    acceleration = (push - drag) / (2000 + ROTOR * EFFICIENCY)
    assert found["demand"] == approx((2000 * acceleration + drag) / (1000 * G), rel=1e-3)


def test_a_direct_start_that_slips_is_a_condition_that_a_soft_start_lifts():
    job = {"mechanism": CAR | {"incline": "2 %"}, "move": {"speed": "0.2 m/s"}}
    direct, soft, ramped = (
        gearpick.select(job | {"motor": {"supply": one}}, "scan").choice
        for one in ("mains", "soft-starter", "inverter")
    )
    assert direct.verdict == "refer"
    assert any("spin the wheels. Use a soft starter or an inverter" in words for words in direct.conditions)
    assert soft.verdict == ramped.verdict == "pass"


def test_a_stated_brake_that_slides_the_wheels_fails():
    found = slip(motor=MOTOR | {"braking_torque": 20})
    back = 2 - 1 / EFFICIENCY
    deceleration = 1.1 * 20 * RATIO / 0.1 / (2000 * back + ROTOR)
    assert (found["status"], found["demand"]) == ("fail", approx(deceleration / (G / 2), rel=1e-3))


def test_a_sized_brake_is_the_hardest_step_that_does_not_slide():
    # The motor's own 9.95 Nm would call for 10 Nm.
    most = 0.15 * G / 2 * (2000 * (2 - 1 / EFFICIENCY) + ROTOR) * 0.1 / RATIO / 1.1
    entry = candidate(UNIT, JOB, motor=MOTOR | {"brake": True})
    assert entry["brake_torque"] == 7 < most < 10
    assert check(entry, "wheel-slip")["status"] == "pass"


def test_a_brake_that_must_hold_a_heavy_payload_on_a_slope_is_kept_with_a_condition():
    job = JOB | {"mechanism": CAR | {"incline": "2 %"}, "move": TRIP | {"acceleration": 0.1, "payload": 20_000}}
    choice = gearpick.select(job, "scan").choice
    assert choice.brake_torque >= 2 * 22_000 * G * sin(atan(0.02)) * 0.1 / choice.ratio
    assert any("closes in two steps" in words for words in choice.conditions)


def test_a_steady_vehicle_on_an_inverter_is_told_its_steepest_ramp():
    choice = gearpick.select(JOB | {"move": {"speed": "1 m/s"}}, "scan").choice
    told = re.search(r"grip up to (\S+) m/s², a ramp of (\S+) s", " ".join(choice.results))
    steepest = G * (0.15 / 2 - 0.01)
    assert list(map(float, told.groups())) == approx([steepest, 1 / steepest], rel=0.005)


def test_equal_drives_each_brake_their_share():
    one = slip(motor=MOTOR | {"braking_torque": 20})
    two = slip(motor=MOTOR | {"braking_torque": 20, "count": 2}, mechanism={"mass": 4000})
    assert two["demand"] == approx(one["demand"])
